"""From the forms that points come in to a PointCloud. The library makes every decision."""

from dataclasses import replace
from typing import Any

import numpy as np

from geospanner import _core
from geospanner._arguments import (
    crs_text,
    input_path,
    is_instance,
    is_path,
    keywords_of,
    optional_module,
)
from geospanner._points import PointCloud, cloud_from
from geospanner._proj import converter
from geospanner._running import QUIETLY
from geospanner._street_graphs import node_positions, ordered_nodes
from geospanner._types import Cloud, Column, Floats, How, Metric, Points
from geospanner.messages import wording_errors


def is_geopandas(value: object) -> bool:
    return is_instance(value, "geopandas", "GeoSeries", "GeoDataFrame") or is_instance(
        value, "geopandas.array", "GeometryArray"
    )


def cloud_of(points: Points, metric: Metric | None) -> PointCloud:
    """For the functions that take points."""
    if metric == "precomputed":
        raise ValueError("this needs coordinates, and precomputed distances have none")
    if is_instance(points, "geospanner.network", "Network"):
        points = points._located().cloud
    if isinstance(points, PointCloud) and metric in (None, points.metric):
        return points
    return read_cloud(points, keywords_of(metric=metric), QUIETLY, is_reader=False)


def read_cloud(source: Any, keywords: dict[str, Any], how: How, is_reader: bool) -> PointCloud:
    keywords = keywords | {"converter": converter()}
    with wording_errors(is_reader):
        paths = source if isinstance(source, list | tuple) else [source]
        if len(paths) > 0 and all(map(is_path, paths)):
            found = _core.read_points([input_path(path) for path in paths], keywords, how)
            return cloud_from(found, is_reader)
        found, index, crs, heights = _find_in_memory(source, keywords, how, is_reader)
    cloud = cloud_from(found, is_reader)
    cloud = replace(cloud, index=cloud.index if index is None else index)
    if crs is not None and "crs" not in keywords and not found[1]["converted_from"]:
        cloud = replace(cloud, crs=crs)
    scale = found[1]["height_scale"]
    if heights is None or scale == 1 or is_reader:
        return cloud
    return replace(cloud, given=np.column_stack([cloud.given[:, :2], heights]), height_scale=scale)


def _find_in_memory(
    source: Any, keywords: dict[str, Any], how: How, is_reader: bool
) -> tuple[Cloud, Any, Any, Floats | None]:
    """The points, and their labels, coordinate system and heights as they were given."""
    index = source.index if is_instance(source, "pandas", "DataFrame", "Series") else None
    if (columns := _columns_of(source, "columns" in keywords)) is not None:
        # Release 0.2 took every column, and what was written for it must keep running.
        found = _core.points_of_table(columns, not is_reader, keywords, how)
        return found, _labels_of(source, keywords, index), None, None

    crs = None
    if isinstance(source, PointCloud):
        rows, index, crs = source.given, source.index, source.crs
    elif is_instance(source, "networkx", "Graph"):
        index, crs = ordered_nodes(source), source.graph.get("crs")
        rows = node_positions(source, index)
    elif is_geopandas(source):
        is_frame = is_instance(source, "geopandas", "GeoDataFrame")
        geometries = np.asarray(source.geometry if is_frame else source)
        rows, crs = _shapely_rows(geometries, index), source.crs
        if is_frame:
            index = _labels_of(source, keywords, index)
            keywords = {name: value for name, value in keywords.items() if name != "id"}
    else:
        rows = _rows_of(source)
    is_layer = is_geopandas(source) or _holds_geometries(source)
    if not is_layer and (crs is None or rows.shape[1] not in (2, 3)):
        return _core.points_of_array(rows, keywords, how), index, crs, None
    xyz = np.pad(rows, ((0, 0), (0, 3 - rows.shape[1])), constant_values=np.nan)
    return _core.points_of_layer(xyz, crs_text(crs), keywords, how), index, crs, xyz[:, 2]


def _labels_of(table: Any, keywords: dict[str, Any], index: Any) -> Any:
    """Those of the column `id` keep their type."""
    if "id" not in keywords:
        return index
    if keywords["id"] in _headings_of(table):
        return np.asarray(table[keywords["id"]]).tolist()
    if is_geopandas(table):
        raise ValueError(f"id names {keywords['id']!r}, but the columns are {_headings_of(table)}")
    return None


