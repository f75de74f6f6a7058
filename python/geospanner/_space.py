"""Points together with the map that their distances are measured on."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from geospanner import _core
from geospanner._arguments import real, unmeasured
from geospanner._points import PointCloud, cloud_of, is_geopandas
from geospanner._running import QUIETLY
from geospanner._shapes import holds_shapes, lines_of, polygons_of
from geospanner._types import Edges, Floats, How, Metric, Points, Shapes


@dataclass(eq=False)
class Space:
    cloud: PointCloud
    avoid: Sequence[Sequence[Floats]] = ()
    within: Sequence[Sequence[Floats]] = ()
    along: Sequence[Floats] = ()
    snap: float = 0
    _ground: _core.Ground | None = field(default=None, init=False)

    @property
    def has_map(self) -> bool:
        return bool(self.avoid or self.within or self.along)

    def ground(self, how: How = QUIETLY) -> _core.Ground:
        """The libraries' form of it. Only one with a map is dear enough to be kept."""
        if self._ground is not None:
            return self._ground
        ground = _core.straight(self.cloud.measured(), self.cloud.metric)
        if self.has_map:
            snap = self.snap if self.along else 0
            self._ground = ground = _core.on_map(
                ground, self.avoid, self.within, self.along, snap, how
            )
        return ground

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_ground": None}


def space_of(
    points: Points,
    metric: Metric | None,
    avoid: Shapes = None,
    within: Shapes = None,
    along: Shapes = None,
    snap: float = 0,
) -> Space:
    cloud = cloud_of(points, metric)
    return Space(
        cloud,
        () if avoid is None else polygons_of("avoid", avoid, cloud.crs),
        () if within is None else polygons_of("within", within, cloud.crs),
        () if along is None else lines_of("along", along, cloud.crs),
        real("snap", snap),
    )


def no_points_for(lines: Shapes) -> Points:
    """No points, in the coordinate system of some lines."""
    return lines.geometry.iloc[:0] if is_geopandas(lines) else np.empty((0, 2))


@dataclass(frozen=True)
class JoinedLines:
    #: The points, and then the ends and junctions of the lines.
    space: Space
    pieces: Edges
    courses: list[Floats]
    #: From each point to the nearest position on the lines.
    links: Edges


def join(space: Space, name: str, lines: Shapes, how: How) -> JoinedLines:
    if space.has_map:
        raise ValueError(
            f"{name} as lines does not go with avoid, within or along; give pairs of points"
        )
    positions = lines_of(name, lines, space.cloud.crs)
    vertices, pieces, courses, links = _core.join_lines(space.ground(), positions, space.snap, how)
    # The junctions have no labels, so all vertices go by their numbers.
    return JoinedLines(
        Space(replace(space.cloud, given=vertices, index=None)), pieces, courses, links
    )


def with_kept(space: Space, keep: Any, how: How) -> tuple[Space, Edges, JoinedLines | None]:
    """The space, which lines add their junctions to, the edges of `keep`, and any such lines."""
    if not holds_shapes(keep):
        return space, unmeasured("keep", () if keep is None else keep), None
    lines = join(space, "keep", keep, how)
    return lines.space, lines.pieces, lines
