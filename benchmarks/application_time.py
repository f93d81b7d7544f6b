"""What an application adds to the time of a case in a sweep."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from measuring import WEATHER, Choice, Figure, cpu_time, print_head, print_row

from trackersim._fmi.parameters import Value
from trackersim._simulation import Simulator
from trackersim._weather import sample
from trackersim.applications import Battery, Heat, Pump

CASES = 16
_MOST = 0.3
_APPLICATIONS = {
    "pump": Pump("30 m", demand="4 m3/d", tank="12 m3", pipe_diameter="25 mm"),
    "battery": Battery("1 kWh/d", "4 kWh"),
    "heat": Heat(demand="2 kWh/d"),
}


def measure(choice: Choice) -> Iterator[Figure]:
    print_head("Applications", "a year in a sweep", "grid, ms", *_APPLICATIONS)
    year, worst = sample(WEATHER), (-1.0, "")
    designs: list[dict[str, Value]] = [{"efficiency": each} for each in np.linspace(0.15, 0.2, CASES).tolist()]
    for model, fmu in choice._replace(models=[model for model in choice.models if model != "trough"]).fmus().items():
        seconds = []
        for application in (None, *_APPLICATIONS.values()):
            run = partial(_run, Simulator(fmu, year, application=application), designs)
            run()  # compiles the SIMD engine, and fills the caches
            seconds.append(cpu_time(run, repeats=5) / CASES)
        added = [each / seconds[0] - 1 for each in seconds[1:]]
        print_row([f"`{model}`", f"{1000 * seconds[0]:.1f}", *(f"{100 * each:+.0f} %" for each in added)])
        worst = max(worst, *((each, f"{name} on `{model}`") for each, name in zip(added, _APPLICATIONS, strict=True)))
    measured = f"{100 * worst[0]:.0f} % at most, for {worst[1]}"
    yield Figure("What an application adds to a case", measured, f"at most {100 * _MOST:g} %", worst[0] <= _MOST)


def _run(simulator: Simulator, designs: list[dict[str, Value]]) -> None:
    for _ in simulator.run_many(designs):
        pass
