"""The library's diagrams, and the tool that routes and draws them."""

import io

import numpy as np
import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.image import imread

import diagrams
from library.shelf import MODELS, expect_none, with_model
from modelica_source import drawing, inspection, layout, rewriting

CIRCUIT = """model Trial
  SolarTrackers.Thermal.Surface surface annotation (Placement(transformation({})));
  SolarTrackers.Thermal.BimetalBeam beam annotation (Placement(transformation({})));
  SolarTrackers.Mechanics.Damper damper annotation (Placement(transformation({})));
  SolarTrackers.Interfaces.RealInput light annotation (Placement(transformation(extent={{{{-120,70}},{{-100,90}}}})));
equation
  connect(surface.port, beam.port); // a comment that stays
  connect(beam.flange, damper.flange) "and a description";
  connect(light, surface.irradiance);
end Trial;
"""


def place(x, y, rotation=0, flip=1):
    return f"origin={{{x},{y}}}, extent={{{{{-10 * flip},-10}},{{{10 * flip},10}}}}, rotation={rotation}"


IN_A_ROW = CIRCUIT.format(place(-40, 0), place(40, 0), place(0, 0))


def faults(scope):
    return inspection.faults(scope.library, scope.library.classes[scope.definition.full_name])


def test_parts_do_not_overlap_and_lines_meet_their_connectors():
    """`python tools/diagrams.py route FILE` mends the lines."""
    expect_none(faults, MODELS)


@pytest.mark.parametrize(
    ("rotation", "flip", "point", "heading"),
    [(0, 1, (40, 20), (1, 0)), (90, 1, (30, 30), (0, 1)), (0, -1, (20, 20), (-1, 0)), (90, -1, (30, 10), (0, -1))],
)
def test_a_part_is_flipped_then_turned_then_moved(tmp_path, rotation, flip, point, heading):
    scope = with_model(tmp_path, CIRCUIT.format(place(30, 20, rotation, flip), place(-40, 0), place(0, -40)))
    parts = layout.placed(scope.library, scope.definition, "Diagram")
    end = layout.terminal(scope.library, parts, "surface.port", scope.definition)
    assert (end.point, end.heading) == (point, heading)


@settings(max_examples=6)
@given(
    cells=st.permutations([(x, y) for x in (-45, 0, 45) for y in (-40, 0, 40)]),
    turns=st.tuples(*[st.tuples(st.sampled_from([0, 90, 180, -90]), st.sampled_from([1, -1]))] * 3),
)
def test_routing_leaves_no_fault_wherever_the_parts_stand(tmp_path_factory, cells, turns):
    text = CIRCUIT.format(*(place(*cell, *turn) for cell, turn in zip(cells, turns, strict=False)))
    scope = with_model(tmp_path_factory.mktemp("routing"), text)
    rewriting.tidy(scope.library, [scope.definition.file])
    assert faults(scope) == []


def test_route_changes_only_annotations_and_only_once(tmp_path):
    file = with_model(tmp_path, IN_A_ROW).definition.file
    assert CliRunner().invoke(diagrams.main, ["route", str(file)]).output == f"Rewrote {file}\n"
    routed = file.read_text()
    assert "color={191,0,0})); // a comment that stays" in routed
    assert '"and a description" annotation' in routed.replace("\n    ", " ")
    assert CliRunner().invoke(diagrams.main, ["route", str(file)]).output == ""
    assert file.read_text() == routed


@pytest.mark.parametrize(
    ("points", "fault"),
    [
        ("{-30,0},{30,0}", "runs through 'damper'"),
        ("{-30,0},{-20,0}", "does not end on its connectors"),
        ("{-30,0},{0,50},{30,0}", "has a slanting line"),
    ],
)
def test_a_bad_line_is_found(tmp_path, points, fault):
    text = IN_A_ROW.replace("beam.port);", f"beam.port) annotation (Line(points={{{points}}}));")
    assert f"connect(surface.port, beam.port) {fault}." in faults(with_model(tmp_path, text))


def test_overlapping_parts_are_found(tmp_path):
    scope = with_model(tmp_path, CIRCUIT.format(place(0, 0), place(15, 5), place(50, 0)))
    assert "'surface' overlaps 'beam' in the diagram." in faults(scope)


def test_a_picture_shows_inherited_graphics(tmp_path):
    scope = with_model(tmp_path, "model Trial extends SolarTrackers.Trackers.Bimetal; end Trial;")
    picture = io.BytesIO()
    drawing.draw_class(scope.library, scope.definition).savefig(picture, dpi=50)
    picture.seek(0)
    sun = np.all(np.round(255 * imread(picture)[..., :3]) == (255, 200, 0), axis=-1)
    icon, diagram = np.split(sun, [sun.shape[1] // 5], axis=1)
    assert icon.any()
    assert diagram.any()
