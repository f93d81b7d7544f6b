"""What a simulation returns."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from trackersim._engine import Motion

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from trackersim._simulation.bench import Bench


class Result:
    """One run of one design.

    `summary` holds its figures, `timeseries` its signals, and `parameters` the whole design in SI units, derived
    dimensions included. `warnings` says what is wrong with a design that ran, such as a part that yields.
    """

    def __init__(
        self,
        bench: "Bench",
        motion: Motion,
        summary: dict[str, float],
        columns: Callable[[], Mapping[str, np.ndarray]],
        parameters: dict[str, Any],
        warnings: tuple[str, ...],
    ) -> None:
        self.summary, self.parameters, self.warnings = summary, parameters, warnings
        self._columns = columns
        self._conditions = bench.conditions
        self._model: str = bench.fmu.description.modelName
        self._is_tracker = bench.is_tracker
        self._units = {name: bench.fmu.unit(name) for name in bench.outputs}
        self._described = bench.parameters | bench.derived
        self._steps = motion.steps
        self._provenance = {
            "model": self._model,
            "fmu_sha256": bench.fmu.digest,
            "compiler": bench.fmu.description.generationTool,
            "weather": bench.conditions.name,
            "sky_model": bench.conditions.sky_model,
            "albedo": bench.conditions.albedo,
            "engine": motion.engine,
            "tolerance": motion.tolerance,
        }

    @cached_property
    def timeseries(self) -> pd.DataFrame:
        """A row for each sample of the run, in local standard time."""
        return pd.DataFrame(self._columns(), index=self._conditions.index.rename("time"))

    def plot(self) -> "Figure":
        """A matplotlib figure: for a tracker its angle on typical days, its error by day and hour, and its energy."""
        from trackersim._simulation.plots import overview

        return overview(self)

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"timeseries": self.timeseries, "_columns": None}

    def __repr__(self) -> str:
        gain = f", {self.summary['gain_vs_horizontal']:+.1%} over horizontal" if self._is_tracker else ""
        return f"<Result: {self._model} in {self._conditions.name}{gain}>"
