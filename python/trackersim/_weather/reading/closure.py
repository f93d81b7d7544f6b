"""Checking a record's stamps against the sun.

With all three irradiances the test is closure, GHI = DHI + DNI cos(zenith). With fewer, it is how well the light
follows the sun's height on a logarithmic scale, where dawn and dusk count for more than clouds do.
"""

import calendar
from dataclasses import dataclass

import numpy as np

from trackersim._common.errors import InputError
from trackersim._tables.clock import DAY, HOUR, Array
from trackersim._weather import sun
from trackersim._weather.options import Options
from trackersim._weather.reading.record import STAMPS, Record
from trackersim._weather.sun import Site
from trackersim._weather.terms import IRRADIANCES

_ROWS = 3000  # at most so many are tested
_DUSK = 10.0  # W/m2, added before taking logarithms
_BETTER = 0.8  # another shift must cut the misfit to this part of it to be believed


@dataclass(frozen=True)
class _Test:
    """Rows that can show where the sun was."""

    time: Array
    step: float
    site: Site
    ghi: Array
    dni: Array | None = None
    dhi: Array | None = None

    @property
    def name(self) -> str:
        return "the times of dawn and dusk" if self.dni is None else "closure of GHI, DNI and DHI"

    @property
    def resolution(self) -> float:
        """The least offset, in s, that the test can tell from weather and instruments."""
        return 1200.0 if self.dni is None else 480.0

    def misfits(self, shifts: Array) -> Array:
        """How badly each row (columns) fits the sun after each shift (rows), as a part of a typical value."""
        zenith = sun.across((shifts[:, None] + self.time).ravel(), self.step, self.site, most=3)
        up = sun.height(zenith).mean(axis=1).reshape(len(shifts), -1)
        if self.dni is not None and self.dhi is not None:
            return abs(self.ghi - self.dhi - self.dni * up) / self.ghi.mean()
        seen = np.log(self.ghi + _DUSK)
        clearness = self.ghi.sum() / np.maximum((up**1.15).sum(axis=1, keepdims=True), 1e-9)
        return (seen - np.log(clearness * up**1.15 + _DUSK)) ** 2 / seen.var()

    def offset(self, applied: float) -> float:
        """Seconds to add to `applied` for the best fit, or 0 if that is not clearly better."""
        coarse = applied + np.arange(-12, 12) * HOUR
        near = coarse[self.misfits(coarse).mean(axis=1).argmin()] + np.arange(-4, 5) * 600.0
        fine = np.append(near[self.misfits(near).mean(axis=1).argmin()] + np.arange(-5, 6) * 60.0, applied)
        misfit = self.misfits(fine).mean(axis=1)
        offset = float(fine[misfit.argmin()] - applied)
        clear = misfit.min() < min(_BETTER * misfit[-1], misfit[-1] - 0.003)
        return offset if clear and abs(offset) >= self.resolution else 0.0

    def seasons(self, applied: float) -> dict[int, float]:
        """The seconds to add to `applied` in each month that can tell, if they lie about an hour apart or more."""
        extra = np.arange(-9, 10) * 600.0
        misfits, months = self.misfits(applied + extra), sun.stamps(self.time, "UTC").month
        best = {}
        for month in np.unique(months):
            misfit = misfits[:, months == month].mean(axis=1) if np.sum(months == month) >= 40 else np.ones(1)
            if misfit.min() < 0.5 * misfit.max():
                best[int(month)] = float(extra[misfit.argmin()])
        return best if best and np.ptp(list(best.values())) >= 3000 else {}


