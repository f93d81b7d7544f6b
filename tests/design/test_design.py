"""`design` from end to end, on a user's own tracker whose best designs are known."""

import html
import math
import re
import shutil
from dataclasses import replace
from functools import cache
from pathlib import Path
from unittest.mock import Mock

import numpy as np
import pandas as pd
import pvlib
import pytest
from click.testing import CliRunner

import trackersim
from support import TRACKERS, conditions, simulator
from trackersim import InputError
from trackersim._cli import main
from trackersim._design import reason, verification
from trackersim._design.candidate import Candidate
from trackersim._design.representative_days import representative_days
from trackersim._design.requirements import read_requirements
from trackersim._export import openmodelica
from trackersim._simulation import Simulator
from trackersim._study.execution.runner import Runner
from trackersim._study.spec import setups
from trackersim._study.spec.schema import parse

OWN = str(Path(__file__).with_name("Sunflower.mo"))
MODULE = {"panelWidth": "1130 mm", "panelLength": 1.72, "panelMass": "21 kg"}
CHEAP = "item,price (USD),per\nstem,0.01,N.m\nmodule,7.5,W\nelectricity,2,kWh\n"  # so that tracking pays


@pytest.fixture(scope="module", autouse=True)
def quickly():
    """Miami is sampled once, and no vector engine is compiled for so few cases."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TRACKERSIM_LANES", "1")
        patch.setattr(openmodelica, "find_omc", lambda: None)
        usual = setups.sample
        patch.setattr(setups, "sample", lambda w, *span: conditions("miami") if w.name == "miami" else usual(w, *span))
        patch.setattr(setups, "read_weather", cache(setups.read_weather))
        yield


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    (folder := tmp_path_factory.mktemp("design") / "out").mkdir()
    (folder / "mine.csv").write_text(CHEAP)
    return folder


def design(folder, parameters=(), weather="miami", **options):
    options = {"models": OWN, "prices": folder / "mine.csv", "budget": 100, "jobs": 1} | options
    return trackersim.design(weather, MODULE | dict(parameters), **options).set_index("model", drop=False)


@pytest.fixture(scope="module")
def table(folder):
    return design(folder, out=folder)


@pytest.fixture
def no_case_runs(monkeypatch):
    monkeypatch.setattr(Runner, "run", lambda *_: pytest.fail("a case ran"))


def test_it_prefers_the_plateau_to_the_ridge_and_rounds_to_steps(table, folder):
    best = table.iloc[0]
    assert list(table["model"]) == ["Sunflower.mo", "fixed-tilt"] and table["feasible"].all()
    assert best["parameters"]["tuning"] == 7
    assert best["parameters"]["petals"] % 10 == 0
    assert 0.98 * best["net_energy_kwh"] < best["net_energy_p10_kwh"] < best["net_energy_kwh"]
    exact = design(folder, {"slop": 0}, out=folder / "exact").iloc[0]
    assert exact["parameters"]["tuning"] == 2 and exact["net_energy_kwh"] > best["net_energy_kwh"]


def test_simulate_and_the_study_file_repeat_each_row(table, folder):
    for model, file in ((OWN, "sunflower-mo.toml"), ("fixed-tilt", "fixed-tilt.toml")):
        row = table.loc[Path(model).name]
        result = simulator(model, "miami").run(row["parameters"])
        assert result.summary == {key: row[key] for key in result.summary} and not result.warnings
        again = trackersim.run_study(folder / "designs" / file, jobs=1)
        assert again["net_energy_kwh"].item() == pytest.approx(row["net_energy_kwh"], rel=1e-6)


def test_each_size_is_the_least_that_survives(table):
    values, own = table.iloc[0]["parameters"], simulator(OWN, "miami")
    assert own.inspect(values).survival_wind >= 35
    for name, step in (("petals", 10), ("postFootingDepth", 0.05)):
        assert own.inspect(values | {name: values[name] - step}).survival_wind < 35, name


def test_the_money_of_the_rows_agrees(table):
    best, rack = table.iloc[0], table.loc["fixed-tilt"]
    parts = simulator(OWN, "miami").inspect(best["parameters"]).parts
    assert best["cost"] > 4 * sum(part.quantity for part in parts if part.item == "steel") > 0
    assert best["cost"] < best["break_even_cost"] and best["cost_per_kwh"] < rack["cost_per_kwh"]
    assert (rack["break_even_cost"], rack["payback_years"]) == (rack["cost"], 0)
    earned = 2 * 0.905 * 0.98 * (best["net_energy_p10_kwh"] - rack["net_energy_p10_kwh"])
    assert best["payback_years"] == pytest.approx((best["cost"] - rack["cost"]) / earned, rel=0.1)


def has_in_order(page, texts):
    words = html.unescape(re.sub(r"<(style|script).*?</\1>|<[^>]*>", "", page, flags=re.DOTALL))
    return [words.index(text) for text in texts] == sorted(words.index(text) for text in texts)


def test_the_report_leads_with_the_answer_and_links_to_its_own_files(table, folder):
    page = (folder / "report.html").read_text(encoding="utf-8")
    assert has_in_order(
        page, ["Build the Sunflower.mo tracker", "the build sheet", "35 m/s", "The ranking", "The prices"]
    )
    links = set(re.findall(r'(?:src|srcset|href)="(?!data:)(.*?)"', page))
    assert len(links) == 8 and all((folder / link).is_file() for link in links)
    assert "<svg" not in page
    assert list(pd.read_csv(folder / "results.csv")["model"]) == list(table["model"])


def test_each_design_has_a_sheet_whose_bill_sums_to_its_row_and_which_its_study_file_writes_again(table, folder):
    page = (folder / "designs" / "sunflower-mo.html").read_text(encoding="utf-8")
    order = [
        "number 1 of 2",
        "first part to reach",
        "Bill of materials",
        "Grown to size",
        "matter most",
        "At that deviation",
    ]
    assert has_in_order(page, [*order, "It repays", "sunflower-mo.toml"])
    assert "<svg" in page and 'type="range"' in page
    for name, (_, row) in zip(("sunflower-mo", "fixed-tilt"), table.iterrows(), strict=True):
        bill = pd.read_csv(folder / "designs" / f"{name}-bom.csv")
        assert bill["cost"].sum() == pytest.approx(row["cost"])
        assert bill["moving_mass_kg"].sum() == pytest.approx(row["moving_mass_kg"])
    trackersim.run_study(folder / "designs" / "fixed-tilt.toml", folder / "again", jobs=1)
    pd.testing.assert_frame_equal(pd.read_csv(folder / "again" / "build-sheet-bom.csv"), bill)


def test_a_study_file_resumes_it_in_another_currency_with_other_words(table, folder, monkeypatch):
    """All prices are doubled, so the search is the same, and every case comes from the store."""
    monkeypatch.setattr("trackersim._study.execution.store.Store.add", lambda *_: pytest.fail("a case ran"))
    monkeypatch.setattr("trackersim._report.design.design_sheets", lambda *_: {})
    shutil.copy(folder / "cases.sqlite", out := folder.parent)
    (out / "eur.csv").write_text("item;price (EUR)\nUSD;2\nstem;0,02\nmodule;15\n")
    (out / "s.toml").write_text(f"""version = 1
        title = "<b>Mine</b>"
        model = '{OWN}'
        weather = "miami"
        parameters = {{ panelWidth = 1.13, panelLength = 1.72, panelMass = 21 }}
        design = {{ prices = "eur.csv", budget = 100 }}
        """)
    done = CliRunner().invoke(main, ["run", str(out / "s.toml"), "--out", str(out), "-j1"], catch_exceptions=False)
    assert done.exit_code == 0 and re.match(r"Build the Sunflower.mo tracker: [\d.]+ EUR a kWh", done.stdout)
    assert pd.read_csv(out / "results.csv")["cost_per_kwh"].tolist() == pytest.approx(2 * table["cost_per_kwh"])
    assert "<b>Mine" not in (out / "report.html").read_text(encoding="utf-8")


def test_a_limit_that_only_the_whole_year_reaches_is_kept(folder, monkeypatch):
    def mild(year, **_):
        few = representative_days(year)
        return replace(few, signals=few.signals | {"airTemperature": few.signals["airTemperature"] - 3})

    monkeypatch.setattr("trackersim._design.mechanisms.representative_days", mild)
    hottest = conditions("miami").signals["airTemperature"].max() + 5.4
    best = design(folder, {"hottest": hottest}).loc["Sunflower.mo"]
    assert best["feasible"] and best["parameters"]["tuning"] == 5


def test_a_design_that_cannot_be_assembled_is_not_offered(folder, monkeypatch):
    """The plateau's top is taken to collide, and then every design of the tracker."""
    checked, beyond = [], 6

    def faults(candidate):
        checked.append(candidate)
        return ["The stem strikes the post."] * (candidate.values.get("tuning", -1) > beyond)

    monkeypatch.setattr(Candidate, "assembly_faults", property(cache(faults)))
    with pytest.warns(UserWarning, match="Sunflower.mo: The assembly is not checked"):
        best = design(folder).loc["Sunflower.mo"]
    assert best["feasible"] and best["parameters"]["tuning"] == 6 and len(checked) < 25
    beyond = -1
    row = design(folder, budget=10).loc["Sunflower.mo"]
    assert not row["feasible"] and re.search("can be assembled.*The stem strikes the post", row["reason"])


