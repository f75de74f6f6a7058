"""The program, the C++ library and Python give the same edges, notes and refusals.

Each seeded case is a file, and the same data as Python holds it. C++ speaks of options as the
library does, so its words are the pattern that the others' must match.
"""

import re
import subprocess
import warnings
from dataclasses import dataclass, field
from pathlib import Path

import geopandas
import laspy
import networkx
import numpy as np
import pandas
import pyproj
import pytest
import shapely
from conftest import PROGRAM

import geospanner

STRETCH = 1.4
SEEDS = range(3)
#: Round Helsinki: WGS 84, UTM, Finland's grid, and Europe's equal-area one.
SYSTEMS = [4326, 32635, 3067, 3035]


@dataclass
class Answer:
    edges: np.ndarray | None = None
    notes: list[str] = field(default_factory=list)
    refusal: str | None = None


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def written():
    edges = np.loadtxt("out.csv", delimiter=",", skiprows=1, usecols=(0, 1, 2), ndmin=2)
    Path("out.csv").unlink()
    return edges


def from_process(command, notes_of):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True)
    if done.returncode == 2:
        return Answer(refusal=done.stderr.strip().removeprefix("geospanner: "))
    assert done.returncode == 0, done.stderr
    return Answer(written(), notes_of(done.stdout))


def from_python(call):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            call().save("out.csv")
        except geospanner.DataError as error:
            return Answer(refusal=str(error))
    return Answer(
        written(), [str(one.message) for one in caught if one.category is geospanner.DataWarning]
    )


def pattern_of(message):
    """Any words will do for an option."""
    return ".+".join(map(re.escape, re.split(r"`[a-z_]+(?:=[^`]*)?`", message)))


def cause_of(refusal):
    """Without the place, which is a line in a file and a row in memory."""
    return refusal.split(": ", 1)[1]


def expect_one_answer(
    command, file, from_files, in_memory=None, layers=None, unsaid=(), exact=True
):
    """Returns it. `unsaid` begin the notes that data in memory has no cause for."""
    layers = layers or {}
    words = [word for pair in layers.items() for word in pair]
    flags = [f"--{name}={path}" for name, path in layers.items()]
    library = from_process(
        [PROGRAM.with_name("library_user"), command, file, "out.csv", STRETCH, *words],
        str.splitlines,
    )
    program = from_process(
        [PROGRAM, command, file, "-o", "out.csv", "-t", STRETCH, *flags],
        lambda summary: re.findall(r"^note +(.*)", summary, re.MULTILINE),
    )
    answers = [(program, ()), (from_python(from_files), ())]
    if in_memory is not None:
        answers.append((from_python(in_memory), unsaid))
    for answer, left_out in answers:
        assert (answer.refusal is None) == (library.refusal is None), (answer, library)
        if library.refusal is not None:
            assert re.fullmatch(pattern_of(cause_of(library.refusal)), cause_of(answer.refusal))
            continue
        np.testing.assert_array_equal(answer.edges[:, :2], library.edges[:, :2])
        # pyproj has a PROJ of its own.
        tolerance = 0 if exact or answer is program else 1e-7
        np.testing.assert_allclose(
            answer.edges[:, 2],
            library.edges[:, 2],
            rtol=tolerance,
            atol=0,
        )
        expected = [note for note in library.notes if not note.startswith(left_out)]
        assert len(answer.notes) == len(expected), (answer.notes, expected)
        for note, said in zip(expected, answer.notes, strict=True):
            assert re.fullmatch(pattern_of(note), said)
    return library


def places(seed, count=40):
    return np.random.default_rng(seed).uniform([24.9, 60.15], [25.0, 60.2], (count, 2))


def with_gap(values):
    return np.where(np.arange(len(values)) == 7, np.nan, values)


