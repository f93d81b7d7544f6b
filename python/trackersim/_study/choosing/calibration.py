"""Fitting parameters to measured angles: a scan of the ranges, then scipy's least squares from the best of it."""

import contextlib
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError
from trackersim._study.choosing.plans import Plan
from trackersim._study.choosing.space import Space, unit_points
from trackersim._study.describing.measured import Measured, read_measured
from trackersim._study.describing.schema import Calibrate, Study
from trackersim._study.describing.setups import Case, Probe, Setup, beside
from trackersim._study.executing.runner import Runner
from trackersim._weather import Weather, sun

_STEP = 0.004  # of a range, for slopes: well above the solver's noise
_MAX_READINGS = 5000  # more are averaged within each step of the simulation
_LOOSE = 0.25  # a standard error above this share of its range says that the data do not fix a parameter


class _Spent(Exception):
    """The budget is used up."""


def read_angles(study: Study, weather: Weather, folder: Path | None) -> tuple[Measured, tuple[Any, Any]]:
    """The measured angles, and the run's start and days: by default from the midnight before them to their end."""
    assert study.calibrate
    span = weather._span
    clock = (study.weather[0].model_extra or {}).get("timezone", span.zone)
    measured = read_measured(beside(folder, study.calibrate.measured), study.calibrate, clock)
    inside = measured.time[(measured.time >= span.start) & (measured.time <= span.end)]
    if len(inside) < 2 or inside[-1] - inside[0] < 1:
        raise InputError(
            f"The measured angles cover {span.show(measured.time[0])} to {span.show(measured.time[-1])}, and the "
            f"weather {span}. Give the weather that the prototype stood in."
        )
    if study.start is not None or study.days is not None:
        return measured, (study.start, study.days)
    midnight = span.local(inside[0]).replace(hour=0, minute=0, second=0, microsecond=0)
    start = max(midnight.timestamp(), span.start)
    return measured, (span.local(start) if start > span.start else None, (inside[-1] - start) / sun.DAY)


class CalibratePlan(Plan):
    def __init__(self, spec: Calibrate, setup: Setup, measured: Measured, seed: int) -> None:
        if not setup.bench.is_tracker:
            raise InputError(f"{setup.model} is not a tracker, so it has no angle to fit. Choose a tracker.")
        super().__init__(spec.ranges)
        self._space, self._setup, self._budget, self._seed = Space(setup, spec.ranges), setup, spec.budget, seed
        for name, each in self._space.ranges.items():
            if each.parameter.kind is not float:
                raise InputError(f"{name} is a whole number, which cannot be fitted. Set it under parameters.")
        conditions = setup.bench.conditions
        time = measured.time - conditions.index[0].timestamp()
        inside = (time >= 0) & (time <= conditions.time[-1] + 1e-3)
        if inside.sum() < 3 * len(self.varied) + 3:
            raise InputError(f"Only {inside.sum()} measured angles lie within the run. Give more, or a longer run.")
        self.notes = measured.notes + [f"Left out {(~inside).sum():,} measured angles outside the run."] * int(
            ~inside.all()
        )
        readings = pd.DataFrame({"time": time[inside], "angle": measured.angle[inside]})
        if len(readings) > _MAX_READINGS:
            readings = readings.groupby(np.searchsorted(conditions.time, readings["time"])).mean()
        setup.probe = Probe(("angle_deg",), readings["time"].to_numpy())
        self.angle = readings["angle"].to_numpy()

    def run(self, runner: Runner) -> None:
        from scipy.optimize import least_squares

        space, size = self._space, len(self._space)
        space.run(runner, unit_points("sobol", min(16 * size, self._budget // 3), size, self._seed))

        def afford(cases: int) -> None:
            if len(space.points) + cases > self._budget - 2 * size:  # the last slopes give the errors
                self.notes.append("The budget ran out before the fit settled. Raise it.")
                raise _Spent

        def residuals(point: np.ndarray) -> np.ndarray:
            afford(1)
            return self.residuals(space.run(runner, [point])[0])

        def slopes(point: np.ndarray) -> np.ndarray:
            afford(2 * size)
            return self._slopes(runner, point)

        if (start := min(space.points, key=self.rms)).outcome.error:
            self.cases, self.chosen = list(space.points), []
            self.notes.append("Nothing was fitted: every case failed.")
            return
        with contextlib.suppress(_Spent):
            least_squares(residuals, space.points[start], slopes, bounds=(0, 1), ftol=1e-4, xtol=1e-4)
        best = min(space.points, key=self.rms)
        self.details, remarks = self._describe(runner, best)
        self.cases, self.chosen, self.notes = list(space.points), [best], self.notes + remarks

    def residuals(self, case: Case) -> np.ndarray:
        """Simulated less measured, in deg. A case that failed is worse than any that ran."""
        if case.outcome.error:
            return np.full(len(self.angle), 720.0)
        return self._setup.probe.read(case.outcome)["angle_deg"] - self.angle

    def rms(self, case: Case) -> float:
        return float(np.sqrt(np.mean(self.residuals(case) ** 2)))

    def _slopes(self, runner: Runner, point: np.ndarray) -> np.ndarray:
        """The residuals' derivatives by central differences, all run at once."""
        ups, downs = (np.clip(point + sign * _STEP * np.eye(len(point)), 0, 1) for sign in (1, -1))
        cases = self._space.run(runner, [*ups, *downs])
        changes = [
            (self.residuals(up) - self.residuals(down)) * (not (up.outcome.error or down.outcome.error))
            for up, down in zip(cases[: len(point)], cases[len(point) :], strict=True)
        ]
        return np.array(changes).T / np.diag(ups - downs)

    def _describe(self, runner: Runner, best: Case) -> tuple[pd.DataFrame, list[str]]:
        point, misfit = np.array(self._space.points[best]), self.residuals(best)
        slopes = self._slopes(runner, point)
        # Neighbouring residuals that resemble each other are worth fewer independent readings.
        alike = np.clip(misfit[1:] @ misfit[:-1] / (misfit @ misfit or 1), 0, 0.99)
        variance = misfit @ misfit / (len(misfit) - len(point)) * (1 + alike) / (1 - alike)
        _, strengths, directions = np.linalg.svd(slopes, full_matrices=False)
        errors = np.sqrt(max(variance, 1e-12) * ((directions / np.maximum(strengths, 1e-12)[:, None]) ** 2).sum(axis=0))
        rows, remarks = [], self._space.edges(best.values)
        for (name, each), share, error in zip(self._space.ranges.items(), point, errors, strict=True):
            scale = each.at(share) * np.log(each.high / each.low) if each.log else each.high - each.low
            fit = {"value": best.values[name], "standard_error": error * scale, "unit": each.parameter.unit}
            rows.append({"parameter": name, **fit, "rms_error_deg": self.rms(best)})
            if error > _LOOSE:
                remarks.append(f"The measurements do not fix {name}. Set it from the drawing, or measure for longer.")
        simulated = misfit + self.angle
        if np.mean((simulated + self.angle) ** 2) < np.mean(misfit**2):
            remarks.append("The measured angles fit better with the other sign. East must be negative.")
        elif self.rms(best) > 0.5 * self.angle.std():
            remarks.append("The fit is poor. Check the time zone, the weather and the parameters that were not fitted.")
        return pd.DataFrame(rows), remarks