def test_the_workers_change_nothing_and_the_total_ends_at_the_cases_that_ran(table, folder, monkeypatch, tmp_path):
    shown = []
    monkeypatch.setattr(Runner, "expect", lambda _, *outlook: shown.append(outlook))
    monkeypatch.setattr("trackersim._report.design.design_sheets", lambda *_: {})
    assert design(folder, jobs=2, out=tmp_path)["parameters"].equals(table["parameters"])
    assert shown[-1] == (len(trackersim.read_results(tmp_path)), "best so far: Sunflower.mo, fixed-tilt")


def test_a_design_wind_that_was_given_is_not_called_the_default(table, folder, tmp_path):
    assert "35 m/s at 10 m: our default" in (folder / "report.html").read_text(encoding="utf-8")
    design(folder, models="fixed-tilt", design_wind="35 m/s", budget=10, out=tmp_path)
    assert "35 m/s at 10 m: as you asked" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_when_nothing_survives_it_says_so(folder):
    table = design(folder, design_wind="180 km/h", budget=10)
    assert list(table["feasible"]) == [True, False]
    assert re.match("Nothing of this kind survives 50 m/s here: .* the module gives way", table.iloc[1]["reason"])
    assert table.iloc[0]["survival_wind_m_s"] >= 50 and math.isnan(table.iloc[1]["cost_per_kwh"])


