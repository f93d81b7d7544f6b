"""Stepping any FMU with fmpy: by its CVode for model exchange, or by the FMU's own solver for co-simulation.

`fmpy.simulate_fmu` holds the inputs still between outputs, knows only even grids and returns a short result when an
FMU stops. These loops use the same solvers, with inputs that move and with every early end an error.
"""

from collections.abc import Sequence

import numpy as np
from fmpy.sundials import CVodeSolver
from fmpy.sundials.cvode import CVodeSetMaxStep

from trackersim._engine.instance import Failure, Instance

_MAX_STEPS = 200_000  # in one interval
_MAX_EVENTS = 100_000  # likewise


class Solver:
    """Carries an initialised instance across one interval after another, with its inputs moving in straight lines."""

    def __init__(self, instance: Instance, names: Sequence[str]) -> None:
        self.instance, self.api, self.names = instance, instance.api, list(names)
        self.is_smooth = np.array(
            [instance.fmu.variables[name].variability == "continuous" for name in names], dtype=bool
        )
        self.smooth = [name for name, smooth in zip(names, self.is_smooth, strict=True) if smooth]
        self._references = instance.references(self.smooth)
        self._all_real = all(instance.fmu.variables[name].type == "Real" for name in self.smooth)

    def advance(self, start: float, end: float, first: np.ndarray, last: np.ndarray) -> None:
        """Go from `start` to `end` (s), while the inputs go from `first` to `last`. Discrete ones change at the end."""
        raise NotImplementedError

    def _set_smooth(self, values: np.ndarray) -> None:
        if self._all_real:
            self.api.setReal(self._references, values)
        else:
            self.instance.set(dict(zip(self.smooth, values, strict=True)))

    def _set_all(self, values: np.ndarray) -> None:
        self.instance.set(dict(zip(self.names, values, strict=True)))


def make_solver(instance: Instance, names: Sequence[str], first: np.ndarray, time: float, tolerance: float) -> Solver:
    """The solver for an instance that was just initialised at `time`, with the inputs `names` at `first`."""
    if instance.kind == "coSimulation":
        return _OwnSolver(instance, names)
    return _Cvode(instance, names, first, time, tolerance)


class _OwnSolver(Solver):
    def advance(self, start: float, end: float, first: np.ndarray, last: np.ndarray) -> None:
        self._set_all(first)
        if self.smooth and getattr(self.instance.fmu.description.coSimulation, "canInterpolateInputs", False):
            rates = (last - first)[self.is_smooth] / (end - start)
            self.api.setRealInputDerivatives(self._references, [1] * len(rates), rates)
        else:
            self._set_smooth((first + last)[self.is_smooth] / 2)  # held at the mean, the inputs do not lag
        outcome = self.api.doStep(currentCommunicationPoint=start, communicationStepSize=end - start)
        if self.instance.fmu.is_fmi3 and (outcome[1] or outcome[2]):
            raise Failure(outcome[3], "the FMU asked to end the run.")
        self._set_all(last)


class _Cvode(Solver):
    def __init__(
        self, instance: Instance, names: Sequence[str], first: np.ndarray, time: float, tolerance: float
    ) -> None:
        super().__init__(instance, names)
        self._held = first[~self.is_smooth]
        self._line = (time, first[self.is_smooth], np.zeros(len(self.smooth)))
        self._error: Exception | None = None
        self._next_event = instance.settle(time)
        description = instance.fmu.description
        get_rates = self.api.getContinuousStateDerivatives if instance.fmu.is_fmi3 else self.api.getDerivatives
        self._get_rates = get_rates
        self._cvode = CVodeSolver(
            nx=description.numberOfContinuousStates,
            nz=description.numberOfEventIndicators,
            get_x=self.api.getContinuousStates,
            set_x=self.api.setContinuousStates,
            get_dx=self._rates,
            get_z=self.api.getEventIndicators,
            get_nominals=self.api.getNominalsOfContinuousStates,
            set_time=self._move_to,
            input=self,
            startTime=time,
            relativeTolerance=tolerance,
            maxNumSteps=_MAX_STEPS,
        )

    def apply(self, time: float) -> None:
        """CVodeSolver's hook for inputs, which it calls only for event indicators. `_move_to` has set them."""

    def advance(self, start: float, end: float, first: np.ndarray, last: np.ndarray) -> None:
        self._line = (start, first[self.is_smooth], (last - first)[self.is_smooth] / (end - start))
        self._switch(start, first)
        time = start
        for _ in range(_MAX_EVENTS):
            if self._next_event is not None and self._next_event <= time:
                self._event(time)
            if time >= end:
                self._switch(end, last)
                return
            target = end if self._next_event is None else min(end, self._next_event)
            crossed, time = self._step(time, target)
            self._move_to(time)
            asked, stop = self.api.completedIntegratorStep()
            if stop:
                raise Failure(time, "the FMU asked to end the run.")
            if crossed or asked:
                self._event(time)
        raise Failure(time, "the FMU chatters: it has events without end.")

    def _step(self, time: float, target: float) -> tuple[bool, float]:
        if target - time <= 1e-13 * max(1.0, abs(target)):
            return False, target
        CVodeSetMaxStep(self._cvode.cvode_mem, target - time)
        try:
            crossed, _, time = self._cvode.step(time, target)
        except RuntimeError as error:
            raise Failure(time, f"CVode could not go on: {str(self._error or error).rpartition(': ')[2]}") from None
        return crossed, time

    def _rates(self, rates: np.ndarray, count: int) -> None:
        """An exception cannot cross CVode, so a failure goes back as NaN, which makes it shorten the step or stop."""
        try:
            self._get_rates(rates, count)
        except Exception as error:
            self._error = error
            for index in range(count):
                rates[index] = np.nan

    def _move_to(self, time: float) -> None:
        start, values, rates = self._line
        self.api.setTime(time)
        self._set_smooth(values + (time - start) * rates)

    def _switch(self, time: float, values: np.ndarray) -> None:
        if not np.array_equal(self._held, values[~self.is_smooth]):
            self._held = values[~self.is_smooth]
            self._event(time, values)

    def _event(self, time: float, inputs: np.ndarray | None = None) -> None:
        self.api.enterEventMode()
        if inputs is not None:
            self._set_all(inputs)
        self._next_event = self.instance.settle(time)
        self._cvode.reset(time)
