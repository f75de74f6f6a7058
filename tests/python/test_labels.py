"""Vertices that have labels, and graphs as other packages hold them."""

import warnings

import geopandas
import networkx
import numpy as np
import pandas
import pytest
import shapely
from libpysal.graph import Graph

import geospanner


@pytest.fixture(params=["names", "shuffled numbers", "large numbers"])
def towns(points, request):
    labels = {
        "names": [f"town {i}" for i in range(60)],
        "shuffled numbers": np.random.default_rng(2).permutation(60),
        "large numbers": 10**10 - np.arange(60),
    }[request.param]
    return geopandas.GeoSeries(shapely.points(points[:60]), index=labels, crs=32633)


def pairs_by_label(network):
    return {frozenset(network.index[end] for end in ends) for ends in network.edges}


FORMS = {
    "network": lambda network: network,
    "networkx": lambda network: network.to_networkx(),
    "edge view": lambda network: network.to_networkx().edges,
    "W": lambda network: network.to_libpysal(),
    "Graph": lambda network: Graph.from_W(network.to_libpysal()),
    "lines": lambda network: network.to_geopandas(),
}


@pytest.mark.parametrize("form", FORMS)
def test_edges_find_their_points_in_any_order(towns, form):
    network = geospanner.greedy_spanner(towns, 1.5)
    shuffled = towns.sample(frac=1, random_state=1)
    again = geospanner.measure_edges(shuffled, FORMS[form](network))
    assert pairs_by_label(again) == pairs_by_label(network)
    assert geospanner.verify(shuffled, FORMS[form](network), 1.5).passed


def test_the_same_points_under_other_labels_go_by_number(towns):
    network = geospanner.greedy_spanner(towns, 1.5)
    for same in (towns.reset_index(drop=True), shapely.get_coordinates(towns)):
        np.testing.assert_array_equal(geospanner.measure_edges(same, network).edges, network.edges)


def test_labels_that_do_not_fit_are_refused_or_remarked_on(towns):
    part = geospanner.greedy_spanner(towns.iloc[30:])
    with pytest.raises(ValueError, match="no label of a vertex"):
        geospanner.greedy_spanner(towns.iloc[:40], keep=part)
    with pytest.raises(ValueError, match="have none"):
        geospanner.greedy_spanner(shapely.get_coordinates(towns), keep=part)
    recounted = geospanner.greedy_spanner(towns.iloc[30:].reset_index(drop=True))
    with pytest.warns(geospanner.DataWarning, match="lie elsewhere"):
        geospanner.greedy_spanner(towns.reset_index(drop=True), keep=recounted)


def test_questions_by_label_get_answers_by_label(towns):
    network, labels = geospanner.greedy_spanner(towns, 1.5), list(towns.index)
    plain = geospanner.greedy_spanner(shapely.get_coordinates(towns), 1.5)
    assert network.route(3, 40) == plain.route(3, 40)
    how = {"by_label": True} if 0 in labels else {}
    route = network.route(labels[3], labels[40], **how)
    assert route == (plain.route(3, 40).distance, [labels[v] for v in plain.route(3, 40).path])
    field = network.distance_field([labels[3], labels[40]], **how)
    assert list(field.source) == [labels[v] for v in plain.distance_field([3, 40]).source]
    stretch = geospanner.verify(towns, network).stretch
    assert stretch.worst_labels == tuple(labels[v] for v in stretch.worst_pair)
    assert stretch.path_labels == tuple(labels[v] for v in stretch.path)


def test_a_number_that_may_be_a_label_is_a_number():
    network = geospanner.network_of(networkx.path_graph([1, 2, 70]))
    assert network.route(1, 2).path == [1, 2]
    with pytest.raises(ValueError, match="pass by_label=True"):
        network.route(1, 70)
    assert network.route(1, 70, by_label=True).path == [1, 2, 70]


