"""The wind alarm, the way to stow, and the light sensor."""

import dataclasses

import numpy as np
import pytest

from models.powered import clear, sheet, strength
from support import simulator
from trackersim import build, read_weather
from trackersim._fmi import open_fmu
from trackersim._simulation import Simulator
from trackersim._weather import sample

MODEL = "tilted-gearmotor"


def test_hourly_and_gusty_wind_give_the_same_yield():
    weather = read_weather("miami", gusts={"start": "03-10 00:00", "duration": "120 h"})
    hourly, gusty = (
        simulator(MODEL, "miami", "03-10", 5),
        Simulator(open_fmu(build(MODEL)), sample(weather, "03-10", 5)),
    )
    gains = np.array(
        [
            [each.run({"stowOnGusts": on}).summary["gain_vs_fixed_tilt"] for each in (hourly, gusty)]
            for on in (False, True)
        ]
    )
    assert gains[:, 0] == pytest.approx(gains[:, 1], abs=0.02)
    assert gains[0, 0] > gains[1, 0] + 0.04


@pytest.mark.parametrize(("wind", "stowed"), [(6.5, False), (6.9, True)])
def test_an_alarm_on_gusts_trips_at_the_gust_factor(wind, stowed):
    angle = clear(MODEL, wind=wind).run({"stowOnGusts": True}).timeseries["angle_deg"]
    assert (angle.at_time("10:00").item() > 29) == stowed


@pytest.mark.parametrize(
    ("model", "design", "angle"),
    [(MODEL, {}, -30), (MODEL, {"minAngle": "-20 deg"}, -20), ("linear-actuator", {}, -25.9)],
)
def test_it_stows_to_the_nearer_side_without_passing_level(model, design, angle):
    result = clear(model, wind=15).run(design | {"stowNearerSide": True, "deadBand": "0.1 deg"})
    assert result.timeseries["angle_deg"].between_time("09:20", "15:00").to_numpy() == pytest.approx(angle, abs=0.2)
    assert result.timeseries["angle_deg"].between_time("07:00", "15:00").max() < angle + 0.5


@pytest.mark.parametrize(
    ("design", "trip", "lag", "way"),
    [({}, 15, 300, 90), ({"stowOnGusts": True}, 10, 0, 90), ({"stowNearerSide": True}, 15, 300, 30)],
)
def test_the_storm_grows_while_it_stows(design, trip, lag, way):
    seconds = np.radians(way) / (188.5 / 20000)
    found = sheet(MODEL, gearRatio=20000, **design)
    assert found.values["stowedByGust"] == pytest.approx(trip + 0.01 * (lag + 2 * seconds))


def test_a_slow_drive_is_caught_at_the_worst_angle():
    quick, slow = (strength(sheet("trough", actuatorSpeed=speed), "actuator gear") for speed in (0.004, 0.0005))
    assert quick.wind > 1.5 * quick.unpowered_wind
    assert slow.wind == slow.unpowered_wind == pytest.approx(quick.unpowered_wind, rel=1e-3)  # its motor is lighter


def test_a_drive_that_the_wind_stalls_never_stows():
    """The barrel is strong, so only the lack of force counts."""
    weak, strong = (sheet("hydraulic", supplyPressure=bars * 1e5, ratedPressure=160e5) for bars in (8, 80))
    assert (weak.values["stowedByGust"], strong.values["stowedByGust"] < 25) == (1000, True)
    assert weak.survival_wind == min(each.unpowered_wind for each in weak.strengths) < strong.survival_wind


def test_stowing_level_is_not_free():
    gusts = {"start": "03-20 01:00", "duration": "10 min"}
    weather = read_weather("clear-sky", latitude=30, longitude=0, gusts=gusts)
    storm = sample(weather.with_wind(25, 270, start="03-20 00:10", duration="3 h"), "03-20", 0.1)
    night = Simulator(open_fmu(build("linear-actuator")), storm)
    level, tilted = (night.run({"stowAngle": angle}).summary["peak_drive_force_n"] for angle in (0, "25 deg"))
    assert level > tilted / 2
    assert sheet("pneumatic", stowAngle=0).diverges
    assert not sheet("pneumatic").diverges


def test_the_trough_stows_where_its_moment_is_least():
    windy = clear("trough", wind=18)
    default, former = (windy.run(design) for design in ({}, {"stowAngle": "30 deg"}))
    torques = [abs(each.timeseries["wind_torque_nm"].at_time("12:00").item()) for each in (default, former)]
    assert torques[0] < torques[1] / 2
    assert not default.warnings


def sensed(dni, dhi, **design):
    """The angles at 15:00 on a level axis, with the beam and the sky as given from 12:00 on."""
    day = clear(MODEL).conditions
    later = np.asarray(day.index.hour >= 12) & (day.signals["sunUp"] > 0)
    light = {"dni": dni, "dhi": dhi, "ghi": dhi + dni * day.signals["sunUp"]}
    signals = day.signals | {name: np.where(later, value, day.signals[name]) for name, value in light.items()}
    cloudy = Simulator(open_fmu(build(MODEL)), dataclasses.replace(day, signals=signals))
    design = {"lightSensor": True, "axisTilt": 0, "deadBand": "0.05 deg", "sensorMismatch": 0} | design
    row = cloudy.run(design).timeseries.at_time("15:00")
    place = day.index.get_loc(row.index[0])
    return row["angle_deg"].item(), -day.signals["sunEast"][place], day.signals["sunUp"][place]


@pytest.mark.parametrize(("dni", "dhi", "mismatch"), [(900, 0, 0), (100, 300, 0), (100, 300, 0.1), (0, 300, 0.1)])
def test_the_sensor_rests_where_two_cells_read_alike(dni, dhi, mismatch):
    angle, west, up = sensed(dni, dhi, sensorMismatch=mismatch)
    tilts = np.radians([angle - 45, angle + 45])
    beam = dni * (west * np.sin(tilts) + up * np.cos(tilts))
    east_cell, west_cell = beam + dhi * (1 + np.cos(tilts)) / 2 + 0.2 * (dhi + dni * up) * (1 - np.cos(tilts)) / 2
    assert (1 + mismatch / 2) * west_cell == pytest.approx((1 - mismatch / 2) * east_cell, rel=0.005)


def test_clouds_mislead_the_sensor_and_not_the_clock():
    by_clock, west, up = sensed(100, 300, lightSensor=False)
    assert by_clock == pytest.approx(np.degrees(np.arctan2(west, up)), abs=0.2)
    assert sensed(100, 300)[0] < by_clock - 20
    assert abs(sensed(30, 20)[0]) < 5 < sensed(30, 20, sensorThreshold=10)[0]
