"""Masking what cannot be true, filling short gaps, and deriving or assuming what a record lacks."""

import numpy as np

from trackersim._common.errors import InputError
from trackersim._tables.clock import DAY, Array
from trackersim._weather import sun
from trackersim._weather.options import Options
from trackersim._weather.reading import gaps, irradiances, plausibility
from trackersim._weather.reading.record import MISSING_CODES, POSSIBLE, Record
from trackersim._weather.sampling.resample import direction, ratio
from trackersim._weather.span import Span
from trackersim._weather.terms import IRRADIANCES, count

ASSUMED_TEMPERATURE = 20.0  # degC
ASSUMED_DIRECTION = 270.0  # deg: from the west, across a north-south axis


def mask(record: Record, step: float) -> None:
    """Put NaN for missing-value codes and impossible values, and drop a column that holds nothing else."""
    for name, values in list(record.values.items()):
        if name == "albedo":
            continue
        low, high = POSSIBLE[name]
        if name in record.energies:
            values = values / step
        real = values[np.isfinite(values) & ~np.isin(abs(values), MISSING_CODES)]
        if name == "wind_direction" and real.size and -180 <= real.min() < -10 and real.max() <= 180:
            values = np.where(abs(values) <= 180, values % 360, values)
        record.values[name] = values
        _mask(record, name, (values < low) | (values > high), "missing-value codes or impossible")
        if np.isnan(values).all():
            del record.values[name]
    if "ghi" not in record.values and not {"dni", "dhi"} <= record.values.keys():
        raise InputError("it has no usable values of GHI, or of both DNI and DHI. Check the columns and their units.")


def take_albedo(record: Record) -> Array | None:
    """Take the source's albedo out of the record, with its gaps filled. None if it has too little of it."""
    albedo = record.values.pop("albedo", np.empty(0))
    known = (albedo > 0) & (albedo <= 1)  # many files write 0 for none, and some have none by night
    return np.interp(record.time, record.time[known], albedo[known]) if known.sum() > len(albedo) / 4 else None


def complete(record: Record, step: float, site: sun.Site, span: Span, options: Options, *, on_time: bool) -> None:
    """Leave the record with all six quantities and no gap. `on_time` says that the stamps fit the sun."""
    zenith = sun.across(record.time, step, site)
    up, shape = sun.height(zenith), sun.beam_shape(zenith)
    mean_up = up.mean(axis=1)
    if on_time:
        _mask_daytime_codes(record, mean_up)
    _lift_negatives(record)
    if on_time:
        _mask_above_the_sky(record, sun.height(zenith.min(axis=1) - step / 480))
        plausibility.check_brightness(record, step, site, mean_up)
        irradiances.check_against_sun(record, mean_up)
    _repeat_for_leap_days(record, step, span)
    values = record.values
    daylight = np.asarray(up.any(axis=1))
    blowing = values.get("wind_speed", np.zeros_like(record.time)) != 0
    matters = dict.fromkeys(IRRADIANCES, daylight) | {"wind_direction": blowing}
    gaps.count_or_refuse(record, {name: matters.get(name, daylight | True) for name in values}, step, span, options)
    if on_time and options.max_gap:
        irradiances.mask_dark_days(record, step, mean_up, span)
    if on_time:
        _check_sensors(record, step, mean_up, span)
    beam_up = ratio((up * shape).sum(axis=1), shape.sum(axis=1))
    if on_time and values.keys() >= set(IRRADIANCES):
        _check_closure(record, values["ghi"], values["ghi"] - values["dhi"] - values["dni"] * beam_up)
    _complete_light(record, site, mean_up, beam_up, shape.mean(axis=1))
    _complete_air(record, options)


def _mask(record: Record, name: str, bad: np.ndarray, why: str) -> None:
    if bad.any():
        example = record.values[name][bad][0]
        record.repairs.append(f"Masked {count(int(bad.sum()), 'value')} of {name} as {why}, such as {example:g}.")
        record.values[name][bad] = np.nan


