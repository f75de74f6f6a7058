"""Networks in the hands of other packages."""

import pickle

import geopandas
import networkx
import numpy as np
import pytest
import shapely
from scipy.sparse import csgraph
from scipy.spatial.distance import cdist

import geospanner


@pytest.fixture
def towns(points):
    names = [f"town {i}" for i in range(len(points))]
    return geopandas.GeoDataFrame(geometry=shapely.points(points), index=names, crs=32633)


@pytest.mark.parametrize("method", ["D", "FW", "J"])
def test_scipy_finds_the_same_stretch_and_keeps_copies_joined(points, method):
    network = geospanner.greedy_spanner(points, 1.5)
    matrix = network.to_scipy()
    assert matrix.format == "csr"
    assert (matrix != matrix.T).nnz == 0
    matrix.eliminate_zeros()
    direct = cdist(points, points)
    paths = csgraph.shortest_path(matrix, method=method)
    assert paths[direct == 0].max() < 1e-300
    worst = (paths[direct > 0] / direct[direct > 0]).max()
    assert geospanner.measure_stretch(points, network).value == pytest.approx(worst, rel=1e-9)
    assert csgraph.minimum_spanning_tree(matrix).nnz == len(points) - 1


def test_labels_and_the_system_come_back_out(towns):
    network = geospanner.greedy_spanner(towns, 1.5)
    lines = network.to_geopandas()
    assert lines.crs == towns.crs
    assert list(shapely.get_point(lines.geometry, -1)) == list(towns.geometry[lines.v])
    np.testing.assert_allclose(lines.length, lines["length"])

    graph = network.to_networkx()
    assert list(graph) == list(towns.index)
    assert graph.nodes["town 7"]["pos"] == tuple(network.points[7])
    distance = networkx.dijkstra_path_length(graph, "town 0", "town 9")
    assert network.route(0, 9).distance == pytest.approx(distance)

    weights = network.to_libpysal()
    assert weights.id_order == list(towns.index)
    assert (weights.n_components, weights.s0) == (1, 2 * len(network.edges))
    assert set(weights.neighbors["town 3"]) == set(graph["town 3"])
    assert network.to_libpysal("length").s0 == pytest.approx(2 * network.weight)


def test_shared_labels_merge_no_points(towns):
    network = geospanner.greedy_spanner(towns.set_axis([0] * len(towns)))
    with pytest.raises(ValueError, match="reset_index"):
        network.to_networkx()


def test_routes_go_round_a_lake_and_are_drawn():
    lake = shapely.box(1, -1, 3, 5)
    network = geospanner.greedy_spanner([[0, 0], [4, 0], [2, 2]], avoid=lake)
    assert network.courses()[0].tolist() == [[0, 0], [1, -1], [3, -1], [4, 0]]
    assert network.outside.tolist() == [2]
    assert network.distinct_length() == pytest.approx(network.weight)
    axes = network.plot(color="red")
    axes.figure.canvas.draw()
    assert axes.collections[-1].get_segments()[0].tolist() == network.courses()[0].tolist()
    assert sum(len(layer.get_paths()) for layer in axes.collections) == 2


def test_lines_are_a_network():
    road = shapely.LineString([(0, 0), (0, 4), (3, 4), (3, 0)])
    ends = [[0, -1], [3, -1]]
    joined = geospanner.join_lines(road, ends)
    assert joined.route(0, 1).distance == 13
    assert joined.to_geopandas().geometry.iloc[-1].equals(road)
    assert geospanner.measure_detour(ends, road).value == pytest.approx(13 / 3)
    assert geospanner.greedy_spanner(ends, along=road).longest_link == 1
    mended = geospanner.greedy_spanner(None, keep=road)
    assert (mended.lengths.tolist(), mended.kept.tolist()) == ([3, 11], [False, True])
    assert geospanner.sparsify(mended).weight == 3


def test_a_failed_check_shows_its_evidence():
    corners = [[0, 0], [0, 3], [1, 3], [1, 0]]
    edges = np.array([[1.0, 0], [2, 1], [1, 2], [3, 2]])
    assert geospanner.measure_edges(corners, edges).edges.tolist() == [[1, 2], [0, 1], [2, 3]]
    result = geospanner.verify(corners, edges, stretch=2, exhaustive=True)
    assert not result.passed
    assert result.stretch == geospanner.Stretch(7, (0, 3), (0, 1, 2, 3))
    assert result.checks["mst_containment"].evidence == (0, 3)
    assert repr(result).startswith(
        "Assessment: FAILED; 3 edges, stretch 7, weight 7 = 1.4000 x MST\n"
        "  FAILED stretch: the pair #0 - #3 has stretch 7"
    )
    assert repr(result).endswith("\n  skipped: general_size, general_weight")
    assert pickle.loads(pickle.dumps(result)) == result
    assert geospanner.verify(corners, edges, stretch=2, max_length=0.5).passed


def test_networks_print_and_pickle(towns):
    spanner = geospanner.build_spanner(towns[:40], avoid=shapely.box(20, 20, 30, 30), verify=True)
    route = spanner.route(0, 1)
    copy = pickle.loads(pickle.dumps(spanner))
    assert repr(copy) == (
        f"<Spanner of 40 vertices and {len(spanner.edges)} edges, "
        f"euclidean on a map, weight {spanner.weight:.7g}>"
    )
    assert copy.to_geopandas().equals(spanner.to_geopandas())
    assert (copy.route(0, 1), copy.assessment) == (route, spanner.assessment)


def test_a_result_does_not_follow_its_input(points):
    network = geospanner.greedy_spanner(points)
    points[:] = 0
    assert network.points.all()


@pytest.mark.parametrize("metric", ["euclidean", "precomputed"])
def test_a_budget_chooses_the_stretch(metric):
    box = np.array([[0, 0], [4, 0], [4, 3], [0, 3]])
    points = box if metric == "euclidean" else np.linalg.norm(box[:, None] - box, axis=2)
    spanner = geospanner.build_spanner(points, budget=14, metric=metric, verify=True)
    assert (spanner.stretch, spanner.lengths.sum()) == (1.4, 14)
    assert spanner.assessment.passed
    assert spanner.trials[0] == (np.inf, 3, 10)
    assert geospanner.BudgetTrial(1.39, 6, 24) in spanner.trials
    with pytest.raises(ValueError, match="a spanning tree takes 10"):
        geospanner.build_spanner(points, budget=9, metric=metric)
    for other in ({"stretch": 2}, {"guarantee": 2}, {"prune": False}):
        with pytest.raises(ValueError, match="budget"):
            geospanner.build_spanner(points, budget=14, metric=metric, **other)


def test_a_budget_pays_only_for_added_edges():
    box, keep = [[0, 0], [4, 0], [4, 3], [0, 3]], [[0, 1], [1, 2], [2, 3]]
    assert geospanner.build_spanner(box, budget=0, keep=keep).stretch == 3.67
    assert geospanner.build_spanner(box, budget=3, keep=keep).kept.sum() == 3
