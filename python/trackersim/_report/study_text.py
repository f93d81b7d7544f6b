"""A study's answer in words and small tables, for the terminal and the report alike."""

import math
from collections import Counter
from dataclasses import dataclass

import numpy as np

from trackersim._common.units import from_si
from trackersim._engine import Parameter
from trackersim._study.choosing.calibration import CalibratePlan, word_span
from trackersim._study.describing.goals import having
from trackersim._study.describing.setups import Case
from trackersim._study.findings import Findings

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


def title_of(findings: Findings) -> str:
    models = list(dict.fromkeys(setup.model for setup in findings.setups))
    lists = [(models, "models"), (list(findings.by_site), "sites")]
    return findings.study.title or " in ".join(", ".join(n) if len(n) < 4 else f"{len(n)} {what}" for n, what in lists)


def name_of(case: Case, findings: Findings) -> str:
    """What tells a case from the others of its study."""
    values = case.show(findings.plan.varied)
    if values and len(findings.setups) == 1:
        return values
    return f"{case.setup.model} in {case.setup.site}" + (f" with {values}" if values else "")


def subject_of(findings: Findings) -> str:
    """The summary value that the plots show."""
    objectives = findings.goal.objectives
    return findings.plan.key or (objectives[0].key if objectives else findings.setups[0].figures[0])


def tally(findings: Findings) -> str:
    """How many cases and checks there were, and how they ended."""
    cases = findings.cases
    warned = sum(bool(case.outcome.warnings) for case in cases)
    counts = {"failed": len(findings.failed), "with warnings": warned, "from earlier runs": findings.reused}
    parts = [f"{len(cases):,} case{'s' * (len(cases) != 1)}", *(f"{n:,} {what}" for what, n in counts.items() if n)]
    if not findings.verdicts:
        return ", ".join(parts) + "."
    failed, checks = sum(bool(verdict.failure) for verdict in findings.verdicts), len(findings.verdicts)
    return f"{', '.join(parts)}. " + (
        f"{failed:,} of {checks:,} checks failed." if failed else f"All {checks:,} checks passed."
    )


def answers(findings: Findings) -> list[Answer]:
    """The sentences that come first."""
    kind, details, key = findings.study.kind, findings.plan.details, subject_of(findings)
    if isinstance(findings.plan, CalibratePlan):
        if details is None:
            return []
        fit, unit = details.iloc[0], findings.plan.misfit.unit
        rms, median = (f"{fit[name]:.3g} {unit}".strip() for name in ("rms_error", "median_error"))
        text = f"It is within {rms} (RMS) of the measurements, and within {median} of half of them."
        text += f" The sensor reads {fit['scale']:.4g} times the simulated value." * bool(fit["scale"] != 1)
        return [Answer(f"Best fit: {name_of(findings.chosen[0], findings)}.", text)]
    if details is None:
        return [_best(findings, case) for case in findings.chosen if leads_with_design(findings)]
    sentences = []
    for setup in findings.setups:
        own = findings.details(setup)
        where = f" of {setup.model} in {setup.site}" if len(findings.setups) > 1 else ""
        if kind == "sensitivity" and own["total"].notna().all():
            top = own.loc[own["total"].idxmax()]
            sentences.append(
                Answer(
                    f"{top['parameter']} matters most to the {setup.words(key)}{where}.",
                    f"Its total index is {top['total']:.2f} "
                    f"(95 % interval {top['total_low']:.2f} to {top['total_high']:.2f}).",
                )
            )
        elif kind == "tolerances" and math.isfinite((row := own.iloc[0])["mean"]):
            low, high, nominal = (setup.text(key, row[name]) for name in ("p5", "p95", "nominal"))
            within = " and meet the constraints" if findings.goal.limits else ""
            sentences.append(
                Answer(
                    f"The {setup.words(key)}{where} is {low} to {high} in nine builds of ten.",
                    f"As drawn it is {nominal}. {100 * row['sound_share']:.3g} % of builds have no warning{within}.",
                )
            )
    return sentences


def cautions(findings: Findings) -> list[str]:
    """What to know before acting on the answer."""
    goal, texts = findings.goal, list(findings.plan.notes)
    if findings.plan.chosen is not None or not goal.objectives or not leads_with_design(findings):
        return texts
    key = goal.objectives[0].key
    for site, cases in findings.by_site.items():
        where = f" in {site}" if len(findings.by_site) > 1 else ""
        if (best := goal.best(cases)) is None:
            texts.append(
                f"No design{where} {'meets the constraints' if any(not c.outcome.error for c in cases) else 'ran'}."
            )
            continue
        texts += _at_edges(findings, best)
        if best.outcome.warnings:
            texts.append(f"Every design{where} that qualifies has a warning. Do not build one as it is.")
        if rival := goal.passed_over(cases, best):
            broken = [f"It breaks a constraint: {limit.text}." for limit in goal.limits if limit.excess(rival)]
            why = " ".join(broken or [f"It has a warning: {text}" for text in rival.outcome.warnings[:1]])
            texts.append(
                f"Passed over: {name_of(rival, findings)}, with {rival.setup.text(key, rival.figure(key))}. {why}"
            )
    if len({setup.model for setup in findings.setups if key in setup.figures}) > 1 and key.endswith("_kwh"):
        texts.append("Energy grows with a collector's area. To compare mechanisms, maximise gain_vs_horizontal.")
    return list(dict.fromkeys(texts))


