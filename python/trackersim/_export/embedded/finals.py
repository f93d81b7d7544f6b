"""What is `final` in a model, read from its text.

rumoca flattens a text in which `final` is blanked. It then neither marks what is final nor refuses a modifier of it.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import takewhile
from pathlib import Path

from trackersim._export.embedded.survey import Modifier, Survey, Token

_DECLARATION = re.compile(rb"final\s+(?:parameter|constant)\s")


def final_ranges(tokens: Sequence[Token]) -> dict[Path, list[range]]:
    """Return the bytes of each declaration and each modifier that begins with `final`."""
    ranges: dict[Path, list[range]] = {}
    for phrase in _final_phrases(tokens):
        ranges.setdefault(phrase[0].file, []).append(range(phrase[0].start, phrase[-1].start + 1))
    return ranges


def are_finals_plain(texts: Mapping[Path, str], found: Survey) -> bool:
    """Whether each `final` declares a parameter or gives a value, and no modifier may change what is final."""
    for first, *rest in _final_phrases(found.tokens):
        if first.depth:
            words = {token.text for token in rest if token.depth == first.depth}
            is_plain = "=" in words and words.isdisjoint(("redeclare", "replaceable"))
        else:
            is_plain = bool(_DECLARATION.match(texts[first.file].encode(), first.start))
        if not is_plain:
            return False
    return all(found.finals.isdisjoint(_reached(modifier, found)) for modifier in found.modifiers)


def _final_phrases(tokens: Sequence[Token]) -> Iterator[list[Token]]:
    """The tokens of each declaration and each modifier that begins with `final`."""
    for at, token in enumerate(tokens):
        if token.text == "final":
            yield _phrase(tokens, at)


def _phrase(tokens: Sequence[Token], at: int) -> list[Token]:
    depth = tokens[at].depth
    ends = (";", ",") if depth else (";",)
    later = (tokens[place] for place in range(at, len(tokens)))
    return list(
        takewhile(lambda token: token.depth > depth or (token.depth == depth and token.text not in ends), later)
    )


def _reached(modifier: Modifier, found: Survey) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Each class that a modifier may reach into, with the path from that class to what it modifies."""
    path, types = (*modifier.parents, *(part.text for part in modifier.name)), modifier.types
    for at, name in enumerate(path):
        yield from ((owner, path[at:]) for owner in found.lineage(types))
        types = found.types_of(name, types) | modifier.redeclared
