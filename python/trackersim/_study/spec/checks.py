"""A study's checks: limits on summary values, and agreement of values and signals with stored references."""

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError, unknown
from trackersim._common.files import check_writable
from trackersim._common.units import to_si
from trackersim._study.spec.objectives import Limit, having, is_bare, read_limit
from trackersim._study.spec.references import ROUNDING, CaseName, StoredValues, read_table, signals_file, write_signals
from trackersim._study.spec.schema import Check
from trackersim._study.spec.setups import Case, Probe, Setup, beside, select

_MAX_ROWS = 300  # of a reference file
_RENEW = "If the change is intended, run again with --renew-references."


@dataclass(frozen=True)
class Band:
    """A signal, and the band about its reference."""

    name: str
    time: np.ndarray
    signal: np.ndarray
    low: np.ndarray
    high: np.ndarray


@dataclass(frozen=True)
class CheckResult:
    case: Case
    check: str
    failure: str = ""
    band: Band | None = None  # of a signal that left it


@dataclass(frozen=True)
class _Reference:
    """A signal or a summary value that must agree with the one stored in `folder`."""

    name: str
    folder: Path
    tolerance: float
    relative: float
    lag: float  # s


class Checks:
    """Making it checks the checks, and sets each setup's probe. With `renew`, `judge` first writes the references."""

    def __init__(self, checks: list[Check], setups: list[Setup], folder: Path | None, renew: bool) -> None:
        self._limits: dict[Setup, list[Limit]] = {setup: [] for setup in setups}
        self._values: dict[Setup, list[_Reference]] = {setup: [] for setup in setups}
        self._signals: dict[Setup, list[_Reference]] = {setup: [] for setup in setups}
        self._renew = renew
        if renew and not any(check.reference for check in checks):
            raise InputError("The study has no references to renew. Add a check that names a reference folder.")
        for number, check in enumerate(checks, 1):
            try:
                for setup in select(setups, check.models):
                    self._add(setup, check, folder)
            except InputError as error:
                hint = " The key models limits a check to some models." if len(setups) > 1 else ""
                raise InputError(f"In checks #{number}: {error}{hint}") from None
        folders = dict.fromkeys(value.folder for values in self._values.values() for value in values)
        self._stored = {each: StoredValues(each) for each in folders}
        for setup, signals in self._signals.items():
            if signals:
                setup.probe = Probe(tuple(dict.fromkeys(signal.name for signal in signals)), _times(setup))

    def _add(self, setup: Setup, check: Check, folder: Path | None) -> None:
        for key in check.value:
            having([setup], key)
        if not check.reference:
            self._limits[setup] += [read_limit(setup, key, check) for key in check.value]
            return
        home = Path(beside(folder, check.reference))
        if self._renew:
            check_writable(home)
        self._values[setup] += [_reference(setup, key, key, check, home) for key in check.value]
        is_tracker = setup.simulator.is_tracker
        for name in () if check.value else check.signals or (["angle_deg"] if is_tracker else setup.signals):
            if name not in setup.signals:
                raise unknown(f"signal of {setup.model}", name, setup.signals)
            self._signals[setup].append(_reference(setup, name, name if is_tracker else f"{name}_max", check, home))

    def judge(self, cases: list[Case], varied: list[str]) -> list[CheckResult]:
        if self._renew:
            self._write([case for case in cases if not case.outcome.error], varied)
        results = []
        for case in cases:
            results.append(CheckResult(case, "runs", case.outcome.error))
            if case.outcome.error:
                continue
            for limit in self._limits[case.setup]:
                failure = f"{limit.key} is {case.setup.text(limit.key, case.figure(limit.key))}."
                results.append(CheckResult(case, limit.text, failure if limit.excess(case) else ""))
            name = CaseName(case, varied)
            results += [_compare_value(case, name, v, self._stored[v.folder]) for v in self._values[case.setup]]
            results += [_compare_signal(case, s, signals_file(s.folder, name)) for s in self._signals[case.setup]]
        return results

    def _write(self, cases: list[Case], varied: list[str]) -> None:
        for case in cases:
            name, probe, signals = CaseName(case, varied), case.setup.probe, self._signals[case.setup]
            for value in self._values[case.setup]:
                self._stored[value.folder].set(name, value.name, case)
            for folder in dict.fromkeys(signal.folder for signal in signals):
                table = pd.DataFrame({"time_s": probe.time, **probe.read(case.outcome)})
                widths: dict[str, float] = {}
                for signal in signals:
                    width = signal.tolerance + signal.relative * np.ptp(table[signal.name].to_numpy())
                    widths[signal.name] = min(width, widths.get(signal.name, width))
                write_signals(folder, name, table, widths)
        for stored in self._stored.values():
            stored.write()


