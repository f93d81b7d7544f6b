import ast
import graphlib
from pathlib import Path

import pytest

import trackersim

PACKAGE = Path(trackersim.__file__).parent
# A stage imports only from the groups before its own.
STAGES = [
    {"_common"},
    {"_tables", "_parallel"},
    {"_export", "_weather"},
    {"_fmi"},
    {"_model", "_economics"},
    {"_assembly", "_solar"},
    {"applications"},
    {"_drawing", "plots"},
    {"_sheet"},
    {"_simulation"},
    {"cosim", "sizing", "_study"},
    {"_design"},
    {"_report", "_validation"},
    {"_api"},
    {"_cli"},
]
RANK = {name: rank for rank, group in enumerate(STAGES) for name in group}


@pytest.mark.parametrize("stage", sorted(folder.parent.name for folder in PACKAGE.glob("*/__init__.py")))
def test_imports_run_one_way(stage):
    imported = {
        f"{node.module}.{alias.name}".split(".")[1]
        for file in (PACKAGE / stage).rglob("*.py")
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("trackersim")
        for alias in node.names
    }
    assert {name for name in imported - {stage} if RANK.get(name, -1) >= RANK[stage]} == set()


def test_no_files_import_each_other_in_a_circle():
    """Imports within functions and for type checkers count too."""
    files = {
        ".".join(file.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__"): file
        for file in PACKAGE.rglob("*.py")
    }

    def imported(file):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert not node.level, f"{file} has a relative import"
                names = (f"{node.module}.{alias.name}" for alias in node.names)
                yield from (name if name in files else node.module for name in names)

    graph = {name: set(imported(file)) & files.keys() for name, file in files.items()}
    assert "trackersim._simulation.result" in graph["trackersim._simulation.simulator"]
    graphlib.TopologicalSorter(graph).prepare()  # raises, naming the circle


def test_every_public_name_exists_and_is_documented():
    assert [name for name in trackersim.__all__ if not getattr(trackersim, name).__doc__] == []
