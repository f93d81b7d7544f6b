"""What a simulation returns."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from trackersim._energy import Sheet
from trackersim._engine import Parameter
from trackersim._weather import Conditions

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(eq=False, repr=False)
class Result:
    """One run of one design.

    `summary` holds its figures, `timeseries` its signals, and `parameters` the whole design in SI units, derived
    dimensions included. `warnings` says what is wrong with a design that ran, such as a part that yields.
    """

    summary: dict[str, float]
    parameters: dict[str, Any]
    warnings: tuple[str, ...]
    _columns: Callable[[], Mapping[str, np.ndarray]]  # the time series, which most runs never ask for
    _conditions: Conditions
    _is_tracker: bool
    _units: dict[str, str]  # of the FMU's outputs
    _described: dict[str, Parameter]
    _provenance: dict[str, Any]
    _sheet: Sheet

    @property
    def weakest_part(self) -> str | None:
        """The part that the survival wind breaks; None for a model that declares no strengths."""
        return self._sheet.strengths[0].part if self._sheet.strengths else None

    @cached_property
    def timeseries(self) -> pd.DataFrame:
        """A row for each sample of the run, in local standard time."""
        return pd.DataFrame(self._columns(), index=self._conditions.index.rename("time"))

    def plot(self) -> "Figure":
        """A matplotlib figure: for a tracker its angle on typical days, its error by day and hour, and its energy."""
        from trackersim._simulation.plots import overview

        return overview(self.timeseries, self._conditions.weight, None if self._is_tracker else self._units)

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"timeseries": self.timeseries, "_columns": None}

    def __repr__(self) -> str:
        gain = f", {self.summary['gain_vs_horizontal']:+.1%} over horizontal" if self._is_tracker else ""
        return f"<Result: {self._provenance['model']} in {self._conditions.name}{gain}>"
