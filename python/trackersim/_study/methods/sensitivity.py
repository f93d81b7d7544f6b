"""Sobol indices: how much of the variance of a result each parameter causes."""

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError
from trackersim._study.execution.runner import Runner
from trackersim._study.methods.base import Method, origin, remarks, subject
from trackersim._study.methods.sampling import unit_points
from trackersim._study.methods.space import Space
from trackersim._study.spec.objectives import Criteria
from trackersim._study.spec.schema import Sensitivity
from trackersim._study.spec.setups import Setup

INDICES = ("first_order", "total")
_RESAMPLES = 500


class SensitivityMethod(Method):
    """Saltelli's scheme: two samples A and B, and for each parameter A with that one's column from B."""

    def __init__(self, spec: Sensitivity, setups: list[Setup], criteria: Criteria, seed: int) -> None:
        if spec.count & (spec.count - 1):
            power = 2 ** spec.count.bit_length()
            raise InputError(f"sensitivity.count = {spec.count} is not a power of two. Give {power // 2} or {power}.")
        if len(spec.ranges) < 2:
            raise InputError("Sobol indices divide the variance among parameters. Give two ranges or more.")
        self._spaces = {setup: Space(setup, spec.ranges) for setup in setups}
        named = [subject(key, criteria, setups) for key in dict.fromkeys(spec.of or ())]
        self.keys = named or [subject(None, criteria, setups)]
        super().__init__(spec.ranges, self.keys[0])
        self._count, self._seed = spec.count, seed

    def run(self, runner: Runner) -> None:
        size, rows = len(self.varied), []
        a, b = np.hsplit(unit_points("sobol", self._count, 2 * size, self._seed), 2)
        points = np.vstack([a, b, *(np.where(np.arange(size) == column, b, a) for column in range(size))])
        for setup, space in self._spaces.items():
            cases = runner.run([(setup, space.at(point)) for point in points])
            self.cases += cases
            for key in self.keys:
                rows += self._rows(setup, key, np.array([case.figure(key) for case in cases]).reshape(size + 2, -1))
        self.details, self.notes = pd.DataFrame(rows), list(dict.fromkeys(self.notes))

    def _rows(self, setup: Setup, key: str, values: np.ndarray) -> list[dict[str, object]]:
        """Return each parameter's indices for one summary value."""
        setups = list(self._spaces)
        if trouble := _trouble(key, values):
            self.notes += remarks(setup, setups, [f"There are no indices: {trouble}"])
        indices = np.full((6, len(self.varied)), np.nan) if trouble else _indices(values, self._seed)
        columns = [index + end for index in INDICES for end in ("", "_low", "_high")]
        where = origin(setup, setups) | ({"value": key} if len(self.keys) > 1 else {})
        return [
            {**where, "parameter": name, **dict(zip(columns, figures, strict=True))}
            for name, figures in zip(self.varied, indices.T, strict=True)
        ]


def _trouble(key: str, values: np.ndarray) -> str:
    if not np.isfinite(values).all():
        return "some cases failed. Narrow the ranges to designs that run."
    return "" if np.ptp(values[:2]) else f"{key} is the same throughout the ranges."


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
