"""What the library says about your data: its errors, and its notes, which become warnings."""

import json
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from geospanner import _core


class DataError(ValueError):
    """A file or a table that cannot be read as it is. The message says what would settle it."""

    #: The keywords that the message names.
    options: tuple[str, ...] = ()


class DataWarning(UserWarning):
    """Something was left out, converted or inferred."""


#: Only `read_points` has these, among the functions that take points.
_OF_READER = {
    "columns",
    "crs",
    "decimal",
    "dims",
    "format",
    "id",
    "layer",
    "skip_invalid",
    "z_scale",
}
_OF_READER |= {"classes", "encoding", "header", "quotes", "separator"}


def _literal(name: str, value: str) -> str:
    if name == "columns":
        return json.dumps(value.split(","))
    if name == "classes":
        return str([int(item) for item in value.split(",")])
    if name in ("header", "quotes"):
        return str(value == "yes")
    if name == "decimal":
        return '","' if value == "comma" else '"."'
    return value if name in ("dims", "z_scale", "snap") else json.dumps(value, ensure_ascii=False)


def _keyword(name: str, value: str, is_reader: bool) -> str:
    if name == "read_graph" and not is_reader:
        return 'metric="precomputed"'
    if name == "unweighted":
        return "weight=None"
    if name in ("skip_invalid", "one_based"):
        text = f"{name}=True"
    else:
        text = f"{name}={_literal(name, value)}" if value else f"`{name}`"
    if is_reader or name not in _OF_READER:
        return text
    return f"read_points(..., {text if '=' in text else name + '=...'})"


def _worded(message: str, is_reader: bool) -> str:
    return _core.reword(message, lambda name, value: _keyword(name, value, is_reader))


@contextmanager
def wording_errors(is_reader: bool = False) -> Iterator[None]:
    """`is_reader` is whether the function that the user called has a reader's keywords."""
    try:
        yield
    except _core.Error as cause:
        names: list[str] = []

        def collect(name: str, _: str) -> str:
            names.append("weight" if name == "unweighted" else name)
            return name

        _core.reword(str(cause), collect)
        error = DataError(_worded(str(cause), is_reader))
        error.options = tuple(dict.fromkeys(names))
        raise error from None


def warn(notes: Iterable[str], is_reader: bool = False) -> tuple[str, ...]:
    """Warns of each, at the line that called this package, and returns them in Python's words."""
    worded = tuple(_worded(note, is_reader) for note in notes)
    level, frame = 1, sys._getframe()
    while frame.f_back is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    for note in worded:
        warnings.warn(note, DataWarning, stacklevel=level)
    return worded
