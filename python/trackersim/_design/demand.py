"""Designing for a demand: a first estimate of the system's size, and the sizing of each mechanism's system."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from trackersim._design.candidate import LAYOUT, POSTS, Candidate
from trackersim._design.mechanism import Mechanism
from trackersim._design.racks import TILT, RackBuilder
from trackersim._design.scheduling import Task
from trackersim._design.selection import SelectedDesign, assess, select_design
from trackersim._design.standings import Standings
from trackersim._design.system import System
from trackersim._design.system_sizing import Option, SystemSizer, within
from trackersim._simulation import Simulator
from trackersim._study.spec.setups import Case, Outcome
from trackersim.applications._demand import StandAlone

_TRACKER_GAIN = 1.1  # a first guess, by which a tracker needs fewer modules than a fixed rack
# The numbers of modules for the first search. Three or five fit only in one line, which is hard to tilt.
_FIRST_SIZES = (1, 2, 4, 6, 8)
_SEASON_POWER = 4  # how strongly the representative days favour the months in which the supply is shortest
_PROMISING = 1.04  # times the cost of the cheapest system: a size of rack within it gets a search of its own
_MOST_SEARCHES = 4  # of such sizes
_SEARCHED_TILTS = 5  # deg, the step of the tilts at which they are searched
_ASSESSMENTS = 3
_NO_DEARER = 1.003  # than the cheapest system: one within it that has been assessed is taken


def first_estimate(rack: Mechanism, application: StandAlone) -> tuple[int, np.ndarray]:
    """Size a system of fixed single modules. Return how many modules to search with, and a weight for each month."""
    single = rack.builder.for_modules(1) or rack.builder
    found = single.trimmed(single.candidate(single.start))
    sizer = SystemSizer(replace(rack, rack_sizes=[]), RackBuilder(single))
    if not (options := sizer.options(application, [found], {found: 1.0})):
        return 1, np.ones(12)
    system = options[0].best
    monthly = _simulator_of(rack.year.simulator, system).run(system.candidate.values).monthly.reindex(range(1, 13))
    shortness = (monthly["demand"] / monthly["supply"].clip(lower=1e-3 * monthly["demand"].max())).fillna(0).to_numpy()
    needed = system.module_count / _TRACKER_GAIN
    on_one_rack = needed / math.ceil(needed / max(_FIRST_SIZES))
    size = min(_FIRST_SIZES, key=lambda size: abs(size - on_one_rack))
    return size, (shortness / shortness.max()) ** _SEASON_POWER


def size_system(first: SelectedDesign, application: StandAlone, budget: int, seed: int) -> Task[SelectedDesign]:
    """Return the design of the cheapest system that meets the demand with this mechanism.

    `first` only shows which sizes of rack are promising. Each of those gets a search of its own, at its best tilt.
    """
    mechanism, racks = first.mechanism, RackBuilder(first.mechanism.builder)
    budget = round(budget * first.effort) if first.is_brief else budget

    def search(modules: int, tilt: int | None) -> Task[list[SelectedDesign]]:
        if not (builder := racks.builder_for(modules, tilt)):
            return []
        resized = replace(mechanism, builder=builder)
        design = yield from select_design(resized, budget, seed, Standings([resized]))
        return [design] * design.feasible

    found, searched = [first] * first.feasible, set[int]()
    # A mechanism that cannot carry so many modules may carry fewer.
    for modules in reversed([size for size in _FIRST_SIZES[:3] if size < first.candidate.modules]):
        if not found and modules in mechanism.rack_sizes:
            found += yield from search(modules, None)
    if not found:
        return first

    sizer = SystemSizer(mechanism, racks)
    for _ in range((1 if first.is_brief else _MOST_SEARCHES) * _has_sizes_to_search(mechanism)):
        options = sizer.options(application, _candidates(found), _derates(found))
        if not (promising := [each for each in within(options, _PROMISING) if each.modules not in searched]):
            break
        searched.add(promising[0].modules)
        found += yield from search(promising[0].modules, _tilt_to_search(promising[0]))
    design = yield from _choose(sizer, found, application, budget, seed)
    return replace(design, mechanism=mechanism, effort=first.effort, racks=racks)


def sizing_cases(mechanism: Mechanism, budget: int) -> int:
    """Return about how many cases `size_system` adds to those of the first search."""
    return budget * _has_sizes_to_search(mechanism)


def _has_sizes_to_search(mechanism: Mechanism) -> bool:
    return bool(set(mechanism.builder.free) - {TILT, LAYOUT, POSTS})


def _tilt_to_search(option: Option) -> int | None:
    """Return the option's tilt, rounded. If the rack is unsound, the tilt may be the cause, so it is searched too."""
    if option.tilt is None or not option.is_sound:
        return None
    return _SEARCHED_TILTS * round(option.tilt / _SEARCHED_TILTS)


def _choose(
    sizer: SystemSizer, found: list[SelectedDesign], application: StandAlone, budget: int, seed: int
) -> Task[SelectedDesign]:
    """Return the design of the cheapest sound system.

    A rack may be more sensitive to its tolerances than the one that it was rebuilt from. So the best one gets a Monte
    Carlo sample of its own, and the systems are compared again.
    """
    mechanism = found[0].mechanism
    assessed: dict[Candidate, SelectedDesign] = {}
    while True:
        options = sizer.options(application, _candidates(found), _derates([*found, *assessed.values()]))
        options = [each for each in options if each.is_sound]
        done = [each for each in options if each.best.candidate in assessed]
        if done and (len(assessed) == _ASSESSMENTS or done[0] in within(options, _NO_DEARER)):
            break
        rack = options[0].best.candidate
        assessed[rack] = yield from assess(mechanism, rack, budget, seed)

    # The row's figures are those of the nominal build with the chosen racks and store, as `simulate` repeats them.
    system = done[0].best
    simulator, chosen = _simulator_of(mechanism.year.simulator, system), assessed[system.candidate]
    result = simulator.run(system.candidate.values)
    setup = replace(mechanism.year, simulator=simulator)
    case = Case(setup, system.candidate.values, Outcome(result.summary, result.warnings))
    alternatives = [system for option in options for system in option.systems]
    return replace(
        chosen, case=case, system=system, alternatives=alternatives, searched=_candidates(found), nominal=chosen.case
    )


def _candidates(designs: list[SelectedDesign]) -> list[Candidate]:
    return [design.candidate for design in designs]


def _derates(designs: list[SelectedDesign]) -> dict[Candidate, float]:
    return {design.candidate: design.derate for design in designs}


def _simulator_of(simulator: Simulator, system: System) -> Simulator:
    application = system.application
    assert isinstance(application, StandAlone)
    options: dict[str, Any] = simulator.options | {"application": application._with_store(system.store)}
    return Simulator(simulator.fmu, simulator.conditions, **options)
