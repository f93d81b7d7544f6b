"""omc simulates every example as OMEdit does, and a component's example shows what its page says."""

import re

import numpy as np
import pandas as pd
import pytest

import trackersim
from example_plots import FOLDER as PLOTS
from library.shelf import COMPONENT_EXAMPLES, TOP_FILE, each_example
from trackersim._export.openmodelica.scripting import evaluate
from trackersim._export.source import string_literal
from trackersim._fmi import open_fmu, run

pytestmark = pytest.mark.openmodelica
# An output, its greatest value and its last one, as the example's page gives them.
EXPECTED = {
    "GasTank": ("nitrogenPressure", 5.66e5, 5.66e5),
    "Accumulator": ("pressure", 9.6e5, 4.25e5),
    "CheckValve": ("storedPressure", 7.5e5, 7.5e5),
    "PilotValve": ("storedPressure", 7e5, 3.6e5),
    "ReliefValve": ("pressure", 20.6e5, 20.6e5),
    "ViscousHose": ("flowRate", 11.3e-6, 11.3e-6),
    "SpringReturnCylinder": ("position", 0.05, 0),
    "BimetalBeam": ("deflection", 0.029, 0.029),
    "PanelBody": ("angle", np.radians(45), np.radians(6)),
}


def simulate(example, variables, folder):
    """Return variables over the example's own experiment. Optimising the C code would take most of the time."""
    options = f'outputFormat="csv", variableFilter="{"|".join(variables)}", fileNamePrefix="example"'
    calls = [f"loadFile({string_literal(TOP_FILE.as_posix())})", 'setCFlags(getCFlags() + " -O0")']
    *_, answer = evaluate([*calls, f"simulate({example.full_name}, {options})"], folder)
    assert answer.messages == ""
    assert "The simulation finished successfully" in answer.value and "| warning" not in answer.value, answer.value
    series = pd.read_csv(folder / "example_res.csv", index_col="time")
    assert series.index[-1] == example.annotation.get("experiment.StopTime")
    return series


@pytest.mark.parametrize("example", COMPONENT_EXAMPLES, ids=lambda example: example.name)
def test_a_components_example_shows_what_its_page_says(example, tmp_path):
    variable, greatest, last = EXPECTED[example.name]
    series = simulate(example, [variable], tmp_path)[variable]
    assert [series.max(), series.iloc[-1]] == pytest.approx([greatest, last], abs=0.01 * greatest)


@each_example
def test_a_trackers_example_follows_the_sun_as_our_fmu_does_and_gains_what_its_plot_says(example, tmp_path):
    """`python tools/example_plots.py` redraws the plots."""
    day = simulate(example, ["angle", "gain"], tmp_path)
    plotted = re.search(r"gain = (-?[\d.]+)", (PLOTS / f"{example.name}.svg").read_text(encoding="utf-8"))
    assert day["gain"].iloc[-1] == pytest.approx(float(plotted[1]), abs=0.01)
    morning, afternoon = np.interp([10 * 3600, 14 * 3600], day.index, day["angle"])
    assert afternoon - morning > np.radians(20) or example.name == "Reflector"

    day = day[~day.index.duplicated()]
    fmu = open_fmu(trackersim.build(example.full_name, "embedded"))
    ours = run(fmu, day.index.to_numpy(float), outputs=["angle"], tolerance=1e-6)
    assert ours.signals["angle"] == pytest.approx(day["angle"].to_numpy(), abs=np.radians(0.1))
    assert ours.warnings == ()
