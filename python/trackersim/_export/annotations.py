"""Removing from Modelica text the annotations that only an editor reads: pictures, dialogs and documentation."""

import re
from functools import lru_cache

_FOR_EDITORS = {"Diagram", "Dialog", "Documentation", "Icon", "Line", "Placement", "choices", "figures"}
_TOKEN = re.compile(r"""//[^\n]*|/\*.*?\*/|("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\w+|\S)""", re.DOTALL)
_NESTING = {"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}


@lru_cache(maxsize=1024)
def without_editor_annotations(text: str) -> str:
    """Return the text without those annotations. All else stays on its line, so that messages name the right one."""
    tokens = [token for token in _TOKEN.finditer(text) if token[1]]
    pieces, done = [], 0
    for at, token in enumerate(tokens):
        if token[0] != "annotation" or token.start() < done:
            continue
        entries, last = _entries(tokens, at + 1)
        if last is None:  # a syntax error, which is for the compiler to report
            return text
        kept = [text[entry[0].start() : entry[-1].end()] for entry in entries if entry[0][0] not in _FOR_EDITORS]
        is_statement = at > 0 and tokens[at - 1][0] == ";"
        if is_statement and not kept and [later[0] for later in tokens[last + 1 : last + 2]] == [";"]:
            last += 1
        end = tokens[last].end()
        new = f"annotation({', '.join(kept)})" if kept else ""
        pieces += [text[done : token.start()], new, "\n" * (text.count("\n", token.start(), end) - new.count("\n"))]
        done = end
    return "".join([*pieces, text[done:]])


@lru_cache(maxsize=1024)
def without_layout(text: str) -> str:
    """Return the text's tokens with one space between them, and no comments."""
    return " ".join(filter(None, _TOKEN.findall(text)))


def _entries(tokens: list[re.Match[str]], first: int) -> tuple[list[list[re.Match[str]]], int | None]:
    """Return the tokens of each entry of the bracket that opens at `first`, and the place where it closes."""
    entries: list[list[re.Match[str]]] = [[]]
    depth = 0
    for at in range(first, len(tokens)):
        word = tokens[at][0]
        depth += _NESTING.get(word, 0)
        if depth <= 0:
            return [entry for entry in entries if entry], at if word == ")" and at > first else None
        if word == "," and depth == 1:
            entries.append([])
        elif at > first:
            entries[-1].append(tokens[at])
    return [], None