TABLES = {
    "degrees": (lambda x, y, n: {"longitude": x, "latitude": y}, "is sphere"),
    "latitude first": (
        lambda x, y, n: {"name": [f"t {i}" for i in n], "Lat": y, "Lng": x},
        "is sphere",
    ),
    "an id and a count": (
        lambda x, y, n: {"id": n, "x": 900 * x, "y": 900 * y, "people": n * n},
        "not used",
    ),
    "feet over metres": (
        lambda x, y, n: {"x (m)": 900 * x, "y (m)": 900 * y, "z (ft)": n / 3},
        "from feet",
    ),
    "no position": (
        lambda x, y, n: {"id": n, "lon": with_gap(x), "lat": with_gap(y)},
        "no position",
    ),
    "well-known text": (
        lambda x, y, n: {"id": n, "geom": shapely.to_wkt(shapely.points(x, y))},
        "well-known",
    ),
    "pairs": (
        lambda x, y, n: {"Location": [f"({b}, {a})" for a, b in zip(x, y, strict=True)]},
        "latitude first",
    ),
    "hemispheres": (lambda x, y, n: {"lat": y, "NS": "S", "lon": x, "EW": "W"}, "made of"),
    "unnamed degrees": (lambda x, y, n: {"a": x, "b": y}, "taken as a plane"),
    "half a position": (lambda x, y, n: {"x": x, "y": with_gap(y)}, "refused: .*`skip_invalid`"),
    "swapped": (lambda x, y, n: {"lat": x + 90, "lon": y}, "refused: .*within 90"),
    "two places a row": (
        lambda x, y, n: {"lat1": y, "lon1": x, "lat2": y, "lon2": x},
        "refused: .*`columns`",
    ),
    "two zones": (
        lambda x, y, n: {"easting": x, "northing": y, "utm_zone": 34 + n % 2},
        "refused: .*zones",
    ),
}


def expect_said(answer, words):
    said = f"refused: {answer.refusal}" if answer.refusal else "\n".join(answer.notes)
    assert re.search(words, said), said
    assert words.startswith("refused") or len(answer.edges) > 10


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", TABLES)
def test_tables(kind, seed):
    columns, words = TABLES[kind]
    table = pandas.DataFrame(columns(*places(seed).T, np.arange(40)))
    table.to_csv("t.csv", index=False, na_rep="NA")
    held = table.to_records(index=False) if seed == 1 else table
    answer = expect_one_answer(
        "build",
        "t.csv",
        lambda: geospanner.greedy_spanner(geospanner.read_points("t.csv"), STRETCH),
        lambda: geospanner.greedy_spanner(held, STRETCH),
    )
    expect_said(answer, words)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    ("change", "words"),
    [
        (
            lambda rows: np.where(np.arange(40)[:, None] % 9 == 0, np.nan, 900 * rows),
            "5 points with no position",
        ),
        (
            lambda rows: np.column_stack([with_gap(rows[:, 0]), rows[:, 1]]),
            "refused: .*others of the point",
        ),
        (lambda rows: rows * 1e200, "refused: .*beyond 1e150"),
        (lambda rows: np.linalg.norm(rows[:, None] - rows, axis=2), "table of distances"),
    ],
)
def test_arrays(change, words, seed):
    rows = change(places(seed))
    np.save("a.npy", rows)
    answer = expect_one_answer(
        "build",
        "a.npy",
        lambda: geospanner.greedy_spanner("a.npy", STRETCH),
        lambda: geospanner.greedy_spanner(rows, STRETCH),
    )
    expect_said(answer, words)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    ("crs", "words"), [("EPSG:26918+6360", "heights are converted"), ("EPSG:4326", "do not mix")]
)
def test_clouds(crs, words, seed):
    header = laspy.LasHeader(point_format=6, version="1.4")
    header.scales, header.offsets = np.full(3, 1e-5), np.zeros(3)
    header.add_crs(pyproj.CRS(crs))
    cloud = laspy.LasData(header)
    cloud.x, cloud.y, cloud.z = np.random.default_rng(seed).uniform(0, 50, (3, 60))
    cloud.withheld = np.arange(60) % 20 == seed
    cloud.write("c.laz")
    answer = expect_one_answer(
        "build",
        "c.laz",
        lambda: geospanner.greedy_spanner(geospanner.read_points("c.laz"), STRETCH),
    )
    expect_said(answer, words)
    expect_said(answer, "3 withheld points")


