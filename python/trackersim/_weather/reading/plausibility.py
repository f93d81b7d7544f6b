"""Refusing readings that cannot be true of the site and season, with the unit that would explain them."""

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError
from trackersim._tables.clock import DAY, HOUR, Array
from trackersim._weather import sun
from trackersim._weather.reading.record import MISSING_CODES, POSSIBLE, Record
from trackersim._weather.terms import IRRADIANCES

_SOLAR = 1361.0  # W/m2
_JOULES = {"Wh/m2": 3600.0, "kJ/m2": 1e3, "J/cm2": 1e4, "MJ/m2": 1e6, "kWh/m2": 3.6e6, "J/m2": 1.0}
_AIR = {"degF": lambda t: (t - 32) / 1.8, "0.1 degC": lambda t: t / 10}
_BESIDE = {"degF": "mph", "0.1 degC": "0.1 m/s"}  # the likely unit of the wind
_WINDS = "km/h, mph, knots or 0.1 m/s"


def check(record: Record, step: float, site: sun.Site) -> None:
    """Run before impossible values are masked, which would hide a wrong unit."""
    for name, values in record.values.items():
        real = np.isfinite(values) & ~np.isin(abs(values), MISSING_CODES)
        if not real.any() or name == "albedo":
            continue
        if name in IRRADIANCES:
            if _often_above(name, values[real] / (step if name in record.energies else 1)):
                _refuse_light(record, step, site, name, f"{name} is often above {POSSIBLE[name][1]} W/m2")
        elif name == "temp_air":
            _check_air(record, real, site)
        elif name == "wind_speed":
            _check_wind(record, values[real], step)
        elif _often_above(name, values[real]):
            raise InputError(f"{name} is often above 360 deg. {_advice(record, {name: '0.1 deg'})}")


def check_brightness(record: Record, step: float, site: sun.Site, up: Array) -> None:
    """Catch irradiance in a larger unit than W/m2. `up` is each row's cosine of the zenith."""
    values = record.values
    high = (up > 0.3) & np.isfinite(values.get("ghi", np.nan))
    if not high.any():
        return
    ghi = values["ghi"][high]
    clearness = np.max(ghi / (_SOLAR * up[high]))
    sunny = "dhi" in values and np.any(values["dhi"][high] < 0.4 * ghi)
    dim = f"GHI never reaches {clearness + 0.005:.0%} of the sunlight above the air"
    if record.format == "EPW" and step < HOUR and sunny and clearness < step / HOUR:
        for name in values.keys() & IRRADIANCES:
            values[name] *= HOUR / step
        record.warnings.append(f"Irradiance was read as Wh/m2 in each {step / 60:g} min, being too low for W/m2.")
    elif ghi.max() < 5:
        _refuse_light(record, step, site, "ghi", f"ghi never exceeds {ghi.max():g} W/m2 with the sun high")
    elif clearness < 0.35:
        certain = high.sum() * step > 3 * DAY or (sunny and clearness < 0.3)
        if certain and "ghi" in record.assumed:
            _refuse_light(record, step, site, "ghi", dim)
        if certain or sunny or "ghi" in record.assumed:
            record.warnings.append(f"{dim}, unless it was overcast throughout. {_light_advice(record, step, site)}")


def _often_above(name: str, real: Array) -> bool:
    beyond = real[real > POSSIBLE[name][1]]
    return len(beyond) > 0.05 * len(real) and len(np.unique(beyond)) > 5


def _advice(record: Record, units: dict[str, str]) -> str:
    if not record.headers:
        return "Check the site and the dates; if they are right, correct the file."
    return f"If so, give the unit in the columns option (--column): {_entries(record, units)}."


def _entries(record: Record, units: dict[str, str]) -> str:
    return ", ".join(f"{name} = '{record.headers.get(name, 'HEADER')} [{unit}]'" for name, unit in units.items())


def _refuse_light(record: Record, step: float, site: sun.Site, name: str, problem: str) -> None:
    change = np.diff(record.values[name])
    if np.sum(change < 0) <= np.ptp(record.time) / DAY + 1 and np.sum(change > 0) > 4 * np.sum(change < 0) + 4:
        raise InputError(
            f"{name} only rises through each day, as a running total does. Give each row's own light: take the "
            "difference between rows."
        )
    raise InputError(f"{problem}. {_light_advice(record, step, site)}")


def _light_advice(record: Record, step: float, site: sun.Site) -> str:
    """Name the unit in which the brightest hours would be those of a clear sky."""
    names = [name for name in IRRADIANCES if name in record.values]
    written = record.values[names[0]] / record.factors.get(names[0], 1.0)
    written = written[np.isfinite(written) & ~np.isin(abs(written), MISSING_CODES)]
    hours = np.linspace(record.time[0], record.time[-1], 2000)
    clear = 0.78 * _SOLAR * max(sun.height(sun.position(hours, site)[0]).max(), 0.05)
    watts = {"W/m2": 1.0, "kW/m2": 1e3} | {unit: joules / step for unit, joules in _JOULES.items()}
    misfit = {unit: abs(np.log(max(np.quantile(written, 0.995), 1e-9) * each / clear)) for unit, each in watts.items()}
    unit = min(misfit, key=misfit.__getitem__)
    if misfit[unit] > 0.7 or np.isclose(
        watts[unit], record.factors.get(names[0], 1.0) / (step if names[0] in record.energies else 1)
    ):
        return "No usual unit explains it. Check the site, the time zone, the sensor and that the column is sunlight."
    alike = [name for name in names if record.factors.get(name) == record.factors.get(names[0])]
    return f"It may be in {unit}. {_advice(record, dict.fromkeys(alike, unit))}"


