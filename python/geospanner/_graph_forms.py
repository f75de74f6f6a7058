"""Graphs of other packages as arrays of edges, and parts of them in their own form again."""

import numbers
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from geospanner._arguments import is_instance, pairs_of, vertices_of
from geospanner._types import Edges, Floats, GraphLike, Indices
from geospanner.network import Network


@dataclass(frozen=True)
class GraphForm:
    vertex_count: int
    edges: Edges
    #: From places among the edges to the graph with only those, of the kind that was given.
    subgraph: Callable[[Indices], GraphLike]
    #: Only NetworkX has any.
    nodes: Sequence[Any] | None = None

    @property
    def arrays(self) -> tuple[int, Edges]:
        return self.vertex_count, self.edges

    def vertices(self, name: str, given: Any) -> Indices:
        """The numbers of some nodes."""
        if self.nodes is None:
            return vertices_of(name, given).ravel()
        numbers = {node: number for number, node in enumerate(self.nodes)}
        try:
            return np.array([numbers[node] for node in given], dtype=np.int64)
        except KeyError as error:
            raise ValueError(f"{name} holds {error}, which is no node of the graph") from None

    def part(self, name: str, given: Any) -> Edges:
        """The edges of another graph on the same nodes, or pairs of nodes."""
        if is_instance(given, "networkx", "Graph"):
            given = list(given.edges())
        if isinstance(given, Network) or _is_sparse(given):
            pairs = form_of(given, None).edges[0]
        elif self.nodes is None:
            pairs = pairs_of(name, given)
        else:
            pairs = self.vertices(name, [end for u, v in given for end in (u, v)]).reshape(-1, 2)
        return pairs, np.zeros(len(pairs))


def _is_sparse(value: object) -> bool:
    return is_instance(value, "scipy.sparse", "spmatrix", "sparray")


def form_of(graph: GraphLike, weight: str | None) -> GraphForm:
    if isinstance(graph, Network):
        form = _form_of_network(graph)
    elif _is_sparse(graph):
        form = _form_of_matrix(graph)
    elif is_instance(graph, "networkx", "Graph"):
        form = _form_of_networkx(graph, weight)
    else:
        raise TypeError(
            "a graph is a NetworkX graph, a sparse SciPy matrix or a Network, "
            f"not {type(graph).__name__}"
        )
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
        )

    return GraphForm(network.vertex_count, (network.edges, network.lengths), subgraph)


def _form_of_matrix(matrix: Any) -> GraphForm:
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
    _require_symmetry(ends, lengths, pairs)

    def subgraph(places: Indices) -> Any:
        stays = np.isin(pairs, pairs[places])
        part = entries.data[stays], (entries.row[stays], entries.col[stays])
        return type(entries)(part, shape=matrix.shape).asformat(matrix.format)

    return GraphForm(matrix.shape[0], (ends, lengths), subgraph)


def _require_symmetry(ends: Indices, lengths: Floats, pairs: Indices) -> None:
    order = np.argsort(pairs, kind="stable")
    one, other = order[:-1], order[1:]
    differ = (pairs[one] == pairs[other]) & ~np.isclose(
        lengths[one], lengths[other], rtol=1e-6, atol=0, equal_nan=True
    )
    for u, v in ends[one[differ][:1]]:
        raise ValueError(
            f"the entries ({u}, {v}) and ({v}, {u}) differ, but graphs are undirected; "
            "choose one, as matrix.maximum(matrix.T) does"
        )


def _form_of_networkx(graph: Any, weight: str | None) -> GraphForm:
    if graph.is_directed():
        raise ValueError("graphs are undirected; use to_undirected() first")
    nodes = list(graph)
    # The order of the vertices breaks ties, and the program orders numbered ones by number.
    if all(isinstance(node, numbers.Integral) for node in nodes):
        nodes.sort()
    number_of = {node: number for number, node in enumerate(nodes)}
    edges = list(
        graph.edges(keys=True, data=True) if graph.is_multigraph() else graph.edges(data=True)
    )
    ends = np.array([(number_of[u], number_of[v]) for u, v, *_ in edges], dtype=np.int64)

    def subgraph(places: Indices) -> Any:
        part = graph.__class__()
        part.graph.update(graph.graph)
        part.add_nodes_from(graph.nodes(data=True))
        part.add_edges_from(edges[place] for place in np.sort(places))
        return part

    return GraphForm(len(nodes), (ends.reshape(-1, 2), _weights(edges, weight)), subgraph, nodes)


def _weights(edges: list[Any], weight: str | None) -> Floats:
    """With no weight on any edge, as NetworkX has it, each has length 1."""
    if weight is None or (weight == "weight" and not any(weight in edge[-1] for edge in edges)):
        return np.ones(len(edges))
    for u, v, *_, data in edges:
        value = data.get(weight)
        if not isinstance(value, numbers.Real) or not 0 <= float(value) < np.inf:
            raise ValueError(
                f"the edge ({u!r}, {v!r}) has {value!r} as its {weight!r}; "
                "give it a finite length of at least 0, or pass weight=None"
            )
    return np.array([edge[-1][weight] for edge in edges], dtype=np.float64)
