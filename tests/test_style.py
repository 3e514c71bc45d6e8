"""Rules for the source that the linter has no check for."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PACKAGES = ["dialogue", "recognizer", "tts", "webapp"]


def lines_with_several_constants(source):
    """Where a module or a class assigns several names at once."""
    module = ast.parse(source)
    scopes = [module, *(node for node in ast.walk(module) if isinstance(node, ast.ClassDef))]
    return [
        statement.lineno
        for scope in scopes
        for statement in scope.body
        if isinstance(statement, ast.Assign)
        for target in statement.targets
        if isinstance(target, ast.Tuple | ast.List)
        # A lazily loaded package gets its three hooks from one call.
        and not ast.unparse(target.elts[0]).startswith("__")
    ]


@pytest.mark.parametrize(
    ("source", "lines"),
    [
        ("A = 1\nB, C = 2, 3", [2]),
        ("A, B = range(2)", [1]),
        ("class Search:\n    STEP, LIMIT = 5, 100", [2]),
        ("SIZE_PX = 64, 36", []),
        ("def swap(a, b):\n    a, b = b, a", []),
        ("__getattr__, __dir__, __all__ = attach_stub()", []),
    ],
)
def test_several_constants_on_a_line_are_told_from_other_assignments(source, lines):
    assert lines_with_several_constants(source) == lines


@pytest.mark.parametrize("package", PACKAGES)
def test_each_constant_has_a_line_to_itself(package):
    files = sorted((ROOT / package).rglob("*.py"))
    assert files
    offences = [
        f"{file.relative_to(ROOT)}:{line}"
        for file in files
        for line in lines_with_several_constants(file.read_text("utf-8"))
    ]
    assert offences == []
