"""What a night return is worth to the bimetal tracker: a perfect one for a day, and a real strip for a year."""

from pathlib import Path

import matplotlib.pyplot as plt

import trackersim

figure, (perfect, real) = plt.subplots(1, 2, figsize=(9, 3.6), layout="constrained")

day = trackersim.read_weather("eastwood-day")
peaks, worth = [200, 300, 450, 600, 900, 1200], []
for peak in peaks:
    east, west = trackersim.sweep("bimetal", day.with_cloud(1 - peak / 1200), {"startPosition": [-1, 1]})[
        "gain_vs_horizontal"
    ]
    worth.append(100 * (east - west))
perfect.plot(peaks, worth, "o-")
perfect.set(xlabel="DNI at noon (W/m²)", ylabel="Extra gain (points)", ylim=0, title="Starting east, on Eastwood's day")
print(f"A perfect return: {worth[0]:.2f} points at {peaks[0]} W/m2, {worth[-1]:.2f} at {peaks[-1]} W/m2")

celsius = [5, 15, 20, 25, 30, 35]
for site in ("miami", "greensboro"):
    without = trackersim.simulate("bimetal", site).summary["gain_vs_horizontal"]
    grid = {"nightReturn": [True], "returnTemperature": [f"{value} degC" for value in celsius]}
    extra = 100 * (trackersim.sweep("bimetal", site, grid)["gain_vs_horizontal"] - without)
    real.plot(celsius, extra, "o-", label=site)
    print(f"The third strip in {site}: from {extra.min():+.2f} to {extra.max():+.2f} points")
real.axhline(0, color="0.5", linewidth=0.8)
real.set(
    xlabel="It pulls below this air temperature (°C)",
    ylabel="Extra gain (points)",
    title="The third strip, over a year",
)
real.legend()

Path("out").mkdir(exist_ok=True)
figure.savefig("out/night_return.png")
