"""`save_design`: one run's or one row's parameters, as a Modelica model that extends theirs."""

import json
import math
import os
import warnings
from collections.abc import Callable, Mapping
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

import pandas as pd

from trackersim._common import places
from trackersim._common.errors import InputError
from trackersim._common.files import read_text
from trackersim._common.output_folder import read_manifest
from trackersim._export.building import SOURCES, build_to_run
from trackersim._export.saved_design import EnumerationLiteral, write_design
from trackersim._export.source import Source, find_source
from trackersim._fmi import Fmu, list_inputs, list_parameters, open_fmu, resolve_values
from trackersim._model import declarations
from trackersim._parallel.progress import say
from trackersim._simulation import Result
from trackersim._study.execution import store
from trackersim._study.results import heading
from trackersim._study.spec.setups import as_cell

Model = str | os.PathLike[str]
_MAX_BYTES = 2_000_000_000
_SITE = ("siteLatitude", "siteAltitude")  # which a run takes from its weather, whatever the model says
_SOURCE = "model_source"  # of a stored row: the name or the path that its study was given
_NAME_IT = "Name its model, as `simulate` takes it (model=..., or --model)."


def save_design(design: Any, file: str | os.PathLike[str], model: Model | None = None) -> Path:
    """Write a design as a Modelica model that extends its tracker, to open in OMEdit or to give to `simulate`.

    Args:
        design: A `Result`, a row of a study's table, or a mapping of parameter values.
        file: The path of the `.mo` file. A design that was saved there before is replaced, but no other file is.
        model: The tracker, as in `simulate`. It is needed only if `design` does not name it.

    Returns:
        The path of the file.

    Raises:
        InputError: If a parameter is unknown, if the file's name is not a Modelica name, or if another file has that
            name.

    Example:
        >>> import trackersim
        >>> trackersim.save_design({"blockMass": "4 kg"}, "Heavy.mo", "bimetal").name
        'Heavy.mo'
    """
    if isinstance(design, pd.DataFrame):
        if len(design) != 1:
            raise InputError(f"The table has {len(design)} rows. Give one, such as table[table['best']].iloc[0].")
        design = design.iloc[0]
    if not isinstance(design, Result | pd.Series | Mapping):
        raise InputError(f"The design must be a Result, a study's row or a mapping, not {design!r:.60}.")
    source = _source(model) if model else _source_of(design)
    return _save(source, lambda fmu: _given(design, fmu), Path(file))


def _save(source: Source, given: Callable[[Fmu], Mapping[str, object]], file: Path) -> Path:
    fmu = open_fmu(build_to_run(source))
    settable = list_parameters(fmu) | list_inputs(fmu)
    setters = declarations(fmu).setters  # by which a derived part is given
    values = resolve_values(fmu, settable, {setters.get(name, name): value for name, value in given(fmu).items()})
    for name in values.keys() & _SITE:
        warnings.warn(f"{name} is not saved, since a run takes the weather's. Set it again for each run.", stacklevel=3)
        del values[name]

    def written(name: str, value: Any) -> Any:
        if not settable[name].items:
            return value
        return EnumerationLiteral(f"{fmu.variables[name].declaredType.name}.{settable[name].show(value)}")

    def key(name: str) -> str:
        """An input that nothing feeds keeps its start value."""
        return f"{name}.start" if fmu.variables[name].causality == "input" else name

    write_design(
        file,
        source,
        {key(name): written(name, value) for name, value in values.items()},
        {key(name): written(name, parameter.default) for name, parameter in settable.items()},
        {key(name): settable[name].show(value) for name, value in values.items() if settable[name].unit not in "1"},
    )
    return file


def _given(design: Any, fmu: Fmu) -> Mapping[str, object]:
    if isinstance(design, Result):
        site = {name: design.parameters[name] for name in design.parameters.keys() & _SITE}
        chosen = {name: value for name, value in site.items() if value != design._described[name].default}
        return _without_derived(design.parameters, fmu) | chosen
    if isinstance(design.get("parameters"), Mapping):
        return design["parameters"]
    if "status" not in design:
        return dict(design)
    row = {name: value for name, value in design.items() if not (pd.api.types.is_scalar(value) and pd.isna(value))}
    renamed = {column.removeprefix("parameter.") for column in design.keys() if column.startswith("parameter.")}  # noqa: SIM118
    # The study's own columns are in lower case or hold an underscore. Any other must be a parameter of this model.
    names = [name for name in row if name.isalnum() and not name.islower()]
    names += [*list_parameters(fmu), *declarations(fmu).setters, *fmu.having("input")]
    return {name: row[column] for name in names if (column := heading(name, renamed)) in row}


def _without_derived(parameters: Mapping[str, object], fmu: Fmu) -> dict[str, object]:
    derived = {*fmu.having("calculatedParameter"), *_SITE}
    return {name: value for name, value in parameters.items() if name not in derived}


def _source_of(design: Any) -> Source:
    if isinstance(design, Result):
        return _known(design._provenance["model"], design._provenance["fmu_sha256"])
    if isinstance(stored := design.get(_SOURCE), str):
        with suppress(InputError):  # it may have moved
            return _source(stored)
    if "class" in design and "fmu_sha256" in design:
        return _known(design["class"], design["fmu_sha256"])
    models = getattr(design, "attrs", {}).get("models", {})
    if origin := models.get(design.get("model", next(iter(models), None) if len(models) == 1 else None)):
        return _known(*origin)
    if "model" in design:
        return _source(design["model"])
    raise InputError(f"The design does not say what it is a design of. {_NAME_IT}")


