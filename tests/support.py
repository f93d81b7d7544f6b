"""Shared by the tests: weather sampled once, and models ready to run in it."""

from functools import cache

from trackersim import build, read_weather
from trackersim._engine import open_fmu
from trackersim._export import catalogue
from trackersim._simulation import Bench
from trackersim._weather import sample

TRACKERS = [name for name, entry in catalogue().items() if entry.kind == "tracker"]


@cache
def conditions(weather, start=None, days=None, **site):
    return sample(read_weather(weather, **site), start, days)


def bench(model, weather, start=None, days=None, **options):
    return Bench(open_fmu(build(model)), conditions(weather, start, days), **options)
