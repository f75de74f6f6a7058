"""Times geospanner-mpi build on generated terrain with 1, 2 and 4 ranks of one thread each.

Usage: survey_mpi.py PROGRAM [POINTS [MAX_LENGTH]]
The terrain has four points a square metre, in the order of eight flight strips.
"""

import hashlib
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np

STRIPS = 8
ON_ONE_MACHINE = {
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_btl": "self,vader",
    "OMPI_MCA_oob_tcp_if_include": "lo",
    "OMPI_MCA_rmaps_base_oversubscribe": "1",
    "PRTE_MCA_rmaps_default_mapping_policy": ":oversubscribe",
}


def write_terrain(folder: Path, count: int) -> None:
    random = np.random.default_rng(1)
    side = (count / 4) ** 0.5
    for strip in range(STRIPS):
        x = random.uniform(0, side, count // STRIPS)
        y = (strip + random.uniform(0, 1, len(x))) * side / STRIPS
        hills = 30 * np.sin(x / 170) * np.cos(y / 230) + 2 * np.sin(x / 13 + y / 17)
        z = hills + random.normal(0, 0.05, len(x))
        np.save(folder / f"strip-{strip}.npy", np.column_stack([x, y, z]))


def build(program: str, ranks: int, folder: Path, max_length: str) -> dict[str, Any]:
    """The report, with the whole run's seconds and the digest of its edge list."""
    edges, report = folder / "edges.csv", folder / "report.json"
    command = ["mpirun", "-n", str(ranks), program, "build", str(folder / "tiles"), "--quiet"]
    command += ["--max-length", max_length, "--threads", "1", "-o", str(edges)]
    start = time.perf_counter()
    subprocess.run([*command, "--report", str(report)], env=os.environ | ON_ONE_MACHINE, check=True)
    result: dict[str, Any] = json.loads(report.read_text())
    result["whole"] = time.perf_counter() - start
    with edges.open("rb") as file:
        result["digest"] = hashlib.file_digest(file, "sha256").hexdigest()
    edges.unlink()
    return result


def main(program: str, count: str = "20000000", max_length: str = "2") -> None:
    print(
        "| ranks | seconds | speed-up | MB a rank | of one rank's | guests | exchanges | MB sent |"
    )
    print("|--:|--:|--:|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "tiles").mkdir()
        write_terrain(folder / "tiles", int(count))
        one: dict[str, Any] = {}
        for ranks in (1, 2, 4):
            run = build(program, ranks, folder, max_length)
            one = one or run
            if run["digest"] != one["digest"]:
                sys.exit(f"{ranks} ranks wrote other edges than one")
            peak = run["peak_rank_bytes"]
            print(
                f"| {ranks} | {run['whole']:.0f} | {one['whole'] / run['whole']:.2f} "
                f"| {peak / 1e6:,.0f} | {peak / one['peak_rank_bytes']:.0%} "
                f"| {run['peak_rank_guests']:,} | {run['exchanges']:,} "
                f"| {run['bytes_sent'] / 1e6:,.0f} |",
                flush=True,
            )
    print(f"\n{one['edges']:,} edges; one rank's seconds: {one['seconds']}")


if __name__ == "__main__":
    if not 2 <= len(sys.argv) <= 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])
