"""Every value lands at the centre of its interval, in local standard time."""

import numpy as np
import pandas as pd
import pytest

from trackersim import InputError, read_weather
from trackersim._weather import sample
from weather.samples import SITE, assert_same, epw, kwh, logger, quietly, read, truth


@pytest.mark.parametrize("columns", [["ghi", "dni", "dhi"], ["ghi", "dhi"]])
@pytest.mark.parametrize(("step", "shift"), [("1h", "30min"), ("1h", "-30min"), ("1h", "0min"), ("30min", "15min")])
def test_the_sun_tells_what_a_stamp_marks(step, shift, columns):
    data = truth(step=step)[[*columns, "temp_air", "wind_speed", "wind_direction"]]
    assert_same(quietly(logger(data, shift), **SITE), data)


@pytest.mark.parametrize(
    ("start", "latitude", "longitude", "timezone"),
    [
        ("2021-01-10", -33.9, 151.2, 10),
        ("2021-03-20", 0, -78.5, -5),
        ("2020-02-28", 28.6, 77.2, 5.5),
        ("2021-12-30", 27.7, 85.3, 5.75),
        ("2021-06-20", 78.2, 15.6, 1),
        ("2021-06-20", 1.9, -157.4, 14),
        ("2021-12-20", -90, 0, 0),
    ],
)
def test_any_place_and_season(tmp_path, start, latitude, longitude, timezone):
    data = truth(start, latitude=latitude, longitude=longitude, timezone=timezone)
    weather = read(tmp_path, epw(data, f"X,-,-,-,1,{latitude},{longitude},{timezone},0"))
    assert_same(weather, data)
    conditions = sample(weather)
    assert conditions.index[0] == data.index[0].normalize()
    assert kwh(conditions) == pytest.approx(data.ghi.sum() / 1000, rel=1e-3)
    assert kwh(conditions, "dni") == pytest.approx(data.dni.sum() / 1000, rel=5e-3)


def test_polar_night(tmp_path):
    data = truth("2021-12-20", latitude=78.2, longitude=15.6, timezone=1)
    conditions = sample(read(tmp_path, epw(data, "X,-,-,-,1,78.2,15.6,1,0")))
    assert (conditions.ghi.max(), conditions.zenith.min() > 90) == (0, True)


def test_a_wrong_zone_is_measured_and_left(tmp_path):
    (tmp_path / "a.epw").write_text(epw(truth(), "X,-,-,-,1,40,-105,-5,0"))
    with pytest.warns(UserWarning, match=r"12\d min early.*shift = '\+120 min'") as caught:
        weather = read_weather(tmp_path / "a.epw")
    assert sum("min early" in str(each.message) for each in caught) == 1
    assert weather.data.ghi.sum() == pytest.approx(truth().ghi.sum())
    assert_same(quietly(tmp_path / "a.epw", shift="2 h"), truth())
    assert_same(quietly(tmp_path / "a.epw", timezone="UTC-7"), truth())


def test_an_offset_shows_in_cloudy_ghi_alone():
    data = quietly("greensboro").data[["ghi", "temp_air", "wind_speed", "wind_direction"]]
    with pytest.warns(UserWarning) as caught:
        read_weather(data.shift(freq="1h"), latitude=36.1, longitude=-79.95, stamp="centre")
    assert pytest.approx(60, abs=8) == int(str(caught[0].message).partition(" min late")[0].split()[-1])


def test_a_zone_is_guessed_only_if_the_sun_agrees():
    site = {"latitude": 40, "longitude": -105}
    with pytest.warns(UserWarning, match="read as UTC-7"):
        assert_same(read_weather(logger(truth()), **site), truth())
    with pytest.raises(InputError, match="timezone"):
        read_weather(logger(truth(), "7h"), **site)


