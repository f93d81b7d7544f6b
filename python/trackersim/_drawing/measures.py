"""Figures as a workshop writes them, in millimetres or in inches."""

import math
from dataclasses import dataclass

from trackersim._common.errors import InputError
from trackersim._fmi import Parameter
from trackersim._model.texts import Text, show_rounded

_INCH, _POUND, _POUND_FORCE = 0.0254, 0.45359237, 4.4482216
# For each SI unit, the unit that is written and its size.
_METRIC = {"m": ("mm", 1e-3), "kg": ("kg", 1.0), "N": ("N", 1.0), "m2": ("m²", 1.0), "m3": ("L", 1e-3)}
_CUSTOMARY = {
    "m": ("in", _INCH),
    "kg": ("lb", _POUND),
    "N": ("lbf", _POUND_FORCE),
    "m2": ("ft²", (12 * _INCH) ** 2),
    "m3": ("in³", _INCH**3),
    "N.m": ("lbf·in", _POUND_FORCE * _INCH),
    "N/m": ("lbf/in", _POUND_FORCE / _INCH),
    "N.s/m": ("lbf·s/in", _POUND_FORCE / _INCH),
    "Pa": ("psi", _POUND_FORCE / _INCH**2),
}
_SMALLER = {"kg": ("g", 1e-3), "L": ("mL", 1e-6), "lb": ("oz", _POUND / 16)}  # for less than one
_LARGER = {"in³": ("ft³", (12 * _INCH) ** 3)}  # for one or more of these


@dataclass(frozen=True)
class Units:
    """The units of a sheet. Every method takes SI units."""

    is_inch: bool = False

    @property
    def length_unit(self) -> str:
        return "in" if self.is_inch else "mm"

    @property
    def in_words(self) -> str:
        return "inches" if self.is_inch else "mm"

    @property
    def mass_unit(self) -> str:
        return "lb" if self.is_inch else "kg"

    @property
    def per_metre(self) -> float:
        return 1 / _INCH if self.is_inch else 1000.0

    @property
    def per_kilogram(self) -> float:
        return 1 / _POUND if self.is_inch else 1.0

    @property
    def decimals(self) -> int:
        """Of a length that is marked out and cut."""
        return 2 if self.is_inch else 0

    def length(self, metres: float) -> str:
        """Return a length or a coordinate, without its unit."""
        return f"{round(round(metres * self.per_metre, 5), self.decimals) + 0.0:.{self.decimals}f}".replace("-", "−")

    def size(self, metres: float) -> str:
        """Return a size of a section, which needs more digits, without its unit."""
        value = metres * self.per_metre
        return f"{round(value, 3 if self.is_inch else 2 if value < 10 else 1):g}"

    def quantity(self, value: float, unit: str) -> str:
        """Return a value with its unit."""
        name, size = (_CUSTOMARY if self.is_inch else _METRIC).get(unit, (spelt(unit), 1.0))
        if name in _SMALLER and 0 < abs(value) < size:
            name, size = _SMALLER[name]
        elif name in _LARGER and abs(value) >= _LARGER[name][1]:
            name, size = _LARGER[name]
        return f"{figure(value / size, 4 if name == 'in' else 3)} {name}".strip()

    def text(self, text: Text) -> str:
        """Return one of the model's texts. A figure that stands in its words keeps its unit."""
        return text.filled(self._show).replace(" degC", " °C")

    def _show(self, parameter: Parameter, value: float) -> str:
        unit = str(parameter.unit)
        if parameter.kind is not float or parameter.items:
            return show_rounded(parameter, value)
        if unit == "K" and self.is_inch:
            is_difference = parameter.is_difference or parameter.display_unit == "K"
            return f"{figure(1.8 * value - (0 if is_difference and value < 150 else 459.67))} °F"
        if parameter.display_unit == "Pa" and self.is_inch:  # a load on an area
            return f"{figure(value * (12 * _INCH) ** 2 / _POUND_FORCE)} psf"
        if unit in (_CUSTOMARY if self.is_inch else _METRIC):
            return self.quantity(value, unit)
        if unit == "rad":
            return degrees(value)
        number, _, shown = show_rounded(parameter, value).partition(" ")
        return f"{number} {spelt(shown)}".strip()


def read_units(name: object) -> Units:
    """Return the units that a user has asked for."""
    text = name.strip().lower() if isinstance(name, str) else ""
    if text not in ("mm", "metric", "in", "inch", "inches"):
        raise InputError(f"units = {name!r:.40} is not known. Give 'mm' or 'inch'.")
    return Units(text.startswith("in"))


def figure(value: float, digits: int = 3) -> str:
    """Return a number to a few significant figures, but with no whole digit lost."""
    return f"{value:.0f}" if abs(value) >= 10 ** (digits - 1) else f"{round(value, 9) + 0.0:.{digits}g}"


def degrees(angle: float) -> str:
    return f"{round(math.degrees(angle), 1) + 0.0:g}°".replace("-", "−")


def spelt(unit: str) -> str:
    """Return a unit of Modelica as it is printed."""
    return "" if unit == "1" else unit.replace("degC", "°C").replace(".", "·").replace("m2", "m²").replace("m3", "m³")
