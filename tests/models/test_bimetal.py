from functools import partial

import numpy as np
import pytest

from models import steady
from models.steady import G
from support import angle_apart_in_plain_fmpy, simulator
from trackersim._validation.eastwood import PUBLISHED
from trackersim._validation.eastwood_by_hand import timoshenko

hold = partial(steady.hold, "bimetal")


def test_the_defaults_work_from_the_west_stop():
    result = simulator("bimetal", "eastwood-day").run()
    assert result.timeseries["angle_deg"].iloc[0] == pytest.approx(60)
    assert result.summary["gain_vs_horizontal"] > 0.20
    assert result.summary["peak_yield_ratio"] < 0.5
    assert not result.warnings


def test_the_published_dimensions_never_leave_the_west_stop():
    assert simulator("bimetal", "eastwood-day").run(PUBLISHED).timeseries["angle_deg"].min() > 59.9


@pytest.mark.parametrize("share", [0.2, 0.5, 0.7])
def test_curvature_is_timoshenkos(share):
    design = {"aluminiumShare": share, "startPosition": 0}
    (travel,) = hold({"airTemperature": 303.15, "dni": 0.0, "dhi": 0.0}, design, ["eastStrip.deflection"])
    assert travel == pytest.approx(10 * timoshenko(share * 0.0024, (1 - share) * 0.0024) / 8, rel=1e-6)


def test_stress_is_that_of_a_composite_beam():
    """Slice the section, and find the strain and curvature that leave no force and the applied moment."""
    depth = (np.arange(2400) + 0.5) * 1e-6  # from the steel's outer face
    modulus, expansion = np.where(depth < 1.2e-3, 210e9, 70e9), np.where(depth < 1.2e-3, 11e-6, 24e-6)
    moment = G * np.sin(np.pi / 3) * (4 / 4 + 0.15 * 1.2e-3 * 10500 / 8)
    basis, free = np.array([np.ones(2400), depth]), 15 * expansion
    weighted = basis * modulus * 0.15e-6
    stress = modulus * (np.linalg.solve(weighted @ basis.T, weighted @ free + [0, moment]) @ basis - free)
    (ours,) = hold({"airTemperature": 308.15, "dni": 0.0, "dhi": 0.0}, {}, ["eastStrip.stress"], seconds=1e-3)
    on_edge = modulus * moment / np.tan(np.pi / 3) * 0.075 / (modulus.sum() * 1e-6 * 0.15**3 / 12)
    assert ours == pytest.approx((np.abs(stress) + on_edge).max(), rel=2e-3)


@pytest.mark.parametrize("wind", [0.0, 5.0])
def test_a_strip_settles_where_its_losses_equal_the_sun(wind):
    weather = {"sunEast": -0.6, "sunUp": 0.8, "dni": 1000.0, "dhi": 0.0, "windNorth": wind}
    hot, cold = hold(weather, {"maxAngle": 1e-6, "axisHeight": 2}, ["eastStrip.T", "westStrip.T"])
    convection = 2 * (5.7 + 3.8 * max(wind * 0.2 ** (1 / 7), 0.01)) * (hot - 293.15)
    assert convection + 0.99 * 5.670374e-8 * (hot**4 - 293.15**4) == pytest.approx(0.96 * 600, rel=2e-3)
    assert cold == pytest.approx(293.15)


@pytest.mark.parametrize(("attack", "coefficient"), [(15, 0.12), (45, 0.10), (60, 0.07), (-30, -0.12)])
def test_wind_turns_the_panel_broadside(attack, coefficient):
    design = {"startPosition": attack / 60, "axisHeight": 2}
    (torque,) = hold({"windEast": -10.0, "airTemperature": 288.15}, design, ["windTorque"], seconds=1e-4)
    (roof,) = hold({}, design, ["shades.roofWidth"], seconds=1e-4)
    plates = 0.35**2 + 2 * roof**2  # each has its own centre of pressure
    assert torque == pytest.approx(0.6125 * (10 * 0.2 ** (1 / 7)) ** 2 * plates * coefficient, rel=1e-4)


def test_wind_along_a_level_axis_gives_no_torque():
    assert hold({"windNorth": 20.0}, {}, ["windTorque"], seconds=1e-4) == pytest.approx([0], abs=1e-9)


@pytest.mark.parametrize(("air", "fitted", "side"), [(283.15, True, -1), (283.15, False, 1), (303.15, True, 1)])
def test_the_night_return_pulls_east_in_the_cold(air, fitted, side):
    (angle,) = hold({"airTemperature": air, "dni": 0.0, "dhi": 0.0}, {"nightReturn": fitted}, ["angle"])
    assert side * np.degrees(angle) > 15


def test_a_tilted_axis_gains_more_in_greensboro():
    year = simulator("bimetal", "greensboro")
    level, tilted = (year.run({"axisTilt": tilt}).summary for tilt in (0, "30 deg"))
    assert tilted["poa_kwh_m2"] > 1.05 * level["poa_kwh_m2"]
    assert tilted["gain_vs_fixed_tilt"] > 0.05


def test_a_strip_that_yields_is_named():
    result = simulator("bimetal", "eastwood-day").run({"stripThickness": "1.2 mm"})
    assert result.summary["peak_yield_ratio"] > 1
    assert any("Strip: the strip yields" in warning for warning in result.warnings)


@pytest.mark.parametrize("kind", ["ModelExchange", "CoSimulation"])
def test_a_week_in_plain_fmpy_agrees_with_our_engine(kind):
    assert angle_apart_in_plain_fmpy("bimetal", kind, days=7) < 0.2


def test_friction_holds_the_frame_without_creep():
    (angle,) = hold({"dni": 0.0, "dhi": 0.0}, {"frictionTorque": 1, "startPosition": 0.7}, ["angle"], seconds=1e6)
    assert np.degrees(angle) == pytest.approx(42, abs=1e-9)
