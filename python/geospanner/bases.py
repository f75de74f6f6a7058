"""The graphs that a spanner can be taken from, and points to try them on.

The arguments are those of `greedy_spanner`. A coincident point gets one edge, of length zero, to
its first copy.
"""

import math
from collections.abc import Callable
from typing import Literal, get_args

from geospanner import _core
from geospanner._arguments import whole
from geospanner._distances import distances_of, is_precomputed
from geospanner._running import running
from geospanner._space import space_of
from geospanner._types import Edges, Floats, Metric, Points, Progress, Shapes
from geospanner.network import Network, network_on

Shape = Literal["uniform", "clustered", "grid", "circle", "sphere"]


def _graph_of(
    find: Callable[..., Edges],
    points: Points,
    metric: Metric | None,
    threads: int | None,
    progress: Progress,
    *counts: int | None,
) -> Network:
    space = space_of(points, metric)
    with running(threads, progress) as how:
        return network_on(space, find(space.scene(), *counts, how))


def _cones(cones: int | None) -> int | None:
    return None if cones is None else whole("cones", cones)


def complete_graph(
    points: Points,
    *,
    metric: Metric | None = None,
    threads: int | None = None,
    progress: Progress = False,
) -> Network:
    """Every pair of distinct points."""
    if is_precomputed(metric):
        return distances_of(points).network()
    return _graph_of(_core.complete_graph, points, metric, threads, progress)


def delaunay_graph(
    points: Points,
    *,
    metric: Metric | None = None,
    threads: int | None = None,
    progress: Progress = False,
) -> Network:
    """A Delaunay triangulation in up to three dimensions, or on the sphere."""
    return _graph_of(_core.delaunay_graph, points, metric, threads, progress)


def gabriel_graph(
    points: Points,
    *,
    metric: Metric | None = None,
    threads: int | None = None,
    progress: Progress = False,
) -> Network:
    """The pairs with no third point in the closed ball that has them as a diameter."""
    return _graph_of(_core.gabriel_graph, points, metric, threads, progress)


def relative_neighbourhood_graph(
    points: Points,
    *,
    metric: Metric | None = None,
    threads: int | None = None,
    progress: Progress = False,
) -> Network:
    """The pairs with no third point that is strictly nearer to both ends."""
    return _graph_of(_core.relative_neighbourhood_graph, points, metric, threads, progress)


def theta_graph(
    points: Points,
    cones: int | None = None,
    *,
    metric: Metric | None = None,
    threads: int | None = None,
    progress: Progress = False,
) -> Network:
    """In each of its cones, a point is joined to the nearest along the cone's bisector."""
    return _graph_of(_core.theta_graph, points, metric, threads, progress, _cones(cones))


def yao_graph(
    points: Points,
    cones: int | None = None,
    *,
    metric: Metric | None = None,
    threads: int | None = None,
    progress: Progress = False,
) -> Network:
    """In each of its cones, a point is joined to the nearest point.

    There are 12 by default in the plane, and elsewhere the fewest with a proven stretch.
    """
    return _graph_of(_core.yao_graph, points, metric, threads, progress, _cones(cones))


def knn_graph(
    points: Points,
    neighbours: int = 16,
    *,
    metric: Metric | None = None,
    threads: int | None = None,
    progress: Progress = False,
) -> Network:
    """Each point with its nearest, and the minimum spanning tree, so that it is connected."""
    return _graph_of(
        _core.knn_graph, points, metric, threads, progress, whole("neighbours", neighbours)
    )


def minimum_spanning_tree(
    points: Points,
    *,
    metric: Metric | None = None,
    avoid: Shapes = None,
    within: Shapes = None,
    along: Shapes = None,
    snap: float = 0,
    threads: int | None = None,
    progress: Progress = False,
) -> Network:
    """The tree that Kruskal's algorithm takes from all pairs, in the order (length, u, v)."""
    with running(threads, progress) as how:
        if is_precomputed(metric, avoid, within, along):
            return distances_of(points).greedy(math.inf, how)
        space = space_of(points, metric, avoid, within, along, snap)
        return network_on(space, _core.minimum_spanning_tree(space.scene(how), how))


def generate_points(
    shape: Shape, count: int, dimension: int | None = None, seed: int = 1
) -> Floats:
    """The points of `geospanner generate`: in the plane by default, and a sphere in space."""
    shapes = get_args(Shape)
    if shape not in shapes:
        raise ValueError(f"there is no shape {shape!r}; choose from {', '.join(shapes)}")
    if dimension is None:
        dimension = 3 if shape == "sphere" else 2
    return _core.generate_points(
        shapes.index(shape),
        whole("count", count),
        whole("dimension", dimension),
        whole("seed", seed, 2**64 - 1),
    )
