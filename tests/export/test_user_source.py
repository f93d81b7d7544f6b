"""Users' own files and packages."""

import pytest

import trackersim
from export.lowered import values
from trackersim import InputError
from trackersim._export.embedded import translate
from trackersim._export.source import find_source

PLAIN = 'model Plain "20 °C"\n  parameter Real k = 2;\n  output Real y = 3*k;\nend Plain;\n'


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return folder


def translated(model, tmp_path):
    return translate(find_source(model), tmp_path / "scratch")[0]


@pytest.fixture
def package(tmp_path):
    return write(
        tmp_path / "my models" / "Mine 1.0",
        {
            "package.mo": "within;\npackage Mine\n  constant Real c = 5;\nend Mine;",
            "Parts/package.mo": "within Mine;\npackage Parts\nend Parts;",
            "Parts/Gain.mo": "within Mine.Parts;\nmodel Gain\n  output Real y = "
            "SolarTrackers.Functions.clip(c, 0, 4);\nend Gain;",
        },
    )


@pytest.mark.slow
def test_a_tracker_that_extends_ours_runs_like_ours_with_those_values(tmp_path):
    write(tmp_path, {"Wide.mo": "model Wide\n  extends SolarTrackers.Trackers.Bimetal(stripWidth=0.2);\nend Wide;"})
    mine = trackersim.simulate(tmp_path / "Wide.mo", "eastwood-day")
    ours = trackersim.simulate("bimetal", "eastwood-day", {"stripWidth": 0.2})
    assert mine.summary == pytest.approx(ours.summary, rel=1e-6)


def test_every_way_to_name_a_class_in_a_package(package, tmp_path):
    names = ["{}/Parts/Gain.mo", "{}:Parts.Gain", "{}:Mine.Parts.Gain", "{}/package.mo:Parts.Gain", "{}/Parts:Gain"]
    (source,) = {find_source(name.format(package)) for name in names}
    assert source.class_name == "Mine.Parts.Gain"
    assert values(translated(f"{package}:Parts.Gain", tmp_path))["y"] == 4


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("other name.mo", PLAIN.encode("utf-8-sig")),
        ("PLAIN.MO", PLAIN.replace("\n", "\r\n").encode("cp1252")),
        ("Plain.mo", ("// A comment; model Not\n" + PLAIN).encode("utf-16")),
    ],
)
def test_file_names_and_encodings(name, content, tmp_path):
    write(tmp_path, {name: content, "Broken.mo": "model Beside it"})
    ode = translated(tmp_path / name, tmp_path)
    assert values(ode)["y"] == 6
    assert ode.dae.flat.data["model_description"] == "20 °C"


def test_an_edit_anywhere_in_a_package_changes_the_fingerprint(package):
    source = find_source(f"{package}:Parts.Gain")
    before = source.fingerprint()
    write(package, {"package.mo": "package Mine\n  constant Real c = 3;\nend Mine;"})
    assert source.fingerprint() != before


@pytest.mark.parametrize(
    ("text", "suffix", "words"),
    [
        ("", "", "does not begin with a Modelica class"),
        ("Dear reader", "", "does not begin with a Modelica class"),
        ("package M model A end A; end M;", "", "Name the model to build"),
        ("package M model A end A; end M;", ":B", "No model M.B was found"),
        ("within Elsewhere; model M end M;", "", "not in that package's folder"),
        ("partial model M Real x; end M;", "", "partial"),
        ("function M input Real x; end M;", "", "No model M was found"),
        ("model M\nReal x = 1\nend M;", "", r"M\.mo:3: syntax error"),
        ("model M\nextends SolarTrackers.Trackers.Bimetl;\nend M;", "", r"M\.mo:2: .*Bimetl"),
        (
            "model M\nextends SolarTrackers.Standalone.BimetalBeam(stripWdth=1);\nend M;",
            "",
            r"M\.mo:2: .*Did you mean 'stripWidth'",
        ),
        ("model M\nextends SolarTrackers.Trackers.Bimetal(rowCount=2);\nend M;", "", "rowCount.* final"),
        ("model M\nparameter Real k = exp(1000);\nReal y = k;\nend M;", "", r"M\.mo:\d: "),
    ],
)
def test_a_fault_gets_one_message(text, suffix, words, tmp_path):
    write(tmp_path, {"M.mo": text})
    with pytest.raises(InputError, match=words) as refusal:
        translated(f"{tmp_path / 'M.mo'}{suffix}", tmp_path)
    assert "\n" not in str(refusal.value)
    assert "scratch" not in str(refusal.value)


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match="does not exist"):
        trackersim.build(tmp_path / "Nothing.mo")
