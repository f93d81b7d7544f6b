"""The vector engine: several designs of an embedded FMU at once, with the very results that `run` gives for each.

The FMU itself starts each design and words its asserts. simd.c, compiled with the FMU's source for this machine's
widest vectors, does the stepping.
"""

import ctypes
import math
import os
import shutil
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from ctypes import c_double, c_int, c_size_t, c_void_p
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from time import thread_time
from typing import Any

import numpy as np
from fmpy.fmi1 import FMICallException
from numpy._core._multiarray_umath import __cpu_features__

from trackersim._common import cc
from trackersim._common.cache import cached, digest, is_cached
from trackersim._common.cautions import caution_text
from trackersim._common.errors import InputError, SimulationError
from trackersim._fmi import native
from trackersim._fmi.fmu import Fmu
from trackersim._fmi.instance import Failure, Instance
from trackersim._fmi.parameters import Value
from trackersim._fmi.running import Motion, explain, require_finite

_SOURCE = Path(__file__).with_name("simd.c")
# For each number of lanes, what the processor must have. SSE2 and NEON, with two, are on every 64-bit one.
_FEATURES = {8: ("AVX512F", "AVX512DQ"), 4: ("AVX2",), 2: ()}
_INTERFACE = b"#define LANES_INTERFACE 3\n"  # in a model.h that simd.c can include
_PASSES = 10_000  # between returns to Python, which is when Ctrl-C and time limits are noticed
_WARNS, _DONE, _ASSERTS = -1, 0, 1
_ALIGNMENT = 64
_LIBRARY = "lanes" + cc.PLATFORMS[cc.HOST][0]


class OutOfTime(SimulationError):
    """A design was still running at its time limit."""


class _Shared(ctypes.Structure):
    _fields_ = (
        ("sizes", c_size_t * 4),
        ("arrays", c_void_p * 5),
        *((name, c_double) for name in ("tolerance", "time", "steps")),
        *((name, c_int) for name in ("outcome", "culprit", "all_finite")),
    )


@dataclass
class _Lane:
    number: int  # of the design
    instance: Instance
    closer: ExitStack
    parameters: dict[str, float]
    traces: np.ndarray
    began: float  # on the clock of the time spent stepping


def width() -> int:
    """How many designs this machine runs at once. `TRACKERSIM_LANES` may lower it; 1 is the scalar engine."""
    given = os.environ.get("TRACKERSIM_LANES", "").strip() or str(max(_FEATURES))
    if given not in ("1", *map(str, _FEATURES)):
        raise InputError(f"TRACKERSIM_LANES = {given} cannot be used. Set it to 1, 2, 4 or 8, or unset it.")
    usable = (lanes for lanes, needs in _FEATURES.items() if all(map(__cpu_features__.get, needs)))
    return next((lanes for lanes in usable if lanes <= int(given)), 1)


def suits(fmu: Fmu, signals: Sequence[str]) -> bool:
    """Whether the FMU carries source that this engine takes, and these inputs and outputs are all real numbers."""
    return all(fmu.variables[name].type == "Real" for name in signals) and _INTERFACE in _model_source(fmu)


def kernel(fmu: Fmu, outputs: Sequence[str]) -> Any:
    """The library for an FMU that `suits`, compiled on first use. None if this machine cannot have one."""
    others = _watches_others(fmu, outputs)
    libraries = (_library(fmu, lanes, others) for lanes in _FEATURES if lanes <= width())
    return next(filter(None, libraries), None)


def is_compiled(fmu: Fmu, outputs: Sequence[str]) -> bool:
    """Whether `kernel` would find its library in the cache."""
    return width() > 1 and is_cached("lanes", _key(fmu, width(), _watches_others(fmu, outputs)), _LIBRARY)


