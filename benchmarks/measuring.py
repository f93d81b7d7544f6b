"""What the parts of the benchmark share."""

import math
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

import numpy as np
import psutil

import trackersim
from trackersim._export import build_all
from trackersim._fmi import Fmu, Motion, open_fmu
from trackersim._simulation import Result, Simulator
from trackersim._study.spec.setups import Values
from trackersim._weather import Conditions

WEATHER = trackersim.read_weather("greensboro")
SEASONS = ("01-10", "04-10", "07-10", "10-10")
IRRADIATION_BAR = 1e-3
MOST_MEGABYTES = 400  # of a worker
DESIGNS = 16
SPREAD = 0.15
_TEMPERATURE_SCALE = 20.0  # K, of which a temperature varies by that share


class Choice(NamedTuple):
    """What the command line asks for."""

    models: list[str]
    is_all: bool
    earlier: Path | None

    def fmus(self) -> dict[str, Fmu]:
        built = build_all([(model, "embedded") for model in self.models])
        return {model: open_fmu(path) for model, path in zip(self.models, built, strict=True)}


class Figure(NamedTuple):
    """A row of the summary. `met` is None where there is no target, or this run cannot show it."""

    what: str
    measured: str
    target: str = ""
    met: bool | None = None


class Command(NamedTuple):
    """A finished run of the command line. The sizes are resident MB, now and then while it had workers."""

    seconds: float
    parent: list[float]
    workers: list[float]  # of the largest


def run_command(arguments: Sequence[str | Path], environment: Mapping[str, str] | None = None) -> Command:
    parent, workers = [], []
    with tempfile.TemporaryFile() as log:
        start, command = time.perf_counter(), [sys.executable, "-P", "-m", "trackersim", *arguments]
        process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=log, env=environment)
        while process.poll() is None:
            with suppress(psutil.Error):  # one has just ended
                if children := [child for child in process.children() if child.exe() == process.exe()]:
                    workers.append(max(child.memory_info().rss for child in children) / 1e6)
                    parent.append(process.memory_info().rss / 1e6)
            time.sleep(0.2)
        seconds = time.perf_counter() - start
        log.seek(0)
        assert process.wait() == 0, log.read().decode(errors="replace")
    return Command(seconds, parent, workers)


def cpu_time(work: Callable[[], object], repeats: int = 3) -> float:
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return float(np.median(times))


def varied_designs(simulator: Simulator, count: int = DESIGNS) -> list[Values]:
    """Designs that differ in tilt, and by up to SPREAD from the defaults in all else that a search would vary."""
    random, searches = np.random.default_rng(0), simulator.inspect({}).searches
    designs: list[Values] = []
    for _ in range(100 * count):
        design: Values = {}
        for name, search in searches.items():
            parameter = simulator.parameters[name]
            if name == "axisTilt" and search.low < search.high:
                if parameter.default != math.pi / 2:  # a drive that is set for a vertical axis would stick on another
                    design[name] = random.uniform(search.low, (search.low + search.high) / 2)
            elif isinstance(parameter.default, float) and search.low < search.high and not search.for_strength:
                scale = _TEMPERATURE_SCALE if parameter.unit == "K" and parameter.default > 200 else parameter.default
                design[name] = parameter.nearest(parameter.default + scale * random.uniform(-SPREAD, SPREAD))
        with suppress(trackersim.SimulationError):  # it cannot be built
            simulator.inspect(design)
            designs.append(design)
        if len(designs) == count:
            return designs
    raise AssertionError(f"Hardly any design near the default of {simulator.fmu.path.stem} can be built.")


def sweep_time(simulator: Simulator, designs: list[Values], width: int) -> tuple[float, dict[int, object]]:
    """CPU seconds a design, as a worker runs a batch, and the summaries."""
    found: dict[int, object] = {}

    def run() -> None:
        for place, result in simulator.run_many(designs):
            found[place] = result.summary if isinstance(result, Result) else str(result)

    with patch.dict(os.environ, TRACKERSIM_LANES=str(width)):
        simulator.outline()  # works out what depends on the weather alone
        simulator.prepare(len(designs))
        return cpu_time(run, repeats=1) / len(designs), found


def angle_apart(first: Motion, second: Motion, span: Conditions) -> float:
    """In degrees, as a mean weighted by DNI."""
    return float(np.degrees(np.average(abs(first.signals["angle"] - second.signals["angle"]), weights=span.dni + 1e-9)))


def error_of(motion: Motion, truth: Motion, simulator: Simulator) -> tuple[float, float]:
    """As a share of the irradiation, and in degrees."""
    found, right = (simulator._result({}, each).summary["poa_kwh_m2"] for each in (motion, truth))
    return abs(found / right - 1), angle_apart(motion, truth, simulator.conditions)


def ratio_figure(what: str, ratios: Mapping[str, float], least: float | None = None) -> Figure:
    """The range of a ratio over the trackers, with the target that it be `least` for each."""
    target = f"at least {least:g}" if least else ""
    if not ratios:
        return Figure(what, "not measured", target)
    digits = 1 if min(ratios.values()) < 10 else 0
    ends = dict.fromkeys(f"{end(ratios.values()):.{digits}f}" for end in (min, max))
    short = [f"{model} {ratio:.{digits}f}" for model, ratio in ratios.items() if least and ratio < least]
    return Figure(what, " to ".join(ends), target + (f"; short: {', '.join(short)}" if short else ""), not short)


def print_head(title: str, *columns: str) -> None:
    print(f"\n### {title}\n")
    print_row(columns)
    print("|---" * len(columns) + "|")


def print_row(cells: Iterable[str]) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)
