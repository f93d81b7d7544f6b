"""A study's answer in words and small tables, for the terminal and the report alike."""

import math
from collections import Counter
from dataclasses import dataclass

import numpy as np

from trackersim._common.units import from_si
from trackersim._fmi import Parameter
from trackersim._study.methods.calibration import CalibrationMethod, word_span
from trackersim._study.results import StudyResults
from trackersim._study.spec.objectives import having
from trackersim._study.spec.setups import Case

_LISTED = 5  # failures that the terminal shows


@dataclass(frozen=True)
class Table:
    title: str
    header: list[str]
    rows: list[list[str]]


@dataclass(frozen=True)
class Answer:
    lead: str
    rest: str


def title_of(results: StudyResults) -> str:
    models = list(dict.fromkeys(setup.model for setup in results.setups))
    lists = [(models, "models"), (list(results.by_site), "sites")]
    return results.study.title or " in ".join(", ".join(n) if len(n) < 4 else f"{len(n)} {what}" for n, what in lists)


def name_of(case: Case, results: StudyResults) -> str:
    """What tells a case from the others of its study."""
    values = case.show(results.method.varied)
    if not values or len(results.setups) > 1:
        values = f"{case.setup.model} in {case.setup.site}" + (f" with {values}" if values else "")
    return f"{case.label} ({values})" if case.label else values


def tally(results: StudyResults) -> str:
    """How many cases and checks there were, and how they ended."""
    cases = results.cases
    warned = sum(bool(case.outcome.warnings) for case in cases)
    counts = {"failed": len(results.failed), "with warnings": warned, "from earlier runs": results.reused}
    parts = [f"{len(cases):,} case{'s' * (len(cases) != 1)}", *(f"{n:,} {what}" for what, n in counts.items() if n)]
    if not results.check_results:
        return ", ".join(parts) + "."
    failed, checks = (
        sum(bool(check_result.failure) for check_result in results.check_results),
        len(results.check_results),
    )
    return f"{', '.join(parts)}. " + (
        f"{failed:,} of {checks:,} checks failed." if failed else f"All {checks:,} checks passed."
    )


def answers(results: StudyResults) -> list[Answer]:
    """The sentences that come first."""
    kind, details, key = results.study.kind, results.method.details, results.subject
    if isinstance(results.method, CalibrationMethod):
        if details is None:
            return []
        fit, unit = details.iloc[0], results.method.misfit.unit
        rms, median = (f"{fit[name]:.3g} {unit}".strip() for name in ("rms_error", "median_error"))
        text = f"It is within {rms} (RMS) of the measurements, and within {median} of half of them."
        text += f" The sensor reads {fit['scale']:.4g} times the simulated value." * bool(fit["scale"] != 1)
        return [Answer(f"Best fit: {name_of(results.chosen[0], results)}.", text)]
    if details is None:
        return [_best(results, case) for case in results.chosen if results.leads_with_design]
    sentences = []
    for setup in results.setups:
        own = results.details(setup)
        where = f" of {setup.model} in {setup.site}" if len(results.setups) > 1 else ""
        if kind == "sensitivity":
            for value, rows in own.assign(value=own.get("value", key)).dropna().groupby("value", sort=False):
                top = rows.loc[rows["total"].idxmax()]
                sentences.append(
                    Answer(
                        f"{top['parameter']} matters most to the {setup.words(value)}{where}.",
                        f"Its total index is {top['total']:.2f} "
                        f"(95 % interval {top['total_low']:.2f} to {top['total_high']:.2f}).",
                    )
                )
        elif kind == "tolerances" and math.isfinite((row := own.iloc[0])["mean"]):
            low, high, nominal = (setup.text(key, row[name]) for name in ("p5", "p95", "nominal"))
            within = " and meet the constraints" if results.criteria.limits else ""
            sentences.append(
                Answer(
                    f"The {setup.words(key)}{where} is {low} to {high} in 90 % of the builds.",
                    f"Nominally it is {nominal}. {100 * row['sound_share']:.3g} % of builds have no warning{within}.",
                )
            )
    return sentences


def cautions(results: StudyResults) -> list[str]:
    """What to know before acting on the answer."""
    criteria, texts = results.criteria, list(results.method.notes)
    if results.method.chosen is not None or not criteria.objectives or not results.leads_with_design:
        return texts
    key = criteria.objectives[0].key
    for site, cases in results.by_site.items():
        where = f" in {site}" if len(results.by_site) > 1 else ""
        if (best := criteria.best(cases)) is None:
            texts.append(
                f"No design{where} {'meets the constraints' if any(not c.outcome.error for c in cases) else 'ran'}."
            )
            continue
        texts += _at_edges(results, best)
        if best.outcome.warnings:
            texts.append(f"Every design{where} that qualifies has a warning. Do not build one as it is.")
        if rival := criteria.passed_over(cases, best):
            broken = [f"It breaks a constraint: {limit.text}." for limit in criteria.limits if limit.excess(rival)]
            why = " ".join(broken or [f"It has a warning: {text}" for text in rival.outcome.warnings[:1]])
            texts.append(
                f"Passed over: {name_of(rival, results)}, with {rival.setup.text(key, rival.figure(key))}. {why}"
            )
    if len({setup.model for setup in results.setups if key in setup.figures}) > 1 and key.endswith("_kwh"):
        texts.append("Energy grows with a collector's area. To compare mechanisms, maximise gain_vs_horizontal.")
    return list(dict.fromkeys(texts))


