"""The texts that a model declares for its build sheet, with the values of its parameters in them."""

import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

from trackersim._common.units import from_si
from trackersim._fmi import Fmu, Parameter
from trackersim._fmi.parameters import describe

_PLACEHOLDER = re.compile(r"\{([A-Za-z_][\w.\[\]]*)\}")
INSTRUCTION_KINDS = ("step", "hazard")  # by the marker instructionKind


def show_rounded(parameter: Parameter, value: float) -> str:
    """Return a value in its display unit, to three figures but with no whole digit lost."""
    if parameter.items or parameter.kind is not float:
        return parameter.show(round(value))
    shown = round(from_si(value, parameter.unit, parameter.display_unit), 9)
    unit = "" if parameter.display_unit in ("1", "-") else parameter.display_unit
    return f"{shown:.0f} {unit}".strip() if abs(shown) >= 100 else f"{shown + 0.0:.3g} {unit}".strip()


class Text(NamedTuple):
    """A text with names in braces, and the parameter and the value in SI units that each stands for."""

    template: str
    figures: Mapping[str, tuple[Parameter, float]]

    def filled(self, show: Callable[[Parameter, float], str] = show_rounded) -> str:
        """Return the text with its values. A name that leads to no variable stays in its braces."""
        return _PLACEHOLDER.sub(
            lambda found: show(*self.figures[found[1]]) if found[1] in self.figures else found[0], self.template
        )

    @property
    def unknown(self) -> list[str]:
        return [name for name in _PLACEHOLDER.findall(self.template) if name not in self.figures]


class DeclaredText:
    """The description of the instance `holder`, before the values of a design are known."""

    def __init__(self, fmu: Fmu, holder: str, template: str) -> None:
        self._template = template
        found = {name: _look_up(fmu, holder, name) for name in _PLACEHOLDER.findall(template)}
        self._parameters = {name: describe(fmu, variable) for name, variable in found.items() if variable}
        self.variables = [parameter.name for parameter in self._parameters.values()]

    def of(self, values: Mapping[str, float]) -> Text:
        return Text(self._template, {name: (each, values[each.name]) for name, each in self._parameters.items()})


def instructions(fmu: Fmu) -> dict[str, DeclaredText]:
    """Return the text of each instance of `Parts.SetupStep` and `Parts.Hazard`."""
    holders = (name.removesuffix(".instructionKind") for name in fmu.variables if name.endswith(".instructionKind"))
    texts = {holder: fmu.attribute(f"{holder}.applies", "quantity") for holder in holders}
    return {holder: DeclaredText(fmu, holder, text) for holder, text in texts.items() if text}


def _look_up(fmu: Fmu, holder: str, name: str) -> str | None:
    """The variable of this name beside the instance, or else in the nearest model that holds it."""
    while holder:
        holder = holder.rpartition(".")[0]
        variable = f"{holder}.{name}".lstrip(".")
        if variable in fmu.variables and fmu.is_number(variable):
            return variable
    return None
