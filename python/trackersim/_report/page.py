"""What every report is made with: the templates, and plots as images inside the page."""

import base64
import io
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import matplotlib as mpl
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter

from trackersim._drawing import fill
from trackersim.plots._run import STYLE


@dataclass(frozen=True)
class Plot:
    title: str
    caption: str
    png: str  # base64


def plot(title: str, caption: str, draw: Callable[[Figure], object], height: float = 3.2) -> Plot:
    return Plot(title, caption, base64.b64encode(png(draw, height)).decode())


def png(draw: Callable[[Figure], object], height: float) -> bytes:
    """Have `draw` fill a figure of the page's width and `height` inches."""
    with mpl.rc_context(STYLE):
        figure = Figure(figsize=(10, height), layout="constrained")
        draw(figure)
        _label_log_axes(figure)
        image = io.BytesIO()
        figure.savefig(image, format="png", dpi=130, metadata={"Software": None})
    return image.getvalue()


def _label_log_axes(figure: Figure) -> None:
    """With plain numbers. matplotlib's own labels are maths text, which our style prints as it is written."""
    for axes in figure.axes:
        for axis in (axes.xaxis, axes.yaxis):
            if axis.get_scale() == "log":
                axis.set_major_formatter("{x:g}")
                axis.set_minor_formatter(NullFormatter())


def render(template: str, **content: Any) -> str:
    return str(fill(template, "trackersim._report", **content))
