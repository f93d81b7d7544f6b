"""The irradiances checked against each other, and the beam on the horizontal (BHI) turned into the usual ones."""

import numpy as np

from trackersim._common.errors import InputError
from trackersim._tables.clock import DAY, HOUR, Array
from trackersim._weather.reading import gaps
from trackersim._weather.reading.record import MISSING_CODES, POSSIBLE, Record
from trackersim._weather.span import Span
from trackersim._weather.terms import IRRADIANCES, duration

_LIGHT = (*IRRADIANCES, "bhi")
# The range of each one's peak, as a multiple of the peak of GHI.
_PEAKS = {"ghi": (1.0, 1.0), "dni": (0.03, 10.0), "dhi": (0.03, 1.15), "bhi": (0.03, 1.15)}
_LONGEST_OUTAGE = 10 * DAY
_AS_BEAM = "name it bhi in the columns option, as in --column bhi=HEADER --column dhi=HEADER"


def share_unit(record: Record, step: float) -> None:
    """Give an irradiance that states no unit the unit of another, unless its values rule that out."""
    present = [name for name in _LIGHT if name in record.values]
    donor = next((name for name in present if name not in record.assumed), None)
    if donor is None or np.isclose(to_watts := _factor(record, donor, step), 1):
        return
    donor_peak = _peak(record.values[donor]) / (step if donor in record.energies else 1)
    for name in [name for name in present if name in record.assumed]:
        values = record.values[name]
        low, high = (donor_peak * _PEAKS[name][end] / _PEAKS[donor][1 - end] for end in (0, 1))
        if not low <= _peak(values) * to_watts <= high:
            continue
        text = f"'{record.headers[name]}' states no unit, and was read in that of '{record.headers[donor]}'."
        if low <= _peak(values) <= high:
            record.warnings.append(
                f"{text} If it is in W/m2, give {name} = '{record.headers[name]} [W/m2]' in columns."
            )
        else:
            record.repairs.append(text)
        record.values[name] = np.where(np.isin(-values, MISSING_CODES), np.nan, values * to_watts)
        record.factors[name] = to_watts
        del record.assumed[name]


def join_beam(record: Record, step: float) -> None:
    """Replace BHI by the irradiance that it completes: GHI = BHI + DHI."""
    if "bhi" not in record.values:
        return
    given, derived = ("ghi", "dhi") if "ghi" in record.values else ("dhi", "ghi")
    beam, other = (_watts(record, name, step) for name in ("bhi", given))
    record.values[derived] = other + beam if derived == "ghi" else other - beam
    if derived == "dhi" and np.nansum(np.maximum(beam - 1.1 * other, 0)) > 0.1 * np.nansum(other):
        raise InputError(
            f"the beam on the horizontal, '{record.headers['bhi']}', is often above GHI, which is impossible. "
            "If it is the beam normal to the sun, name it dni in the columns option; if not, check the units."
        )
    record.factors[derived], record.headers[derived] = _factor(record, "bhi", step), record.headers["bhi"]
    record.repairs.append(f"Derived {derived} from {given} and the beam on the horizontal, '{record.headers['bhi']}'.")
    del record.values["bhi"]


def compare(record: Record) -> None:
    """Refuse DHI above GHI, and recognise a DNI that is the beam on the horizontal. This needs no sun."""
    values = record.values
    if not values.keys() >= {"ghi", "dhi"}:
        return
    both = np.isfinite(values["ghi"] + values["dhi"])
    ghi, dhi = (np.maximum(values[name][both], 0) for name in ("ghi", "dhi"))
    if ghi.max(initial=0) < 5:  # a wrong unit, which another check names
        return
    excess = np.maximum(dhi - 1.1 * ghi - 10, 0).sum() / ghi.sum()  # beyond what two sensors may differ by
    if excess > 0.1:
        raise InputError(
            f"DHI is often far above GHI (in all, it is {dhi.sum() / ghi.sum():.2f} times GHI), but DHI cannot exceed "
            "GHI. Check whether their columns are swapped or in different units. If the column that is read as GHI "
            f"is the beam on the horizontal, {_AS_BEAM}."
        )
    if excess > 0.01:
        record.warnings.append(
            f"DHI is at times above GHI, by {excess:.0%} of GHI in all, which is impossible. GHI was kept. Check both."
        )
    if "dni" in values and np.ptp(record.time) >= 12 * HOUR:
        dni = values["dni"][both]
        if np.nansum(abs(ghi - dhi - dni)) < 0.02 * np.nansum(dni) and np.nansum(dni) > 0.1 * ghi.sum():
            record.warnings.append(
                "The column of DNI equals GHI less DHI, so it is the beam on the horizontal. It was left out."
            )
            del values["dni"]


