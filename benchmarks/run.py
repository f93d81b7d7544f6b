"""Measure speed, accuracy and memory. It prints the Figures section of docs/performance.md, and then the targets.

Run it on an idle machine with two cores or more. It needs psutil, which the dev extra brings.
"""

import argparse
import os
import platform
import warnings
from pathlib import Path

import application_time
import designing
import events
import omc_simulator
import single
import trackers
import workers
from measuring import Choice, print_head, print_row

from trackersim._export import catalogue
from trackersim._fmi import simd

PARTS = {
    "trackers": trackers.measure,
    "openmodelica": omc_simulator.measure,
    "openmodelica-fmu": omc_simulator.measure_fmu,
    "events": events.measure,
    "workers": workers.measure_speedup,
    "memory": workers.measure_memory,
    "many-cases": workers.measure_many_cases,
    "single": single.measure,
    "design": designing.measure_time,
    "search": designing.measure_search,
    "applications": application_time.measure,
}


def main() -> None:
    known = [name for name, entry in catalogue().items() if entry.kind == "tracker"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--part", action="append", choices=PARTS, help="run this part only; may be repeated")
    parser.add_argument("--model", action="append", choices=known, help="measure this tracker only; may be repeated")
    parser.add_argument("--earlier", type=Path, metavar="DIR", help="a checkout of an earlier commit, for 'design'")
    given = parser.parse_args()
    if given.earlier and not (given.earlier / "python" / "trackersim").is_dir():
        parser.error(f"'{given.earlier}' is not a checkout of trackersim. Make one with 'git worktree add DIR COMMIT'.")
    choice = Choice(given.model or known, is_all=not given.model, earlier=given.earlier)
    os.environ["TRACKERSIM_COMPILER"] = "embedded"
    warnings.simplefilter("ignore")

    machine = f"{platform.system()} on {platform.machine()}, {os.cpu_count()} cores with {simd.width()} lanes"
    print(f"## Figures\n\nMeasured under {machine}, and Python {platform.python_version()}.")
    figures = [figure for part in given.part or PARTS for figure in PARTS[part](choice)]
    print_head("Summary", "what", "measured")
    for figure in figures:
        print_row([figure.what, figure.measured])

    print("\n---\nTargets, which are not for the manual:")
    for figure in (figure for figure in figures if figure.target):
        verdict = "not measured" if figure.met is None else "met" if figure.met else "NOT MET"
        print(f"{verdict:13}{figure.what}: {figure.target}")


if __name__ == "__main__":
    main()
