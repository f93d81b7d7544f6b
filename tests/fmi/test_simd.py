"""The vector engine gives, for each design, exactly what the scalar one does."""

import os
import zipfile
from pathlib import Path
from unittest.mock import Mock

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import trackersim
from support import conditions, simulator
from trackersim import InputError, SimulationError, build
from trackersim._common import cc
from trackersim._fmi import native, open_fmu, run, simd
from trackersim._model import declarations
from trackersim._simulation import Simulator
from trackersim._study.execution import batching

PROBE = Path(__file__).with_name("Probe.mo")
TIME = np.cumsum([0, 1, 0.5, 2, 0.01, 1, 3, 1])
TROUBLES = [{"limit": 4}, {"advice": 3}, {"divisor": 0}, {"blowUp": 1}, {"limit": -1}, {"limit": 12}, {"growth": 5}]


@pytest.fixture(scope="module")
def probe():
    return open_fmu(build(PROBE))


@pytest.fixture
def eager(monkeypatch):
    """Studies use the vector engine however small they are."""
    monkeypatch.setattr(batching, "_WORTH_COMPILING", 0)


def together(fmu, designs, outputs, **options):
    what = (fmu, TIME, {"u": TIME}, designs, outputs)
    clock = "{:.6g} s".format
    return dict(simd.run_simd(simd.kernel(fmu, outputs), *what, read=["omega"], tolerance=1e-4, clock=clock, **options))


def alone(fmu, design, outputs):
    try:
        return run(fmu, TIME, {"u": TIME}, design, outputs, read=["omega"])
    except SimulationError as error:
        return error


def plain(motion):
    if isinstance(motion, SimulationError):
        return str(motion)
    return vars(motion) | {"signals": {name: values.tobytes() for name, values in motion.signals.items()}}


@pytest.mark.parametrize("width", ["2", "8"])
def test_results_warnings_and_failures_are_those_of_each_design_alone(probe, width, monkeypatch):
    monkeypatch.setenv("TRACKERSIM_LANES", width)
    designs = [*TROUBLES, *({"omega": omega} for omega in np.geomspace(0.1, 30, 14))]
    outputs = probe.having("output")
    wanted = [plain(alone(probe, design, outputs)) for design in designs]
    assert sum(isinstance(each, str) for each in wanted) == 5 and wanted[1]["warnings"] == ("u is high",)
    for seed in range(3):
        order = np.random.default_rng(seed).permutation(len(designs))
        found = together(probe, [designs[place] for place in order], outputs)
        assert [plain(found[place]) for place in np.argsort(order)] == wanted


def test_a_design_that_passes_its_time_limit_fails_alone(probe):
    found = together(probe, [{}, {"omega": 1e5}, {}], ["position"], limit=0.01)
    assert isinstance(found[1], simd.OutOfTime)
    assert plain(found[0]) == plain(found[2]) == plain(alone(probe, {}, ["position"]))


@pytest.mark.parametrize("more", [[], ["eastStrip.T", "site.tilt"]])
def test_a_trackers_cautions_and_other_inner_variables_can_be_recorded(more):
    cautions = declarations(open_fmu(build("bimetal"))).cautions
    days = simulator("bimetal", "greensboro", "06-01", 3, outputs=[*cautions, *more])
    designs = [{"axisTilt": tilt} for tilt in (0.0, 0.3, 0.5)]
    assert days.kernel(len(designs))
    for place, result in days.run_many(designs):
        single = days.run(designs[place])
        assert (result.summary, result.warnings) == (single.summary, single.warnings)
        pd.testing.assert_frame_equal(result.timeseries, single.timeseries, check_exact=True)


def test_a_case_runs_again_without_the_scalar_engine_once_the_vector_one_is_compiled(monkeypatch):
    days, design = simulator("two-phase", "greensboro", "06-01", 1), {"axisTilt": 0.3}
    single = days.run(design)
    assert days.kernel(2) and single.notes
    monkeypatch.delattr(native, "stepper")
    again = days.run_case(design)
    assert (again.summary, again.warnings, again.notes) == (single.summary, single.warnings, single.notes)
    pd.testing.assert_frame_equal(again.timeseries, single.timeseries, check_exact=True)


def test_the_simulators_of_one_weather_share_its_signals():
    first = simulator("bimetal", "greensboro", "06-01", 1)
    second = Simulator(open_fmu(build("gas-oil")), first.conditions)
    assert np.shares_memory(*(each._stimulus({})[0]["airTemperature"] for each in (first, second)))


