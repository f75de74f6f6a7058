"""From the forms that points come in to coordinates, and what has to come back out with results."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from geospanner._arguments import is_instance, optional_module
from geospanner._types import Floats, Metric, Points


@dataclass(frozen=True, eq=False)
class PointCloud:
    #: As they were given, in a copy of their own.
    given: Floats
    metric: Metric
    #: The labels of the points, if they came with any.
    index: Any = None
    crs: Any = None
    #: Brings heights to the unit of x and y.
    height_scale: float = 1

    def measured(self) -> Floats:
        """The coordinates that lengths are taken between."""
        if self.height_scale == 1:
            return self.given
        return self.given * [1, 1, self.height_scale]


def is_geopandas(value: object) -> bool:
    return is_instance(value, "geopandas", "GeoSeries", "GeoDataFrame")


def cloud_of(points: Points, metric: Metric | None) -> PointCloud:
    if metric is not None and not isinstance(metric, str):
        raise TypeError(f"metric must be a name such as 'euclidean', not {metric!r}")
    if is_geopandas(points):
        return _located_cloud(points.geometry, metric)
    index = points.index if is_instance(points, "pandas", "DataFrame", "Series") else None
    return PointCloud(_coordinates_of(points), metric or "euclidean", index)


def _located_cloud(series: Any, metric: Metric | None) -> PointCloud:
    crs = series.crs
    in_degrees = crs is not None and crs.is_geographic
    if in_degrees and not math.isclose(crs.axis_info[0].unit_conversion_factor, math.pi / 180):
        raise ValueError(
            f"the angles of {crs.name} are not degrees; convert them with to_crs(4326)"
        )
    if metric == "sphere" and crs is not None and not in_degrees:
        raise ValueError(f"the sphere takes degrees, but {crs.name} is projected; drop the metric")
    metric = metric or ("sphere" if in_degrees else "euclidean")
    # Heights do not mix with degrees.
    given = _shapely_coordinates(
        series.to_numpy(), series.index, flat=in_degrees or metric == "sphere"
    )
    scale = 1.0
    if given.shape[1] == 3 and crs is not None and len(crs.axis_info) == 3:
        scale = crs.axis_info[2].unit_conversion_factor / crs.axis_info[0].unit_conversion_factor
    return PointCloud(given, metric, series.index, crs, scale)


def _shapely_coordinates(geometries: Any, index: Any, flat: bool) -> Floats:
    shapely = optional_module("shapely", "reading geometries")

    def refuse(faulty: Any, error: type[Exception], problem: str) -> None:
        if faulty.any():
            first = int(np.argmax(faulty))
            label = "" if index is None else f" (index {index[first]!r})"
            raise error(f"point {first}{label} {problem.format(geometries[first])}")

    refuse(~shapely.is_valid_input(geometries), TypeError, "is {!r}, among geometries")
    counts = shapely.get_num_coordinates(geometries)
    refuse(counts == 0, ValueError, "has no position; drop it")
    is_point = np.isin(
        shapely.get_type_id(geometries),
        [shapely.GeometryType.POINT, shapely.GeometryType.MULTIPOINT],
    )
    refuse(
        ~is_point | (counts > 1), TypeError, "is a {.geom_type}; take its centroid, or explode it"
    )
    has_z = shapely.has_z(geometries) & (not flat)
    refuse(~has_z & has_z.any(), ValueError, "has no height, but others have; use force_2d()")
    return np.asarray(shapely.get_coordinates(geometries, include_z=has_z.any()), dtype=np.float64)


def _coordinates_of(points: Points) -> Floats:
    if is_instance(points, "shapely", "MultiPoint"):
        points = list(points.geoms)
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
        if array.ndim == 1 and any(is_instance(item, "shapely", "Geometry") for item in array):
            return _shapely_coordinates(array, None, flat=False)
        _require_numbers(array)
    values = np.ma.filled(array.astype(np.float64, order="C"), np.nan)
    if values.ndim == 1:
        values = values.reshape(-1, 1 if len(values) else 2)
    return np.asarray(values)


def _require_numbers(array: Any) -> None:
    for place, value in np.ndenumerate(array):
        if isinstance(value, str | bytes | complex) or not hasattr(value, "__float__"):
            raise TypeError(f"point {place[0]} holds {value!r}, which is no real number")
