"""How a model's variables are to be shown, and in what order, read from its text.

OpenModelica's FMUs give no display units and list by alphabet, rumoca drops `absoluteValue`, and both drop the
description of a part. This reading serves both. It judges nothing, and passes over what it cannot follow, such as the
classes of another library.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

_TOKEN = re.compile(
    r"""//[^\n]*|/\*.*?\*/|("(?:[^"\\]|\\.)*"|(?:\.?(?:'(?:[^'\\]|\\.)*'|\w+))+|\S)""", re.DOTALL | re.ASCII
)
_KINDS = ("model", "block", "class", "connector", "record", "package", "function", "type")
_DEFINITION = re.compile(rf"\b(?:{'|'.join(_KINDS)})\s+(?=(\w+))")
_PREFIXES = {"encapsulated", "expandable", "final", "impure", "inner", "operator", "outer", "partial", "pure"}
_PREFIXES |= {"constant", "discrete", "flow", "input", "output", "parameter", "redeclare", "replaceable", "stream"}
_SHOWING = ("displayUnit", "quantity", "absoluteValue")
# An FMU has no place for the description of an instance. For these classes it becomes the quantity of a variable.
_DESCRIBED = {"SolarTrackers.Parts.PartialPart": "amount", "SolarTrackers.Parts.PartialInstruction": "applies"}
_MAX_DEPTH = 50  # of classes in classes: a class that holds itself is the compiler's to refuse

Items = list["str | _Bracket"]
Attributes = dict[str, str]  # by dotted path, such as "panel.angle.displayUnit"


@dataclass(frozen=True)
class _Bracket:
    opener: str
    items: Items


@dataclass(frozen=True)
class _Use:
    """A component, or with no name a base class."""

    name: str
    type_name: str
    attributes: Attributes
    description: str = ""


@dataclass
class _Class:
    full_name: str
    bases: list[_Use] = field(default_factory=list)
    components: list[_Use] = field(default_factory=list)
    imports: list[tuple[str, str]] = field(default_factory=list)  # a short name or "*", and what it stands for
    attributes: Attributes = field(default_factory=dict)
    literals: dict[str, str] = field(default_factory=dict)  # of an enumeration, with their descriptions


class DisplayAttributes:
    def __init__(self, class_name: str, texts: Mapping[Path, str]) -> None:
        self._homes: dict[str, list[str]] = {}  # the texts that may define a class, by its last name
        for text in texts.values():
            for name in _DEFINITION.findall(text):
                self._homes.setdefault(name, []).append(text)
        self._read: set[str] = set()
        self._classes: dict[str, _Class] = {}
        self._meanings: dict[tuple[str, str], _Class | None] = {}  # of a name in a scope
        model = self._find(class_name)
        self._variables = dict(self._walk(model, "", {}, 0)) if model else {}
        self._places = {name: place for place, name in enumerate(self._variables)}

    def attribute(self, variable: str, name: str) -> str:
        """A variable's "displayUnit", "quantity" or "absoluteValue" as it is written, or ""."""
        return self._variables.get(_plain(variable), {}).get(name, "")

    def enumeration(self, variable: str) -> tuple[str, dict[str, str]]:
        """Return the full name of a variable's enumeration type and its described literals. Both may be empty."""
        name = self.attribute(variable, "enumeration")
        return name, self._classes[name].literals if name else {}

    def place(self, variable: str) -> int:
        """A number to sort by. What is not known comes last."""
        return self._places.get(_plain(variable), len(self._places))

    def _walk(self, own: _Class, prefix: str, outer: Attributes, depth: int) -> Iterator[tuple[str, Attributes]]:
        """In rumoca's order: each base before its own bases, and the class itself after them all."""
        family = list(self._family(own, outer, depth))
        if not any(member.components for member, _ in family):
            yield prefix.removesuffix("."), {k: v for _, given in reversed(family) for k, v in given.items()}
        for member, given in [*family[1:], family[0]]:
            for part in member.components:
                inner = self._look_up(part.type_name, member) if depth < _MAX_DEPTH else None
                passed = {
                    key.removeprefix(part.name + "."): v for key, v in given.items() if key.startswith(part.name + ".")
                }
                written = self._label(part, inner) | part.attributes | passed
                yield from self._walk(inner or _Class(""), f"{prefix}{part.name}.", written, depth + 1)

    def _label(self, use: _Use, own: _Class | None) -> Attributes:
        family = (member.full_name for member, _ in self._family(own, {}, 0)) if own and use.description else ()
        return {f"{_DESCRIBED[name]}.quantity": use.description for name in family if name in _DESCRIBED}

    def _family(self, own: _Class, outer: Attributes, depth: int) -> Iterator[tuple[_Class, Attributes]]:
        """A class and all that it inherits from, each with the attributes that reach it."""
        yield own, (given := own.attributes | outer)
        for use in own.bases if depth < _MAX_DEPTH else ():
            yield from self._family(self._look_up(use.type_name, own) or _Class(""), use.attributes | given, depth + 1)

    def _look_up(self, name: str, scope: _Class) -> _Class | None:
        if (key := (name, scope.full_name)) not in self._meanings:
            self._meanings[key] = self._search(name, scope)
        return self._meanings[key]

    def _search(self, name: str, scope: _Class) -> _Class | None:
        head, dot, rest = name.partition(".")
        around = scope.full_name if head else ""
        while around:
            holder = self._find(around)
            imported = [
                f"{full}.{name}" if short == "*" else full + dot + rest
                for short, full in (holder.imports if holder else ())
                if short in ("*", head)
            ]
            if found := next(filter(None, map(self._find, [f"{around}.{name}", *imported])), None):
                return found
            around = around.rpartition(".")[0]
        return self._find(name.lstrip("."))

    def _find(self, full_name: str) -> _Class | None:
        """Files are read only when a class of theirs may be meant."""
        for text in self._homes.pop(full_name.rpartition(".")[2], ()):
            if text not in self._read:
                self._read.add(text)
                self._classes |= _classes(text)
        return self._classes.get(full_name)


