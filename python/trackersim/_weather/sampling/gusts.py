"""Seeded turbulence with the Kaimal spectrum, once a second, in a chosen window or the windiest hours."""

from dataclasses import dataclass

import numpy as np

from trackersim._common.errors import InputError
from trackersim._tables.clock import DAY, HOUR, Array
from trackersim._weather.options import bounded, table, whole
from trackersim._weather.span import Span
from trackersim._weather.terms import count, duration

# IEC 61400-1: along and across the wind, deviations are 1 : 0.8 and length scales 8.1 and 2.7 times 0.7 of the height.
_LENGTH_SCALE = 8.1 * 0.7 * 10
_ACROSS_DEVIATION, _ACROSS_LENGTH = 0.8, 2.7 / 8.1
_FADE = 5.0  # s over which turbulence sets in and dies away
_KEYS = ("windiest", "start", "duration", "seed", "intensity", "length_scale")


@dataclass(frozen=True)
class Gusts:
    """Where to add turbulence, and of what kind."""

    window: tuple[float, float] | None  # s since 1970; None for the windiest hours
    windiest: int
    seed: int
    intensity: float  # standard deviation over mean speed
    length_scale: float  # m

    def windows(self, time: Array, speed: Array, span: Span) -> list[tuple[float, float]]:
        """The stretches of a run that get turbulence. `speed` is the run's mean wind at `time`."""
        if self.window:
            return [self.window] if self.window[0] < time[-1] and self.window[1] > time[0] else []
        first_hour = span.local(time[0]).replace(minute=0, second=0, microsecond=0).timestamp()
        edges = np.append(np.arange(first_hour, time[-1], HOUR), np.inf)
        within = np.clip(edges, time[0], time[-1])
        distance = np.concatenate([[0], np.cumsum(np.diff(time) * (speed[:-1] + speed[1:]) / 2)])
        means = np.round(np.diff(np.interp(within, time, distance)) / np.diff(within), 6)
        hours = np.argsort(-means, kind="stable")[: self.windiest]
        return [(edges[hour], edges[hour] + HOUR) for hour in sorted(hours) if means[hour] > 0]

    def turbulence(self, start: float, mean: Array) -> tuple[Array, Array]:
        """Speed along and across the mean wind, as parts of it, for each second of `mean` from `start`."""
        generator = np.random.default_rng([self.seed, round(start) % 2**40])
        passage = self.length_scale / max(float(mean.mean()), 0.1)
        elapsed = np.arange(len(mean))
        size = self.intensity * np.clip(np.minimum(elapsed, elapsed[::-1]) / _FADE, 0, 1)
        along = kaimal(len(mean), passage, generator)
        return size * along, size * _ACROSS_DEVIATION * kaimal(len(mean), passage * _ACROSS_LENGTH, generator)

    def describe(self, span: Span) -> str:
        """The gusts in a few words."""
        where = f"in the run's {count(self.windiest, 'windiest hour')}"
        if self.window:
            where = f"for {duration(self.window[1] - self.window[0])} from {span.show(self.window[0])}"
        return f"Kaimal turbulence of intensity {self.intensity:g}, seed {self.seed}, {where}"


def kaimal(size: int, passage: float, generator: np.random.Generator) -> Array:
    """`size` values a second apart, of mean 0 and variance 1, with a spectrum like (1 + 6 f passage)^(-5/3).

    `passage` is the length scale over the mean speed, in s.
    """
    frequency = np.fft.rfftfreq(size)
    amplitude = (1 + 6 * frequency * passage) ** (-5 / 6) * (frequency > 0)
    series = np.fft.irfft(amplitude * np.exp(2j * np.pi * generator.random(len(frequency))), size)
    return series / series.std()


def parse(gusts: object, span: Span) -> Gusts | None:
    """Gusts from a table, or from true for the defaults."""
    if gusts is False:
        return None
    given = {} if gusts is True else table(gusts, "gusts", keys=_KEYS)
    window = None
    if given.keys() & {"start", "duration"}:
        if "windiest" in given or "start" not in given:
            raise InputError("Gusts go in the windiest hours or in a window. Give windiest, or start and duration.")
        start = span.locate(given["start"], "The gusts' start")
        length = bounded(given.get("duration", HOUR), "The gusts' duration", unit="s", low=60, high=7 * DAY)
        window = (start, start + round(length))
    return Gusts(
        window,
        whole(given.get("windiest", 3), "windiest", low=1, high=168),
        whole(given.get("seed", 0), "seed", low=0, high=2**63 - 1),
        bounded(given.get("intensity", 0.18), "intensity", unit="1", low=0, high=0.6),
        bounded(given.get("length_scale", _LENGTH_SCALE), "length_scale", unit="m", low=1, high=1000),
    )
