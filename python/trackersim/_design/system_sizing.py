"""The cheapest system that meets a demand with one mechanism: its tilt, its modules, its racks and its store.

A store can be sized only on a whole year. The motion does not depend on the application, so each rack is simulated
once, and the balance is repeated for each number of racks.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from trackersim._design.candidate import Candidate
from trackersim._design.mechanism import Mechanism
from trackersim._design.racks import RackBuilder
from trackersim._design.system import System, price_system
from trackersim._simulation import Result, Simulator
from trackersim._solar.operation import Operation
from trackersim._tables.clock import DAY
from trackersim.applications._demand import MOST_RACKS, StandAlone

_RACK_COUNTS = sorted({*range(1, 25), *np.geomspace(24, MOST_RACKS, 50).round().astype(int).tolist()})
# Steps in tilt (deg), each for the sizes whose systems cost at most so many times the cheapest.
_TILT_STEPS = ((10, 1.12), (5, 1.05), (2, 1.02))
_SATURATED = 1e-3  # of the demand: if twice the racks serve no more than this, the pump or the store is the limit
_MENDABLE = 0.5  # the violation up to which a rack still shows what its size would be worth


class _Year(NamedTuple):
    operation: Operation
    drive_kwh: float
    has_warnings: bool


class Option(NamedTuple):
    """A rack with its systems for each number of racks, the best first."""

    modules: int
    tilt: int | None  # deg, or None if it is not ours to choose
    systems: list[System]
    is_sound: bool

    @property
    def best(self) -> System:
        return self.systems[0]


class SystemSizer:
    """Sizes systems from designs that searches have found. Each size of rack is rebuilt from the nearest of those."""

    def __init__(self, mechanism: Mechanism, racks: RackBuilder, simulator: Simulator | None = None) -> None:
        self._mechanism, self._racks, self._simulator = mechanism, racks, simulator or mechanism.year.simulator
        self._years: dict[Candidate, _Year | None] = {}
        self._systems: dict[tuple[Candidate, StandAlone, float], list[System]] = {}

    def options(
        self, application: StandAlone, found: Iterable[Candidate], derates: Mapping[Candidate, float]
    ) -> list[Option]:
        """Return all that was tried, sound or not, the best first. The first sound one can be assembled.

        `derates` gives the P90 output over the nominal one. A rack that it lacks takes that of the nearest in size.
        """
        sources = list(found)[::-1]  # of two that are as near, the later one
        options = self._search(application, sources, derates)
        if next((each.best.candidate.assembly_faults for each in options if each.is_sound), None):
            self._racks.check_assemblies()
            return self._search(application, sources, derates)
        return options

    def _search(
        self, application: StandAlone, sources: list[Candidate], derates: Mapping[Candidate, float]
    ) -> list[Option]:
        """Scan the tilts of one size, try each size at the best of those, and refine the tilts of the cheapest."""
        tried: dict[tuple[int, int | None], list[Option]] = {}

        def attempt(keys: Iterable[tuple[int, int | None]]) -> None:
            new = {key: self._racks.options(_nearest(sources, key[0]), *key) for key in keys if key not in tried}
            self._simulate([rack for racks in new.values() for rack in racks])
            for key, racks in new.items():
                tried[key] = [
                    self._option(*key, rack, year, application, derates)
                    for rack in racks
                    if (year := self._years[rack])
                ]

        def best_by_size() -> list[Option]:
            ordered = sorted(_all(tried), key=lambda option: (not option.is_sound, option.best.rank))
            return sorted({each.modules: each for each in reversed(ordered)}.values(), key=lambda each: each.best.rank)

        low, high = self._racks.tilts or (0, 0)
        scan = sorted({low, *range(10 * math.ceil(low / 10), high, 10)}) if self._racks.tilts else [None]
        attempt((sources[0].modules, tilt) for tilt in scan)
        first = next(iter(best_by_size()), None)
        needed = first.best.module_count if first else sources[0].modules
        sizes = [size for size in self._mechanism.rack_sizes if needed / MOST_RACKS <= size <= 2 * needed + 1]
        attempt((size, first.tilt if first else scan[len(scan) // 2]) for size in sizes)
        for step, margin in _TILT_STEPS:
            while wanted := [
                key
                for each in within(best_by_size(), margin)
                if each.tilt is not None
                for tilt in (each.tilt - step, each.tilt + step)
                if (key := (each.modules, min(max(tilt, low), high))) not in tried
            ]:
                attempt(wanted)
        # What has been searched or assessed stays among the options, whatever its tilt.
        others = [rack for rack in derates if not any(each.best.candidate is rack for each in _all(tried))]
        self._simulate(others)
        kept = [
            self._option(rack.modules, None, rack, year, application, derates)
            for rack in others
            if (year := self._years[rack])
        ]
        return sorted([*_all(tried), *kept], key=lambda option: option.best.rank)

    def _simulate(self, racks: list[Candidate]) -> None:
        new = [rack for rack in dict.fromkeys(racks) if rack not in self._years]
        self._years |= dict.fromkeys(new)
        standing = [rack for rack in new if rack.violation < _MENDABLE]
        for place, result in self._simulator.run_many([rack.values for rack in standing]):
            if isinstance(result, Result) and result._operation:
                year = _Year(_slimmed(result._operation), result.summary["drive_energy_kwh"], bool(result.warnings))
                self._years[standing[place]] = year

    def _option(
        self,
        modules: int,
        tilt: int | None,
        rack: Candidate,
        year: _Year,
        application: StandAlone,
        derates: Mapping[Candidate, float],
    ) -> Option:
        derate = derates[rack if rack in derates else _nearest(list(derates)[::-1], modules)]
        if (key := (rack, application, derate)) not in self._systems:
            self._systems[key] = sorted(self._with_racks(rack, year, application, derate), key=lambda each: each.rank)
        return Option(modules, tilt, self._systems[key], self._racks.accepts(rack) and not year.has_warnings)

    def _with_racks(self, rack: Candidate, year: _Year, application: StandAlone, derate: float) -> list[System]:
        """Return a system for each number of racks, until two in a row meet the demand at a higher cost than before."""
        mechanism, nominal = self._mechanism, year.operation
        derate *= mechanism.cost_model.mean_relative_output
        operation = replace(nominal, power=derate * nominal.power, energy_kwh=derate * nominal.energy_kwh)
        days, systems = float(nominal.calendar.weight.sum()) / DAY, list[System]()
        counts = [mechanism.racks] if mechanism.racks else _RACK_COUNTS
        while counts:
            trial = _for_racks(application, counts[0])
            summary = trial._serve(operation).summary | {"drive_energy_kwh": year.drive_kwh}
            system = price_system(
                rack, trial, summary, mechanism.cost_model, days=days, tracks=mechanism.builder.tracks
            )
            systems.append(replace(system, store=summary[trial._store_key]))
            best = min(systems, key=lambda system: system.rank)
            if best.meets_demand and best not in systems[-2:]:
                break
            halved = [each.unserved for each in systems if 2 * each.racks <= system.racks and each.unserved < 1]
            if not best.meets_demand and halved and halved[-1] - system.unserved < _SATURATED:
                break
            # What is served grows at most in proportion to the racks, so those too few to meet the demand are passed.
            least = counts[0] * min((1 - trial._max_unserved) / max(1 - system.unserved, 1e-3), 3)
            counts = [count for count in counts[1:] if count >= least or count == counts[-1]]
        return systems


def within(options: list[Option], margin: float) -> list[Option]:
    """Return those of these ordered options that cost at most `margin` times as much as the best sound one."""
    if not options:
        return []
    best = next((each for each in options if each.is_sound), options[0]).best
    return [each for each in options if each.best.rank <= (best.rank[0], margin * best.lifetime_cost)]


def _all(tried: Mapping[Any, list[Option]]) -> list[Option]:
    return [option for options in tried.values() for option in options]


def _nearest(racks: list[Candidate], modules: int) -> Candidate:
    return min(racks, key=lambda rack: abs(math.log(rack.modules / modules)))


def _slimmed(operation: Operation) -> Operation:
    """Return an operation without the arrays that no application reads, which take most of its memory."""
    drive = {name: values.copy() for name, values in operation.motion.signals.items() if name == "driveEnergy"}
    unread: dict[str, Any] = dict.fromkeys(("angle", "tracking", "light"))
    return replace(operation, motion=replace(operation.motion, signals=drive), **unread)


@lru_cache(maxsize=256)
def _for_racks(application: StandAlone, racks: int) -> StandAlone:
    return application._with_automatic_store()._with(racks=racks)
