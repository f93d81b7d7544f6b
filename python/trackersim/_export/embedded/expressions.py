"""rumoca's expression trees, and the functions that they call, as CasADi expressions."""

import copy
import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any

import casadi as ca

from trackersim._export.embedded.frontend import Flat, Node, first_span

Value = Any  # an SX scalar, or nested lists of them for an array

_MAX_CALL_DEPTH = 40
_ARITHMETIC = {"Add": operator.add, "Sub": operator.sub, "Mul": operator.mul, "Div": operator.truediv, "Exp": ca.power}
_LOGIC = {"And": ca.logic_and, "Or": ca.logic_or}
_RELATIONS = {"Lt": ca.lt, "Le": ca.le, "Gt": ca.gt, "Ge": ca.ge, "Eq": ca.eq, "Neq": ca.ne}
_CONTINUOUS: dict[str, Callable[..., ca.SX]] = {
    "Abs": ca.fabs,
    "Sign": ca.sign,
    **{name.title(): getattr(ca, name) for name in ("sqrt", "exp", "log", "log10", "sin", "cos", "tan")},
    **{name.title(): getattr(ca, name) for name in ("asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh")},
}
_JUMPING: dict[str, Callable[..., ca.SX]] = {
    "Floor": ca.floor,
    "Integer": ca.floor,
    "Ceil": ca.ceil,
    "Mod": lambda x, y: x - ca.floor(x / y) * y,
    "Rem": ca.fmod,
    "Div": lambda x, y: ca.sign(x / y) * ca.floor(ca.fabs(x / y)),
}
_REDUCTIONS = {"Sum": operator.add, "Product": operator.mul, "Min": ca.fmin, "Max": ca.fmax}
_STATEMENTS = {
    "Assignment": "an assignment to a record's field",
    "For": "a 'for' with several indices",
    "FunctionCall": "a call that gives several results or none",
}
_ARRAYS: dict[str, Callable[..., Value]] = {
    "Transpose": lambda rows: [list(column) for column in zip(*rows, strict=True)],
    "Cross": lambda x, y: [x[i - 2] * y[i - 1] - x[i - 1] * y[i - 2] for i in range(3)],
}


class NeedsValues(Exception):
    """A size, range or subscript depends on parameters, which must therefore be fixed at their defaults."""

    def __init__(self, names: list[str]) -> None:
        super().__init__(names)
        self.names = names


def scalars(value: Value) -> Iterator[Any]:
    if isinstance(value, list):
        for item in value:
            yield from scalars(item)
    else:
        yield value


def each(function: Callable[..., Any], *values: Value) -> Value:
    """Apply a scalar function element by element; a scalar meets every element of an array."""
    sizes = [len(value) for value in values if isinstance(value, list)]
    if not sizes:
        return function(*values)
    columns = [value if isinstance(value, list) else [value] * sizes[0] for value in values]
    return [each(function, *row) for row in zip(*columns, strict=True)]


def filled(value: Any, sizes: list[int]) -> Value:
    return [filled(value, sizes[1:]) for _ in range(sizes[0])] if sizes else value


def _product(left: Value, right: Value) -> Value:
    """Modelica's `*`: scaling, or the product of vectors and matrices."""
    if not (isinstance(left, list) and isinstance(right, list)):
        return each(operator.mul, left, right)
    if left and isinstance(left[0], list):
        return [_product(row, right) for row in left]
    terms = (each(operator.mul, x, y) for x, y in zip(left, right, strict=True))
    return reduce(lambda total, term: each(operator.add, total, term), terms, ca.SX(0))


