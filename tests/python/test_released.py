"""The names that 0.2.0 released, and the files that releases wrote. Change nothing in them."""

import dataclasses
import inspect
import shlex

import pytest
from conftest import CHECKOUT

import geospanner

RELEASED = CHECKOUT / "tests/data/released"
NAMES = [line.split() for line in (RELEASED / "0.2/python.txt").read_text().splitlines()]
READS = [
    (folder, *row.split("\t"))
    for folder in (RELEASED, RELEASED / "0.2")
    for row in (folder / "reads.tsv").read_text().splitlines()[1:]
    if row.startswith("verify")
]


@pytest.mark.parametrize("words", NAMES, ids=lambda words: words[0])
def test_each_name_is_there_with_its_arguments_in_order(words):
    (*owner, name), arguments = words[0].split("."), words[1:]
    holder = getattr(geospanner, owner[0]) if owner else geospanner
    fields = dataclasses.fields(holder) if dataclasses.is_dataclass(holder) else ()
    assert hasattr(holder, name) or name in [field.name for field in fields]
    if not arguments:
        return
    today = inspect.signature(getattr(holder, name)).parameters
    names = [key for key in today if key != "self"]
    assert names[: len(arguments)] == arguments
    assert all(today[key].default is not inspect.Parameter.empty for key in names[len(arguments) :])


@pytest.mark.parametrize(("folder", "command", "count"), READS)
def test_each_edge_list_opens_whole(folder, command, count, monkeypatch):
    monkeypatch.chdir(folder)
    _, points, edges, *rest = shlex.split(command.replace(" --greedy", ""))
    flags = {name.lstrip("-"): value for name, value in zip(rest[::2], rest[1::2], strict=True)}
    cloud = geospanner.read_points(points, id=flags.pop("id", None))
    stretch, longest = float(flags.pop("t")), float(flags.pop("max-length", "inf"))
    network = geospanner.read_edges(edges, cloud, **flags)
    assert len(network.edges) == int(count)
    assert geospanner.verify(cloud, network, stretch, max_length=longest, **flags).passed
