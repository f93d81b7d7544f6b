"""The nitinol wires: their loop, their stress, their heat and their limits."""

import numpy as np
import pytest

from models.steady import DARK, LOCKED, SLIPPERY, at_start, gain, hold, sheet, sun_west_by, warned
from support import simulator
from trackersim import build
from trackersim._fmi import open_fmu, run

START, SECTION, DRUM = 326.15, np.pi / 4 * 0.004**2, 0.026 * 1.6 / np.radians(80)


def step(x):
    return np.clip(x, 0, 1) ** 2 * (3 - 2 * np.clip(x, 0, 1))


def cycle(design, names):
    """The locked tracker in the dark, while the air goes slowly from 10 to 90 degC and back."""
    time = np.linspace(0, 4e6, 801)
    air = np.interp(time, [0, 2e6, 4e6], [283.15, 363.15, 283.15])
    return run(
        open_fmu(build("shape-memory")), time, DARK | {"airTemperature": air}, design | LOCKED, names, tolerance=1e-7
    ).signals


@pytest.mark.parametrize("megapascals", [55, 80, 120])
def test_the_loop_under_a_constant_stress(megapascals):
    """The wire is stretched so far that its relief spring is open, and sets the stress."""
    names = ["eastWire.T", "eastWire.martensite", "eastWire.stress"]
    signals = cycle(
        {"reliefForceBuilt": megapascals * 1e6 * SECTION, "drumRadiusBuilt": 0.2, "startPosition": -1}, names
    )
    wire, martensite, stress = (signals[name] for name in names)
    assert stress == pytest.approx(megapascals * 1e6)
    heating = 1 - step((wire - START - megapascals / 13.8) / 14.5)
    cooling = step((megapascals - 40 - 8 * np.maximum(wire - (START - 16.1), 0)) / 30)
    assert martensite[:401] == pytest.approx(heating[:401], abs=2e-3)
    assert martensite[401:] == pytest.approx(cooling[401:], abs=2e-3)
    assert np.abs(martensite[:400] - martensite[:400:-1]).max() > 0.99


def test_a_held_wire_builds_stress_by_clausius_and_clapeyron_until_its_spring_opens():
    names = ["eastWire.T", "eastWire.martensite", "eastWire.stress"]
    wire, martensite, stress = (values[:401] for values in map(cycle({}, names).get, names))
    rising = (stress > 10e6) & (stress < 120e6)
    assert np.polyfit(wire[rising], stress[rising], 1)[0] == pytest.approx(13.8e6, rel=0.07)
    assert stress[rising] == pytest.approx(((67e9 - 40.7e9 * martensite) * (0.024 - 0.067 * martensite))[rising])
    assert (stress[0], stress[-1]) == pytest.approx((0, 0.75 * 172e6), abs=1)


def test_foam_saves_the_heat_of_the_fins_back():
    weather = {"dni": 0.0, "dhi": 20.0}
    bare, backed = (
        hold("shape-memory", weather, {"finInsulation": foam}, ["eastWire.T"])[0] - 293.15 for foam in (0, 0.012)
    )
    assert bare / backed == pytest.approx((1 + 1 / (1 + 10 * 0.012 / 0.04)) / 2, rel=2e-3)


def test_the_hot_wire_turns_the_panel_toward_the_sun_and_it_stays_there_in_the_dark():
    time, dni = np.array([0, 2e4, 2.1e4, 6e4]), np.array([900, 900, 0, 0.0])
    weather = sun_west_by(45) | {"dni": dni, "dhi": 0.0, "airTemperature": 303.15}
    angle = np.degrees(run(open_fmu(build("shape-memory")), time, weather, {}, ["angle"]).signals["angle"])
    assert 20 < angle[1] < 39
    assert angle[-1] == pytest.approx(angle[1], abs=4)


def test_hysteresis_costs_gain():
    assert gain("shape-memory", {"hysteresis": 0, "austeniteStart": 315}) > gain("shape-memory", {}) + 3


def test_the_pulleys_rub_with_the_cables_pull():
    names = "panel.loadFriction", "eastWire.flange.tau"
    friction, torque = hold("shape-memory", DARK | {"airTemperature": 380.0}, SLIPPERY, names)
    assert -torque == pytest.approx(DRUM * 0.75 * 172e6 * SECTION)
    assert friction == pytest.approx(0.02 * 2 * -torque)


def placed(design):
    return {each.part.name: each for each in simulator("shape-memory", "eastwood-day").assembly(design).components}


@pytest.mark.parametrize("rise", [0.0, 0.15])
def test_each_cable_leaves_the_top_of_the_drum_along_a_tangent(rise):
    for side in ("east", "west"):
        cable = placed({"shadeRiseGiven": rise})[f"{side}Wire.cablePart"]
        end = cable.position - cable.direction * cable.part.sizes["length"] / 2
        assert cable.meshes and end[2] > 0
        assert (np.hypot(end[0], end[2]), end @ cable.direction) == pytest.approx((DRUM, 0), abs=1e-9)


def test_the_strut_stands_three_times_the_wires_pull_and_turns_with_the_frame():
    found = sheet("shape-memory", {})
    parts = {part.name: part.quantity for part in found.parts}
    sizes = placed({})["eastWire.strutPart"].part.sizes
    side, inside = sizes["width"], sizes["width"] - 2 * sizes["wall"]
    euler = np.pi**2 * 210e9 * (side**4 - inside**4) / 12 / 1.6**2
    assert 3 < euler / (1.25 * 0.75 * 172e6 * SECTION) < 3 * (side / (side - 0.005)) ** 4
    (carried,) = at_start("shape-memory", {}, "shades.carried")
    assert carried > 2 * sum(parts[f"eastWire.{name}Part"] for name in ("wire", "strut", "spring"))


@pytest.mark.parametrize(
    ("design", "words"),
    [
        ({"prestrain": 0.039}, "stretched past strainLimit"),
        ({"reliefForce": 3000}, "pass stressLimit"),
        ({"workingStrain": 0.005}, "drum is too small"),
        (
            {"shelter": 0.85, "reflectorGain": 1, "finArea": 0.1, "finInsulation": 0.03, "startPosition": 1} | LOCKED,
            "passes 120 degC",
        ),
    ],
)
def test_each_limit_is_named(design, words):
    assert words in warned("shape-memory", design)
