"""A design as Modelica: a model that extends another and gives its parameters values."""

import itertools
import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from trackersim._common import __version__, places
from trackersim._common.errors import InputError
from trackersim._common.files import write_files
from trackersim._export.source import SAVED, Source, code_only, read_modelica, string_literal

_PART = re.compile(r"('(?:[^'\\]|\\.)*'|\w+)(?:\[([\d, ]+)\])?")
_TYPES = ("Real", "Integer", "Boolean", "String")
Elements = dict[tuple[int, ...], Any]  # of an array, by their indices; a scalar has the index ()


class EnumerationLiteral(str):
    """The full name of an enumeration's literal, which is written without quotes."""


def write_design(
    file: Path, base: Source, values: Mapping[str, Any], defaults: Mapping[str, Any], remarks: Mapping[str, str]
) -> None:
    """Write those of `values` that differ from the `defaults`, which list all that can be set."""
    name = _class_name(file)
    if name in (base.class_name.split(".")[0], places.LIBRARY.name) or file.resolve() in base.roots:
        raise InputError(f"The design cannot be called {name}, like what it extends. Give the file another name.")
    if file.exists():
        _check_replaceable(file)
    changed = {_split(key)[0]: key for key in defaults if key in values and values[key] != defaults[key]}
    arrays: dict[tuple[str, ...], Elements] = {path: {} for path in changed}
    for key, default in defaults.items():
        path, index = _split(key)
        arrays.get(path, {})[index] = values.get(key, default)
    tree: dict[str, Any] = {}
    for path, elements in arrays.items():
        branch = tree
        for part in path[:-1]:
            branch = branch.setdefault(part, {})
        remark = remarks.get(changed[path], "") if () in elements else ""
        branch[path[-1]] = (_array(elements, changed[path]), remark)

    origin = f"(source={string_literal(_relative(base.extra, file))})" if base.extra else "(library=true)"
    lines = [
        "within;",
        f'model {name} "A design of {base.identifier}, saved by trackersim"',
        f"  extends {base.class_name}{_modifier(tree, '    ')};",
        "  annotation (",
        f'    uses({places.LIBRARY.name}(version="{__version__}")),',
        f"    {SAVED}{origin});",
        f"end {name};",
    ]
    write_files(file.parent, {file.name: "\n".join(lines) + "\n"})


def stated_parameters(source: Source) -> list[str]:
    """The top-level parameters to which a saved design gives values, in any editor's layout. None for another model."""
    names = []
    for file in (root for root in source.roots if root.is_file()):
        code = code_only(read_modelica(file))
        if SAVED in code and (clause := re.search(r"\bextends\s+[\w.]+\s*\(([^;]*)\)", code)):
            outer, count = clause[1], 1
            while count:
                outer, count = re.subn(r"\([^()]*\)|\{[^{}]*\}", "", outer)
            names += re.findall(r"(?:^|,)\s*(\w+)\s*=", outer)
    return list(dict.fromkeys(names))


def _check_replaceable(file: Path) -> None:
    """A saved design is an extends clause and an annotation. Anything more is the user's own work."""
    code = code_only(read_modelica(file))
    if SAVED not in code:
        raise InputError(f"'{file}' exists, and is not a saved design. Give another name, or move it away.")
    statements = re.findall(r"[^;]*;", re.sub(r"^\s*within\s*;", "", code))
    if len(statements) > len(("extends", "annotation", "end")):
        raise InputError(f"'{file}' has parts or equations that were added to it. Give another name, or move it away.")


def _class_name(file: Path) -> str:
    """With a capital, since every keyword is in lower case."""
    if file.suffix.lower() != ".mo":
        raise InputError(f"'{file}' is not the name of a Modelica file. End it in .mo.")
    name = re.sub(r"\W", "_", file.stem, flags=re.ASCII)
    return name[0].upper() + name[1:] if name[0].isalpha() and name.capitalize() not in _TYPES else f"Design_{name}"


def _split(name: str) -> tuple[tuple[str, ...], tuple[int, ...]]:
    """`a[1].b[2]` as its path, a and b, and its index, 1 and 2."""
    parts = _PART.findall(name)
    return tuple(part for part, _ in parts), tuple(int(i) for _, index in parts for i in index.split(",") if index)


def _array(elements: Elements, name: str) -> str:
    if () in elements:
        value = elements[()]
        if isinstance(value, EnumerationLiteral):
            return value
        return string_literal(value) if isinstance(value, str) else repr(value).lower()
    shape = [max(indices) for indices in zip(*elements, strict=True)]
    if elements.keys() != set(itertools.product(*(range(1, size + 1) for size in shape))):
        raise InputError(f"'{name}' is in an array that cannot be given whole. Set it in the model's source.")
    rows = ({index[1:]: value for index, value in elements.items() if index[0] == i + 1} for i in range(shape[0]))
    return "{" + ", ".join(_array(row, name) for row in rows) + "}"


def _modifier(tree: Mapping[str, Any], indent: str) -> str:
    """A remark is a description, which OMEdit drops with the value. It cannot edit a clause with `//` comments."""
    lines = []
    for place, (name, given) in enumerate(tree.items(), start=1):
        is_leaf = isinstance(given, tuple)
        text = f"={given[0]}" if is_leaf else _modifier(given, indent + "  ")
        remark = f" {string_literal(given[1])}" if is_leaf and given[1] else ""
        lines.append(f"{indent}{name}{text}{remark}{',' if place < len(tree) else ''}\n")
    return f"(\n{''.join(lines)}{indent[2:]})" if lines else ""


def _relative(target: Path, file: Path) -> str:
    try:
        return Path(os.path.relpath(target, file.resolve().parent)).as_posix()
    except ValueError:  # on another drive
        return target.as_posix()
