"""`read_weather`: from a name, a file or a DataFrame to a Weather."""

import os
import warnings
from collections.abc import Collection
from dataclasses import fields, replace
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd

from trackersim._common.errors import InputError, unknown
from trackersim._common.files import read_text
from trackersim._tables.containers import read_table
from trackersim._weather import sun
from trackersim._weather.options import CHECKS, LONGEST_GAP, OWN_ALBEDO, Options
from trackersim._weather.reading import (
    closure,
    formats,
    frames,
    gaps,
    irradiances,
    plane,
    plausibility,
    pvgis,
    repairs,
    synthetic,
    timeline,
)
from trackersim._weather.reading.columns import WEATHER
from trackersim._weather.reading.record import MAX_BYTES, Record
from trackersim._weather.sampling import events, gusts
from trackersim._weather.terms import QUANTITIES, duration
from trackersim._weather.weather import Weather

_YEARS = {"greensboro": "723170TYA.CSV", "miami": "12839.tm2", "sand-point": "703165TY.csv"}
BUILT_IN = (*_YEARS, "clear-sky", "eastwood-day", "pvgis")
_READING = {field.name for field in fields(Options)}
_ONLY_CLEAR_SKY = {"year", "daily_temperature_range", "seasonal_temperature_range", "wind_speed", "wind_direction"}
_CLEAR_SKY = ("latitude", "longitude", "altitude", "timezone", "air_temperature", *_ONLY_CLEAR_SKY)
_AT_TEN_METRES = "Assumed that the wind was measured at 10 m. If it was not, give wind_height."


def read_weather(source: "str | os.PathLike[str] | pd.DataFrame | Weather", **site: Any) -> Weather:
    """Read weather, check its time stamps against the sun's position, and repair its gaps.

    Args:
        source: A path, a DataFrame, a `Weather`, or one of the names "greensboro", "miami", "sand-point", "clear-sky",
            "eastwood-day" and "pvgis". The last downloads the typical year at `latitude` and `longitude`, once.
        **site: The options below. A value may carry a unit, as in "3 m". A bare angle is in degrees.

    Keyword Args:
        latitude: Degrees north, where the source lacks it or is wrong.
        longitude: Degrees east, likewise.
        altitude: The height above sea level in m, likewise.
        timezone: The zone of the time stamps: hours east of UTC, or a name such as "Europe/Rome" for a clock with
            daylight saving.
        stamp: What a time stamp marks: the "start", "centre" or "end" of its interval.
        shift: The time in s to add to every time stamp.
        columns: The header of each quantity, such as `{"ghi": "Pyranometer [kW/m2]", "dni": False}`.
        day_first: Whether the day comes before the month, where the dates can be read in both ways.
        decimal: The decimal mark, "." or ",", where the numbers can be read in both ways.
        max_gap: The longest gap to fill. The default is "6 h".
        air_temperature: A constant air temperature such as "25 degC", or the mean temperature of "clear-sky".
        wind_height: The height in m at which the wind was measured. The default is the source's, or else 10 m.
        albedo: The reflectance of the ground. The default is 0.25, and "file" takes the source's own for each row.
        sky_model: The model of diffuse light on a tilted panel: "isotropic" (the default), "haydavies" or "perez".
        events: A list of mappings, each with a `kind` ("wind" or "cloud") and the arguments of `Weather.with_wind` or
            `Weather.with_cloud`.
        gusts: A mapping of the arguments of `Weather.with_gusts`.
        year: The year of "clear-sky".
        daily_temperature_range: For "clear-sky", the difference in K between the warmest and the coldest hour.
        seasonal_temperature_range: For "clear-sky", the difference in K between the warmest and the coldest day.
        wind_speed: For "clear-sky", a steady wind in m/s. The default is 0.
        wind_direction: For "clear-sky", where that wind comes from, in degrees. The default is 270.

    Returns:
        A `Weather`. Anything that could spoil a result is also issued as a Python warning.

    Raises:
        InputError: If the source or an option cannot be used.

    Example:
        >>> import trackersim
        >>> weather = trackersim.read_weather("greensboro", sky_model="perez")
        >>> len(weather.data), weather.latitude
        (8760, 36.1)
    """
    for name in site:
        if name not in (known := (*CHECKS, "events", "gusts")):
            raise unknown("weather option", name, known)
    given = {name: value for name, value in site.items() if value is not None}
    checked = {name: CHECKS[name](value, name) for name, value in given.items() if name in CHECKS}
    weather = _load(source, {name: checked.pop(name) for name in _READING & checked.keys()})
    if "events" in given:
        checked["_events"] = weather._events + events.parse(given["events"], weather._span)
    if "gusts" in given:
        checked["_gusts"] = gusts.parse(given["gusts"], weather._span)
    for text in () if weather is source else weather.warnings:
        warnings.warn(f"{weather.name}: {text}", stacklevel=2)
    if "albedo" in checked:
        checked |= _albedo(weather, checked["albedo"])
    if "wind_height" in checked:
        checked["repairs"] = tuple(text for text in weather.repairs if text != _AT_TEN_METRES)
    return replace(weather, **checked) if checked else weather


def _albedo(weather: Weather, albedo: float | str) -> dict[str, Any]:
    """The fields of a Weather that the albedo option sets."""
    if albedo != OWN_ALBEDO:
        return {"data": weather.data.drop(columns="albedo", errors="ignore")}
    if weather._own_albedo is None:
        raise InputError(
            f"The weather '{weather.name}' has no albedo from 0 to 1 of its own. Name its column, as in "
            "--column 'albedo=HEADER [%]', or give a number."
        )
    return {"data": weather.data.assign(albedo=weather._own_albedo), "albedo": weather._mean_own_albedo()}