def _mask_daytime_codes(record: Record, up: Array) -> None:
    """999 is a possible irradiance by day. It is a code if it also stands at night, or if it breaks closure.

    A sensor's offset makes light negative by night only, so by day a whole number such as -9 is a code too.
    """
    ghi, dni, dhi = (record.values.get(name, np.full_like(up, np.nan)) for name in IRRADIANCES)
    broken = abs(ghi - dhi - dni * up) > 100
    for name in filter(record.values.__contains__, IRRADIANCES):
        nines = np.isin(record.values[name], (999, 999.9))
        negative = (record.values[name] <= -5) & (record.values[name] % 1 == 0) & (up > 0.1)
        _mask(record, name, nines & (broken | np.any(nines & (up == 0))) | negative, "missing-value codes")


def _lift_negatives(record: Record) -> None:
    for name, values in record.values.items():
        if name != "temp_air" and (negative := np.count_nonzero(values < 0)):
            record.repairs.append(f"Set {count(negative, 'slightly negative value')} of {name} to 0.")
            values[values < 0] = 0


def _mask_above_the_sky(record: Record, up: Array) -> None:
    """The BSRN's physically possible limits (Long and Dutton), and no beam in the dark."""
    top = 1414 * up**1.2
    for name, limit in (("ghi", 1.5 * top + 100), ("dhi", 0.95 * top + 100), ("dni", np.where(up > 0, np.inf, 300))):
        if name in record.values:
            bright = record.values[name] > limit
            if name == "ghi" and len(gaps.runs(bright)) > max(10, np.ptp(record.time) / DAY / 20):
                record.warnings.append("GHI is often too bright for the sun's height. Check the latitude and its sign.")
            _mask(record, name, bright, "too bright for the sun's height")


def _check_sensors(record: Record, step: float, up: Array, span: Span) -> None:
    """Point out the longest stretch in which a reading stands still, as that of a dead or frozen sensor does."""
    for name, longest in (("ghi", DAY), ("temp_air", 3 * DAY), ("wind_speed", 3 * DAY)):
        rows = np.flatnonzero(up > 0.1) if name == "ghi" else np.arange(len(up))
        runs = gaps.runs(np.diff(record.values[name][rows]) == 0) if name in record.values else np.empty(0)
        if runs.size:
            first, last = runs[np.diff(runs).argmax()]
            # A value that is constant throughout was meant to be, and at a pole the sun itself keeps its height.
            expected = np.ptp(up[rows[first:last]]) < 0.02 if name == "ghi" else last - first == len(rows) - 1
            if (last - first) * step >= longest and not expected:
                record.warnings.append(
                    f"{name} stays at {record.values[name][rows[first]]:g} from {span.show(record.time[rows[first]])} "
                    f"to {span.show(record.time[rows[last]])}. It was not changed. Check the sensor."
                )


