"""How studies scale: the speed-up of two workers, the time of many annual designs, and the memory of many cases.

    python benchmarks/studies.py [--scale 0.1]

Run it on an idle machine with two cores or more. It needs psutil, which the dev extra brings.
"""

import argparse
import platform
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import psutil

import trackersim

_STUDY = """version = 1
model = "bimetal"
weather = "greensboro"
{span}
grid.stripThickness = {{ from = "2 mm", to = "4 mm", count = {cases} }}
"""


def sweep_seconds(cases: int, jobs: int) -> float:
    """A whole call of `sweep` that stores its cases, with the start and the end of its workers."""
    with tempfile.TemporaryDirectory() as out:
        start = time.perf_counter()
        grid = {"stripThickness": np.linspace(0.002, 0.004, cases)}
        table = trackersim.sweep("bimetal", "greensboro", grid, jobs=jobs, out=out)
        seconds = time.perf_counter() - start
    assert (table["status"] == "ok").all()
    return seconds


def command(cases: int, jobs: int, span: str = "") -> tuple[float, np.ndarray]:
    """The seconds that `trackersim run` takes, and the MB that it and its workers hold for as long as those live."""
    with tempfile.TemporaryDirectory() as out:
        study = Path(out, "study.toml")
        study.write_text(_STUDY.format(cases=cases, span=span))
        start, memory = time.perf_counter(), []
        arguments = [sys.executable, "-m", "trackersim", "run", study, "--out", out, "--jobs", str(jobs)]
        process = psutil.Popen(arguments, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        while process.poll() is None:
            try:
                family = [process, *process.children(recursive=True)]
                if len(family) > jobs:
                    memory.append(sum(member.memory_info().rss for member in family) / 1e6)
            except psutil.Error:
                pass  # it has just ended
            time.sleep(0.1)
        assert process.wait() == 0
        return time.perf_counter() - start, np.array(memory)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--scale", type=float, default=1.0, help="a factor on the numbers of cases")
    scale = parser.parse_args().scale
    few, many, days = (max(2, round(cases * scale)) for cases in (200, 1000, 5000))
    print(f"{platform.platform()}, {psutil.cpu_count()} cores, Python {platform.python_version()}")
    sweep_seconds(2, 2)  # fills the caches

    one, two = (sweep_seconds(few, jobs) for jobs in (1, 2))
    print(f"{few} annual cases by sweep(): {one:.1f} s with one worker, {two:.1f} s with two: {one / two:.2f} times")
    one, two = (command(few, jobs)[0] for jobs in (1, 2))
    print(f"  by the command, with its imports and its report: {one:.1f} s and {two:.1f} s: {one / two:.2f} times")
    print(f"{many} annual cases by the command, two workers: {command(many, 2)[0]:.1f} s")
    seconds, memory = command(days, 2, 'start = "06-24"\ndays = 1')
    fifths = ", ".join(f"{np.median(part):.0f}" for part in np.array_split(memory, 5) if len(part))
    print(f"{days} one-day cases: {seconds:.1f} s; resident MB of all three processes in each fifth of it: {fifths}")


if __name__ == "__main__":
    main()
