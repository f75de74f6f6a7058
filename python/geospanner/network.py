"""The result of every function that finds edges."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from geospanner import _conversions, _core, _plot
from geospanner._arguments import pairs_of, vertices_of
from geospanner._running import QUIETLY, running
from geospanner._space import Space
from geospanner._types import Edges, Floats, Indices, Metric, Progress
from geospanner.results import DistanceField, Route


@dataclass(frozen=True, eq=False, repr=False)
class Network:
    """Edges between vertices that are numbered from 0 in the order of the input.

    Methods take and give these numbers. The labels of `index` come back in the conversions.
    """

    #: Of shape (m, 2). Each row has its lower vertex first, and they ascend by (length, u, v).
    edges: Indices
    lengths: Floats
    vertex_count: int
    #: The labels of the vertices: a pandas index, or the nodes of a graph. None if there were none.
    index: Any = None
    #: Which edges were there before. None without `keep`.
    kept: NDArray[np.bool_] | None = None
    _space: Space | None = None
    #: The ways of the edges that follow lines, by their place in `edges`.
    _courses: Mapping[int, Floats] = field(default_factory=dict)

    def __post_init__(self) -> None:
        # What is cached below would not follow a change.
        self.edges.flags.writeable = self.lengths.flags.writeable = False

    def __repr__(self) -> str:
        kept = "" if self.kept is None else f" ({np.count_nonzero(self.kept):,} kept)"
        where = (
            "" if self._space is None else f", {self.metric}" + " on a map" * self._space.has_map
        )
        return (
            f"<{type(self).__name__} of {self.vertex_count:,} vertices and {len(self.edges):,} "
            f"edges{kept}{where}, weight {self.weight:.7g}>"
        )

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_oracle"}

    @property
    def weight(self) -> float:
        return float(self.lengths.sum())

    @property
    def points(self) -> Floats:
        """The coordinates of the vertices."""
        return self._located().cloud.given

    @property
    def metric(self) -> Metric:
        return self._located().cloud.metric

    @property
    def crs(self) -> Any:
        """The coordinate system that the points came in, or None."""
        return None if self._space is None else self._space.cloud.crs

    @property
    def outside(self) -> Indices:
        """The points that lie outside the allowed area, and so have no edge."""
        space = self._located()
        return _core.outside(space.ground()) if space.has_map else np.empty(0, np.int64)

    @property
    def longest_link(self) -> float:
        """The farthest that a point lies from the lines of `along`."""
        space = self._located()
        return _core.longest_link(space.ground()) if space.has_map else 0

    def distinct_length(self) -> float:
        """What would have to be built: ground that several routes share counts once."""
        space = self._located()
        if not space.has_map:
            return self.weight
        return _core.distinct_length(space.ground(), (self.edges, self.lengths), QUIETLY)

    def courses(self) -> list[Floats]:
        """For each edge, the positions that it passes: its two ends, unless it follows a map."""
        space = self._located()
        if space.has_map:
            return _core.routes(space.ground(), (self.edges, self.lengths), QUIETLY)
        return [self._courses.get(i, ends) for i, ends in enumerate(self.points[self.edges])]

    def components(self) -> Indices:
        """The part of each vertex. Parts are numbered in the order of their lowest vertices."""
        return _core.components(self._graph, QUIETLY)

    def distance_field(self, sources: ArrayLike, *, progress: Progress = False) -> DistanceField:
        """Every vertex's distance to the nearest of `sources`, in one search."""
        chosen = vertices_of("sources", sources).ravel()
        with running(None, progress) as how:
            return DistanceField(*_core.distance_field(self._graph, chosen, how))

    def route(self, start: int, end: int) -> Route:
        """A shortest path."""
        return self.routes([(start, end)])[0]

    def routes(
        self, pairs: ArrayLike, *, threads: int | None = None, progress: Progress = False
    ) -> list[Route]:
        """A shortest path for each row of `pairs`, found in parallel."""
        with running(threads, progress) as how:
            found = _core.shortest_routes(self._oracle, pairs_of("pairs", pairs), how)
        return [Route(*route) for route in found]

    def to_scipy(self) -> Any:
        """A symmetric `scipy.sparse.csr_array` of the lengths.

        SciPy takes a zero for no edge in some routines, so the edges between coincident points
        have the smallest normal double, about 2e-308, as their length.
        """
        return _conversions.to_scipy(self)

    def to_networkx(self) -> Any:
        """A `networkx.Graph`. Edges have a `weight`, and nodes their coordinates as `pos`."""
        return _conversions.to_networkx(self)

    def to_geopandas(self) -> Any:
        """A `GeoDataFrame` with a line for each edge, the labels `u` and `v`, and its `length`."""
        return _conversions.to_geopandas(self)

    def to_libpysal(self, weights: Literal["binary", "length"] = "binary") -> Any:
        """A `libpysal.weights.W` in which the ends of each edge are neighbours."""
        return _conversions.to_libpysal(self, weights)

    def plot(self, ax: Any = None, **style: Any) -> Any:
        """Draws the first two coordinates, over any map, and returns the Matplotlib axes.

        `style` goes to the `LineCollection` of the edges.
        """
        return _plot.plot(self, ax, style)

    @property
    def _graph(self) -> tuple[int, Edges]:
        return self.vertex_count, (self.edges, self.lengths)

    @cached_property
    def _oracle(self) -> _core.Oracle:
        return _core.oracle(self._graph, QUIETLY)

    def _located(self) -> Space:
        if self._space is None:
            raise ValueError(
                "this network comes from a graph, and its vertices have no coordinates"
            )
        return self._space


def network_on(space: Space, edges: Edges) -> Network:
    return Network(*edges, len(space.cloud.given), space.cloud.index, _space=space)


def places_of(wanted: Edges, among: Edges) -> Indices:
    """For each wanted edge its place among the others, which are in order, or -1."""

    def records(edges: Edges) -> Any:
        ends, lengths = edges
        return np.rec.fromarrays([lengths, ends[:, 0], ends[:, 1]])

    needles, haystack = records(wanted), records(among)
    places = np.searchsorted(haystack, needles)
    is_there = places < len(haystack)
    is_there[is_there] = haystack[places[is_there]] == needles[is_there]
    return np.where(is_there, places, -1)
