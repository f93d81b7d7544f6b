import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from trackersim import InputError
from trackersim._common.units import convert, to_si


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("0.8 mm", "m", 0.0008),
        ("30 deg", "rad", math.pi / 6),
        ("30°", "rad", math.pi / 6),
        ("5bar", "Pa", 5e5),
        ("30 degC", "K", 303.15),
        ("30 °C", "K", 303.15),
        ("2 kNm", "N.m", 2000),
        ("1 N.m.s/deg", "N.m.s/rad", 180 / math.pi),
        ("11.24 L", "m3", 0.01124),
        ("3 cm2", "m2", 3e-4),
        ("3 cm^2", "m2", 3e-4),
        ("60 rpm", "rad/s", 2 * math.pi),
        ("20 %", "1", 0.2),
        ("2 kW/(m2.K)", "W/(m2.K)", 2000),
        ("2 1/min", "1/s", 1 / 30),
        (" 7 ", "m", 7),
    ],
)
def test_text_converts(text, unit, expected):
    assert to_si(text, unit, "x") == pytest.approx(expected)


def test_a_temperature_difference_has_no_offset():
    assert to_si("5 degC", "K", "x", difference=True) == pytest.approx(5)


@pytest.mark.parametrize(
    ("value", "unit"),
    [
        ("3 kg", "m"),
        ("30 deg", "1"),
        ("30 %", "rad"),
        ("0,8 mm", "m"),
        ("nan", "m"),
        (math.nan, "m"),
        ("1e999", "m"),
        (True, "m"),
        (None, "m"),
        ("1 m**9**9**9", "m"),
        ("3 wombats", "m"),
    ],
)
def test_bad_values_are_refused_by_name(value, unit):
    with pytest.raises(InputError, match="width"):
        to_si(value, unit, "width")


@given(st.text(max_size=12))
def test_any_unit_text_converts_or_is_refused(text):
    try:
        value = to_si(f"1 {text}", "m", "width")
    except InputError as error:
        assert "width" in str(error)
    else:
        assert value > 0


def test_convert_refuses_another_kind_of_unit():
    assert convert(300.0, "K", "degC") == pytest.approx(26.85)
    with pytest.raises(ValueError, match="does not convert"):
        convert(1.0, "rad", "1")
