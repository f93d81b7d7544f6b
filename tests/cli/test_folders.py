"""An output folder holds one run, and loses nothing that the user has edited."""

import json

import pandas as pd
import pytest
from click.testing import CliRunner

import trackersim
from trackersim._cli import main
from trackersim._common.output_folder import MANIFEST, OutputFolder

DAY = "eastwood-day"
CHECK = "[[checks]]\nvalue = 'net_energy_kwh'\nmin = 99\n"


def invoke(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def files(folder):
    found = (file for file in folder.rglob("*") if file.is_file() and file.name not in (MANIFEST, "cases.sqlite"))
    return {file.relative_to(folder).as_posix(): file.read_text(errors="replace") for file in found}


def test_each_command_replaces_the_last_and_save_takes_what_the_terminal_showed(tmp_path):
    study, out, saved = tmp_path / "s.toml", tmp_path / "out", tmp_path / "Saved.mo"
    text = f"version = 1\nmodel = 'bimetal'\nweather = '{DAY}'\ngrid.efficiency = [0.1, 0.3, 0.2]\n"
    study.write_text(f"{text}timeseries = true\n{CHECK}")
    assert invoke("run", study, "--out", out).exit_code == 1 and {"junit.xml", "timeseries/1.csv"} < set(files(out))
    study.write_text(text)
    assert "Best design: efficiency = 0.3." in invoke("run", study, "--out", out).output
    assert set(files(out)) == {"report.html", "results.csv"}
    assert invoke("save", out, saved).exit_code == 0 and "efficiency=0.3" in saved.read_text()
    assert invoke("simulate", "fixed-tilt", "--weather", DAY, "--out", out).exit_code == 0
    assert set(files(out)) == {"report.html", "summary.json", "timeseries.csv"}
    assert invoke("save", out, saved).exit_code == 0 and "FixedRack" in saved.read_text()
    assert len(trackersim.read_results(out)) == 3
    (out / "results.csv").write_text("of a study that an earlier release ran")
    assert invoke("save", out, saved).exit_code == 0
    (out / MANIFEST).unlink()
    assert "of two runs" in invoke("save", out, saved).stderr


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::UserWarning")
def test_design_keeps_an_edited_price_list_and_its_rows_can_be_saved_and_run_again(tmp_path):
    out, prices = tmp_path / "out", tmp_path / "out" / "prices-used.csv"
    OutputFolder(out).publish({"designs/earlier.toml": "of another run"})
    table = trackersim.design("miami", models="linear-actuator", budget=10, out=out, jobs=1)
    assert not (out / "designs/earlier.toml").exists()
    assert trackersim.rerun(table, 1).summary["net_energy_kwh"] == table["net_energy_kwh"][1]
    for row, arguments in ((0, []), (1, ["--row", 2])):
        assert invoke("save", out, tmp_path / "Saved.mo", *arguments).exit_code == 0
        expected = trackersim.save_design(table.iloc[row], tmp_path / "expected" / "Saved.mo")
        assert (tmp_path / "Saved.mo").read_text() == expected.read_text()
    assert "no row 3" in invoke("save", out, tmp_path / "Saved.mo", "--row", 3).stderr
    prices.write_text(edited := prices.read_text() + "my own part,5,each,0,0,yours,\n")
    with pytest.warns(UserWarning, match="was edited, so it is kept"):
        trackersim.design("miami", models="linear-actuator", budget=10, prices=prices, out=out, jobs=1)
    assert prices.read_text() == edited and len(pd.read_csv(out / "prices-used.new.csv"))


def test_an_edited_file_is_never_overwritten_or_deleted(tmp_path):
    ours = dict.fromkeys(["results.csv", "junit.xml", "prices-used.csv", "designs/a.toml", "designs/b.toml"], "first")
    OutputFolder(tmp_path).publish(ours)
    for name in [*list(ours)[:4], "notes.txt", "report.html"]:
        (tmp_path / name).write_text("mine")
    for text in ("second", "third"):
        with pytest.warns(UserWarning, match="Moved|was edited, so it is kept"):
            OutputFolder(tmp_path).publish(dict.fromkeys(["results.csv", "report.html", "prices-used.csv"], text))
        assert files(tmp_path) == {
            **dict.fromkeys(["results.csv", "report.html", "prices-used.new.csv"], text),
            **dict.fromkeys(["prices-used.csv", "designs/a.toml", "notes.txt"], "mine"),
            **dict.fromkeys(["kept/1/results.csv", "kept/1/junit.xml", "kept/1/report.html"], "mine"),
        }


def test_a_file_that_the_run_has_read_stays(tmp_path):
    OutputFolder(tmp_path).publish({"designs/a.toml": "first"})
    OutputFolder(tmp_path).publish({"results.csv": "second"}, read=[tmp_path / "designs/a.toml"])
    assert files(tmp_path) == {"designs/a.toml": "first", "results.csv": "second"}


@pytest.mark.parametrize("manifest", [None, "damaged", "[]"])
def test_a_folder_of_an_earlier_release_loses_nothing_and_is_not_mixed(tmp_path, manifest):
    old = {"report.html": "by trackersim 0.2.0", "junit.xml": "failures", "results.csv": "old"}
    old["designs/a.toml"] = "# Copy it before you edit it: the next design writes it anew."
    stay = {"prices-used.csv": "perhaps edited", "designs/mine.toml": "mine"}
    (tmp_path / "designs").mkdir()
    for name, text in (old | stay | ({MANIFEST: manifest} if manifest else {})).items():
        (tmp_path / name).write_text(text)
    with pytest.warns(UserWarning, match="Moved report.html"):
        OutputFolder(tmp_path).publish(new := {"report.html": "new", "summary.json": "new"})
    assert files(tmp_path) == new | stay | {f"kept/1/{name}": text for name, text in old.items()}


def test_a_manifest_reaches_nothing_outside_its_folder_and_a_later_one_is_refused(tmp_path):
    out = tmp_path / "out"
    OutputFolder(out).publish({"a.csv": "text"})
    (tmp_path / "a.csv").write_text("text")
    (out / MANIFEST).write_text((out / MANIFEST).read_text().replace("a.csv", "../a.csv"))
    OutputFolder(out).publish({})
    assert (tmp_path / "a.csv").read_text() == "text"
    (out / MANIFEST).write_text(json.dumps({"version": 2}))
    assert "Upgrade trackersim" in invoke("simulate", "bimetal", "--weather", DAY, "--out", out).stderr
