"""Measuring and checking networks from anywhere.

Edges may come in any order and direction, with repeats and loops, and their lengths are found from
the points. Where both a graph and the points have labels, they are matched by label. The other
arguments are those of `greedy_spanner`.
"""

from typing import cast

from geospanner import _core
from geospanner._arguments import longest, real_or_none
from geospanner._distances import distances_of, is_precomputed
from geospanner._given import given_of
from geospanner._graph_forms import edges_on
from geospanner._running import running
from geospanner._shapes import layer_of, placed
from geospanner._space import join, no_points_for, space_of
from geospanner._types import EdgesLike, Metric, Points, Progress, Shapes
from geospanner._vertices import Vertices
from geospanner.messages import wording_errors
from geospanner.network import Network, network_of_lines, network_on
from geospanner.results import Assessment, Stretch


def verify(
    points: Points,
    edges: EdgesLike,
    stretch: float | None = None,
    *,
    greedy: bool = False,
    exhaustive: bool = False,
    metric: Metric | None = None,
    max_length: float | None = None,
    keep: EdgesLike | Shapes = None,
    avoid: Shapes = None,
    within: Shapes = None,
    along: Shapes = None,
    snap: float = 0,
    threads: int | None = None,
    progress: Progress = False,
) -> Assessment:
    """Measures the exact stretch over all pairs, and runs all seven checks.

    Args:
        stretch: What is promised. Without it, the stretch is only measured.
        greedy: Holds the edges to the greedy rule's size, weight and girth too.
        exhaustive: Measures by one Dijkstra search a point: slow, with no certificates to trust.
        max_length: Only pairs at most this far apart are measured.
        keep: Further edges or lines of the network. With them, only the stretch is checked.
    """
    if greedy and stretch is None:
        raise ValueError("the bounds of the greedy rule depend on the stretch; give it")
    promise, limit = real_or_none("stretch", stretch), longest(max_length)
    with running(threads, progress) as how:
        if is_precomputed(metric, keep, avoid, within, along):
            near = distances_of(points).up_to(limit)
            return near.verify(edges, promise, bool(greedy), True, bool(exhaustive), how)
        given = given_of(points, metric, (avoid, within, along), snap, keep, how, edges)
        scene = given.space.scene(how)
        found = _core.verify(
            scene, *given.edges(edges), promise, limit, bool(greedy), bool(exhaustive), how
        )
    return given.vertices.assessed(found)


def measure_stretch(
    points: Points,
    edges: EdgesLike,
    *,
    exhaustive: bool = False,
    metric: Metric | None = None,
    avoid: Shapes = None,
    within: Shapes = None,
    along: Shapes = None,
    snap: float = 0,
    threads: int | None = None,
    progress: Progress = False,
) -> Stretch:
    """The largest ratio of shortest path to direct distance, over all pairs."""
    with running(threads, progress) as how:
        if is_precomputed(metric, avoid, within, along):
            assessment = distances_of(points).verify(
                edges, None, False, True, bool(exhaustive), how
            )
            return cast(Stretch, assessment.stretch)
        given = given_of(points, metric, (avoid, within, along), snap, None, how, edges)
        found = _core.measure_stretch(
            given.space.scene(how), *given.edges(edges), bool(exhaustive), how
        )
    return given.vertices.with_labels(found)


def measure_edges(
    points: Points,
    edges: EdgesLike,
    *,
    metric: Metric | None = None,
    avoid: Shapes = None,
    within: Shapes = None,
    along: Shapes = None,
    snap: float = 0,
    threads: int | None = None,
    progress: Progress = False,
) -> Network:
    """The edges as a Network: measured, in order, and without loops and repeats."""
    if is_precomputed(metric, avoid, within, along):
        return distances_of(points).only(edges).network()
    with running(threads, progress) as how:
        given = given_of(points, metric, (avoid, within, along), snap, None, how, edges)
        pairs = edges_on(given.vertices, "edges", edges)
        return network_on(given.space, _core.measure_edges(given.space.scene(how), pairs, how))


def join_lines(
    lines: Shapes,
    points: Points = None,
    *,
    metric: Metric | None = None,
    snap: float = 0,
    threads: int | None = None,
    progress: Progress = False,
) -> Network:
    """Lines as a Network: they join where they share a position, and not where they only cross.

    Any points come first among the vertices, each linked to the nearest position on the lines.
    """
    layer = layer_of("lines", lines, wants_lines=True)
    space = space_of(no_points_for(layer, metric) if points is None else points, metric, snap=snap)
    with running(threads, progress) as how:
        return network_of_lines(join(space, "lines", layer, how))


def measure_detour(
    points: Points,
    lines: Shapes,
    *,
    exhaustive: bool = False,
    metric: Metric | None = None,
    snap: float = 0,
    threads: int | None = None,
    progress: Progress = False,
) -> Stretch:
    """The worst detour between two points along the lines, as a path in `join_lines`' network."""
    space = space_of(points, metric, snap=snap)
    layer = placed(space.cloud, None, None, lines, "lines")
    with running(threads, progress) as how, wording_errors():
        found = _core.measure_detour(space.scene(), layer.lines, space.snap, bool(exhaustive), how)
    return Vertices(len(space.cloud), space.cloud.index).with_labels(found)
