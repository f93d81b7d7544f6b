"""Where things stand in an icon or a diagram, by chapter 18 of the Modelica specification."""

import re
from dataclasses import dataclass

import numpy as np
from matplotlib.transforms import Affine2D, Bbox, Transform

from modelica_source.library import Library
from modelica_source.syntax import Class, Component
from modelica_source.tokens import Shape, SourceError

Point = tuple[float, float]
_DEFAULT_FRAME = [[-100, -100], [100, 100]]
_LETTER = 0.55  # the mean width of a letter over its height


@dataclass(frozen=True)
class Placed:
    """A component in a layer. `transform` takes the coordinates of its class's `layer` to those of its owner."""

    component: Component
    definition: Class
    layer: str
    transform: Affine2D
    box: Bbox

    @property
    def centre(self) -> Point:
        return _rounded(self.box.get_points().mean(axis=0))


@dataclass(frozen=True)
class Terminal:
    """Where a line ends, and the direction in which it must leave, if there is one."""

    point: Point
    heading: Point | None
    part: Placed
    connector: Class


def bounds(points: object, transform: Transform | None = None) -> Bbox:
    moved = (transform or Affine2D()).transform(np.array(points, dtype=float))
    return Bbox([moved.min(axis=0), moved.max(axis=0)])


def frame(library: Library, definition: Class, layer: str) -> Bbox:
    """The layer's coordinate system: the class's own, else its first base's that has one, else the default."""
    return bounds(_stated_frame(library, definition, layer) or _DEFAULT_FRAME)


def _stated_frame(library: Library, definition: Class, layer: str) -> list | None:
    bases = filter(None, (library.resolve(name, definition) for name, _ in definition.extends))
    inherited = filter(None, (_stated_frame(library, base, layer) for base in bases))
    return definition.annotation.get(f"{layer}.coordinateSystem.extent") or next(inherited, None)


def shapes(library: Library, definition: Class, layer: str) -> list[Shape]:
    """The layer's visible graphics, back to front."""
    found = [shape for base in library.lineage(definition) for shape in base.annotation.get(f"{layer}.graphics", [])]
    return [shape for shape in found if shape.attributes.get("visible") is not False]


def shape_transform(shape: Shape) -> Affine2D:
    return Affine2D().rotate_deg(shape.attributes.get("rotation", 0)).translate(*shape.attributes.get("origin", (0, 0)))


def placed(library: Library, definition: Class, layer: str) -> dict[str, Placed]:
    """What a layer shows of a class's components: all in the diagram, and the public connectors on the icon."""
    kinds = ("connector",) if layer == "Icon" else ("connector", "model", "block", "record", "class")
    result = {}
    for component, inner in library.typed(definition, *kinds):
        placement = component.annotation.find("Placement")
        if placement is None or (layer == "Icon" and component.protected):
            continue
        on_icon = placement.find("iconTransformation") if layer == "Icon" else None
        where = on_icon or placement.find("transformation")
        if where is None or placement.get("visible") is False:
            continue
        shown = "Diagram" if layer == "Diagram" and inner.kind == "connector" else "Icon"
        own = frame(library, inner, shown)
        (left, bottom), (right, top) = where.get("extent", [[-10, -10], [10, 10]])
        transform = (
            Affine2D()
            .translate(-own.x0, -own.y0)
            .scale((right - left) / own.width, (top - bottom) / own.height)
            .translate(left, bottom)
            .rotate_deg(where.get("rotation", 0))
            .translate(*where.get("origin", (0, 0)))
        )
        result[component.name] = Placed(component, inner, shown, transform, bounds(own.corners(), transform))
    return result


def labels(library: Library, part: Placed) -> list[Bbox]:
    """About the room that a part's name and its other texts take."""
    texts = [shape for shape in shapes(library, part.definition, part.layer) if shape.kind == "Text"]
    return [bounds(_ink(text, part.component.name), shape_transform(text) + part.transform) for text in texts]


def _ink(text: Shape, name: str) -> list[Point]:
    """Two corners of a text's letters. A box of no width does not limit them."""
    box = bounds(text.attributes["extent"])
    width = min(box.width or np.inf, _LETTER * box.height * len(text.attributes["textString"].replace("%name", name)))
    share = {"TextAlignment.Left": 0, "TextAlignment.Right": 1}.get(text.attributes.get("horizontalAlignment", ""), 0.5)
    left = box.x0 + share * (box.width - width)
    return [(left, box.y0), (left + width, box.y1)]


def terminal(library: Library, parts: dict[str, Placed], reference: str, owner: Class) -> Terminal:
    """The end of a line at one argument of a `connect`."""
    head, *rest = re.sub(r"\[[^\]]*\]", "", reference).split(".")
    if head not in parts:
        raise SourceError(f"{owner.file}: '{head}' is connected, but is not declared with a Placement.")
    part = parts[head]
    if part.definition.kind == "connector":
        sense = {"input": 1, "output": -1}.get(library.causality(part.definition))
        return Terminal(part.centre, _turned((sense, 0), part) if sense else None, part, part.definition)
    port = placed(library, part.definition, "Icon").get(rest[0] if rest else "")
    if port is None:
        raise SourceError(f"{owner.file}: '{reference}' is not a public connector with a Placement.")
    own, (x, y) = frame(library, part.definition, "Icon"), port.centre
    gaps = {(-1, 0): x - own.x0, (1, 0): own.x1 - x, (0, -1): y - own.y0, (0, 1): own.y1 - y}
    outward = min(gaps, key=gaps.__getitem__)
    return Terminal(_rounded(part.transform.transform(port.centre)), _turned(outward, part), part, port.definition)


def line_colour(library: Library, connector: Class) -> tuple[int, ...]:
    """As in OMEdit, a line takes the colour of its first connector's outline."""
    first = next(iter(shapes(library, connector, "Icon")), Shape("", {}))
    return tuple(int(value) for value in first.attributes.get("lineColor", (0, 0, 0)))


def _turned(direction: Point, part: Placed) -> Point:
    x, y = part.transform.get_matrix()[:2, :2] @ direction
    return (float(np.sign(x)), 0.0) if abs(x) > abs(y) else (0.0, float(np.sign(y)))


def _rounded(point: np.ndarray) -> Point:
    return round(float(point[0]), 2) + 0.0, round(float(point[1]), 2) + 0.0
