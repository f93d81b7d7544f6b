"""The classes of a library, with name lookup and inheritance."""

from collections.abc import Iterator
from pathlib import Path

from modelica_source.syntax import Class, Component, Connection, parse
from modelica_source.tokens import SourceError

SOLAR_TRACKERS = Path(__file__).resolve().parents[2] / "modelica" / "SolarTrackers"
BUILT_IN_TYPES = ("Real", "Integer", "Boolean", "String", "StateSelect", "AssertionLevel", "enumeration")


def root_of(path: Path) -> Path:
    """The outermost package folder that holds the path, or the path itself if there is none."""
    path = path.resolve()
    while (path.parent / "package.mo").is_file():
        path = path.parent
    return path


class Library:
    """Every class in some files and package folders, by full name. A later root replaces an earlier one's classes."""

    def __init__(self, *roots: Path) -> None:
        self.classes: dict[str, Class] = {}
        self.files: dict[Path, Class] = {}
        for root in dict.fromkeys(roots or [SOLAR_TRACKERS]):
            for file in sorted(root.rglob("*.mo")) if root.is_dir() else [root]:
                self.read(file)

    def read(self, file: Path) -> Class:
        """Add a file, or read it anew."""
        self.files[file.resolve()] = top = parse(file)
        waiting = [top]
        for definition in waiting:
            self.classes[definition.full_name] = definition
            waiting += definition.classes
        return top

    def lookup(self, name: str, scope: Class) -> Class | None:
        """The class that a name means inside `scope`: the innermost class that has its first part decides."""
        head, dot, rest = name.partition(".")
        prefix = scope.full_name if head else ""
        while prefix:
            if f"{prefix}.{head}" in self.classes:
                return self.classes.get(f"{prefix}.{name}")
            if prefix in self.classes and head in self.classes[prefix].imports:
                return self.classes.get(self.classes[prefix].imports[head] + dot + rest)
            prefix = prefix.rpartition(".")[0]
        return self.classes.get(name.lstrip("."))

    def resolve(self, name: str, scope: Class) -> Class | None:
        """As `lookup`, but only a built-in type gives None."""
        found = self.lookup(name, scope)
        if found is None and name not in BUILT_IN_TYPES:
            raise SourceError(f"{scope.file}: the class '{name}' was not found.")
        return found

    def type_of(self, component: Component) -> Class | None:
        return self.resolve(component.type_name, component.owner)

    def lineage(self, definition: Class) -> list[Class]:
        """All that a class inherits from, bases first, and then the class itself."""
        bases = filter(None, (self.resolve(name, definition) for name, _ in definition.extends))
        return list(dict.fromkeys([*(item for base in bases for item in self.lineage(base)), definition]))

    def components(self, definition: Class) -> dict[str, Component]:
        return {part.name: part for base in self.lineage(definition) for part in base.components}

    def connections(self, definition: Class) -> list[Connection]:
        return [connection for base in self.lineage(definition) for connection in base.connections]

    def typed(self, definition: Class, *kinds: str) -> Iterator[tuple[Component, Class]]:
        """The components, inherited ones too, whose class is of one of these kinds."""
        for component in self.components(definition).values():
            if (found := self.type_of(component)) and found.kind in kinds:
                yield component, found

    def causality(self, definition: Class) -> str:
        """ "input" or "output" for a signal connector, else ""."""
        prefixes = {prefix for base in self.lineage(definition) for prefix in base.prefixes}
        return next(iter(prefixes & {"input", "output"}), "")
