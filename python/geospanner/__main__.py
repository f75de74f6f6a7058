"""The `geospanner` command, which is also `python -m geospanner`."""

import os
import sys
from pathlib import Path

from geospanner import _core


def main() -> None:
    """Becomes the program, which lies beside the compiled module."""
    program = Path(_core.__file__).parent / "bin" / "geospanner"
    os.execv(program, [str(program), *sys.argv[1:]])


if __name__ == "__main__":
    main()
