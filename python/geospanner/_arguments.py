"""Checks of plain arguments, and the packages that are imported only when they are needed."""

import importlib
import math
import numbers
import operator
import sys
from typing import Any

import numpy as np

from geospanner._types import Edges, Indices


def optional_module(name: str, purpose: str) -> Any:
    try:
        return importlib.import_module(name)
    except ImportError as error:
        package = name.partition(".")[0]
        raise ImportError(f"{purpose} needs {package}: pip install {package}") from error


def is_instance(value: object, module: str, *classes: str) -> bool:
    """Imports nothing: a value of these classes could not exist without their module."""
    loaded = sys.modules.get(module)
    return loaded is not None and isinstance(value, tuple(getattr(loaded, c) for c in classes))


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


def pairs_of(name: str, values: Any) -> Indices:
    array = vertices_of(name, getattr(values, "edges", values))
    if array.size > 0 and (array.ndim != 2 or array.shape[1] != 2):
        raise ValueError(
            f"{name} must have two vertices in each row, but its shape is {array.shape}"
        )
    return array.reshape(-1, 2)


def unmeasured(name: str, values: Any) -> Edges:
    """For the functions that find the lengths themselves."""
    pairs = pairs_of(name, values)
    return pairs, np.zeros(len(pairs))
