"""Selecting one design from the best of a search: first by the whole year, then by P90 over its tolerances."""

import math
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from trackersim._design.candidate import Candidate, spaced
from trackersim._design.mechanism import Mechanism, has_new_fault
from trackersim._design.racks import RackBuilder
from trackersim._design.scheduling import Task
from trackersim._design.search import Search
from trackersim._design.standings import Standings
from trackersim._design.system import System
from trackersim._study.spec.setups import Case

_SHORTLIST = 8
_THOROUGH = 300  # the least budget for a whole shortlist, and for both ends of each tolerance
_BRIEF = 0.5  # of the full effort
_FINALISTS = 4
_ATTEMPTS = 4  # to find a shortlist with a candidate that runs the year with no warning
_SPACING = 0.03  # in the unit cube, between the candidates of the first shortlist; each further attempt triples it
_MOST_BUILDS = 32
_REPORTED_TOLERANCES = 4  # whose effect is measured over the whole year
# Three-point Gauss-Legendre quadrature over the service interval. A candidate's own age is the middle point.
_OUTER_AGES, _OUTER_WEIGHT = (0.1127, 0.8873), 5 / 18
_SOUND_SHARE = 0.9  # of the builds, which should give no warning


class ToleranceEffect(NamedTuple):
    """The effect of one tolerance alone, at its worse end."""

    name: str
    width: float
    loss: float  # as a share of the year's output
    fault: str  # a warning or an error at that end


@dataclass(frozen=True, eq=False)
class SelectedDesign:
    """The best design that was found for a mechanism. If none is feasible, it is the one that came nearest."""

    mechanism: Mechanism
    candidate: Candidate
    case: Case  # over the whole year
    builds: list[Case] = field(default_factory=list)  # a Monte Carlo sample of its tolerances
    effects: list[ToleranceEffect] = field(default_factory=list)
    wear: float = 1.0  # the mean output between two services, over that at the middle, where the cases run
    effort: float = 1.0  # the share of the budget that it was given
    # With a demand, the rack is sized again after the search:
    system: System | None = None
    alternatives: list[System] = field(default_factory=list)  # all the systems that were tried
    searched: list[Candidate] = field(default_factory=list)  # the racks that the searches found
    racks: RackBuilder | None = None  # which has rebuilt those
    nominal: Case | None = None  # the year without the demand, like the builds

    @property
    def feasible(self) -> bool:
        meets_demand = self.system is None or self.system.meets_demand
        runs = not self.candidate.violation and is_sound(self.mechanism, self.nominal or self.case)
        return meets_demand and runs and not self.candidate.assembly_faults

    @property
    def is_brief(self) -> bool:
        """Whether it had much less than the full search, for being far behind."""
        return self.effort < _BRIEF

    @property
    def value(self) -> float:
        """The objective at P90, or with a demand the system's lifetime cost."""
        if self.system and self.feasible:
            return self.system.lifetime_cost
        objective = self.mechanism.objective
        return objective.value(self.candidate, self.wear * objective.p90(self.builds)) if self.feasible else math.inf

    @property
    def derate(self) -> float:
        """The P90 output over the nominal one, and at most 1."""
        objective = self.mechanism.objective
        return min(self.wear * objective.p90(self.builds) / objective.output(self.nominal or self.case), 1.0)


def is_sound(mechanism: Mechanism, case: Case) -> bool:
    """Return whether a case ran with no warning, and yielded something."""
    return not case.outcome.warnings and mechanism.objective.is_productive(case)


def select_design(mechanism: Mechanism, budget: int, seed: int, standings: Standings) -> Task[SelectedDesign]:
    """Return the task that searches one mechanism's ranges and selects its design."""
    search = Search(mechanism, budget, seed, standings)

    def forecast() -> int:
        return search.expected_cases() + _selection_cases(
            mechanism, _selection_budget(mechanism, budget, search.expected_effort())
        )

    def task() -> Task[SelectedDesign]:
        yield from search.run()
        effort = standings.effort(mechanism)
        design = yield from _select(search, _selection_budget(mechanism, budget, effort), seed)
        del standings.forecasts[mechanism.name]
        return replace(design, effort=min(effort, 1 - search.skipped))

    standings.forecasts[mechanism.name] = forecast
    return task()


def _selection_budget(mechanism: Mechanism, budget: int, effort: float) -> int:
    """With a demand, the rack that is chosen in the end has an assessment of its own, so a small one does here."""
    return min(round(budget * effort), _THOROUGH - 1 if mechanism.rack_sizes else budget)


def _selection_cases(mechanism: Mechanism, budget: int) -> int:
    """Return about how many cases follow the search."""
    if not (tolerances := len(mechanism.builder.reference.tolerances)):
        return _shortlist_length(budget)
    ends = 2 * tolerances + _REPORTED_TOLERANCES * (1 + (budget >= _THOROUGH))
    return _shortlist_length(budget) + _build_count(budget) * (2 + _FINALISTS) // 2 + ends


def _select(search: Search, budget: int, seed: int) -> Task[SelectedDesign]:
    mechanism = search.mechanism
    years = yield from _run_shortlist(search, budget)
    sound = _sound_ones(search, years)
    if all(candidate.assembly_faults for candidate in sound):
        nearest = min(years, key=lambda each: (bool(years[each].outcome.error), len(years[each].outcome.warnings)))
        return SelectedDesign(mechanism, nearest, years[nearest])
    finalists = yield from _by_robustness(mechanism, {each: years[each] for each in sound[:_FINALISTS]}, budget, seed)
    candidate = next(each for each in [*finalists, *sound] if not each.assembly_faults)
    return (yield from assess(mechanism, candidate, budget, seed))


