"""The tracking error: how far a tracker is from the ideal angle, and how soon after sunrise it comes near."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from trackersim._solar.irradiance import Irradiance

AWAKE_DEG = 45.0  # the error beyond which Eastwood's (2003) program counts no output
GUST_STEP = 2.0  # s; a grid this fine resolves gusts
_GUST_MEAN = "10min"
_GOOD_SUN = 400.0  # W/m2 of DNI
_LEAST_SWING = 30.0  # deg that the ideal tracker must turn in a day's good sun, for the day to be judged
_STUCK = 0.1  # a tracker that turns by less than this share of the ideal tracker's swing has hardly moved
_MOSTLY = 0.75


class Tracking(NamedTuple):
    """How well one tracker followed the ideal one."""

    mean_error: float  # deg, weighted by DNI
    wake_up_minutes: float
    hardly_moves: bool  # on most of the days with enough good sun to tell, weighted by their beam energy


class TrackingError:
    """Figures of merit for the error of a tracker's angle (deg) at the lit samples of one run.

    It takes many designs at once, with a row for each. No design's figures depend on the other rows.
    """

    def __init__(self, sky: Irradiance) -> None:
        c = self._conditions = sky.conditions
        self._up = np.flatnonzero(sky.zenith < 90)
        self._beam = sky.dni * sky.weight
        self._time = c.time[sky.lit][self._up]
        # A day begins at sunrise; under the midnight sun, at solar midnight.
        clock = np.arctan2(c.signals["clockSin"], c.signals["clockCos"])[sky.lit][self._up]
        self._dawns = np.flatnonzero(
            (np.diff(sky.lit[self._up], prepend=-2) > 1) | (np.diff(clock, prepend=0) < -np.pi)
        )
        sunny = np.flatnonzero(sky.dni[self._up] >= _GOOD_SUN)
        self._sunny = self._up[sunny]
        self._sunny_days, self._sunny_starts = np.unique(
            np.searchsorted(self._dawns, sunny, side="right") - 1, return_index=True
        )
        self._sunny_beam = np.add.reduceat(self._beam[self._sunny], self._sunny_starts)
        self._daily_beam = np.add.reduceat(self._beam[self._up], self._dawns)
        self._day_lengths = np.diff(self._dawns, append=len(self._time))  # in samples
        self._fine = np.flatnonzero(c.weight <= GUST_STEP)

    def assess(
        self, error: np.ndarray, angle: np.ndarray, ideal: np.ndarray, travel: Sequence[float]
    ) -> list[Tracking]:
        """Return each row's figures. `travel` is the angle between its stops."""
        if (total := self._beam.sum()) <= 0:
            return [Tracking(0.0, 0.0, False)] * len(error)
        mean_error = (np.abs(error) * self._beam).sum(axis=1) / total
        stuck_days, hardly_moves = self._stuck(angle, ideal, np.array(travel)[:, None])
        minutes = self._wake_up_minutes(error, stuck_days | hardly_moves[:, None])
        return list(map(Tracking, mean_error.tolist(), minutes.tolist(), hardly_moves.tolist()))

    def _stuck(self, angle: np.ndarray, ideal: np.ndarray, travel: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Compare each day's swing in good sun with the ideal one. Returns the stuck days, and whether most are."""
        stuck_days = np.zeros((len(angle), len(self._dawns)), bool)
        if not len(self._sunny):
            return stuck_days, np.zeros(len(angle), bool)
        starts = self._sunny_starts
        swing, wanted = (
            np.maximum.reduceat(each, starts, axis=1) - np.minimum.reduceat(each, starts, axis=1)
            for each in (angle.take(self._sunny, axis=1), ideal.take(self._sunny, axis=1))
        )
        is_judged = (travel >= 1) & (wanted >= np.minimum(_LEAST_SWING, travel / 2))
        stuck_days[:, self._sunny_days] = is_stuck = is_judged & (swing < _STUCK * wanted)
        stuck_beam, judged_beam = ((self._sunny_beam * days).sum(axis=1) for days in (is_stuck, is_judged))
        return stuck_days, stuck_beam > _MOSTLY * judged_beam

    def _wake_up_minutes(self, error: np.ndarray, is_stuck: np.ndarray) -> np.ndarray:
        """Return the time from sunrise until the error is first within AWAKE_DEG, or else until sunset.

        A tracker that faces the sunrise only because it is stuck there has not woken. Days are weighted by their DNI.
        """
        dawns, time, error = self._dawns, self._time, error.take(self._up, axis=1)
        dusks, rows = dawns + self._day_lengths - 1, np.arange(len(error))[:, None]
        # Signed so that it starts positive each day: a swing through the band between two samples then counts too.
        signs = np.where(error.take(dawns, axis=1) < 0, -1.0, 1.0)
        excess = error * np.repeat(signs, self._day_lengths, axis=1) - AWAKE_DEG
        awake = np.where(excess <= 0, np.arange(len(time)), len(time))
        first = np.minimum(np.minimum.reduceat(awake, dawns, axis=1), dusks)
        before = np.maximum(first - 1, dawns)
        at_first, at_before = excess[rows, first], excess[rows, before]
        crossed = (at_first <= 0) & (first > before)
        overshoot = np.divide(at_first, at_first - at_before, out=np.zeros(first.shape), where=crossed)
        waking = time[first] - overshoot * (time[first] - time[before]) - time[dawns]
        waking = np.where(is_stuck & (first == dawns), time[dusks] - time[dawns], waking)
        return np.ascontiguousarray(waking * self._daily_beam).sum(axis=1) / self._daily_beam.sum() / 60

    def excursion(self, angle: np.ndarray) -> float | None:
        """The greatest swing of the angle (deg, at all samples) about its running mean, where gusts are resolved."""
        if len(self._fine) < 60:
            return None
        gusty = pd.Series(angle[self._fine], self._conditions.index[self._fine])
        return float((gusty - gusty.rolling(_GUST_MEAN, center=True).mean()).abs().max())
