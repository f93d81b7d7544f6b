"""What the gas/oil tracker's parts weigh, cost and bear, and that a built one does not retune itself."""

from functools import cache

import numpy as np
import pytest

from support import simulator
from trackersim._fmi import run

G, AREA, LENGTH = 9.80665, np.pi / 4 * 0.063**2, 0.01124 / (np.pi / 4 * 0.1**2)
RADIUS = 0.05 / np.radians(120)
SMOOTH = {"sealFriction": 0.0}
MOMENTS = {"hingeMoment15": 0.12, "hingeMoment30": 0.12, "hingeMoment45": 0.1, "hingeMoment60": 0.07}
WIDENING = (1.5**2 + 1.2 * LENGTH) * 2.7 / 1.5**3


@cache
def month():
    return simulator("gas-oil", "miami", "05-01", 30)


def gain(design):
    return 100 * month().run(design).summary["gain_vs_fixed_tilt"]


def at_start(design, *names, inputs=None):
    motion = run(month().fmu, np.arange(2.0), inputs or {}, design, names)
    return [motion.signals[name][0] for name in names]


@pytest.mark.parametrize("pressure", [0.95 * 16e5, 1.05 * 16e5])
def test_a_wrong_charge_costs_much_once_the_spring_is_made(pressure):
    (built,) = month().dimensions.as_built(SMOOTH, [{"chargePressure": pressure}])
    assert built["springPreload"] == pytest.approx(4589, abs=1)
    assert {"precharge", "pilotSetting", "pinionRadius"} < built.keys()
    assert gain(SMOOTH | {"chargePressure": pressure}) == pytest.approx(gain(SMOOTH), abs=1.5)
    assert gain(built) < gain(SMOOTH) - 3


def test_each_part_takes_the_size_that_it_is_given():
    sizes = {"springPreloadBuilt": 4000.0, "prechargeBuilt": 15e5, "pilotSettingBuilt": 18e5, "pinionRadiusBuilt": 0.03}
    names = ["cylinder.preload", "accumulator.precharge", "pilotValve.closingPressure", "pinion.radius"]
    read = run(month().fmu, np.arange(2.0), {}, sizes, read=names).parameters
    assert [read[name] for name in names] == list(sizes.values())


def test_a_small_leak_costs_points():
    assert 0.5 < gain(SMOOTH) - gain(SMOOTH | {"gasLoss": 0.02}) < 6


def test_the_seal_takes_the_gain_of_high_pressure():
    high = {"chargePressure": 98e5, "bore": 0.05, "tankWall": 0.005}
    assert 2 < gain(SMOOTH) - gain({}) < 9
    assert gain(high) < gain(SMOOTH | high) - 3


def test_the_mirrors_widen_the_plate_that_the_wind_meets():
    wind = {"windEast": 8.0, "windNorth": 3.0}
    bare = {"mirrorWidth": 0.0, "tankDiameter": 0.02, "tankVolume": 1e-4}
    (narrow,), (wide,) = (at_start({"panelCant": 0.0} | each, "windForce", inputs=wind) for each in (bare, {}))
    assert wide / narrow == pytest.approx((1.5**2 + 1.2 * LENGTH) / 1.5**2, rel=0.01)
    read = run(month().fmu, np.arange(2.0), read=["wind.chord"]).parameters
    assert read["wind.chord"] == pytest.approx(2.7)
    panel_alone = {name: value / WIDENING for name, value in MOMENTS.items()}
    assert 1 < gain(SMOOTH | panel_alone) - gain(SMOOTH) < 8


def test_tanks_and_mirrors_turn_with_the_panel():
    read = ["movingMass", "panel.totalInertia", "panel.topHeaviness", "structure.turningMass", "driveEnd.turningMass"]
    mass, inertia, moment, shaft, stub = map(run(month().fmu, np.arange(2.0), read=read).parameters.get, read)
    across = np.linspace(-0.3, 0.3, 1001)
    depth = 0.15 - across**2 / 0.6
    pieces = np.hypot(np.diff(across), np.diff(depth))
    mirrors = 2 * 6 * pieces.sum() * LENGTH
    tanks = 2 * (7850 * 0.002 * np.pi * 0.1 * (LENGTH + 0.05) + 870 * 0.001124 + 0.18)
    pinion = 7850 * np.pi * RADIUS**2 * 2 * RADIUS

    # Each of two arms is a cantilever from the shaft, under half a mirror. That takes a tube of 60 by 2 mm.
    smaller, chosen = ((side**4 - (side - 0.004) ** 4) / (6 * side) for side in (0.05, 0.06))
    assert smaller < 2400 * 0.6 * LENGTH / 2 * 1.055 / 165e6 < chosen
    arms = 2 * 2.71 * 7850 * (0.06**2 - 0.056**2)
    straps = 8 * 7850 * 0.025 * 0.003 * 0.101
    assert mass == pytest.approx(70 + shaft + stub + arms + straps + mirrors + tanks + pinion, abs=0.05)

    # The arms' top is level with the modules' underside, 71 mm above the shaft, and each lies beside a rail of 35 mm.
    focus = 0.071 - 0.06 - 0.051
    in_panel = arms * (0.041 - 0.0475) + tanks * focus + mirrors * (focus - np.average(depth[1:], weights=pieces))
    assert moment == pytest.approx(in_panel * np.sqrt(0.5), rel=0.02)
    rails = 2 * 1.5 * 7850 * (0.035**2 - 0.03**2) * 1.5**2 / 12
    hung = (mirrors + tanks + straps) * (1.055**2 + LENGTH**2 / 24)
    assert inertia == pytest.approx(55 + rails + hung + arms * (2.71**2 / 12 + 0.375**2 / 2), rel=0.015)


