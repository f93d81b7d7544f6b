"""Each hint is followed as it is written, and leads to the right values."""

import re
import warnings

import pandas as pd
import pytest
from click.testing import CliRunner

from trackersim import InputError, read_weather
from trackersim._cli import main
from weather.samples import SITE, assert_same, epw, logger, quietly, truth

LIGHT = ["ghi", "dni", "dhi"]


def saved(folder, data, **options):
    logger(data).to_csv(folder / "log.csv", **options)
    return folder / "log.csv"


def complaint(source, **options):
    """The error, or else the warnings."""
    with warnings.catch_warnings(action="ignore"):
        try:
            return " ".join(read_weather(source, **options).warnings)
        except InputError as error:
            return f"Refused. {error}"


def hinted(text):
    return dict(re.findall(r"(\w+) = '([^']*)'", text))


def scaled(data, factor):
    return data.assign(**{name: data[name] * factor for name in LIGHT})


WRONG_UNITS = {
    "degF and mph": lambda d: d.assign(temp_air=d.temp_air * 1.8 + 32, wind_speed=d.wind_speed / 0.44704),
    "tenths": lambda d: d.assign(temp_air=d.temp_air * 10, wind_speed=d.wind_speed * 10),
    "tenths of wind": lambda d: d.assign(wind_speed=d.wind_speed * 10),
    "cm/s": lambda d: d.assign(wind_speed=d.wind_speed * 100),
    "tenths of a degree": lambda d: d.assign(wind_direction=d.wind_direction * 10),
    "kW/m2": lambda d: scaled(d, 1e-3),
    "MJ/m2": lambda d: scaled(d, 0.0036),
    "kJ/m2": lambda d: scaled(d, 3.6),
    "J/m2": lambda d: scaled(d, 3600),
    "J/cm2": lambda d: scaled(d, 0.36),
}


@pytest.mark.parametrize("unit", WRONG_UNITS)
def test_an_implausible_reading_is_refused_with_its_unit(tmp_path, unit):
    data = truth("2021-03-01")
    file = saved(tmp_path, WRONG_UNITS[unit](data))
    text = complaint(file, **SITE)
    assert text.startswith("Refused")
    assert_same(quietly(file, columns=hinted(text), **SITE), data)


def test_tenths_that_look_like_kelvin(tmp_path):
    data = truth().assign(temp_air=lambda d: 25 + (d.temp_air - 5) / 2.4)
    file = saved(tmp_path, WRONG_UNITS["tenths"](data))
    assert_same(quietly(file, columns=hinted(complaint(file, **SITE)), **SITE), data)


def test_half_the_advice_still_warns_and_the_command_line_takes_it_as_written(tmp_path):
    file = saved(tmp_path, WRONG_UNITS["degF and mph"](truth("2021-03-01")))
    site = [f"--{name}={value}" for name, value in SITE.items()]
    half = ["weather", str(file), *site, "--column", "temp_air = 'temp_air [degF]'"]
    hint = re.search(r"wind_speed = '.*'", CliRunner().invoke(main, half).stdout)[0]
    whole = CliRunner().invoke(main, [*half, "--column", hint, "--column", "dhi = false"]).stdout
    assert f"mean {truth('2021-03-01').wind_speed.mean():.1f} m/s" in whole and "Warnings     none" in whole


def test_a_doubtful_reading_is_pointed_out(tmp_path):
    data = truth("2021-01-10").assign(temp_air=lambda d: d.temp_air / 4 - 3)
    file = saved(tmp_path, WRONG_UNITS["degF and mph"](data))
    text = complaint(file, **SITE)
    assert text.startswith("temp_air is very high")
    assert_same(quietly(file, columns=hinted(text), **SITE), data)


