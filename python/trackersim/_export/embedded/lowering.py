"""A flat model as scalar variables and residual equations in CasADi."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

import casadi as ca

from trackersim._common.errors import InputError
from trackersim._export.embedded.expressions import NeedsValues, Scope, Value, each, filled, scalars
from trackersim._export.embedded.frontend import Flat, Node, first_span, walk
from trackersim._export.embedded.guards import refuse_unfaithful, restore_references, used_up


@dataclass(eq=False)
class Variable:
    """One scalar. `role` is "parameter" (settable), "calculated" (from parameters), "input", "output" or "local"."""

    name: str
    symbol: ca.SX
    role: str
    type: str = "Real"
    source: Node = field(default_factory=dict)  # rumoca's record of the declaration
    # Expressions in the settable parameters, where the declaration has them.
    value: Any = None
    start: ca.SX | None = None
    nominal: ca.SX | None = None
    min: ca.SX | None = None
    max: ca.SX | None = None
    fixed: bool = False


@dataclass(frozen=True)
class Equation:
    residual: ca.SX
    span: Node | None


@dataclass(frozen=True)
class Assertion:
    """An assert. Its message is pieces of text and of numbers."""

    condition: ca.SX
    message: list[str | ca.SX]
    fatal: bool = True
    initial: bool = False


@dataclass
class Dae:
    flat: Flat
    time: ca.SX = field(default_factory=lambda: ca.SX.sym("time"))
    variables: dict[str, Variable] = field(default_factory=dict)
    derivatives: dict[str, ca.SX] = field(default_factory=dict)  # the symbol for der() of each differentiated variable
    equations: list[Equation] = field(default_factory=list)
    initial_equations: list[Equation] = field(default_factory=list)
    checks: list[Assertion] = field(default_factory=list)

    def having(self, *roles: str) -> list[Variable]:
        return [variable for variable in self.variables.values() if variable.role in roles]


def lower(flat: Flat) -> Dae:
    refuse_unfaithful(flat)
    restore_references(flat)
    structural = used_up(flat)
    while True:
        try:
            return _Lowering(flat, structural).run()
        except NeedsValues as need:
            structural |= {name if name in flat.data["variables"] else name.rpartition("[")[0] for name in need.names}


class _Lowering:
    def __init__(self, flat: Flat, structural: set[str]) -> None:
        self.flat = flat
        self.dae = Dae(flat)
        self.declared: dict[str, Node] = {  # rumoca lists an outer parameter, but refers to the inner one
            name: node for name, node in flat.data["variables"].items() if not self._is_outer(node)
        }
        self.scope = Scope(flat, self._look_up, self._derivative, self._varies)
        self.calm = replace(self.scope, events=False)  # for what is evaluated once, or only watched
        self.structural = self._structural(structural)
        self._role = cache(self._find_role)
        self.elements = {name: self._declare(name) for name in self.declared if self._type(name) != "String"}
        self._parameter = cache(self._parameter_value)
        self._waiting: list[str] = []  # the parameters being worked out, each of which needs the next

    def run(self) -> Dae:
        for name in self.elements:
            self._complete(name)
        self._refuse_varying_parameters()
        data = self.flat.data
        self.dae.equations += self._equations(data["equations"], data["structured_equations"], self.scope)
        self.dae.initial_equations += self._equations(
            data["initial_equations"], data["initial_structured_equations"], self.calm
        )
        for key in ("assert_equations", "initial_assert_equations"):
            for check in data[key]:
                fatal = not check.get("level") or float(self.calm.value(check["level"])) != 1
                condition = self.calm.value(check["condition"])
                self.dae.checks.append(Assertion(condition, self._message(check["message"]), fatal, "initial" in key))
        return self.dae

    def _is_outer(self, declaration: Node) -> bool:
        return "outer" in self.flat.lead_in(declaration["source_span"])

    def _type(self, name: str) -> str:
        kind = self.flat.data["variable_type_names"][name]
        if kind in ("Integer", "Boolean", "String"):
            return kind
        return "Enumeration" if self.declared[name]["is_discrete_type"] else "Real"

    def _is_parameter(self, name: str) -> bool:
        return any(kind in self.declared[name]["variability"] for kind in ("Parameter", "Constant"))

    def _binding(self, name: str) -> Node:
        declaration = self.declared[name]
        if declaration.get("fixed") and not all(declaration["fixed"]):
            raise self.flat.refuse(f"the parameter '{name}' with fixed=false", declaration["source_span"])
        return declaration.get("binding") or declaration.get("start") or {"Literal": {"value": {"Real": 0}}}

    def _structural(self, seeds: set[str]) -> set[str]:
        """The parameters that shaped the equations, and those that they follow from."""
        parameters = [name for name in self.declared if self._is_parameter(name)]
        pending = [name for name in parameters if name in seeds]
        found: set[str] = set()
        while pending:
            name = pending.pop()
            if name not in found:
                found.add(name)
                pending += self._parameters_in(self._binding(name))
        return found

    def _parameters_in(self, node: object) -> Iterator[str]:
        for name in (part["VarRef"]["name"]["name"] for part in walk(node) if "VarRef" in part):
            yield from {name, name.rpartition("[")[0]} & self.declared.keys()

    def _find_role(self, name: str) -> str:
        declaration = self.declared[name]
        if self._is_parameter(name):
            locked = any(map(declaration.get, ("evaluate", "is_final", "is_protected"))) or name in self.structural
            bound = "Constant" in declaration["variability"] or any(self._parameters_in(self._binding(name)))
            return "calculated" if locked or bound else "parameter"
        if self._type(name) != "Real" or "Discrete" in declaration["variability"]:
            raise self.flat.refuse(f"the discrete variable '{name}'", declaration["source_span"])
        top = name.partition(".")[0].partition("[")[0]
        if ("." not in name or top in self.flat.data["top_level_connectors"]) and not declaration.get("is_protected"):
            if "Input" in declaration["causality"] and not declaration.get("binding"):
                return "input"
            if "Output" in declaration["causality"]:
                return "output"
        return "local"

    def _declare(self, name: str) -> Value:
        """Make the variable's scalars, nested as its dimensions are."""
        declaration, role = self.declared[name], self._role(name)
        kind = self._type(name).replace("Enumeration", "Integer")

        def nest(index: tuple[int, ...]) -> Value:
            if len(index) < len(declaration["dims"]):
                return [nest((*index, i + 1)) for i in range(declaration["dims"][len(index)])]
            full = f"{name}[{','.join(map(str, index))}]" if index else name
            self.dae.variables[full] = Variable(full, ca.SX.sym(full), role, kind, declaration)
            return self.dae.variables[full]

        return nest(())

    def _parameter_value(self, name: str) -> Value:
        if name in self._waiting:
            cycle = " needs ".join(f"'{each}'" for each in [*self._waiting[self._waiting.index(name) :], name])
            raise InputError(
                f"{self.flat.place(first_span(self._binding(name)))}: parameters depend on each other in a cycle: "
                f"{cycle}. Work out one of them from other values. The embedded compiler takes an array as a whole."
            )
        self._waiting.append(name)
        value = self.calm.value(self._binding(name))
        self._waiting.pop()
        return value if isinstance(value, list) else filled(value, self.declared[name]["dims"])

    def _complete(self, name: str) -> None:
        """Evaluate a declaration's binding and attributes."""
        declaration, elements = self.declared[name], self.elements[name]
        attributes = {key: declaration.get(key) for key in ("nominal", "min", "max")}
        if self._is_parameter(name):
            each(lambda variable, value: setattr(variable, "value", value), elements, self._parameter(name))
        else:
            attributes["start"] = declaration.get("start")
            for variable, fixed in zip(scalars(elements), itertools.cycle(declaration.get("fixed") or [False])):
                variable.fixed = fixed
            if binding := declaration.get("binding"):
                residuals = each(lambda variable, value: variable.symbol - value, elements, self.scope.value(binding))
                self.dae.equations += [Equation(residual, first_span(binding)) for residual in scalars(residuals)]
        for key, node in attributes.items():
            if node:
                values = self.calm.value(node)
                if any(map(self._varies, scalars(values))):
                    raise self.flat.refuse(f"a '{key}' of '{name}' that varies", first_span(node), "Use a parameter")
                each(lambda variable, value, key=key: setattr(variable, key, value), elements, values)

    def _refuse_varying_parameters(self) -> None:
        """All are tested together first, since they share most of their expressions."""
        parameters = self.dae.having("parameter", "calculated")
        if self._varies(ca.vertcat(*(parameter.value for parameter in parameters), ca.SX(0))):
            found = next(parameter for parameter in parameters if self._varies(parameter.value))
            raise self.flat.refuse(f"the parameter '{found.name}', which varies", found.source["source_span"])

    def _look_up(self, name: str) -> Value | None:
        if name in self.elements:
            if self._is_parameter(name) and self._role(name) == "calculated":
                return self._parameter(name)
            return each(lambda variable: variable.symbol, self.elements[name])
        if name == "time":
            return self.dae.time
        if name in self.dae.variables:  # one element of an array, as a connection names it
            array = name.rpartition("[")[0]
            pairs = zip(scalars(self.elements[array]), scalars(self._look_up(array)), strict=True)
            return next(value for variable, value in pairs if variable.name == name)
        ordinal = self.flat.data["enum_literal_ordinals"].get(name)
        return None if ordinal is None else ca.SX(ordinal)

    def _varies(self, expression: ca.SX) -> bool:
        variables = (self.dae.variables.get(symbol.name()) for symbol in ca.symvar(expression))
        return any(variable is None or variable.role != "parameter" for variable in variables)

    def _derivative(self, expression: ca.SX) -> ca.SX:
        """der() by the chain rule, in terms of a new symbol for der() of each variable."""
        total = ca.SX(0)
        for symbol in filter(self._varies, ca.symvar(expression)):
            name = symbol.name()
            if name == "time":
                rate = ca.SX(1)
            elif name in self.dae.variables and self.dae.variables[name].role != "input":
                rate = self.dae.derivatives.setdefault(name, ca.SX.sym(f"der({name})"))
            else:
                span = self.declared.get(name.removeprefix("der(").removesuffix(")"), {}).get("source_span")
                raise self.flat.refuse(f"der({name}), the derivative of an input or of a derivative", span)
            total += ca.jtimes(expression, symbol, rate)
        return total

    def _equations(self, plain: list[Node], loops: list[Node], scope: Scope) -> list[Equation]:
        """Scalar residuals. Where rumoca left placeholders for a for-equation, its template is unrolled instead."""
        work: dict[int, tuple[Node, Scope]] = {index: (node["residual"], scope) for index, node in enumerate(plain)}
        for loop in (loop for loop in loops if not loop.get("interiors_materialized", True)):
            binders, body = loop["domain"]["binders"], (loop.get("template") or {}).get("body", [])
            if len(body) != loop["equations_per_point"]:
                raise self.flat.refuse("this 'for' equation", loop["span"])
            ranges = [range(b["lower"], b["upper"] + (1 if b["step"] > 0 else -1), b["step"]) for b in binders]
            owner = loop["origin"].get("ComponentEquation", {}).get("component", "")
            places = itertools.count(loop["first_equation_index"])
            for point in itertools.product(*ranges):
                local = {binder["display_name"]: ca.SX(index) for binder, index in zip(binders, point, strict=True)}
                local |= {f"{owner}.{name}": index for name, index in local.items()}
                work |= {next(places): (node, replace(scope, local=local)) for node in body}
        return [
            Equation(residual, plain[index]["span"])
            for index, (node, where) in work.items()
            for residual in scalars(where.value(node))
        ]

    def _message(self, node: Node) -> list[str | ca.SX]:
        ((kind, body),) = node.items()
        if kind == "Binary" and body["op"] == "Add":
            return self._message(body["lhs"]) + self._message(body["rhs"])
        if kind == "Literal":
            return [body["value"]["String"]]
        if kind == "StringConversion":
            return [self.calm.value(body["value"])]
        if kind == "VarRef" and body["name"]["name"] in self.declared:
            return self._message(self._binding(body["name"]["name"]))
        raise self.flat.refuse("this assert's message", first_span(node), "Join only strings and String(x)")
