"""Weather as users have it, turned into the inputs of a simulation: `read_weather`, then `sample`."""

from trackersim._weather.reading.source import read_weather
from trackersim._weather.sampling.conditions import SIGNAL_UNITS, Conditions, sample
from trackersim._weather.weather import Weather

__all__ = ["SIGNAL_UNITS", "Conditions", "Weather", "read_weather", "sample"]