def _known(class_name: str, digest: str) -> Source:
    """The source of an FMU that this process has built or found, or else the class of our library."""
    for path, source in list(SOURCES.items()):
        if source.class_name == class_name and path.exists() and open_fmu(path).digest == digest:
            return source
    if class_name.startswith(f"{places.LIBRARY.name}."):
        return Source(class_name)
    raise InputError(f"The source of {class_name} is not known, and a saved design extends it. {_NAME_IT}")


def _source(model: Model) -> Source:
    if Path(model).suffix.lower() == ".fmu":
        raise InputError(f"'{model}' is an FMU, which Modelica cannot extend. Name the source that it was built from.")
    return find_source(model)


def save_stored(folder: Path, file: Path, row: int | None, model: Model | None) -> Path:
    """Save the design in a folder of `simulate`, or a row of results.csv, counted from 1. The default is the best."""
    written = read_manifest(folder)
    found = [name for name in ("results.csv", "summary.json") if (folder / name).is_file()]
    found = [name for name in found if name in (written or ())] or found
    if not found:
        raise InputError(f"'{folder}' holds no results.csv or summary.json. Give the folder that a run wrote to.")
    if len(found) > 1 and row is None:
        raise InputError(
            f"'{folder}' holds results.csv and summary.json, which are of two runs. Choose a row of the study with "
            "--row, or move results.csv away to save the single run."
        )
    if found[0] == "results.csv":
        return save_design(_stored_row(folder, row), file, model)
    try:
        summary = json.loads(read_text(folder / "summary.json", "summary", _MAX_BYTES))
        parameters, origin = dict(summary["parameters"]), summary["provenance"]
        class_name, digest = origin["model"], origin["fmu_sha256"]
    except (json.JSONDecodeError, LookupError, TypeError):
        raise InputError(f"'{folder / 'summary.json'}' is not one that simulate wrote. Run it again.") from None
    if row not in (None, 1):
        raise InputError(f"'{folder}' holds one run. Leave out --row.")
    source = _source(model) if model else _known(class_name, digest)
    return _save(source, lambda fmu: _without_derived(parameters, fmu), file)


def _stored_row(folder: Path, number: int | None) -> Mapping[str, Any]:
    """A row's parameters come from the store, since results.csv rounds them and may not name its model."""
    results = folder / "results.csv"
    try:
        table = pd.read_csv(results, float_precision="round_trip", keep_default_na=False, na_values=[""])
    except (OSError, ValueError) as error:
        raise InputError(f"'{results}' cannot be read: {error}. Repeat the study to write it again.") from None
    is_ranking = {"parameters", "feasible", "cost_per_kwh"} <= set(table)  # of `design`, which has the best first
    marks = table["feasible"] & (table.index == 0) if is_ranking else table.get("best")
    best = [] if marks is None else [place + 1 for place in table.index[marks.eq(True)]]
    if number is None and len(best) != 1 and len(table) != 1:
        among = f"its best rows are {', '.join(map(str, best))}" if best else "none is marked as the best"
        raise InputError(f"'{results}' has {len(table)} rows, and {among}. Choose one with --row.")
    number = (best or [1])[0] if number is None else number
    if not 1 <= number <= len(table):
        raise InputError(f"'{results}' has no row {number}. Give one from 1 to {len(table)}.")
    row, found = table.iloc[number - 1].dropna().to_dict(), None
    if is_ranking:
        return _designed(folder, row, number)
    with closing(store.Store(folder, say, read_only=True)) as stored:
        recipes = stored.recipes()
        for setup, origin, values, outcome, _ in stored.everything():
            recipe = recipes.get(setup, {})
            written = {heading(name, outcome.summary): as_cell(recipe, name, value) for name, value in values.items()}
            shown = {key: origin[key] for key in ("model", "weather")} | dict(outcome.summary)
            if (
                written.keys() <= row.keys()
                and (row.get("status") == "failed") == bool(outcome.error)
                and all(_same(row[key], value) for key, value in (shown | written).items() if key in row)
            ):
                found = row | written | {key: origin[key] for key in ("class", "fmu_sha256")}
                found[_SOURCE] = recipe.get("model")
    if found is None:
        raise InputError(f"Row {number} of '{results}' is of no stored case. Repeat the study to write it again.")
    return found


def _designed(folder: Path, row: dict[str, Any], number: int) -> Mapping[str, Any]:
    """Return a row of the ranking that `design` wrote. It holds its exact parameters, and the store has its model."""
    try:
        design = {"model": row["model"], "parameters": dict(json.loads(row["parameters"]))}
    except (KeyError, TypeError, ValueError):
        raise InputError(
            f"Row {number} of '{folder / 'results.csv'}' has lost its parameters. Run design again."
        ) from None
    if row.get("feasible") is not True:
        warnings.warn(f"{row['model']} is not feasible. {row.get('reason', '')}", stacklevel=2)
    if (folder / store.NAME).is_file():
        with closing(store.Store(folder, say, read_only=True)) as stored:
            recipes = stored.recipes()
            for setup, origin, values, *_ in stored.everything():
                if values == design["parameters"] and _same(row["model"], origin["model"]):
                    design |= {key: origin[key] for key in ("class", "fmu_sha256")}
                    design[_SOURCE] = recipes.get(setup, {}).get("model")
    return design


def _same(cell: Any, value: Any) -> bool:
    if isinstance(value, str) or isinstance(cell, str):
        return str(cell).lstrip("'") == str(value).lstrip("'")
    return math.isclose(cell, value, rel_tol=1e-14)
