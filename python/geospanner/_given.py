"""What a call was given: its points and map, and the edges or lines on them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from geospanner._graph_forms import edges_on
from geospanner._point_forms import cloud_of
from geospanner._points import PointCloud
from geospanner._shapes import holds_shapes, layer_of
from geospanner._space import Space, join, no_points_for, space_of
from geospanner._types import Edges, EdgesLike, Floats, How, Metric, Points, Shapes
from geospanner._vertices import Vertices
from geospanner.network import Network, both


@dataclass(frozen=True)
class Given:
    #: With the junctions of any lines that are kept.
    space: Space
    vertices: Vertices
    kept: Edges
    #: Of those that follow lines, by their place in `kept`.
    courses: Mapping[int, Floats]

    def edges(self, given: EdgesLike) -> tuple[Edges, Edges]:
        """Those that are to be measured, and those that are kept or have lengths of their own."""
        if not (isinstance(given, Network) and given._courses):
            return edges_on(self.vertices, "edges", given), self.kept
        if given.vertex_count != len(self.space.cloud):
            raise ValueError(
                "these edges follow lines, whose junctions are not among the points; "
                "`measure_detour` measures the points along them"
            )
        is_bent = np.isin(np.arange(len(given.edges)), list(given._courses))
        straight = given.edges[~is_bent], given.lengths[~is_bent]
        return straight, both(self.kept, (given.edges[is_bent], given.lengths[is_bent]))


def is_lines(keep: Any, points: PointCloud | None) -> bool:
    """A network of lines is lines again, unless its own vertices are the points."""
    if isinstance(keep, Network) and keep._courses:
        return points is None or len(points) != keep.vertex_count
    return holds_shapes(keep)


def given_of(
    points: Points,
    metric: Metric | None,
    layers: tuple[Shapes, Shapes, Shapes],
    snap: float,
    keep: Any,
    how: How,
    edges: Any = None,
) -> Given:
    """`layers` are avoid, within and along."""
    if points is None and is_lines(keep, None):
        keep = layer_of("keep", keep, wants_lines=True)
        points = no_points_for(keep, metric)
    cloud = own_points(points, metric, edges)
    space = space_of(cloud, None, *layers, snap)
    vertices = Vertices(len(cloud), cloud.index, cloud)
    if is_lines(keep, cloud):
        lines = join(space, "keep", keep, how)
        labels = cloud.index
        if labels is not None:
            labels = [
                *labels,
                *(f"junction {v}" for v in range(len(cloud), len(lines.space.cloud))),
            ]
        vertices = Vertices(len(lines.space.cloud), labels, lines.space.cloud)
        return Given(lines.space, vertices, lines.built, dict(enumerate(lines.courses)))
    ends, lengths = edges_on(vertices, "keep", () if keep is None else keep)
    if isinstance(keep, Network) and keep._courses:
        return Given(space, vertices, (ends, keep.lengths), keep._courses)
    return Given(space, vertices, (ends, lengths), {})


def own_points(points: Points, metric: Metric | None, edges: Any) -> PointCloud:
    """Coordinates that are those of the network `edges` have its metric, system and labels too."""
    known = edges._space.cloud if isinstance(edges, Network) and edges._space is not None else None
    if known is None or metric not in (None, known.metric):
        return cloud_of(points, metric)
    if (
        isinstance(points, PointCloud)
        and points.metric == known.metric
        and len(points) == len(known)
    ):
        # The edges of a file may have brought back points that were set aside.
        rows = points.numbers
        has_more = (
            len(rows) < len(known.numbers) and (points._facts or {}).get("set_aside", [[]])[0]
        )
        return (
            known if has_more and np.array_equal(points.given[rows], known.given[rows]) else points
        )
    is_plain = isinstance(points, list) or (
        isinstance(points, np.ndarray) and points.dtype.kind in "iuf"
    )
    return known if is_plain and _equal(points, known.given) else cloud_of(points, metric)


def _equal(points: Any, rows: Any) -> bool:
    try:
        return np.array_equal(np.asarray(points, dtype=np.float64), rows, equal_nan=True)
    except (TypeError, ValueError):
        return False
