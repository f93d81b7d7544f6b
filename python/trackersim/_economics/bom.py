"""A bill of materials, and its CSV file."""

from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from trackersim._common.tables import csv_text

VERSION = 1
_INCH, _POUND = 0.0254, 0.45359237


@dataclass(frozen=True)
class BomLine:
    """Like pieces, in all racks. Lengths are in m, and masses in kg."""

    item: int | None  # its number in the drawings
    description: str
    quantity: float
    unit: str = ""  # of the quantity, if that is not a number of pieces
    section: str = ""
    length: float | None = None  # to which each piece is cut
    mass: float = 0.0
    moving_mass: float = 0.0  # on one rack, as in the summary
    cost: float = 0.0  # with the set-up cost
    equipment_cost: float = 0.0  # of the modules and the application, which a design's `cost` leaves out
    basis: str = ""  # of the price
    specification: str = ""


@dataclass(frozen=True)
class BillOfMaterials:
    lines: Sequence[BomLine]
    currency: str

    def total(self, field: str) -> float:
        return sum(getattr(line, field) for line in self.lines)

    def csv(self, *, inches: bool = False) -> str:
        """Return the file's text. With `inches` it has two more columns, so that the others keep their meaning."""
        table = pd.DataFrame([vars(line) for line in self.lines], columns=list(BomLine.__annotations__))
        length, mass = table["length"].astype(float), table["mass"].astype(float)
        columns = {
            "item": table["item"].astype("Int64"),
            "description": [": ".join(filter(None, (line.description, line.specification))) for line in self.lines],
            "quantity": table["quantity"].astype(float).round(4),
            "section": table["section"],
            "length_mm": (1000 * length).round(1),
            "mass_kg": mass.round(6),
            "cost": table["cost"].astype(float).round(6),
            "basis": table["basis"],
            "unit": table["unit"].replace("", "each"),
            "moving_mass_kg": table["moving_mass"].astype(float).round(6),
            "equipment_cost": table["equipment_cost"].astype(float).round(6),
            "currency": self.currency,
            **({"length_in": (length / _INCH).round(2), "mass_lb": (mass / _POUND).round(3)} if inches else {}),
            "format_version": VERSION,
        }
        return csv_text(pd.DataFrame(columns), "%.12g")
