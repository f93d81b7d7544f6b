"""The three files of a build sheet."""

import math
from typing import Any, NamedTuple

from markupsafe import Markup

from trackersim._assembly import assembly_faults, assembly_notes
from trackersim._common import __version__
from trackersim._drawing import Machine, fill
from trackersim._drawing.arrangement import general_arrangement
from trackersim._drawing.details import footing_views, mechanism_views
from trackersim._drawing.dxf import dxf
from trackersim._drawing.measures import Units, figure
from trackersim._drawing.pictures import drawing_notes, figures, legend
from trackersim._economics.bom import BillOfMaterials, BomLine
from trackersim._economics.cost_model import CostModel
from trackersim._sheet import positions, steps
from trackersim._sheet.bill import NO_PRICE, OTHER_MASS, bill_of_materials, yearly_labour
from trackersim._sheet.clear_day import ALLOWANCE, clear_days
from trackersim._sheet.pricing import Pricing
from trackersim._sheet.run import SheetRun

SHEET_NAME = "build-sheet"  # of the files of a design that `design` did not name
SHEET_MANIFEST = ".trackersim-sheet.json"
_SCREENING = (
    "This is a screening design. Welds, bolts, pins, buckling, fatigue, deflection, frost, your soil and the building "
    "code are not checked. Neither are the force of a drive's rod on the bearing beside it, the twist that tie rods "
    "give the posts, and the wind on the arms of shades. Have an engineer check it before you build it."
)


class Framing(NamedTuple):
    """What a study adds to a sheet: a title, HTML in place of the run's main figures, and HTML at the end."""

    title: str
    lead: Markup
    appendix: Markup


def sheet_files(
    run: SheetRun, name: str, pricing: Pricing, units: Units, framing: Framing | None = None
) -> dict[str, str]:
    """Return the text of NAME.html, NAME-bom.csv and NAME.dxf, by their names."""
    m, model = Machine(run._assembly), run._provenance["model"]
    title = framing.title if framing else f"{model.rpartition('.')[2]} in {run._conditions.name}"
    mechanism, footing = mechanism_views(m, units), footing_views(m, units)
    numbered = {balloon.number for view in (*mechanism, *footing) for balloon in view.balloons}
    arrangement = general_arrangement(m, units, numbered) if m.has_size else []
    bill, faults = bill_of_materials(m, pricing, units), assembly_faults(run._assembly)
    unchecked = assembly_notes(run._assembly)
    page = fill(
        "sheet.html",
        "trackersim._sheet",
        title=title,
        name=name,
        framing=framing,
        units=units,
        screening=_SCREENING,
        faults=faults,
        warnings=[text for text in run.warnings if text not in faults],
        notes=list(dict.fromkeys([*unchecked, *run.notes])),
        is_checked=not unchecked and not faults and not m.is_outline,
        headline=run._headline(),
        wind=_wind(run),
        racks=pricing.racks,
        arrangement=arrangement and figures(arrangement, legend=legend(m), notes=drawing_notes(m, units)),
        dimensions=positions.main_dimensions(m, units) if arrangement else [],
        mechanism=mechanism and figures(mechanism),
        moves=m.moves,
        pins=positions.pins(m, units),
        slides=positions.slides(m, units),
        footing=footing and figures(footing),
        bill=_printed_bill(bill, m, pricing, units),
        bodies=positions.bodies(m, units),
        rows=m.frames.rows,
        hazards=steps.hazards(m, units),
        steps=steps.setup_steps(m, units),
        clear_days=clear_days(run) if m.moves else [],
        allowance=ALLOWANCE,
        zone=f"UTC{run._conditions.index[0].isoformat(timespec='seconds')[19:]}".replace("-", "−"),
        changed=_changed(run),
        provenance=run._provenance,
    )
    files = {f"{name}.html": str(page), f"{name}-bom.csv": bill.csv(inches=units.is_inch)}
    if arrangement:
        texts = [title, f"Made by trackersim {__version__}. Every view is at full size, in {units.in_words}."]
        texts += [*_SCREENING.replace(". ", ".\n").splitlines(), *(f"DO NOT BUILD: {fault}" for fault in faults), ""]
        texts += [_key_line(line, units) for line in bill.lines if line.item]
        files[f"{name}.dxf"] = dxf([[*arrangement, *footing], mechanism], texts, units)
    return files


def _printed_bill(bill: BillOfMaterials, m: Machine, pricing: Pricing, units: Units) -> dict[str, Any]:
    cost, equipment, money = bill.total("cost"), bill.total("equipment_cost"), CostModel(pricing.prices).text
    digits = 2 if cost < 1000 else 1 if cost < 10_000 else 0

    def cells(line: BomLine) -> dict[str, Any]:
        price = line.cost + line.equipment_cost
        return vars(line) | {
            "quantity": f"{figure(line.quantity)} {line.unit}".strip(),
            "length": "" if line.length is None else units.length(line.length),
            "mass": figure(line.mass * units.per_kilogram) if line.mass else "",
            "cost": f"{price:,.{digits}f}" if price else "",
        }

    listed = [line for line in bill.lines if line.item or line.description != OTHER_MASS]
    hours = [f"{figure(pricing.racks * part.quantity)} h for {part.what}" for part in yearly_labour(m)]
    return {
        "parts": [cells(line) for line in listed if not line.equipment_cost],
        "equipment": [cells(line) for line in listed if line.equipment_cost],
        "currency": bill.currency,
        "mass": figure(bill.total("mass") * units.per_kilogram),
        "moving_mass": units.quantity(bill.total("moving_mass"), "kg"),
        "cost": f"{cost:,.{digits}f}",
        "whole_cost": f"{cost + equipment:,.{digits}f}",
        "tile": money(cost),
        "labour": ", and ".join(hours),
        "lacks_prices": any(line.basis == NO_PRICE for line in bill.lines),
        "notes": pricing.prices.notes,
    }


def _key_line(line: BomLine, units: Units) -> str:
    length = "" if line.length is None else f"{units.length(line.length)} {units.length_unit} long"
    return ", ".join(filter(None, (f"{line.item}: {figure(line.quantity)} × {line.description}", line.section, length)))


def _wind(run: SheetRun) -> str:
    if not run._data.strengths:
        return ""
    first, *others = run._data.strengths
    text = f"The first part to reach its limit is the {first.part}, in a 3 s gust of {first.wind:.1f} m/s at 10 m."
    text += f" Then: {', '.join(f'{each.part} at {each.wind:.0f}' for each in others[:3])} m/s." * bool(others)
    if (unpowered := run.summary.get("unpowered_survival_wind_m_s", math.inf)) < first.wind - 0.05:
        text += f" That needs it to stow. If its power fails, it may break at {unpowered:.0f} m/s."
    if (undamped := run.summary.get("undamped_survival_wind_m_s", math.inf)) < first.wind - 0.05:
        text += f" That needs its damper. If the damper fails, it may break at {undamped:.0f} m/s."
    return text


def _changed(run: SheetRun) -> list[tuple[str, str, str]]:
    """The description, the name and the value of each parameter that is not at its default."""
    return [
        (parameter.description.split(";")[0], name, parameter.show(value))
        for name, value in run.parameters.items()
        if (parameter := run._described[name]).default not in (None, value)
    ]
