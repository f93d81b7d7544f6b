"""What makes the library pleasant in OMEdit, as far as the source shows it: dialogs, wiring, icons and pages."""

import math
import re

import pytest

from library.shelf import (
    COMPLETE_MODELS,
    EXAMPLES,
    LIBRARY,
    MODELS,
    dialog_parameters,
    documentation,
    tracker_of,
    with_model,
)
from modelica_source import layout
from modelica_source.scopes import Scope
from modelica_source.tokens import joined

TRACKERS = [tracker_of(example) for example in EXAMPLES]  # a user's own tracker needs no example, picture or wiring
SYSTEMS = EXAMPLES + TRACKERS + [model for model in COMPLETE_MODELS if model.within.endswith((".Rigs", ".Standalone"))]
RACK = LIBRARY.classes["SolarTrackers.BaseClasses.PartialRack"]
GENERAL_ROWS = 30
FORMULA_LENGTH = 32
BAND = 132  # height in a tracker's diagram above which the parts with no connector stand
FRAME = [[-100, 100], [100, -100]]
TAGS = {
    "html",
    "p",
    "h4",
    "ul",
    "ol",
    "li",
    "code",
    "a",
    "img",
    "sub",
    "sup",
    "em",
    "strong",
    "table",
    "tr",
    "th",
    "td",
}


def unreadable_defaults(scope):
    """OMEdit shows a literal in its display unit, and any other default as it is written."""
    shown = [
        part
        for part in dialog_parameters(scope)
        if part.annotation.get("Dialog.enable") is not False  # a calculated one
    ]
    for setting in scope.settings:
        part, value = setting.path[0], joined(setting.modifier.tokens)
        if len(setting.path) > 1 or setting.attribute or part not in shown:
            continue
        if part.name.endswith(("Given", "Built")) and part.owner is scope.definition and "automatic" not in value:
            yield f"{part.name} must default to Design.automatic or Design.automaticAngle"
        if re.search(r"Constants\.(degree|pi)\b", value):
            yield f"{part.name} must default to a literal in radians"


def wrong_degrees(scope):
    for radians, degrees in re.findall(
        r"(-?[\d.e-]+) /\* (-?[\d.]+) deg \*/", scope.definition.file.read_text("utf-8")
    ):
        if float(radians) != pytest.approx(math.radians(float(degrees))):
            yield f"{radians} is not {degrees} deg"


def crowded_first_tab(scope):
    general = [part for part in dialog_parameters(scope) if part.annotation.get("Dialog.tab", "General") == "General"]
    if len(general) > GENERAL_ROWS:
        yield f"the General tab has {len(general)} rows"
    yield from (f"{part.name} belongs on the tab 'As built'" for part in general if part.name.endswith("Built"))
    for part in scope.library.components(scope.definition).values():
        is_row = "start" in part.modifier.children and not part.protected and "parameter" not in part.prefixes
        if is_row and not part.annotation.get("Dialog.tab"):
            yield f"the start value of {part.name} needs a tab"


def loose_ends(scope):
    """A wire is a connection. In a base class it may be a drawn line, so that a user can still rebind the output."""
    library, definition = scope.library, scope.definition
    parts = layout.placed(library, definition, "Diagram")
    ends = {re.sub(r"\[.*?\]", "", end) for connection in library.connections(definition) for end in connection.ends}
    lines = [
        shape.attributes["points"] for shape in layout.shapes(library, definition, "Diagram") if shape.kind == "Line"
    ]
    drawn = {tuple(point) for line in lines for point in (line[0], line[-1])}

    def is_wired(name):
        return name in ends or layout.terminal(library, parts, name, definition).point in drawn

    for name, part in parts.items():
        pins = layout.placed(library, part.definition, "Icon")
        if part.definition.kind == "connector":
            if not is_wired(name):
                yield f"{name} has no wire"
        elif not pins:
            if RACK in library.lineage(definition) and part.box.y0 < BAND:
                yield f"{name} has no connector, and belongs in the band at the top"
        elif not any(is_wired(f"{name}.{pin}") for pin in pins):
            yield f"{name} floats"
        else:
            inputs = [pin for pin, port in pins.items() if library.causality(port.definition) == "input"]
            yield from (f"{name}.{pin} has no wire" for pin in inputs if not is_wired(f"{name}.{pin}"))


