"""Writing lines and icon positions into a file, and nothing else."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from modelica_source import layout, routing
from modelica_source.library import Library
from modelica_source.syntax import Class
from modelica_source.tokens import SourceError

Edit = tuple[tuple[int, int], str]
_WIDTH = 130
_SLOTS = range(100, -101, -20)


def tidy(library: Library, files: Iterable[Path]) -> list[Path]:
    """Route each file, base classes first, and return those that changed."""
    changed = []
    for file in sorted(files, key=lambda file: len(library.lineage(library.files[file.resolve()]))):
        before = text = file.read_text(encoding="utf-8")
        inside = [definition for definition in library.classes.values() if definition.file.resolve() == file.resolve()]
        edits = [edit for item in inside for edit in (*_lines(library, item, text), *_icon_places(library, item))]
        for (start, end), new in sorted(edits, reverse=True):
            text = text[:start] + new + text[end:]
        if text != before:
            file.write_text(text, encoding="utf-8", newline="\n")
            library.read(file)
            changed.append(file)
    return changed


def _lines(library: Library, definition: Class, text: str) -> Iterator[Edit]:
    for wire in routing.route(library, definition):
        colour = layout.line_colour(library, wire.ends[0].connector)
        annotation = f"annotation (Line(points={_array(wire.points)}, color={_array(colour)}))"
        start = wire.connection.span[0]
        line = text[text.rfind("\n", 0, start) + 1 : start]
        indent = " " * (len(line) - len(line.lstrip()) + 2)
        yield wire.connection.span, (" " if len(line + annotation) < _WIDTH else f"\n{indent}") + annotation


def _icon_places(library: Library, definition: Class) -> Iterator[Edit]:
    """Give a connector that lies far off the icon, as one on a wide diagram does, a free place on its nearer side."""
    ports = layout.placed(library, definition, "Icon").values()
    icon = layout.frame(library, definition, "Icon").padded(20)
    taken = [port.box for port in ports if icon.contains(*port.centre)]
    for port in ports:
        placement = port.component.annotation.children["Placement"]
        if icon.contains(*port.centre) or port.component.owner is not definition:
            continue
        if "iconTransformation" in placement.children:
            continue
        x, y = port.centre
        left = 100 if x > 0 else -116
        slots = [layout.bounds([(left, slot - 8), (left + 16, slot + 8)]) for slot in _SLOTS]
        free = [slot for slot in slots if not slot.count_overlaps(taken)]
        if not free:
            raise SourceError(f"{definition.file}: no room for '{port.component.name}'. Give it an iconTransformation.")
        taken.append(min(free, key=lambda slot: abs(slot.y0 + 8 - y)))
        end = placement.span[1] - 1
        yield (end, end), f", iconTransformation(extent={_array(taken[-1].get_points())})"


def _array(values: Iterable) -> str:
    return "{" + ",".join(_array(value) if isinstance(value, Iterable) else f"{value:g}" for value in values) + "}"
