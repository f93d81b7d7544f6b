"""A design study from start to end."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

from trackersim._assembly import assembly_notes
from trackersim._common.errors import InputError
from trackersim._common.files import check_writable
from trackersim._design.demand import size_system, sizing_cases
from trackersim._design.mechanism import Mechanism
from trackersim._design.ranking import Ranking, Row, rank_designs
from trackersim._design.requirements import read_requirements
from trackersim._design.scheduling import Scheduler
from trackersim._design.selection import SelectedDesign, select_design
from trackersim._design.standings import LEADERS, Standings
from trackersim._design.verification import verify_winners
from trackersim._design.what_if import what_if
from trackersim._parallel.memory import release_memory
from trackersim._parallel.progress import say
from trackersim._study.execution.runner import Runner
from trackersim._study.spec.schema import MAX_CASES, Study
from trackersim.applications._demand import StandAlone

_AT_ONCE = 4  # mechanisms whose systems are sized together; each holds some dozens of years in memory


@contextmanager
def execute_design(
    study: Study,
    folder: Path | None = None,
    *,
    out: str | os.PathLike[str] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
) -> Iterator[Ranking]:
    """Check the input, design each mechanism, and yield the ranking. No other run can use `out` during the block."""
    assert study.design
    budget = study.design.budget
    _check_budget(budget, budget * len(study.model))
    if out is not None:
        check_writable(out)
    requirements = read_requirements(study, folder)
    mechanisms, application = requirements.mechanisms, requirements.with_demand
    setups = [setup for each in mechanisms for setup in (each.year, each.screening, each.monitored_year)]
    _check_budget(budget, budget * len(mechanisms))
    standings = Standings(mechanisms)
    with Runner(setups, budget * len(mechanisms) // 2, study.time_limit, out, jobs, scheduler) as runner:
        shifts = Scheduler(runner, standings.outlook)

        def design_each(chosen: list[Mechanism]) -> list[SelectedDesign]:
            standings.later = {each.name: sizing_cases(each, budget) for each in chosen if application}
            designs = shifts.run([select_design(each, budget, study.seed, standings) for each in chosen])
            return _size_systems(designs, application, shifts, standings, study) if application else designs

        designs = _with_leaders_in_full(design_each(mechanisms), design_each, standings)
        runner.dismiss()
        rows = rank_designs(designs, requirements)
        checks = verify_winners(study, rows)
        notes = [*requirements.notes, *_assembly_notes(rows), *(text for agrees, text in checks if not agrees)]
        confirmed = [text for agrees, text in checks if agrees]
        limits = what_if(rows, application) if application else []
        for each in mechanisms:
            each.builder.forget_candidates()
        release_memory()  # before the workers that make the build sheets are forked
        yield Ranking(requirements, rows, notes, confirmed, shifts.cases, runner.reused, limits)


def _size_systems(
    designs: list[SelectedDesign], application: StandAlone, shifts: Scheduler, standings: Standings, study: Study
) -> list[SelectedDesign]:
    assert study.design
    sized = []
    for group in (designs[start : start + _AT_ONCE] for start in range(0, len(designs), _AT_ONCE)):
        names = [each.mechanism.name for each in group]
        say(f"Sizing the system for {', '.join(names)}.")
        standings.forecasts = {name: partial(int, shifts.counts[name] + standings.later.pop(name)) for name in names}
        sized += shifts.run([size_system(each, application, study.design.budget, study.seed) for each in group])
    standings.forecasts = {}
    return sized


def _with_leaders_in_full(
    designs: list[SelectedDesign], design_each: Callable[[list[Mechanism]], list[SelectedDesign]], standings: Standings
) -> list[SelectedDesign]:
    """Search again any tracker that had a brief search and leads after all, as others failed on the whole year."""
    while True:
        trackers = [each for each in designs if each.mechanism.builder.tracks and each.feasible]
        if not (brief := [each for each in sorted(trackers, key=lambda each: each.value)[:LEADERS] if each.is_brief]):
            return designs
        standings.promoted |= {each.mechanism for each in brief}
        again = design_each([each.mechanism for each in brief])
        better = {
            old: new if new.value <= old.value else replace(old, effort=1.0)
            for old, new in zip(brief, again, strict=True)
        }
        designs = [better.get(each, each) for each in designs]


def _assembly_notes(rows: list[Row]) -> list[str]:
    """Return what the checks of the assembly leave out of the user's own models."""
    return [
        f"{row.name}: {note}"
        for row in rows
        if row.feasible and not (simulator := row.design.mechanism.year.simulator).kind
        for note in assembly_notes(simulator.assembly(row.design.candidate.values))
    ]


def _check_budget(budget: int, cases: int) -> None:
    if cases > MAX_CASES:
        raise InputError(
            f"budget = {budget:,} gives more than the limit of {MAX_CASES:,} cases for all the mechanisms together. "
            "Lower the budget, or name fewer models."
        )
