"""What the bimetal tracker's parts weigh, what the wind does to them, and where they give out."""

import numpy as np
import pytest

from models.steady import DARK, LOCKED, G, at_start, gain, hold, sheet, warned
from support import simulator
from trackersim._validation.eastwood_by_hand import timoshenko

STRIP, RIGIDITY = 0.15 * 0.0012 * 10500, 1.9413 * 3 * 1.5**3  # the default strip's mass and EI


def test_a_held_counterweight_does_not_forgive_a_thin_strip():
    nominal = sheet("bimetal", {}).values["counterweightMass"]
    resized, held = (
        gain("bimetal", {"stripThickness": 0.0023} | more) for more in ({}, {"counterweightMass": nominal})
    )
    assert resized == pytest.approx(gain("bimetal", {}), abs=0.7)
    assert 3 < resized - held < 10


@pytest.mark.parametrize("side", [1, -1])
def test_a_millimetre_of_imbalance_takes_most_of_the_gain(side):
    none, one, five = (gain("bimetal", {"sideOffset": side * offset}) for offset in (0, 0.001, 0.005))
    assert one < none / 2
    assert -25 < five < -10


def test_weight_costs_friction():
    assert 0.5 < gain("bimetal", {"bearingCoefficient": 0}) - gain("bimetal", {}) < 3
    assert gain("bimetal", {"panelMass": 500}) < -5
    heavy = {"stripLength": 2, "stripWidth": 0.4, "stripThickness": 0.0074, "blockMass": 15, "shadeSetback": 0.5}
    assert sheet("bimetal", heavy).values["movingMass"] > 2 * (31 + 15) + 8
    assert 0.3 < gain("bimetal", heavy | {"bearingCoefficient": 0}) - gain("bimetal", heavy) < 4


def test_shades_on_the_panels_edge_cost_more_than_tracking_gains():
    tall, low, apart = (
        gain("bimetal", {"shadeRise": rise, "shadeSetback": gap, "windExposure": 0})
        for rise, gap in ((0.15, 0), (0.075, 0), (0.15, 0.1))
    )
    assert tall + 3 < low < apart < gain("bimetal", {"windExposure": 0}) - 1
    assert tall < -4


def test_strips_and_blocks_add_mass_inertia_and_moment():
    names = "panel.totalMass", "panel.totalInertia", "panel.topHeaviness", "shades.mass", "shades.inertia"
    # The module lies on its rails with its face 0.07 m up, so the strips' middle is 0.1 m up.
    design = {"counterweightMassBuilt": 0, "shadeRiseGiven": 0.105, "massOffset": 0.054}
    mass, inertia, moment, shades, shades_inertia = at_start("bimetal", design, *names)
    shaft, shades_moment = at_start("bimetal", design, "structure.turningMass", "shades.moment")
    rails = 2 * 0.35 * 7850 * (0.02**2 - 0.017**2) * 0.35**2 / 12
    strips = 2 * (STRIP + 4) * (0.425**2 + 0.1**2)
    assert mass == pytest.approx(8 + 2 * (STRIP + 4) + shades + shaft)
    assert inertia - shades_inertia == pytest.approx(2 + 8 * 0.0525**2 + rails + strips, rel=3e-3)
    assert moment == pytest.approx(8 * 0.054 + 2 * (STRIP + 4) * 0.1 + shades_moment)


def test_the_counterweight_leaves_the_same_balance_wherever_the_weights_stand():
    moved = {"shadeRiseGiven": 0.175, "massOffset": 0.03, "balancedOffset": 0.03}
    assert at_start("bimetal", moved, "panel.topHeaviness") == pytest.approx(
        at_start("bimetal", {}, "panel.topHeaviness")
    )


@pytest.mark.parametrize("tilt", [0, 50])
def test_a_strips_torque_is_its_displaced_weight_across_the_axis(tilt):
    design = {"startPosition": 0, "axisTilt": np.radians(tilt)}
    (torque,) = at_start("bimetal", design, "eastStrip.flange.tau", airTemperature=313.15)
    shift = 20 * timoshenko(0.0012, 0.0012) * (4 / 8 + STRIP / 12)
    assert -torque == pytest.approx(G * np.cos(np.radians(tilt)) * shift, rel=1e-5)


