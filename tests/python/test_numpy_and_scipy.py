"""What needs only NumPy and SciPy. These also run with Debian's own, which are older."""

import pickle
import subprocess
import sys

import numpy as np
import pytest
import scipy.sparse
from conftest import CHECKOUT
from scipy.spatial.distance import pdist, squareform

import geospanner


def test_a_row_with_no_position_keeps_its_number(points):
    gaps = [0, 17, len(points) - 1]
    rows = np.setdiff1d(np.arange(len(points)), gaps)
    holed = points.copy()
    holed[gaps] = np.nan
    with pytest.warns(geospanner.DataWarning, match="3 points with no position") as caught:
        spanner = geospanner.build_spanner(holed, 1.5, verify=True, metric="euclidean")
    assert caught[0].filename == __file__
    plain = geospanner.build_spanner(points[rows], 1.5, verify=True)
    assert spanner.vertex_count == len(points)
    np.testing.assert_array_equal(spanner.points, holed)
    np.testing.assert_array_equal(spanner.edges, rows[plain.edges])
    np.testing.assert_array_equal(spanner.mst.edges, rows[plain.mst.edges])
    assert np.isinf(spanner.distance_field([1]).distance[gaps]).all()

    failed, alike = (
        geospanner.verify(one.points, one.edges, 1.1, exhaustive=True) for one in (spanner, plain)
    )
    assert failed.stretch.path == tuple(rows[list(alike.stretch.path)])
    assert (
        "#{} - #{}".format(*rows[list(alike.stretch.worst_pair)]) in failed.checks["stretch"].reason
    )
    with pytest.raises(ValueError, match="vertex 17, which has no position"):
        geospanner.verify(holed, [(1, 17)])
    for blank in (None, [None, None]):
        assert geospanner.greedy_spanner([[0, 0], blank, [3, 4]]).edges.tolist() == [[0, 2]]


def test_the_headings_of_a_structured_array_decide(points):
    table = np.rec.fromarrays([np.arange(len(points)), *points.T[::-1]], names="id,lat,lon")
    with pytest.warns(geospanner.DataWarning, match="the metric is sphere"):
        network = geospanner.greedy_spanner(table)
    expected = geospanner.greedy_spanner(points, metric="sphere")
    np.testing.assert_array_equal(network.lengths, expected.lengths)


@pytest.mark.parametrize(
    "form", [lambda d: d, squareform, lambda d: scipy.sparse.csr_matrix(squareform(d))]
)
def test_precomputed_distances_give_what_their_points_give(points, form):
    points = points[:80]
    table, how = form(pdist(points)), {"metric": "precomputed"}
    for call in (
        lambda given, **how: geospanner.greedy_spanner(given, 1.3, **how),
        lambda given, **how: geospanner.greedy_spanner(given, max_length=9, **how),
        lambda given, **how: geospanner.build_spanner(given, 1.3, max_length=7, **how).mst,
        lambda given, **how: geospanner.prune_greedily(
            given, geospanner.delaunay_graph(points), **how
        ),
        lambda given, **how: geospanner.measure_edges(
            given, [(5, 2), (2, 5), (1, 1), (0, 9)], **how
        ),
        geospanner.minimum_spanning_tree,
        geospanner.complete_graph,
    ):
        np.testing.assert_array_equal(call(table, **how).edges, call(points).edges)
    spanner = geospanner.build_spanner(table, 1.3, verify=True, **how)
    expected = geospanner.build_spanner(points, 1.3, verify=True)
    assert spanner.assessment.passed
    assert spanner.connecting_length == pytest.approx(expected.connecting_length)
    assert geospanner.measure_stretch(table, spanner, **how).value == pytest.approx(
        expected.assessment.stretch.value
    )
    assert not geospanner.verify(table, spanner.edges[:-1], 1.3, **how).passed


@pytest.mark.parametrize(
    ("table", "options", "message"),
    [
        (np.ones((3, 2)), {}, "square"),
        ([[0, 1], [2, 0]], {}, "differ"),
        ([[1, 0.5], [0.5, 1]], {}, "from itself"),
        ([[0, -1], [-1, 0]], {}, "0-1"),
        ([[0, np.nan], [np.nan, 0]], {}, "0-1"),
        ([[0, 1], [1, 0]], {"base": "delaunay"}, "needs coordinates"),
    ],
)
def test_bad_distances(table, options, message):
    with pytest.raises(ValueError, match=message):
        geospanner.greedy_spanner(table, metric="precomputed", **options)


def test_a_sparse_matrix_is_edges_and_a_graph(points):
    network = geospanner.greedy_spanner(points, 1.5)
    matrix = network.to_scipy()
    np.testing.assert_array_equal(geospanner.measure_edges(points, matrix).edges, network.edges)
    assert geospanner.greedy_spanner(points, 1.5, keep=matrix).kept.all()
    assert geospanner.verify_graph(matrix, geospanner.sparsify(matrix, 2), 2).passed


def test_a_scan_goes_in_and_a_picture_comes_out(tmp_path, program):
    scan = CHECKOUT / "samples/tree.laz"
    cloud = pickle.loads(pickle.dumps(geospanner.read_points(scan)))
    network = geospanner.greedy_spanner(cloud, 1.5, max_length=0.1)
    for name in ("tree.ply", "tree.svg"):
        network.save(tmp_path / name, title="A tree")
    program("build", scan, "-t", 1.5, "--max-length", 0.1, "-o", "own.ply")
    assert (tmp_path / "tree.ply").read_bytes() == (tmp_path / "own.ply").read_bytes()
    assert "A tree" in (tmp_path / "tree.svg").read_text()
    np.testing.assert_array_equal(
        geospanner.read_edges(tmp_path / "tree.ply", cloud).edges, network.edges
    )


def test_the_package_is_the_command_too():
    done = subprocess.run(
        [sys.executable, "-m", "geospanner", "--version"], capture_output=True, text=True
    )
    assert done.stdout == f"geospanner {geospanner.__version__}\n"
