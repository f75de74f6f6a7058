"""Points, with all that is known of them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from geospanner import _core
from geospanner._arguments import crs_text
from geospanner._types import Cloud, Floats, Indices, Metric
from geospanner.messages import warn


@dataclass(frozen=True, eq=False, repr=False)
class PointCloud:
    """What `read_points` returns, and every function takes as its points."""

    #: See `points`.
    given: Floats
    metric: Metric
    #: The labels of the points: their ids, or a pandas index. None if they came with none.
    index: Any = None
    #: The coordinate system: a pyproj.CRS if it came as one, or else text that pyproj takes.
    crs: Any = None
    #: Brings the heights of `points` to the unit of x and y.
    height_scale: float = 1
    #: What was left out or inferred, and why.
    notes: tuple[str, ...] = ()
    #: What else the library knows of them, and wants back.
    _facts: Mapping[str, Any] | None = field(default=None)

    def __post_init__(self) -> None:
        self.given.flags.writeable = False

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self.__post_init__()

    def __len__(self) -> int:
        return len(self.given)

    def __repr__(self) -> str:
        count = len(self.numbers)
        of_all = f" of {len(self):,}" if count < len(self) else ""
        return f"<PointCloud of {count:,}{of_all} points in {self.given.shape[1]}-D, {self.metric}>"

    @property
    def points(self) -> Floats:
        """A row for each point of the source. That of one which was left out is NaN."""
        return self.given

    @property
    def numbers(self) -> Indices:
        """The rows that take part."""
        return np.flatnonzero(~np.isnan(self.given[:, 0]))

    @property
    def ids(self) -> Any:
        """The same as `index`."""
        return self.index

    @property
    def columns(self) -> tuple[str, ...]:
        """The names of the coordinates."""
        return tuple((self._facts or {}).get("columns", ()))

    @property
    def unit(self) -> str | None:
        """Of lengths, in the plural; None where it is not known."""
        unit = (self._facts or {}).get("unit")
        return "metres" if self.metric == "sphere" else None if unit is None else str(unit[0])

    def _scene(self) -> _core.Scene:
        measured = self.given if self.height_scale == 1 else self.given * [1, 1, self.height_scale]
        own = {"metric": self.metric, "crs": crs_text(self.crs)}
        return _core.straight(measured, {**(self._facts or {}), **own})

    def _id_texts(self) -> list[str]:
        """For files: the labels of the points that take part, unless those only count the rows."""
        if self.index is None:
            return []
        labels = list(self.index)
        if labels == list(range(len(labels))):
            return []
        return [str(labels[number]) for number in self.numbers.tolist()]


def cloud_from(found: Cloud, is_reader: bool = False) -> PointCloud:
    """From the library's form. Its notes become warnings."""
    rows, facts = found
    ids, notes = facts.pop("ids"), warn(facts.pop("notes"), is_reader)
    cloud = PointCloud(rows, facts["metric"], None, facts["crs"] or None, 1, notes, facts)
    if not ids:
        return cloud
    id_of = dict(zip(cloud.numbers.tolist(), ids, strict=True))
    return replace(cloud, index=[id_of.get(row, f"point {row}") for row in range(len(rows))])
