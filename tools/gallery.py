"""Redraw the plots of docs/gallery.md by running the studies: python tools/gallery.py [NAME...]"""

import ast
import contextlib
import runpy
import sys
import tempfile
import tomllib
import warnings
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any
from unittest import mock

import matplotlib
from matplotlib.figure import Figure

from trackersim._report.study_plots import study_plots
from trackersim._study.spec.schema import read_study
from trackersim._study.workflow import execute_study

STUDIES = Path(__file__).resolve().parents[1] / "studies"
FOLDER = STUDIES.parent / "docs" / "gallery"
# Text stays text, and an unchanged result gives an unchanged file.
_STYLE: dict[Any, Any] = {"svg.fonttype": "none", "svg.hashsalt": "", "path.simplify_threshold": 0.5}


@contextlib.contextmanager
def first_figure_saved_as(file: Path) -> Iterator[None]:
    """Write the first figure that the enclosed code saves, in any format, to an SVG file too."""
    savefig = Figure.savefig

    def save_both(figure: Figure, *arguments: Any, **options: Any) -> None:
        savefig(figure, *arguments, **options)
        if spy.call_count == 1:
            with matplotlib.rc_context(_STYLE):
                savefig(figure, file, metadata={"Date": None, "Creator": None})

    with mock.patch.object(Figure, "savefig", autospec=True, side_effect=save_both) as spy:
        yield


def studies() -> list[Path]:
    """Return the study files and then the scripts, but those with no plot last."""
    found = [*sorted(STUDIES.glob("*.toml")), *sorted(STUDIES.glob("*.py"))]
    return sorted(found, key=lambda study: not has_plot(study))


def has_plot(study: Path) -> bool:
    """A `design` study takes minutes, and the regression study has nothing to show."""
    return study.suffix == ".py" or (study.stem != "ci" and "design" not in tomllib.loads(study.read_text("utf-8")))


def description(study: Path) -> str:
    """Return a script's docstring, or a study file's title and first comment."""
    text = study.read_text(encoding="utf-8")
    if study.suffix == ".py":
        return ast.get_docstring(ast.parse(text)) or ""
    comments = [line[2:] for line in text.partition("\nversion")[0].splitlines() if line.startswith("# ")]
    return " ".join(line for line in comments if "trackersim run" not in line) or f"{tomllib.loads(text)['title']}."


def markdown() -> str:
    """Return a section for each study."""
    sections = []
    for study in studies():
        name = f"studies/{study.name}"
        command = f"python {name}" if study.suffix == ".py" else f"trackersim run {name} --out out/{study.stem}"
        parts = [f"## {study.name}", f"{description(study)} [Source](../{name}).", f"```text\n{command}\n```"]
        parts += [f"![The first plot of {study.name}](gallery/{study.stem}.svg)"] if has_plot(study) else []
        sections.append("\n\n".join(parts) + "\n")
    return "\n".join(sections)


@cache
def run(name: str) -> dict[str, Any]:
    """Run a study in a temporary folder, and redraw its plot. Return a script's variables."""
    study = STUDIES / name
    FOLDER.mkdir(exist_ok=True)
    matplotlib.use("Agg")
    with (
        tempfile.TemporaryDirectory() as folder,
        contextlib.chdir(folder),
        warnings.catch_warnings(action="ignore"),
        first_figure_saved_as(FOLDER / f"{study.stem}.svg"),
    ):
        if study.suffix == ".py":
            return runpy.run_path(str(study), run_name="__main__")
        with execute_study(read_study(study)[0], STUDIES) as results:
            study_plots(results)
        return {}


def redraw(names: Sequence[str] = ()) -> None:
    for study in filter(has_plot, studies()):
        if study.stem in names or not names:
            run(study.name)


if __name__ == "__main__":
    redraw(sys.argv[1:])
