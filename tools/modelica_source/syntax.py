"""A parser for the structure of a Modelica file. Expressions and equations are kept as tokens."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from modelica_source.tokens import SourceError, Token, joined, literal, nesting, tokenize

_KINDS = {"class", "model", "record", "block", "connector", "type", "package", "function"}
_PREFIXES = {"final", "inner", "outer", "replaceable", "redeclare", "each", "flow", "stream", "discrete", "parameter"}
_PREFIXES |= {"constant", "input", "output", "partial", "encapsulated", "expandable", "pure", "impure", "operator"}


@dataclass
class Modifier:
    """`name(children) = tokens`. An annotation is one too. `span` is its place in the file's text."""

    children: dict[str, "Modifier"] = field(default_factory=dict)
    tokens: list[Token] = field(default_factory=list)
    prefixes: frozenset[str] = frozenset()
    redeclared: str = ""  # the new type, in `redeclare Type name`
    span: tuple[int, int] = (0, 0)

    def find(self, path: str) -> "Modifier | None":
        head, _, rest = path.partition(".")
        child = self.children.get(head)
        return child.find(rest) if child and rest else child

    def get(self, path: str, default: Any = None) -> Any:
        """The literal value at a dotted path."""
        found = self.find(path)
        return literal(found.tokens) if found and found.tokens else default


@dataclass(eq=False)
class Component:
    owner: "Class"
    name: str
    type_name: str
    prefixes: frozenset[str]
    protected: bool
    dimensions: list[Token]
    modifier: Modifier
    condition: list[Token]
    description: str
    annotation: Modifier


@dataclass(eq=False)
class Connection:
    owner: "Class"
    ends: tuple[str, str]
    annotation: Modifier
    span: tuple[int, int]  # from the end of `connect(...)` and its description, to the semicolon

    def __str__(self) -> str:
        return f"connect({', '.join(self.ends)})"


@dataclass(eq=False)
class Class:
    """A class as it is written, without what it inherits. A short definition has one base and nothing else."""

    full_name: str
    kind: str
    prefixes: frozenset[str]
    file: Path
    description: str = ""
    short: bool = False
    extends: list[tuple[str, Modifier]] = field(default_factory=list)
    imports: dict[str, str] = field(default_factory=dict)
    components: list[Component] = field(default_factory=list)
    classes: list["Class"] = field(default_factory=list)
    connections: list[Connection] = field(default_factory=list)
    statements: list[tuple[str, list[Token]]] = field(default_factory=list)  # each with its section's name
    annotation: Modifier = field(default_factory=Modifier)

    @property
    def name(self) -> str:
        return self.full_name.rpartition(".")[2]

    @property
    def within(self) -> str:
        return self.full_name.rpartition(".")[0]


def parse(file: Path) -> Class:
    """The class that a file holds. Its full name follows the file's `within`."""
    parser = _Parser(file)
    within = ""
    if parser.accept("within"):
        within = joined(parser.until(";"))
        parser.expect(";")
    definition = parser.definition(within, parser.prefixes())
    parser.expect(";")
    parser.expect("")
    return definition


