"""The search for one mechanism's cheapest kWh, on the screening days.

It is differential evolution with a filter. Each round breeds hundreds of designs from the leaders, and runs only those
that an interpolation of the earlier runs likes best. Two things set it apart from `optimise`:

- A drive that is too small to work is cheap, and that hollow is wider than the one in which a tracker works. So half
  of each round pretends that the modules cost several times as much, and that pretence fades as the search goes on.
- The leaders are also run as two builds that are off in the most harmful way, and count as the worst of the three.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from trackersim._design.drafting import Draft
from trackersim._design.mechanism import Mechanism, Work, energy, harm
from trackersim._study.choosing.space import unit_points

_ROUND = 24  # cases: a multiple of the engine's lanes
_ELITE = 10
_BRED = 400
_NEIGHBOURS = 160  # runs that the interpolation rests on
_DEARER = 4.0  # how much more the modules first pretend to cost
_FADED = 0.7  # of the search, when that has ended
_WARNED = 0.3  # added to the logarithm of the cost for a warning
_UNFIT = 100.0  # and the score of a design that fails, or would break
_HARMLESS = 0.003  # loss of energy below which tolerances are left to the judging
_OFF = 0.5  # of a tolerance: 1.5 standard deviations, about what one build in ten exceeds on a ridge


@dataclass(eq=False)
class Trial:
    draft: Draft
    energy: float = 0.0  # kWh on the screening days; 0 if it failed or was not worth running
    warnings: tuple[str, ...] = ()
    error: str = ""
    loss: float = 0.0  # what being built a little wrong adds to its score; a guess unless it is `proved`
    proved: bool = False


class Search:
    def __init__(self, mechanism: Mechanism, budget: int, seed: int) -> None:
        self.mechanism, self._budget, self._seed = mechanism, budget, seed
        self.trials: list[Trial] = []
        self._seen: set[tuple[object, ...]] = set()
        self._random = np.random.default_rng(seed)
        self._offsets: dict[str, float] = {}  # the most harmful way to be off, in tolerances
        self._spent = 0

    def score(self, trial: Trial, dearer: float = 0.0) -> float:
        """The logarithm of the cost of a kWh, less a constant, and with penalties."""
        draft = trial.draft
        if trial.energy <= 0:
            return _UNFIT + draft.shortfall
        cost = draft.whole_life + dearer * draft.bill.panels
        return math.log(cost / trial.energy) + trial.loss + _WARNED * len(trial.warnings)

    def ranked(self, dearer: float = 0.0) -> list[Trial]:
        return sorted(self.trials, key=lambda trial: self.score(trial, dearer))

    def run(self) -> Work[None]:
        drafter = self.mechanism.drafter
        size = len(drafter.free)
        scan = min(max(self._budget // 40, 1) * 8, 16 * size)
        spread = unit_points("lhs", 4 * scan, size, self._seed) if size else []
        # Half of the scan keeps near the middle of the ranges, where their author expects a design that works.
        points = [0.5 + (point - 0.5) / (1 + place % 2) for place, point in enumerate(spread)]
        yield from self._run(self._draw([np.full(size, 0.5), drafter.start, *points], scan or 1, 4), [])
        progress, probes = self._spent / self._budget, [0.25, 0.55]
        while size and progress < 1 and (room := min(_ROUND, self._budget - self._spent)):
            before, dearer = self._spent, _DEARER * max(1 - progress / _FADED, 0) ** 2
            if probes and progress >= probes[0]:
                del probes[0]
                yield from self._probe(self.ranked(dearer)[0])
                room = min(_ROUND, self._budget - self._spent)
            bests = self._bests(dearer)
            unproved = self._unproved(dearer)[: room // 6]
            yield from self._run(self._propose(room - 2 * len(unproved), dearer), unproved)
            # A round that gains nothing counts for three, so that an easy mechanism soon makes way for the others.
            idle = np.allclose(self._bests(dearer), bests, rtol=0, atol=3e-4)
            progress += max(self._spent - before, room) / self._budget * (3 if idle else 1)

    def _bests(self, dearer: float) -> list[float]:
        return [min(self.score(trial, each) for trial in self.trials) for each in (0.0, dearer)]

    def _unproved(self, dearer: float) -> list[Trial]:
        """The leaders that have yet to be built wrong, best first."""
        pairs = zip(self.ranked()[:_ELITE], self.ranked(dearer)[:_ELITE], strict=True)
        leaders = dict.fromkeys(trial for pair in pairs for trial in pair)
        return [trial for trial in leaders if self._offsets and trial.energy > 0 and not trial.proved]

    def _draw(self, points: Iterable[np.ndarray], count: int, patience: int) -> list[Trial]:
        """The first `count` new designs that would stand. Those that would not are known without a run, and kept."""
        fit: list[Trial] = []
        tries = 0
        for point in points:
            if len(fit) >= count or tries >= patience * count:
                break
            if (cell := self.mechanism.drafter.snap(point)) in self._seen:
                continue
            self._seen.add(cell)
            tries += 1
            self.trials.append(trial := Trial(self.mechanism.drafter.draft(np.array(cell))))
            fit += [] if trial.draft.shortfall else [trial]
        return fit

    def _run(self, fresh: list[Trial], unproved: list[Trial]) -> Work[None]:
        opposite = {name: -offset for name, offset in self._offsets.items()}
        builds = [values for trial in unproved for values in trial.draft.builds([self._offsets, opposite])]
        cases = yield self.mechanism.on_screen([*(trial.draft.values for trial in fresh), *builds])
        self._spent += len(cases)
        for trial, case in zip(fresh, cases, strict=False):
            trial.energy, trial.warnings, trial.error = energy(case), case.outcome.warnings, case.outcome.error
        for place, trial in enumerate(unproved):
            pair = cases[len(fresh) + 2 * place :][:2]
            trial.loss, trial.proved = max(0.0, *(harm(case, trial.energy, trial.warnings) for case in pair)), True
        if proved := [trial for trial in self.trials if trial.proved]:
            others = [trial for trial in self.trials if not trial.proved]
            for trial, loss in zip(others, _guess_loss(proved, _points(others)) if others else (), strict=True):
                trial.loss = loss

    def _probe(self, leader: Trial) -> Work[None]:
        """Find the most harmful way to be off: each tolerance toward its worse side, by its share of the harm."""
        if leader.energy <= 0 or self._spent + 2 * len(leader.draft.sheet.tolerances) + _ROUND > self._budget:
            return
        harms = yield from self.mechanism.harms(leader.draft, leader.energy, leader.warnings)
        self._spent += 2 * len(harms)
        if (whole := math.hypot(*harms.values())) > _HARMLESS:
            self._offsets = {name: _OFF * each / whole for name, each in harms.items()}
            for trial in self.trials:
                trial.proved = False

    def _propose(self, count: int, dearer: float) -> list[Trial]:
        fresh = self._draw(self._breed(dearer), count // 2, 2) if dearer else []
        return fresh + self._draw(self._breed(0.0, fresh), count - len(fresh), 2)

    def _breed(self, dearer: float, waiting: Iterable[Trial] = ()) -> np.ndarray:
        """Children of the leaders, in the order in which to try them."""
        ranked = [trial for trial in self.ranked(dearer) if trial not in waiting]
        parents, random = _points(ranked[: 2 * _ELITE]), self._random
        shape = (_BRED, parents.shape[1])
        bases = parents[(random.random(_BRED) ** 2 * min(_ELITE, len(parents))).astype(int)]
        differences = np.subtract(*parents[random.integers(len(parents), size=(2, _BRED))])
        children = bases + random.uniform(0.2, 0.9, (_BRED, 1)) * differences * (random.random(shape) < 0.8)
        # A jump in a dimension or two keeps alive those on which the leaders happen to agree.
        jumps = random.normal(size=shape) * np.exp(random.uniform(math.log(0.02), math.log(0.3), (_BRED, 1)))
        children = np.clip(children + jumps * (random.random(shape) < 1.5 / shape[1]), 0, 1)
        scale = parents.std(axis=0) + 0.08
        near = np.argsort(np.square((_points(ranked) - parents[0]) / scale).sum(axis=1), kind="stable")
        known = [ranked[place] for place in near[:_NEIGHBOURS]]
        if sum(trial.energy > 0 for trial in known) < shape[1] + 3:
            return children
        order = np.argsort(self._predict(known, children, scale, dearer), kind="stable")
        # Many children share each hollow of the interpolation, so every other choice is from further down.
        places = np.arange(_BRED // 8)
        return children[order[np.column_stack([places, len(places) + 3 * places]).ravel()]]

    def _predict(self, known: list[Trial], children: np.ndarray, scale: np.ndarray, dearer: float) -> np.ndarray:
        ran = [trial for trial in known if trial.energy > 0]
        plain = np.array([self.score(t, dearer) - t.loss - _WARNED * len(t.warnings) for t in ran])
        capped = np.minimum(plain, np.quantile(plain, 0.8))  # a cliff would ring through the whole interpolation
        score = _interpolate(_points(ran) / scale, capped, children / scale, 3)
        if (unsound := np.array([bool(t.warnings) or t.energy <= 0 for t in known], float)).any():
            risk = _interpolate(_points(known) / scale, unsound, children / scale, 1)
            score += _WARNED * np.maximum(risk - 0.3, 0)
        if proved := [trial for trial in self.trials if trial.proved]:
            score += _guess_loss(proved, children)
        return np.round(score, 6)  # so that the last digits of a machine's linear algebra decide nothing


def _points(trials: list[Trial]) -> np.ndarray:
    return np.array([trial.draft.point for trial in trials])


def _guess_loss(proved: list[Trial], points: np.ndarray) -> np.ndarray:
    losses = np.array([trial.loss for trial in proved])
    return np.round(np.clip(_interpolate(_points(proved), losses, points, 1), losses.min(), losses.max()), 6)


def _interpolate(points: np.ndarray, values: np.ndarray, at: np.ndarray, power: int) -> np.ndarray:
    """By radial basis functions: cubic for what is smooth, or linear, which does not overshoot."""
    from scipy.interpolate import RBFInterpolator

    if len(points) < 2:
        return np.full(len(at), values[0])
    varied = np.ptp(points, axis=0) > 0
    try:
        kind = {"kernel": "cubic", "degree": 1} if power == 3 else {"kernel": "linear", "degree": 0}
        return RBFInterpolator(points[:, varied], values, smoothing=1e-3, **kind)(at[:, varied])
    except (ValueError, np.linalg.LinAlgError):  # too few points, or all in one plane
        return np.full(len(at), values.mean())
