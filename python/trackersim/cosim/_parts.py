"""What a system is made of."""

import inspect
import os
from collections.abc import Callable, Mapping
from typing import Any

from trackersim._common.errors import InputError
from trackersim._common.units import to_si
from trackersim._export import build_to_run
from trackersim._fmi import Parameter, list_inputs, open_fmu, resolve_values
from trackersim._simulation.parameters import ParameterMap


class Model:
    """An FMU as a part of a `System`.

    Args:
        model: A name from `trackersim models`, the path of an FMU, or Modelica source, as in `trackersim.simulate`.
        parameters: The values to set, as numbers in SI units or as texts with a unit.
        compiler: "openmodelica" or "embedded", as in `trackersim.simulate`.

    Raises:
        InputError: If the model or a parameter cannot be used.

    Example:
        >>> from trackersim.cosim import Model
        >>> tracker = Model("bimetal", {"blockMass": "4 kg"})
    """

    def __init__(
        self,
        model: str | os.PathLike[str],
        parameters: Mapping[str, object] | None = None,
        *,
        compiler: str | None = None,
    ) -> None:
        self._fmu = open_fmu(build_to_run(model, compiler))
        self._inputs = list_inputs(self._fmu)
        self._outputs = {name: self._fmu.unit(name) for name in self._fmu.having("output")}
        for name in mapping(parameters or {}, "parameters").keys() & self._inputs.keys():
            raise InputError(f"'{name}' is an input, not a parameter. Give its value among the system's wires.")
        self._parameters = resolve_values(self._fmu, ParameterMap(self._fmu, None, {}).settable, parameters or {})

    def _needs(self, output: str) -> list[str]:
        """The inputs that an output follows at once. An FMU that does not say may follow them all."""
        reference = self._fmu.variables[output].valueReference, self._fmu.variables[output].type
        for entry in self._fmu.description.outputs:
            if (entry.variable.valueReference, entry.variable.type) == reference and entry.dependencies is not None:
                known = {(variable.valueReference, variable.type) for variable in entry.dependencies}
                ports = ((name, self._fmu.variables[name]) for name in self._inputs)
                return [name for name, variable in ports if (variable.valueReference, variable.type) in known]
        return list(self._inputs)


class Block:
    """A Python function as a part of a `System`. It is called once in each step, and its outputs hold until the next.

    Args:
        function: It takes the inputs as keyword arguments. It returns a mapping of the outputs, or a number if there is
            only one output.
        inputs: The unit of each input, written as in Modelica, such as "rad" or "W/m2". Give "" for no unit.
        outputs: The unit of each output.
        start: A start value for each output. The block then acts one step late, which breaks an algebraic loop.

    Raises:
        InputError: If the function cannot be called with the inputs, or if a unit or a start value is missing.

    Example:
        >>> from trackersim.cosim import Block
        >>> spring = Block(lambda angle: -0.1 * angle, inputs={"angle": "rad"}, outputs={"torque": "N.m"})
    """

    def __init__(
        self,
        function: Callable[..., Any],
        inputs: Mapping[str, str],
        outputs: Mapping[str, str],
        *,
        start: Mapping[str, object] | None = None,
    ) -> None:
        for name, unit in (*mapping(inputs, "inputs").items(), *mapping(outputs, "outputs").items()):
            if not isinstance(unit, str):
                raise InputError(f"The unit of '{name}' is {unit!r}. Give a text such as 'rad', or '' for none.")
        try:
            inspect.signature(function).bind(**inputs)
        except TypeError as error:
            raise InputError(f"The block's function cannot be called with its inputs by name: {error}.") from None
        except ValueError:  # a compiled function may not tell its arguments
            pass
        if start is not None and mapping(start, "start values").keys() != outputs.keys():
            raise InputError(f"Give the block a start value for each of its outputs: {', '.join(outputs)}.")
        self._function = function
        self._inputs = {name: Parameter(name, float, unit, unit, None, None, None, "") for name, unit in inputs.items()}
        self._outputs = dict(outputs)
        self._start = None if start is None else [to_si(start[name], unit, name) for name, unit in outputs.items()]

    def _needs(self, output: str) -> list[str]:
        return list(self._inputs) if self._start is None else []


def mapping(given: Any, what: str) -> Mapping[str, Any]:
    if not isinstance(given, Mapping) or not all(isinstance(name, str) for name in given):
        raise InputError(f"The {what} must be a mapping with names as its keys, not {given!r:.60}.")
    return given