def _limits(time: Array, site: sun.Site) -> tuple[Array, Array]:
    """The least and the greatest mean temperature of a day that are believed, degC.

    They follow the daily sunlight above the air of 25 days before, and are drawn to lie beyond the hottest and the
    coldest inhabited places.
    """
    declination = np.radians(-23.44) * np.cos(2 * np.pi * (time / DAY - 25 + 10) / 365.2422)
    latitude = np.radians(site.latitude)
    sunset = np.arccos(np.clip(-np.tan(latitude) * np.tan(declination), -1, 1))
    height = sunset * np.sin(latitude) * np.sin(declination) + np.cos(latitude) * np.cos(declination) * np.sin(sunset)
    light = _SOLAR / np.pi * height
    return -10 - abs(site.latitude) * (1.1 - 0.0012 * light) - 0.007 * site.altitude, 24 + 0.055 * light


def _air_fault(time: Array, air: Array, site: sun.Site, margin: float = 0.0) -> str:
    """What is wrong with a series of temperatures, if anything. Medians see past single spikes."""
    if _often_above("temp_air", air):
        return f"temp_air is often above 60 degC, up to {air.max():g}"
    days = pd.Series(air).where((air > -90) & (air <= 60)).groupby(time // DAY)
    middle = days.median()
    low, high = _limits(middle.index.to_numpy() * DAY, site)
    room = np.where(days.count() < 0.75 * days.count().max(), 10, 10 if np.ptp(time) < DAY else 0)  # for part of a day
    beyond = np.maximum(low - room - middle, middle - high - room + margin)
    if np.mean(beyond > 0) > 0.1:
        return f"temp_air is about {middle[beyond.idxmax()]:.0f} degC all day, implausible for the site and season"
    if (swing := (days.quantile(0.9) - days.quantile(0.1)).median()) > 38:
        return f"temp_air swings by {swing:.0f} K on most days"
    return ""


def _check_air(record: Record, real: np.ndarray, site: sun.Site) -> None:
    values, time = record.values["temp_air"], record.time[real]
    air = values[real]
    if air.min() > 183 and air.max() < 334 and not _air_fault(time, air - 273.15, site):
        values -= 273.15
        record.assumed.pop("temp_air", None)
        record.repairs.append("Read temp_air as kelvin, from its values.")
        return
    fault = _air_fault(time, air, site) if np.ptp(air) else ""  # a constant was meant to be
    doubt = not fault and "temp_air" in record.assumed and np.ptp(air) and _air_fault(time, air, site, margin=8)
    if not (fault or doubt):
        return
    if fault and "temp_air" in record.insisted and not _often_above("temp_air", air):
        record.warnings.append(f"{fault}. It was not changed, because its unit was given.")
        return
    # Tenths would leave a real record next to no swing.
    others = [] if "temp_air" in record.factors else ["degF", *["0.1 degC"] * bool(np.ptp(air) > 20)]
    unit = next((unit for unit in others if not _air_fault(time, _AIR[unit](air), site)), None)
    if unit or "temp_air" in record.factors:
        units = {"temp_air": unit or "degC"} | (
            {"wind_speed": _BESIDE[unit]} if unit and "wind_speed" in record.assumed else {}
        )
        wind = f", and then the wind in {units['wind_speed']}" if len(units) > 1 else ""
        advice = f"It may be in {units['temp_air']}{wind}. {_advice(record, units)}"
    else:
        advice = "Check the latitude's sign, the dates and the column, or give air_temperature."
    if record.headers and not _often_above("temp_air", air):
        advice += " If the readings are true as they stand, give their own unit in the columns option."
    if fault:
        raise InputError(f"{fault}. {advice}")
    record.warnings.append(f"temp_air is very high for the site and season. {advice}")


def _check_wind(record: Record, speed: Array, step: float) -> None:
    usual, assumed = np.median(speed), "wind_speed" in record.assumed and np.ptp(speed)
    if _often_above("wind_speed", speed) or (assumed and usual > 20):
        unit = "cm/s" if usual > 120 else "0.1 m/s" if usual > 30 else "km/h"
        raise InputError(
            f"wind_speed is usually about {usual:.0f} m/s, and up to {speed.max():g}. It may be in {_WINDS}; "
            f"{unit} fits. {_advice(record, {'wind_speed': unit})}"
        )
    if assumed and record.factors.get("temp_air", 1) != 1:
        unit = "0.1 m/s" if np.isclose(record.factors["temp_air"], 0.1) else "mph"
        record.warnings.append(
            f"wind_speed states no unit and was read as m/s, but beside such temperatures it is often in {unit}. "
            + _advice(record, {"wind_speed": unit})
        )
    elif assumed and usual > 9 and len(speed) * step >= 2 * DAY and "wind_speed =" not in "".join(record.warnings):
        record.warnings.append(
            f"wind_speed is usually {usual:.0f} m/s, which few sites have. It may be in {_WINDS}. "
            + _advice(record, {"wind_speed": "km/h"})
        )
