"""The trials of a search, and the surrogate model that predicts from them the scores of other points."""

import contextlib
import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from trackersim._design.candidate import Candidate
from trackersim._design.objective import CostPerOutput

# A score is the logarithm of the objective, plus these penalties.
_WARNING_PENALTY = 0.3  # for each warning
_LIMIT_PENALTY, _LIMIT_SLOPE = 0.02, 3.0  # for coming too near to a limit: a step, and a slope beyond it
_FAILED_SCORE = 100.0  # of a design that fails, or would break
_CLIFF = 0.05  # a drop in the logarithm of the output, beyond which the surrogate does not follow it
_LIKELY = 0.6  # above a half, so that the search goes on toward the edge of what fits together
_SAFETY_MARGIN = 0.01
_DIGITS = 6  # to round to, so that differences between machines' linear algebra decide nothing


@dataclass(eq=False)
class Trial:
    """A candidate that the search has tried."""

    candidate: Candidate
    objective: CostPerOutput
    case: Any = None  # on the representative days, if it was worth running
    output: float = 0.0  # on those days; 0 if it failed
    utilisations: np.ndarray = field(default_factory=lambda: np.empty(0))  # the peak of each caution variable
    penalty: float = 0.0
    loss: float = 0.0  # what its worst-case tolerances add to its score
    is_measured: bool = False  # whether that loss was simulated, and not interpolated
    misfit: float = 0.0  # the likelihood that its assembly has a fault
    is_inspected: bool = False  # whether that is known, and not interpolated

    def penalise(self, headroom: np.ndarray) -> None:
        """Set the penalty, given how far below each limit a design should stay on the representative days."""
        if self.output > 0:
            excess = float(np.max(self.utilisations + headroom, initial=0)) - 1
            self.penalty = _WARNING_PENALTY * len(self.case.outcome.warnings) + (
                _LIMIT_PENALTY + _LIMIT_SLOPE * excess
            ) * (excess > 0)

    def log_objective(self, surcharge: float) -> float:
        return math.log(self.objective.value(self.candidate, self.output, surcharge))

    def score(self, surcharge: float = 0.0) -> float:
        if self.output <= 0:
            return _FAILED_SCORE + self.candidate.violation
        penalty = min(self.penalty, _FAILED_SCORE / 2) + _WARNING_PENALTY * self.is_misfit * (1 + self.is_inspected)
        return self.log_objective(surcharge) + self.loss + penalty

    @property
    def is_misfit(self) -> bool:
        return self.misfit > _LIKELY

    @property
    def unexplained(self) -> bool:
        """Whether it has a fault that no margin or utilisation measures."""
        if self.case is None:
            return not self.candidate.margins
        return (
            self.output <= 0 or self.is_misfit or len(self.case.outcome.warnings) > int(np.sum(self.utilisations > 1))
        )


def points_of(trials: list[Trial]) -> np.ndarray:
    return np.array([trial.candidate.point for trial in trials])


def interpolate_losses(trials: list[Trial]) -> None:
    """Estimate the loss from tolerances of the trials where it was not simulated, from those where it was."""
    measured = [trial for trial in trials if trial.is_measured]
    if measured and (others := [trial for trial in trials if trial.output > 0 and not trial.is_measured]):
        losses = np.array([trial.loss for trial in measured])
        estimates = _fit(points_of(measured), losses, smooth=False)(points_of(others))
        for trial, loss in zip(others, estimates.clip(losses.min(), losses.max()).round(_DIGITS), strict=True):
            trial.loss = loss


def interpolate_misfits(trials: list[Trial]) -> None:
    """Estimate which of the trials whose assemblies were not checked have a fault, from those that were."""
    inspected = [trial for trial in trials if trial.is_inspected]
    others = [trial for trial in trials if trial.output > 0 and not trial.is_inspected]
    if others and any(trial.misfit for trial in inspected):
        fitted = _fit(points_of(inspected), np.array([trial.misfit for trial in inspected]), smooth=False)
        for trial, misfit in zip(others, fitted(points_of(others)).round(_DIGITS), strict=True):
            trial.misfit = misfit


class Surrogate:
    """Predicts the scores of points from the `known` trials. Distances are in units of `scale`."""

    def __init__(self, known: list[Trial], scale: np.ndarray, surcharge: float, headroom: np.ndarray) -> None:
        self._scale = scale
        self._objective = self._constraints = self._risk = None
        if len(ran := [trial for trial in known if trial.output > 0]) > len(scale) + 2:
            output = np.log([trial.output for trial in ran])
            # A sudden drop would make the whole interpolation oscillate.
            capped = np.maximum(output, np.quantile(output, 0.25) - _CLIFF)
            scores = (
                np.array([trial.log_objective(surcharge) + min(trial.loss, _CLIFF) for trial in ran]) + output - capped
            )
            over = (np.array([trial.utilisations for trial in ran]) + headroom - 1).clip(max=0.5)
            self._objective = _fit(points_of(ran) / scale, np.column_stack([scores, over[:, (over > 0).any(axis=0)]]))
        sized = [trial for trial in known if trial.candidate.margins]
        if broken := sorted({name for trial in sized for name, left in trial.candidate.margins.items() if left < 0}):
            over = -np.array([[trial.candidate.margins.get(name, 0.0) for name in broken] for trial in sized])
            self._constraints = _fit(points_of(sized) / scale, np.nan_to_num(over, nan=2).clip(-2, 2))
        if (unsound := np.array([trial.unexplained for trial in known], float)).any():
            self._risk = _fit(points_of(known) / scale, unsound, smooth=False)

    def __call__(self, points: np.ndarray) -> np.ndarray:
        at = points / self._scale
        estimates = self._objective(at) if self._objective else np.zeros((len(at), 1))
        worst = np.hstack(
            [estimates[:, 1:], *([self._constraints(at) + _SAFETY_MARGIN] if self._constraints else [])]
        ).max(axis=1, initial=0)
        scores = estimates[:, 0] + (_LIMIT_PENALTY + _LIMIT_SLOPE * worst) * (worst > 0)
        return (scores + _WARNING_PENALTY * (self._risk(at) - 0.35).clip(0) if self._risk else scores).round(_DIGITS)


def _fit(points: np.ndarray, values: np.ndarray, *, smooth: bool = True) -> Callable[[np.ndarray], np.ndarray]:
    """Fit radial basis functions: cubic ones to `smooth` values, and else linear ones, which do not overshoot."""
    from scipy.interpolate import RBFInterpolator

    varied = np.ptp(points, axis=0) > 0
    kind = {"kernel": "cubic", "degree": 1} if smooth else {"kernel": "linear", "degree": 0}
    with contextlib.suppress(ValueError, np.linalg.LinAlgError):  # too few points, or all in one plane
        if varied.any():
            fitted = RBFInterpolator(points[:, varied], values, smoothing=1e-3, **kind)
            return lambda at: fitted(at[:, varied])
    return lambda at: np.broadcast_to(values.mean(axis=0), (len(at), *values.shape[1:]))
