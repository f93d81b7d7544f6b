"""Small weather files for the tests, written from a clear sky that pvlib alone computes."""

import warnings
from functools import cache

import numpy as np
import pandas as pd
import pvlib

from trackersim import read_weather

SITE = {"latitude": 40.0, "longitude": -105.0, "timezone": -7}


def truth(start="2021-06-01", days=3, step="1h", latitude=40.0, longitude=-105.0, timezone=-7):
    """Interval means, indexed by each interval's centre in standard time."""
    return _truth(start, days, step, latitude, longitude, timezone).copy()


@cache
def _truth(start, days, step, latitude, longitude, timezone):
    step, parts = pd.Timedelta(step), 4
    rows = int(pd.Timedelta(days=days) / step)
    first = pd.Timestamp(start).tz_localize(int(timezone * 3600))
    fine = pd.date_range(first + step / parts / 2, periods=rows * parts, freq=step / parts)
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        zenith = pvlib.solarposition.ephemeris(fine, latitude, longitude)["apparent_zenith"]
    sky = pvlib.clearsky.simplified_solis(90 - zenith).fillna(0)
    sky["ghi"] = sky["dhi"] + sky["dni"] * np.cos(np.radians(zenith))
    means = sky[["ghi", "dni", "dhi"]].to_numpy().reshape(rows, parts, 3).mean(axis=1)
    data = pd.DataFrame(means, pd.date_range(first + step / 2, periods=rows, freq=step), ["ghi", "dni", "dhi"])
    wave = np.sin(np.arange(rows) / 5)
    return data.assign(temp_air=5 + 12 * wave, wind_speed=4 + 2 * wave, wind_direction=200 + 50 * wave).round(1)


def logger(data, shift="0min"):
    """`data` as a logger's table, with naive stamps `shift` after the centres."""
    return data.set_axis(data.index.tz_localize(None) + pd.Timedelta(shift)).rename_axis("timestamp")


def epw(data, location="Boulder,CO,USA,TMYx,1,40.0,-105.0,-7,1600", comment="", years=None):
    step = data.index[1] - data.index[0]
    lines = [f"LOCATION,{location}", "DESIGN CONDITIONS,0", "TYPICAL/EXTREME PERIODS,0", "GROUND TEMPERATURES,0"]
    lines += ["HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0", "COMMENTS 1,", f"COMMENTS 2,{comment}"]
    lines += ["DATA PERIODS,1,1,Data,Sunday,1/1,12/31"]
    for row in data.itertuples():
        at = row.Index
        clock = [years[at.month] if years else at.year, at.month, at.day, at.hour + 1, (at + step / 2).minute or 60]
        air = ["?9", row.temp_air, 0, 50, 99000, 0, 0, 0]
        rest = [row.ghi, row.dni, row.dhi, 0, 0, 0, 0, row.wind_direction, row.wind_speed, *[0] * 13]
        lines.append(",".join(map(str, clock + air + rest)))
    return "\n".join(lines) + "\n"


def read(folder, content, **options):
    """Read text or bytes as a file whose name tells nothing. A warning is an error."""
    path = folder / "weather.dat"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return quietly(path, **options)


def quietly(source, **options):
    with warnings.catch_warnings(action="error", category=UserWarning):
        return read_weather(source, **options)


def assert_same(weather, expected, atol=1e-6):
    assert list(weather.data.index) == list(expected.index)
    np.testing.assert_allclose(weather.data[list(expected)], expected, atol=atol)


def kwh(conditions, name="ghi"):
    return getattr(conditions, name) @ conditions.weight / 3.6e6
