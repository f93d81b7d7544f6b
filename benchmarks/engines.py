"""Our engine against fmpy's CVode and against pvlib's geometry-only year, for every tracker, in one run.

Times are CPU time of one core. Run it on an otherwise idle machine: python benchmarks/engines.py [TRACKER...]
"""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

import fmpy
import numpy as np
import pandas as pd
import pvlib

import trackersim
from trackersim._engine import Fmu, Motion, open_fmu
from trackersim._export import catalogue
from trackersim._simulation import Bench
from trackersim._weather import Conditions, sample

WEATHER = trackersim.read_weather("greensboro")
WEEKS = ("01-10", "04-10", "07-10", "10-10")
DAY = 86400
# simulate_fmu holds the inputs still between outputs, so the interval (s) limits its accuracy too.
CVODE_SETTINGS = [(interval, tolerance) for interval in (600, 120, 30) for tolerance in (1e-4, 1e-5, 1e-6)]
IRRADIATION_BAR = 1e-3


@dataclass
class Duel:
    """Both engines over the whole days that CVode finished with one setting."""

    interval: int
    tolerance: float
    days: int = 0
    cvode_time: float = 0.0
    native_time: float = 0.0
    irradiation: float = 0.0
    irradiation_error: float = 0.0
    angle_error: float = 0.0  # summed over days

    @property
    def is_accurate(self) -> bool:
        return abs(self.irradiation_error) <= IRRADIATION_BAR * self.irradiation

    @property
    def ratio(self) -> float:
        return self.cvode_time / self.native_time

    def __str__(self) -> str:
        error = f"{100 * abs(self.irradiation_error) / self.irradiation:.2f} %, {self.angle_error / self.days:.1f}°"
        return f"**{self.ratio:.0f}×** at {self.interval} s, {self.tolerance:.0e}; {self.days} d; off by {error}"


def cpu_time(work: Callable[[], object], repeats: int = 3) -> float:
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return float(np.median(times))


@contextmanager
def quiet() -> Iterator[None]:
    """CVode prints its failures from C."""
    saved = [os.dup(stream) for stream in (1, 2)]
    with open(os.devnull, "w") as nowhere:  # noqa: PTH123
        for stream in (1, 2):
            os.dup2(nowhere.fileno(), stream)
        try:
            yield
        finally:
            for stream, copy in zip((1, 2), saved, strict=True):
                os.dup2(copy, stream)
                os.close(copy)


def run_cvode(fmu: Fmu, week: Conditions, duel: Duel) -> tuple[int, float, Any]:
    """The whole days that plain simulate_fmu finishes, its time for them without unpacking, and what it recorded."""
    table = pd.DataFrame({"time": week.time, **week.signals}).to_records(index=False)
    marks: list[tuple[float, Any]] = []

    def mark_days(now: float, recorder: Any) -> bool:
        if now % DAY == 0:
            recorder.sample(now, force=True)
            marks.append((time.process_time() - start, recorder))
        return True

    options = {"output_interval": duel.interval, "relative_tolerance": duel.tolerance, "step_finished": mark_days}
    start = time.process_time()
    with quiet(), suppress(RuntimeError, fmpy.fmi1.FMICallException):
        fmpy.simulate_fmu(
            str(fmu.folder), False, 0, week.time[-1], fmi_type="ModelExchange", input=table,
            model_description=fmu.description, **options,
        )  # fmt: skip
    return (len(marks), marks[-1][0], marks[-1][1].result()) if marks else (0, 0.0, None)


def fight(fmu: Fmu, interval: int, tolerance: float) -> Duel:
    duel = Duel(interval, tolerance)
    for start in WEEKS:
        days, seconds, recorded = run_cvode(fmu, sample(WEATHER, start, 7), duel)
        if not days:
            continue
        span = sample(WEATHER, start, days)
        ours, tight = Bench(fmu, span), Bench(fmu, span, tolerance=1e-8)
        truth = tight._move({})
        signals = {name: np.interp(span.time, recorded["time"], recorded[name]) for name in truth.signals}
        theirs = Motion(signals, truth.peaks, truth.parameters, (), "fmpy", tolerance, 0)
        units = dict.fromkeys(signals, "")
        right, found = (tight._evaluator.evaluate(motion, units)[0]["poa_kwh_m2"] for motion in (truth, theirs))
        duel.days += days
        duel.cvode_time += seconds
        duel.native_time += cpu_time(partial(ours._move, {}), repeats=9)
        duel.irradiation += right
        duel.irradiation_error += found - right
        duel.angle_error += days * angle_apart(truth, theirs, span)
    return duel


