"""Each example simulates by itself, and alike in our FMU and in rumoca's own solver."""

import html
import re

import numpy as np
import pytest
import rumoca

import trackersim
from library.shelf import EXAMPLES, LIBRARY, TOP_FILE, each_example, with_model
from modelica_source import dimensions, rules
from trackersim._engine import open_fmu, run
from trackersim._export.catalogue import catalogue

# Only these need an example: a user's own tracker takes a file and a catalogue line.
SHIPPED = ["bimetal", "bimetal-dual", "gas-oil", "two-phase", "wax-piston", "shape-memory", "air-piston", "buoyancy"]
SHIPPED += ["linear-actuator", "trough", "tilted-gearmotor", "hydraulic", "pneumatic", "belt-array", "dual-axis"]
SHIPPED += ["reflector"]
AGREEMENT = np.radians(0.1)


@pytest.fixture(scope="module")
def session():
    return rumoca.Session(roots=[str(TOP_FILE.parent)])


def test_each_shipped_tracker_has_an_example():
    shown = {LIBRARY.resolve(item.extends[0][1].children["tracker"].redeclared, item).full_name for item in EXAMPLES}
    assert [name for name, entry in catalogue().items() if name in SHIPPED and entry.class_name not in shown] == []


@each_example
def test_an_example_agrees_with_rumoca(example, session):
    """Over the whole span of its `experiment`, at its interval and tolerance."""
    stop, interval, tolerance = (
        example.annotation.get(f"experiment.{key}") for key in ("StopTime", "Interval", "Tolerance")
    )
    time = np.arange(0, stop + interval / 2, interval)
    fmu = open_fmu(trackersim.build(example.full_name))
    ours = run(fmu, time, outputs=["tracker.angle", "sunAngle"], tolerance=tolerance)
    config = rumoca.SimConfig(solver="bdf", rtol=tolerance, atol=tolerance / 100)
    theirs = session.load(TOP_FILE, model=example.full_name).simulate(t=stop, dt=interval, config=config)

    angle = ours.signals["tracker.angle"]
    assert np.interp(time, theirs.time, theirs["tracker.angle"]) == pytest.approx(angle, abs=AGREEMENT)
    assert ours.warnings == ()
    morning, afternoon = np.interp([10 * 3600, 14 * 3600], time, angle)
    assert afternoon - morning > np.radians(20), "an example should show its tracker following the sun"


@each_example
def test_an_example_starts_fully_determined_and_within_its_bounds(example, session):
    """OpenModelica warns of a state with no initial condition, and of a parameter beyond its min or max."""
    fmu = open_fmu(trackersim.build(example.full_name, "embedded"))
    flat = session.load(TOP_FILE, model=example.full_name).to_dict("flat")
    fixed = [item for item in flat["variables"].values() if item["fixed"] and item["variability"] == "Empty"]
    conditions = sum(np.prod(item["dims"]) for item in fixed) + sum(
        e["scalar_count"] for e in flat["initial_equations"]
    )
    assert conditions == len(fmu.description.derivatives)

    bounded = {name: item for name, item in fmu.variables.items() if item.type == "Real" and (item.min or item.max)}
    values = run(fmu, np.array([0.0, 1.0]), read=list(bounded)).parameters
    assert [n for n, v in bounded.items() if not float(v.min or "-inf") <= values[n] <= float(v.max or "inf")] == []


def test_the_tracker_in_the_users_guide_works(tmp_path):
    page = LIBRARY.classes["SolarTrackers.UsersGuide.AddingATracker"].annotation.get("Documentation.info")
    scope = with_model(tmp_path, html.unescape(re.search(r"<pre>(.*?)</pre>", page, re.DOTALL)[1]))
    assert rules.violations(scope) + dimensions.mismatches(scope) == []
    summary = trackersim.simulate(scope.definition.file, "eastwood-day").summary
    assert summary["poa_horizontal_kwh_m2"] * 1.1 < summary["poa_kwh_m2"] < summary["poa_ideal_kwh_m2"]
