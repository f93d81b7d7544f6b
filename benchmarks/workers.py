"""Whole studies on the wall clock: two workers against one, a worker's memory, and 100,000 cases."""

import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import numpy as np
import pandas as pd
from measuring import MOST_MEGABYTES, WEATHER, Choice, Command, Figure, run_command, varied_designs

import trackersim
from trackersim._fmi import open_fmu
from trackersim._simulation import Simulator
from trackersim._weather import sample

YEARS = 200
REPEATS = 3
SPEEDUP = 1.8
MANY = 100_000
_STUDY = """version = 1
model = "{model}"
weather = "greensboro"
{span}
grid.efficiency = {{ from = 0.15, to = 0.2, count = {cases} }}
"""


def measure_speedup(choice: Choice) -> Iterator[Figure]:
    """Only the first tracker is measured. By default that is `bimetal`, whose cheap years make the ratio hardest."""
    model = choice.models[0]
    simulator = Simulator(open_fmu(trackersim.build(model)), sample(WEATHER))
    designs = varied_designs(simulator, YEARS)
    simulator.prepare(YEARS)

    def seconds(jobs: int) -> float:
        start = time.perf_counter()
        trackersim.sweep(model, "greensboro", designs, jobs=jobs)
        return time.perf_counter() - start

    # In turns, since a shared machine's speed drifts.
    one, two, alone, together = np.median(
        [[seconds(1), seconds(2), _spin(1), _spin(2)] for _ in range(REPEATS)], axis=0
    )
    measured = (
        f"{one / two:.2f} times: {one:.1f} and {two:.1f} s. "
        f"Two programs that share nothing gain {2 * alone / together:.2f} times"
    )
    what = f"Two workers against one, in a `sweep` of {YEARS} years of `{model}`"
    yield Figure(what, measured, f"at least {SPEEDUP}", bool(one / two >= SPEEDUP))


def measure_memory(choice: Choice) -> Iterator[Figure]:
    fmus = choice.fmus()
    widest = max(fmus, key=lambda model: len(fmus[model].having("output")))
    megabytes = max(_study(widest, 128)[0].workers)
    what = f"A worker in a study of years of `{widest}`, which has the most outputs"
    yield Figure(what, f"{megabytes:.0f} MB", f"under {MOST_MEGABYTES} MB", megabytes < MOST_MEGABYTES)


def measure_many_cases(_: Choice) -> Iterator[Figure]:
    _study("bimetal", 16)  # fills the caches
    run, kept = _study("bimetal", MANY, days=1)
    (first, last), (early, late) = (
        [float(np.median(part)) for part in np.array_split(series, 10)[1::8]] for series in (run.workers, run.parent)
    )
    measured = (
        f"{run.seconds:.0f} s, and {kept:,} kept. A worker goes from {first:.0f} to {last:.0f} MB, and the main "
        f"process, which holds the table, from {early:.0f} to {late:.0f} MB"
    )
    is_flat = last < 1.05 * first and late < 1.25 * early
    yield Figure(f"{MANY:,} one-day cases on two workers", measured, "none lost, flat memory", kept == MANY and is_flat)


def _study(model: str, cases: int, days: int | None = None) -> tuple[Command, int]:
    """Run it by the command line. Also returns the cases that are both in the store and sound in results.csv."""
    with tempfile.TemporaryDirectory() as out:
        study, span = Path(out, "study.toml"), f'start = "06-24"\ndays = {days}' if days else ""
        study.write_text(_STUDY.format(model=model, cases=cases, span=span), encoding="utf-8")
        run = run_command(["run", study, "--out", out, "--jobs", "2"])
        with closing(sqlite3.connect(Path(out, "cases.sqlite"))) as store:
            stored = store.execute("SELECT count(*) FROM cases").fetchone()[0]
        sound = (pd.read_csv(Path(out, "results.csv"), usecols=["status"])["status"] == "ok").sum()
        return run, min(stored, sound)


def _spin(programs: int) -> float:
    """Return the time of so many equal loops at once. Two cores that share one physical core take longer for two."""
    start, loop = time.perf_counter(), "for number in range(20_000_000): number * 0.5"
    for process in [subprocess.Popen([sys.executable, "-c", loop]) for _ in range(programs)]:
        process.wait()
    return time.perf_counter() - start
