"""Writes tree.laz: the bark of a made-up tree on a patch of ground, sampled as by a scanner."""

from pathlib import Path

import laspy
import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.float64]

POINTS_A_SQUARE_METRE = 900
GROUND, HIGH_VEGETATION = 2, 5

random = np.random.default_rng(7)


def unit(vector: Points) -> Points:
    return np.asarray(vector / np.linalg.norm(vector))


def bark(start: Points, heading: Points, length: float, radius: float, forks: int) -> list[Points]:
    """The surface of a limb, and of all that grows from it."""
    count = int(2 * np.pi * radius * length * POINTS_A_SQUARE_METRE + 60 * length)
    along = random.uniform(0, 1, (count, 1))
    angle = random.uniform(0, 2 * np.pi, (count, 1))
    side = unit(np.cross(heading, [0.0, 1.0, 0.0]))
    outwards = np.cos(angle) * side + np.sin(angle) * np.cross(heading, side)
    limbs = [start + along * length * heading + (1 - 0.35 * along) * radius * outwards]
    for turn in (-1, 1) if forks > 0 else ():
        bend = turn * random.uniform(0.35, 0.75) * side + [0, random.normal(0, 0.3), 0.08]
        shorter = length * random.uniform(0.62, 0.85)
        limbs += bark(
            start + length * heading, unit(heading + bend), shorter, 0.62 * radius, forks - 1
        )
    return limbs


def main() -> None:
    tree = np.vstack(bark(np.zeros(3), np.array([0.0, 0.0, 1.0]), 2.4, 0.22, 7))
    ground = random.uniform([-3, -3, -0.03], [3, 3, 0.03], (3000, 3))
    header = laspy.LasHeader(point_format=0, version="1.2")
    header.scales = np.full(3, 0.001)
    scan = laspy.LasData(header)
    scan.xyz = np.vstack([tree[np.argsort(tree[:, 2])], ground])
    scan.classification = np.repeat([HIGH_VEGETATION, GROUND], [len(tree), len(ground)])
    scan.write(Path(__file__).with_name("tree.laz"))


if __name__ == "__main__":
    main()
