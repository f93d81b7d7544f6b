"""The air-piston and buoyancy trackers against the gas law and Archimedes."""

import numpy as np
import pytest

from support import simulator
from trackersim import build
from trackersim._assembly import assembly_faults
from trackersim._fmi import open_fmu, run

G, AIR, ATMOSPHERE = 9.80665, 293.15, 101325
WEST_SUN = {"sunEast": -0.5, "sunUp": np.sqrt(0.75), "dni": 300.0, "dhi": 0.0, "airTemperature": AIR}
DARK = {"dni": 0.0, "dhi": 0.0, "airTemperature": AIR}
SMOOTH = {"frictionTorque": 0.0, "bearingCoefficient": 0.0, "rackDamperSealDrag": 0.0}
# On an upright axis the weight gives no torque.
UPRIGHT = SMOOTH | {"vesselDiameter": 0.08, "axisTilt": np.pi / 2}
LEVEL = SMOOTH | {"vesselDiameter": 0.08, "counterweightMassBuilt": 0.0, "topWeightMassBuilt": 0.0}
SEALLESS = {"sealDrag": 0.0, "sealFriction": 0.0}
VOLUME = np.pi / 4 * 0.08**2 * 1.72
SWEPT = np.pi / 4 * 0.125**2 * 0.024  # in a radian


def settle(model, weather, design, *names, seconds=2e5):
    motion = run(open_fmu(build(model)), np.array([0, seconds]), weather, design, ["angle", *names], tolerance=1e-8)
    return [motion.signals[name][-1] for name in ["angle", *names]]


def test_unequal_charges_move_the_rest_angle():
    (angle,) = settle("air-piston", DARK, UPRIGHT | SEALLESS | {"chargeMismatch": 0.01})
    each = VOLUME + SWEPT * 0.55 * np.pi / 2
    assert (each + SWEPT * angle) / (each - SWEPT * angle) == pytest.approx(1.01)


def test_lost_air_lowers_the_pressure_in_proportion():
    assert settle("air-piston", DARK, {"gasLoss": 0.25}, "vesselPressure")[1] == pytest.approx(6e5)


def test_the_seals_hold_the_pistons_short_by_their_friction():
    _, east, west = settle("air-piston", DARK, UPRIGHT | {"chargeMismatch": 0.02}, "eastRam.p", "westRam.p")
    area = np.pi / 4 * 0.125**2
    friction = 2 * 2 * np.pi * 0.125 + 0.002 * area * (east + west - 2 * ATMOSPHERE)
    assert (east - west) * area == pytest.approx(friction, rel=0.01)


def test_a_vessel_warms_with_the_time_constant_of_its_wall():
    still = {"shelter": 0.0, "emissivity": 0.0, "windExposure": 0.0}
    _, warm = settle("air-piston", DARK | {"dhi": 200.0}, still, "eastRam.T", seconds=400)
    capacity = 2700 * 900 * 0.001 * np.pi * 0.08 * 1.8 + 2.5 * 8e5 * (VOLUME + SWEPT * 0.55 * np.pi / 2) / AIR
    loss = 5.738 * np.pi * 0.08 * 1.72
    assert warm - AIR == pytest.approx(0.95 * 100 * 0.08 * 1.72 / loss * (1 - np.exp(-400 * loss / capacity)), rel=0.01)


def test_the_lift_is_what_turns_the_pulley():
    names = ["eastFloat.flange.tau", "westFloat.flange.tau", "lift"]
    _, *torques, lift = settle("buoyancy", WEST_SUN, LEVEL | {"frictionTorque": 100.0}, *names)
    assert lift == pytest.approx(-sum(torques) / 0.55)
    assert lift > 1


def test_a_float_that_rises_swells_by_boyles_law():
    stuck = LEVEL | {"frictionTorque": 100.0, "startPosition": 0.5}
    angle, chamber, pressure = settle("buoyancy", DARK, stuck, "eastFloat.chamber", "eastFloat.p")
    filled = pressure + 1050 * G * 0.55 * angle
    assert pressure * (VOLUME + chamber) == pytest.approx(filled * 1.25 * VOLUME)
    assert chamber > 0.26 * VOLUME


