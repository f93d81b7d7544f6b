"""The files of a study."""

import os
import pprint
import shlex
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from trackersim._common.errors import InputError, SimulationError
from trackersim._common.files import write_files
from trackersim._common.tables import csv_text
from trackersim._design import Ranking
from trackersim._report import design
from trackersim._report import study_text as words
from trackersim._report.junit import junit_xml
from trackersim._report.page import render
from trackersim._report.run import describe_run
from trackersim._report.study_plots import study_plots
from trackersim._simulation import Result
from trackersim._study.conduct import conduct
from trackersim._study.describing.schema import parse, read_study
from trackersim._study.describing.setups import Case
from trackersim._study.executing.runner import provenance
from trackersim._study.findings import Findings

_DETAILS = {"sensitivity": "sensitivity.csv", "tolerances": "tolerances.csv", "calibrate": "calibration.csv"}
_DIGITS = "%.15g"
_MAX_ROWS = 100  # of a table in the report; results.csv has them all
_MAX_SOURCE = 20_000  # characters of the study that the report repeats


def run_study(
    study: str | os.PathLike[str] | Mapping[str, Any],
    out: str | os.PathLike[str] | None = None,
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    renew_references: bool = False,
) -> pd.DataFrame:
    """Run a study file, or a mapping with the same keys, and return the table of its cases.

    With `out` it resumes from that folder and writes there what `trackersim run` does, the report included. A failed
    case or check raises nothing: see the columns `status` and `failed_checks`.
    """
    if isinstance(study, Mapping):
        command = f"trackersim.run_study(study, {str(out)!r})"
    elif isinstance(study, str | os.PathLike):
        command = shlex.join(["trackersim", "run", os.fspath(study), "--out", str(out)])
    else:
        raise InputError(f"The study must be the path of a file or a mapping, not {study!r:.80}.")
    return carry_out(study, out, command, jobs=jobs, scheduler=scheduler, renew_references=renew_references).table()


def carry_out(
    source: str | os.PathLike[str] | Mapping[str, Any], out: str | os.PathLike[str] | None, command: str, **options: Any
) -> Findings | Ranking:
    """Run a study and write its files. `command` is how to repeat it, and `options` are those of `conduct`."""
    if isinstance(source, Mapping):
        study, text, folder = parse(source), f"study = {pprint.pformat(dict(source), sort_dicts=False)}", None
    else:
        (study, text), folder = read_study(source), Path(source).absolute().parent
    if study.design:
        return design.carry_out(study, folder, out, command, jobs=options["jobs"], scheduler=options["scheduler"])
    with conduct(study, folder, out=out, **options) as findings:
        if out is not None:
            _write(findings, Path(out), text, command.replace(" --renew-references", ""))
        return findings


def _write(findings: Findings, out: Path, source: str, command: str) -> None:
    files = {"results.csv": csv_text(findings.table(), _DIGITS)}
    if findings.plan.details is not None:
        files[_DETAILS[findings.study.kind]] = csv_text(findings.plan.details, _DIGITS)
    if findings.study.checks:
        files["junit.xml"] = junit_xml(findings)
    files["report.html"] = _page(findings, source, command, list(files))
    for name in files:
        for draft in out.glob(f".{name}.*.part"):  # left by a run that was killed while it wrote
            draft.unlink(missing_ok=True)
    write_files(out, {name: text.encode(errors="replace") for name, text in files.items()})


def _page(findings: Findings, source: str, command: str, files: list[str]) -> str:
    shown = findings.chosen[0] if findings.chosen and words.leads_with_design(findings) else None
    cautions = words.cautions(findings)
    try:
        result = shown.result() if shown else None
    except SimulationError as error:
        result, cautions = None, [*cautions, f"That design failed when it was run again for its plots: {error}"]
    problems = [(case, "runs", case.outcome.error) for case in findings.failed[:_MAX_ROWS]]
    problems += [(verdict.case, verdict.check, verdict.failure) for verdict in findings.broken[:_MAX_ROWS]]
    index = findings.setups[0].bench.conditions.index
    return render(
        "study.html",
        title=words.title_of(findings),
        span=f"{index[0]:%d %b} to {index[-1]:%d %b}, {(index[-1] - index[0]) / pd.Timedelta(days=1):.4g} days",
        tally=words.tally(findings),
        has_failures=bool(problems),
        answers=words.answers(findings),
        cautions=cautions,
        run=describe_run(result) if result else None,
        dimensions=_dimensions(shown, result) if shown and result else [],
        run_name=words.name_of(shown, findings) if shown else "",
        run_first=findings.plan.details is None,
        run_title={"calibrate": "The fitted design", "tolerances": "As drawn"}.get(
            findings.study.kind, "The best case"
        ),
        details=words.details_table(findings),
        plots=study_plots(findings),
        ranking=_ranking(findings),
        problems=[(words.name_of(case, findings), check, text) for case, check, text in problems],
        more_problems=len(findings.failed) + len(findings.broken) - len(problems),
        checks=words.checks_table(findings) if findings.verdicts else None,
        weathers={setup.site: setup.weather.describe() for setup in findings.setups},
        origins={f"{each.model} in {each.site}": _origin(provenance(each)) for each in findings.setups[:_MAX_ROWS]},
        files=files,
        source=source if len(source) <= _MAX_SOURCE else source[:_MAX_SOURCE] + "\n...",
        command=command,
    )


def _dimensions(case: Case, result: Result) -> list[str]:
    """What it takes to build the design: the parameters that the study sets, and those that follow from them."""
    measures = [name for name, each in case.setup.bench.derived.items() if each.unit not in ("", "1")]
    return list(dict.fromkeys([*case.values, *(name for name in measures if result.parameters[name])]))


def _ranking(findings: Findings) -> words.Table | None:
    if findings.front:
        stride = -(-len(findings.front) // _MAX_ROWS)
        return words.cases_table("Designs on the Pareto front", findings.front[::stride], findings)
    if findings.plan.chosen is not None:
        return None
    if not findings.goal.objectives or not findings.plan.varied:
        ran = [case for case in findings.cases if not case.outcome.error]
        return words.cases_table("Cases" if len(ran) <= _MAX_ROWS else "The first cases", ran[:_MAX_ROWS], findings)
    ranked = [
        sorted((c for c in cases if not c.outcome.error), key=findings.goal.score)
        for cases in findings.by_site.values()
    ]
    leaders = [case for cases in ranked for case in cases[: max(1, 10 // len(ranked))]]
    return words.cases_table("The leading designs", leaders[:_MAX_ROWS], findings)


def _origin(facts: Mapping[str, Any]) -> dict[str, str]:
    shown = {name: ", ".join(fact) if isinstance(fact, list) else str(fact) for name, fact in facts.items() if fact}
    return {name: text for name, text in shown.items() if name != "defaulted"}
