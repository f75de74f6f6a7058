"""Graphs of other packages as arrays of edges, and parts of them in their own form again."""

import itertools
import numbers
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from geospanner import _core
from geospanner._arguments import ends_of, is_instance, optional_module
from geospanner._street_graphs import ordered_nodes
from geospanner._types import Edges, EdgesLike, Floats, GraphLike, Indices
from geospanner._vertices import Vertices
from geospanner.messages import warn, wording_errors
from geospanner.network import Network

_SAMPLED_EDGES = 1000


@dataclass(frozen=True)
class GraphForm:
    vertices: Vertices
    edges: Edges
    #: From places among the edges to the graph with only those, of the kind that was given.
    subgraph: Callable[[Indices], GraphLike]
    #: The attribute that the lengths of NetworkX come from.
    weight: Any = None

    @property
    def arrays(self) -> tuple[int, Edges]:
        return self.vertices.count, self.edges


def is_sparse(value: object) -> bool:
    return is_instance(value, "scipy.sparse", "spmatrix", "sparray")


def form_of(graph: GraphLike, weight: str | None) -> GraphForm:
    form = _form_if_graph(graph, weight)
    if form is None:
        raise TypeError(
            "a graph is a NetworkX graph, a sparse SciPy matrix, libpysal's Graph or a Network, "
            f"such as `read_graph` returns, not {type(graph).__name__}"
        )
    if is_instance(graph, "networkx", "DiGraph") and not all(
        graph.has_edge(v, u) for u, v in graph.edges()
    ):
        warn(["graphs are undirected, so a route may run against a one-way arc"])
    return form


def edges_on(vertices: Vertices, name: str, given: EdgesLike) -> Edges:
    """The edges of a graph, or pairs, between these vertices. Their lengths are left 0."""
    if (
        is_instance(given, "pandas", "DataFrame")
        and given.shape[1] > 2
        and {"u", "v"} <= set(given)
    ):
        given = given[["u", "v"]]
        vertices = replace(vertices, by_label=vertices.labels is not None)
    if is_instance(
        given,
        "networkx.classes.reportviews",
        "OutEdgeView",
        "OutEdgeDataView",
        "OutMultiEdgeDataView",
    ):
        given = [edge[:2] for edge in given]
        vertices = replace(vertices, by_label=vertices.labels is not None)
    form = _form_if_graph(given, None)
    if form is None:
        ends = vertices.find(name, ends_of(name, getattr(given, "edges", given))).reshape(-1, 2)
    else:
        ends = vertices.match(name, form.vertices, form.edges[0])
    return ends, np.zeros(len(ends))


def part_of(graph: GraphLike, form: GraphForm, name: str, given: EdgesLike) -> Edges:
    """The same, with the lengths that tell which of parallel edges it holds, where it has them."""
    ends, lengths = edges_on(form.vertices, name, given)
    if isinstance(given, Network):
        return ends, given.lengths
    if form.weight is None:
        return ends, lengths
    if is_instance(given, "networkx", "Graph"):
        own = [length for *_, length in given.edges(data=form.weight, default=0)]
    elif (
        is_instance(given, "networkx.classes.reportviews", "OutMultiEdgeView")
        and graph.is_multigraph()
    ):
        own = [graph.edges[edge][form.weight] if graph.has_edge(*edge) else 0 for edge in given]
    else:
        return ends, lengths
    return ends, np.array([x if isinstance(x, numbers.Real) else 0 for x in own], dtype=np.float64)


def _form_if_graph(graph: GraphLike, weight: str | None) -> GraphForm | None:
    if isinstance(graph, Network):
        form = _form_of_network(graph)
    elif is_sparse(graph):
        form = _form_of_matrix(graph, weight is not None)
    elif is_instance(graph, "libpysal.graph", "Graph") or is_instance(
        graph, "libpysal.weights", "W"
    ):
        form = _form_of_neighbours(graph, weight is not None)
    elif is_instance(graph, "networkx", "Graph"):
        form = _form_of_networkx(graph, weight)
    else:
        return None
    if weight is None:
        return replace(form, edges=(form.edges[0], np.ones(len(form.edges[1]))))
    return form


def _form_of_network(network: Network) -> GraphForm:
    def subgraph(places: Indices) -> Network:
        places = np.sort(places)
        known = network._courses
        courses = {new: known[old] for new, old in enumerate(places.tolist()) if old in known}
        kept = None if network.kept is None else network.kept[places]
        return Network(
            network.edges[places],
            network.lengths[places],
            network.vertex_count,
            network.index,
            kept,
            network._space,
            courses,
            network._notes,
        )

    return GraphForm(network._vertices, (network.edges, network.lengths), subgraph)


