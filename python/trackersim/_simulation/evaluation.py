"""From the motion of an FMU to its summary and its columns. A tracker's go through the model chain."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from trackersim._common.cautions import caution_text
from trackersim._fmi import Fmu, Motion
from trackersim._model import DesignData
from trackersim._simulation.recording import OutputGrid
from trackersim._solar import TRACKER_OUTPUTS, Evaluation, ModelChain
from trackersim._solar.outputs import column_of, column_unit, recorded_figures
from trackersim._solar.run_warnings import RIG_WARNING_RULES, WARNING_RULES, WarningRule
from trackersim._weather import Conditions
from trackersim.applications._base import Application

_REMEMBERED = 2  # model chains, each with all that follows from its weather alone


class MotionEvaluator:
    """Evaluates the motions of one FMU in one weather. Of its `outputs`, those in `recorded` are the user's choice."""

    def __init__(
        self,
        fmu: Fmu,
        conditions: Conditions,
        grid: OutputGrid | None,
        outputs: Sequence[str],
        recorded: Sequence[str],
        application: Application,
        *,
        is_rig: bool,
    ) -> None:
        self._fmu, self._conditions, self._grid, self._recorded = fmu, conditions, grid, recorded
        self._application, self._rules = application, RIG_WARNING_RULES if is_rig else WARNING_RULES
        self._is_tracker = all(name in fmu.variables for name in TRACKER_OUTPUTS)
        self._chains: dict[Conditions, ModelChain] = {}
        self.units = {name: fmu.unit(name) for name in outputs}
        self._duplicates = self._find_duplicates()
        self._averaged = self._find_averaged()
        self.variables = self._find_variables()

    def evaluate(self, motions: Sequence[Motion], data: Sequence[DesignData]) -> list[Evaluation]:
        """A summary comes from the weather's samples alone, so that it does not depend on the output interval."""
        if self._grid:
            rows = self._grid.weather_rows
            motions = [replace(m, signals={name: signal[rows] for name, signal in m.signals.items()}) for m in motions]
        evaluations = self._evaluate(self._conditions, motions, data)
        for motion, evaluation in zip(motions, evaluations, strict=True) if self._is_tracker else ():
            evaluation.summary.update(recorded_figures(motion, self._averaged, self._conditions.weight))
        return evaluations

    def spaced_columns(self, motion: Motion, data: DesignData) -> dict[str, np.ndarray]:
        """Return the time series at the evenly spaced rows of the output grid."""
        assert self._grid
        columns = self._evaluate(self._grid.conditions, [motion], [data])[0].columns()
        return {name: values[self._grid.output_rows] for name, values in columns.items()}

    def _evaluate(
        self, conditions: Conditions, motions: Sequence[Motion], data: Sequence[DesignData]
    ) -> list[Evaluation]:
        if not self._is_tracker:
            return [_plain_evaluation(motion, conditions.weight) for motion in motions]
        evaluations = self._chain(conditions).evaluate_many(list(map(self._distinct, motions)), self.units, data)
        for motion, evaluation in zip(motions, evaluations, strict=True):
            evaluation.warnings.extend(
                f"'{name}' is not recorded, since its column would have the name of that of '{owner}'. "
                "Rename one of them."
                for name, owner in self._duplicates.items()
                if not np.allclose(motion.signals[name], motion.signals[owner], rtol=1e-9, atol=0)
            )
        return evaluations

    def _distinct(self, motion: Motion) -> Motion:
        if not self._duplicates:
            return motion
        return replace(motion, signals={n: values for n, values in motion.signals.items() if n not in self._duplicates})

    def _chain(self, conditions: Conditions) -> ModelChain:
        """Return the model chain for the weather's samples, or for those of the output grid."""
        if conditions not in self._chains:
            make = _cached_model_chain if conditions is self._conditions else _model_chain
            self._chains[conditions] = make(conditions, self._application, self._rules)
        return self._chains[conditions]

    def _find_duplicates(self) -> dict[str, str]:
        """For each recorded variable whose column an earlier one has, that one. Mostly an output copies the other."""
        owners: dict[str, str] = {}
        first = {name: owners.setdefault(column_of(name, unit)[0], name) for name, unit in self.units.items()}
        return {name: first[name] for name in self._recorded if self._is_tracker and first[name] != name}

    def _find_averaged(self) -> dict[str, str]:
        """The units of the variables that get a minimum and a mean. Of a caution variable only the peak matters."""
        described = self._fmu.variables
        names = (name for name in self._recorded if not caution_text("", name, described[name].description))
        return {self._duplicates.get(name, name): self.units[name] for name in names}

    def _find_variables(self) -> dict[str, tuple[str, str]]:
        """The name and the unit behind each column of a tracker's inner variables, or of another model's outputs."""
        if not self._is_tracker:
            return {name: (name, "" if unit == "1" else str(unit)) for name, unit in self.units.items()}
        inner = {name: self.units[name] for name in self._recorded if self._fmu.variables[name].causality != "output"}
        inner = {name: unit for name, unit in inner.items() if name not in self._duplicates}
        return {column_of(name, unit)[0]: (name, column_unit(unit)) for name, unit in inner.items()}


def _model_chain(conditions: Conditions, application: Application, rules: Sequence[WarningRule]) -> ModelChain:
    return ModelChain(conditions, collector=application._collector, application=application._serve, warning_rules=rules)


_cached_model_chain = lru_cache(maxsize=_REMEMBERED)(_model_chain)


def _plain_evaluation(motion: Motion, weight: np.ndarray) -> Evaluation:
    """Evaluate an FMU that is not a tracker, in its own units."""
    summary = {
        f"{name}_{label}": float(figure)
        for name, values in motion.signals.items()
        for label, figure in (
            ("final", values[-1]),
            ("mean", np.average(values, weights=weight)),
            ("min", values.min()),
            ("max", values.max()),
        )
    }
    return Evaluation(summary, lambda: motion.signals, [])
