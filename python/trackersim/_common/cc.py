"""Turning C into a shared library, with the system's compiler or else zig's."""

import os
import platform
import shlex
import shutil
import subprocess
import sys
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path

from trackersim._common.cache import cached, digest
from trackersim._common.errors import InputError

# FMI 2.0's name for a platform: the library's suffix, and zig's name for the target.
PLATFORMS = {
    "linux64": (".so", "x86_64-linux-gnu.2.17"),
    "win64": (".dll", "x86_64-windows-gnu"),
    "darwin64": (".dylib", "x86_64-macos"),
    "aarch64-linux": (".so", "aarch64-linux-gnu.2.17"),
    "aarch64-darwin": (".dylib", "aarch64-macos"),
}


def platform_name(system: str, processor: str) -> str:
    """FMI 2.0's name for a machine. Its 64 means x86-64, which is all that we serve on Windows."""
    if system == "win32":
        return "win64"
    family = "darwin" if system == "darwin" else "linux"
    return f"aarch64-{family}" if processor.lower() in ("aarch64", "arm64") else f"{family}64"


HOST = platform_name(sys.platform, platform.machine())
MACHINE = f"{HOST}-{platform.machine()}"
ROSENBROCK = Path(__file__).with_name("rosenbrock.h")

# None of these changes a result: no fused multiply-add, and no reordering.
_SPEED = ("-O2", "-ffp-contract=off", "-fno-math-errno", "-fno-trapping-math")
_FLAGS = ("-std=gnu99", *_SPEED, "-fvisibility=hidden", "-shared")
_ZIG_ADVICE = "install trackersim's zig extra (pip install ziglang)"


class NoCompilerError(InputError):
    """There is no C compiler to use."""


def compile_library(
    source: Path, name: str, target: str = HOST, defines: Sequence[str] = (), flags: Sequence[str] = ()
) -> Path:
    """Compile `source`, with fmpy's FMI headers in reach, to a library beside it for the platform `target`."""
    fmpy = find_spec("fmpy")
    assert fmpy is not None and fmpy.origin is not None
    headers = Path(fmpy.origin).with_name("c-code")
    library = source.with_name(name + PLATFORMS[target][0])
    options = [*_FLAGS, *flags, f"-I{headers}", *(f"-D{define}" for define in defines)]
    unix = [] if target == "win64" else ["-fPIC", "-lm"]  # clang for MSVC rejects both
    failures = []
    for compiler in compilers(target):
        # Relative names keep the scratch folder's path out of the binary, so equal sources give equal bytes.
        cause = _run([*compiler, *options, "-o", library.name, source.name, *unix], library)
        if cause is None:
            return library
        failures.append(f"The C compiler '{shlex.join(compiler)}' failed: {cause}.")
    raise InputError(f"{failures[0]} Set CC to a working compiler, or unset it and {_ZIG_ADVICE}.")


def _run(command: list[str], library: Path) -> str | None:
    """Why the command made no library, or None if it made one."""
    environment = dict(os.environ)
    if "ziglang" in command and "ZIG_GLOBAL_CACHE_DIR" not in environment:  # else it grows in the user's home
        folder = str(cached("zig", digest("zig"), "cache", _empty_folder))
        environment |= {"ZIG_GLOBAL_CACHE_DIR": folder, "ZIG_LOCAL_CACHE_DIR": folder}
    try:
        done = subprocess.run(
            command, cwd=library.parent, env=environment, capture_output=True, text=True, errors="replace", check=False
        )
    except OSError as error:
        return str(error.strerror)
    if done.returncode == 0 and library.exists():
        return None
    cause = next((line for line in done.stderr.splitlines() if "error" in line), done.stderr.strip()[-300:])
    return cause or "it gave no reason"


def _empty_folder(scratch: Path) -> Path:
    (scratch / "empty").mkdir()
    return scratch / "empty"


def compilers(target: str) -> list[list[str]]:
    """The commands to try, in turn: one that is on the path may lack its headers or its linker."""
    zig = [sys.executable, "-m", "ziglang", "cc", "-s"] if find_spec("ziglang") else None
    if target != HOST:
        if zig is None:
            raise NoCompilerError(f"Building for {target} needs a cross compiler: {_ZIG_ADVICE}.")
        return [[*zig, "-target", PLATFORMS[target][1]]]
    if chosen := os.environ.get("CC", "").strip():
        return [_named(chosen)]
    paths = [path for path in map(shutil.which, ("cc", "gcc", "clang")) if path and not _is_stub(path)]
    found = [[path] for path in paths]
    if zig:
        found.insert(0 if HOST == "win64" else len(found), [*zig, "-mcpu=baseline"])
    if not found:
        system = "Run 'xcode-select --install'" if "darwin" in HOST else "Install gcc or clang"
        raise NoCompilerError(f"No C compiler was found. {system}, or {_ZIG_ADVICE}.")
    return found


def _named(chosen: str) -> list[str]:
    """CC as a command. The program's path may hold spaces, with quotes or without, and options may follow it."""
    try:
        words = [word.strip('"') for word in shlex.split(chosen, posix=HOST != "win64")]
    except ValueError:  # a lone quote, as in a folder named O'Brien
        words = chosen.split(" ")
    for length in range(len(words), 0, -1):
        if path := shutil.which(" ".join(words[:length])):
            return [str(Path(path).absolute()), *words[length:]]
    raise NoCompilerError(f"The C compiler '{chosen}' named by CC was not found. Correct or unset CC.")


def _is_stub(path: str) -> bool:
    """A Mac without the developer tools has compilers in /usr/bin that only open a window to offer them."""
    if "darwin" not in HOST or not (chooser := shutil.which("xcode-select", path=Path(path).parent)):
        return False
    return subprocess.run([chooser, "--print-path"], capture_output=True, check=False).returncode != 0
