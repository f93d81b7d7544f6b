"""omc checks every class, and translates every model of the catalogue into C that a compiler accepts."""

import html
import re
import subprocess

import pytest

import trackersim
from library.shelf import COMPLETE_MODELS, LIBRARY, TOP_FILE
from trackersim._export import catalogue
from trackersim._export.openmodelica import OPTIONS, fmu_call
from trackersim._export.openmodelica.installation import omc_environment
from trackersim._export.openmodelica.scripting import evaluate
from trackersim._export.source import find_source, string_literal

pytestmark = pytest.mark.openmodelica
TRIAL = "model Trial import SolarTrackers.Units; parameter Units.Mass m = 1; Real x = time; {} end Trial;"


def load(file):
    return f"loadFile({string_literal(file.as_posix())})"


def faults(answer):
    """The errors and warnings of `checkModel`. It counts the equations, and leaves it to us to compare the counts."""
    counts = re.search(r"has (\d+) equation\(s\) and (\d+) variable", answer.value)
    is_sound = "completed successfully" in answer.value and counts[1] == counts[2]
    return answer.messages or ("" if is_sound else answer.value or "no answer")


def translation_faults(model, folder, options=OPTIONS):
    """What omc and the C compiler say about a model's code. The runtime, which is the same for all, is left out."""
    source = find_source(model)
    files = [root / "package.mo" if root.is_dir() else root for root in source.roots]
    calls = ["getCompiler()", f'setCommandLineOptions("{options}")', *map(load, files)]
    compiler, *_, translated = answers = evaluate([*calls, fmu_call("translateModelFMU", source)], folder)
    said = "".join(answer.messages for answer in answers)
    if translated.value != "true":
        return said or "no answer"
    (sources,) = folder.glob("*.fmutmp/sources")
    generated = [file.name for file in sources.glob(f"{source.identifier}*.c") if not file.stem.endswith("_info")]
    assert len(generated) > 10
    defines = ["-DOMC_MINIMAL_RUNTIME=1", "-DOMC_FMI_RUNTIME=1", "-DWITH_SUNDIALS", "-DFMI2_OVERRIDE_FUNCTION_PREFIX"]
    command = [compiler.value, "-fsyntax-only", "-I.", "-Ifmi", "-Isundials", *defines, *generated]
    done = subprocess.run(command, cwd=sources, env=omc_environment(), capture_output=True, text=True, check=False)
    return said + (done.stderr if done.returncode else "")


def test_every_class_passes_check_model(tmp_path):
    functions = [item.full_name for item in LIBRARY.classes.values() if item.kind == "function"]
    models = [model.full_name for model in COMPLETE_MODELS]
    loaded, *answers = evaluate([load(TOP_FILE), *map("checkModel({})".format, models + functions)], tmp_path)
    assert (loaded.value, loaded.messages) == ("true", "")
    found = {answer.expression: faults(answer) for answer in answers[: len(models)]}
    found |= {a.expression: a.messages or ("successfully" not in a.value) for a in answers[len(models) :]}
    assert len(found) > 100
    assert {name: fault for name, fault in found.items() if fault} == {}


def test_a_saved_design_and_the_tracker_in_the_users_guide_pass_check_model(tmp_path):
    page = LIBRARY.classes["SolarTrackers.UsersGuide.AddingATracker"].annotation.get("Documentation.info")
    code = html.unescape(re.search(r"<pre>(.*?)</pre>", page, re.DOTALL)[1])
    saved = trackersim.save_design({"axisTilt": "10 deg", "minAngle": "-40 deg"}, tmp_path / "Mine.mo", model="bimetal")
    checks = ["checkModel(Mine)", "checkModel({})".format(re.search(r"model (\w+)", code)[1])]
    answers = evaluate([load(TOP_FILE), load(saved), f"loadString({string_literal(code)})", *checks], tmp_path)
    assert [faults(answer) for answer in answers[-2:]] == ["", ""]


def test_omedits_dialog_can_change_a_saved_design(tmp_path):
    """This is the call that the dialog makes. The remark on the old value must go with it."""
    saved = trackersim.save_design({"axisTilt": "10 deg", "maxAngle": "50 deg"}, tmp_path / "Mine.mo", model="bimetal")
    change = "setExtendsModifierValue(Mine, SolarTrackers.Trackers.Bimetal, _, $Code((maxAngle = 0.5)))"
    *_, changed, listed = evaluate([load(TOP_FILE), load(saved), change, "list(Mine)"], tmp_path)
    assert changed.value == "true"
    assert "maxAngle = 0.5" in listed.value and "10 deg" in listed.value and "50 deg" not in listed.value


def test_the_check_finds_planted_faults(tmp_path):
    planted = {
        "": "",
        "Real y = z;": "Variable z not found",
        "parameter Units.Length y = x;": "higher variability",
        "Units.Length y = m;": "INCONSISTENT",
        "Real y;": "1 equation(s) and 2 variable(s)",
    }
    calls = [(f"loadString({string_literal(TRIAL.format(code))})", "checkModel(Trial)") for code in planted]
    answers = evaluate([load(TOP_FILE), *(call for pair in calls for call in pair)], tmp_path)
    for complaint, answer in zip(planted.values(), answers[2::2], strict=True):
        assert complaint in faults(answer) if complaint else faults(answer) == ""


@pytest.mark.parametrize("model", catalogue())
def test_a_model_translates_without_a_warning_into_valid_c(model, tmp_path):
    assert translation_faults(model, tmp_path) == ""


@pytest.mark.parametrize(
    ("code", "complaint"),
    [
        ("Real a(start=1), b(start=2); equation a = b; a^3 + b = x;", "alias variables with redundant start"),
        (
            'function f input Real u; output Real y; external "C" annotation (Include="double f(double u) { u + }");'
            "end f; output Real y = f(x);",
            "error: expected expression",
        ),
    ],
    ids=["start values", "C"],
)
def test_the_translation_finds_a_planted_fault(code, complaint, tmp_path):
    (tmp_path / "Trial.mo").write_text(TRIAL.format(code))
    assert complaint in translation_faults(tmp_path / "Trial.mo", tmp_path)
