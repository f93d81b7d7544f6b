"""`design`: find what to build for a site and a module."""

import os
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from trackersim._common.output_folder import OutputFolder
from trackersim._common.plain import plain_value
from trackersim._common.table_info import attach
from trackersim._design import Ranking, execute_design, ranking_frame
from trackersim._report.design import write_design_files
from trackersim._study.recipes import recipe_of, weather_objects
from trackersim._study.spec.schema import DESIGN_WIND, Study, parse
from trackersim._study.spec.setups import beside
from trackersim.applications._read import read_application


def design(
    weather: Any,
    parameters: Mapping[str, object] | None = None,
    *,
    design_wind: float | str = DESIGN_WIND,
    modules: int | None = None,
    stock: str | os.PathLike[str] = "metric",
    models: str | os.PathLike[str] | Sequence[Any] | None = None,
    prices: str | os.PathLike[str] | None = None,
    budget: int | None = None,
    seed: int = 0,
    out: str | os.PathLike[str] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    time_limit: float | str | None = None,
    compiler: str | None = None,
    application: Any = None,
    electronics: bool = True,
    units: str = "mm",
) -> pd.DataFrame:
    """Design each flat-panel mechanism for a year of `weather`, and rank them by cost per kWh with a fixed rack.

    `parameters` are what you have fixed: `panelWidth`, `panelLength`, `panelMass` and `efficiency` first. A design
    must survive `design_wind` at 10 m: a 3 s gust such as "35 m/s", or a 10-minute mean such as "26 m/s mean". `models`
    are names or paths, by default all of ours, and `prices` is a CSV file that overrides our table. `budget` caps the
    cases of each mechanism's search. With `modules`, each design carries that many, and the search chooses their layout
    and the number of posts. Its tubes and bearings come from `stock`: "metric", "inch" or a file of your own.

    There is a row for each mechanism and one for "fixed-tilt", best first: `model`, `feasible`, `reason`, `parameters`
    (for `simulate`), the year's summary, `net_energy_p90_kwh` (which 90 % of builds exceed), `cost` (of the
    parts list), `break_even_cost`, `cost_per_kwh` and `payback_years` (of what it costs beyond the rack).

    With an `application` that has a demand, each row is the cheapest system of its kind that meets it, and the rows are
    ranked by `lifetime_cost`. The columns `module_count` and `application` then give the modules and the store. With
    `electronics=False`, mechanisms with an electric drive are left out.

    By default the search runs on the embedded compiler's FMUs, and OpenModelica confirms the winner if `omc` is found.
    With `compiler`, only that compiler is used.

    With `out` it resumes from that folder, and writes there the report and each design's build sheet, in `units`: "mm"
    or "inch". The other options are as in `sweep`.
    """
    spec = {"design_wind": design_wind, "modules": modules, "stock": stock, "prices": prices, "budget": budget}
    given = {"weather": weather, "parameters": parameters, "model": models, "seed": seed, "time_limit": time_limit}
    shown: dict[str, Any] = {
        "design_wind": design_wind,
        "models": models,
        "prices": prices,
        "budget": budget,
        "seed": seed,
        "out": out,
    }
    shown["modules"], shown["stock"] = modules, None if stock == "metric" else stock
    spec["units"], shown["units"] = units, None if units == "mm" else units
    given["compiler"] = shown["compiler"] = compiler
    given["application"], spec["electronics"] = application, electronics
    shown["application"] = None if application is None else read_application(application)._as_table()
    keywords = "".join(f", {name}={plain_value(value)!r}" for name, value in shown.items() if value)
    keywords += "" if electronics else ", electronics=False"
    command = f"trackersim.design({plain_value(weather)!r}, {plain_value(parameters)!r}{keywords})"
    ranking = run_design_study(parse(given | {"design": spec}), None, out, command, jobs=jobs, scheduler=scheduler)
    for note in ranking.notes:
        warnings.warn(note, stacklevel=2)
    return design_table(ranking)


def design_table(ranking: Ranking) -> pd.DataFrame:
    """Return the ranking as a table whose rows `rerun` can run."""
    cases = {row.name: row.design.case for row in ranking.rows}
    recipes = [
        recipe_of(case.setup, ()) | {"where": {"model": name}, "values": plain_value(case.values)}
        for name, case in cases.items()
    ]
    weathers = weather_objects(case.setup for case in cases.values())
    return attach(ranking_frame(ranking), {"recipes": recipes, "columns": {}}, weathers)


def run_design_study(
    study: Study, file: Path | None, out: str | os.PathLike[str] | None, command: str, **options: Any
) -> Ranking:
    """Run a design study, which `file` may have held, and write its files.

    `command` is how to repeat it, and `options` are for `execute_design`.
    """
    assert study.design
    folder = file.parent if file else None
    if out is not None:
        OutputFolder(out)
    with execute_design(study, folder, out=out, **options) as ranking:
        if out is not None:
            read = [Path(each) for each in (file, beside(folder, study.design.prices)) if each]
            read += [Path(each) for each in [beside(folder, study.design.stock)] if Path(each).is_file()]
            write_design_files(ranking, Path(out), command, read, options.get("jobs"))
        return ranking
