"""What the user asks for, checked before any case runs: the site, the module, the mechanisms, the wind, the prices."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from trackersim._common.errors import InputError, unknown
from trackersim._common.units import to_si
from trackersim._design.candidate import CandidateBuilder
from trackersim._design.mechanism import Mechanism
from trackersim._design.mechanisms import make_mechanisms
from trackersim._design.stock import TABLES, read_stock
from trackersim._economics.cost_model import CostModel
from trackersim._economics.prices import read_prices
from trackersim._export import build_all, catalogue, chosen_compiler, openmodelica, try_build_all
from trackersim._export.saved_design import stated_parameters
from trackersim._export.source import find_source
from trackersim._model.design_wind import DesignWind, read_design_wind
from trackersim._simulation import Simulator
from trackersim._solar import choose_collector
from trackersim._study.methods.sampling import tidy
from trackersim._study.spec.schema import ModelSpec, Study
from trackersim._study.spec.setups import (
    Setup,
    Values,
    application_of,
    beside,
    list_models,
    locate,
    make_setups,
    read_sites,
)
from trackersim._tables.clock import DAY
from trackersim._weather import Weather, sample
from trackersim.applications import Grid
from trackersim.applications._base import Application
from trackersim.applications._demand import StandAlone
from trackersim.applications._read import DEFAULT

RACK = "fixed-tilt"
MODULE = {"panelWidth": 1.13, "panelLength": 1.72, "panelMass": 21.0, "efficiency": 0.2}
_CONCENTRATORS = ("trough",)  # in the catalogue; they carry no module, so they are not even built
_SIDES = (0.05, 30.0)  # m
_HEAVINESS = (2.0, 60.0)  # kg/m2; a framed module has about 11
_COLLECTOR = 18.0  # kg/m2; assumed for a glazed flat plate with its water
_SPARE = 1.02  # over the weather's own gust, so that a build that is a little off does not warn of it
_YEAR = 365
_SLACK_DAYS = 5  # by which a record may differ from whole years


@dataclass(frozen=True)
class Requirements:
    study: Study
    folder: Path | None  # of the study file
    module: dict[str, float]
    design_wind: DesignWind  # as it was given
    asked_wind: float  # the same as a gust
    wind: float  # the gust to survive: the one asked for, or the weather's own if that is more
    days: float | None  # of the weather that are used, if it does not cover whole years
    years: float  # that are simulated
    application: Application
    cost_model: CostModel
    mechanisms: list[Mechanism]  # the rack first
    notes: list[str]

    @property
    def with_demand(self) -> StandAlone | None:
        """The application, if it has a demand to meet."""
        return _with_demand(self.application)

    @property
    def is_grid_tied(self) -> bool:
        return isinstance(self.application, Grid)


def read_requirements(study: Study, folder: Path | None) -> Requirements:
    assert study.design
    design_wind = read_design_wind(study.given_design_wind)
    application = application_of(study, folder) or DEFAULT
    module, notes = _read_module(study.parameters, application._collector_item)
    notes += _application_notes(application)
    models = _list(study)
    located = {name: locate(model.source, folder) for name, model in models.items()}
    for source in located.values():
        if isinstance(source, str | Path) and Path(source).suffix.lower() != ".fmu":
            find_source(source)  # an unknown one is refused before the others are built
    prices = None if study.design.prices is None else beside(folder, study.design.prices)
    read_prices(prices, {})  # most faults of a list show before the models are built
    stock = read_stock(beside(folder, study.design.stock, TABLES))
    notes += stock.notes
    sites = read_sites(study, folder)
    weather = next(iter(sites.values()))
    days, season_notes = _whole_years(weather)
    notes += season_notes

    built = _build([(located[name], model.compiler or study.compiler) for name, model in models.items()])
    bare = {
        name: model.model_copy(update={"source": fmu, "parameters": {}})
        for (name, model), fmu in zip(models.items(), built, strict=True)
    }
    demand = _with_demand(application)
    plain: dict[str, Any] = {
        "parameters": {},
        "design_wind": None,  # the candidates are sized for it, and a build within the tolerances may fall just short
        "application": None,
    }
    setups = make_setups(study.model_copy(update=plain), bare, sites, folder, (None, days))
    setups = [
        setup
        for setup in setups
        if _is_eligible(setup, study.design.electronics, named=_is_named(models[setup.model], study))
    ]
    if study.application is not None:  # only now, since it may not suit the models that are left out
        valued = demand._without_demand() if demand else application
        for setup in setups:
            usual = setup.simulator
            options: dict[str, Any] = usual.options | {"application": valued}
            setup.simulator = Simulator(usual.fmu, usual.conditions, **options)
    given = {name: value for name, value in study.parameters.items() if name not in MODULE}
    for setup in setups:
        kept = _saved_values(setup, located[setup.model])
        setup.fixed = setup.resolve(kept) | _fix(setup, module, given, models[setup.model].parameters)
        if kept:
            notes.append(f"{setup.model} keeps its saved {', '.join(kept)}. Its other sizes are searched.")
    for name, value in given.items():
        takers = [setup.model for setup in setups if _takes(setup, name)]
        if not takers:
            _refuse(setups, name, value)
        elif len(takers) < len(setups):
            notes.append(f"{name} = {value} applies only to {', '.join(takers)}.")
    if "axisTilt" in given:
        notes.append("The fixed rack has your axisTilt too, and may do better at another.")

    conditions = setups[0].simulator.conditions
    design_data = {setup: setup.simulator.dimensions.survey(setup.fixed)[0] for setup in setups}
    gust = (
        _SPARE
        * float((sample(weather) if days else conditions).wind_speed.max())
        * design_data[setups[0]].values["gustFactor"]
    )
    asked = design_wind.gust(design_data[setups[0]])
    wind = max(asked, math.ceil(gust))
    if wind > asked:
        notes.append(
            f"The weather itself has gusts of nearly {wind:g} m/s, so the designs survive that and not just "
            f"{asked:g} m/s. A storm of fifty years is stronger still: give it as the design wind."
        )
    parts = {(i, unit): s.model for s, data in design_data.items() for i, _, unit in data.declared.parts.values()}
    parts |= dict.fromkeys(application._price_items.items(), "the application")
    cost_model = CostModel(read_prices(prices, parts), application._collector_items(module["efficiency"]))
    builders = {
        setup: CandidateBuilder(setup, data, cost_model, wind, study.design.modules, stock)
        for setup, data in design_data.items()
    }
    for setup, data in design_data.items():
        notes += [f"{setup.model}: {text}" for text in data.declared.near_misses]
        own = data.declared.parts.keys() - design_data[setups[0]].declared.parts.keys()
        if builders[setup].tracks and all(name.startswith("rackDamper.") for name in own):
            notes.append(f"{setup.model} lists no parts of its own, so its drive is counted as free. Declare them.")
    mechanisms = make_mechanisms(builders, {name: model.source for name, model in models.items()}, application)
    years = float(conditions.time[-1]) / DAY / _YEAR
    notes += cost_model.prices.notes
    return Requirements(
        study, folder, module, design_wind, asked, wind, days, years, application, cost_model, mechanisms, notes
    )


def _with_demand(application: Application) -> StandAlone | None:
    return application if isinstance(application, StandAlone) and application._demand else None


def _application_notes(application: Application) -> list[str]:
    if not isinstance(application, StandAlone) or application._demand:
        return application._notes
    return [
        *application._notes,
        "The application has no demand, so every design has the same number of modules. That can favour a tracker, "
        "since one more fixed module may give more for less. Give a demand to compare whole systems.",
    ]


def _whole_years(weather: Weather) -> tuple[float | None, list[str]]:
    """Return the days that make up whole years, so that the seasons weigh equally, with a note. None means all."""
    span = weather._span
    days = (span.end - span.start) / DAY
    years = math.floor((days + _SLACK_DAYS) / 365.25)
    if days < _YEAR - _SLACK_DAYS:
        raise InputError(f"The weather covers {days:.3g} days, and a design is judged on a year. Give a whole year.")
    start = pd.Timestamp(span.local(span.start))
    used = (start + pd.DateOffset(years=max(years, 1)) - start).days
    if days <= used + _SLACK_DAYS:
        return None, []
    return used, [
        f"The weather covers {days:.0f} days. So that every season has the same weight, the designs are judged on its "
        f"first {'year' if years == 1 else f'{years} years'}, to {span.show(span.start + used * DAY)}. "
        "They survive the strongest wind of the whole record."
    ]


def _read_module(given: Mapping[str, Any], kind: str) -> tuple[dict[str, float], list[str]]:
    """The module that every mechanism carries, and a note of what was assumed of it."""
    units = {"panelWidth": "m", "panelLength": "m", "panelMass": "kg", "efficiency": "1"}
    module = MODULE | {name: tidy(to_si(given[name], unit, name)) for name, unit in units.items() if name in given}
    for name in ("panelWidth", "panelLength"):
        if not _SIDES[0] <= module[name] <= _SIDES[1]:
            raise InputError(
                f"{name} = {given[name]} is {module[name]:g} m, and a module's side is {_SIDES[0]:g} to "
                f"{_SIDES[1]:g} m. A bare number is in m: write the unit, as in '1130 mm'."
            )
    area = module["panelWidth"] * module["panelLength"]
    if "panelMass" not in given:
        usual = MODULE["panelMass"] / (MODULE["panelWidth"] * MODULE["panelLength"]) if kind == "module" else _COLLECTOR
        module["panelMass"] = float(f"{usual * area:.3g}")
    if not _HEAVINESS[0] <= (heaviness := module["panelMass"] / area) <= _HEAVINESS[1]:
        raise InputError(
            f"A module of {module['panelWidth']:g} by {module['panelLength']:g} m with panelMass = "
            f"{module['panelMass']:g} kg weighs {heaviness:.3g} kg/m2, where a real one has about 11. Check "
            "the units of panelWidth, panelLength and panelMass: bare numbers are in m and kg."
        )
    if not 0.02 <= module["efficiency"] <= 0.5:
        raise InputError(f"efficiency = {given['efficiency']} is no module's. Give a share such as 0.21, or '21 %'.")
    assumed = [f"{name} = {module[name]:g} {units[name]}".removesuffix(" 1") for name in MODULE if name not in given]
    sized = all(name in given for name in MODULE if name != "efficiency")
    return module, [] if sized else [f"The {kind} is assumed to have {', '.join(assumed)}. Set your own."]


def _list(study: Study) -> dict[str, ModelSpec]:
    """The models by name, with the rack first whether it was asked for or not."""
    models = [ModelSpec(source=RACK)] * all(
        str(model.source).lower() != RACK or bool(model.name) for model in study.model
    )
    for model in study.model:
        source = model.source.lower() if isinstance(model.source, str) else ""
        source = "trackers" if source == "all" else source if source in catalogue() else model.source
        if (model := model.model_copy(update={"source": source})) not in models:
            models.append(model)
    listed = list_models(study.model_copy(update={"model": models}))
    listed = {name: model for name, model in listed.items() if _is_named(model, study) or name not in _CONCENTRATORS}
    return {RACK: listed[RACK]} | listed


def _build(requests: list[tuple[Any, str | None]]) -> list[Path]:
    """Build each model with its compiler. By default OpenModelica builds only what the faster embedded one refuses."""
    built = try_build_all([(source, chosen_compiler(compiler) or "embedded") for source, compiler in requests])
    refused = {place: each for place, each in enumerate(built) if isinstance(each, InputError)}
    for place, error in refused.items():
        if chosen_compiler(requests[place][1]) or not openmodelica.find_omc():
            raise error
    again = iter(build_all((requests[place][0], "openmodelica") for place in refused))
    return [next(again) if isinstance(each, InputError) else each for each in built]


def _is_named(model: ModelSpec, study: Study) -> bool:
    return any(str(each.source).lower() == str(model.source).lower() for each in study.model)


def _is_eligible(setup: Setup, electronics: bool, *, named: bool) -> bool:
    """Return whether it is a tracker for the user's module. One that was asked for by name must be."""
    simulator = setup.simulator
    if not simulator.is_tracker:
        problem = "is no tracker"
    elif simulator.unfed:
        problem = f"is only part of a tracker, with nothing to feed its input {next(iter(simulator.unfed))}"
    elif choose_collector(simulator.dimensions.survey({})[0].values).product != "electricity":
        problem = "is a concentrator, and carries no module"
    elif lacking := [name for name in (*MODULE, "shaftDiameter") if name not in simulator.parameters]:
        problem = f"has no settable {lacking[0]}, as a model that extends BaseClasses.PartialTracker has"
    elif electronics or "driveEnergy" not in simulator.outputs:
        return True
    elif named:
        raise InputError(f"{setup.model} has an electric drive. Leave it out, or allow electronics.")
    else:
        return False
    if named:
        raise InputError(f"{setup.model} {problem}. Name a flat-panel tracker; 'trackersim models' lists ours.")
    return False