def cut_texts(scope):
    """OMEdit cuts a text that is wider than its box, unless the box has no width."""
    for shape in scope.definition.annotation.get("Icon.graphics", []):
        if "%name" in shape.attributes.get("textString", "") and layout.bounds(shape.attributes["extent"]).width:
            yield "the box of %name must have no width"
    source = scope.definition.file.read_text("utf-8")
    for setting in scope.settings:
        tokens = setting.modifier.tokens
        is_formula = tokens and not setting.attribute and setting.path[-1].owner.name == "Expression"
        if is_formula and len(formula := source[tokens[0].start : tokens[-1].end]) > FORMULA_LENGTH:
            yield f"'{formula}' is too long for its box"


def plain_icon(scope):
    shapes = layout.shapes(scope.library, scope.definition, "Icon")
    labels = {shape.attributes.get("textString") for shape in shapes}
    pins = layout.placed(scope.library, scope.definition, "Icon")
    yield from (f"the pin {name} has no label" for name in pins if name not in labels)
    alike = [
        other.name
        for other in TRACKERS
        if other is not scope.definition and background(other) == background(scope.definition)
    ]
    if alike:
        yield f"the icon has the background of {alike[0]}"
    icon = scope.definition.annotation.find("Icon.graphics")
    turns = icon and re.search(r"rotation=DynamicSelect\([^()]*\bangle\b", joined(icon.tokens))
    if not turns and scope.definition.name != "Reflector":
        yield "nothing in the icon turns with the angle"


def background(model):
    shapes = layout.shapes(LIBRARY, model, "Icon")
    return [shape.attributes["fillColor"] for shape in shapes if shape.attributes.get("extent") == FRAME][-1]


def incomplete_page(scope):
    page, name = documentation(scope.definition), scope.definition.name
    needed = [
        f"modelica://SolarTrackers/Resources/Images/Trackers/{name}.svg",
        f"modelica://SolarTrackers.Examples.{name}",
    ]
    needed += [f"<h4>{heading}</h4>" for heading in ("Equations", "Assumptions", "Source")]
    yield from (f"the page lacks {part}" for part in needed if part not in page)
    yield from (f"the page has the tag {tag}" for tag in set(re.findall(r"<(\w+)", page)) - TAGS)


CHECKS = {
    unreadable_defaults: [model for model in MODELS if model.within != "SolarTrackers.Parts"],
    wrong_degrees: list(LIBRARY.files.values()),
    crowded_first_tab: SYSTEMS,
    loose_ends: SYSTEMS,
    cut_texts: MODELS,
    plain_icon: TRACKERS,
    incomplete_page: TRACKERS,
}


@pytest.mark.parametrize("check", CHECKS, ids=lambda check: check.__name__)
def test_no_class_has(check):
    problems = [f"{item.full_name}: {problem}" for item in CHECKS[check] for problem in check(Scope(LIBRARY, item))]
    assert not problems, "\n".join(["", *problems])


@pytest.mark.parametrize(
    ("code", "check", "complaint"),
    [
        ("parameter Real boreBuilt = -1;", unreadable_defaults, "boreBuilt must default"),
        ("parameter Real lean = 5*SolarTrackers.Constants.degree;", unreadable_defaults, "lean must default"),
        ("parameter Real lean = 0.5 /* 30 deg */;", wrong_degrees, "0.5 is not 30"),
        ("Real x(start=1);", crowded_first_tab, "the start value of x"),
        ("SolarTrackers.Interfaces.RealOutput y = 1 PLACED;", loose_ends, "y has no wire"),
        ("SolarTrackers.Mechanics.Damper part PLACED;", loose_ends, "part floats"),
        ("SolarTrackers.Structures.Strength part PLACED;", loose_ends, "part has no connector"),
        (f"SolarTrackers.Interfaces.Expression part(y={'angle + ' * 5}1);", cut_texts, "too long"),
    ],
)
def test_a_planted_fault_is_found(tmp_path, code, check, complaint):
    code = code.replace("PLACED", "annotation (Placement(transformation(extent={{0,-20},{20,0}})))")
    scope = with_model(tmp_path, f"model Trial extends SolarTrackers.BaseClasses.PartialTracker; {code} end Trial;")
    (found,) = check(scope)
    assert complaint in found
