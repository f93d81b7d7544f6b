"""`design` for a demand: the cheapest system of modules, tilt and store that meets it."""

import html
import math
import re
from functools import cache
from pathlib import Path

import pandas as pd
import pytest

import trackersim
from support import conditions, simulator
from trackersim import InputError
from trackersim._design.requirements import read_requirements
from trackersim._study.spec import setups
from trackersim._study.spec.schema import parse
from trackersim.applications import Battery, Heat, Pump

OWN = str(Path(__file__).with_name("Sunflower.mo"))
LOAD = Battery("3 kWh/d")
pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


@pytest.fixture(scope="module", autouse=True)
def quickly():
    """The weather is sampled once."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(setups, "sample", lambda *_: conditions("greensboro"))
        patch.setattr(setups, "read_weather", cache(setups.read_weather))
        yield


def design(application, models="fixed-tilt", **options):
    table = trackersim.design("greensboro", models=models, application=application, budget=20, jobs=1, **options)
    return table.set_index("model", drop=False)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("demand")


@pytest.fixture(scope="module")
def table(folder):
    (folder / "mine.csv").write_text("item,price (USD),per\nstem,0.01,N.m\n")
    return design(LOAD, OWN, prices=folder / "mine.csv", out=folder)


@pytest.mark.slow
def test_each_system_meets_the_demand_when_it_is_simulated_again(table, folder):
    assert table["feasible"].all() and table["lifetime_cost"].is_monotonic_increasing
    for model, file in ((OWN, "sunflower-mo.toml"), ("fixed-tilt", "fixed-tilt.toml")):
        row = table.loc[Path(model).name]
        summary = simulator(model, "greensboro", application=row["application"]).run(row["parameters"]).summary
        assert summary == {key: row[key] for key in summary} and 0 < summary["unserved_fraction"] < 0.02
        assert row["array_w"] == pytest.approx(row["module_count"] * 200 * 1.13 * 1.72)
        again = trackersim.run_study(folder / "designs" / file, jobs=1)
        assert again["unserved_fraction"].item() == pytest.approx(row["unserved_fraction"], rel=1e-5)


@pytest.mark.slow
def test_the_fixed_rack_grows_and_tilts_toward_the_winter_sun(table):
    rack = table.loc["fixed-tilt"]
    assert rack["module_count"] >= 3
    assert rack["worst_month_kwh_day"] * rack["application"]["racks"] > 3
    few = design(Battery("2.7 kWh/d"), modules=3).iloc[0]  # winter's sun is then the limit, and not a cloudy spell
    assert few["feasible"] and few["parameters"]["axisTilt"] > math.radians(few["fixed_tilt_deg"] + 5)


@pytest.mark.slow
def test_no_other_number_of_modules_is_cheaper(table):
    rack = table.loc["fixed-tilt"]
    for modules in (rack["module_count"] - 1, rack["module_count"] + 2):
        other = design(LOAD, modules=int(modules)).iloc[0]
        assert other["module_count"] == modules
        assert not other["feasible"] or other["lifetime_cost"] > 0.99 * rack["lifetime_cost"]


@pytest.mark.slow
def test_the_answer_does_not_depend_on_the_size_that_is_searched_first(table, folder, monkeypatch):
    monkeypatch.setattr("trackersim._design.workflow.what_if", lambda *_: [])
    for size in (1, 8):
        monkeypatch.setattr("trackersim._design.demand._FIRST_SIZES", (size,))
        again = design(LOAD, OWN, prices=folder / "mine.csv")
        assert again["lifetime_cost"].to_dict() == pytest.approx(table["lifetime_cost"].to_dict(), rel=0.01)


@pytest.mark.slow
def test_the_cheapest_layout_gives_way_if_it_cannot_be_assembled(monkeypatch):
    usual = design(LOAD, modules=6).iloc[0]
    across = usual["parameters"]["modulesAcross"]
    faults = property(lambda rack: ["It strikes the ground."] * (rack.values["modulesAcross"] == across))
    monkeypatch.setattr("trackersim._design.candidate.Candidate.assembly_faults", faults)
    other = design(LOAD, modules=6).iloc[0]
    assert other["feasible"] and other["parameters"]["modulesAcross"] != across
    assert usual["lifetime_cost"] <= other["lifetime_cost"] < 1.1 * usual["lifetime_cost"]


def test_the_lifetime_cost_is_the_sum_of_its_parts(tmp_path):
    """With no discounting and parts that last, it is a plain sum. The battery is bought twice."""
    rows = [
        "discount rate,0,%,",
        "life,10,years,",
        "battery,100,kWh,5",
        "charge controller,0.1,W,10",
        "fixed upkeep,20,kW,",
    ]
    (tmp_path / "p.csv").write_text("item,price (USD),per,lasts,setup\n" + "".join(f"{row},0\n" for row in rows))
    row = design(Battery("1 kWh/d", "6 kWh"), prices=tmp_path / "p.csv", modules=2).iloc[0]
    watts = row["array_w"]
    assert row["lifetime_cost"] == pytest.approx(row["cost"] + watts * (0.40 + 0.08 + 0.1 + 10 * 0.02) + 2 * 600)
    assert row["cost_per_kwh"] == pytest.approx(row["lifetime_cost"] / 3650, rel=0.02)


@pytest.mark.slow
def test_the_report_says_what_would_change_the_answer(table, folder):
    page = html.unescape(re.sub(r"<[^>]*>", "", (folder / "report.html").read_text(encoding="utf-8")))
    for text in (
        "and a battery of",
        "The module is priced at 0.400 USD per W",
        "times the demand",
        "'perez'",
    ):
        assert text in page
    bill = pd.read_csv(folder / "designs" / "fixed-tilt-bom.csv")
    assert bill["cost"].sum() == pytest.approx(table.loc["fixed-tilt", "cost"])
    assert (
        bill.query("item.notna() and description.str.startswith('module:')")["quantity"].item()
        == table.loc["fixed-tilt", "module_count"]
    )
    assert any(bill["description"].str.startswith("battery"))
    assert list(pd.read_csv(folder / "results.csv")["module_count"]) == list(table["module_count"])


@pytest.mark.slow
def test_a_pump_that_is_too_small_meets_nothing_and_says_so():
    curve = pd.DataFrame({"head (m)": [30, 30], "power (W)": [25, 62], "flow (L/min)": [3, 6.5]})
    row = design(Pump("28 m", curve, "6 m3/d")).iloc[0]
    assert not row["feasible"] and re.search(r"leaves \d\d(\.\d)? % of it unserved", row["reason"])


def test_without_a_demand_it_ranks_by_the_cost_of_the_water_or_the_heat():
    with pytest.warns(UserWarning, match="Give a demand"):
        water = design(Pump("20 m")).iloc[0]
    heat = design(Heat()).iloc[0]
    years = water["lifetime_cost"] / water["cost_per_m3"] / water["water_m3"]
    assert years == pytest.approx(heat["lifetime_cost"] / heat["cost_per_kwh"] / heat["heat_kwh"], rel=0.01)
    assert 11 < years < 12.4 and water["lifetime_cost"] > 1500 and heat["parameters"]["panelMass"] == 35


def test_it_can_be_limited_to_mechanisms_without_electronics():
    spec = {"weather": "greensboro", "application": Pump("20 m"), "design": {"electronics": False}}
    names = [each.name for each in read_requirements(parse(spec), None).mechanisms]
    assert {"fixed-tilt", "wax-piston"} <= set(names) and not {"linear-actuator", "hydraulic"} & set(names)
    with pytest.raises(InputError, match="has an electric drive"):
        design(None, "linear-actuator", electronics=False)
