"""The FMU of toy.c, and what the tests of studies share."""

import os
import shutil
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import psutil
from click.testing import CliRunner

from trackersim._cli import main
from trackersim._common import cc

ASSERT, HANG, SEGFAULT, EXIT, PRINT = range(1, 6)
DAY = "eastwood-day"
_PARAMETERS = {
    **dict.fromkeys(("x1", "x2", "x3"), '<Real start="0" min="-4" max="4"/>'),
    "warnAbove": '<Real start="4"/>',
    "work": '<Real start="0" unit="s"/>',
    "fault": '<Integer start="0"/>',
    "teeth": '<Integer start="0"/>',
}
_OUTPUTS = {"ishigami": "1", "bowl": "1", "size": "m", "heat": "W"}


def make(folder):
    variables = [
        *((name, 'causality="parameter" variability="fixed"', kind) for name, kind in _PARAMETERS.items()),
        ("dni", 'causality="input"', '<Real start="0" unit="W/m2"/>'),
        *((name, 'causality="output"', f'<Real unit="{unit}"/>') for name, unit in _OUTPUTS.items()),
        ("status", 'causality="parameter" variability="fixed"', '<String start=""/>'),
    ]
    listed = "".join(
        f'<ScalarVariable name="{name}" valueReference="{number}" {role}>{kind}</ScalarVariable>'
        for number, (name, role, kind) in enumerate(variables)
    )
    library = cc.compile_library(Path(shutil.copy(Path(__file__).with_suffix(".c"), folder)), "toy")
    with zipfile.ZipFile(folder / "toy.fmu", "w") as archive:
        archive.write(library, f"binaries/{cc.HOST}/{library.name}")
        archive.writestr(
            "modelDescription.xml",
            '<fmiModelDescription fmiVersion="2.0" modelName="Toy" guid="toy"><ModelExchange modelIdentifier="toy"/>'
            f"<ModelVariables>{listed}</ModelVariables><ModelStructure/></fmiModelDescription>",
        )
    return folder / "toy.fmu"


def study_file(folder, toy, body, name="study.toml"):
    """A study of the toy, which it names by a relative path."""
    if not (folder / "toy.fmu").exists():
        shutil.copy(toy, folder)
    (folder / name).write_text(f'version = 1\nmodel = "toy.fmu"\nweather = "{DAY}"\n{body}', encoding="utf-8")
    return folder / name


def run(*arguments):
    """`trackersim run` in this process."""
    return CliRunner().invoke(main, ["run", *map(str, arguments)], catch_exceptions=False)


def launch(*arguments, env=(), **options):
    """Python in another process."""
    quiet = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    env = os.environ | {"OPENBLAS_NUM_THREADS": "1"} | dict(env)  # idle threads spin while it starts
    return psutil.Popen([sys.executable, *map(str, arguments)], env=env, **quiet | options)


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not (found := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return found


def gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def has_stored(folder):
    """Whether a run in progress has stored some cases, told without opening its store."""
    log = folder / "cases.sqlite-wal"
    return log.exists() and log.stat().st_size > 80_000
