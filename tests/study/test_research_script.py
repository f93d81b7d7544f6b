"""The script that continues Abu Hanieh's study runs from the rig to saved figures, with public names only."""

import re
import runpy
from pathlib import Path

import pytest
from matplotlib import pyplot

SCRIPT = Path(__file__).parents[2] / "studies" / "abu_hanieh.py"


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::UserWarning")
def test_it_saves_its_figures_and_finds_that_wind_and_fluid_decide(tmp_path, monkeypatch):
    assert not re.search(r"\b_\w", SCRIPT.read_text(encoding="utf-8"))
    monkeypatch.chdir(tmp_path)
    names = runpy.run_path(str(SCRIPT))
    pyplot.close("all")
    figures = [file for file in (tmp_path / "out/abu_hanieh").iterdir() if file.suffix in (".svg", ".pdf")]
    assert len(figures) == 5 and all(file.stat().st_size > 5000 for file in figures)
    gains = names["table"].pivot_table("gain_vs_horizontal", "fluid", "weather")
    assert gains["1 m/s"].idxmin() == "nitrogen" and gains["1 m/s"].max() > gains["3 m/s"].max()
