"""The signals of one run against time."""

from collections.abc import Sequence
from fnmatch import fnmatchcase
from typing import Any

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError, unknown
from trackersim._solar.outputs import column_of, column_unit
from trackersim.plots._axes import date_axis, legend, literal, panels, returned, with_unit

MAX_PANELS = 12
# The columns that the model chain adds: each one's name in words, and its unit.
_COLUMNS = {
    "angle_deg": ("Angle", "deg"),
    "ideal_angle_deg": ("Ideal angle", "deg"),
    "ideal_second_angle_deg": ("Ideal second angle", "deg"),
    "solar_elevation": ("Solar elevation", "deg"),
    "poa_global": ("Irradiance on the tracker", "W/m²"),
    "poa_ideal": ("Irradiance on a perfect tracker", "W/m²"),
    "poa_fixed_tilt": ("Irradiance at the best fixed tilt", "W/m²"),
    "ghi": ("GHI", "W/m²"),
    "dni": ("DNI", "W/m²"),
    "dhi": ("DHI", "W/m²"),
    "pv_power_w": ("Collector output", "W"),
    "ideal_heat_w": ("Heat if perfectly aimed", "W"),
    "fixed_tilt_heat_w": ("Heat of a fixed flat plate", "W"),
    "temp_air": ("Air temperature", "°C"),
    "wind_speed": ("Wind speed", "m/s"),
    "surface_tilt": ("Surface tilt", "deg"),
    "surface_azimuth": ("Surface azimuth", "deg"),
}
_ENDINGS = {"_w": "W", "_kwh": "kWh", "_l_min": "L/min", "_m3": "m3"}  # of the columns that an application adds
_QUANTITIES = {"deg": "Angle", "W/m²": "Irradiance", "W": "Power", "K": "Temperature", "Pa": "Pressure or stress"}
_QUANTITIES |= {
    "": "Value, no unit",
    "N.m": "Torque",
    "N": "Force",
    "m": "Length",
    "m3": "Volume",
    "kg": "Mass",
    "m3/s": "Volume flow",
}


def timeseries(result: Any, signals: str | Sequence[str] | None = None, *, ax: Any = None) -> Any:
    """Plot signals of a run against time, with one panel for each unit.

    Args:
        result: A `Result`.
        signals: Columns of `result.timeseries`, or variables that the run recorded. A name may contain the wildcards
            `*` and `?`. The default is a tracker's angle, its ideal angle and all recorded variables.
        ax: A matplotlib `Axes` for each unit. A single one takes a second unit on its right side. By default a new
            figure is made.

    Returns:
        The `Axes`, or an array of them for several panels.

    Raises:
        InputError: If a signal is unknown, or if the signals have too many different units.

    Example:
        >>> from trackersim import plots, simulate
        >>> len(plots.timeseries(simulate("bimetal", "miami", days=1), ["angle_deg", "dni", "ghi"]))
        2
    """
    if not hasattr(result, "_recorded"):
        raise InputError(f"timeseries plots a Result, not {type(result).__name__}. Get one from simulate or rerun.")
    groups = by_unit(result, signals)
    if len(groups) > MAX_PANELS:
        raise InputError(f"These signals have {len(groups)} units, and a plot takes {MAX_PANELS}. Name fewer.")
    is_twinned = ax is not None and np.size(ax) == 1 and len(groups) == 2
    axes = panels(ax, 1 if is_twinned else len(groups), sharex=True)
    draw_signals([*axes, axes[0].twinx()] if is_twinned else axes, result.timeseries, groups, is_twinned)
    return returned(axes)


def by_unit(result: Any, signals: str | Sequence[str] | None) -> dict[str, dict[str, str]]:
    """Return the chosen columns with their names in words, for each unit."""
    described, columns = dict(_COLUMNS) if result._is_tracker else {}, {}
    for name, unit in result._units.items():
        columns[name] = column = column_of(name, unit)[0] if result._is_tracker else name
        described.setdefault(column, (name, column_unit(unit) if result._is_tracker else str(unit)))
    columns = {name: column for name, column in columns.items() if column in result.timeseries}
    columns |= {column: column for column in result.timeseries}
    if signals is None:
        usual = ["angle_deg", "ideal_angle_deg", *result._recorded] if result._is_tracker else result._units
        signals = [name for name in usual if name in columns]
    groups: dict[str, dict[str, str]] = {}
    for pattern in [signals] if isinstance(signals, str) else signals:
        matches = [name for name in columns if fnmatchcase(name, str(pattern).replace("[", "[[]"))]
        if not matches:
            raise unknown("signal", pattern, columns, "To record an inner variable, name it in outputs.")
        for column in map(columns.__getitem__, matches):
            words, unit = described.get(column) or _by_ending(column)
            groups.setdefault("" if unit == "1" else unit, {})[column] = words
    if not groups:
        raise InputError("There is no signal to plot. Name one, such as 'angle_deg'.")
    return groups


def _by_ending(column: str) -> tuple[str, str]:
    ending = next((ending for ending in _ENDINGS if column.endswith(ending)), "")
    return column.removesuffix(ending).replace("_", " ").capitalize(), _ENDINGS.get(ending, "")


def draw_signals(
    axes: list[Any], series: pd.DataFrame, groups: dict[str, dict[str, str]], is_twinned: bool = False
) -> None:
    time = series.index.tz_localize(None)
    lines: list[Any] = []
    for panel, (unit, names) in zip(axes, groups.items(), strict=True):
        for column, words in names.items():
            style = {"linestyle": "--"} if column.startswith("ideal_") else {}
            style |= {"color": f"C{len(lines)}"} if is_twinned else {}
            lines += panel.plot(time, series[column], label=literal(words), **style)
        panel.set_ylabel(with_unit(_QUANTITIES.get(unit, "Value") if len(names) > 1 else words, unit))
        if not is_twinned:
            legend(panel, inside="upper right", rows=8)
        date_axis(panel, most=7)
    axes[0 if is_twinned else -1].set_xlabel("Local standard time")
    if is_twinned:
        axes[1].grid(False)
        axes[1].legend(handles=lines, loc="upper left")
