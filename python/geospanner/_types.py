"""The names that the annotations use."""

import os
from collections.abc import Callable, Sequence
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.int64]
#: Ends of shape (m, 2), and lengths of shape (m,).
Edges: TypeAlias = tuple[Indices, Floats]

#: The library's form of points: their rows, and what else it knows of them.
Cloud: TypeAlias = tuple[Floats, dict[str, Any]]
#: Of joined lines: their vertices, pieces, courses and links, the edges that exist, and notes.
Lines: TypeAlias = tuple[Cloud, Edges, list[Floats], Edges, Edges, list[str]]
#: Of a table's column: a heading, numbers or else texts, and whether the numbers are integers.
Column: TypeAlias = tuple[str, Floats, Sequence[str], bool]

Metric: TypeAlias = Literal["euclidean", "manhattan", "chebyshev", "sphere", "precomputed"]
Base: TypeAlias = Literal["complete", "delaunay", "theta", "yao", "knn", "gabriel", "rng"]

#: An array-like with a row for each point, a table, Shapely points, a GeoSeries or GeoDataFrame, a
#: graph whose nodes have positions, a PointCloud, or the path of a file.
Points: TypeAlias = Any
#: A Shapely geometry, a sequence of them, a GeoSeries or GeoDataFrame, a street graph, a Layer, or
#: the path of a file.
Shapes: TypeAlias = Any
#: A NetworkX graph, a sparse SciPy matrix, libpysal's Graph or W, or a Network.
GraphLike: TypeAlias = Any
#: One of those, or an array-like with two vertices in each row.
EdgesLike: TypeAlias = Any
Path: TypeAlias = str | os.PathLike[str]

#: True shows a bar. A function is called with the name of a stage and the share of it that is done.
Progress: TypeAlias = bool | Callable[[str, float], object]
How: TypeAlias = tuple[int, Callable[[str, float], object] | None]
