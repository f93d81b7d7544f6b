"""The OpenModelica route: against stand-ins that behave as omc 1.25 was seen to, and against omc where there is one."""

import os
import sys
import types
from pathlib import Path

import pytest

from support import TRACKERS, conditions
from trackersim import InputError, build
from trackersim._engine import list_parameters, open_fmu
from trackersim._export.openmodelica import find_omc
from trackersim._simulation import Bench

STAND_IN = """#!{python}
import pathlib, sys
script = pathlib.Path(sys.argv[1]).read_text()
if {works}:
    pathlib.Path("Bimetal.fmu").write_text(script)
else:
    print('true\\n""\\n""\\n"[Bimetal.mo:7:3] Error: Variable x not found.\\n"')
"""
needs_posix = pytest.mark.skipif(os.name != "posix", reason="the stand-in for omc is a POSIX script")


@pytest.fixture
def install_omc(tmp_path, monkeypatch):
    def install(user, works=True):
        omc = tmp_path / "omc"
        omc.write_text(STAND_IN.format(python=sys.executable, works=works))
        omc.chmod(0o755)
        monkeypatch.setattr(os, "geteuid", lambda: user)

    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("TRACKERSIM_CACHE", str(tmp_path / 'a "quoted" cache'))
    monkeypatch.delenv("TRACKERSIM_COMPILER")
    monkeypatch.delenv("OPENMODELICAHOME", raising=False)
    return install


@pytest.fixture
def session(monkeypatch):
    class Session:
        def __init__(self):
            self.sent, self.replies = [], {}

        def sendExpression(self, expression):
            self.sent.append(expression)
            reply = self.replies.get(expression.partition("(")[0], True)
            if isinstance(reply, Exception):
                raise reply
            if expression.startswith("buildModelFMU"):
                Path(self.sent[0][4:-2].replace('\\"', '"'), "Bimetal.fmu").write_text("built")
            return reply

    made = Session()
    monkeypatch.setitem(sys.modules, "OMPython", types.SimpleNamespace(OMCSessionLocal=lambda: made))
    return made


@needs_posix
def test_root_runs_a_script_whose_strings_stay_strings(install_omc):
    install_omc(user=0)
    script = build("bimetal").read_text()
    assert r"a \"quoted\" cache" in script
    assert 'setCommandLineOptions("--fmiFlags=s:cvode");' in script
    assert script.index("SolarTrackers/package.mo") < script.index(
        'buildModelFMU(SolarTrackers.Trackers.Bimetal, version="2.0", fmuType="me_cs", fileNamePrefix="Bimetal", '
        'platforms={"static"});'
    )


@needs_posix
def test_a_failed_script_is_an_error_though_omc_exits_with_0(install_omc):
    install_omc(user=0, works=False)
    with pytest.raises(InputError, match=r'Bimetal: "\[Bimetal.mo:7:3\] Error: Variable x not found'):
        build("bimetal")


@needs_posix
def test_other_users_go_through_ompython(install_omc, session):
    install_omc(user=1000)
    assert build("bimetal").read_text() == "built"
    calls = [expression.partition("(")[0] for expression in session.sent]
    assert calls == ["cd", "loadFile", "setCommandLineOptions", "setCommandLineOptions", "buildModelFMU", "quit"]


@needs_posix
@pytest.mark.parametrize(
    ("replies", "message"),
    [
        ({"loadFile": False, "getErrorString": ""}, "loadFile.* failed"),
        ({"buildModelFMU": OSError("M.mo:3 bad")}, "M.mo:3 bad"),
    ],
)
def test_a_failed_session_is_an_error_and_quits(install_omc, session, replies, message):
    install_omc(user=1000)
    session.replies = replies
    with pytest.raises(InputError, match=message):
        build("bimetal")
    assert session.sent[-1] == "quit()"


def test_asking_for_a_missing_omc(install_omc):
    with pytest.raises(InputError, match="omc was not found"):
        build("bimetal", "openmodelica")


@pytest.mark.skipif(not find_omc(), reason="OpenModelica's omc is not installed")
@pytest.mark.parametrize("model", TRACKERS)
def test_both_compilers_give_the_same_tracker(model):
    theirs, ours = (open_fmu(build(model, compiler)) for compiler in ("openmodelica", "embedded"))
    assert list_parameters(theirs).keys() == list_parameters(ours).keys()
    results = [Bench(fmu, conditions("miami", "06-01", 14)).run().summary for fmu in (theirs, ours)]
    assert results[0]["poa_kwh_m2"] == pytest.approx(results[1]["poa_kwh_m2"], rel=1e-3)
    assert theirs.cautions or model in ("two-phase", "wax-piston")
