"""A view as SVG. It uses plain attributes only, so that Qt shows it as a browser does."""

import math
from itertools import groupby
from typing import Any

import numpy as np
from markupsafe import Markup

from trackersim._drawing.markup import BLUE, INK, ORANGE, QUIET, join, path, tag, trace
from trackersim._drawing.view import BALLOON, FONT, Dimension, View

FILLS = {"collector": "#5b8fcb", "fixed": "#bcc3cc", "moving": "#cfe6c8", "bought": "#f5b54f", "concrete": "#d9d0bd"}
_STROKES: dict[str, dict[str, Any]] = {
    "hidden": {"stroke": QUIET, "stroke_width": 0.4, "stroke_dasharray": "2.5 2"},
    "travel": {"stroke": ORANGE, "stroke_width": 0.5, "stroke_dasharray": "6 2 1 2"},
    "angles": {"stroke": ORANGE, "stroke_width": 0.6},
    "pins": {"stroke": "#b02a1c", "stroke_width": 0.7},
    "ground": {"stroke": QUIET},
    "text": {"stroke": QUIET},
}
_UPSIDE_DOWN = np.array([1, -1])


def svg(view: View, **attributes: Any) -> Markup:
    """Return a view at one pixel for each unit of its paper."""
    (left, bottom), (right, top) = view.box
    width, height = math.ceil(right - left), math.ceil(top - bottom)
    areas = (
        tag("path", d="".join(_outline(each.corners) for each in group), fill=FILLS[layer], fill_opacity=opacity)
        for (layer, opacity), group in groupby(view.areas, lambda each: (each.layer, None if each.is_opaque else 0.3))
    )
    lines = [
        tag("path", d="".join(trace(line.points * _UPSIDE_DOWN) for line in group), **_STROKES.get(layer, {}))
        for layer, group in groupby(view.lines, lambda line: line.layer if line.layer in _STROKES else "")
    ]
    lines += [_dimension(each) for each in view.dimensions]
    texts = [_text(each.text, each.text_centre, BLUE, each.along) for each in view.dimensions]
    texts += [_text(each.text, each.centre, _STROKES[each.layer]["stroke"]) for each in view.labels]
    for balloon in view.balloons:
        (x, y), (to_x, to_y) = balloon.centre * _UPSIDE_DOWN, balloon.target * _UPSIDE_DOWN
        lines.append(path(balloon.leader * _UPSIDE_DOWN, stroke_width=0.5))
        lines.append(tag("circle", cx=to_x, cy=to_y, r=1.1, fill=INK))
        lines.append(tag("circle", cx=x, cy=y, r=BALLOON, fill="#fff"))
        texts.append(_text(str(balloon.number), balloon.centre, INK, font_size=FONT - 1))
    content = tag("g", join(areas), fill_rule="nonzero")
    content += tag("g", join(lines), fill="none", stroke=INK, stroke_width=0.7, stroke_linejoin="round")
    content += tag("g", join(texts), font_size=FONT, text_anchor="middle") if texts else Markup()
    box = f"{left:.1f} {-top:.1f} {width} {height}"
    return tag("svg", content, **{"viewBox": box, "width": width, "height": height} | attributes)


def _outline(corners: np.ndarray) -> str:
    """All outlines run the same way round, so that those in one path add up and leave no seams."""
    x, y = (corners - corners[0]).T
    return trace(corners[:: 1 if x[:-1] @ y[1:] > y[:-1] @ x[1:] else -1] * _UPSIDE_DOWN) + "z"


def _dimension(dimension: Dimension) -> Markup:
    feet, along = dimension.feet, dimension.along
    tick = 2.5 * (along + np.array([-along[1], along[0]]))
    thin = [feet]
    for point, foot in zip((dimension.start, dimension.end), feet, strict=True):
        out = (foot - point) / np.linalg.norm(foot - point)
        thin.append(np.array([point + 2 * out, foot + 3 * out]))
    ticks = "".join(trace(np.array([foot - tick, foot + tick]) * _UPSIDE_DOWN) for foot in feet)
    lines = "".join(trace(each * _UPSIDE_DOWN) for each in thin)
    return tag("path", d=lines, stroke=BLUE, stroke_width=0.45) + tag("path", d=ticks, stroke=BLUE, stroke_width=1.1)


def _text(text: str, centre: np.ndarray, colour: str, along: Any = (1, 0), **attributes: Any) -> Markup:
    turn = -math.degrees(math.atan2(along[1], along[0]))
    place = f"translate({centre[0]:.1f} {-centre[1]:.1f}) rotate({turn + 0.0:.1f})"
    return tag("text", text, y=0.35 * FONT, transform=place, fill=colour, **attributes)
