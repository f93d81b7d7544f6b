"""What a model's name points to: a Modelica class and the files that it may use."""

import os
import re
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from trackersim._common import places
from trackersim._common.cache import digest
from trackersim._common.errors import InputError, unknown
from trackersim._common.files import read_text
from trackersim._export.annotations import without_editor_annotations, without_layout
from trackersim._export.catalogue import catalogue

SAVED = "__trackersim"  # the annotation that marks a saved design
_MAX_FILE_BYTES = 20_000_000
_CLASS_NAME = r"[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*"
_KINDS = "model|block|class|package|record|function|connector|type"
_NOT_CODE = re.compile(r'"(?:[^"\\]|\\.)*"|//[^\n]*|/\*.*?\*/', re.DOTALL)
# Strings and comments match as a whole, so that the group holds only identifiers, plain or quoted.
_IDENTIFIER = re.compile(rf"""{_NOT_CODE.pattern}|(\w+|'(?:[^'\\]|\\.)*')""", re.DOTALL)


@dataclass(frozen=True)
class Source:
    """A class to export. `extra` is the user's own file or package folder, which is loaded after our library.

    `needs` are the user's other files and folders, which a saved design names in its annotation.
    """

    class_name: str
    extra: Path | None = None
    needs: tuple[Path, ...] = ()

    @property
    def identifier(self) -> str:
        return self.class_name.rpartition(".")[2]

    @property
    def roots(self) -> list[Path]:
        """The package folders and single files. A copy of our library stands in for it."""
        own = [*self.needs, *([self.extra] if self.extra else [])]
        return own if any(root.name == places.LIBRARY.name for root in own) else [places.LIBRARY, *own]

    def texts(self) -> dict[Path, str]:
        return {file: read_modelica(file) for root in self.roots for file in self.files(root)}

    def files(self, root: Path) -> list[Path]:
        return sorted(root.rglob("*.mo")) if root.is_dir() else [root]

    def reachable(self) -> set[Path]:
        """The files that the class may depend on: all of the user's, and those of our library that it can reach.

        Modelica finds a class only by its name. So a file of the library is out of reach unless its name, and the name
        of each package around it, occurs in the code of a file that is in reach.
        """
        listed = {root: self.files(root) for root in self.roots}
        files = {file for group in listed.values() for file in group}
        waiting = {file: _class_path(file) for file in listed.get(places.LIBRARY, [])}
        mentioned = set(_identifiers(self.class_name))
        reached = files - waiting.keys()
        while True:
            for file in reached:
                mentioned |= _identifiers(_for_compiler(file))
            reached = {file for file, names in waiting.items() if names <= mentioned}
            if not reached:
                return files - waiting.keys()
            waiting = {file: names for file, names in waiting.items() if file not in reached}

    def fingerprint(self) -> str:
        """A hash of the class's name and of everything that it could be built from, wherever that lies.

        The pictures, dialogs and documentation of our library do not count, and neither does its layout.
        """
        files = [file for root in self.roots for file in (*self.files(root), *_resources(root))]
        return _fingerprint(self, digest(*map(str, files), *map(_read_bytes, files)))


def find_source(model: str | os.PathLike[str]) -> Source:
    """Resolve a catalogue name, a class of our library, a `.mo` file or a package folder (`PATH[:Class]`)."""
    text = os.fspath(model)
    entries = catalogue()
    if entry := entries.get(text.lower()):
        return Source(entry.class_name)
    if re.fullmatch(_CLASS_NAME, text, re.ASCII) and text.startswith("SolarTrackers.") and not text.endswith(".mo"):
        return Source(text)
    split = re.fullmatch(rf"(..+):({_CLASS_NAME})", text, re.ASCII)
    path, class_name = (Path(split[1]), split[2]) if split else (Path(text), None)
    if (path / "package.mo").is_file():
        path /= "package.mo"
    if path.suffix.lower() != ".mo":
        raise unknown("model", text, entries, "A path to an .fmu, a .mo file or a package works too.")
    return _user_source(path, class_name)


def read_modelica(file: Path) -> str:
    return read_text(file, "Modelica file", _MAX_FILE_BYTES)


