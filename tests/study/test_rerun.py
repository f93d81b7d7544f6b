"""From a table back to a run: `rerun`, labels, and the time series of every case."""

import pickle
import shutil
import sqlite3
import warnings
import zipfile
from contextlib import closing
from pathlib import Path

import pandas as pd
import pytest

import trackersim
from study.toy import ASSERT, DAY, launch, run, study_file
from trackersim import InputError, read_results, rerun
from trackersim._study.saving import save_stored
from trackersim.applications import Grid

RELEASED = Path(__file__).parents[1] / "released" / "results" / "cases.sql"
SPAN = {"start": "06-21", "days": 1}
pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def assert_is_row(result, row):
    assert result.summary == row[list(result.summary)].to_dict()


def test_a_row_keeps_the_fixed_parameters_the_weather_and_the_options_after_sorting(tmp_path):
    warnings.filterwarnings("ignore", "The tracker hardly moves")  # as one of these designs does on this day
    sites = ["miami", {"source": "greensboro", "albedo": 0.6}]
    options = {"parameters": {"axisTilt": "20 deg"}, "tolerance": 1e-5, "interval": "1 h", "outputs": "*.phi", **SPAN}
    table = trackersim.sweep("bimetal", sites, {"balance": [0.9, 1.0]}, out=tmp_path, jobs=1, **options)
    shuffled = table.sort_values("net_energy_kwh").query("balance < 1").reset_index(drop=True)
    for rows in (
        shuffled,
        shuffled.drop(columns="axisTilt"),
        pickle.loads(pickle.dumps(table)),
        read_results(tmp_path),
    ):
        for label, row in rows.iterrows():
            result = rerun(rows, label)
            assert_is_row(result, row)
            assert len(result.timeseries) == 25
    assert len(rerun(table, 0, interval="2 h").timeseries) == 13
    assert_is_row(rerun(table.set_index(["weather", "balance"]), ("miami", 1.0)), table.iloc[1])


def test_the_tables_of_other_studies_run_again_too(toy):
    warnings.filterwarnings("ignore", ".*(end of its range|model's assumptions)")
    tables = [
        trackersim.sweep("bimetal", DAY, [{}], application=Grid(losses=0.3), jobs=1),
        trackersim.sample(toy, DAY, {"x1": (0, 1)}, 3, parameters={"x2": 1}, inputs={"dni": 5}, jobs=1),
        trackersim.optimise(toy, DAY, {"x1": (0, 1)}, budget=10, minimise="bowl_max", jobs=1),
        trackersim.tolerances("bimetal", DAY, count=2, jobs=1),
        trackersim.run_study({"model": [toy, "bimetal"], "weather": DAY}, jobs=1),
    ]
    for table in tables:
        assert_is_row(rerun(table, table.index[-1]), table.iloc[-1])


def test_a_new_process_runs_a_stored_row_whose_weather_was_an_object(tmp_path):
    sky = trackersim.read_weather("miami").with_wind(6).with_cloud(0.3)
    table = trackersim.sweep("bimetal", sky, {"balance": [0.95]}, out=tmp_path / "out", jobs=1, **SPAN)
    assert_is_row(rerun(table, 0), table.iloc[0])
    script = "import trackersim as t; r = t.rerun(t.read_results('out'), 0); print(r.summary, r.timeseries.index[3])"
    said = launch("-W", "error::UserWarning", "-c", script, cwd=tmp_path).communicate()[0]
    assert said == f"{rerun(table, 0).summary} {rerun(table, 0).timeseries.index[3]}\n"


def test_a_changed_model_weather_or_table_is_pointed_out(toy, tmp_path):
    model, file = Path(shutil.copy(toy, tmp_path)), tmp_path / "sky.csv"
    data = trackersim.read_weather("miami").data.iloc[:72]
    data.to_csv(file, index_label="time")
    site = {"source": file, "latitude": 25.8, "longitude": -80.27}
    table = trackersim.sweep(model, site, {"x1": [1]}, out=tmp_path, jobs=1)
    with pytest.warns(UserWarning, match="size_final is 2, and the row's is 1|The table was edited"):
        rerun(table.assign(x1=2), 0)
    data.assign(temp_air=data["temp_air"] + 1).to_csv(file, index_label="time")
    with pytest.warns(UserWarning, match="weather has changed"):
        assert "weather has changed" in rerun(read_results(tmp_path), 0).warnings[0]
    moved = file.rename(tmp_path / "moved.csv")
    with pytest.raises(InputError, match="weather cannot be read again"):
        rerun(table, 0)
    data.to_csv(moved, index_label="time")
    with zipfile.ZipFile(model, "a") as archive:
        archive.writestr("resources/table.txt", "another model")
    with pytest.warns(UserWarning, match="model has changed") as said:
        rerun(table, 0, weather=site | {"source": moved})
    assert len(said) == 1


