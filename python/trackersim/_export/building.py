"""`build`: choose the compiler, build several models at once, and cache each FMU by all that goes into it."""

import os
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

from trackersim._common import __version__, cc
from trackersim._common.cache import cached, digest, is_cached
from trackersim._common.errors import InputError, unknown
from trackersim._common.files import check_writable, write_files
from trackersim._export import openmodelica
from trackersim._export.catalogue import catalogue
from trackersim._export.source import Source, find_source
from trackersim._parallel.memory import release_memory
from trackersim._parallel.pool import Pool, cores
from trackersim._parallel.progress import Progress, say
from trackersim._parallel.worker import Lost

Model = str | os.PathLike[str] | Source
_COMPILERS = {"openmodelica": "OpenModelica", "embedded": "the embedded compiler"}
_DURATIONS = {"openmodelica": "about half a minute", "embedded": "some seconds"}
_MAX_WORKERS = 8  # each needs some 400 MB
_TIME_LIMIT = 3600.0  # s, for one build in a worker
SOURCES: dict[Path, Source] = {}  # where this process last found each FMU's source, which the FMU does not record


@dataclass(frozen=True)
class _Build:
    """One FMU, which may be in the cache already."""

    source: Source
    route: str  # the compiler
    targets: tuple[str, ...]
    fingerprint: str
    key: str

    @property
    def entry(self) -> tuple[str, str, str]:
        return "fmus", self.key, f"{self.source.identifier}.fmu"

    def run(self, *, quiet: bool = False) -> Path:
        source, route = self.source, self.route

        def make(scratch: Path) -> Path:
            if not quiet:
                say(f"Building {source.identifier} with {_COMPILERS[route]}, which takes {_DURATIONS[route]}...")
            is_ours = route == "embedded"
            fmu = _embedded(source, scratch, self.targets) if is_ours else openmodelica.export(source, scratch)
            if source.fingerprint() != self.fingerprint:
                raise InputError(f"The source of {source.class_name} changed during the build. Run the command again.")
            return fmu

        fmu = cached(*self.entry, make)
        SOURCES[fmu] = source
        return fmu

    def attempt(self, *, quiet: bool = False) -> Path | InputError:
        try:
            return self.run(quiet=quiet)
        except InputError as error:
            return error


class _Builder:
    """The job of a worker. It returns the message of an error, since the worker would raise the error itself."""

    def prepare(self, build: _Build) -> Callable[[], str | None]:
        return partial(self._run, build)

    def _run(self, build: _Build) -> str | None:
        result = build.attempt(quiet=True)
        release_memory()  # a worker would else grow by some 50 MB with each model
        return str(result) if isinstance(result, InputError) else None


def build(model: str | os.PathLike[str], compiler: str | None = None, *, platforms: Sequence[str] = ()) -> Path:
    """Export a model as an FMI 2.0 FMU, or find its FMU in the cache.

    Args:
        model: A name from `trackersim models`, the path of a `.mo` file, or `PATH:Class` for a class in a file or a
            package. The path of an FMU is returned unchanged.
        compiler: "openmodelica" or "embedded". The default is the environment variable `TRACKERSIM_COMPILER`. Without
            that, it is OpenModelica if `omc` is found.
        platforms: Further binaries for an embedded FMU: "linux64", "win64", "darwin64", "aarch64-linux",
            "aarch64-darwin" or "all". This needs the zig extra.

    Returns:
        The path of the FMU in the cache.

    Raises:
        InputError: If the model does not exist or does not compile, or if the compiler is not installed.

    Example:
        >>> import trackersim
        >>> trackersim.build("bimetal", "embedded").suffix
        '.fmu'
    """
    plan = _plan(model, compiler, platforms)
    return plan.run() if isinstance(plan, _Build) else plan


def build_to_run(model: Model, compiler: str | None = None) -> Path:
    """Like `build`, but a model of the catalogue defaults to the embedded compiler, whose FMUs run much faster."""
    return build_all([(model, compiler)])[0]


def build_all(requests: Iterable[tuple[Model, str | None]]) -> list[Path]:
    """Return `build_to_run` of each model and compiler. Those that are not in the cache are built in parallel."""
    return _without_errors(try_build_all(requests))


