"""The search for one mechanism's best design, on the representative days.

It is surrogate-assisted differential evolution. Each round breeds hundreds of candidates from the best ones so far, and
simulates only those that the surrogate model ranks highest. It differs from `optimise` in four ways:

- A drive that is too small to work is cheap, and that local optimum has a wider basin than the one in which a tracker
  works. So half of each round puts a surcharge on the modules, which falls to zero as the search goes on.
- The best candidates are also run at their worst-case tolerances, in both directions. The worst result counts.
- The cheapest design lies against some limit. The search keeps a margin to each limit, equal to what the whole year and
  the tolerances were seen to add to the best candidate's load.
- It goes through these stages in fewer rounds if the mechanism is far behind the others.
"""

import itertools
import math
from collections.abc import Iterable

import numpy as np

from trackersim._design.inspection import inspect_leaders
from trackersim._design.mechanism import Mechanism
from trackersim._design.scheduling import Task
from trackersim._design.standings import LEADERS, LEAST_EFFORT, Standings
from trackersim._design.surrogate import Surrogate, Trial, interpolate_losses, points_of
from trackersim._study.methods.sampling import unit_points

_ROUND = 24  # cases: a multiple of the SIMD engine's width
_ELITE = 10
_OFFSPRING = 240
_GENERATIONS = 4
_WAVES = 8  # of the initial sample
_NEIGHBOURS = 160  # the trials that the surrogate is fitted to
_FIRST_SURCHARGE = 4.0  # times the cost of the modules
_SURCHARGE_END = 0.7  # the share of the search after which there is no surcharge
_PROBES = (0.25, 0.5, 0.75)  # the shares at which the best candidate's tolerances and whole year are simulated
_ONE_PROBE = 0.5  # the effort up to which the first of them is the only one
_WARM_UP = 2  # rounds after the initial sample, before a mechanism's standing counts
_NEGLIGIBLE_LOSS = 0.003  # of output, below which tolerances are left to the final selection
_OFFSET = 0.5  # of a tolerance: 1.5 standard deviations, which about one build in ten exceeds
_LEAST_PROGRESS = 3e-4  # in the score


