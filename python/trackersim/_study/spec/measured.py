"""A prototype's measured signal, from a logger's file or from Python, read the way that weather tables are."""

import os
import re
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError
from trackersim._study.spec.schema import Calibrate
from trackersim._tables import cells, dates, numeric, remarks
from trackersim._tables.clock import seconds, zone
from trackersim._tables.containers import read_table
from trackersim._tables.headers import ANGLES, Column, Vocabulary, plain
from trackersim._tables.stamps import clock_columns

MAX_BYTES = 200_000_000
_MISSING = (-999, -999.9, -7999, -9999, -9999.9, -99999)  # what loggers write for no reading
# By the pattern of a signal's name: its unit, and other headers that mean it.
_KINDS = {
    "angle_deg": ("deg", "angle angledeg anglerad trackerangle trackertheta tilt rotation inclination winkel"),
    "poa_.*": ("W/m2", "poa gti irradiance"),
    "ghi|dni|dhi": ("W/m2", ""),
    "pv_power_w": ("W", "pvpower power pdc dcpower leistung"),
    ".*_deg|solar_elevation": ("deg", ""),
    "temp_air": ("degC", ""),
    "wind_speed|.*_m_s": ("m/s", ""),
    ".*_nm": ("N.m", ""),
    ".*_kwh": ("kWh", ""),
    ".*_pa": ("Pa", ""),
    **{f".*_{unit.lower()}": (unit, "") for unit in ("W", "N", "K", "A", "m", "h")},
}
_SPELLINGS = {
    "deg": ANGLES,
    "W/m2": {"wm2": "W/m2", "kwm2": "kW/m2"},
    "W": {"w": "W", "kw": "kW"},
    "N.m": {"nm": "N.m"},
    "degC": {"c": "degC", "degc": "degC"},
    "K": {"c": "degC", "degc": "degC"},
}


@dataclass(frozen=True)
class Measured:
    time: np.ndarray  # s since 1970 in UTC, increasing
    written: np.ndarray  # in the column's own unit
    column: Column
    interval: float  # s from one row to the next, as a rule
    notes: list[str]


def unit_of(signal: str) -> str:
    """The unit of a column of a tracker's time series, or "" if its name does not tell."""
    return _kind(signal)[0]


def read_measured(source: Any, spec: Calibrate, clock: object) -> Measured:
    """`clock` is the time zone of stamps that state none."""
    name = source if isinstance(source, str | os.PathLike) else "the table"
    if isinstance(source, pd.Series):
        source = source.to_frame("angle" if spec.signal == "angle_deg" else spec.signal)
    if not isinstance(source, pd.DataFrame | str | os.PathLike):
        raise InputError("The measurements must be the path of a file, a Series or a DataFrame.")
    known = Vocabulary({"signal": ""}, {"signal": _SPELLINGS.get(unit_of(spec.signal), {})})  # `_header` chooses it
    text = None
    if not isinstance(source, pd.DataFrame):
        text = read_table(source, "file of measurements", MAX_BYTES, lambda row: known.score(row, _sought(spec)))
    try:
        frame, above = (source, []) if text is None else _frame(text, spec, known)
        return _read(frame, above, spec, known, remarks.stated_zone(above) or clock)
    except InputError as error:
        raise InputError(f"Cannot use the measurements in '{name}': {error}") from None


def _kind(signal: str) -> tuple[str, str]:
    return next((kind for pattern, kind in _KINDS.items() if re.fullmatch(pattern, signal)), ("", ""))


def _bare(header: str) -> str:
    return re.sub(r"[(\[].*|[\W_]", "", plain(header))


def _sought(spec: Calibrate) -> dict[str, str]:
    """The names by which to know the header's line."""
    unit, others = _kind(spec.signal)
    usual = [f"{name}{end}" for name in (spec.signal, *others.split()) for end in ("", f"({unit})", f"[{unit}]")]
    return {name: name for name in ([spec.column] if spec.column else usual)}


def _frame(text: str, spec: Calibrate, known: Vocabulary) -> tuple[pd.DataFrame, list[str]]:
    """The table, and the lines above it."""
    text = cells.unwrap_headers(text)
    if not (place := cells.layout(text, known, _sought(spec))):
        raise InputError(f"no table was found. Give rows under a header such as 'time,{spec.signal}'.")
    frame = cells.frame(text, place, known, {}, spec.decimal)
    return frame, [line.replace('"', "").strip(",;\t| ") for line in place.above]


