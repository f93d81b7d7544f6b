"""Which designs go to a worker together."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from trackersim._fmi import simd
from trackersim._simulation import Simulator
from trackersim._study.spec.setups import Setup

_LANES = 8  # the most that a worker may have; its narrower vectors divide this
_WORTH_COMPILING = 400_000  # samples, summed over cases, that the scalar engine runs while the vector one is compiled
_OVERHEAD = 300  # samples that take as long as sending a case by itself
_MAX_SAMPLES = 4_000_000  # in a batch: it bounds a worker's memory, and the work that a stopped study loses
_MAX_SERIES_SAMPLES = 110_000  # the same, where each sample comes back as a row of CSV of some 200 bytes
_MAX_CASES = 128
_LONG = 5_000_000  # samples, summed over cases: a hundred years, or minutes on an FMU from OpenModelica


class Batcher:
    """Both engines give the same results, so nothing here affects one. `expected` is about the cases of each setup."""

    def __init__(self, setups: Sequence[Setup], expected: float, timeseries: bool = False) -> None:
        self._max_samples = _MAX_SERIES_SAMPLES if timeseries else _MAX_SAMPLES
        self._setups, self._expected, self._seen = setups, expected, Counter[Setup]()

    def advice(self) -> list[str]:
        """What to tell someone who starts a long study on FMUs that the embedded compiler could have built."""
        samples = Counter[str]()
        for setup in self._setups:
            made = setup.simulator.fmu.description
            if "OpenModelica" in (made.generationTool or "") and not made.numberOfEventIndicators:
                samples[setup.model] += len(setup.simulator.conditions.time)
        if samples.total() * self._expected < _LONG:
            return []
        return [
            f"OpenModelica built {', '.join(samples)}. With the embedded compiler, whose FMUs have exact slopes and "
            "run several designs at once, this study should take a tenth of the time or less. To use it, give the "
            "Modelica source as the model and choose the compiler 'embedded'."
        ]

    def cut(self, waiting: Mapping[Setup, list[int]], workers: int) -> Iterator[list[int]]:
        """Batches that shrink toward the end, so that the workers finish together. A longer one keeps lanes busier."""
        left = sum(map(len, waiting.values()))
        for setup, places in waiting.items():
            self._seen[setup] += len(places)
            samples = len(setup.simulator.time)
            together = setup.simulator.suits_simd and simd.width() > 1 and self._is_worth_compiling(setup.simulator)
            most = min(max(self._max_samples // samples, 1), _MAX_CASES) if together else 1
            most -= most % _LANES if most > _LANES else 0
            start = 0
            while start < len(places):
                share = left / workers if left < 8 * _LANES * workers else left / (2 * workers)
                size = min(_LANES * math.ceil(share / _LANES), most)
                yield (batch := places[start : start + size])
                start, left = start + size, left - len(batch)

    def _is_worth_compiling(self, simulator: Simulator) -> bool:
        """All the setups of one FMU share its vector engine."""
        sharing = (setup for setup in self._setups if setup.simulator.fmu is simulator.fmu)
        work = sum(max(self._expected, self._seen[each]) * (len(each.simulator.time) + _OVERHEAD) for each in sharing)
        return work >= _WORTH_COMPILING or simd.is_compiled(simulator.fmu, simulator.outputs)