def test_the_arms_shade_their_width_of_the_tanks():
    area = run(month().fmu, np.arange(2.0), read=["paint.absorbingArea"]).parameters["paint.absorbingArea"]
    assert area == pytest.approx(2 * 0.1 * (LENGTH - 2 * 0.06))


def test_the_spring_that_is_ordered_has_the_rate_and_the_preload():
    names = [f"cylinder.{name}" for name in ("wireDiameter", "coilDiameter", "coils", "freeLength", "homeLength")]
    wire, coil, turns, free, home = map(run(month().fmu, np.arange(2.0), read=names).parameters.get, names)
    assert 80e9 * wire**4 / (8 * coil**3 * turns) == pytest.approx(6000)
    assert 6000 * (free - home) == pytest.approx(4589, abs=1)
    assert home - 0.05 > (turns + 2) * wire


@pytest.mark.parametrize(("fluid", "vapour"), [("nitrogen", 0.0), ("acetone", 0.38e5), ("methanol", 0.219e5)])
def test_the_sheet_gives_the_charge_and_the_hazards_of_the_chosen_fluid(fluid, vapour):
    """The gauge also shows the liquid's vapour pressure at 30 degC."""
    assembly = month().assembly(month().resolve({"fluid": fluid}))
    (step,) = (each for each in assembly.steps if "fillingPressure" in each.figures)
    assert step.figures["fillingPressure"][1] == pytest.approx(16e5 + vapour - 101325, abs=500)
    assert "at 30 degC" in step.filled()
    text = " ".join(each.filled() for each in assembly.hazards)
    assert {name for name in ("acetone", "methanol") if name in text} == {fluid} - {"nitrogen"}
    assert "pressure vessel" in text


def test_the_spring_weighs_what_a_coil_of_its_rate_and_load_does():
    force, coil = 4589 + 6000 * 0.05, 0.13
    wire = (8 * force * coil / (np.pi * 600e6)) ** (1 / 3)
    turns = 80e9 * wire**4 / (8 * coil**3 * 6000)
    (listed,) = (part.quantity for part in month().inspect({}).parts if part.item == "spring")
    assert listed == pytest.approx(7850 * np.pi / 4 * wire**2 * np.pi * coil * turns, rel=1e-3)


def test_the_teeth_load_the_bearings():
    names = ["structure.friction", "pinion.rack.f", "windForce"]
    design = {"liftTemperature": 280.0, "startPosition": 0.0, "hingeMoment0": 0.0}
    time = np.array([0, 600.0])
    noon = {"windEast": 8.0, "windNorth": 8.0, "clockCos": 1.0, "clockSin": 0.0}
    signals = run(month().fmu, time, noon, design, [*names, "structure.otherLoad"]).signals
    _, rack, wind, other = (signals[name][-1] for name in [*names, "structure.otherLoad"])
    weight = G * month().inspect({}).values["movingMass"]
    assert abs(rack) > 300
    assert other == pytest.approx(abs(wind * np.sqrt(0.5) - weight) + abs(rack) / np.cos(np.radians(20)), rel=1e-3)


def test_each_part_of_the_drive_breaks_where_the_storm_reaches_its_limit():
    winds = {each.part: each.wind for each in month().inspect({}).strengths}
    moment = run(month().fmu, np.arange(2.0), read=["storm.moment[2]"]).parameters["storm.moment[2]"]
    tooth, preload = 2 * RADIUS * 0.0035, 4589
    limits = {
        "pinion teeth": 650e6 * tooth * np.pi * (0.154 - 0.912 * 0.0035 / (2 * RADIUS)),
        "rack teeth": 400e6 * tooth * np.pi * 0.154,
        "cylinder barrel": 160e5 * AREA - preload - 300,
        "piston rod": np.pi**2 * 205e9 * np.pi * 0.0315**4 / 64 / 0.1**2 - preload,
    }
    for part, force in limits.items():
        assert winds[part] == pytest.approx(np.sqrt(force * RADIUS / moment), rel=2e-3)
    undamped = {each.part: each.wind for each in month().inspect({"damping": 0.0}).strengths}
    assert undamped["west stop"] == pytest.approx(np.sqrt(preload * RADIUS / moment), rel=2e-3)
    assert month().inspect({}).undamped_survival_wind == pytest.approx(undamped["west stop"])
    assert undamped["west stop"] < winds["west stop"] < winds["stops"]


@pytest.mark.parametrize(
    ("design", "words"),
    [
        ({"springRate": 2000.0}, "more than springTravel"),
        ({"ratedPressure": 10e5}, "passes ratedPressure"),
        ({"prechargeRatio": 0.2, "accumulatorVolume": 1e-4}, "four times its precharge"),
        ({"stroke": 0.03}, "under 12 teeth"),
        ({"tankCount": 3}, "odd tankCount"),
        ({"tankDiameter": 0.07}, "longer than the frame"),
        ({"tankWall": 0.0006, "chargePressure": 5e5}, "150 walls"),
    ],
)
def test_a_part_beyond_its_limit_is_named(design, words):
    assert any(words in warning for warning in simulator("gas-oil", "miami", "06-01", 1).run(design).warnings)