def try_build_all(requests: Iterable[tuple[Model, str | None]]) -> list[Path | InputError]:
    """Like `build_all`, but return the error of a build that fails. A model that is not found still raises."""
    return _run_all([_plan(model, chosen_compiler(compiler), to_run=True) for model, compiler in requests])


def chosen_compiler(compiler: object) -> str | None:
    """Return the compiler that the user chose, by an argument or else by TRACKERSIM_COMPILER, or None."""
    variable = os.environ.get("TRACKERSIM_COMPILER")
    if not (compiler or variable):
        return None
    if (name := str(compiler or variable).strip().lower()) not in _COMPILERS:
        raise unknown("compiler", compiler or variable, _COMPILERS, "" if compiler else "Correct TRACKERSIM_COMPILER.")
    return name


def build_many(
    models: Sequence[str], compiler: str | None, folder: Path | None, platforms: Sequence[str] = ()
) -> list[Path]:
    """Build the models, by default all of the catalogue. With a `folder`, copy them there under their short names."""
    if folder is not None:
        check_writable(folder)
    plans = {model: _plan(model, compiler, platforms) for model in models or catalogue()}
    built = dict(zip(plans, _without_errors(_run_all(list(plans.values()))), strict=True))
    if folder is None:
        return list(built.values())
    copies = {f"{model.lower()}.fmu" if model.lower() in catalogue() else fmu.name: fmu for model, fmu in built.items()}
    if len(copies) < len(set(built.values())):
        raise InputError("Two of these models would get the same file name. Build them into different folders.")
    write_files(folder, {name: fmu.read_bytes() for name, fmu in copies.items()})
    return [folder / name for name in copies]


def _plan(model: Model, compiler: str | None, platforms: Sequence[str] = (), *, to_run: bool = False) -> _Build | Path:
    """Return the build of a model, or the path if the model is an FMU."""
    if not isinstance(model, Source):
        if _is_fmu(model):
            return Path(model)
        model = find_source(model)
    if to_run and not compiler and any(model == Source(entry.class_name) for entry in catalogue().values()):
        compiler = "embedded"
    targets = _targets(platforms)
    route = _choose(compiler, cross=targets != [cc.HOST])
    fingerprint = model.fingerprint()
    tool = openmodelica.fingerprint() if route == "openmodelica" else " ".join(targets)
    key = digest(fingerprint, route, tool, cc.MACHINE, _exporter_fingerprint(route))
    return _Build(model, route, tuple(targets), fingerprint, key)


def _run_all(plans: Sequence[_Build | Path]) -> list[Path | InputError]:
    builds = {plan.key: plan for plan in plans if isinstance(plan, _Build)}
    missing = [build for build in builds.values() if not is_cached(*build.entry)]
    errors = _run_in_workers(missing) if len(missing) > 1 else {}
    return [errors.get(plan.key) or plan.attempt() if isinstance(plan, _Build) else plan for plan in plans]


def _run_in_workers(builds: list[_Build]) -> dict[str, InputError]:
    """Fill the cache, and return the errors by the key of their build."""
    compilers = " and ".join(dict.fromkeys(_COMPILERS[build.route] for build in builds))
    say(f"Building {len(builds)} models with {compilers}. Later runs take them from the cache.")
    builds = sorted(builds, key=lambda build: -len(build.source.reachable()))  # the small ones fill the gaps at the end
    errors = {}

    def done(place: int, result: str | Lost | None) -> None:
        if isinstance(result, Lost):
            result = f"The build of {builds[place].source.class_name} ended early. Build it alone to see the cause."
        if result:
            errors[builds[place].key] = InputError(result)
        progress.advance()

    # A copy of a process in which rumoca has run would wait for ever for threads that were not copied.
    pool = Pool(_Builder(), min(cores(), _MAX_WORKERS), may_fork=False)
    with closing(pool), closing(Progress(len(builds), "model")) as progress:
        pool.run([(build, _TIME_LIMIT) for build in builds], done)
    return errors


def _without_errors(results: list[Path | InputError]) -> list[Path]:
    for result in results:
        if isinstance(result, InputError):
            raise result
    return [result for result in results if isinstance(result, Path)]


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