class _Parser:
    def __init__(self, file: Path) -> None:
        self.file = file
        self.text = file.read_text(encoding="utf-8")
        self.tokens = [*tokenize(self.text), Token("end", "", len(self.text), len(self.text))]
        self.index = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.index]

    @property
    def position(self) -> int:
        """Where the last token that was read ends."""
        return self.tokens[self.index - 1].end

    def error(self, wanted: str) -> SourceError:
        line = self.text.count("\n", 0, self.next.start) + 1
        return SourceError(f"{self.file}:{line}: expected {wanted}, found '{self.next.text[:30]}'.")

    def take(self) -> Token:
        if self.next.kind == "end":
            raise self.error("more text")
        self.index += 1
        return self.tokens[self.index - 1]

    def accept(self, *texts: str) -> bool:
        found = tuple(token.text for token in self.tokens[self.index : self.index + len(texts)]) == texts
        self.index += found * len(texts)
        return found

    def expect(self, text: str) -> None:
        if not self.accept(text):
            raise self.error(f"'{text}'" if text else "the end of the file")

    def until(self, *stops: str) -> list[Token]:
        """The tokens up to the first of `stops` that is in no bracket."""
        tokens, depth = [], 0
        while depth or self.next.text not in stops:
            tokens.append(self.take())
            depth += nesting(tokens[-1])
        return tokens

    def expression(self) -> list[Token]:
        tokens = [self.take()] if not nesting(self.next) else []
        while self.next.text not in (",", ")", ";", "annotation", "constrainedby"):
            follows_value = bool(tokens) and (tokens[-1].kind != "symbol" or nesting(tokens[-1]) < 0)
            starts_other = self.next.kind == "string" or self.next.text == "if"  # a description, or a condition
            if follows_value and starts_other and tokens[-1].text not in ("then", "else", "if"):
                break
            tokens += self.bracket() if nesting(self.next) > 0 else [self.take()]
        return tokens

    def bracket(self) -> list[Token]:
        return [self.take(), *self.until(")", "]", "}"), self.take()]

    def subscripts(self) -> list[Token]:
        return self.bracket() if self.next.text == "[" else []

    def name(self) -> str:
        dot = "." if self.accept(".") else ""
        if self.next.kind != "name":
            raise self.error("a name")
        return dot + self.take().text + (self.name() if self.next.text == "." else "")

    def prefixes(self) -> frozenset[str]:
        found = set()
        while self.next.text in _PREFIXES:
            found.add(self.take().text)
        return frozenset(found)

    def description(self) -> str:
        parts = []
        while self.next.kind == "string":
            parts.append(literal([self.take()]))
            self.accept("+")
        return "".join(parts)

    def annotation(self) -> Modifier:
        return self.modifier() if self.accept("annotation") else Modifier()

    def modifier(self) -> Modifier:
        modifier, start = Modifier(), self.next.start
        if self.accept("("):
            while not self.accept(")"):
                self.argument(modifier)
                if self.next.text != ")":
                    self.expect(",")
        if self.accept("=") or self.accept(":="):
            modifier.tokens = self.expression()
        modifier.span = (start, self.position)
        return modifier

    def argument(self, parent: Modifier) -> None:
        prefixes, name, redeclared = self.prefixes(), self.name(), ""
        if name in _KINDS:
            name = self.name()
            self.expect("=")
            redeclared = self.name()
        elif "redeclare" in prefixes:
            redeclared, name = name, self.name()
        *path, last = name.split(".")
        for part in path:
            parent = parent.children.setdefault(part, Modifier())
        child = self.modifier()
        child.prefixes, child.redeclared = prefixes, redeclared
        if earlier := parent.children.get(last):
            if earlier.tokens and child.tokens and last != "noneFromVersion":  # one for each earlier release
                raise self.error(f"one value for '{name}', not two")
            child.children, child.tokens = earlier.children | child.children, earlier.tokens or child.tokens
        parent.children[last] = child
        self.description()

    def definition(self, within: str, prefixes: frozenset[str]) -> Class:
        if self.next.text not in _KINDS:
            raise self.error("a class")
        kind, name = self.take().text, self.name()
        result = Class(f"{within}.{name}".lstrip("."), kind, prefixes, self.file)
        if self.accept("="):
            result.short = True
            result.prefixes |= self.prefixes()
            base = self.name()
            self.subscripts()
            result.extends.append((base, self.modifier()))
            result.description, result.annotation = self.description(), self.annotation()
        else:
            result.description = self.description()
            self.body(result)
        return result

    def body(self, owner: Class) -> None:
        section = "public"
        sections = ("public", "protected", "equation", "algorithm", "initial equation", "initial algorithm")
        while not self.accept("end", owner.name):
            if opened := next((name for name in sections if self.accept(*name.split())), None):
                section = opened
                continue
            if self.next.text == "annotation":
                owner.annotation = self.annotation()
            elif section in ("public", "protected"):
                self.element(owner, section == "protected")
            else:
                self.statement(owner, section)
            self.expect(";")

    def element(self, owner: Class, protected: bool) -> None:
        prefixes = self.prefixes()
        if self.accept("import"):
            alias, _, target = joined(self.until(";")).rpartition("=")
            owner.imports[alias or target.rpartition(".")[2]] = target
        elif self.accept("extends"):
            owner.extends.append((self.name(), self.modifier()))
            self.annotation()
        elif self.next.text in _KINDS:
            owner.classes.append(self.definition(owner.full_name, prefixes))
        else:
            self.declarations(owner, prefixes, protected)

    def declarations(self, owner: Class, prefixes: frozenset[str], protected: bool) -> None:
        type_name, shared = self.name(), self.subscripts()
        while True:
            name, dimensions, modifier = self.name(), self.subscripts() + shared, self.modifier()
            condition = self.expression() if self.accept("if") else []
            text, annotation = self.description(), self.annotation()
            if self.accept("constrainedby"):
                self.name(), self.modifier()
                text, later = self.description() or text, self.annotation()
                annotation = later if later.children else annotation
            owner.components.append(
                Component(
                    owner, name, type_name, prefixes, protected, dimensions, modifier, condition, text, annotation
                )
            )
            if not self.accept(","):
                return

    def statement(self, owner: Class, section: str) -> None:
        """Up to the next semicolon, so the head of a `for` or an `if` goes with the first equation in it."""
        tokens = self.until(";", "connect", "annotation")
        if tokens:
            owner.statements.append((section, tokens))
        if not self.accept("connect", "("):
            self.annotation()
            return
        first = joined(self.until(","))
        self.expect(",")
        second = joined(self.until(")"))
        self.expect(")")
        self.description()
        start, annotation = self.position, self.annotation()
        owner.connections.append(Connection(owner, (first, second), annotation, (start, self.next.start)))
