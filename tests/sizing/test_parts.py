import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from trackersim import InputError, sizing


@given(st.integers(10, 20_000), st.integers(2, 200), st.sampled_from([0, 0.006, 0.02]))
def test_bore_and_pressure_undo_each_other(force, bars, rod):
    found = sizing.cylinder(force, pressure=bars * 1e5, rod=rod)
    back = sizing.cylinder(force, bore=found["least_bore_m"], pressure=bars * 1e5, rod=rod)
    assert (back["needed_pressure_pa"], back["available_force_n"]) == pytest.approx((bars * 1e5, force))
    table = sizing.cylinder(force, rod=rod)["table"]
    assert found["usual_bore_m"] == table["bore_m"][table["needed_pressure_pa"] <= bars * 1e5].min()


def test_pulling_acts_on_the_ring():
    push, pull = (sizing.cylinder(1000, bore=0.04, rod=rod)["needed_pressure_pa"] for rod in (0, 0.02))
    assert pull / push == pytest.approx(4 / 3)


def test_gears_conserve_power_less_their_losses():
    motor = sizing.motor(
        torque=50, force=1000, radius=0.1, friction=0.5, shafts=2, speed="3 rpm", gear_ratio=500, efficiency="40 %"
    )
    assert (motor["load_torque_nm"], motor["motor_torque_nm"], motor["motor_speed_rpm"]) == pytest.approx(
        (200, 1, 1500)
    )
    assert motor["motor_power_w"] == pytest.approx(50 * math.pi)
    assert motor["hp_per_rpm"] * 3 * 745.7 == pytest.approx(motor["motor_power_w"], rel=1e-6)


@given(st.integers(1, 5000), st.integers(-5000, 5000), st.integers(0, 90), st.integers(1, 8))
def test_reactions_are_one_vector_that_balances_the_loads(weight, normal, degrees, count):
    tilt = math.radians(degrees)
    each = sizing.support_reactions(weight=weight, normal_load=normal, tilt=tilt, supports=count, height=2)
    turn = complex(math.cos(tilt), math.sin(tilt))
    total = count * complex(each["vertical_n"], each["horizontal_n"])
    assert total == pytest.approx(weight + normal * turn)
    assert count * complex(each["normal_to_panel_n"], -each["along_panel_n"]) * turn == pytest.approx(total, abs=1e-9)
    assert each["base_moment_nm"] == pytest.approx(2 * each["horizontal_n"])


@pytest.mark.parametrize(
    ("section", "bending", "torsion", "peak_over_mean_shear"),
    [
        ({"diameter": 0.1}, math.pi * 1e-3 / 32, math.pi * 1e-3 / 16, 4 / 3),
        ({"side": 0.1}, 1e-3 / 6, 0.208e-3, 3 / 2),
        ({"diameter": 0.1, "wall": 1e-5}, math.pi * 0.05**2 * 1e-5, 2 * math.pi * 0.05**2 * 1e-5, 2),
        ({"side": 0.1, "wall": 1e-5}, 4 / 3 * 0.01 * 1e-5, 2 * 0.01 * 1e-5, 9 / 4),
    ],
)
def test_sections_match_the_closed_forms(section, bending, torsion, peak_over_mean_shear):
    loaded, sheared = sizing.stress(**section, moment=-3, torque=2), sizing.stress(**section, shear=1)
    assert loaded["bending_stress_pa"] == pytest.approx(3 / bending, rel=1e-3)
    assert loaded["torsion_stress_pa"] == pytest.approx(2 / torsion, rel=1e-3)
    assert loaded["combined_stress_pa"] ** 2 == pytest.approx((3 / bending) ** 2 + 3 * (2 / torsion) ** 2, rel=2e-3)
    peak = sheared["combined_stress_pa"] / math.sqrt(3)
    assert peak / sheared["mean_shear_stress_pa"] == pytest.approx(peak_over_mean_shear, rel=1e-3)


@pytest.mark.parametrize(("strength", "margin"), [("120 MPa", 1), ("30 MPa", -0.5)])
def test_margin_to_yield(strength, margin):
    part = sizing.stress(side="10 mm", moment=10, yield_strength=strength)
    assert (part["margin"], part["yields"]) == (pytest.approx(margin), margin < 0)


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (sizing.cylinder, {"force": 10, "pressure": 6}, "write '6 bar'"),
        (sizing.cylinder, {"force": 10, "bore": 25}, "write '25 mm'"),
        (sizing.cylinder, {"force": 10, "bore": 0.02, "rod": 0.02}, "thinner than bore"),
        (sizing.cylinder, {"force": 10, "rod": 0.5}, "thicker than every"),
        (sizing.motor, {}, "no load"),
        (sizing.motor, {"force": 10}, "go together"),
        (sizing.motor, {"torque": 1, "efficiency": 80}, "efficiency = 80 must be"),
        (sizing.motor, {"torque": 1, "shafts": 1.5}, "whole number"),
        (sizing.support_reactions, {}, "no load"),
        (sizing.support_reactions, {"weight": 1, "tilt": 36}, "write '36 deg'"),
        (sizing.stress, {"shear": 1}, "either the diameter"),
        (sizing.stress, {"side": 0.1}, "no load"),
        (sizing.stress, {"side": 0.1, "wall": 0.06, "shear": 1}, "more than half"),
        (sizing.stress, {"side": 0.1, "shear": 1, "yield_strength": 250}, "write '250 MPa'"),
    ],
)
def test_bad_input(function, arguments, message):
    with pytest.raises(InputError, match=message):
        function(**arguments)
