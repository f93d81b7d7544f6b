"""From a table back to a run: `read_results` and `rerun`."""

import inspect
import math
import os
import warnings
import zipfile
import zlib
from collections.abc import Hashable
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd

from trackersim._common import places
from trackersim._common.errors import InputError, unknown
from trackersim._common.table_info import attach, table_info, table_objects
from trackersim._export import build_to_run
from trackersim._fmi import Fmu, open_fmu
from trackersim._parallel.progress import say
from trackersim._simulation import Result, Simulator
from trackersim._study.execution import store
from trackersim._study.recipes import unpack_conditions
from trackersim._study.results import heading, state
from trackersim._study.spec.schema import parse
from trackersim._study.spec.setups import as_cell, read_sites
from trackersim._weather import Conditions, Weather, read_weather, sample
from trackersim._weather.reading import BUILT_IN

Recipe = dict[str, Any]
_AGREEMENT = 1e-6  # a relative difference from the row that needs an explanation


def read_results(folder: str | os.PathLike[str]) -> pd.DataFrame:
    """Read every case that was ever stored in a study's output folder.

    Args:
        folder: The folder that a study was given as `out`.

    Returns:
        A table with a row for each case. It also has the hashes, settings and versions that produced the case, and rows
        with the same `setup` share all of these. `rerun` gives the full result of a row.

    Raises:
        InputError: If the folder holds no stored cases.

    Example:
        >>> import trackersim
        >>> table = trackersim.sweep("bimetal", "miami", {"blockMass": ["2 kg", "4 kg"]}, days=1, out="blocks")
        >>> sorted(trackersim.read_results("blocks")["blockMass"])
        [2.0, 4.0]
    """
    if not (Path(folder) / store.NAME).is_file():
        raise InputError(f"'{folder}' holds no {store.NAME}. Give the folder that a study wrote to.")
    rows, recipes = [], {}
    columns: dict[str, str] = {}
    with closing(store.Store(folder, say, read_only=True)) as stored:
        described = stored.recipes()
        for setup, origin, values, outcome, label in stored.everything():
            own = {name: heading(name, {*origin, *outcome.summary, "setup"}) for name in values}
            columns |= own
            values = {name: as_cell(described.get(setup, {}), name, value) for name, value in values.items()}
            cells = ({"label": label} if label else {}) | {own[name]: value for name, value in values.items()}
            rows.append(cells | dict(outcome.summary) | state(outcome) | origin | {"setup": setup})
            if setup not in recipes:
                recipes[setup] = (described.get(setup) or _released_recipe(origin)) | {"where": {"setup": setup}}
    for recipe in recipes.values():
        recipe["parameters"] = {name: shown for name, shown in recipe["parameters"].items() if name in columns}
    info = {"recipes": list(recipes.values()), "columns": columns, "folder": str(Path(folder).absolute())}
    return attach(pd.DataFrame(rows), info)


def rerun(table: pd.DataFrame, row: Hashable, *, model: Any = None, weather: Any = None, **options: Any) -> Result:
    """Simulate one row of a study's table again, to get its full result.

    The run has the study's fixed parameters, weather, time span, compiler and options. It warns if the model or the
    weather has changed since the study, or if the result differs from the row for another reason.

    Args:
        table: What a study, `design` or `read_results` returned. It may have been sorted or filtered.
        row: The index label of the row.
        model: The path of the model, if its file has moved.
        weather: The weather, if its file has moved.
        **options: Keywords of `simulate`, such as `outputs` and `interval`. They replace those of the study.

    Returns:
        A `Result`.

    Raises:
        InputError: If the table does not come from a study, if it has no such row, or if the model or the weather
            cannot be found.
        SimulationError: If the run starts and cannot finish.

    Example:
        >>> import trackersim
        >>> table = trackersim.sweep("bimetal", "miami", {"blockMass": ["2 kg", "4 kg"]}, days=1)
        >>> trackersim.rerun(table, 1, interval="5 min").parameters["blockMass"]
        4.0
    """
    cells, info = _cells(table, row), table_info(table)
    recipe = _recipe(info, cells)
    values = _values(info, recipe, cells)
    fmu = _fmu(recipe, model, options.pop("compiler", None))
    conditions = _conditions(table, recipe, weather)
    simulator = Simulator(fmu, conditions, **_options(recipe, options))
    result = simulator.run(values)
    notes = _changes(recipe, fmu, conditions)
    if difference := _difference(cells, result):
        if notes:
            notes.append(difference)
        elif not options:
            notes.append(f"{difference} The table was edited, or trackersim or a library has changed since the study.")
    for text in (*result.notes, *notes, *result.warnings):
        warnings.warn(text, stacklevel=2)
    return replace(result, warnings=(*notes, *result.warnings))


def _cells(table: pd.DataFrame, row: Hashable) -> dict[str, Any]:
    if not isinstance(table, pd.DataFrame) or not table_info(table).get("recipes"):
        raise InputError(
            "rerun needs the table that a study or read_results(folder) returned. A table that was read from a CSV "
            "file, or joined with another, does not say how its cases were run."
        )
    if "columns" not in table_info(table):
        raise InputError("This table has no cases. Give the study a folder as out, and use read_results(folder).")
    places_found = [place for place, label in enumerate(table.index) if isinstance(row, Hashable) and label == row]
    if len(places_found) != 1:
        count = "several rows" if places_found else "no row"
        raise InputError(f"The table has {count} with the index label {row!r:.60}. Give one, such as table.index[0].")
    cells = {name: table[name].iloc[places_found[0]] for name in table.columns}
    if any(table.index.names):  # columns that the user has made the index
        cells |= table.index[places_found].to_frame().to_dict("records")[0]
    return cells


