"""Pictures of icons and diagrams, close to what OMEdit shows. Gradients are drawn flat, and bitmaps not at all."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import FancyBboxPatch, PathPatch
from matplotlib.path import Path
from matplotlib.textpath import TextPath
from matplotlib.transforms import Affine2D, Bbox

from modelica_source import layout
from modelica_source.library import Library
from modelica_source.syntax import Class
from modelica_source.tokens import Shape, joined

_DASHES = {"Dash": "--", "Dot": ":", "DashDot": "-.", "DashDotDot": "-."}
_HATCHES = {"Horizontal": "--", "Vertical": "||", "Cross": "++", "Forward": "//", "Backward": "\\\\", "CrossDiag": "xx"}
_POINTS_PER_MM = 72 / 25.4


def draw_class(library: Library, definition: Class) -> Figure:
    """The icon, and beside it the diagram."""
    figure = Figure(figsize=(18, 10), layout="constrained")
    icon, diagram = figure.subplots(1, 2, width_ratios=(1, 4))
    _Canvas(library, icon).show(definition, "Icon")
    _Canvas(library, diagram).show(definition, "Diagram")
    return figure


def draw_icons(library: Library, classes: Sequence[Class]) -> Figure:
    columns = max(1, min(len(classes), round(1.3 * len(classes) ** 0.5)))
    rows = max(1, -(-len(classes) // columns))
    figure = Figure(figsize=(2.2 * columns, 2.3 * rows), layout="constrained")
    for number, definition in enumerate(classes, start=1):
        _Canvas(library, figure.add_subplot(rows, columns, number)).show(definition, "Icon")
    return figure


class _Canvas:
    def __init__(self, library: Library, axes: Axes) -> None:
        self.library, self.axes = library, axes

    def show(self, definition: Class, layer: str) -> None:
        frame = layout.frame(self.library, definition, layer)
        self.add(Path.unit_rectangle(), _onto(frame), edgecolor="0.85", facecolor="none")
        self.layer(definition, layer, Affine2D(), {"name": definition.name})
        if layer == "Diagram":
            for connection in self.library.connections(definition):
                if line := connection.annotation.find("Line"):
                    self.shape(Shape("Line", {key: line.get(key) for key in line.children}), Affine2D(), {})
        view = Bbox.union([frame.padded(55 if layer == "Icon" else 5), self.axes.dataLim.padded(4)])
        self.axes.set(xlim=view.intervalx, ylim=view.intervaly, aspect="equal")
        self.axes.set_title(definition.full_name.partition(".")[2], fontsize=8)
        self.axes.tick_params(labelsize=7, colors="0.5")
        self.axes.set_frame_on(False)
        if layer == "Icon":
            self.axes.set_axis_off()

    def layer(self, definition: Class, layer: str, transform: Affine2D, words: Mapping[str, str]) -> None:
        for shape in layout.shapes(self.library, definition, layer):
            self.shape(shape, transform, words)
        for name, part in layout.placed(self.library, definition, layer).items():
            given = {key: joined(value.tokens) for key, value in part.component.modifier.children.items()}
            self.layer(part.definition, part.layer, _then(part.transform, transform), given | {"name": name})

    def add(self, path: Path, transform: Affine2D | None = None, **style: Any) -> None:
        self.axes.add_patch(PathPatch(path.transformed(transform or Affine2D()), **style))

    def shape(self, shape: Shape, outer: Affine2D, words: Mapping[str, str]) -> None:
        given, transform = shape.attributes, _then(layout.shape_transform(shape), outer)
        if shape.kind == "Text":
            self.text(given, transform, words)
        elif shape.kind != "Bitmap":
            colour = _colour(given.get("color", given.get("lineColor")))
            pattern, fill = _choice(given, "pattern", "Solid"), _choice(given, "fillPattern", "None")
            width = given.get("thickness", given.get("lineThickness", 0.25))
            self.add(
                _outline(shape),
                transform,
                edgecolor="none" if pattern == "None" else colour,
                facecolor="none" if fill == "None" else _colour(given.get("fillColor")),
                hatch=_HATCHES.get(fill),
                linestyle=_DASHES.get(pattern, "-"),
                linewidth=max(0.7, width * _POINTS_PER_MM * min(1.0, 3 * _scale(transform))),
            )
            if "arrow" in given:
                self.arrows(given, transform, colour)

    def arrows(self, given: Mapping[str, Any], transform: Affine2D, colour: np.ndarray) -> None:
        points = np.array(given["points"])
        size = 4 * given.get("arrowSize", 3)  # in millimetres on the screen, so only about this
        for kind, (tip, tail) in zip(given["arrow"], (points[:2], points[:-3:-1]), strict=True):
            if kind != "Arrow.None":
                head = Path([(-size, size / 3), (0, 0), (-size, -size / 3)])
                place = Affine2D().rotate(np.arctan2(*(tip - tail)[::-1])).translate(*tip)
                face = colour if kind == "Arrow.Filled" else "none"
                self.add(head, _then(place, transform), edgecolor=colour, facecolor=face, linewidth=0.7)

    def text(self, given: Mapping[str, Any], transform: Affine2D, words: Mapping[str, str]) -> None:
        """Text fills its box unless it has a size, and is never mirrored or upside down."""
        text = re.sub(r"%(%|\w+)", lambda key: words.get(key[1], key[1]), given["textString"]).replace("$", r"\$")
        if not text.strip():
            return
        box = layout.bounds(given["extent"], transform)
        run = transform.get_matrix()[:2, 0]
        upright = abs(run[0]) >= abs(run[1])
        length, height = box.size if upright else box.size[::-1]
        glyphs = TextPath((0, -0.35), text.replace("\n", " "), size=1)
        ink = Bbox([glyphs.vertices.min(axis=0), glyphs.vertices.max(axis=0)])
        size = given.get("fontSize", 0) * 0.4 or min(0.85 * height, (length or np.inf) / ink.x1)
        side = {"Left": -1, "Right": 1}.get(_choice(given, "horizontalAlignment", "Center"), 0)
        place = Affine2D().translate(-ink.x1 / 2, 0).scale(size).translate(side * (length - size * ink.x1) / 2, 0)
        place.rotate_deg(0 if upright else 90).translate(*box.get_points().mean(axis=0))
        self.add(glyphs, place, facecolor=_colour(given.get("textColor", given.get("lineColor"))), linewidth=0)


def _outline(shape: Shape) -> Path:
    given = shape.attributes
    if shape.kind in ("Line", "Polygon"):
        points = np.array(given["points"], dtype=float)
        if shape.kind == "Polygon":
            points = np.vstack([points, points[:1]])
        if _choice(given, "smooth", "None") == "Bezier" and len(points) > 2:
            return _bezier(points)
        return Path(points, closed=shape.kind == "Polygon")
    box = layout.bounds(given["extent"])
    if shape.kind == "Rectangle":
        radius = min(given.get("radius", 0), box.width / 2, box.height / 2)
        return FancyBboxPatch((box.x0, box.y0), box.width, box.height, f"round,pad=0,rounding_size={radius}").get_path()
    start, end = sorted([given.get("startAngle", 0), given.get("endAngle", 360)])
    is_arc = end - start == 360 or _choice(given, "closure", "Radial") != "Radial"
    circle = Path.arc(start, end) if is_arc else Path.wedge(start, end)
    return circle.transformed(_then(Affine2D().translate(1, 1).scale(0.5), _onto(box)))


def _bezier(points: np.ndarray) -> Path:
    """Quadratic curves between the middles of the segments, and straight ends."""
    middles = [(first + second) / 2 for first, second in pairwise(points)]
    curves = [point for pair in zip(points[1:-1], middles[1:], strict=True) for point in pair]
    codes = [Path.MOVETO, Path.LINETO, *[Path.CURVE3] * len(curves), Path.LINETO]
    return Path([points[0], middles[0], *curves, points[-1]], codes)


def _then(first: Affine2D, second: Affine2D) -> Affine2D:
    return Affine2D(second.get_matrix() @ first.get_matrix())


def _onto(box: Bbox) -> Affine2D:
    """From the unit square to the box."""
    return Affine2D().scale(box.width, box.height).translate(box.x0, box.y0)


def _scale(transform: Affine2D) -> float:
    return float(abs(np.linalg.det(transform.get_matrix())) ** 0.5)


def _choice(given: Mapping[str, Any], name: str, default: str) -> str:
    return given.get(name, default).rpartition(".")[2]


def _colour(value: Sequence[float] | None) -> np.ndarray:
    return np.array(value or (0, 0, 0)) / 255
