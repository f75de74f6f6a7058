"""The forms that points and graphs come in, and bad arguments."""

import subprocess
import sys
from decimal import Decimal

import geopandas
import networkx
import numpy as np
import pandas
import pytest
import scipy.sparse
import shapely

import geospanner

SQUARE = np.array([[0, 0], [4, 0], [4, 3], [0, 3], [2, 7]])


@pytest.mark.parametrize(
    "form",
    [
        SQUARE.tolist(),
        tuple(map(tuple, SQUARE)),
        *(SQUARE.astype(kind) for kind in ("u1", "i4", "f2", "f4", ">f8", "g", "O")),
        np.asfortranarray(SQUARE),
        np.repeat(SQUARE.astype(float), 2, axis=1)[:, ::2],
        SQUARE[::-1].astype(float)[::-1],
        memoryview(SQUARE.astype(float)),
        [[Decimal(int(x)) for x in row] for row in SQUARE],
        pandas.DataFrame(SQUARE),
        list(shapely.points(SQUARE)),
        shapely.MultiPoint(SQUARE),
        geopandas.GeoDataFrame(geometry=shapely.points(SQUARE)),
    ],
)
def test_points_of_any_type_and_layout(form):
    network = geospanner.greedy_spanner(form, 1.5)
    assert network.edges.tolist() == [[0, 3], [1, 2], [0, 1], [2, 3], [2, 4], [3, 4]]
    assert network.lengths[:4].tolist() == [3, 3, 4, 4]


@pytest.mark.parametrize(("given", "count"), [([], 0), (np.empty((0, 3)), 0), ([[1, 2]], 1)])
def test_too_few_points_for_an_edge(given, count):
    network = geospanner.greedy_spanner(given)
    assert (network.edges.shape, network.lengths.shape) == ((0, 2), (0,))
    assert network.to_scipy().shape == (count, count)
    assert len(network.to_networkx()) == count
    assert len(network.to_geopandas()) == 0
    assert geospanner.verify(given, network, 2).passed


def test_the_coordinate_system_picks_the_metric_and_the_unit_of_heights():
    def length(crs, **options):
        places = geopandas.GeoSeries(shapely.points([[0, 0, 0], [0, 3, 4]]), crs=crs)
        return geospanner.greedy_spanner(places, **options).weight

    assert length(4326) == pytest.approx(3 * 111_195.08)
    assert length(4326, metric="euclidean") == 3
    assert length(32633) == 5
    assert length("EPSG:26918+6360") == pytest.approx(np.hypot(3, 4 * 1200 / 3937))


def test_layers_are_brought_to_the_system_of_the_points():
    places = geopandas.GeoSeries(shapely.points([[500_000, 0], [502_000, 0]]), crs=32633)
    wall = geopandas.GeoSeries([shapely.box(501_000, -1000, 501_000.001, 5000)], crs=32633)
    network = geospanner.greedy_spanner(places, avoid=wall.to_crs(4326))
    assert network.weight == pytest.approx(2000 * np.sqrt(2), abs=0.01)


def named(geometries):
    return geopandas.GeoSeries(geometries, index=["Ayr", "Wick"])


@pytest.mark.parametrize(
    ("given", "options", "error", "message"),
    [
        ([[0, 0], [1, np.nan]], {}, ValueError, "point 1"),
        ([[0, 0], [1e200, 0]], {}, ValueError, "point 1"),
        ([[0, 0], [0, 0], [1]], {}, ValueError, "point 2 has 1 coordinates"),
        ([[0, 0], [1, None]], {}, TypeError, "point 1 holds None"),
        (np.ma.masked_equal([[0, 0], [1, -9]], -9), {}, ValueError, "point 1"),
        ([[0, 0], [0, 91]], {"metric": "sphere"}, ValueError, "point 1"),
        (named([shapely.Point(0, 0), shapely.box(0, 0, 1, 1)]), {}, TypeError, "Wick.*Polygon"),
        ([["a", "b"]], {}, TypeError, "real numbers"),
        (SQUARE * 1j, {}, TypeError, "real numbers"),
        (None, {}, TypeError, "NoneType"),
        (np.zeros((2, 2, 2)), {}, ValueError, "shape"),
        (np.zeros((2, 0)), {}, ValueError, "dimension|coordinate"),
        (SQUARE, {"stretch": 0.5}, ValueError, "at least 1"),
        (SQUARE, {"stretch": np.nan}, ValueError, "at least 1"),
        (SQUARE, {"stretch": "2"}, TypeError, "stretch must be a number"),
        (SQUARE, {"max_length": -1}, ValueError, "at least 0"),
        (SQUARE, {"metric": "cosine"}, ValueError, "choose from euclidean"),
        (SQUARE, {"base": "wspd"}, ValueError, "choose from complete"),
        (SQUARE, {"cones": 8}, ValueError, "no cones"),
        (SQUARE, {"threads": -1}, ValueError, "threads"),
        (SQUARE, {"keep": [[0, 5]]}, ValueError, "vertex 5"),
        (SQUARE, {"keep": [[0, -1]]}, ValueError, "-1"),
        (SQUARE, {"keep": [[0, 1.5]]}, ValueError, "1.5"),
        (SQUARE, {"keep": [0, 1, 2]}, ValueError, "two vertices"),
        (SQUARE, {"avoid": []}, ValueError, "avoid"),
        (SQUARE, {"within": shapely.Polygon()}, ValueError, "within is empty"),
        (SQUARE, {"avoid": shapely.LineString(SQUARE)}, TypeError, "geometry 0 has a LineString"),
        (SQUARE, {"along": SQUARE}, TypeError, "Shapely"),
        (SQUARE, {"avoid": shapely.box(1, 1, 2, 2), "base": "yao"}, ValueError, "base"),
        (np.random.default_rng(1).random((100_000, 3)), {"stretch": 1}, ValueError, "more than"),
    ],
)
def test_bad_arguments(given, options, error, message):
    with pytest.raises(error, match=message):
        geospanner.greedy_spanner(given, **options)


