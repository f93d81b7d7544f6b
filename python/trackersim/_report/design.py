"""The files of a design study: the report, the ranking, the prices, and each design's sheet and study file."""

import json
import os
import re
from collections.abc import Collection
from pathlib import Path
from typing import Any

import tomli_w

from trackersim._common.output_folder import OutputFolder
from trackersim._common.plain import plain_value
from trackersim._common.tables import csv_text
from trackersim._design import Ranking, Row, ranking_frame
from trackersim._drawing.measures import read_units
from trackersim._model.design_wind import DesignWind
from trackersim._report import design_text as words
from trackersim._report.design_plot import ranking_plots
from trackersim._report.design_sheet import design_sheets
from trackersim._report.page import render
from trackersim._study.spec.schema import VERSION
from trackersim._study.spec.setups import beside
from trackersim._weather.reading import BUILT_IN

_DESIGNS = "designs"  # the folder of each design's own files


def write_design_files(
    ranking: Ranking, out: Path, command: str, read: Collection[Path] = (), jobs: int | None = None
) -> None:
    """Write the files. `read` are those that the study has read, which must stay as they are."""
    assert ranking.requirements.study.design
    table, names = ranking_frame(ranking), _file_names(ranking.rows)
    table["parameters"] = table["parameters"].map(json.dumps)
    if "application" in table:
        table["application"] = table["application"].map(json.dumps)
    designs = {f"{names[row]}.toml": _study_file(row) for row in ranking.rows}
    designs |= design_sheets(ranking.rows, names, read_units(ranking.requirements.study.design.units), jobs)
    weather = ranking.requirements.mechanisms[0].year.weather
    page = render(
        "design.html",
        **words.overview(ranking),
        pictures=ranking_plots(ranking),
        designs=[f"{_DESIGNS}/{names[row]}" for row in ranking.rows if row.feasible],
        rejected=[
            words.of_design(row) | {"file": f"{_DESIGNS}/{names[row]}.toml"} for row in ranking.rows if not row.feasible
        ],
        weather=weather.describe(),
        command=command,
    )
    files = {"results.csv": csv_text(table, "%.15g"), "prices-used.csv": ranking.requirements.cost_model.prices.csv()}
    files |= {f"{_DESIGNS}/{name}": text for name, text in designs.items()}
    OutputFolder(out).publish(files | {"report.html": page}, read=read)


def _file_names(rows: list[Row]) -> dict[Row, str]:
    names: dict[Row, str] = {}
    for place, row in enumerate(rows):
        stem = re.sub(r"[^a-z0-9]+", "-", row.name.lower()).strip("-")[:60] or "model"
        names[row] = stem if stem not in names.values() else f"{stem}_{place + 1}"
    return names


def _study_file(row: Row) -> str:
    """A study of the one design. Its paths are absolute, so that it can be copied anywhere."""
    requirements, case = row.requirements, row.design.case
    site, folder = requirements.study.weather[0], requirements.folder or Path.cwd()
    source = beside(folder, site.source, BUILT_IN)
    options = {name: plain_value(value) for name, value in (site.model_extra or {}).items()}
    lost = not isinstance(source, str | os.PathLike)
    where = "" if lost else os.fspath(source)
    own = {name: plain_value(value) for name, value in case.setup.simulator.options.items() if value}
    model = plain_value(row.design.mechanism.located(folder))
    content = {"version": VERSION, "model": model, "weather": {"source": where, **options} if options else where, **own}
    as_asked = requirements.wind == requirements.asked_wind
    content["design_wind"] = str(requirements.design_wind if as_asked else DesignWind(requirements.wind, False))
    content |= {"days": requirements.days} if requirements.days else {}
    known = case.setup.simulator.parameters
    content["parameters"] = {name: _written(known[name], value) for name, value in case.values.items()}
    assert requirements.study.design
    prices = requirements.study.design.prices
    content["sheet"] = {"units": requirements.study.design.units}
    content["sheet"] |= {"prices": os.fspath(beside(folder, prices))} if prices else {}
    head = "# Run it, and write its build sheet again, with: trackersim run FILE --out DIR\n"
    head += "# The weather came from Python. Put its file's path here.\n" * lost
    return f"{head}{tomli_w.dumps(content)}\n# To see how builds scatter, add:\n# [tolerances]\n"


def _written(parameter: Any, value: Any) -> Any:
    """A value as people write it, if that is the same value."""
    text = parameter.show(value)
    same = parameter.kind is float and abs(parameter.convert(text) - value) <= 1e-11 * abs(value)
    return text if same and " " in text else value
