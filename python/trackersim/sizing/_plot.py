"""The picture of a sized linkage."""

import io
import os
from pathlib import Path
from typing import TYPE_CHECKING

from trackersim._common.errors import unknown
from trackersim._common.files import write_files
from trackersim.sizing._inputs import Answer

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_FORMATS = (".png", ".svg", ".pdf")


def plot_linkage(answer: Answer, path: str | os.PathLike[str] | None = None) -> "Figure":
    """Plot an actuator's length, lever arm and force against the angle.

    Args:
        answer: What `linkage` returned.
        path: A PNG, SVG or PDF file to save the plot in.

    Returns:
        A matplotlib `Figure`.

    Raises:
        InputError: If the file has another format, or cannot be written.

    Example:
        >>> from trackersim import sizing
        >>> answer = sizing.linkage("750 mm", "500 mm", min_angle="-25 deg", max_angle="25 deg", torque="300 N.m")
        >>> figure = sizing.plot_linkage(answer, "linkage.svg")
    """
    from matplotlib.figure import Figure

    table = answer["table"]
    figure = Figure(figsize=(7, 6), layout="constrained")
    lengths, forces = figure.subplots(2, sharex=True)
    lengths.plot(table["angle_deg"], table["length_m"] * 1e3, label="Actuator, pin to pin")
    lengths.plot(table["angle_deg"], table["lever_arm_m"] * 1e3, "--", label="Lever arm")
    lengths.set(
        ylabel="Length (mm)",
        title=f"Stroke {answer['stroke_m'] * 1e3:.0f} mm, from {answer['retracted_m'] * 1e3:.0f} "
        f"to {answer['extended_m'] * 1e3:.0f} mm",
    )
    forces.plot(table["angle_deg"], table["push_n"], color="C3", label="Worst push")
    forces.plot(table["angle_deg"], table["pull_n"], "--", color="C2", label="Worst pull")
    forces.set(
        xlabel="Angle from level (°), positive as the actuator extends",
        ylabel="Force (N)",
        title=f"Peak force {answer['peak_force_n']:.0f} N at {answer['peak_force_angle_deg']:.1f}°",
    )
    for axes in (lengths, forces):
        axes.axhline(0, color="black", linewidth=0.6)
        axes.grid(alpha=0.3)
        axes.legend()
    if path is not None:
        file = Path(path)
        if file.suffix.lower() not in _FORMATS:
            raise unknown("picture format", file.suffix, _FORMATS)
        picture = io.BytesIO()
        figure.savefig(picture, format=file.suffix.lower()[1:], dpi=130)
        write_files(file.parent, {file.name: picture.getvalue()})
    return figure