def details_table(results: StudyResults) -> Table | None:
    """The table of a sensitivity study, a tolerance study or a calibration."""
    details, kind = results.method.details, results.study.kind
    if details is None:
        return None
    keys = ("model", "weather", *["value"] * (kind == "sensitivity"))
    origin, rows = [name for name in keys if name in details], []
    for row in details.to_dict("records"):
        if kind == "sensitivity":
            spans = (
                "{:z.2f} ({:z.2f} to {:z.2f})".format(*(row[index + end] for end in ("", "_low", "_high")))
                for index in ("first_order", "total")
            )
            cells = [row["parameter"], *spans]
        elif kind == "tolerances":
            text = having(results.setups, row["value"]).text
            cells = [text(row["value"], row[name]) for name in ("nominal", "mean", "std", "min", "p5", "p95", "max")]
        else:
            parameter = results.setups[0].parameter(row["parameter"])
            cells = [row["parameter"], parameter.show(row["value"]), show_difference(parameter, row["standard_error"])]
            cells[2] = cells[2] if row["fixed"] in ("well", "loosely") else "-"  # slopes tell nothing of these
            cells += [word_span(parameter, row["low"], row["high"]), row["fixed"]]
        rows.append([*(row[name] for name in origin), *cells])
    title, header = {
        "sensitivity": (
            "Sobol indices, with 95 % intervals",
            ["parameter", "alone (first order)", "with the others (total)"],
        ),
        "tolerances": (
            "The spread in figures",
            ["as drawn", "mean", "deviation", "least", "5 %", "95 %", "most"],
        ),
        "calibrate": ("The fit", ["parameter", "value", "standard error", "fits about as well", "fixed"]),
    }[kind]
    return Table(title, origin + header, rows)


def cases_table(title: str, cases: list[Case], results: StudyResults) -> Table:
    criteria, varied = results.criteria, results.method.varied
    keys = [results.subject, *(each.key for each in criteria.objectives), *(limit.key for limit in criteria.limits)]
    keys += ["gain_vs_horizontal", "tracking_error_deg"] * any(setup.simulator.is_tracker for setup in results.setups)
    keys = list(dict.fromkeys(keys))
    several, labelled, rows = len(results.setups) > 1, any(case.label for case in cases), []
    for case in cases:
        known, outcome = case.setup.simulator.parameters, case.outcome
        values = [known[name].show(case.value(name)) if case.value(name) is not None else "" for name in varied]
        figures = [case.setup.text(key, case.figure(key)) if key in outcome.summary else "" for key in keys]
        remarks = ["off limits"] * (not criteria.allows(case)) + ["warning"] * bool(outcome.warnings)
        names = [case.setup.model, case.setup.site] * several + [case.label] * labelled
        rows.append([*names, *values, *figures, ", ".join(remarks)])
    labels = [having(results.setups, key).label(key)[0] for key in keys]
    return Table(title, [*["model", "weather"] * several, *["label"] * labelled, *varied, *labels, ""], rows)


def checks_table(results: StudyResults) -> Table:
    passed = Counter(check_result.check for check_result in results.check_results if not check_result.failure)
    made = Counter(check_result.check for check_result in results.check_results)
    return Table("Checks", ["check", "passed"], [[check, f"{passed[check]:,} of {n:,}"] for check, n in made.items()])


def summary_lines(results: StudyResults) -> list[str]:
    """What the terminal shows."""
    lines = [text for answer in answers(results) for text in (answer.lead, answer.rest)] + cautions(results)
    problems = [(case, case.outcome.error) for case in results.failed]
    problems += [
        (check_result.case, f"{check_result.check}: {check_result.failure}") for check_result in results.broken
    ]
    lines += [f"FAILED {name_of(case, results)}: {text}" for case, text in problems[:_LISTED]]
    if len(problems) > _LISTED:
        lines.append(f"... and {len(problems) - _LISTED:,} more, in the report.")
    return [*lines, tally(results)]


def show_difference(parameter: Parameter, amount: float) -> str:
    """An uncertainty to two digits, in the parameter's display unit. That of a temperature has no offset."""
    zero, shown = from_si(np.array([0.0, amount]), parameter.unit, parameter.display_unit)
    rounded = float(f"{shown - zero:.2g}")
    return f"{rounded:g}" if parameter.display_unit in ("", "1") else f"{rounded:g} {parameter.display_unit}"


def _at_edges(results: StudyResults, best: Case) -> list[str]:
    """Remarks on the numbers of a grid that are best at its first or last value."""
    texts = []
    for name in results.study.grid:
        parameter, value = best.setup.parameter(name), best.value(name)
        levels = sorted({case.value(name) for case in results.cases if case.setup is best.setup})
        if (
            parameter.kind is float
            and len(levels) > 2
            and value in {levels[0], levels[-1]} - {parameter.min, parameter.max}
        ):
            texts.append(f"{best.show([name])} is at an end of the grid. A wider one may do better.")
    return texts


def _best(results: StudyResults, case: Case) -> Answer:
    criteria, summary = results.criteria, case.outcome.summary
    key = criteria.objectives[0].key
    most = "lowest" if criteria.objectives[0].sign > 0 else "highest"
    aim = f"It has the {most} {case.setup.words(key)}, {case.setup.text(key, summary[key])}"
    text = aim + (
        f", of those with {' and '.join(limit.text for limit in criteria.limits)}." if criteria.limits else "."
    )
    is_alone = len(results.cases) == 1
    if is_alone:
        text = f"Its {case.setup.words(key)} is {case.setup.text(key, summary[key])}."
    if case.setup.simulator.is_tracker and not key.startswith("gain_vs_"):
        gains = (case.setup.text(gain, summary[gain]) for gain in ("gain_vs_horizontal", "gain_vs_fixed_tilt"))
        text += " Its gain is {} over a horizontal panel and {} over the best fixed tilt.".format(*gains)
    return Answer(f"{'Design' if is_alone else 'Best design'}: {name_of(case, results)}.", text)
