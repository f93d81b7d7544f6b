"""What a worker does with a batch of cases."""

import hashlib
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from trackersim._common.cache import cached
from trackersim._common.errors import InputError, SimulationError
from trackersim._common.tables import series_csv
from trackersim._fmi import open_fmu
from trackersim._fmi.simd import OutOfTime
from trackersim._parallel.worker import overdue
from trackersim._simulation import Result, Simulator
from trackersim._study.execution.versions import software
from trackersim._study.spec.setups import Outcome, Setup, Values

_KEPT_SAMPLES = 300_000  # in the simulators that a worker keeps, as a search comes back to each; some 30 MB


class BatchEvaluator:
    """The simulators of a study's setups. A forked worker has them as they are, and any other makes its own.

    With `portable` the FMUs themselves go along, for a machine that does not see our files.
    """

    def __init__(self, setups: list[Setup], limit: float, *, portable: bool, timeseries: bool = False) -> None:
        self._ready = {place: setup.simulator for place, setup in enumerate(setups)}
        self._limit, self._timeseries = limit, timeseries
        self._probes, self._software = [setup.probe for setup in setups], software()
        # Paths go as text, since one of another operating system cannot be unpickled.
        self._parts = [(str(b.fmu.path), b.fmu.digest, b.conditions, b.options, b.engine) for b in self._ready.values()]
        self._files = {path: Path(path).read_bytes() for path, *_ in self._parts} if portable else {}

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_ready": {}}

    def prepare(self, batch: tuple[int, Sequence[Values]]) -> Callable[[], list[Outcome]]:
        """A setup's place and some designs, as a function. Their time limit does not cover what is done here."""
        place, designs = batch
        if place not in self._ready:
            if sum(len(each.time) for each in self._ready.values()) > _KEPT_SAMPLES:
                self._ready.clear()
            self._ready[place] = self._make(*self._parts[place])
        simulator = self._ready[place]
        simulator.prepare(len(designs))

        def run() -> list[Outcome]:
            found = {at: self._outcome(result, place) for at, result in simulator.run_many(designs, self._limit)}
            return [found[at] for at in range(len(designs))]

        return run

    def _outcome(self, result: Result | SimulationError, place: int) -> Outcome:
        if isinstance(result, OutOfTime):
            return Outcome({}, error=overdue(self._limit), lasting=False)
        if isinstance(result, SimulationError):
            return Outcome({}, error=str(result))
        probe = self._probes[place]
        read = [
            probe.take(result._conditions.time, result._sampled.timeseries[name].to_numpy()) for name in probe.names
        ]
        summary = {key: float(figure) for key, figure in result.summary.items()}
        series = series_csv(result.timeseries).encode() if self._timeseries else b""
        return Outcome(summary, result.warnings, np.array(read, "<f8").tobytes(), series=series)

    def _make(self, path: Any, sha256: str, conditions: Any, options: dict[str, Any], engine: str) -> Simulator:
        for name, theirs in software().items():
            if theirs != self._software[name]:
                raise InputError(
                    f"A worker has {name} {theirs:.12} where the study began with {self._software[name]:.12}, so "
                    "its results could differ. Install the same versions everywhere, and run the command again."
                )
        if content := self._files.get(path):
            path = cached("received", hashlib.sha256(content).hexdigest(), "model.fmu", partial(_write, content))
        if (fmu := open_fmu(path)).digest != sha256:
            raise InputError(f"The FMU '{path}' changed during the study. Run the command again.")
        if (simulator := Simulator(fmu, conditions, **options)).engine != engine:
            raise InputError("A worker has no C compiler for the native engine. Install one there, or the zig extra.")
        return simulator


def _write(content: bytes, scratch: Path) -> Path:
    (scratch / "model.fmu").write_bytes(content)
    return scratch / "model.fmu"