def test_a_row_runs_on_its_own_compiler_whatever_the_default(monkeypatch):
    table = trackersim.sweep("bimetal", DAY, [{}], jobs=1)
    monkeypatch.setenv("TRACKERSIM_COMPILER", "openmodelica")
    assert "embedded" in rerun(table, 0).compiler


def test_a_row_of_an_earlier_release_asks_for_what_it_lacks(tmp_path):
    with closing(sqlite3.connect(tmp_path / "cases.sqlite")) as database:
        database.executescript(RELEASED.read_text(encoding="utf-8"))
    table = read_results(tmp_path)
    with pytest.raises(InputError, match=r"only the name of its weather, 'home'.*weather="):
        rerun(table, 0)
    with pytest.warns(UserWarning, match="has changed|This run's"):
        result = rerun(table, 0, weather=trackersim.read_weather("greensboro", albedo=0.2, sky_model="perez"))
    assert result.parameters["stripThickness"] == 0.003
    assert result.summary["poa_horizontal_kwh_m2"] == pytest.approx(table["poa_horizontal_kwh_m2"][0], rel=0.01)


def test_what_cannot_be_run_again_gets_one_message(toy):
    table = trackersim.sweep(toy, DAY, {"x1": [0, 1]}, jobs=1)
    indices = trackersim.sensitivity(toy, DAY, {"x1": (0, 1), "x2": (0, 1)}, 8, of="bowl_max", jobs=1)
    for given, row, options, message in [
        (table, 7, {}, "no row with the index label 7"),
        (table, [0], {}, "no row"),
        (table.iloc[[0, 0]], 0, {}, "several rows"),
        (table.drop(columns="x1"), 0, {}, "lost the column x1"),
        (pd.DataFrame(table.to_dict()), 0, {}, "needs the table that a study"),
        (indices, 0, {}, "has no cases"),
        (table, 0, {"intervall": 60}, "Did you mean 'interval'"),
    ]:
        with pytest.raises(InputError, match=message):
            rerun(given, row, **options)


def test_labels_reach_the_table_the_store_and_the_report(toy, tmp_path):
    body = "maximise = 'size_max'\ngrid.x2 = [0, 1]\ncases = [{label = '<b>big', x1 = 2}, {x1 = 1}]"
    done = run(study_file(tmp_path, toy, body), "--out", tmp_path)
    assert "Best design: <b>big (x1 = 2, x2 = 1)" in done.output
    assert "&lt;b&gt;big" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert pd.read_csv(tmp_path / "results.csv")["label"].fillna("").tolist() == ["<b>big", "<b>big", "", ""]
    assert read_results(tmp_path).dropna(subset="label")["x1"].tolist() == [2, 2]
    with pytest.raises(InputError, match="list of cases"):
        trackersim.sweep(toy, DAY, {"label": ["a"]})


