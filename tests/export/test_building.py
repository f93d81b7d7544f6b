import os
import shutil
import subprocess
import sys
from pathlib import Path

import fmpy
import pytest
from click.testing import CliRunner

from trackersim import InputError, build
from trackersim._cli import main
from trackersim._common import cc, places
from trackersim._common.cache import cached, digest
from trackersim._export import try_build_all

DECAY = "model Decay parameter Real k = {}; output Real x(start=1, fixed=true); equation der(x) = -k*x; end Decay;"


@pytest.fixture
def decay(tmp_path, monkeypatch):
    monkeypatch.setenv("TRACKERSIM_CACHE", str(tmp_path / "cache"))
    file = tmp_path / "Decay.mo"
    file.write_text(DECAY.format(1))
    return file


def default_of(fmu, name):
    return next(float(v.start) for v in fmpy.read_model_description(fmu).modelVariables if v.name == name)


def test_the_cache_follows_content_not_dates(decay):
    first = build(decay)
    built_at = first.stat().st_mtime_ns
    decay.write_text(DECAY.format(2))
    assert default_of(build(decay), "k") == 2
    decay.write_text(DECAY.format(1))
    assert build(decay) == first
    assert first.stat().st_mtime_ns == built_at


def test_an_edit_to_the_library_changes_the_next_build(decay, tmp_path, monkeypatch):
    library = shutil.copytree(places.LIBRARY, tmp_path / "SolarTrackers")
    monkeypatch.setattr(places, "LIBRARY", library)
    decay.write_text(DECAY.format("SolarTrackers.Constants.g"))
    assert default_of(build(decay), "k") == 9.80665
    constants = library / "Constants.mo"
    constants.write_text(constants.read_text().replace("9.80665", "1.62"))
    assert default_of(build(decay), "k") == 1.62


def test_two_processes_build_at_once_and_a_rebuild_gives_the_same_bytes(decay, tmp_path):
    command = [sys.executable, "-m", "trackersim", "build", str(decay)]
    builders = [subprocess.Popen(command, stdout=subprocess.PIPE, text=True) for _ in range(2)]
    paths = {builder.communicate()[0].strip() for builder in builders}
    assert [builder.returncode for builder in builders] == [0, 0]
    (fmu,) = map(Path, paths)
    assert sorted(file.name for file in fmu.parent.iterdir()) == [fmu.name, f"{fmu.name}.crc32"]

    content = fmu.read_bytes()
    shutil.rmtree(tmp_path / "cache")
    assert build(decay).read_bytes() == content


def test_several_models_are_built_together_and_one_that_fails_costs_no_other(decay, tmp_path, capfd):
    broken, other = tmp_path / "Broken.mo", tmp_path / "Other.mo"
    broken.write_text(DECAY.format("missing"))
    other.write_text(DECAY.format(3))
    first, error, last, again = try_build_all([(file, None) for file in (decay, broken, other, decay)])
    assert (default_of(first, "k"), default_of(last, "k"), again) == (1, 3, first)
    assert "the name 'missing' is not known" in str(error)
    assert build(other) == last
    said = "Building 3 models with the embedded compiler. Later runs take them from the cache."
    assert [line for line in capfd.readouterr().err.splitlines() if line.startswith("Building")] == [said]


def test_a_build_says_once_that_it_has_started_and_leaves_nothing_in_the_home(decay, tmp_path, monkeypatch, capfd):
    home = tmp_path / "home"
    home.mkdir()
    for name in ("HOME", "XDG_CACHE_HOME", "LOCALAPPDATA"):
        monkeypatch.setenv(name, str(home))
    environment = dict(os.environ)
    assert build(decay) == build(decay)
    assert capfd.readouterr() == ("", "Building Decay with the embedded compiler, which takes some seconds...\n")
    assert list(home.iterdir()) == []
    assert dict(os.environ) == environment


def test_the_cache_is_listed_and_cleared_but_not_what_lies_beside_it(decay, tmp_path):
    def make(scratch):
        (scratch / "made").write_bytes(bytes(1_500_000))
        return scratch / "made"

    def clear_meanwhile(scratch):
        assert "Left 1 that another process is making" in CliRunner().invoke(main, ["cache", "--clear"]).stdout
        return make(scratch)

    others = [tmp_path / "cache" / name for name in ("fmus/mine/a.fmu", f"thumbnails/{'a' * 32}/b.png")]
    for other in others:
        other.parent.mkdir(parents=True)
        other.touch()
    ours = [cached("things", digest(key), "thing", how) for key, how in (("a", clear_meanwhile), ("b", make))]
    listing = CliRunner().invoke(main, ["cache"]).stdout.splitlines()
    assert listing[1].split() == ["things", "thing", "2", "3.0", "MB"]
    assert listing[-1] == f"3.0 MB in {tmp_path / 'cache'}"
    assert CliRunner().invoke(main, ["cache", "--clear"]).stdout.startswith("Cleared 3.0 MB")
    assert [file.exists() for file in [*ours, *others]] == [False, False, True, True]
    assert [file.name for file in (tmp_path / "cache" / "things").iterdir()] == [".trackersim"]


def test_a_failed_build_leaves_no_entry(decay, tmp_path):
    def fail(scratch):
        (scratch / "half").write_text("")
        raise InputError("no")

    with pytest.raises(InputError):
        cached("things", "key", "thing", fail)
    assert not list((tmp_path / "cache" / "things" / "key").iterdir())


@pytest.mark.parametrize(
    ("chosen", "message"), [("", "No C compiler"), ("nocc", "named by CC"), (sys.executable, "failed")]
)
def test_a_missing_or_broken_c_compiler_is_named(decay, monkeypatch, chosen, message):
    monkeypatch.setenv("PATH", "")
    monkeypatch.setenv("CC", chosen)
    monkeypatch.setattr(cc, "find_spec", lambda name, real=cc.find_spec: None if name == "ziglang" else real(name))
    with pytest.raises(InputError, match=message):
        build(decay)


def test_a_cache_that_cannot_be_made_is_named(decay, monkeypatch):
    monkeypatch.setenv("TRACKERSIM_CACHE", str(decay / "cache"))
    with pytest.raises(InputError, match="TRACKERSIM_CACHE"):
        build(decay)


@pytest.mark.parametrize(
    ("model", "options", "message"),
    [
        ("bimetl", {}, "Did you mean 'bimetal'"),
        ("nowhere.fmu", {}, "does not exist"),
        ("nowhere.mo", {}, "does not exist"),
        (7, {}, "name or a path"),
        ("bimetal", {"compiler": "embeded"}, "Did you mean 'embedded'"),
        ("bimetal", {"platforms": ["win46"]}, "win64"),
    ],
)
def test_bad_requests(model, options, message):
    with pytest.raises(InputError, match=message):
        build(model, **options)
