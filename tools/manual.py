"""Rewrite the parts of the docs that come from the product: python tools/manual.py [PART...]

A generated part stands between the lines `<!-- generated: NAME -->` and `<!-- end -->`. With no arguments,
it rewrites every part, and redraws the plots and the gallery.
"""

import re
import sys
import warnings
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

import gallery
import trackersim
from trackersim._design import Ranking, execute_design
from trackersim._export import catalogue
from trackersim._fmi import open_fmu
from trackersim._fmi.listing import as_rows
from trackersim._report.design_answer import ranking_table
from trackersim._report.design_plot import ranking_png
from trackersim._report.page import png
from trackersim._study.spec.schema import parse
from trackersim._validation import abu_hanieh, run_checks, table
from trackersim._weather import SIGNAL_UNITS
from website import api_pages
from website.library_pages import LibraryPages

ROOT = Path(__file__).resolve().parents[1]
DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
PART = re.compile(r"(<!-- generated: (\w+) -->\n)(.*?)(<!-- end -->)", re.DOTALL)
SITES = ("miami", "greensboro", "sand-point")
HEADLINE = ("dual-axis", "linear-actuator", "wax-piston", "two-phase", "bimetal")
SHARED_BY = 4  # models that must have a parameter alike for it to be listed once
ORIGINS = {
    "bimetal": "Eastwood 5.7, 6",
    "gas-oil": "Abu Hanieh",
    "linear-actuator": "Ngo et al.",
    "trough": "Díaz-Salgado et al.",
    "tilted-gearmotor": "Belsheim et al., angled",
    "hydraulic": "Belsheim et al., hydraulic",
    "pneumatic": "Belsheim et al., final choice",
    "dual-axis": "Eastwood 10.3",
    "belt-array": "Belsheim et al., array",
    "two-phase": "Eastwood 4.2, 5.1",
    "wax-piston": "Eastwood 5.2",
    "shape-memory": "Eastwood 5.5",
    "bimetal-dual": "Eastwood 10.3",
    "air-piston": "Eastwood 5.3",
    "buoyancy": "Eastwood 5.4",
    "reflector": "Eastwood 5.6",
}


def markdown(rows: Iterable[Sequence[str]]) -> str:
    heading, *body = rows
    capitalised = [cell if cell in SITES else cell[:1].upper() + cell[1:] for cell in heading]
    lines = [f"| {' | '.join(row)} |" for row in (capitalised, *body)]
    return "\n".join([lines[0], "|---" * lines[0].count(" |") + "|", *lines[1:]]) + "\n"


def models() -> str:
    return markdown(
        [("name", "kind", "what it is"), *((f"`{e.name}`", e.kind, e.description) for e in catalogue().values())]
    )


