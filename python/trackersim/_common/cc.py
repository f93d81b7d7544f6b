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

from trackersim._common.errors import InputError

# FMI 2.0's name for a platform: the library's suffix, and zig's name for the target.
PLATFORMS = {
    "linux64": (".so", "x86_64-linux-gnu.2.17"),
    "win64": (".dll", "x86_64-windows-gnu"),
    "darwin64": (".dylib", "x86_64-macos"),
}
HOST = {"win32": "win64", "darwin": "darwin64"}.get(sys.platform, "linux64")
MACHINE = f"{HOST}-{platform.machine()}"
ROSENBROCK = Path(__file__).with_name("rosenbrock.h")

# None of these changes a result: no fused multiply-add, and no reordering.
_SPEED = ("-O2", "-ffp-contract=off", "-fno-math-errno", "-fno-trapping-math")
_FLAGS = ("-std=gnu99", *_SPEED, "-fvisibility=hidden", "-shared", "-fPIC")
_ZIG_ADVICE = "install trackersim's zig extra (pip install ziglang)"


class NoCompilerError(InputError):
    """There is no C compiler to use."""


def compile_library(source: Path, name: str, target: str = HOST, defines: Sequence[str] = ()) -> Path:
    """Compile `source`, with fmpy's FMI headers in reach, to a library beside it for the platform `target`."""
    fmpy = find_spec("fmpy")
    assert fmpy is not None and fmpy.origin is not None
    headers = Path(fmpy.origin).with_name("c-code")
    library = source.with_name(name + PLATFORMS[target][0])
    compiler = _compiler(target)
    options = [*_FLAGS, f"-I{headers}", *(f"-D{define}" for define in defines)]
    # Relative names keep the scratch folder's path out of the binary, so equal sources give equal bytes.
    command = [*compiler, *options, "-o", library.name, source.name, "-lm"]
    done = subprocess.run(command, cwd=source.parent, capture_output=True, text=True, errors="replace", check=False)
    if done.returncode != 0 or not library.exists():
        cause = next((line for line in done.stderr.splitlines() if "error" in line), done.stderr.strip()[-300:])
        raise InputError(
            f"The C compiler '{shlex.join(compiler)}' failed: {cause or 'it gave no reason'}. "
            f"Set CC to a working compiler, or unset it and {_ZIG_ADVICE}."
        )
    return library


def _compiler(target: str) -> list[str]:
    zig = [sys.executable, "-m", "ziglang", "cc", "-s"] if find_spec("ziglang") else None
    if target != HOST:
        if zig is None:
            raise NoCompilerError(f"Building for {target} needs a cross compiler: {_ZIG_ADVICE}.")
        return [*zig, "-target", PLATFORMS[target][1]]
    if chosen := shlex.split(os.environ.get("CC", ""), posix=HOST != "win64"):
        if not (path := shutil.which(chosen[0])):
            raise NoCompilerError(f"The C compiler '{chosen[0]}' named by CC was not found. Correct or unset CC.")
        return [str(Path(path).absolute()), *chosen[1:]]
    if system := next(filter(None, map(shutil.which, ("cc", "gcc", "clang"))), None):
        return [system]
    if zig is None:
        raise NoCompilerError(f"No C compiler was found. Install gcc or clang, or {_ZIG_ADVICE}.")
    return [*zig, "-mcpu=baseline"]
