"""A user's own declarations: typed, in description strings, and mistyped."""

import re
import warnings

import pytest

import trackersim
from support import simulator
from trackersim import InputError
from trackersim._assembly import read_assembly
from trackersim._fmi import open_fmu
from trackersim._model import declarations
from trackersim._simulation.parameters import ParameterMap

MODEL = """model Mine
  import SolarTrackers.Design;
  import SolarTrackers.Parts;
  import SolarTrackers.Units;
  parameter Real bore = 0.02, wall = 0.002, stroke = 0.3, count = 4, a = 1, b = 1, c = 1, d = 1, e = 1, f = 1;
  output Real x(start=1, fixed=true);
{}
equation
  der(x) = -1e-5*x;
end Mine;
"""
SOUND = r"""
  final parameter Design.SearchRange boreSearch = {0.01, 2*stroke, 0.001};
  final parameter Design.StrengthRange wallSearch = {0.001, 0.004, 0.0005} "Whatever I like";
  final parameter Real strokeSearch[3] = {0.1, 0.5, 0.05} "Search range";
  final parameter Design.Tolerance boreTolerance = bore/100;
  final parameter Real wallTolerance = 1e-4 "Assumed workshop tolerance";
  Parts.Tube leverPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.both, final mass=10*stroke,
    final count=2, final diameter=bore, final wall=wall, final length=stroke) "a 1\" lever, " + "in <two> pieces";
  Parts.Bought rubberBand2(
    final item=Parts.Item.own, final carrier=Parts.Carrier.rack, final mass=0.1, final count=count);
  Parts.Bought ram(
    final item=Parts.Item.airCylinder, final carrier=Parts.Carrier.ground, final mass=1, final count=1,
    final amount(unit="m3")=stroke*bore^2);
  Parts.Bulk rain(final item=Parts.Item.unpriced, final carrier=Parts.Carrier.rack, final mass=0.5);
  final parameter Units.Mass wax = 0.25 "Parts list, paraffin: the wax";
  parameter Real solverTolerance = 1e-6 "Tolerance of the solver";
  final parameter Real worn = 0.1 "Parts lost in a year";
"""
MISTYPED = {
    'final parameter Real p1 = 1 "Part list, steel: lever";': "p1 is not on the parts list",
    'final parameter Real p2 = 1 "parts list, steel: lever";': "p2 is not on the parts list",
    'final parameter Real p3 = 1 "Parts list, steel";': "p3 is not on the parts list",
    'parameter Real p4 = 1 "Parts list, steel: lever";': "p4 is not on the parts list.*'final parameter'",
    'final parameter Real aSearch[3] = {0, 1, 0.1} "Serach range";': "aSearch is not read as a search range",
    "final parameter Real bSearch[3] = {0, 1, 0.1};": "bSearch is not read as a search range",
    'final parameter Real cSearch[2] = {0, 1} "Search range";': "cSearch is ignored.*three elements",
    'final parameter Real dSearch[3] = {0, 1, 0.1} "Search range for strenght";': "dSearch .*Design.StrengthRange",
    'final parameter Real fooSearch[3] = {0, 1, 0.1} "Search range";': "fooSearch is a search range of no parameter",
    "final parameter Design.SearchRange strokSearch = {0, 1, 0.1};": "strokSearch .*Did you mean strokeSearch",
    "final parameter Design.SearchRange eRange = {0, 1, 0.1};": "eRange is a search range of no parameter",
    "final parameter Design.Tolerance barTolerance = 0.1;": "barTolerance is a tolerance of no parameter",
    'final parameter Real fTolerance = 0.1 "assumed workshop tolerance";': "fTolerance is not read as a tolerance",
    'Units.Caution hot = x/2 "Warning above 1 it is hot.";': "hot never gives its warning",
}
compilers = pytest.mark.parametrize(
    "compiler",
    ["embedded", pytest.param("openmodelica", marks=pytest.mark.openmodelica)],
)


def write(folder, text):
    (file := folder / "Mine.mo").write_text(MODEL.format(text), encoding="utf-8")
    return file


def parts_of(parameters, values):
    return [each.part for each in read_assembly(parameters._fmu, values, {}).components]


@compilers
def test_types_and_strings_are_read_together(tmp_path, compiler):
    with warnings.catch_warnings(action="error", category=UserWarning):
        parameters = ParameterMap(open_fmu(trackersim.build(write(tmp_path, SOUND), compiler)), None, {})
    data = parameters.inspect({"stroke": 0.5, "count": 6})
    assert data.searches == {
        "bore": (0.01, 1.0, 0.001, False),
        "wall": (0.001, 0.004, 0.0005, True),
        "stroke": (0.1, 0.5, 0.05, False),
    }
    assert data.tolerances == pytest.approx({"bore": 2e-4, "wall": 1e-4})
    assert [part[1:] for part in data.parts] == [
        ("steel", 'a 1" lever, in <two> pieces', 5.0, "kg"),
        ("rubber band", "rubber band", 6.0, "1"),
        ("air cylinder", "ram", pytest.approx(2e-4), "m3"),
        ("paraffin", "the wax", 0.25, "kg"),
    ]
    lever, *others = parts_of(parameters, {"stroke": 0.5, "count": 6})
    assert lever[2:] == ("tube", "steel", "both", 5.0, 2.5, 2, {"diameter": 0.02, "wall": 0.002, "length": 0.5})
    assert [part.turning_mass for part in others] == [0.1, 0, 0.5]
    assert [name for name in parameters.settable if "." in name] == []
    assert set(parameters.derived) == {"wax", "worn"}


def test_a_size_that_is_handed_on_under_its_own_name_can_still_be_set(tmp_path):
    text = """
  model Lever
    parameter Real length = 1;
    Parts.Plate plate(final mass=1, final count=1, final width=1, final thickness=1, final length=length);
  end Lever;
  Lever tied(final length=2*stroke);
  Lever free(length=1.5);
"""
    parameters = ParameterMap(open_fmu(trackersim.build(write(tmp_path, text))), None, {})
    assert {"stroke", "free.length"} <= parameters.settable.keys()
    parts = parts_of(parameters, {"stroke": 4, "free.length": 3})
    assert [part.sizes["length"] for part in parts] == [8, 3]


def test_each_near_miss_is_reported_with_its_fix(tmp_path):
    file = write(tmp_path, "\n".join(MISTYPED))
    declarations.cache_clear()
    with pytest.warns(UserWarning) as caught:
        trackersim.simulate(file, "eastwood-day")
    assert len(caught) == len(MISTYPED)
    for pattern in MISTYPED.values():
        assert any(re.match(f"Mine.{pattern}", str(each.message)) for each in caught), pattern
    assert simulator(file, "eastwood-day").inspect({}).parts == []


@compilers
@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("Parts.Tueb lever;", "Tueb"),
        ("Parts.Tube lever(final lenght=1);", "lenght"),
        ("Parts.Tube lever(final item=Parts.Item.stele);", "stele"),
        ("final parameter Design.SerachRange boreSearch = {0, 1, 0.1};", "SerachRange"),
    ],
)
def test_a_misspelt_class_field_or_item_does_not_compile(tmp_path, compiler, text, word):
    with pytest.raises(InputError, match=word):
        trackersim.build(write(tmp_path, text), compiler)
