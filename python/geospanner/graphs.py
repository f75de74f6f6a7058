"""Spanners of ordinary graphs.

A graph is a NetworkX graph, a sparse SciPy matrix, libpysal's Graph or W, or a Network. It is
undirected: an arc is an edge. `weight` names NetworkX's attribute for lengths; if no edge has one
called "weight", the library chooses as it does in a file. None gives every edge length 1. In
results, the nodes of NetworkX are numbered in their own order, or in ascending order if all are
whole numbers.
"""

from typing import Any, Literal, TypeVar, cast

import numpy as np

from geospanner import _core
from geospanner._arguments import real, real_or_none, whole
from geospanner._graph_forms import edges_on, form_of, part_of
from geospanner._running import running
from geospanner._types import EdgesLike, GraphLike, Progress
from geospanner._vertices import Vertices
from geospanner.network import Network
from geospanner.results import Assessment, Stretch

Graph = TypeVar("Graph")


def sparsify(
    graph: Graph,
    stretch: float | None = None,
    *,
    algorithm: Literal["greedy", "baswana-sen", "additive"] | None = None,
    additive: int | None = None,
    seed: int = 1,
    weight: str | None = "weight",
    threads: int | None = None,
    progress: Progress = False,
) -> Graph:
    """A graph of the same kind, with all nodes and attributes, and few of the edges.

    Args:
        stretch: No distance grows by more than this factor; 3 by default. Infinity gives the
            minimum spanning forest.
        algorithm: "greedy" by default. "baswana-sen" takes nearly linear time, and keeps more.
        additive: Instead of a stretch: 2, 4 or 6. No distance in an unweighted graph grows by
            more edges than that.
        seed: For "baswana-sen".
    """
    algorithm = algorithm or ("greedy" if additive is None else "additive")
    if algorithm not in ("greedy", "baswana-sen", "additive"):
        raise ValueError(
            f"there is no algorithm {algorithm!r}; choose from greedy, baswana-sen, additive"
        )
    if (stretch if algorithm == "additive" else additive) is not None:
        raise ValueError("the additive algorithm takes `additive`, and the others take `stretch`")
    factor = 3 if stretch is None else real("stretch", stretch)
    form = form_of(graph, weight)
    with running(threads, progress) as how:
        if algorithm == "greedy":
            places = _core.greedy_subgraph(form.arrays, factor, how)
        elif algorithm == "baswana-sen":
            places = _core.baswana_sen_subgraph(
                form.arrays, factor, whole("seed", seed, 2**64 - 1), how
            )
        else:
            places = _core.additive_subgraph(
                form.arrays, 2 if additive is None else whole("additive", additive), how
            )
    return cast(Graph, form.subgraph(places))


def verify_graph(
    graph: GraphLike,
    spanner: GraphLike | EdgesLike,
    stretch: float | None = None,
    *,
    additive: int | None = None,
    greedy: bool = False,
    exhaustive: bool = False,
    weight: str | None = "weight",
    threads: int | None = None,
    progress: Progress = False,
) -> Assessment:
    """As `verify`, for a subgraph or its pairs of nodes, against the distances in the graph."""
    form = form_of(graph, weight)
    surplus = None if additive is None else whole("additive", additive)
    with running(threads, progress) as how:
        found = _core.verify_graph(
            form.arrays,
            part_of(graph, form, "spanner", spanner),
            real_or_none("stretch", stretch),
            surplus,
            bool(greedy),
            True,
            bool(exhaustive),
            how,
        )
    return form.vertices.assessed(found)


def network_of(graph: GraphLike, *, weight: str | None = "weight") -> Network:
    """The graph as a Network, for its routes, distance fields and components."""
    form = form_of(graph, weight)
    records = np.unique(np.rec.fromarrays([form.edges[1], *np.sort(form.edges[0], axis=1).T]))
    ends = np.column_stack([records["f1"], records["f2"]])
    return Network(ends, np.array(records["f0"]), form.vertices.count, form.vertices.labels)


def greedy_spanner_among(
    graph: GraphLike,
    chosen: Any,
    stretch: float = 2,
    *,
    weight: str | None = "weight",
    threads: int | None = None,
    progress: Progress = False,
) -> Network:
    """The greedy spanner of some nodes, under the graph's distances.

    Vertex i of the result is chosen[i], and each edge stands for a shortest path.
    """
    form, nodes = form_of(graph, weight), list(chosen)
    with running(threads, progress) as how:
        edges = _core.greedy_spanner_among(
            form.arrays, form.vertices.find("chosen", nodes).ravel(), real("stretch", stretch), how
        )
    return Network(*edges, len(nodes), nodes)


def measure_stretch_among(
    graph: GraphLike,
    chosen: Any,
    edges: EdgesLike,
    *,
    weight: str | None = "weight",
    threads: int | None = None,
    progress: Progress = False,
) -> Stretch:
    """The exact stretch of such a network, whose vertex i is chosen[i]."""
    form, nodes = form_of(graph, weight), list(chosen)
    among = Vertices(len(nodes), nodes)
    with running(threads, progress) as how:
        found = _core.measure_stretch_among(
            form.arrays,
            form.vertices.find("chosen", nodes).ravel(),
            edges_on(among, "edges", edges),
            how,
        )
    return among.with_labels(found)
