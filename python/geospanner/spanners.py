"""The greedy spanner of points."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from geospanner import _core
from geospanner._arguments import longest, real, real_or_none, whole
from geospanner._distances import Distances, distances_of, is_precomputed
from geospanner._given import Given, given_of, is_lines
from geospanner._graph_forms import edges_on
from geospanner._running import running
from geospanner._space import space_of
from geospanner._types import Base, EdgesLike, How, Metric, Points, Progress, Shapes
from geospanner.network import Network, network_on, places_of
from geospanner.results import Assessment, BudgetTrial


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Spanner(Network):
    """A network with all that `geospanner build` reports of it."""

    #: The greedy stretch over the base graph, and the cones of that: as given, or as chosen.
    stretch: float
    cones: int
    #: 0 where the complete graph is pruned under max_length or with kept edges.
    base_edges: int
    #: The edges of the knn base that only the spanning tree adds.
    tree_edges: int
    #: Over all straight lines, or routes. None where no bound is proven.
    guaranteed_stretch: float | None
    #: The least max_length that joins all points.
    connecting_length: float
    mst: Network
    assessment: Assessment
    #: Under a budget, in the order in which they were built.
    trials: tuple[BudgetTrial, ...] = ()


def greedy_spanner(
    points: Points,
    stretch: float = 2,
    *,
    base: Base = "complete",
    cones: int | None = None,
    neighbours: int | None = None,
    metric: Metric | None = None,
    max_length: float | None = None,
    keep: EdgesLike | Shapes = None,
    avoid: Shapes = None,
    within: Shapes = None,
    along: Shapes = None,
    snap: float = 0,
    threads: int | None = None,
    progress: Progress = False,
) -> Network:
    """The exact greedy spanner: no route is more than `stretch` times that in the base graph.

    Args:
        points: A row of real numbers for each point, a table with headings, Shapely points, a
            GeoSeries or GeoDataFrame, or what `read_points` takes or returns. A row with no
            position keeps its number and gets no edge. May be None if `keep` is lines.
        stretch: At least 1. Infinity gives the minimum spanning tree.
        base: The graph that edges are taken from.
        cones: For the theta and yao bases; 12 in the plane by default.
        neighbours: For the knn base; 16 by default.
        metric: By default "sphere", in metres, where the coordinate system or the headings say
            longitude and latitude, and otherwise "euclidean". With "precomputed", `points` is a
            table of distances.
        max_length: Only pairs at most this far apart are taken.
        keep: What exists already: pairs of points, a graph on them, or lines. The ends and
            junctions of lines become further vertices.
        avoid: Polygons whose interior no route enters.
        within: Polygons that no route leaves.
        along: Lines that all routes follow.
        snap: An end of a line joins another line within this distance.
        threads: At most so many; every core by default. The result does not depend on it.
        progress: True shows a bar; a function is called with a stage and the fraction done.
    """
    options = _options(stretch, base, cones, neighbours, max_length)
    _require_lines_for(snap, along, keep)
    with running(threads, progress) as how:
        if base == "complete" and is_precomputed(metric, keep, avoid, within, along):
            return distances_of(points).up_to(options["max_length"]).greedy(options["stretch"], how)
        given = given_of(points, metric, (avoid, within, along), snap, keep, how)
        if base != "complete" or keep is not None:
            return _build(given, options, None, keep is not None, how)
        edges = _core.greedy_spanner(
            given.space.scene(how), options["stretch"], options["max_length"], how
        )
    return network_on(given.space, edges)


def build_spanner(
    points: Points,
    stretch: float | None = None,
    *,
    guarantee: float | None = None,
    prune: bool = True,
    verify: bool = False,
    base: Base = "complete",
    cones: int | None = None,
    neighbours: int | None = None,
    metric: Metric | None = None,
    max_length: float | None = None,
    keep: EdgesLike | Shapes = None,
    avoid: Shapes = None,
    within: Shapes = None,
    along: Shapes = None,
    snap: float = 0,
    threads: int | None = None,
    progress: Progress = False,
    budget: float | None = None,
) -> Spanner:
    """As `greedy_spanner`, with the spanning tree, the guarantee and the checks.

    Args:
        stretch: 2 by default.
        guarantee: Chooses `stretch` and `cones` for this stretch over straight lines.
        budget: Chooses the best `stretch`, in hundredths, whose added edges weigh at most this.
        prune: False gives the base graph itself.
        verify: Also measures the exact stretch, and runs the checks that take a search.
    """
    if guarantee is not None and (stretch is not None or cones is not None):
        raise ValueError("guarantee chooses stretch and cones itself; give either it or them")
    if budget is not None and (stretch is not None or guarantee is not None):
        raise ValueError("budget chooses stretch itself; give it without stretch and guarantee")
    if budget is not None and not prune:
        raise ValueError("budget has no effect without pruning; drop prune=False")
    options = _options(
        2 if stretch is None else stretch, base, cones, neighbours, max_length, prune, verify
    )
    _require_lines_for(snap, along, keep)
    guarantee, budget = real_or_none("guarantee", guarantee), real_or_none("budget", budget)
    trials: list[tuple[float, int, float]] = []
    with running(threads, progress) as how:
        if base == "complete" and is_precomputed(metric, keep, avoid, within, along, guarantee):
            table = distances_of(points)
            if budget is not None:
                near = table.up_to(options["max_length"])
                options["stretch"], trials = _core.stretch_for_lengths(
                    lambda t: near.greedy(t, how).lengths.tolist(), budget
                )
            spanner = _build_from_distances(table, options, how)
        else:
            given = given_of(points, metric, (avoid, within, along), snap, keep, how)
            if budget is not None:
                options["stretch"], trials = _core.stretch_for_budget(
                    given.space.scene(how), options, budget, given.kept, how
                )
            spanner = _build(given, options, guarantee, keep is not None, how)
    return replace(spanner, trials=tuple(map(BudgetTrial._make, trials)))


def prune_greedily(
    points: Points,
    edges: EdgesLike,
    stretch: float = 2,
    *,
    metric: Metric | None = None,
    max_length: float | None = None,
    threads: int | None = None,
    progress: Progress = False,
) -> Network:
    """The greedy spanner of a base graph of your own."""
    stretch, limit = real("stretch", stretch), longest(max_length)
    with running(threads, progress) as how:
        if is_precomputed(metric):
            return distances_of(points).only(edges).up_to(limit).greedy(stretch, how)
        given = given_of(points, metric, (None, None, None), 0, None, how, edges)
        base = edges_on(given.vertices, "edges", edges)
        return network_on(
            given.space, _core.prune_greedily(given.space.scene(), base, stretch, limit, how)
        )


def guaranteed_stretch(
    points: Points,
    stretch: float = 2,
    *,
    base: Base = "complete",
    cones: int | None = None,
    metric: Metric | None = None,
    prune: bool = True,
) -> float | None:
    """The stretch over straight lines that is proven for such a spanner, without building it."""
    options = _options(stretch, base, cones, None, None, prune)
    return _core.guaranteed_stretch(space_of(points, metric).scene(), options)


def _options(
    stretch: float,
    base: Base,
    cones: int | None,
    neighbours: int | None,
    max_length: float | None,
    prune: bool = True,
    verify: bool = False,
) -> dict[str, Any]:
    if not isinstance(base, str):
        raise TypeError(f"base must be a name such as 'delaunay', not {base!r}")
    if cones is not None and base not in ("theta", "yao"):
        raise ValueError(f"the {base} base has no cones; they are for theta and yao")
    if neighbours is not None and base != "knn":
        raise ValueError(f"the {base} base has no number of neighbours; that is for knn")
    return {
        "stretch": real("stretch", stretch),
        "base": base,
        "cones": 0 if cones is None else whole("cones", cones),
        "neighbours": 16 if neighbours is None else whole("neighbours", neighbours),
        "max_length": longest(max_length),
        "prune": bool(prune),
        "verify": bool(verify),
    }


def _require_lines_for(snap: float, along: Shapes, keep: Any) -> None:
    if snap != 0 and along is None and not is_lines(keep, None):
        raise ValueError("snap joins lines; give some as along or keep")


def _build(
    given: Given, options: dict[str, Any], guarantee: float | None, keeps: bool, how: How
) -> Spanner:
    space = given.space
    found = dict(_core.build_spanner(space.scene(how), options, guarantee, given.kept, how))
    edges, kept_edges = found.pop("edges"), found.pop("kept")
    kept = None
    if keeps:
        kept = np.zeros(len(edges[1]), dtype=bool)
        kept[places_of(kept_edges, edges)] = True
    places = places_of(given.kept, edges).tolist() if given.courses else []
    courses = {places[i]: course for i, course in given.courses.items() if places[i] >= 0}
    found["mst"] = network_on(space, found["mst"])
    found["assessment"] = given.vertices.assessed(found["assessment"])
    return Spanner(
        edges[0], edges[1], len(space.cloud), space.cloud.index, kept, space, courses, **found
    )


def _build_from_distances(everything: Distances, options: dict[str, Any], how: How) -> Spanner:
    near, stretch = everything.up_to(options["max_length"]), options["stretch"]
    network = near.greedy(stretch, how) if options["prune"] else near.network()
    tree = everything.greedy(math.inf, how)
    is_connected = len(tree.edges) + 1 >= tree.vertex_count
    return Spanner(
        network.edges,
        network.lengths,
        network.vertex_count,
        network.index,
        stretch=stretch,
        cones=0,
        base_edges=len(near.pairs[1]),
        tree_edges=0,
        guaranteed_stretch=None
        if options["max_length"] < math.inf
        else stretch
        if options["prune"]
        else 1,
        connecting_length=float(tree.lengths.max(initial=0)) if is_connected else math.inf,
        mst=distances_of(tree).up_to(options["max_length"]).network(),
        assessment=near.verify(network, stretch, options["prune"], options["verify"], False, how),
    )
