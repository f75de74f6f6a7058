"""Measuring and checking networks from anywhere.

Edges may come in any order and direction, with repeats and loops, and their lengths are found from
the points. The other arguments are those of `greedy_spanner`.
"""

import numpy as np

from geospanner import _core
from geospanner._arguments import longest, real_or_none, unmeasured
from geospanner._running import running
from geospanner._shapes import holds_shapes, lines_of
from geospanner._space import join, no_points_for, space_of, with_kept
from geospanner._types import EdgesLike, Metric, Points, Progress, Shapes
from geospanner.network import Network, network_on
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
    if points is None and holds_shapes(keep):
        points = no_points_for(keep)
    space = space_of(points, metric, avoid, within, along, snap)
    with running(threads, progress) as how:
        space, kept, _ = with_kept(space, keep, how)
        return _core.verify(
            space.ground(how),
            unmeasured("edges", edges),
            kept,
            real_or_none("stretch", stretch),
            longest(max_length),
            bool(greedy),
            bool(exhaustive),
            how,
        )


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
    space = space_of(points, metric, avoid, within, along, snap)
    with running(threads, progress) as how:
        return _core.measure_stretch(
            space.ground(how), unmeasured("edges", edges), bool(exhaustive), how
        )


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
    space = space_of(points, metric, avoid, within, along, snap)
    with running(threads, progress) as how:
        return network_on(
            space, _core.measure_edges(space.ground(how), unmeasured("edges", edges), how)
        )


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
    space = space_of(no_points_for(lines) if points is None else points, metric, snap=snap)
    with running(threads, progress) as how:
        joined = join(space, "lines", lines, how)
    ends = np.concatenate([joined.pieces[0], joined.links[0]])
    lengths = np.concatenate([joined.pieces[1], joined.links[1]])
    order = np.lexsort((ends[:, 1], ends[:, 0], lengths))
    courses = {
        place: joined.courses[piece]
        for place, piece in enumerate(order.tolist())
        if piece < len(joined.courses)
    }
    return Network(
        ends[order],
        lengths[order],
        len(joined.space.cloud.given),
        None,
        None,
        joined.space,
        courses,
    )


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
    positions = lines_of("lines", lines, space.cloud.crs)
    with running(threads, progress) as how:
        return _core.measure_detour(space.ground(), positions, space.snap, bool(exhaustive), how)
