"""The FMU's modelDescription.xml."""

import math
import re
import xml.etree.ElementTree as ET

import casadi as ca

from trackersim._common import __version__
from trackersim._export.declarations import DisplayAttributes
from trackersim._export.display import add_display, add_enumerations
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


def model_description(ode: Ode, source: Source, c_file: str) -> str:
    """Its guid is left empty, since that is a hash of this text."""
    variables = [variable for group in ode.groups.values() for variable in group]
    root = ET.Element(
        "fmiModelDescription",
        fmiVersion="2.0",
        modelName=source.class_name,
        guid="",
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

    if units := sorted({variable.source["unit"] for variable in variables if variable.source.get("unit")}):
        ET.SubElement(root, "UnitDefinitions").extend(ET.Element("Unit", name=unit) for unit in units)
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
        typed = ET.SubElement(scalar, variable.type, _attributes(ode, variable))
        if variable in ode.rates:
            typed.set("derivative", str(reference - len(ode.states) + 1))
    _add_structure(root, ode, variables)
    declared = DisplayAttributes(source.class_name, source.texts())
    add_display(root, declared)
    add_enumerations(root, declared)
    ET.indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + _NOT_XML.sub(" ", ET.tostring(root, encoding="unicode"))


def _attributes(ode: Ode, variable: Variable) -> dict[str, str]:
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
        if shown := variable.source.get("display_unit"):
            attributes["displayUnit"] = shown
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