def parameters() -> str:
    """A row that many models have alike stands once."""
    tables = {name: as_rows(open_fmu(trackersim.build(name, "embedded"))) for name in catalogue()}
    counts = Counter((heading, row) for each in tables.values() for heading, *rows in each for row in rows)
    shared: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {}
    for (heading, row), count in counts.items():
        if count >= SHARED_BY and row[0] not in SIGNAL_UNITS and count > counts[shared.get(row[0], ((), ()))]:
            shared[row[0]] = heading, row

    def listed(heading: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> list[str]:
        own = [(f"`{name}`", *cells) for name, *cells in rows if name not in SIGNAL_UNITS]
        return [markdown([heading, *own])] if own else []

    parts = ["## Shared\n"]
    for kind in dict.fromkeys(heading for heading, _ in shared.values()):
        parts += listed(kind, (row for heading, row in shared.values() if heading == kind))
    for entry in catalogue().values():
        rows = [(heading, row) for heading, *each in tables[entry.name] for row in each]
        alike = ", ".join(f"`{row[0]}`" for heading, row in rows if shared.get(row[0]) == (heading, row))
        parts.append(
            f"## {entry.name}\n\n`{entry.class_name}`" + (f". [Shared](#shared): {alike}.\n" if alike else "\n")
        )
        for heading, *each in tables[entry.name]:
            parts += listed(heading, (row for row in each if shared.get(row[0]) != (heading, row)))
    return "\n".join(parts)


def gains() -> str:
    def run(model: str, site: str) -> tuple[dict[str, float], str]:
        with warnings.catch_warnings(action="ignore"):
            result = trackersim.simulate(model, site)
        return result.summary | result.parameters, " †" if result.warnings else ""

    def row(model: str) -> tuple[str, ...]:
        runs = [run(model, site) for site in SITES]
        gains = (f"{100 * figures['net_gain_vs_fixed_tilt']:+z.1f}{mark}" for figures, mark in runs)
        size = "{panelWidth:.2f} × {panelLength:.2f}".format_map(first := runs[0][0])
        size = size if first["rowCount"] == 1 else f"{first['rowCount']:.0f} of {size}"
        built = f"{first['moving_mass_kg']:.0f}", f"{first['survival_wind_m_s']:.0f}"
        return f"`{model}`", ORIGINS.get(model, ""), size, *built, *gains

    heading = ("tracker", "in the papers", "panel (m)", "moving mass (kg)", "survival wind (m/s)", *SITES)
    return markdown([heading, *(row(entry.name) for entry in catalogue().values() if entry.kind == "tracker")])


@cache
def demo() -> Ranking:
    """What `make demo` finds: the module that `design` assumes is the same."""
    with execute_design(parse({"weather": "miami", "design": {}})) as ranking:
        return ranking


def api() -> str:
    """A table of each public module's names, and one of the commands."""
    parts = []
    for module in api_pages.MODULES:
        objects = api_pages.public_objects(module).items()
        rows = ((f"`{module}.{name}`", str(value.__doc__).partition("\n")[0]) for name, value in objects)
        parts += [f"## {module}\n", markdown([("Name", "Purpose"), *rows])]
    commands = (context for context in api_pages.commands() if context.command_path.count(" ") == 1)
    rows = ((f"`{context.command_path}`", context.command.get_short_help_str(200)) for context in commands)
    return "\n".join([*parts, "## Commands\n", markdown([("Command", "Purpose"), *rows])])


def library() -> str:
    packages = LibraryPages().members()
    files = (package.file.relative_to(ROOT).as_posix() for package in packages)
    rows = ((f"[{each.name}](../{file})", each.description) for each, file in zip(packages, files, strict=True))
    return markdown([("Package", "Contents"), *rows])


def headline() -> str:
    rows = [row for row in demo().rows if row.feasible]
    gains = {row.name: 100 * row.gain(row.energy_p90) for row in rows}
    shown = sorted((name for name in HEADLINE if name in gains), key=lambda name: -gains[name])
    rack = next(row for row in rows if row.name == "fixed-tilt")
    tracker = next(row for row in rows if row.name not in ("fixed-tilt", "reflector"))
    return (
        f"- Net gain over the best fixed tilt: {', '.join(f'`{name}` {gains[name]:z.0f} %' for name in shown)}.\n"
        f"- At our prices, a kWh costs {rack.score:.3f} USD from a fixed rack, and {tracker.score:.3f} USD from the "
        f"best tracker, `{tracker.name}`.\n"
    )


def cosimulation() -> str:
    errors = gallery.run("cosim_split_bimetal.py")["errors"]
    steps, differences = (f"{step} s" for step in errors), (f"{error:.2g}°" for error in errors.values())
    return markdown([("Step", *steps), ("Difference, rms", *differences)])


def seasons() -> str:
    shares = gallery.run("seasonal_tilt.py")["shares"]
    rows = ((site, *(f"{share:.1f}" for share in row)) for site, row in shares.iterrows())
    return markdown([("Site", *shares), *rows])


def cooling() -> str:
    study = gallery.run("cooling.py")
    doubled = list(study["cooling"]).index(2)
    gains = (f"{worth[doubled]:.1f} %" for worth in study["worth"].values())
    return markdown([("Fins", *study["worth"]), (f"{study['fins'][doubled]:.1f} kg", *gains)])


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
    "ranking": lambda: markdown(ranking_table(demo())),
    "api": api,
    "cosimulation": cosimulation,
    "seasons": seasons,
    "cooling": cooling,
    "library": library,
    "headline": headline,
    "gallery": gallery.markdown,
    "validation": lambda: table.as_markdown(run_checks()).strip() + "\n",
}


PLOTS: dict[str, Callable[[], object]] = {
    "design.svg": lambda: ranking_png(demo()),
    "models/gas-oil-bode.svg": lambda: png(bode, height=2.8),
}


def main(names: Sequence[str]) -> None:
    def rewrite(part: re.Match[str]) -> str:
        return part[1] + PARTS[part[2]]() + part[4] if part[2] in names or not names else part[0]

    if unknown := set(names) - {*PARTS, *PLOTS}:
        sys.exit(f"There is no part named {unknown.pop()}. Choose from: {', '.join([*PARTS, *PLOTS])}.")
    for page in PAGES:
        page.write_text(PART.sub(rewrite, page.read_text(encoding="utf-8")), encoding="utf-8")
    for name, draw in PLOTS.items():
        if name in names or not names:
            with gallery.first_figure_saved_as(DOCS / name):
                draw()
    if not names:
        gallery.redraw()


if __name__ == "__main__":
    main(sys.argv[1:])
