"""The FMU that the embedded route makes, as another tool sees it: through fmpy alone."""

import os
import re
import shutil
import subprocess
import sys
import xml.etree.ElementTree as ET
import zipfile
from importlib.util import find_spec
from pathlib import Path

import casadi as ca
import fmpy
import numpy as np
import pytest
from fmpy import fmi2
from fmpy.fmi1 import FMICallException
from fmpy.fmi2 import FMU2Model, FMU2Slave
from fmpy.validation import validate_fmu

import trackersim
from trackersim._common import cc
from trackersim._export import embedded
from trackersim._export.source import find_source
from trackersim._fmi import open_fmu, run
from trackersim._fmi.instance import Instance

ODD = '<b a="1">&amp; ]]> */ ??/ %s %n #1 ## \\ é€'
ESCAPED = ODD.replace("\\", "\\\\").replace('"', '\\"')
SOURCE = f"""model Lag "{ESCAPED}"
  parameter Real tau(unit="s", min=0.01) = 2 "{ESCAPED}\x02";
  parameter Real 'a <b>' = 9;
  type Rise = Real(unit="K", displayUnit="degC") annotation (absoluteValue=false);
  parameter Rise rise = 5;
  input Real u(start=1);
  output Real y = x^2 + 3*u;
  Real x(start=0, fixed=true);
equation
  tau*der(x) = u - x;
  assert(x < 'a <b>', "{ESCAPED} at " + String('a <b>'));
end Lag;
"""


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    file = tmp_path_factory.mktemp("lag") / "Lag.mo"
    file.write_text(SOURCE, encoding="utf-8")
    return file


@pytest.fixture(scope="module")
def fmu(source):
    return trackersim.build(source, "embedded")


def started(fmu, kind=FMU2Slave, stop=None, options=None, **values):
    opened = open_fmu(fmu)
    instance = kind(guid=opened.description.guid, unzipDirectory=str(opened.folder), modelIdentifier="Lag")
    instance.at = {name: [variable.valueReference] for name, variable in opened.variables.items()}
    instance.instantiate(**options or {})
    for name, value in values.items():
        instance.setReal(instance.at[name], [value])
    instance.setupExperiment(tolerance=1e-8, startTime=0, stopTime=stop)
    instance.enterInitializationMode()
    instance.exitInitializationMode()
    return instance


def test_fmpy_finds_no_fault(fmu):
    assert validate_fmu(str(fmu)) == []


@pytest.mark.parametrize("kind", ["ModelExchange", "CoSimulation"])
def test_fmpy_runs_it(fmu, kind):
    result = fmpy.simulate_fmu(fmu, fmi_type=kind, stop_time=4, output=["x"], relative_tolerance=1e-8)
    assert result["x"] == pytest.approx(1 - np.exp(-result["time"] / 2), abs=1e-5)


def test_instances_keep_apart(fmu):
    instances = {tau: started(fmu, tau=tau) for tau in (1, 2, 5)}
    for time in range(3):
        for instance in instances.values():
            instance.doStep(time, 1)
    for tau, instance in instances.items():
        assert instance.getReal(instance.at["x"])[0] == pytest.approx(1 - np.exp(-3 / tau), rel=1e-6)


def test_a_saved_state_repeats_a_step(fmu):
    instance = started(fmu)
    instance.doStep(0, 1)
    saved = instance.getFMUstate()
    instance.doStep(1, 1)
    first = instance.getReal(instance.at["y"])
    instance.setReal(instance.at["u"], [5])
    instance.doStep(2, 1)
    instance.setFMUstate(saved)
    instance.doStep(1, 1)
    assert instance.getReal(instance.at["y"]) == first


def test_freeing_no_state_is_ignored(fmu):
    instance = started(fmu)
    assert instance.fmi2FreeFMUstate(instance.component, None) == fmi2.fmi2OK


def test_a_step_may_reach_the_stop_time_but_not_pass_it(fmu):
    instance = started(fmu, stop=0.3)
    instance.doStep(0, 0.1)
    instance.doStep(0.1, 0.2)  # 0.30000000000000004
    with pytest.raises(FMICallException):
        instance.doStep(0.3, 0.001)
    assert instance.getReal(instance.at["x"])[0] == pytest.approx(1 - np.exp(-0.15), rel=1e-6)


