"""A reading of the source text for what rumoca's flat model does not record.

rumoca resolves conditional components, connections in if-equations, subscripts and `fixed` while it flattens, and drops
some calls without a word. Only the text shows that they were there.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, takewhile
from pathlib import Path
from typing import NamedTuple

from trackersim._export.source import code_only

CLASS_KINDS = ("model", "block", "class", "connector", "record", "package", "function", "type")
_DEFINITION = re.compile(rf"\b(?:{'|'.join(CLASS_KINDS)})\s+(?:extends\s+)?(\w+)")
_TOKEN = re.compile(r"'(?:[^'\\]|\\.)*'|\w+|[=<>:]=|\S")
_SECTIONS = ("equation", "algorithm", "public", "protected")
_NESTING = {"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}


class Token(NamedTuple):
    text: str
    file: Path
    start: int  # in bytes, as rumoca counts
    depth: int  # how many brackets stand open around it


@dataclass(frozen=True)
class _ClassText:
    kind: str
    name: str
    parent: "_ClassText | None"
    is_short: bool  # defined by `=`
    tokens: list[Token] = field(default_factory=list)  # without those of the classes inside it


@dataclass(frozen=True)
class Call:
    """An equation that only calls a function, such as an assert."""

    tokens: list[Token]
    is_nested: bool  # in an if- or for-equation


@dataclass(frozen=True)
class Modifier:
    """`b` in `T t(a(b=1))`: its parents are `a`, and its types the words that may name the modified class, T."""

    name: list[Token]  # part by part, if it has dots
    parents: list[str]
    types: set[str]
    redeclared: set[str]  # words that may name a new type of a parent
    owner: str  # the class in which it stands
    component: str  # the one that it modifies, or "" in `extends`

    @property
    def path(self) -> tuple[str, ...]:
        """From the class in which it stands."""
        return (*filter(None, [self.component]), *self.parents, *(part.text for part in self.name))


@dataclass
class Survey:
    """What stands in the classes that a model mentions, directly or through others."""

    used_up: set[str] = field(default_factory=set)  # names that decide which variables and equations there are
    conditions: list[Token] = field(default_factory=list)  # those of if-equations, which may or may not be used up
    constants: set[str] = field(default_factory=set)  # and indices of loops
    calls: list[Call] = field(default_factory=list)
    modifiers: list[Modifier] = field(default_factory=list)
    elements: dict[str, dict[str, set[str]]] = field(
        default_factory=dict
    )  # by class and name: words that may be its type
    bases: dict[str, set[str]] = field(default_factory=dict)
    finals: set[tuple[str, tuple[str, ...]]] = field(default_factory=set)  # a class, and a path in it that may be final
    constrained: list[Token] = field(default_factory=list)  # modifiers in a declaration with `constrainedby`
    mislaid: list[tuple[str, Token]] = field(default_factory=list)  # modifiers of forms that rumoca drops, by form
    # The `=` of each `extends A(p(max=4) = 2)`, and the words that name p. Written as two modifiers, they are kept.
    joined: dict[Token, str] = field(default_factory=dict)
    modified_packages: list[Token] = field(default_factory=list)
    functions: set[str] = field(default_factory=set)
    in_local_functions: list[Token] = field(default_factory=list)  # the text of functions that stand in a model
    tokens: list[Token] = field(default_factory=list)

    def choices(self, modifier: Modifier) -> set[str]:
        """The names that could stand in a modifier's place."""
        types = modifier.types
        for parent in modifier.parents:
            types = self.types_of(parent, types) | modifier.redeclared
        return {name for own in self._family(types) for name in own}

    def types_of(self, element: str, class_names: set[str]) -> set[str]:
        """The words that may name the type of an element of these classes."""
        return {word for own in self._family(class_names) for word in own.get(element, ())}

    def _family(self, class_names: set[str]) -> list[dict[str, set[str]]]:
        return [self.elements[name] for name in self.lineage(class_names) & self.elements.keys()]

    def lineage(self, class_names: set[str]) -> set[str]:
        """These classes, and all that they may inherit from."""
        family, pending = set(), list(class_names)
        while pending:
            family.add(name := pending.pop())
            pending += self.bases.get(name, set()) - family
        return family


