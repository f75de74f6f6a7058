"""The result of every function that finds edges."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from geospanner import _conversions, _core, _plot
from geospanner._arguments import ends_of, vertices_of
from geospanner._running import QUIETLY, running
from geospanner._space import JoinedLines, Space
from geospanner._types import Edges, Floats, Indices, Metric, Path, Progress
from geospanner._vertices import Vertices
from geospanner.results import DistanceField, Route


@dataclass(frozen=True, eq=False, repr=False)
class Network:
    """Edges between vertices that are numbered from 0 in the order of the input.

    Methods take and give these numbers. They also take the labels of `index`, and then answer in
    labels. A whole number is a label only under `by_label`, or where no label is a vertex's number.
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
    _notes: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        # What is cached below would not follow a change.
        for array in (self.edges, self.lengths, self.kept):
            if array is not None:
                array.flags.writeable = False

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
        cached = "_oracle", "_vertices"
        return {name: value for name, value in vars(self).items() if name not in cached}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self.__post_init__()

    @property
    def weight(self) -> float:
        return float(self.lengths.sum())

    @property
    def points(self) -> Floats:
        """The coordinates of the vertices; NaN for one that has no position."""
        return self._located().cloud.given

    @property
    def metric(self) -> Metric:
        return self._located().cloud.metric

    @property
    def crs(self) -> Any:
        """The coordinate system that the points came in, or None."""
        return None if self._space is None else self._space.cloud.crs

    @property
    def notes(self) -> tuple[str, ...]:
        """What was left out or inferred in reading its points, layers and edges."""
        space = self._space
        return (() if space is None else space.cloud.notes + space.notes) + self._notes

    @property
    def outside(self) -> Indices:
        """The points that lie outside the allowed area, and so have no edge."""
        space = self._located()
        return _core.outside(space.scene()) if space.has_map else np.empty(0, np.int64)

    @property
    def longest_link(self) -> float:
        """The farthest that a point lies from the lines of `along`."""
        space = self._located()
        return _core.longest_link(space.scene()) if space.has_map else 0

    def distinct_length(self) -> float:
        """What would have to be built: where routes overlap, they count once."""
        space = self._located()
        if not space.has_map:
            return self.weight
        return _core.distinct_length(space.scene(), (self.edges, self.lengths), QUIETLY)

    def courses(self) -> list[Floats]:
        """For each edge, the positions that it passes: its two ends, unless it follows a map."""
        space = self._located()
        if space.has_map:
            return _core.routes(space.scene(), (self.edges, self.lengths), QUIETLY)
        return [self._courses.get(i, ends) for i, ends in enumerate(self.points[self.edges])]

    def components(self) -> Indices:
        """The part of each vertex. Parts are numbered in the order of their lowest vertices."""
        return _core.components(self._graph, QUIETLY)

    def distance_field(
        self, sources: Any, *, progress: Progress = False, by_label: bool = False
    ) -> DistanceField:
        """Every vertex's distance to the nearest of `sources`, in one search."""
        if isinstance(sources, str) or not np.iterable(sources):
            sources = [sources]
        chosen, are_labels = self._find("sources", list(sources), by_label)
        with running(None, progress) as how:
            distance, source = _core.distance_field(self._graph, chosen.ravel(), how)
        if are_labels:
            return DistanceField(distance, np.fromiter(self._vertices.labels_of(source), object))
        return DistanceField(distance, source)

    def route(self, start: Any, end: Any, *, by_label: bool = False) -> Route:
        """A shortest path."""
        return self.routes([(start, end)], by_label=by_label)[0]

    def routes(
        self,
        pairs: Any,
        *,
        threads: int | None = None,
        progress: Progress = False,
        by_label: bool = False,
    ) -> list[Route]:
        """A shortest path for each row of `pairs`, found in parallel."""
        ends, are_labels = self._find(
            "pairs", ends_of("pairs", getattr(pairs, "edges", pairs)), by_label
        )
        with running(threads, progress) as how:
            found = _core.shortest_routes(self._oracle, ends.reshape(-1, 2), how)
        name = self._vertices.labels_of if are_labels else list
        return [Route(distance, name(path)) for distance, path in found]

    def save(
        self, path: Path, *, title: str = "", threads: int | None = None, progress: Progress = False
    ) -> None:
        """Writes it as the program would, in the format of the extension, with its labels as ids.

        With coordinates that is csv, tsv, wkt, ply, obj, gal, gwt, svg, html, geojson, gpkg, shp,
        fgb, kml or gpx; without, csv, mtx, graphml, dot, gal or gwt. `title` is for pictures.
        """
        with running(threads, progress) as how:
            _conversions.save(self, path, title, how)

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
    def _vertices(self) -> Vertices:
        cloud = None if self._space is None else self._space.cloud
        return Vertices(self.vertex_count, self.index, cloud)

    def _find(self, name: str, given: Any, by_label: bool) -> tuple[Indices, bool]:
        """The numbers of some vertices, and whether they were given by label."""
        if by_label or self._vertices.are_labels(given):
            return self._vertices.labelled(name, given), True
        numbers = vertices_of(name, given)
        if self.index is not None and (numbers >= self.vertex_count).any():
            raise ValueError(
                f"{name} holds {numbers.max()}, but vertices are numbered below "
                f"{self.vertex_count}; if it is a label, pass by_label=True"
            )
        return numbers, False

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


def network_in_order(
    edges: Edges,
    vertex_count: int,
    index: Any = None,
    space: Space | None = None,
    courses: Sequence[Floats] = (),
) -> Network:
    """Of edges in any order, the first of which follow `courses` from their lower ends."""
    ends, lengths = np.sort(edges[0], axis=1), edges[1]
    order = np.lexsort((ends[:, 1], ends[:, 0], lengths))
    bent = np.flatnonzero(order < len(courses)).tolist()
    by_place = {place: courses[order[place]] for place in bent}
    return Network(ends[order], lengths[order], vertex_count, index, None, space, by_place)


def network_of_lines(joined: JoinedLines) -> Network:
    edges = both(joined.pieces, joined.links)
    return network_in_order(edges, len(joined.space.cloud), None, joined.space, joined.courses)


def both(some: Edges, others: Edges) -> Edges:
    return np.concatenate([some[0], others[0]]), np.concatenate([some[1], others[1]])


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
