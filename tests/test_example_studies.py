"""The study scripts run, save their plots and show the trends that the docs claim."""

import runpy
from pathlib import Path

import pytest
from matplotlib import pyplot

import trackersim

pytestmark = pytest.mark.slow
STUDIES = Path(__file__).parents[1] / "studies"


@pytest.fixture
def run(tmp_path, monkeypatch):
    def run_script(name):
        names = runpy.run_path(str(STUDIES / f"{name}.py"))
        assert (tmp_path / "out" / f"{name}.png").stat().st_size > 10_000
        return names

    monkeypatch.chdir(tmp_path)
    yield run_script
    pyplot.close("all")


def test_a_middling_strip_gains_most_and_a_thin_one_yields(run):
    heavy = run("strip_thickness")["cases"].query("blockMass == 4").reset_index()
    assert 0 < heavy["gain_vs_horizontal"].idxmax() < len(heavy) - 1
    assert heavy["peak_yield_ratio"].iloc[0] > 1 > heavy["peak_yield_ratio"].iloc[-1]


def test_damping_calms_the_swing_and_at_last_costs_the_gain(run):
    gusty = run("damping")["cases"]
    assert gusty["angle_excursion_deg"].iloc[0] > 10 * gusty["angle_excursion_deg"].iloc[-1]
    assert gusty["gain_vs_horizontal"].iloc[-1] < 0 < gusty["gain_vs_horizontal"].iloc[5]


def test_more_sun_wakes_a_tracker_sooner(run):
    minutes = run("wake_up")["minutes"]
    assert minutes == sorted(minutes, reverse=True)


def test_a_night_return_is_worth_less_in_strong_sun(run):
    worth = run("night_return")["worth"]
    assert worth == sorted(worth, reverse=True)


def test_the_gas_oil_tracker_rides_through_a_cloud(run):
    assert run("cloud_recovery")["apart"].max() < 1


def test_one_axis_that_is_reset_comes_close_to_two(run):
    shares = run("seasonal_tilt")["shares"]
    assert shares["Tilted axis, reset"].between(98.5, 100).all()
    assert (shares["Tilted axis, reset"] > shares["Tilted axis"] + 2).all()


def test_cooling_gains_less_and_less(run):
    for worth in run("cooling")["worth"].values():
        assert worth.is_monotonic_increasing and worth[5] < 2 * worth[3] < 6


def test_the_passive_trackers_beat_a_horizontal_panel_at_three_sites():
    table = trackersim.run_study(STUDIES / "passive_trackers.toml")
    assert len(table) == 9
    assert (table["gain_vs_horizontal"] > 0.03).all()


def test_the_published_tracker_needs_a_counterweight():
    gains = trackersim.run_study(STUDIES / "eastwood_published.toml")["gain_vs_horizontal"]
    assert gains.iloc[0] < -0.39
    assert gains.max() > 0.2
