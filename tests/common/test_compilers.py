"""The choice of a C compiler on other machines, imitated by scripts that note how they were called."""

import os

import pytest

from trackersim._common import cc

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the stand-ins are POSIX scripts")
WORKS = 'all="$0 $*"; while [ "$1" != -o ]; do shift; done; echo "$all" > "$2"'


@pytest.fixture
def install(tmp_path, monkeypatch):
    def install(name, script=WORKS):
        file = tmp_path / name
        file.parent.mkdir(exist_ok=True)
        file.write_text(f"#!/bin/sh\n{script}\n")
        file.chmod(0o755)
        return file

    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("TRACKERSIM_CACHE", str(tmp_path / "cache"))
    monkeypatch.delenv("CC", raising=False)
    monkeypatch.delenv("ZIG_GLOBAL_CACHE_DIR", raising=False)
    monkeypatch.setattr(cc.sys, "executable", str(install("python", f'{WORKS}; echo "$ZIG_GLOBAL_CACHE_DIR" >> "$2"')))
    return install


def command(folder, monkeypatch, host, zig):
    fmpy = cc.find_spec("fmpy")
    monkeypatch.setattr(cc, "HOST", host)
    monkeypatch.setattr(cc, "find_spec", lambda name: fmpy if zig or name == "fmpy" else None)
    return cc.compile_library(folder / "a.c", "a", host).read_text()


@pytest.mark.parametrize(
    ("system", "processor", "name"),
    [
        ("linux", "x86_64", "linux64"),
        ("linux", "aarch64", "aarch64-linux"),
        ("darwin", "x86_64", "darwin64"),
        ("darwin", "arm64", "aarch64-darwin"),
        ("win32", "AMD64", "win64"),
    ],
)
def test_a_platform_has_the_standards_name(system, processor, name):
    assert cc.platform_name(system, processor) == name
    assert name in cc.PLATFORMS


def test_a_broken_compiler_gives_way_to_zig_which_keeps_to_our_cache(install, tmp_path, monkeypatch):
    install("cc", "exit 1")
    called, cache = command(tmp_path, monkeypatch, "linux64", zig=True).splitlines()
    assert "-m ziglang cc" in called
    assert cache.startswith(str(tmp_path / "cache"))


def test_a_macs_stub_is_never_run(install, tmp_path, monkeypatch):
    install("cc")
    install("xcode-select", "exit 2")
    with pytest.raises(cc.NoCompilerError, match="xcode-select --install"):
        command(tmp_path, monkeypatch, "aarch64-darwin", zig=False)
    install("xcode-select", "exit 0")
    assert command(tmp_path, monkeypatch, "aarch64-darwin", zig=True).startswith(str(tmp_path / "cc"))


def test_windows_prefers_zig(install, tmp_path, monkeypatch):
    install("clang")
    assert "ziglang" in command(tmp_path, monkeypatch, "win64", zig=True)


@pytest.mark.parametrize("host", ["win64", "linux64"])
@pytest.mark.parametrize("spelling", ["{} -m64", '"{}" -m64'])
def test_cc_may_name_a_path_with_a_space(install, tmp_path, monkeypatch, host, spelling):
    clang = install("Program Files/clang")
    monkeypatch.setenv("CC", spelling.format(clang))
    called = command(tmp_path, monkeypatch, host, zig=True)
    assert called.startswith(f"{clang} -m64 ")
    assert ("-fPIC" in called) == (host != "win64")
