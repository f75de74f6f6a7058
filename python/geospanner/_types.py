"""The names that the annotations use."""

from collections.abc import Callable
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.int64]
#: Ends of shape (m, 2), and lengths of shape (m,).
Edges: TypeAlias = tuple[Indices, Floats]

Metric: TypeAlias = Literal["euclidean", "manhattan", "chebyshev", "sphere"]
Base: TypeAlias = Literal["complete", "delaunay", "theta", "yao", "knn", "gabriel", "rng"]

#: An array-like with a row for each point, Shapely points, a GeoSeries or a GeoDataFrame.
Points: TypeAlias = Any
#: A Shapely geometry, a sequence of them, a GeoSeries or a GeoDataFrame.
Shapes: TypeAlias = Any
#: A NetworkX graph, a sparse SciPy matrix or a Network.
GraphLike: TypeAlias = Any
#: A Network, or an array-like with two vertices in each row.
EdgesLike: TypeAlias = Any

#: True shows a bar. A function is called with the name of a stage and the share of it that is done.
Progress: TypeAlias = bool | Callable[[str, float], object]
How: TypeAlias = tuple[int, Callable[[str, float], object] | None]
