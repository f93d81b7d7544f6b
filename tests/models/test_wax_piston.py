import numpy as np
import pytest

from trackersim import build
from trackersim._engine import open_fmu, run


def settle(weather):
    outputs = ["angle", "eastCylinder.T", "westCylinder.T"]
    motion = run(
        open_fmu(build("wax-piston")), np.array([0, 1e5]), weather, {"frictionTorque": 0, "massOffset": 0}, outputs
    )
    return [motion.signals[name][-1] for name in outputs]


def test_the_angle_is_half_the_difference_of_the_strokes():
    angle, *temperatures = settle({"sunEast": -0.6, "sunUp": 0.8, "dni": 900.0})
    progress = (np.array(temperatures) - 278.15) / 60
    east, west = 0.13 * 0.06 / 900 * progress**2 * (3 - 2 * progress) / (np.pi / 4 * 0.01**2)
    assert angle == pytest.approx((east - west) / 2 / 0.012, rel=1e-3)
    assert 25 < np.degrees(angle) < 36.9  # most of the way to the sun


def test_wax_that_is_all_molten_does_nothing():
    assert settle({"sunEast": -0.6, "sunUp": 0.8, "dni": 900.0, "airTemperature": 340.0})[0] == pytest.approx(
        0, abs=1e-6
    )