def test_a_networkx_graph_keeps_its_kind_and_attributes():
    graph = networkx.MultiGraph(name="roads")
    graph.add_node("alone", height=3)
    graph.add_edges_from([("a", "b", "slow", {"km": 9}), ("a", "b", "fast", {"km": 1})])
    graph.add_edges_from([("b", "c", {"km": 1, "toll": True}), ("a", "c", {"km": 1.5})])
    thin = geospanner.sparsify(graph, 2, weight="km")
    assert type(thin) is networkx.MultiGraph
    assert (thin.name, thin.nodes["alone"]) == ("roads", {"height": 3})
    assert list(thin.edges(keys=True, data=True)) == [
        ("a", "b", "fast", {"km": 1}),
        ("b", "c", 0, {"km": 1, "toll": True}),
    ]
    assert geospanner.verify_graph(graph, thin, weight="km").stretch.value == pytest.approx(4 / 3)
    assert not geospanner.verify_graph(graph, [("a", "b")], 2, weight="km")
    assert geospanner.network_of(graph, weight="km").route(1, 3) == (1.5, [1, 3])
    among = geospanner.greedy_spanner_among(graph, ["c", "a"], weight="km")
    assert list(among.to_networkx().edges(data="weight")) == [("c", "a", 1.5)]
    assert (
        geospanner.measure_stretch_among(graph, "cab", [(0, 2), (1, 2)], weight="km").value
        == 2 / 1.5
    )


@pytest.mark.parametrize(
    "kind", [scipy.sparse.csr_array, scipy.sparse.coo_matrix, scipy.sparse.lil_array]
)
@pytest.mark.parametrize("part", [np.asarray, np.triu])
def test_a_matrix_keeps_its_kind(kind, part):
    matrix = kind(part([[0, 2, 3], [2, 0, 2], [3, 2, 0]]))
    thin = geospanner.sparsify(matrix, 1.5)
    assert (type(thin), thin.dtype) == (kind, matrix.dtype)
    np.testing.assert_array_equal(thin.toarray(), part([[0, 2, 0], [2, 0, 2], [0, 2, 0]]))
    assert geospanner.verify_graph(matrix, thin, 1.5, greedy=True).passed


@pytest.mark.parametrize(
    ("graph", "error", "message"),
    [
        (networkx.Graph([(0, 1, {"weight": 2}), (1, 2)]), ValueError, r"\(1, 2\) has None"),
        (networkx.Graph([("a", "b", {"weight": -1})]), ValueError, r"\('a', 'b'\) has -1"),
        (scipy.sparse.csr_array([[0, 1], [2, 0]]), ValueError, "differ"),
        (scipy.sparse.csr_array([[0, 1, 2]]), ValueError, "square"),
        (scipy.sparse.csr_array([[0, -1], [0, 0]]), ValueError, "0-1"),
        (SQUARE, TypeError, "ndarray"),
    ],
)
def test_bad_graphs(graph, error, message):
    with pytest.raises(error, match=message):
        geospanner.sparsify(graph)


def test_only_numpy_is_needed():
    script = """
import sys, geospanner
network = geospanner.greedy_spanner([[0, 0], [1, 1]])
assert not {"scipy", "networkx", "shapely", "pandas", "matplotlib"} & sys.modules.keys()
sys.modules["scipy"] = None
network.to_scipy()
"""
    outcome = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert outcome.stderr.endswith("ImportError: to_scipy needs scipy: pip install scipy\n")