def test_each_case_gets_its_time_series_also_when_it_comes_from_the_store(toy, tmp_path):
    cases = [{"label": "../Big one", "x1": 2}, {"x1": 1}, {"fault": ASSERT}, {"x1": 1}]

    def sweep(some, **options):
        return trackersim.sweep(toy, DAY, some, out=tmp_path, jobs=1, interval="1 h", **options)

    def assert_series(table):
        names = [name for name in table["timeseries"] if name]
        assert sorted(f"timeseries/{file.name}" for file in (tmp_path / "timeseries").iterdir()) == names
        for row in table.query("status == 'ok'").itertuples():
            stored = pd.read_csv(tmp_path / row.timeseries, index_col="time", parse_dates=True)
            expected = rerun(table, row.Index).timeseries
            assert list(stored.index) == list(expected.index)
            assert stored.to_numpy() == pytest.approx(expected.to_numpy(), rel=1e-8)

    sweep(cases[:1])
    table = sweep(cases, timeseries=True)
    assert table["timeseries"].tolist() == ["timeseries/1_big-one.csv", "timeseries/2.csv", "", "timeseries/4.csv"]
    assert_series(table)
    with closing(sqlite3.connect(tmp_path / "cases.sqlite")) as database, database:
        database.execute("UPDATE cases SET finished = 'before'")
    assert_series(sweep(cases[1::-1], timeseries=True))
    assert set(read_results(tmp_path)["finished"]) == {"before"}
    with pytest.raises(InputError, match="needs a folder"):
        trackersim.sweep(toy, DAY, cases, timeseries=True)


def test_one_sensitivity_study_serves_several_results(toy, tmp_path):
    ranges, keys = {"x1": (0, 1), "x2": (0, 1)}, ["size_max", "bowl_max"]
    both = trackersim.sensitivity(toy, DAY, ranges, 8, of=keys, out=tmp_path, jobs=1)
    stored = len(read_results(tmp_path))
    for key in keys:
        alone = trackersim.sensitivity(toy, DAY, ranges, 8, of=key, out=tmp_path, jobs=1)
        assert both[both["value"] == key]["total"].tolist() == alone["total"].tolist()
    assert len(read_results(tmp_path)) == stored <= 32


def packed_summaries(file):
    with closing(sqlite3.connect(file)) as database:
        return [summary for (summary,) in database.execute("SELECT summary FROM cases ORDER BY rowid")]


@pytest.mark.parametrize("place", [0, 40, -2])
def test_a_damaged_store_says_so_and_keeps_its_sound_rows(toy, tmp_path, place):
    grid, file = {"x1": [1, 2, 3]}, tmp_path / "cases.sqlite"
    whole = trackersim.sweep(toy, DAY, grid, out=tmp_path, jobs=1)
    damaged = bytearray(sound := packed_summaries(file)[1])
    damaged[place] ^= 1
    file.write_bytes(file.read_bytes().replace(sound, damaged))
    with pytest.warns(UserWarning, match="is damaged, and 1 of its cases"):
        assert read_results(tmp_path)["x1"].tolist() == [1, 3]
    with pytest.warns(UserWarning, match="is damaged.*ran again"):
        pd.testing.assert_frame_equal(trackersim.sweep(toy, DAY, grid, out=tmp_path, jobs=1), whole)
    with warnings.catch_warnings(action="error"):
        assert sorted(read_results(tmp_path)["x1"]) == [1, 2, 3]


def test_a_damaged_page_of_the_store_costs_only_its_own_rows(toy, tmp_path):
    trackersim.sweep(toy, DAY, {"x1": [n / 30 for n in range(90)]}, out=tmp_path, jobs=1)
    content = bytearray((tmp_path / "cases.sqlite").read_bytes())
    page = content.rindex(packed_summaries(tmp_path / "cases.sqlite")[45]) // 4096 * 4096
    content[page : page + 8] = b"\xff" * 8
    (tmp_path / "cases.sqlite").write_bytes(content)
    with pytest.warns(UserWarning, match="is damaged"):
        assert 60 < len(read_results(tmp_path)) < 90


def test_a_fluid_that_is_given_by_name_keeps_its_name_everywhere(tmp_path):
    warnings.simplefilter("ignore", UserWarning)
    check = {"value": "net_energy_kwh", "reference": tmp_path / "references", "tolerance": 0}
    study = {"model": "gas-oil", "weather": DAY, "grid": {"fluid": ["methanol", "acetone"]}, "checks": [check]}
    table = trackersim.run_study(study, tmp_path, jobs=1, renew_references=True)
    for rows in (table, read_results(tmp_path)):
        assert rows["fluid"].tolist() == ["methanol", "acetone"]
        assert_is_row(rerun(rows, 1), rows.iloc[1])
    assert "fluid=methanol" in (tmp_path / "references/summary.csv").read_text()
    assert "acetone" in save_stored(tmp_path, tmp_path / "Saved.mo", 2, None).read_text()
