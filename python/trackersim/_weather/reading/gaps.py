"""Counting a record's short gaps, and refusing its long ones with the options that would get past them."""

import datetime as dt
import math

import numpy as np

from trackersim._common.errors import InputError
from trackersim._tables.clock import DAY, HOUR, Array
from trackersim._weather import sun
from trackersim._weather.options import LONGEST_GAP, Options
from trackersim._weather.reading.record import Record
from trackersim._weather.span import Span
from trackersim._weather.terms import IRRADIANCES, count, duration

_MUCH_FILLED = 0.05


def runs(flags: np.ndarray) -> np.ndarray:
    """The first position of each run of True, and the one after its last."""
    return np.flatnonzero(np.diff(flags, prepend=False, append=False)).reshape(-1, 2)


def count_or_refuse(record: Record, matters: dict[str, np.ndarray], step: float, span: Span, options: Options) -> None:
    """Only the rows that `matters` marks count: for light, not the night's."""
    found = {}
    for name, values in record.values.items():
        gaps = runs(np.isnan(values))
        before = np.concatenate([[0], np.cumsum(np.isnan(values) & matters[name])])
        found[name] = gaps, before[gaps[:, 1]] - before[gaps[:, 0]]
    longest = {name: lengths.max(initial=0) * step for name, (_, lengths) in found.items()}
    if spoilt := [name for name in found if longest[name] > options.max_gap]:
        gaps, lengths = found[spoilt[0]]
        long = gaps[lengths * step > options.max_gap]
        first, last = record.time[long[0, 0]] - step / 2, record.time[long[0, 1] - 1] + step / 2
        others = f", and in {count(len(long) - 1, 'more long gap')}" if len(long) > 1 else ""
        raise InputError(
            f"{spoilt[0]} is missing from {span.show(first)} to {span.show(last)}{others}. Gaps of more than "
            f"{duration(options.max_gap)} are not filled. {_ways_out(longest, spoilt)}"
        )
    for name, (gaps, lengths) in found.items():
        if filled := int(lengths.sum()):
            text = (
                f"Filled {count(filled, 'value')} of {name} in {count(np.count_nonzero(lengths), 'gap')}, "
                f"the longest of {duration(longest[name])}."
            )
            much = filled > _MUCH_FILLED * matters[name].sum() or longest[name] > Options.max_gap
            (record.warnings if much else record.repairs).append(text)
        elif gaps.size and name in IRRADIANCES:
            record.repairs.append(f"Filled {count(np.diff(gaps).sum(), 'night value')} of {name} with 0.")


def trim_empty_ends(record: Record, step: float, site: sun.Site, zone: dt.timezone, options: Options) -> None:
    """Leave out the rows before the first light and after the last, where they are too many to be filled."""
    ghi, dni, dhi = (record.values.get(name, record.time * np.nan) for name in IRRADIANCES)
    filled = np.flatnonzero(np.isfinite(ghi) | np.isfinite(dni + dhi))
    if len(filled) < 2:
        return
    show, kept = Span(record.time[0], record.time[-1], zone).show, np.ones(len(ghi), bool)
    for rows in (slice(0, filled[0]), slice(filled[-1] + 1, None)):
        time = record.time[rows]
        if len(time) * step > options.max_gap:
            daylight = sun.height(sun.across(time, step, site)).any(axis=1)
            if daylight.sum() * step > options.max_gap:
                kept[rows] = False
                first, last = show(time[0] - step / 2), show(time[-1] + step / 2)
                record.warnings.append(
                    f"Left out {count(len(time), 'row')} from {first} to {last}, "
                    f"where the record {'ends' if rows.start else 'begins'} without irradiance."
                )
    if not kept.all():
        record.keep(kept)


def by_time_of_day(time: Array, values: Array, matters: np.ndarray) -> Array:
    """Fill the long gaps from the same hours of the days on either side: their own edges say nothing of noon."""
    step, filled = time[1] - time[0], values.copy()
    long = np.zeros(len(values), bool)
    for first, last in runs(np.isnan(values)):
        long[first:last] = matters[first:last].sum() * step > Options.max_gap
    each_day = round(DAY / step)
    for slot in np.unique(np.flatnonzero(long) % each_day) if DAY % step == 0 else ():
        days = slice(slot, None, each_day)
        if (known := np.isfinite(values[days])).any():
            guess = np.interp(time[days], time[days][known], values[days][known])
            filled[days] = np.where(long[days], guess, values[days])
    return filled


def _ways_out(longest: dict[str, float], spoilt: list[str]) -> str:
    """Each gets past every long gap, not only the first."""
    ways, rest = ["Trim the record"], longest.keys() - set(spoilt)
    if (needed := max(longest.values())) <= LONGEST_GAP:
        ways.append(f"have it filled with estimated values by max_gap = '{math.ceil(needed / HOUR)} h'")
    if "ghi" in rest or {"dni", "dhi"} <= rest:
        ways.append(f"do without by columns = {{{', '.join(f'{name} = false' for name in spoilt)}}}")
    return ", or ".join(ways) + "."
