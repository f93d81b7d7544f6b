"""The master algorithm: exchange every signal in order, then let each FMU cross the step with the others' held."""

from collections.abc import Callable, Sequence

import numpy as np
from fmpy.fmi1 import FMICallException

from trackersim._common.errors import InputError, SimulationError
from trackersim._fmi.instance import Failure
from trackersim._fmi.running import explain
from trackersim.cosim._runners import BlockRunner, FmuRunner

_START_ROUNDS = 100

Runner = FmuRunner | BlockRunner
Stage = tuple[Runner, Callable[[float, np.ndarray], None]]


class Master:
    """Steps the runners. `order` lists a runner's name and outputs, stage by stage; `clock` words a time."""

    def __init__(
        self, runners: dict[str, Runner], order: Sequence[tuple[str, list[str]]], clock: Callable[[float], str]
    ) -> None:
        self._fmus = [runner for runner in runners.values() if isinstance(runner, FmuRunner)]
        self._stages: list[Stage] = [(runners[name], runners[name].stage(outputs)) for name, outputs in order]
        self._stages += [(runner, runner.finish_exchange) for runner in runners.values()]
        self._outputs = sum(len(runner.places) for runner in runners.values())
        self._clock = clock
        self._busy, self._time = self._stages[0][0], 0.0  # for the message, if a part fails

    def fill(self, table: np.ndarray, time: np.ndarray, is_exchange: np.ndarray, tolerance: float) -> None:
        """Write the outputs into `table`, which has a row for each of `time` and holds the weather already."""
        try:
            self._start(table[0], time, tolerance)
            exchanged = table[0]
            for row, end, exchanges in zip(table[1:], time[1:].tolist(), is_exchange[1:], strict=True):
                row[: self._outputs] = exchanged[: self._outputs]
                ahead = row.copy()
                for fmu in self._fmus:
                    self._busy = fmu
                    fmu.advance(self._time, end, ahead, row)
                self._time = end
                if exchanges:
                    self._exchange(self._stages, row)
                    exchanged = row
        except (Failure, FMICallException) as error:
            if isinstance(self._busy, FmuRunner):
                message = (
                    f"In the part '{self._busy.name}', {explain(self._busy.instance, error, self._time, self._clock)}"
                )
            elif isinstance(error, Failure):
                message = f"The block '{self._busy.name}' failed at {self._clock(self._time)}: {error.cause}"
            else:
                raise
            raise SimulationError(message) from None

    def _exchange(self, stages: Sequence[Stage], row: np.ndarray) -> None:
        for runner, act in stages:
            self._busy = runner
            act(self._time, row)

    def _start(self, row: np.ndarray, time: np.ndarray, tolerance: float) -> None:
        """Initialise. An FMU's first state may follow any input, so theirs go round until they agree."""
        for fmu in self._fmus:
            self._busy = fmu
            fmu.instance.begin(time[0], tolerance, fmu.parameters)
        row[: self._outputs] = np.nan  # not known yet
        self._settle(row)
        self._exchange(self._stages, row)  # the blocks' first call
        self._settle(row)
        for fmu in self._fmus:
            self._busy = fmu
            fmu.launch(time, tolerance)
        self._exchange([stage for stage in self._stages if stage[0] in self._fmus], row)

    def _settle(self, row: np.ndarray) -> None:
        for _ in range(_START_ROUNDS):
            before = row.copy()
            self._exchange([stage for stage in self._stages if stage[0] in self._fmus], row)
            if np.allclose(before, row, rtol=1e-12, atol=0, equal_nan=True):
                return
        raise InputError("The FMUs' start values depend on each other in a loop, and do not converge. Set one of them.")
