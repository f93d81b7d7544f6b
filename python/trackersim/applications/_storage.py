"""The balance of a store, such as a tank or a battery, between a supply and a demand."""

from typing import NamedTuple

import numpy as np

_SIZE_TOLERANCE = 0.002  # relative, of the smallest store that is found


class Balance(NamedTuple):
    level: np.ndarray  # after each step
    deficit: np.ndarray  # what each step would have taken from an empty store


class Store:
    """A store that gains or loses `flows` in each step, and overflows when it is full.

    The run is taken to repeat for ever, so the store ends at the level at which it starts. A full store at the start
    would be energy or water for nothing.

    Consecutive steps of one sign are merged into one, which is exact: within them the level moves one way only. That
    leaves a few steps a day to be followed one by one.
    """

    def __init__(self, flows: np.ndarray) -> None:
        self._flows = flows
        is_gain = flows > 0
        self._starts = np.flatnonzero(np.concatenate([[True], is_gain[1:] != is_gain[:-1]]))
        self._merged = np.add.reduceat(flows, self._starts)
        self._sums = self._merged.tolist()

    def balance(self, size: float) -> Balance:
        total = np.cumsum(self._flows)
        before = np.array(self._levels(size)[:-1])
        offsets = before - (total[self._starts] - self._flows[self._starts])
        unbounded = total + np.repeat(offsets, np.diff(self._starts, append=len(total)))
        return Balance(np.clip(unbounded, 0, size), np.minimum(np.maximum(-unbounded, 0), np.maximum(-self._flows, 0)))

    def total_deficit(self, size: float) -> float:
        return float(np.maximum(-(np.array(self._levels(size)[:-1]) + self._merged), 0).sum())

    def smallest(self, allowed_deficit: float, largest: float) -> float:
        """Return the smallest size with no more than this total deficit, or `largest` if even that has more."""
        low, high = 0.0, largest
        if self.total_deficit(low) <= allowed_deficit:
            return low
        if self.total_deficit(high) > allowed_deficit:
            return high
        while high - low > _SIZE_TOLERANCE * high:
            middle = (low + high) / 2
            low, high = (low, middle) if self.total_deficit(middle) <= allowed_deficit else (middle, high)
        return high

    def _levels(self, size: float) -> list[float]:
        """Return the level before each merged step, and after the last.

        One pass from a full store (if the run has a surplus) or an empty one (if not) ends at the periodic level.
        """
        return self._follow(self._follow(size if self._merged.sum() >= 0 else 0.0, size)[-1], size)

    def _follow(self, level: float, size: float) -> list[float]:
        levels = [level]
        for flow in self._sums:
            level += flow
            level = 0.0 if level < 0 else size if level > size else level
            levels.append(level)
        return levels
