"""Modelica's tokens, and the literal values that annotations are made of."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

_TOKEN = re.compile(
    r"""(?P<space>\s+|//[^\n]*|/\*.*?\*/)
    |(?P<string>"(?:[^"\\]|\\.)*")
    |(?P<number>\d+\.?\d*(?:[eE][-+]?\d+)?|\.\d+(?:[eE][-+]?\d+)?)
    |(?P<name>[A-Za-z_]\w*|'(?:[^'\\]|\\.)+')
    |(?P<symbol>:=|\.[-+*/^]|[<>=]=|<>|.)""",
    re.VERBOSE | re.DOTALL,
)
_OPENERS, _CLOSERS = ("(", "[", "{"), (")", "]", "}")


class SourceError(Exception):
    """Source that cannot be read or laid out. The message says where."""


class Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int


@dataclass(frozen=True)
class Shape:
    """A graphic primitive, such as `Line(points=...)`."""

    kind: str
    attributes: dict[str, Any]


def tokenize(text: str) -> list[Token]:
    found = (Token(match.lastgroup or "", match[0], *match.span()) for match in _TOKEN.finditer(text))
    return [token for token in found if token.kind != "space"]


def nesting(token: Token) -> int:
    """1 for a bracket that opens, -1 for one that closes, else 0."""
    return (token.text in _OPENERS) - (token.text in _CLOSERS)


def joined(tokens: Sequence[Token]) -> str:
    return "".join(token.text for token in tokens)


def literal(tokens: Sequence[Token]) -> Any:
    """The number, Boolean, string, list or Shape that the tokens spell. Anything else is returned as its text."""
    text = joined(tokens)
    if text.startswith("{") and text.endswith("}"):
        return [literal(item) for item in _items(tokens[1:-1])]
    if text.startswith("DynamicSelect("):
        return literal(_items(tokens[2:-1])[0])
    if re.match(r"(Line|Polygon|Rectangle|Ellipse|Text|Bitmap)\(", text):
        return Shape(tokens[0].text, {item[0].text: literal(item[2:]) for item in _items(tokens[2:-1])})
    if text.startswith('"') and all(token.kind == "string" or token.text == "+" for token in tokens):
        body = "".join(token.text[1:-1] for token in tokens)
        return re.sub(r"\\(.)", lambda escape: "\n" if escape[1] == "n" else escape[1], body)
    if text in ("true", "false"):
        return text == "true"
    is_number = bool(tokens) and tokens[-1].kind == "number" and joined(tokens[:-1]) in ("", "-", "+")
    return float(text) if is_number else text


def _items(tokens: Sequence[Token]) -> list[list[Token]]:
    """The tokens between the commas that are in no bracket."""
    items: list[list[Token]] = [[]]
    depth = 0
    for token in tokens:
        depth += nesting(token)
        if token.text == "," and depth == 0:
            items.append([])
        else:
            items[-1].append(token)
    return [item for item in items if item]
