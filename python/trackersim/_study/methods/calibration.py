"""Fitting parameters to a measured signal: a scan, scipy's least squares from its best, and a walk out to each side."""

import contextlib
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError, SimulationError
from trackersim._fmi import Parameter
from trackersim._study.execution.runner import Runner
from trackersim._study.methods.base import Method
from trackersim._study.methods.misfit import STAMPS, Misfit, stamp_of
from trackersim._study.methods.sampling import unit_points
from trackersim._study.methods.space import Range, Space
from trackersim._study.spec.measured import Measured, read_measured
from trackersim._study.spec.schema import Calibrate, Study
from trackersim._study.spec.setups import Case, Setup, Values, beside
from trackersim._weather import Weather, sun

_STEP = 0.004  # of a range, for slopes: well above the solver's noise
_RUNGS = np.array([1 / 27, 1 / 9, 1 / 3, 1])  # of the way from the fit to an end of a range
_WALK = 2 * (len(_RUNGS) + 2)  # cases for each parameter: the rungs, and two halvings, on both sides
_AS_GOOD = 0.05  # no model is exact, so a loss within this share of the least cannot be ruled out
_LOOSE = 0.25  # of its range: a parameter that can move further is only loosely determined


class _Spent(Exception):
    """The budget is used up."""


class _Prototype(Space):
    """The machine stands already, so its derived parts keep the sizes that the nominal design gave them."""

    def design(self, point: Iterable[float]) -> Values:
        try:
            return self.setup.simulator.dimensions.as_built(self.setup.fixed, [self.at(point)])[0]
        except SimulationError:  # nothing was built to these settings; the case will say if it cannot run either
            return self.at(point)


def read_readings(study: Study, weather: Weather, folder: Path | None) -> tuple[Measured, tuple[Any, Any]]:
    """The measurements, and the run's start and days: by default from the midnight before them to their end."""
    assert study.calibrate
    span, stamp = weather._span, stamp_of(study.calibrate)
    clock = (study.weather[0].model_extra or {}).get("timezone", span.zone)
    measured = read_measured(beside(folder, study.calibrate.measured), study.calibrate, clock)
    inside = measured.time[(measured.time >= span.start) & (measured.time <= span.end)]
    if len(inside) < 2 or inside[-1] - inside[0] < 1:
        raise InputError(
            f"The measurements cover {span.show(measured.time[0])} to {span.show(measured.time[-1])}, and the "
            f"weather {span}. Give the weather that was measured at the prototype."
        )
    if study.start is not None or study.days is not None:
        return measured, (study.start, study.days)
    first, last = inside[[0, -1]] + measured.interval * np.array(STAMPS[stamp or "start"])
    midnight = span.local(first).replace(hour=0, minute=0, second=0, microsecond=0)
    start = max(midnight.timestamp(), span.start)
    return measured, (span.local(start) if start > span.start else None, (min(last, span.end) - start) / sun.DAY)


