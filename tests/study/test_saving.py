"""A design saved as Modelica goes back into `simulate`, and gives the same result."""

import os
import shutil
import sqlite3
from contextlib import closing

import pytest
from click.testing import CliRunner

import trackersim
from modelica_source import rules
from modelica_source.library import SOLAR_TRACKERS, Library
from modelica_source.scopes import Scope
from trackersim import InputError, save_design
from trackersim._cli import main

DAY = "eastwood-day"
pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
OWN = """model Own
  model Part parameter Real k = 1; end Part;
  Part part;
  parameter Real gains[2, 2] = {{1, 2}, {3, 4}};
  parameter Integer count = 1;
  parameter Real status = 1;
  input Real bias(start=0);
  output Real y = part.k + 10*gains[2, 1] + gains[1, 2] + count + status + bias;
end Own;"""


def invoke(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)))


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    folder = tmp_path_factory.mktemp("study")
    (folder / "s.toml").write_text(f"""version = 1
        model = "bimetal"
        weather = "{DAY}"
        maximise = "net_energy_kwh"
        parameters = {{ axisTilt = "10 deg", nightReturn = true, minAngle = "-40 deg" }}
        grid = {{ efficiency = [0.1, 0.30000000000000004, 0.15] }}
        """)
    return folder, trackersim.run_study(folder / "s.toml", folder, jobs=1)


@pytest.mark.slow
def test_a_studys_best_row_gives_its_figures_again_from_standard_modelica(study, tmp_path):
    table = study[1]
    best = table[table["best"]]
    file = save_design(best, tmp_path / "Bimetal.mo")
    assert '    axisTilt=0.17453292519943295 "10 deg",\n' in file.read_text()
    again = trackersim.simulate(file, DAY)
    assert again.summary == pytest.approx(best.iloc[0][list(again.summary)].to_dict(), rel=1e-9)
    library = Library(SOLAR_TRACKERS, file)
    assert rules.violations(Scope(library, library.classes["Bimetal"])) == []


def test_every_way_to_a_design_writes_the_same_file(study, tmp_path):
    folder, table = study
    file, given = (
        tmp_path / "Best.mo",
        {"axisTilt": "10 deg", "nightReturn": True, "minAngle": "-40 deg", "efficiency": 0.1 + 0.2},
    )
    settings = [f"--set={name}={value}" for name, value in given.items()]
    assert invoke("simulate", "bimetal", "--weather", DAY, *settings, "--out", tmp_path / "run").exit_code == 0
    expected = save_design(given, file, "bimetal").read_text()
    stored = trackersim.read_results(folder)
    for design in (table.iloc[1], stored[stored["efficiency"] > 0.2], trackersim.simulate("bimetal", DAY, given)):
        assert save_design(design, file).read_text() == expected
    for arguments in ([folder, file], [folder, file, "--row", 2], [tmp_path / "run", file]):
        file.unlink()
        assert invoke("save", *arguments).stdout == f"{file}\n"
        assert file.read_text() == expected
    invoke("save", folder, file, "--row", 3)
    assert "efficiency=0.15" in file.read_text()
    with pytest.warns(UserWarning, match="siteLatitude is not saved"):
        save_design(trackersim.simulate("bimetal", DAY, given | {"siteLatitude": 1}), file)
    assert file.read_text() == expected


def test_a_design_of_ones_own_model_finds_it_from_another_folder(tmp_path):
    own = tmp_path / "source" / "Own.mo"
    own.parent.mkdir()
    own.write_text(OWN)
    given = {"part.k": -0.5, "gains[2,1]": 7, "count": 3, "status": 2, "bias": 0.25}
    row = trackersim.sweep(own, DAY, [given], days=0.01, jobs=1).iloc[0]
    file = save_design(row, tmp_path / "designs" / "my design.mo")
    result = trackersim.simulate(file, DAY, days=0.01)
    assert result.summary["y_final"] == row["y_final"] == 76.75
    with pytest.raises(InputError, match="like what it extends"):
        save_design(result, file)
    own.unlink()
    with pytest.raises(InputError, match=r"Own\.mo', which is not there"):
        trackersim.build(file)


def test_what_cannot_be_saved_is_refused_and_no_file_is_lost(study, tmp_path):
    folder, table = study
    mine = tmp_path / "Mine.mo"
    mine.write_text("model Mine end Mine;")
    for design, file, model, message in [
        (table, "A.mo", None, "has 3 rows"),
        (table.iloc[0], "A.txt", None, r"End it in \.mo"),
        (table.iloc[0], "Mine.mo", None, "is not a saved design"),
        (table.iloc[0], "A.mo", "wax-piston", "Unknown parameter 'nightReturn'"),
        (table.iloc[0], "A.mo", trackersim.build("bimetal"), "is an FMU"),
        ({"efficiency": 0.1}, "A.mo", None, "Name its model"),
        ({"efficiency": 7}, "A.mo", "bimetal", "out of bounds"),
        (7, "A.mo", None, "must be a Result"),
    ]:
        with pytest.raises(InputError, match=message):
            save_design(design, tmp_path / file, model)
    assert "no row 9" in invoke("save", folder, tmp_path / "A.mo", "--row", 9).stderr
    assert "holds no results.csv" in invoke("save", tmp_path, tmp_path / "A.mo").stderr
    assert [file.read_text() for file in tmp_path.iterdir()] == ["model Mine end Mine;"]


def test_results_are_read_from_a_folder_that_cannot_be_written(study, tmp_path, monkeypatch):
    """Even those that a killed run left in its log. Root may write anywhere, so the refusal is imitated."""
    shutil.copy(study[0] / "cases.sqlite", tmp_path)
    with closing(sqlite3.connect(tmp_path / "cases.sqlite", isolation_level=None)) as running:
        running.executescript("PRAGMA locking_mode = EXCLUSIVE; UPDATE cases SET error = 'logged'")
        folder = shutil.copytree(tmp_path, tmp_path / "killed")
    before = {file.name: file.read_bytes() for file in folder.iterdir()}
    monkeypatch.setattr(os, "access", lambda path, mode: mode != os.W_OK)
    assert trackersim.read_results(folder)["error"].tolist() == ["logged"] * 3
    assert {file.name: file.read_bytes() for file in folder.iterdir()} == before
