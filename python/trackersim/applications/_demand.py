"""What applications with a demand share: the demand over time, the size of the store, and the shortfall."""

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import Any, ClassVar, NamedTuple, Self

import numpy as np

from trackersim._common.errors import InputError
from trackersim._common.units import from_si
from trackersim._economics.cost_model import Equipment
from trackersim._solar.calendar import MONTHS, Calendar
from trackersim._tables.clock import DAY
from trackersim.applications._base import Application
from trackersim.applications._profile import NAMED, hourly_loads
from trackersim.applications._quantities import amount, count, quantity
from trackersim.applications._storage import Store

AUTO = "auto"
MOST_RACKS = 200
_MOST_DAYS = 10  # of demand, in a store that is sized automatically
_DRIVE_DAYS, _DRIVE_DEPTH = 3, 0.6  # the autonomy and the depth of discharge of a battery for the drive alone
_MONTH_DAYS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
_NOTICEABLE = 1e-3  # of a day's mean demand, which makes a day one with a shortfall
_SAME = 0.02  # the relative difference within which a demand agrees with the sum of its profile


class Units(NamedTuple):
    """The units of a demand and of its store, in SI and as people write them, and the largest demand in a day."""

    rate: str
    daily: str
    stored: str
    shown: str
    largest: float


class Demand:
    """A mean rate for each month of the year, and its shape over the day."""

    def __init__(self, monthly: list[float], loads: list[float]) -> None:
        self._monthly, self._shape = np.array(monthly), np.array(loads) / np.mean(loads)
        self.peak_day = max(monthly) * DAY  # the amount in a day of the month with the most

    def per_sample(self, calendar: Calendar) -> np.ndarray:
        """Return the amount that is demanded in the time that each sample stands for."""
        return _per_sample(self, calendar)


@lru_cache(maxsize=4)
def _per_sample(demand: Demand, calendar: Calendar) -> np.ndarray:
    return demand._monthly[calendar.month] * calendar.hourly_mean(demand._shape) * calendar.weight


class StandAlone(Application):
    """An application that may have a demand to meet, with a store between the supply and the demand."""

    _units: ClassVar[Units]
    _store_keyword: ClassVar[str]
    _store_key: ClassVar[str]  # its size in the summary, in the unit that people write
    _store_name: ClassVar[str]
    _default_days: ClassVar[float]  # of demand in the store, if no size is given

    def __init__(
        self, settings: dict[str, Any], demand: Any, profile: Any, store: Any, max_unserved: Any, racks: Any
    ) -> None:
        units, name = self._units, self._store_keyword
        demand = list(demand) if isinstance(demand, Iterable) and not isinstance(demand, str) else demand
        self._demand, settings["profile"] = self._read_demand(demand, profile)
        self._max_unserved = quantity(max_unserved, "max_unserved", "1", "0 %", "50 %")
        self._racks = count(racks, "racks", MOST_RACKS)
        self._is_auto = isinstance(store, str) and store.strip().lower() == AUTO
        self._store_size = None
        if store is not None and not self._demand:
            raise InputError(f"{name} = {store} serves no demand. Give a demand too, such as '5 {units.daily}'.")
        if store is not None and not self._is_auto:
            self._store_size = amount(store, name, units.stored, "0", f"{100 * units.largest:g} {units.shown}")
        given = {"demand": demand, name: store, "max_unserved": max_unserved, "racks": racks}
        super().__init__(settings | given)

    def _read_demand(self, demand: Any, profile: Any) -> tuple[Demand | None, Any]:
        """Return the demand, and the profile in a form that needs no file."""
        units = self._units
        loads, is_absolute = hourly_loads(profile, units.rate)
        is_named = isinstance(profile, str) and loads in NAMED.values() and profile.strip().lower() in NAMED
        written = profile if is_named else [f"{load!r} {units.rate}" if is_absolute else load for load in loads]
        if demand is None:
            return Demand([float(np.mean(loads))] * MONTHS, loads) if is_absolute else None, written
        is_monthly = isinstance(demand, list)
        given = demand if is_monthly else [demand] * MONTHS
        if len(given) != MONTHS:
            raise InputError(f"The demand has {len(given)} values. Give one, or twelve: from January to December.")
        monthly = [amount(each, "demand", units.rate, "0", f"{units.largest:g} {units.daily}") for each in given]
        if not any(monthly):
            raise InputError(f"The demand is zero. Give one such as '5 {units.daily}'.")
        if is_absolute and not is_monthly and not math.isclose(monthly[0], np.mean(loads), rel_tol=_SAME):
            total = from_si(np.mean(loads), units.rate, units.daily)
            raise InputError(
                f"demand = {demand}, but the loads of the profile add up to {total:.4g} {units.daily}. "
                "Leave out the demand, or give the profile in % or without a unit."
            )
        return Demand(monthly, loads), written

    @property
    def _yearly_demand(self) -> float:
        """In the unit that people write."""
        assert self._demand
        total = float(self._demand._monthly @ _MONTH_DAYS) * DAY
        return float(from_si(total, self._units.stored, self._units.shown))

    def _without_demand(self) -> Application:
        """Return an application that values a single rack's output much as this one does, with no store."""
        raise NotImplementedError

    def _with_automatic_store(self) -> Self:
        return self if self._store_size is not None else self._with(**{self._store_keyword: AUTO})

    def _with_store(self, size: float) -> Self:
        return self._with(**{self._store_keyword: f"{size:.12g} {self._units.shown}"}) if self._is_auto else self

    def _with_demand_times(self, factor: float) -> Self:
        assert self._demand
        return self._with(demand=[f"{factor * rate!r} {self._units.rate}" for rate in self._demand._monthly.tolist()])

    def _size_store(self, store: Store, demanded: float, usable: float = 1.0, delivered: float = 1.0) -> float:
        """Return the nominal size of the store.

        Only the share `usable` of that size is used, and the share `delivered` of what leaves it reaches the demand.
        """
        assert self._demand
        if self._store_size is not None:
            return self._store_size
        one_day = self._demand.peak_day / delivered
        if not self._is_auto:
            return self._default_days * one_day / usable
        smallest = store.smallest(self._max_unserved * demanded / delivered, _MOST_DAYS * one_day) / usable
        shown = from_si(1.0, self._units.stored, self._units.shown)
        return _round_up(smallest * shown) / shown


def _round_up(size: float) -> float:
    """Round up to three significant digits."""
    step = 10.0 ** (math.floor(math.log10(size)) - 2) if size > 0 else 1.0
    return float(f"{math.ceil(size / step - 1e-9) * step:.4g}")


def drive_battery(daily_drive_kwh: float) -> list[Equipment]:
    """Return the battery that a powered tracker needs at night and in cloud, where the system has none of its own."""
    capacity = _DRIVE_DAYS * daily_drive_kwh / _DRIVE_DEPTH
    return [Equipment("battery", "for the tracker's drive", capacity, "kWh")] if capacity > 0 else []


def shortfall_figures(calendar: Calendar, demanded: np.ndarray, unserved: np.ndarray) -> dict[str, float]:
    total, daily = float(demanded.sum()), calendar.daily_sums(unserved)
    noticeable = _NOTICEABLE * total / max(calendar.days.sum(), 1)
    return {
        "unserved_fraction": min(float(daily.sum()) / total, 1.0) if total > 0 else 0.0,
        "shortfall_days": float(np.count_nonzero(daily > noticeable)),
    }
