"""Each model of a study wired to each of its weathers, and the cases that run there."""

import os
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from trackersim._common.errors import InputError, unknown
from trackersim._common.labels import figure_label, figure_text
from trackersim._common.plain import plain_value
from trackersim._export import build_all, catalogue
from trackersim._fmi import Parameter, open_fmu
from trackersim._fmi.parameters import Value
from trackersim._simulation import Result, Simulator
from trackersim._study.spec.schema import ModelSpec, Study, WeatherSpec
from trackersim._weather import Weather, read_weather, sample
from trackersim._weather.reading import BUILT_IN
from trackersim.applications._base import Application
from trackersim.applications._read import read_application

Values = dict[str, Value]
_LIBRARY_CLASS = re.compile(r"SolarTrackers(\.(?!mo$|fmu$)\w+)+")
_GROUPS = {
    "all": ("tracker", "rig", "component"),
    "trackers": ("tracker",),
    "rigs": ("rig",),
    "components": ("component",),
}


class Outcome(NamedTuple):
    summary: Mapping[str, float]
    warnings: tuple[str, ...] = ()
    signals: bytes = b""  # what the probe read: little-endian doubles, a signal after another
    error: str = ""
    lasting: bool = True  # false for a failure that may be the machine's, which a later run tries again
    series: bytes = b""  # the time series as CSV, on its way from a worker to its file


@dataclass(frozen=True, eq=False)
class Probe:
    """Columns of the time series to keep from each case, at these times (s from the start).

    With two rows of times, it keeps the means from the first to the second.
    """

    names: tuple[str, ...] = ()
    time: np.ndarray = field(default_factory=lambda: np.empty(0))

    def take(self, time: np.ndarray, values: np.ndarray) -> np.ndarray:
        """What it keeps of a signal that runs straight from sample to sample."""
        there = np.interp(self.time, time, values)
        if self.time.ndim == 1:
            return there
        areas = np.cumsum(np.concatenate([[0], np.diff(time) * (values[1:] + values[:-1]) / 2]))
        before = np.searchsorted(time, self.time, side="right") - 1
        start, end = areas[before] + (self.time - time[before]) * (values[before] + there) / 2
        span = self.time[1] - self.time[0]
        return np.divide(end - start, span, out=there[0], where=span > 1e-3)

    def read(self, outcome: Outcome) -> dict[str, np.ndarray]:
        return dict(zip(self.names, np.frombuffer(outcome.signals, "<f8").reshape(len(self.names), -1), strict=True))


@dataclass(eq=False)
class Setup:
    """One model in one weather, under the names that the study's tables give them."""

    model: str
    site: str
    weather: Weather
    simulator: Simulator
    fixed: Values
    sources: dict[str, Any]  # where `rerun` finds the model and the weather again; see `_sources`
    probe: Probe = field(default_factory=Probe)

    @cached_property
    def figures(self) -> list[str]:
        """The keys of a case's summary."""
        return list(self.simulator.outline().summary)

    @cached_property
    def signals(self) -> list[str]:
        """The columns of a case's time series."""
        return list(self.simulator.outline().timeseries)

    def resolve(self, given: Mapping[str, object]) -> Values:
        return _resolve(self.simulator, self.model, given)

    def parameter(self, name: str) -> Parameter:
        if name not in self.simulator.parameters:
            self.resolve({name: None})  # raises, saying why it cannot be set
        return self.simulator.parameters[name]

    def label(self, key: str) -> tuple[str, str, float]:
        """A summary key's name in words, the unit to show it in, and the factor into that unit."""
        return figure_label(key, self.simulator.variables)

    def words(self, key: str) -> str:
        """A summary key as it stands in a sentence."""
        label = self.label(key)[0]
        return label if label == key else label[0].lower() + label[1:]

    def text(self, key: str, value: float) -> str:
        return figure_text(key, value, self.simulator.variables)


