"""Points together with the map that their distances are measured on."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from geospanner import _core
from geospanner._arguments import crs_text, keywords_of, real
from geospanner._point_forms import cloud_of
from geospanner._points import PointCloud, cloud_from
from geospanner._proj import converter
from geospanner._running import QUIETLY
from geospanner._shapes import Layer, placed
from geospanner._types import Edges, Floats, How, Lines, Metric, Points, Shapes
from geospanner.messages import warn, wording_errors


@dataclass(eq=False)
class Space:
    cloud: PointCloud
    avoid: Sequence[Sequence[Floats]] = ()
    within: Sequence[Sequence[Floats]] = ()
    along: Sequence[Floats] = ()
    snap: float = 0
    #: Those of the layers.
    notes: tuple[str, ...] = ()
    #: So many of the last points are the ends and junctions of lines.
    junctions: int = 0
    _routed: _core.Scene | None = field(default=None, init=False)
    _is_examined: bool = field(default=False, init=False)

    @property
    def has_map(self) -> bool:
        return bool(self.avoid or self.within or self.along)

    def scene(self, how: How = QUIETLY) -> _core.Scene:
        """The libraries' form of it. Only one with a map is dear enough to be kept."""
        if not self.has_map:
            return self.cloud._scene()
        if self._routed is None:
            layers = self.avoid, self.within, self.along
            with wording_errors():
                self._routed = _core.on_map(self.cloud._scene(), *layers, self.snap, how)
            found = _core.notes_of(self._routed)
            if not self._is_examined:
                self.notes += warn(found)
            self._is_examined = True
        return self._routed

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_routed": None}


def space_of(
    points: Points,
    metric: Metric | None,
    avoid: Shapes = None,
    within: Shapes = None,
    along: Shapes = None,
    snap: float = 0,
) -> Space:
    cloud = cloud_of(points, metric)
    layers = placed(cloud, avoid, within, along, "along")
    return Space(cloud, layers.avoid, layers.within, layers.lines, real("snap", snap), layers.notes)


def no_points_for(lines: Layer, metric: Metric | None) -> PointCloud:
    """No points, in the coordinate system of lines that stand alone."""
    with wording_errors():
        found = _core.no_points_for(
            crs_text(lines.crs), keywords_of(metric=metric) | {"converter": converter()}
        )
    cloud = cloud_from(found)
    return cloud if found[1]["converted_from"] else replace(cloud, crs=lines.crs)


@dataclass(frozen=True)
class JoinedLines:
    #: The points, and then the ends and junctions of the lines.
    space: Space
    pieces: Edges
    courses: list[Floats]
    #: From each point to the nearest position on the lines.
    links: Edges
    #: The pieces, and then the links of the points that lie on the lines.
    built: Edges


def joined_from(found: Lines, points: PointCloud | None, notes: tuple[str, ...]) -> JoinedLines:
    """From the library's form, which has lost what Python knows of the `points`."""
    vertices, pieces, courses, links, built, doubts = found
    notes += warn(doubts)
    cloud = cloud_from(vertices, is_reader=True)
    if points is not None:
        # The junctions have no labels, so all vertices go by their numbers.
        cloud = replace(points, given=cloud.given, index=None)
    junctions = len(cloud) - (0 if points is None else len(points))
    return JoinedLines(
        Space(cloud, notes=notes, junctions=junctions), pieces, courses, links, built
    )


def join(space: Space, name: str, lines: Shapes, how: How) -> JoinedLines:
    if space.has_map:
        raise ValueError(
            f"{name} as lines does not go with avoid, within or along; give pairs of points"
        )
    layer = placed(space.cloud, None, None, lines, name)
    with wording_errors():
        found = _core.join_lines(space.scene(), layer.lines, space.snap, how)
    return joined_from(found, space.cloud, layer.notes)