def run_simd(
    library: Any,
    fmu: Fmu,
    time: np.ndarray,
    inputs: Mapping[str, np.ndarray],
    designs: Sequence[Mapping[str, Value]],
    outputs: Sequence[str],
    *,
    read: Sequence[str],
    tolerance: float,
    clock: Callable[[float], str],
    limit: float = math.inf,
) -> Iterator[tuple[int, Motion | SimulationError]]:
    """Each design's place and what `run` would return or raise for it, as they finish.

    `library` is from `kernel`. A design may also hold inputs that are not fed, and has `limit` CPU seconds of stepping.
    """
    fed, watched = (np.array([fmu.variables[n].valueReference for n in group], np.uintp) for group in (inputs, outputs))
    values, peaks = np.zeros(library.count_of_values() + 1), np.zeros(len(outputs))
    arrays = (fed, watched, _intervals(time, list(inputs.values())), values, peaks)
    shared = _Shared((len(time), len(fed), len(watched), len(watched)), tuple(a.ctypes.data for a in arrays), tolerance)
    room = np.zeros(library.size_of_run() + _ALIGNMENT, np.uint8)
    run = c_void_p(room.ctypes.data + -room.ctypes.data % _ALIGNMENT)
    first_inputs = {name: column[0] for name, column in inputs.items()}
    waiting, busy, spent = list(enumerate(designs))[::-1], dict[int, _Lane](), 0.0

    def fill(place: int, number: int, design: Mapping[str, Value]) -> SimulationError | None:
        with ExitStack() as closer:
            instance = closer.enter_context(Instance(fmu, "modelExchange"))
            try:
                instance.initialize(time[0], tolerance, design, first_inputs)
                parameters = dict(zip(read, instance.get(read), strict=True))
                instance.settle(time[0])
            except (Failure, FMICallException) as error:
                return explain(instance, error, time[0], clock)
            parts, traces = (c_void_p * 3)(), np.empty((len(outputs), len(time)))
            instance.api.dll.trackersimHandOver(c_void_p(instance.api.component), parts)
            library.fill(run, ctypes.byref(shared), place, parts, c_void_p(traces.ctypes.data))
            busy[place] = _Lane(number, instance, closer.pop_all(), parameters, traces, spent)
        return None

    def attend(lane: _Lane) -> Motion | SimulationError | None:
        try:
            if shared.outcome in (_WARNS, _ASSERTS):
                _test_asserts(lane.instance, shared.time, fed, values)
            if shared.outcome == _WARNS:
                return None
            if shared.outcome != _DONE:
                raise Failure(shared.time, native.trouble(fmu, shared.outcome, shared.culprit))
            if not shared.all_finite:
                require_finite(time, outputs, lane.traces.T)
        except Failure as error:
            return explain(lane.instance, error, time[0], clock)
        signals = dict(zip(outputs, lane.traces, strict=True))
        greatest = dict(zip(outputs, peaks.tolist(), strict=True))
        warnings = tuple(lane.instance.warnings)
        return Motion(signals, greatest, lane.parameters, warnings, "native", tolerance, int(shared.steps))

    def vacate(place: int) -> int:
        library.vacate(run, place)
        busy[place].closer.close()
        return busy.pop(place).number

    try:
        while waiting or busy:
            if waiting and len(busy) < library.lanes:
                number, design = waiting.pop()
                if error := fill(min(set(range(library.lanes)) - busy.keys()), number, design):
                    yield number, error
                continue
            before = thread_time()
            place = library.advance(run, ctypes.byref(shared), _PASSES)
            spent += thread_time() - before
            if place >= 0 and (result := attend(busy[place])):
                yield vacate(place), result
            for place in [place for place, lane in busy.items() if spent - lane.began > limit]:
                yield vacate(place), OutOfTime()
    finally:
        for place in list(busy):
            vacate(place)


def _intervals(time: np.ndarray, columns: Sequence[np.ndarray]) -> np.ndarray:
    """A row a sample: its time, the span to the next, then each input and its rate."""
    rows, spans = np.zeros((len(time), 2 + 2 * len(columns))), np.diff(time)
    rows[:, 0], rows[:-1, 1] = time, spans
    for place, column in enumerate(columns, start=1):
        rows[:, 2 * place], rows[:-1, 2 * place + 1] = column, np.diff(column) / spans
    return rows


def _test_asserts(instance: Instance, time: float, fed: np.ndarray, values: np.ndarray) -> None:
    """Put the FMU where a lane stands, so that it logs what is amiss there. The states come first among the values."""
    api = instance.api
    api.setTime(time)
    api.setReal(fed.tolist(), values[fed].tolist())
    api.setContinuousStates(np.ctypeslib.as_ctypes(values), len(instance.fmu.description.derivatives))
    try:
        api.completedIntegratorStep()
    except FMICallException:
        raise Failure(time) from None


def _watches_others(fmu: Fmu, outputs: Sequence[str]) -> bool:
    """Whether the outputs need more than a step works out anyway, which includes the cautions."""
    inner = [fmu.variables[name] for name in outputs if fmu.variables[name].causality == "local"]
    return not all(caution_text("", each.name, each.description) for each in inner)


@cache
def _key(fmu: Fmu, lanes: int, others: bool) -> str:
    own = (file.read_bytes() for file in (_SOURCE, cc.ROSENBROCK, Path(cc.__file__)))
    return digest(_model_source(fmu), *own, str((lanes, others)), cc.MACHINE)


@cache
def _model_source(fmu: Fmu) -> bytes:
    file = fmu.folder / "sources" / "model.h"
    return file.read_bytes() if fmu.is_embedded and file.is_file() else b""


@cache
def _library(fmu: Fmu, lanes: int, others: bool) -> Any:
    def make(scratch: Path) -> Path:
        for file in (_SOURCE, cc.ROSENBROCK):
            shutil.copy(file, scratch)
        (scratch / "model.h").write_bytes(_model_source(fmu))
        return cc.compile_library(scratch / _SOURCE.name, "lanes", defines=defines, flags=flags)

    defines = [f"LANES={lanes}", *["WATCHES_OTHERS"] * others]
    flags = [f"-m{feature.lower()}" for feature in _FEATURES[lanes]]
    try:
        library: Any = ctypes.CDLL(str(cached("lanes", _key(fmu, lanes, others), _LIBRARY, make)))
    except (InputError, OSError):  # the scalar engine gives the same results
        return None
    library.lanes, library.size_of_run.restype = lanes, c_size_t
    return library