def test_a_study_is_the_same_at_any_width_and_number_of_workers(eager, monkeypatch, tmp_path):
    cases = [{"u": u / 10, "omega": 1e-3, "limit": 1.5, "advice": 0.2} for u in range(20)]

    def study(width, **options):
        monkeypatch.setenv("TRACKERSIM_LANES", width)
        return trackersim.sweep(PROBE, "eastwood-day", cases, **options)

    scalar = study("1", jobs=1)
    assert set(scalar["status"]) == {"ok", "failed"} and "u is high" in set(scalar["warnings"])
    for width, options in (("8", {"jobs": 1, "out": tmp_path}), ("2", {"jobs": 3}), ("8", {"out": tmp_path})):
        pd.testing.assert_frame_equal(study(width, **options), scalar, check_exact=True)
    assert len(trackersim.read_results(tmp_path)) == 20


def test_a_case_that_crashes_its_batch_or_runs_out_of_time_fails_alone(eager, monkeypatch, tmp_path):
    class Fragile(simd.Instance):
        def initialize(self, time, tolerance, parameters, inputs):
            if parameters["omega"] == 0.002:
                os.abort()
            super().initialize(time, tolerance, parameters, inputs)

    def sweep(omegas):
        options = {"jobs": 1, "time_limit": 1, "tolerance": 1e-9, "parameters": {"u": 0}, "out": tmp_path}
        return trackersim.sweep(PROBE, "eastwood-day", {"omega": omegas}, **options)

    assert ["time limit of 1 s" in error for error in sweep([0.004, 1e4, 0.005])["error"]] == [False, True, False]
    for home in ("simd", "running"):  # a forked worker inherits this
        monkeypatch.setattr(f"trackersim._fmi.{home}.Instance", Fragile)
    errors = sweep([0.001, 0.002, 0.003])["error"]
    if not any(errors):
        pytest.skip("workers do not fork here")
    assert ["crashed its worker" in error for error in errors] == [False, True, False]


def test_without_a_compiler_for_it_the_designs_run_one_by_one(monkeypatch):
    days = simulator("bimetal", "greensboro", "06-01", 1)
    wanted = days.run().summary

    def refuse(*_, **__):
        raise cc.NoCompilerError

    monkeypatch.setattr(simd, "cached", refuse)
    monkeypatch.setattr(simd, "_library", simd._library.__wrapped__)
    assert days.kernel(2) is None
    assert [result.summary for _, result in days.run_many([{}, {}])] == [wanted] * 2


def test_a_width_that_does_not_exist_is_bad_input(monkeypatch):
    monkeypatch.setenv("TRACKERSIM_LANES", "3")
    with pytest.raises(InputError, match="Set it to 1, 2, 4 or 8"):
        simd.width()


def test_a_long_study_on_openmodelicas_fmu_is_told_of_the_embedded_compiler(probe, tmp_path, monkeypatch, capsys):
    with zipfile.ZipFile(probe.path) as ours, zipfile.ZipFile(tmp_path / "theirs.fmu", "w") as theirs:
        for name in ours.namelist():
            theirs.writestr(name, ours.read(name).replace(b'generationTool="', b'generationTool="OpenModelica '))

    def told(model, cases):
        trackersim.sweep(model, "eastwood-day", {"u": range(cases)}, parameters={"omega": 0}, jobs=1)
        return "the compiler 'embedded'" in capsys.readouterr().err

    monkeypatch.setattr(batching, "_LONG", 2 * len(conditions("eastwood-day").time))
    assert [told(theirs.filename, 2), told(theirs.filename, 1), told(PROBE, 2)] == [True, False, False]


@given(st.lists(st.integers(1, 3000), min_size=1, max_size=4), st.integers(1, 40), st.integers(2, 10**7))
def test_batches_hold_each_design_once_and_are_of_bounded_size(counts, workers, samples):
    setups = [Mock(**{"simulator.time": range(samples), "simulator.suits_simd": True}) for _ in counts]
    places = iter(range(sum(counts)))
    waiting = {setup: [next(places) for _ in range(count)] for setup, count in zip(setups, counts, strict=True)}
    batches = list(batching.Batcher(setups, 1e4).cut(waiting, workers))
    assert [place for batch in batches for place in batch] == list(range(sum(counts)))
    assert all(any(set(batch) <= set(own) for own in waiting.values()) for batch in batches)
    assert all(len(batch) == 1 or len(batch) * samples <= batching._MAX_SAMPLES for batch in batches)
