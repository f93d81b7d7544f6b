"""Which of our sun, weather and wind signals feeds which input of an FMU."""

from collections.abc import Mapping

import numpy as np

from trackersim._common.errors import InputError, unknown
from trackersim._common.units import convert
from trackersim._engine import Fmu, Parameter, list_inputs
from trackersim._weather import SIGNAL_UNITS, Conditions


def signals(conditions: Conditions) -> dict[str, tuple[np.ndarray, str]]:
    """Every signal on offer, with its unit: a tracker's inputs, and some plainer ones for other FMUs."""
    return {name: (values, SIGNAL_UNITS[name]) for name, values in conditions.signals.items()} | {
        "windSpeed": (conditions.wind_speed, "m/s"),
        "sunZenith": (np.radians(conditions.zenith), "rad"),
        "sunAzimuth": (np.radians(conditions.azimuth), "rad"),
    }


def wire(
    fmu: Fmu, conditions: Conditions, mapping: Mapping[str, object]
) -> tuple[dict[str, np.ndarray], dict[str, Parameter]]:
    """The inputs that are fed, in the FMU's units, and those that are left.

    An input takes the signal or the constant that `mapping` gives it, and else the signal of its own name.
    """
    inputs, offered = list_inputs(fmu), signals(conditions)
    for name in mapping:
        if name not in inputs:
            raise unknown("input", name, inputs, "" if inputs else "The FMU has no inputs.")
    fed = {}
    for name, port in inputs.items():
        source = mapping.get(name, name if name in offered else None)
        if isinstance(source, str) and source.isidentifier() and source.lower() not in ("true", "false"):
            if source not in offered:
                raise unknown("signal", source, offered)
            values, unit = offered[source]
            try:
                fed[name] = convert(values, unit, port.unit or unit)
            except ValueError:
                raise InputError(
                    f"The input '{name}' is in {port.unit} and the signal '{source}' in {unit}. Map another signal."
                ) from None
        elif source is not None:
            fed[name] = np.full(len(conditions.time), float(port.convert(source)))
    return fed, {name: port for name, port in inputs.items() if name not in fed}
