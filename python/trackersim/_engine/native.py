"""The native engine: fmpy loads and starts the FMU, and stepper.c runs the whole input table through it."""

import ctypes
import shutil
from collections.abc import Sequence
from ctypes import c_double, c_int, c_size_t, c_void_p
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from trackersim._common import cc
from trackersim._common.cache import cached, digest
from trackersim._engine.fmu import Fmu
from trackersim._engine.instance import Failure, Instance

MAX_STATES = 100  # the linear algebra is dense, and on the stack
_SOURCE = Path(__file__).with_name("stepper.c")
_CHUNK = 2000  # samples between returns to Python, which is when Ctrl-C is noticed
_FUNCTIONS = (
    "fmi2SetTime",
    "fmi2SetReal",
    "fmi2GetReal",
    "fmi2SetContinuousStates",
    "fmi2GetDerivatives",
    "fmi2CompletedIntegratorStep",
    "trackersimLinearize",
)
_TROUBLE = {
    2: "the rate of '{}' is not a finite number. Look for a parameter that is zero or far out of scale.",
    3: "the solver cannot follow '{}': it runs away or jumps. Look for a parameter that is far out of scale.",
    4: "the solver gave up after too many steps, limited by '{}'. The design may oscillate without end: add damping.",
}


class WantsEvent(Failure):
    """The FMU has events that its description did not announce."""


class _Stepper(ctypes.Structure):
    _fields_ = (*((name, c_double) for name in ("tolerance", "step", "reached", "steps", "credit")), ("culprit", c_int))


class _Run(ctypes.Structure):
    _fields_ = (
        ("fmu", c_void_p),
        ("functions", c_void_p * len(_FUNCTIONS)),
        ("sizes", c_size_t * 3),
        ("arrays", c_void_p * 11),
        ("sample", c_size_t),
        ("wants_event", c_int),
        ("stepper", _Stepper),
    )


def obstacle(fmu: Fmu, inputs: Sequence[str], outputs: Sequence[str]) -> str | None:
    """Why this engine cannot run the FMU, as far as its description tells, or None if it can."""
    description = fmu.description
    reasons = {
        "it is of FMI 3": fmu.is_fmi3,
        "it is for co-simulation only": description.modelExchange is None,
        "it has events": description.numberOfEventIndicators
        or any(variable.variability == "discrete" for variable in description.modelVariables),
        f"it has over {MAX_STATES} states": len(description.derivatives) > MAX_STATES,
        "not all of its signals are real numbers": any(fmu.variables[n].type != "Real" for n in [*inputs, *outputs]),
    }
    return next((reason for reason, holds in reasons.items() if holds), None)


def integrate(
    instance: Instance,
    time: np.ndarray,
    names: Sequence[str],
    table: np.ndarray,
    outputs: Sequence[str],
    tolerance: float,
) -> tuple[np.ndarray, np.ndarray, int]:
    """Run an initialised instance. Returns the outputs, a row a sample, their peaks, and the steps tried."""
    if instance.settle(time[0]) is not None:
        raise WantsEvent(
            time[0], "the FMU has time events, which the native engine does not handle. Use the engine 'fmpy'."
        )
    derivatives = instance.fmu.description.derivatives
    states, nominals = np.zeros(len(derivatives)), np.ones(len(derivatives))
    if derivatives:
        instance.api.getContinuousStates(np.ctypeslib.as_ctypes(states), len(states))
        instance.api.getNominalsOfContinuousStates(np.ctypeslib.as_ctypes(nominals), len(states))
    nominals = np.where(nominals == 0, 1.0, np.abs(nominals))

    recorded, peaks = np.empty((len(time), len(outputs))), np.zeros(len(outputs))
    references = [np.array(instance.references(group), dtype=np.uint32) for group in (names, outputs)]
    rows = [np.zeros(len(names)), np.zeros(len(names)), np.zeros(len(outputs))]
    arrays = [*references, time, table, recorded, peaks, states, nominals, *rows]
    run = _Run(
        instance.api.component,
        tuple(ctypes.cast(getattr(instance.api.dll, name, 0), c_void_p) for name in _FUNCTIONS),
        (len(time), len(names), len(outputs)),
        tuple(array.ctypes.data for array in arrays),
    )
    advance = stepper(len(states))
    for until in [*range(_CHUNK, len(time) - 1, _CHUNK), len(time) - 1]:
        outcome = advance(ctypes.byref(run), until, tolerance)
        reached = time[run.sample] + run.stepper.reached
        if run.wants_event:
            raise WantsEvent(reached, "the FMU asked for an event or a stop. Use the engine 'fmpy'.")
        if outcome in _TROUBLE:
            raise Failure(reached, _TROUBLE[outcome].format(derivatives[run.stepper.culprit].variable.derivative.name))
        if outcome:
            raise Failure(reached)
    return recorded, peaks, int(run.stepper.steps)


@cache
def stepper(states: int) -> Any:
    """The C function `advance`, compiled on first use for this number of states."""

    def make(scratch: Path) -> Path:
        for file in (_SOURCE, cc.ROSENBROCK):
            shutil.copy(file, scratch)
        return cc.compile_library(scratch / _SOURCE.name, "stepper", defines=[f"STATES={states}"])

    key = digest(*(file.read_bytes() for file in (_SOURCE, cc.ROSENBROCK, Path(cc.__file__))), str(states), cc.MACHINE)
    advance = ctypes.CDLL(str(cached("steppers", key, "stepper" + cc.PLATFORMS[cc.HOST][0], make))).advance
    advance.argtypes, advance.restype = (c_void_p, c_size_t, c_double), c_int
    return advance
