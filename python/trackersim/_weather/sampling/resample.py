"""Interval means turned into continuous signals that keep each interval's energy."""

import math

import numpy as np

from trackersim._tables.clock import Array
from trackersim._weather import sun

GRID_STEP = 600.0  # s
_REVERSAL = 135.0  # deg


def nodes(centres: Array, step: float) -> Array:
    """Times at which to rebuild the signals: the centres of short intervals, or equal parts of long ones."""
    parts = math.ceil(step / GRID_STEP)
    if parts == 1:
        return centres
    return centres[0] - step / 2 + np.arange(len(centres) * parts + 1) * (step / parts)


def irradiance(ghi: Array, dni: Array, time: Array, zenith: Array) -> tuple[Array, Array]:
    """DNI and DHI at `time`, which `nodes` gave, from the intervals' means.

    Each interval keeps its GHI, and its DNI as far as the sun is up and GHI has room for it. DHI is the remainder.
    """
    up = sun.height(zenith)
    if len(time) == len(ghi):
        beam = np.where(zenith < 90, np.minimum(dni, ratio(ghi, up)), 0.0)
        return beam, np.maximum(ghi - beam * up, 0)
    parts = (len(time) - 1) // len(ghi)
    shape, ceiling = sun.beam_shape(zenith), sun.beam_ceiling(time, zenith)
    ceiling = np.where(zenith < 90, np.maximum(ceiling, np.append(np.repeat(dni, parts), dni[-1])), 0.0)
    beam = np.minimum(_spread(dni, shape), ceiling)
    room = np.minimum(ratio(ghi, _means(beam * up, parts)), 1)
    beam = np.minimum(_spread(dni * room, shape), ceiling)
    return beam, _spread(np.maximum(ghi - _means(beam * up, parts), 0), sun.diffuse_shape(zenith))


def direction(time: Array, centres: Array, degrees: Array, speed: Array) -> Array:
    """Wind direction at `time`, turning the shorter way between rows.

    A calm row has no say. A wind that reverses, or that drops and rises again, changes direction halfway in one go:
    turning it slowly would invent a crosswind.
    """
    rows = np.flatnonzero((speed > 0) & np.isfinite(degrees))
    if len(rows) < 2:
        return np.full_like(time, np.nan_to_num(degrees[rows[0] if len(rows) else 0], nan=270.0))
    place = np.interp(time, centres[rows], np.arange(len(rows)))
    before = np.minimum(place.astype(int), len(rows) - 2)
    first, second, part = rows[before], rows[before + 1], place - before
    turn = (degrees[second] - degrees[first] + 180) % 360 - 180
    sudden = (abs(turn) > _REVERSAL) | (speed[first + 1] == 0)
    return degrees[first] + turn * np.where(sudden, part >= 0.5, part)


def _spread(means: Array, shape: Array) -> Array:
    """Non-negative values at the nodes that follow `shape` and whose trapezoid mean over each interval is `means`.

    The ratio to `shape` at an edge lies between its neighbours', and near enough to the lower one that a dark
    interval stays dark. The nodes inside an interval then take up what is left of its energy.
    """
    parts = (len(shape) - 1) // len(means)
    level = np.pad(ratio(means, _means(shape, parts)), 1, mode="edge")
    edge = np.minimum((level[:-1] + level[1:]) / 2, 1.5 * np.minimum(level[:-1], level[1:]))
    values = shape * np.interp(np.arange(len(shape)), np.arange(len(edge)) * parts, edge)
    inside, inside_shape = (array[:-1].reshape(-1, parts)[:, 1:] for array in (values, shape))
    left = np.maximum(means * parts - (values[:-1:parts] + values[parts::parts]) / 2, 0)
    inside += inside_shape * ratio(left - inside.sum(axis=1), inside_shape.sum(axis=1))[:, None]
    np.maximum(inside, 0, out=inside)
    inside *= ratio(left, inside.sum(axis=1))[:, None]
    return values


def _means(values: Array, parts: int) -> Array:
    return ((values[:-1] + values[1:]) / 2).reshape(-1, parts).mean(axis=1)


def ratio(top: Array, bottom: Array) -> Array:
    """`top / bottom`, and 0 where `bottom` is 0."""
    return np.divide(top, bottom, out=np.zeros_like(top), where=bottom > 0)