def test_a_square_bar_sags_on_edge_too_which_rights_the_frame():
    bar = {"stripWidth": 0.01, "stripThickness": 0.01, "startPosition": 0.75}
    torque, shift, droop = at_start(
        "bimetal", bar, "eastStrip.flange.tau", "eastStrip.shift", "shades.droop", airTemperature=293.15
    )
    across, on_edge = 1.9413 / 5 * 6.25**3, 140e9 * 0.01**4 / 12
    hung = (4 + 0.525) * droop * np.sin(np.pi / 4)
    assert -torque == pytest.approx(G * np.cos(np.pi / 4) * (shift * (1 - across / on_edge) - hung), rel=1e-3)


def test_wind_bows_the_downwind_strip_and_carries_its_block_along():
    design, wind = {"startPosition": 0, "axisHeight": 10} | LOCKED, {"windEast": -10.0, "airTemperature": 293.15}
    names = "eastStrip.deflection", "westStrip.deflection", "westStrip.flange.tau"
    east, west, torque = hold("bimetal", wind | DARK, design, names, seconds=1)
    load = 1.2 * 0.5 * 101325 / (287.05 * 293.15) * 10**2 * 0.15
    assert (east, west) == pytest.approx((0, -5 * load / (384 * RIGIDITY)), rel=1e-3, abs=1e-9)
    assert -torque == pytest.approx(G * (4 + 0.64 * STRIP) * -west, rel=1e-3)


def test_the_strips_survival_wind_is_where_a_run_finds_them_yielding():
    """With the frame on its side, 20 K cold, and the mean wind across it that has the design gust's pressure."""
    design = {"axisHeight": 10, "gustResponse": 1, "stormTemperature": 273.15, "maxAngle": np.pi / 2} | LOCKED
    (wind,) = (part.wind for part in sheet("bimetal", design).strengths if part.part == "strips")
    air = {"airTemperature": 273.15} | DARK
    (by_weight,) = at_start("bimetal", design, "westStrip.yieldRatio", **air)
    (by_cold,) = at_start("bimetal", design | {"startPosition": 0}, "westStrip.yieldRatio", **air)
    (by_wind,) = at_start("bimetal", design | {"startPosition": 0}, "westStrip.yieldRatio", windEast=-wind, **air)
    assert 0.9 < by_weight + by_wind - by_cold <= 1  # the figure adds the worst fibre of each load


def test_a_gale_is_not_survived():
    result = simulator("bimetal", "miami", "04-10", 1).run(
        {"windExposure": 3, "stripThickness": 0.0018, "postDiameter": 0.1}
    )
    assert result.weakest_part == "strips"
    assert result.summary["survival_wind_m_s"] < 10


def test_the_night_return_is_in_the_parts_list_and_in_the_wind():
    without, fitted = (sheet("bimetal", {"nightReturn": value}) for value in (False, True))
    bought = [sum(part.quantity for part in each.parts if part.item == "bimetal") for each in (without, fitted)]
    assert bought == pytest.approx([2 * STRIP, 2 * STRIP + 1.2 * 0.3 * 0.004 * 10500])
    assert {part.part for part in fitted.strengths} - {part.part for part in without.strengths} == {
        "night return strip"
    }


@pytest.mark.parametrize(
    ("design", "words"),
    [
        ({"shadeSetback": 0.05}, "its block meets the panel"),
        ({"blockMass": 12, "maxAngle": 0.2}, "twist it off its edge"),
        ({"emissivity": 0, "windExposure": 0, "reflectorGain": 1} | LOCKED, "softens the bond"),
        ({"reflectorGain": 1.5}, "no fixed mirror"),
        ({"balancedOffset": -0.1}, "hangs lower than balance asks for"),
        ({"nightReturn": True, "returnTemperature": 320, "returnRadius": 0.001}, "harder than its drum"),
        ({"nightReturn": True, "returnTemperature": 350, "steelYield": 6e7}, "night-return strip yields"),
        ({"nightReturn": True, "returnLength": 5, "returnThickness": 0.001}, "third of its length"),
    ],
)
def test_each_limit_is_named(design, words):
    assert words in warned("bimetal", design)
