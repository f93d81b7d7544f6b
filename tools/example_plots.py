"""Redraw the plot on each tracker's example page: python tools/example_plots.py [NAME...]"""

import sys
from typing import Any

import matplotlib
import numpy as np
from matplotlib.figure import Figure

import trackersim
from modelica_source.library import SOLAR_TRACKERS, Library
from modelica_source.syntax import Class
from trackersim._fmi import open_fmu, run

FOLDER = SOLAR_TRACKERS / "Resources" / "Images" / "Examples"
OUTPUTS = ["angle", "idealAngle", "irradiance", "fixedIrradiance", "gain"]
# Text stays text, and an unchanged result gives an unchanged file.
_STYLE: Any = {"svg.fonttype": "none", "svg.hashsalt": "", "font.size": 9, "path.simplify_threshold": 0.3}


def tracker_examples() -> list[Class]:
    inside = [item for item in Library().classes.values() if item.within == "SolarTrackers.Examples"]
    return [item for item in inside if item.annotation.get("experiment.StopTime")]


def plot(example: Class) -> Figure:
    """Run the example's own experiment, and draw its outputs."""
    stop, interval = (example.annotation.get(f"experiment.{key}") for key in ("StopTime", "Interval"))
    time = np.arange(0, stop + 1, interval)
    signals = run(open_fmu(trackersim.build(example.full_name, "embedded")), time, outputs=OUTPUTS).signals

    figure = Figure(figsize=(5, 3.8), layout="constrained")
    upper, lower = figure.subplots(2, sharex=True)
    for axes, (own, other), factor in ((upper, OUTPUTS[:2], np.degrees(1)), (lower, OUTPUTS[2:4], 1)):
        axes.plot(time / 3600, factor * signals[other], "--", color="0.5", label=other)
        axes.plot(time / 3600, factor * signals[own], color="#1e4696", label=own)
        axes.legend(frameon=False, loc="lower right", bbox_to_anchor=(1, 0.96), ncols=2)
    upper.set(ylabel="deg", ylim=np.add(upper.get_ylim(), (-2, 2)))
    lower.set(xlabel="Mean solar time (h)", ylabel="W/m²", xlim=(0, stop / 3600), xticks=range(0, 25, 6))
    lower.set_title(f"gain = {signals['gain'][-1]:z.2f}", loc="left", fontsize=9)
    return figure


def main(names: list[str]) -> None:
    FOLDER.mkdir(exist_ok=True)
    for example in tracker_examples():
        if example.name in names or not names:
            with matplotlib.rc_context(_STYLE):
                plot(example).savefig(FOLDER / f"{example.name}.svg", metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    main(sys.argv[1:])
