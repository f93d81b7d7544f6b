"""Wake-up time against irradiance: Eastwood's day, dimmed, with each passive tracker starting on its west stop."""

from pathlib import Path

import matplotlib.pyplot as plt

import trackersim

day = trackersim.read_weather("eastwood-day")
peaks = [150, 200, 300, 450, 600, 900, 1200]  # W/m2 at noon

figure, axes = plt.subplots(figsize=(6, 3.8), layout="constrained")
for model in ("bimetal", "two-phase"):
    runs = [trackersim.simulate(model, day.with_cloud(1 - peak / 1200)) for peak in peaks]
    minutes = [run.summary["wake_up_time_min"] for run in runs]
    axes.plot(peaks, minutes, "o-", label=model)
    print(f"{model}: {minutes[0]:.0f} min at {peaks[0]} W/m2, {minutes[-1]:.0f} min at {peaks[-1]} W/m2")
axes.set(xlabel="DNI at noon (W/m²)", ylabel="Time to come within 45° of ideal (min)", ylim=0, title="Eastwood's day")
axes.legend()

Path("out").mkdir(exist_ok=True)
figure.savefig("out/wake_up.png")