def layers_of(seed):
    corners = places(seed + 100, 5)
    streets = shapely.linestrings(np.stack([corners[:-1], corners[1:]], axis=1))
    return {
        "avoid": [
            *shapely.buffer(shapely.points(corners), 0.006, quad_segs=2),
            shapely.Point(corners[0]),
        ],
        "within": [shapely.box(24.91, 60.14, 25.01, 60.21), None],
        "along": [*streets, *shapely.reverse(streets)],
    }


@pytest.mark.parametrize("option", ["avoid", "within", "along"])
@pytest.mark.parametrize("of_points", SYSTEMS)
@pytest.mark.parametrize("of_layer", SYSTEMS)
def test_maps(option, of_points, of_layer):
    seed = of_points + 7 * of_layer
    towns = geopandas.GeoSeries([None, *shapely.points(places(seed, 25))], crs=4326).to_crs(
        of_points
    )
    layer = geopandas.GeoSeries(layers_of(seed)[option], crs=4326).to_crs(of_layer)
    towns.to_file("towns.gpkg", VERSION="1.2")
    layer.to_file("layer.gpkg", VERSION="1.2")

    def from_files():
        points = geospanner.read_points("towns.gpkg")
        shapes = geospanner.read_shapes("layer.gpkg", "lines" if option == "along" else "polygons")
        return geospanner.greedy_spanner(points, STRETCH, **{option: shapes})

    answer = expect_one_answer(
        "build",
        "towns.gpkg",
        from_files,
        lambda: geospanner.greedy_spanner(towns, STRETCH, **{option: layer}),
        {option: "layer.gpkg"},
        unsaid=("the metric is sphere",),
        exact=of_points == of_layer,
    )
    expect_said(answer, "no position" if of_points == of_layer else "converted from")


@pytest.mark.parametrize(
    ("layer", "words"),
    [
        (geopandas.GeoSeries([shapely.box(0, 0, 9, 9)], crs=32635), "refused: .*nowhere near"),
        (
            geopandas.GeoSeries([shapely.box(385e3, 667e4, 386e3, 668e4)], crs=4326),
            "refused: .*no longitude",
        ),
    ],
)
def test_maps_in_the_wrong_place(layer, words):
    towns = geopandas.GeoSeries(shapely.points(places(1)), crs=4326).to_crs(32635)
    towns.to_file("towns.gpkg", VERSION="1.2")
    layer.to_file("layer.gpkg", VERSION="1.2")
    answer = expect_one_answer(
        "build",
        "towns.gpkg",
        lambda: geospanner.greedy_spanner("towns.gpkg", STRETCH, avoid="layer.gpkg"),
        lambda: geospanner.greedy_spanner(towns, STRETCH, avoid=layer),
        {"avoid": "layer.gpkg"},
    )
    expect_said(answer, words)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    ("keys", "chosen"),
    [
        (["weight", "length"], "weight"),
        (["osmid", "speed_kph", "length", "travel_time"], "length"),
        (["way_id", "minutes"], "minutes"),
        (["way_id"], None),
        (["alpha", "beta"], "doubt"),
    ],
)
def test_graphs(keys, chosen, seed):
    random = np.random.default_rng(seed)
    graph = networkx.MultiGraph()
    graph.add_nodes_from(range(30))
    for u, v in random.integers(0, 30, (200, 2)).tolist():
        graph.add_edge(u, v, **{key: random.uniform(1, 9) for key in keys})
    networkx.write_graphml(graph, "g.graphml")
    answer = expect_one_answer(
        "sparsify",
        "g.graphml",
        lambda: geospanner.sparsify(geospanner.read_graph("g.graphml"), STRETCH),
    )
    held = from_python(lambda: geospanner.network_of(geospanner.sparsify(graph, STRETCH)))
    if chosen == "doubt":
        expect_said(answer, "refused: .*which is the weight")
        assert re.fullmatch(pattern_of(answer.refusal.split("; ")[1]), held.refusal.split("; ")[1])
        return
    np.testing.assert_array_equal(held.edges, answer.edges)
    lengths = {1} if chosen is None else {length for *_, length in graph.edges(data=chosen)}
    assert set(answer.edges[:, 2]) <= lengths