def survey(class_name: str, texts: Mapping[Path, str]) -> Survey:
    """Classes are found by their last name alone, so more may be read than are used, but never fewer."""
    homes = defaultdict(list)
    for file, text in texts.items():
        for name in _DEFINITION.findall(text):
            homes[name].append(file)
    classes: dict[Path, list[_ClassText]] = {}
    found, seen, pending = Survey(), set(), class_name.split(".")
    while pending:
        if (name := pending.pop()) in seen:
            continue
        seen.add(name)
        for file in dict.fromkeys(homes.get(name, ())):
            if file not in classes:
                classes[file] = _classes(_tokens(file, texts[file]))
            outside, *inside = classes[file]  # what is outside names the packages that the file is within
            for own in inside:
                if own.name == name and own.parent:
                    pending += {own.parent.name, *(token.text for token in own.tokens + outside.tokens)}
                    _read_class(own, found)
    return found


def byte_code(text: str) -> str:
    """The code alone, with a character for each byte."""
    return code_only(text.encode().decode("latin-1"))


def phrase_at(tokens: Sequence[Token], at: int) -> list[Token]:
    """The tokens from this one to the end of its declaration or its modifier."""
    depth = tokens[at].depth
    ends = (";", ",") if depth else (";",)
    later = (tokens[place] for place in range(at, len(tokens)))
    return list(takewhile(lambda each: each.depth > depth or (each.depth == depth and each.text not in ends), later))


def _tokens(file: Path, text: str) -> list[Token]:
    """The file's tokens, without its annotations."""
    tokens, depth, annotation = [], 0, None
    for match in _TOKEN.finditer(byte_code(text)):
        change = _NESTING.get(match[0], 0)
        depth += min(change, 0)
        if annotation is None and match[0] == "annotation":
            annotation = depth
        elif annotation is None:
            tokens.append(Token(match[0], file, match.start(), depth))
        elif match[0] == ")" and depth == annotation:
            annotation = None
        depth += max(change, 0)
    return tokens


def _classes(tokens: list[Token]) -> list[_ClassText]:
    """The classes of a file, after one that stands for what is outside them all."""
    classes = [own := _ClassText("package", "", None, is_short=False)]
    words = [token.text for token in tokens] + [""] * 3
    for at, token in enumerate(tokens):
        if token.text in CLASS_KINDS and token.depth == 0:
            classes.append(
                own := _ClassText(token.text, words[at + 1 + (words[at + 1] == "extends")], own, words[at + 2] == "=")
            )
            continue
        own.tokens.append(token)
        if (
            token.text == ";"
            and not token.depth
            and own.parent
            and (own.is_short or words[at - 2 : at] == ["end", own.name])
        ):
            own = own.parent
    return classes


def _statements(tokens: list[Token]) -> Iterator[tuple[str, list[Token]]]:
    """Each statement with its section. The head of an if-, for- or when-equation is a statement of its own."""
    statement: list[Token] = []
    section, waiting = "public", 0
    for token in tokens:
        if token.text in _SECTIONS:
            section, statement = token.text, []
            continue
        statement.append(token)
        waiting += (token.text in ("if", "elseif", "when", "elsewhen")) - (token.text == "then")
        opener = statement[0].text if section == "equation" else ""
        ends_head = (
            opener == "else"
            or (opener == "for" and token.text == "loop")
            or (opener in ("if", "elseif", "when", "elsewhen") and not waiting)
        )
        if ends_head or (token.text == ";" and token.depth == 0):
            yield section, statement
            statement, waiting = [], 0


def _read_class(own: _ClassText, found: Survey) -> None:
    tokens = own.tokens[1 + own.is_short :]  # without its name
    found.tokens += tokens
    if own.kind == "function":
        found.functions.add(own.name)
        found.in_local_functions += tokens if own.parent and own.parent.kind != "package" else []
        return
    indices = {before.text for before, token in pairwise(tokens) if token.text == "in"}
    found.constants |= indices
    found.used_up |= set(_shaping(tokens)) - indices
    branches: list[list[Token]] = []  # the conditions of each if- or for-equation that stands open
    for section, statement in _statements(tokens):
        first = statement[0].text
        if section != "equation":
            _read_declaration(own, statement, found)
        elif first in ("if", "for", "when"):
            branches.append(statement if first == "if" else [])
            found.conditions += branches[-1]
        elif first == "elseif" and branches:
            branches[-1] = branches[-1] + statement
            found.conditions += statement
        elif first == "end":
            del branches[-1:]
        elif (
            len(statement) > 2 and statement[-2].text == ")" and ("=", 0) not in ((t.text, t.depth) for t in statement)
        ):
            found.used_up.update(token.text for condition in branches for token in condition)
            if first != "connect":
                found.calls.append(Call(statement, bool(branches)))


