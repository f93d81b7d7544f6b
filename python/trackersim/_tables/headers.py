"""Telling from a table's headers which column holds what, and in which unit."""

import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import pandas as pd

from trackersim._common.errors import InputError, unknown
from trackersim._common.units import from_si
from trackersim._tables.clock import ZONE_HOURS, Array

CLOCK = {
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
ANGLES = dict.fromkeys(["", "deg", "o", "grad", "degn", "degfromn", "degfromnorth"], "deg") | dict.fromkeys(
    ["rad", "radians"], "rad"
)
_FILLERS = {"avg", "average", "mean", "irradiance", "irradiation", "radiation", "irr", "at", "in", "wvt", "instant"}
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
    spellings: Mapping[str, str] = field(default_factory=dict)  # of the units that it may be in

    def less_unit(self, cells: pd.Series) -> tuple["Column", pd.Series]:
        """The column with the unit that is typed beside its numbers, if one is, and its cells without it."""
        first = next(iter(cells.iloc[:50].dropna()), None)
        match = re.fullmatch(r"[-+−\d.,\s]*\d\s*([^\d.,\s].*)", first) if isinstance(first, str) else None
        if not match or _unit_key(match[1]) not in self.spellings:
            return self, cells
        return replace(self, unit=match[1]), cells.astype(str).str.removesuffix(match[1])

    def convert(self, values: Array, target: str) -> Array | None:
        """`values` in `target`, which they are in if no unit is stated. None if the unit is not of that kind."""
        unit = target if self.unit is None else self.spellings.get(_unit_key(self.unit), self.unit)
        try:
            return from_si(values, unit, target)
        except (ValueError, TypeError):
            return None


@dataclass
class Vocabulary:
    """The roles that the columns of a time series may have, beside those of the CLOCK."""

    names: Mapping[str, str]  # each role's headers in lower case, less units and punctuation; earlier ones win
    units: Mapping[str, Mapping[str, str]]  # each role's spellings of units
    vital: Collection[str] = ()  # a line that names one of these is the likelier header
    with_height: Collection[str] = ()

    def __post_init__(self) -> None:
        self.names = {**self.names, **CLOCK}
        self._roles = {name: (role, n) for role, names in self.names.items() for n, name in enumerate(names.split())}

    def find(self, headers: Sequence[str], mapping: Mapping[str, Any]) -> dict[str, Column]:
        """The column for each role that has one: as `mapping` says, or else by its header."""
        for stray in mapping.keys() - self.names.keys():
            raise unknown("key of columns", stray, self.names)
        chosen = {role: self._mapped(role, to, headers) for role, to in mapping.items() if to not in (False, "", None)}
        taken = {column.position for column in chosen.values()}
        candidates: dict[str, list[tuple[int, float, str, int]]] = {}
        for position, header in enumerate(headers):
            role, rank = self.recognise(header)
            if role and mapping.get(role) is None and position not in taken:
                off_height = abs((self._column(role, position, header).height or 10) - 10)
                candidates.setdefault(role, []).append((rank, off_height, key(header), position))
        for role, ranked in candidates.items():
            best, *others = (position for *_, position in sorted(ranked))
            chosen[role] = replace(self._column(role, best, headers[best]), rivals=tuple(headers[n] for n in others))
        return chosen

    def recognise(self, header: str) -> tuple[str | None, int]:
        """The role that a header names, if any, and a rank: the lower, the surer."""
        text = plain(header)
        if (whole := re.sub(r"[^a-z\d]", "", text)) in self._roles:
            return self._roles[whole]
        if whole.startswith(("gbn", "gdh")) or text.startswith("g(h)"):
            text = re.sub(r"\((.)\)", r"\1", text, count=1)
        words = _words(_ZONE.sub(" ", text))
        if not words and _ZONE.search(text):
            return "time", len(self._roles)
        for split in range(len(words), 0, -1):
            role, rank = self._roles.get("".join(words[:split]), (None, 0))
            if role and (split == len(words) or _unit_key("".join(words[split:])) in self.units.get(role, ())):
                return role, rank
        return None, 0

    def score(self, cells: list[str], mapping: Mapping[str, Any]) -> int:
        """How much a line looks like the header."""
        names = [str(to.get("name") if isinstance(to, Mapping) else to) for to in mapping.values() if to]
        wanted = {key(form) for name in names for form in (name, _BRACKETS.sub("", name))}
        roles = {self.recognise(cell)[0] for cell in cells} - {None}
        return len(roles) + len(wanted.intersection(map(key, cells))) + bool(roles & {*self.vital})

    def _mapped(self, role: str, entry: object, headers: Sequence[str]) -> Column:
        """The column that "Header", "Header [unit]" or {name, unit} means."""
        given = entry if isinstance(entry, Mapping) else {"name": entry}
        for stray in given.keys() - {"name", "unit"}:
            raise unknown(f"key of columns.{role}", stray, ("name", "unit"))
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
                    column = self._column(role, position, headers[position])
                    return replace(column, unit=stated or column.unit)
        raise unknown("column", name, filter(None, headers))

    def _column(self, role: str, position: int, header: str) -> Column:
        text = plain(header)
        if role not in self.units:
            zone = _ZONE.search(text)
            return Column(position, header, zone=zone[0] if zone else None)
        height = _HEIGHT.search(text) if role in self.with_height else None
        words = _words(text)
        remarks = [
            remark.strip()
            for remark in _BRACKETS.findall(header)
            if plain(remark).strip() not in ("", "h", "n", "-", *_FILLERS) and not _HEIGHT.fullmatch(plain(remark))
        ]
        endings = ["".join(words[split:]) for split in range(1, len(words))]
        known = [unit for unit in (*remarks, *endings) if _unit_key(unit) in self.units[role]]
        unit = known[0] if known else remarks[-1] if remarks else None
        return Column(position, header, unit, float(height[1]) if height else None, spellings=self.units[role])


def key(header: str) -> str:
    """A header less its letter case and spacing."""
    return "".join(plain(header).split())


def plain(text: str) -> str:
    """Lower case, with no accents or superscripts."""
    letters = unicodedata.normalize("NFKD", text[:200].replace("Â", ""))
    return "".join(letter for letter in letters if not unicodedata.combining(letter)).casefold().strip()


def _words(text: str) -> list[str]:
    words = re.findall(r"[^\W_]+", _HEIGHT.sub(" ", _BRACKETS.sub(" ", text)))
    return [word for word in words if word not in _FILLERS] or words


def _unit_key(unit: str) -> str:
    return re.sub(r"[\W_]|per", "", re.sub(r"degrees?", "deg", plain(unit)))
