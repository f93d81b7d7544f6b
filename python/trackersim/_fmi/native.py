"""The native engine: fmpy loads and starts the FMU, and stepper.c runs the whole input table through it."""

import ctypes
import math
import shutil
from collections.abc import Sequence
from contextlib import suppress
from ctypes import c_double, c_int, c_size_t, c_void_p
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from trackersim._common import cc
from trackersim._common.cache import cached, digest, is_cached
from trackersim._common.errors import InputError
from trackersim._fmi.fmu import Fmu
from trackersim._fmi.instance import ENDED, Failure, Instance
from trackersim._fmi.sparsity import sparsity

MAX_STATES = 100  # the linear algebra is dense, and on the stack
_SOURCES = [Path(__file__).with_name(name) for name in ("stepper.c", "run.h", "differences.h", "events.h")]
_FUNCTIONS = (
    *(f"fmi2{name}" for name in ("SetTime", "SetReal", "GetReal", "SetInteger", "GetInteger", "SetBoolean")),
    *(f"fmi2{name}" for name in ("GetBoolean", "SetContinuousStates", "GetContinuousStates")),
    *(f"fmi2{name}" for name in ("GetNominalsOfContinuousStates", "GetDerivatives", "GetEventIndicators")),
    *(f"fmi2{name}" for name in ("CompletedIntegratorStep", "EnterEventMode", "NewDiscreteStates")),
    "fmi2EnterContinuousTimeMode",
    "trackersimLinearize",
)
_TYPES = {"Real": 0, "Integer": 1, "Enumeration": 1, "Boolean": 2}
_INDICATOR_FIELDS = 7
_CALM = "Give the switch a dead band, or let the contact come to rest."
_TROUBLE = {
    2: "the rate of '{state}' is not a finite number. Look for a parameter that is zero or far out of scale.",
    3: "the solver cannot follow '{state}': it runs away or jumps. Look for a parameter that is far out of scale.",
    4: "the solver gave up after too many steps, limited by '{state}'. "
    "The design may oscillate without end: add damping.",
    10: ENDED,
    11: "the FMU's events do not settle. Look for conditions that undo each other.",
    12: "the FMU chatters: its event indicator {indicator} keeps changing sign while time stands all but still. "
    + _CALM,
    13: "the FMU chatters, with over 100,000 events between two samples. " + _CALM,
}
_MISDECLARED = 14
_LIBRARY = "stepper" + cc.PLATFORMS[cc.HOST][0]


class Misdeclared(Exception):
    """A rate of the FMU depends on a state that its description leaves out, so the steps so far are in doubt."""


class _Stepper(ctypes.Structure):
    _fields_ = (*((name, c_double) for name in ("tolerance", "step", "reached", "steps", "credit")), ("culprit", c_int))


class _Run(ctypes.Structure):
    """The start of run.h's struct."""

    _fields_ = (
        ("fmu", c_void_p),
        ("functions", c_void_p * len(_FUNCTIONS)),
        ("sizes", c_size_t * 7),
        ("arrays", c_void_p * 18),
        ("planned", c_double),
        ("sample", c_size_t),
        ("reached", c_double),
        ("events", c_size_t),
        ("indicator", c_size_t),
        ("stepper", _Stepper),
    )


def obstacle(fmu: Fmu) -> str | None:
    """Why this engine cannot run the FMU, or None if it can."""
    reasons = {
        "it is of FMI 3": fmu.is_fmi3,
        "it is for co-simulation only": fmu.description.modelExchange is None,
        f"it has over {MAX_STATES} states": len(fmu.description.derivatives) > MAX_STATES,
    }
    return next((reason for reason, holds in reasons.items() if holds), None)


