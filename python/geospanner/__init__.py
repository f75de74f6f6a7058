"""Exact greedy spanners of point sets and graphs.

>>> import geospanner
>>> geospanner.greedy_spanner([[0, 0], [4, 0], [4, 3]], stretch=1.5).edges.tolist()
[[1, 2], [0, 1]]
"""

from geospanner._core import version as __version__
from geospanner._points import PointCloud
from geospanner._shapes import Layer
from geospanner.bases import (
    complete_graph,
    delaunay_graph,
    gabriel_graph,
    generate_points,
    knn_graph,
    minimum_spanning_tree,
    relative_neighbourhood_graph,
    theta_graph,
    yao_graph,
)
from geospanner.checks import join_lines, measure_detour, measure_edges, measure_stretch, verify
from geospanner.graphs import (
    greedy_spanner_among,
    measure_stretch_among,
    network_of,
    sparsify,
    verify_graph,
)
from geospanner.messages import DataError, DataWarning
from geospanner.network import Network
from geospanner.readers import read_edges, read_graph, read_points, read_shapes
from geospanner.results import Assessment, BudgetTrial, Check, DistanceField, Route, Stretch
from geospanner.spanners import (
    Spanner,
    build_spanner,
    greedy_spanner,
    guaranteed_stretch,
    prune_greedily,
)

__all__ = [
    "Assessment",
    "BudgetTrial",
    "Check",
    "DataError",
    "DataWarning",
    "DistanceField",
    "Layer",
    "Network",
    "PointCloud",
    "Route",
    "Spanner",
    "Stretch",
    "__version__",
    "build_spanner",
    "complete_graph",
    "delaunay_graph",
    "gabriel_graph",
    "generate_points",
    "greedy_spanner",
    "greedy_spanner_among",
    "guaranteed_stretch",
    "join_lines",
    "knn_graph",
    "measure_detour",
    "measure_edges",
    "measure_stretch",
    "measure_stretch_among",
    "minimum_spanning_tree",
    "network_of",
    "prune_greedily",
    "read_edges",
    "read_graph",
    "read_points",
    "read_shapes",
    "relative_neighbourhood_graph",
    "sparsify",
    "theta_graph",
    "verify",
    "verify_graph",
    "yao_graph",
]
