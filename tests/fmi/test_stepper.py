import copy
import dataclasses
import re
import zipfile
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support import simulator
from trackersim import InputError, SimulationError, build
from trackersim._fmi import native, open_fmu, run
from trackersim._fmi.instance import Instance

TIME = np.linspace(0, 10, 11)


@pytest.fixture(scope="module")
def probe():
    return open_fmu(build(Path(__file__).with_name("Probe.mo")))


@pytest.fixture(params=["exact", "differences"])
def jacobian(request, monkeypatch):
    """With its extra function hidden, our FMU is driven as OpenModelica's are."""
    if request.param == "differences":
        monkeypatch.setattr(native, "_FUNCTIONS", (*native._FUNCTIONS[:-1], "absent"))


def oscillator(time, omega=2.0, slope=1.0):
    return np.cos(omega * time) + slope * (time - np.sin(omega * time) / omega) / omega**2


@pytest.mark.parametrize("engine", ["native", "fmpy"])
def test_closed_forms_under_a_ramp(probe, jacobian, engine):
    motion = run(probe, TIME, {"u": TIME}, tolerance=1e-8, engine=engine)
    assert motion.signals["position"] == pytest.approx(oscillator(TIME), abs=1e-5)
    assert motion.signals["follower"][1:] == pytest.approx(TIME[1:] - 1e-6, abs=1e-7)


def test_the_method_is_of_third_order(probe):
    runs = [run(probe, TIME, {"u": TIME}, {"stiffness": 0}, tolerance=tolerance) for tolerance in (1e-5, 1e-8)]
    errors = [np.abs(motion.signals["position"] - oscillator(TIME)).max() for motion in runs]
    assert np.log(errors[0] / errors[1]) / np.log(runs[1].steps / runs[0].steps) == pytest.approx(3, abs=0.3)


@given(st.floats(0.2, 5), st.floats(-3, 3), st.lists(st.floats(1e-3, 2), min_size=1, max_size=8))
def test_an_uneven_grid_does_not_matter(probe, omega, slope, steps):
    time = np.cumsum([0, *steps])
    motion = run(probe, time, {"u": slope * time}, {"omega": omega}, tolerance=1e-8)
    assert motion.signals["position"] == pytest.approx(oscillator(time, omega, slope), rel=1e-4, abs=1e-4)


def test_a_peak_between_samples_is_seen(probe):
    motion = run(probe, np.array([0, np.pi]), {"u": 12.0}, tolerance=1e-7)
    assert motion.signals["position"] == pytest.approx([1, 1], abs=1e-4)
    assert motion.peaks["position"] == pytest.approx(5, abs=1e-3)


def test_an_unstable_balance_is_not_damped_away(probe):
    motion = run(probe, np.array([0, 1000.0]), parameters={"growth": 0.1, "omega": 0})
    assert motion.signals["seedling"][-1] == pytest.approx(1, abs=1e-3)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"limit": 4.5}, r"failed at (4\.[5-9]\d*|5) s: u reached"),
        ({"limit": 15}, r"failed at 8 s: 'root' is not a finite number"),
        ({"divisor": 0}, r"failed at 0 s: the rate of 'v' is not a finite number"),
        ({"blowUp": 1}, r"failed at 1\.57\d* s: the solver cannot follow 's'"),
        ({"omega": 1e7}, r"too many steps"),
    ],
)
def test_a_failure_says_when_and_why(probe, parameters, message):
    with pytest.raises(SimulationError, match=message):
        run(probe, TIME, {"u": TIME}, parameters)


@pytest.mark.parametrize("engine", ["native", "fmpy"])
def test_a_warning_is_kept_once(probe, engine):
    assert run(probe, TIME, {"u": TIME}, {"advice": 3}, engine=engine).warnings == ("u is high",)


