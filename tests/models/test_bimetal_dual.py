"""The bimetal tracker's second axis: against the first, against the weight's potential, and in the wind."""

import numpy as np
import pytest

from models.steady import DARK, LOCKED, SLIPPERY, G, at_start, gain, hold, sheet, sun_west_by, warned
from trackersim import build
from trackersim._fmi import open_fmu, run

LEVEL = SLIPPERY | {"startPosition": 0, "maxLean": 1.0}
TWINS = LEVEL | {"secondStripThickness": 0.0024, "balance": 1.1, "secondBalance": 1.1}


def test_twin_pairs_of_strips_answer_the_sun_alike():
    west, north = sun_west_by(30), {"sunEast": 0.0, "sunNorth": 0.5, "sunUp": np.sqrt(0.75)}
    first, second = (hold("bimetal-dual", sun, TWINS, ["angle", "secondAngle"], 1e5) for sun in (west, north))
    assert 15 < np.degrees(first[0]) < 30
    assert second == pytest.approx(first[::-1], abs=1e-4)


def test_the_normal_comes_near_a_sun_that_is_off_both_axes():
    sun = {"sunEast": -0.4, "sunNorth": -0.4, "sunUp": np.sqrt(0.68), "dni": 900.0}
    normal = hold("bimetal-dual", sun, TWINS, ["normalEast", "normalNorth", "normalUp"], 1e5)
    assert np.degrees(np.arccos(np.dot(normal, [-0.4, -0.4, np.sqrt(0.68)]))) < 15  # from 34 at the start


def test_a_weight_on_the_panel_hangs_plumb_on_a_tilted_axis():
    """Stiff strips and no counterweights leave the panel's own weight, below the axes, to one side and to one end."""
    tilt = 0.5
    design = LEVEL | {
        "counterweightMassBuilt": 0,
        "secondCounterweightMassBuilt": 0,
        "axisTilt": tilt,
        "panelMass": 1000,
    }
    design |= {"stripThickness": 0.02, "secondStripThickness": 0.02, "blockMass": 0, "secondBlockMass": 0}
    design |= {"massOffset": -0.1, "sideOffset": 0.03, "endOffset": 0.02}
    names = "angle", "secondAngle", "panel.totalMass", "secondAxis.mass", "shades.moment", "endShades.moment"
    roll, lean, turning, leaning, *shades = hold("bimetal-dual", DARK, design, names)
    outward, west = np.array([np.cos(roll), np.sin(roll), 0]), np.array([-np.sin(roll), np.cos(roll), 0])
    axial = np.array([0, 0, 1])
    normal, end = np.cos(lean) * outward + np.sin(lean) * axial, np.cos(lean) * axial - np.sin(lean) * outward
    moment = (sum(shades) - 100) * normal + 0.03 * turning * west + 0.02 * leaning * end
    torque = np.cross(moment, [np.cos(tilt), 0, np.sin(tilt)])
    assert (torque @ axial, torque @ west) == pytest.approx((0, 0), abs=0.05)
    assert min(abs(roll), abs(lean)) > 0.15


def test_the_second_pairs_shift_also_turns_the_first_axis():
    design = LEVEL | {"startPosition": 0.5, "endOffset": 0, "secondCounterweightMassBuilt": 0}
    names = "secondAxis.flange.tau", "angle", "secondAngle", "lowStrip.shift", "highStrip.shift"
    torque, roll, lean, low, high = hold("bimetal-dual", {"sunNorth": 0.5, "sunUp": 0.7}, design, names, 2e4)
    (heaviness,) = at_start("bimetal-dual", design, "secondAxis.topHeaviness")
    assert abs(torque) > 0.1
    assert torque == pytest.approx(G * ((low + high) * np.sin(lean) + heaviness * (1 - np.cos(lean))) * np.sin(roll))


def test_the_second_damper_sets_the_pace():
    design = LEVEL | {"endOffset": 0.01, "secondDamping": 1e5}
    time, names = np.array([0, 10.0]), ["secondAngle", "secondAxis.mass"]
    signals = run(open_fmu(build("bimetal-dual")), time, DARK, design, names, tolerance=1e-9).signals
    assert signals["secondAngle"][-1] == pytest.approx(10 * G * signals["secondAxis.mass"][0] * 0.01 / 1e5, rel=2e-3)


@pytest.mark.parametrize(("share", "moves"), [(0.95, False), (1.05, True)])
def test_the_second_axis_breaks_away_when_the_imbalance_passes_its_friction(share, moves):
    design = {"startPosition": 0, "frictionTorque": 0, "rackDamperSealDrag": 0, "endOffset": share * 0.02 * 0.017 / 2}
    assert (abs(hold("bimetal-dual", DARK, design, ["secondAngle"])[0]) > 1e-6) == moves


def test_wind_along_the_first_axis_loads_the_second_and_bows_a_strip():
    design = {"startPosition": 0, "axisTilt": np.radians(30), "axisHeight": 10, "panelLength": 0.9} | LOCKED
    names = "secondAxis.pivot.body.load", "highStrip.deflection", "highStrip.rigidity", "wind.area"
    calm, windy = (
        at_start("bimetal-dual", design, *names, windNorth=speed, airTemperature=288.15) for speed in (0, 10)
    )
    pressure = 0.6125 * 10**2
    bow = 5 * 1.2 * pressure * np.cos(np.radians(30)) * 0.15 / (384 * calm[2])
    assert windy[1] - calm[1] == pytest.approx(-bow, rel=1e-3)
    blocks = G * np.cos(np.radians(30)) * (4 + 0.64 * 0.15 * 0.0015 * 10500) * bow
    assert windy[0] - calm[0] == pytest.approx(-pressure * calm[3] * 0.9 * 0.12 + blocks, rel=1e-3)


def test_the_second_axis_breaks_where_a_hand_calculation_says():
    design = {"axisHeight": 10, "yokeDiameter": 0.03, "secondDamping": 1e9}
    found = {part.part: 0.85 * 0.6125 * part.wind**2 for part in sheet("bimetal-dual", design).strengths}
    yoke, stops, post = (found[name] for name in ("yoke", "second stops", "post in end wind"))
    mass, leg, area = at_start("bimetal-dual", design, "secondAxis.mass", "secondAxis.cradle.legStation", "wind.area")
    moment = (G * mass + yoke * area * 2.35) * leg / 2 + yoke * 0.36 * 0.6 * 0.263 / 2
    assert moment / (np.pi / 32 * 0.03**3 * (1 - (13 / 15) ** 4)) == pytest.approx(165e6, rel=2e-3)
    assert stops * 0.36 * 0.6 * 0.263 == pytest.approx(150, rel=0.01)
    level_force = post * (area * 2.35 * 0.5 + 1.2 * 0.3)
    assert 10 * level_force == pytest.approx(165e6 * np.pi / 32 * (0.06**4 - 0.056**4) / 0.06, rel=0.02)


def test_both_pairs_of_shades_hide_sky():
    sides, ends, both = at_start("bimetal-dual", {}, "shades.skyFactor", "endShades.skyFactor", "skyFactor")
    assert both == pytest.approx(sides * ends)


def test_the_second_axis_gains_on_a_level_first_one():
    assert gain("bimetal-dual", {}) > gain("bimetal-dual", {"maxLean": 0.01}) + 2


@pytest.mark.parametrize(
    ("design", "words"),
    [
        ({"stripLength": 1.2, "secondStripLength": 1.2}, "cross at the corners"),
        ({"shadeSetback": 0.04}, "second pair bows"),
    ],
)
def test_each_limit_is_named(design, words):
    assert words in warned("bimetal-dual", design)