class CalibrationMethod(Method):
    def __init__(self, spec: Calibrate, setup: Setup, measured: Measured, seed: int) -> None:
        super().__init__(spec.ranges)
        self._space, self._spec, self._seed = _Prototype(setup, spec.ranges), spec, seed
        for name, each in self._space.ranges.items():
            if each.parameter.kind is not float:
                raise InputError(f"{name} is a whole number, which cannot be fitted. Set it under parameters.")
        self.misfit = Misfit(spec, setup, measured, least=3 * len(self.varied) + 3)
        self.notes = self.misfit.notes

    def run(self, runner: Runner) -> None:
        space, size, misfit = self._space, len(self._space), self.misfit
        space.run(runner, unit_points("sobol", min(16 * size, self._spec.budget // 3), size, self._seed))
        if misfit.adapt(list(space.points)).outcome.error:
            self.cases, self.chosen = list(space.points), []
            self.notes.append("Nothing was fitted: every case failed.")
            return
        with contextlib.suppress(_Spent):
            self._descend(runner)
        best = min(space.points, key=misfit.loss)
        errors, ends = self._judge(runner, best)
        self.details = self._tabulate(best, errors, ends)
        self.cases, self.chosen = list(space.points), [best]
        # Where the fit is all but flat, a wider range would not do better.
        flat = [name for name, width in zip(self.varied, ends[1] - ends[0], strict=True) if width > _LOOSE]
        edges = [text for text in space.edges(best.values) if text.partition(" ")[0] not in flat]
        self.notes += [*edges, *self._looseness(self.details), *self._remarks(best)]

    def _descend(self, runner: Runner) -> None:
        """Least squares, again and again while the noise turns out smaller than was thought."""
        from scipy.optimize import least_squares

        space, size, misfit, budget = self._space, len(self._space), self.misfit, self._spec.budget
        kept_back = size * (2 + _WALK * (budget >= 50 * size))  # to judge the fit

        def afford(cases: int) -> None:
            if len(space.points) + cases > budget - kept_back:
                self.notes.append("The budget ran out before the fit converged. Raise it.")
                raise _Spent

        def residuals(point: np.ndarray) -> np.ndarray:
            afford(1)
            return misfit.residuals(space.run(runner, [point])[0]) / misfit.width

        def slopes(point: np.ndarray) -> np.ndarray:
            afford(2 * size)
            return self._slopes(runner, point) / misfit.width

        best = min(space.points, key=misfit.loss)
        if misfit.scale is None and self._spec.scale is None and misfit.is_converted:
            afford(2 * size)
            best = self._trust_the_sensor_if_need_be(runner, best)
        for _ in range(5):
            stamp, deviation = misfit.stamp, misfit.deviation
            least_squares(residuals, space.points[best], slopes, bounds=(0, 1), loss="cauchy", ftol=1e-3, xtol=1e-4)
            best = misfit.adapt([min(space.points, key=misfit.loss)])
            if misfit.stamp == stamp and misfit.deviation > deviation / 2:
                return

    def _trust_the_sensor_if_need_be(self, runner: Runner, best: Case) -> Case:
        """A parameter that only multiplies the signal, as efficiency does the power, cannot be told from a scale."""
        misfit, simulated = self.misfit, self.misfit.simulated(best)
        misfit.scale = 1.0
        for name, slope in zip(self.varied, self._slopes(runner, np.array(self._space.points[best])).T, strict=True):
            if (slope @ simulated) ** 2 > 0.9999 * (slope @ slope) * (simulated @ simulated):
                self.notes.append(f"{name} only scales {misfit.signal}, so the sensor's own scale was taken as 1.")
                return misfit.adapt(list(self._space.points))
        misfit.scale = None
        return best

    def _slopes(self, runner: Runner, point: np.ndarray) -> np.ndarray:
        """The residuals' derivatives by central differences, all run at once."""
        ups, downs = (np.clip(point + sign * _STEP * np.eye(len(point)), 0, 1) for sign in (1, -1))
        cases = self._space.run(runner, [*ups, *downs])
        changes = [
            (self.misfit.residuals(up) - self.misfit.residuals(down)) * (not (up.outcome.error or down.outcome.error))
            for up, down in zip(cases[: len(point)], cases[len(point) :], strict=True)
        ]
        return np.array(changes).T / np.diag(ups - downs)

    def _judge(self, runner: Runner, best: Case) -> tuple[np.ndarray, np.ndarray]:
        """Each parameter's standard error, and its least and greatest values that fit about as well, in the unit cube.

        Slopes alone miss a limit on one side only, as of a stop that the panel seldom reaches. So each parameter is
        walked out to both ends of its range, while the others make up for it as far as the slopes tell.
        """
        space, misfit, point = self._space, self.misfit, np.array(self._space.points[best])
        variance, rise = misfit.noise(best, len(point) + (misfit.scale is None))
        slopes = self._slopes(runner, point) / np.sqrt(variance)
        _, strengths, directions = np.linalg.svd(slopes, full_matrices=False)
        errors = np.sqrt(((directions / np.maximum(strengths, 1e-6)[:, None]) ** 2).sum(axis=0))
        bar = max(4 * rise, _AS_GOOD * misfit.loss(best))
        reach = errors * np.sqrt(bar / rise)
        by_slopes = np.clip([point - reach, point + reach], 0, 1)
        if len(space.points) + _WALK * len(point) > self._spec.budget:
            return errors, by_slopes

        covariance = np.linalg.inv(slopes.T @ slopes + 12 * np.eye(len(point)))  # 1/12 is the variance of a range
        ways = np.array([(end - point[j]) * row / row[j] for end in (0, 1) for j, row in enumerate(covariance)])

        def heights(shares: np.ndarray) -> np.ndarray:
            """At some shares of each way: 0 for the best fit and 1 for one just as good, linear for a parabola."""
            points = np.clip(point + shares[:, :, None] * ways[:, None], 0, 1).reshape(-1, len(point))
            rises = np.array([misfit.loss(case) for case in space.run(runner, points)]) - misfit.loss(best)
            return np.sqrt(np.maximum(rises, 0) / bar).reshape(shares.shape)

        shares = np.tile([0, *_RUNGS], (len(ways), 1))
        found, rows = heights(shares), np.arange(len(ways))[:, None]
        for halvings_left in (2, 1, 0):
            last = np.array([np.flatnonzero(row <= 1)[-1] for row in found])
            pair = np.column_stack([last, np.minimum(last + 1, shares.shape[1] - 1)])
            shares, found = shares[rows, pair], found[rows, pair]
            if halvings_left:
                middle = shares.mean(axis=1, keepdims=True)
                shares, found = np.insert(shares, [1], middle, axis=1), np.insert(found, [1], heights(middle), axis=1)
        gone = np.array([np.interp(1, *each) for each in zip(found, shares, strict=True)]).reshape(2, -1)
        ends = point + gone * (np.array([[0], [1]]) - point)

        # A straight walk leaves a curved valley, such as that of two factors of one product. The slopes do see that.
        is_tied = errors * np.linalg.norm(slopes, axis=0) > 10
        good = [place for case, place in space.points.items() if misfit.loss(case) <= misfit.loss(best) + bar]
        candidates = np.vstack([ends, np.where(is_tied, by_slopes, point), good])
        return errors, np.array([candidates.min(axis=0), candidates.max(axis=0)])

    def _tabulate(self, best: Case, errors: np.ndarray, ends: np.ndarray) -> pd.DataFrame:
        misfit, rows = self.misfit, []
        residuals = misfit.residuals(best) / (misfit.scale_of(best) or 1)
        rms = float(np.sqrt(np.mean(residuals**2)))
        whole = {"rms_error_deg": rms} if misfit.unit == "deg" else {}
        whole |= {"rms_error": rms, "median_error": float(np.median(np.abs(residuals))), "scale": misfit.scale_of(best)}
        whole |= {"readings": len(residuals), "outliers": int(misfit.outliers(best).sum())}
        for (name, each), error, (low, high) in zip(self._space.ranges.items(), errors, ends.T, strict=True):
            value = best.values[name]
            size = value * np.log(each.high / each.low) if each.log else each.high - each.low
            fit = {"parameter": name, "value": value, "standard_error": error * size, "unit": each.parameter.unit}
            rows.append(fit | whole | {"low": each.at(low), "high": each.at(high), "fixed": _firmness(each, low, high)})
        return pd.DataFrame(rows)

    def _looseness(self, details: pd.DataFrame) -> list[str]:
        remarks, advice = [], "Set it from the drawing, or measure it directly."
        for name, low, high, fixed in details[["parameter", "low", "high", "fixed"]].to_numpy():
            if fixed == "not":
                remarks.append(f"The measurements do not determine {name}. {advice}")
            elif fixed != "well":
                side = "" if fixed == "loosely" else f", {fixed}"
                span = word_span(self._space.ranges[name].parameter, low, high)
                remarks.append(
                    f"{name} is only loosely determined{side}: anything from {span} fits about as well. {advice}"
                )
        return remarks

    def _remarks(self, best: Case) -> list[str]:
        misfit, remarks = self.misfit, []
        residuals, is_odd = misfit.residuals(best), misfit.outliers(best)
        if len(misfit.stamps) > 1 and misfit.stamp != "instant":
            remarks.append(
                f"The readings fit best as means over {misfit.interval / 60:g} min, stamped at the {misfit.stamp}. "
                "If the logger works otherwise, check the time zone and give the key stamp."
            )
        if is_odd.mean() > 0.01:
            remarks.append(
                f"{is_odd.sum():,} of {len(is_odd):,} readings lie far from the fit, and have little weight. "
                "Check that a cause such as snow explains them, and not something that the model lacks."
            )
        if misfit.unit == "deg" and np.mean((residuals + 2 * misfit.measured) ** 2) < np.mean(residuals**2):
            remarks.append("The measured angles fit better with the other sign. East must be negative.")
        elif np.sqrt(np.mean(residuals[~is_odd] ** 2)) > 0.5 * misfit.measured[~is_odd].std():
            remarks.append("The fit is poor. Check the time zone, the weather and the parameters that were not fitted.")
        return remarks


def word_span(parameter: Parameter, low: float, high: float) -> str:
    """Two values to three digits, as people would write them."""
    shown = (parameter.show(value).partition(" ") for value in (low, high))
    return " to ".join(f"{float(f'{float(number):.3g}'):g} {unit}".strip() for number, _, unit in shown)


def _firmness(each: Range, low: float, high: float) -> str:
    """How a parameter is fixed, given the shares of its range between which it fits."""
    if low < 0.01 and high > 0.99:
        return "not"
    is_wide = high - low > _LOOSE
    if high > 0.99 and (is_wide or each.high != each.parameter.max):
        return "from below"
    if low < 0.01 and (is_wide or each.low != each.parameter.min):
        return "from above"
    return "loosely" if is_wide else "well"
