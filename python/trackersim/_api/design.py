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
    """Size and price each flat-panel mechanism for a site, and rank them with a fixed rack by the cost of energy.

    Args:
        weather: At least a whole year of weather, as in `simulate`.
        parameters: The values that you have fixed, as numbers in SI units or as texts with a unit. Give at least your
            module: `panelWidth`, `panelLength`, `panelMass` and `efficiency`.
        design_wind: The wind at 10 m that each design must survive. Give a 3 s gust in m/s or as a text such as "35
            m/s", or a 10-minute mean such as "26 m/s mean".
        modules: The number of modules on each rack. The search chooses their layout and the number of posts.
        stock: The tubes and bearings to choose from: "metric", "inch", or the path of your own list.
        models: The names or paths of the mechanisms. The default is every flat-panel tracker of the catalogue.
        prices: The path of a price list that overrides the built-in prices.
        budget: The greatest number of cases in each mechanism's search.
        seed: The seed of the search and of the Monte Carlo sample.
        out: The output folder. The run resumes from it, and writes the report and the build sheets there.
        jobs: The number of worker processes. The default is one for each core.
        scheduler: The address of a Dask scheduler, to run the cases on a cluster.
        time_limit: The longest time that one case may take, in s or as a text with a unit.
        compiler: "embedded" or "openmodelica", to use only that one. By default the search uses the embedded compiler,
            and OpenModelica confirms the winner if `omc` is found.
        application: What the collected light is used for, as in `simulate`. If it has a demand, each row is the
            cheapest system of its kind that meets the demand, and the rows are ranked by `lifetime_cost`.
        electronics: False leaves out the mechanisms with an electric drive.
        units: The units of the build sheets, "mm" or "inch".

    Returns:
        A table with a row for each mechanism and one for "fixed-tilt", the best first. It has `model`, `feasible`,
        `reason`, `parameters` (for `simulate`), the year's summary, `net_energy_p90_kwh`, `cost`, `lifetime_cost`,
        `break_even_cost`, `cost_per_kwh` and `payback_years`. With a demand, `module_count` and `application` give the
        size of the system.

    Raises:
        InputError: If an argument, the weather or the price list cannot be used.

    Example:
        >>> import trackersim
        >>> table = trackersim.design("miami", {"panelMass": "21 kg"}, models="hand-turned", budget=10)
        >>> sorted(table["model"])
        ['fixed-tilt', 'hand-turned']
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
