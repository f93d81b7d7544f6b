"""What a powered drive weighs, rubs and survives, against closed forms and against `sizing`."""

import numpy as np
import pytest

from models.powered import LOSSLESS, G, clear, motion_energy, sheet, strength
from support import physical_parts
from trackersim import sizing
from trackersim._validation.rig import hold

ARMS = (0.75, 0.5, 0.075, 0.05)
# Three pitches each way, two runs to the motor, and the arcs on both end pulleys.
# A shaft of 1 m puts the motor 1.22 m out.
BELT = 6 * 2.438 + 2 * np.sqrt(1.22**2 - 0.16**2) + 0.24 * np.pi + 0.32 * np.arcsin(0.16 / 1.22)
# The gust at 10 m meets the panel whole, with one coefficient at every tilt.
PLAIN = {"axisHeight": 10, "gustResponse": 1, "massOffset": 0}
PLAIN |= {f"designMoment{tilt}": 0.3 for tilt in (0, 7, 15, 22, 30, 37, 45)}


def moment(wind, found):
    size = [found.values[name] for name in ("panelLength", "panelWidth", "rowCount")]
    return 0.3 * 1.225 / 2 * wind**2 * size[0] * size[1] ** 2 * size[2]


def quantity(found, item):
    return sum(part.quantity for part in found.parts if part.item == item)


def hung_offset():
    """The massOffset that balances the arm and half of the actuator, whose moving pin hangs 50 mm below the axis."""
    hung = sum(p.turning_mass for p in physical_parts("linear-actuator") if p.name.startswith("actuator."))
    return (hung + sheet("linear-actuator").values["armMass"] / 2) * 0.05 / 34


def test_the_simulated_peak_is_that_of_sizing():
    design = {f"hingeMoment{angle}": 0.3 for angle in (15, 30, 45, 60, 75)}
    design |= {"axisHeight": 10, "stowWindSpeed": 1000, "verticalGusts": 0, "bearingCoefficient": 0, "massOffset": 0}
    result = clear("linear-actuator", wind=13.8).run(design | {"deadBand": "0.05 deg", "siteAltitude": 2000})
    noon = result.timeseries.at_time("14:00").iloc[0]
    need = sizing.linkage(
        *ARMS,
        min_angle=result.parameters["minAngle"],
        max_angle=result.parameters["maxAngle"],
        wind_speed=13.8,
        panel_length=1.64,
        panel_width=1.984,
        moment_coefficient=0.3,
        air_density=79495 / (287.05 * (273.15 + noon["temp_air"])),
    )
    assert result.summary["peak_wind_torque_nm"] == pytest.approx(need["wind_torque_nm"], rel=0.02)
    assert result.summary["peak_drive_force_n"] == pytest.approx(need["peak_force_n"], rel=0.02)


@pytest.mark.parametrize("place", np.linspace(-1, 1, 5))
def test_the_holding_force_is_that_of_sizing(place):
    design = {"startPosition": place, "panelMass": 34, "massOffset": 0.215}
    angle, torque, force = hold("driven-tracker", {"windEast": 13.8}, design, ["angle", "windTorque", "driveForce"], 60)
    assert force == pytest.approx(
        sizing.linkage_force(*ARMS, angle=angle, torque=torque, mass=34, eccentricity=0.215), abs=2
    )


def test_the_actuator_breaks_at_the_wind_that_sizing_gives():
    found = sheet("linear-actuator", **PLAIN | {"massOffset": 0.05})
    gear, rod = strength(found, "actuator gear"), strength(found, "rod")
    limits = {"min_angle": found.values["minAngle"], "max_angle": found.values["maxAngle"]}
    weight = 34 * G * (0.05 - hung_offset())  # at its greatest, as the model takes it

    def force(wind):
        return sizing.linkage(*ARMS, **limits, torque=moment(wind, found) + weight)["peak_force_n"]

    assert force(gear.unpowered_wind) == pytest.approx(2 * 1500, rel=1e-3)
    euler = np.pi**2 * 70e9 * np.pi / 64 * (0.02**4 - 0.015**4) / 1.005**2
    assert force(rod.unpowered_wind) == pytest.approx(euler, rel=1e-3)