def _plain(variable: str) -> str:
    return re.sub(r"\[[\d, ]*\]", "", variable)


def _classes(text: str) -> dict[str, _Class]:
    classes: dict[str, _Class] = {}
    stack, declares = [_Class("")], True
    for rest in _split(_nest(text), ";"):
        while rest:
            own, word, rest = stack[-1], rest[0], rest[1:]
            name = rest[0] if rest and isinstance(rest[0], str) else ""
            if not isinstance(word, str):
                break
            if word in ("public", "protected", "initial", "equation", "algorithm", "external"):
                declares = word in ("public", "protected")
                continue
            if word == "end" and name == own.full_name.rpartition(".")[2] and len(stack) > 1:
                stack.pop()
                declares = True
            elif word == "annotation":
                own.attributes |= _attributes(rest[:1])
            elif not declares:
                pass
            elif word in _PREFIXES or word[0] in '"+':
                continue
            elif word == "within":
                own.full_name = name
            elif word in _KINDS:
                inner = _Class(f"{own.full_name}.{name}".lstrip("."))
                classes[inner.full_name], rest = inner, rest[1:]
                if rest[:1] != ["="]:
                    stack.append(inner)
                    continue
                if rest[1:2] == ["enumeration"]:
                    inner.attributes["enumeration"], inner.literals = inner.full_name, _literals(rest[2:3])
                    break
                inner.bases += _uses(
                    "", [item for item in rest[1:] if not isinstance(item, str) or item not in _PREFIXES]
                )
            elif word == "import":
                words = [item for item in rest if isinstance(item, str)]
                short = "*" if "*" in words else name.rpartition(".")[2]
                own.imports.append((short, words[2] if words[1:2] == ["="] and words[2:] else name))
            elif word == "extends":
                own.bases += _uses("", rest)
            else:
                for declaration in _split(rest[0 if name else 1 :], ","):
                    if declaration and isinstance(declaration[0], str):
                        own.components += _uses(declaration[0], [word, *declaration[1:]])
            break
    return classes


def _uses(name: str, items: Items) -> list[_Use]:
    """`items` are a type's name and all that follows the name that is declared."""
    if not items or not isinstance(items[0], str):
        return []
    after = [item for item in items[1:] if isinstance(item, str) or item.opener != "["]
    annotation = after[after.index("annotation") + 1 :] if "annotation" in after else []
    strings = "".join(item[1:-1] for item in after if isinstance(item, str) and item[0] == '"')
    description = " ".join(re.sub(r"\\(['\"\\])", r"\1", strings).split())
    return [_Use(name, items[0], _attributes(after[:1]) | _attributes(annotation[:1]), description)]


def _literals(brackets: Items) -> dict[str, str]:
    listed = (item for bracket in brackets if isinstance(bracket, _Bracket) for item in _split(bracket.items, ","))
    uses = (use for item in listed if item and isinstance(item[0], str) for use in _uses(item[0], item))
    return {use.name: use.description for use in uses}


def _attributes(brackets: Items) -> Attributes:
    """The attributes that bear on showing, at any depth of a modifier."""
    found = {}
    for bracket in brackets:
        for argument in _split(bracket.items, ",") if isinstance(bracket, _Bracket) else ():
            name, *rest = [item for item in argument if item not in ("each", "final")] or [""]
            if not isinstance(name, str):
                continue
            if name.rpartition(".")[2] in _SHOWING and rest[:1] == ["="] and isinstance(rest[-1], str):
                if len(rest) == 2 and (rest[-1][0] == '"' or rest[-1] in ("true", "false")):
                    found[name] = rest[-1].strip('"')
            else:
                found |= {f"{name}.{key}": value for key, value in _attributes(rest[:1]).items()}
    return found


def _nest(text: str) -> Items:
    stack: list[Items] = [[]]
    for token in filter(None, _TOKEN.findall(text)):
        if token in ("(", "[", "{"):
            stack[-1].append(bracket := _Bracket(token, []))
            stack.append(bracket.items)
        elif token in (")", "]", "}"):
            del stack[max(1, len(stack) - 1) :]
        else:
            stack[-1].append(token)
    return stack[0]


def _split(items: Items, separator: str) -> list[Items]:
    parts: list[Items] = [[]]
    for item in items:
        if item == separator:
            parts.append([])
        else:
            parts[-1].append(item)
    return parts
