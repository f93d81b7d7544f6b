"""The mount that a person turns."""

import numpy as np
import pytest

from models.steady import G, hold, sheet
from support import assembly


def angle_at(hour, **design):
    clock = np.radians(15 * (hour - 12))
    inputs = {"clockCos": np.cos(clock), "clockSin": np.sin(clock)}
    return np.degrees(
        hold("hand-turned", inputs, {"maxAngle": np.radians(45), "massOffset": 0} | design, ["angle"], 60)[0]
    )


def test_it_stands_at_the_hole_that_is_nearest_to_the_sun_and_goes_back_in_the_evening():
    hours = [3, 10.3, 10.7, 13.3, 13.7, 19.5, 20.5]
    assert [angle_at(hour, dailyMoves=3) for hour in hours] == pytest.approx([-45, -45, 0, 0, 45, 45, -45], abs=0.1)
    assert [angle_at(hour, moveDelay=3600) for hour in (12.8, 13.2)] == pytest.approx([-45, 45], abs=0.1)


def test_the_labour_is_a_cost_and_there_is_no_damper():
    parts = sheet("hand-turned", {"dailyMoves": 3, "moveLabour": "2 min"}).parts
    assert {part.item: part.quantity for part in parts}["labour"] == pytest.approx(365 * 3 * 2 / 60)
    assert "damper" not in {part.item for part in parts}


def test_a_person_must_be_able_to_hold_it():
    design = {"axisHeight": 10, "siteAltitude": 0, "axisTilt": 0}
    (plate,) = (each for each in assembly("hand-turned", design).components if each.part.name == "indexPlatePart")
    weight = G * (21 * 0.04 + plate.part.mass * plate.position[2])
    torque = weight + 0.85 * 1.225 / 2 * 10**2 * 0.263 * 1.13**2 * 1.72
    for handle, arm in ((0.9, 0.9), (0, 0.565)):
        force = sheet("hand-turned", design | {"handleArm": handle}).values["handForce"]
        assert force == pytest.approx(torque / arm, rel=1e-3)
    large = sheet("hand-turned", {"modulesAcross": 4, "modulesAlong": 3, "axisHeight": 4})
    assert any("hold the unpinned rack" in text for text, value in large.cautions.items() if value > 1)


def test_the_pin_carries_the_rated_torque_in_shear():
    values = sheet("hand-turned", {"stopTorque": 8000}).values
    stress = 8000 / values["holeRadius"] / (np.pi / 4 * values["pinDiameter"] ** 2)
    assert 75e6 < stress <= 90e6
