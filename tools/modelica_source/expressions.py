"""Expressions and equations as trees."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from modelica_source.tokens import Token, literal

RELATIONS = ("<", "<=", ">", ">=", "==", "<>")
_LEVELS = ((":",), ("or",), ("and",), RELATIONS, ("+", "-", ".+", ".-"), ("*", "/", ".*", "./"), ("^", ".^"))
_SUMS, _COMPARISONS = 4, 3


@dataclass(frozen=True)
class Node:
    """`kind` is an operator, or one of: number, text, name, call, named, array, tuple, if, for, branch.

    A name's arguments are its subscripts. A `for` holds its range and, in an expression, what is repeated. A `branch`
    is the head of an if- or when-equation.
    """

    kind: str
    arguments: tuple["Node", ...] = ()
    text: str = ""

    def walk(self) -> Iterator["Node"]:
        yield self
        for argument in self.arguments:
            yield from argument.walk()


def expression(tokens: Sequence[Token]) -> Node:
    return _Reader(tokens).expression()


def statement(tokens: Sequence[Token]) -> Iterator[Node]:
    """The heads of any `if`, `when` and `for`, and then the equation or assignment, whose kind is "="."""
    reader = _Reader(tokens)
    while reader.next not in ("", "end", "return", "break"):
        if word := reader.accept("if", "elseif", "when", "elsewhen", "while"):
            yield Node("branch", (reader.expression(),), word)
        elif reader.accept("for"):
            yield reader.iteration()
        elif not reader.accept("then", "else", "loop"):
            left = reader.expression()
            yield Node("=", (left, reader.expression())) if reader.accept("=", ":=") else left
            return


class _Reader:
    def __init__(self, tokens: Sequence[Token]) -> None:
        self.tokens, self.index = [*tokens, *[Token("end", "", 0, 0)] * 2], 0

    @property
    def next(self) -> str:
        return self.tokens[self.index].text

    def take(self) -> Token:
        self.index += 1
        return self.tokens[self.index - 1]

    def accept(self, *texts: str) -> str:
        return self.take().text if self.next in texts else ""

    def expression(self) -> Node:
        if not self.accept("if", "elseif"):
            return self.operation(0)
        condition, _, chosen = self.expression(), self.accept("then"), self.expression()
        self.accept("else")
        return Node("if", (condition, chosen, self.expression()))

    def operation(self, level: int) -> Node:
        if level == len(_LEVELS):
            return self.primary()
        if level == _COMPARISONS and self.accept("not"):
            return Node("not", (self.operation(level),))
        signed = level == _SUMS and self.next in _LEVELS[level]
        left = Node("number", text="0") if signed else self.operation(level + 1)
        while operator := self.accept(*_LEVELS[level]):
            left = Node(operator.lstrip("."), (left, self.operation(level + 1)))
        return left

    def primary(self) -> Node:
        token = self.take()
        if token.text in ("(", "{", "["):
            items = self.items()
            return Node("array", items) if token.text != "(" else items[0] if len(items) == 1 else Node("tuple", items)
        if token.kind == "string":
            return Node("text", text=literal([token]))
        if token.kind == "number" or token.text in ("true", "false", "end", ":"):
            return Node("number", text=token.text)
        if token.kind != "name":
            raise ValueError(f"'{token.text}' cannot start a term; a sign after an operator needs brackets")
        name, subscripts = token.text, list[Node]()
        while self.next in (".", "["):
            if self.take().text == ".":
                name += "." + self.take().text
            else:
                subscripts += self.items()
        return Node("call", self.items(), name) if self.accept("(") else Node("name", tuple(subscripts), name)

    def items(self) -> tuple[Node, ...]:
        """What stands between brackets, of which the first has been read."""
        items = []
        while not self.accept(")", "}", "]"):
            if self.accept(",", ";"):
                continue
            if self.tokens[self.index + 1].text == "=":
                name, _ = self.take().text, self.take()
                items.append(Node("named", (self.expression(),), name))
            else:
                item = self.expression()
                items.append(self.iteration(item) if self.accept("for") else item)
        return tuple(items)

    def iteration(self, *repeated: Node) -> Node:
        name, _ = self.take().text, self.accept("in")
        return Node("for", (self.expression(), *repeated), name)