def _recipe(info: dict[str, Any], cells: dict[str, Any]) -> Recipe:
    for recipe in info["recipes"]:
        _require(cells, recipe["where"])
        if all(cells[column] == value for column, value in recipe["where"].items()):
            return recipe
    changed = " and ".join(info["recipes"][0]["where"])
    raise InputError(f"The row's {changed} is not one of the study's. Give the table with its cells unchanged.")


def _values(info: dict[str, Any], recipe: Recipe, cells: dict[str, Any]) -> dict[str, Any]:
    """Return the row's parameters. The study's fixed ones are known even if their columns were dropped."""
    if "values" in recipe:
        return recipe["values"]
    fixed, varied = recipe.get("fixed", {}), info.get("varied", ())
    columns = {name: column for name, column in info["columns"].items() if name not in fixed or column in varied}
    _require(cells, columns.values())
    given = {name: cells[column] for name, column in info["columns"].items() if column in cells}
    return fixed | {name: value for name, value in given.items() if not pd.isna(value)}


def _require(cells: dict[str, Any], columns: Any) -> None:
    if missing := [column for column in columns if column not in cells]:
        raise InputError(f"The table has lost the column {missing[0]}, which rerun needs. Give it with all columns.")


def _options(recipe: Recipe, given: dict[str, Any]) -> dict[str, Any]:
    known = list(inspect.signature(Simulator).parameters)[2:]
    for name in given.keys() - set(known):
        raise unknown("option of rerun", name, [*known, "model", "weather", "compiler"])
    if later := recipe["options"].keys() - set(known):
        raise InputError(f"The row was run with the option {later.pop()}, which is new. Upgrade trackersim.")
    return recipe["options"] | given


def _fmu(recipe: Recipe, model: Any, compiler: str | None) -> Fmu:
    if model is None and recipe["model"] is None:
        raise InputError(
            f"An earlier release stored this row, and did not record where {recipe['class']} is. "
            "Give its file, as in rerun(table, row, model='MyTracker.mo')."
        )
    used = "embedded" if recipe["compiler"].startswith("trackersim") else "openmodelica"
    try:
        return open_fmu(build_to_run(recipe["model"] if model is None else model, compiler or used))
    except InputError as error:
        advice = f"The row was run on an FMU from {recipe['compiler']}. To use another, give rerun model or compiler."
        raise InputError(f"{error} {advice}") from None


def _conditions(table: pd.DataFrame, recipe: Recipe, weather: Any) -> Conditions:
    span, sha256 = (recipe["start"], recipe["days"]), recipe["sampled_sha256"]
    if weather is None:
        weather = table_objects(table).get(sha256)
    if weather is not None:
        return sample(_read(weather), *span)
    advice = "Give it, as in rerun(table, row, weather=read_weather(...)), with the study's options."
    if "weather_name" in recipe:
        name = recipe["weather_name"]
        with suppress(InputError):
            if name in BUILT_IN and (conditions := sample(read_weather(name), *span)).digest == sha256:
                return conditions
        raise InputError(
            f"An earlier release stored this row, and kept only the name of its weather, '{name}'. {advice}"
        )
    if recipe["weather"] is None:
        if folder := table_info(table).get("folder"):
            unreadable = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, TypeError, KeyError)
            with closing(store.Store(folder, say, read_only=True)) as stored, suppress(*unreadable):
                return unpack_conditions(stored.weather(sha256) or b"")
        raise InputError(f"The study's weather was given as an object, and the table no longer has it. {advice}")
    try:
        return sample(read_weather(**recipe["weather"]), *span)
    except InputError as error:
        raise InputError(f"The study's weather cannot be read again. {error} {advice}") from None


def _read(weather: Any) -> Weather:
    """Read a weather in any form that a study takes."""
    return next(iter(read_sites(parse({"model": "", "weather": weather}), None).values()))


def _changes(recipe: Recipe, fmu: Fmu, conditions: Conditions) -> list[str]:
    notes = []
    if fmu.digest != recipe["fmu_sha256"]:
        notes.append(
            "The model has changed since the study, or was built again: its FMU is not the one that "
            f"{recipe['compiler']} made then. This run is of the model as it is now."
        )
    if conditions.digest != recipe["sampled_sha256"]:
        notes.append(
            "The weather has changed since the study, or this processor rounds the sun's position differently. "
            "This run is in the weather as it is now."
        )
    elif recipe["weather_sha256"] != recipe["sampled_sha256"]:
        notes.append("The row is from design's search on representative days. This run covers the whole year.")
    return notes


def _difference(cells: dict[str, Any], result: Result) -> str:
    """Name the first figure in which the run differs from the row. The net energy comes first."""
    for key in sorted(result.summary, key=lambda key: key != "net_energy_kwh"):
        was, now = cells.get(key), result.summary[key]
        if isinstance(was, float) and math.isfinite(was) and not math.isclose(was, now, rel_tol=_AGREEMENT):
            return f"This run's {key} is {now:.7g}, and the row's is {was:.7g}."
    return ""


def _released_recipe(origin: dict[str, Any]) -> Recipe:
    """Return what can be told of a setup from its provenance, which is all that releases up to 0.2.0 stored."""
    is_ours = origin["class"].startswith(f"{places.LIBRARY.name}.")
    options = {name: origin[name] for name in ("engine", "tolerance") if name not in origin["defaulted"]}
    return {key: origin[key] for key in ("class", "fmu_sha256", "weather_sha256", "days")} | {
        "model": origin["class"] if is_ours else None,
        "compiler": origin["compiler"] or "",
        "weather_name": origin["weather"],
        "sampled_sha256": origin["weather_sha256"],
        "start": origin["start"][: len("2000-01-01T00:00:00")],
        "options": options | {"inputs": origin["inputs"], "outputs": origin["outputs"]},
        "parameters": {},
    }
