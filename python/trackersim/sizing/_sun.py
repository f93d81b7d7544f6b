"""The textbook sun in solar time, and the layout rules that follow from it (after Belsheim et al. 2013)."""

import math

import numpy as np
import pandas as pd
from pvlib import irradiance, solarposition, tracking

from trackersim._common.errors import InputError
from trackersim.sizing import _inputs
from trackersim.sizing._inputs import Answer, Value

_OFF_POLE = 89.999  # degrees: at the pole itself there is no south


def textbook_sun(latitude: Value, day: int | str, *, tilt: Value | None = None, step: Value = "5 deg") -> Answer:
    """Calculate the sun's path on one day in solar time, with Cooper's declination.

    Args:
        latitude: Degrees north.
        day: The day of the year, as a number or as "MM-DD".
        tilt: The tilt of a fixed panel that faces the equator, in rad. The default is the latitude.
        step: The step of the hour angle between the table's rows, in rad.

    Returns:
        `declination_deg`, `day_length_h`, `tilt_deg`, and a `table` of the hours when the sun is up. It has the zenith
        angle, the azimuth clockwise from north, and the angle of incidence on the fixed panel and on trackers with a
        horizontal north-south or east-west axis. `r_b` is the beam on the fixed panel over the beam on the ground.

    Raises:
        InputError: If a value is out of range.

    Example:
        >>> from trackersim import sizing
        >>> round(sizing.textbook_sun(35, "06-21")["declination_deg"], 2)
        23.45
    """
    degrees = float(np.clip(_inputs.latitude(latitude), -_OFF_POLE, _OFF_POLE))
    number = _inputs.day(day, "day")
    slope = abs(degrees) if tilt is None else math.degrees(_inputs.angle(tilt, "tilt", 0, 90))
    stride = round(math.degrees(_inputs.angle(step, "step", 0.1, 45)), 9)
    north, declination = math.radians(degrees), float(solarposition.declination_cooper69(number))

    hour_angle = (np.arange(-180 // stride + 1, 180 // stride + 1) * stride).round(9)
    with np.errstate(invalid="ignore"):  # with the sun overhead, rounding takes a cosine past 1
        zenith = np.nan_to_num(solarposition.solar_zenith_analytical(north, np.radians(hour_angle), declination))
        azimuth = solarposition.solar_azimuth_analytical(north, np.radians(hour_angle), declination, zenith)
    # pvlib puts the noon sun due south everywhere.
    azimuth = np.where(hour_angle == 0, 180 if north >= declination else 0, np.degrees(azimuth) % 360)
    up = zenith < math.pi / 2 - 1e-9
    hour_angle, zenith, azimuth = hour_angle[up], np.degrees(zenith[up]), azimuth[up]

    facing = 180 if degrees >= 0 else 0
    table = pd.DataFrame(
        {
            "hour_angle_deg": hour_angle,
            "solar_time_h": 12 + hour_angle / 15,
            "zenith_deg": zenith,
            "azimuth_deg": azimuth,
            "north_south_incidence_deg": tracking.singleaxis(zenith, azimuth, 0, 180, backtrack=False)["aoi"],
            "east_west_incidence_deg": tracking.singleaxis(zenith, azimuth, 0, 90, backtrack=False)["aoi"],
            "fixed_incidence_deg": irradiance.aoi(slope, facing, zenith, azimuth),
            "r_b": np.maximum(irradiance.aoi_projection(slope, facing, zenith, azimuth), 0)
            / np.cos(np.radians(zenith)),
        }
    )
    return {
        "declination_deg": math.degrees(declination),
        "day_length_h": _day_length(degrees, declination),
        "tilt_deg": slope,
        "table": table,
    }


def _day_length(latitude: float, declination: float) -> float:
    """Hours from the geometric sunrise to sunset, for a latitude in degrees and a declination in rad."""
    if abs(latitude) + abs(math.degrees(declination)) >= 90:
        return 24.0 if latitude * declination > 0 else 0.0
    any_day = pd.DatetimeIndex([f"{_inputs.YEAR}-01-01"], tz="UTC")
    sunrise, sunset, _ = solarposition.sun_rise_set_transit_geometric(any_day, latitude, 0, declination, 0)
    return float((sunset - sunrise)[0] / pd.Timedelta(hours=1))


def fixed_tilt(latitude: Value, *, first_day: int | str = 1, last_day: int | str = 365) -> Answer:
    """Calculate the tilt that faces midway between the highest and the lowest noon sun of a season.

    For a whole year, that tilt is the latitude. In the tropics a summer panel may face the pole. This rule does not
    consider the weather.

    Args:
        latitude: Degrees north.
        first_day: The season's first day, as a number or as "MM-DD".
        last_day: Its last day. The season may run over the new year.

    Returns:
        `highest_noon_elevation_deg`, `lowest_noon_elevation_deg`, `tilt_deg`, and `facing`, which is "north", "south"
        or "up".

    Raises:
        InputError: If a value is out of range, or if the sun does not rise in that season.

    Example:
        >>> from trackersim import sizing
        >>> answer = sizing.fixed_tilt(-34)
        >>> round(answer["tilt_deg"]), answer["facing"]
        (34, 'north')
    """
    degrees = _inputs.latitude(latitude)
    days = np.array(_inputs.season(first_day, last_day))
    southward = degrees - np.degrees(solarposition.declination_cooper69(days))  # the noon zenith angle, with a sign
    southward = southward[abs(southward) < 90]
    if not southward.size:
        raise InputError(f"At latitude {degrees:g}° the sun does not rise on those days. Choose another season.")
    lean = float(southward.min() + southward.max()) / 2
    overhead = southward.min() <= 0 <= southward.max()
    return {
        "highest_noon_elevation_deg": 90.0 if overhead else 90 - float(abs(southward).min()),
        "lowest_noon_elevation_deg": 90 - float(abs(southward).max()),
        "tilt_deg": abs(lean),
        "facing": "up" if abs(lean) < 0.005 else "south" if lean > 0 else "north",
    }


def row_spacing(width: Value, elevation: Value, *, tilt: Value | None = None) -> Answer:
    """Calculate the least distance between rows on level ground at which no row shades the next.

    Args:
        width: The width of a row, in m.
        elevation: The elevation of the lowest sun that must not be shaded, seen along the rows, in rad.
        tilt: The rows' fixed tilt toward that sun, in rad. By default they face it, which is the worst case.

    Returns:
        `pitch_m` from axis to axis, the `gap_m` between rows, and the `ground_coverage_ratio`.

    Raises:
        InputError: If a value is out of range.

    Example:
        >>> from trackersim import sizing
        >>> round(sizing.row_spacing("2 m", "30 deg")["pitch_m"], 3)
        4.0
    """
    across = _inputs.length(width, "width")
    sun = _inputs.angle(elevation, "elevation", 0.1, 90)
    slope = math.pi / 2 - sun if tilt is None else _inputs.angle(tilt, "tilt", 0, 90)
    pitch = across * math.sin(sun + slope) / math.sin(sun)
    if pitch < 1e-9 * across:
        raise InputError("Upright rows cast no shadow under an overhead sun. Give the lowest elevation that matters.")
    return {"pitch_m": pitch, "gap_m": pitch - across * math.cos(slope), "ground_coverage_ratio": across / pitch}