def _form_of_matrix(matrix: Any, is_weighted: bool) -> GraphForm:
    """Each stored entry is an edge, a zero too. Either triangle will do, or both."""
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"the matrix of a graph is square, but this one's shape is {matrix.shape}")
    if matrix.dtype.kind not in "biuf":
        raise TypeError(f"the lengths must be real numbers, not {matrix.dtype}")
    entries = matrix.tocoo(copy=True)
    entries.sum_duplicates()
    ends = np.column_stack([entries.row, entries.col]).astype(np.int64)
    lengths = entries.data.astype(np.float64)
    pairs = ends.min(axis=1) * matrix.shape[0] + ends.max(axis=1)
    if is_weighted:
        require_lengths(ends, lengths)
        _require_symmetry(ends, lengths, pairs)

    def subgraph(places: Indices) -> Any:
        stays = np.isin(pairs, pairs[places])
        part = entries.data[stays], (entries.row[stays], entries.col[stays])
        return type(entries)(part, shape=matrix.shape).asformat(matrix.format)

    return GraphForm(Vertices(matrix.shape[0]), (ends, lengths), subgraph)


def _form_of_neighbours(graph: Any, is_weighted: bool) -> GraphForm:
    is_graph = is_instance(graph, "libpysal.graph", "Graph")
    ids = list(graph.unique_ids if is_graph else graph.id_order)
    form = _form_of_matrix(graph.sparse, is_weighted)

    def subgraph(places: Indices) -> Any:
        matrix = form.subgraph(places).tocsr()
        neighbours: dict[Any, list[Any]] = {}
        weights: dict[Any, list[Any]] = {}
        for label, (begin, end) in zip(ids, itertools.pairwise(matrix.indptr), strict=True):
            neighbours[label] = [ids[v] for v in matrix.indices[begin:end]]
            weights[label] = matrix.data[begin:end].tolist()
        if is_graph:
            return type(graph).from_dicts(neighbours, weights)
        return optional_module("libpysal.weights", "W").W(neighbours, weights, id_order=ids)

    return GraphForm(Vertices(len(ids), ids), form.edges, subgraph)


def require_lengths(ends: Indices, lengths: Floats) -> None:
    for place in np.flatnonzero(~((lengths >= 0) & (lengths < np.inf)))[:1]:
        u, v = ends[place]
        raise ValueError(
            f"the edge {u}-{v} has length {lengths[place]}; it must be finite and at least 0"
        )


def _require_symmetry(ends: Indices, lengths: Floats, pairs: Indices) -> None:
    order = np.argsort(pairs, kind="stable")
    one, other = order[:-1], order[1:]
    differ = (pairs[one] == pairs[other]) & ~np.isclose(
        lengths[one], lengths[other], rtol=1e-6, atol=0, equal_nan=True
    )
    for u, v in ends[one[differ][:1]]:
        raise ValueError(
            f"the entries ({u}, {v}) and ({v}, {u}) differ, but graphs are undirected; "
            "choose one, as matrix.maximum(matrix.T) does, or pass weight=None"
        )


def _form_of_networkx(graph: Any, weight: str | None) -> GraphForm:
    """An arc is an edge. Where one is kept, so is the shortest that leads back."""
    nodes = ordered_nodes(graph)
    number_of = {node: number for number, node in enumerate(nodes)}
    edges = list(
        graph.edges(keys=True, data=True) if graph.is_multigraph() else graph.edges(data=True)
    )
    ends = np.array([(number_of[u], number_of[v]) for u, v, *_ in edges], dtype=np.int64).reshape(
        -1, 2
    )
    key = _weight_key(edges, weight)
    lengths = _weights(edges, key)

    def subgraph(places: Indices) -> Any:
        if graph.is_directed():
            by_length = np.argsort(lengths, kind="stable")
            arcs, firsts = np.unique(ends[by_length] @ [len(nodes), 1], return_index=True)
            back = by_length[firsts[np.isin(arcs, ends[places] @ [1, len(nodes)])]]
            places = np.concatenate([places, back])
        part = graph.__class__()
        part.graph.update(graph.graph)
        part.add_nodes_from(graph.nodes(data=True))
        part.add_edges_from(edges[place] for place in np.sort(places))
        return part

    return GraphForm(Vertices(len(nodes), nodes, by_label=True), (ends, lengths), subgraph, key)


def _weight_key(edges: list[Any], weight: str | None) -> Any:
    """The library chooses, as it does in a file, where the default name is on no edge."""
    if weight != "weight" or any(weight in edge[-1] for edge in edges):
        return weight
    sample = edges[:_SAMPLED_EDGES]
    attributes: dict[str, list[str]] = {}
    for *_, data in sample:
        for key, value in data.items():
            if isinstance(key, str) and value is not None:
                attributes.setdefault(key, []).append(str(value))
    with wording_errors():
        chosen = _core.choose_weight(list(attributes.items()), len(sample))
    if chosen is not None:
        warn([f"the weight is {chosen!r}; `weight` names another, and `unweighted` counts edges"])
    return chosen


def _weights(edges: list[Any], key: Any) -> Floats:
    if key is None:
        return np.ones(len(edges))
    lengths = np.empty(len(edges))
    for place, (u, v, *_, data) in enumerate(edges):
        try:
            # GraphML holds numbers as text where OSMnx has written it.
            lengths[place] = float(data.get(key))
        except (TypeError, ValueError):
            lengths[place] = np.nan
        if not 0 <= lengths[place] < np.inf:
            raise ValueError(
                f"the edge ({u!r}, {v!r}) has {data.get(key)!r} as its {key!r}; "
                "give it a finite length of at least 0, or pass weight=None"
            )
    return lengths
