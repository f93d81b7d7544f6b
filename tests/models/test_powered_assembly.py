"""Powered trackers can be built away from their defaults, and the parts that this takes have their real limits."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial import ConvexHull

from models.powered import sheet, strength
from support import assembly
from trackersim._assembly import assembly_faults, assembly_notes

# The gust at 10 m meets the panel whole, with one coefficient at every tilt.
PLAIN = {"axisHeight": 10, "gustResponse": 1, "massOffset": 0}
PLAIN |= {f"designMoment{tilt}": 0.3 for tilt in (0, 7, 15, 22, 30, 37, 45)}


def component(built, name):
    return next(each for each in built.components if each.part.name == name)


@pytest.mark.parametrize(
    ("model", "design"),
    [
        ("linear-actuator", {"axisTilt": "55 deg", "axisHeight": 2}),
        ("linear-actuator", {"frameArm": 0.27, "mountAngle": "-20 deg"}),
        ("linear-actuator", {"rowCount": 3, "lightSensor": True}),
        ("linear-actuator", {"modulesAlong": 3, "axisTilt": "20 deg", "axisHeight": 2}),
        ("trough", {"axisAzimuth": "180 deg", "lightSensor": True}),
        ("trough", {"lean": "-30 deg", "rowCount": 2}),
        ("trough", {"panelWidth": 5, "focalLength": 1.49, "axisHeight": 3.5}),
        ("pneumatic", {"axisTilt": "40 deg"}),
        ("tilted-gearmotor", {"rowCount": 2, "maxAngle": "75 deg"}),
        ("belt-array", {"rowCount": 1}),
        ("belt-array", {"panelPulleyRadius": 0.04, "motorPulleyRadius": 0.05}),
        ("hand-turned", {"maxAngle": "60 deg", "axisTilt": "50 deg", "axisHeight": 1.5}),
        ("reflector", {"modulesAcross": 4, "mirrorAngle": "45 deg"}),
    ],
)
def test_it_can_be_built(model, design):
    built = assembly(model, design)
    assert (assembly_notes(built), assembly_faults(built)) == ([], [])


@pytest.mark.parametrize(
    ("shift", "words"),
    [((0, 0.3, 0), "Nothing holds the moving pin of the tie rod"), ((0.01, 0, 0), "The pins of the tie rod")],
)
def test_a_tie_rod_that_misses_the_next_rows_lever_is_caught(shift, words):
    built = assembly("linear-actuator", {"rowCount": 3})
    rods = component(built, "rowTies.rodsPart")
    moved = replace(rods, moving_pin=rods.moving_pin + shift)
    planted = replace(built, components=tuple(moved if each is rods else each for each in built.components))
    assert any(words in fault for fault in assembly_faults(planted))


def test_the_first_tie_rod_buckles_under_the_other_rows_and_bends_its_shaft():
    design = PLAIN | {"rowCount": 3}
    found, built = sheet("tilted-gearmotor", **design), assembly("tilted-gearmotor", design)
    lever = 1.219 / 3 * np.cos(np.radians(60))

    def torque(part):
        """Of the second and the third row. Their weight counts too, and the rods make them hang below the axis."""
        each = strength(found, part)
        return 2 * 0.3 * 1.225 / 2 * each.unpowered_wind**2 * 1.829 * 1.219**2 + weight

    weight = 2 / 3 * 9.80665 * np.cos(np.radians(21.1)) * (2 * 1.219 / 0.35 * 3 * 1.219 / 3)
    euler = np.pi**2 * 210e9 * np.pi / 64 * (0.042**4 - 0.036**4) / (1.219 / 0.35) ** 2
    assert torque("tie rod") / lever == pytest.approx(euler, rel=0.02)
    bearings = component(built, "structure.heads.bearingsPart")
    overhang = component(built, "rowTies.rodsPart").position[1] - bearings.position[1] - bearings.spacing[1] / 2
    capacity = 165e6 * np.pi / 32 * (0.0508**4 - 0.0448**4) / 0.0508
    assert torque("tied shaft") * np.hypot(overhang / lever, 0.75**0.5) == pytest.approx(capacity, rel=0.05)


def test_the_belt_is_as_long_as_the_outline_of_its_pulleys():
    turn = np.linspace(0, 2 * np.pi, 720)
    rim = np.column_stack([np.cos(turn), np.sin(turn)])
    motor = component(assembly("belt-array"), "beltFrame.motorPulleyPart").position[0]
    pulleys = [0.04 * rim + (motor, 0), *(0.2 * rim + (2.438 * row, 0) for row in range(4))]
    outline = ConvexHull(np.vstack(pulleys)).area
    assert sheet("belt-array").values["beltStock"] == pytest.approx(outline * 60 / 25, rel=1e-4)


def test_the_anemometer_is_set_for_its_own_height():
    design = {"axisHeight": 1.5, "windExposure": 0.8}
    assert sheet("linear-actuator", **design).values["anemometerSetting"] == pytest.approx(10 * 0.8 * 0.2 ** (1 / 7))


def test_a_rod_that_meets_the_shaft_is_warned_of():
    small = {"stroke": 0.15, "retractedLength": 0.3, "frameArm": 0.094, "pillarArm": 0.371}
    small |= {"pillarOffset": 0, "frameOffset": 0}
    for diameter, meets in ((0.048, False), (0.12, True)):
        design = small | {"shaftDiameter": diameter}
        cautions = sheet("linear-actuator", **design).cautions
        faults = assembly_faults(assembly("linear-actuator", design))
        assert any(value > 1 for text, value in cautions.items() if "meets the shaft" in text) == meets
        assert any("The shaft" in fault for fault in faults) == meets


def test_a_mirror_bends_the_end_of_the_shaft_more_than_it_bends_its_arms():
    """With arms as strong as the shaft, the winds differ by the root of the two lever arms."""
    found = sheet("reflector", mirrorAngle=0, mirrorArmSize=0.03, axisHeight=10)
    arms, end = strength(found, "mirror arms"), strength(found, "shaft end")
    weight = 9.80665 * (4 * 1.13 * 0.9 + 2 * 0.9 * 0.36 * 0.03**2 * 7850)
    spare_arms = 2 * 165e6 * (0.03**4 - 0.024**4) / (6 * 0.03) - weight * 0.45
    spare_end = 165e6 * np.pi / 32 * (0.06**4 - 0.054**4) / 0.06 - weight * 0.88
    assert (end.wind / arms.wind) ** 2 == pytest.approx(spare_end / 0.88 / (spare_arms / 0.45), rel=1e-3)
