"""The vertices of a call, and how numbers and labels from elsewhere find them."""

import numbers
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from geospanner._arguments import crs_text, vertices_of
from geospanner._points import PointCloud
from geospanner._types import Indices
from geospanner.messages import warn
from geospanner.results import Assessment, Stretch

_SHARED = -1


@dataclass(frozen=True, eq=False)
class Vertices:
    count: int
    #: None if they go by number alone.
    labels: Any = None
    cloud: PointCloud | None = None
    #: Whether a whole number is a label too, as the nodes of NetworkX are.
    by_label: bool = False

    @cached_property
    def _listed(self) -> list[Any]:
        return list(range(self.count) if self.labels is None else self.labels)

    @cached_property
    def _number_of(self) -> dict[Any, int]:
        number_of: dict[Any, int] = {}
        for number, label in enumerate(self._listed):
            number_of[label] = _SHARED if label in number_of else number
        return number_of

    @cached_property
    def _has_no_number_as_label(self) -> bool:
        return not any(_is_number(label) and 0 <= label < self.count for label in self._listed)

    def are_labels(self, given: Any) -> bool:
        """Whole numbers are those of vertices, unless they are labels that cannot be mistaken."""
        if self.labels is None or len(given) == 0:
            return False
        is_numeric = isinstance(given, np.ndarray) and given.dtype.kind in "iuf"
        if self.by_label or not (is_numeric or all(map(_is_number, given))):
            return True
        return self._has_no_number_as_label and all(item in self._number_of for item in given)

    def find(self, name: str, given: Any) -> Indices:
        """The numbers of a flat sequence of numbers or labels."""
        return self.labelled(name, given) if self.are_labels(given) else vertices_of(name, given)

    def labelled(self, name: str, labels: Any) -> Indices:
        try:
            found = np.array([self._number_of[label] for label in labels], dtype=np.int64)
        except KeyError as error:
            kind = "node of the graph" if self.by_label else "label of a vertex"
            raise ValueError(f"{name} holds {error}, which is no {kind}") from None
        if (found == _SHARED).any():
            label = labels[int(np.argmin(found))]
            raise ValueError(
                f"{name} holds {label!r}, which several points share; use reset_index() first"
            )
        return found

    def labels_of(self, numbers: Any) -> list[Any]:
        """None for -1."""
        return [None if number < 0 else self._listed[number] for number in numbers]

    def match(self, name: str, other: "Vertices", ends: Indices) -> Indices:
        """The numbers here of the `ends` of edges between other vertices."""
        if other.labels is None or self._are_the_same_as(other):
            self._note_moved(name, other, ends, ends)
            return ends
        used, places = np.unique(ends, return_inverse=True)
        labels = other.labels_of(used.tolist())
        if self.labels is not None and all(label in self._number_of for label in labels):
            found = self.labelled(name, labels)
        elif other.by_label and not self.by_label and all(map(_is_number, labels)):
            found = vertices_of(name, labels)
        elif (
            other.count == self.count and not other.by_label and self._shares_no_label_with(labels)
        ):
            found = used
        elif self.labels is None:
            raise ValueError(
                f"{name} has {other.count:,} vertices with labels, "
                f"but the {self.count:,} here have none to match them by"
            )
        else:
            found = self.labelled(name, labels)
        self._note_moved(name, other, found, used)
        return found[places].reshape(ends.shape)

    def with_labels(self, stretch: Stretch) -> Stretch:
        """A path may pass junctions of lines, which keep their numbers."""
        if self.labels is None or stretch.worst_pair is None:
            return stretch
        u, v, *path = (
            self._listed[v] if v < self.count else v for v in stretch.worst_pair + stretch.path
        )
        return replace(stretch, worst_labels=(u, v), path_labels=tuple(path))

    def assessed(self, assessment: Assessment) -> Assessment:
        stretch = assessment.stretch
        return (
            assessment
            if stretch is None
            else replace(assessment, stretch=self.with_labels(stretch))
        )

    def _are_the_same_as(self, other: "Vertices") -> bool:
        if other.count != self.count:
            return False
        if (
            self.cloud is not None
            and other.cloud is not None
            and same_places(self.cloud, other.cloud)
        ):
            return True
        return self.labels is not None and self._listed == other._listed

    def _shares_no_label_with(self, labels: list[Any]) -> bool:
        return self.labels is None or not any(label in self._number_of for label in labels)

    def _note_moved(self, name: str, other: "Vertices", here: Indices, there: Indices) -> None:
        """Labels that only count rows match whatever the rows hold."""
        if self.cloud is None or other.cloud is None or self.cloud is other.cloud:
            return
        if crs_text(self.cloud.crs) != crs_text(other.cloud.crs) or (here >= self.count).any():
            return
        axes = min(self.cloud.given.shape[1], other.cloud.given.shape[1])
        if not np.allclose(self.cloud.given[here, :axes], other.cloud.given[there, :axes], 1e-7, 0):
            warn([f"the vertices of {name} lie elsewhere than these points; are the labels right?"])


def same_places(one: PointCloud, other: PointCloud) -> bool:
    return one is other or np.array_equal(one.given, other.given, equal_nan=True)


def _is_number(value: object) -> bool:
    return isinstance(value, numbers.Real)