@dataclass(frozen=True, eq=False, slots=True)
class Case:
    """A design that has run."""

    setup: Setup
    values: Values  # all that the study sets
    outcome: Outcome
    label: str = ""  # the user's name for it

    def value(self, name: str) -> Any:
        parameter = self.setup.simulator.parameters.get(name)
        return self.values.get(name, parameter.default if parameter else None)

    def cell(self, name: str) -> Any:
        """Return a parameter as a table shows it."""
        return as_cell(self.setup.sources, name, self.value(name))

    def figure(self, key: str) -> float:
        return self.outcome.summary.get(key, np.nan)

    def show(self, names: Iterable[str]) -> str:
        """These parameters as people would write them."""
        known = self.setup.simulator.parameters
        return ", ".join(f"{name} = {known[name].show(self.value(name))}" for name in names if name in self.values)

    def result(self) -> Result:
        """Run it again in this process, for its time series."""
        return self.setup.simulator.run_case(self.values)


def as_cell(sources: Mapping[str, Any], name: str, value: Any) -> Any:
    """Return a parameter's value, or the name of its item if the study gave it by name."""
    names = sources.get("item_names", {}).get(name)
    return names.get(str(value), value) if names else value


def read_sites(study: Study, folder: Path | None) -> dict[str, Weather]:
    """The study's weathers by name. Paths in a study file are relative to its `folder`."""
    weathers = [_read_site(site, folder) for site in study.weather]
    names = _distinct(site.name or weather.name for site, weather in zip(study.weather, weathers, strict=True))
    return dict(zip(names, weathers, strict=True))


def list_models(study: Study) -> dict[str, ModelSpec]:
    """The study's models by name. A model that has an entry of its own is left out of a group such as "all"."""
    named = {model.source.lower() for model in study.model if isinstance(model.source, str)}
    models = []
    for model in study.model:
        if isinstance(model.source, str) and model.source in _GROUPS:
            kinds = _GROUPS[model.source]
            members = [name for name, entry in catalogue().items() if entry.kind in kinds and name not in named]
            models += [model.model_copy(update={"source": name, "name": None}) for name in members]
        else:
            models.append(model)
    if not models:
        raise InputError("The catalogue has no model of that kind. Name a model.")
    names = _distinct(model.name or re.split(r"[/\\]", str(model.source).rstrip("/"))[-1] for model in models)
    return dict(zip(names, models, strict=True))


def select(setups: list[Setup], names: list[str]) -> list[Setup]:
    """The setups of these models or groups of models."""
    for name in names:
        if name not in (known := [*_GROUPS, *dict.fromkeys(setup.model for setup in setups)]):
            raise unknown("model of this study", name, known)
    kinds = {entry.class_name: entry.kind for entry in catalogue().values()}

    def group(setup: Setup) -> str:
        return (
            kinds.get(
                setup.simulator.fmu.description.modelName, "tracker" if setup.simulator.is_tracker else "component"
            )
            + "s"
        )

    return [setup for setup in setups if {"all", setup.model, group(setup)}.intersection(names)]


def make_setups(
    study: Study,
    models: Mapping[str, ModelSpec],
    sites: Mapping[str, Weather],
    folder: Path | None,
    span: tuple[Any, Any],
) -> list[Setup]:
    """Build each model and sample each weather, once. `span` is the start and the number of days."""
    application = application_of(study, folder)
    conditions = {site: sample(weather, *span) for site, weather in sites.items()}
    setups = []
    requests = [(locate(model.source, folder), model.compiler or study.compiler) for model in models.values()]
    for (name, model), (located, _), built in zip(models.items(), requests, build_all(requests), strict=True):
        fmu = open_fmu(built)
        options = {
            "tolerance": study.tolerance,
            "engine": study.engine,
            "inputs": study.inputs | model.inputs,
            "outputs": study.outputs + model.outputs,
            "interval": study.interval,
            "application": application,
            "design_wind": study.design_wind,
        }
        for spec, (site, weather) in zip(study.weather, sites.items(), strict=True):
            simulator = Simulator(fmu, conditions[site], **options)
            if application:
                simulator.outline()  # raises if the application does not suit the model
            fixed = _resolve(simulator, name, study.parameters | model.parameters)
            sources = _sources(located, spec, folder, span) | {"sampled_sha256": conditions[site].digest}
            sources["item_names"] = _item_names(study, model, simulator)
            setups.append(Setup(name, site, weather, simulator, fixed, sources))
    return setups


