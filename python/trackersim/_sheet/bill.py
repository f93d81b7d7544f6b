"""The lines of a design's bill of materials, from its assembly and its prices."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from trackersim._assembly import Component
from trackersim._assembly.contacts import is_module
from trackersim._drawing import Machine
from trackersim._drawing.measures import Units, spelt
from trackersim._economics.bom import BillOfMaterials, BomLine
from trackersim._economics.prices import LABOUR, Prices, key
from trackersim._model.parts import Part, PhysicalPart
from trackersim._sheet.pricing import Pricing

NO_PRICE = "no price"  # the basis of an item that the price list lacks
OTHER_MASS = "other moving mass"  # a line that only makes the file's column add up
_CUT = ("tube", "square tube", "plate")
_SMALL = 1e-6  # kg


def bill_of_materials(m: Machine, pricing: Pricing, units: Units) -> BillOfMaterials:
    """Return the bill for all racks. Its costs add up to the design's, and its moving masses to that of one rack."""
    prices, racks = pricing.prices, pricing.racks
    priced = {part.name: part for part in m.declared.priced if key(part.item) != LABOUR}
    lines = [line for each in m.items for line in _placed(m, each, priced.pop(each.part.name, None), prices, units)]
    lines += [_described(part, prices) for part in priced.values()]
    rest = m.values.get("movingMass", 0.0) - sum(line.moving_mass for line in lines)
    if "movingMass" in m.values and abs(rest) > _SMALL:
        text = "what the model's moving mass holds besides its declared parts"
        lines.append(BomLine(None, OTHER_MASS, 1, moving_mass=rest, specification=text))
    lines += [_equipment(item, "", quantity, prices) for item, quantity in pricing.collectors.items()]
    lines = [
        replace(line, **{name: racks * getattr(line, name) for name in ("quantity", "mass", "cost", "equipment_cost")})
        for line in lines
    ]
    lines += [_equipment(each.item, each.what, each.quantity, prices) for each in pricing.equipment]
    return BillOfMaterials(lines, prices.currency)


def yearly_labour(m: Machine) -> list[Part]:
    """Return the work of each year, which is no purchase and so no line of the bill."""
    return [part for part in m.declared.priced if key(part.item) == LABOUR]


def _placed(m: Machine, component: Component, priced: Part | None, prices: Prices, units: Units) -> Iterator[BomLine]:
    """A line for each length of a part. The lines share its mass and its cost by their lengths."""
    part = component.part
    cost, basis = _price(priced, prices) if priced else (0.0, "see below" if is_module(component) else "included")
    lengths = component.lengths if component.length_step else component.lengths[:1]
    shares = lengths / lengths.sum() if len(lengths) > 1 else np.ones(1)
    for length, share in zip(lengths.tolist(), shares.tolist(), strict=True):
        yield BomLine(
            m.numbers[component],
            part.what,
            part.pieces / len(lengths),
            section=_section(part, units),
            length=length if part.kind in _CUT or (part.kind == "slider" and length) else None,
            mass=share * part.mass,
            moving_mass=share * part.turning_mass,
            cost=share * cost,
            basis=basis,
            specification=units.text(component.specification),
        )


def _section(part: PhysicalPart, units: Units) -> str:
    """The stock from which a part is cut, or the room that the drawing leaves for one that is bought."""
    sizes, unit = part.sizes, units.length_unit

    def written(*names: str) -> str:
        return "Ø" * (names[0] == "diameter") + " × ".join(units.size(sizes.get(name, 0.0)) for name in names)

    material = "" if part.item == "unpriced" else part.item
    outer = "diameter" if "diameter" in sizes else "width"
    is_solid = 2 * sizes.get("wall", 0.0) >= sizes.get(outer, 0.0) - 1e-9
    if part.kind == "tube":
        shape = "cylinder" if part.item == "concrete" else "round bar"
        text = f"{shape} {written(outer)}" if is_solid else f"round tube {written(outer, 'wall')}"
    elif part.kind == "square tube":
        text = f"square bar {written(outer)}" if is_solid else f"square tube {written(outer, outer, 'wall')}"
    elif part.kind == "plate":
        width, thickness = sizes.get("width", 0.0), sizes.get("thickness", 0.0)
        shape = "bar" if thickness > width / 4 else "sheet" if thickness < 0.003 else "plate"
        text = f"{shape} {written('width', 'thickness')}"
    elif part.kind == "link":
        shortest, longest = (units.length(sizes.get(name, 0.0)) for name in ("shortest", "longest"))
        return f"{shortest}{f' to {longest}' * (longest != shortest)} {unit} between pins"
    elif outer in sizes and "length" in sizes:
        names = [outer, "thickness"] if outer == "width" else [outer]
        names += [] if part.kind == "slider" else ["length"]  # a slider's is in the column of lengths
        envelope = "Ø" * (outer == "diameter") + " × ".join(
            units.length(sizes.get(name, sizes[outer])) for name in names
        )
        text, material = f"about {envelope}", f"{material}," * (part.kind != "bought" and bool(material))
    else:
        return material * (material != part.what)
    return f"{material} {text} {unit}".strip()


def _described(part: Part, prices: Prices) -> BomLine:
    """A part that the model declares by a description string, which gives only its item and its quantity."""
    cost, basis = _price(part, prices)
    mass = part.quantity * (part.unit == "kg")
    return BomLine(None, part.item, part.quantity, spelt(part.unit), "", None, mass, 0.0, cost, 0.0, basis, part.what)


def _equipment(item: str, what: str, quantity: float, prices: Prices) -> BomLine:
    price = prices.rows[item]
    cost = prices.of(item, quantity)
    return BomLine(None, item, quantity, spelt(price.per), equipment_cost=cost, basis=price.basis, specification=what)


def _price(part: Part, prices: Prices) -> tuple[float, str]:
    price = prices.rows.get(key(part.item))
    if price is None or price.per != (part.unit or "1"):
        return 0.0, NO_PRICE
    return prices.of(part.item, part.quantity), price.basis