def _header(frame: pd.DataFrame, headers: list[str], spec: Calibrate, known: Vocabulary) -> str:
    if spec.column:
        return spec.column
    bare, others = [_bare(header) for header in headers], _kind(spec.signal)[1].split()
    is_angle = spec.signal == "angle_deg"
    for name in others if is_angle else (_bare(spec.signal), *others):
        if bare.count(name) == 1:
            return headers[bare.index(name)]
    named = known.find(headers, {})
    columns = [*named.values(), *clock_columns(frame, named, spec.day_first).values()]
    clock = {name for each in columns for name in (each.header, *each.rivals)}
    data = [header for header in headers if header and header not in clock]
    if len(data) == 1:
        likely = data
    elif is_angle:
        likely = [header for header in headers if re.search("angle|tilt|winkel", header.lower())]
    else:
        likely = [header for header in data if _bare(header).startswith(tuple(others))]
    if len(likely) == 1:
        return likely[0]
    listed = ", ".join(f"'{header[:60]}'" for header in data[:30])
    raise InputError(f"it is not clear which column holds {spec.signal}. Name one of {listed} with the key column.")


def _read(frame: pd.DataFrame, above: list[str], spec: Calibrate, known: Vocabulary, clock: object) -> Measured:
    headers = [str(header).strip() for header in frame.columns]
    found = known.find(headers, {"signal": _header(frame, headers, spec, known)})
    column = found["signal"]
    column, written = column.less_unit(frame.iloc[:, column.position])
    column = remarks.with_stated_unit(column, above, "|".join([spec.signal, *_kind(spec.signal)[1].split()]))
    values = numeric.numbers({spec.signal: written}, spec.decimal)[spec.signal]
    time, has_stamp = _times(frame, clock_columns(frame, found, spec.day_first), spec, clock)
    usable, wanted, notes = np.isfinite(time) & np.isfinite(values) & ~np.isin(values, _MISSING), "a reading", []
    if unit_of(spec.signal) == "deg":
        if (angle := column.convert(values, "deg")) is None and spec.scale is None:
            raise InputError(f"'{column.unit}' is not a unit of angle. Give column = '{column.header} [deg]'.")
        if angle is not None and spec.scale is None:
            usable, wanted = usable & (np.abs(angle) <= 180), "an angle within 180 deg"
            if column.unit is None and usable.any() and np.abs(angle[usable]).max() < np.pi:
                notes.append(
                    "The angles are all small, and were taken as degrees. "
                    f"For radians give column = '{column.header} [rad]'."
                )
    if not usable.any():
        raise InputError(f"'{column.header}' has no row with a stamp and {wanted}. Name another with the key column.")
    if dropped := int(((np.isfinite(values) | has_stamp) & ~usable).sum()):
        notes.append(f"Left out {dropped:,} of the measured rows, which lack a time stamp or {wanted}.")
    order, steps = np.argsort(time[usable], kind="stable"), np.diff(np.unique(time[np.isfinite(time)]))
    interval = float(np.quantile(steps, 0.25, method="lower")) if len(steps) else 0.0  # gaps only lengthen a step
    return Measured(time[usable][order], values[usable][order], column, interval, notes)


def _times(frame: pd.DataFrame, parts: dict[str, Column], spec: Calibrate, clock: object) -> tuple[Any, Any]:
    """Each row's time in UTC, and whether it has a stamp at all."""
    if isinstance(frame.index, pd.DatetimeIndex):
        stamps = dates.from_column(frame.index.to_series(), None)
    elif parts:
        stamps = dates.from_columns(
            {role: frame.iloc[:, each.position] for role, each in parts.items()}, spec.day_first
        )
    else:
        stamps = dates.from_column(frame.iloc[:, 0], spec.day_first)
    if not (has_stamp := np.isfinite(stamps.time)).any():
        raise InputError("no date and time can be read. Write stamps such as 2023-06-21 14:30 under the header 'time'.")
    if stamps.zone is not None:
        return stamps.time, has_stamp
    stated = spec.timezone if spec.timezone is not None else next((c.zone for c in parts.values() if c.zone), clock)
    local = pd.DatetimeIndex(pd.to_datetime(stamps.time, unit="s", errors="coerce"))
    index = local.tz_localize(zone(stated), ambiguous="NaT", nonexistent="NaT")
    return np.where(index.isna(), np.nan, seconds(index)), has_stamp
