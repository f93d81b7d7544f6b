"""`design`, and the files of a design study."""

import json
import os
import re
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd
import tomli_w

from trackersim._common.files import write_files
from trackersim._common.tables import csv_text
from trackersim._design import Ranking, Row, rank
from trackersim._pictures import animation, drawing
from trackersim._report import design_text as words
from trackersim._report.design_plot import ranking_plots
from trackersim._report.page import render
from trackersim._study.describing.schema import DESIGN_WIND, VERSION, Study, parse
from trackersim._study.describing.setups import beside
from trackersim._weather.reading import BUILT_IN

_STUDIES = "designs"  # the folder of the study files to carry on from


def design(
    weather: Any,
    parameters: Mapping[str, object] | None = None,
    *,
    design_wind: float | str = DESIGN_WIND,
    models: str | os.PathLike[str] | Sequence[Any] | None = None,
    prices: str | os.PathLike[str] | None = None,
    budget: int | None = None,
    seed: int = 0,
    out: str | os.PathLike[str] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    time_limit: float | str | None = None,
) -> pd.DataFrame:
    """Design each flat-panel mechanism for a year of `weather`, and rank them by cost per kWh with a fixed rack.

    `parameters` are what you have fixed: `panelWidth`, `panelLength`, `panelMass` and `efficiency` first. A design
    must survive `design_wind`, a 3 s gust at 10 m. `models` are names or paths, by default all of ours, and `prices`
    is a CSV file that overrides our table. `budget` caps the cases of each mechanism's search.

    There is a row for each mechanism and one for "fixed-tilt", best first: `model`, `feasible`, `reason`, `parameters`
    (for `simulate`), the year's summary, `net_energy_p10_kwh` (nine builds in ten do better), `cost` (of the parts
    list), `break_even_cost`, `cost_per_kwh` and `payback_years` (of what it costs beyond the rack).

    With `out` it resumes from that folder, and writes the report there. The other options are as in `sweep`.
    """
    spec = {"design_wind": design_wind, "prices": prices, "budget": budget}
    given = {"weather": weather, "parameters": parameters, "model": models, "seed": seed, "time_limit": time_limit}
    shown = {"design_wind": design_wind, "models": models, "prices": prices, "budget": budget, "seed": seed, "out": out}
    keywords = "".join(f", {name}={_plain(value)!r}" for name, value in shown.items() if value)
    command = f"trackersim.design({_plain(weather)!r}, {_plain(parameters)!r}{keywords})"
    ranking = carry_out(parse(given | {"design": spec}), None, out, command, jobs=jobs, scheduler=scheduler)
    for note in ranking.notes:
        warnings.warn(note, stacklevel=2)
    return ranking.table()


def carry_out(
    study: Study, folder: Path | None, out: str | os.PathLike[str] | None, command: str, **options: Any
) -> Ranking:
    """Run a design study and write its files. `command` is how to repeat it, and `options` are those of `rank`."""
    with rank(study, folder, out=out, **options) as ranking:
        if out is not None:
            _write(ranking, Path(out), command)
        return ranking


def _write(ranking: Ranking, out: Path, command: str) -> None:
    table, names = ranking.table(), _file_names(ranking.rows)
    table["parameters"] = table["parameters"].map(json.dumps)
    studies = {row: _study_file(row) for row in ranking.rows}
    weather = ranking.brief.mechanisms[0].year.weather
    page = render(
        "design.html",
        **words.overview(ranking),
        pictures=ranking_plots(ranking),
        designs=[
            words.of_design(row) | {"file": f"{_STUDIES}/{names[row]}", "study": studies[row], **_pictures(row)}
            for row in ranking.rows
        ],
        weather=weather.describe(),
        command=command,
    )
    files = {"results.csv": csv_text(table, "%.15g"), "prices-used.csv": ranking.brief.money.prices.csv()}
    write_files(out / _STUDIES, {names[row]: text.encode(errors="replace") for row, text in studies.items()})
    write_files(out, {name: text.encode(errors="replace") for name, text in (files | {"report.html": page}).items()})


def _pictures(row: Row) -> dict[str, str]:
    """They take the year's time series, so it is run again."""
    result = row.design.case.result() if row.feasible else None
    return {"drawing": drawing(result), "animation": animation(result)} if result else {}


def _file_names(rows: list[Row]) -> dict[Row, str]:
    names: dict[Row, str] = {}
    for place, row in enumerate(rows):
        stem = re.sub(r"[^a-z0-9]+", "-", row.name.lower()).strip("-")[:60] or "model"
        names[row] = f"{stem}.toml" if f"{stem}.toml" not in names.values() else f"{stem}_{place + 1}.toml"
    return names


def _study_file(row: Row) -> str:
    """A study of the one design. Its paths are absolute, so that it can be copied anywhere."""
    brief, case = row.brief, row.design.case
    site, folder = brief.study.weather[0], brief.folder or Path.cwd()
    source = beside(folder, site.source, BUILT_IN)
    options = {name: _plain(value) for name, value in (site.model_extra or {}).items()}
    lost = not isinstance(source, str | os.PathLike)
    where = "" if lost else os.fspath(source)
    own = {name: _plain(value) for name, value in case.setup.bench.options.items() if value}
    model = _plain(row.design.mechanism.located(folder))
    content = {"version": VERSION, "model": model, "weather": {"source": where, **options} if options else where, **own}
    known = case.setup.bench.parameters
    content["parameters"] = {name: _written(known[name], value) for name, value in case.values.items()}
    head = (
        "# Run it with: trackersim run FILE --out DIR\n# Copy it before you edit it: the next design writes it anew.\n"
    )
    head += "# The weather came from Python. Put its file's path here.\n" * lost
    return f"{head}{tomli_w.dumps(content)}\n# To see how builds scatter, add:\n# [tolerances]\n"


def _written(parameter: Any, value: Any) -> Any:
    """A value as people write it, if that is the same value."""
    text = parameter.show(value)
    same = parameter.kind is float and abs(parameter.convert(text) - value) <= 1e-11 * abs(value)
    return text if same and " " in text else value


def _plain(value: Any) -> Any:
    """A value in the types that TOML has."""
    if isinstance(value, Mapping):
        return {str(name): _plain(each) for name, each in value.items() if each is not None}
    if isinstance(value, list | tuple):
        return [_plain(each) for each in value]
    value = value.item() if hasattr(value, "dtype") and not value.shape else value
    if value is None or isinstance(value, str | int | float):
        return value
    return "<table>" if isinstance(value, pd.DataFrame) else str(value)
