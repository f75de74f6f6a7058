"""metric="precomputed": a table of distances is the complete graph with those lengths."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from geospanner import _core
from geospanner._arguments import is_instance
from geospanner._graph_forms import edges_on, form_of, is_sparse, require_lengths
from geospanner._types import Edges, EdgesLike, How, Indices
from geospanner._vertices import Vertices
from geospanner.network import Network, network_in_order
from geospanner.results import Assessment


def is_precomputed(metric: Any, *others: Any) -> bool:
    """`others` are the arguments that need coordinates. With one of them, `cloud_of` refuses."""
    return isinstance(metric, str) and metric == "precomputed" and all(x is None for x in others)


@dataclass(frozen=True)
class Distances:
    vertices: Vertices
    #: Each pair once, with its lower vertex first, by (u, v).
    pairs: Edges

    def network(self, places: Indices | None = None) -> Network:
        ends, lengths = self.pairs
        edges = self.pairs if places is None else (ends[places], lengths[places])
        return network_in_order(edges, self.vertices.count, self.vertices.labels)

    def greedy(self, stretch: float, how: How) -> Network:
        return self.network(_core.greedy_subgraph((self.vertices.count, self.pairs), stretch, how))

    def only(self, edges: EdgesLike) -> "Distances":
        """Without loops and repeats."""
        ends, lengths = self.pairs
        given = np.unique(np.sort(edges_on(self.vertices, "edges", edges)[0], axis=1), axis=0)
        given = given[given[:, 0] != given[:, 1]]
        keys, wanted = ends @ [2**31, 1], given @ [2**31, 1]
        for u, v in given[~np.isin(wanted, keys)][:1]:
            raise ValueError(f"there is no distance between the ends of the edge {u}-{v}")
        return Distances(self.vertices, (given, lengths[np.searchsorted(keys, wanted)]))

    def up_to(self, max_length: float) -> "Distances":
        if not max_length >= 0:
            raise ValueError(f"max_length must be at least 0, not {max_length}")
        is_near = self.pairs[1] <= max_length
        return Distances(self.vertices, (self.pairs[0][is_near], self.pairs[1][is_near]))

    def verify(
        self,
        edges: EdgesLike,
        stretch: float | None,
        greedy: bool,
        measure: bool,
        exhaustive: bool,
        how: How,
    ) -> Assessment:
        graph, part = (self.vertices.count, self.pairs), edges_on(self.vertices, "edges", edges)
        found = _core.verify_graph(graph, part, stretch, None, greedy, measure, exhaustive, how)
        return self.vertices.assessed(found)


def distances_of(table: Any) -> Distances:
    """A square table, what scipy's pdist returns, or a graph. Infinity is no edge, and 0 is one."""
    if is_sparse(table) or isinstance(table, Network):
        form = form_of(table, "weight")
        ends, lengths = np.sort(form.edges[0], axis=1), form.edges[1]
        order = np.argsort(lengths, kind="stable")
        firsts = order[np.unique(ends[order], axis=0, return_index=True)[1]]
        firsts = firsts[ends[firsts, 0] != ends[firsts, 1]]
        return Distances(form.vertices, (ends[firsts], lengths[firsts]))
    labels = None
    if is_instance(table, "pandas", "DataFrame"):
        labels = table.index
        if labels.is_unique and set(labels) == set(table.columns):
            table = table[labels]
    values = np.asarray(table, dtype=np.float64)
    count = len(values) if values.ndim == 2 else (1 + math.isqrt(1 + 8 * values.size)) // 2
    if values.shape not in ((count, count), (count * (count - 1) // 2,)):
        raise ValueError(f"a table of distances is square, but this one's shape is {values.shape}")
    u, v = np.triu_indices(count, 1)
    lengths = values[u, v] if values.ndim == 2 else values
    is_edge = lengths != np.inf
    ends = np.column_stack([u, v])[is_edge]
    require_lengths(ends, lengths[is_edge])
    if values.ndim == 2:
        _require_distances(values, lengths[is_edge].max(initial=0))
    return Distances(Vertices(count, labels), (ends, lengths[is_edge]))


def _require_distances(values: Any, longest: float) -> None:
    for u, v in np.argwhere(~np.isclose(values, values.T, rtol=1e-6, atol=0))[:1]:
        raise ValueError(
            f"the distances ({u}, {v}) and ({v}, {u}) differ; make the table symmetric"
        )
    for v in np.flatnonzero(np.abs(values.diagonal()) > 1e-6 * longest)[:1]:
        raise ValueError(f"point {v} is {values[v, v]} from itself, so these are no distances")
