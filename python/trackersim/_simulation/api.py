"""`simulate`: one design of one model in one weather."""

import os
import pickle
import warnings
from collections.abc import Mapping, Sequence
from typing import Any

from trackersim._assembly import assembly_faults, assembly_notes
from trackersim._common.cache import digest
from trackersim._export import build_to_run
from trackersim._fmi import open_fmu
from trackersim._simulation.result import Result
from trackersim._simulation.simulator import Simulator
from trackersim._weather import Conditions, Weather, read_weather, sample

_REMEMBERED = 2  # weathers, with all that follows from them alone; a year is some 15 MB
_SAMPLED: dict[str, Conditions] = {}


def simulate(
    model: str | os.PathLike[str],
    weather: Any,
    parameters: Mapping[str, object] | None = None,
    *,
    start: str | None = None,
    days: float | None = None,
    tolerance: float | None = None,
    engine: str | None = None,
    inputs: Mapping[str, object] | None = None,
    outputs: Sequence[str] | None = None,
    compiler: str | None = None,
    interval: float | str | None = None,
    application: Any = None,
    design_wind: float | str | None = None,
) -> Result:
    """Run one design through a weather.

    `model` is a name from `trackersim models`, an `.fmu`, or Modelica source as `build` takes it. `weather` is a
    `Weather`, or whatever `read_weather` takes. `parameters` are numbers in SI units or texts such as "0.8 mm".
    The run covers `days` from `start` ("MM-DD"), by default the whole record. `engine` is "native" or "fmpy", by
    default the faster one that suits the FMU, and `tolerance` is its relative error for a step.

    `compiler` is "openmodelica" or "embedded". By default a model of the catalogue runs on the embedded compiler's FMU,
    and a model of your own on OpenModelica's if `omc` is found. `Result.compiler` says which was used.

    `application` is what the light is used for: one of `trackersim.applications`, by default `Grid()`.

    A design that does not survive `design_wind` gets a warning. That is a 3 s gust at 10 m, such as "35 m/s", or a
    10-minute mean, such as "26 m/s mean".

    `outputs` names inner variables to record, and may use wildcards, as in "*.opening". With an `interval` such as
    "1 min", the rows of the time series are evenly spaced. For an FMU of your own, `inputs` maps its inputs to our
    signals or to constants. Raises `InputError` for bad input and `SimulationError` for a run that fails.
    """
    fmu = open_fmu(build_to_run(model, compiler))
    conditions = _sample_again(read_weather(weather), start, days)
    simulator = Simulator(
        fmu,
        conditions,
        tolerance=tolerance,
        engine=engine,
        inputs=inputs,
        outputs=outputs,
        interval=interval,
        application=application,
        design_wind=design_wind,
    )
    result = simulator.run(parameters)
    if simulator.is_tracker:
        notes = [] if simulator.kind else assembly_notes(result._assembly)
        result.warnings += tuple(assembly_faults(result._assembly))
        result.notes += tuple(notes)
    for warning in (*result.notes, *result.warnings):
        warnings.warn(warning, stacklevel=2)
    return result


def _sample_again(weather: Weather, start: object, days: Any) -> Conditions:
    """`sample`, which remembers the last few. Scripted weather is sampled anew, since it may give warnings."""
    if (
        weather._events
        or weather._gusts
        or not isinstance(start, str | None)
        or not isinstance(days, int | float | None)
    ):
        return sample(weather, start, days)
    key = digest(pickle.dumps((weather, start, days)))  # of its content, as a user may change its data in place
    _SAMPLED[key] = conditions = _SAMPLED.pop(key, None) or sample(weather, start, days)
    for old in list(_SAMPLED)[:-_REMEMBERED]:
        _SAMPLED.pop(old, None)
    return conditions
