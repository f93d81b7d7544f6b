"""A study from start to end. Files and the Python functions both come through here."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from trackersim._common.errors import InputError
from trackersim._common.files import check_writable
from trackersim._study.choosing.calibration import CalibratePlan, read_readings
from trackersim._study.choosing.plans import Plan
from trackersim._study.choosing.search import OptimisePlan
from trackersim._study.choosing.spread import SensitivityPlan, TolerancesPlan
from trackersim._study.choosing.sweep import SweepPlan
from trackersim._study.describing.checks import Checks
from trackersim._study.describing.goals import read_goal
from trackersim._study.describing.schema import Study, require_room
from trackersim._study.describing.setups import list_models, make_setups, read_sites, warn_of_unfed
from trackersim._study.executing.runner import Runner
from trackersim._study.findings import Findings


@contextmanager
def conduct(
    study: Study,
    folder: Path | None = None,
    *,
    out: str | os.PathLike[str] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    renew_references: bool = False,
) -> Iterator[Findings]:
    """Check everything, run the study, and give its findings to a block during which no other run can use `out`.

    The study's paths are relative to `folder`.
    """
    models, sweep = list_models(study), SweepPlan(study)
    total = len(models) * len(study.weather) * _size(study, sweep)
    require_room(total)
    if study.calibrate and len(models) * len(study.weather) > 1:
        raise InputError("A calibration is of one model in one weather. Make a study of each.")
    if out is not None:
        check_writable(out)
    sites, span = read_sites(study, folder), (study.start, study.days)
    if study.calibrate:
        measured, span = read_readings(study, next(iter(sites.values())), folder)
    setups = make_setups(study, models, sites, folder, span)
    goal = read_goal(study, setups)
    checks = Checks(study.checks, setups, folder, renew_references)
    plan: Plan
    if study.optimise:
        plan = OptimisePlan(study.optimise, setups, goal, study.seed)
    elif study.sensitivity:
        plan = SensitivityPlan(study.sensitivity, setups, goal, study.seed)
    elif study.tolerances:
        plan = TolerancesPlan(study.tolerances, setups, goal, study.seed)
    elif study.calibrate:
        plan = CalibratePlan(study.calibrate, setups[0], measured, study.seed)
    else:
        plan = sweep.over(setups)
    warn_of_unfed(setups, plan.varied)

    with Runner(setups, total, study.time_limit, out, jobs, scheduler) as runner:
        plan.run(runner)
        findings = Findings(study, setups, goal, plan, [], runner.reused)
        runner.dismiss()
        if study.checks:
            # A search tries bad designs on purpose, so its checks are on the design that it settles on.
            judged = (findings.chosen if study.optimise or study.calibrate else []) or findings.cases
            findings = replace(findings, verdicts=checks.judge(judged, plan.varied))
        yield findings


def _size(study: Study, sweep: SweepPlan) -> int:
    """The most cases that one model in one weather takes."""
    if search := study.optimise or study.calibrate:
        return search.budget
    if study.sensitivity:
        return study.sensitivity.count * (len(study.sensitivity.ranges) + 2)
    return study.tolerances.count + 1 if study.tolerances else sweep.size