@pytest.mark.parametrize(
    ("at_first", "later", "logs"),
    [
        (False, None, False),
        (True, None, True),
        (True, (False, []), False),
        (False, (True, []), True),
        (False, (True, ["logStatusError"]), True),
        (False, (True, ["logStatusWarning"]), False),
    ],
)
def test_only_enabled_categories_log_and_a_hash_is_doubled(fmu, at_first, later, logs):
    heard = []
    callbacks = fmi2.fmi2CallbackFunctions(fmi2.fmi2CallbackLoggerTYPE(lambda *record: heard.append(record[-1])))
    instance = started(fmu, options={"callbacks": callbacks, "loggingOn": at_first}, **{"'a <b>'": 0.5})
    if later:
        instance.setDebugLogging(*later)
    with pytest.raises(FMICallException):
        instance.doStep(0, 9)
    assert [b" ##1 #### " in message for message in heard] == [True] * logs


def test_directional_derivatives(fmu):
    instance = started(fmu, FMU2Model, tau=4)
    instance.setContinuousStates(np.ctypeslib.as_ctypes(np.array([1.5])), 1)
    at = instance.at
    changes = instance.getDirectionalDerivative(at["der(x)"] + at["y"], at["x"] + at["u"], [1, 10])
    assert changes == pytest.approx([(10 - 1) / 4, 2 * 1.5 + 30])


def test_directional_derivatives_of_the_start():
    opened = open_fmu(trackersim.build("bimetal"))
    with Instance(opened, "modelExchange") as instance:

        def slope(unknown, known):
            return instance.api.getDirectionalDerivative(*map(instance.references, ([unknown], [known])), [1])[0]

        instance.begin(0, 1e-6, {})
        assert slope("eastStrip.T", "airTemperature") == pytest.approx(1, rel=1e-9)
        assert slope("panel.stops.maxAngle", "maxAngle") == pytest.approx(1, rel=1e-9)
        assert slope("angle", "startPosition") == pytest.approx(instance.get(["maxAngle"])[0], rel=1e-9)
        instance.api.exitInitializationMode()
        assert slope("eastStrip.T", "airTemperature") == 0


def test_casadi_loads_and_integrates_it(fmu):
    dae = ca.DaeBuilder("lag", str(open_fmu(fmu).folder))
    rates = dae.create("rates", ["x", "u"], ["ode"])
    assert float(rates(0.25, 3)) == pytest.approx((3 - 0.25) / 2)
    assert float(rates.factory("slope", ["x", "u"], ["jac:ode:x"])(0.25, 3)) == pytest.approx(-1 / 2)
    x = ca.MX.sym("x")
    run = ca.integrator("run", "cvodes", {"x": x, "ode": rates(x, 1)}, 0, 4, {"reltol": 1e-9})
    assert float(run(x0=0)["xf"]) == pytest.approx(1 - np.exp(-2), rel=1e-6)


@pytest.mark.parametrize(
    ("host", "targets", "filed"),
    [
        ("aarch64-linux", [], {"aarch64-linux": "aarch64-linux", "linux64": "aarch64-linux"}),
        ("aarch64-darwin", [], {"aarch64-darwin": "aarch64-darwin", "darwin64": "aarch64-darwin"}),
        ("aarch64-linux", ["linux64"], {"aarch64-linux": "aarch64-linux", "linux64": "linux64"}),
        ("linux64", ["aarch64-darwin"], {"linux64": "linux64", "aarch64-darwin": "aarch64-darwin"}),
    ],
)
def test_an_arm_host_also_files_its_binary_where_fmpy_looks(host, targets, filed, tmp_path, monkeypatch):
    def compile_library(source, name, target):
        (library := source.with_name(name + cc.PLATFORMS[target][0])).write_text(target)
        return library

    monkeypatch.setattr(cc, "HOST", host)
    monkeypatch.setattr(cc, "compile_library", compile_library)
    (model := tmp_path / "Decay.mo").write_text("model Decay output Real x(start=1); equation der(x) = -x; end Decay;")
    with zipfile.ZipFile(embedded.export(find_source(model), tmp_path, [*targets, host])) as archive:
        binaries = [name for name in archive.namelist() if name.startswith("binaries/")]
        assert {name.split("/")[1]: archive.read(name).decode() for name in binaries} == filed


def test_a_difference_is_marked_as_one(fmu):
    root = ET.parse(open_fmu(fmu).folder / "modelDescription.xml")
    assert [v.get("name") for v in root.iterfind(".//Real[@relativeQuantity='true']/..")] == ["rise"]


def test_it_declares_the_categories_that_it_logs_in(fmu):
    opened = open_fmu(fmu)
    logged = set(re.findall(r'"(log[A-Z]\w+)"', (opened.folder / "sources" / "fmi2_shell.c").read_text()))
    assert {category.name for category in opened.description.logCategories} == logged != set()


