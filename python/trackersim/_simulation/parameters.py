"""The parameters as users see them, against those that an FMU takes: derived parts, and what the site fills in."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

from fmpy.fmi1 import FMICallException

from trackersim._common.errors import SimulationError
from trackersim._fmi import Fmu, list_parameters
from trackersim._fmi.instance import Failure, Instance
from trackersim._fmi.parameters import Value, describe
from trackersim._fmi.running import explain
from trackersim._model import DesignData, declarations
from trackersim._solar import COLLECTOR_PARAMETERS
from trackersim._weather import Conditions

Values = dict[str, Value]


class ParameterMap:
    """One model's parameters, at one site if that is known. `inputs` are the FMU's at the start of the run."""

    def __init__(self, fmu: Fmu, conditions: Conditions | None, inputs: Mapping[str, float]) -> None:
        self._fmu, self._inputs, self._declared = fmu, inputs, declarations(fmu)
        own = list_parameters(fmu)
        site = {}
        if conditions:
            site = {"siteLatitude": math.radians(conditions.latitude), "siteAltitude": conditions.altitude}
        self._site: Values = {name: value for name, value in site.items() if name in own}
        calculated = [name for name in fmu.having("calculatedParameter") if name not in self._declared.not_dimensions]
        self.derived = {name: describe(fmu, name) for name in calculated if "." not in name}
        self.settable = own | {name: replace(own[name], default=value) for name, value in self._site.items()}
        for name in self._declared.setters:
            part = describe(fmu, name)
            least = max(part.min or 0.0, 0.0) if name in self._declared.held else part.min
            self.settable[name] = replace(part, default=None, min=least)
        collector = [name for name in COLLECTOR_PARAMETERS if name in fmu.variables]
        self.read = list(dict.fromkeys([*self.derived, *collector, *self._declared.for_summary]))

    def settings(self, values: Mapping[str, Value]) -> Values:
        """Return users' values as the FMU takes them."""
        return {
            name: self.settable[name].for_fmu(value) if name in self.settable else value
            for name, value in self.renamed(values).items()
        }

    def notes(self, given: Mapping[str, object]) -> list[str]:
        """Return the notes on the chosen items of enumerations, such as a flammable fluid. None stands for any item."""
        return [
            f"{name} = {item}: {note}"
            for name, parameter in self.settable.items()
            for item, note in parameter.item_notes
            if (value := given.get(name, parameter.default)) is None or parameter.show(parameter.convert(value)) == item
        ]

    def renamed(self, values: Mapping[str, Value]) -> Values:
        """Users' values under the names that the FMU takes them by."""
        setters = self._declared.setters
        plain = {name: value for name, value in values.items() if name not in setters}
        return self._site | plain | {setters[name]: value for name, value in values.items() if name in setters}

    def data(self, read: Mapping[str, float]) -> DesignData:
        return DesignData(self._declared, read)

    def remarks(self, values: Mapping[str, Value], read: Mapping[str, float]) -> list[str]:
        """Warnings of values that were given to no effect."""
        remarks = [
            f"{name} was given, but this model fixes it at {self.settable[name].show(read[name])}. Leave it out."
            for name in values.keys() & self._declared.setters.keys() & read.keys()
            if not math.isclose(read[name], float(values[name]), rel_tol=1e-9)
        ]
        if read.get("rowCount") == 1 and ("groundCoverageRatio" in values or read.get("backtracking")):
            remarks.append(
                "The ground cover shades nothing, since there is one row, so backtracking can only lose light. "
                "Set rowCount to the number of rows."
            )
        return remarks

    def inspect(self, values: Mapping[str, Value]) -> DesignData:
        """All that the model declares of a design, with no run. Raises SimulationError if it cannot be built."""
        data, fault = self.survey(values)
        if fault:
            raise fault
        return data

    def survey(self, values: Mapping[str, Value]) -> tuple[DesignData, SimulationError | None]:
        """The same, and why it cannot be built. Such a design still has its ranges, if the FMU will tell them."""
        fmu, names, fault = self._fmu, self._inspected, None
        settings = self.settings(values)
        inputs = {name: settings.pop(name, start) for name, start in self._inputs.items()}
        with Instance(fmu, "modelExchange" if fmu.description.modelExchange else "coSimulation") as instance:
            try:
                instance.initialize(0.0, 1e-6, settings, inputs)
            except (Failure, FMICallException) as error:
                fault = explain(instance, error, 0.0, lambda _: "the start")
            try:
                read = instance.get(names)
            except FMICallException as error:
                raise fault or explain(instance, error, 0.0, lambda _: "the start") from None
        return self.data(dict(zip(names, read, strict=True))), fault

    def as_built(self, nominal: Mapping[str, Value], actual: list[Values]) -> list[Values]:
        """Machines that were built to the `nominal` design and came out with the `actual` values.

        Their derived parts keep the nominal sizes, unless what varies is the very setting by which one is sized.
        """
        if not self._declared.held:
            return [{**nominal, **values} for values in actual]
        held, built = self.inspect(nominal).held, []
        for values in actual:
            settings = {name: values[name] for name in values.keys() & self._sizing}
            sizes = self.inspect({**nominal, **settings}).held if settings else held
            built.append({**nominal, **sizes, **values})
        return built

    @cached_property
    def _sizing(self) -> set[str]:
        """The parameters whose description says that they set a derived part."""
        return {
            name
            for name, parameter in self.settable.items()
            if not set(re.findall(r"\w+", parameter.description.partition("; sets ")[2])).isdisjoint(
                self._declared.held
            )
        } | {self._declared.setters[name] for name in self._declared.held}

    @cached_property
    def _inspected(self) -> list[str]:
        return list(dict.fromkeys([*self.read, *self._declared.for_design, *self._declared.tolerances]))
