"""The files of a study."""

import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from trackersim._common.errors import SimulationError
from trackersim._common.output_folder import OutputFolder
from trackersim._common.tables import csv_text
from trackersim._report import study_text as words
from trackersim._report.junit import junit_xml
from trackersim._report.page import render
from trackersim._report.run import describe_run
from trackersim._report.study_plots import study_plots
from trackersim._sheet import SHEET_NAME
from trackersim._simulation import Result
from trackersim._study.execution.runner import provenance
from trackersim._study.results import StudyResults
from trackersim._study.spec.setups import Case, beside, setup_notes

_DETAILS = {"sensitivity": "sensitivity.csv", "tolerances": "tolerances.csv", "calibrate": "calibration.csv"}
_DIGITS = "%.15g"
_MAX_ROWS = 100  # of a table in the report; results.csv has them all
_MAX_SOURCE = 20_000  # characters of the study that the report repeats


def write_study_files(results: StudyResults, out: Path, source: str, command: str, file: Path | None) -> None:
    """Write the files. `source` is the text of the study, and `file` is where it was read."""
    files = {"results.csv": csv_text(results.table(reported=True), _DIGITS)}
    if results.method.details is not None:
        files[_DETAILS[results.study.kind]] = csv_text(results.method.details, _DIGITS)
    if results.study.checks:
        files["junit.xml"] = junit_xml(results)
    read, sheet = [file] if file else [], results.study.sheet
    if sheet and (case := _case_to_build(results)):
        prices = None if sheet.prices is None else beside(file.parent if file else None, sheet.prices)
        files |= case.result()._sheet_files(prices, sheet.units)
        read += [Path(prices)] if prices else []
    files["report.html"] = _page(results, source, command, [*files, *["timeseries/"] * results.study.timeseries])
    OutputFolder(out).publish(files, results.series_keys(), read)


def _case_to_build(results: StudyResults) -> Case | None:
    """The only case, or the best one."""
    if results.chosen and (results.leads_with_design or len(results.cases) == 1):
        return results.chosen[0]
    warnings.warn("No build sheet is written, since the study has no single or best case that ran.", stacklevel=2)
    return None


def write_series(results: StudyResults, out: Path) -> None:
    """Write the time series of the cases, and the table that says which is which."""
    OutputFolder(out).publish({"results.csv": csv_text(results.table(), _DIGITS)}, results.series_keys())


def _page(results: StudyResults, source: str, command: str, files: list[str]) -> str:
    shown = results.chosen[0] if results.chosen and results.leads_with_design else None
    cautions = words.cautions(results)
    try:
        result = shown.result() if shown else None
    except SimulationError as error:
        result, cautions = None, [*cautions, f"That design failed when it was run again for its plots: {error}"]
    cautions += [
        note for note in setup_notes(results.setups, results.method.varied) if not result or note not in result.notes
    ]
    problems = [(case, "runs", case.outcome.error) for case in results.failed[:_MAX_ROWS]]
    problems += [
        (check_result.case, check_result.check, check_result.failure) for check_result in results.broken[:_MAX_ROWS]
    ]
    index = results.setups[0].simulator.conditions.index
    return render(
        "study.html",
        title=words.title_of(results),
        span=f"{index[0]:%d %b} to {index[-1]:%d %b}, {(index[-1] - index[0]) / pd.Timedelta(days=1):.4g} days",
        tally=words.tally(results),
        has_failures=bool(problems),
        answers=words.answers(results),
        cautions=cautions,
        run=describe_run(result) if result else None,
        dimensions=_dimensions(shown, result) if shown and result else [],
        run_name=words.name_of(shown, results) if shown else "",
        run_first=results.method.details is None,
        run_title={"calibrate": "The fitted design", "tolerances": "The nominal design"}.get(
            results.study.kind, "The best case"
        ),
        details=words.details_table(results),
        plots=study_plots(results),
        ranking=_ranking(results),
        problems=[(words.name_of(case, results), check, text) for case, check, text in problems],
        more_problems=len(results.failed) + len(results.broken) - len(problems),
        checks=words.checks_table(results) if results.check_results else None,
        weathers={setup.site: setup.weather.describe() for setup in results.setups},
        origins={f"{each.model} in {each.site}": _origin(provenance(each)) for each in results.setups[:_MAX_ROWS]},
        files=files,
        sheet=f"{SHEET_NAME}.html",
        source=source if len(source) <= _MAX_SOURCE else source[:_MAX_SOURCE] + "\n...",
        command=command,
    )


def _dimensions(case: Case, result: Result) -> list[str]:
    """What it takes to build the design: the parameters that the study sets, and those that follow from them."""
    measures = [name for name, each in case.setup.simulator.derived.items() if each.unit not in ("", "1")]
    return list(dict.fromkeys([*case.values, *(name for name in measures if result.parameters[name])]))


def _ranking(results: StudyResults) -> words.Table | None:
    if results.front:
        stride = -(-len(results.front) // _MAX_ROWS)
        return words.cases_table("Designs on the Pareto front", results.front[::stride], results)
    if results.method.chosen is not None:
        return None
    if not results.criteria.objectives or not results.method.varied:
        ran = [case for case in results.cases if not case.outcome.error]
        return words.cases_table("Cases" if len(ran) <= _MAX_ROWS else "The first cases", ran[:_MAX_ROWS], results)
    ranked = [
        sorted((c for c in cases if not c.outcome.error), key=results.criteria.score)
        for cases in results.by_site.values()
    ]
    leaders = [case for cases in ranked for case in cases[: max(1, 10 // len(ranked))]]
    return words.cases_table("The leading designs", leaders[:_MAX_ROWS], results)


def _origin(facts: Mapping[str, Any]) -> dict[str, str]:
    shown = {name: ", ".join(fact) if isinstance(fact, list) else str(fact) for name, fact in facts.items() if fact}
    return {name: text for name, text in shown.items() if name != "defaulted"}
