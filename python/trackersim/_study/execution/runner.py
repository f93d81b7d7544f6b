"""From designs to finished cases: take each from the store if it is there, and else have a worker run it."""

import json
import numbers
import os
from collections.abc import Callable, Sequence
from contextlib import ExitStack, closing
from functools import cached_property
from typing import Any, Self

from trackersim._common.cache import digest
from trackersim._common.errors import InputError
from trackersim._common.output_folder import OutputFolder
from trackersim._common.plain import plain_value
from trackersim._common.units import to_si
from trackersim._parallel.pool import Pool
from trackersim._parallel.progress import Progress, say
from trackersim._parallel.worker import Lost
from trackersim._study.execution.batching import Batcher
from trackersim._study.execution.compaction import compact
from trackersim._study.execution.evaluator import BatchEvaluator
from trackersim._study.execution.store import Store
from trackersim._study.execution.versions import software
from trackersim._study.recipes import pack_conditions, recipe_of
from trackersim._study.spec.setups import Case, Outcome, Setup, Values

_MAX_JOBS = 1024
_MAX_SECONDS = 30 * 86400


class Runner(ExitStack):
    """Use it in a `with` block, which holds the folder `out` and ends the workers. It expects `total` cases.

    With `timeseries`, each case's time series is staged in that folder under its `series_key`.
    """

    def __init__(
        self,
        setups: list[Setup],
        total: int,
        time_limit: object,
        out: str | os.PathLike[str] | None,
        jobs: Any,
        scheduler: str | None,
        timeseries: bool = False,
    ) -> None:
        super().__init__()
        whole = isinstance(jobs, numbers.Integral) and not isinstance(jobs, bool)
        if jobs is not None and not (whole and 1 <= jobs <= _MAX_JOBS):
            raise InputError(f"jobs = {jobs!r} cannot be used. Give a whole number from 1 to {_MAX_JOBS}.")
        if jobs is not None and scheduler is not None:
            raise InputError("A cluster decides its own number of workers. Give jobs or a scheduler, not both.")
        self._limit = to_si(time_limit, "s", "time_limit")
        if not 0 < self._limit <= _MAX_SECONDS:
            raise InputError(f"time_limit = {time_limit} is out of bounds. Give more than 0 s and at most 30 days.")
        self._places = {setup: place for place, setup in enumerate(setups)}
        self._total, self._out, self._jobs, self._scheduler = total, out, jobs, scheduler
        self._store: Store | None = None
        self._numbers: dict[Setup, int] = {}
        self._series = OutputFolder(out) if timeseries and out is not None else None
        self._batcher = Batcher(setups, total / len(setups), timeseries)
        self.reused = 0

    def __enter__(self) -> Self:
        try:
            self._pool = self._working.enter_context(closing(self._make_pool()))
            if self._out is not None:
                self._store = store = self.enter_context(closing(Store(self._out, say)))
                self._numbers = {each: _enrol(store, each) for each in self._places}
            for line in self._batcher.advice():
                say(line)
            self._progress = self._working.enter_context(closing(Progress(self._total)))
        except BaseException:
            self.close()
            raise
        return self

    def run(self, designs: Sequence[tuple[Setup, Values]], meanwhile: Callable[[], None] | None = None) -> list[Case]:
        """The cases in the order given. Each design's values have been checked, and join the setup's fixed ones.

        `meanwhile` is called once in this thread, while the workers are busy, or at once if they have nothing to do.
        """
        whole = [(setup, setup.fixed | values) for setup, values in designs]
        store = self._store
        outcomes: list[Any] = [self._recall(*design) for design in whole]
        missing = [place for place, outcome in enumerate(outcomes) if outcome is None]
        self.reused += len(whole) - len(missing)
        self._progress.advance(len(whole) - len(missing))

        def keep(places: list[int], found: list[Outcome]) -> None:
            for place, outcome in zip(places, found, strict=True):
                if self._series and outcome.series:
                    self._series.stage(series_key(*whole[place]), outcome.series)
            if store:
                store.add((self._numbers[whole[p][0]], whole[p][1], o) for p, o in zip(places, found, strict=True))
            for place, outcome in zip(places, found, strict=True):
                outcomes[place] = compact(outcome)
            self._progress.advance(len(places))

        waiting: dict[Setup, list[int]] = {}
        for place in missing:
            waiting.setdefault(whole[place][0], []).append(place)
        self._execute(whole, list(self._batcher.cut(waiting, len(self._pool))), keep, meanwhile)
        return [Case(setup, values, outcome) for (setup, values), outcome in zip(whole, outcomes, strict=True)]

    def expect(self, total: int, status: str = "") -> None:
        """Correct the number of cases that the progress counts to, and show `status` after it."""
        self._progress.expect(total, status)

    def label(self, cases: Sequence[Case]) -> None:
        """Store the labels of cases that have run."""
        if self._store:
            self._store.label((self._numbers[case.setup], case.values, case.label) for case in cases if case.label)

    def dismiss(self) -> None:
        """End the workers and the progress bar, and keep hold of the folder."""
        self._working.close()

    def _recall(self, setup: Setup, values: Values) -> Outcome | None:
        found = self._store.find(self._numbers[setup], values) if self._store else None
        if found and self._series and not found.error and not self._series.recover(series_key(setup, values)):
            return None
        return compact(found) if found else None

    def _execute(
        self,
        designs: list[tuple[Setup, Values]],
        batches: list[list[int]],
        keep: Callable[..., None],
        meanwhile: Callable[[], None] | None = None,
    ) -> None:
        """Run batches, each some places among the designs of one setup. A lost batch runs again case by case."""
        again: list[list[int]] = []

        def done(number: int, result: list[Outcome] | Lost) -> None:
            if not isinstance(result, Lost):
                keep(batches[number], result)
            elif len(batches[number]) == 1:
                keep(batches[number], [Outcome({}, error=result.cause, lasting=False)])
            else:
                again.extend([place] for place in batches[number])

        if batches:
            tasks = [(self._places[designs[batch[0]][0]], [designs[place][1] for place in batch]) for batch in batches]
            # Within a batch the vector engine holds each case to the limit.
            self._pool.run([(task, min(self._limit * len(task[1]), _MAX_SECONDS)) for task in tasks], done, meanwhile)
            self._execute(designs, again, keep)
        elif meanwhile:
            meanwhile()

    @cached_property
    def _working(self) -> ExitStack:
        return self.enter_context(ExitStack())

    def _make_pool(self) -> Any:
        is_remote, has_series = self._scheduler is not None, self._series is not None
        evaluator = BatchEvaluator(list(self._places), self._limit, portable=is_remote, timeseries=has_series)
        if self._scheduler is None:
            return Pool(evaluator, self._jobs)
        try:
            from trackersim._study.execution.cluster import Cluster
        except ModuleNotFoundError:
            raise InputError("A scheduler needs Dask. Install it with: pip install 'trackersim[cluster]'") from None
        return Cluster(evaluator, self._scheduler, say)