def _read_declaration(own: _ClassText, declaration: list[Token], found: Survey) -> None:
    found.used_up.update(_component_condition(declaration))
    words = [token.text for token in declaration if token.depth == 0]
    types = set(filter(str.isidentifier, takewhile(lambda word: word not in ("(", "="), words)))
    if "constant" in words:
        found.constants |= types
    if own.is_short or "extends" in words:
        found.bases.setdefault(own.name, set()).update(types)
    else:
        for word in filter(lambda word: word.isidentifier() or word[0] == "'", words):
            found.elements.setdefault(own.name, {}).setdefault(word, set()).update(types)
    if "final" in words:
        listed = {word for before, word in pairwise(words) if before == ","}
        found.finals |= {(own.name, (word,)) for word in types | listed}
    marked = {token for before, token in pairwise(declaration) if before.text == "final"}
    everything = {token.text for token in declaration}
    inherits = own.is_short or "extends" in words
    _find_mislaid(declaration, inherits, found)
    for parents, name in _modifiers(declaration):
        before = [t.text for t in declaration if not t.depth and t.start < name[0].start and t.text not in "()[]"]
        redeclared = everything if "redeclare" in everything else set()
        found.modifiers.append(Modifier(name, parents, types, redeclared, own.name, "" if inherits else before[-1]))
        if name[0] in marked:
            found.finals.add((own.name, found.modifiers[-1].path))
        if "constrainedby" in everything:
            found.constrained.append(name[0])
        if own.kind == "package" and "constant" not in words:
            found.modified_packages.append(name[0])


def _find_mislaid(declaration: list[Token], inherits: bool, found: Survey) -> None:
    heads: dict[int, list[str]] = {}  # the words so far of the modifier that stands open at each depth
    for token in declaration:
        head = heads.setdefault(token.depth, [])
        if token.text == "=" and token.depth and "=" not in head:
            if "redeclare" in head:
                found.mislaid.append(("redeclared", token))
            elif head[-1:] == [")"] and token.depth > 1:
                found.mislaid.append(("joined", token))
            elif head[-1:] == [")"] and inherits:
                found.joined[token] = " ".join(head[:-2])
        head.append(token.text)
        if token.text in (",", "("):
            heads[token.depth + (token.text == "(")] = []
    commas = [token.start for token in declaration if (token.text, token.depth) == (",", 0)]
    seen = set()
    for parents, name in _modifiers(declaration):
        element = (sum(comma < name[0].start for comma in commas), *parents, *(part.text for part in name))
        if parents and element in seen:
            found.mislaid.append(("repeated", name[0]))
        seen.add(element)


def _component_condition(declaration: list[Token]) -> list[str]:
    """The words after an `if` that has no `then`."""
    unanswered = []
    for at, token in enumerate(declaration):
        if token.text in ("if", "elseif"):
            unanswered.append(at)
        elif token.text == "then":
            del unanswered[-1:]
    return [token.text for token in declaration[unanswered[0] :]] if unanswered else []


def _modifiers(declaration: list[Token]) -> Iterator[tuple[list[str], list[Token]]]:
    """A declaration's modifiers at every level: the names of those around each, and its own."""
    path: list[str] = []
    value_depth = None  # where the expression that is being skipped began
    name: list[Token] = []
    for before, token in pairwise(declaration):
        if value_depth is not None:
            if token.depth < value_depth or (token.depth == value_depth and token.text == ","):
                value_depth = None
        elif token.text == "[":
            value_depth = token.depth + 1
        elif token.text in ("=", "(", "if"):
            if token.depth and token.text != "if" and name:
                path[token.depth - 1 :] = [name[-1].text]
                yield path[:-1], name
            name = []
            if token.text != "(":
                value_depth = token.depth
        elif token.text != ".":
            name = [*name, token] if before.text == "." else [token]


def _shaping(tokens: list[Token]) -> Iterator[str]:
    """The words in sizes, subscripts and ranges, and in the attributes that choose states and their starts."""
    for at, token in enumerate(tokens[1:], start=1):
        before = tokens[at - 1].text
        is_subscript = token.text == "[" and (before == ")" or before[-1].isalnum() or before[-1] in "_'")
        if is_subscript or token.text == "in" or (token.text == "=" and before in ("fixed", "stateSelect")):
            depth = token.depth + is_subscript
            for later in tokens[at + 1 :]:
                is_next_item = token.text == "=" and later.text in (",", ";") and later.depth == depth
                if later.depth < depth or later.text == "loop" or is_next_item:
                    break
                yield later.text