@pytest.fixture
def streets():
    """As OSMnx builds them: a grid of two-way streets, some bent, and one that is one-way."""
    graph = networkx.MultiDiGraph(crs="epsg:4326")
    grid = networkx.convert_node_labels_to_integers(
        networkx.grid_2d_graph(5, 5), 10**9, label_attribute="at"
    )
    for node, (i, j) in grid.nodes(data="at"):
        graph.add_node(node, x=24.9 + i * i / 500, y=60.1 + j / 500, street_count=4)
    for number, ends in enumerate(grid.edges):
        a, b = (np.array([graph.nodes[end][axis] for axis in "xy"]) for end in ends)
        line = shapely.LineString([a, (a + b) / 2 + 2e-4, b] if number % 3 else [a, b])
        length = geospanner.join_lines(line, metric="sphere").weight
        for (u, v), way in [(ends, line), (ends[::-1], line.reverse())][: 1 + (number > 0)]:
            bend = {"geometry": way} if number % 3 else {}
            graph.add_edge(u, v, osmid=number, oneway=number == 0, length=length, lanes="2", **bend)
    return graph


def test_a_street_graph_is_thinned_by_length_and_keeps_both_directions(streets):
    with pytest.warns(geospanner.DataWarning) as caught:
        thin = geospanner.sparsify(streets, 3)
    assert ["'length'" in str(caught[0].message), "one-way" in str(caught[1].message)] == [
        True,
        True,
    ]
    assert type(thin) is networkx.MultiDiGraph
    assert thin.size() < streets.size()
    assert all(thin.has_edge(v, u) for u, v, oneway in thin.edges(data="oneway") if not oneway)
    before, after = (
        networkx.floyd_warshall_numpy(g.to_undirected(), weight="length") for g in (streets, thin)
    )
    worst = (after[before > 0] / before[before > 0]).max()
    assert geospanner.verify_graph(streets, thin, 3).stretch.value == pytest.approx(worst)
    assert worst <= 3


@pytest.mark.parametrize("option", ["along", "keep"])
def test_a_street_graph_is_lines(streets, option):
    stops = geopandas.GeoSeries.from_xy(
        [24.901, 24.93, 24.91], [60.1, 60.107, 60.104], crs=4326
    ).to_crs(3067)

    def line(u, v, geometry):
        return geometry or shapely.LineString(
            [[streets.nodes[end][axis] for axis in "xy"] for end in (u, v)]
        )

    lines = geopandas.GeoSeries([line(*edge) for edge in streets.edges(data="geometry")], crs=4326)
    network, expected = (
        geospanner.greedy_spanner(stops, 1.5, **{option: given}) for given in (streets, lines)
    )
    np.testing.assert_array_equal(network.lengths, expected.lengths)
    assert geospanner.join_lines(streets).weight == pytest.approx(
        streets.to_undirected().size("length")
    )
    assert list(geospanner.greedy_spanner(streets).index) == sorted(streets)


def test_the_keys_of_a_view_tell_which_parallel_edge_was_kept():
    graph = networkx.MultiGraph([(0, 1, {"weight": 1}), (0, 1, {"weight": 100})])
    for key, stretch in enumerate((1, 100)):
        part = graph.edge_subgraph([(0, 1, key)])
        for form in (part, part.edges, geospanner.network_of(part)):
            assert geospanner.verify_graph(graph, form).stretch.value == stretch


def test_spatial_weights_stay_spatial_weights(towns):
    network = geospanner.delaunay_graph(towns)
    expected = pairs_by_label(geospanner.sparsify(network, 1.5))
    for given in (network.to_libpysal("length"), Graph.from_W(network.to_libpysal("length"))):
        thin = geospanner.sparsify(given, 1.5)
        assert type(thin) is type(given)
        assert pairs_by_label(geospanner.network_of(thin)) == expected


def test_a_table_with_no_telling_headings_is_taken_whole_with_a_warning():
    table = pandas.DataFrame(np.random.default_rng(1).random((30, 4)), columns=list("abcd"))
    expected = geospanner.greedy_spanner(table.to_numpy()).edges
    advice = r"all columns are taken.*read_points\(\.\.\., columns="
    with pytest.warns(geospanner.DataWarning, match=advice):
        np.testing.assert_array_equal(geospanner.greedy_spanner(table).edges, expected)
    with pytest.raises(geospanner.DataError) as caught:
        geospanner.read_points(table)
    assert caught.value.options == ("columns", "dims")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        for same in (
            geospanner.read_points(table, columns=list("abcd")),
            table.set_axis(range(4), axis=1),
        ):
            np.testing.assert_array_equal(geospanner.greedy_spanner(same).edges, expected)
