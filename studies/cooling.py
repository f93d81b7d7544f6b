"""What cooling the cells is worth (Eastwood 2003, section 10.4), against the aluminium that its fins take."""

from pathlib import Path

import matplotlib.pyplot as plt

import trackersim

cooling = [1, 1.25, 1.5, 2, 3, 5]
worth = {}

figure, axes = plt.subplots(figsize=(6, 3.8), layout="constrained")
for site, tilt in (("miami", 21), ("greensboro", 28), ("sand-point", 41)):
    cases = trackersim.sweep("fixed-tilt", site, {"cellCooling": cooling}, parameters={"axisTilt": f"{tilt} deg"})
    worth[site] = 100 * (cases["net_energy_kwh"] / cases["net_energy_kwh"][0] - 1)
    fins = cases["moving_mass_kg"] - cases["moving_mass_kg"][0]
    axes.plot(fins, worth[site], "o-", label=site)
    print(f"{site}: twice the heat loss gains {worth[site][3]:.1f} % for {fins[3]:.1f} kg of fins")
axes.set(
    xlabel="Fins on a 1.13 × 1.72 m module (kg)",
    ylabel="Extra energy in a year (%)",
    title="Up to five times the heat loss",
)
axes.legend()

Path("out").mkdir(exist_ok=True)
figure.savefig("out/cooling.png")
