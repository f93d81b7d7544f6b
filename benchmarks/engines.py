"""Our engine against fmpy's CVode and against pvlib's geometry-only year, for every tracker, in one run.

Times are CPU time of one core. Run it on an otherwise idle machine: python benchmarks/engines.py [TRACKER...]
"""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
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
OUR_TOLERANCES = (1e-4, 1e-3, 3e-3)  # the default comes first
IRRADIATION_BAR = 1e-3
LEAST_DAYS = 7


@dataclass
class Score:
    """One solver's time and errors, summed over some spans of weather."""

    seconds: float = 0.0
    days: int = 0
    irradiation: float = 0.0
    surplus: float = 0.0
    degree_days: float = 0.0

    def add(self, seconds: float, days: int, motion: Motion, truth: Motion, bench: Bench) -> None:
        units = dict.fromkeys(truth.signals, "")
        right, found = (bench._evaluator.evaluate(m, units)[0]["poa_kwh_m2"] for m in (truth, motion))
        self.seconds += seconds
        self.days += days
        self.irradiation += right
        self.surplus += found - right
        self.degree_days += days * angle_apart(truth, motion, bench.conditions)

    @property
    def error(self) -> float:
        return abs(self.surplus) / self.irradiation


@dataclass
class Duel:
    """CVode with one setting, and our engine at each of its tolerances, over the whole days that CVode finished."""

    interval: int
    tolerance: float
    cvode: Score = field(default_factory=Score)
    ours: dict[float, Score] = field(default_factory=lambda: {tolerance: Score() for tolerance in OUR_TOLERANCES})

    @property
    def ratio(self) -> float:
        return self.cvode.seconds / self.ours[OUR_TOLERANCES[0]].seconds

    @property
    def equal_ratio(self) -> str:
        """With our fastest tolerance that is no worse than CVode, in irradiation or in angle."""
        rival = self.cvode
        fair = {t: s for t, s in self.ours.items() if s.error <= rival.error and s.degree_days <= rival.degree_days}
        if not fair:
            return "CVode is the more accurate"
        best = min(fair, key=lambda tolerance: fair[tolerance].seconds)
        return f"**{rival.seconds / fair[best].seconds:.0f}×** at {best:.0e}"

    def __str__(self) -> str:
        error = f"{100 * self.cvode.error:.2f} %, {self.cvode.degree_days / self.cvode.days:.1f}°"
        return f"**{self.ratio:.0f}×** ({self.interval} s, {self.tolerance:.0e}, {self.cvode.days} d: {error})"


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
        tight = Bench(fmu, span, tolerance=1e-8)
        truth = tight._move({})
        signals = {name: np.interp(span.time, recorded["time"], recorded[name]) for name in truth.signals}
        duel.cvode.add(seconds, days, replace(truth, signals=signals), truth, tight)
        for ours, score in duel.ours.items():
            move = partial(Bench(fmu, span, tolerance=ours)._move, {})
            score.add(cpu_time(move, repeats=9), days, move(), truth, tight)
    return duel


def angle_apart(first: Motion, second: Motion, span: Conditions) -> float:
    return float(np.degrees(np.average(abs(first.signals["angle"] - second.signals["angle"]), weights=span.dni + 1e-9)))


def best_duels(fmu: Fmu) -> list[str]:
    """CVode's fastest setting; then its fastest within the bar or, if none is, its most accurate."""
    duels: list[Duel] = []
    for interval, tolerance in CVODE_SETTINGS:
        if any(duel.cvode.error <= IRRADIATION_BAR and duel.interval > interval for duel in duels):
            break
        if (duel := fight(fmu, interval, tolerance)).cvode.days >= LEAST_DAYS:
            duels.append(duel)
    if not duels:
        return ["CVode stops too soon", "", ""]
    fair = min(duels, key=lambda duel: (max(duel.cvode.error, IRRADIATION_BAR), duel.ratio))
    return [str(min(duels, key=lambda duel: duel.ratio)), str(fair), fair.equal_ratio]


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
    # In turns, since a shared machine's speed drifts.
    pairs = [
        [cpu_time(partial(trackersim.simulate, "bimetal", w), n) for w, n in ((ten, 1), (one, 9))] for _ in range(7)
    ]
    return float(np.median([long / short for long, short in pairs]))


def help_seconds() -> float:
    start = time.perf_counter()
    for _ in range(5):
        subprocess.run([sys.executable, "-m", "trackersim", "--help"], capture_output=True, check=True)
    return (time.perf_counter() - start) / 5


def main(models: list[str]) -> None:
    year = sample(WEATHER)
    print("| tracker | year, s | error | MB | CVode's fastest | CVode's accurate | equal accuracy |")
    print("|---" * 7 + "|", flush=True)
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
