"""The keywords of `read_weather`, checked. Each can be written as plain TOML."""

import datetime as dt
import numbers
import re
import zoneinfo
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from trackersim._common.errors import InputError, unknown
from trackersim._common.units import to_si
from trackersim._weather.sun import DAY, HOUR

SKY_MODELS = ("isotropic", "haydavies", "perez")
STAMP_TO_CENTRE = {"centre": 0.0, "end": -0.5, "start": 0.5}  # in intervals
# Abbreviations name one fixed offset here, although the zone database gives some of them daylight saving.
ZONE_HOURS = {"utc": 0, "gmt": 0, "z": 0, "cet": 1, "mez": 1, "cest": 2, "mesz": 2, "eet": 2, "eest": 3, "jst": 9}
ZONE_HOURS |= {"aest": 10, "edt": -4, "est": -5, "cdt": -5, "cst": -6, "mdt": -6, "mst": -7, "pdt": -7, "pst": -8}
ZONE_HOURS |= {"akst": -9, "hst": -10}
_OFFSET = re.compile(r"(?:utc|gmt)? ?([-+]?)(\d\d?(?:\.\d+)?)(?::?([0-5]\d))?")


@dataclass(frozen=True)
class Options:
    """How to read a source. None leaves the matter to the source itself."""

    latitude: float | None = None
    longitude: float | None = None
    altitude: float | None = None
    timezone: dt.tzinfo | None = None
    columns: Mapping[str, Any] = field(default_factory=dict)
    stamp: str | None = None
    shift: float = 0.0
    day_first: bool | None = None
    decimal: str | None = None
    max_gap: float = 6 * HOUR
    air_temperature: float | None = None
    year: int | None = None


def bounded(value: object, name: str, *, unit: str, low: float, high: float) -> float:
    """`value` in `unit`, refused unless it lies from `low` to `high`."""
    number = to_si(value, unit, name)
    if not low <= number <= high:
        suffix = "" if unit == "1" else f" {unit}; a bare number is in {unit}"
        raise InputError(f"{name} = {value} is out of range. Give {low:.10g} to {high:.10g}{suffix}.")
    return number


def whole(value: object, name: str, *, low: int, high: int) -> int:
    """A whole number from `low` to `high`."""
    if isinstance(value, bool) or not isinstance(value, numbers.Integral) or not low <= int(value) <= high:
        raise InputError(f"{name} = {value!r} cannot be used. Give a whole number from {low} to {high}.")
    return int(value)


def choice(value: object, name: str, *, among: Iterable[str]) -> str:
    """One of `among`, in any letter case."""
    word = str(value).strip().lower().replace("center", "centre")
    if word not in among:
        raise unknown(name, value, among)
    return word


def table(value: object, name: str, *, keys: Iterable[str]) -> dict[str, Any]:
    """A mapping that has no other keys than `keys`, less its entries of None."""
    if not isinstance(value, Mapping):
        raise InputError(f"{name} = {value!r} is not a table. Give one with keys from: {', '.join(keys)}.")
    for key in value:
        if key not in keys:
            raise unknown(f"key of {name}", key, keys)
    return {key: entry for key, entry in value.items() if entry is not None}


def fixed_zone(hours: float) -> dt.timezone:
    """The zone `hours` east of UTC."""
    return dt.timezone(dt.timedelta(minutes=round(hours * 60)))


def zone(value: object, name: str = "timezone") -> dt.tzinfo:
    """A zone from hours east of UTC (-7, "UTC+5:30"), an abbreviation, or a name such as "Europe/Rome"."""
    if isinstance(value, dt.tzinfo):
        return value
    text = str(value).strip().replace("−", "-").lower()
    if text in ZONE_HOURS:
        return fixed_zone(ZONE_HOURS[text])
    if match := _OFFSET.fullmatch(text):
        hours = (float(match[2]) + int(match[3] or 0) / 60) * (-1 if match[1] == "-" else 1)
        if -12 <= hours <= 14:
            return fixed_zone(hours)
    for key in zoneinfo.available_timezones():
        if key.lower() == text.replace(" ", "_"):
            return zoneinfo.ZoneInfo(key)
    raise InputError(
        f"{name} = '{value}' is not a time zone. Give hours east of UTC, such as -7 or '+05:30', "
        "or a name such as 'America/Denver' for a clock that follows daylight saving."
    )


def _flag(value: object, name: str) -> bool:
    if not isinstance(value, bool):
        raise InputError(f"{name} = {value!r} cannot be used. Give true or false.")
    return value


def _mapping(value: object, name: str) -> dict[str, Any]:
    if not isinstance(value, Mapping):
        raise InputError(f'{name} = {value!r} is not a table. Give one such as {{ghi = "Pyranometer [kW/m2]"}}.')
    return dict(value)


CHECKS: dict[str, Callable[[Any, str], Any]] = {
    "latitude": partial(bounded, unit="deg", low=-90, high=90),
    "longitude": partial(bounded, unit="deg", low=-180, high=180),
    "altitude": partial(bounded, unit="m", low=-500, high=9000),
    "timezone": zone,
    "columns": _mapping,
    "stamp": partial(choice, among=STAMP_TO_CENTRE),
    "shift": partial(bounded, unit="s", low=-DAY, high=DAY),
    "day_first": _flag,
    "decimal": partial(choice, among=(".", ",")),
    "max_gap": partial(bounded, unit="s", low=0, high=31 * DAY),
    "air_temperature": partial(bounded, unit="K", low=183, high=334),
    "year": partial(whole, low=1900, high=2100),
    "wind_height": partial(bounded, unit="m", low=0.5, high=200),
    "albedo": partial(bounded, unit="1", low=0, high=1),
    "sky_model": partial(choice, among=SKY_MODELS),
}
