"""Long calls, and the code of the manual."""

import doctest
import itertools
import os
import re
import signal
import threading
from pathlib import Path

import numpy as np
import pytest

import geospanner

CHECKOUT = Path(__file__).parents[2]


def endless_call(progress):
    """It would take hours."""
    points = np.random.default_rng(1).random((200_000, 8))
    geospanner.greedy_spanner(points, 1.5, progress=progress)


def test_other_threads_run_meanwhile_and_ctrl_c_ends_the_call():
    # A shell's background jobs ignore Ctrl-C.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    has_begun = threading.Event()
    calls = itertools.count()

    def progress(stage, fraction):
        has_begun.set()
        assert next(calls) < 1000, "the call goes on"

    def interrupt():
        has_begun.wait()
        os.kill(os.getpid(), signal.SIGINT)

    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        endless_call(progress)
    assert len(geospanner.greedy_spanner([[0], [1]]).edges) == 1


def test_an_error_in_the_progress_function_ends_the_call():
    with pytest.raises(ZeroDivisionError):
        endless_call(lambda stage, fraction: 1 / 0)


def test_the_bar_is_shown_only_when_asked_for(points, capsys):
    geospanner.greedy_spanner(points)
    assert capsys.readouterr().err == ""
    geospanner.greedy_spanner(points, progress=True)
    assert capsys.readouterr().err.endswith(f"\rgreedy          [{'#' * 30}] 100%\n")


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_code_of_the_manual_runs(page, tmp_path, monkeypatch):
    (tmp_path / "samples").symlink_to(CHECKOUT / "samples")
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```python\n(.*?)```", (CHECKOUT / page).read_text(), re.DOTALL)
    assert blocks
    exec("\n".join(blocks), {})


def test_the_example_in_the_docstring():
    assert doctest.testmod(geospanner, globs={}) == (0, 2)
