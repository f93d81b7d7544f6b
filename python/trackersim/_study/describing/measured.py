"""A prototype's measured angles, from a logger's file or from Python, read the way that weather tables are."""

import os
import re
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError, unknown
from trackersim._common.files import read_text
from trackersim._study.describing.schema import Calibrate
from trackersim._tables import cells, dates, figures
from trackersim._tables.clock import seconds, zone
from trackersim._tables.headers import ANGLES, CLOCK, Vocabulary

MAX_BYTES = 200_000_000
_ANGLES = ("angle", "angledeg", "anglerad", "trackerangle", "trackertheta", "tilt", "rotation", "inclination", "winkel")
_KNOWN = Vocabulary({"angle": ""}, {"angle": ANGLES})  # `_angle_header` chooses the column


@dataclass(frozen=True)
class Measured:
    time: np.ndarray  # s since 1970 in UTC, increasing
    angle: np.ndarray  # deg
    notes: list[str]


def read_measured(source: Any, spec: Calibrate, clock: object) -> Measured:
    """`clock` is the time zone of stamps that state none."""
    name = source if isinstance(source, str | os.PathLike) else "the table"
    if isinstance(source, pd.Series):
        source = source.to_frame("angle")
    if not isinstance(source, pd.DataFrame | str | os.PathLike):
        raise InputError("The measured angles must be the path of a file, a Series or a DataFrame.")
    text = None if isinstance(source, pd.DataFrame) else read_text(source, "file of measured angles", MAX_BYTES)
    try:
        return _read(source if text is None else _frame(text, spec), spec, clock)
    except InputError as error:
        raise InputError(f"Cannot use the measured angles in '{name}': {error}") from None


def _frame(text: str, spec: Calibrate) -> pd.DataFrame:
    text = cells.unwrap_headers(text)
    names = [spec.column] if spec.column else [f"{name}{unit}" for name in _ANGLES for unit in ("", "(deg)", "[deg]")]
    if not (place := cells.layout(text, _KNOWN, {name: name for name in names})):
        raise InputError("no table was found. Give rows under a header such as 'time,angle_deg'.")
    header = _angle_header(place.headers, spec.column)
    return cells.frame(text, place, _KNOWN, {"angle": header}, spec.decimal)


def _angle_header(headers: list[str], named: str | None) -> str:
    if named:
        return named
    plain = [re.sub(r"[(\[].*|[\W_]", "", header.lower()) for header in headers]
    for name in _ANGLES:
        if plain.count(name) == 1:
            return headers[plain.index(name)]
    likely = [header for header in headers if re.search("angle|tilt|winkel", header.lower())]
    if len(likely) == 1:
        return likely[0]
    raise unknown("column", "angle", headers, "Name the one that holds the angle with the key column.")


def _read(frame: pd.DataFrame, spec: Calibrate, clock: object) -> Measured:
    headers = [str(header).strip() for header in frame.columns]
    found = _KNOWN.find(headers, {"angle": _angle_header(headers, spec.column)})
    column = found["angle"]
    written = frame.iloc[:, column.position]
    if (bare := column.less_unit(written))[0].unit not in ("-", "−"):  # the sign of "40.5-" is no unit
        column, written = bare
    if (angle := column.convert(figures.numbers({"angle": written}, spec.decimal)["angle"], "deg")) is None:
        raise InputError(f"'{column.unit}' is not a unit of angle. Give column = '{column.header} [deg]'.")
    parts = {role: each for role, each in found.items() if role in CLOCK}
    if isinstance(frame.index, pd.DatetimeIndex):
        stamps = dates.from_column(frame.index.to_series(), None)
    elif parts:
        stamps = dates.from_columns(
            {role: frame.iloc[:, each.position] for role, each in parts.items()}, spec.day_first
        )
    else:
        stamps = dates.from_column(frame.iloc[:, 0], spec.day_first)
    if not np.isfinite(stamps.time).any():
        raise InputError("no date and time can be read. Write stamps such as 2023-06-21 14:30 under the header 'time'.")
    time = stamps.time
    if stamps.zone is None:
        stated = spec.timezone if spec.timezone is not None else next((c.zone for c in parts.values() if c.zone), clock)
        local = pd.DatetimeIndex(pd.to_datetime(time, unit="s", errors="coerce"))
        index = local.tz_localize(zone(stated), ambiguous="NaT", nonexistent="NaT")
        time = np.where(index.isna(), np.nan, seconds(index))
    usable = np.isfinite(time) & (np.abs(angle) <= 180)
    if not usable.any():
        raise InputError(f"'{column.header}' holds no angles from -180 to 180 deg.")
    notes = []
    if dropped := int(((np.isfinite(angle) | np.isfinite(stamps.time)) & ~usable).sum()):
        notes.append(f"Left out {dropped:,} of the measured rows, for want of a stamp or of an angle within 180 deg.")
    if column.unit is None and np.abs(angle[usable]).max() < np.pi:
        notes.append(
            f"The angles are all small, and were taken as degrees. For radians give column = '{column.header} [rad]'."
        )
    order = np.argsort(time[usable], kind="stable")
    return Measured(time[usable][order], angle[usable][order], notes)