def code_only(text: str) -> str:
    """Modelica text with its comments and strings blanked, and every other character where it was."""
    return _NOT_CODE.sub(lambda found: re.sub(r"[^\n]", " ", found[0]), text)


def string_literal(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


@lru_cache(maxsize=256)
def _fingerprint(source: Source, raw_digest: str) -> str:
    """Each `simulate` needs it, so it is remembered by a hash of the files as they are, which is far quicker."""
    parts: list[str | bytes] = [source.class_name]
    reachable = source.reachable()
    for root in source.roots:
        for file in sorted(file for file in reachable if file.is_relative_to(root)):
            content = without_layout(_for_compiler(file)) if root == places.LIBRARY else _read_bytes(file)
            parts += [file.relative_to(root.parent).as_posix(), content]
        for file in _resources(root):
            parts += [file.relative_to(root.parent).as_posix(), _read_bytes(file)]
    return digest(*parts)


def _resources(root: Path) -> list[Path]:
    images = places.LIBRARY / "Resources" / "Images"
    return sorted(file for file in root.glob("Resources/**/*") if not file.is_relative_to(images) and file.is_file())


def _for_compiler(file: Path) -> str:
    """A user's file is taken whole, so that an error in one of its annotations is reported."""
    text = read_modelica(file)
    return without_editor_annotations(text) if file.is_relative_to(places.LIBRARY) else text


def _read_bytes(file: Path) -> bytes:
    try:
        return file.read_bytes()
    except OSError as error:
        raise InputError(f"'{file}' cannot be read: {error.strerror}. Check its permissions.") from None


@lru_cache(maxsize=1024)
def _identifiers(text: str) -> frozenset[str]:
    return frozenset(_IDENTIFIER.findall(text))


def _class_path(file: Path) -> set[str]:
    """The names that lead from the top of our library to the class in `file`."""
    return {*file.parts[len(places.LIBRARY.parts) : -1], file.stem} - {"package"}


def _user_source(file: Path, class_name: str | None) -> Source:
    code = code_only(read_modelica(file))
    head = re.match(
        rf"\s*(?:within\s*({_CLASS_NAME})?\s*;)?\s*(?:(?:final|encapsulated|partial)\s+)*({_KINDS})\s+(\w+)",
        code,
        re.ASCII,
    )
    if head is None:
        raise InputError(f"'{file}' does not begin with a Modelica class. Give a file that holds a model or a package.")
    within, kind, name = head.groups()
    own_name = f"{within}.{name}" if within else name
    if class_name is None and kind == "package":
        raise InputError(f"'{file}' is a package. Name the model to build, as in '{file}:{own_name}.MyModel'.")
    if class_name is not None and class_name.split(".")[0] != own_name.split(".")[0]:
        class_name = f"{own_name}.{class_name}" if kind == "package" else class_name

    root = file.resolve()
    root = root.parent if root.name == "package.mo" else root
    for _ in within.split(".") if within else ():
        root = root.parent
        if not (root / "package.mo").is_file():
            raise InputError(f"'{file}' says 'within {within}' but is not in that package's folder. Move it there.")
    return Source(class_name or own_name, root, _needs(root))


def _needs(root: Path) -> tuple[Path, ...]:
    """The files and folders of the models that a saved design extends, the innermost first."""
    chain = [root]
    while chain[0].is_file():
        text = read_modelica(chain[0])
        mark = re.search(rf"\b{SAVED}\s*\(\s*source\s*=", code_only(text))
        given = mark and re.match(r'\s*"((?:[^"\\]|\\.)*)"', text[mark.end() :])
        if not given:
            break
        base = (chain[0].parent / re.sub(r"\\(.)", r"\1", given[1])).resolve()
        if base in chain or not (base.is_file() or (base / "package.mo").is_file()):
            raise InputError(
                f"'{chain[0]}' extends a model in '{base}', which {'extends it' if base in chain else 'is not there'}. "
                f"Correct the path in its annotation {SAVED}."
            )
        chain.insert(0, base)
    return tuple(chain[:-1])
