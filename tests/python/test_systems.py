"""A map means the same in whichever coordinate system it is stored, by PROJ's conversions."""

import os
from pathlib import Path

import geopandas
import numpy as np
import pytest
import shapely

import geospanner

ORIGIN = np.array([500_000, 5_500_000])
SYSTEMS = [32633, 32632, 3035, 3857, 4326, 3413, 5514]


def walled_scene(seed):
    """In UTM: long boxes on a grid, which share parts of their sides, and points between them."""
    random = np.random.default_rng(seed)
    low = random.integers(0, 20, (25, 2)) * 50 + ORIGIN
    size = random.permuted(np.column_stack([random.integers(2, 9, 25), np.ones(25)]), axis=1) * 50
    walls = geopandas.GeoSeries(shapely.box(*low.T, *(low + size).T), crs=32633)
    places = shapely.points(random.uniform(0, 1000, (30, 2)) + ORIGIN)
    return geopandas.GeoSeries(places, crs=32633), walls


def corners_in_utm(network, crs):
    lines = geopandas.GeoSeries([shapely.LineString(line) for line in network.courses()], crs=crs)
    # A conversion bends a wall by micrometres, which a route along it may follow.
    return [np.array(line.simplify(0.05).coords) for line in lines.to_crs(32633)]


@pytest.mark.parametrize("use", ["avoid", "within"])
@pytest.mark.parametrize("seed", range(4))
def test_routes_are_the_same_whichever_system_the_points_are_in(seed, use):
    points, walls = walled_scene(seed)
    expected = geospanner.greedy_spanner(points, 1.3, **{use: walls})
    for crs in [32632, 3857, 4326, 3413, 5514]:
        moved = points.to_crs(crs)
        found = geospanner.greedy_spanner(moved, 1.3, keep=expected.edges, **{use: walls})
        assert found.outside.tolist() == expected.outside.tolist()
        routes = dict(zip(map(tuple, found.edges), corners_in_utm(found, crs), strict=True))
        for edge, corners in zip(expected.edges, corners_in_utm(expected, 32633), strict=True):
            np.testing.assert_allclose(routes[tuple(edge)], corners, rtol=0, atol=0.05)


@pytest.mark.parametrize("crs", SYSTEMS)
@pytest.mark.parametrize("seed", range(3))
def test_routes_are_the_same_whichever_system_the_layer_is_in(seed, crs, tmp_path, program):
    points, walls = walled_scene(seed)
    points.to_file(tmp_path / "points.gpkg")
    walls.to_file(tmp_path / "own.gpkg")
    # Every place where two walls may meet is a corner of both, so they meet in that system too.
    walls.segmentize(50).to_crs(crs).to_file(tmp_path / "other.gpkg")
    own, other = (
        program("build", "points.gpkg", "-t", 1.3, "--avoid", name)
        for name in ("own.gpkg", "other.gpkg")
    )
    assert other == pytest.approx(own, rel=2e-5)


@pytest.mark.parametrize(
    ("crs", "west", "south", "east", "north"),
    [
        (5070, -130, 20, -60, 55),
        (3035, -25, 30, 45, 72),
        (32633, 5, 30, 25, 70),
        (3857, -179, -75, 179, 80),
        (3031, -180, -89, 180, -55),
        (3413, -180, 55, 180, 89),
        (3832, 110, -50, 290, 65),
        (2193, 160, -50, 190, -15),
        (27700, -12, 48, 6, 62),
        (2154, -8, 38, 12, 54),
        (2056, 0, 40, 16, 52),
        ("ESRI:54009", -170, -80, 170, 80),
        ("+proj=ortho +lat_0=40 +lon_0=10 +datum=WGS84", -20, 20, 40, 60),
    ],
)
def test_land_stays_land_and_sea_stays_sea(crs, west, south, east, north):
    if "GEOSPANNER_DATA" not in os.environ:
        pytest.skip("GEOSPANNER_DATA is not set")
    world = geopandas.read_file(Path(os.environ["GEOSPANNER_DATA"]) / "maps/world_countries.fgb")
    degrees = np.random.default_rng(1).uniform([west, south], [east, north], (300, 2))
    degrees[:, 0] = (degrees[:, 0] + 180) % 360 - 180
    places = geopandas.GeoSeries(shapely.points(degrees), crs=4326)
    is_land = np.isin(range(300), shapely.STRtree(world.geometry).query(places, "within")[0])
    for use, outside in (("avoid", is_land), ("within", ~is_land)):
        network = geospanner.greedy_spanner(places.to_crs(crs), 3, **{use: world})
        assert network.outside.tolist() == np.flatnonzero(outside).tolist()


def test_the_sphere_takes_projected_points_and_the_scale_is_noted():
    points, walls = walled_scene(0)
    with pytest.warns(geospanner.DataWarning, match=r"1\.5\d times those on the ground"):
        geospanner.greedy_spanner(points.to_crs(3857), 2)
    found = geospanner.greedy_spanner(points.to_crs(3857), 2, metric="sphere", avoid=walls)
    expected = geospanner.greedy_spanner(points.to_crs(4326), 2, avoid=walls)
    assert found.lengths == pytest.approx(expected.lengths)
    assert found.to_geopandas().crs == "EPSG:4326"


def test_doubts_about_lines_are_warnings_and_a_point_on_a_line_adds_no_edge():
    lines = shapely.linestrings([[(0, 0), (100, 0)], [(50, 0.01), (50, 90)], [(70, -9), (70, 99)]])
    with pytest.warns(geospanner.DataWarning) as caught:
        network = geospanner.greedy_spanner([(0, 0), (50, 90)], 2, along=lines)
    said = " ".join(str(warning.message) for warning in caught)
    for words in ("snap=0.011 joins them", "taken as bridges", "its lines: point 1"):
        assert words in said
        assert words in " ".join(network.notes)
    assert geospanner.greedy_spanner([(0, 0), (30, 0)], 2, keep=lines[:1]).kept.all()
