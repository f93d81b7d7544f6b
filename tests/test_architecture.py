import ast
from pathlib import Path

import pytest

import trackersim

PACKAGE = Path(trackersim.__file__).parent
# A stage imports only from the groups before its own.
STAGES = [
    {"_common"},
    {"_export", "_weather"},
    {"_engine"},
    {"_energy"},
    {"_simulation"},
    {"cosim", "sizing", "_study"},
    {"_report", "_validation"},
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


def test_every_public_name_exists_and_is_documented():
    assert [name for name in trackersim.__all__ if not getattr(trackersim, name).__doc__] == []
