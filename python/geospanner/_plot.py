"""A network drawn by Matplotlib."""

from typing import TYPE_CHECKING, Any

import numpy as np

from geospanner._arguments import optional_module
from geospanner._types import Floats

if TYPE_CHECKING:
    from geospanner._space import Space
    from geospanner.network import Network


def _flat(positions: Floats) -> Floats:
    return positions[:, :2] if positions.shape[1] > 1 else np.pad(positions, ((0, 0), (0, 1)))


def _wound(ring: Floats, sign: int) -> Floats:
    """Matplotlib leaves a hole open only if it runs against its outer ring."""
    x, y = (ring - ring[0]).T
    return ring if sign * (x @ np.roll(y, -1) - y @ np.roll(x, -1)) > 0 else ring[::-1]


def _plot_map(space: "Space", ax: Any) -> None:
    collections = optional_module("matplotlib.collections", "plot")
    path = optional_module("matplotlib.path", "plot").Path
    for polygons, colour in ((space.within, "0.93"), (space.avoid, "0.75")):
        outlines = [
            path.make_compound_path(
                *(path(_wound(ring, -1 if i else 1), closed=True) for i, ring in enumerate(rings))
            )
            for rings in polygons
        ]
        ax.add_collection(collections.PathCollection(outlines, color=colour), autolim=False)
    ax.add_collection(collections.LineCollection(space.along, color="0.8"), autolim=False)


def plot(network: "Network", ax: Any, style: dict[str, Any]) -> Any:
    collections = optional_module("matplotlib.collections", "plot")
    space = network._located()
    if ax is None:
        ax = optional_module("matplotlib.pyplot", "plot").subplots()[1]
    if space.has_map:
        _plot_map(space, ax)
    points = _flat(network.points)
    size = float(np.clip(30 / np.sqrt(len(points) + 1), 0.2, 3))
    lines = collections.LineCollection(
        [_flat(course) for course in network.courses()], linewidth=size / 2
    )
    if network.kept is not None:
        lines.set_color(np.where(network.kept, "C0", "C1"))
    lines.set(**style)
    ax.add_collection(lines)
    ax.plot(*points.T, "k.", markersize=2 * size)
    is_globe = network.metric == "sphere" and len(space.cloud.numbers) > 0
    ax.set_aspect(1 / max(np.cos(np.radians(np.nanmean(points[:, 1]))), 0.2) if is_globe else 1)
    return ax
