"""`build`: choose the compiler, and cache the FMU by the content of everything that goes into it."""

import os
import sys
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from trackersim._common import __version__, cc
from trackersim._common.cache import cached, digest
from trackersim._common.errors import InputError, unknown
from trackersim._common.files import check_writable, write_files
from trackersim._export import openmodelica
from trackersim._export.catalogue import catalogue
from trackersim._export.source import Source, find_source

_COMPILERS = {
    "openmodelica": "OpenModelica, which takes about half a minute",
    "embedded": "the embedded compiler, which takes some seconds",
}
SOURCES: dict[Path, Source] = {}  # where this process last found each FMU's source, which the FMU does not record


def build(model: str | os.PathLike[str], compiler: str | None = None, *, platforms: Sequence[str] = ()) -> Path:
    """Export a model as an FMI 2.0 FMU, or find it in the cache, and return the file's path.

    `model` is a name from `trackersim models`, a `.mo` file, or `PATH:Class` for a class in a file or a package. The
    path of an `.fmu` is returned as it is. `compiler` is "openmodelica" or "embedded"; by default it is the variable
    `TRACKERSIM_COMPILER`, else OpenModelica when `omc` is found. `platforms` adds binaries ("linux64", "win64",
    "darwin64", "aarch64-linux", "aarch64-darwin" or "all") to an embedded FMU, which needs the zig extra.
    """
    return Path(model) if _is_fmu(model) else build_source(find_source(model), compiler, platforms)


def build_to_run(model: str | os.PathLike[str] | Source, compiler: str | None = None) -> Path:
    """Like `build`, but a model of the catalogue defaults to the embedded compiler, whose FMUs run much faster."""
    compiler = chosen_compiler(compiler)
    if not isinstance(model, Source):
        if _is_fmu(model):
            return Path(model)
        model = find_source(model)
    is_ours = any(model == Source(entry.class_name) for entry in catalogue().values())
    return build_source(model, compiler or ("embedded" if is_ours else None))


def chosen_compiler(compiler: object) -> str | None:
    """Return the compiler that the user chose, by an argument or else by TRACKERSIM_COMPILER, or None."""
    variable = os.environ.get("TRACKERSIM_COMPILER")
    if not (compiler or variable):
        return None
    if (name := str(compiler or variable).strip().lower()) not in _COMPILERS:
        raise unknown("compiler", compiler or variable, _COMPILERS, "" if compiler else "Correct TRACKERSIM_COMPILER.")
    return name


def build_source(source: Source, compiler: str | None = None, platforms: Sequence[str] = ()) -> Path:
    targets = _targets(platforms)
    route = _choose(compiler, cross=targets != [cc.HOST])
    fingerprint = source.fingerprint()

    def make(scratch: Path) -> Path:
        if sys.stderr is not None:  # a program without a console has none
            print(f"Building {source.identifier} with {_COMPILERS[route]}...", file=sys.stderr, flush=True)
        fmu = openmodelica.export(source, scratch) if route == "openmodelica" else _embedded(source, scratch, targets)
        if source.fingerprint() != fingerprint:
            raise InputError(f"The source of {source.class_name} changed during the build. Run the command again.")
        return fmu

    tool = openmodelica.fingerprint() if route == "openmodelica" else " ".join(targets)
    key = digest(fingerprint, route, tool, cc.MACHINE, _exporter_fingerprint(route))
    fmu = cached("fmus", key, f"{source.identifier}.fmu", make)
    SOURCES[fmu] = source
    return fmu


def build_many(
    models: Sequence[str], compiler: str | None, folder: Path | None, platforms: Sequence[str] = ()
) -> list[Path]:
    """Build the models, by default all of the catalogue. With a `folder`, copy them there under their short names."""
    if folder is not None:
        check_writable(folder)
    built = {model: build(model, compiler, platforms=platforms) for model in models or catalogue()}
    if folder is None:
        return list(built.values())
    copies = {f"{model.lower()}.fmu" if model.lower() in catalogue() else fmu.name: fmu for model, fmu in built.items()}
    if len(copies) < len(set(built.values())):
        raise InputError("Two of these models would get the same file name. Build them into different folders.")
    write_files(folder, {name: fmu.read_bytes() for name, fmu in copies.items()})
    return [folder / name for name in copies]


def _is_fmu(model: str | os.PathLike[str]) -> bool:
    if not isinstance(model, str | os.PathLike):
        raise InputError(f"The model must be a name or a path, not {model!r}.")
    is_fmu = Path(model).suffix.lower() == ".fmu"
    if is_fmu and not Path(model).is_file():
        raise InputError(f"The FMU '{model}' does not exist. Check the path.")
    return is_fmu


def _embedded(source: Source, scratch: Path, targets: Sequence[str]) -> Path:
    from trackersim._export import embedded  # CasADi and rumoca are slow to load, and a cache hit needs neither

    return embedded.export(source, scratch, targets)


def _choose(compiler: str | None, cross: bool) -> str:
    compiler = chosen_compiler(compiler or ("embedded" if cross else None))
    if not compiler:
        return "openmodelica" if openmodelica.find_omc() else "embedded"
    if cross and compiler == "openmodelica":
        raise InputError("Only the embedded compiler builds for other platforms. Choose it, or name no platform.")
    return compiler


def _targets(platforms: Sequence[str]) -> list[str]:
    names = [platforms] if isinstance(platforms, str) else list(platforms)
    for name in names:
        if name not in (*cc.PLATFORMS, "all"):
            raise unknown("platform", name, [*cc.PLATFORMS, "all"])
    return sorted(cc.PLATFORMS if "all" in names else {cc.HOST, *names})


@cache
def _exporter_fingerprint(route: str) -> str:
    """A hash of our own code that shapes the FMUs of one compiler."""
    here = Path(__file__).parent
    files = [here / "annotations.py", here / "declarations.py", here / "display.py", here / "source.py"]
    files += sorted(file for file in (here / route).iterdir() if file.suffix in (".py", ".c", ".h"))
    if route == "embedded":
        files += [cc.ROSENBROCK, Path(cc.__file__)]
    return digest(__version__, *(file.read_bytes() for file in files))