def _sound_ones(search: Search, years: dict[Candidate, Case]) -> list[Candidate]:
    """Return the candidates that run the year with no warning, the best first."""
    objective = search.mechanism.objective
    losses = {tuple(trial.candidate.point): trial.loss + trial.penalty for trial in search.trials}
    return sorted(
        (candidate for candidate, case in years.items() if is_sound(search.mechanism, case)),
        key=lambda each: objective.value(each, objective.output(years[each])) * np.exp(losses[tuple(each.point)]),
    )


def assess(mechanism: Mechanism, candidate: Candidate, budget: int, seed: int) -> Task[SelectedDesign]:
    """Run a candidate's year: as drawn, at the ends of the tolerances that matter most, and for a sample of builds."""
    objective = mechanism.objective
    names = list(candidate.data.tolerances)
    screened, *at_ends = yield mechanism.on_screening_days([candidate.values, *candidate.ends(names)])
    found = mechanism.tolerance_losses(names, at_ends, screened)
    names = sorted(names, key=lambda name: -abs(found[name]))[:_REPORTED_TOLERANCES]
    # With a small budget, only the end that is worse on the screening days runs the year.
    sides = {name: (-1, 1) if budget >= _THOROUGH else (1 if found[name] >= 0 else -1,) for name in names}
    ends = [(name, build) for name in names for build in candidate.builds({name: side} for side in sides[name])]
    # These builds are a new sample, since those by which the candidate won would be biased in its favour.
    builds, aged = candidate.sample_builds(_build_count(budget), seed + 1), candidate.at_ages(_OUTER_AGES)
    nominal, *cases = yield mechanism.on_year([candidate.values, *(build for _, build in ends), *aged, *builds])
    effects = []
    for name in names:
        own = (case for (varied, _), case in zip(ends, cases, strict=False) if varied == name)
        worse = max(own, key=lambda case: mechanism.loss(case, nominal))
        loss = 1 - objective.output(worse) / objective.output(nominal)
        fault = worse.outcome.error or " ".join(worse.outcome.warnings)
        effects.append(ToleranceEffect(name, candidate.data.tolerances[name], loss, fault))
    effects.sort(key=lambda effect: (not effect.fault, -effect.loss))
    outputs = [objective.output(case) for case in cases[len(ends) :][: len(aged)]]
    wear = 1 + _OUTER_WEIGHT * sum(output / max(objective.output(nominal), 1e-6) - 1 for output in outputs)
    return SelectedDesign(mechanism, candidate, nominal, cases[len(ends) + len(aged) :] or [nominal], effects, wear)


def _build_count(budget: int) -> int:
    return min(max(budget // 150, 1) * 8, _MOST_BUILDS)


def _shortlist_length(budget: int) -> int:
    return _SHORTLIST if budget >= _THOROUGH else min(max(budget // 25, 2), _SHORTLIST // 2)


def _run_shortlist(search: Search, budget: int) -> Task[dict[Candidate, Case]]:
    """Run the best candidates over the whole year. If none is sound and fits together, try others further apart."""
    mechanism = search.mechanism
    ranked = [trial.candidate for trial in search.ranked() if trial.output > 0]
    years: dict[Candidate, Case] = {}
    for attempt in range(_ATTEMPTS):
        apart = spaced(ranked, list(years), _SPACING * 3**attempt, _shortlist_length(budget))
        shortlist = [mechanism.builder.trimmed(candidate) for candidate in apart]
        if attempt == 1:  # what is known to fit together, as it is, since smaller sizes may be what does not fit
            fitting = [trial.candidate for trial in search.ranked() if trial.is_inspected and not trial.misfit]
            shortlist += [candidate for candidate in fitting[:2] if candidate not in years]
        years |= zip(shortlist, (yield mechanism.on_year(each.values for each in shortlist)), strict=True)
        if any(not candidate.assembly_faults for candidate in _sound_ones(search, years)):
            break
    if not years:
        nearest = mechanism.builder.trimmed(search.ranked()[0].candidate)
        years[nearest] = (yield mechanism.on_year([nearest.values]))[0]
    return years


def _by_robustness(mechanism: Mechanism, years: dict[Candidate, Case], budget: int, seed: int) -> Task[list[Candidate]]:
    """Return the finalists in the order of their objective at P90."""
    objective, count = mechanism.objective, _build_count(budget) // 2 - 1 if len(years) > 1 else 0
    groups = {candidate: [candidate.values, *candidate.sample_builds(count, seed)] for candidate in years}
    cases = iter((yield mechanism.on_screening_days(values for group in groups.values() for values in group)))
    ran = {candidate: [next(cases) for _ in group] for candidate, group in groups.items()}

    def score(candidate: Candidate) -> tuple[float, float]:
        nominal = ran[candidate][0]
        sound_share = float(np.mean([not has_new_fault(case, nominal) for case in ran[candidate]]))
        p90_share = max(objective.p90(ran[candidate]), 1e-9) / max(objective.output(nominal), 1e-6)
        year_p90 = p90_share * objective.output(years[candidate])
        return max(_SOUND_SHARE - sound_share, 0), objective.value(candidate, year_p90)

    return sorted(ran, key=score)