@dataclass(frozen=True)
class Scope:
    """Where an expression is evaluated: in the model, or in the body of a function."""

    flat: Flat
    look_up: Callable[[str], Value | None]  # the model's variables
    derivative: Callable[[ca.SX], ca.SX]
    varies: Callable[[ca.SX], bool]  # whether an expression changes during a run
    local: dict[str, Value] = field(default_factory=dict)
    events: bool = True  # whether a comparison here would raise an event
    depth: int = 0

    def value(self, node: Node) -> Value:
        ((kind, body),) = node.items()
        method = getattr(self, f"_{kind.lower()}", None)
        if method is None:
            raise self.flat.refuse(f"an expression of the kind '{kind}'", first_span(body))
        return method(body)

    def _whole(self, node: Node) -> int:
        return self._fixed(self.value(node), "a size or subscript", first_span(node))

    def _fixed(self, value: Value, what: str, span: Node | None) -> int:
        if isinstance(value, list) or self.varies(value):
            raise self.flat.refuse(f"{what} that is not one fixed number", span)
        if symbols := ca.symvar(value):
            raise NeedsValues([symbol.name() for symbol in symbols])
        return round(float(ca.evalf(value)))

    def _literal(self, body: Node) -> Value:
        ((kind, value),) = body["value"].items()
        if kind == "String":
            raise self.flat.refuse("a String outside an assert's message", body.get("span"))
        return ca.SX(float(value))

    def _varref(self, body: Node) -> Value:
        name = body["name"]["name"]
        value = self.local[name] if name in self.local else self.look_up(name)
        if value is None:
            raise self.flat.refuse(f"this use of '{name}'", body.get("span"))
        return self._subscripted(value, body["subscripts"], body.get("span"))

    def _index(self, body: Node) -> Value:
        return self._subscripted(self.value(body["base"]), body["subscripts"], body.get("span"))

    def _subscripted(self, value: Value, subscripts: list[Node], span: Node | None) -> Value:
        if not subscripts:
            return value
        ((kind, body),) = subscripts[0].items()
        if kind == "Colon":
            return [self._subscripted(item, subscripts[1:], span) for item in value]

        def pick(index: ca.SX) -> Value:
            number = self._fixed(index, "a subscript", span)
            if not (isinstance(value, list) and 1 <= number <= len(value)):
                raise self.flat.refuse("a subscript that is out of range", span, "Correct it")
            return self._subscripted(value[number - 1], subscripts[1:], span)

        return each(pick, ca.SX(body["value"]) if kind == "Index" else self.value(body["expr"]))

    def _array(self, body: Node) -> Value:
        if body["kind"] != "Array":
            raise self.flat.refuse("a matrix in square brackets", body.get("span"), "Write it with braces")
        return [self.value(element) for element in body["elements"]]

    def _arraycomprehension(self, body: Node) -> Value:
        if body.get("filter"):
            raise self.flat.refuse("a filter in an array's constructor", body.get("span"))
        if not body["indices"]:
            return self.value(body["expr"])
        *inner, last = body["indices"]
        scopes = (replace(self, local=self.local | {last["name"]: index}) for index in self.value(last["range"]))
        return [scope._arraycomprehension(body | {"indices": inner}) for scope in scopes]

    def _tuple(self, body: Node) -> Value:
        return [self.value(element) for element in body["elements"]]

    def _range(self, body: Node) -> Value:
        start, end = self.value(body["start"]), self.value(body["end"])
        step = self.value(body["step"]) if body.get("step") else ca.SX(1)
        count = self._fixed(ca.floor((end - start) / step + 1e-12) + 1, "a range with a length", body.get("span"))
        return [start + step * index for index in range(count)]

    def _unary(self, body: Node) -> Value:
        operation: Any = {"Minus": operator.neg, "DotMinus": operator.neg, "Not": ca.logic_not}.get(body["op"])
        if operation is None and body["op"] not in ("Plus", "DotPlus"):
            raise self.flat.refuse(f"the operator '{body['op']}'", body.get("span"))
        return each(operation or (lambda x: x), self.value(body["rhs"]))

    def _binary(self, body: Node) -> Value:
        name, left = body["op"], self.value(body["lhs"])
        if "Tuple" in body["lhs"] and "FunctionCall" in body["rhs"]:  # (a, b) = f(x)
            return each(operator.sub, left, self._call(body["rhs"]["FunctionCall"])[: len(left)])
        right = self.value(body["rhs"])
        if name in _RELATIONS:
            return self._event_free(_RELATIONS[name](left, right), "a comparison", body)
        if name == "Mul":
            return _product(left, right)
        operation = _LOGIC.get(name) or _ARITHMETIC.get(name.removesuffix("Elem"))
        if operation is None or (name == "Exp" and isinstance(left, list)):
            raise self.flat.refuse(f"the operator '{name}' on these operands", body.get("span"))
        return each(operation, left, right)

    def _event_free(self, value: Value, what: str, body: Node) -> Value:
        if self.events and any(map(self.varies, scalars(value))):
            raise self.flat.refuse(f"{what} that raises an event", body.get("span"), "Wrap it in noEvent()")
        return value

    def _if(self, body: Node) -> Value:
        def choose(branches: list[list[Node]]) -> Value:
            if not branches:
                return self.value(body["else_branch"])
            condition = self.value(branches[0][0])
            if condition.is_constant():
                return self.value(branches[0][1]) if float(condition) else choose(branches[1:])
            return each(ca.if_else, condition, self.value(branches[0][1]), choose(branches[1:]))

        return choose(body["branches"])

    def _builtincall(self, body: Node) -> Value:
        name, nodes = body["function"], body["args"]
        if name in ("NoEvent", "Smooth"):
            return replace(self, events=False).value(nodes[-1])
        if name == "Homotopy":
            return self.value(nodes[0])
        if name in ("Zeros", "Ones"):
            return filled(ca.SX(name == "Ones"), [self._whole(node) for node in nodes])
        if name == "Fill":
            return filled(self.value(nodes[0]), [self._whole(node) for node in nodes[1:]])
        known = name in ("Der", "Size", "Linspace", *_CONTINUOUS, *_JUMPING, *_REDUCTIONS, *_ARRAYS)
        if not known or (name == "Size" and len(nodes) != 2):
            raise self.flat.refuse(f"'{name[0].lower()}{name[1:]}'", body.get("span"))
        arguments = [self.value(node) for node in nodes]
        if name == "Der":
            return each(self.derivative, arguments[0])
        if name in _ARRAYS:
            return _ARRAYS[name](*arguments)
        if name == "Linspace":
            first, last, count = *arguments[:2], self._whole(nodes[2])
            return [first + (last - first) * index / (count - 1) for index in range(count)]
        if name == "Size":
            return ca.SX(len(reduce(lambda array, _: array[0], range(self._whole(nodes[1]) - 1), arguments[0])))
        if name in _REDUCTIONS:
            return reduce(_REDUCTIONS[name], list(scalars(arguments)) or [ca.SX(name == "Product")])
        if name in _JUMPING:
            return self._event_free(each(_JUMPING[name], *arguments), f"'{name.lower()}'", body)
        return each(_CONTINUOUS[name], *arguments)

    def _functioncall(self, body: Node) -> Value:
        return self._call(body)[0]

    def _call(self, body: Node) -> list[Value]:
        """Inline a call, and return the function's outputs."""
        name, span = body["name"]["name"], body.get("span")
        function = self.flat.data["functions"].get(name)
        if function is None or function.get("external") or body.get("is_constructor"):
            raise self.flat.refuse(f"the external function or record '{name}'", span)
        if self.depth > _MAX_CALL_DEPTH:
            raise self.flat.refuse(f"the recursive function '{name}'", span)
        inner = replace(self, local={}, events=False, depth=self.depth + 1)
        for parameter, node in zip(function["inputs"], body["args"], strict=False):
            value = inner.local[parameter["name"]] = self.value(node)
            if isinstance(value, list) and not parameter["effective_type"]["dimensions"]:
                raise self.flat.refuse(f"the scalar function '{name}' called on an array", span, "Use a for loop")
        for variable in [*function["inputs"][len(body["args"]) :], *function["outputs"], *function["locals"]]:
            inner._declare(variable, span)
        inner._run(function["body"])
        return [inner.local[output["name"]] for output in function["outputs"]]

    def _declare(self, variable: Node, span: Node | None) -> None:
        if variable.get("default"):
            self.local[variable["name"]] = self.value(variable["default"])
            return
        sizes = []
        for ((kind, size),) in (subscript.items() for subscript in variable.get("shape_expr") or ()):
            if kind == "Colon":
                raise self.flat.refuse(f"the array '{variable['name']}' of no fixed size", span)
            sizes.append(size["value"] if kind == "Index" else self._whole(size["expr"]))
        self.local[variable["name"]] = filled(ca.SX(float("nan")), sizes or variable["effective_type"]["dimensions"])

    def _run(self, statements: list[Node]) -> None:
        for statement in statements:
            ((kind, body),) = statement.items()
            if kind == "Assignment" and len(body["comp"]["parts"]) == 1:
                part = body["comp"]["parts"][0]
                self.local[part["ident"]] = self._updated(self.local[part["ident"]], part["subs"], body["value"])
            elif kind == "If":
                self._branch(body["cond_blocks"], body.get("else_block") or [])
            elif kind == "For" and len(body["indices"]) == 1:
                name, outer = body["indices"][0]["ident"], dict(self.local)
                for index in self.value(body["indices"][0]["range"]):
                    self.local[name] = index
                    self._run(body["equations"])
                self.local[name] = outer.get(name)
            elif kind != "Empty":
                raise self.flat.refuse(f"{_STATEMENTS.get(kind, repr(kind.lower()))} in a function", first_span(body))

    def _updated(self, old: Value, subscripts: list[Node], node: Node) -> Value:
        if not subscripts:
            return self.value(node)
        ((kind, body),) = subscripts[0].items()
        index = body["value"] if kind == "Index" else self._whole(body["expr"]) if kind == "Expr" else 0
        if not 1 <= index <= len(old):
            raise self.flat.refuse("an assignment to a slice, or out of range", first_span(node))
        new = copy.copy(old)
        new[index - 1] = self._updated(old[index - 1], subscripts[1:], node)
        return new

    def _branch(self, blocks: list[Node], otherwise: list[Node]) -> None:
        """Run both sides of an if-statement, and keep for each variable the side that the condition picks."""
        if not blocks:
            self._run(otherwise)
            return
        condition = self.value(blocks[0]["cond"])
        taken = replace(self, local=dict(self.local))
        if not condition.is_zero():
            taken._run(blocks[0]["stmts"])
        if not condition.is_one():
            self._branch(blocks[1:], otherwise)
        for name, value in taken.local.items():
            if value is not self.local.get(name):
                self.local[name] = each(ca.if_else, condition, value, self.local[name])
