"""The library is standard Modelica: by our own checks always, and by OpenModelica's where it is installed."""

import json
import re
import subprocess

import pytest
import rumoca

from library.shelf import COMPLETE_MODELS, EXAMPLES, LIBRARY, TOP_FILE, expect_none, tracker_of, with_model
from modelica_source import dimensions, rules
from trackersim._export.openmodelica import find_omc

TRIAL = """model Trial
  import SolarTrackers.Units;
  import SolarTrackers.Constants;
  import SolarTrackers.Functions;
  SolarTrackers.Thermal.BimetalBeam beam;
  SolarTrackers.Environment.Shades shades;
  parameter Units.Mass m = 1;
  Units.Length x;
  Units.Force f;
  {}
end Trial;
"""


def test_the_rules_of_the_language_hold():
    expect_none(rules.violations)


def test_units_agree_in_every_equation():
    expect_none(dimensions.mismatches)


def test_each_model_has_as_many_equations_as_unknowns():
    """With its inputs known and no flow through its ports, as the specification counts them.

    The examples' own test counts theirs, and with them the trackers'.
    """
    session = rumoca.Session(roots=[str(TOP_FILE.parent)])

    def surplus(scope):
        try:
            structure = session.load(TOP_FILE, model=scope.definition.full_name).structure()
        except rumoca.RumocaError as error:
            return [str(error)]
        return [] if structure.is_balanced else [structure]

    counted = [*EXAMPLES, *map(tracker_of, EXAMPLES)]
    expect_none(surplus, [model for model in COMPLETE_MODELS if model not in counted])


@pytest.mark.parametrize(
    ("code", "complaint"),
    [
        ("equation x = y;", "'y' is not declared"),
        ("equation x = beam.spacing;", "is protected"),
        ("SolarTrackers.Thermal.BimetalBeam other(spacing=1);", "is protected"),
        ("SolarTrackers.Thermal.BimetalBeam other(lenght=1);", "no 'other.lenght'"),
        ("SolarTrackers.Thermal.BimetalBeam other(mass=1);", "is final"),
        ("SolarTrackers.Thermal.BimetalBeam other(stress=1);", "unbalances"),
        ("SolarTrackers.Trackers.Bimetal other(panel(mass=1));", "is final"),
        ("extends SolarTrackers.Trackers.Bimetal(rowCount=2);", "is final"),
        ("extends SolarTrackers.Mechanics.Damper; Real w;", "declared twice"),
        ('Units.Length y(unit="m");', "is final"),
        ("SolarTrackers.Mechanics.PartialBrake brake;", "partial class"),
        ("parameter Units.Length y = x;", "varies more"),
        ("constant Units.Mass y = m;", "varies more"),
        ("Units.Length y[2](start=0);", "needs 'each'"),
        ("Units.Length y(each start=0);", "not in an array"),
        ("Real sign; equation x = sign(x);", "hidden by a component"),
        ("equation connect(beam.port, shades.flange);", "different kinds"),
        ("equation connect(shades.east, shades.west);", "More than one source"),
        ("equation connect(beam.T, beam.port);", "not a connector"),
        ("equation f = if x > 0 then 1 else 0;", "raises events"),
        ("equation if m > 1 then f = 0; else f = 1; end if;", "if-equation"),
        ("equation f = m*der(x);", "meets"),
        ("equation f = m*9.81;", "meets"),
        ("equation f = m*Constants.g*sin(x);", "meets"),
        ("equation f = Functions.clip(f, -x, x);", "meets"),
        ("SolarTrackers.Mechanics.Damper other(damping=m);", "meets"),
    ],
)
def test_the_checks_find_a_planted_fault(tmp_path, code, complaint):
    scope = with_model(tmp_path, TRIAL.format(code))
    assert complaint in " ".join(rules.violations(scope) + dimensions.mismatches(scope))


@pytest.mark.parametrize(("attributes", "count"), [("start=T0", 1), ("start=293.15", 0), ("start=T0, fixed=true", 0)])
def test_equal_variables_with_different_start_values_are_found(tmp_path, attributes, count):
    code = f"parameter Units.Temperature T0 = 300; Units.Temperature a({attributes}), b; equation a = b;"
    assert len(rules.violations(with_model(tmp_path, TRIAL.format(code)))) == count


def test_the_checks_pass_sound_code(tmp_path):
    code = (
        "equation f = m*Constants.g*Functions.softSign(x, 0.1) + noEvent(if x > 0 then m*der(der(sqrt(x^2))) else 0);"
    )
    scope = with_model(tmp_path, TRIAL.format(code))
    assert rules.violations(scope) + dimensions.mismatches(scope) == []


@pytest.mark.skipif(find_omc() is None, reason="OpenModelica's omc is not installed")
def test_openmodelica_checks_every_class(tmp_path):
    """By a script, which works as root too. omc exits with 0 whatever happens, so its words are the result."""
    functions = [item for item in LIBRARY.files.values() if item.kind == "function"]
    names = [item.full_name for item in COMPLETE_MODELS + functions]
    calls = [f"loadFile({json.dumps(TOP_FILE.as_posix(), ensure_ascii=False)})", *map("checkModel({})".format, names)]
    (tmp_path / "check.mos").write_text("".join(f"{call};\ngetErrorString();\n" for call in calls), encoding="utf-8")
    command = [find_omc(), "check.mos"]
    said = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=900, check=True).stdout

    assert "Error:" not in said, said
    assert re.findall(r"Check of (\S+) completed successfully", said) == names, said
    for name, equations, variables in re.findall(r"Class (\S+) has (\d+) equation\(s\) and (\d+) variable", said):
        assert equations == variables or LIBRARY.classes[name] in functions, name