@pytest.mark.parametrize(
    ("model", "design"), [("air-piston", SEALLESS), ("air-piston", SEALLESS | {"massOffset": -0.1}), ("buoyancy", {})]
)
def test_the_counterweight_or_top_weight_leaves_the_pull_that_is_asked_for(model, design):
    """A mismatch of 0.1 % pushes as 0.29 K does."""
    (angle,) = settle(model, DARK, SMOOTH | design | {"centring": 10.0, "chargeMismatch": 0.001})
    air_in_chamber = 1.25 if model == "buoyancy" else 1 + SWEPT * 0.55 * np.pi / 2 / VOLUME
    assert angle == pytest.approx(0.001 * AIR * air_in_chamber / 10, rel=0.02)


def test_a_heavier_vessel_turns_with_the_panel():
    read = ["movingMass", "shades.mass", "panel.totalInertia", "shades.inertia", "shades.middle"]
    thin, thick = (
        run(open_fmu(build("buoyancy")), np.arange(2.0), {}, LEVEL | {"vesselWall": wall}, read=read).parameters
        for wall in (0.001, 0.002)
    )
    mass, arms, inertia, arms_inertia, _ = (thick[name] - thin[name] for name in read)
    assert mass - arms == pytest.approx(2 * 2700 * 0.001 * np.pi * 0.08 * 1.8)
    assert inertia - arms_inertia == pytest.approx(
        (mass - arms) * ((1.13 / 2 + 0.25) ** 2 + thin["shades.middle"] ** 2)
    )


def test_the_cords_load_the_bearings_and_rub_in_their_sheaves():
    """Each sinker weighs 1.2 full bellows in the bath, and each bellows is half full."""
    design = {"axisTilt": 0.5, "axisHeight": 1.5, "frictionTorque": 100.0}
    names = ["structure.otherLoad", "structure.friction", "panel.loadFriction", "movingMass"]
    _, load, bearings, friction, mass = settle("buoyancy", DARK, design, *names, seconds=1.0)
    pull = 2 * (1.2 - 0.5) * 1050 * G * 0.5 * np.pi / 4 * 0.15**2 * 1.72
    assert load - mass * G * np.sin(0.5) == pytest.approx(pull, rel=1e-3)
    assert friction - bearings == pytest.approx(0.002 * 2 * np.sin(0.25) * pull * 0.55, rel=1e-3)


def test_a_top_weight_lies_where_the_equations_have_it():
    day, design = simulator("air-piston", "eastwood-day"), {"counterweightMassBuilt": 0.0, "topWeightMassBuilt": 5.0}
    assembly = day.assembly(design)
    weights = [each for each in assembly.components if each.part.name.startswith("topWeight.")]
    assert sum(each.part.mass * each.position[2] for each in weights) == pytest.approx(5 * 0.2)
    assert assembly_faults(assembly) == []


@pytest.mark.parametrize(
    ("model", "paper"), [("air-piston", {"sealDrag": 200.0, "sealFriction": 0.03}), ("buoyancy", {"bathDensity": 1.2})]
)
def test_it_tracks_as_designed_and_not_as_the_paper_sketches_it(model, paper):
    fortnight = simulator(model, "miami", "04-01", 14)
    ours, theirs = (fortnight.run(design).summary["gain_vs_horizontal"] for design in ({}, paper))
    assert ours > 0.08
    assert theirs < 0.02


@pytest.mark.parametrize(
    ("model", "design", "words"),
    [
        ("air-piston", {"chargePressure": 12e5, "vesselWall": 0.002}, "10 bar"),
        ("air-piston", {"chargePressure": 0.9e5}, "inside out"),
        ("air-piston", {"pinionRadius": 0.12}, "1.5 bores"),
        ("air-piston", {"vesselWall": 0.00055}, "hoop stress"),
        ("air-piston", {"pinionRadius": 0.003, "bore": 0.3}, "bends the teeth"),
        ("air-piston", {"shadeSetback": 0.03}, "reach into the modules"),
        ("buoyancy", {"floatShare": 0.05}, "full or flat"),
        ("buoyancy", {"vesselWall": 0.0005}, "150 walls"),
        ("buoyancy", {"pulleyRadius": 1.1}, "pulley would strike"),
    ],
)
def test_a_part_beyond_its_limit_is_named(model, design, words):
    assert any(words in warning for warning in simulator(model, "miami", "06-01", 1).run(design).warnings)


def test_a_frozen_bath_gets_a_warning():
    motion = run(open_fmu(build("buoyancy")), np.arange(2.0), DARK | {"airTemperature": 245.0})
    assert any("freezes" in warning for warning in motion.warnings)