def test_an_assert_at_the_very_end_is_not_missed(probe):
    with pytest.raises(SimulationError, match="failed at 10 s"):
        run(probe, TIME, {"u": TIME}, {"limit": 10}, ["position"])


def test_thousands_of_cases_in_one_process(probe):
    finals = {run(probe, TIME[:2], outputs=["position"]).signals["position"][-1] for _ in range(1100)}
    assert len(finals) == 1


@pytest.mark.parametrize(("options", "message"), [({"engine": "nativ"}, "'native'"), ({"tolerance": 0}, "1e-12")])
def test_bad_settings(probe, options, message):
    with pytest.raises(InputError, match=message):
        run(probe, TIME, **options)


def test_a_tracker_by_either_jacobian_agrees_with_cvode(jacobian):
    ours, theirs = (
        simulator("bimetal", "greensboro", "06-01", 2, engine=engine).run() for engine in ("native", "fmpy")
    )
    assert ours.summary["poa_kwh_m2"] == pytest.approx(theirs.summary["poa_kwh_m2"], rel=1e-4)
    assert (ours.timeseries["angle_deg"] - theirs.timeseries["angle_deg"]).abs().max() < 0.5


def test_the_order_and_the_number_of_fed_inputs_do_not_matter():
    fmu, time = open_fmu(build("bimetal")), np.linspace(0, 3600, 7)
    ramps = {"dni": 900 - time / 10, "windEast": time / 1000}
    motions = [run(fmu, time, inputs) for inputs in (ramps, dict(reversed(ramps.items())), {"dhi": 100.0} | ramps)]
    assert len({(motion.steps, motion.signals["angle"][-1]) for motion in motions}) == 1


@pytest.mark.parametrize("engine", ["native", "fmpy"])
def test_another_compilers_fmu_gives_the_same_warnings_in_every_run(monkeypatch, engine):
    """As with OpenModelica's FMUs, nothing is heard from the FMU itself."""
    ours, design = open_fmu(build("bimetal")), {"stripThickness": 0.0012}
    expected = sorted(run(ours, TIME, parameters=design).warnings)  # its own come in the order of time
    description = copy.copy(ours.description)
    description.generationTool = "OpenModelica Compiler"
    theirs = dataclasses.replace(ours, description=description)
    monkeypatch.setattr(Instance, "_hear", lambda *_: None)
    assert any("Bimetal.eastStrip: the strip yields" in text for text in expected)
    found = [sorted(run(theirs, TIME, parameters=p, engine=engine).warnings) for p in (design, {}, design)]
    assert found == [expected, [], expected]


def test_steps_do_not_leap_to_and_fro_over_a_frictions_narrow_band():
    stuck = open_fmu(build(Path(__file__).with_name("Stuck.mo")))
    designs = [{"stiffness": stiffness, "push": push} for stiffness in (1, 1e3) for push in (0, 0.01, 0.1, 0.3, 0.5)]
    assert sum(run(stuck, np.array([0, 100.0]), {}, design, tolerance=1e-3).steps for design in designs) < 20_000


def test_a_nominal_value_counts_where_only_the_description_gives_it(probe, tmp_path, jacobian):
    """The FMU's function gives 1, as OpenModelica's always does. Against that, a tiny state's errors are too small."""

    def error(attributes):
        with zipfile.ZipFile(probe.path) as ours, zipfile.ZipFile(tmp_path / f"{len(attributes)}.fmu", "w") as theirs:
            for name in ours.namelist():
                content = re.sub(rb'(name="s" [^>]*>\s*<Real)', rb"\1" + attributes, ours.read(name))
                theirs.writestr(name, content.replace(b'generationTool="', b'generationTool="another '))
        motion = run(open_fmu(theirs.filename), TIME, parameters={"omega": 0, "growth": 1})
        return abs(motion.signals["seedling"][-1] / (1e-9 * np.exp(10)) - 1)

    assert error(b' nominal="1e-9"') < 0.002 < 0.01 < error(b"")
