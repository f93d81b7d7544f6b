"""The bimetal beam and the panel body, each alone against a closed form."""

import numpy as np
import pytest
from scipy.optimize import brentq

from trackersim import build
from trackersim._fmi import open_fmu, run

G = 9.80665


def settled_beam(inputs, parameters):
    motion = run(open_fmu(build("bimetal-beam")), np.array([0, 2e4]), inputs, parameters, tolerance=1e-8)
    return {name: values[-1] for name, values in motion.signals.items()}


@pytest.mark.parametrize(("on_west", "sign"), [(False, 1), (True, -1)])
def test_a_warm_strip_bows_as_timoshenko_says_and_its_weight_turns_the_axis(on_west, sign):
    strip = settled_beam({"dni": 0, "dhi": 0, "airTemperature": 323.15}, {"onWest": on_west})
    ratio = 70 / 210  # of the moduli, for layers of one thickness
    curvature = 24 * (24e-6 - 11e-6) * 30 / (0.0024 * (14 + ratio + 1 / ratio))
    mass = 0.15 * 0.0012 * (2700 + 7800)
    assert strip["deflection"] == pytest.approx(curvature / 8)
    assert strip["torque"] == pytest.approx(sign * G * curvature * (4 / 8 + mass / 12), rel=1e-3)


@pytest.mark.parametrize(("on_west", "beam"), [(False, 0), (True, 800 * 0.5)])
def test_only_the_strip_away_from_the_sun_takes_its_beam(on_west, beam):
    """The sun is 30 deg east of the normal, as the inputs' start values have it."""
    strip = settled_beam({"dni": 800, "dhi": 100, "airTemperature": 290}, {"onWest": on_west})

    def balance(t):
        return 0.96 * (beam + 50) - 2 * (5.7 * (t - 290) + 0.495 * 5.670374e-8 * (t**4 - 290**4))

    assert strip["temperature"] == pytest.approx(brentq(balance, 290, 400), abs=0.2)


def test_wind_cools_a_strip():
    calm, windy = (settled_beam({"windEast": speed}, {"onWest": True})["temperature"] for speed in (0, 8))
    assert windy < calm - 5


def test_a_steady_torque_spins_the_body_up_to_the_speed_that_its_damper_allows():
    time = np.linspace(0, 2, 21)
    design = {"inertia": 4, "damping": 10, "frictionTorque": 0, "bearingCoefficient": 0}
    design |= {"stopTorque": 0, "shaftDiameter": 0.003}  # which would add their inertia
    rails, rail_height, module_height = 2 * 7850 * (0.03**2 - 0.026**2), 0.0165, 0.049  # two rails of 1 m
    trim = (20 * module_height + rails * rail_height) / 0.2
    design["inertia"] -= rails / 12 + 20 * module_height**2 + trim * 0.2**2
    signals = run(open_fmu(build("panel-body")), time, {"torque": 3.0}, design, tolerance=1e-8).signals
    assert signals["speed"] == pytest.approx(0.3 * (1 - np.exp(-time / 0.4)), abs=1e-5)
    assert signals["angle"] == pytest.approx(0.3 * (time - 0.4 * (1 - np.exp(-time / 0.4))), abs=1e-5)


def test_a_counterweight_holds_the_body_against_torque_and_wind():
    design = {"counterweightMass": 50, "frictionTorque": 0, "bearingCoefficient": 0}
    signals = run(
        open_fmu(build("panel-body")), np.array([0, 600.0]), {"torque": 30.0, "windEast": 8.0}, design
    ).signals
    wind = signals["windTorque"][-1]
    assert abs(wind) > 1
    assert 50 * G * 0.2 * np.sin(signals["angle"][-1]) == pytest.approx(30 + wind, rel=1e-3)