class Search:
    def __init__(self, mechanism: Mechanism, budget: int, seed: int, standings: Standings) -> None:
        self.mechanism, self._budget, self._seed, self._standings = mechanism, budget, seed, standings
        self.trials: list[Trial] = []
        self._seen: set[tuple[float, ...]] = set()
        self._random = np.random.default_rng(seed)
        self._offsets: dict[str, float] = {}  # the worst-case direction, as a share of each tolerance
        self._headroom = np.zeros(len(mechanism.cautions))
        self._size = len(mechanism.builder.free)
        self._scanned = min(max(budget // 40, 1) * 8, 12 * self._size)  # the cases of the initial sample
        self._idle_pace = max(12 / max(self._size, 1), 1)
        self._spent, self._progress = 0, 0.0
        self.skipped = 0.0  # the share of the budget that it has passed over for being behind

    def ranked(self, surcharge: float = 0.0) -> list[Trial]:
        return sorted(self.trials, key=lambda trial: trial.score(surcharge))

    def run(self) -> Task[None]:
        yield from self._run(self._scan(self._scanned), [])
        self._progress, probes = self._spent / self._budget, list(_PROBES)
        for round_ in itertools.count():
            if not self._size or self._progress >= 1 or self._spent >= self._budget:
                break
            effort = 1.0 if round_ < _WARM_UP else self._standings.effort(self.mechanism)
            before, surcharge = self._spent, _FIRST_SURCHARGE * max(1 - self._progress / _SURCHARGE_END, 0) ** 2
            if probes and self._progress >= probes[0]:
                inspect_leaders(self.trials, routine=True)
                probes = probes[1:] if effort > _ONE_PROBE else []
                yield from self._probe(self.ranked(surcharge)[0])
            room, bests = min(_ROUND, self._budget - self._spent), self._bests(surcharge)
            unmeasured = self._unmeasured(surcharge)[: room // 6]
            yield from self._run(self._propose(room - 2 * len(unmeasured), surcharge), unmeasured)
            # A round that gains nothing counts for more, so that an easy mechanism soon makes way for the others.
            idle = np.allclose(self._bests(surcharge), bests, rtol=0, atol=_LEAST_PROGRESS)
            step = max(self._spent - before, room) * (self._idle_pace if idle else 1)
            usual, hurried = (
                min([self._progress + cases / self._budget, *probes, 1.0])  # but no probe is passed by
                for cases in (step, max(step, room / effort))
            )
            self._progress, self.skipped = hurried, self.skipped + hurried - usual
        self._progress = 1.0

    def expected_effort(self) -> float:
        """Return the mechanism's effort, or before its first cases the mean of what the mechanisms will get."""
        if self._spent:
            return self._standings.effort(self.mechanism)
        return LEAST_EFFORT + (1 - LEAST_EFFORT) * min(LEADERS / len(self._standings.scores), 1)

    def expected_cases(self) -> int:
        """Estimate all of its cases, if the rounds to come gain nothing, as most do."""
        if self._progress >= 1 or not self._size:
            return self._spent
        scan = 0 if self._spent else self._scanned
        pace = max(self._idle_pace, 1 / self.expected_effort())
        return round(self._spent + scan + ((1 - self._progress) * self._budget - scan) / pace)

    def _scan(self, count: int) -> list[Trial]:
        """Sample the whole of the ranges. Each wave avoids the regions that earlier waves found infeasible."""
        start = self.mechanism.builder.start
        fit = self._new_trials([np.full(len(start), 0.5), start], 2, 1)
        for wave in range(_WAVES if count else 0):
            points = unit_points("lhs", _OFFSPRING, len(start), self._seed * _WAVES + wave)
            # Half lie near the middle, where the author of the ranges expects a design that works.
            points[::2] = 0.25 + points[::2] / 2
            scores = Surrogate(self.trials[-_NEIGHBOURS:], np.ones(len(start)), 0.0, self._headroom)(points)
            fit += self._new_trials(points[np.argsort(scores, kind="stable")], min(count - len(fit), -(-count // 4)), 1)
        return fit

    def _bests(self, surcharge: float) -> list[float]:
        return [min(trial.score(each) for trial in self.trials) for each in (0.0, surcharge)]

    def _unmeasured(self, surcharge: float) -> list[Trial]:
        """Return the best trials whose worst-case tolerances have not been simulated, the best first."""
        if not self._offsets:
            return []
        pairs = zip(self.ranked()[:_ELITE], self.ranked(surcharge)[:_ELITE], strict=True)
        leaders = dict.fromkeys(trial for pair in pairs for trial in pair)
        return [trial for trial in leaders if trial.output > 0 and not trial.is_measured]

    def _new_trials(self, points: Iterable[np.ndarray], count: int, patience: int) -> list[Trial]:
        """Return the first `count` new, feasible candidates. Infeasible ones need no run, and are kept as trials."""
        fit: list[Trial] = []
        tries = 0
        for point in points:
            if len(fit) >= count or tries >= patience * count:
                break
            if (cell := self.mechanism.builder.snap(point)) in self._seen:
                continue
            self._seen.add(cell)
            tries += 1
            self.trials.append(
                trial := Trial(self.mechanism.builder.candidate(np.array(cell)), self.mechanism.objective)
            )
            fit += [] if trial.candidate.violation else [trial]
        return fit

    def _run(self, fresh: list[Trial], unmeasured: list[Trial]) -> Task[None]:
        opposite = {name: -offset for name, offset in self._offsets.items()}
        builds = [values for trial in unmeasured for values in trial.candidate.builds([self._offsets, opposite])]
        cases = yield self.mechanism.on_screening_days([*(trial.candidate.values for trial in fresh), *builds])
        self._spent += len(cases)
        for trial, case in zip(fresh, cases, strict=False):
            trial.case, trial.output = case, self.mechanism.objective.output(case)
            trial.utilisations = self.mechanism.utilisations(case)
            trial.penalise(self._headroom)
        for place, trial in enumerate(unmeasured):
            pair = cases[len(fresh) + 2 * place :][:2]
            trial.loss, trial.is_measured = max(self.mechanism.loss(case, trial.case) for case in pair), True
        interpolate_losses(self.trials)
        inspect_leaders(self.trials, routine=False)
        ran = [trial for trial in self.trials if trial.output > 0]
        if sound := [trial for trial in ran if not trial.case.outcome.warnings and not trial.is_misfit]:
            self._standings.scores[self.mechanism] = min(trial.log_objective(0.0) + trial.loss for trial in sound)

    def _probe(self, leader: Trial) -> Task[None]:
        """Find the worst-case direction of the tolerances, and how much they and the whole year add to each load."""
        mechanism, names = self.mechanism, list(leader.candidate.data.tolerances)
        if leader.output <= 0 or self._spent + 2 * len(names) + _ROUND > self._budget:
            return
        # Some cautions apply only to a machine as it is built, so the ends are compared with an exact build.
        ends = mechanism.on_screening_days([*leader.candidate.builds([{}]), *leader.candidate.ends(names)])
        year, exact, *builds = yield [(mechanism.monitored_year, leader.candidate.values), *ends]
        self._spent += len(ends) + 1
        rises = np.array([mechanism.utilisations(case) - mechanism.utilisations(exact) for case in builds]).clip(0)
        rises = rises.reshape(len(names), 2, len(leader.utilisations)).max(axis=1)
        headroom = (mechanism.utilisations(year) - leader.utilisations).clip(0) + _OFFSET * np.linalg.norm(
            rises, axis=0
        )
        self._headroom = np.maximum(headroom, (headroom + self._headroom) / 2)
        # Each tolerance toward its worse side, by its share of the loss.
        found = mechanism.tolerance_losses(names, builds, leader.case)
        if changed := (whole := math.hypot(*found.values())) > _NEGLIGIBLE_LOSS:
            self._offsets = {name: _OFFSET * each / whole for name, each in found.items()}
        for trial in self.trials:
            trial.is_measured &= not changed
            trial.penalise(self._headroom)

    def _propose(self, count: int, surcharge: float) -> list[Trial]:
        ran = list(self.trials)
        fresh = self._new_trials(self._breed(ran, surcharge), count // 2, 2) if surcharge else []
        return fresh + self._new_trials(self._breed(ran, 0.0), count - len(fresh), 2)

    def _breed(self, trials: list[Trial], surcharge: float) -> np.ndarray:
        """Return offspring of the best trials, in the order in which to try them."""
        ranked = sorted(trials, key=lambda trial: trial.score(surcharge))
        points = points_of(ranked)
        parents = points[: 2 * _ELITE]
        scale = parents.std(axis=0) + 0.08
        near = np.argsort(np.square((points - parents[0]) / scale).sum(axis=1), kind="stable")[:_NEIGHBOURS]
        surrogate, generations = Surrogate([ranked[place] for place in near], scale, surcharge, self._headroom), []
        # Later generations are bred from predictions alone. They go further, and are less to be trusted.
        for _ in range(_GENERATIONS):
            children = self._children(parents)
            parents = children[np.argsort(surrogate(children), kind="stable")[: 2 * _ELITE]]
            generations.append(parents)
        return np.stack(generations, axis=1).reshape(-1, len(scale))

    def _children(self, parents: np.ndarray) -> np.ndarray:
        random, shape = self._random, (_OFFSPRING, parents.shape[1])
        bases = parents[(random.random(_OFFSPRING) ** 2 * min(_ELITE, len(parents))).astype(int)]
        differences = np.subtract(*parents[random.integers(len(parents), size=(2, _OFFSPRING))])
        children = bases + random.uniform(0.2, 0.9, (_OFFSPRING, 1)) * differences * (random.random(shape) < 0.8)
        # A jump in a dimension or two keeps alive those on which the leaders happen to agree.
        jumps = random.normal(size=shape) * np.exp(random.uniform(math.log(0.02), math.log(0.4), (_OFFSPRING, 1)))
        return np.clip(children + jumps * (random.random(shape) < 1.5 / shape[1]), 0, 1)
