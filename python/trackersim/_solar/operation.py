"""One design's operation in one weather: what the steps of the model chain have computed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pandas as pd

from trackersim._fmi import Motion
from trackersim._model import DesignData
from trackersim._solar.baselines import Baselines
from trackersim._solar.calendar import MONTHS, Calendar
from trackersim._solar.collectors import Collector
from trackersim._solar.irradiance import JOULES_PER_KWH, Irradiance, PlaneOfArray
from trackersim._solar.mount import Mount
from trackersim._solar.tracking import IdealTracker
from trackersim._solar.tracking_error import Tracking


@dataclass(frozen=True, eq=False)
class Operation:
    """`angle` has an entry for every sample. The other arrays have one for each daylight sample."""

    sky: Irradiance
    calendar: Calendar
    baselines: Baselines
    motion: Motion
    data: DesignData | None
    mount: Mount
    collector: Collector
    angle: np.ndarray  # deg
    ideal: IdealTracker
    tracking: Tracking
    light: PlaneOfArray  # that reaches the cells or the absorber
    poa_kwh_m2: float
    uneven_share: float  # of that irradiation, which the tracker's own shades or mirrors take or add
    power: np.ndarray  # W
    energy_kwh: float  # the collector's output

    @cached_property
    def monthly_kwh(self) -> np.ndarray:
        return self.calendar.monthly_sums(self.power * self.sky.weight, self.sky.lit) / JOULES_PER_KWH

    @cached_property
    def drive_energy(self) -> np.ndarray | float:
        """The energy (J) that the drive consumes in the time that each sample stands for, by day and by night."""
        if (total := self.motion.signals.get("driveEnergy")) is None:
            return 0.0
        return np.diff((total[1:] + total[:-1]) / 2, prepend=total[0], append=total[-1])

    @cached_property
    def monthly_drive_kwh(self) -> np.ndarray:
        if isinstance(self.drive_energy, float):
            return np.zeros(MONTHS)
        return self.calendar.monthly_sums(self.drive_energy) / JOULES_PER_KWH


class Monthly(NamedTuple):
    """Sums for each month of the year, from January."""

    quantity: str
    unit: str
    supply: np.ndarray
    demand: np.ndarray | None = None
    unserved: np.ndarray | None = None

    def table(self, calendar: Calendar) -> pd.DataFrame:
        """Return the means for a day, with a row for each month that has at least an hour of the run."""
        sums = {
            name: getattr(self, name) for name in ("supply", "demand", "unserved") if getattr(self, name) is not None
        }
        table = pd.DataFrame(sums, pd.RangeIndex(1, MONTHS + 1, name="month")).div(calendar.days, axis=0)
        table = table[calendar.days >= min(1 / 24, calendar.days.max())]
        table.attrs = {"quantity": self.quantity, "unit": f"{self.unit}/d"}
        return table


class Service(NamedTuple):
    """What an application makes of an operation."""

    summary: dict[str, float]
    columns: Callable[[], dict[str, np.ndarray]]
    monthly: Monthly
    warnings: Sequence[str] = ()
