"""EnergyPlus weather files, and the Modelica tables that are made from them."""

import io
import re
from dataclasses import replace

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError
from trackersim._tables import cells, dates, numeric
from trackersim._tables.clock import DAY, HOUR, TYPICAL_YEAR, fixed_zone
from trackersim._weather.options import Options
from trackersim._weather.reading.formats.fixed import PVGIS_OFFSET, attempt, fixed_columns
from trackersim._weather.reading.metadata import set_site
from trackersim._weather.reading.record import STAMPS, Convention, Record
from trackersim._weather.terms import AIR

_EPW = re.compile(r'^"?#?location"? *([,;\t|])', re.IGNORECASE)
_EPW_ROW = re.compile(r'\s*"?\d+"? *([,;\t|]) *"?\d')
_EPW_FIELDS = 35
_MOS = re.compile(r"\s*(?:double|float)\s+\w+\s*\(\s*\d+\s*,\s*\d+\s*\)", re.IGNORECASE)
_MOS_COLUMNS = {"temp_air": 1, "ghi": 8, "dni": 9, "dhi": 10, "wind_direction": 15, "wind_speed": 16}
_HOUR_ENDING = Convention("each row is the mean of the interval that ends at its hour and minute", 0.5, air=(0.5, 0))


def read(text: str, options: Options) -> Record | None:
    lines = cells.head(text)
    located = next((line for line in lines if _EPW.match(line.strip())), None)
    if any(_MOS.match(line) for line in lines):
        return _mos(text, located, options)
    if located and any(line.strip(' "').lower().startswith("data periods") for line in lines):
        return _epw(text, located, options)
    return None


def _location(line: str) -> dict[str, str]:
    """The site in the LOCATION line of an EPW or .mos file. A name may hold a comma, and more fields may follow."""
    match = _EPW.match(line.strip())
    row = cells.split(line.strip().rstrip(",;\t "), match[1]) if match else []
    if len(row) < 6:
        raise InputError(
            "its LOCATION line must end in latitude, longitude, time zone and altitude. Correct that line."
        )
    starts = [start for start in range(6, len(row) - 3) if _is_site(row[start : start + 4])]
    first = starts[0] if starts else len(row) - 4 - (len(row) > 10 and not re.match(r"[-+]?\d", row[-1]))
    place = "" if row[1].lower() == "unknown" else row[1]
    return dict(zip(("latitude", "longitude", "zone", "altitude"), row[first:], strict=False), place=place)


def _is_site(fields: list[str]) -> bool:
    """Whether four fields can be a latitude, a longitude, the zone of that longitude and an altitude."""
    try:
        latitude, longitude, hours, _ = map(numeric.number, fields)
    except ValueError:
        return False
    return (
        abs(latitude) <= 90 and -12 <= hours <= 14 and (hours == 0 or abs((hours - longitude / 15 + 12) % 24 - 12) < 4)
    )


def _epw(text: str, located: str, options: Options) -> Record:
    from pvlib.iotools import read_epw

    rows, numbers = [], []
    for number, line in enumerate(text.split("\n"), 1):
        if match := _EPW_ROW.match(line):
            line = line.replace('"', "").strip()
            rows.append(line if match[1] == "," else line.replace(",", ".").replace(match[1], ","))
            numbers.append(number)
    if not rows:
        raise InputError("it has an EPW header and no rows. Download it again.")
    widths = np.array([row.rstrip(",").count(",") + 1 for row in rows])
    if (wide := np.flatnonzero(widths > max(_EPW_FIELDS, np.median(widths)))).size or np.median(widths) > 38:
        raise InputError(f"line {numbers[wide[0] if wide.size else 0]} has more cells than EPW has. Correct that line.")
    # pvlib is given the rows alone, and a leap year so that it takes any date; the real years are put back below.
    clean = "\n".join(",".join(row.split(",")[:_EPW_FIELDS]) for row in rows)
    header = "LOCATION,,,,,,0,0,0,0\n" + "-\n" * 6 + "," * (_EPW_FIELDS - 1) + "\n"
    frame = attempt(lambda: read_epw(io.StringIO(header + clean), coerce_year=2000)[0])
    if frame is None:
        raise _bad_row(next((n for n, row in zip(numbers, rows, strict=True) if not _is_epw_hour(row)), numbers[0]))
    years = np.array([float(row.partition(",")[0]) for row in rows])
    month, day, hour = (frame[name].to_numpy(float) for name in ("month", "day", "hour"))
    time = dates.calendar(years, month, day)
    if nominal := bool(np.isnan(time).any()):
        time = dates.calendar(np.full_like(years, TYPICAL_YEAR - np.any((month == 2) & (day == 29))), month, day)
    time = time + (hour - 1) * HOUR
    record = Record(time, numeric.numbers(fixed_columns(dict(frame.items()), options), "."), typical=nominal)
    _place_within_hours(record, numeric.numbers({"minute": frame["minute"]}, ".")["minute"])
    record.format = "EPW"
    set_site(record, _location(located), options)
    record.conventions, record.at_stamp = (_HOUR_ENDING,), AIR
    if "ecmwf/era" in located.lower():
        record.conventions = (*_pvgis_conventions(text, record), *record.conventions)
    return record


