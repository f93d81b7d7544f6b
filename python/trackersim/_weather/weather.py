"""A site's weather, ready to simulate."""

import datetime as dt
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from trackersim._tables.clock import Array
from trackersim._weather.sampling import events, gusts
from trackersim._weather.span import Span
from trackersim._weather.terms import IRRADIANCES, count, duration

_Value = float | str
_Moment = str | dt.date


@dataclass(frozen=True, eq=False, repr=False)
class Weather:
    """A site's weather, as `read_weather` returns it.

    Scripted events and gusts are not in `data`. They are added when a run samples the weather.

    Attributes:
        data: A table without gaps, with the columns `ghi`, `dni` and `dhi` (W/m²), `temp_air` (°C), `wind_speed` (m/s
            at `wind_height`) and `wind_direction` (degrees, where the wind comes from). With `albedo="file"` it also
            has `albedo`. Its index is the centre of each interval, in local standard time. If the source gives air and
            wind at its time stamps, they stand in the row of that interval, and a run takes them at the stamp.
        latitude: Degrees north.
        longitude: Degrees east.
        altitude: The height above sea level in m.
        name: The name that reports show.
        wind_height: The height in m at which the wind was measured.
        albedo: The reflectance of the ground. With `albedo="file"` it is the mean, weighted by GHI.
        sky_model: The model of diffuse light on a tilted panel.
        repairs: What was changed or assumed in reading the source.
        warnings: What could spoil a result.

    Example:
        >>> import trackersim
        >>> list(trackersim.read_weather("miami").data)
        ['ghi', 'dni', 'dhi', 'temp_air', 'wind_speed', 'wind_direction']
    """

    data: pd.DataFrame
    latitude: float  # deg north
    longitude: float  # deg east
    altitude: float  # m
    name: str
    _step: float
    _span: Span
    _origin: str
    wind_height: float = 10.0  # m
    albedo: float = 0.25
    sky_model: str = "isotropic"
    repairs: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    _events: tuple[events.Event, ...] = ()
    _gusts: gusts.Gusts | None = None
    _own_sun: bool = False  # `data` holds the sun's position
    _lags: dict[str, float] = field(default_factory=dict)  # s from a row's centre to a quantity's own instant
    _own_albedo: Array | None = None  # the source's, for each row, whether it is used or not

    def with_wind(
        self,
        speed: _Value,
        direction: _Value | None = None,
        *,
        shape: str | None = None,
        start: _Moment | None = None,
        duration: _Value | None = None,
    ) -> "Weather":
        """Return this weather with a scripted wind in place of its own.

        Args:
            speed: The wind speed at 10 m, in m/s or as a text with a unit.
            direction: Where the wind comes from, in degrees clockwise from north. The default is the weather's own.
            shape: "steady" lasts throughout. "step" lasts from `start` for `duration`, or to the end. "burst" is a
                smooth pulse that peaks halfway through `duration`. The default is "step" if there is a `start`.
            start: When it begins, in local standard time, such as "06-21 10:00".
            duration: How long it lasts, in s or as a text such as "40 min".

        Returns:
            A new `Weather`.

        Raises:
            InputError: If a value is out of range, or if `start` is outside the weather.

        Example:
            >>> import trackersim
            >>> windy = trackersim.read_weather("miami").with_wind("15 m/s", 270, start="06-21 10:00", duration="1 h")
        """
        return self._with(kind="wind", speed=speed, direction=direction, shape=shape, start=start, duration=duration)

    def with_cloud(
        self,
        cover: _Value = 1.0,
        *,
        shape: str | None = None,
        start: _Moment | None = None,
        duration: _Value | None = None,
    ) -> "Weather":
        """Return this weather with a scripted cloud, which dims the direct beam.

        Args:
            cover: The fraction of the beam that the cloud takes, from 0 to 1.
            shape: "steady", "step" or "burst", as in `with_wind`.
            start: When it begins, in local standard time, such as "06-21 10:00".
            duration: How long it lasts, in s or as a text such as "40 min".

        Returns:
            A new `Weather`.

        Raises:
            InputError: If a value is out of range, or if `start` is outside the weather.

        Example:
            >>> import trackersim
            >>> cloudy = trackersim.read_weather("miami").with_cloud(0.9, start="06-21 10:00", duration="40 min")
        """
        return self._with(kind="cloud", cover=cover, shape=shape, start=start, duration=duration)

    def with_gusts(
        self,
        *,
        windiest: int | None = None,
        start: _Moment | None = None,
        duration: _Value | None = None,
        seed: int | None = None,
        intensity: _Value | None = None,
        length_scale: _Value | None = None,
    ) -> "Weather":
        """Return this weather with turbulence, either in the windiest hours of a run or in one time window.

        Args:
            windiest: The number of hours with the highest mean wind that get gusts. The default is 3.
            start: The start of a window that gets gusts instead, such as "06-21 14:00".
            duration: The length of that window, in s or as a text with a unit. The default is "1 h".
            seed: The seed of the random numbers. The default is 0.
            intensity: The turbulence intensity, which is the standard deviation over the mean speed. The default is
                0.18.
            length_scale: The length scale of the Kaimal spectrum in m. The default is 56.7.

        Returns:
            A new `Weather`.

        Raises:
            InputError: If a value is out of range, or if `start` is outside the weather.

        Example:
            >>> import trackersim
            >>> gusty = trackersim.read_weather("miami").with_gusts(windiest=2, seed=1)
        """
        where = {"windiest": windiest, "start": start, "duration": duration}
        kind = {"seed": seed, "intensity": intensity, "length_scale": length_scale}
        return replace(self, _gusts=gusts.parse(where | kind, self._span))

    def describe(self) -> dict[str, str]:
        """Describe the site, the time span, the totals, the repairs and the warnings.

        Returns:
            A text for each label, as `trackersim weather` prints it. A text may have several lines.

        Example:
            >>> import trackersim
            >>> print(trackersim.read_weather("greensboro").describe()["Site"])
            36.100° N, 79.950° W, 273 m
        """
        data, span = self.data, self._span
        totals = (f"{name.upper()} {data[name].sum() * self._step / 3.6e6:,.1f}" for name in IRRADIANCES)
        air, wind = data["temp_air"], data["wind_speed"]
        rows = {
            "Weather": f"{self.name} ({self._origin})",
            "Site": f"{abs(self.latitude):.3f}° {'S' if self.latitude < 0 else 'N'}, "
            f"{abs(self.longitude):.3f}° {'W' if self.longitude < 0 else 'E'}, {self.altitude:.0f} m",
            "Span": f"{span}, {span.zone}; {count(len(data), 'row')} of {duration(self._step)}",
            "Irradiation": f"{', '.join(totals)} kWh/m²",
            "Air": f"{air.min():.1f} to {air.max():.1f} °C, mean {air.mean():.1f} °C",
            "Wind": f"mean {wind.mean():.1f} m/s, highest {wind.max():.1f} m/s, at {self.wind_height:g} m",
            "Sky": f"{self.sky_model} diffuse light, {self._describe_albedo()}",
            "Events": "\n".join(event.describe(span) for event in self._events),
            "Gusts": self._gusts.describe(span) if self._gusts else "",
            "Repairs": "\n".join(self.repairs) or "none",
            "Warnings": "\n".join(self.warnings) or "none",
        }
        return {label: text for label, text in rows.items() if text}

    def __repr__(self) -> str:
        return f"<Weather {self.name}: {self.latitude:g}, {self.longitude:g}, {self._span}>"

    def _mean_own_albedo(self) -> float:
        assert self._own_albedo is not None
        return float(np.average(self._own_albedo, weights=self.data["ghi"].to_numpy() + 1e-9))

    def _describe_albedo(self) -> str:
        if "albedo" in self.data:
            return f"the source's albedo row by row, mean {self.albedo:.2f}"
        if self._own_albedo is None or len(self._own_albedo) != len(self.data):
            return f"albedo {self.albedo:g}"
        own = (
            f"The source has an albedo of its own, mean {self._mean_own_albedo():.2f}. Give albedo = 'file' to use it."
        )
        return f"albedo {self.albedo:g}\n{own}"

    def _with(self, **event: object) -> "Weather":
        return replace(self, _events=self._events + events.parse([event], self._span))
