"""NetworkX graphs whose nodes have positions, as those of OSMnx have."""

import numbers
from typing import Any

import numpy as np

from geospanner._arguments import is_instance, optional_module
from geospanner._types import Floats


def ordered_nodes(graph: Any) -> list[Any]:
    """The order of the vertices breaks ties, and the program orders numbered ones by number."""
    nodes = list(graph)
    return sorted(nodes) if all(isinstance(node, numbers.Integral) for node in nodes) else nodes


def is_street_graph(value: Any) -> bool:
    """Whether it has positions of its own, and is not only edges between other points."""
    if not is_instance(value, "networkx", "Graph") or "crs" not in value.graph:
        return False
    return len(value) > 0 and all("x" in data and "y" in data for data in value.nodes.values())


def node_positions(graph: Any, nodes: list[Any]) -> Floats:
    def position(node: Any) -> Any:
        data = graph.nodes[node]
        if "x" in data and "y" in data:
            return data["x"], data["y"]
        if "pos" not in data:
            raise TypeError(
                f"the node {node!r} has no position, as 'x' and 'y' or as 'pos'; "
                "`sparsify` takes a graph without any"
            )
        return data["pos"]

    rows = np.array([position(node) for node in nodes], dtype=np.float64)
    return rows.reshape(len(nodes), -1) if nodes else np.empty((0, 2))


def edge_courses(graph: Any) -> list[Floats]:
    """An edge follows its `geometry`, or else runs straight."""
    nodes = list(graph)
    position_of = dict(zip(nodes, node_positions(graph, nodes)[:, :2], strict=True))

    def course(u: Any, v: Any, geometry: Any) -> Floats:
        if geometry is None:
            return np.array([position_of[u], position_of[v]])
        shapely = optional_module("shapely", "reading geometries")
        line = shapely.from_wkt(geometry) if isinstance(geometry, str) else geometry
        return np.asarray(shapely.get_coordinates(line), dtype=np.float64)

    return [course(*edge) for edge in graph.edges(data="geometry")]
