"""The views: that they number each model's parts, are to scale, are no mirror images, and keep their labels apart."""

import math
import re
from dataclasses import replace
from functools import cache
from itertools import combinations
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.path import Path

from support import TRACKERS, assembly, simulator
from trackersim._assembly import Pose
from trackersim._drawing import Machine, animation, drawing
from trackersim._drawing.arrangement import general_arrangement
from trackersim._drawing.details import footing_views, mechanism_views
from trackersim._drawing.measures import Units
from trackersim._drawing.svg import svg
from trackersim._report.picture import model_picture

MODULE = {"panelWidth": 1.13, "panelLength": 1.72, "panelMass": 21, "axisTilt": "25 deg", "axisHeight": 1.6}


@cache
def run(model, **design):
    return simulator(model, "miami", "04-01", 1).run(design)


def all_views(m):
    return [*general_arrangement(m, Units()), *mechanism_views(m, Units()), *footing_views(m, Units())]


def labels(picture):
    """Each text with its box, for letters as wide as DejaVu Sans's digits."""
    for text in picture.iter("text"):
        x, y, turn = map(float, re.findall(r"-?[\d.]+", text.get("transform")))
        corners = np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j, -1 - 1j])
        corners = (corners.real * 3.3 * len(text.text) + 4.5j * corners.imag) * np.exp(1j * math.radians(turn))
        yield text.text, Path(np.c_[corners.real + x, corners.imag + y])


def check(m):
    views = all_views(m)
    for view in views:
        picture = ElementTree.fromstring(svg(view))
        left, top, width, height = map(float, picture.get("viewBox").split())
        assert width < 760, view.title  # or its letters would be too small on A4
        boxes = list(labels(picture))
        for (one, first), (other, second) in combinations(boxes, 2):
            assert not first.intersects_path(second), f"{one} lies on {other} in {view.title}"
        for text, box in boxes:
            assert ((box.vertices >= (left, top)) & (box.vertices <= (left + width, top + height))).all(), text
    numbered = {balloon.number for view in views[:3] for balloon in view.balloons}
    assert numbered == {number for each, number in m.numbers.items() if each.position is not None}
    return views


@pytest.mark.parametrize("model", [*TRACKERS, "fixed-tilt"])
def test_each_placed_part_is_numbered_and_no_label_lies_on_another(model):
    check(Machine(assembly(model)))


@pytest.mark.parametrize("layout", [{"modulesAlong": 5, "axisTilt": "8 deg"}, {"rowCount": 40, "axisAzimuth": 0}])
def test_long_racks_and_many_rows_are_drawn(layout):
    m = Machine(assembly("panel-body", MODULE | layout))
    *_, plan = check(m)
    assert plan.title.startswith("Plan of the footings")
    spacing = m.frames.row_pitch if m.frames.rows > 1 else m.components_of(m.is_footing)[0].spacing[1]
    assert f"{1000 * spacing:.0f}" in [each.text for each in plan.dimensions]


def test_dimensions_give_the_sizes_of_the_model_and_are_as_long_as_they_say():
    m = Machine(assembly("panel-body", MODULE | {"damping": 1000, "postFootingDepth": 1.25}))
    views = all_views(m)
    for view in views:
        for each in view.dimensions:
            assert math.dist(*each.feet) / view.scale * 1000 == pytest.approx(float(each.text.lstrip("Ø")), abs=0.51)
    figures = {view.title: {each.text for each in view.dimensions} for view in views}
    assert {"1720", "1600"} <= figures["Side view, from the west"]
    assert "1130" in figures["Along the axis, from its north end"]
    assert "1250" in figures["The footing and its post"]
    (damper,) = (each for each in m.items if each.part.kind == "link")
    assert {f"{abs(1000 * each):.0f}" for each in damper.position[::2]} <= figures["A: section through the damper"]


@pytest.mark.parametrize(("azimuth", "viewer", "right"), [(180, "north", "west"), (0, "south", "east")])
def test_the_end_view_is_what_one_sees_from_there(azimuth, viewer, right):
    """The damper is on the west side in both hemispheres, which is to the right for one who looks south."""
    m = Machine(assembly("panel-body", {"damping": 1000, "axisAzimuth": f"{azimuth} deg"}))
    view = general_arrangement(m, Units())[1]
    assert view.title == f"Along the axis, from its {viewer} end"
    assert [label.centre[0] > 0 for label in view.labels if label.text == right] == [True]
    bought = np.vstack([area.corners for area in view.areas if area.layer == "bought"])
    assert (bought[bought[:, 1].argmin(), 0] > 0) == (right == "west")


@pytest.mark.parametrize("azimuth", [180, 0, 90, 225])
def test_the_drawn_panel_faces_where_the_model_says(azimuth):
    """Against the model's own normal, through the compass bearings that label the views."""
    signals = ("normalEast", "normalNorth", "normalUp")
    model = simulator("gas-oil", "miami", "04-01", 1)
    values = model.resolve({"axisAzimuth": f"{azimuth} deg", "axisTilt": "50 deg", "panelCant": "20 deg"})
    motion, m = model._move(values), Machine(model.assembly(values))
    x, y, up = m.matrix("panel", Pose(motion.signals["angle"][0], m.rest.lean))[:3, 2]
    level = np.array([[math.sin(bearing), math.cos(bearing)] for bearing in m.compass.bearings]).T @ (x, y)
    assert [*level, up] == pytest.approx([motion.signals[name][0] for name in signals], abs=1e-9)


def foreign(**values):
    result = replace(run("bimetal"))
    result._assembly = replace(run("bimetal")._assembly, components=(), values=values)
    return result


@pytest.mark.parametrize("height", [1.5, math.nan, -1.0, 1e6])
def test_a_model_that_places_nothing_gets_an_outline_and_is_told_why(height):
    html = drawing(foreign(panelWidth=1.0, panelLength=2.0, axisHeight=height))
    assert "only an outline" in html and "earlier release" in html
    assert html.count("<svg") == 3 and "<li" not in html
    assert ">2000<" in html or height == 1e6  # too small to dimension on such a post


def test_a_foreign_tracker_with_no_sizes_is_animated_and_not_drawn():
    assert drawing(foreign()) == ""
    assert "Perfect tracker" in animation(foreign())


def test_a_fixed_rack_is_drawn_and_not_animated():
    assert "footing" in drawing(run("fixed-tilt"))
    assert animation(run("fixed-tilt")) == ""


def test_the_small_picture_keeps_to_what_qt_can_show():
    picture = ElementTree.fromstring(model_picture("linear-actuator", 200))
    assert 190 < max(int(picture.get("width")), int(picture.get("height"))) <= 200
    assert {each.tag.partition("}")[2] for each in picture.iter()} == {"svg", "g", "path"}
    assert not any({"class", "style"} & each.attrib.keys() for each in picture.iter())
