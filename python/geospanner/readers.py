"""Files, read by the library that the program reads them with.

The keywords are the program's flags. A fault raises DataError, and each note is a DataWarning.
These settle what a text file leaves open, and are found from the file by default:

    encoding: The code page of text that is not Unicode, as in "cp1251".
    separator: One character; " " stands for any run of blanks.
    decimal: "." or ",".
    header: Whether the first row names the columns.
    quotes: Whether a double quote encloses a field, or is only text.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Literal

import numpy as np

from geospanner import _core
from geospanner._arguments import input_path, keywords_of
from geospanner._point_forms import read_cloud
from geospanner._points import PointCloud, cloud_from
from geospanner._running import running
from geospanner._shapes import Layer, read_layer
from geospanner._space import joined_from, space_of
from geospanner._types import Metric, Path, Points, Progress, Shapes
from geospanner.messages import warn, wording_errors
from geospanner.network import Network, network_in_order, network_of_lines, network_on, places_of


def read_points(
    source: Path | Sequence[Path] | Points,
    *,
    columns: Sequence[str] | None = None,
    id: str | None = None,
    metric: Metric | None = None,
    crs: Any = None,
    dims: int | None = None,
    classes: Sequence[int] | None = None,
    z_scale: float | None = None,
    skip_invalid: bool = False,
    format: str | None = None,
    layer: str | None = None,
    encoding: str | None = None,
    separator: str | None = None,
    decimal: str | None = None,
    header: bool | None = None,
    quotes: bool | None = None,
    threads: int | None = None,
    progress: Progress = False,
) -> PointCloud:
    """The points of a table, a point cloud or a GIS file, of several tiles, or of data in memory.

    Args:
        columns: The coordinates, by heading, or as "1" for the first column and so on.
        id: The column or field that labels each point.
        metric: By default "sphere" for longitude and latitude, and otherwise "euclidean".
        crs: Overrules the file: an EPSG code, or anything else that PROJ takes.
        dims: Only so many coordinates are used.
        classes: Only these classes of LAS take part; 2 is ground.
        z_scale: Multiplies the heights, whatever the file says of their unit.
        skip_invalid: Leaves out points that are half filled or not numbers.
        format: Where neither the name nor the content tells.
        layer: Of a GIS file.
    """
    keywords = keywords_of(
        columns=columns,
        id=id,
        metric=metric,
        crs=crs,
        dims=dims,
        classes=classes,
        z_scale=z_scale,
        skip_invalid=skip_invalid,
        format=format,
        layer=layer,
    ) | keywords_of(
        encoding=encoding, separator=separator, decimal=decimal, header=header, quotes=quotes
    )
    with running(threads, progress) as how:
        return read_cloud(source, keywords, how, is_reader=True)


def read_shapes(
    path: Path,
    kind: Literal["lines", "polygons"],
    *,
    format: str | None = None,
    layer: str | None = None,
    encoding: str | None = None,
    progress: Progress = False,
) -> Layer:
    """The lines or the polygons of a GIS file, or of a table with well-known text."""
    if kind not in ("lines", "polygons"):
        raise ValueError(f"kind must be 'lines' or 'polygons', not {kind!r}")
    with running(None, progress) as how:
        return read_layer(
            path, kind == "lines", keywords_of(format=format, layer=layer, encoding=encoding), how
        )


def read_graph(
    path: Path,
    *,
    weight: str | None = "weight",
    columns: Sequence[str] | None = None,
    format: str | None = None,
    snap: float | None = None,
    metric: Metric | None = None,
    crs: Any = None,
    layer: str | None = None,
    encoding: str | None = None,
    separator: str | None = None,
    decimal: str | None = None,
    header: bool | None = None,
    quotes: bool | None = None,
    threads: int | None = None,
    progress: Progress = False,
) -> Network:
    """A graph in any format of `geospanner sparsify`. Its labels are the file's names or numbers.

    Args:
        weight: The column or attribute that holds the lengths. By default the file shows which it
            is, and None gives every edge length 1.
        columns: In an edge list: the two ends, and perhaps the weight.
        snap: For a layer of lines, as are `metric`, `crs` and `layer`.
    """
    keywords = keywords_of(
        weight=None if weight == "weight" else weight,
        unweighted=weight is None,
        columns=columns,
        format=format,
        snap=snap,
        metric=metric,
        crs=crs,
        layer=layer,
    ) | keywords_of(
        encoding=encoding, separator=separator, decimal=decimal, header=header, quotes=quotes
    )
    with running(threads, progress) as how, wording_errors(is_reader=True):
        names, edges, notes, lines = _core.read_graph(input_path(path), keywords, how)
    if lines is not None:
        return network_of_lines(joined_from(lines, None, warn(notes, is_reader=True)))
    return replace(network_in_order(edges, len(names), names), _notes=warn(notes, is_reader=True))


def read_edges(
    path: Path,
    points: Points,
    *,
    one_based: bool = False,
    metric: Metric | None = None,
    avoid: Shapes = None,
    within: Shapes = None,
    along: Shapes = None,
    snap: float = 0,
    encoding: str | None = None,
    separator: str | None = None,
    decimal: str | None = None,
    header: bool | None = None,
    quotes: bool | None = None,
    threads: int | None = None,
    progress: Progress = False,
) -> Network:
    """A network on the points, in any form that `geospanner verify` reads.

    Lengths come from the points, or from their routes on the map. `one_based` says that a table
    numbers the points from 1.
    """
    space = space_of(points, metric, avoid, within, along, snap)
    cloud = space.cloud
    keywords = keywords_of(one_based=one_based, snap=snap)
    keywords |= keywords_of(
        encoding=encoding, separator=separator, decimal=decimal, header=header, quotes=quotes
    )
    with running(threads, progress) as how, wording_errors(is_reader=True):
        more, edges, kept_edges, notes, lines = _core.read_edges(
            input_path(path), space.scene(how), cloud._id_texts(), keywords, how
        )
    if lines is not None:
        return network_of_lines(joined_from(lines, cloud, warn(notes, is_reader=True)))
    if more is not None:
        space = replace(space, cloud=replace(cloud_from(more), crs=cloud.crs))
    kept = np.isin(np.arange(len(edges[1])), places_of(kept_edges, edges))
    return replace(
        network_on(space, edges),
        kept=kept if kept.any() else None,
        _notes=warn(notes, is_reader=True),
    )