def _load(source: object, reading: dict[str, Any]) -> Weather:
    name = source.strip().lower().replace("_", "-").replace(" ", "-") if isinstance(source, str) else None
    options = Options(**reading)
    if isinstance(source, Weather):
        _allow(reading, (), "weather that has been read already")
        return source
    if name == "eastwood-day":
        _allow(reading, (), name)
        return synthetic.eastwood_day()
    if name == "clear-sky":
        _allow(reading, _CLEAR_SKY, name)
        return synthetic.clear_sky(options)
    _allow(reading, _READING - _ONLY_CLEAR_SKY, "measured weather")
    if name in _YEARS:
        weather = _shipped(name, options) if reading else _shipped_as_it_is(name)
        return replace(weather, data=weather.data.copy())
    if name == "pvgis":
        origin, text = pvgis.typical_year(options, lambda text: _read(text, name, Options(max_gap=LONGEST_GAP)))
        return replace(_read(text, name, options), _origin=origin)
    if isinstance(source, pd.DataFrame):
        return _read(source, "DataFrame", options)
    if not isinstance(source, str | os.PathLike):
        raise InputError(f"The weather cannot be a {type(source).__name__}. Give a path, a name or a DataFrame.")
    path = Path(os.path.expanduser(source))  # noqa: PTH111 (Path.expanduser raises for an unknown user)
    if name is not None and not path.suffix and len(path.parts) < 2 and not (source and os.path.lexists(path)):
        raise unknown("weather", source, BUILT_IN, "The path of a weather file works too.")
    text = read_table(path, "weather file", MAX_BYTES, lambda row: WEATHER.score(row, options.columns))
    return _read(text, path.name, options)


def _allow(reading: dict[str, Any], allowed: Collection[str], what: str) -> None:
    if stray := sorted(reading.keys() - set(allowed)):
        raise InputError(f"The weather option {stray[0]} does not apply to {what}. Leave it out.")


def _shipped(name: str, options: Options) -> Weather:
    import pvlib

    return _read(
        read_text(Path(pvlib.__file__).parent / "data" / _YEARS[name], "weather file", MAX_BYTES), name, options
    )


@cache
def _shipped_as_it_is(name: str) -> Weather:
    return _shipped(name, Options())


def _read(content: str | pd.DataFrame, name: str, options: Options) -> Weather:
    try:
        record = formats.read(content, options) if isinstance(content, str) else frames.read_frame(content, options)
        return _finish(record, name, options)
    except InputError as error:
        raise InputError(f"Cannot use the weather '{name}': {error}") from None


def _finish(record: Record, name: str, options: Options) -> Weather:
    given = {
        key: value for key in ("latitude", "longitude", "altitude") if (value := getattr(options, key)) is not None
    }
    place = record.site | given
    if lacking := [key for key in ("latitude", "longitude") if key not in place]:
        raise InputError(f"it does not state its site. Give {' and '.join(lacking)}, in degrees north and east.")
    if len(record.time) < 2:
        raise InputError("it has fewer than two rows of weather. Give a longer record.")
    site = sun.locate(place["latitude"], place["longitude"], place.get("altitude"))
    if options.timezone and (record.absolute or (record.firm_zone and record.zone and record.zone != options.timezone)):
        record.local_zone = options.timezone
        if not record.absolute:
            record.repairs.append(f"Read the stamps as {record.zone}, as the file states; timezone is the site's own.")
    elif options.timezone:
        record.zone = options.timezone
    zone = timeline.standard_zone(record, site.longitude)
    step = timeline.regularise(record, zone)
    if options.air_temperature is not None:
        record.values.pop("temp_air", None)
    irradiances.share_unit(record, step)
    irradiances.join_beam(record, step)
    plausibility.check(record, step, site)
    repairs.mask(record, step)
    irradiances.compare(record)
    on_time = closure.centre(record, step, site, options)
    if record.plane:
        plane.to_horizontal(record, site)
    timeline.close_year(record, step, zone)
    gaps.trim_empty_ends(record, step, site, zone, options)
    albedo = repairs.take_albedo(record)
    span = timeline.extent(record.time, step, zone)
    unused = {*QUANTITIES} - record.values.keys()
    if assumed := [f"{name} in {unit}" for name, unit in record.assumed.items() if name not in unused]:
        record.repairs.append(f"Assumed units, as none are stated: {', '.join(assumed)}.")
    if record.wind_height is None and "wind_speed" in record.values:
        record.repairs.append(_AT_TEN_METRES)
    repairs.complete(record, step, site, span, options, on_time=on_time)
    if step > sun.HOUR:
        record.warnings.append(f"Rows are {duration(step)} apart, which hides passing clouds and peaks of wind.")
    data = pd.DataFrame({key: record.values[key] for key in QUANTITIES}, sun.stamps(record.time, zone))
    data.attrs["lags"] = record.lags
    origin = ", ".join(filter(None, (record.format, "".join(filter(str.isprintable, record.place[:60])))))
    return Weather(
        data,
        site.latitude,
        site.longitude,
        site.altitude,
        name,
        step,
        span,
        origin,
        record.wind_height or 10.0,
        repairs=tuple(record.repairs),
        warnings=tuple(record.warnings),
        _lags=record.lags,
        _own_albedo=albedo,
    )