def centre(record: Record, step: float, site: Site, options: Options) -> bool:
    """Move the stamps to their intervals' centres, and warn if they then miss the sun. Returns whether they fit."""
    # A plane that leans east or west has its day early or late, whatever the clock.
    askew = record.plane and record.plane[0] * abs(np.sin(np.radians(record.plane[1]))) > 8
    test = None if askew else _test(record, step, site)
    conventions = (STAMPS[options.stamp],) if options.stamp else record.conventions
    shifts = [convention.shift(step) + options.shift for convention in conventions]
    open_question = np.ptp(shifts) >= 300
    chosen, offset = 0, 0.0
    seasonal: dict[int, float] = {}
    if test:
        misfit = test.misfits(np.array(shifts)).mean(axis=1)
        chosen = int(misfit.argmin()) if open_question and misfit.min() < 0.9 * misfit[0] else 0
        offset = test.offset(shifts[chosen])
        seasonal = test.seasons(shifts[chosen] + offset)
        if offset:  # no convention explains the stamps, so the likeliest stands
            chosen, offset = 0, offset + shifts[chosen] - shifts[0]
    elif open_question:
        why = "Light on such a plane cannot" if askew else "There is too little sun to"
        record.warnings.append(f"{why} check the stamps. It is assumed that {conventions[0].text}; if not, give stamp.")
    if moved := conventions[chosen].shift(step):
        reason = f", by {test.name}" if test and open_question else ""
        record.repairs.append(
            f"Moved the stamps by {moved / 60:+g} min to centre them: {conventions[chosen].text}{reason}."
        )
    own = record.conventions[0] if options.stamp and record.conventions[0].air else conventions[chosen]
    if (lag := own.lag(step)) and (instant := [name for name in record.at_stamp if name in record.values]):
        record.lags = dict.fromkeys(instant, lag)
        record.repairs.append(f"Kept {', '.join(instant)} at the stamp, {lag / 60:+g} min from each centre.")
    if record.zone is None:
        if test is None or offset or seasonal:
            raise InputError(
                "its stamps state no time zone, and the sun does not confirm the one of its longitude. Give the "
                "timezone option: hours east of UTC, or a name such as 'Europe/Rome' if the clock has daylight saving."
            )
        record.warnings.append(
            f"The stamps state no time zone. They were read as UTC{round(site.longitude / 15):+d}, from the longitude, "
            f"which agrees with {test.name}. Give timezone to confirm it."
        )
    saving = _is_daylight_saving(seasonal, site) and (record.zone is None or record.zone.utcoffset(None) is not None)
    if test and seasonal and not saving:
        usual = float(np.median(list(seasonal.values())))
        odd = [
            f"{calendar.month_name[month]} ({(extra - usual) / 60:+.0f} min)"
            for month, extra in seasonal.items()
            if abs(extra - usual) >= 1500
        ]
        record.warnings.append(
            f"By {test.name}, the stamps need another shift in {', '.join(odd)} than in the other months. No option "
            "corrects that. Edit the file, or keep runs out of those months."
        )
    if test and saving:
        record.warnings.append(
            f"By {test.name}, the stamps are about 60 min further ahead in summer than in winter. If the clock "
            "follows daylight saving, give timezone as a name such as 'Europe/Rome'."
        )
    elif test and offset:
        record.warnings.append(
            f"By {test.name}, the stamps are {abs(offset) / 60:.0f} min {'early' if offset > 0 else 'late'}, and they "
            f"were not corrected. {_remedy(offset, options.shift, site.longitude)}"
        )
    if options.shift:
        record.repairs.append(f"Shifted the stamps by {options.shift / 60:+g} min, as asked.")
    record.time = record.time + shifts[chosen]
    return not (offset or seasonal)


def _is_daylight_saving(shifts: dict[int, float], site: Site) -> bool:
    """Whether the months whose stamps are ahead are all summer's, and the rest all winter's."""
    middle = (min(shifts.values(), default=0) + max(shifts.values(), default=0)) / 2
    summer, winter = ({5, 6, 7, 8}, {12, 1, 2})[:: 1 if site.latitude >= 0 else -1]
    return bool(shifts) and all(month not in (winter if shifts[month] < middle else summer) for month in shifts)


def _remedy(offset: float, shift: float, longitude: float) -> str:
    mirrored = (offset + 2 * 240 * longitude + DAY / 2) % DAY - DAY / 2  # what is left at the opposite longitude
    if abs(offset) > 1.5 * HOUR and abs(mirrored) < 0.75 * HOUR:
        return f"A longitude of {-longitude:g} would explain it: west is negative."
    quarters = round(offset / 900) * 900
    shift += quarters if abs(offset) > 1500 and abs(quarters - offset) <= 240 else offset
    return f"Check the time zone and the longitude, or give shift = '{shift / 60:+.0f} min'."


def _test(record: Record, step: float, site: Site) -> _Test | None:
    def spread(rows: np.ndarray) -> np.ndarray:
        """An irregular choice of the rows, which cannot fall in step with the day."""
        found = np.flatnonzero(rows)
        return found if len(found) <= _ROWS else np.random.default_rng(0).choice(found, _ROWS, replace=False)

    ghi, dni, dhi = (np.maximum(record.values.get(name, record.time * np.nan), 0) for name in IRRADIANCES)
    rows = spread((ghi > 0) & np.isfinite(dni + dhi))
    if len(rows) >= 4 and dni[rows].mean() > 0.1 * ghi[rows].mean():
        return _Test(record.time[rows], step, site, ghi[rows], dni[rows], dhi[rows])
    light = ghi if "ghi" in record.values else dhi + dni / 2
    rows = spread(np.isfinite(light))
    if len(rows) >= 8 and np.ptp(light[rows]) > 2 * _DUSK and np.ptp(record.time[rows]) >= 8 * HOUR:
        return _Test(record.time[rows], step, site, light[rows])
    return None
