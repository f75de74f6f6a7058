"""Checks of plain arguments, and the packages that are imported only when they are needed."""

import importlib
import math
import numbers
import operator
import os
import string
import sys
from collections.abc import Callable
from typing import Any

import numpy as np

from geospanner._types import Indices


def optional_module(name: str, purpose: str) -> Any:
    try:
        return importlib.import_module(name)
    except ImportError as error:
        package = name.partition(".")[0]
        raise ImportError(f"{purpose} needs {package}: pip install {package}") from error


def is_instance(value: object, module: str, *classes: str) -> bool:
    """Imports nothing: a value of these classes could not exist without their module."""
    loaded = sys.modules.get(module)
    # An older release may lack one, as SciPy 1.10 lacks sparray.
    return any(isinstance(value, getattr(loaded, name, ())) for name in classes)


def is_path(value: object) -> bool:
    return isinstance(value, str | os.PathLike)


def input_path(path: Any) -> bytes:
    """Raises FileNotFoundError and its kin, as `open` does."""
    if os.fspath(path) != "-":
        os.stat(path)
    return os.fsencode(path)


def real(name: str, value: Any) -> float:
    if not isinstance(value, numbers.Real):
        raise TypeError(f"{name} must be a number, not {value!r}")
    return float(value)


def real_or_none(name: str, value: Any) -> float | None:
    return None if value is None else real(name, value)


def longest(max_length: Any) -> float:
    return math.inf if max_length is None else real("max_length", max_length)


def whole(name: str, value: Any, most: int = 2**31 - 1) -> int:
    if not isinstance(value, numbers.Integral):
        raise TypeError(f"{name} must be a whole number, not {value!r}")
    number = operator.index(value)
    if not 0 <= number <= most:
        raise ValueError(f"{name} must be from 0 to {most:,}, not {number}")
    return number


def vertices_of(name: str, values: Any) -> Indices:
    """Whole numbers may come as floats, as they do from numpy.loadtxt."""
    array = np.asarray(values if hasattr(values, "shape") or np.isscalar(values) else list(values))
    if array.dtype.kind not in "iuf":
        raise TypeError(
            f"{name} must hold the numbers of vertices, not values of type {array.dtype}"
        )
    unfit = ~((array >= 0) & (array < 2**31) & (array == np.trunc(array)))
    if unfit.any():
        raise ValueError(
            f"{name} holds {array[unfit][0]}, but vertices are numbered 0, 1, 2 and so on"
        )
    return np.ascontiguousarray(array, dtype=np.int64)


def ends_of(name: str, pairs: Any) -> Any:
    """The two numbers or labels of each pair, in one flat sequence."""
    problem = f"{name} must have two vertices in each row"
    if hasattr(pairs, "shape"):
        array = np.asarray(pairs)
        if array.size > 0 and (array.ndim != 2 or array.shape[1] != 2):
            raise ValueError(f"{problem}, but its shape is {array.shape}")
        return array.ravel()
    if is_path(pairs):
        raise TypeError(f"{problem}; `read_edges` reads them from a file")
    try:
        return [end for u, v in pairs for end in (u, v)]
    except (TypeError, ValueError):
        raise ValueError(problem) from None


def crs_text(crs: Any) -> str:
    """A pyproj.CRS, or a name or a code of one, as the library takes it."""
    if isinstance(crs, numbers.Integral):
        return f"EPSG:{crs}"
    return "" if crs is None else crs.to_wkt() if hasattr(crs, "to_wkt") else str(crs)


def keywords_of(**given: Any) -> dict[str, Any]:
    """Those of a reader that are set, in the types that the library takes."""
    checks: dict[str, Callable[[str, Any], object]] = {
        "classes": lambda name, value: [whole(name, item) for item in np.ravel(value)],
        "columns": _headings,
        "crs": lambda name, value: crs_text(value),
        "decimal": lambda name, value: _character(name, value, ".,"),
        "dims": whole,
        "separator": lambda name, value: _character(name, value, ";" + string.punctuation + " \t"),
        "snap": real,
        "z_scale": real,
    }
    for name in ("header", "one_based", "quotes", "skip_invalid", "unweighted"):
        checks[name] = _truth
    return {
        name: checks.get(name, _name)(name, value)
        for name, value in given.items()
        if value is not None
    }


def _name(name: str, value: Any) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{name} must be a name, not {value!r}")
    return value


def _truth(name: str, value: Any) -> bool:
    # To pandas, header=0 is the first row.
    if not isinstance(value, bool | np.bool_):
        raise TypeError(f"{name} must be True or False, not {value!r}")
    return bool(value)


def _character(name: str, value: Any, choices: str) -> str:
    if len(_name(name, value)) != 1 or value not in choices or value == '"':
        raise ValueError(f"{name} must be one character such as {choices[0]!r}, not {value!r}")
    return str(value)


def _headings(name: str, value: Any) -> list[str]:
    headings = [value] if isinstance(value, str) else list(value)
    if not all(isinstance(heading, str) for heading in headings):
        raise TypeError(
            f'{name} takes headings, or "1" for the first column and so on; not {value!r}'
        )
    return headings
