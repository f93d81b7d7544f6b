"""Dates as users give them ("06-21", "2023-06-21 14:30") placed within a weather record."""

import contextlib
import datetime as dt
import math
import numbers
import re
from dataclasses import dataclass

from trackersim._common.errors import InputError
from trackersim._tables.clock import DAY

_MOMENT = re.compile(r"(?:(\d{4})-)?(\d\d?)-(\d\d?)(?:[ T](\d\d?):(\d\d)(?::(\d\d))?)?")


@dataclass(frozen=True)
class Span:
    """The time that a record covers, in seconds since 1970, and its local standard time."""

    start: float
    end: float
    zone: dt.timezone

    @classmethod
    def of_year(cls, year: int, zone: dt.timezone) -> "Span":
        """A calendar year."""
        start, end = (dt.datetime(each, 1, 1, tzinfo=zone).timestamp() for each in (year, year + 1))
        return cls(start, end, zone)

    def __str__(self) -> str:
        return f"{self.show(self.start)} to {self.show(self.end)}"

    def local(self, time: float) -> dt.datetime:
        """`time` on the record's clock."""
        return dt.datetime(1970, 1, 1, tzinfo=dt.UTC).astimezone(self.zone) + dt.timedelta(seconds=float(time))

    def show(self, time: float) -> str:
        """`time` as text, to the minute."""
        return f"{self.local(time):%Y-%m-%d %H:%M}"

    def locate(self, moment: object, name: str) -> float:
        """The first time within the span that `moment` names, in local standard time. `name` is for messages."""
        if isinstance(moment, dt.datetime):
            moment = f"{moment.astimezone(self.zone) if moment.tzinfo else moment:%Y-%m-%d %H:%M:%S}"
        match = _MOMENT.fullmatch(str(moment).strip())
        fields = [int(field or 0) for field in match.groups()] if match else []
        if not match or self._time(2000, fields) is None:
            raise InputError(
                f"{name} = '{moment}' is not a date. Write month first, as MM-DD or YYYY-MM-DD, "
                "and HH:MM after it for a time of day."
            )
        years = [fields[0]] if match[1] else range(self.local(self.start).year, self.local(self.end).year + 1)
        for year in years:
            time = self._time(year, fields)
            if time is not None and self.start <= time < self.end:
                return time
        raise InputError(f"{name} = '{moment}' is not in the weather, which covers {self}. Choose a time within it.")

    def select(self, start: object, days: object) -> tuple[float, float]:
        """The first and last instant of a run of `days` from `start`; each defaults to the span's own end."""
        first = self.start if start is None else self.locate(start, "start")
        if days is None:
            return first, self.end
        if isinstance(days, bool) or not isinstance(days, numbers.Real) or not 1 / DAY <= float(days) < math.inf:
            raise InputError(f"days = {days!r} is not a positive number of days. Give one such as 7 or 0.5.")
        last = first + float(days) * DAY
        if last > self.end + 1e-3:
            left = math.floor((self.end - first) / DAY * 1000) / 1000
            raise InputError(
                f"{days:g} days from {self.show(first)} run past the end of the weather, which covers {self}. "
                f"Ask for at most {left:g} days, or start earlier."
            )
        return first, min(round(last, 3), self.end)

    def _time(self, year: int, fields: list[int]) -> float | None:
        _, month, day, hour, minute, second = fields
        with contextlib.suppress(ValueError):
            return dt.datetime(year, month, day, hour, minute, second, tzinfo=self.zone).timestamp()
        return None
