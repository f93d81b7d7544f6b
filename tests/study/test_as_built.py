"""A built machine does not retune itself, by either compiler."""

import pytest

import trackersim

SPAN = {"start": "06-01", "days": 2, "jobs": 1}


@pytest.mark.parametrize("compiler", ["embedded", pytest.param("openmodelica", marks=pytest.mark.openmodelica)])
def test_a_derived_part_keeps_its_nominal_size(compiler):
    fmu = trackersim.build("bimetal", compiler=compiler)
    builds = trackersim.tolerances(fmu, "miami", {"stripThickness": "0.2 mm"}, 4, **SPAN)
    nominal = trackersim.simulate(fmu, "miami", days=1).parameters["counterweightMass"]
    for thickness, gain in builds[["stripThickness", "gain_vs_horizontal"]].to_numpy()[1:]:
        held, resized = (
            trackersim.simulate(fmu, "miami", {"stripThickness": thickness, **size}, start="06-01", days=2)
            for size in ({"counterweightMass": nominal}, {})
        )
        assert gain == pytest.approx(held.summary["gain_vs_horizontal"], abs=1e-6)
        assert gain != pytest.approx(resized.summary["gain_vs_horizontal"], abs=1e-5)


@pytest.mark.parametrize("name", ["counterweightMass", "balance"])
def test_a_derived_part_or_its_setting_may_have_a_tolerance_of_its_own(name):
    builds = trackersim.tolerances("bimetal", "miami", {name: "5 %"}, 4, **SPAN)
    assert builds["moving_mass_kg"].nunique() == 5
    assert builds[name].to_numpy() == pytest.approx(builds[name][0], rel=0.05)


def test_with_no_parts_it_takes_the_models_assumptions_and_says_so(tmp_path):
    builds = trackersim.tolerances("bimetal", "miami", count=4, out=tmp_path, **SPAN)
    assert 0 < builds["sideOffset"].abs().max() <= 0.001
    study = tmp_path / "study.toml"
    study.write_text('version = 1\nmodel = "bimetal"\nweather = "miami"\ndays = 1\n[tolerances]\ncount = 4\n')
    trackersim.run_study(study, out=tmp_path / "out", jobs=1)
    assert "sideOffset ±1 mm" in (tmp_path / "out" / "report.html").read_text(encoding="utf-8")
    with pytest.raises(trackersim.InputError, match="declares no tolerances"):
        trackersim.tolerances("check-valve", "miami", of="flowRate_mean", **SPAN)
