"""Icons, documentation and parameter dialogs."""

import html
import re
from xml.etree import ElementTree

from matplotlib.transforms import Bbox

from library.shelf import (
    COMPLETE_MODELS,
    COMPONENT_EXAMPLES,
    EXAMPLES,
    LIBRARY,
    MODELS,
    TOP_FILE,
    dialog_parameters,
    documentation,
    expect_none,
)
from modelica_source import layout
from modelica_source.expressions import expression
from modelica_source.scopes import PARAMETER, Scope
from trackersim._export.catalogue import catalogue

EXPORTED = {entry.class_name for entry in catalogue().values()}
PARTS = [model for model in COMPLETE_MODELS if model not in EXAMPLES + COMPONENT_EXAMPLES]
ANY_UNIT = LIBRARY.classes["SolarTrackers.Structures.Strength"]  # it compares loads of whatever kind
ANY_QUANTITY = {("PartialPart", "amount"), ("Expression", "y")}
FILLED = {"origin", "rotation", "visible", "lineColor", "fillColor", "pattern", "fillPattern", "lineThickness"}
ATTRIBUTES = {
    "Line": {
        "origin",
        "rotation",
        "visible",
        "points",
        "color",
        "pattern",
        "thickness",
        "arrow",
        "arrowSize",
        "smooth",
    },
    "Polygon": FILLED | {"points", "smooth"},
    "Rectangle": FILLED | {"extent", "radius", "borderPattern"},
    "Ellipse": FILLED | {"extent", "startAngle", "endAngle", "closure"},
    "Text": {"origin", "rotation", "visible", "extent", "textString", "textColor", "textStyle", "horizontalAlignment"}
    | {"fontSize", "fontName"},
}


def test_each_class_is_described_and_documented():
    def gaps(scope):
        if not scope.definition.description:
            yield "no description"
        page = re.sub(r"&\w+;", lambda entity: html.escape(html.unescape(entity[0])), documentation(scope.definition))
        try:
            if len("".join(ElementTree.fromstring(page).itertext()).split()) < 3:
                yield "no documentation"
        except ElementTree.ParseError as error:
            yield f"the documentation is missing or is not well-formed HTML: {error}"

    expect_none(gaps, list(LIBRARY.files.values()))


def test_documentation_names_only_what_exists():
    def dead(scope):
        page = documentation(scope.definition)
        yield from (name for name in re.findall(r'modelica://([\w.]+)"', page) if name not in LIBRARY.classes)
        images = re.findall(r'modelica://SolarTrackers/([^"]+)"', page)
        yield from (name for name in images if not (TOP_FILE.parent / name).is_file())
        if scope.definition in COMPONENT_EXAMPLES:
            yield from (name for name in re.findall(r"<code>([\w.]+)</code>", page) if not scope.path(name))
        if scope.definition in EXAMPLES:
            tracker = LIBRARY.resolve(scope.definition.extends[0][1].children["tracker"].redeclared, scope.definition)
            for name in re.findall(r"<code>([\w.]+)</code>", page):
                if not (scope.path(name) or Scope(LIBRARY, tracker).path(name.removeprefix("tracker."))):
                    yield name

    expect_none(dead)


def test_each_part_has_an_icon_that_fills_its_frame_and_shows_its_name():
    def gaps(scope):
        shapes = layout.shapes(LIBRARY, scope.definition, "Icon")
        if sum(shape.attributes.get("textString") in ("%name", "%y") for shape in shapes) != 1:
            yield "the icon must show %name once"
        outlines = [
            layout.bounds(shape.attributes.get("points") or shape.attributes["extent"], layout.shape_transform(shape))
            for shape in shapes
            if shape.kind != "Text"
        ]
        if not outlines or not 120 <= max(Bbox.union(outlines).size) <= 240:
            yield "the icon does not fill its frame"

    expect_none(gaps, PARTS)


def test_packages_connectors_functions_and_examples_have_icons():
    others = [item for item in LIBRARY.files.values() if item not in MODELS] + EXAMPLES
    expect_none(lambda scope: [] if layout.shapes(LIBRARY, scope.definition, "Icon") else ["no icon"], others)


def test_graphics_have_only_the_standard_attributes():
    def unknown(scope):
        for layer in ("Icon", "Diagram"):
            for shape in scope.definition.annotation.get(f"{layer}.graphics", []):
                yield from (f"{shape.kind}({name})" for name in shape.attributes.keys() - ATTRIBUTES[shape.kind])

    expect_none(unknown)


def test_parameters_have_descriptions_units_bounds_and_groups():
    """A part's angles and lengths may be positions, which have no bounds. A short dialog needs no groups."""

    def gaps(scope):
        parameters, exported = dialog_parameters(scope), scope.definition.full_name in EXPORTED
        for part in parameters:
            kind, unit = scope.base_type(part), scope.attribute(part, "unit")
            is_position = not exported and unit and unit.tokens[0].text in ('"rad"', '"m"')
            needs = {
                "description": part.description,
                "unit": unit or kind != "Real" or part.owner is ANY_UNIT,
                "bound": scope.attribute(part, "min")
                or scope.attribute(part, "max")
                or kind not in ("Real", "Integer")
                or is_position,
                "Dialog group": part.annotation.get("Dialog.group") or (len(parameters) <= 5 and not exported),
            }
            yield from (f"{part.name} has no {what}" for what, present in needs.items() if not present)
            enable = part.annotation.find("Dialog.enable")
            if enable and Scope(LIBRARY, part.owner).variability(expression(enable.tokens)) > PARAMETER:
                yield f"{part.name} is enabled by something that is not a parameter"

    # The fields of a row of the parts list are bound to sizes that have their own bounds.
    expect_none(gaps, [model for model in PARTS if model.within != "SolarTrackers.Parts"])


def test_every_variable_has_a_unit():
    def bare(scope):
        for part in scope.definition.components:
            takes_any = part.type_name.startswith("Design.") or (part.owner.name, part.name) in ANY_QUANTITY
            if scope.base_type(part) == "Real" and not scope.attribute(part, "unit") and not takes_any:
                yield part.name

    expect_none(bare, [model for model in MODELS if model is not ANY_UNIT])
