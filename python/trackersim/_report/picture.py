"""A small picture of a model's default design, for its page in the library."""

import os

from trackersim._drawing import picture
from trackersim._export import build_to_run
from trackersim._fmi import open_fmu
from trackersim._simulation import Simulator
from trackersim._weather import read_weather, sample


def model_picture(model: str | os.PathLike[str], size: float = 280) -> str:
    """Return the text of an SVG file of at most `size` pixels each way. `model` is as `simulate` takes it."""
    simulator = Simulator(open_fmu(build_to_run(model, None)), sample(read_weather("miami"), "03-21", 1))
    return picture(simulator.assembly({}), size)
