"""The FMU's modelDescription.xml."""

import contextlib
import math
import re
import xml.etree.ElementTree as ET

import casadi as ca

from trackersim._common import __version__
from trackersim._common.units import from_si
from trackersim._export.embedded.algebra import names_in
from trackersim._export.embedded.codegen import default_value
from trackersim._export.embedded.lowering import Variable
from trackersim._export.embedded.ode import Ode
from trackersim._export.source import Source

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_KINDS = {
    "parameter": {"causality": "parameter", "variability": "fixed", "initial": "exact"},
    "calculated": {"causality": "calculatedParameter", "variability": "fixed", "initial": "calculated"},
    "input": {"causality": "input"},
    "output": {"causality": "output"},
    "local": {},
}


def model_description(ode: Ode, source: Source, guid: str, c_file: str) -> str:
    variables = [variable for group in ode.groups.values() for variable in group]
    root = ET.Element(
        "fmiModelDescription",
        fmiVersion="2.0",
        modelName=source.class_name,
        guid=guid,
        description=ode.dae.flat.data.get("model_description") or "",
        generationTool=f"trackersim {__version__} (embedded)",
        variableNamingConvention="structured",
        numberOfEventIndicators="0",
    )
    shared = ("canNotUseMemoryManagementFunctions", "canGetAndSetFMUstate", "providesDirectionalDerivative")
    stepping = ("canHandleVariableCommunicationStepSize", "canInterpolateInputs")
    for kind, flags in (("ModelExchange", shared), ("CoSimulation", shared + stepping)):
        interface = ET.SubElement(root, kind, dict.fromkeys(flags, "true"), modelIdentifier=source.identifier)
        ET.SubElement(ET.SubElement(interface, "SourceFiles"), "File", name=c_file)

    display_units = _add_units(root, variables)
    categories = ET.SubElement(root, "LogCategories")
    for name in ("logStatusWarning", "logStatusError"):
        ET.SubElement(categories, "Category", name=name)
    listing = ET.SubElement(root, "ModelVariables")
    for reference, variable in enumerate(variables):
        scalar = ET.SubElement(
            listing,
            "ScalarVariable",
            {"name": variable.name, "valueReference": str(reference), **_KINDS[variable.role]},
        )
        if description := variable.source.get("description"):
            scalar.set("description", description)
        typed = ET.SubElement(scalar, variable.type, _attributes(ode, variable, display_units))
        if variable in ode.rates:
            typed.set("derivative", str(reference - len(ode.states) + 1))
    _add_structure(root, ode, variables)
    ET.indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + _NOT_XML.sub(" ", ET.tostring(root, encoding="unicode"))


def _add_units(root: ET.Element, variables: list[Variable]) -> set[tuple[str, str]]:
    """Define the units, and return the pairs of unit and display unit that could be defined."""
    pairs = {(v.source["unit"], v.source.get("display_unit") or "") for v in variables if v.source.get("unit")}
    defined = set()
    section = ET.SubElement(root, "UnitDefinitions") if pairs else root
    units = {unit: ET.SubElement(section, "Unit", name=unit) for unit in sorted({unit for unit, _ in pairs})}
    for unit, shown in sorted(pair for pair in pairs if pair[1]):
        with contextlib.suppress(ValueError, TypeError):  # a display unit is a courtesy; an odd one is left out
            offset = from_si(0.0, unit, shown)
            factor = from_si(1.0, unit, shown) - offset
            ET.SubElement(units[unit], "DisplayUnit", name=shown, factor=f"{factor:.15g}", offset=f"{offset:.15g}")
            defined.add((unit, shown))
    return defined


def _attributes(ode: Ode, variable: Variable, display_units: set[tuple[str, str]]) -> dict[str, str]:
    def text(value: float) -> str:
        return {"Real": repr(value), "Integer": str(round(value)), "Boolean": str(bool(value)).lower()}[variable.type]

    attributes = {}
    if variable.role in ("parameter", "input"):
        given = variable.value if variable.role == "parameter" else variable.start
        attributes["start"] = text(default_value(ode, given) or 0.0)
    for key in {"Real": ("min", "max", "nominal"), "Integer": ("min", "max"), "Boolean": ()}[variable.type]:
        expression: ca.SX | None = getattr(variable, key)
        # A bound that follows a parameter has no fixed value to state; the FMU checks it when it starts.
        if expression is not None and expression.is_constant() and math.isfinite(float(expression)):
            attributes[key] = text(float(expression))
    if variable.type == "Real":
        attributes |= {key: variable.source[key] for key in ("quantity", "unit") if variable.source.get(key)}
        if (variable.source.get("unit"), variable.source.get("display_unit")) in display_units:
            attributes["displayUnit"] = variable.source["display_unit"]
    return attributes


def _add_structure(root: ET.Element, ode: Ode, variables: list[Variable]) -> None:
    index = {variable.name: number for number, variable in enumerate(variables, start=1)}
    knowns = {variable.name for variable in [*ode.states, *ode.inputs]}
    outputs = [variable for variable in variables if variable.role == "output"]
    initial = sorted({*ode.states, *ode.rates, *ode.calculated, *outputs}, key=lambda variable: index[variable.name])
    structure = ET.SubElement(root, "ModelStructure")
    for name, group in (("Outputs", outputs), ("Derivatives", ode.rates), ("InitialUnknowns", initial)):
        section = ET.SubElement(structure, name) if group else structure
        for variable in group:
            unknown = ET.SubElement(section, "Unknown", index=str(index[variable.name]))
            if group is not initial:
                used = knowns.intersection(names_in(variable.symbol if variable.value is None else variable.value))
                unknown.set("dependencies", " ".join(map(str, sorted(index[known] for known in used))))
