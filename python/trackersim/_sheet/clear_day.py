"""The angles to expect on a clear day, from the clearest days of the run."""

import calendar
from typing import NamedTuple

import numpy as np
import pandas as pd

from trackersim._drawing.machine import Run

ALLOWANCE = 5  # deg, for the build and the reading; it loses 0.4 % of the direct light
_HOURS = (8, 10, 12, 14, 16)
_SUN_IS_UP = 80.0  # deg from the zenith
_CLEAR_DNI = 500.0  # W/m2, as a mean while the sun is up
_CLEAR_SHARE = 0.75  # of that mean on the month's clearest day
_MOST_DAYS = 5  # of each month


class Month(NamedTuple):
    name: str
    days: int
    wind: float  # m/s, the mean while the sun is up
    cells: list[str]  # for each hour


class ClearDays(NamedTuple):
    title: str
    hours: list[str]
    months: list[Month]


def clear_days(run: Run) -> list[ClearDays]:
    """Return a table for the angle, and with two axes one for the tilt. There is none if no day was clear."""
    series, conditions = run.timeseries, run._conditions
    seconds = conditions.time + (conditions.index[0] - conditions.index[0].normalize()).total_seconds()
    day = (seconds // 86400).astype(int)
    weight = conditions.weight * (conditions.zenith < _SUN_IS_UP)
    daylight = np.maximum(np.bincount(day, weight), 1)
    beam, wind = (np.bincount(day, each * weight) / daylight for each in (conditions.dni, conditions.wind_speed))
    times = 86400 * np.arange(len(beam))[:, None] + 3600 * np.array(_HOURS)
    is_whole = (times[:, 0] >= seconds[0]) & (times[:, -1] <= seconds[-1])
    is_whole[0] &= not is_whole[1:].any()  # the first day starts from rest, so it serves only if there is no other
    months = (conditions.index[0].normalize() + pd.to_timedelta(np.arange(len(beam)), "D")).month.to_numpy()
    chosen = {}
    for month in np.unique(months[is_whole]):
        days = np.flatnonzero(is_whole & (months == month))
        days = days[np.argsort(-beam[days], kind="stable")][:_MOST_DAYS]
        if len(days := days[beam[days] >= max(_CLEAR_DNI, _CLEAR_SHARE * beam[days[0]])]):
            chosen[month] = days
    columns = {"angle_deg": "Angle on the protractor"}
    columns |= {"surface_tilt": "Slope of the panel"} if "ideal_second_angle_deg" in series else {}
    is_up = np.interp(times, seconds, conditions.zenith) < _SUN_IS_UP
    tables = []
    for column, title in columns.items():
        angles = np.interp(times, seconds, series[column].to_numpy())
        rows = [
            Month(calendar.month_name[month], len(days), float(wind[days].mean()), _cells(angles[days], is_up[days]))
            for month, days in chosen.items()
        ]
        tables += [ClearDays(title, [f"{hour:02}:00" for hour in _HOURS], rows)] if rows else []
    return tables


def _cells(angles: np.ndarray, is_up: np.ndarray) -> list[str]:
    """For each hour, the band that holds the angles of all days with the allowance to either side."""
    low, high = angles.min(axis=0), angles.max(axis=0)
    return [
        f"{round(middle)}° ± {round(half) + ALLOWANCE}".replace("-", "−") if has_sun else ""
        for middle, half, has_sun in zip((low + high) / 2, (high - low) / 2, np.ravel(is_up.all(axis=0)), strict=True)
    ]
