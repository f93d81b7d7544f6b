"""What the formats share: a site stated above the rows, and pvlib's strict readers."""

import csv
import re
import warnings
from collections.abc import Callable
from typing import Any

import pandas as pd

from trackersim._common.errors import InputError
from trackersim._tables import figures
from trackersim._tables.clock import zone
from trackersim._weather.options import CHECKS, Options, table
from trackersim._weather.reading.record import Record
from trackersim._weather.terms import QUANTITIES

PVGIS_OFFSET = re.compile(r"irradiance time offset \(h\): *(-?\d+[.,]?\d*)", re.IGNORECASE)
_SITE_KEYS = {"latitude": "latitude", "lat": "latitude", "longitude": "longitude", "lon": "longitude"}
_SITE_KEYS |= {"long": "longitude", "elevation": "altitude", "elev": "altitude", "altitude": "altitude"}
_SITE_KEYS |= {"timezone": "zone", "tz": "zone", "localtimezone": "local", "city": "place", "source": "source"}


def attempt(reader: Callable[[], pd.DataFrame]) -> pd.DataFrame | None:
    """What a strict reader makes of a file as it was published, or None for one that was edited or saved anew."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return reader()
    except (ValueError, LookupError, TypeError, AttributeError, csv.Error):
        return None


def site_lines(rows: list[list[str]]) -> dict[str, str]:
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


def set_site(record: Record, said: dict[str, str], options: Options) -> None:
    """Take from a header what the options leave open."""
    record.place = said.get("place", "")
    for name in ("latitude", "longitude", "altitude"):
        if name in said and getattr(options, name) is None:
            try:
                value = figures.number(said[name])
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


def fixed_columns(values: dict[str, Any], options: Options) -> dict[str, Any]:
    """The quantities of a format whose columns cannot be chosen, only left out."""
    if any(table(options.columns, "columns", keys=QUANTITIES).values()):
        raise InputError("its format fixes the columns. In the columns option, only false, to leave one out, applies.")
    return {name: values[name] for name in QUANTITIES if name not in options.columns}
