"""Views as a DXF file for a CAD program: side by side in model space, each at full size."""

import io
import math
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from trackersim._drawing.measures import Units
from trackersim._drawing.view import BALLOON, FONT, View

VERSION = 1
# The AutoCAD colour index and the line type of each layer.
_LAYERS = {
    "collector": (5, "Continuous"),
    "fixed": (7, "Continuous"),
    "moving": (3, "Continuous"),
    "bought": (30, "Continuous"),
    "concrete": (8, "Continuous"),
    "ground": (8, "Continuous"),
    "hidden": (8, "HIDDEN"),
    "travel": (30, "PHANTOM"),
    "angles": (30, "Continuous"),
    "pins": (1, "Continuous"),
    "dimensions": (150, "Continuous"),
    "items": (7, "Continuous"),
    "text": (7, "Continuous"),
}
_DASHES = {"HIDDEN": [4.5, 2.5, -2.0], "PHANTOM": [11.0, 6.0, -2.0, 1.0, -2.0]}  # on paper: the whole, then its parts
_CAPITALS = 0.72 * FONT  # DXF gives the height of a capital letter
_GAP = 40  # on paper, between views


def dxf(rows: Sequence[Sequence[View]], texts: Sequence[str], units: Units) -> str:
    """Return the file, with the views in these rows and the lines of `texts` to their left."""
    import ezdxf  # which is slow to load

    document: Any = ezdxf.new("R2010", units=ezdxf.units.IN if units.is_inch else ezdxf.units.MM)
    document.header["$MEASUREMENT"] = int(not units.is_inch)
    document.header.custom_vars.append("trackersim_format_version", str(VERSION))
    for name, pattern in _DASHES.items():
        document.linetypes.add(name, pattern)
    for name, (colour, line_type) in _LAYERS.items():
        document.layers.add(name.upper(), color=colour, linetype=line_type)
    document.styles.get("Standard").dxf.font = "arial.ttf"
    style = {"dimtxt": _CAPITALS, "dimtsz": 2.5, "dimexo": 2, "dimexe": 3, "dimgap": 2, "dimtad": 0, "dimlfac": 1}
    style |= {"dimdec": units.decimals, "dimzin": 0, "dimdsep": ord("."), "dimtmove": 2, "dimtih": 0, "dimtoh": 0}
    document.dimstyles.get("Standard").dxf.update(
        style | {"dimrnd": 10.0**-units.decimals, "dimclrd": 150, "dimclre": 150}
    )

    space, top, right = document.modelspace(), 0.0, 0.0
    for views in filter(None, rows):
        left, bottom = 0.0, top
        for view in views:
            factor = units.per_metre / view.scale
            _add_view(space, view, np.array([left, top]), factor)
            width, height = (np.ptp(view.box, axis=0) + _GAP) * factor
            left, bottom = left + max(width, len(view.title) * FONT * factor), min(bottom, top - height - _GAP * factor)
        top, right = bottom, max(right, left)
    factor = 0.7 * units.per_metre / rows[0][0].scale
    left = -(max(map(len, texts), default=0) * 0.55 * FONT + _GAP) * factor
    for number, text in enumerate(texts):
        _add_text(space, "text", text, (left, -1.4 * FONT * factor * number), factor, "LEFT")
    document.set_modelspace_vport(max(-top, (right - left) / 1.5), ((left + right) / 2, top / 2))
    stream = io.StringIO()
    document.write(stream)
    return stream.getvalue()


def _add_view(space: Any, view: View, corner: np.ndarray, factor: float) -> None:
    """Add a view with its upper left corner there. `factor` leads from its paper to the units of the file."""

    def placed(points: np.ndarray) -> Any:
        return (corner + factor * (points - (view.box[0, 0], view.box[1, 1]))).tolist()

    _add_text(space, "text", view.title, corner + np.array([0, FONT * factor]), 1.2 * factor, "LEFT")
    for line in view.lines:
        attributes = {"layer": line.layer.upper()} | ({"ltscale": factor} if _LAYERS[line.layer][1] in _DASHES else {})
        if circle := _as_circle(line.points):
            space.add_circle(placed(circle[0]), circle[1] * factor, dxfattribs=attributes)
        elif len(line.points) == 2:
            space.add_line(*placed(line.points), dxfattribs=attributes)
        else:
            space.add_lwpolyline(placed(line.points), "xy", dxfattribs=attributes)
    for each in view.dimensions:
        space.add_linear_dim(
            *(placed(point) for point in (each.base, each.start, each.end)),
            location=placed(each.text_centre),
            text=f"{each.prefix}<>",
            angle=math.degrees(math.atan2(each.along[1], each.along[0])),
            dimstyle="Standard",
            override={"dimscale": factor},
            dxfattribs={"layer": "DIMENSIONS"},
        ).render()
    for label in view.labels:
        _add_text(space, label.layer, label.text, placed(label.centre), factor)
    for balloon in view.balloons:
        space.add_circle(placed(balloon.centre), BALLOON * factor, dxfattribs={"layer": "ITEMS"})
        space.add_line(*placed(balloon.leader), dxfattribs={"layer": "ITEMS"})
        _add_text(space, "items", str(balloon.number), placed(balloon.centre), 0.9 * factor)


def _as_circle(points: np.ndarray) -> tuple[np.ndarray, float] | None:
    """The centre and the radius of a line that goes round the end of a cylinder."""
    if len(points) < 16 or not np.allclose(points[0], points[-1]):
        return None
    centre = points[:-1].mean(axis=0)
    radii = np.linalg.norm(points - centre, axis=1)
    return (centre, float(radii.mean())) if np.ptp(radii) < 1e-6 * radii.mean() else None


def _add_text(space: Any, layer: str, text: str, place: Any, factor: float, align: str = "MIDDLE_CENTER") -> None:
    from ezdxf.enums import TextEntityAlignment

    entity = space.add_text(_literal(text), height=_CAPITALS * factor, dxfattribs={"layer": layer.upper()})
    entity.set_placement(tuple(place), align=TextEntityAlignment[align])


def _literal(text: str) -> str:
    """Text in which a CAD program finds no control codes. The minus sign is one that every CAD font has."""
    text = re.sub(r"[\x00-\x1f\x7f\x85\u2028\u2029]", " ", text[:250]).replace("−", "-").replace("^", "^ ")
    text = re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text)
    return re.sub(r"%(?=[%<])", "% ", text)
