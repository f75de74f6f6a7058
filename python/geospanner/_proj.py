"""Conversions between coordinate systems by pyproj, for the library to use."""

import importlib.util
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeAlias

import numpy as np

from geospanner import _core
from geospanner._arguments import optional_module
from geospanner._types import Floats

#: None for equal systems, a text if there is no way, or else the way and whether it is a ballpark.
_Conversion: TypeAlias = tuple[Callable[[Floats], Floats], bool] | str | None


def converter() -> Callable[..., object] | None:
    """None where the library is to use its own PROJ."""
    # GeoPandas has loaded a PROJ already, and it should not meet a second.
    if "pyproj" in sys.modules:
        return _conversion
    is_needed = not _core.has_gis_module() and importlib.util.find_spec("pyproj") is not None
    return _conversion if is_needed else None


def _conversion(source: str, target: str) -> _Conversion:
    # The library calls from threads that Python did not start. Their Python state ends with each
    # call, and pyproj would go on using the context that it keeps there.
    thread = ThreadPoolExecutor(1)
    found = thread.submit(_find_conversion, source, target).result()
    if not isinstance(found, tuple):
        return found
    move, is_ballpark = found
    return lambda positions: thread.submit(move, positions).result(), is_ballpark


def _find_conversion(source: str, target: str) -> _Conversion:
    pyproj = optional_module("pyproj", "converting between coordinate systems")
    try:
        systems = [pyproj.CRS(text).to_2d() for text in (source, target)]
        if systems[0].equals(systems[1], ignore_axis_order=True):
            return None
        transformer = pyproj.Transformer.from_crs(*systems, always_xy=True)
    except pyproj.exceptions.ProjError as error:
        return f"there is no way from the one coordinate system to the other ({error})"
    try:
        pyproj.Transformer.from_crs(*systems, allow_ballpark=False)
        is_ballpark = False
    except pyproj.exceptions.ProjError:
        is_ballpark = True

    def move(positions: Floats) -> Floats:
        return np.column_stack(transformer.transform(*positions.T.tolist()))

    return move, is_ballpark
