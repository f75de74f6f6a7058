"""Reading and saving, and the words of their errors."""

import re
import subprocess

import geopandas
import numpy as np
import pytest
import shapely
from conftest import CHECKOUT, PROGRAM

import geospanner

HELSINKI = CHECKOUT / "samples/helsinki"


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("extension", ["csv", "tsv", "wkt", "ply", "obj", "gal", "gwt", "geojson"])
@pytest.mark.parametrize(
    "layer", [{}, {"avoid": "buildings.csv"}, {"along": "streets.csv"}], ids=str
)
def test_save_writes_the_bytes_of_the_program(tmp_path, extension, layer):
    layer = {name: HELSINKI / file for name, file in layer.items()}
    stations = geospanner.read_points(HELSINKI / "stations.csv", id="name")
    network = geospanner.greedy_spanner(stations, 1.5, **layer)
    network.save(f"n.{extension}")
    saved = (tmp_path / f"n.{extension}").read_bytes()
    flags = [f"--{name}={path}" for name, path in layer.items()]
    command = [PROGRAM, "build", HELSINKI / "stations.csv", "-t1.5", "--id=name", *flags]
    subprocess.run([*command, "-q", "-o", f"n.{extension}"], check=True)
    assert saved == (tmp_path / f"n.{extension}").read_bytes()
    np.testing.assert_array_equal(
        geospanner.read_edges(f"n.{extension}", stations, **layer).lengths, network.lengths
    )


def test_lines_are_a_graph_a_map_and_a_network(program):
    streets, stations = geospanner.read_graph(HELSINKI / "streets.csv"), HELSINKI / "stations.csv"
    thin = geospanner.sparsify(streets, 2)
    np.testing.assert_array_equal(
        thin.lengths, program("sparsify", HELSINKI / "streets.csv", "-t2")[:, 2]
    )
    thin.save("thin.gpkg")
    assert geospanner.read_graph("thin.gpkg").weight == pytest.approx(thin.weight)
    for option in ("along", "keep"):
        rows = program("build", stations, f"--{option}", HELSINKI / "streets.csv")
        for form in (streets, geospanner.read_shapes(HELSINKI / "streets.csv", "lines")):
            network = geospanner.greedy_spanner(stations, **{option: form})
            assert network.weight == pytest.approx(rows[:, 2].sum(), rel=1e-9)
    built = geospanner.read_edges(HELSINKI / "streets.csv", stations)
    with pytest.raises(ValueError, match="measure_detour"):
        geospanner.verify(stations, built)
    assert geospanner.measure_detour(stations, streets).value > 1


def test_a_bent_edge_is_measured_along_its_line():
    mended = geospanner.greedy_spanner(
        None, 4, keep=shapely.LineString([(0, 0), (0, 4), (3, 4), (3, 0)])
    )
    assert geospanner.measure_stretch(mended, mended).value == pytest.approx(11 / 3)
    assert not geospanner.verify(mended.points, mended, 2).passed


@pytest.mark.parametrize("extension", ["csv", "mtx", "graphml", "gwt"])
@pytest.mark.parametrize("names", [["Ayr", "Ely", "Rye"], [1, 5, 9]])
def test_a_graph_keeps_its_names(tmp_path, extension, names):
    a, b, c = names
    (tmp_path / "g.csv").write_text(f"from,to,km,toll\n{a},{b},1,7\n{b},{c},2,7\n{a},{c},2.5,1\n")
    geospanner.sparsify(geospanner.read_graph("g.csv"), 1.5).save(f"thin.{extension}")
    assert geospanner.read_graph(f"thin.{extension}").route(a, c, by_label=True) == (3, names)
    for weight, distance in (("toll", 1), (None, 1), ("km", 2.5)):
        assert (
            geospanner.read_graph("g.csv", weight=weight).route(a, c, by_label=True).distance
            == distance
        )


@pytest.mark.parametrize(
    ("reader", "text", "expected"),
    [
        ("read_points", "1,5.5,7.5,2.5\n2,6.5,8.5,2.5\n3,900.5,9.5,3.5\n", [5.5, 7.5, 2.5]),
        ("read_points", "x,y,z\n1,2,3\n4,5,\n7,8,9\n", [1, 2]),
        ("read_points", "x;y\n1,234;2\n5,678;3\n", [1.234, 2]),
        ("read_points", "x,y\n1,2\n3,oops\n5,6\n", [1, 2]),
        ("read_graph", "a b {'p': 2, 'q': 3}\n", 2),
    ],
)
def test_the_first_advice_can_be_pasted(tmp_path, reader, text, expected):
    (tmp_path / "f.txt").write_text(text)
    read = getattr(geospanner, reader)
    with pytest.raises(geospanner.DataError, match=r"^f\.txt") as caught:
        read("f.txt")
    advice = re.search(r'(\w+)=(\[.*?]|".*?"|\w+)', str(caught.value))
    assert advice[1] == caught.value.options[0]
    found = eval(f"read('f.txt', {advice[0]})", {"read": read})
    assert (found.weight if reader == "read_graph" else found.points[0].tolist()) == expected


def test_what_a_reader_knows(tmp_path):
    (tmp_path / "t.csv").write_text("name,x,y,z (ft)\na,500000,0,0\nb,,,\nc,500003,0,10\n")
    cloud = geospanner.read_points("t.csv", id="name", crs=32633)
    assert (cloud.ids, cloud.crs, cloud.unit) == (["a", "point 1", "c"], "EPSG:32633", "metres")
    assert (cloud.numbers.tolist(), cloud.points[2, 2], len(cloud.notes)) == ([0, 2], 3.048, 2)
    assert repr(cloud) == "<PointCloud of 2 of 3 points in 3-D, euclidean>"
    network = geospanner.greedy_spanner(cloud)
    assert network.notes == cloud.notes
    assert network.to_geopandas().loc[0, ["u", "v"]].tolist() == ["a", "c"]
    with pytest.raises(geospanner.DataError, match="overwrite the input"):
        network.save("t.csv")
    with pytest.raises(FileNotFoundError):
        geospanner.read_points("absent.laz")
    with pytest.raises(TypeError, match="headings"):
        geospanner.read_points("t.csv", columns=[1, 2])


def test_heights_of_some_points_are_dropped_as_in_a_file():
    places = geopandas.GeoSeries([shapely.Point(0, 0), shapely.Point(), shapely.Point(3, 4, 9)])
    with pytest.warns(geospanner.DataWarning) as caught:
        assert geospanner.greedy_spanner(places).weight == 5
    assert "only some points have a height" in str(caught[0].message)


def test_reading_can_be_cancelled(tmp_path):
    np.savetxt(tmp_path / "p.txt", np.random.default_rng(1).random((1000, 2)))
    with pytest.raises(ZeroDivisionError):
        geospanner.read_points("p.txt", progress=lambda stage, fraction: 1 / 0)
