"""The examples and their light meter. tests/openmodelica simulates every example with omc."""

import html
import re

import numpy as np
import pvlib
import pytest

import trackersim
from library.shelf import EXAMPLES, LIBRARY, tracker_of, with_model
from modelica_source import dimensions, rules
from trackersim._export.catalogue import catalogue
from trackersim._fmi import open_fmu, run

# Only these need an example: a user's own tracker takes a file and a catalogue line.
SHIPPED = ["bimetal", "bimetal-dual", "gas-oil", "two-phase", "wax-piston", "shape-memory", "air-piston", "buoyancy"]
SHIPPED += ["linear-actuator", "trough", "tilted-gearmotor", "hydraulic", "pneumatic", "belt-array", "dual-axis"]
SHIPPED += ["reflector", "hand-turned"]


def test_each_shipped_tracker_has_an_example():
    shown = {tracker_of(example).full_name for example in EXAMPLES}
    assert [name for name, entry in catalogue().items() if name in SHIPPED and entry.class_name not in shown] == []


@pytest.mark.slow
def test_an_example_builds_whole():
    example, time = LIBRARY.classes["SolarTrackers.Examples.Trough"], np.arange(0, 86401, 10.0)
    whole = run(open_fmu(trackersim.build(example.full_name)), time, outputs=["angle", "idealAngle"]).signals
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


@pytest.mark.slow
def test_the_tracker_in_the_users_guide_works(tmp_path):
    page = LIBRARY.classes["SolarTrackers.UsersGuide.AddingATracker"].annotation.get("Documentation.info")
    scope = with_model(tmp_path, html.unescape(re.search(r"<pre>(.*?)</pre>", page, re.DOTALL)[1]))
    assert rules.violations(scope) + dimensions.mismatches(scope) == []
    result = trackersim.simulate(scope.definition.file, "eastwood-day")
    summary = result.summary
    assert not result.warnings
    assert summary["poa_horizontal_kwh_m2"] * 1.1 < summary["poa_kwh_m2"] < summary["poa_ideal_kwh_m2"]
