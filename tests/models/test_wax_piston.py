"""The wax piston against closed forms, and its limits."""

import numpy as np
import pytest
from scipy.optimize import brentq

from models.steady import DARK, LOCKED, SLIPPERY, G, at_start, gain, hold, sheet, sun_west_by, warned
from support import simulator
from trackersim import build
from trackersim._fmi import open_fmu, run

VOLUME, AREA, PINION = 0.06 / 900, np.pi / 4 * 0.01**2, 0.012
SPRING = 0.28 * 25e6 * AREA


@pytest.fixture(scope="module")
def free():
    """No friction, and the modules hang so low that the weight gives no torque."""
    (moment,) = at_start("wax-piston", {"massOffset": 0}, "panel.topHeaviness")
    return SLIPPERY | {"massOffset": -moment / 20, "sealDrag": 0, "sealFriction": 0}


@pytest.mark.parametrize(("air", "least", "most"), [(240.0, 0, 1e-6), (340.0, 10, 25)])
def test_solid_wax_does_nothing_and_molten_wax_less(free, air, least, most):
    (angle,) = hold("wax-piston", sun_west_by(37) | {"dni": 900.0, "airTemperature": air}, free, ["angle"], seconds=1e5)
    assert least <= np.degrees(abs(angle)) < most


@pytest.mark.parametrize(("shelter", "light"), [(0, 1), (0.8, 0.85)])
def test_a_cover_keeps_off_wind_and_light(shelter, light):
    design, weather = {"shelter": shelter, "axisHeight": 10} | LOCKED, {"dni": 0.0, "dhi": 400.0, "windNorth": 5.0}

    def surplus(fin):
        lost = (5.7 + 3.8 * (1 - shelter) * 5) * (fin - 293.15) + 0.1 * 5.670374e-8 * (fin**4 - 293.15**4)
        return light * 0.9 * 200 - 2 * lost

    (fin,) = hold("wax-piston", weather, design, ["eastCylinder.T"], seconds=1e5)
    assert fin == pytest.approx(brentq(surplus, 290, 400), abs=1e-3)


def test_the_wax_melts_late_by_the_time_that_heat_takes_to_soak_in():
    """Under a steady ramp, a cylinder's mean temperature lags by its heating rate over 8 pi k L."""
    time, names = np.arange(0, 2e4, 20.0), ["eastCylinder.progress", "eastCylinder.molten"]
    signals = run(
        open_fmu(build("wax-piston")), time, DARK | {"airTemperature": 290 + time / 500}, LOCKED, names, tolerance=1e-7
    ).signals
    progress, molten = (signals[name] for name in names)
    late = np.trapezoid(progress**2 * (3 - 2 * progress) - molten, time)
    assert late == pytest.approx(0.06 * 180e3 / 15 / (8 * np.pi * 0.2 * 1.6), rel=0.01)


def test_a_torque_winds_up_link_and_wax_and_a_greater_one_lifts_a_piston(free):
    def angle(torque):
        (mass,) = at_start("wax-piston", free, "panel.totalMass")
        design = free | {"sideOffset": torque / (G * mass)}
        return hold("wax-piston", DARK | {"airTemperature": 270.0}, design, ["angle"])[0]

    stiffness = 2 * PINION**2 / (1 / 2e5 + VOLUME / (1.5e9 * AREA**2))
    assert angle(1) == pytest.approx(np.cos(angle(1)) / stiffness, rel=1e-3)
    (held,) = at_start("wax-piston", {"startPosition": 1}, "eastCylinder.flange.tau", airTemperature=270.0)
    assert held == pytest.approx(PINION * SPRING)
    assert angle(2.1 * 2 * PINION * SPRING) > np.pi / 3


def test_the_seals_rub_with_pressure():
    (friction,) = at_start("wax-piston", {"bearingCoefficient": 0}, "panel.loadFriction", airTemperature=270.0)
    assert friction == pytest.approx(2 * PINION * (np.pi * 0.01 * 200 + 0.03 * SPRING))


def test_a_leak_turns_the_panel_away(free):
    (angle,) = hold("wax-piston", DARK | {"airTemperature": 270.0}, free | {"waxLoss": 0.01}, ["angle"])
    assert angle == pytest.approx(-0.01 * VOLUME / AREA / 2 / PINION, rel=1e-3)


def placed(design):
    return {each.part.name: each for each in simulator("wax-piston", "eastwood-day").assembly(design).components}


def test_the_toothed_racks_lie_on_opposite_sides_of_the_pinion_and_move_opposite_ways():
    parts = placed({})
    east, west = (parts[f"{side}Cylinder.toothedRackPart"] for side in ("east", "west"))
    assert east.meshes and west.meshes and list(east.direction) == list(west.direction)
    assert east.position[2] == -west.position[2] > PINION
    assert east.strokes[-1] == -west.strokes[-1] == pytest.approx(PINION * np.pi / 3)


@pytest.mark.parametrize("radius", [0.004, 0.012, 0.05])
def test_the_stub_bears_more_than_the_teeth_and_leaves_the_pinion_a_rim(radius):
    stub = placed({"leverArm": radius})["bracket.stubPart"].part.sizes["diameter"]
    module = radius / 8
    teeth = 2 * radius * 300e6 * 0.3 * 12 * module**2
    assert teeth < 165e6 / np.sqrt(3) * np.pi / 16 * stub**3
    assert stub / 2 < radius - 1.25 * module - module


def test_the_spring_that_is_drawn_has_the_rate_of_the_equations():
    spring = placed({})["eastCylinder.springPart"].part
    (travel,) = at_start("wax-piston", {}, "eastCylinder.travel")
    wire = spring.sizes["diameter"] / 9
    coils = (spring.sizes["length"] - travel) / wire
    assert 80e9 * wire / (8 * 8**3 * coils) == pytest.approx(0.5 * SPRING / travel, rel=0.01)


def test_a_narrow_grade_in_the_open_gains_less_than_a_blend_that_cannot_be_had():
    blend, grade = {"meltStart": 278.15, "meltRange": 60}, {"meltStart": 290.15, "meltRange": 12, "shelter": 0}
    assert 1.5 < gain("wax-piston", blend) - gain("wax-piston", grade) < 10
    assert "no common grade" in warned("wax-piston", blend)


@pytest.mark.parametrize(
    ("design", "words"),
    [
        ({"waxMass": 0.18, "bore": 0.005}, "its rod may buckle"),  # a stroke of 1.3 m
        ({"waxMass": 0.3}, "too long for barrel"),
        ({"springPreload": 1000}, "pressure can pass its rating"),
        ({"leverArm": 0.005}, "too small for its teeth"),
        ({"finArea": 0.01}, "wider than its fin"),
    ],
)
def test_each_limit_is_named(design, words):
    assert words in warned("wax-piston", design)


def test_wind_on_a_tall_fin_bends_the_tube():
    design, bore = {"finArea": 0.2, "axisHeight": 10}, np.sqrt(4 * VOLUME / (np.pi * 1.6))
    (wind,) = (part.wind for part in sheet("wax-piston", design).strengths if part.part == "wax tubes")
    (carried,) = at_start("wax-piston", design, "shades.carried")
    modulus = np.pi / 32 * ((bore + 0.002) ** 4 - bore**4) / (bore + 0.002)
    load = G * carried / 2 / 1.6 + 0.85 * 1.2 * 0.6125 * wind**2 * 0.2 / 1.6
    assert load * 0.8**2 / 8 / modulus == pytest.approx(165e6, rel=2e-3)
