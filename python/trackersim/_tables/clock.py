"""Time as seconds since 1970, and time zones as users write them."""

import datetime as dt
import re
import zoneinfo

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from trackersim._common.errors import InputError

Array = NDArray[np.float64]

HOUR = 3600.0
DAY = 86400.0
TYPICAL_YEAR = 2021  # for dates that have none
# Abbreviations name one fixed offset here, although the zone database gives some of them daylight saving.
ZONE_HOURS = {"utc": 0, "gmt": 0, "z": 0, "cet": 1, "mez": 1, "cest": 2, "mesz": 2, "eet": 2, "eest": 3, "jst": 9}
ZONE_HOURS |= {"aest": 10, "edt": -4, "est": -5, "cdt": -5, "cst": -6, "mdt": -6, "mst": -7, "pdt": -7, "pst": -8}
ZONE_HOURS |= {"akst": -9, "hst": -10}
_OFFSET = re.compile(r"(?:utc|gmt)? ?([-+]?)(\d\d?(?:\.\d+)?)(?::?([0-5]\d))?")


def seconds(index: pd.DatetimeIndex) -> Array:
    """Seconds since 1970 of each stamp; one without a zone is taken as UTC."""
    plain = index if index.tz is None else index.tz_convert(None)
    return plain.to_numpy().astype("datetime64[us]").astype(np.int64) / 1e6


def stamps(time: Array, zone: object) -> pd.DatetimeIndex:
    """The inverse of `seconds`, shown in `zone`."""
    return pd.DatetimeIndex(np.round(time * 1e6).astype("datetime64[us]"), tz="UTC").tz_convert(zone)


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