def check_against_sun(record: Record, up: Array) -> None:
    """Warn of a GHI or a DNI that behaves like the beam on the horizontal. `up` is each row's cosine of the zenith."""
    values = record.values
    if "ghi" not in values:
        beam = values["dni"] / np.maximum(up, 0.1)
        low, high = (beam[rows & np.isfinite(beam)] for rows in ((up > 0.1) & (up < 0.35), up > 0.5))
        # On clear days, DNI over that cosine is about twice as high at a low sun. BHI over it is lower there.
        if len(low) > 1 and len(high) > 1 and 0 < low.max() < high.max() and high.max() > 100:
            record.warnings.append(
                "DNI is always weak while the sun is low. Unless hills or haze explain that, it is the beam on the "
                f"horizontal: then {_AS_BEAM}."
            )
    elif len(high := values["ghi"][(up > 0.3) & np.isfinite(values["ghi"])]) >= 50:
        lulls = gaps.runs(high < 2)
        if len(lulls) >= 5 and (share := np.mean(high < 2)) > 0.03:
            record.warnings.append(
                f"GHI is 0 in {share:.0%} of the rows with a high sun, which no cloud explains. Check the sensor. "
                f"If the column is the beam on the horizontal, {_AS_BEAM}."
            )


def mask_dark_days(record: Record, step: float, up: Array, span: Span) -> None:
    """Make gaps of whole days without any light. They are outages: the darkest sky gives some."""
    values = record.values
    light = values["ghi"] if "ghi" in values else values["dhi"] + values["dni"]
    outages = [
        (first + lit[0], first + lit[-1] + 1)
        for first, last in gaps.runs(light == 0)
        if DAY <= (last - first) * step <= _LONGEST_OUTAGE
        and np.sum(up[first:last] > 0.25) * step >= 3 * HOUR
        and len(lit := np.flatnonzero(up[first:last] > 0))
    ]
    if not outages or not np.nansum(light):
        return
    for first, last in outages:
        for name in values.keys() & IRRADIANCES:
            if not np.nansum(values[name][first:last]):
                values[name][first:last] = np.nan
    first, last = outages[0]
    others = f", and in {len(outages) - 1} more such periods" if len(outages) > 1 else ""
    length = duration(sum(last - first for first, last in outages) * step)
    record.warnings.append(
        f"There is no light at all from {span.show(record.time[first])} to {span.show(record.time[last - 1])}{others}. "
        f"This was taken as an outage of the source, and {length} were filled from the days on either side. "
        "If it is intended, give max_gap = 0."
    )


def _factor(record: Record, name: str, step: float) -> float:
    """By which the numbers in the file are multiplied to give W/m2."""
    return record.factors.get(name, 1.0) / (step if name in record.energies else 1)


def _watts(record: Record, name: str, step: float) -> Array:
    """In W/m2, with NaN for a missing-value code."""
    written = record.values[name]
    values = written / (step if name in record.energies else 1)
    is_code = np.isin(abs(written), MISSING_CODES) & (abs(values) > POSSIBLE["ghi"][1])
    return np.where(is_code | (values < POSSIBLE["ghi"][0]), np.nan, values)


def _peak(values: Array) -> float:
    real = values[(values > 0) & ~np.isin(values, MISSING_CODES)]
    return float(np.quantile(real, 0.98)) if real.size else 0.0
