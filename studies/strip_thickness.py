"""Strip thickness against gain and stress, over the Miami year. The counterweight is resized for each strip."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

import trackersim

cases = trackersim.sweep("bimetal", "miami", {"blockMass": [2, 4], "stripThickness": np.geomspace(0.0012, 0.008, 9)})

figure, (gain, stress) = plt.subplots(1, 2, figsize=(9, 3.6), layout="constrained")
for mass, rows in cases.groupby("blockMass"):
    gain.plot(1e3 * rows["stripThickness"], 100 * rows["gain_vs_horizontal"], "o-", label=f"{mass:g} kg blocks")
    stress.plot(1e3 * rows["stripThickness"], rows["peak_strip_stress_pa"] / 1e6, "o-")
stress.axhline(250, color="C3", linestyle="--", label="The steel yields")
gain.set(xlabel="Strip thickness (mm)", ylabel="Gain over horizontal (%)", title="Miami year")
stress.set(xlabel="Strip thickness (mm)", ylabel="Peak stress (MPa)", ylim=0)
gain.legend()
stress.legend()

Path("out").mkdir(exist_ok=True)
figure.savefig("out/strip_thickness.png")
print(cases[["blockMass", "stripThickness", "gain_vs_horizontal", "peak_yield_ratio"]].to_string(index=False))
