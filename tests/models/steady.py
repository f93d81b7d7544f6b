"""Shared by the tests of the sun-heated trackers: a model under weather that does not change."""

import numpy as np

from support import bench
from trackersim import build
from trackersim._engine import open_fmu, run

G = 9.80665
DARK = {"dni": 0.0, "dhi": 0.0}
LOCKED = {"frictionTorque": 1e9}
SLIPPERY = {"frictionTorque": 0, "bearingCoefficient": 0}


def hold(model, inputs, parameters, outputs, seconds=20000.0):
    """The outputs after that long."""
    motion = run(open_fmu(build(model)), np.array([0, seconds]), inputs, parameters, outputs, tolerance=1e-7)
    return [motion.signals[name][-1] for name in outputs]


def at_start(model, parameters, *outputs, **inputs):
    return hold(model, inputs, parameters, outputs, seconds=1e-6)


def sun_west_by(degrees):
    """A sun that is so far west of the zenith."""
    return {"sunEast": -np.sin(np.radians(degrees)), "sunNorth": 0.0, "sunUp": np.cos(np.radians(degrees))}


def sheet(model, parameters):
    day = bench(model, "eastwood-day")
    return day.inspect(day.resolve(parameters))


def gain(model, parameters):
    """Over the best fixed tilt, in percent, for the Miami year."""
    return 100 * bench(model, "miami").run(parameters).summary["gain_vs_fixed_tilt"]


def warned(model, parameters):
    """All that three days of a Miami spring warn of."""
    return " ".join(bench(model, "miami", "04-10", 3).run(parameters).warnings)
