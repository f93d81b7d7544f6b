"""A model's expressions as one graph of the operations that C will do, in which no operation stands twice."""

from collections.abc import Sequence
from typing import Any

import casadi as ca

Node = int  # a place in the graph, after those of its operands
TIME, STATES, INPUTS, PARAMETERS, SEEDS = range(5)  # the groups of arguments
MASKS = ("<", "<=", "==", "!=", "&", "|", "!")  # these give a truth, and not a number
_NAMES = {getattr(ca, name): name[3:].lower() for name in dir(ca) if name.startswith("OP_")}
_RELATIONS = {"lt": "<", "le": "<=", "eq": "==", "ne": "!="}
_JUMPS = ("floor", "ceil", "fmod", "eq", "ne")
_DIRECT = ("sqrt", "exp", "log", "tanh", "sinh", "cosh", "atan2", "floor", "ceil", "fmod", "fabs", "fmin", "fmax")


class Graph:
    """`nodes` holds each operation with its operands. A node is `fixed` if it depends on parameters alone."""

    def __init__(self) -> None:
        self.nodes: list[tuple[Any, ...]] = []
        self.fixed: list[bool] = []
        self._places: dict[tuple[Any, ...], Node] = {}
        self.zero, self.one = self.number(0), self.number(1)

    def number(self, value: float) -> Node:
        return self._place(("number", repr(float(value))), True)

    def argument(self, group: int, index: int) -> Node:
        return self._place(("argument", group, index), group == PARAMETERS)

    def make(self, operation: str, *operands: Node) -> Node:
        ordered = sorted(operands) if operation in ("+", "*") else operands
        return self._place((operation, *ordered), all(self.fixed[each] for each in operands))

    def operands(self, node: Node) -> tuple[Node, ...]:
        return () if self.nodes[node][0] in ("number", "argument") else self.nodes[node][1:]

    def value(self, node: Node) -> float | None:
        return float(self.nodes[node][1]) if self.nodes[node][0] == "number" else None

    def negative(self, a: Node) -> Node:
        if (value := self.value(a)) is not None:
            return self.number(-value or 0.0)
        return self.nodes[a][1] if self._is_negated(a) else self.make("neg", a)

    def add(self, a: Node, b: Node) -> Node:
        if self.zero in (a, b):
            return a if b == self.zero else b
        for first, second in ((a, b), (b, a)):
            if self._is_negated(second):
                return self.subtract(first, self.negative(second))
            if self.nodes[first][0] == self.nodes[second][0] == "pick":  # how CasADi writes an if-else
                (_, truth, chosen, blank), (_, opposite, other, also_blank) = self.nodes[first], self.nodes[second]
                if self.nodes[opposite] == ("!", truth) and blank == also_blank == self.zero:
                    return self.pick(truth, chosen, other)
        return self.make("+", a, b)

    def subtract(self, a: Node, b: Node) -> Node:
        if self._is_negated(b):
            return self.add(a, self.negative(b))
        return self.negative(self.add(self.negative(a), b)) if self._is_negated(a) else self.make("-", a, b)

    def multiply(self, a: Node, b: Node) -> Node:
        """Signs move outward, where a sum absorbs them, and fixed factors join, to be worked out once."""
        for first, second in ((a, b), (b, a)):
            if abs(self.value(first) or 0) == 1:
                return second if first == self.one else self.negative(second)
            if self._is_negated(first):
                return self.negative(self.multiply(self.negative(first), second))
            if self.fixed[first] and not self.fixed[second] and self.nodes[second][0] == "*":
                varying, factor = sorted(self.operands(second), key=self.fixed.__getitem__)
                if self.fixed[factor]:
                    return self.multiply(self.multiply(first, factor), varying)
        if (x := self.value(a)) is not None and (y := self.value(b)) is not None:
            return self.number(x * y)
        return self.make("*", a, b)

    def inverse(self, a: Node) -> Node:
        return self.number(1 / value) if (value := self.value(a)) else self.make("/", self.one, a)

    def pick(self, truth: Node, a: Node, b: Node) -> Node:
        return a if a == b else self.make("pick", truth, a, b)

    def truth(self, a: Node) -> Node:
        """The mask of a number that stands for true or false."""
        operation, *operands = self.nodes[a]
        is_flag = operation == "pick" and operands[1:] == [self.one, self.zero]
        return operands[0] if is_flag else self.make("!=", a, self.zero)

    def sign(self, a: Node) -> Node:
        return self.pick(
            self.make("<", a, self.zero), self.number(-1), self.pick(self.make("<", self.zero, a), self.one, a)
        )

    def read(self, arguments: Sequence[ca.SX], results: Sequence[ca.SX]) -> list[list[Node]]:
        """The nodes of CasADi's `results`. `arguments` are the symbols of each group."""
        function = ca.Function("model", list(arguments), [ca.densify(result) for result in results])
        steps: list[tuple[str, Sequence[Any]]] = []  # operands are places in this list
        slots: dict[int, int] = {}
        found = [[0] * result.numel() for result in results]
        for k in range(function.n_instructions()):
            name, given, place = _NAMES[function.instruction_id(k)], function.instruction_input(k), None
            if name == "output":
                group, index = function.instruction_output(k)
                found[group][index] = slots[given[0]]
                continue
            if name == "const":
                place = self.number(function.instruction_constant(k))
            elif name == "input":
                place = self.argument(*given)
            steps.append((name, [slots[slot] for slot in given]) if place is None else ("leaf", [place]))
            slots[function.instruction_output(k)[0]] = len(steps) - 1

        exact, nodes = _exact(steps), list[Node]()
        for k, (name, operands) in enumerate(steps):
            taken = operands if name == "leaf" else [nodes[operand] for operand in operands]
            nodes.append(self._translate(name, k in exact or all(self.fixed[each] for each in taken), *taken))
        return [[nodes[step] for step in group] for group in found]

    def _translate(self, name: str, exact: bool, a: Node, b: Node = 0) -> Node:
        """Unless it must be `exact`, a division is a product with an inverse, which the slopes then share."""
        match name:
            case "leaf" | "assign":
                return a
            case "neg":
                return self.negative(a)
            case "add" | "twice":
                return self.add(a, a if name == "twice" else b)
            case "sub":
                return self.subtract(a, b)
            case "sq":
                return self.make("*", a, a)
            case "mul":
                return self.make("*", a, b) if exact else self.multiply(a, b)
            case "div":
                return self.make("/", a, b) if exact else self.multiply(a, self.inverse(b))
            case "inv":
                return self.inverse(a)
            case "pow" | "constpow":
                return self._power(a, b, exact)
            case "sign":
                return self.sign(a)
            case "if_else_zero":
                return self.pick(self.truth(a), b, self.zero)
            case "lt" | "le" | "eq" | "ne":
                return self.pick(self.make(_RELATIONS[name], a, b), self.one, self.zero)
            case "and" | "or":
                both = self.make("&" if name == "and" else "|", self.truth(a), self.truth(b))
                return self.pick(both, self.one, self.zero)
            case "not":
                return self.pick(self.make("!", self.truth(a)), self.one, self.zero)
            case _ if name in _DIRECT:
                return self.make(name, *(a, b)[: 2 if name in ("atan2", "fmod", "fmin", "fmax") else 1])
        return self.make(name, a) if self.fixed[a] else self._circular(name, a)

    def _power(self, a: Node, b: Node, exact: bool) -> Node:
        """Roots cost a fraction of a general power."""
        if exact or (exponent := self.value(b)) not in (0.25, 0.75, 1.25, 1.5, 2.5):
            return self.make("exact_pow" if exact else "pow", a, b)
        second = self.make("sqrt", a)
        fourth = self.make("sqrt", second)
        factors = {0.25: (fourth, self.one), 0.75: (second, fourth), 1.25: (a, fourth), 1.5: (a, second)}
        return self.multiply(*factors.get(exponent or 0, (self.make("*", a, a), second)))

    def _circular(self, name: str, a: Node) -> Node:
        if name in ("sin", "cos", "tan"):
            sine, cosine = (self.make(part, self.make("sincos", a)) for part in (".sin", ".cos"))
            return {"sin": sine, "cos": cosine}.get(name) or self.multiply(sine, self.inverse(cosine))
        other = self.make("sqrt", self.multiply(self.subtract(self.one, a), self.add(self.one, a)))
        return self.make("atan2", *{"asin": (a, other), "acos": (other, a), "atan": (a, self.one)}[name])

    def _is_negated(self, a: Node) -> bool:
        return self.nodes[a][0] == "neg" and not self.fixed[a]

    def _place(self, node: tuple[Any, ...], fixed: bool) -> Node:
        if node not in self._places:
            self._places[node] = len(self.nodes)
            self.nodes.append(node)
            self.fixed.append(fixed)
        return self._places[node]


def _exact(steps: list[tuple[str, Sequence[Any]]]) -> set[int]:
    """The steps whose last digit may decide something: 49 * (1 / 49) is not 1."""
    deep: set[int] = set()
    for k in reversed(range(len(steps))):
        if steps[k][0] in _JUMPS or (k in deep and steps[k][0] != "leaf"):
            deep.update(steps[k][1])
    return deep.union(*(operands for name, operands in steps if name in _RELATIONS))
