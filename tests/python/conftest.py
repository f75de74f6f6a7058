import os
import subprocess
from pathlib import Path

import numpy as np
import pytest

CHECKOUT = Path(__file__).parents[2]
PROGRAM = Path(os.environ.get("GEOSPANNER_PROGRAM", CHECKOUT / "build/bin/geospanner"))
os.environ["MPLBACKEND"] = "Agg"


@pytest.fixture
def program(tmp_path):
    """Runs geospanner in the test's folder, and gives the rows of the CSV that it prints."""

    def run(*arguments):
        command = [PROGRAM, *map(str, arguments), "-q", "-o", "-"]
        text = subprocess.run(
            command, cwd=tmp_path, check=True, stdout=subprocess.PIPE, text=True
        ).stdout
        return np.genfromtxt(text.splitlines(), delimiter=",", skip_header=1, ndmin=2)

    return run


@pytest.fixture
def points():
    """With a few copies."""
    scattered = np.random.default_rng(1).uniform(0, 50, (300, 2))
    return np.vstack([scattered, scattered[:5]])
