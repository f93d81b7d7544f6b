"""The bimetal tracker as two strip FMUs and a panel FMU. It converges to the single FMU as the step shrinks."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

import trackersim
from trackersim.cosim import Model, System

day = {"start": "06-10", "days": 1, "tolerance": 1e-7}
calm = trackersim.read_weather("greensboro").with_wind(0)  # panel-body has no shades to catch the wind
design = {"shadeRise": "75 mm"}  # the middle of each strip is level with the panel's face, as in bimetal-beam
whole = trackersim.simulate("bimetal", calm, design, **day)

shared = ["panelWidth", "panelLength", "panelMass", "counterweightMass", "frictionTorque", "damping", "startPosition"]
shared += ["shaftDiameter", "shaftWall", "stopTorque", "rackDamperArm", "rackDamperBore", "rackDamperDiaphragms"]
body = {name: whole.parameters[name] for name in shared}
# The body must also have the mass and the moment of the strips, their blocks and their shades. Its own trim weight
# depends on both, so this takes a few rounds.
level = trackersim.simulate("bimetal", calm, design | {"balance": 0}, **day).parameters
moment = level["counterweightMass"] * level["counterweightArm"]  # with no balance, it cancels only their moment
for _ in range(4):
    bare = trackersim.simulate("panel-body", calm, body, **day)
    body["panelMass"] += whole.summary["moving_mass_kg"] - bare.summary["moving_mass_kg"]
    body["massOffset"] = moment / body["panelMass"]
split = System(
    {
        "east": Model("bimetal-beam"),
        "west": Model("bimetal-beam", {"onWest": True}),
        "panel": Model("panel-body", body),
    },
    {"east.angle": "panel.angle", "west.angle": "panel.angle", "panel.torque": ["east.torque", "west.torque"]},
)

figure, (motion, convergence) = plt.subplots(1, 2, figsize=(10, 4), layout="constrained")
reference = whole.timeseries["angle_deg"]
midnight = reference.index[0]
motion.plot((reference.index - midnight).total_seconds() / 3600, reference, "k", linewidth=3, label="one FMU")
errors = {}
for step in (300, 100, 30, 10):
    angle = np.degrees(split.run(calm, step, **day)["panel.angle"])
    errors[step] = np.sqrt(((angle - reference) ** 2).mean())
    motion.plot((angle.index - midnight).total_seconds() / 3600, angle, linewidth=1, label=f"split, {step} s")
    print(f"step {step:3} s: {errors[step]:.3f} deg rms from the single FMU")

motion.set(xlabel="Hour", ylabel="Angle (deg)")
motion.legend()
convergence.loglog(errors.keys(), errors.values(), "o-")
convergence.set(xlabel="Step (s)", ylabel="Difference from one FMU (deg rms)")
Path("out").mkdir(exist_ok=True)
figure.savefig("out/cosim_split_bimetal.png")
