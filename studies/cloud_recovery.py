"""How the passive trackers come through two hours of cloud on a clear, breezy day at 26° N."""

from pathlib import Path

import matplotlib.pyplot as plt

import trackersim

clear = trackersim.read_weather("clear-sky", latitude=26, longitude=0).with_wind("2 m/s", direction=90)
cloudy = clear.with_cloud(1.0, start="03-21 11:00", duration="2 h")

figure, panels = plt.subplots(1, 3, figsize=(10, 3.6), sharey=True, layout="constrained")
for axes, model in zip(panels, ("bimetal", "two-phase", "gas-oil"), strict=True):
    runs = [
        trackersim.simulate(model, sky, start="03-20", days=2).timeseries.loc["2021-03-21"] for sky in (clear, cloudy)
    ]
    for series, label in zip(runs, ("Clear", "With the cloud"), strict=True):
        axes.plot(series.index.hour + series.index.minute / 60, series["angle_deg"], label=label)
    axes.axvspan(11, 13, color="0.9")
    axes.set(title=model, xlabel="Hour", xlim=(8, 17))

    apart = (runs[1]["angle_deg"] - runs[0]["angle_deg"]).dropna().between_time("13:00", "16:00").abs()
    late = apart.index[apart > 3]
    minutes = (late[-1] - apart.index[0]).total_seconds() / 60 if len(late) else 0
    print(f"{model}: {apart.iloc[0]:.0f} deg off as the cloud clears, and within 3 deg after {minutes:.0f} min")
panels[0].set_ylabel("Angle (deg), east negative")
panels[0].legend()

Path("out").mkdir(exist_ok=True)
figure.savefig("out/cloud_recovery.png")
