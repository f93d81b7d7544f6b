"""Rewrite the parts of the docs that come from the product: python tools/manual.py

A generated part stands between the lines `<!-- generated: NAME -->` and `<!-- end -->`.
"""

import re
import warnings
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

import trackersim
from trackersim._common import places
from trackersim._engine import open_fmu
from trackersim._engine.listing import as_rows
from trackersim._export import catalogue
from trackersim._report.page import png
from trackersim._simulation.plots import typical_days
from trackersim._validation import abu_hanieh, run_checks, table
from trackersim._weather import SIGNAL_UNITS

DOCS = Path(__file__).parents[1] / "docs"
PART = re.compile(r"(<!-- generated: (\w+) -->\n)(.*?)(<!-- end -->)", re.DOTALL)
SITES = ("miami", "greensboro", "sand-point")


def markdown(rows: Iterable[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(row)} |" for row in rows]
    return "\n".join([lines[0], "|---" * lines[0].count(" |") + "|", *lines[1:]]) + "\n"


def models() -> str:
    return markdown(
        [("name", "kind", "what it is"), *((f"`{e.name}`", e.kind, e.description) for e in catalogue().values())]
    )


def parameters() -> str:
    parts = []
    for entry in catalogue().values():
        parts.append(f"## {entry.name}\n\n`{entry.class_name}`\n")
        for heading, *rows in as_rows(open_fmu(trackersim.build(entry.name))):
            own = [(f"`{name}`", *cells) for name, *cells in rows if name not in SIGNAL_UNITS]
            parts += [markdown([heading, *own])] if own else []
    return "\n".join(parts)


def gains() -> str:
    def cell(model: str, site: str) -> str:
        with warnings.catch_warnings(action="ignore"):
            result = trackersim.simulate(model, site)
        both = " / ".join(f"{100 * result.summary[f'gain_vs_{key}']:+.1f}" for key in ("horizontal", "fixed_tilt"))
        return both + (" †" if result.warnings else "")

    trackers = [entry.name for entry in catalogue().values() if entry.kind == "tracker"]
    return markdown([("tracker", *SITES), *((f"`{m}`", *(cell(m, site) for site in SITES)) for m in trackers)])


def wax() -> str:
    """The worked example's source, without its annotations."""
    source = (places.LIBRARY / "Trackers" / "WaxPiston.mo").read_text(encoding="utf-8")
    plain = re.sub(r'\s*annotation \((?:"(?:[^"\\]|\\.)*"|[^";])*;', ";", source).replace(";;", ";")
    return f"```modelica\n{plain}```\n"


def bode(figure: Figure) -> None:
    gain, phase = figure.subplots(1, 2)
    curves = (("Equation 9", abu_hanieh.equation_9, 200, "-"), ("Simulated cylinder", abu_hanieh.response, 16, "o"))
    for label, transfer, count, style in curves:
        frequencies = np.geomspace(0.1, 100, count)
        values = np.array([transfer(frequency) for frequency in frequencies])
        gain.semilogx(frequencies, 20 * np.log10(abs(values)), style, label=label)
        phase.semilogx(frequencies, np.angle(values, deg=True), style)
    gain.set(xlabel="Frequency (rad/s)", ylabel="Stroke over pressure (dB re 1 m/Pa)")
    phase.set(xlabel="Frequency (rad/s)", ylabel="Phase (deg)")
    gain.legend()


PARTS: dict[str, Callable[[], str]] = {
    "models": models,
    "parameters": parameters,
    "gains": gains,
    "wax": wax,
    "validation": lambda: table.as_markdown(run_checks()).strip() + "\n",
}


def main() -> None:
    for page in DOCS.rglob("*.md"):
        text = PART.sub(lambda part: part[1] + PARTS[part[2]]() + part[4], page.read_text(encoding="utf-8"))
        page.write_text(text, encoding="utf-8")
    result = trackersim.simulate("bimetal", "greensboro")
    series, weight = result.timeseries, result._conditions.weight
    (DOCS / "bimetal.png").write_bytes(png(lambda figure: typical_days(figure, series, weight), height=2.8))
    (DOCS / "models" / "gas-oil-bode.png").write_bytes(png(bode, height=2.8))


if __name__ == "__main__":
    main()
