"""Times geospanner's LAZ reader against laspy with lazrs, and its MST against quitefastmst.

Usage: against_others.py PROGRAM DATA [THREADS...]

DATA is the folder that GEOSPANNER_DATA names. Each pair runs in turn, on the same points and
threads, and the best of a few rounds counts. A ratio below 1 means that geospanner is faster.
`./setup.sh tools` installs the packages.
"""

import json
import math
import multiprocessing
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import laspy
import numpy as np
import quitefastmst

ROUNDS = int(os.environ.get("ROUNDS", "3"))
UNIFORM_POINTS = 500_000


@dataclass(frozen=True)
class Run:
    seconds: float
    # What both sides must agree on: the number of points read, or the weight of the tree.
    result: float


def laspy_reads(file: Path, threads: int) -> Run:
    backend = laspy.LazBackend.Lazrs if threads == 1 else laspy.LazBackend.LazrsParallel
    start = time.perf_counter()
    cloud = laspy.read(file, laz_backend=backend)
    return Run(time.perf_counter() - start, len(cloud.points))


def quitefastmst_spans(file: Path, threads: int) -> Run:
    points = np.load(file)
    quitefastmst.omp_set_num_threads(threads)
    start = time.perf_counter()
    lengths, _ = quitefastmst.mst_euclid(points)
    return Run(time.perf_counter() - start, float(lengths.sum()))


def in_new_process(work: Callable[[Path, int], Run], file: Path, threads: int) -> Run:
    """lazrs sizes its pool of threads once in a process, and geospanner starts cold too."""
    os.environ["RAYON_NUM_THREADS"] = str(threads)
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(work, file, threads).result()


def geospanner_runs(program: str, file: Path, threads: int, step: str) -> Run:
    # The other steps are kept short: a reading is followed by the tree of points on a line.
    flags = ["-t", "inf", "--threads", str(threads), "--report", "-", "--quiet"]
    flags += ["--dims", "1"] if step == "read" else []
    report = json.loads(subprocess.check_output([program, "build", file, *flags]))
    return Run(report["seconds"][step], report["points" if step == "read" else "mst_weight"])


def laz_files(data: Path, scratch: Path) -> Iterator[Path]:
    scans = [data / "clouds/lone-star.laz", data / "laz/autzen_trim.laz"]
    yield from scans
    for point_format in (0, 6):
        file = scratch / f"lone-star-format-{point_format}.laz"
        laspy.convert(laspy.read(scans[0]), point_format_id=point_format).write(file)
        yield file


def point_files(data: Path, scratch: Path) -> Iterator[Path]:
    clouds = {
        "uniform": np.random.default_rng(1).random((UNIFORM_POINTS, 3)),
        "lone-star": laspy.read(data / "clouds/lone-star.laz").xyz,
        "autzen": laspy.read(data / "laz/autzen_trim.laz").xyz,
    }
    for name, points in clouds.items():
        for dimension in (2, 3):
            file = scratch / f"{name}-{dimension}d.npy"
            np.save(file, np.ascontiguousarray(points[:, :dimension]))
            yield file


def compare(program: str, step: str, file: Path, threads: int) -> None:
    other = laspy_reads if step == "read" else quitefastmst_spans
    ours, theirs = math.inf, math.inf
    for _ in range(ROUNDS):
        our_run = geospanner_runs(program, file, threads, step)
        their_run = in_new_process(other, file, threads)
        if not math.isclose(our_run.result, their_run.result, rel_tol=1e-9):
            sys.exit(f"{file.name}: the results differ, {our_run.result} and {their_run.result}")
        ours, theirs = min(ours, our_run.seconds), min(theirs, their_run.seconds)
    cells = [step, file.name, threads, f"{ours:.3f}", f"{theirs:.3f}", f"{ours / theirs:.2f}"]
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def main(arguments: Sequence[str]) -> None:
    if len(arguments) < 2:
        sys.exit(__doc__)
    program, data = arguments[0], Path(arguments[1])
    print("| step | input | threads | geospanner, s | the other, s | ratio |")
    print("|---|---|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as scratch:
        for step, files in (("read", laz_files), ("mst", point_files)):
            for file in files(data, Path(scratch)):
                for threads in arguments[2:] or ("1", "2"):
                    compare(program, step, file, int(threads))


if __name__ == "__main__":
    main(sys.argv[1:])
