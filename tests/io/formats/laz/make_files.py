"""Writes the LAZ files of the tests with laspy and lazrs, and what laspy reads back from them.

Usage: make_files.py [DATA]

With DATA, the folder that GEOSPANNER_DATA names, it also lists what laspy reads from the public
LAZ files there. `./setup.sh tools` installs the packages.
"""

import io
import struct
import sys
import zlib
from collections.abc import Iterable, Sequence
from pathlib import Path

import laspy
import lazrs
import numpy as np
from numpy.typing import NDArray

HERE = Path(__file__).parent
GROUND = 2

Integers = NDArray[np.int64]


def runs(random: np.random.Generator, values: Integers, change: float) -> Integers:
    """Holds each of `values` until a change, which comes with the given probability."""
    changes = random.random(len(values)) < change
    return values[np.maximum.accumulate(np.where(changes, np.arange(len(values)), 0))]


def steps_of_every_size(random: np.random.Generator, count: int) -> Integers:
    """Mostly of a few bits, as in a scan, but of up to 32, so that their sums wrap."""
    bits = np.where(random.random(count) < 0.85, 5, random.integers(0, 33, count))
    steps = random.integers(0, 1 << bits) - (1 << bits >> 1)
    return np.where(random.random(count) < 0.01, -(1 << 31), steps)


def gps_times(random: np.random.Generator, count: int) -> Integers:
    """The bits of times on interleaved tracks, in steps of all multiples of a stride."""
    multiples = [0, 1, 1, 1, 1, 1, 2, 7, 80, 499, 900, -1, -6, -40]
    some = runs(random, random.choice(multiples, count), 0.4)
    steps = some * 1000 + (some != 0) * random.integers(-2, 3, count)
    steps = np.where(runs(random, random.integers(0, 12, count), 0.2) == 0, 3, steps)
    tracks = runs(random, random.integers(0, 5, count), 0.08)
    times = np.zeros(count, dtype=np.int64)
    for track in range(5):
        start = (0x41C0 << 48) + (track << 40)
        times[tracks == track] = start + np.cumsum(steps[tracks == track])
    return times


def empty_cloud(point_format: int, count: int, extra_bytes: int = 0) -> laspy.LasData:
    version = "1.2" if point_format < 4 else "1.3" if point_format < 6 else "1.4"
    header = laspy.LasHeader(point_format=point_format, version=version)
    header.scales = np.array([0.01, 0.001, 0.25])
    header.offsets = np.array([500_000.0, -4_000_000.0, 100.0])
    for i in range(extra_bytes):
        header.add_extra_dim(laspy.ExtraBytesParams(f"extra {i}", "u1"))
    return laspy.LasData(header, laspy.ScaleAwarePointRecord.zeros(count, header=header))


def wild_cloud(point_format: int, count: int, extra_bytes: int = 0) -> laspy.LasData:
    """Every field changes now and then, to any value: all returns, channels, classes and flags."""
    random = np.random.default_rng([point_format, count])
    cloud = empty_cloud(point_format, count, extra_bytes)

    def noise(limit: int, change: float) -> Integers:
        return runs(random, random.integers(0, limit, count), change)

    record_bytes = cloud.points.array.view(np.uint8).reshape(count, -1)
    for i in range(record_bytes.shape[1]):
        record_bytes[:, i] = noise(256, 0.08)
    for axis in "XYZ":
        cloud[axis] = np.cumsum(steps_of_every_size(random, count)).astype(np.int32)
    odd = noise(2, 0.1) == 0
    most = 8 if point_format < 6 else 16
    cloud.number_of_returns = np.where(odd, noise(most, 0.7), 1 + noise(3, 0.3))
    cloud.return_number = np.where(odd, noise(most, 0.7), 1 + noise(3, 0.5))
    cloud.classification = np.where(noise(2, 0.3) == 0, GROUND, cloud.classification)
    cloud.withheld = noise(10, 0.5) == 0
    fields = set(cloud.point_format.dimension_names)
    if "gps_time" in fields:
        cloud.gps_time = gps_times(random, count).view(np.float64)
    if "red" in fields:
        grey = noise(3, 0.2) == 0
        for colour in ("green", "blue"):
            cloud[colour] = np.where(grey, cloud.red, cloud[colour])
    if "wavepacket_offset" in fields:
        cloud.wavepacket_size = np.full(count, 64)
        cloud.wavepacket_offset = np.cumsum(random.choice([0, 64, 64, 1000, 1 << 40], count))
    return cloud


