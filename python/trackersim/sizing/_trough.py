"""The angles that a level axis must turn through for a site, a season and hours (after Díaz-Salgado et al. 2017)."""

import math

import numpy as np
import pandas as pd
from pvlib import shading, solarposition

from trackersim._common.errors import InputError
from trackersim.sizing import _inputs
from trackersim.sizing._inputs import Answer, Value

_AXES = (("north-south", 180, "west"), ("east-west", 90, "south"))
_CLOCK_ERROR = 4  # hours: no time zone is further than this from its sun


def trough_range(
    latitude: Value,
    longitude: Value,
    *,
    utc_offset: Value | None = None,
    first_day: int | str = 1,
    last_day: int | str = 365,
    start: Value = "00:00",
    end: Value = "24:00",
    min_elevation: Value = 0,
) -> Answer:
    """Calculate the rotation that a trough needs on a horizontal north-south axis, and on an east-west one.

    The sun's position is from NREL's algorithm without refraction, once a minute.

    Args:
        latitude: Degrees north.
        longitude: Degrees east.
        utc_offset: The hours by which the clock of `start` and `end` is ahead of UTC. By default they are in mean solar
            time.
        first_day: The season's first day, as a number or as "MM-DD".
        last_day: Its last day. The season may run over the new year.
        start: The time at which tracking starts each day, in hours or as "HH:MM".
        end: The time at which it ends.
        min_elevation: The elevation below which the sun is not tracked, in rad.

    Returns:
        `min_elevation_deg`, `max_elevation_deg`, and a `table` with each axis's least angle, greatest angle and range.
        As in pvlib, angles are measured from facing straight up. In both hemispheres they are positive toward the west
        for the north-south axis, and toward the south for the east-west one.

    Raises:
        InputError: If a value is out of range, or if the sun is never high enough at those times.

    Example:
        >>> from trackersim import sizing
        >>> answer = sizing.trough_range(0, 0, first_day="03-20", last_day="03-20", start="09:00", end="15:00")
        >>> answer["table"]["range_deg"].round().tolist()
        [90.0, 0.0]
    """
    north, east = _inputs.latitude(latitude), _inputs.within(longitude, "deg", "longitude", -180, 180)
    offset = east / 15 if utc_offset is None else _inputs.within(utc_offset, "h", "utc_offset", -12, 14)
    if (gap := abs((offset - east / 15 + 12) % 24 - 12)) > _CLOCK_ERROR:
        raise InputError(
            f"A clock at UTC{offset:+g} is {gap:.1f} hours from the sun at longitude {east:g}°. "
            "Check both signs: west is negative."
        )
    first, last = _inputs.hour(start, "start"), _inputs.hour(end, "end")
    if first >= last:
        raise InputError(f"start = {start} must be earlier than end = {end}. Use the 24-hour clock.")
    lowest = math.degrees(_inputs.angle(min_elevation, "min_elevation", 0, 90))

    days = np.array(_inputs.season(first_day, last_day))
    hours = 24 * (days[:, None] - 1) + np.linspace(first, last, max(round(60 * (last - first)), 1) + 1) - offset
    times = pd.Timestamp(f"{_inputs.YEAR}-01-01", tz="UTC") + pd.to_timedelta((hours.ravel() * 3600).round(), unit="s")
    sun = solarposition.get_solarposition(times, north, east)
    sun = sun[sun["elevation"] > lowest]
    if sun.empty:
        raise InputError(f"The sun is never above {lowest:g}° on those days at those hours. Widen them.")

    rows = []
    for axis, azimuth, side in _AXES:
        angles = shading.projected_solar_zenith_angle(sun["zenith"], sun["azimuth"], 0, azimuth)
        low, high = angles.min(), angles.max()
        rows.append((axis, side, low, high, high - low))
    return {
        "min_elevation_deg": float(sun["elevation"].min()),
        "max_elevation_deg": float(sun["elevation"].max()),
        "table": pd.DataFrame(rows, columns=["axis", "positive_toward", "min_angle_deg", "max_angle_deg", "range_deg"]),
    }
