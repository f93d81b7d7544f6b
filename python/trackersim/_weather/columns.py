"""Telling from a table's headers which column holds what, and in which unit."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError, unknown
from trackersim._common.units import from_si
from trackersim._weather.options import ZONE_HOURS, table
from trackersim._weather.record import IRRADIANCES, MISSING_CODES, QUANTITIES
from trackersim._weather.sun import Array

# Headers in lower case, less units, punctuation and _FILLERS. Earlier names win over later ones.
_NAMES = {
    "ghi": "ghi globalhorizontal globalhoriz globhor gh global globalsolar ghipyr swdown swin swd allskysfcswdwn "
    "shortwave globalstrahlung solar solarrad solrad srad slr pyranometer irradiance radiation",
    "dni": "dni directnormal beamnormal gbn bni dn beam allskysfcswdni pyrheliometer",
    "dhi": "dhi diffusehorizontal diffusehoriz diffhor difhor gdh dif df diffuse diff allskysfcswdiff diffusstrahlung",
    "temp_air": "tempair airtemperature airtemp temperatureair drybulb drybulbtemperature drybulbtemp tdry tamb tair "
    "ambienttemperature ambienttemp tempamb ambtemp airt outdoortemperature outsidetemperature tempout "
    "lufttemperatur temperature temperatur temperatura temp ambient ta t",
    "wind_speed": "windspeed wspd ws windspd windvel windvelocity wspeed windgeschwindigkeit ff wind",
    "wind_direction": "winddirection wdir wd winddir windrichtung direction",
    "time": "timestamp datetime dateandtime time localtime localstandardtime timeofday hhmm hrmn periodend periodstart "
    "timestampstart timestampend starttime endtime measurementtime observationtime lst zeitstempel zeit uhrzeit heure "
    "hora epoch unixtime",
    "date": "date localdate datum fecha",
    "year": "year yr yyyy jahr",
    "month": "month mo mon monat",
    "day": "day dy dayofmonth tag",
    "day_of_year": "doy dayofyear julianday jday",
    "hour": "hour hr hh hourending stunde",
    "minute": "minute min",
    "second": "second sec",
}
ROLES = tuple(_NAMES)
_ROLE_OF = {name: (role, rank) for role, names in _NAMES.items() for rank, name in enumerate(names.split())}
_FILLERS = {"avg", "average", "mean", "irradiance", "irradiation", "radiation", "irr", "at", "in", "wvt", "instant"}

_LIGHT = {"wm2": "W/m2", "wattsm2": "W/m2", "wsqm": "W/m2", "w": "W/m2", "kwm2": "kW/m2", "kw": "kW/m2"}
_LIGHT |= {"mwcm2": "mW/cm2", "btuhft2": "Btu/(h.ft2)", "btuhrft2": "Btu/(h.ft2)"}
_ENERGY = {"whm2": "W.h/m2", "kwhm2": "kW.h/m2", "jm2": "J/m2", "kjm2": "kJ/m2", "mjm2": "MJ/m2", "jcm2": "J/cm2"}
_ENERGY |= {"mj": "MJ/m2", "ly": "langley", "langley": "langley"}
_SPELLINGS = {
    **dict.fromkeys(IRRADIANCES, _LIGHT | _ENERGY),
    "temp_air": dict.fromkeys(["c", "degc", "oc", "celsius", "degcelsius", "gradc"], "degC")
    | dict.fromkeys(["f", "degf", "of", "fahrenheit", "degfahrenheit"], "degF")
    | dict.fromkeys(["k", "degk", "kelvin"], "K"),
    "wind_speed": dict.fromkeys(["ms", "ms1", "mps", "msec", "meterssecond", "metressecond"], "m/s")
    | dict.fromkeys(["kmh", "kmh1", "kph", "kmhr", "kmph"], "km/h")
    | dict.fromkeys(["kn", "kt", "kts", "knot", "knots"], "knot")
    | {"mph": "mph", "mih": "mph", "fts": "ft/s", "cms": "cm/s"},
    "wind_direction": dict.fromkeys(["", "deg", "o", "grad", "degn", "degfromn", "degfromnorth"], "deg")
    | dict.fromkeys(["rad", "radians"], "rad"),
}
_TARGETS = dict.fromkeys(IRRADIANCES, "W/m2") | {"temp_air": "degC", "wind_speed": "m/s", "wind_direction": "deg"}
_HIGH_CODES = {"wind_speed": (99.9, 999, 999.9, 9999), "temp_air": (999, 999.9, 9999)}
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_HEIGHT = re.compile(r"(?<![\d.])(\d+(?:\.\d+)?)[ _]?m(?![a-z\d/])")
_ZONE = re.compile(rf"(?<![a-z])(?:(?:utc|gmt) ?[-+]\d[\d:.]*|{'|'.join(filter('z'.__ne__, ZONE_HOURS))})(?![a-z])")


@dataclass(frozen=True)
class Column:
    """A column of a table, and what its header says."""

    position: int
    header: str
    unit: str | None = None  # as written
    height: float | None = None  # m
    zone: str | None = None
    rivals: tuple[str, ...] = ()  # other headers that could have been meant

    def less_unit(self, quantity: str, cells: pd.Series) -> tuple["Column", pd.Series]:
        """The column with the unit that is typed beside its numbers, if one is, and its cells without it."""
        first = next(iter(cells.iloc[:50].dropna()), None)
        match = re.fullmatch(r"[-+−\d.,\s]*\d\s*([^\d.,\s].*)", first) if isinstance(first, str) else None
        if not match or _unit_key(match[1]) not in _SPELLINGS[quantity]:
            return self, cells
        return replace(self, unit=match[1]), cells.astype(str).str.removesuffix(match[1])

    def convert(self, quantity: str, values: Array) -> tuple[Array, bool]:
        """`values` in the unit of `Weather.data`, and whether they are instead an energy in J/m2."""
        if self.unit is None:
            return values, False
        unit = _SPELLINGS[quantity].get(_unit_key(self.unit), self.unit)
        for target in ("W/m2", "J/m2") if quantity in IRRADIANCES else (_TARGETS[quantity],):
            try:
                converted = from_si(values, unit, target)
            except (ValueError, TypeError):  # not a unit, or one of another kind
                continue
            # A code is left for the repairs to find: converted, -99 degF or 99.9 km/h would pass for weather.
            coded = np.isin(values, [*(-code for code in MISSING_CODES), *_HIGH_CODES.get(quantity, ())])
            if target == "J/m2":
                return np.where(coded, np.nan, converted), True
            return np.where(coded, values, converted), False
        raise InputError(
            f"'{self.unit}' in column '{self.header}' is not a unit of {quantity}. "
            f"Give the unit in columns, such as {quantity} = '{self.header} [{_TARGETS[quantity]}]'."
        )


def find(headers: Sequence[str], mapping: Mapping[str, Any]) -> dict[str, Column]:
    """The column for each role that has one: as `mapping` says, or else by its header."""
    mapping = table(mapping, "columns", keys=ROLES)
    chosen = {role: _mapped(role, entry, headers) for role, entry in mapping.items() if entry not in (False, "")}
    taken = {column.position for column in chosen.values()}
    candidates: dict[str, list[tuple[int, float, str, int]]] = {}
    for position, header in enumerate(headers):
        role, rank = recognise(header)
        if role and role not in mapping and position not in taken:
            off_height = abs((_column(role, position, header).height or 10) - 10)
            candidates.setdefault(role, []).append((rank, off_height, key(header), position))
    for role, ranked in candidates.items():
        best, *others = (position for *_, position in sorted(ranked))
        chosen[role] = replace(_column(role, best, headers[best]), rivals=tuple(headers[other] for other in others))
    return chosen


def recognise(header: str) -> tuple[str | None, int]:
    """The role that a header names, if any, and a rank: the lower, the surer."""
    text = _plain(header)
    if (whole := re.sub(r"[^a-z\d]", "", text)) in _ROLE_OF:
        return _ROLE_OF[whole]
    if whole.startswith(("gbn", "gdh")) or text.startswith("g(h)"):
        text = re.sub(r"\((.)\)", r"\1", text, count=1)
    words = _words(_ZONE.sub(" ", text))
    if not words and _ZONE.search(text):
        return "time", len(_ROLE_OF)
    for split in range(len(words), 0, -1):
        role, rank = _ROLE_OF.get("".join(words[:split]), (None, 0))
        if role and (split == len(words) or _unit_key("".join(words[split:])) in _SPELLINGS.get(role, ())):
            return role, rank
    return None, 0


def wanted(mapping: Mapping[str, Any]) -> set[str]:
    """The headers that `mapping` may be naming, as `key` gives them."""
    names = [str(entry.get("name") if isinstance(entry, Mapping) else entry) for entry in mapping.values() if entry]
    return {key(form) for name in names for form in (name, _BRACKETS.sub("", name))}


def key(header: str) -> str:
    """A header less its letter case and spacing."""
    return "".join(_plain(header).split())


def _mapped(role: str, entry: object, headers: Sequence[str]) -> Column:
    """The column that "Header", "Header [unit]" or {name, unit} means."""
    given = table(entry, f"columns.{role}", keys=("name", "unit")) if isinstance(entry, Mapping) else {"name": entry}
    name, unit = given.get("name"), given.get("unit")
    if not isinstance(name, str) or not isinstance(unit, str | None):
        raise InputError(f"columns.{role} = {entry!r} names no column. Give 'Header', 'Header [unit]' or false.")
    readings = [(name, unit)]
    if match := re.fullmatch(r"(.*)\[([^\[\]]*)\]\s*", name):
        readings.append((match[1], unit or match[2]))
    for bare in (False, True):
        keys = [key(_BRACKETS.sub("", header) if bare else header) for header in headers]
        for header, stated in readings:
            if key(header) in keys:
                position = keys.index(key(header))
                column = _column(role, position, headers[position])
                return replace(column, unit=stated or column.unit)
    raise unknown("column", name, filter(None, headers))


def _column(role: str, position: int, header: str) -> Column:
    text = _plain(header)
    if role not in QUANTITIES:
        zone = _ZONE.search(text)
        return Column(position, header, zone=zone[0] if zone else None)
    height = _HEIGHT.search(text) if role == "wind_speed" else None
    words = _words(text)
    remarks = [
        remark.strip()
        for remark in _BRACKETS.findall(header)
        if _plain(remark).strip() not in ("", "h", "n", "-", *_FILLERS) and not _HEIGHT.fullmatch(_plain(remark))
    ]
    endings = ["".join(words[split:]) for split in range(1, len(words))]
    known = [unit for unit in (*remarks, *endings) if _unit_key(unit) in _SPELLINGS[role]]
    unit = known[0] if known else remarks[-1] if remarks else None
    return Column(position, header, unit, float(height[1]) if height else None)


def _plain(text: str) -> str:
    """Lower case, with no accents or superscripts."""
    letters = unicodedata.normalize("NFKD", text[:200].replace("Â", ""))
    return "".join(letter for letter in letters if not unicodedata.combining(letter)).casefold().strip()


def _words(text: str) -> list[str]:
    words = re.findall(r"[^\W_]+", _HEIGHT.sub(" ", _BRACKETS.sub(" ", text)))
    return [word for word in words if word not in _FILLERS] or words


def _unit_key(unit: str) -> str:
    return re.sub(r"[\W_]|per", "", re.sub(r"degrees?", "deg", _plain(unit)))
