"""The sun's position, and the shapes that irradiance takes as the sun climbs. Times are seconds since 1970, UTC."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from trackersim._tables.clock import DAY, HOUR, Array, stamps
from trackersim._tables.clock import seconds as seconds

_EPHEMERIS_STEP = 6 * HOUR
_SUNSET = -0.83337  # deg, the true elevation at which the upper limb vanishes
_AIR_TEMPERATURE = 12.0  # degC, for refraction; pvlib's default


@dataclass(frozen=True)
class Site:
    """Degrees north and east, and metres above the sea."""

    latitude: float
    longitude: float
    altitude: float = 0.0


def locate(latitude: float, longitude: float, altitude: float | None) -> Site:
    """A site, with its altitude from pvlib's map of the world if none is given."""
    from pvlib.location import lookup_altitude

    return Site(latitude, longitude, float(lookup_altitude(latitude, longitude)) if altitude is None else altitude)


def solar_time(time: Array, longitude: float) -> Array:
    """The mean solar hour angle in radians: 0 at local mean noon, positive in the afternoon."""
    return np.radians(time % DAY / 240 - 180 + longitude)


def position(time: Array, site: Site) -> tuple[Array, Array]:
    """Apparent zenith and azimuth in degrees, by pvlib's SPA.

    The costly part of SPA is the earth's orbit, which changes slowly: it is evaluated every six hours and
    interpolated. Refraction fades out below the horizon, where SPA switches it off, so that the path has no jump.
    """
    from pvlib import atmosphere, spa

    knots, equation_of_time, sin_declination = _ephemeris(time.min() // _EPHEMERIS_STEP, time.max() // _EPHEMERIS_STEP)
    hour = solar_time(time, site.longitude) + np.interp(time, knots, equation_of_time)
    north = np.interp(time, knots, sin_declination)
    radius = np.sqrt(1 - north**2)
    outward = radius * np.cos(hour)
    sin, cos = np.sin(np.radians(site.latitude)), np.cos(np.radians(site.latitude))
    up = np.clip(sin * north + cos * outward, -1, 1)
    azimuth = np.degrees(np.arctan2(-radius * np.sin(hour), cos * north - sin * outward)) % 360
    elevation = np.degrees(np.arcsin(up)) - 8.794 / 3600 * np.sqrt(1 - up**2)  # parallax
    refraction = spa.atmospheric_refraction_correction(
        atmosphere.alt2pres(site.altitude) / 100, _AIR_TEMPERATURE, np.maximum(elevation, _SUNSET), 1.0
    )
    fade = np.clip((elevation + 6) / (_SUNSET + 6), 0, 1)
    return 90 - elevation - refraction * fade, azimuth


@lru_cache(maxsize=32)
def _ephemeris(first_step: float, last_step: float) -> tuple[Array, Array, Array]:
    """The times that bound these steps, and the equation of time (rad) and the sine of the declination at each."""
    from pvlib import spa

    knots = np.arange(first_step, last_step + 2) * _EPHEMERIS_STEP
    sidereal, ascension, declination = spa.solar_position(knots, 0, 0, 0, 0, 0, 67.0, 0, numthreads=1, sst=True)[:3]
    equation_of_time = (np.radians(sidereal - ascension) - solar_time(knots, 0) + np.pi) % (2 * np.pi) - np.pi
    return knots, equation_of_time, np.sin(np.radians(declination))


def across(centres: Array, step: float, site: Site, most: int = 6) -> Array:
    """The zenith angle at up to `most` instants (columns) spread over each interval (rows)."""
    parts = min(math.ceil(step / 600), most)
    return position(centres[:, None] + ((np.arange(parts) + 0.5) / parts - 0.5) * step, site)[0]


def height(zenith: Array) -> Array:
    """The cosine of the zenith angle, and 0 at night."""
    return np.maximum(np.cos(np.radians(zenith)), 0)


def extraterrestrial(time: Array) -> Array:
    """Normal irradiance above the atmosphere, W/m2."""
    from pvlib.irradiance import get_extra_radiation

    days = np.arange(time.min() // DAY - 1, time.max() // DAY + 2) * DAY + DAY / 2
    return np.interp(time, days, get_extra_radiation(stamps(days, "UTC").day_of_year.to_numpy()))


def beam_shape(zenith: Array) -> Array:
    """The part of the beam that passes very clear air, in the form of Meinel and Meinel (1976); 0 at night."""
    up = height(zenith)
    air_mass = 1 / (up + 0.025 * np.exp(-11 * up))  # Rozenberg 1966
    return np.where(zenith < 90, 0.8 ** (air_mass**0.678), 0.0)


def beam_ceiling(time: Array, zenith: Array) -> Array:
    """More DNI than the clearest sky gives, W/m2. It bounds what is derived or interpolated, not what was measured."""
    return extraterrestrial(time) * beam_shape(zenith) ** 0.75


def diffuse_shape(zenith: Array) -> Array:
    """A curve like a day's diffuse light. It lasts through twilight and is never quite 0, so it can divide."""
    return np.maximum(np.cos(np.radians(zenith)) + 0.05, 1e-6)
