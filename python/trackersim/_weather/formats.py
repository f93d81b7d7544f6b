"""Weather files, told apart by their content."""

import csv
import io
import re
import tempfile
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError
from trackersim._weather import cells, columns, dates, tables
from trackersim._weather.options import CHECKS, Options, fixed_zone, table, zone
from trackersim._weather.record import QUANTITIES, STAMPS, TYPICAL_YEAR, Convention, Record
from trackersim._weather.sun import DAY, HOUR

_EPW = re.compile(r'^"?#?location"? *([,;\t|])', re.IGNORECASE)
_EPW_ROW = re.compile(r'\s*"?\d+"? *([,;\t|]) *"?\d')
_EPW_FIELDS = 35
_TMY2 = re.compile(r"\s*(\d{5}) +(.*?) +(-?\d+) +([NS]) +(\d+) +(\d+) +([EW]) *(\d+) +(\d+) +(-?\d+)\s*", re.IGNORECASE)
_TMY2_WIDTH = 142
_MOS = re.compile(r"\s*(?:double|float)\s+\w+\s*\(\s*\d+\s*,\s*\d+\s*\)", re.IGNORECASE)
_MOS_COLUMNS = {"temp_air": 1, "ghi": 8, "dni": 9, "dhi": 10, "wind_direction": 15, "wind_speed": 16}
_PVGIS_OFFSET = re.compile(r"irradiance time offset \(h\): *(-?\d+[.,]?\d*)", re.IGNORECASE)
_SITE_KEYS = {"latitude": "latitude", "lat": "latitude", "longitude": "longitude", "lon": "longitude"}
_SITE_KEYS |= {"long": "longitude", "elevation": "altitude", "elev": "altitude", "altitude": "altitude"}
_SITE_KEYS |= {"timezone": "zone", "tz": "zone", "localtimezone": "local", "city": "place", "source": "source"}


def read(text: str, options: Options) -> Record:
    """Read the text of a weather file of any format."""
    lines = cells.head(text)
    if not text.strip():
        raise InputError("it is empty. Give a file with rows of weather.")
    if any(_MOS.match(line) for line in lines):
        return _mos(text, lines, options)
    located = next((line for line in lines if _EPW.match(line.strip())), None)
    if located and any(line.strip(' "').lower().startswith("data periods") for line in lines):
        return _epw(text, located, options)
    if header := next(filter(None, (_TMY2.fullmatch(line) for line in lines[:10] if len(line) < 200)), None):
        return _tmy2(text, header, options)
    return _table(cells.unwrap_headers(text), options)


def _table(text: str, options: Options) -> Record:
    """TMY3, NSRDB, SAM, PVGIS and loggers' files: a table with a header, under lines that may give the site."""
    from pvlib import iotools

    place = cells.layout(text, options)
    above = [row for line in place.above if any(row := cells.split(line, place.separator))]
    said = _site_lines(above)
    headers = {columns.key(header.partition(" [")[0]) for header in place.headers}
    stated = _PVGIS_OFFSET.search("\n".join(place.above))
    kind, frame = "SAM CSV" if {"latitude", "zone"} <= said.keys() and "year" in headers else "table", None
    station = next((row for row in above if len(row) >= 7 and row[0].isdigit()), None)
    if station and "time(hh:mm)" in headers:
        kind = "TMY3"
        said = dict(zip(("place", "_", "zone", "latitude", "longitude", "altitude"), station[1:], strict=False))
        frame = _attempt(lambda: iotools.read_tmy3(io.StringIO(text), map_variables=False)[0].reset_index(drop=True))
    elif said.get("source", "").upper() == "NSRDB":
        kind = "NSRDB"
        frame = _attempt(lambda: iotools.read_nsrdb_psm4(io.StringIO(text), map_variables=False)[0])
    elif {"time(utc)", "g(h)"} <= headers:
        kind = "PVGIS CSV"
        if len(re.findall(r"^\d{8}:", text, re.MULTILINE)) == 8760:  # pvlib reads just so many rows
            frame = _attempt(lambda: iotools.read_pvgis_tmy(io.BytesIO(text.encode()), "csv", map_variables=False)[0])
    if frame is None or options.decimal == ",":
        frame = cells.frame(text, place, options)
    record = tables.read_frame(frame, options)
    record.format = kind
    _set_site(record, said, options)
    if kind == "TMY3":
        record.conventions = (STAMPS["end"],)
    elif kind == "NSRDB":
        record.wind_height = 2.0
        record.conventions = (STAMPS["centre"], STAMPS["start"])
    elif kind == "PVGIS CSV" and stated:
        delay = round(cells.number(stated[1]) * 60)
        record.conventions = (Convention(f"PVGIS gives irradiance {delay} min after each stamp", seconds=delay * 60),)
    elif kind == "SAM CSV" and "minute" not in headers:
        record.conventions = (STAMPS["start"], STAMPS["centre"], STAMPS["end"])
    return record


