"""Several FMUs and Python functions, wired by name, stepping together through a weather."""

from trackersim.cosim._parts import Block, Model
from trackersim.cosim._system import System

__all__ = ["Block", "Model", "System"]