def application_of(study: Study, folder: Path | None) -> Application | None:
    """Return the study's application, or None if it names none. Its tables are read from the study's `folder`."""
    return None if study.application is None else read_application(study.application, partial(beside, folder))


def _item_names(study: Study, model: ModelSpec, simulator: Simulator) -> dict[str, dict[str, str]]:
    """Return each item's name by its number, for the enumerations that the study gives by name, such as a fluid."""
    found = {}
    for name, parameter in simulator.parameters.items():
        if parameter.items:
            given = [each.get(name) for each in (study.parameters, model.parameters, *study.cases)]
            given += np.ravel(np.array(study.grid.get(name), object)).tolist()
            if any(isinstance(value, str) and not value.strip()[:1].isdigit() for value in given):
                found[name] = {str(number): item for item, number in parameter.items}
    return found


def _sources(model: Any, site: WeatherSpec, folder: Path | None, span: tuple[Any, Any]) -> dict[str, Any]:
    """Say in plain data how a setup was made, with absolute paths. A weather that came as an object has no source."""
    text = os.fspath(model)
    is_name = text.lower() in catalogue() or bool(_LIBRARY_CLASS.fullmatch(text))
    sources = {"model": text if is_name else str(Path(text).absolute()), "weather": None}
    if isinstance(source := beside(folder, site.source, BUILT_IN), str | os.PathLike):
        is_name = isinstance(source, str) and re.sub("[_ ]", "-", source.strip().lower()) in BUILT_IN
        where = source if is_name else str(Path(source).expanduser().absolute())
        sources["weather"] = plain_value({"source": where, **(site.model_extra or {})})
    return sources | {"start": plain_value(span[0]), "days": plain_value(span[1])}


def setup_notes(setups: list[Setup], varied: Iterable[str]) -> list[str]:
    given = dict.fromkeys(varied)
    return list(dict.fromkeys(text for setup in setups for text in setup.simulator.notes(setup.fixed | given)))


def locate(model: Any, folder: Path | None) -> Any:
    """A model of a study file as `build` takes it."""
    library = isinstance(model, str) and _LIBRARY_CLASS.fullmatch(model)
    return model if library else beside(folder, model, catalogue())


def beside(folder: Path | None, source: Any, names: Collection[str] = ()) -> Any:
    """A path in a study file, taken from the file's folder. One of `names`, or a misspelling of one, stays as it is."""
    if folder is None or not isinstance(source, str | os.PathLike):
        return source
    text = os.fspath(source).replace("\\", "/")
    path = folder / os.path.expanduser(text)  # noqa: PTH111 (Path.expanduser raises for an unknown user)
    is_name = names and (text.lower() in names or not (re.search(r"[./:]", text) or os.path.lexists(path)))
    return source if is_name else path


def _read_site(site: WeatherSpec, folder: Path | None) -> Weather:
    options = site.model_extra or {}
    if site.source is None:
        found = f" It has only: {', '.join(options)}." if options else ""
        raise InputError(f'The weather has no key source.{found} Add one, such as source = "greensboro".')
    for key in options.keys() & Study.model_fields:
        raise InputError(f"The key '{key}' is in the weather's table. Move it above the first [table].")
    return read_weather(beside(folder, site.source, BUILT_IN), **options)


def _resolve(simulator: Simulator, model: str, given: Mapping[str, object]) -> Values:
    try:
        return simulator.resolve(given)
    except InputError as error:
        for key in given.keys() & Study.model_fields.keys() - simulator.parameters.keys():
            raise InputError(f"'{key}' is among the parameters. Move it above the first [table].") from None
        raise InputError(f"{model}: {error}") from None


def _distinct(names: Iterable[str]) -> list[str]:
    found: list[str] = []
    for name in names:
        numbered = (f"{name} ({number})" for number in range(2, len(found) + 3))
        found.append(next(each for each in (name, *numbered) if each not in found))
    return found
