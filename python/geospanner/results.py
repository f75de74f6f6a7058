"""What measurements return. All are plain values."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from numpy.typing import NDArray

from geospanner._types import Floats


@dataclass(frozen=True)
class Stretch:
    """The exact stretch of a network, and where it is reached."""

    #: Infinite if some pair has no path, and 1 if there is no pair.
    value: float
    worst_pair: tuple[int, int] | None
    #: A shortest path between the worst pair.
    path: tuple[int, ...]
    #: The same two by label, where the vertices have labels.
    worst_labels: tuple[Any, Any] | None = field(default=None, compare=False)
    path_labels: tuple[Any, ...] | None = field(default=None, compare=False)

    def __float__(self) -> float:
        return self.value


@dataclass(frozen=True)
class Check:
    """One of the guarantees of the greedy spanner. In `reason`, vertex 12 is written #12."""

    name: str
    status: Literal["pass", "fail", "not_applicable"]
    value: float | None
    bound: float | None
    reason: str
    #: Of a failure: the pair, the ends of the missing tree edge, or the short cycle.
    evidence: tuple[int, ...]


@dataclass(frozen=True, repr=False)
class Assessment:
    """The measures of a network, and its checks by name. It is true if it has passed."""

    edges: int
    weight: float
    mst_weight: float
    lightness: float
    max_degree: int
    stretch: Stretch | None
    checks: Mapping[str, Check]

    @property
    def passed(self) -> bool:
        """Whether no check failed."""
        return all(check.status != "fail" for check in self.checks.values())

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        stretch = "" if self.stretch is None else f", stretch {self.stretch.value:.7g}"
        head = (
            f"Assessment: {'passed' if self.passed else 'FAILED'}; {self.edges:,} edges{stretch}, "
            f"weight {self.weight:.7g} = {self.lightness:.4f} x MST"
        )
        checks = self.checks.values()
        rows = [f"  FAILED {c.name}: {c.reason}" for c in checks if c.status == "fail"]
        for status, verdict in (("pass", "passed"), ("not_applicable", "skipped")):
            if names := [c.name for c in checks if c.status == status]:
                rows.append(f"  {verdict}: {', '.join(names)}")
        return "\n".join([head, *rows])


class BudgetTrial(NamedTuple):
    """One spanner that was built to find the stretch for a budget. Kept edges are not counted."""

    stretch: float
    edges: int
    weight: float


class Route(NamedTuple):
    """A shortest path. Where there is none, it is empty and infinitely long."""

    distance: float
    #: Numbers, or labels if the ends were given by label.
    path: list[Any]


class DistanceField(NamedTuple):
    """Each vertex's distance to its nearest source, and that source; or else inf and -1."""

    distance: Floats
    #: If the sources were given by label, it holds labels, and None in place of -1.
    source: NDArray[Any]
