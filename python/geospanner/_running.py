"""How a long call runs: on how many threads, and who hears of its progress."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from geospanner._arguments import whole
from geospanner._types import How, Progress

QUIETLY: How = (0, None)
_BAR_WIDTH = 30


class _Bar:
    """One line on standard error, which is drawn over and over."""

    def __init__(self) -> None:
        self._stage = ""

    def __call__(self, stage: str, fraction: float) -> None:
        self._stage = stage
        filled = "#" * round(_BAR_WIDTH * min(fraction, 1))
        print(
            f"\r{stage:<15} [{filled:<{_BAR_WIDTH}}] {fraction:4.0%}",
            end="",
            file=sys.stderr,
            flush=True,
        )

    def close(self, is_done: bool) -> None:
        if is_done:
            self(self._stage or "done", 1)
        if self._stage:
            print(file=sys.stderr)


@contextmanager
def running(threads: int | None, progress: Progress) -> Iterator[How]:
    count = 0 if threads is None else whole("threads", threads)
    if callable(progress) or not progress:
        yield count, progress if callable(progress) else None
        return
    bar, is_done = _Bar(), False
    try:
        yield count, bar
        is_done = True
    finally:
        bar.close(is_done)
