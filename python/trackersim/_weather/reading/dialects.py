"""What each source's tables mean without saying so. Whatever a file does state comes first."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from trackersim._tables.headers import key
from trackersim._weather.reading.stated import Stated
from trackersim._weather.terms import AIR, IRRADIANCES

_ANY = ("centre", "end", "start")
_TENTHS = {"temp_air": "0.1 degC", "wind_speed": "0.1 m/s"}


@dataclass(frozen=True)
class Dialect:
    name: str
    sign: str  # a regular expression, for the lines above and then "|header|header|", all in lower case
    stamps: tuple[str, ...] = _ANY  # what a stamp may mark; the sun chooses
    at_stamp: tuple[str, ...] = ()
    zone: str | None = None
    firm_zone: bool = False  # a service wrote it, so the timezone option cannot be a correction
    units: Mapping[str, str] | None = None  # those that are not pvlib's; None if it fixes no units
    names: Mapping[str, str] = field(default_factory=dict)  # headers that mean something else elsewhere
    day_first: bool | None = None
    wind_height: float = 10.0  # known, like the units, only if those are
    no_light: tuple[float, ...] = ()  # its codes for no irradiance

    def mapping(self, headers: list[str], given: Mapping[str, Any]) -> dict[str, Any]:
        """The columns option, with the dialect's own names for what it leaves open."""
        return {role: name for role, name in self.names.items() if key(name) in map(key, headers)} | dict(given)


TABLE = Dialect("table", "")
_DIALECTS = (
    Dialect("SolarAnywhere", r"\|observationtime\(lst\)\|", firm_zone=True, units={}, day_first=False),
    Dialect("TMY3", r"\|time\(hh:mm\)\|etr", ("end",), AIR, units={}),
    Dialect("TMY3", r"(?m)^\d+,.*,.*\d,.*\d,.*\d,.*\d[\s\S]*\|time\(hh:mm\)\|", ("end",), AIR, units={}),
    Dialect("NSRDB", r"(?m)^source,.*\nnsrdb,", ("centre", "start"), units={}, wind_height=2.0),
    Dialect("PVGIS", r"(?=.*\|time\(utc\)\|)(?=.*\|g\(h\)\|)\|", _ANY, AIR, "UTC", True, units={}),
    Dialect("PVGIS hourly", r"\|gb?\(i\)\|", ("centre",), zone="UTC", firm_zone=True, units={}),
    Dialect("NASA POWER", r"nasa/power", ("start",), firm_zone=True, units={}),
    Dialect("Open-Meteo", r"utc_offset_seconds[\s\S]*\|shortwave_radiation(?!_)", ("end",), AIR, firm_zone=True),
    Dialect("Open-Meteo", r"utc_offset_seconds", ("centre", "end"), AIR, firm_zone=True),
    Dialect("Solargis", r"solargis|#data:", firm_zone=True, units={}, day_first=True, no_light=(-9,)),
    Dialect("CAMS", r"\|observationperiod\|", firm_zone=True, units=dict.fromkeys(IRRADIANCES, "Wh/m2")),
    Dialect("ERA5", r"\|valid_time\|(?:.*\|)?ssrd\|", ("end",), AIR, "UTC", True, units={"ghi": "J/m2"}),
    Dialect("ERA5", r"\|ssrd\|", ("end",), AIR, "UTC", units={"ghi": "J/m2"}),
    Dialect("Campbell TOA5", r"^toa5,", ("end", "centre", "start")),
    Dialect("HOBO", r"lgrs/n"),
    Dialect("INMET", r"\|horautc\|radiacao|\|horautc\|precipitacao", ("end",), ("temp_air",), firm_zone=True),
    Dialect(
        "KNMI",
        r"\|stn\|yyyymmdd\|hh?\|",
        ("end",),
        ("temp_air",),
        "UTC",
        True,
        units={"ghi": "J/cm2", **_TENTHS},
        names={"ghi": "Q", "wind_speed": "FH", "wind_direction": "DD", "hour": "H"},
    ),
)
_SAM = Dialect("SAM CSV", "", units={})
_SAM_HOURLY = Dialect("SAM CSV", "", ("start", "centre", "end"), units={})


def recognise(stated: Stated, headers: list[str]) -> Dialect:
    keys = [key(header.partition(" [")[0]) for header in headers[:300]]
    text = "\n".join([*(line[:500].lower() for line in stated.lines), f"|{'|'.join(keys)}|"])
    if found := next((dialect for dialect in _DIALECTS if re.search(dialect.sign, text)), None):
        return found
    if {"latitude", "zone"} <= stated.site.keys() and "year" in keys:
        return _SAM if "minute" in keys else _SAM_HOURLY
    return TABLE
