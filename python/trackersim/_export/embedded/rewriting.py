"""Changes to the text that rumoca reads. Each keeps every other byte in its place, since spans point into the text."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from trackersim._common import places
from trackersim._export.embedded.survey import Token, byte_code

_OF_PARTS = ("Item", "Carrier")  # the enumerations of the package Parts


def without_finals(texts: Mapping[Path, str], tokens: Sequence[Token]) -> dict[Path, str]:
    """Return the texts with each `final` among the tokens blanked."""
    blanked = {file: bytearray(text.encode()) for file, text in texts.items()}
    for token in tokens:
        if token.text == "final":
            blanked[token.file][token.start : token.start + len("final")] = b" " * len("final")
    return {file: text.decode() for file, text in blanked.items()}


def final_ranges(tokens: Sequence[Token]) -> dict[Path, list[range]]:
    """Return the bytes of each declaration and each modifier that begins with `final`."""
    ranges: dict[Path, list[range]] = {}
    for at, token in enumerate(tokens):
        if token.text == "final":
            ends = (";", ",") if token.depth else (";",)
            later = (tokens[place] for place in range(at, len(tokens)))
            last = next(t for t in later if t.depth < token.depth or (t.depth == token.depth and t.text in ends))
            ranges.setdefault(token.file, []).append(range(token.start, last.start))
    return ranges


def with_numbered_parts(texts: Mapping[Path, str]) -> dict[Path, str]:
    """Return our library's texts with the enumerations of its parts turned into integers, as the FMU holds them.

    rumoca indexes all the values of enumerations again for each binding that it evaluates. With the many parts of a
    tracker, that takes more than half of its time.
    """
    changed = dict(texts)
    for name in _OF_PARTS:
        home = places.LIBRARY / "Parts" / f"{name}.mo"
        if definition := re.search(r"enumeration\s*\(([^()]*)\)", byte_code(texts.get(home, ""))):
            numbers = {word: str(n) for n, word in enumerate(re.findall(r"\w+", definition[1]), start=1)}
            changed[home] = _replaced(changed[home], {definition.span(): "Integer"})
            literal = re.compile(rf"(?<![\w.])(?:(?:SolarTrackers\.)?Parts\.)?{name}\.({'|'.join(numbers)})\b")
            for file in (file for file, text in texts.items() if f"{name}." in text):
                uses = literal.finditer(byte_code(texts[file]))
                changed[file] = _replaced(changed[file], {use.span(): numbers[use[1]] for use in uses})
    return changed


def _replaced(text: str, replacements: Mapping[tuple[int, int], str]) -> str:
    content = bytearray(text.encode())
    for (start, end), new in replacements.items():
        content[start:end] = new.encode() + re.sub(rb"[^\n]", b" ", content[start + len(new) : end])
    return content.decode()
