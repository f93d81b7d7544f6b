"""Checks as plain text, Markdown or JSON."""

import json
import math
import textwrap
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict
from itertools import groupby

from trackersim._validation.check import Check

_HEADINGS = ("Figure", "Paper", "Expected", "Ours", "Tolerance", "Unit", "Label")
_NUMBERS = range(1, 5)
_WIDTH = 116


def as_text(checks: list[Check]) -> str:
    """An aligned table for each paper, with each reason under its row."""
    widths = [max(map(len, column)) for column in zip(_HEADINGS, *map(_cells, checks), strict=True)]

    def line(cells: tuple[str, ...]) -> str:
        padded = ((cell.rjust if place in _NUMBERS else cell.ljust)(widths[place]) for place, cell in enumerate(cells))
        return "  ".join(padded).rstrip()

    lines = []
    for paper, group in _by_paper(checks):
        lines += [paper, "=" * len(paper), line(_HEADINGS)]
        for check, reason in _with_reasons(group):
            lines.append(line(_cells(check)))
            lines += textwrap.wrap(reason, _WIDTH, initial_indent="    ", subsequent_indent="    ")
        lines.append("")
    return "\n".join([*lines, _tally(checks)])


def as_markdown(checks: list[Check]) -> str:
    """A third-level heading and a table for each paper."""

    def line(*cells: str) -> str:
        return "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"

    rule = line(*("--:" if place in _NUMBERS else "---" for place in range(len(_HEADINGS) + 1)))
    lines = []
    for paper, group in _by_paper(checks):
        lines += [f"### {paper}", "", line(*_HEADINGS, "Reason"), rule]
        lines += [line(*_cells(check), reason) for check, reason in _with_reasons(group)]
        lines.append("")
    return "\n".join([*lines, _tally(checks)])


def as_json(checks: list[Check]) -> str:
    """One object: whether all hold, and the checks. A value of ours that is not finite is null."""
    rows = [
        asdict(check) | {"ours": check.ours if math.isfinite(check.ours) else None, "holds": check.holds}
        for check in checks
    ]
    return json.dumps({"holds": all(check.holds for check in checks), "checks": rows}, indent=2)


def _by_paper(checks: list[Check]) -> Iterator[tuple[str, list[Check]]]:
    return ((paper, list(group)) for paper, group in groupby(checks, lambda check: check.paper))


def _with_reasons(checks: list[Check]) -> Iterator[tuple[Check, str]]:
    """Each check with its reason, which is spelt out once for neighbours that share it."""
    for before, check in zip([None, *checks], checks, strict=False):
        repeated = before is not None and check.reason and check.reason == before.reason
        yield check, "As above." if repeated else check.reason


def _cells(check: Check) -> tuple[str, ...]:
    """Ours is shown to one place more than the tolerance has."""
    places = max(0, 1 - math.floor(math.log10(check.tolerance))) if check.tolerance else 1
    return (
        check.what,
        "-" if check.published is None else f"{check.published:g}",
        f"{check.expected:g}",
        f"{check.ours:z.{places}f}",
        "at most" if check.tolerance is None else f"±{check.tolerance:.9f}".rstrip("0").rstrip("."),
        check.unit,
        check.label if check.holds else f"DRIFTED ({check.label})",
    )


def _tally(checks: list[Check]) -> str:
    labels = Counter(check.label for check in checks)
    drifted = [f"{check.paper}: {check.what}" for check in checks if not check.holds]
    return (
        f"{len(checks)} checks: {labels['reproduced']} reproduced, {labels['calibrated']} calibrated, "
        f"{labels['differs']} differ from the paper. "
        + (f"{len(drifted)} drifted: {'; '.join(drifted)}." if drifted else "None has drifted.")
    )