def test_air_that_no_unit_explains_can_be_insisted_on(tmp_path):
    data = truth().assign(temp_air=lambda d: d.temp_air / 4 - 80)
    file = saved(tmp_path, data)
    text = complaint(file, **SITE)
    assert "Refused" in text and "latitude's sign" in text and "give their own unit" in text
    with pytest.warns(UserWarning, match="not changed"):
        assert_same(read_weather(file, columns={"temp_air": "temp_air [degC]"}, **SITE), data)
    assert set(quietly(file, air_temperature="10 degC", **SITE).data.temp_air) == {10}


@pytest.mark.parametrize(
    ("start", "latitude", "altitude", "mean"),
    [
        ("2021-07-10", 36.5, 0, 47),  # a desert's hottest days
        ("2021-01-10", 14, 0, 34),
        ("2021-01-10", 62.7, 0, 15),  # a föhn
        ("2021-01-10", 63.5, 700, -62),  # Siberia's coldest
        ("2021-07-20", -78.5, 3500, -82),  # the Antarctic plateau
    ],
)
def test_the_extremes_of_real_climates_pass(start, latitude, altitude, mean):
    data = truth(start, latitude=latitude).assign(temp_air=lambda d: mean + (d.temp_air - 5) / 3)
    assert_same(quietly(data, latitude=latitude, longitude=-105, altitude=altitude, stamp="centre"), data[["temp_air"]])


@pytest.mark.parametrize("names", [LIGHT, ["ghi"], ["ghi", "wind_speed"], ["temp_air"]])
def test_every_way_past_a_long_gap_works(tmp_path, names):
    data = truth()
    data.loc["2021-06-02", names] = None
    file = saved(tmp_path, data)
    text = complaint(file, **SITE)
    ways = [hinted(text)]
    if names != LIGHT:
        ways.append({"columns": dict.fromkeys(re.findall(r"(\w+) = false", text), False)})
    assert ("false" in text) == (names != LIGHT)
    for way in ways:
        with warnings.catch_warnings(action="ignore"):
            assert read_weather(file, **way, **SITE).data.ghi.sum() == pytest.approx(truth().ghi.sum(), rel=0.01)


def test_a_logger_s_file_from_no_options_to_its_values(tmp_path):
    data = truth(days=1)
    text = logger(data, "7h").rename(columns={"ghi": "a", "dni": "b", "wind_speed": "wind (x)"}).rename_axis("when")
    text[["a", *text.columns[2:]]].to_csv(tmp_path / "log.csv", date_format="%d/%m/%Y %H:%M")
    options = {}
    for hint, answer in [
        ("--column ghi=HEADER", {"columns": {"ghi": "a"}}),
        ("wind_speed = 'wind (x) [m/s]'", {"columns": {"ghi": "a", "wind_speed": "wind (x) [m/s]"}}),
        ("Give latitude and longitude", {"latitude": 40, "longitude": -105}),
        ("Give the timezone option", {"timezone": 0}),
    ]:
        assert hint in complaint(tmp_path / "log.csv", **options)
        options |= answer
    assert_same(quietly(tmp_path / "log.csv", **options), data.drop(columns="dni"))


def test_daylight_saving_is_blamed_only_where_a_named_zone_mends_it(tmp_path):
    data = truth("2021-02-10", 70)
    clock = data.tz_convert("America/Denver").tz_localize(None)
    assert "daylight saving" in complaint(clock, **SITE)
    assert_same(quietly(clock, **SITE | {"timezone": "America/Denver"}), data)


def test_one_month_on_another_clock_is_named(tmp_path):
    data = truth("2021-12-01", 90)
    early = data.shift(-1, fill_value=0)
    early.loc["2021-12"] = data.shift(-2).loc["2021-12"]
    (tmp_path / "a.epw").write_text(epw(early))
    text = complaint(tmp_path / "a.epw")
    assert "daylight" not in text and "December (+60 min)" in text
    with pytest.warns(UserWarning, match="December") as caught:
        weather = read_weather(tmp_path / "a.epw", **hinted(text))
    assert not any("shift =" in str(each.message) for each in caught)
    pd.testing.assert_series_equal(
        weather.data.ghi["2022-01"], data.ghi["2022-01"], check_index=False, check_freq=False
    )
