"""What is `final` in a model, read from its text.

rumoca flattens a text in which `final` is blanked. It then neither marks what is final nor refuses a modifier of it.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from trackersim._export.embedded.survey import Modifier, Survey, Token, phrase_at

_DECLARATION = re.compile(rb"final\s+(?:parameter|constant)\s")


def final_phrases(tokens: Sequence[Token]) -> list[list[Token]]:
    """Return each declaration and each modifier that begins with `final`."""
    return [phrase_at(tokens, at) for at, token in enumerate(tokens) if token.text == "final"]


def is_plain(phrase: Sequence[Token], texts: Mapping[Path, str]) -> bool:
    """Whether such a phrase declares a parameter or gives a value, so that it is clear what it makes final."""
    first = phrase[0]
    if not first.depth:
        return bool(_DECLARATION.match(texts[first.file].encode(), first.start))
    words = {token.text for token in phrase if token.depth == first.depth}
    return "=" in words and words.isdisjoint(("redeclare", "replaceable"))


def are_finals_plain(texts: Mapping[Path, str], found: Survey) -> bool:
    """Whether each `final` is plain, and no modifier may change what is final."""
    return all(is_plain(phrase, texts) for phrase in final_phrases(found.tokens)) and all(
        found.finals.isdisjoint(_reached(modifier, found)) for modifier in found.modifiers
    )


def _reached(modifier: Modifier, found: Survey) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Each class that a modifier may reach into, with the path from that class to what it modifies."""
    path, types = (*modifier.parents, *(part.text for part in modifier.name)), modifier.types
    for at, name in enumerate(path):
        yield from ((owner, path[at:]) for owner in found.lineage(types))
        types = found.types_of(name, types) | modifier.redeclared
