"""Checking a system's wires, and finding the order in which its signals can be worked out."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from graphlib import CycleError, TopologicalSorter

from trackersim._common.errors import InputError, unknown
from trackersim._fmi import Parameter
from trackersim._simulation import wiring
from trackersim.cosim._parts import Block, Model

SIGNAL_UNITS = wiring.UNITS | {"time": "s"}
Parts = Mapping[str, Model | Block]


@dataclass(frozen=True)
class Feed:
    """An input's value: `offset`, plus each of the outputs and weather signals in `gains` times its gain."""

    offset: float
    gains: list[tuple[str, float]]


def output_units(parts: Parts) -> dict[str, str]:
    return {f"{owner}.{name}": unit for owner, part in parts.items() for name, unit in part._outputs.items()}


def connect(parts: Parts, wires: Mapping[str, object]) -> dict[str, Feed]:
    """What feeds each input, by its full name."""
    ports = {f"{owner}.{name}": port for owner, part in parts.items() for name, port in part._inputs.items()}
    units = output_units(parts) | SIGNAL_UNITS
    for name in wires:
        if name in units and name not in ports:
            raise InputError(f"'{name}' is not an input. A wire is written as input: source; swap the two names.")
        if name not in ports:
            raise unknown("input", name, ports)
    sources = {name: wires.get(name, port.name if port.name in SIGNAL_UNITS else None) for name, port in ports.items()}
    if unfed := [name for name, source in sources.items() if source is None or source in ([], ())]:
        raise InputError(f"Nothing feeds {', '.join(unfed)}. Wire an output, a weather signal or a constant to each.")
    return {name: _feed(replace(port, name=name), sources[name], units) for name, port in ports.items()}


def order(parts: Parts, feeds: Mapping[str, Feed]) -> list[tuple[str, list[str]]]:
    """Stages of a part's name and some of its outputs, each of which needs only the outputs of earlier stages."""
    graph, outputs = TopologicalSorter[str](), output_units(parts)
    for owner, part in parts.items():
        for name in part._outputs:
            sources = (source for port in part._needs(name) for source, _ in feeds[f"{owner}.{port}"].gains)
            graph.add(f"{owner}.{name}", *(source for source in sources if source in outputs))
    try:
        graph.prepare()
    except CycleError as error:
        raise InputError(
            f"The wires make an algebraic loop: {' -> '.join(error.args[1])}. Each of these outputs depends "
            "directly on the one before, or its FMU does not say otherwise. "
            "Put a Block with start values into the loop."
        ) from None
    stages = []
    while graph.is_active():
        ready = graph.get_ready()
        for owner, part in parts.items():
            if names := [name for name in part._outputs if f"{owner}.{name}" in ready]:
                stages.append((owner, names))
        graph.done(*ready)
    return stages


def _feed(port: Parameter, given: object, units: Mapping[str, str]) -> Feed:
    offset, gains = 0.0, []
    terms = given if isinstance(given, list | tuple) else [given]
    for source in terms:
        if not wiring.is_name(source):
            offset += float(port.convert(source))
            continue
        if source not in units:
            raise unknown("output or weather signal", source, units)
        zero, one = (wiring.in_unit(value, units[source], source, port) for value in (0.0, 1.0))
        if zero and len(terms) > 1:
            raise InputError(
                f"A sum for '{port.name}' is ambiguous: '{source}' is on another scale. Add them in a Block."
            )
        offset += zero
        gains.append((source, one - zero))
    return Feed(offset, gains)
