"""A model is rebuilt after an edit to any file that it uses, and not after an edit to another model."""

import pytest

from trackersim._common import places
from trackersim._export.annotations import without_editor_annotations
from trackersim._export.source import Source, find_source

LIBRARY = {
    "package.mo": "package SolarTrackers constant Real c = Top.c; end SolarTrackers;",
    "Top.mo": "within SolarTrackers; package Top constant Real c = 1; end Top;",
    "A/package.mo": "within SolarTrackers; package A import SolarTrackers.B.*; end A;",
    "A/Model.mo": """within SolarTrackers.A; model Model "Unlike Other" // or Other
        extends Base; Real 'a"b' = f(1); Real y = 'odd name'(1) "Two quotes"; end Model;""",
    "A/Base.mo": "within SolarTrackers.A; model Base Part part; end Base;",
    "A/f.mo": "within SolarTrackers.A; function f end f;",
    "A/'odd name'.mo": "within SolarTrackers.A; function 'odd name' end 'odd name';",
    "A/Other.mo": "within SolarTrackers.A; model Other Model m; end Other;",
    "B/package.mo": "within SolarTrackers; package B end B;",
    "B/Part.mo": "within SolarTrackers.B; model Part end Part;",
    "Examples/package.mo": "within SolarTrackers; package Examples end Examples;",
    "Examples/Model.mo": "within SolarTrackers.Examples; model Model A.Model m; end Model;",
    "Resources/table.txt": "1 2",
    "Resources/Images/Model.svg": "<svg/>",
}
UNUSED = {"Examples/package.mo", "Examples/Model.mo", "Resources/Images/Model.svg"}
MODEL = Source("SolarTrackers.A.Model")


@pytest.fixture
def library(tmp_path, monkeypatch):
    folder = tmp_path / "SolarTrackers"
    for name, text in LIBRARY.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    monkeypatch.setattr(places, "LIBRARY", folder)
    return folder


def unnoticed_edits(source, library):
    names = set()
    for name, text in LIBRARY.items():
        before = source.fingerprint()
        (library / name).write_text(text + " edited")
        if source.fingerprint() == before:
            names.add(name)
    return names


def test_only_edits_out_of_reach_leave_the_fingerprint_alone(library):
    assert unnoticed_edits(MODEL, library) == {"A/Other.mo", *UNUSED}


def test_a_users_file_reaches_into_the_library(library, tmp_path):
    (tmp_path / "Mine.mo").write_text("model Mine extends SolarTrackers.A.Other; end Mine;")
    assert unnoticed_edits(find_source(tmp_path / "Mine.mo"), library) == UNUSED


def test_a_new_class_that_hides_a_used_one_changes_the_fingerprint(library):
    before = MODEL.fingerprint()
    (library / "A" / "Part.mo").write_text("within SolarTrackers.A; model Part end Part;")
    assert MODEL.fingerprint() != before


@pytest.mark.parametrize(
    ("annotated", "rebuilds"),
    [
        ("Part part\n  annotation (Placement(transformation(extent={{0,0},{1,1}})));", False),
        ('Part part;\n  annotation (Icon(graphics={Other()}),\n Documentation(info="a ) \\" b"));', False),
        ("Part part annotation (Placement(), Evaluate=true);", True),
        ('Part part "annotation (Icon())";', True),
    ],
)
def test_only_annotations_that_a_compiler_reads_change_the_fingerprint(library, annotated, rebuilds):
    def fingerprint(declaration):
        (library / "A" / "Base.mo").write_text(f"within SolarTrackers.A; model Base\n{declaration}\nend Base;")
        return MODEL.fingerprint()

    assert (fingerprint(annotated) != fingerprint("Part part;")) == rebuilds


def test_removing_annotations_keeps_the_lines_and_what_a_compiler_reads():
    text = 'function f\n  input Real x annotation (Dialog(\ngroup="a"));\n  annotation (Icon(),\nInline=true);\nend f;'
    assert without_editor_annotations(text) == "function f\n  input Real x \n;\n  annotation(Inline=true)\n;\nend f;"