@pytest.mark.parametrize("start", ["2021-03-13", "2021-11-06"])
@pytest.mark.parametrize("shift", ["0min", "15min"])
def test_daylight_saving(tmp_path, start, shift):
    data = truth(start, step="30min")
    clock = data.shift(freq=shift).tz_convert("America/Denver")
    site = SITE | {"timezone": "america/denver"}
    assert_same(quietly(clock.tz_localize(None), **site), data)
    assert_same(read(tmp_path, clock.to_csv(), latitude=40, longitude=-105), data)


def test_a_named_zone_for_a_clock_that_never_changes():
    data = truth("2021-03-13")
    assert_same(quietly(logger(data), **SITE | {"timezone": "America/Denver"}), data)


def test_daylight_saving_that_was_not_declared():
    spring, autumn = (
        truth(start, days).tz_convert("America/Denver") for start, days in (("2021-02-10", 70), ("2021-11-06", 3))
    )
    with pytest.warns(UserWarning, match="daylight saving"):
        read_weather(spring.tz_localize(None), **SITE)
    with pytest.raises(InputError, match=r"two rows for 2021-11-07 01:30.*daylight saving"):
        read_weather(autumn.tz_localize(None), **SITE)


def test_months_of_mixed_years(tmp_path):
    data = truth("2021-02-27", days=4)
    assert_same(read(tmp_path, epw(data, years={2: 2004, 3: 1998})), data)


def test_a_leap_year_without_its_day(tmp_path):
    data = truth("2021-02-27", days=4)
    assert_same(read(tmp_path, epw(data, years={2: 2020, 3: 2020})), data)


def test_several_years():
    data = truth("2019-12-01", days=500, step="2h")
    with pytest.warns(UserWarning, match="2 h apart"):
        weather = read_weather(data[data.index.strftime("%m%d") != "0229"], **SITE)
    assert list(weather.data.index) == list(data.index)
    assert weather.data.loc["2020-02-29"].to_numpy() == pytest.approx(data.loc["2020-02-28"].to_numpy())
    assert sample(weather, "01-05", 1).index[0].year == 2020
    assert sample(weather, "2021-01-05", 1).index[0].year == 2021


def test_a_typical_year_in_utc_starts_at_local_midnight():
    data = quietly("greensboro").data
    utc = data.tz_convert("UTC")
    mixed = utc.set_axis([at.replace(year=2001 + at.month % 3) for at in utc.index])
    assert_same(quietly(mixed, latitude=36.1, longitude=-79.95), data)


def test_stamps_that_jitter():
    data = truth(step="10min")
    late = pd.to_timedelta([0, 2, 0, -3] * (len(data) // 4), "s")
    assert_same(quietly(data.set_axis(data.index + late), **SITE), data)


@pytest.mark.parametrize(
    ("written", "lag"),
    [
        (lambda folder, data: read(folder, epw(data)), "30min"),
        (lambda folder, data: quietly(read(folder, epw(data)).data.copy(), **SITE), "30min"),
        (lambda folder, data: read(folder, logger(data, "30min").to_csv(), **SITE), "0min"),
    ],
)
def test_air_that_is_given_at_the_stamp_stays_there(tmp_path, written, lag):
    data = truth()
    run = sample(written(tmp_path, data))
    rows = run.index.get_indexer(data.index + pd.Timedelta(lag))
    source = np.degrees(np.arctan2(-run.signals["windEast"], -run.signals["windNorth"])) % 360
    np.testing.assert_allclose(np.c_[run.temp_air, run.wind_speed, source][rows], data.iloc[:, 3:])


@pytest.mark.parametrize(("name", "first"), [("greensboro", [10.0, 6.2]), ("miami", [20.0, 6.7])])
def test_a_typical_year_has_its_first_air_at_one_o_clock(name, first):
    weather = quietly(name)
    run = sample(weather, days=1)
    assert [run.temp_air[6], run.wind_speed[6]] == pytest.approx(first)
    assert run.temp_air[6::6] == pytest.approx(weather.data.temp_air[:24].to_numpy())
