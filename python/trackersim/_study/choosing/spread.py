"""How much a result varies, and why: Sobol indices over ranges, and the scatter that tolerances on parts cause."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError, SimulationError
from trackersim._common.units import to_si
from trackersim._energy import Sheet, declarations
from trackersim._engine import Parameter
from trackersim._study.choosing.plans import Plan, origin, remarks, subject
from trackersim._study.choosing.space import Space, tidy, unit_points
from trackersim._study.describing.goals import Goal
from trackersim._study.describing.schema import Sensitivity, Tolerances
from trackersim._study.describing.setups import Setup, Values
from trackersim._study.executing.runner import Runner

INDICES = ("first_order", "total")
_RESAMPLES = 500
_SIGMAS = 3  # a tolerance, in standard deviations of a normal distribution


class SensitivityPlan(Plan):
    """Saltelli's scheme: two samples A and B, and for each parameter A with that one's column from B."""

    def __init__(self, spec: Sensitivity, setups: list[Setup], goal: Goal, seed: int) -> None:
        if spec.count & (spec.count - 1):
            power = 2 ** spec.count.bit_length()
            raise InputError(f"sensitivity.count = {spec.count} is not a power of two. Give {power // 2} or {power}.")
        if len(spec.ranges) < 2:
            raise InputError("Sobol indices share the variance among parameters. Give two ranges or more.")
        self._spaces = {setup: Space(setup, spec.ranges) for setup in setups}
        super().__init__(spec.ranges, subject(spec.of, goal, setups))
        self._count, self._seed = spec.count, seed

    def run(self, runner: Runner) -> None:
        size, setups = len(self.varied), list(self._spaces)
        a, b = np.hsplit(unit_points("sobol", self._count, 2 * size, self._seed), 2)
        points = np.vstack([a, b, *(np.where(np.arange(size) == column, b, a) for column in range(size))])
        rows = []
        for setup, space in self._spaces.items():
            cases = runner.run([(setup, space.at(point)) for point in points])
            self.cases += cases
            values = np.array([case.figure(self.key) for case in cases]).reshape(size + 2, -1)
            if trouble := self._trouble(values):
                self.notes += remarks(setup, setups, [f"There are no indices: {trouble}"])
            indices = np.full((6, size), np.nan) if trouble else _indices(values, self._seed)
            columns = [index + end for index in INDICES for end in ("", "_low", "_high")]
            for name, figures in zip(self.varied, indices.T, strict=True):
                rows.append({**origin(setup, setups), "parameter": name, **dict(zip(columns, figures, strict=True))})
        self.details = pd.DataFrame(rows)

    def _trouble(self, values: np.ndarray) -> str:
        if not np.isfinite(values).all():
            return "some cases failed. Narrow the ranges to designs that run."
        return "" if np.ptp(values[:2]) else f"{self.key} is the same throughout the ranges."


class TolerancesPlan(Plan):
    """The nominal design, and then a Latin hypercube of the ways that it may come out of the workshop.

    A built machine does not retune itself: its derived parts keep their nominal sizes.
    """

    def __init__(self, spec: Tolerances, setups: list[Setup], goal: Goal, seed: int) -> None:
        parts = {setup: spec.parts or _assumed(setup) for setup in setups}
        super().__init__(
            dict.fromkeys(name for each in parts.values() for name in each), subject(spec.of, goal, setups)
        )
        self._spec, self._goal = spec, goal
        self._designs = {
            setup: self._scatter(setup, given, unit_points("lhs", spec.count, len(given), seed))
            for setup, given in parts.items()
        }
        for setup, given in parts.items() if not spec.parts else ():
            listed = ", ".join(f"{name} ±{_amount(setup.parameter(name), width)}" for name, width in given.items())
            self.notes += remarks(setup, setups, [f"The tolerances are the model's assumptions: {listed}."])

    def run(self, runner: Runner) -> None:
        self.notes, self.chosen, rows = list(dict.fromkeys(self.notes)), [], []
        for setup, designs in self._designs.items():
            nominal, *built = runner.run([(setup, values) for values in designs])
            self.cases += [nominal, *built]
            self.chosen += [] if nominal.outcome.error else [nominal]
            values = pd.Series([case.figure(self.key) for case in built])
            rows.append(
                {
                    **origin(setup, list(self._designs)),
                    "value": self.key,
                    "nominal": nominal.figure(self.key),
                    **{name: values.agg(name) for name in ("mean", "std", "min", "max")},
                    **{f"p{percent}": values.quantile(percent / 100) for percent in (5, 50, 95)},
                    "sound_share": np.mean([self._goal.allows(case) and not case.outcome.warnings for case in built]),
                }
            )
        self.details = pd.DataFrame(rows)

    def _scatter(self, setup: Setup, parts: Mapping[str, Any], shares: np.ndarray) -> list[Values]:
        from scipy.stats import truncnorm

        columns = {}
        for (name, given), share in zip(parts.items(), shares.T, strict=True):
            parameter = setup.parameter(name)
            if parameter.kind is not float:
                raise InputError(f"{name} is not a measure, so it has no tolerance. Leave it out.")
            nominal: Any = setup.fixed.get(name, parameter.default)
            if nominal is None and name in setup.bench.derived:
                nominal = _inspect(setup).values[name]
            width = _width(name, given, nominal or 0.0, parameter.unit)
            low = max(nominal - width, -math.inf if parameter.min is None else parameter.min)
            high = min(nominal + width, math.inf if parameter.max is None else parameter.max)
            if (low, high) != (nominal - width, nominal + width):
                self.notes.append(
                    f"{name} meets its bound, and varies from {parameter.show(low)} to {parameter.show(high)} only."
                )
            sigma = width / _SIGMAS
            normal = truncnorm((low - nominal) / sigma, (high - nominal) / sigma, nominal, sigma)
            values = normal.ppf(share) if self._spec.distribution == "normal" else low + share * (high - low)
            columns[name] = [nominal, *map(tidy, values)]
        rows = [setup.resolve(dict(zip(columns, row, strict=True))) for row in zip(*columns.values(), strict=True)]
        try:
            return setup.bench.dimensions.as_built(setup.fixed, rows)
        except SimulationError as error:
            raise _unbuildable(error) from None


def _inspect(setup: Setup) -> Sheet:
    try:
        return setup.bench.inspect(setup.fixed)
    except SimulationError as error:
        raise _unbuildable(error) from None


def _unbuildable(error: SimulationError) -> InputError:
    return InputError(f"The parts cannot be sized for this design. {error}")


def _assumed(setup: Setup) -> dict[str, float]:
    if not declarations(setup.bench.fmu).tolerances or not (widths := _inspect(setup).tolerances):
        raise InputError(f'{setup.model} assumes no tolerances. Give the parts, such as {{"mass": "5 %"}}.')
    return widths


def _amount(parameter: Parameter, width: float) -> str:
    return f"{width:.3g} K" if parameter.unit == "K" else parameter.show(float(f"{width:.3g}"))


def _width(name: str, given: object, nominal: float, unit: str) -> float:
    """Half the width of a tolerance: "0.1 mm", or "5 %" of the nominal value."""
    what = f"The tolerance of {name}"
    if isinstance(given, list | Mapping):
        raise InputError(f'{what} is not one value. Give the most that it may be off, such as "0.1 mm" or "5 %".')
    if isinstance(given, str):
        given = given.strip().removeprefix("±").removeprefix("+/-").removeprefix("+-")
    relative = isinstance(given, str) and given.endswith("%")
    width = abs(nominal) * to_si(given, "1", what) if relative else to_si(given, unit, what, difference=True)
    if width <= 0:
        raise InputError(
            f"{what} comes to {width:g}. Give a positive amount" + (", not a share of 0." if relative else ".")
        )
    return width


def _indices(values: np.ndarray, seed: int) -> np.ndarray:
    """For each kind of index its estimate and its 95 % interval, as six rows. `values` has the rows A, B, AB1..."""
    from scipy.stats import sobol_indices

    def estimate(rows: np.ndarray) -> np.ndarray:
        runs = {"f_A": rows[None, 0].copy(), "f_B": rows[None, 1].copy(), "f_AB": rows[2:, None].copy()}
        result = sobol_indices(func=runs, n=rows.shape[1])
        return np.array([result.first_order, result.total_order])

    # The result's own bootstrap takes no seed.
    picks = np.random.default_rng(seed).integers(values.shape[1], size=(_RESAMPLES, values.shape[1]))
    low, high = np.percentile([estimate(values[:, pick]) for pick in picks], [2.5, 97.5], axis=0)
    return np.stack([estimate(values), low, high], axis=1).reshape(6, -1)
