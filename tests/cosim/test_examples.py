"""The two examples in studies/."""

import runpy
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import pytest

STUDIES = Path(__file__).parents[2] / "studies"


@pytest.fixture
def example(tmp_path, monkeypatch):
    def run(name):
        names = runpy.run_path(str(STUDIES / f"{name}.py"))
        assert (tmp_path / "out" / f"{name}.png").read_bytes().startswith(b"\x89PNG")
        return names

    monkeypatch.chdir(tmp_path)
    yield run
    plt.close("all")


@pytest.mark.slow
def test_the_split_bimetal_converges_to_the_single_fmu(example):
    steps, errors = np.log(list(example("cosim_split_bimetal")["errors"].items())).T
    orders = np.diff(errors) / np.diff(steps)
    assert orders.min() > 0.5
    assert orders[-1] == pytest.approx(1, abs=0.25)
    assert np.exp(errors[-1]) < 1


@pytest.mark.slow
def test_the_light_sensor_follows_the_sun_but_not_under_cloud(example):
    names = example("cosim_light_sensor")
    angle, series = np.degrees(names["run"]["tracker.angle"]), names["by_clock"].timeseries
    midday = series.between_time("11:00", "13:00")
    error = (angle[midday.index] - midday["ideal_angle_deg"]).abs()
    assert error[midday["dni"] > 300].max() < 3  # the dead band is 1.1 deg, and wider in diffuse light
    assert error[midday["dni"] < 5].max() > 20
    assert names["by_light"]["poa_kwh_m2"] == pytest.approx(names["by_clock"].summary["poa_kwh_m2"], rel=0.02)
    assert names["by_light"]["drive_energy_kwh"] > 0
