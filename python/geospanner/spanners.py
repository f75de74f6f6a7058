"""The greedy spanner of points."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from geospanner import _core
from geospanner._arguments import longest, real, real_or_none, unmeasured, whole
from geospanner._running import running
from geospanner._shapes import holds_shapes
from geospanner._space import Space, no_points_for, space_of, with_kept
from geospanner._types import Base, EdgesLike, How, Metric, Points, Progress, Shapes
from geospanner.network import Network, network_on, places_of
from geospanner.results import Assessment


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
        points: A row of real numbers for each point, Shapely points, a GeoSeries or a
            GeoDataFrame. May be None if `keep` is lines.
        stretch: At least 1. Infinity gives the minimum spanning tree.
        base: The graph that edges are taken from.
        cones: For the theta and yao bases; 12 in the plane by default.
        neighbours: For the knn base; 16 by default.
        metric: By default "sphere", in metres, where the coordinate system is geographic, and
            otherwise "euclidean".
        max_length: Only pairs at most this far apart are taken.
        keep: What exists already: pairs of points, a Network, or lines. The ends and junctions of
            lines become further vertices.
        avoid: Polygons whose interior no route enters.
        within: Polygons that no route leaves.
        along: Lines that all routes follow.
        snap: An end of a line joins another line within this distance.
        threads: At most so many; every core by default. The result does not depend on it.
        progress: True shows a bar; a function is called with a stage and the share that is done.
    """
    options = _options(stretch, base, cones, neighbours, max_length)
    space = _space_for(points, metric, keep, avoid, within, along, snap)
    with running(threads, progress) as how:
        if base != "complete" or keep is not None:
            return _build(space, options, None, keep, how)
        edges = _core.greedy_spanner(
            space.ground(how), options["stretch"], options["max_length"], how
        )
    return network_on(space, edges)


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
) -> Spanner:
    """As `greedy_spanner`, with the spanning tree, the guarantee and the checks.

    Args:
        stretch: 2 by default.
        guarantee: Chooses `stretch` and `cones` for this stretch over straight lines.
        prune: False gives the base graph itself.
        verify: Also measures the exact stretch, and runs the checks that take a search.
    """
    if guarantee is not None and (stretch is not None or cones is not None):
        raise ValueError("guarantee chooses stretch and cones itself; give either it or them")
    options = _options(
        2 if stretch is None else stretch, base, cones, neighbours, max_length, prune, verify
    )
    space = _space_for(points, metric, keep, avoid, within, along, snap)
    with running(threads, progress) as how:
        return _build(space, options, real_or_none("guarantee", guarantee), keep, how)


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
    space, base = space_of(points, metric), unmeasured("edges", edges)
    with running(threads, progress) as how:
        found = _core.prune_greedily(
            space.ground(), base, real("stretch", stretch), longest(max_length), how
        )
    return network_on(space, found)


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
    return _core.guaranteed_stretch(space_of(points, metric).ground(), options)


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


def _space_for(
    points: Points,
    metric: Metric | None,
    keep: Any,
    avoid: Shapes,
    within: Shapes,
    along: Shapes,
    snap: float,
) -> Space:
    if snap != 0 and along is None and not holds_shapes(keep):
        raise ValueError("snap joins lines; give some as along or keep")
    if points is None and holds_shapes(keep):
        points = no_points_for(keep)
    return space_of(points, metric, avoid, within, along, snap)


def _build(
    space: Space, options: dict[str, Any], guarantee: float | None, keep: Any, how: How
) -> Spanner:
    space, given, lines = with_kept(space, keep, how)
    found = dict(_core.build_spanner(space.ground(how), options, guarantee, given, how))
    edges, kept_edges = found.pop("edges"), found.pop("kept")
    kept = None
    if keep is not None:
        kept = np.zeros(len(edges[1]), dtype=bool)
        kept[places_of(kept_edges, edges)] = True
    courses = {}
    if lines is not None:
        places = places_of(lines.pieces, edges).tolist()
        courses = {
            place: course for place, course in zip(places, lines.courses, strict=True) if place >= 0
        }
    found["mst"] = network_on(space, found["mst"])
    return Spanner(
        edges[0], edges[1], len(space.cloud.given), space.cloud.index, kept, space, courses, **found
    )
