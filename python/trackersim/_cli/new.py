"""``trackersim new``."""

import os
import re
from pathlib import Path
from string import Template

import click

from trackersim._common import __version__
from trackersim._common.errors import InputError
from trackersim._common.files import write_files

_TEMPLATES = Path(__file__).parent / "templates"
_LONGEST = 60
_BUILT_IN = ("Real", "Integer", "Boolean", "String", "StateSelect", "AssertionLevel", "Clock", "Connections")
_BUILT_IN_PACKAGES = ("ExternalObject", "Modelica", "ModelicaServices", "Complex", "OpenModelica", "SolarTrackers")
_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)  # Windows allows no file of these names


@click.command()
@click.argument("name")
@click.option("--out", type=click.Path(path_type=Path), default=".", metavar="DIR", help="Default: this folder.")
def new(name: str, out: Path) -> None:
    """Start a tracker of your own: write NAME.mo, and the study file NAME.toml.

    The tracker is small and complete. It has a drive, parts with prices and positions, search ranges and tolerances,
    so that simulate, run and design work on it before you change it. No file is replaced.
    """
    _check_name(name)
    templates = {f"{name}.mo": "tracker.mo", f"{name}.toml": "study.toml"}
    for file in templates:
        if os.path.lexists(out / file):
            raise InputError(f"'{out / file}' exists already. Choose another name, or move that file away.")
    write_files(out, {file: _fill(template, name) for file, template in templates.items()})
    for file in templates:
        click.echo(out / file)


def _fill(template: str, name: str) -> str:
    return Template((_TEMPLATES / template).read_text(encoding="utf-8")).substitute(name=name, version=__version__)


def _check_name(name: str) -> None:
    """The capital letter rules out Modelica's keywords, and the names of the model's own parameters."""
    if not re.fullmatch(rf"[A-Z][A-Za-z0-9_]{{0,{_LONGEST - 1}}}", name):
        raise InputError(
            f"{name!r:.80} cannot name a Modelica model. Start with a capital letter, and use up to {_LONGEST} letters "
            "from A to Z, digits and underscores, as in MyTracker. To choose the folder, use --out."
        )
    imported = re.findall(r"import SolarTrackers\.(\w+);", _fill("tracker.mo", name))
    if name in (*_BUILT_IN, *_BUILT_IN_PACKAGES, *imported) or _DEVICES.fullmatch(name):
        raise InputError(f"The name '{name}' is reserved. Choose another, such as {name}Tracker.")
