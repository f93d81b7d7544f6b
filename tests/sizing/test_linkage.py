import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from trackersim import InputError, sizing

ARMS = (0.75, 0.5, 0.075, 0.05)
SPAN = {"min_angle": "-30 deg", "max_angle": "30 deg"}


def thousandths(low, high):
    return st.integers(low, high).map(lambda count: count / 1000)


any_arms = st.tuples(thousandths(500, 2000), thousandths(400, 1000), thousandths(-50, 50), thousandths(-50, 50))


def pins(pillar_arm, frame_arm, pillar_offset, frame_offset, angle):
    """The two pins as complex numbers: the pivot at 0, the actuator to the right, and anticlockwise positive."""
    return complex(pillar_offset, -pillar_arm), complex(frame_arm, -frame_offset) * np.exp(1j * angle)


def moment(point, force):
    return (point.conjugate() * force).imag


@given(any_arms, thousandths(-600, 600), st.integers(-500, 500), thousandths(-300, 300))
def test_force_balances_the_moments_about_the_pivot(arms, angle, torque, eccentricity):
    force = sizing.linkage_force(*arms, angle=angle, torque=torque, mass=34, eccentricity=eccentricity)
    lower, upper = pins(*arms, angle)
    actuator = moment(upper, force * (upper - lower) / abs(upper - lower))
    weight = moment(1j * eccentricity * np.exp(1j * angle), -34j * 9.80665)
    assert actuator + weight + torque == pytest.approx(0, abs=1e-9)


@given(any_arms, thousandths(-600, -10), thousandths(10, 600))
def test_lengths_are_between_the_pins_and_reach_undoes_them(arms, low, high):
    answer = sizing.linkage(*arms, min_angle=low, max_angle=high)
    lower, upper = pins(*arms, np.radians(answer["table"]["angle_deg"].to_numpy()))
    assert answer["table"]["length_m"].to_numpy() == pytest.approx(abs(upper - lower))
    reach = sizing.linkage_reach(*arms, retracted=answer["retracted_m"], extended=answer["extended_m"])
    assert (reach["min_angle_deg"], reach["max_angle_deg"]) == pytest.approx(np.degrees([low, high]))


def test_table_holds_the_worst_force_each_way():
    weight = {"mass": 34, "eccentricity": 0.2}
    answer = sizing.linkage(*ARMS, **SPAN, **weight, torque=10, acceleration=0.5, inertia=20)
    for row in answer["table"].itertuples():
        push, pull = (
            sizing.linkage_force(*ARMS, angle=math.radians(row.angle_deg), torque=torque, **weight)
            for torque in (-20, 20)
        )
        assert (row.push_n, row.pull_n) == pytest.approx((push, -pull))
    assert answer["peak_force_n"] == pytest.approx(answer["table"]["pull_n"].iloc[-1])


def test_inertia_is_that_of_a_plate_unless_given():
    answer = sizing.linkage(*ARMS, **SPAN, mass=12, eccentricity=0.5, panel_width=2, acceleration=0.1)
    assert answer["starting_torque_nm"] == pytest.approx(0.1 * (4 + 3))


def test_warns_near_the_dead_centre():
    with pytest.warns(UserWarning, match="near its dead centre"):
        sizing.linkage(*ARMS, min_angle="-77 deg", max_angle=0)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"pillar_arm": -1}, "pillar_arm = -1 must be above zero"),
        ({"frame_arm": math.nan}, "frame_arm = nan is not a finite"),
        ({"frame_arm": 500}, "write '500 mm'"),
        ({"frame_arm": "5 kg"}, "wrong unit"),
        ({"frame_arm": 1e-300}, "far too large or too small"),
        ({"max_angle": 60}, "write '60 deg'"),
        ({"max_angle": "120 deg"}, "from -90° to 90°"),
        ({"max_angle": "-40 deg"}, "must be less than max_angle"),
        ({"min_angle": "-90 deg"}, "past its dead centre"),
        ({"max_angle": "85 deg", "frame_offset": "-100 mm"}, "past its dead centre"),
        ({"wind_speed": 10, "panel_width": 2}, "needs panel_length"),
        ({"eccentricity": 0.1}, "Give mass"),
        ({"acceleration": 0.1}, "Give inertia"),
    ],
)
def test_bad_linkage(change, message):
    with pytest.raises(InputError, match=message):
        sizing.linkage(**{"pillar_arm": 0.75, "frame_arm": 0.5} | SPAN | change)


@pytest.mark.parametrize(
    ("retracted", "extended", "message"),
    [(0.2, 0.9, "dead centre"), (0.6, 1.3, "between 251.2 and 1256.2 mm"), (0.555, 0.45, "not the stroke")],
)
def test_bad_reach(retracted, extended, message):
    with pytest.raises(InputError, match=message):
        sizing.linkage_reach(*ARMS, retracted=retracted, extended=extended)


def test_plot_draws_the_table(tmp_path):
    answer = sizing.linkage(*ARMS, **SPAN, torque=100)
    figure = sizing.plot_linkage(answer, tmp_path / "new" / "linkage.SVG")
    assert list(figure.axes[1].lines[0].get_ydata()) == list(answer["table"]["push_n"])
    assert "<svg" in (tmp_path / "new" / "linkage.SVG").read_text(encoding="utf-8")
    with pytest.raises(InputError, match="picture format"):
        sizing.plot_linkage(answer, tmp_path / "linkage.docx")
