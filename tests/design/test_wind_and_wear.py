"""A design remembers its design wind, and its figures allow for wear."""

import numpy as np
import pytest

import trackersim
from support import simulator
from trackersim import InputError
from trackersim._design.requirements import read_requirements
from trackersim._design.scheduling import Scheduler
from trackersim._design.search import Search
from trackersim._design.standings import Standings
from trackersim._economics import prices
from trackersim._economics.price_list import TERMS, read_price_list
from trackersim._economics.prices import read_prices
from trackersim._model.design_wind import read_design_wind
from trackersim._study.execution.runner import Runner
from trackersim._study.spec.schema import parse

MODULE = {"panelWidth": 1.13, "panelLength": 1.72, "panelMass": 21}


@pytest.mark.parametrize(
    ("given", "speed", "is_mean"),
    [
        (35, 35, False),
        ("126 km/h", 35, False),
        ("35 m/s 3 s gust", 35, False),
        ("26 m/s mean", 26, True),
        ("26 Mean", 26, True),
        ("26 m/s (10-minute mean)", 26, True),
        ("26 m/s, 10 min", 26, True),
    ],
)
def test_a_wind_is_a_gust_unless_it_is_called_a_mean(given, speed, is_mean):
    wind = read_design_wind(given)
    assert wind == (pytest.approx(speed), is_mean) and read_design_wind(str(wind)) == pytest.approx(wind)


@pytest.mark.parametrize("given", ["26 m/s hourly mean", "mean", "26 kg", 130, "nan", [26]])
def test_another_kind_of_wind_is_refused(given):
    with pytest.raises(InputError, match="26 m/s mean"):
        read_design_wind(given)


def test_simulate_warns_below_the_design_wind_and_a_mean_takes_the_gust_factor():
    def warnings(wind, **parameters):
        return " ".join(simulator("fixed-tilt", "eastwood-day", design_wind=wind).run(parameters).warnings)

    survival = simulator("fixed-tilt", "eastwood-day").run().summary["survival_wind_m_s"]
    assert not warnings(survival) and not warnings(f"{survival / 1.51} m/s mean")
    assert "stronger: shaft" in warnings(f"{survival / 1.49} m/s mean")
    with pytest.warns(UserWarning, match="design wind is a gust of 60 m/s"):
        trackersim.simulate("fixed-tilt", "eastwood-day", design_wind=60)


def test_an_edited_study_file_warns_when_it_no_longer_survives(tmp_path, monkeypatch):
    monkeypatch.setenv("TRACKERSIM_LANES", "1")
    options = {"models": "fixed-tilt", "budget": 10, "jobs": 1, "out": tmp_path}
    table = trackersim.design("miami", MODULE, design_wind="26 m/s mean", **options)
    assert table.attrs["design_wind_m_s"] == 39 <= table["survival_wind_m_s"].item()
    file = tmp_path / "designs" / "fixed-tilt.toml"
    assert trackersim.run_study(file, jobs=1)["warnings"].item() == ""
    (edited := tmp_path / "edited.toml").write_text(
        file.read_text().replace("[parameters]", "[parameters]\nwindExposure = 1.2")
    )
    assert "10-minute mean of 26 m/s" in trackersim.run_study(edited, jobs=1)["warnings"].item()


def test_the_energy_of_a_design_is_the_mean_between_two_services(monkeypatch):
    """With no tolerances, the P90 is the nominal build's."""
    monkeypatch.setattr("trackersim._model.DesignData.tolerances", {})
    leaky = MODULE | {"yearlyLeak": 0.002, "serviceInterval": "3650 d"}
    table = trackersim.design("miami", leaky, models="wax-piston", budget=30, jobs=1).set_index("model")
    row, year = table.loc["wax-piston"], simulator("wax-piston", "miami")
    ages = (np.arange(8) + 0.5) / 8
    energies = [year.run(row["parameters"] | {"serviceAge": age}).summary["net_energy_kwh"] for age in ages]
    assert row["net_energy_p90_kwh"] == pytest.approx(np.mean(energies), rel=2e-3)
    assert row["net_energy_p90_kwh"] != row["net_energy_kwh"] < energies[0]


def test_every_part_of_our_table_has_a_service_life():
    rows = read_price_list(prices._OURS).rows
    assert [item for item, row in rows.items() if item not in prices._NOT_BOUGHT and not row.lasts > 0] == []


def test_an_own_item_with_no_life_wears_out_and_zero_is_for_ever(tmp_path):
    (path := tmp_path / "prices.csv").write_text("item,price (USD),lasts\npawl,6,\nstone,2,0\n")
    parts = {("pawl", "1"): "Mine", ("stone", "1"): "Mine"}
    found = read_prices(path, parts)
    assert "no life for pawl, so 12 years" in " ".join(found.notes)
    path.write_text(found.csv())
    for each in (found, read_prices(path, parts)):
        assert (each.rows["pawl"].lasts, each.rows["stone"].lasts) == (12, np.inf)


def test_a_foreign_list_that_was_complete_in_the_last_release_still_works(tmp_path):
    rows = read_prices(None, {("steel", "kg"): ""}).rows
    lines = [f"{item},{p.amount * (1 if item in TERMS else 80)},{p.per}" for item, p in rows.items()]
    (path := tmp_path / "prices.csv").write_text("\n".join(["item,price (INR),per", *lines]))
    found = read_prices(path, {("steel", "kg"): "", ("labour", "h"): "", ("valve", "1"): ""})
    assert (found["labour"], found["valve"]) == (800, 960)
    assert "lacks labour, valve. Our prices stand in, at 80 INR" in " ".join(found.notes)
    with pytest.raises(InputError, match="lacks"):
        read_prices(path, {("concrete", "kg"): ""})


def test_a_caution_of_machines_as_built_is_no_rise_from_the_tolerances():
    """A damper's bore is checked only once it is held, so that caution is 0 for a design and near 1 for any build."""
    spec = {"weather": "miami", "model": "wax-piston", "design": {}}
    mechanism = read_requirements(parse(spec), None).mechanisms[1]
    search = Search(mechanism, 120, 0, standings := Standings([mechanism]))
    with Runner([mechanism.screening, mechanism.monitored_year], 120, 600, None, 1, None) as runner:
        Scheduler(runner, standings.outlook).run([search.run()])
    assert 0 < search._headroom.max() < 0.7
