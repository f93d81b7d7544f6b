"""Users' values turned into checked SI numbers, with a guard against the usual slips of unit."""

import datetime
import math
import re
from typing import Any

from trackersim._common.errors import InputError
from trackersim._common.units import to_si

Value = float | str
"""An SI number, or a text with a unit such as "750 mm"."""

Answer = dict[str, Any]
"""Numbers, texts and tables. A key, or a table's column, ends in its unit."""

YEAR = 2017
"""The calendar for day numbers: any year of 365 days would do."""

_LARGEST = 1e12  # beyond any tracker in any SI unit; with _SMALLEST, it keeps every result finite
_SMALLEST = 1e-12


def signed(value: Value, unit: str, name: str) -> float:
    """A quantity of either sign."""
    number = to_si(value, unit, name)
    if abs(number) > _LARGEST or 0 < abs(number) < _SMALLEST:
        raise InputError(
            f"{name} = {value} is far too large or too small for a tracker. Check the number and its unit."
        )
    return number


def size(value: Value, unit: str, name: str, *, zero: bool = False) -> float:
    """A quantity above zero or, with `zero`, one that is not negative."""
    number = signed(value, unit, name)
    if number < 0 or (number == 0 and not zero):
        raise InputError(f"{name} = {value} must be {'zero or more' if zero else 'above zero'}.")
    return number


def within(value: Value, unit: str, name: str, low: float, high: float) -> float:
    """A quantity from `low` to `high`."""
    number = to_si(value, unit, name)
    if not low <= number <= high:
        raise InputError(f"{name} = {value} must be from {low:g} to {high:g}{'' if unit == '1' else ' ' + unit}.")
    return number


def whole(value: Value, name: str, high: int = 10_000) -> int:
    """A whole number from 1 to `high`."""
    number = within(value, "1", name, 1, high)
    if not number.is_integer():
        raise InputError(f"{name} = {value} must be a whole number.")
    return int(number)


def length(value: Value, name: str, longest: float = 20, *, zero: bool = False, negative: bool = False) -> float:
    """A length in m. One beyond `longest` is taken for millimetres that lack their unit, and refused."""
    metres = signed(value, "m", name) if negative else size(value, "m", name, zero=zero)
    if abs(metres) > longest:
        hint = _bare_hint(value, "metres", "mm")
        raise InputError(f"{name} = {metres:g} m is beyond the limit of {longest:g} m.{hint}")
    return metres


def pressure(value: Value, name: str, least: float, usual: str) -> float:
    """A pressure or stress in Pa. One under `least` is taken for the unit `usual` left out, and refused."""
    pascals = size(value, "Pa", name)
    if pascals < least:
        hint = _bare_hint(value, "pascals", usual)
        raise InputError(f"{name} = {pascals:g} Pa is under the limit of {least:g} Pa.{hint}")
    return pascals


def angle(value: Value, name: str, low: float = -90, high: float = 90) -> float:
    """An angle in rad, from `low` to `high` degrees."""
    radians = to_si(value, "rad", name)
    if not low - 1e-9 <= math.degrees(radians) <= high + 1e-9:
        hint = _bare_hint(value, "radians", "deg")
        raise InputError(f"{name} = {value} must be from {low:g}° to {high:g}°.{hint}")
    return radians


def latitude(value: Value) -> float:
    """A latitude in degrees, north positive."""
    return within(value, "deg", "latitude", -90, 90)


def day(value: int | str, name: str) -> int:
    """The number of a day in a year of 365, from that number or from "MM-DD"."""
    text = str(value).strip()
    if re.fullmatch(r"\d{1,3}(\.0)?", text):
        return whole(text, name, 365)
    try:
        return datetime.datetime.strptime(f"{YEAR}-{text}", "%Y-%m-%d").timetuple().tm_yday
    except ValueError:
        raise InputError(
            f"{name} = {value} is not a day of a 365-day year. Give 1 to 365, or MM-DD as in 06-21."
        ) from None


def season(first_day: int | str, last_day: int | str) -> list[int]:
    """The days from the first to the last, over the new year if the last comes earlier."""
    first, last = day(first_day, "first_day"), day(last_day, "last_day")
    return [(first - 1 + step) % 365 + 1 for step in range((last - first) % 365 + 1)]


def hour(value: Value, name: str) -> float:
    """A time of day in hours, from that number or from "HH:MM"."""
    if not (isinstance(value, str) and ":" in value):
        return within(value, "h", name, 0, 24)
    clock = re.fullmatch(r"(\d{1,2}):([0-5]\d)", value.strip())
    if clock is None or (hours := int(clock[1]) + int(clock[2]) / 60) > 24:
        raise InputError(f"{name} = {value} is not a time of day. Give 00:00 to 24:00.")
    return hours


def _bare_hint(value: Value, si: str, usual: str) -> str:
    try:
        return f" A bare number is in {si}: write '{float(value):g} {usual}' if that is what you mean."
    except ValueError:
        return ""
