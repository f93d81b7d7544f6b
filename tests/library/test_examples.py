"""Each example simulates by itself, and alike in our FMU and in rumoca's own solver."""

import html
import re
from functools import cache

import numpy as np
import pvlib
import pytest
import rumoca

import trackersim
from library.shelf import EXAMPLES, LIBRARY, TOP_FILE, each_example, tracker_of, with_model
from modelica_source import dimensions, rules
from trackersim._export.catalogue import catalogue
from trackersim._fmi import open_fmu, run

# Only these need an example: a user's own tracker takes a file and a catalogue line.
SHIPPED = ["bimetal", "bimetal-dual", "gas-oil", "two-phase", "wax-piston", "shape-memory", "air-piston", "buoyancy"]
SHIPPED += ["linear-actuator", "trough", "tilted-gearmotor", "hydraulic", "pneumatic", "belt-array", "dual-axis"]
SHIPPED += ["reflector", "hand-turned"]
AGREEMENT = np.radians(0.1)


@pytest.fixture(scope="module")
def load():
    session = rumoca.Session(roots=[str(TOP_FILE.parent)])
    return cache(lambda name: session.load(TOP_FILE, model=name))


def run_in_parts(example, model, time, **options):
    """The weather's FMU feeding the tracker's. Other tests build both, and a whole example takes seconds more."""
    sky = run(open_fmu(trackersim.build("SolarTrackers.Environment.ClearDay")), time).signals
    given = {
        name: model.parameters[f"tracker.{name}"].value for name in example.extends[0][1].children["tracker"].children
    }
    return run(open_fmu(trackersim.build(tracker_of(example).full_name)), time, sky, given, **options)


def test_each_shipped_tracker_has_an_example():
    shown = {tracker_of(example).full_name for example in EXAMPLES}
    assert [name for name, entry in catalogue().items() if name in SHIPPED and entry.class_name not in shown] == []


@each_example
def test_an_example_agrees_with_rumoca(example, load):
    """Over the whole span of its `experiment`, at its interval and tolerance."""
    stop, interval, tolerance = (
        example.annotation.get(f"experiment.{key}") for key in ("StopTime", "Interval", "Tolerance")
    )
    model, time = load(example.full_name), np.arange(0, stop + 1, interval / 10)
    ours = run_in_parts(example, model, time, outputs=["angle"], tolerance=tolerance)
    config = rumoca.SimConfig(solver="bdf", rtol=tolerance, atol=tolerance / 100)
    theirs = model.simulate(t=stop, dt=interval, config=config)

    angle = ours.signals["angle"]
    assert np.interp(time[::10], theirs.time, theirs["tracker.angle"]) == pytest.approx(angle[::10], abs=AGREEMENT)
    assert ours.warnings == ()
    morning, afternoon = np.interp([10 * 3600, 14 * 3600], time, angle)
    assert afternoon - morning > np.radians(20) or example.name == "Reflector", "it should follow the sun"


def test_an_example_builds_whole(load):
    example, time = LIBRARY.classes["SolarTrackers.Examples.Trough"], np.arange(0, 86401, 10.0)
    whole = run(open_fmu(trackersim.build(example.full_name)), time, outputs=["angle", "idealAngle"]).signals
    parts = run_in_parts(example, load(example.full_name), time).signals
    assert whole["angle"] == pytest.approx(parts["angle"], abs=AGREEMENT)
    assert whole["angle"][4000:4600] == pytest.approx(whole["idealAngle"][4000:4600], abs=np.radians(1))
    assert whole["idealAngle"][[0, -1]] == pytest.approx([0, 0])
    assert np.abs(whole["idealAngle"]).max() < np.radians(60), "it keeps within the stops"


@pytest.mark.parametrize("latitude", [35, -20])
def test_the_light_meter_agrees_with_pvlib(latitude):
    time, site = np.arange(0, 86401, 60.0), {"latitude": np.radians(latitude)}
    sky = run(open_fmu(trackersim.build("SolarTrackers.Environment.ClearDay")), time, {}, site).signals
    sun = np.degrees([np.arccos(sky["sunUp"]), np.arctan2(sky["sunEast"], sky["sunNorth"])])
    light = (sky["dni"], sky["ghi"], sky["dhi"])
    turned = pvlib.irradiance.get_total_irradiance(40, 250, *sun, *light, albedo=0.25)
    fixed = pvlib.irradiance.get_total_irradiance(abs(latitude), 180 if latitude > 0 else 0, *sun, *light, albedo=0.25)
    expected = turned["poa_direct"] + 0.8 * turned["poa_diffuse"]

    tilt, facing = np.radians([40, 250])
    steady = {"east": np.sin(tilt) * np.sin(facing), "north": np.sin(tilt) * np.cos(facing), "up": np.cos(tilt)}
    inputs = {name: sky[name] for name in ("sunEast", "sunNorth", "sunUp", "dni", "dhi", "ghi")}
    inputs |= {name: np.full(len(time), value) for name, value in steady.items()}
    meter = open_fmu(trackersim.build("SolarTrackers.Environment.LightMeter"))
    read = run(meter, time, inputs, site | {"skyFactor": 0.8}).signals
    assert read["irradiance"] == pytest.approx(expected, abs=1e-6)
    assert read["fixedIrradiance"] == pytest.approx(fixed["poa_global"], abs=1e-6)
    assert read["gain"][-1] == pytest.approx(expected.sum() / fixed["poa_global"].sum() - 1, abs=1e-3)


@each_example
def test_an_example_is_balanced_and_starts_fully_determined_and_within_its_bounds(example, load):
    """OpenModelica warns of a state with no initial condition, and of a parameter beyond its min or max."""
    fmu, model = open_fmu(trackersim.build(tracker_of(example).full_name)), load(example.full_name)
    assert model.structure().is_balanced
    flat = model.to_dict("flat")
    fixed = [item for item in flat["variables"].values() if item["fixed"] and item["variability"] == "Empty"]
    conditions = sum(np.prod(item["dims"]) for item in fixed) + sum(
        e["scalar_count"] for e in flat["initial_equations"]
    )
    assert conditions == len(fmu.description.derivatives)

    bounded = {name: item for name, item in fmu.variables.items() if item.type == "Real" and (item.min or item.max)}
    values = run_in_parts(example, model, np.array([0.0, 1.0]), read=list(bounded)).parameters
    assert [n for n, v in bounded.items() if not float(v.min or "-inf") <= values[n] <= float(v.max or "inf")] == []


def test_the_tracker_in_the_users_guide_works(tmp_path):
    page = LIBRARY.classes["SolarTrackers.UsersGuide.AddingATracker"].annotation.get("Documentation.info")
    scope = with_model(tmp_path, html.unescape(re.search(r"<pre>(.*?)</pre>", page, re.DOTALL)[1]))
    assert rules.violations(scope) + dimensions.mismatches(scope) == []
    result = trackersim.simulate(scope.definition.file, "eastwood-day")
    summary = result.summary
    assert not result.warnings
    assert summary["poa_horizontal_kwh_m2"] * 1.1 < summary["poa_kwh_m2"] < summary["poa_ideal_kwh_m2"]
