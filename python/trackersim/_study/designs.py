"""Which values to try: grids, lists of cases, and samples of ranges."""

import itertools
import math
import warnings
from collections.abc import Iterable, Mapping, Sized
from dataclasses import dataclass
from typing import Any

import numpy as np

from trackersim._common.errors import InputError
from trackersim._engine import Parameter
from trackersim._study.schema import MAX_CASES, Study, require_room
from trackersim._study.setups import Setup, Values
from trackersim._weather.options import table

_RANGE = '[low, high], or a table such as {from = "1 mm", to = "4 mm", log = true}'


@dataclass(frozen=True)
class Range:
    """The values of a parameter from `low` to `high`, spread evenly, or evenly in their logarithm."""

    parameter: Parameter
    low: float
    high: float
    log: bool

    def at(self, share: float) -> Any:
        """The value at `share` (0 to 1) of the way. Each whole number gets an equal share."""
        whole = self.parameter.kind is int
        low, high = (self.low - 0.5, self.high + 0.5) if whole else (self.low, self.high)
        value = low * (high / low) ** share if self.log else low + (high - low) * share
        return self.parameter.kind(min(max(round(value) if whole else tidy(value), self.low), self.high))


class Space:
    """Ranges of a model's parameters, as the unit cube."""

    def __init__(self, setup: Setup, ranges: Mapping[str, Any]) -> None:
        self.ranges = {name: read_range(setup, name, given) for name, given in ranges.items()}

    def __len__(self) -> int:
        return len(self.ranges)

    def at(self, point: Iterable[float]) -> Values:
        return {name: each.at(float(share)) for (name, each), share in zip(self.ranges.items(), point, strict=True)}

    def edges(self, values: Values) -> list[str]:
        """Remarks on the values that are at an end of their range."""
        return [
            f"{name} is at the {end} end of its range. A wider range may do better."
            for name, each in self.ranges.items()
            for end, near in (("low", values[name] <= each.at(0.02)), ("high", values[name] >= each.at(0.98)))
            if near and getattr(each, end) != (each.parameter.min if end == "low" else each.parameter.max)
        ]


class Sweep:
    """Every combination of a study's explicit cases, its grid and its sample."""

    def __init__(self, study: Study) -> None:
        self._study = study
        self._axes = {name: _axis(name, given) for name, given in study.grid.items()}
        listed = dict.fromkeys(name for case in study.cases for name in case)
        self.varied = [*listed, *study.grid, *(study.sample.ranges if study.sample else ())]
        for name in self.varied:
            if self.varied.count(name) > 1:
                raise InputError(f"{name} is varied twice. Keep it in one of grid, cases and sample.")
        sizes = [axis["count"] if isinstance(axis, Mapping) else len(axis) for axis in self._axes.values()]
        self.size = math.prod([len(study.cases), *sizes, study.sample.count if study.sample else 1])

    def designs(self, setup: Setup) -> list[Values]:
        study = self._study
        factors = [[setup.resolve(case) for case in study.cases]]
        for name, axis in self._axes.items():
            values = _steps(setup, name, axis) if isinstance(axis, Mapping) else axis
            factors.append([setup.resolve({name: value}) for value in values])
        if study.sample:
            space = Space(setup, study.sample.ranges)
            points = unit_points(study.sample.method, study.sample.count, len(space), study.seed)
            factors.append([space.at(point) for point in points])
        return [{name: part[name] for part in parts for name in part} for parts in itertools.product(*factors)]


def unit_points(method: str, count: int, dimensions: int, seed: int) -> np.ndarray:
    """Points in the unit cube, a row each: a Latin hypercube ("lhs") or a scrambled Sobol sequence."""
    from scipy.stats import qmc

    with warnings.catch_warnings(action="ignore", category=UserWarning):  # Sobol prefers a power of two
        return (qmc.LatinHypercube if method == "lhs" else qmc.Sobol)(dimensions, rng=seed).random(count)


def read_range(setup: Setup, name: str, given: Any) -> Range:
    parameter = setup.parameter(name)
    if parameter.kind not in (float, int):
        raise InputError(f"{name} is not a number, so it has no range. List its values in a grid.")
    if isinstance(given, Mapping):
        table(given, name, keys=("from", "to", "log"))
        ends, log = [given[key] for key in ("from", "to") if key in given], given.get("log", False)
    else:
        ends, log = list(given) if isinstance(given, list | tuple | np.ndarray) else [], False
    if len(ends) != 2 or not isinstance(log, bool):
        raise InputError(f"{name} = {given!r:.80} is not a range. Give {_RANGE}.")
    low, high = (float(setup.resolve({name: end})[name]) for end in ends)
    if low >= high:
        raise InputError(f"The range of {name} runs from {ends[0]} to {ends[1]}. Give a lower value first.")
    if log and low <= 0:
        raise InputError(f"The range of {name} is logarithmic and starts at {ends[0]}. Start it above 0.")
    return Range(parameter, low, high, log)


def tidy(value: float) -> float:
    """The value less the last digits that arithmetic leaves, so that 0.3 is the same case however it was reached."""
    return float(f"{value:.12g}")


def _axis(name: str, given: Any) -> Any:
    """A grid's values as a sequence, or a table of from, to and count, without spelling out a vast one."""
    if isinstance(given, Mapping):
        count = table(given, name, keys=("from", "to", "count", "log")).get("count")
        if not isinstance(count, int | np.integer) or count < 2:
            raise InputError(f"The grid of {name} needs a count of values. Give a whole number from 2 up.")
        return given
    if isinstance(given, str) or not isinstance(given, Iterable) or getattr(given, "ndim", 1) == 0:
        return [given]
    if isinstance(given, Sized):
        require_room(len(given))
    if not (values := list(itertools.islice(given, MAX_CASES + 1))):
        raise InputError(f"The grid of {name} has no values. Give at least one.")
    return values


def _steps(setup: Setup, name: str, axis: Mapping[str, Any]) -> list[Any]:
    span = read_range(setup, name, {key: value for key, value in axis.items() if key != "count"})
    values = (np.geomspace if span.log else np.linspace)(span.low, span.high, axis["count"])
    if span.parameter.kind is int:
        return list(dict.fromkeys(round(value) for value in values))
    noise = 0 if span.log else 1e-13 * (span.high - span.low)
    return [span.low, *(tidy(value) if abs(value) > noise else 0.0 for value in values[1:-1]), span.high]