def _attempt(reader: Callable[[], pd.DataFrame]) -> pd.DataFrame | None:
    """What a strict reader makes of a file as it was published, or None for one that was edited or saved anew."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return reader()
    except (ValueError, LookupError, TypeError, AttributeError, csv.Error):
        return None


def _site_lines(rows: list[list[str]]) -> dict[str, str]:
    """What lines above a table say of the site: as a row of names over a row of values, or as "name: value"."""

    def meaning(name: str) -> str | None:
        return _SITE_KEYS.get(re.sub(r"\(.*\)|\[.*\]|[^a-z]", "", name.lower()))

    said: dict[str, str] = {}
    for row, below in zip(rows, [*rows[1:], []], strict=False):
        if {"latitude", "longitude"} <= set(map(meaning, row)) and not re.search(r"\d", "".join(row[:8])):
            pairs = list(zip(row, below, strict=False))
        else:
            pair = re.fullmatch(r"([^:=,]+)[:=,][ ,]*(.*)", ",".join(filter(None, row)))
            pairs = [(pair[1], pair[2])] if pair and re.fullmatch(r"[-+]?\d+[.,]?\d*", pair[2]) else []
        said |= {key: value for name, value in pairs if (key := meaning(name)) and value not in ("", "-")}
    return said


def _set_site(record: Record, said: dict[str, str], options: Options) -> None:
    """Take from a header what the options leave open."""
    record.place = said.get("place", "")
    for name in ("latitude", "longitude", "altitude"):
        if name in said and getattr(options, name) is None:
            try:
                value = cells.number(said[name])
                record.site[name] = CHECKS[name](value - 360 * (name == "longitude" and 180 < value <= 360), name)
            except ValueError:
                if name != "altitude":
                    raise InputError(f"its {name}, '{said[name]}', cannot be used. Give the {name} option.") from None
    if "zone" in said and not record.zone and not options.timezone:
        record.zone = zone(said["zone"].replace(",", "."), "its time zone")
    if "local" in said:
        record.local_zone = zone(said["local"].replace(",", "."), "its local time zone")
    elif "zone" in said and record.zone and record.format in ("EPW", "TMY2", "TMY3", "Modelica table"):
        record.local_zone = record.zone


def _location(line: str) -> dict[str, str]:
    """The site in the LOCATION line of an EPW or .mos file. It is counted from the end: a name may hold a comma."""
    match = _EPW.match(line.strip())
    row = cells.split(line.strip().rstrip(",;\t "), match[1]) if match else []
    if len(row) < 6:
        raise InputError("its LOCATION line must end in latitude, longitude, time zone and altitude. Mend that line.")
    place = "" if row[1].lower() == "unknown" else row[1]
    return dict(zip(("latitude", "longitude", "zone", "altitude"), row[-4:], strict=True), place=place)


def _fixed_columns(values: dict[str, Any], options: Options) -> dict[str, Any]:
    """The quantities of a format whose columns cannot be chosen, only left out."""
    if any(table(options.columns, "columns", keys=QUANTITIES).values()):
        raise InputError("its format fixes the columns. In the columns option, only false, to leave one out, applies.")
    return {name: values[name] for name in QUANTITIES if name not in options.columns}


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
        raise InputError(f"line {numbers[wide[0] if wide.size else 0]} has more cells than EPW has. Mend that line.")
    # pvlib is given the rows alone, and a leap year so that it takes any date; the real years are put back below.
    clean = "\n".join(",".join(row.split(",")[:_EPW_FIELDS]) for row in rows)
    header = "LOCATION,,,,,,0,0,0,0\n" + "-\n" * 6 + "," * (_EPW_FIELDS - 1) + "\n"
    frame = _attempt(lambda: read_epw(io.StringIO(header + clean), coerce_year=2000)[0])
    if frame is None:
        raise _bad_row(next((n for n, row in zip(numbers, rows, strict=True) if not _is_epw_hour(row)), numbers[0]))
    years = np.array([float(row.partition(",")[0]) for row in rows])
    month, day, hour = (frame[name].to_numpy(float) for name in ("month", "day", "hour"))
    time = dates.calendar(years, month, day)
    if nominal := bool(np.isnan(time).any()):
        time = dates.calendar(np.full_like(years, TYPICAL_YEAR - np.any((month == 2) & (day == 29))), month, day)
    time = time + (hour - 1) * HOUR
    record = Record(time, cells.numbers(_fixed_columns(dict(frame.items()), options), "."), typical=nominal)
    _place_within_hours(record, cells.numbers({"minute": frame["minute"]}, ".")["minute"])
    record.format = "EPW"
    _set_site(record, _location(located), options)
    record.conventions = (Convention("each row is the mean of the interval that ends at its hour and minute", 0.5),)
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
    stated = _PVGIS_OFFSET.search(text[:20_000])
    delays = [round(cells.number(stated[1]) * 60) % 60] if stated else [0, 10, 30]
    return [
        Convention(
            f"PVGIS counts the hours in UTC, whatever the header says, and gives irradiance {delay} min into each",
            seconds=ahead + delay * 60,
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
    return InputError(f"line {line} has no valid month, day and hour (1 to 24). Mend it, or remove the row.")


def _tmy2(text: str, header: re.Match[str], options: Options) -> Record:
    from pvlib.iotools import read_tmy2

    rows = [f" {line.strip()}" for line in text.split("\n") if re.match(r"\s*\d{20}", line)]
    with tempfile.TemporaryDirectory() as folder:  # pvlib reads only a path, and only a town's name of one word
        path = Path(folder, "weather.tm2")
        path.write_text("\n".join(["0 - - 0 N 0 0 E 0 0 0", *rows]), encoding="ascii", errors="replace")
        frame = _attempt(lambda: read_tmy2(path)[0]) if rows else None
    if frame is None:
        raise InputError(f"its rows are not the {_TMY2_WIDTH} characters of TMY2 throughout. Download it again.")
    year, month, day, hour = (frame[name].to_numpy(float) for name in ("year", "month", "day", "hour"))
    values = _fixed_columns(tables.read_frame(frame, Options()).values, options)
    record = Record(dates.calendar(year + 1900, month, day) + hour * HOUR, values, format="TMY2")
    record.conventions = (STAMPS["end"],)
    _, place, hours, north, degrees, minutes, east, *longitude, altitude = header.groups()
    said = {
        "latitude": (int(degrees) + int(minutes) / 60) * (1 if north.upper() == "N" else -1),
        "longitude": (int(longitude[0]) + int(longitude[1]) / 60) * (1 if east.upper() == "E" else -1),
        "altitude": altitude,
        "zone": hours,
        "place": re.sub(r" +\w\w$", "", place),
    }
    _set_site(record, {name: str(value) for name, value in said.items()}, options)
    return record


def _mos(text: str, lines: list[str], options: Options) -> Record:
    """A table for the weather reader of the IBPSA and Buildings libraries."""
    body = "\n".join(line for line in text.split("\n") if re.match(r"\s*[-+]?\d", line))
    body = body.replace(",", "." if re.search(r"\d[\t ;]+\d+,\d", body[:2000]) else " ").replace(";", " ")
    rows = _attempt(lambda: pd.read_csv(io.StringIO(body), sep=r"\s+", header=None))
    if rows is None or rows.shape[1] <= max(_MOS_COLUMNS.values()):
        raise InputError(
            "it is a Modelica table without the 30 weather columns of the IBPSA library in each row. "
            "Give the EPW that it was made from, or save it as CSV with a header."
        )
    values = cells.numbers({"time": rows[0]} | {name: rows[place] for name, place in _MOS_COLUMNS.items()}, ".")
    direction = values["wind_direction"]  # the converter unwraps it, by up to a turn either way
    values["wind_direction"] = np.where(abs(direction) <= 720, direction % 360, np.nan)
    year = TYPICAL_YEAR - (365 * DAY < np.nanmax(values["time"]) <= 366 * DAY)
    time = values["time"] + dates.calendar(np.array(year), 1, 1)
    record = Record(time, _fixed_columns(values, options), format="Modelica table", typical=True)
    record.keep(abs(values["time"]) < 100 * 365 * DAY)
    record.conventions = (STAMPS["end"],)
    if located := next((line for line in lines if _EPW.match(line.strip())), None):
        _set_site(record, _location(located), options)
        if "ecmwf/era" in located.lower():
            shifted = _pvgis_conventions(text, record)
            record.conventions = (*(Convention(each.text, -1, each.seconds) for each in shifted), STAMPS["end"])
    return record
