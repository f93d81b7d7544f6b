"""Shared by the tests of the powered trackers: clear days, and the energy of a day's motion."""

import numpy as np

from trackersim import build, read_weather
from trackersim._engine import open_fmu
from trackersim._simulation import Bench
from trackersim._weather import sample

JOULES = 3.6e6
G = 9.80665
LOSSLESS = {"noLoadCurrent": 0, "idleShare": 0, "bearingCoefficient": 0}


def clear(model, start="03-20", days=1, *, latitude=30, wind=None, **options):
    """Calm, clear days on the prime meridian; `wind` (m/s) blows from 09:00 to 15:00 on the first."""
    weather = read_weather("clear-sky", latitude=latitude, longitude=0, altitude=0)
    if wind:
        weather = weather.with_wind(wind, 180 if model == "trough" else 270, start=f"{start} 09:00", duration="6 h")
    return Bench(open_fmu(build(model)), sample(weather, start, days), **options)


def motion_energy(model, **design):
    """J in a calm day that ends where it began, less standby, and the range (rad) that it crossed once each way."""
    result = clear(model).run({"massOffset": 0, "damping": 0, "standbyPower": 2, "backtracking": False} | design)
    return result.summary["drive_energy_kwh"] * JOULES - 2 * 86400, np.radians(np.ptp(result.timeseries["angle_deg"]))


def sheet(model, **design):
    bench = clear(model)
    return bench.inspect(bench.resolve(design))


def strength(found, part):
    return next(each for each in found.strengths if each.part == part)
