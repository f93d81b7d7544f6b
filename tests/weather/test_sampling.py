"""The simulation grid keeps the weather's energy and wind, under pvlib's sun."""

import pickle

import numpy as np
import pvlib
import pytest
from hypothesis import given
from hypothesis import strategies as st

from trackersim import InputError
from trackersim._weather import SIGNAL_UNITS, sample, sun
from trackersim._weather.sampling import resample
from weather.samples import SITE, kwh, quietly, truth


@pytest.mark.parametrize("name", ["greensboro", "miami", "sand-point"])
def test_a_year_keeps_its_energy(name):
    weather = quietly(name)
    conditions = sample(weather)
    assert set(np.diff(conditions.time)) == {600}
    assert conditions.weight.sum() == 365 * 86400
    hourly = ((conditions.ghi[:-1] + conditions.ghi[1:]) / 2).reshape(-1, 6).mean(axis=1)
    assert np.abs(hourly - weather.data.ghi).sum() < 1e-4 * hourly.sum()
    assert kwh(conditions, "dni") == pytest.approx(weather.data.dni.sum() / 1000, rel=5e-3)
    assert not conditions.dni[conditions.zenith >= 90].any()
    assert conditions.dni.max() < 1200
    np.testing.assert_allclose(conditions.ghi, conditions.dhi + conditions.dni * conditions.signals["sunUp"], atol=1e-9)


def test_hourly_means_give_back_the_curve_that_they_came_from():
    hourly, fine = (sample(quietly(truth(step=step), **SITE)) for step in ("1h", "2min"))
    assert set(np.diff(fine.time)[1:-1]) == {120}
    assert np.abs(hourly.ghi - np.interp(hourly.time, fine.time, fine.ghi)).max() < 15


@given(st.lists(st.floats(0, 1000), min_size=2, max_size=20), st.integers(2, 12))
def test_spreading_keeps_each_interval(means, parts):
    values = resample._spread(np.array(means), np.ones(len(means) * parts + 1))
    assert values.min() >= 0
    kept = [np.trapezoid(values[row * parts : (row + 1) * parts + 1]) / parts for row in range(len(means))]
    assert kept == pytest.approx(means, abs=1e-6)


@given(st.floats(-90, 90), st.floats(-180, 180), st.floats(-6e8, 2.5e9))
def test_the_sun_is_pvlibs(latitude, longitude, start):
    time = start + np.arange(24) * 3600.0
    zenith, azimuth = sun.position(time, sun.Site(latitude, longitude, 500))
    spa = pvlib.solarposition.get_solarposition(sun.stamps(time, "UTC"), latitude, longitude, 500)
    apart = pvlib.irradiance.aoi(zenith, azimuth, spa["apparent_zenith"], spa["azimuth"])
    assert (apart[zenith < 90] < 0.001).all()


def test_signals():
    conditions = sample(quietly(truth(step="1min", days=1), **SITE))
    signals = conditions.signals
    assert list(signals) == list(SIGNAL_UNITS)
    assert all(each.flags.c_contiguous and each.dtype == np.float64 for each in signals.values())
    path = np.array([signals[name] for name in ("sunEast", "sunNorth", "sunUp")])
    assert np.linalg.norm(path, axis=0) == pytest.approx(1)
    assert np.degrees(np.linalg.norm(np.diff(path), axis=0)).max() < 0.27
    evening = np.searchsorted(conditions.time, 18 * 3600)  # the site is on its zone's meridian
    assert (signals["clockSin"][evening], signals["clockCos"][evening]) == pytest.approx((1, 0), abs=0.01)
    assert signals["sunEast"][evening] < 0
    assert signals["airTemperature"] == pytest.approx(conditions.temp_air + 273.15)


def wind(directions, speeds=(5.0,), **options):
    data = truth().assign(wind_speed=np.resize(speeds, 72), wind_direction=np.resize(directions, 72))
    signals = sample(quietly(data, **SITE, **options)).signals
    return signals["windEast"], signals["windNorth"]


def test_a_west_wind_moves_east_and_is_scaled_to_ten_metres():
    east, north = wind([270], wind_height="2 m")
    assert east == pytest.approx(5 * 5 ** (1 / 7))
    assert north == pytest.approx(0, abs=1e-9)


def test_wind_turns_the_short_way_and_keeps_its_speed():
    east, north = wind([320, 40])
    assert np.hypot(east, north) == pytest.approx(5)
    assert north.max() < -3.8


def test_a_reversal_invents_no_crosswind():
    east, north = wind([0, 180])
    assert (np.abs(east).max(), np.abs(north).min()) == pytest.approx((0, 5), abs=1e-9)


def test_a_calm_row_has_no_direction():
    assert wind([90, 0], [5, 0])[1] == pytest.approx(0, abs=1e-9)


def test_a_part_of_the_year_is_that_part_of_the_whole():
    weather = quietly("greensboro")
    whole, part = sample(weather), sample(weather, "06-21", 1.5)
    assert (str(part.index[0]), part.time[-1]) == ("2021-06-21 00:00:00-05:00", 1.5 * 86400)
    rows = whole.index.get_indexer(part.index)
    for name, signal in part.signals.items():
        assert signal == pytest.approx(whole.signals[name][rows], abs=1e-9)


@pytest.mark.parametrize(
    ("start", "days", "message"),
    [
        ("06-03", 2, "at most 1 days"),
        ("07-01", None, "covers 2021-06-01 00:00 to 2021-06-04 00:00"),
        ("21-06", 1, "month first"),
        (None, 0, "positive"),
        (None, float("nan"), "positive"),
    ],
)
def test_a_span_is_never_shortened(start, days, message):
    with pytest.raises(InputError, match=message):
        sample(quietly(truth(), **SITE), start, days)


def test_data_spoilt_after_reading_is_refused():
    weather = quietly(truth(), **SITE)
    weather.data.iloc[5, 0] = np.nan
    with pytest.raises(InputError, match="changed"):
        sample(weather)


def test_the_digest_follows_what_affects_a_result():
    weather = quietly(truth(), **SITE)
    conditions = sample(weather)
    assert pickle.loads(pickle.dumps(conditions)).digest == sample(pickle.loads(pickle.dumps(weather))).digest
    changes = [{}, {"albedo": 0.3}, {"sky_model": "Perez"}, {"wind_height": 3}, {"gusts": True}]
    assert len({sample(quietly(weather, **change)).digest for change in changes}) == len(changes)