def details_table(findings: Findings) -> Table | None:
    """The table of a sensitivity study, a tolerance study or a calibration."""
    details, kind = findings.plan.details, findings.study.kind
    if details is None:
        return None
    origin, rows = [name for name in ("model", "weather") if name in details], []
    for row in details.to_dict("records"):
        if kind == "sensitivity":
            spans = (
                "{:z.2f} ({:z.2f} to {:z.2f})".format(*(row[index + end] for end in ("", "_low", "_high")))
                for index in ("first_order", "total")
            )
            cells = [row["parameter"], *spans]
        elif kind == "tolerances":
            text = having(findings.setups, row["value"]).text
            cells = [text(row["value"], row[name]) for name in ("nominal", "mean", "std", "min", "p5", "p95", "max")]
        else:
            parameter = findings.setups[0].parameter(row["parameter"])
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


def cases_table(title: str, cases: list[Case], findings: Findings) -> Table:
    goal, varied = findings.goal, findings.plan.varied
    keys = [subject_of(findings), *(each.key for each in goal.objectives), *(limit.key for limit in goal.limits)]
    keys += ["gain_vs_horizontal", "tracking_error_deg"] * any(setup.bench.is_tracker for setup in findings.setups)
    keys = list(dict.fromkeys(keys))
    several, rows = len(findings.setups) > 1, []
    for case in cases:
        known, outcome = case.setup.bench.parameters, case.outcome
        values = [known[name].show(case.value(name)) if case.value(name) is not None else "" for name in varied]
        figures = [case.setup.text(key, case.figure(key)) if key in outcome.summary else "" for key in keys]
        remarks = ["off limits"] * (not goal.allows(case)) + ["warning"] * bool(outcome.warnings)
        rows.append([*[case.setup.model, case.setup.site] * several, *values, *figures, ", ".join(remarks)])
    labels = [having(findings.setups, key).label(key)[0] for key in keys]
    return Table(title, [*["model", "weather"] * several, *varied, *labels, ""], rows)


def checks_table(findings: Findings) -> Table:
    passed = Counter(verdict.check for verdict in findings.verdicts if not verdict.failure)
    made = Counter(verdict.check for verdict in findings.verdicts)
    return Table("Checks", ["check", "passed"], [[check, f"{passed[check]:,} of {n:,}"] for check, n in made.items()])


def summary_lines(findings: Findings) -> list[str]:
    """What the terminal shows."""
    lines = [text for answer in answers(findings) for text in (answer.lead, answer.rest)] + cautions(findings)
    problems = [(case, case.outcome.error) for case in findings.failed]
    problems += [(verdict.case, f"{verdict.check}: {verdict.failure}") for verdict in findings.broken]
    lines += [f"FAILED {name_of(case, findings)}: {text}" for case, text in problems[:_LISTED]]
    if len(problems) > _LISTED:
        lines.append(f"... and {len(problems) - _LISTED:,} more, in the report.")
    return [*lines, tally(findings)]


def leads_with_design(findings: Findings) -> bool:
    """False for a study that only checks models, where no design is being chosen."""
    study = findings.study
    return bool(findings.plan.varied or study.maximise or study.minimise or not study.checks)


def show_difference(parameter: Parameter, amount: float) -> str:
    """An uncertainty to two digits, in the parameter's display unit. That of a temperature has no offset."""
    zero, shown = from_si(np.array([0.0, amount]), parameter.unit, parameter.display_unit)
    rounded = float(f"{shown - zero:.2g}")
    return f"{rounded:g}" if parameter.display_unit in ("", "1") else f"{rounded:g} {parameter.display_unit}"


def _at_edges(findings: Findings, best: Case) -> list[str]:
    """Remarks on the numbers of a grid that are best at its first or last value."""
    texts = []
    for name in findings.study.grid:
        parameter, value = best.setup.parameter(name), best.value(name)
        levels = sorted({case.value(name) for case in findings.cases if case.setup is best.setup})
        if (
            parameter.kind is float
            and len(levels) > 2
            and value in {levels[0], levels[-1]} - {parameter.min, parameter.max}
        ):
            texts.append(f"{best.show([name])} is at an end of the grid. A wider one may do better.")
    return texts


def _best(findings: Findings, case: Case) -> Answer:
    goal, summary = findings.goal, case.outcome.summary
    key = goal.objectives[0].key
    most = "lowest" if goal.objectives[0].sign > 0 else "highest"
    aim = f"It has the {most} {case.setup.words(key)}, {case.setup.text(key, summary[key])}"
    text = aim + (f", of those with {' and '.join(limit.text for limit in goal.limits)}." if goal.limits else ".")
    if case.setup.bench.is_tracker and not key.startswith("gain_vs_"):
        gains = (case.setup.text(gain, summary[gain]) for gain in ("gain_vs_horizontal", "gain_vs_fixed_tilt"))
        text += " Its gain is {} over a horizontal panel and {} over the best fixed tilt.".format(*gains)
    return Answer(f"Best design: {name_of(case, findings)}.", text)