def test_south_of_the_equator_it_faces_north_and_survives_the_weathers_own_gusts(folder, monkeypatch):
    sky = trackersim.read_weather("clear-sky", latitude=-33, longitude=-70).with_wind(30, start="06-01", duration="1 h")
    monkeypatch.setattr(setups, "read_weather", lambda source: source)
    with pytest.warns(UserWarning, match="weather itself has gusts"):
        rack = design(folder, weather=sky, models="fixed-tilt", prices=None, budget=10).iloc[0]
    assert rack["feasible"] and rack["parameters"]["axisAzimuth"] == 0 and rack["survival_wind_m_s"] > 40


@pytest.mark.parametrize("light", [1.0, 0.9])
def test_the_winner_is_checked_on_the_other_compilers_fmu(folder, monkeypatch, tmp_path, light):
    """A copy of our FMU stands in for OpenModelica's, and less light for a difference between them."""
    (other := tmp_path / "other.fmu").write_bytes(trackersim.build("fixed-tilt").read_bytes() + b" ")
    monkeypatch.setattr(openmodelica, "find_omc", lambda: "omc")
    monkeypatch.delenv("TRACKERSIM_COMPILER")
    monkeypatch.setattr(verification, "try_build_all", lambda asked: [{"openmodelica": other}[by] for _, by in asked])
    monkeypatch.setattr(
        verification, "Simulator", lambda fmu, c, **o: Simulator(fmu, replace(c, dni=light * c.dni), **o)
    )
    arguments = ["design", "--weather", "miami", "--model", "Fixed-Tilt", "--budget", "10", "-j1", "--out", tmp_path]
    done = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
    assert done.stdout.startswith("Build a fixed rack")
    assert ("confirms fixed-tilt" if light == 1 else "Do not build it before") in done.stdout


@pytest.mark.parametrize(
    ("parameters", "options", "message"),
    [
        ({"panelWidth": 1130}, {}, "1130 m.*write the unit"),
        ({"panelLength": "5.6 m", "panelWidth": 3.7}, {}, "weighs 1.01 kg/m2"),
        ({"panelMass": 21000}, {}, "Check the units"),
        ({"panelMass": "21 m"}, {}, "wrong unit"),
        ({"efficiency": 21}, {}, "'21 %'"),
        ({"tunning": 3}, {}, "Did you mean 'tuning'"),
        ({"tuning": 30}, {}, "Sunflower.mo: tuning = 30 is out of bounds"),
        ({"movingMass": 30}, {}, "cannot be set"),
        ({}, {"models": ["bimetall"]}, "Did you mean 'bimetal'"),
        ({}, {"models": ["panel-body"]}, "panel-body is only part of a tracker"),
        ({}, {"models": ["check-valve"]}, "check-valve is no tracker"),
        ({}, {"models": []}, "is empty"),
        ({}, {"prices": None}, r"lacks stem \(per N.m\), which Sunflower.mo needs"),
        ({}, {"prices": "absent.csv"}, "does not exist"),
        ({}, {"design_wind": 130}, "'130 km/h'"),
        ({}, {"budget": 3}, "budget"),
        ({}, {"budget": 150_000, "models": [OWN, "bimetal"]}, "Lower the budget"),
        ({}, {"compiler": "embeded"}, "Did you mean 'embedded'"),
        ({}, {"weather": "eastwood-day"}, "Give a whole year"),
        ({}, {"weather": ["miami", "greensboro"]}, "one weather"),
    ],
)
def test_bad_input_is_refused_before_any_case(folder, no_case_runs, parameters, options, message):
    with pytest.raises(InputError, match=message):
        design(folder, parameters, **options)


