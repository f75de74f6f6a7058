"""The package gives what the program gives."""

import geopandas
import networkx
import numpy as np
import pytest
import shapely

import geospanner

LAKE = shapely.box(10, 10, 30, 40).difference(shapely.box(15, 15, 20, 20))
LAND = shapely.box(2, 2, 48, 49)
ROADS = [
    shapely.LineString([(0, 0), (25, 3), (50, 0), (50, 50), (20, 44), (0, 50), (0, 0)]),
    shapely.LineString([(25, 3), (28, 25), (20, 43.9)]),
]


def assert_same(network, rows):
    assert len(rows) > 0
    np.testing.assert_array_equal(network.edges, rows[:, :2])
    np.testing.assert_array_equal(network.lengths, rows[:, 2])


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"stretch": 1.2, "threads": 1},
        {"stretch": np.inf},
        {"metric": "manhattan"},
        {"metric": "sphere"},
        {"max_length": 3.5},
        {"base": "delaunay", "stretch": 1.1},
        {"base": "theta", "cones": 9},
        {"base": "yao", "metric": "chebyshev"},
        {"base": "knn", "neighbours": 3, "max_length": 4},
        {"base": "gabriel"},
        {"base": "rng"},
    ],
    ids=str,
)
def test_spanners(program, points, tmp_path, options):
    np.save(tmp_path / "p.npy", points)
    flags = [f"--{name.replace('_', '-')}={value}" for name, value in options.items()]
    assert_same(geospanner.greedy_spanner(points, **options), program("build", "p.npy", *flags))


@pytest.mark.parametrize("base", ["complete", "delaunay", "theta", "yao", "knn", "gabriel", "rng"])
def test_base_graphs(program, points, tmp_path, base):
    np.save(tmp_path / "p.npy", points)
    name = "relative_neighbourhood" if base == "rng" else base
    graph = getattr(geospanner, f"{name}_graph")(points)
    assert_same(graph, program("build", "p.npy", "--no-prune", "--base", base))
    assert_same(geospanner.prune_greedily(points, graph), program("build", "p.npy", "--base", base))


def test_a_guarantee_and_the_tree(program, points, tmp_path):
    np.save(tmp_path / "p.npy", points)
    spanner = geospanner.build_spanner(points, base="yao", guarantee=1.8, verify=True)
    assert_same(spanner, program("build", "p.npy", "--base", "yao", "--guarantee", 1.8))
    assert spanner.assessment.passed
    assert spanner.assessment.stretch.value <= spanner.guaranteed_stretch <= 1.8
    chosen = {"base": "yao", "cones": spanner.cones}
    assert (
        geospanner.guaranteed_stretch(points, spanner.stretch, **chosen)
        == spanner.guaranteed_stretch
    )
    for tree in (spanner.mst, geospanner.minimum_spanning_tree(points)):
        assert_same(tree, program("build", "p.npy", "-t", "inf"))


@pytest.mark.parametrize(
    "layers",
    [{"avoid": [LAKE]}, {"within": [LAND], "avoid": [LAKE]}, {"along": ROADS}, {"keep": ROADS}],
    ids=lambda layers: "+".join(layers),
)
def test_maps(program, points, tmp_path, layers):
    places = geopandas.GeoSeries(shapely.points(points[-80:]), crs=32633)
    places.to_file(tmp_path / "p.gpkg")
    snap = 0.2 if ROADS in layers.values() else 0
    flags = [f"--snap={snap}"] if snap else []
    series = {name: geopandas.GeoSeries(shapes, crs=32633) for name, shapes in layers.items()}
    for name, layer in series.items():
        layer.to_file(tmp_path / f"{name}.gpkg")
        flags += [f"--{name}={name}.gpkg"]
    rows = program("build", "p.gpkg", "-t", 1.5, *flags)
    for given in (series, layers):
        network = geospanner.greedy_spanner(places, 1.5, snap=snap, **given)
        assert_same(network, rows)
    np.testing.assert_allclose(network.to_geopandas().length, network.lengths, rtol=1e-12)
    added = network.edges if network.kept is None else network.edges[~network.kept]
    assert geospanner.verify(places, added, 1.5, snap=snap, **layers).passed
    assert not geospanner.verify(places, added[:-1], 1.5, snap=snap, **layers).passed
    if "keep" in layers:
        np.testing.assert_array_equal(network.kept, rows[:, 3])


def test_kept_pairs(program, points, tmp_path):
    np.save(tmp_path / "p.npy", points)
    pairs = [(200, 3), (7, 8), (8, 7), (0, 300)]
    np.savetxt(tmp_path / "k.txt", pairs, "%d")
    rows = program("build", "p.npy", "--keep", "k.txt")
    network = geospanner.greedy_spanner(points, keep=pairs)
    assert_same(network, rows)
    np.testing.assert_array_equal(network.kept, rows[:, 3])


def test_distances(program, points, tmp_path):
    np.save(tmp_path / "p.npy", points)
    network = geospanner.greedy_spanner(points, max_length=3)
    np.savetxt(tmp_path / "e.txt", network.edges, "%d")
    rows = program("query", "e.txt", "--points", "p.npy", "--sources", "4,90")
    field = network.distance_field([90, 4])
    np.testing.assert_array_equal(field.source, np.nan_to_num(rows[:, 1], nan=-1))
    np.testing.assert_array_equal(field.distance, rows[:, 2])
    components = network.components()
    np.testing.assert_array_equal(field.source >= 0, np.isin(components, components[[4, 90]]))
    for v in range(0, 300, 7):
        route = network.route(max(field.source[v], 4), v)
        assert route.distance == pytest.approx(field.distance[v])
        assert route.path[-1:] == ([v] if field.source[v] >= 0 else [])


@pytest.mark.parametrize(
    "options", [{}, {"stretch": 5, "algorithm": "baswana-sen", "seed": 4}, {"additive": 2}], ids=str
)
def test_sparsify(program, tmp_path, options):
    graph = networkx.Graph(list(networkx.gnm_random_graph(120, 4000, seed=1).edges)[::-1])
    networkx.write_edgelist(graph, tmp_path / "g.txt", data=False)
    rows = program("sparsify", "g.txt", *(f"--{name}={value}" for name, value in options.items()))
    kept = geospanner.sparsify(graph, **options)
    assert sorted(map(sorted, kept.edges)) == sorted(rows[:, :2].tolist())
    promise = {"additive": 2} if "additive" in options else {"stretch": options.get("stretch", 3)}
    assert geospanner.verify_graph(graph, kept, **promise).passed


@pytest.mark.parametrize("shape", ["uniform", "clustered", "grid", "circle", "sphere"])
def test_generated_points(program, shape):
    np.testing.assert_array_equal(
        geospanner.generate_points(shape, 50, seed=3),
        program("generate", shape, "-n", 50, "--seed", 3),
    )
