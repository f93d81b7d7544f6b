"""The parts that a model declares with the library's package `Parts`, or with the released description strings."""

import contextlib
import re
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from fmpy.fmi1 import FMICallException

from trackersim._common.errors import InputError
from trackersim._fmi import Fmu
from trackersim._fmi.instance import Failure, Instance

DESCRIBED_PART = re.compile(r"Parts list, ([^:]+): (.+)")
# An FMU gives an enumeration as a position, so these follow the order of the literals in Parts.Item and Parts.Carrier.
ITEMS = (
    *("own", "unpriced"),
    *("steel", "aluminium", "copper", "ballast", "concrete", "bimetal", "nitinol", "paraffin", "oil"),
    *("refrigerant", "antifreeze", "mirror", "glazing", "selective coating", "insulation", "pressure vessel"),
    *("spring", "bearing", "stop", "damper", "belt", "gear", "gearmotor", "actuator", "motor", "cylinder"),
    *("air cylinder", "diaphragm cylinder", "bellows", "tank", "pump", "compressor", "valve", "controller"),
    *("light sensor", "anemometer", "timer", "fixings", "labour"),
)
CARRIERS = ("ground", "head", "rack", "panel", "both")
KINDS = ("tube", "square tube", "plate", "bulk", "bought", "link", "slider")  # by the marker partKind
_SIZES = ("diameter", "width", "wall", "thickness", "length", "rodDiameter", "shortest", "longest")
_HOUR = 3600
_FIELDS = ("partKind", "item", "carrier")


class Part(NamedTuple):
    """A priced row of the parts list. `item` is what the price list calls it."""

    name: str
    item: str
    what: str
    quantity: float
    unit: str


class PhysicalPart(NamedTuple):
    """A part as it is built, whether or not it has a price. Masses are in kg, and are those of all its pieces."""

    name: str
    what: str
    kind: str  # one of KINDS
    item: str  # of the price list, or "unpriced"
    carrier: str  # one of CARRIERS
    mass: float  # 0 if the model does not know it
    turning_mass: float  # the share of it that is in movingMass
    pieces: float
    sizes: dict[str, float]  # of one piece, in m: those that it has, by the names of the Modelica class


class DeclaredParts:
    """Where an FMU keeps its parts."""

    def __init__(self, fmu: Fmu) -> None:
        self._fmu = fmu
        self._amounts: dict[str, str] = {}  # the variable that holds each part's quantity, in the FMU's order
        self.typed: dict[str, list[str]] = {}  # the sizes that each instance of a class in Parts has
        self._hours: set[str] = set()  # the parts that are work, which the model gives in seconds
        for name in fmu.having("calculatedParameter"):
            holder = name.removesuffix(".partKind")
            if DESCRIBED_PART.match(fmu.variables[name].description or ""):
                self._amounts[name] = name
            elif holder != name and f"{holder}.turningMass" in fmu.variables:
                self._amounts[holder] = f"{holder}.amount"
                self.typed[holder] = [size for size in _SIZES if f"{holder}.{size}" in fmu.variables]
        self.variables = list(self._amounts.values())  # that `rows` needs
        self.physical_variables = [  # that `physical` needs besides
            f"{holder}.{field}"
            for holder, sizes in self.typed.items()
            for field in ("mass", "turningMass", "count", *sizes)
        ]

    @cached_property
    def priced(self) -> dict[str, tuple[str, str, str]]:
        """The item, the text and the unit of each part that has a price."""
        rows = {}
        for name, amount in self._amounts.items():
            unit = self._fmu.unit(amount)
            if name in self.typed:
                kind, item, _ = self._choices[name]
                if item == "labour" and unit == "s":
                    rows[name] = item, self._label(name), "h"
                    self._hours.add(name)
                elif item != "unpriced":
                    rows[name] = item, self._label(name), unit or ("1" if kind in ("bought", "link") else "kg")
            elif found := DESCRIBED_PART.match(self._fmu.variables[name].description):
                rows[name] = found[1], found[2], unit
        return rows

    def rows(self, values: Mapping[str, float]) -> list[Part]:
        """The priced parts of which a design has any."""
        return [
            Part(name, item, what, quantity / _HOUR if name in self._hours else quantity, unit)
            for name, (item, what, unit) in self.priced.items()
            if (quantity := values[self._amounts[name]]) > 0
        ]

    def physical(self, values: Mapping[str, float]) -> list[PhysicalPart]:
        """The typed parts of which a design has any. A description string tells neither a mass nor a carrier."""
        return [
            PhysicalPart(
                name,
                self._label(name),
                *self._choices[name],
                values[f"{name}.mass"],
                values[f"{name}.turningMass"],
                values[f"{name}.count"],
                {size: values[f"{name}.{size}"] for size in sizes if values[f"{name}.{size}"] > 0},
            )
            for name, sizes in self.typed.items()
            if values[f"{name}.amount"] > 0 or values[f"{name}.mass"] > 0
        ]

    @cached_property
    def _choices(self) -> dict[str, tuple[str, str, str]]:
        """Each typed part's kind, item and carrier. They are the same in every design, so they are read once."""
        codes = self._read([f"{holder}.{field}" for holder in self.typed for field in _FIELDS])
        choices = {}
        for holder in self.typed:
            try:
                kind, item, carrier = (
                    table[round(codes[f"{holder}.{field}"]) - 1]
                    for table, field in zip((KINDS, ITEMS, CARRIERS), _FIELDS, strict=True)
                )
            except IndexError:
                raise InputError(
                    f"The FMU '{self._fmu.path.name}' declares {holder} in a way that this trackersim does not know. "
                    "Upgrade trackersim, or export the model again."
                ) from None
            choices[holder] = kind, _own_name(holder) if item == "own" else item, carrier
        return choices

    def _read(self, names: list[str]) -> dict[str, float]:
        fmu = self._fmu
        with Instance(fmu, "modelExchange" if fmu.description.modelExchange else "coSimulation") as instance:
            with contextlib.suppress(Failure, FMICallException):  # these values are there even if the defaults fail
                instance.initialize(0.0, 1e-6, {}, {})
            try:
                return dict(zip(names, instance.get(names), strict=True))
            except FMICallException:
                raise InputError(
                    f"The parts of '{fmu.path.name}' cannot be read, since it does not start with its default "
                    f"parameters: {' '.join(instance.errors)} Give the model defaults that can be built."
                ) from None

    def specification(self, holder: str) -> str:
        """What follows the colon in a typed part's description, such as "bore {bore}"."""
        return self._description(holder).partition(": ")[2]

    def _label(self, holder: str) -> str:
        return self._description(holder).partition(": ")[0] or _own_name(holder)

    def _description(self, holder: str) -> str:
        """Our export keeps the description of an instance as the quantity of its amount."""
        return self._fmu.attribute(f"{holder}.amount", "quantity") or ""


def words(identifier: str) -> str:
    """A Modelica identifier for people: `eastStrip` is "east strip"."""
    return re.sub(r"(?<=[a-z0-9])(?=[A-Z])", " ", identifier).lower()


def _own_name(instance: str) -> str:
    """`drive.rubberBandPart`, `rubberBand2` and `rubberBand[2]` are all "rubber band"."""
    return words(re.sub(r"(?<=.)(Part)?\d*(\[[\d, ]*\])?$", "", instance.rpartition(".")[2], count=1))
