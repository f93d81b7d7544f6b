"""`trackersim new`. The tutorial's test also runs the study file, edits the tracker and designs it."""

import numpy as np
import pytest
from click.testing import CliRunner

import trackersim
from trackersim._cli import main


def new(*words):
    return CliRunner().invoke(main, ["new", *map(str, words)], catch_exceptions=False)


def check_clockwork(folder, compiler):
    assert new("Clockwork", "--out", folder).output.split() == [
        str(folder / f"Clockwork.{end}") for end in ("mo", "toml")
    ]
    result = trackersim.simulate(folder / "Clockwork.mo", "miami", start="04-01", days=1, compiler=compiler)
    assert (result.warnings, result.notes) == ((), ())
    assert result.summary["drive_energy_kwh"] == pytest.approx(1.5 * 24 / 1000)
    assert result.summary["survival_wind_m_s"] > 35

    angle = result.timeseries["angle_deg"].iloc[6:]
    longitude = trackersim.read_weather("miami").longitude
    hour_angle = 15 * (angle.index.hour + angle.index.minute / 60 + 5 - 12) + longitude
    np.testing.assert_allclose(angle, 60 * np.sin(np.radians(hour_angle)), atol=0.3)

    turning = sum(component.part.turning_mass for component in result._assembly.components)
    assert turning == pytest.approx(result.summary["moving_mass_kg"])


def test_the_tracker_follows_its_crank_and_passes_the_assembly_check(tmp_path):
    check_clockwork(tmp_path, "embedded")


@pytest.mark.openmodelica
def test_openmodelica_builds_it_too(tmp_path):
    check_clockwork(tmp_path, "openmodelica")


@pytest.mark.parametrize(
    "name",
    ["", "clockwork", "model", "My Tracker", "Mine.mo", "../Mine", "Größe", "2Axis", "A" * 61, "Mine\n", 'A"; end'],
)
def test_a_name_that_modelica_forbids_is_refused(name, tmp_path):
    result = new(name, "--out", tmp_path)
    assert (result.exit_code, result.output.count("\n")) == (2, 1)
    assert "cannot name a Modelica model" in result.output
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("name", ["Real", "Parts", "Units", "SolarTrackers", "Modelica", "Aux"])
def test_a_reserved_name_is_refused(name, tmp_path):
    result = new(name, "--out", tmp_path)
    assert (result.exit_code, "is reserved" in result.output) == (2, True)


@pytest.mark.parametrize("file", ["Mine.mo", "Mine.toml"])
def test_no_file_is_replaced(file, tmp_path):
    (tmp_path / file).write_text("my work")
    result = new("Mine", "--out", tmp_path)
    assert (result.exit_code, f"{file}' exists already" in result.output) == (2, True)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {file: "my work"}


def test_a_file_in_place_of_the_folder_is_refused(tmp_path):
    (tmp_path / "file").touch()
    result = new("Mine", "--out", tmp_path / "file")
    assert (result.exit_code, "Cannot write" in result.output) == (2, True)
