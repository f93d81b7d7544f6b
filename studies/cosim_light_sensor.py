"""A Python controller drives a powered tracker in a closed loop, by two light cells behind a shadow vane."""

from math import cos, radians, sin
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

import trackersim
from trackersim.cosim import Block, Model, System

CELL_TILT = radians(45)  # of each cell, away from the panel's normal


def sensor(angle: float, sunEast: float, sunUp: float, dni: float, dhi: float) -> dict[str, float]:
    """The light on two cells that turn with the panel, in W/m2."""
    facing = {"east": angle - CELL_TILT, "west": angle + CELL_TILT}
    return {side: dhi + dni * max(sunUp * cos(tilt) - sunEast * sin(tilt), 0) for side, tilt in facing.items()}


def controller(east: float, west: float) -> float:
    """Run toward the brighter cell, for a share of the step that grows with the imbalance. Go east in the dark."""
    if east + west < 10:
        return -1.0
    imbalance = (west - east) / (west + east)
    return 0.0 if abs(imbalance) < 0.02 else min(max(2 * imbalance, -1), 1)


light = {"east": "W/m2", "west": "W/m2"}
system = System(
    {
        "tracker": Model("driven-tracker"),
        "sensor": Block(sensor, {"angle": "rad", "sunEast": "1", "sunUp": "1", "dni": "W/m2", "dhi": "W/m2"}, light),
        "controller": Block(controller, light, {"command": "1"}),
    },
    {
        "sensor.angle": "tracker.angle",
        "controller.east": "sensor.east",
        "controller.west": "sensor.west",
        "tracker.command": "controller.command",
    },
)
run = system.run("greensboro", "20 s", start="06-09", days=2)
by_light = run.attrs["summary"]["tracker"]
by_clock = trackersim.simulate("linear-actuator", "greensboro", start="06-09", days=2)
for name, summary in (("light sensor", by_light), ("sun position", by_clock.summary)):
    print(f"{name}: {summary['gain_vs_horizontal']:+.1%} over horizontal, {summary['tracking_error_deg']:.1f} deg off")

figure, (motion, beam) = plt.subplots(2, sharex=True, figsize=(10, 5), height_ratios=(2, 1), layout="constrained")
motion.plot(by_clock.timeseries["angle_deg"].tz_localize(None), "k", label="by the sun's position")
motion.plot(np.degrees(run["tracker.angle"]).tz_localize(None), label="by the light sensor")
motion.set(ylabel="Angle (deg)")
motion.legend()
beam.plot(run["dni"].tz_localize(None), "C1")
beam.set(ylabel="DNI (W/m²)")
Path("out").mkdir(exist_ok=True)
figure.savefig("out/cosim_light_sensor.png")
