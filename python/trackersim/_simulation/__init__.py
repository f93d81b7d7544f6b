"""One model in one weather: `simulate`, and the `Bench` that runs many designs of it."""

from trackersim._simulation.bench import Bench, simulate
from trackersim._simulation.result import Result

__all__ = ["Bench", "Result", "simulate"]
