"""What damping does to the bimetal tracker's gain on Eastwood's day, in calm and in wind, and to its swing in gusts."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

import trackersim

calm = trackersim.read_weather("eastwood-day")
gusty = calm.with_wind("6 m/s", direction=270).with_gusts(start="03-21 11:00", duration="2 h")
weathers = {"Calm": calm, "Steady 3 m/s": calm.with_wind("3 m/s", direction=270), "6 m/s, gusts at noon": gusty}

figure, (gain, swing) = plt.subplots(1, 2, figsize=(9, 3.6), layout="constrained")
for name, weather in weathers.items():
    cases = trackersim.sweep("bimetal", weather, {"damping": np.geomspace(0.3, 30000, 11)})
    gain.semilogx(cases["damping"], 100 * cases["gain_vs_horizontal"], "o-", label=name)
    print(f"{name}: best at {cases.loc[cases['gain_vs_horizontal'].idxmax(), 'damping']:.3g} N.m.s/rad")
swing.semilogx(cases["damping"], cases["angle_excursion_deg"], "o-", color="C2")
gain.set(xlabel="Damping (N·m·s/rad)", ylabel="Gain over horizontal (%)", title="Eastwood's day, west wind")
swing.set(xlabel="Damping (N·m·s/rad)", ylabel="Greatest swing in the gusts (deg)", ylim=0)
gain.legend()

Path("out").mkdir(exist_ok=True)
figure.savefig("out/damping.png")
