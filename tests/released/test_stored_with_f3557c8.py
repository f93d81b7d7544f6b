"""What users wrote and stored with release 0.2.0 gives what it gave then. figures.json has that release's results."""

import json
import re
import sqlite3
import warnings
from contextlib import closing
from pathlib import Path

import pandas as pd
import pytest

import trackersim
from support import TRACKERS, conditions, simulator
from trackersim._economics.prices import read_prices

HERE = Path(__file__).with_name("f3557c8")
FIGURES = json.loads((HERE / "figures.json").read_text(encoding="utf-8"))


# The settings that docs/upgrading.md gives for the former laws. The rails cannot be taken away.
FORMER = {"stormMinHeight": 0, "moduleSafetyFactor": 1, "designForce0": 0.75}
STRENGTHS = ("survival_wind_m_s", "survival_snow_pa")


def assert_kept(now, released, without=(), **tolerance):
    released = {key: value for key, value in released.items() if key not in without}
    assert {key: now[key] for key in released} == pytest.approx(released, nan_ok=True, **tolerance)


def assert_kept_but_for_added_mass(summary, released, added):
    """The parts that release 0.2.0 lacked add their mass, and their weight takes a little of the shaft's strength."""
    assert_kept(summary, released, ("moving_mass_kg", *STRENGTHS), rel=1e-3, abs=1e-6)
    assert summary["moving_mass_kg"] == pytest.approx(released["moving_mass_kg"] + added)
    assert all(0.98 * released[key] < summary[key] < 1.000001 * released[key] for key in STRENGTHS)


@pytest.fixture(scope="module")
def ratchet():
    """It modifies protected parameters, refers to inherited ones, and has names that a rack might have too."""
    return simulator(HERE / "Ratchet.mo", "greensboro", "06-24", 1)


def test_a_users_tracker_runs_as_it_did(ratchet):
    result, released = ratchet.run(FORMER | {"rackDamperSealDrag": 0}), FIGURES["Ratchet"]
    rails = 2 * 1.0 * 7850 * (0.03**2 - 0.026**2)
    half_hanger = 0.2 * 7850 * (0.02**2 - 0.017**2) / 2  # the other half replaces ballast
    (lever,) = (part.quantity for part in ratchet.inspect({}).parts if part.what == "stop lever")
    heavier_lever = lever - released["quantities"]["steel: stop lever and two lugs (kg)"] / 3
    added = rails + result.parameters["rackTrimMass"] + half_hanger + heavier_lever
    assert_kept_but_for_added_mass(result.summary, released["summary"], added)
    assert_kept(result.parameters, released["parameters"], ["movingMass"])
    assert list(ratchet.run().warnings) == released["warnings"]
    assert "damper" in {part.item for part in ratchet.inspect({}).parts}


def test_its_description_strings_are_read_beside_the_librarys_types(ratchet):
    data, released = ratchet.inspect({}), FIGURES["Ratchet"]
    quantities = {f"{part.item}: {part.what} ({part.unit})": part.quantity for part in data.parts}
    for name in (
        "gear: toothed rack (kg)",
        "steel: frame of the clockwork (kg)",
        "pawl: hardened (1)",
        "steel: shaft (kg)",
    ):
        assert quantities[name] == pytest.approx(released["quantities"][name])
    for item in ("bearing", "stop", "fixings"):  # the library has reworded and split its own lines
        then = sum(amount for name, amount in released["quantities"].items() if name.startswith(f"{item}:"))
        assert sum(part.quantity for part in data.parts if part.item == item) == pytest.approx(then)
    assert_kept(data.tolerances, released["tolerances"])
    for name, search in released["searches"].items():
        assert list(data.searches[name]) == pytest.approx(search), name
    assert data.declared.near_misses == []


def test_a_price_list_gives_the_same_cost(ratchet):
    parts = ratchet.inspect({}).parts
    prices = read_prices(HERE / "prices.csv", {(part.item, part.unit): "Ratchet" for part in parts})
    assert prices.currency == "EUR"
    cost = sum(prices.of(name.partition(":")[0], amount) for name, amount in FIGURES["Ratchet"]["quantities"].items())
    assert cost == pytest.approx(FIGURES["Ratchet"]["cost"])


@pytest.mark.parametrize("model", TRACKERS)
def test_a_whole_price_list_with_no_exchange_rate_still_prices_every_tracker(model):
    parts = simulator(model, "greensboro", "06-24", 1).inspect({}).parts
    prices = read_prices(HERE / "every-price.csv", {(part.item, part.unit): model for part in parts})
    assert (prices.currency, prices["inverter"]) == ("EUR", 0.25)


def test_a_users_tracker_is_designed_with_their_price_list():
    with warnings.catch_warnings(action="ignore"):
        table = trackersim.design(
            "greensboro", models=HERE / "Ratchet.mo", prices=HERE / "prices.csv", budget=10, jobs=1
        )
    row = table.set_index("model").loc["Ratchet.mo"]
    assert row["feasible"], row["reason"]
    assert row["parameters"]["stiffness"] % 500 == 0  # the step of its own range


@pytest.mark.openmodelica
@pytest.mark.parametrize("name", ["Ratchet", "Saved"])
def test_openmodelica_runs_their_models_too(name):
    with warnings.catch_warnings(action="ignore"):
        summary = trackersim.simulate(
            HERE / f"{name}.mo", "greensboro", start="06-24", days=1, compiler="openmodelica"
        ).summary
    assert summary["net_energy_kwh"] == pytest.approx(FIGURES[name]["summary"]["net_energy_kwh"], rel=2e-3)


def test_a_saved_design_runs_as_it_did():
    summary = simulator(HERE / "Saved.mo", "greensboro", "06-24", 1).run(FORMER).summary
    assert_kept_but_for_added_mass(summary, FIGURES["Saved"]["summary"], 2 * 1.2 * 7850 * (0.035**2 - 0.03**2))


def test_a_case_that_this_processor_stored_finds_its_built_in_weather(tmp_path):
    own_hash = f'"weather_sha256": "{conditions("greensboro", "06-24", 1).digest}"'
    script = re.sub(r'"weather_sha256": "\w+"', own_hash, (HERE / "cases.sql").read_text(encoding="utf-8"))
    with closing(sqlite3.connect(tmp_path / "cases.sqlite")) as database:
        database.executescript(script)
    table = trackersim.read_results(tmp_path)
    with pytest.warns(UserWarning, match="The model has changed|This run's"):
        again = trackersim.rerun(table, 1)
    assert again.summary["net_energy_kwh"] == pytest.approx(table["net_energy_kwh"][1], rel=1e-3)


def test_stored_cases_open_whole_and_their_study_runs_on(tmp_path):
    with closing(sqlite3.connect(tmp_path / "cases.sqlite")) as database:
        database.executescript((HERE / "cases.sql").read_text(encoding="utf-8"))
    written = pd.read_csv(HERE / "results.csv")
    figures = [name for name in FIGURES["Saved"]["summary"] if name in written]
    assert len(figures) > 10
    pd.testing.assert_frame_equal(trackersim.read_results(tmp_path)[figures], written[figures], check_dtype=False)
    with warnings.catch_warnings(action="ignore"):  # the stored hash of the weather holds only on some processors
        again = trackersim.rerun(trackersim.read_results(tmp_path), 1, weather="greensboro")
    assert "The model has changed" in again.warnings[0]
    assert again.summary["net_energy_kwh"] == pytest.approx(written["net_energy_kwh"][1], rel=1e-3)
    assert set(written) <= set(trackersim.run_study(HERE / "study.toml", tmp_path, jobs=1))
