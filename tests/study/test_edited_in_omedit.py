"""A saved design that OMEdit 1.27.1 has edited and saved goes back into a run, a sweep and a ranking.

`omedit/Best.mo` is what it wrote. Its dialog changed two values, added four, one of them in another unit, and cleared
`blockMass`.
"""

import shutil
from pathlib import Path

import pytest

import trackersim
from trackersim._export.saved_design import stated_parameters
from trackersim._export.source import find_source

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
EDITED = Path(__file__).with_name("omedit") / "Best.mo"
DAY = "eastwood-day"
TYPED = {
    "minAngleGiven": "-40 deg",
    "axisTilt": "15 deg",
    "stripWidth": "0.14 m",
    "maxAngle": "55 deg",
    "axisHeight": "1200 mm",
    "stripThickness": "2.6 mm",
    "shadeRiseGiven": "80 mm",
}


@pytest.mark.slow
def test_it_runs_and_sweeps_as_the_values_that_were_typed():
    expected = trackersim.simulate("bimetal", DAY, TYPED).summary
    assert trackersim.simulate(EDITED, DAY).summary == pytest.approx(expected, rel=1e-6)
    table = trackersim.sweep(EDITED, DAY, {"stripWidth": ["14 cm", "10 cm"]}, jobs=1)
    same, narrow = table["net_energy_kwh"]
    assert same == pytest.approx(expected["net_energy_kwh"], rel=1e-6) != narrow


@pytest.mark.slow
def test_design_prices_it_with_its_own_sizes():
    module = {"panelWidth": 0.35, "panelLength": 1, "panelMass": 8}
    with pytest.warns(UserWarning, match="keeps its saved minAngleGiven, axisTilt"):
        table = trackersim.design(
            "miami", module, models=EDITED, budget=10, design_wind=20, jobs=1, compiler="embedded"
        )
    (row,) = table[table["model"] != "fixed-tilt"].to_dict("records")
    assert [row["parameters"][name] for name in ("stripWidth", "stripThickness", "axisHeight")] == [0.14, 0.0026, 1.2]


def test_only_a_saved_designs_own_values_are_stated(tmp_path):
    assert stated_parameters(find_source(EDITED)) == list(TYPED)
    nested = 'extends Other(a={1, 2}, part(b=1, c=2), d=f(e=1, g=2) "h, i=3"); annotation (MARK(library=true));'
    for mark, names in (("__trackersim", ["a", "d"]), ("__other", [])):
        (file := tmp_path / f"Mine{mark}.mo").write_text(f"model Mine {nested.replace('MARK', mark)} end Mine;")
        assert stated_parameters(find_source(file)) == names


def test_it_is_replaced_unless_a_part_was_added(tmp_path):
    file = Path(shutil.copy(EDITED, tmp_path))
    assert "blockMass=5" in trackersim.save_design({"blockMass": 5}, file, "bimetal").read_text()
    extended = EDITED.read_text().replace("  annotation", "  SolarTrackers.Mechanics.Damper brake;\n  annotation")
    file.write_text(extended)
    with pytest.raises(trackersim.InputError, match="were added to it"):
        trackersim.save_design({"blockMass": 5}, file, "bimetal")
    assert file.read_text() == extended
