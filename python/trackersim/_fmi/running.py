"""`run`: one FMU, one table of inputs, and either all of its outputs or an error that says when and why."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from fmpy.fmi1 import FMICallException

from trackersim._common.cc import NoCompilerError
from trackersim._common.errors import InputError, SimulationError, unknown
from trackersim._common.units import to_si
from trackersim._fmi import native
from trackersim._fmi.fmu import Fmu
from trackersim._fmi.instance import Failure, Instance
from trackersim._fmi.parameters import Value
from trackersim._fmi.solvers import make_solver

# CVode needs a tighter setting than the Rosenbrock stepper for the same error in a year's energy.
_TOLERANCES = {"native": 1e-4, "fmpy": 1e-6}
_TOLERANCE_RANGE = (1e-12, 1e-2)
_Recording = tuple[np.ndarray, np.ndarray, int]  # the outputs with a row a sample, their peaks, and the steps tried


@dataclass(frozen=True)
class Motion:
    """What an FMU did, in its own units."""

    signals: dict[str, np.ndarray]  # at each sample
    peaks: dict[str, float]  # greatest magnitudes; the native engine looks between the samples too
    parameters: dict[str, float]  # the values that were asked for, as the FMU worked them out
    warnings: tuple[str, ...]
    engine: str
    tolerance: float
    steps: int  # tried by the native engine


def choose_engine(fmu: Fmu, engine: str | None) -> str:
    """The engine that was asked for, if it can run this FMU; by default, the fastest that can."""
    if engine is not None and engine not in _TOLERANCES:
        raise unknown("engine", engine, _TOLERANCES)
    if engine == "fmpy":
        return engine
    if reason := native.obstacle(fmu):
        if engine == "native":
            raise InputError(f"The native engine cannot run '{fmu.path.name}': {reason}. Use the engine 'fmpy'.")
        return "fmpy"
    try:
        native.require_compiler(len(fmu.description.derivatives))
    except NoCompilerError:
        if engine == "native":
            raise
        return "fmpy"
    return "native"


def choose_tolerance(tolerance: object, engine: str) -> float:
    value = _TOLERANCES[engine] if tolerance is None else to_si(tolerance, "1", "tolerance")
    if not _TOLERANCE_RANGE[0] <= value <= _TOLERANCE_RANGE[1]:
        raise InputError(f"tolerance = {tolerance} is out of bounds. Give one from 1e-12 to 1e-2.")
    return value


def run(
    fmu: Fmu,
    time: np.ndarray,
    inputs: Mapping[str, np.ndarray | float] | None = None,
    parameters: Mapping[str, Value] | None = None,
    outputs: Sequence[str] | None = None,
    *,
    read: Sequence[str] = (),
    tolerance: float | None = None,
    engine: str | None = None,
    clock: Callable[[float], str] = lambda time: f"{time:.6g} s",
) -> Motion:
    """Run a fresh instance over `time` (s, increasing), with the inputs interpolated linearly.

    `inputs` gives each input an array or a constant. Values are in the FMU's units, and are not checked. `outputs` are
    the variables to record, by default the FMU's outputs; `read` are parameters to read back. `clock` words a time for
    messages.
    """
    time = np.ascontiguousarray(time, dtype=float)
    names, table = _input_table(inputs or {}, len(time))
    outputs = fmu.having("output") if outputs is None else outputs
    watched = list(dict.fromkeys([*outputs, *fmu.cautions]))
    chosen = choose_engine(fmu, engine)
    accuracy = choose_tolerance(tolerance, chosen)

    def attempt(integrate: Callable[..., _Recording]) -> tuple[Instance, dict[str, float], _Recording]:
        with Instance(fmu, "modelExchange" if fmu.description.modelExchange else "coSimulation") as instance:
            try:
                instance.initialize(time[0], accuracy, parameters or {}, dict(zip(names, table[0], strict=True)))
                values = dict(zip(read, instance.get(read), strict=True))
                recording = integrate(instance, time, names, table, watched, accuracy)
                require_finite(time, watched, recording[0])
            except (Failure, FMICallException) as error:
                raise explain(instance, error, time[0], clock) from None
        return instance, values, recording

    try:
        instance, values, (recorded, peaks, steps) = attempt(native.integrate if chosen == "native" else _integrate)
    except native.Misdeclared:  # the first instance is freed by now, as an FMU may allow only one at a time
        instance, values, (recorded, peaks, steps) = attempt(partial(native.integrate, sparse=False))
    signals = dict(zip(watched, np.ascontiguousarray(recorded.T), strict=True))
    greatest = dict(zip(watched, map(float, peaks), strict=True))
    # A peak is a magnitude, so it tells nothing of a caution that lies far below zero.
    highest = {name: signals[name].max() if signals[name].min() < -1 else greatest[name] for name in fmu.cautions}
    cautions = [text for name, text in fmu.cautions.items() if highest[name] > 1]
    return Motion(
        signals={name: signals[name] for name in outputs},
        peaks={name: greatest[name] for name in outputs},
        parameters=values,
        warnings=(*instance.warnings, *cautions),
        engine=chosen,
        tolerance=accuracy,
        steps=steps,
    )


def _input_table(inputs: Mapping[str, np.ndarray | float], samples: int) -> tuple[list[str], np.ndarray]:
    """The inputs' names, and their values with a row a sample."""
    table = np.empty((samples, len(inputs)))
    for index, values in enumerate(inputs.values()):
        table[:, index] = values
    return list(inputs), table


def explain(instance: Instance, error: Exception, start: float, clock: Callable[[float], str]) -> SimulationError:
    """The error for a failed run, in the FMU's own words where it logged any."""
    time, ours = (error.time, error.cause) if isinstance(error, Failure) else (start, "")
    cause = " ".join([*instance.errors[-2:], ours]).strip() or "the FMU reported an error and gave no reason."
    return SimulationError(f"{instance.fmu.description.modelName} failed at {clock(time)}: {cause}")


def _integrate(
    instance: Instance,
    time: np.ndarray,
    names: Sequence[str],
    table: np.ndarray,
    outputs: Sequence[str],
    tolerance: float,
) -> _Recording:
    solver, read = make_solver(instance, names, table[0], time, tolerance), instance.getter(outputs)
    recorded = np.empty((len(time), len(outputs)))
    recorded[0] = read()
    for row in range(1, len(time)):
        try:
            solver.advance(time[row - 1], time[row], table[row - 1], table[row])
            recorded[row] = read()
        except FMICallException as error:
            raise Failure(time[row], "" if instance.errors else str(error)) from None
    return recorded, np.abs(recorded).max(axis=0), 0


def require_finite(time: np.ndarray, outputs: Sequence[str], recorded: np.ndarray) -> None:
    if not np.isfinite(recorded).all():
        row, column = np.argwhere(~np.isfinite(recorded))[0]
        raise Failure(time[row], f"'{outputs[column]}' is not a finite number. Look for a parameter that is zero.")
