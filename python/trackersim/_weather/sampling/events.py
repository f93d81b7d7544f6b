"""Scripted clouds and winds, laid over the weather when it is sampled."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from trackersim._common.errors import InputError
from trackersim._tables.clock import DAY, Array
from trackersim._weather.options import bounded, choice, table
from trackersim._weather.span import Span
from trackersim._weather.terms import duration

_KEYS = {"cloud": ("cover",), "wind": ("speed", "direction")}
_SHAPES = ("steady", "step", "burst")
_BURST_POINTS = 41
# Seconds after a change at which to sample, so that a mechanism's answer shows: swings for wind, cooling for cloud.
_AFTERMATH = {"wind": np.arange(1.0, 121.0), "cloud": np.arange(10.0, 601.0, 10.0)}


@dataclass(frozen=True)
class Event:
    """A cloud or a wind from `start` to `end`, in seconds since 1970."""

    kind: str
    shape: str
    start: float
    end: float
    level: float  # the part of the beam that a cloud takes, or a wind's speed in m/s at 10 m
    direction: float | None = None  # deg, where the wind comes from

    def points(self) -> Array:
        """The times that the grid needs."""
        if self.shape == "steady":
            return np.empty(0)
        inside = self._corners() if self.shape == "step" else np.linspace(self.start, self.end, _BURST_POINTS)
        return np.concatenate([inside, self.start + _AFTERMATH[self.kind], self.end + _AFTERMATH[self.kind]])

    def strength(self, time: Array) -> Array:
        """From 0, where the weather is untouched, to 1, where the event has taken over."""
        if self.shape == "steady":
            return np.ones_like(time)
        if self.shape == "step":
            return np.interp(time, self._corners(), [0, 1, 1, 0])
        return np.sin(np.pi * np.clip((time - self.start) / (self.end - self.start), 0, 1)) ** 2

    def blow(self, time: Array, speed: Array, direction: Array) -> tuple[Array, Array]:
        """The wind's speed and direction with this wind event laid over them."""
        strength = self.strength(time)
        blended = speed + strength * (self.level - speed)
        if self.direction is None:
            return blended, direction
        return blended, np.where(strength * self.level > (1 - strength) * speed, self.direction, direction)

    def describe(self, span: Span) -> str:
        """The event in a few words."""
        what = f"cloud taking {self.level:.0%} of the beam" if self.kind == "cloud" else f"wind of {self.level:.3g} m/s"
        what += "" if self.direction is None else f" from {self.direction:g}°"
        if self.shape == "steady":
            return f"steady {what}"
        length = f" for {duration(self.end - self.start)}" if self.end < span.end else ""
        return f"{self.shape} of {what} at {span.show(self.start)}{length}"

    def _corners(self) -> Array:
        ramp = round(min(1.0, (self.end - self.start) / 10), 3)
        return np.array([self.start, self.start + ramp, self.end, self.end + ramp])


def parse(events: object, span: Span) -> tuple[Event, ...]:
    """Events from a list of tables."""
    if isinstance(events, Mapping):
        events = [events]
    if isinstance(events, str) or not isinstance(events, Sequence):
        raise InputError(f'events = {events!r} is not a list. Give one such as [{{kind = "wind", speed = "15 m/s"}}].')
    return tuple(_event(event, span) for event in events)


def _event(event: object, span: Span) -> Event:
    if not isinstance(event, Mapping) or "kind" not in event:
        raise InputError(f'The event {event!r} has no kind. Give a table with kind = "cloud" or kind = "wind".')
    kind = choice(event["kind"], "kind of event", among=_KEYS)
    given = table(event, f"a {kind} event", keys=("kind", "shape", "start", "duration", *_KEYS[kind]))
    timing = given.keys() & {"start", "duration"}
    shape = choice(given.get("shape", "step" if timing else "steady"), "shape of event", among=_SHAPES)
    if shape == "steady" and timing:
        raise InputError(f"A steady {kind} lasts throughout. Leave out start and duration, or make its shape a step.")
    needs = {"steady": [], "step": ["start"], "burst": ["start", "duration"]}[shape] + ["speed"] * (kind == "wind")
    if lacking := [key for key in needs if key not in given]:
        raise InputError(f"A {shape} {kind} event needs {' and '.join(lacking)}. Add what is missing.")
    start = span.locate(given["start"], f"The {kind}'s start") if timing else span.start
    end = span.end + 1
    if "duration" in given:
        end = start + round(bounded(given["duration"], "duration", unit="s", low=1, high=366 * DAY), 3)
    if kind == "cloud":
        return Event(kind, shape, start, end, bounded(given.get("cover", 1), "cover", unit="1", low=0, high=1))
    speed = bounded(given["speed"], "speed", unit="m/s", low=0, high=100)
    direction = bounded(given["direction"], "direction", unit="deg", low=0, high=360) if "direction" in given else None
    return Event(kind, shape, start, end, speed, direction)