def _takes(setup: Setup, name: str) -> bool:
    return name in setup.simulator.parameters


def _saved_values(setup: Setup, source: Any) -> Values:
    """What a saved design states, apart from its module: all the designs of a ranking carry the same one."""
    if not isinstance(source, str | Path) or Path(source).suffix.lower() != ".mo":
        return {}
    known = setup.simulator.parameters
    names = [name for name in stated_parameters(find_source(source)) if name in known and name not in MODULE]
    return {name: value for name in names if (value := known[name].default) is not None}


def _fix(setup: Setup, module: Mapping[str, float], shared: Mapping[str, Any], own: Mapping[str, Any]) -> Values:
    facing = {"axisAzimuth": 0.0} if setup.weather.latitude < 0 else {}
    return setup.resolve({**module, **{n: v for n, v in (facing | dict(shared)).items() if _takes(setup, n)}, **own})


def _refuse(setups: list[Setup], name: str, value: Any) -> None:
    """Say why no model takes a parameter, in the words of one that has such a name, or the nearest."""
    for setup in setups:
        if name in setup.simulator.fmu.variables:
            setup.resolve({name: value})
    known = dict.fromkeys(each for setup in setups for each in setup.simulator.parameters)
    raise unknown("parameter", name, known, "'trackersim models NAME' lists them.")