def _headings_of(table: Any) -> list[Any]:
    """Of a structured array, or of a table of pandas, Arrow or Polars; empty for anything else."""
    if isinstance(table, np.ndarray):
        return list(table.dtype.names or ())
    if isinstance(table, PointCloud):
        return []
    return list(getattr(table, "column_names", getattr(table, "columns", ())))


def _columns_of(table: Any, are_named: bool) -> list[Column] | None:
    """None unless it has headings that could say something."""
    headings = _headings_of(table)
    if not any(isinstance(heading, str) for heading in headings):
        return None
    if is_geopandas(table) and not are_named:
        return None
    if is_instance(table, "pandas", "DataFrame"):
        return [_pandas_column(str(name), values) for name, values in table.items()]
    return [_column(name, np.ma.asanyarray(table[name])) for name in headings]


def _pandas_column(name: str, series: Any) -> Column:
    kind = series.dtype.kind
    if kind in "iuf":
        numbers = series.to_numpy(np.float64, na_value=np.nan)
        return name, np.ascontiguousarray(numbers), [], kind != "f"
    return _column(name, np.ma.masked_array(series.to_numpy(object), series.isna().to_numpy()))


def _column(name: str, values: Any) -> Column:
    if values.ndim == 1 and values.dtype.kind in "iuf":
        numbers = np.ma.filled(values.astype(np.float64), np.nan)
        return name, np.ascontiguousarray(numbers), [], values.dtype.kind != "f"
    texts = [
        ""
        if cell is None
        else cell.decode(errors="replace")
        if isinstance(cell, bytes)
        else str(cell)
        for cell in values.tolist()
    ]
    return name, np.empty(0), texts, False


def _holds_geometries(points: Any) -> bool:
    if is_instance(points, "shapely", "MultiPoint"):
        return True
    if not isinstance(points, list | tuple) and getattr(points, "dtype", None) != np.dtype(object):
        return False
    return is_instance(
        next((item for item in points if item is not None), None), "shapely", "Geometry"
    )


def _shapely_rows(geometries: Any, index: Any) -> Floats:
    """x, y and z, with NaN for what a point lacks."""
    shapely = optional_module("shapely", "reading geometries")

    def refuse(faulty: Any, problem: str) -> None:
        if faulty.any():
            first = int(np.argmax(faulty))
            label = "" if index is None else f" (index {index[first]!r})"
            raise TypeError(f"point {first}{label} {problem.format(geometries[first])}")

    refuse(~shapely.is_valid_input(geometries), "is {!r}, among geometries")
    counts = shapely.get_num_coordinates(geometries)
    refuse(counts > 1, "is a {.geom_type}; take its centroid, or explode it")
    rows = np.full((len(geometries), 3), np.nan)
    rows[counts == 1] = shapely.get_coordinates(geometries, include_z=True)
    return rows


def _rows_of(points: Points) -> Floats:
    if _holds_geometries(points):
        geometries = points.geoms if is_instance(points, "shapely", "MultiPoint") else points
        return _shapely_rows(np.fromiter(geometries, object), None)
    if isinstance(points, list | tuple) and any(row is None for row in points):
        blank = np.full(np.shape(next((row for row in points if row is not None), (0, 0))), np.nan)
        points = [blank if row is None else row for row in points]
    try:
        array = np.asanyarray(points)
    except ValueError:
        sizes = [np.size(row) for row in points]
        odd = next((i for i, size in enumerate(sizes) if size != sizes[0]), 0)
        raise ValueError(
            f"point {odd} has {sizes[odd]} coordinates, but point 0 has {sizes[0]}"
        ) from None
    if array.ndim == 0 or array.dtype.kind not in "biufO":
        kind = type(points).__name__ if array.ndim == 0 else f"an array of {array.dtype}"
        raise TypeError(f"points must be rows of real numbers or a GeoSeries, not {kind}")
    if array.ndim > 2:
        raise ValueError(f"points must have one row each, but their shape is {array.shape}")
    if array.dtype == object:
        _require_numbers(array)
    values = np.ma.filled(array.astype(np.float64, order="C", copy=False), np.nan)
    if values.ndim == 1:
        values = values.reshape(-1, 1 if len(values) else 2)
    return np.asarray(values)


def _require_numbers(array: Any) -> None:
    """A row of nothing but None has no position."""
    for place, value in np.ndenumerate(array):
        if value is None and all(cell is None for cell in np.ravel(array[place[0]])):
            continue
        if isinstance(value, str | bytes | complex) or not hasattr(value, "__float__"):
            raise TypeError(f"point {place[0]} holds {value!r}, which is no real number")
