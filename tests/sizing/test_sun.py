import math

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from pvlib import shading

from trackersim import InputError, sizing


@given(st.floats(-89, 89), st.integers(1, 365))
@example(-35, 180)
@example(10, 172)
@example(0, 81)
@example(80, 172)
@example(80, 355)
def test_textbook_sun_matches_the_sun_as_a_vector(latitude, day):
    answer = sizing.textbook_sun(latitude, day, tilt=0.5, step="1 deg")
    table = answer["table"]
    phi, delta = math.radians(latitude), math.radians(23.45 * math.sin(math.tau * (284 + day) / 365))
    omega, zenith, azimuth, north_south, east_west = (
        np.radians(table[f"{name}_deg"].to_numpy())
        for name in ("hour_angle", "zenith", "azimuth", "north_south_incidence", "east_west_incidence")
    )
    east = -np.cos(delta) * np.sin(omega)
    north = np.sin(delta) * np.cos(phi) - np.cos(delta) * np.sin(phi) * np.cos(omega)
    up = np.sin(delta) * np.sin(phi) + np.cos(delta) * np.cos(phi) * np.cos(omega)
    ours = [np.sin(zenith) * np.sin(azimuth), np.sin(zenith) * np.cos(azimuth), np.cos(zenith)]
    np.testing.assert_allclose(ours, [east, north, up], atol=2e-4)
    np.testing.assert_allclose(np.sin([north_south, east_west]), np.abs([north, east]), atol=2e-4)
    on_panel = up * math.cos(0.5) + north * math.sin(0.5) * (-1 if latitude >= 0 else 1)
    np.testing.assert_allclose(table["r_b"] * up, np.maximum(on_panel, 0), atol=2e-4)
    assert answer["day_length_h"] == pytest.approx(len(table) / 15, abs=1.01 / 15)


@pytest.mark.parametrize(("latitude", "hours"), [(90, 24), (-90, 0)])
def test_the_poles(latitude, hours):
    answer = sizing.textbook_sun(latitude, "06-21")
    assert (answer["day_length_h"], len(answer["table"].dropna())) == (hours, 3 * hours)


@pytest.mark.parametrize(
    ("latitude", "season", "highest", "tilt", "facing"),
    [
        (-35, {}, 78.45, 35, "north"),
        (10, {}, 90, 10, "south"),
        (0, {}, 90, 0, "up"),
        (10, {"first_day": "06-21", "last_day": "06-21"}, 76.55, 13.45, "north"),
        (-35, {"first_day": "09-21", "last_day": "03-22"}, 78.45, 23.27, "north"),
        (80, {}, 33.45, 73.2, "south"),
    ],
)
def test_fixed_tilt(latitude, season, highest, tilt, facing):
    answer = sizing.fixed_tilt(latitude, **season)
    assert (answer["highest_noon_elevation_deg"], answer["tilt_deg"]) == pytest.approx((highest, tilt), abs=0.15)
    assert answer["facing"] == facing


@given(st.integers(5, 80), st.none() | st.integers(5, 80))
def test_shade_begins_at_the_row_spacing(elevation, tilt):
    pitch = sizing.row_spacing(2, math.radians(elevation), tilt=tilt and math.radians(tilt))["pitch_m"]
    clear, shaded = (
        shading.shaded_fraction1d(90 - elevation, 270, 180, tilt or 90 - elevation, collector_width=2, pitch=spacing)
        for spacing in (pitch, 0.99 * pitch)
    )
    assert clear < 1e-9 < shaded


@pytest.mark.parametrize(("latitude", "longitude", "offset"), [(35, -111.6, None), (-34, 151.2, None), (-14, -172, 13)])
def test_trough_at_the_equinox(latitude, longitude, offset):
    """The sun keeps to one plane, so an east-west axis stands still at the latitude."""
    answer = sizing.trough_range(
        latitude, longitude, utc_offset=offset, first_day="03-20", last_day="03-20", min_elevation="30 deg"
    )
    north_south, east_west = answer["table"][["min_angle_deg", "max_angle_deg"]].to_numpy()
    hour_angle = math.acos(0.5 / math.cos(math.radians(latitude)))
    turn = math.degrees(math.atan(math.tan(hour_angle) / math.cos(math.radians(latitude))))
    assert north_south == pytest.approx([-turn, turn], abs=0.5)
    assert east_west == pytest.approx([latitude, latitude], abs=1)


def test_trough_season_runs_over_the_new_year_and_mornings_are_negative():
    answer = sizing.trough_range(-34, 18, first_day="12-15", last_day="01-05", start="08:30", end=11)
    assert answer["min_elevation_deg"] > 40
    assert answer["table"]["max_angle_deg"][0] < 0


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (sizing.trough_range, {"latitude": 19, "longitude": 99, "utc_offset": -6}, "west is negative"),
        (sizing.trough_range, {"latitude": 99, "longitude": 19}, "latitude = 99 must be"),
        (sizing.trough_range, {"latitude": 0, "longitude": 0, "start": 10, "end": 5}, "24-hour clock"),
        (sizing.trough_range, {"latitude": 0, "longitude": 0, "end": "24:30"}, "not a time of day"),
        (sizing.trough_range, {"latitude": 80, "longitude": 0, "last_day": 2}, "never above"),
        (sizing.fixed_tilt, {"latitude": 80, "last_day": 2}, "does not rise"),
        (sizing.textbook_sun, {"latitude": 0, "day": "21-06"}, "MM-DD"),
        (sizing.textbook_sun, {"latitude": 0, "day": 0}, "from 1 to 365"),
        (sizing.row_spacing, {"width": 1, "elevation": 0}, "from 0.1° to 90°"),
        (sizing.row_spacing, {"width": 1, "elevation": "90 deg", "tilt": "90 deg"}, "cast no shadow"),
    ],
)
def test_bad_input(function, arguments, message):
    with pytest.raises(InputError, match=message):
        function(**arguments)