def _place_within_hours(record: Record, minute: np.ndarray) -> None:
    """Move the rows of a sub-hourly EPW from the start of their hour to the start of their interval."""
    each_hour = int(np.median(np.unique(record.time, return_counts=True)[1]))
    minutes = np.unique(minute[np.isfinite(minute)])
    if each_hour == 1:
        return
    if len(minutes) >= each_hour:
        record.time += minute * 60 - (HOUR / each_hour if minutes[0] > 0 else 0)
    else:
        record.time += pd.Series(record.time).groupby(record.time).cumcount().to_numpy() * HOUR / each_hour


def _pvgis_conventions(text: str, record: Record) -> list[Convention]:
    """PVGIS states the site's zone in its EPW files and yet counts their hours in UTC."""
    offset = (record.zone or fixed_zone(0)).utcoffset(None)
    ahead = offset.total_seconds() if offset else 0.0
    stated = PVGIS_OFFSET.search(text[:20_000])
    delays = [round(numeric.number(stated[1]) * 60) % 60] if stated else [0, 10, 30]
    return [
        Convention(
            f"PVGIS counts the hours in UTC, whatever the header says, and gives irradiance {delay} min into each",
            seconds=ahead + delay * 60,
            air=(0, -delay * 60),
        )
        for delay in delays
    ]


def _is_epw_hour(row: str) -> bool:
    try:
        month, day, hour = map(int, row.split(",")[1:4])
    except ValueError:
        return False
    return 1 <= hour <= 24 and bool(np.isfinite(dates.calendar(np.array(2000), month, day)))


def _bad_row(line: int) -> InputError:
    return InputError(f"line {line} has no valid month, day and hour (1 to 24). Correct it, or remove the row.")


def _mos(text: str, located: str | None, options: Options) -> Record:
    """A table for the weather reader of the IBPSA and Buildings libraries."""
    body = "\n".join(line for line in text.split("\n") if re.match(r"\s*[-+]?\d", line))
    body = body.replace(",", "." if re.search(r"\d[\t ;]+\d+,\d", body[:2000]) else " ").replace(";", " ")
    rows = attempt(lambda: pd.read_csv(io.StringIO(body), sep=r"\s+", header=None))
    if rows is None or rows.shape[1] <= max(_MOS_COLUMNS.values()):
        raise InputError(
            "it is a Modelica table without the 30 weather columns of the IBPSA library in each row. "
            "Give the EPW that it was made from, or save it as CSV with a header."
        )
    values = numeric.numbers({"time": rows[0]} | {name: rows[place] for name, place in _MOS_COLUMNS.items()}, ".")
    direction = values["wind_direction"]  # the converter unwraps it, by up to a turn either way
    values["wind_direction"] = np.where(abs(direction) <= 720, direction % 360, np.nan)
    year = TYPICAL_YEAR - (365 * DAY < np.nanmax(values["time"]) <= 366 * DAY)
    time = values["time"] + dates.calendar(np.array(year), 1, 1)
    record = Record(time, fixed_columns(values, options), format="Modelica table", typical=True)
    record.keep(abs(values["time"]) < 100 * 365 * DAY)
    record.conventions, record.at_stamp = (STAMPS["end"],), AIR
    if located:
        set_site(record, _location(located), options)
        if "ecmwf/era" in located.lower():
            shifted = _pvgis_conventions(text, record)
            record.conventions = (*(replace(each, intervals=-1) for each in shifted), STAMPS["end"])
    return record
