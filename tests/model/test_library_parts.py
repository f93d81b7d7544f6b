"""The parts that the library's trackers declare agree with their physics."""

import math
from functools import cache
from pathlib import Path

import numpy as np
import pytest

from library.shelf import LIBRARY, MODELS, expect_none
from modelica_source import dimensions
from modelica_source.expressions import expression
from modelica_source.tokens import literal
from models.steady import at_start
from support import TRACKERS, simulator
from trackersim import SimulationError
from trackersim._assembly import assembly_faults, assembly_notes
from trackersim._economics import prices
from trackersim._model.parts import CARRIERS, ITEMS, words

each_rack = pytest.mark.parametrize("model", [*TRACKERS, "fixed-tilt", "driven-tracker", "panel-body"])
DENSITIES = {"steel": 7850, "aluminium": 2700, "copper": 8940, "nitinol": 6450, "insulation": 40}
# These are 0 or false by default, so scaling would leave their parts out.
FITTED = {"cellCooling": 2, "nightReturn": True, "lightSensor": True, "rowCount": 3, "counterweightMass": 2}
FITTED |= {"chargeLoss": 0.2, "chargeMismatch": 0.1, "gasLoss": 0.1, "waxLoss": 0.1, "shelter": 0.5, "topWeightMass": 1}


@cache
def designs(model):
    """The defaults, and seeded random sizes with every optional part fitted."""
    day, random = simulator(model, "eastwood-day"), np.random.default_rng(23)
    sizes = {name: p for name, p in day.parameters.items() if p.kind is float and p.unit != "K" and p.default}
    found = [(day.inspect({}), day.assembly({}))]
    for _ in range(30):
        values = {name: p.nearest(p.default * random.uniform(0.9, 1.1)) for name, p in sizes.items()}
        values |= {name: FITTED[name] for name in FITTED.keys() & day.parameters.keys()}
        try:
            found.append((day.inspect(values), day.assembly(values)))
        except SimulationError:
            continue  # many random linkages jam
        if len(found) == 8:
            break
    assert len(found) > 3
    return found


@each_rack
def test_the_moving_parts_sum_to_the_moving_mass(model):
    for data, assembly in designs(model):
        parts = [each.part for each in assembly.components]
        assert sum(part.turning_mass for part in parts) == pytest.approx(data.values["movingMass"], rel=1e-12)
        assert all(0 <= part.turning_mass <= part.mass for part in parts)
        assert all(part.turning_mass == 0 for part in parts if part.carrier in ("ground", "head"))
        assert {part.name for part in data.parts} == {part.name for part in parts if part.item != "unpriced"}


def volume(part):
    size = part.sizes
    if part.kind == "plate":
        return size["width"] * size["thickness"] * size["length"]
    outside = size.get("diameter") or size["width"]
    section = outside**2 - max(outside - 2 * size["wall"], 0) ** 2
    return section * size["length"] * (math.pi / 4 if part.kind == "tube" else 1)


@each_rack
def test_a_section_and_a_length_give_the_mass(model):
    """The models round some thin walls' sections. A vessel has ends too, so it is left out."""
    for _, assembly in designs(model):
        parts = (each.part for each in assembly.components)
        stock = [part for part in parts if part.kind in ("tube", "square tube", "plate") and part.item in DENSITIES]
        assert len(stock) >= 2
        for part in (part for part in stock if not part.name.endswith("vesselPart")):
            assert part.pieces * volume(part) * DENSITIES[part.item] == pytest.approx(part.mass, rel=0.06), part


@pytest.mark.parametrize("model", [*TRACKERS, "panel-body"])
def test_the_parts_lie_where_the_equations_have_their_mass(model):
    """Their moment about the axis is the model's, within 2 mm times the mass that turns."""
    tilted = {"axisTilt": 0.5} if designs(model)[0][1].frames.tilt > 1.5 else {}  # no weight turns an upright axis
    assembly = simulator(model, "eastwood-day").assembly(tilted)
    modelled, mass = at_start(model, tilted, "panel.topHeaviness", "movingMass")
    frames, moment = assembly.frames, 0.0
    cant = 0.0 if frames.has_two_axes else frames.leans[0]
    for each in (each for each in assembly.components if each.part.turning_mass > 0 and each.position is not None):
        is_hung = each.part.kind == "link" and each.part.carrier == "both"
        _, along, height = each.moving_pin if is_hung else each.position
        if each.part.carrier == "panel":
            height = frames.pivot + height * math.cos(cant) - along * math.sin(cant)
        moment += each.part.turning_mass * height
    assert moment == pytest.approx(modelled, abs=0.002 * mass)


@pytest.mark.parametrize("model", [*TRACKERS, "fixed-tilt"])
def test_each_default_design_is_checked_and_can_be_built(model):
    assembly = designs(model)[0][1]
    assert (assembly_notes(assembly), assembly_faults(assembly)) == ([], [])


@each_rack
def test_the_library_has_no_near_miss_and_shows_no_field_as_a_parameter(model):
    day = simulator(model, "eastwood-day")
    assert day.inspect({}).declared.near_misses == []
    assert [name for name in day.run().parameters if "." in name or name.endswith(("]", "Tolerance"))] == []


def test_ranges_tolerances_and_amounts_are_in_the_right_units():
    """Their types fit any unit, so the check of the library's units passes over them."""

    def mismatches(scope):
        check = dimensions._Check(scope, {}, [])
        for each in scope.definition.components:
            check.place, amount = each.name, each.modifier.find("amount")
            if each.type_name.startswith("Design."):
                (parameter,) = scope.path(each.name.removesuffix("Search").removesuffix("Tolerance"))
                check.same([check.declared(parameter), check.of(expression(each.modifier.tokens))])
            elif amount:
                unit = literal(amount.children["unit"].tokens) if amount.children else "kg"
                check.same([dimensions.dimension(unit), check.of(expression(amount.tokens))])
        return check.found

    expect_none(mismatches, MODELS)


def test_the_enumerations_are_in_the_order_in_which_they_are_read():
    def literals(name):
        return tuple(map(words, LIBRARY.classes[f"SolarTrackers.Parts.{name}"].extends[0][1].children))

    assert (literals("Item"), literals("Carrier")) == (ITEMS, CARRIERS)


def test_each_item_is_a_row_of_the_price_list():
    table = Path(prices.__file__).with_name("prices.csv").read_text(encoding="utf-8")
    rows = [line.partition(",")[0] for line in table.splitlines()]
    assert set(rows[rows.index("steel") : rows.index("cable")]) == set(ITEMS) - {"own", "unpriced"}


def test_a_fixed_rack_has_no_moving_body():
    day = simulator("fixed-tilt", "eastwood-day")
    states = [unknown.variable.derivative.name for unknown in day.fmu.description.derivatives]
    assert [name for name in states if not name.startswith("site.")] == []
    assert (day.run().timeseries["angle_deg"] == 0).all()
