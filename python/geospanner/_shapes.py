"""Polygons and lines, from the forms that they come in to their place among the points."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from geospanner import _core
from geospanner._arguments import crs_text, input_path, is_instance, is_path, optional_module
from geospanner._point_forms import is_geopandas
from geospanner._points import PointCloud
from geospanner._proj import converter
from geospanner._running import QUIETLY
from geospanner._street_graphs import edge_courses, is_street_graph
from geospanner._types import Floats, How, Path, Shapes
from geospanner.messages import warn, wording_errors


@dataclass(frozen=True, eq=False, repr=False)
class Layer:
    """What `read_shapes` returns, and `avoid`, `within`, `along` and `keep` take."""

    #: Each has a row of x and y for each position.
    lines: Sequence[Floats] = ()
    #: Each is its outer ring and then its holes.
    polygons: Sequence[Sequence[Floats]] = ()
    #: As in PointCloud.
    crs: Any = None
    notes: tuple[str, ...] = ()
    #: How many points, and features without a geometry, came with them.
    _others: tuple[int, int] = (0, 0)

    def __repr__(self) -> str:
        return f"<Layer of {len(self.lines):,} lines and {len(self.polygons):,} polygons>"


def read_layer(path: Path, wants_lines: bool, keywords: dict[str, Any], how: How) -> Layer:
    with wording_errors(is_reader=True):
        lines, polygons, crs, notes = _core.read_shapes(
            input_path(path), wants_lines, keywords, how
        )
    return Layer(lines, polygons, crs or None, warn(notes, is_reader=True))


def holds_shapes(value: Any) -> bool:
    """Whether it is lines, where it could also be pairs of points."""
    if isinstance(value, Layer) or is_geopandas(value) or is_street_graph(value):
        return True
    if is_instance(value, "shapely", "Geometry"):
        return True
    is_series = is_instance(value, "pandas", "Series")
    is_listed = is_series or (
        isinstance(value, list | tuple | np.ndarray) and np.ndim(value[:1]) == 1
    )
    return is_listed and any(is_instance(item, "shapely", "Geometry") for item in value)


def layer_of(name: str, shapes: Shapes, wants_lines: bool) -> Layer:
    """In its own coordinate system."""
    if isinstance(shapes, Layer):
        return shapes
    if is_path(shapes):
        return read_layer(shapes, wants_lines, {}, QUIETLY)
    if is_instance(shapes, "networkx", "Graph"):
        return Layer(edge_courses(shapes), crs=shapes.graph.get("crs"))
    if is_instance(shapes, "geospanner.network", "Network"):
        return Layer(
            [np.ascontiguousarray(line[:, :2]) for line in shapes.courses()], crs=shapes.crs
        )
    if not holds_shapes(shapes):
        problem = ValueError if np.size(shapes) == 0 else TypeError
        raise problem(f"{name} must hold Shapely geometries, or be a GeoSeries or GeoDataFrame")
    crs = shapes.crs if is_geopandas(shapes) else None
    is_frame = is_instance(shapes, "geopandas", "GeoDataFrame")
    return _shapely_layer(
        name, np.ravel(np.asarray(shapes.geometry if is_frame else shapes)), crs, wants_lines
    )


@dataclass(frozen=True)
class Placed:
    """The layers of a map, in the coordinates of the points."""

    avoid: Sequence[Sequence[Floats]]
    within: Sequence[Sequence[Floats]]
    lines: Sequence[Floats]
    notes: tuple[str, ...]


def placed(cloud: PointCloud, avoid: Shapes, within: Shapes, lines: Shapes, name: str) -> Placed:
    """`name` is that of the argument which gave the lines."""
    notes: list[str] = []

    def listed(name: str, shapes: Shapes, wants_lines: bool) -> list[dict[str, Any]]:
        if shapes is None:
            return []
        layer = layer_of(name, shapes, wants_lines)
        notes.extend(layer.notes)
        facts = dict(zip(("points", "blanks"), layer._others, strict=True))
        shapes = {"lines": layer.lines, "polygons": layer.polygons}
        return [facts | shapes | {"crs": crs_text(layer.crs), "name": name}]

    layers = (
        listed("avoid", avoid, False),
        listed("within", within, False),
        listed(name, lines, True),
    )
    if not any(layers):
        return Placed((), (), (), ())
    with wording_errors():
        obstacles, area, placed_lines, more = _core.place_map(cloud._scene(), *layers, converter())
    return Placed(obstacles, area, placed_lines, (*notes, *warn(more)))


def _shapely_layer(name: str, geometries: Any, crs: Any, wants_lines: bool) -> Layer:
    shapely = optional_module("shapely", name)
    parts, owners = shapely.get_parts(geometries, return_index=True)
    while (shapely.get_type_id(parts) > shapely.GeometryType.POLYGON).any():
        parts, within = shapely.get_parts(parts, return_index=True)
        owners = owners[within]
    is_filled = ~shapely.is_empty(parts)
    parts, owners = parts[is_filled], owners[is_filled]
    if len(parts) == 0:
        raise ValueError(f"{name} is empty")
    points, lines, polygons = (parts[shapely.get_dimensions(parts) == kind] for kind in range(3))
    if len(lines if wants_lines else polygons) == 0:
        wanted = "LineString" if wants_lines else "Polygon"
        raise TypeError(
            f"{name} takes {wanted}s, but geometry {owners[0]} has a {parts[0].geom_type}"
        )

    def positions(curves: Any) -> list[Floats]:
        ends = np.cumsum(shapely.get_num_coordinates(curves))
        return np.split(shapely.get_coordinates(curves), ends)[:-1]

    rings = [positions([polygon.exterior, *polygon.interiors]) for polygon in polygons]
    return Layer(
        positions(lines), rings, crs, (), (len(points), len(geometries) - len(set(owners)))
    )
