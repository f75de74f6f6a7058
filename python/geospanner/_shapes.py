"""Polygons and lines, from Shapely or GeoPandas, as arrays of positions."""

from typing import Any

import numpy as np

from geospanner._arguments import is_instance, optional_module
from geospanner._points import is_geopandas
from geospanner._types import Floats, Shapes


def holds_shapes(value: Any) -> bool:
    if is_geopandas(value) or is_instance(value, "shapely", "Geometry"):
        return True
    is_listed = isinstance(value, list | tuple | np.ndarray) and np.ndim(value[:1]) == 1
    return is_listed and any(is_instance(item, "shapely", "Geometry") for item in value)


def lines_of(name: str, shapes: Shapes, crs: Any) -> list[Floats]:
    return _positions(_parts(name, shapes, crs, ("LineString", "LinearRing")))


def polygons_of(name: str, shapes: Shapes, crs: Any) -> list[list[Floats]]:
    """Each is its outer ring and then its holes."""
    parts = _parts(name, shapes, crs, ("Polygon",))
    return [_positions([part.exterior, *part.interiors]) for part in parts]


def _parts(name: str, shapes: Shapes, crs: Any, kinds: tuple[str, ...]) -> Any:
    """The simple geometries, in the coordinate system of the points where both have one."""
    if not holds_shapes(shapes):
        problem = ValueError if np.size(shapes) == 0 else TypeError
        raise problem(f"{name} must hold Shapely geometries, or be a GeoSeries or GeoDataFrame")
    shapely = optional_module("shapely", name)
    if is_geopandas(shapes):
        series = shapes.geometry
        shapes = (series if crs is None or series.crs is None else series.to_crs(crs)).to_numpy()
    parts, owners = shapely.get_parts(shapes, return_index=True)
    while (shapely.get_type_id(parts) > shapely.GeometryType.POLYGON).any():
        parts, within = shapely.get_parts(parts, return_index=True)
        owners = owners[within]
    is_empty = shapely.is_empty(parts)
    fits = np.isin(
        shapely.get_type_id(parts), [shapely.GeometryType[kind.upper()] for kind in kinds]
    )
    for stray in np.flatnonzero(~fits & ~is_empty)[:1]:
        raise TypeError(
            f"{name} takes {kinds[0]}s, but geometry {owners[stray]} has a {parts[stray].geom_type}"
        )
    if is_empty.all():
        raise ValueError(f"{name} is empty")
    return parts[~is_empty]


def _positions(lines: Any) -> list[Floats]:
    shapely = optional_module("shapely", "reading geometries")
    ends = np.cumsum(shapely.get_num_coordinates(lines))
    return np.split(shapely.get_coordinates(lines), ends[:-1])
