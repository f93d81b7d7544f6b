"""A stored case is reused only by the code that computed it, however that code's files are named."""

import os
import shutil
import subprocess
import sys

import pytest

from trackersim import build
from trackersim._common import places
from trackersim._study.execution.versions import source_digest

SWEEP = """
import sys, trackersim
table = trackersim.sweep(sys.argv[1], "eastwood-day", [{}], out=sys.argv[2], jobs=1)
print(table["net_energy_kwh"][0])
"""


@pytest.fixture
def package(tmp_path):
    copy = tmp_path / "python" / "trackersim"
    shutil.copytree(places.PACKAGE, copy, ignore=shutil.ignore_patterns("__pycache__"))
    return copy


def test_an_edit_in_any_folder_changes_the_digest_and_a_move_does_not(package):
    digests = [source_digest(package)]
    for folder in [folder for folder in package.iterdir() if folder.is_dir()]:
        moved = folder.rename(folder.with_name(f"{folder.name}_moved"))
        assert source_digest(package) == digests[-1]
        for pattern in ("*.py", "*.c", "*.h"):
            if file := max(moved.rglob(pattern), default=None):
                file.write_text(file.read_text(encoding="utf-8") + "\n", encoding="utf-8")
                digests.append(source_digest(package))
    assert len(set(digests)) == len(digests) > 10


@pytest.mark.slow
def test_a_study_runs_again_after_an_edit_to_a_renamed_folder(package, tmp_path):
    def net_energy():
        command = [sys.executable, "-c", SWEEP, str(build("fixed-tilt")), str(tmp_path / "out")]
        environment = os.environ | {"PYTHONPATH": str(package.parent)}
        return float(subprocess.run(command, env=environment, capture_output=True, text=True, check=True).stdout)

    def replace(old, new):
        for file in package.rglob("*.py"):
            file.write_text(file.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")

    (tmp_path / "fmus").mkdir()
    shutil.copy(places.CATALOGUE, tmp_path / "fmus")
    home = next(file for file in package.rglob("*.py") if "JOULES_PER_KWH = " in file.read_text(encoding="utf-8"))
    home.parent.rename(package / "_renamed")
    replace(f"trackersim.{home.parent.name}", "trackersim._renamed")
    before = net_energy()
    replace("JOULES_PER_KWH = 3.6e6", "JOULES_PER_KWH = 1.8e6")
    assert net_energy() == pytest.approx(2 * before)