def calm_cloud(point_format: int, count: int) -> laspy.LasData:
    """A flat grid with rare bumps: long enough for the models to halve their counts, yet small."""
    random = np.random.default_rng([point_format, count])
    cloud = empty_cloud(point_format, count)
    cloud.X = np.arange(count) % 1000 * 10 + (random.random(count) < 0.005)
    cloud.Y = np.arange(count) // 1000 * 10 + (random.random(count) < 0.005) * 3
    cloud.classification = np.full(count, GROUND)
    return cloud


def compatible_cloud(count: int) -> laspy.LasData:
    """In compatibility mode: the odd points are of class 40, which is kept in an extra byte."""
    cloud = calm_cloud(1, count)
    cloud.add_extra_dim(laspy.ExtraBytesParams("LAS 1.4 scan angle", "i2"))
    cloud.add_extra_dim(laspy.ExtraBytesParams("LAS 1.4 classification", "u1"))
    cloud.vlrs.append(laspy.VLR("lascompatible", 22204))
    odd = np.arange(count) % 2
    cloud.classification = (1 - odd) * GROUND
    cloud["LAS 1.4 classification"] = odd * 40
    return cloud


def compressed(cloud: laspy.LasData, chunks: int | Sequence[int]) -> bytes:
    """`chunks` is the size of every chunk, or of each. laspy itself writes only one size."""
    usual = io.BytesIO()
    cloud.write(usual, do_compress=True, laz_backend=laspy.LazBackend.Lazrs)
    head = bytearray(usual.getvalue())
    del head[struct.unpack_from("<I", head, 96)[0] :]
    struct.pack_into("<HH", head, 90, 1, 2025)  # The day of writing would change the bytes.
    record = head.index(b"laszip encoded") + 52
    struct.pack_into("<i", head, record + 12, chunks if isinstance(chunks, int) else -1)

    file = io.BytesIO()
    file.write(head)
    compressor = lazrs.LasZipCompressor(file, lazrs.LazVlr(bytes(head[record:])))
    if isinstance(chunks, int):
        compressor.compress_many(cloud.points.array.tobytes())
    else:
        pieces = np.split(cloud.points.array, np.cumsum(chunks)[:-1])
        compressor.compress_chunks([piece.tobytes() for piece in pieces])
    compressor.done()
    return file.getvalue()


def test_files() -> dict[str, bytes]:
    files = {f"format-{n}": compressed(wild_cloud(n, 250, n % 3), 100) for n in range(11)}
    for n in (1, 6):
        files[f"one-chunk-{n}"] = compressed(wild_cloud(n, 900), 50_000)
        files[f"full-chunks-{n}"] = compressed(wild_cloud(n, 40), 20)
        files[f"varied-chunks-{n}"] = compressed(wild_cloud(n, 100), [30, 1, 2, 66, 1])
        files[f"calm-{n}"] = compressed(calm_cloud(n, 70_000), 69_999)
        files[f"empty-{n}"] = compressed(empty_cloud(n, 0), 50_000)
    files["compatible"] = compressed(compatible_cloud(11), 50_000)
    return files


def digest(cloud: laspy.LasData, kept: NDArray[np.bool_]) -> int:
    """The CRC-32 of the number, x, y and z of each point that is kept, as little-endian doubles."""
    table = np.column_stack([np.arange(len(kept)), cloud.x, cloud.y, cloud.z])
    return zlib.crc32(table[kept].astype("<f8").tobytes())


def write_expectations(target: Path, folder: Path, files: Iterable[Path]) -> None:
    rows = ["file\tpoints\twithheld\tdigest\tclass\tdigest_of_class"]
    for file in sorted(files):
        cloud = laspy.read(file, laz_backend=laspy.LazBackend.Lazrs)
        withheld = np.array(cloud.withheld, dtype=bool)
        classes = np.array(cloud.classification)
        commonest = np.bincount(classes, minlength=1).argmax()
        row = [file.relative_to(folder), len(withheld), withheld.sum(), digest(cloud, ~withheld)]
        row += [commonest, digest(cloud, ~withheld & (classes == commonest))]
        rows.append("\t".join(map(str, row)))
    target.write_text("\n".join(rows) + "\n")


def main(arguments: Sequence[str]) -> None:
    folder = HERE / "files"
    for name, content in test_files().items():
        (folder / f"{name}.laz").write_bytes(content)
    write_expectations(HERE / "expected.tsv", folder, folder.glob("*.laz"))
    for data in map(Path, arguments):
        write_expectations(HERE / "expected-public.tsv", data, data.glob("*/*.laz"))


if __name__ == "__main__":
    main(sys.argv[1:])
