"""Faults that are planted in a user's own tracker are caught, and named."""

import warnings
from pathlib import Path

import pytest

import trackersim
from support import assembly
from trackersim._assembly import assembly_faults, assembly_notes

PLANTED = str(Path(__file__).with_name("Planted.mo"))


def faults(**parameters):
    return assembly_faults(assembly(PLANTED, parameters))


def test_the_sound_machine_has_no_fault():
    assert (faults(), assembly_notes(assembly(PLANTED))) == ([], [])


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"bracketGap": 0.1}, "Nothing attaches the bracket (bracket) to the ground"),
        ({"pinGap": 0.05}, "Nothing holds the moving pin of the cylinder (cylinder)"),
        ({"leverSide": -1}, "the cylinder (cylinder) turns the tracker the opposite way"),
        ({"rackSide": -1}, "the toothed rack (toothedRack) turns the tracker the opposite way"),
        ({"pinionDiameter": 0.07}, "put the toothed rack (toothedRack) at"),
        ({"rackLength": 0.06}, "The wheel runs off the end of the toothed rack"),
        ({"reach": 0.6}, "are 374 mm to 631 mm apart over the travel, but it reaches from 350 mm to 600 mm"),
        ({"boxDepth": 1.1}, "The box (box) collides with the ground at an angle of 0 deg"),
        ({"axisHeight": 0.9, "panelWidth": 3.4}, "The module (modulePart) collides with the ground"),
    ],
)
def test_a_planted_fault_is_caught(parameters, words):
    assert any(words in fault for fault in faults(**parameters)), faults(**parameters)


def test_a_collision_in_a_part_of_the_travel_gives_its_angle():
    """The bracket's end lies 0.2 m out and 0.5 m down, so the plane of a wide rack comes to it near 68 deg."""
    (fault,) = (
        each for each in faults(maxAngle=1.3, reach=1, panelWidth=1.4) if "module" in each and "bracket" in each
    )
    assert 68 < int(fault.partition("at an angle of ")[2].split()[0]) < 75


def test_a_part_with_no_position_is_named_in_a_note():
    (note,) = assembly_notes(assembly(PLANTED, {"tagHeight": -1000}))
    assert "the tag (tag)" in note


def test_texts_take_the_values_of_the_design():
    built = assembly(PLANTED, {"maxAngle": "30 deg", "reach": 2})
    assert "Bleed the cylinder with the panel at 30 deg." in [step.filled() for step in built.steps]
    assert [hazard.filled() for hazard in built.hazards] == ["It reaches 2 and {nothing}."]
    assert "nothing in braces" in assembly_notes(built)[0]
    assert assembly(PLANTED).hazards == ()


def test_simulate_warns_of_a_fault_and_tells_a_model_that_is_not_checked():
    with warnings.catch_warnings(action="ignore"):
        loose = trackersim.simulate(PLANTED, "eastwood-day", {"bracketGap": 0.1})
        unchecked = trackersim.simulate(PLANTED, "eastwood-day", {"bracketGap": 0.1, "checkAssembly": False})
    assert [each for each in loose.warnings if "bracket" in each] == faults(bracketGap=0.1)
    assert not any("bracket" in each for each in unchecked.warnings)
    assert any("not checked" in note for note in unchecked.notes)


@pytest.mark.openmodelica
def test_openmodelicas_fmu_gives_the_same_faults():
    with warnings.catch_warnings(action="ignore"):
        result = trackersim.simulate(PLANTED, "eastwood-day", {"leverSide": -1}, compiler="openmodelica")
    assert assembly_faults(result._assembly) == faults(leverSide=-1) != []
