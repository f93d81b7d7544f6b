"""Weather on the simulation grid: what the FMU is fed and what the energy code evaluates."""

import hashlib
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from trackersim._weather import resample, sun
from trackersim._weather.span import Span
from trackersim._weather.sun import Array
from trackersim._weather.weather import Weather

SIGNAL_UNITS = {
    "sunEast": "1",
    "sunNorth": "1",
    "sunUp": "1",
    "dni": "W/m2",
    "dhi": "W/m2",
    "ghi": "W/m2",
    "airTemperature": "K",
    "windEast": "m/s",
    "windNorth": "m/s",
    "clockCos": "1",
    "clockSin": "1",
}


@dataclass(frozen=True, eq=False, repr=False)
class Conditions:
    """Sun, weather and wind at each instant of a run. Every array is contiguous float64, as long as `index`."""

    index: pd.DatetimeIndex  # local standard time
    time: Array  # s from the start, strictly increasing and not always evenly
    weight: Array  # s that each sample stands for, by the trapezoid rule
    zenith: Array  # deg, apparent
    azimuth: Array  # deg east of north
    dni: Array  # W/m2; 0 with the sun below the horizon
    dhi: Array  # W/m2
    ghi: Array  # W/m2; dhi + dni cos(zenith)
    dni_extra: Array  # W/m2
    temp_air: Array  # degC
    wind_speed: Array  # m/s at 10 m
    latitude: float
    longitude: float
    albedo: float
    sky_model: str
    name: str
    signals: dict[str, Array]  # the FMU's inputs, in SIGNAL_UNITS

    @cached_property
    def digest(self) -> str:
        """A SHA-256 of everything here that affects a result; the name does not."""
        scalars = (self.index[0].isoformat(), self.latitude, self.longitude, self.albedo, self.sky_model)
        digest = hashlib.sha256(repr((scalars, list(self.signals))).encode())
        own = (self.time, self.weight, self.zenith, self.azimuth, self.dni_extra, self.temp_air, self.wind_speed)
        for array in (*own, self.dni, self.dhi, self.ghi, *self.signals.values()):
            digest.update(array.data)
        return digest.hexdigest()

    def __repr__(self) -> str:
        return f"<Conditions {self.name}: {len(self.time)} samples from {self.index[0]} to {self.index[-1]}>"


def sample(weather: Weather, start: object = None, days: float | None = None) -> Conditions:
    """Put `days` of weather from `start` ("MM-DD" or "YYYY-MM-DD") on the simulation grid; by default, all of it."""
    span = Span(*weather._span, weather.data.index.tz)
    first, last = span.select(start, days)
    site = sun.Site(weather.latitude, weather.longitude, weather.altitude)
    centres = sun.seconds(weather.data.index)
    rows = slice(max(np.searchsorted(centres, first) - 4, 0), np.searchsorted(centres, last) + 4)
    data = {name: weather.data[name].to_numpy(float) for name in weather.data}
    nodes = resample.nodes(centres[rows], weather._step)
    time = np.concatenate([[first], nodes[(nodes > first + 1e-3) & (nodes < last - 1e-3)], [last]])
    if weather._own_sun:
        zenith, azimuth = (np.interp(time, centres, data[name]) for name in ("apparent_zenith", "azimuth"))
        dni, dhi = data["dni"][rows], data["dhi"][rows]
    else:
        zenith, azimuth = sun.position(time, site)
        dni, dhi = resample.irradiance(data["ghi"][rows], data["dni"][rows], nodes, sun.position(nodes, site)[0])
    dni, dhi = np.where(zenith < 90, np.interp(time, nodes, dni), 0.0), np.interp(time, nodes, dhi)
    temp_air = np.interp(time, centres, data["temp_air"])
    speed = np.interp(time, centres, data["wind_speed"]) * (10 / weather.wind_height) ** (1 / 7)
    source = np.radians(resample.direction(time, centres, data["wind_direction"], data["wind_speed"]))
    ghi = dhi + dni * sun.height(zenith)
    clock = sun.solar_time(time, weather.longitude)
    level = np.sin(np.radians(zenith))
    signals = {
        "sunEast": level * np.sin(np.radians(azimuth)),
        "sunNorth": level * np.cos(np.radians(azimuth)),
        "sunUp": np.cos(np.radians(zenith)),
        "dni": dni,
        "dhi": dhi,
        "ghi": ghi,
        "airTemperature": temp_air + 273.15,
        "windEast": -speed * np.sin(source),
        "windNorth": -speed * np.cos(source),
        "clockCos": np.cos(clock),
        "clockSin": np.sin(clock),
    }
    halves = np.diff(time, prepend=first, append=last) / 2
    return Conditions(
        index=sun.stamps(time, span.zone),
        time=time - first,
        weight=halves[:-1] + halves[1:],
        zenith=zenith,
        azimuth=azimuth,
        dni=dni,
        dhi=dhi,
        ghi=ghi,
        dni_extra=sun.extraterrestrial(time),
        temp_air=temp_air,
        wind_speed=speed,
        latitude=weather.latitude,
        longitude=weather.longitude,
        albedo=weather.albedo,
        sky_model=weather.sky_model,
        name=weather.name,
        signals=signals,
    )
