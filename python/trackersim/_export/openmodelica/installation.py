"""Where omc is, and the environment in which it and its build tools run."""

import os
import shutil
import tempfile
from pathlib import Path

from trackersim._common.cache import cached, digest
from trackersim._common.errors import InputError

_HOME = "OPENMODELICAHOME"
# The first line lets gcc call the FMU's own small functions directly. The second names the files that run once: they
# fill tables, start the model and bind its parameters, and optimising them would take much of the build.
_CMAKE_SETTINGS = """\
add_compile_options("$<$<C_COMPILER_ID:GNU>:-fno-semantic-interposition;-fno-math-errno>")
file(GLOB once LIST_DIRECTORIES false "${CMAKE_SOURCE_DIR}/MODEL_init_fmu.c" "${CMAKE_SOURCE_DIR}/MODEL_0[68]*.c")
if(once)
  set_source_files_properties(${once} PROPERTIES COMPILE_OPTIONS -O0)
endif()
"""


def find_omc() -> str | None:
    """The path of omc: under OPENMODELICAHOME if it is there, or else on the PATH."""
    return _omc_in_home() or shutil.which("omc")


def require_omc() -> Path:
    if omc := find_omc():
        return Path(omc).absolute()
    raise InputError(
        "OpenModelica's omc was not found. Install it ('make setup' in a clone does) and put it on the PATH, "
        "or use the compiler 'embedded'."
    )


def fingerprint() -> str:
    """Text that changes when omc is replaced, found without the cost of starting it."""
    omc = require_omc().resolve()
    return f"{omc} {omc.stat().st_size} {omc.stat().st_mtime_ns}"


def omc_environment() -> dict[str, str]:
    """Our own environment variables, corrected so that omc finds the tools that were installed with it."""
    tools = require_omc().resolve().parent
    environment = dict(os.environ)
    environment["PATH"] = os.pathsep.join(filter(None, [str(tools), environment.get("PATH")]))
    if not _omc_in_home():  # omc would look for its own files in the wrong place
        environment.pop(_HOME, None)
    # Activating a conda environment sets CC. Without that, omc 1.25 and 1.26 call a compiler that does not exist.
    if not environment.get("CC") and (compiler := next(tools.glob("*-conda-*-cc"), None)):
        environment["CC"] = compiler.name
    return environment


def build_environment(scratch: Path, identifier: str) -> dict[str, str]:
    """The environment for the export of an FMU in `scratch`, with the settings that shorten its compilation."""
    environment = omc_environment()
    environment.pop("MAKEFLAGS", None)  # the options of a make that started us are not meant for omc's make
    if "CMAKE_TOOLCHAIN_FILE" not in environment:
        settings = scratch / "settings.cmake"
        settings.write_text(_CMAKE_SETTINGS.replace("MODEL", identifier), "utf-8")
        environment["CMAKE_TOOLCHAIN_FILE"] = str(settings)
    if shutil.which("ccache", path=environment["PATH"]):  # half of the build is the runtime, which is in every FMU
        environment.setdefault("CMAKE_C_COMPILER_LAUNCHER", "ccache")
        objects = cached("ccache", digest("ccache"), "objects", lambda folder: Path(tempfile.mkdtemp(dir=folder)))
        environment.setdefault("CCACHE_DIR", str(objects))
        environment["CCACHE_BASEDIR"] = str(scratch.resolve())
    return environment


def _omc_in_home() -> str | None:
    home = os.environ.get(_HOME)
    return shutil.which("omc", path=Path(home) / "bin") if home else None