def test_another_tool_is_held_to_the_bounds(fmu):
    with pytest.raises(FMICallException):
        started(fmu, tau=0.001)


def test_odd_text_stays_text(fmu):
    opened = open_fmu(fmu)
    assert opened.description.description == ODD
    assert opened.variables["tau"].description.strip() == ODD
    with pytest.raises(trackersim.SimulationError) as failure:
        run(opened, np.arange(9.0), parameters={"'a <b>'": 0.5})
    assert str(failure.value).endswith(f"{ODD} at 0.5")


def test_its_sources_compile_alone_and_run_without_us(fmu, tmp_path):
    with zipfile.ZipFile(fmu) as archive:
        archive.extractall(tmp_path)
    binary = next(tmp_path.glob("binaries/*/Lag.*"))
    binary.unlink()
    listed = ET.parse(tmp_path / "modelDescription.xml").findall("CoSimulation/SourceFiles/File")
    files = [f"sources/{file.get('name')}" for file in listed]
    headers = Path(fmpy.__file__).with_name("c-code")
    command = ["cc", "-std=c99", "-Werror=implicit", "-shared", "-fPIC", f"-I{headers}", "-o", binary, *files, "-lm"]
    subprocess.run(command, cwd=tmp_path, check=True)
    script = (
        "import sys; sys.modules.update(trackersim=None, casadi=None, rumoca=None); import fmpy; "
        f"print(fmpy.simulate_fmu({str(tmp_path)!r}, stop_time=2, output=['x'])['x'][-1])"
    )
    printed = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert float(printed) == pytest.approx(1 - np.exp(-1), rel=1e-4)


@pytest.mark.skipif(not shutil.which("nm"), reason="needs nm")
def test_its_sources_define_no_name_without_the_models_prefix(fmu, tmp_path):
    """fmpy's copy of the header ignores the prefix, so the standard's rule is put back."""
    headers = shutil.copytree(Path(fmpy.__file__).with_name("c-code"), tmp_path / "headers")
    header = headers / "fmi2Functions.h"
    rule = "#define JOIN(a, b) a##b\n#define JOINED(a, b) JOIN(a, b)\n"
    rule += "#define fmi2FullName(n) JOINED(FMI2_FUNCTION_PREFIX, n)"
    header.write_text(header.read_text().replace("#define fmi2FullName(name) name", rule))
    subprocess.run(
        ["cc", "-c", f"-I{headers}", open_fmu(fmu).folder / "sources" / "fmi2_shell.c"], cwd=tmp_path, check=True
    )
    listed = subprocess.run(
        ["nm", "-gP", "fmi2_shell.o"], cwd=tmp_path, capture_output=True, text=True, check=True
    ).stdout
    defined = {line.split()[0].lstrip("_") for line in listed.splitlines() if line.split()[1] != "U"}
    assert "Lag_fmi2DoStep" in defined
    assert {name for name in defined if not name.startswith("Lag_")} == set()


@pytest.mark.skipif(not find_spec("ziglang"), reason="needs the zig extra")
@pytest.mark.skipif(
    not os.environ.get("TRACKERSIM_TEST_ZIG"), reason="zig's first build is slow: set TRACKERSIM_TEST_ZIG"
)
def test_it_carries_binaries_for_every_platform(source):
    fmu = trackersim.build(source, platforms=["all"])
    marks = {"win64/Lag.dll": b"MZ", "darwin64/Lag.dylib": b"\xcf\xfa\xed\xfe", "linux64/Lag.so": b"\x7fELF"}
    marks |= {"aarch64-darwin/Lag.dylib": b"\xcf\xfa\xed\xfe\x0c", "aarch64-linux/Lag.so": b"\x7fELF"}
    with zipfile.ZipFile(fmu) as archive:
        for name, mark in marks.items():
            binary = archive.read(f"binaries/{name}")
            assert binary.startswith(mark)
            # A cross-compiled binary is stripped, so a whole name that is left in it is an exported one.
            for function in (b"fmi2Instantiate", b"fmi2DoStep", b"fmi2GetDerivatives", b"fmi2GetDirectionalDerivative"):
                assert function + b"\0" in binary
    assert validate_fmu(str(fmu)) == []


@pytest.mark.slow
@pytest.mark.parametrize("model", ["gas-oil", "dual-axis"])
def test_the_names_in_a_trackers_fmu_follow_fmis_grammar(model):
    assert validate_fmu(str(trackersim.build(model))) == []