@pytest.mark.parametrize(("nearer", "angle"), [(False, -20), (True, 20)])
def test_a_stowed_panel_loads_the_lever_that_it_has_there(nearer, angle):
    balanced = PLAIN | {"massOffset": hung_offset()}
    found = sheet("linear-actuator", **balanced, stowAngle="-20 deg", stowNearerSide=nearer, windRise=0)
    torque = moment(strength(found, "actuator gear").wind, found)
    assert sizing.linkage_force(*ARMS, angle=f"{angle} deg", torque=-torque) == pytest.approx(3000, rel=1e-3)


@pytest.mark.parametrize(
    ("model", "design", "part", "torque"),
    [
        ("tilted-gearmotor", {}, "gear", 2 * 0.99 * 1000 * 0.3),
        ("belt-array", {}, "gear", 2 * 1.98 * 100 * 0.45 * 5),
        ("belt-array", {}, "belt teeth", 100 * 60 * 0.2),
        ("belt-array", {"motorPulleyRadius": 0.06 / np.pi}, "belt teeth", 100 * 60 * 0.2 / 2),
        ("hydraulic", {}, "cylinder barrel", (160e5 - 60e5) * np.pi / 4 * (0.025**2 - 0.0125**2) * 0.10662),
        ("hydraulic", {}, "rod", np.pi**3 / 64 * 210e9 * 0.0125**4 / 1.03**2 * 0.10662),
        ("pneumatic", {}, "cylinder barrel", 6e5 * np.pi / 4 * (0.125**2 - 0.032**2) * 0.10662),
    ],
)
def test_each_part_breaks_at_its_limit(model, design, part, torque):
    """0.10662 m is the cylinders' lever at full stroke."""
    found = sheet(model, **PLAIN, **design)
    assert moment(strength(found, part).unpowered_wind, found) == pytest.approx(torque, rel=1e-3)


@pytest.mark.parametrize(
    ("model", "design", "stiffness"),
    [
        ("linear-actuator", {"actuatorStiffness": 1e4}, 1e4 * 0.4533**2),
        ("tilted-gearmotor", {"shaftStiffness": 1000}, 1000),
        ("belt-array", {"beltStiffness": 5e4}, 5e4 * 0.2**2 / 4),
        ("belt-array", {"beltWidth": "5 mm"}, 8 * 4e7 * 0.005 / BELT * 0.2**2 / 4),
        ("hydraulic", {}, 1e9 * np.pi / 4 * (0.025 * (1 + 0.75**0.5)) ** 2 / (1.4 * 0.44) * 0.24727**2),
    ],
)
def test_a_soft_drive_diverges(model, design, stiffness):
    found = sheet(model, **PLAIN, **design, shaftDiameter=1, shaftWall=0.5)
    length, chord = found.values["panelLength"], found.values["panelWidth"]
    closed = np.sqrt(2 * stiffness / (1.225 * chord**2 * length * np.pi / 2))
    assert found.divergence_wind == pytest.approx(closed, rel=2e-3)


@pytest.mark.parametrize(
    ("model", "more", "item"),
    [
        ("linear-actuator", {"ratedForce": 3000}, "actuator"),
        ("linear-actuator", {"actuatorSpeed": 0.008}, "motor"),
        ("linear-actuator", {"rodDiameter": 0.04}, "aluminium"),
        ("tilted-gearmotor", {"gearRatio": 2000}, "gearmotor"),
        ("belt-array", {"beltWidth": 0.12}, "belt"),
        ("hydraulic", {"bore": 0.05}, "cylinder"),
        ("hydraulic", {"supplyPressure": "160 bar"}, "motor"),
    ],
)
def test_a_stronger_or_faster_drive_weighs_and_costs_more(model, more, item):
    before, after = sheet(model), sheet(model, **more)
    assert quantity(after, item) >= 1.99 * quantity(before, item) > 0
    assert after.values["movingMass"] > before.values["movingMass"]


def test_a_larger_motor_draws_more_with_no_load():
    design = {"nightAngle": "-2.65 deg", "spinUpTime": 0, "deadBand": "0.05 deg", "bearingCoefficient": 0}
    energy, _ = motion_energy("linear-actuator", ratedForce=30000, **design)
    assert energy == pytest.approx(0.1 * 30000 / 0.25 * 2 * 0.45, rel=0.01)


