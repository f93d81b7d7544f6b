"""``trackersim weather --modelica``. The standard library is not at hand, so its table is stood in for."""

import re
from pathlib import Path

import numpy as np
import pytest
from click.testing import CliRunner

import trackersim
from library.shelf import LIBRARY
from modelica_source import inspection
from modelica_source.library import Library
from trackersim._cli import main
from trackersim._export.embedded.frontend import flatten
from trackersim._export.source import Source
from trackersim._weather import sample
from weather.samples import epw, truth

MANUAL = Path(__file__).parents[2] / "docs" / "weather.md"
STAND_IN = """package Modelica
  package Blocks
    package Types type Extrapolation = enumeration(HoldLastPoint); end Types;
    package Sources
      block CombiTimeTable
        parameter Boolean tableOnFile; parameter String tableName; parameter String fileName;
        parameter Integer columns[:]; parameter Types.Extrapolation extrapolation;
        connector Signal = output Real;
        Signal y[size(columns, 1)] = ones(size(columns, 1));
      end CombiTimeTable;
    end Sources;
  end Blocks;
  package Utilities package Files
    function loadResource input String uri; output String path; algorithm path := uri; end loadResource;
  end Files; end Utilities;
end Modelica;
"""


def write(folder, source, *options):
    done = CliRunner().invoke(main, ["weather", str(source), "--modelica", str(folder), *options])
    assert done.exit_code == 0, done.output
    (file,) = folder.glob("*/package.mo")
    assert f"simulate {file.parent.name}.Run" in done.stdout
    return file


def test_the_table_holds_what_a_run_is_fed(tmp_path):
    file = write(tmp_path, "greensboro", "--start", "06-21", "--days", "1", "--gusts")
    run = sample(trackersim.read_weather("greensboro", gusts=True), "06-21", 1)
    lines = (file.parent / "weather.txt").read_text().splitlines()
    table, text = np.loadtxt(lines[3:]), file.read_text()
    assert (lines[0], lines[2]) == ("#1", f"double weather({len(run.time)},{len(run.signals) + 1})")
    assert f"columns=2:{table.shape[1]}," in text and "StopTime=86400.000" in text
    np.testing.assert_allclose(table[:, 0], run.time)
    for name, values in run.signals.items():
        column = int(re.search(rf"connect\(table\.y\[(\d+)\], {name}\)", text)[1])
        np.testing.assert_allclose(table[:, column], values, rtol=1e-6)
        assert f"connect(weather.{name}, tracker.{name})" in text
    assert "siteAltitude=273.0" in text
    assert float(re.search(r"siteLatitude=([\d.]+)", text)[1]) == pytest.approx(np.radians(36.1))


@pytest.mark.slow
def test_it_flattens_with_another_tracker_whatever_the_file_is_called(tmp_path):
    (tmp_path / "2 Köln'); x.epw").write_text(epw(truth()))
    file = write(tmp_path, tmp_path / "2 Köln'); x.epw")
    assert file.parent.name == "Site2KolnXWeather"
    (tmp_path / "Modelica.mo").write_text(STAND_IN)
    page = Library(file).classes["Site2KolnXWeather.Run"].annotation.get("Documentation.info")
    mine = re.search(r"<pre>\n(.*)</pre>", page, re.DOTALL)[1]
    assert 'maxStepSize="600"' in mine and mine.replace("Site2KolnX", "Greensboro") in MANUAL.read_text("utf-8")
    (tmp_path / "Mine.mo").write_text(mine)
    flat = flatten(Source("Mine", tmp_path / "Mine.mo", (tmp_path / "Modelica.mo", file.parent)), tmp_path / "scratch")
    assert "tracker.tanks" in str(flat.data)


def test_each_wire_of_the_run_meets_its_own_two_pins(tmp_path):
    (tmp_path / "Modelica.mo").write_text(STAND_IN)
    library = Library(write(tmp_path, "miami", "--days", "1"), tmp_path / "Modelica.mo")
    library.classes |= LIBRARY.classes
    run = library.classes["MiamiWeather.Run"]
    assert len(run.connections) == 11
    assert inspection.faults(library, run) == []


def test_a_span_needs_something_to_write():
    assert "Add --modelica" in CliRunner().invoke(main, ["weather", "miami", "--days", "1"]).stderr
