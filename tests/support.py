"""Shared by the tests: weather sampled once, and models ready to run in it."""

from functools import cache

import fmpy
import numpy as np

from trackersim import build, read_weather
from trackersim._export import catalogue
from trackersim._fmi import open_fmu
from trackersim._simulation import Simulator
from trackersim._weather import sample

TRACKERS = [name for name, entry in catalogue().items() if entry.kind == "tracker"]


@cache
def conditions(weather, start=None, days=None, **site):
    return sample(read_weather(weather, **site), start, days)


def simulator(model, weather, start=None, days=None, **options):
    return Simulator(open_fmu(build(model)), conditions(weather, start, days), **options)


def assembly(model, parameters=None):
    day = simulator(model, "eastwood-day")
    return day.assembly(day.resolve(parameters))


def physical_parts(model, parameters=None):
    return [component.part for component in assembly(model, parameters).components]


def angle_apart_in_plain_fmpy(model, kind, days):
    """How far, in degrees and weighted by DNI, `fmpy.simulate_fmu` is from our engine. It holds inputs for a minute."""
    weather = conditions("miami", "06-01", days)
    table = np.rec.fromarrays([weather.time, *weather.signals.values()], names=["time", *weather.signals])
    theirs = fmpy.simulate_fmu(build(model), fmi_type=kind, input=table, stop_time=weather.time[-1], output_interval=60)
    assert theirs["time"][-1] == weather.time[-1]
    ours = simulator(model, "miami", "06-01", days).run().timeseries["angle_deg"]
    return np.average(
        np.abs(np.degrees(np.interp(weather.time, theirs["time"], theirs["angle"])) - ours), weights=weather.dni
    )