def _repeat_for_leap_days(record: Record, step: float, span: Span) -> None:
    """Records of several years often leave out 29 February."""
    empty = np.all([np.isnan(values) for values in record.values.values()], axis=0)
    each_day = round(DAY / step)
    for first, last in gaps.runs(empty):
        middle = span.local(record.time[(first + last) // 2 - 1])
        if last - first == each_day <= first and (middle.month, middle.day) == (2, 29):
            for values in record.values.values():
                values[first:last] = values[first - each_day : first]
            record.repairs.append(f"Repeated 28 February {middle.year} for the 29th, which is left out.")


def _complete_light(record: Record, site: sun.Site, up: Array, beam_up: Array, beam_shape: Array) -> None:
    """Fill each irradiance from the other two, or else along the sun's curve.

    `up` is each interval's mean cosine of the zenith, and `beam_up` the same weighted by a clear day's beam.
    """
    from pvlib import atmosphere, irradiance

    values, time = record.values, record.time
    absent = [name for name in IRRADIANCES if name not in values]
    ghi, dni, dhi = (values.get(name, np.full_like(time, np.nan)) for name in IRRADIANCES)
    ceiling = sun.beam_ceiling(time, np.degrees(np.arccos(beam_up)))
    ghi = np.where(np.isnan(ghi), dhi + dni * beam_up, ghi)
    ghi = _along(time, ghi, up)
    if len(absent) == 2:
        day, pressure = sun.stamps(time, "UTC").day_of_year.to_numpy(), atmosphere.alt2pres(site.altitude)
        dni = np.nan_to_num(irradiance.disc(ghi, np.degrees(np.arccos(up)), day, pressure)["dni"])
        dni = np.minimum(dni, np.minimum(ceiling, ratio(ghi, beam_up)))
        record.warnings.append(
            "There is only GHI: DNI and DHI were derived from it by the DISC model. "
            "A tracker's gain depends on that split, so expect it to be off by a few points."
        )
    elif absent:
        record.repairs.append(f"Derived {absent[0]} from the other two irradiances.")
    dni = np.where(np.isnan(dni), np.minimum(ratio(np.maximum(ghi - dhi, 0), beam_up), ceiling), dni)
    dni = np.where(np.isnan(dni), np.minimum(_along(time, dni, beam_shape), ratio(ghi, beam_up)), dni)
    dhi = np.where(np.isnan(dhi), np.maximum(ghi - dni * beam_up, 0), dhi)
    values.update(ghi=ghi, dni=dni, dhi=dhi)


def _check_closure(record: Record, ghi: Array, excess: Array) -> None:
    total = max(np.nansum(ghi), 1)
    if (misfit := np.nansum(abs(excess)) / total) > 0.1:
        record.warnings.append(
            f"GHI differs from DHI + DNI cos(zenith) by {misfit:.0%} on average; GHI and DNI are used. "
            "Check the site, the stamps, and that DNI is the beam normal to the sun."
        )
    elif abs(bias := np.nansum(excess) / total) > 0.01:
        record.repairs.append(
            f"GHI differs from DHI + DNI cos(zenith) by {bias:+.1%} in all: a run keeps GHI and DNI, and adjusts DHI."
        )


def _along(time: Array, values: Array, curve: Array) -> Array:
    """Fill gaps by interpolating the ratio to `curve` between the rows where the sun is well up."""
    values = gaps.by_time_of_day(time, values, curve > 0)
    empty = np.isnan(values)
    known = ~empty & (curve > min(0.1, curve.max() / 2))
    if not empty.any() or not known.any():
        return np.nan_to_num(values)
    return np.where(empty, curve * np.interp(time, time[known], values[known] / curve[known]), values)


def _complete_air(record: Record, options: Options) -> None:
    values, time = record.values, record.time
    for name in values.keys() & {"temp_air", "wind_speed"}:
        values[name] = gaps.by_time_of_day(time, values[name], np.isfinite(time))
        known = np.isfinite(values[name])
        values[name] = np.interp(time, time[known], values[name][known])
    if options.air_temperature is not None:
        values["temp_air"] = np.full_like(time, options.air_temperature - 273.15)
        record.repairs.append(f"Set the air temperature to {values['temp_air'][0]:g} °C throughout, as asked.")
    elif "temp_air" not in values:
        values["temp_air"] = np.full_like(time, ASSUMED_TEMPERATURE)
        record.warnings.append(
            f"There is no air temperature: {ASSUMED_TEMPERATURE:g} °C is assumed. "
            "Name its column with the columns option, or give air_temperature."
        )
    if "wind_speed" not in values:
        values["wind_speed"] = np.zeros_like(time)
        record.warnings.append(
            "There is no wind speed: calm is assumed, so there is no wind load outside scripted wind events."
        )
    if "wind_direction" not in values:
        values["wind_direction"] = np.full_like(time, ASSUMED_DIRECTION)
        if values["wind_speed"].any():
            record.warnings.append("There is no wind direction: a west wind is assumed, across a north-south axis.")
    degrees = values["wind_direction"]
    if (empty := np.isnan(degrees)).any():
        degrees[empty] = direction(time[empty], time, degrees, values["wind_speed"]) % 360
