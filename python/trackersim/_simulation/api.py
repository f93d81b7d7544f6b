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
    """Simulate one design in one weather.

    Args:
        model: A name from `trackersim models`, the path of an FMU, or Modelica source as `build` takes it.
        weather: A `Weather`, or anything that `read_weather` takes.
        parameters: The values to set, by name. Each is a number in SI units, or a text with a unit such as "0.8 mm".
        start: The first day, as "MM-DD". By default the run starts with the weather.
        days: The length of the run in days. By default it runs to the end of the weather.
        tolerance: The solver's relative error for one step. The default is 1e-4 for "native" and 1e-6 for "fmpy".
        engine: The solver, "native" or "fmpy". The default is the faster one that suits the FMU.
        inputs: For an FMU of your own, the weather signal or the constant that feeds each input.
        outputs: The inner variables to record. A name may contain wildcards, as in `*.opening`.
        compiler: "openmodelica" or "embedded". By default a model of the catalogue uses the embedded compiler, and a
            model of your own uses OpenModelica if `omc` is found.
        interval: The time between the rows of the time series, in s or as a text such as "1 min". By default there is a
            row for each sample of the weather.
        application: What the collected light is used for: an object of `trackersim.applications`. The default is
            `Grid()`.
        design_wind: The wind at 10 m that the design must survive, or else it gets a warning. Give a 3 s gust such as
            "35 m/s", or a 10-minute mean such as "26 m/s mean".

    Returns:
        A `Result`. Its warnings and notes are also issued as Python warnings.

    Raises:
        InputError: If the model, the weather or an argument cannot be used.
        SimulationError: If the run starts and cannot finish.

    Example:
        >>> import trackersim
        >>> result = trackersim.simulate("bimetal", "miami", {"blockMass": "4 kg"}, start="04-01", days=2)
        >>> result.parameters["blockMass"]
        4.0
        >>> print(result.summary["gain_vs_horizontal"] > 0)
        True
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