@pytest.mark.parametrize(("model", "tension"), [("tilted-gearmotor", 0), ("belt-array", 2 * 6000)])
def test_a_gear_meets_the_friction_of_the_weight_and_the_belt(model, tension):
    design = {"axisTilt": 0, "massOffset": 0, "damping": 0, "bearingFriction": 0, "bearingCoefficient": 0.48}
    design |= {"motorSpeed": 20}
    summary = clear(model, tolerance=1e-6).run(design).summary
    friction = 0.48 * 0.0254 * (G * summary["moving_mass_kg"] + tension)
    assert summary["peak_drive_torque_nm"] * (5 if tension else 1) == pytest.approx(friction, rel=0.01)


@pytest.mark.parametrize(("model", "lever"), [("linear-actuator", 0.3653), ("hydraulic", 0.10662)])
def test_a_rod_meets_the_friction_of_the_weight_on_its_lever(model, lever):
    design = {"massOffset": 0, "damping": 0, "bearingCoefficient": 0.5, "shaftDiameter": 0.06, "deadBand": "0.05 deg"}
    if model == "linear-actuator":
        design["massOffset"] = hung_offset()
    summary = clear(model, tolerance=1e-6).run(design).summary
    assert summary["peak_drive_force_n"] == pytest.approx(
        0.5 * 0.03 * G * summary["moving_mass_kg"] / lever, rel=0.02, abs=0.3
    )


def test_a_balanced_panel_in_a_calm_shows_no_force():
    """The error of the solver's long steps must not show as a load."""
    assert clear("linear-actuator", days=10).run({"massOffset": 0}).summary["peak_drive_force_n"] < 30


def test_the_rods_own_force_loads_the_bearings():
    """Lifting a weight with the force F, it pushes with F (1 + mu r / lever) and the weight's share."""
    design = LOSSLESS | {"massOffset": -0.5, "damping": 0, "shaftDiameter": 0.06, "deadBand": "0.05 deg"}
    free, rubbing = (clear("linear-actuator").run(design | {"bearingCoefficient": mu}).summary for mu in (0, 0.5))
    held = free["peak_drive_force_n"]
    added = 0.5 * 0.03 * (G * free["moving_mass_kg"] + held) / 0.3653
    assert rubbing["peak_drive_force_n"] - held == pytest.approx(added, rel=0.03)


def test_seals_slow_a_cylinder():
    """With no load the orifices share what the seals leave of the supply, and the speed follows its root."""
    design = {"massOffset": 0, "startPosition": -1, "nightAngle": "90 deg", "standbyPower": 0, "deadBand": "0.05 deg"}
    night = clear("hydraulic", days=0.1)

    def seconds(**seals):
        off, on = (night.run(design | seals | {"solenoidPower": w}).summary["drive_energy_kwh"] for w in (0, 100))
        return (on - off) * 3.6e4

    free, area = seconds(sealDrag=0, sealFriction=0), np.pi / 4 * 0.025**2
    squeezed = np.pi * (0.025 + 0.0125) * 1e4 / area
    assert (free / seconds(sealDrag=1e4, sealFriction=0)) ** 2 == pytest.approx(1 - squeezed / 80e5, rel=0.01)
    pressed = 0.4 * (0.25 + 0.25) * 0.75**2  # both seals, over the drop across the feed
    assert (free / seconds(sealDrag=0, sealFriction=0.4)) ** 2 == pytest.approx(1.4219 / (1.4219 + pressed), rel=0.01)


@pytest.mark.parametrize(
    ("model", "actual", "held"),
    [
        ("hydraulic", {"supplyPressure": 60e5}, ["orificeDiameter", "ratedPressure"]),
        ("pneumatic", {"bore": 0.1}, ["orificeDiameter"]),
        ("trough", {"pillarArm": 0.83}, ["mountAngle"]),
    ],
)
def test_a_built_drive_keeps_its_derived_parts(model, actual, held):
    simulator = clear(model)
    built = simulator.dimensions.as_built({}, [actual])[0]
    nominal, resized, kept = (simulator.inspect(values).values for values in ({}, actual, built))
    for name in held:
        assert kept[name] == nominal[name] != resized[name]


def test_the_array_carries_belsheims_snow():
    """127 lbf on each panel. Half of it on one side is what tests the drive."""
    found = sheet("belt-array", massOffset=0)
    snow = strength(found, "gear").snow
    assert 4 * snow * 1.829 * 1.219 / 2 * 1.219 / 4 == pytest.approx(2 * 1.98 * 100 * 0.45 * 5, rel=1e-3)
    assert min(each.snow for each in found.strengths) > 127 * 4.448 / (1.829 * 1.219)
