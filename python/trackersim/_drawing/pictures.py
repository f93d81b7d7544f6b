"""A design's drawing for a report or a notebook, and its small picture."""

import math

import numpy as np
from markupsafe import Markup

from trackersim._assembly import Assembly
from trackersim._drawing.arrangement import general_arrangement, pictorial_view
from trackersim._drawing.machine import Machine, Run
from trackersim._drawing.markup import fill
from trackersim._drawing.measures import Units, degrees
from trackersim._drawing.svg import FILLS, svg
from trackersim._drawing.view import View

_LEGEND = {"fixed": "stands still", "moving": "moves", "bought": "bought", "collector": "collector"}
_PICTURED_ANGLE = math.radians(10)


def drawing(run: Run) -> Markup:
    """Return the general arrangement as HTML that stands alone. It is empty for a model that gives no sizes."""
    if not run._is_tracker or not (m := Machine(run._assembly)).has_size:
        return Markup()
    key = [(number, each.part.what) for each, number in m.numbers.items() if each.position is not None]
    return figures(general_arrangement(m, Units()), notes=drawing_notes(m, Units()), key=key, legend=legend(m))


def figures(views: list[View], **extras: object) -> Markup:
    """Return views with their titles, as HTML that stands alone. It may have a `legend`, `notes` and a `key`."""
    shown = [(view.title, np.ptp(view.box[:, 0]), svg(view, role="img", aria_label=view.title)) for view in views]
    return fill("drawing.html", **{"views": shown, "legend": [], "key": [], "notes": []} | extras)


def legend(m: Machine) -> list[tuple[str, str]]:
    """Return each colour with its meaning."""
    words = _LEGEND | ({} if m.moves else {"fixed": "post", "moving": "rack"})
    used = () if m.is_outline else m.layers(m.components)
    return [(FILLS[layer], text) for layer, text in words.items() if layer in used]


def drawing_notes(m: Machine, units: Units) -> list[str]:
    """Return what the general arrangement cannot show."""
    notes = [f"Sizes are in {units.in_words}."]
    if m.is_outline:
        notes.append(
            "This is only an outline of the panel and a post, since the model places none of its parts or has too "
            "many. If it is an FMU of an earlier release, export it again. In a model of your own, declare the parts "
            "with SolarTrackers.Parts and give them positions."
        )
    if m.moves:
        notes.append("Orange chain lines show the ends of the travel.")
    if m.frames.seasonal_tilt:
        notes.append(
            f"The tilt is reset by hand, to {degrees(m.frames.seasonal_tilt)} more in winter and less in summer."
        )
    if m.frames.rows > 1:
        notes.append(f"There are {m.frames.rows} rows.")
    return notes


def picture(assembly: Assembly, size: float = 280) -> str:
    """Return a pictorial view of at most `size` pixels each way, as an SVG file with no text, styles or scripts."""
    m = Machine(assembly)
    pose = m.rest._replace(angle=float(np.clip(_PICTURED_ANGLE, *m.frames.travel)))
    view = pictorial_view(m, Units(), pose, (size - 8, size - 8)).finish(scale_bar=False)
    return f"{svg(view, xmlns='http://www.w3.org/2000/svg', version='1.2', baseProfile='tiny')}\n"