def _enrol(store: Store, setup: Setup) -> int:
    number, conditions = store.enrol(setup.model, setup.site, provenance(setup)), setup.simulator.conditions
    store.describe(number, recipe_of(setup))
    if setup.sources["weather"] is None and store.weather(conditions.digest) is None:
        store.add_weather(conditions.digest, pack_conditions(conditions))
    return number


def series_key(setup: Setup, values: Values) -> str:
    """Return a hash of all that a case's time series depends on."""
    return digest(json.dumps([provenance(setup), values], sort_keys=True, default=str))[:32]


def provenance(setup: Setup) -> dict[str, Any]:
    """All that a case's result depends on, besides its parameters."""
    simulator, probe = setup.simulator, setup.probe
    further = simulator.options | dict.fromkeys(("engine", "tolerance", "inputs", "outputs"))  # these are spelt out
    return {
        "class": simulator.fmu.description.modelName,
        "fmu_sha256": simulator.fmu.digest,
        "compiler": simulator.fmu.description.generationTool,
        "weather_sha256": simulator.conditions.digest,
        "start": simulator.conditions.index[0].isoformat(),
        "days": float(simulator.conditions.time[-1]) / 86400,
        "engine": simulator.engine,
        "tolerance": simulator.tolerance,
        "defaulted": [name for name in ("engine", "tolerance") if simulator.options[name] is None],
        "inputs": simulator.options["inputs"],
        "outputs": simulator.outputs,
        **plain_value(further | {"recorded": simulator.recorded or None}),
        "signals_sha256": digest(*probe.names, probe.time.tobytes()) if probe.names else "",
        **software(),
    }
