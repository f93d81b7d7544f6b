"""Studies from Python. Each function fills in the study that a file would hold, and returns a DataFrame."""

import warnings
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from trackersim._common.errors import InputError, SimulationError
from trackersim._study.results import StudyResults
from trackersim._study.spec.schema import Calibrate, parse
from trackersim._study.workflow import execute_study

_RUNNING = ("out", "jobs", "scheduler", "renew_references")


def sweep(
    model: Any,
    weather: Any,
    values: Mapping[str, Iterable[Any]] | Sequence[Mapping[str, Any]] | pd.DataFrame,
    *,
    start: str | None = None,
    days: float | None = None,
    jobs: int | None = None,
    **options: Any,
) -> pd.DataFrame:
    """Simulate every combination of some parameter values, or a list of cases, in parallel.

    Args:
        model: A model as in `simulate`, or a list of models.
        weather: A weather as in `simulate`, or a list of them. Every model runs in every weather.
        values: A list of values for each parameter, as numbers in SI units or as texts with a unit. It may instead be a
            list or a DataFrame of cases, and each case may have a `label`.
        start: The first day, as "MM-DD". By default each case starts with the weather.
        days: The length of each case in days. By default it runs to the end of the weather.
        jobs: The number of worker processes. The default is one for each core.
        **options: `out` is a folder in which each case is stored as it finishes, so that the same call resumes.
            `scheduler` is the address of a Dask scheduler. The other options are the keys of a study file: `parameters`
            (values for every case), `inputs`, `outputs`, `tolerance`, `engine`, `compiler`, `interval`, `application`,
            `design_wind`, `timeseries`, `time_limit`, `seed`, `maximise`, `minimise`, `constraints` and `checks`.

    Returns:
        A table with a row for each case: its parameters in SI units, its summary, `status` ("ok" or "failed"), `error`
        and `warnings`. `rerun` gives the full result of a row.

    Raises:
        InputError: If an argument cannot be used. This is checked before any case runs. A case that fails raises
            nothing.

    Example:
        >>> import trackersim
        >>> table = trackersim.sweep("bimetal", "miami", {"blockMass": ["2 kg", "4 kg"]}, days=2)
        >>> table["blockMass"].tolist(), table["status"].tolist()
        ([2.0, 4.0], ['ok', 'ok'])
    """
    kind = "grid" if isinstance(values, Mapping) else "cases"
    return _run(model, weather, {kind: values}, options | {"start": start, "days": days, "jobs": jobs}).table()


def sample(
    model: Any, weather: Any, ranges: Mapping[str, Any], count: int, *, method: str = "lhs", **options: Any
) -> pd.DataFrame:
    """Simulate designs that are spread evenly over some parameter ranges.

    Args:
        model: A model or a list of models, as in `sweep`.
        weather: A weather or a list of them, as in `sweep`.
        ranges: The lower and the upper bound of each parameter, as numbers in SI units or as texts with a unit.
        count: The number of designs.
        method: "lhs" for a Latin hypercube, or "sobol" for a Sobol sequence.
        **options: The keywords of `sweep`.

    Returns:
        A table with a row for each case, as from `sweep`.

    Raises:
        InputError: If an argument cannot be used.

    Example:
        >>> import trackersim
        >>> table = trackersim.sample("bimetal", "miami", {"blockMass": ("2 kg", "4 kg")}, 8, days=2)
        >>> len(table)
        8
    """
    return _run(model, weather, {"sample": {"ranges": ranges, "count": count, "method": method}}, options).table()


def optimise(
    model: Any, weather: Any, ranges: Mapping[str, Any], *, budget: int | None = None, **options: Any
) -> pd.DataFrame:
    """Search some parameter ranges for the best design, by differential evolution.

    Args:
        model: A model or a list of models, as in `sweep`.
        weather: A weather or a list of them, as in `sweep`.
        ranges: The lower and the upper bound of each parameter, as numbers in SI units or as texts with a unit.
        budget: The greatest number of cases for each model and weather. The default is 200.
        **options: The keywords of `sweep`. `maximise` or `minimise` names the objective, which by default is the
            greatest `net_energy_kwh`. `constraints` limits summary values, as in `{"peak_strip_stress_pa": {"max": "80
            MPa"}}`.

    Returns:
        A table of all the cases that were run, as from `sweep`. The column `best` marks the optimum. With two
        objectives, the column `pareto` marks the Pareto front.

    Raises:
        InputError: If an argument cannot be used.

    Example:
        >>> import trackersim
        >>> table = trackersim.optimise("bimetal", "miami", {"blockMass": ("2 kg", "6 kg")}, budget=15, days=2)
        >>> len(table[table["best"]])
        1
    """
    return _run(model, weather, {"optimise": {"ranges": ranges, "budget": budget}}, options).table()


