"""Changes to the text that rumoca reads.

Spans and tokens point into the text. So each change keeps every other byte in its place, except the first.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from pathlib import Path

from trackersim._common import places
from trackersim._export.embedded.survey import Token, byte_code, phrase_at

_PLAIN_TYPES = ("Real", "Boolean", "Units", "Design")  # the first word of each real or Boolean type
_OF_PARTS = ("Item", "Carrier")  # the enumerations of the package Parts


def with_parted_modifiers(texts: Mapping[Path, str], joined: Mapping[Token, str]) -> dict[Path, str]:
    """Return the texts with each `extends A(p(max=4) = 2)` written as two modifiers."""
    changed = dict(texts)
    for token, name in sorted(joined.items(), key=lambda item: -item[0].start):
        text = changed[token.file].encode()
        changed[token.file] = (text[: token.start] + f", {name} ".encode("latin-1") + text[token.start :]).decode()
    return changed


def without(texts: Mapping[Path, str], tokens: Iterable[Token]) -> dict[Path, str]:
    """Return the texts with these tokens blanked."""
    blanked = {file: bytearray(text.encode()) for file, text in texts.items()}
    for token in tokens:
        blanked[token.file][token.start : token.start + len(token.text)] = b" " * len(token.text)
    return {file: text.decode() for file, text in blanked.items()}


def plain_parameters(tokens: Sequence[Token]) -> list[list[Token]]:
    """Return the declarations of our library's real and Boolean parameters, each from the word `parameter` on.

    rumoca evaluates every parameter some twenty times, which is half of its work on a tracker. We need none of those
    values, so it is given these declarations as variables.
    """
    return [
        phrase_at(tokens, at)
        for at, (token, kind) in enumerate(pairwise(tokens))
        if (token.text, token.depth) == ("parameter", 0) and kind.text in _PLAIN_TYPES
        if token.file.is_relative_to(places.LIBRARY)
    ]


def with_numbered_parts(texts: Mapping[Path, str]) -> dict[Path, str]:
    """Return the texts with the enumerations of our parts turned into integers, as the FMU holds them.

    rumoca indexes all the values of enumerations again for each binding that it evaluates. With the many parts of a
    tracker, that takes more than half of its time. An enumeration stays if the user's text names it in any way but
    `item=Parts.Item.steel`, so that rumoca still finds a value of the wrong type.
    """
    changed = dict(texts)
    own_code = "\n".join(byte_code(text) for file, text in texts.items() if not file.is_relative_to(places.LIBRARY))
    for name in _OF_PARTS:
        home = places.LIBRARY / "Parts" / f"{name}.mo"
        if not (definition := re.search(r"enumeration\s*\(([^()]*)\)", byte_code(texts.get(home, "")))):
            continue
        numbers = {word: str(n) for n, word in enumerate(re.findall(r"\w+", definition[1]), start=1)}
        literal = re.compile(rf"(?<![\w.])(?:(?:SolarTrackers\.)?Parts\.)?{name}\.({'|'.join(numbers)})\b")
        other_uses = re.sub(rf"\b{name.lower()}\s*=\s*{literal.pattern}(?=\s*[,)])", "", own_code)
        if re.search(rf"\b(?:{name}|{name.lower()})\b", other_uses):
            continue
        changed[home] = _replaced(changed[home], {definition.span(): "Integer"})
        for file in (file for file, text in texts.items() if f"{name}." in text):
            uses = literal.finditer(byte_code(texts[file]))
            changed[file] = _replaced(changed[file], {use.span(): numbers[use[1]] for use in uses})
    return changed


def _replaced(text: str, replacements: Mapping[tuple[int, int], str]) -> str:
    content = bytearray(text.encode())
    for (start, end), new in replacements.items():
        content[start:end] = new.encode() + re.sub(rb"[^\n]", b" ", content[start + len(new) : end])
    return content.decode()
