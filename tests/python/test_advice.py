"""Each conversion that a refusal ends in is run, and must lead to the right points."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import geopandas
import h5py
import libpysal
import meshio
import numpy as np
import pandas
import pye57
import pytest
import pyvista
import scipy.io
import shapely
import trimesh
import xarray
from conftest import CHECKOUT, PROGRAM

import geospanner

CLOUD = np.array([[0, 0, 0], [3, 4, 0], [3, 4, 12], [-1, 0.5, 2.25]])
FACES = np.array([[0, 1, 2], [0, 2, 3]])
TABLE = pandas.DataFrame(CLOUD, columns=list("xyz"))
PLACES = geopandas.GeoDataFrame(geometry=shapely.points(CLOUD[:, :2]), crs=4326)
DATA = CHECKOUT / "tests/data"


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def follow(*arguments, **fill_in):
    """Runs the advice that `geospanner build` gives on these, and gives the file that it makes."""
    refusal = subprocess.run([PROGRAM, "build", *arguments], capture_output=True, text=True)
    assert refusal.returncode == 2
    command = refusal.stderr.split(" with: ")[1]
    for word, value in fill_in.items():
        command = command.replace(word, value)
    path = os.environ["PATH"]
    if command.startswith("python3"):
        path = f"{Path(sys.executable).parent}:{path}"
    elif shutil.which("ogr2ogr") is None:
        pytest.skip("gdal-bin is missing")
    subprocess.run(command, shell=True, check=True, env=os.environ | {"PATH": path})
    return next(name for stem in ("points", "layer") for name in Path().glob(f"{stem}.*"))


def write_e57(name):
    with pye57.E57(name, mode="w") as file:
        for part, shift in ((CLOUD[:2], [0, 0, 0]), (CLOUD[2:] - 1, [1, 1, 1])):
            scan = {f"cartesian{axis}": part[:, i].copy() for i, axis in enumerate("XYZ")}
            file.write_scan_raw(scan, rotation=np.array([1, 0, 0, 0]), translation=np.array(shift))


def write_hdf5(name):
    is_matlab = name.endswith(".mat")
    with h5py.File(name, "w", userblock_size=512 * is_matlab) as file:
        file["cloud"] = CLOUD.T if is_matlab else CLOUD
    if is_matlab:
        with Path(name).open("r+b") as file:
            file.write(b"MATLAB 7.3 MAT-file")


def write_netcdf(name, engine):
    packed = {"z": {"dtype": "int16", "scale_factor": 0.25, "_FillValue": -999}}
    xarray.Dataset.from_dataframe(TABLE).to_netcdf(name, engine=engine, encoding=packed)


def write_gltf(name):
    scene = trimesh.Scene()
    shift = trimesh.transformations.translation_matrix([1, 1, 1])
    scene.add_geometry(trimesh.Trimesh(CLOUD - 1, FACES, process=False), transform=shift)
    scene.export(name)


WRITERS = {
    "a.e57": write_e57,
    "a.parquet": TABLE.to_parquet,
    "a.feather": TABLE.to_feather,
    "a.h5": write_hdf5,
    "new.mat": write_hdf5,
    "old.mat": lambda name: scipy.io.savemat(name, {"cloud": CLOUD}),
    "new.nc": lambda name: write_netcdf(name, "h5netcdf"),
    "old.nc": lambda name: write_netcdf(name, "scipy"),
    "a.glb": write_gltf,
    "a.vtk": pyvista.PolyData(CLOUD).save,
    "a.vtp": pyvista.PolyData(CLOUD).save,
    "a.vtu": pyvista.PolyData(CLOUD).cast_to_unstructured_grid().save,
    "a.msh": lambda name: meshio.Mesh(CLOUD, [("triangle", FACES)]).write(name, "gmsh"),
    "a.bin": np.column_stack([CLOUD, np.full(4, 0.7)]).astype("<f4").tofile,
}


@pytest.mark.parametrize("name", WRITERS)
def test_a_cloud_comes_through_its_conversion(name):
    WRITERS[name](name)
    made = follow(name, NAME="cloud", WIDTH="4")
    assert geospanner.read_points(made).points == pytest.approx(CLOUD, abs=1e-6)


def test_an_archive_of_arrays_is_unpacked():
    if shutil.which("unzip") is None:
        pytest.skip("unzip is missing")
    np.savez("a.npz", points=CLOUD)
    assert geospanner.read_points(follow("a.npz")).points.tolist() == CLOUD.tolist()


@pytest.mark.parametrize(("name", "weight"), [("packed.ply", 29.64849), ("000042.bin", 28.54614)])
def test_splats_and_bare_records_give_their_known_trees(name, weight):
    made = follow(DATA / "ordinary-clouds" / name, WIDTH="4")
    assert geospanner.minimum_spanning_tree(made).weight == pytest.approx(weight, rel=2e-6)


@pytest.mark.parametrize("kind", ["parquet", "feather"])
def test_geometries_keep_their_coordinate_system(kind):
    getattr(PLACES, f"to_{kind}")(f"a.{kind}")
    assert geospanner.read_points(follow(f"a.{kind}")).metric == "sphere"


def test_lines_in_geoparquet_are_converted(program):
    ends = DATA / "ordinary-maps/ends.gpkg"
    made = follow(ends, "--along", DATA / "ordinary-maps/streets.parquet")
    assert program("build", ends, "--along", made)[0, 2] == pytest.approx(700)


def test_a_raster_in_degrees_stays_in_degrees():
    if shutil.which("gdal_translate") is None:
        pytest.skip("gdal-bin is missing")
    Path("a.asc").write_text("ncols 2\nnrows 1\nxllcorner 10\nyllcorner 50\ncellsize 1\n700 900\n")
    subprocess.run(["gdal_translate", "-q", "-a_srs", "EPSG:4326", "a.asc", "a.tif"], check=True)
    cloud = geospanner.read_points(follow("a.tif"))
    assert (cloud.metric, cloud.points.tolist()) == ("sphere", [[10.5, 50.5], [11.5, 50.5]])


def test_openstreetmap_gives_its_points_and_its_streets(program):
    nodes = "".join(
        f'<node id="{i}" lat="{y}" lon="{x}"><tag k="name" v="{i}"/></node>'
        for i, (x, y) in enumerate([(0, 0), (0, 1), (1, 1)], 1)
    )
    way = '<way id="9"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="path"/></way>'
    Path("a.osm").write_text(f'<?xml version="1.0"?><osm version="0.6">{nodes}{way}</osm>')
    points = follow("a.osm").rename("nodes.gpkg")
    streets = follow(points, "--along", "a.osm")
    assert program("build", points, "--along", streets)[:, 2] == pytest.approx(111_190, rel=2e-4)


@pytest.mark.parametrize("name", ["hash_ids.csv", "en_space_id.csv"])
@pytest.mark.filterwarnings("ignore:DBF")
def test_libpysal_reads_our_neighbours(name, program):
    edges = program(
        "build", DATA / "ordinary-maps" / name, "--id", "name", "-o", "a.gwt", "-o", "a.gal"
    )
    for file in ("a.gwt", "a.gal"):
        assert libpysal.io.open(file).read().nonzero == 2 * len(edges)
