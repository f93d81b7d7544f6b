"""One model in one weather: `simulate`, and the `Simulator` that runs many designs of it."""

from trackersim._simulation.api import simulate
from trackersim._simulation.result import Result
from trackersim._simulation.simulator import Simulator

__all__ = ["Result", "Simulator", "simulate"]
