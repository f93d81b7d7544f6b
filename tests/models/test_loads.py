"""Weight, friction, wind and strength, which every tracker shares, against closed forms and the design table."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support import assembly, simulator
from trackersim import build, read_weather
from trackersim._fmi import open_fmu, run
from trackersim._simulation import Simulator
from trackersim._validation import structure
from trackersim._weather import sample

G, RHO, STEEL = 9.80665, 1.225, 7850
# With the axis at 10 m the wind needs no scaling, and at 15 degC the air has its standard density.
PANEL = {"panelWidth": 1.2, "panelLength": 2.0, "panelMass": 20, "axisHeight": 10}
RAILS, RAIL_MASS = {"rackRailSize": 0.04, "rackRailWall": 0.002}, 2 * 1.2 * STEEL * (0.04**2 - 0.036**2)
MODULE_HEIGHT = 0.02 + 0.04 + 0.035 / 2  # on those rails, on a shaft of 40 mm
CALM = {"airTemperature": 288.15}


def move(parameters, inputs=None, outputs=(), read=(), seconds=1.0, model="panel-body", samples=201):
    time = np.linspace(0, seconds, samples)
    named = ["angle", "windTorque", "windForce", *outputs]
    return run(
        open_fmu(build(model)), time, CALM | (inputs or {}), PANEL | parameters, named, read=read, tolerance=1e-8
    )


def held(degrees, **parameters):
    return {"frictionTorque": 1e9, "maxAngle": math.pi / 2, "startPosition": degrees / 90, **parameters}


def sheet(model="panel-body", **parameters):
    day = simulator(model, "eastwood-day")
    return day.inspect(day.resolve(PANEL | {"siteAltitude": 0} | parameters))


def winds(found):
    return {each.part: each.wind for each in found.strengths}


def test_the_moving_mass_counts_the_shaft_the_counterweight_and_the_fins():
    found = sheet(shaftDiameter=0.04, shaftWall=0.004, stopTorque=0, counterweightMass=3, cellCooling=2, **RAILS)
    shaft, fins = STEEL * math.pi / 4 * (0.04**2 - 0.032**2) * 2.0, 2.4 * 2.7
    trim = ((20 + fins) * MODULE_HEIGHT + RAIL_MASS * 0.04) / 0.2  # brings their centre down to massOffset = 0
    half_hanger = STEEL * (0.02**2 - 0.017**2) * 0.2 / 2  # the other half stands in for ballast
    assert found.values["movingMass"] == pytest.approx(20 + shaft + RAIL_MASS + 3 + fins + trim + half_hanger)
    assert {part.what: part.quantity for part in found.parts}["shaft"] == pytest.approx(shaft)


def test_a_panel_has_at_least_a_plates_inertia():
    free = {"frictionTorque": 0, "bearingCoefficient": 0, "damping": 0, "stopTorque": 0, "inertia": 0.01}
    free |= {f"{name}Built": size for name, size in RAILS.items()} | {"shaftDiameter": 0.04}
    trim = (20 * MODULE_HEIGHT + RAIL_MASS * 0.04) / 0.2
    inertia = (20 + RAIL_MASS) * 1.2**2 / 12 + 20 * MODULE_HEIGHT**2 + trim * 0.2**2
    assert move(free, {"torque": 1.0}).signals["angle"][-1] == pytest.approx(0.5 / inertia, rel=1e-3)


def test_a_sideways_imbalance_hangs_the_body_askew():
    hung = {"massOffset": -0.05, "sideOffset": 0.01, "frictionTorque": 0, "bearingCoefficient": 0, "axisTilt": 0.5}
    motion = move(hung, read=["movingMass"], seconds=60)
    expected = math.atan(motion.parameters["movingMass"] * 0.01 / (20 * 0.05))
    assert motion.signals["angle"][-1] == pytest.approx(expected, rel=1e-4)


def test_the_bearings_friction_grows_with_the_weight():
    assert structure.breakaway(500).holds


def test_the_winds_force_adds_to_the_weight_on_the_bearings():
    motion = move(held(60), {"windEast": 20}, ["structure.friction"], ["movingMass"])
    force, weight = -motion.signals["windForce"][-1], G * motion.parameters["movingMass"]
    load = math.hypot(force * math.sin(math.pi / 3), weight + force * math.cos(math.pi / 3))
    assert motion.signals["structure.friction"][-1] == pytest.approx(0.02 * 0.017 * load, rel=1e-6)


@given(st.floats(1, 90), st.floats(1, 40))
def test_the_normal_force_is_hoerners(degrees, speed):
    assert structure.normal_force(degrees, speed).holds


@pytest.mark.parametrize(("degrees", "coefficient"), [(0, -0.04), (15, -0.12), (-30, 0.12), (45, -0.1)])
def test_the_mean_moment_follows_its_curve_and_is_not_zero_when_level(degrees, coefficient):
    torque = move(held(degrees), {"windEast": 20}).signals["windTorque"][-1]
    assert -torque == pytest.approx(coefficient * RHO / 2 * 400 * 2.4 * 1.2, rel=1e-3)


def test_thin_and_hot_air_pushes_less():
    sea, mountain = (
        move(held(30, siteAltitude=height), {"windEast": 20, "airTemperature": kelvin}).signals["windForce"][-1]
        for height, kelvin in ((0, 288.15), (3000, 268.65))
    )
    assert mountain / sea == pytest.approx(0.9093 / 1.225, rel=1e-3)  # the standard atmosphere's table


def test_a_gust_sweeps_down_on_a_level_panel():
    gust = np.where(np.arange(201) > 0, 21.0, 20.0)
    level, tipped = (move(held(0, verticalGusts=share), {"windEast": gust}, ["wind.attack"]) for share in (0, 0.5))
    assert level.signals["windForce"][-1] == 0
    assert tipped.signals["wind.attack"][-1] == pytest.approx(-0.5 * 1 / 20.5, rel=0.02)


@pytest.mark.parametrize("tilt", structure.ROOF)
def test_the_envelope_is_the_tables(tilt):
    assert [check for check in structure.envelope(tilt) if not check.holds] == []


def test_the_weakest_part_is_first_and_snow_loads_one_half():
    found = sheet(damping=1e9, postDiameter=0.2, postWall=0.005)
    assert found.strengths[0].part == "shaft"
    assert {each.part: each.snow for each in found.strengths}["stops"] == pytest.approx(800 / (1.2 * 0.3))


def test_a_lone_post_takes_the_moment_of_a_wind_along_a_tilted_panel():
    rack = {"axisTilt": "30 deg", "postDiameter": 0.2, "postWall": 0.005}
    capacity = 165e6 * math.pi / 32 * (0.2**4 - 0.19**4) / 0.2
    # Of two posts, the taller one carries the more loaded half.
    for spacing, force, height, chord in ((2, 2.1, 10, 2.0), (1.5, (2.1 + 4 * 0.25) / 2, 10.25, 1.2)):
        moment = 0.85 * RHO / 2 * 2.4 * (force * math.sin(math.pi / 6) * height + 0.25 * chord)
        found = winds(sheet("fixed-tilt", **rack, postSpacing=spacing))["post"]
        assert found == pytest.approx(math.sqrt(capacity / moment), rel=1e-3)


def test_a_gust_loses_less_toward_the_ground_than_the_mean_wind():
    assert winds(sheet())["module"] / winds(sheet(axisHeight=3))["module"] == pytest.approx(
        (0.3 ** (1 / 7) + 0.5) / 1.5
    )


def test_the_blow_on_a_stop_is_that_of_a_mass_on_a_spring():
    """An undamped panel that a steady moment throws across its travel, against the balance of energy."""
    strong = {"shaftDiameter": 0.3, "shaftWall": 0.15, "damping": 0, "frictionTorque": 0, "bearingCoefficient": 0}
    moment = 0.85 * RHO / 2 * 0.263 * 2.4 * 1.2 * winds(sheet(**strong))["stops"] ** 2
    stiffness, travel = 1e4 * 2.0 * 1.2**2, 2 * math.pi / 3
    assert moment + math.sqrt(moment**2 + 2 * stiffness * moment * travel) == pytest.approx(800, rel=0.01)

    thrown = move(strong | {"startPosition": -1}, {"torque": 1.1 * moment}, ["structure.stops.torque"], seconds=6)
    assert thrown.peaks["structure.stops.torque"] == pytest.approx(800 * math.sqrt(1.1), rel=0.02)
    assert "thrown or pressed against a stop" in " ".join(thrown.warnings)
    assert winds(sheet(**strong | {"damping": 3000}))["stops"] > 5 * winds(sheet(**strong))["stops"]


def test_the_post_takes_the_blow_too():
    found = winds(sheet(damping=0, postDiameter=0.2, postWall=0.005))
    pressure, capacity = 0.85 * RHO / 2 * 2.4, 165e6 * math.pi / 32 * (0.2**4 - 0.19**4) / 0.2
    on_a_stop = 800 / found["stops"] ** 2  # in a gust of 1 m/s
    assert on_a_stop > 5 * pressure * 0.263 * 1.2
    level_force = pressure * 2.35 * math.sin(math.pi / 3)
    assert found["post"] == pytest.approx(math.sqrt(capacity / (10 * level_force + on_a_stop)), rel=1e-3)


def test_wind_on_shades_that_stand_off_the_axis_turns_the_frame():
    tall = held(0, hingeMoment0=0, stripLength=1.0, stripWidth=0.15, shadeRiseGiven=0.2)
    torque = move(tall, {"windEast": -10}, model="bimetal").signals["windTorque"][-1]
    (module,) = (each for each in assembly("bimetal", PANEL).components if each.part.name == "modulePart")
    face = module.position[2] + 0.035 / 2
    assert torque == pytest.approx(1.2 * RHO / 2 * 10**2 * 2 * 0.15 * (face + 0.2 - 0.15 / 2), rel=1e-3)


def test_the_screening_figure_counts_a_pendulums_weight_as_a_spring():
    expected = math.sqrt(2 * 20 * G * 0.1 / (RHO * 1.2**2 * 2.0 * math.pi / 2))
    assert sheet(massOffset=-0.1).divergence_wind == pytest.approx(expected, rel=5e-3)


def test_a_run_warns_of_what_breaks_and_names_the_part():
    def warnings(speed, **parameters):
        weather = read_weather("miami").with_wind(speed, 270, start="06-01 10:00", duration="2 h")
        result = Simulator(open_fmu(build("fixed-tilt")), sample(weather, "06-01", 1)).run(parameters)
        assert result.weakest_part == "shaft" or "panelMass" in parameters
        return " ".join(result.warnings), result.summary

    text, summary = warnings(5)
    assert not text
    assert not warnings(summary["survival_wind_m_s"] / 1.5 * 0.99, snowLoad=0.99 * summary["survival_snow_pa"])[0]
    assert "What goes first is the shaft" in warnings(summary["survival_wind_m_s"] / 1.5 * 1.01)[0]
    assert "The snow load" in warnings(5, snowLoad=1.01 * summary["survival_snow_pa"])[0]
    assert "cannot carry the tracker even in a calm" in warnings(5, panelMass=5000)[0]
    assert "would strike the ground" in warnings(5, axisHeight=0.42)[0]


def test_the_stops_may_be_unequal():
    result = simulator("panel-body", "eastwood-day").run({"minAngle": "-20 deg", "torque": -5})
    assert result.timeseries["angle_deg"].iloc[-1] == pytest.approx(-20, abs=0.1)
    assert result.parameters["minAngle"] == pytest.approx(math.radians(-20))