def integrate(
    instance: Instance,
    time: np.ndarray,
    names: Sequence[str],
    table: np.ndarray,
    outputs: Sequence[str],
    tolerance: float,
    *,
    sparse: bool = True,
) -> tuple[np.ndarray, np.ndarray, int]:
    """Run an initialised instance. Returns the outputs, a row a sample, their peaks, and the steps tried.

    With `sparse` it uses the FMU's declared sparsity, and raises `Misdeclared` on finding that wrong.
    """
    fmu, planned = instance.fmu, instance.settle(time[0])
    derivatives, indicators = fmu.description.derivatives, fmu.description.numberOfEventIndicators or 0
    states, nominals, described = np.zeros(len(derivatives)), np.ones(len(derivatives)), _described_nominals(fmu)
    if derivatives:
        instance.api.getContinuousStates(np.ctypeslib.as_ctypes(states), len(states))
        instance.api.getNominalsOfContinuousStates(np.ctypeslib.as_ctypes(nominals), len(states))
    nominals = np.where((nominals == 0) | (nominals == 1), described, np.abs(nominals))

    fed, watched = ([fmu.variables[name] for name in group] for group in (names, outputs))
    is_held = [each.type != "Real" or each.variability == "discrete" for each in fed]
    is_whole = [each.type != "Real" for each in watched]
    fed_order, watched_order = np.argsort(is_held, kind="stable"), np.argsort(is_whole, kind="stable")
    if any(is_held):
        for name, column in zip(names, table.T, strict=True):
            if _TYPES[fmu.variables[name].type] == 1 and np.abs(column).max() >= 2**31:
                raise InputError(f"The input '{name}' gets values that do not fit an Integer. Feed it smaller ones.")
        table = np.ascontiguousarray(table[:, fed_order])
    signals = [[fed[place] for place in fed_order], [watched[place] for place in watched_order]]

    declared, groups = sparsity(fmu, sparse)
    recorded, peaks = np.empty((len(time), len(outputs))), np.zeros(len(outputs))
    arrays = [
        *(np.array([each.valueReference for each in group], dtype=np.uint32) for group in signals),
        *(np.array([_TYPES[each.type] for each in group], dtype=np.intc) for group in signals),
        *(time, table, recorded, peaks, states, nominals, described),
        *map(np.zeros, (len(names), len(names), len(outputs), indicators, indicators * _INDICATOR_FIELDS)),
        *(groups, declared),
    ]
    library = stepper(len(states))
    run = _Run.from_buffer(bytearray(library.size_of_run()))
    run.fmu, run.planned = instance.api.component, math.inf if planned is None else planned
    run.functions = tuple(ctypes.cast(getattr(instance.api.dll, name, 0), c_void_p) for name in _FUNCTIONS)
    counts = (len(names), is_held.count(False), len(outputs), is_whole.count(False))
    run.sizes = (len(time), *counts, indicators, len(set(groups)))
    run.arrays = tuple(array.ctypes.data for array in arrays)

    while not (outcome := library.advance(ctypes.byref(run), tolerance)) and run.sample + 1 < len(time):
        pass
    if outcome == _MISDECLARED:
        raise Misdeclared
    if outcome:
        cause = trouble(fmu, outcome, run.stepper.culprit, run.indicator)
        raise Failure(time[run.sample] + run.reached, cause)
    back = np.argsort(watched_order) if any(is_whole) else slice(None)
    return recorded[:, back], peaks[back], int(run.stepper.steps)


def _described_nominals(fmu: Fmu) -> np.ndarray:
    """The states' nominal values in the description, for where the FMU's function gives the default of 1.

    OpenModelica's always does, which would hold a fast state to far too tight a tolerance, and a small one to none.
    """
    states = [rate.variable.derivative for rate in fmu.description.derivatives]
    nominals = np.ones(len(states))
    for place, state in enumerate(states):
        with suppress(AttributeError, TypeError, ValueError):  # it has none, or the text is no number
            nominals[place] = abs(float(fmu.attribute(state.name, "nominal")))
    return np.where((nominals > 0) & np.isfinite(nominals) & (not fmu.is_embedded), nominals, 1.0)


def trouble(fmu: Fmu, outcome: int, culprit: int, indicator: int = 0) -> str:
    """The words for a code from C. There are none where the FMU gives its own."""
    derivatives = fmu.description.derivatives
    state = derivatives[culprit].variable.derivative.name if derivatives else "time"
    return _TROUBLE.get(outcome, "").format(state=state, indicator=indicator + 1)


def require_compiler(states: int) -> None:
    """Raise NoCompilerError if `stepper` would. It compiles nothing, since a study may need only the vector engine."""
    if not is_cached("steppers", _key(states), _LIBRARY):
        cc.compilers(cc.HOST)


@cache
def stepper(states: int) -> Any:
    """The library of stepper.c, compiled on first use for this number of states."""

    def make(scratch: Path) -> Path:
        for file in (*_SOURCES, cc.ROSENBROCK):
            shutil.copy(file, scratch)
        return cc.compile_library(scratch / _SOURCES[0].name, "stepper", defines=[f"STATES={states}"])

    library = ctypes.CDLL(str(cached("steppers", _key(states), _LIBRARY, make)))
    library.advance.argtypes, library.size_of_run.restype = (c_void_p, c_double), c_size_t
    return library


@cache
def _key(states: int) -> str:
    files = (*_SOURCES, cc.ROSENBROCK, Path(cc.__file__))
    return digest(*(file.read_bytes() for file in files), str(states), cc.MACHINE)
