"""Times geospanner's routes within a coast against pyvisgraph's visibility graph.

Usage: against_pyvisgraph.py PROGRAM DATA

DATA is the folder that GEOSPANNER_DATA names. pyvisgraph takes more than quadratic time in the
corners, so the map is Sicily from maps/europe_countries.fgb, in the plane, with the towns of
samples/europe.csv. geospanner's time is that of its whole process at t = 1.5, on two threads.
pyvisgraph only finds the distances. `./setup.sh tools` installs it; ogr2ogr is in gdal-bin.
"""

import csv
import json
import math
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

import pyvisgraph
from pyvisgraph.shortest_path import dijkstra

Position = tuple[float, float]

TOWNS = Path(__file__).parents[2] / "samples/europe.csv"
IN_SICILY = (14.0, 37.5)


def encloses(ring: Sequence[Position], place: Position) -> bool:
    x, y = place
    sides = zip(ring, [*ring[1:], ring[0]], strict=True)
    crossed = [(a, b) for a, b in sides if (a[1] > y) != (b[1] > y)]
    return sum(x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0]) for a, b in crossed) % 2 == 1


def coast_around(place: Position, countries: Path) -> list[Position]:
    text = subprocess.check_output(
        ["ogr2ogr", "-f", "GeoJSON", "-explodecollections", "/vsistdout/", countries]
    )
    for feature in json.loads(text)["features"]:
        ring = [(x, y) for x, y in feature["geometry"]["coordinates"][0][:-1]]
        if encloses(ring, place):
            return ring
    sys.exit(f"{countries} has no land at {place}")


def sea_around(coast: list[Position]) -> list[Position]:
    """pyvisgraph knows obstacles without holes, so a channel leads west from the island."""
    start = coast.index(min(coast))
    ring = coast[start:] + coast[:start]
    if ring[1][1] > ring[-1][1]:
        ring[1:] = ring[:0:-1]
    # The ring now runs counterclockwise from its western tip, and its first side is left open.
    (x, y), far = ring[0], 20
    frame = [(x - far, y), (x - far, y + far), (x + far, y + far), (x + far, y - far)]
    return [*ring[1:], ring[0], *frame, (x - far - 1, y - far), (x - far - 1, ring[1][1] - 1e-3)]


def tree_weight(distances: list[list[float]]) -> float:
    nearest = dict(enumerate(distances[0]))
    weight = 0.0
    while nearest:
        town = min(nearest, key=lambda other: nearest[other])
        weight += nearest.pop(town)
        nearest = {other: min(d, distances[town][other]) for other, d in nearest.items()}
    return weight


def pyvisgraph_runs(coast: list[Position], towns: list[Position]) -> tuple[float, float]:
    points = [pyvisgraph.Point(*town) for town in towns]
    sea = [pyvisgraph.Point(*corner) for corner in sea_around(coast)]
    start = time.perf_counter()
    graph = pyvisgraph.VisGraph()
    graph.build([sea, *([point] for point in points)], workers=2, status=False)
    reached = [dijkstra(graph.visgraph, point, None, None)[0] for point in points]
    seconds = time.perf_counter() - start
    return seconds, tree_weight([[row[point] for point in points] for row in reached])


def geospanner_runs(
    program: str, coast: list[Position], towns: list[Position]
) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as scratch:
        points, land = Path(scratch, "towns.csv"), Path(scratch, "land.csv")
        points.write_text("x,y\n" + "".join(f"{x},{y}\n" for x, y in towns))
        corners = ", ".join(f"{x} {y}" for x, y in [*coast, coast[0]])
        land.write_text(f'WKT\n"POLYGON (({corners}))"\n')
        flags = ["-t", "1.5", "--metric", "euclidean", "--threads", "2", "--report", "-", "--quiet"]
        start = time.perf_counter()
        report = subprocess.check_output([program, "build", points, "--within", land, *flags])
        return time.perf_counter() - start, json.loads(report)["mst_weight"]


def main(arguments: Sequence[str]) -> None:
    if len(arguments) != 2:
        sys.exit(__doc__)
    with TOWNS.open(encoding="utf-8") as file:
        everywhere = {(float(r["longitude"]), float(r["latitude"])) for r in csv.DictReader(file)}
    coast = coast_around(IN_SICILY, Path(arguments[1], "maps/europe_countries.fgb"))
    towns = sorted(town for town in everywhere if encloses(coast, town))
    ours, our_weight = geospanner_runs(arguments[0], coast, towns)
    theirs, their_weight = pyvisgraph_runs(coast, towns)
    if not math.isclose(our_weight, their_weight, rel_tol=1e-9):
        sys.exit(f"the spanning trees differ, {our_weight} and {their_weight}")
    print("| corners | towns | geospanner, s | pyvisgraph, s | times as fast |")
    print("|--:|--:|--:|--:|--:|")
    print(f"| {len(coast)} | {len(towns)} | {ours:.3f} | {theirs:.1f} | {theirs / ours:.0f} |")


if __name__ == "__main__":
    main(sys.argv[1:])
