"""The stubs against the compiled module. mypy's stubtest cannot see into nanobind's functions."""

import ast
import re
from pathlib import Path

import pytest

from geospanner import _core

STUBS = ast.parse(Path(_core.__file__).with_name("_core.pyi").read_text()).body
FUNCTIONS = [node for node in STUBS if isinstance(node, ast.FunctionDef)]
EDGES = "tuple[int64, float64]"
ALIASES = {
    "_Graph": f"tuple[int, {EDGES}]",
    "_Lines": "Sequence[float64]",
    "Edges": EDGES,
    "How": "tuple[int, object]",
    "Floats": "float64",
    "Indices": "int64",
    "Any": "object",
    "Column": "tuple[str, float64, Sequence[str], bool]",
}


def stated(annotation):
    text = re.sub(r"\w+", lambda word: ALIASES.get(word[0], word[0]), ast.unparse(annotation))
    return text.replace("dict[str, object]", "dict").replace("Callable[..., object]", "Callable")


def compiled(function):
    """Its arguments and its result, with each array cut down to the type of its numbers."""
    text = re.sub(r"[\w.]*ndarray\[dtype=(\w+)[^]]*]", r"\1", function.__doc__)
    text = re.sub(r"arg\d*: |geospanner\._core\.|collections\.abc\.", "", text)
    return re.fullmatch(r"\w+\((.*?)(?:, /)?\) -> (.*)", text).groups()


def test_the_stubs_name_all_that_the_module_has():
    classes = [node.name for node in STUBS if isinstance(node, ast.ClassDef)]
    names = {"version", *classes, *(function.name for function in FUNCTIONS)}
    assert names == {name for name in dir(_core) if not name.startswith("_")}


@pytest.mark.parametrize("stub", FUNCTIONS, ids=lambda stub: stub.name)
def test_each_stub_has_the_types_of_its_function(stub):
    arguments, result = compiled(getattr(_core, stub.name))
    assert ", ".join(stated(argument.annotation) for argument in stub.args.posonlyargs) == arguments
    # C++ does not state what is in the objects that it builds; the other tests use them.
    if not re.match("object|dict|list|tuple", result):
        assert stated(stub.returns) == result
