"""A network in the forms of other packages."""

import numbers
import os
from typing import TYPE_CHECKING, Any

import numpy as np

from geospanner import _core
from geospanner._arguments import optional_module
from geospanner._types import Floats, How, Indices, Path
from geospanner.messages import warn, wording_errors

if TYPE_CHECKING:
    from geospanner.network import Network


def _shortest_of_each_pair(network: "Network") -> Indices:
    """The places of these edges. Only lines can be loops, or join two vertices twice."""
    u, v = network.edges.T
    places = np.sort(np.unique(u * network.vertex_count + v, return_index=True)[1])
    return np.asarray(places[u[places] != v[places]], dtype=np.int64)


def _distinct_labels(network: "Network") -> list[Any]:
    labels = list(range(network.vertex_count) if network.index is None else network.index)
    if len(set(labels)) < len(labels):
        raise ValueError("several points share a label of the index; use reset_index() first")
    return labels


def to_scipy(network: "Network") -> Any:
    sparse = optional_module("scipy.sparse", "to_scipy")
    places = _shortest_of_each_pair(network)
    # The routines of csgraph take only 32-bit indices.
    u, v = network.edges[places].T.astype(np.int32)
    lengths = np.maximum(network.lengths[places], np.finfo(np.float64).tiny)
    entries = np.tile(lengths, 2), (np.concatenate([u, v]), np.concatenate([v, u]))
    return sparse.csr_array(entries, shape=(network.vertex_count,) * 2)


def to_networkx(network: "Network") -> Any:
    graph = optional_module("networkx", "to_networkx").Graph()
    labels = _distinct_labels(network)
    if network._space is None:
        graph.add_nodes_from(labels)
    else:
        positions = ({"pos": tuple(point)} for point in network.points.tolist())
        graph.add_nodes_from(zip(labels, positions, strict=True))
    if network.crs is not None:
        graph.graph["crs"] = network.crs
    ends, lengths = network.edges.tolist(), network.lengths.tolist()
    for place in _shortest_of_each_pair(network).tolist():
        kept = {} if network.kept is None else {"kept": bool(network.kept[place])}
        graph.add_edge(*(labels[end] for end in ends[place]), weight=lengths[place], **kept)
    return graph


def _ways(network: "Network") -> list[Floats]:
    """The course of each edge, or none if all are straight."""
    return network.courses() if network._located().has_map or network._courses else []


def save(network: "Network", path: Path, title: str, how: How) -> None:
    target, edges, space = os.fsencode(path), (network.edges, network.lengths), network._space
    with wording_errors():
        if space is None:
            labels = _distinct_labels(network)
            are_numbers = all(isinstance(label, numbers.Integral) for label in labels)
            if are_numbers and labels == sorted(labels):
                notes = _core.write_graph(target, np.array(labels, np.int64), [], edges, how)
            else:
                notes = _core.write_graph(
                    target, np.empty(0, np.int64), list(map(str, labels)), edges, how
                )
        else:
            kept = (
                None if network.kept is None else (edges[0][network.kept], edges[1][network.kept])
            )
            ways = network.courses() if network._courses else []
            notes = _core.write_network(
                target,
                space.scene(how),
                space.cloud._id_texts(),
                space.junctions,
                edges,
                kept,
                ways,
                title,
                how,
            )
    warn(notes)


def to_geopandas(network: "Network") -> Any:
    geopandas = optional_module("geopandas", "to_geopandas")
    shapely = optional_module("shapely", "to_geopandas")
    space = network._located()
    with wording_errors():
        xyz, sizes, counts = _core.linestrings(
            space.scene(), (network.edges, network.lengths), _ways(network)
        )
    parts = np.empty(0, object)
    if len(sizes) > 0:
        owners = np.repeat(np.arange(len(sizes)), sizes)
        parts = shapely.linestrings(xyz[:, : network.points.shape[1]], indices=owners)
    firsts = np.cumsum(counts) - counts
    lines = parts[firsts]
    for edge in np.flatnonzero(counts > 1):
        lines[edge] = shapely.multilinestrings(parts[firsts[edge] : firsts[edge] + counts[edge]])
    u, v = (
        ends if network.index is None else network._vertices.labels_of(ends)
        for ends in network.edges.T
    )
    columns = {"u": u, "v": v, "length": network.lengths}
    if network.kept is not None:
        columns["kept"] = network.kept
    crs = "EPSG:4326" if network.crs is None and network.metric == "sphere" else network.crs
    return geopandas.GeoDataFrame(columns, geometry=lines, crs=crs)


def to_libpysal(network: "Network", weights: str) -> Any:
    if weights not in ("binary", "length"):
        raise ValueError(f"weights must be 'binary' or 'length', not {weights!r}")
    spatial = optional_module("libpysal.weights", "to_libpysal")
    labels, matrix = _distinct_labels(network), to_scipy(network)
    values = matrix.data if weights == "length" else np.ones(matrix.nnz)
    rows = dict(zip(labels, map(slice, matrix.indptr[:-1], matrix.indptr[1:]), strict=True))
    neighbours = {label: [labels[v] for v in matrix.indices[row]] for label, row in rows.items()}
    return spatial.W(
        neighbours, {label: values[row].tolist() for label, row in rows.items()}, id_order=labels
    )
