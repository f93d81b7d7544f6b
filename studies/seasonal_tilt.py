"""Eastwood's (2003) claim that one axis, reset with the seasons, comes close to two: at his three sites' latitudes."""

from pathlib import Path

import matplotlib.pyplot as plt
import pandas as pd

import trackersim

SITES = {"Brazzaville": -4.3, "Montreal": 45.5, "Nottingham": 53.0}
free = {"maxAngle": "90 deg", "stowWindSpeed": 1000, "axisHeight": 2}  # the geometry alone is on trial

rows = {}
for site, latitude in SITES.items():
    sky = trackersim.read_weather("clear-sky", latitude=latitude, longitude=0)
    facing = {"axisAzimuth": "180 deg" if latitude > 0 else "0 deg"}
    grid = {"axisTilt": [0, f"{abs(latitude)} deg"], "seasonalTilt": [0, "20 deg"]}
    one = trackersim.sweep("tilted-gearmotor", sky, grid, parameters=free | facing)
    two = trackersim.sweep("dual-axis", sky, {"stowWindSpeed": [1000]}, parameters=facing)
    light = {
        "Fixed": one["poa_fixed_tilt_kwh_m2"][0],
        "Fixed, reset": one["poa_seasonal_tilt_kwh_m2"][0],
        "Level axis": one["poa_kwh_m2"][0],
        "Tilted axis": one["poa_kwh_m2"][2],
        "Tilted axis, reset": one["poa_kwh_m2"][3],
    }
    rows[site] = 100 * pd.Series(light) / two["poa_kwh_m2"][0]
shares = pd.DataFrame(rows).T
print(shares.round(1))

figure, axes = plt.subplots(figsize=(8, 3.8), layout="constrained")
shares.plot.bar(ax=axes, rot=0, ylabel="Share of a dual-axis tracker's light (%)", title="A year of clear skies")
axes.legend(loc="center left", bbox_to_anchor=(1, 0.5))

Path("out").mkdir(exist_ok=True)
figure.savefig("out/seasonal_tilt.png")