def angle_apart(first: Motion, second: Motion, span: Conditions) -> float:
    return float(np.degrees(np.average(abs(first.signals["angle"] - second.signals["angle"]), weights=span.dni + 1e-9)))


def best_duels(fmu: Fmu) -> list[str]:
    """CVode's fastest setting that finishes two days or more, and its fastest that is as accurate as we must be."""
    duels: list[Duel] = []
    for interval, tolerance in CVODE_SETTINGS:
        if any(duel.is_accurate and duel.interval > interval for duel in duels):
            break
        if (duel := fight(fmu, interval, tolerance)).days >= 2:
            duels.append(duel)
    groups = (duels, [duel for duel in duels if duel.is_accurate])
    return [str(min(group, key=lambda duel: duel.ratio)) if group else "none is" for group in groups]


def pvlib_year(year: Conditions) -> None:
    sun = pvlib.solarposition.get_solarposition(year.index, year.latitude, year.longitude)
    angles = pvlib.tracking.singleaxis(sun["apparent_zenith"], sun["azimuth"], 0, 180, 60, backtrack=False)
    poa = pvlib.irradiance.get_total_irradiance(
        angles["surface_tilt"], angles["surface_azimuth"], sun["apparent_zenith"], sun["azimuth"],
        year.dni, year.ghi, year.dhi,
    )["poa_global"]  # fmt: skip
    pvlib.pvsystem.pvwatts_dc(poa, pvlib.temperature.faiman(poa, year.temp_air, year.wind_speed), 1000, -0.0037)


def peak_megabytes(model: str) -> str:
    """Of a fresh process that reads the weather and simulates a year. Linux only."""
    code = f"import trackersim; trackersim.simulate({model!r}, 'greensboro'); print(open('/proc/self/status').read())"
    status = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=False).stdout
    return next((f"{int(line.split()[1]) / 1000:.0f}" for line in status.splitlines() if "VmHWM" in line), "n/a")


def ten_years_over_one() -> float:
    def record(years: int) -> trackersim.Weather:
        index = pd.date_range("2021-01-01 00:30", periods=8760 * years, freq="h", tz=WEATHER.data.index.tz)
        same_date = (index - pd.to_datetime(index.year.astype(str)).tz_localize(index.tz)) // pd.Timedelta(hours=1)
        data = WEATHER.data.iloc[np.minimum(same_date, 8759)].set_axis(index)
        return trackersim.read_weather(data, latitude=WEATHER.latitude, longitude=WEATHER.longitude)

    one, ten = record(1), record(10)
    return cpu_time(lambda: trackersim.simulate("bimetal", ten)) / cpu_time(lambda: trackersim.simulate("bimetal", one))


def help_seconds() -> float:
    start = time.perf_counter()
    for _ in range(5):
        subprocess.run([sys.executable, "-m", "trackersim", "--help"], capture_output=True, check=True)
    return (time.perf_counter() - start) / 5


def main(models: list[str]) -> None:
    year = sample(WEATHER)
    print("| tracker | year, s | error against 1e-8 | peak MB | CVode's fastest | CVode's fastest within 0.1 % |")
    print("|---|---|---|---|---|---|", flush=True)
    for model in models or [name for name, entry in catalogue().items() if entry.kind == "tracker"]:
        fmu = open_fmu(trackersim.build(model))
        bench, tight = Bench(fmu, year), Bench(fmu, year, tolerance=1e-8)
        error = abs(bench.run().summary["poa_kwh_m2"] / tight.run().summary["poa_kwh_m2"] - 1)
        errors = f"{100 * error:.4f} %, {angle_apart(bench._move({}), tight._move({}), year):.3f}°"
        cells = [f"`{model}`", f"{cpu_time(bench.run, repeats=5):.3f}", errors, peak_megabytes(model), *best_duels(fmu)]
        print(f"| {' | '.join(cells)} |", flush=True)
    print(f"\npvlib's geometry-only year on the same grid: {cpu_time(lambda: pvlib_year(year)):.3f} s")
    print(f"Ten bimetal years over one, sampling included: {ten_years_over_one():.1f}")
    print(f"trackersim --help: {help_seconds():.3f} s of wall time")


if __name__ == "__main__":
    main(sys.argv[1:])