@pytest.mark.parametrize("module", [{}, {"panelWidth": 0.54, "panelLength": 0.67, "panelMass": 4}])
def test_every_flat_tracker_has_a_priced_design_that_stands_among_its_ranges(module):
    mechanisms = read_requirements(parse({"weather": "miami", "parameters": module, "design": {}}), None).mechanisms
    assert [each.name for each in mechanisms] == ["fixed-tilt", *(name for name in TRACKERS if name != "trough")]
    for builder in (each.builder for each in mechanisms):
        points = np.random.default_rng(0).uniform(0.2, 0.8, (40, len(builder.free)))
        candidate = next(candidate for candidate in map(builder.candidate, points) if not candidate.violation)
        assert candidate.data.survival_wind >= 35 and 10 < candidate.costs.mechanism < 5000
        assert round(1000 * candidate.values["shaftDiameter"], 6) % 5 == 0 or not builder.tracks  # as bearings come


def test_a_design_study_has_no_span_or_objective_of_its_own():
    with pytest.raises(InputError, match="days does not go with design"):
        trackersim.run_study({"weather": "miami", "days": 7, "design": {}})


def test_the_screening_days_stand_for_the_year_and_hold_its_extremes():
    year, few = conditions("miami"), representative_days(conditions("miami"))
    gains = [Simulator(simulator(OWN, "miami").fmu, each).run({"tuning": 2}).summary for each in (year, few)]
    assert gains[1]["net_gain_vs_fixed_tilt"] == pytest.approx(gains[0]["net_gain_vs_fixed_tilt"], abs=0.015)
    assert len(few.time) < len(year.time) / 50 and np.all(np.diff(few.time) > 0)
    assert few.temp_air.min() < year.temp_air.min() + 1 and few.wind_speed.max() > 0.9 * year.wind_speed.max()


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("start", ["2021-01-01", "2021-07-01"])
def test_eighteen_months_weigh_the_seasons_equally(folder, monkeypatch, tmp_path, start):
    """A clear sky repeats each year, so any twelve months of it have the same best tilt."""
    index = pd.date_range(start, periods=547 * 24, freq="h", tz="Etc/GMT-1")
    frame = pvlib.location.Location(45, 8).get_clearsky(index, "simplified_solis").assign(temp_air=15, wind_speed=2)
    frame.loc[index[-50], "wind_speed"] = 30
    monkeypatch.setattr(setups, "read_weather", lambda source: source)
    monkeypatch.setattr("trackersim._report.design.design_sheets", lambda *_: {})
    site = {"latitude": 45, "longitude": 8}
    options = {"models": "fixed-tilt", "prices": None, "budget": 10, "out": tmp_path}
    with pytest.warns(UserWarning, match="every season has the same weight"):
        rack = design(folder, weather=trackersim.read_weather(frame, **site), **options).iloc[0]
    year = trackersim.simulate("fixed-tilt", trackersim.read_weather(frame["2021-07":"2022-06"], **site)).summary
    assert rack["fixed_tilt_deg"] == pytest.approx(year["fixed_tilt_deg"], abs=0.2)
    assert rack["poa_fixed_tilt_kwh_m2"] == pytest.approx(year["poa_fixed_tilt_kwh_m2"], rel=2e-3)
    assert rack["survival_wind_m_s"] > 40
    assert "days = 365" in (tmp_path / "designs" / "fixed-tilt.toml").read_text()


def test_a_chosen_compiler_is_the_only_one_used(folder, monkeypatch):
    monkeypatch.delenv("TRACKERSIM_COMPILER")
    monkeypatch.setattr(openmodelica, "find_omc", lambda: pytest.fail("omc was looked for"))
    table = design(folder, models="fixed-tilt", prices=None, budget=10, compiler="embedded")
    assert "embedded" in table["compiler"].item()


def test_a_loss_is_worded_as_a_loss():
    row = Mock(feasible=True, gain=lambda _: -0.076, **{"design.candidate.violation": 0})
    row.design.system = row.design.is_brief = row.requirements.with_demand = None
    assert "7.6 % less than a fixed panel" in reason(row)