def _reference(setup: Setup, name: str, unit_key: str, check: Check, folder: Path) -> _Reference:
    """`unit_key` is a summary key that has the same unit as `name`."""
    given = check.tolerance or 0
    if is_bare(given):
        tolerance = to_si(given, "", "tolerance")
    else:
        _, unit, factor = setup.label(unit_key)
        tolerance = to_si(given, unit, f"The tolerance of {name}", difference=True) / factor
    relative = to_si(check.relative_tolerance or 0, "1", "relative_tolerance")
    lag = to_si(check.time_tolerance, "s", "time_tolerance")
    if min(tolerance, relative, lag) < 0:
        raise InputError("A tolerance is negative. Give 0 or more.")
    return _Reference(name, folder, tolerance, relative, lag)


def _times(setup: Setup) -> np.ndarray:
    """At most _MAX_ROWS of the run's output times, evenly picked. A long stride visits every hour of the day."""
    grid = setup.simulator.grid
    time = grid.time[grid.output_rows] if grid else setup.simulator.conditions.time
    stride = math.ceil(len(time) / _MAX_ROWS)
    while stride > 6 and math.gcd(stride, 6) > 1:
        stride += 1
    return time[::stride]


def _compare_value(case: Case, name: CaseName, value: _Reference, stored: StoredValues) -> CheckResult:
    key = value.name
    title, found, reference = f"{key} equals its reference", case.figure(key), stored.get(name, key)
    if reference is None:
        missing = f"'{stored.file}' has no {key} for this case. Run with --renew-references to write it."
        return CheckResult(case, title, missing)
    allowed = value.tolerance + value.relative * abs(reference)
    is_near = math.isfinite(reference) and abs(found - reference) <= allowed + ROUNDING * abs(reference)
    if is_near or found == reference:
        return CheckResult(case, title)
    change = f" ({100 * (found - reference) / abs(reference):+.3g} %)" if reference else ""
    failure = f"{key} is {found:.6g}, and its reference is {reference:.6g} ± {allowed:.3g}{change}."
    return CheckResult(case, title, f"{failure} {_RENEW}")


def _compare_signal(case: Case, signal: _Reference, file: Path) -> CheckResult:
    title, time = f"{signal.name} follows its reference", case.setup.probe.time
    if not file.exists():
        return CheckResult(case, title, f"There is no reference '{file}'. Run with --renew-references to write it.")
    try:
        table = read_table(file)
        stored, reference = (table[name].to_numpy(float) for name in ("time_s", signal.name))
    except (KeyError, ValueError):
        return CheckResult(case, title, f"'{file}' does not hold {signal.name} as numbers. {_RENEW}")
    if stored.shape != time.shape or not np.allclose(stored, time, rtol=0, atol=0.01):
        return CheckResult(case, title, f"'{file}' is of another span of time, or another interval. {_RENEW}")
    band = _band(time, case.setup.probe.read(case.outcome)[signal.name], reference, signal)
    excess = np.nan_to_num(np.maximum(band.low - band.signal, band.signal - band.high), nan=np.inf)
    if excess.max() <= 0:
        return CheckResult(case, title)
    worst = excess.argmax()
    when = case.setup.simulator.conditions.index[0] + pd.Timedelta(seconds=time[worst])
    failure = (
        f"{signal.name} leaves its tolerance band at {(excess > 0).sum()} of {len(time)} samples. The worst is at "
        f"{when:%Y-%m-%d %H:%M}: {band.signal[worst]:.5g}, outside {band.low[worst]:.5g} to {band.high[worst]:.5g}."
    )
    return CheckResult(case, title, f"{failure} {_RENEW}", band)


def _band(time: np.ndarray, values: np.ndarray, reference: np.ndarray, signal: _Reference) -> Band:
    """All that the reference passes through within the time tolerance, widened by the other tolerances."""
    near = np.where(np.abs(time[:, None] - time) <= signal.lag, reference, reference[:, None])
    reach = np.column_stack([near, *(np.interp(time + lag, time, reference) for lag in (-signal.lag, signal.lag))])
    width = signal.tolerance + signal.relative * np.ptp(reference) + ROUNDING * np.abs(reference)
    return Band(signal.name, time, values, reach.min(axis=1) - width, reach.max(axis=1) + width)
