"""What a worker is given once, and what it gives back for each case."""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, partial
from importlib.metadata import version
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from trackersim import __version__
from trackersim._common.cache import cached, digest
from trackersim._common.errors import InputError, SimulationError
from trackersim._common.places import PACKAGE
from trackersim._engine import open_fmu
from trackersim._simulation import Bench
from trackersim._weather import Conditions

Task = tuple[int, Mapping[str, Any]]  # a rig's place in the job, and the parameters
_RESULT_BEARING = (
    "_energy/*.py",
    "_engine/*.py",
    "_engine/*.c",
    "_common/*.h",
    "_common/units.py",
    "_simulation/bench.py",
    "_simulation/wiring.py",
    "_study/job.py",
)


class Outcome(NamedTuple):
    summary: dict[str, float]
    warnings: tuple[str, ...] = ()
    signals: bytes = b""  # what the probe read: little-endian doubles, a signal after another
    error: str = ""
    lasting: bool = True  # false for a failure that may be the machine's, which a later run tries again


@dataclass(frozen=True, eq=False)
class Probe:
    """Columns of the time series to keep from each case, at these times (s from the start)."""

    names: tuple[str, ...] = ()
    time: np.ndarray = field(default_factory=lambda: np.empty(0))

    def read(self, outcome: Outcome) -> dict[str, np.ndarray]:
        return dict(zip(self.names, np.frombuffer(outcome.signals, "<f8").reshape(len(self.names), -1), strict=True))


@dataclass(frozen=True, eq=False)
class Rig:
    """All that it takes to make a Bench in another process."""

    fmu: str  # as text, since a path of one operating system cannot be unpickled on another
    digest: str
    conditions: Conditions
    options: dict[str, Any]
    engine: str
    probe: Probe

    def bench(self) -> Bench:
        fmu = open_fmu(self.fmu)
        if fmu.digest != self.digest:
            raise InputError(f"The FMU '{self.fmu}' changed during the study. Run the command again.")
        bench = Bench(fmu, self.conditions, **self.options)
        if bench.engine != self.engine:
            raise InputError("A worker has no C compiler for the native engine. Install one there, or the zig extra.")
        return bench


class Job:
    """A study's rigs. With `portable` it carries the FMUs themselves, for a machine that does not see our files."""

    def __init__(self, rigs: list[Rig], *, portable: bool) -> None:
        self._rigs, self._software = rigs, software()
        self._files = {fmu: Path(fmu).read_bytes() for fmu in {rig.fmu for rig in rigs}} if portable else {}
        self._ready: dict[int, Bench] = {}

    def prepare(self, task: Task) -> Callable[[], Outcome]:
        """The case as a function. Its time limit does not cover what is done here."""
        place, values = task
        rig = self._rigs[place]
        if place not in self._ready:
            for name, theirs in software().items():
                if theirs != self._software[name]:
                    raise InputError(
                        f"A worker has {name} {theirs:.12} where the study began with {self._software[name]:.12}, so "
                        "its results could differ. Install the same versions everywhere, and run the command again."
                    )
            self._ready = {place: (self._receive(rig) if self._files else rig).bench()}  # cases come a rig at a time
        return partial(_run, self._ready[place], rig.probe, values)

    def _receive(self, rig: Rig) -> Rig:
        content = self._files[rig.fmu]

        def write(scratch: Path) -> Path:
            (scratch / "model.fmu").write_bytes(content)
            return scratch / "model.fmu"

        return replace(rig, fmu=str(cached("received", hashlib.sha256(content).hexdigest(), "model.fmu", write)))


@cache
def software() -> dict[str, str]:
    """The code that a result depends on, besides the FMU."""
    files = [file for pattern in _RESULT_BEARING for file in sorted(PACKAGE.glob(pattern))]
    sources = digest(*(file.read_text(encoding="utf-8") for file in files))
    libraries = {name: version(name) for name in ("fmpy", "numpy", "pvlib", "scipy")}
    return {"trackersim": __version__, "sources_sha256": sources, **libraries}


def _run(bench: Bench, probe: Probe, values: Mapping[str, Any]) -> Outcome:
    try:
        result = bench.run(values)
    except SimulationError as error:
        return Outcome({}, error=str(error))
    read = [np.interp(probe.time, bench.conditions.time, result.timeseries[name]) for name in probe.names]
    summary = {key: float(figure) for key, figure in result.summary.items()}
    return Outcome(summary, result.warnings, np.array(read, "<f8").tobytes())