def sensitivity(
    model: Any,
    weather: Any,
    ranges: Mapping[str, Any],
    count: int | None = None,
    *,
    of: str | Sequence[str] | None = None,
    **options: Any,
) -> pd.DataFrame:
    """Estimate how much each parameter contributes to the variance of a result, as Sobol indices.

    Args:
        model: A model or a list of models, as in `sweep`.
        weather: A weather or a list of them, as in `sweep`.
        ranges: The lower and the upper bound of each parameter, as numbers in SI units or as texts with a unit.
        count: The base sample size, which is a power of two. The default is 128. With n ranges, the study runs `count`
            × (n + 2) cases.
        of: The summary value to explain, or a list of them. The default is the objective.
        **options: The keywords of `sweep`.

    Returns:
        A table with a row for each parameter: the indices `first_order` and `total`, with their 95 % confidence
        intervals. With several values in `of`, the column `value` says which one a row is for.

    Raises:
        InputError: If an argument cannot be used.
        SimulationError: If every case fails.

    Example:
        >>> import trackersim
        >>> ranges = {"blockMass": ("2 kg", "6 kg"), "frictionTorque": (0.02, 0.2)}
        >>> trackersim.sensitivity("bimetal", "miami", ranges, 8, days=1)["parameter"].tolist()
        ['blockMass', 'frictionTorque']
    """
    return _details(_run(model, weather, {"sensitivity": {"ranges": ranges, "count": count, "of": of}}, options))


def tolerances(
    model: Any,
    weather: Any,
    parts: Mapping[str, Any] | None = None,
    count: int | None = None,
    *,
    distribution: str | None = None,
    **options: Any,
) -> pd.DataFrame:
    """Simulate a Monte Carlo sample of a design's manufacturing tolerances.

    Derived parts, such as a counterweight, keep their nominal size.

    Args:
        model: A model or a list of models, as in `sweep`.
        weather: A weather or a list of them, as in `sweep`.
        parts: The greatest deviation of each parameter, such as "0.1 mm", or "5 %" of its nominal value. The default is
            the tolerances that the model declares.
        count: The number of simulated builds. The default is 200.
        distribution: "normal", the default, for which a tolerance is three standard deviations, or "uniform".
        **options: The keywords of `sweep`, and `of`, the summary value whose spread is reported.

    Returns:
        A table as from `sweep`. Its first row is the nominal design.

    Raises:
        InputError: If an argument cannot be used.

    Example:
        >>> import trackersim
        >>> len(trackersim.tolerances("bimetal", "miami", {"blockMass": "5 %"}, 8, days=2))
        9
    """
    spec = {"parts": parts, "count": count, "distribution": distribution, "of": options.pop("of", None)}
    return _run(model, weather, {"tolerances": spec}, options).table()


def calibrate(model: Any, weather: Any, ranges: Mapping[str, Any], measured: Any, **options: Any) -> pd.DataFrame:
    """Fit parameters to a measured signal, by robust least squares.

    Args:
        model: A model, as in `simulate`.
        weather: The weather in which the signal was measured, as in `simulate`.
        ranges: The lower and the upper bound of each parameter to fit, as numbers in SI units or as texts with a unit.
        measured: The path of a logger's file, or a Series or DataFrame with a time index.
        **options: `signal` is the column of the time series that was measured. The default is "angle_deg", which is
            negative toward the east; others are "poa_global" and "pv_power_w". `stamp` is "instant", or for interval
            means "start", "centre" or "end". `scale` is what the sensor reads for a true value of 1, or "fit". For
            light and power, both are estimated by default. `column`, `timezone`, `day_first` and `decimal` say how to
            read the file. `budget` is the greatest number of cases, by default 300. The other options are the keywords
            of `sweep`.

    Returns:
        A table with a row for each parameter: its fitted `value` in SI units, the interval from `low` to `high` that
        fits about as well, and the error of the fit.

    Raises:
        InputError: If an argument or the measurements cannot be used.
        SimulationError: If every case fails.

    Example:
        >>> import trackersim
        >>> prototype = trackersim.simulate("bimetal", "miami", {"blockMass": "4 kg"}, start="04-01", days=1)
        >>> measured = prototype.timeseries["angle_deg"]
        >>> fit = trackersim.calibrate("bimetal", "miami", {"blockMass": ("2 kg", "6 kg")}, measured, budget=40)
        >>> print(f"{fit['value'].iloc[0]:.1f} kg")
        4.0 kg
    """
    own = {name: options.pop(name, None) for name in Calibrate.model_fields.keys() - {"ranges", "measured"}}
    return _details(_run(model, weather, {"calibrate": {"ranges": ranges, "measured": measured, **own}}, options))


def _run(model: Any, weather: Any, kind: dict[str, Any], options: dict[str, Any]) -> StudyResults:
    running = {name: options.pop(name) for name in _RUNNING if name in options}
    if twice := kind.keys() & options.keys():
        raise InputError(f"{twice.pop()} is given twice. Leave out the keyword.")
    with execute_study(parse({"model": model, "weather": weather, **kind, **options}), **running) as results:
        for note in results.method.notes:
            warnings.warn(note, stacklevel=3)
        if results.study.timeseries:
            from trackersim._report.study import write_series  # matplotlib is slow to load

            write_series(results, Path(running["out"]))
        return results


def _details(results: StudyResults) -> pd.DataFrame:
    if results.method.details is None:
        raise SimulationError(f"Every case failed. The first: {results.cases[0].outcome.error}")
    return results.annotate(results.method.details, None)
