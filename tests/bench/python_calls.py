"""Sets a call from Python against the same call in C++, and times Ctrl-C.

Usage: PYTHONPATH=build/python python_calls.py PROGRAM
"""

import json
import os
import signal
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np

import geospanner


def seconds_in_program(program: str, file: Path) -> float:
    """Of the library's call alone, as the program reports them."""
    command = [program, "build", str(file), "--quiet", "--report", "-"]
    report = subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout
    return float(json.loads(report)["seconds"]["greedy"])


def seconds_of(call: Callable[[], object]) -> float:
    start = time.perf_counter()
    call()
    return time.perf_counter() - start


def delay_of_interrupt(call: Callable[[], object], after: float) -> float:
    threading.Timer(after, os.kill, (os.getpid(), signal.SIGINT)).start()
    start = time.perf_counter()
    try:
        call()
        time.sleep(after)
    except KeyboardInterrupt:
        return time.perf_counter() - start - after
    raise RuntimeError("the interrupt was lost")


def main(program: str) -> None:
    points = geospanner.generate_points("uniform", 1_000_000)
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "points.npy"
        np.save(file, points)
        ratios = [
            seconds_of(lambda: geospanner.greedy_spanner(points))
            / seconds_in_program(program, file)
            for _ in range(5)
        ]
    print(f"a million points: {statistics.median(ratios):.2f} times the C++ call (aim 1.1)")

    signal.signal(signal.SIGINT, signal.default_int_handler)
    cloud = geospanner.generate_points("uniform", 1_000_000, 3)
    calls: list[Callable[[], object]] = [
        lambda: geospanner.greedy_spanner(cloud, 1.1),
        lambda: geospanner.greedy_spanner(cloud, base="knn"),
        lambda: geospanner.delaunay_graph(cloud),
    ]
    worst = max(delay_of_interrupt(call, after) for call in calls for after in (0.05, 0.8, 3))
    print(f"Ctrl-C: ends a call after at most {worst:.2f} s (aim 1)")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
