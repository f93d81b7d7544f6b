"""Delimited text as loggers and spreadsheets save it, cut into cells."""

import csv
import io
import re
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import zip_longest
from typing import Any

import pandas as pd

from trackersim._common.errors import InputError
from trackersim._tables.headers import Vocabulary, key

MAX_ROWS = 20_000_000
MAX_COLUMNS = 5_000
HEAD_LINES = 200
_LONGEST_LINE = 130_000  # characters; the csv module takes no longer cell
_HEAD_CHARACTERS = 400_000
_AFTER_BLANK = re.compile(r'\n[ ,;\t|]*\n(?="?[^\W\d])')
_WRAPPED = re.compile(r'(?<![^,;\t\n])("[^",;\t\n]{1,80})\n([^",;\t\n]{1,80}")(?![^,;\t\n])')

Score = Callable[[list[str]], float]  # how much a row looks like the header


@dataclass(frozen=True)
class Layout:
    """Where a table starts in a text."""

    separator: str
    headers: list[str]
    above: list[str]  # the lines before the header
    first_row: int  # how many lines come before the data
    below: list[list[str]]  # the rows between the header and the data


def head(text: str) -> list[str]:
    """The first lines of a text."""
    return text[:_HEAD_CHARACTERS].split("\n")[:HEAD_LINES]


def unwrap_headers(text: str) -> str:
    """Join the two lines of a quoted header, as a spreadsheet saves "GHI" over "(W/m2)"."""
    start, joined = _WRAPPED.subn(r"\1 \2", text[:20_000])
    return start + text[20_000:] if joined else text


def split(line: str, separator: str) -> list[str]:
    """The cells of a line, trimmed."""
    line = line[:_LONGEST_LINE]
    if separator == " ":
        line = re.sub(r"\s+(?=[(\[])", "", line.strip()).replace("\t", " ")
    return [cell.strip() for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])]


def find_header(lines: list[str], score: Score, *, figures: bool) -> tuple[int, str] | None:
    """The line and separator whose cells score best. A table of `figures` needs rows below, and may part at spaces."""
    best: tuple[float, int, str] = (0, 0, ",")
    for number, line in enumerate(lines):
        for separator in ",;\t|" + " " * figures if not re.match(r"\W*\d", line) else ():
            row = split(line.lstrip("#"), separator)[:300]
            cells = [cell for cell in row if cell]
            wide = len(cells) > 1 or row[1:2] == cells != []  # pandas leaves the header of an index empty
            weighted = score(cells) / (4 if separator == " " else 1) if wide else 0
            if figures and weighted > best[0]:
                weighted *= _fit(lines[number + 1 :], separator, row)
            if weighted > best[0]:
                best = (weighted, number, separator)
    return best[1:] if best[0] else None


def layout(text: str, known: Vocabulary, mapping: Mapping[str, Any]) -> Layout | None:
    """Find a table of figures, by the line that names the most columns that are `known` or in `mapping`."""
    lines = head(text)
    _check_width(lines)
    score = partial(known.score, mapping=mapping)
    found = find_header(lines, score, figures=True) or _line_above_rows(lines)
    last = text[-5000:].rstrip().rpartition("\n")[2]
    if len(lines) < HEAD_LINES and (bare := find_header([last], score, figures=False)):
        rival = score(split(lines[found[0]], found[1])) if found else 1
        if score(split(last, bare[1])) > rival:
            raise InputError("it has a header and no rows. Download or export it again.")
    if not found:
        return None
    number, separator = found
    headers = split(lines[number].lstrip("#"), separator)
    above = number
    for upper in (number - 1, number):
        if upper >= 0 and (stacked := _stacked(lines[upper], lines[upper + 1], separator)):
            is_better = score(stacked) > max(score(split(line, separator)) for line in lines[upper : upper + 2]) + 0.9
            if is_better:
                headers, above, number = stacked, upper, upper + 1
                break
    first_row = number + 1
    while not _is_row(split(lines[first_row], separator)):
        first_row += 1
    below = [line for line in lines[number + 1 : first_row] if re.search(r"\w", line) and not line.startswith("#")]
    if below and len(units := split(below[0], separator)) == len(headers) and units != headers:
        pairs = zip(headers, (unit.strip("[]()") for unit in units), strict=True)
        headers = [f"{header} [{unit}]" if unit else header for header, unit in pairs]
    return Layout(separator, headers, lines[:above], first_row, [split(line, separator) for line in below])


def frame(text: str, place: Layout, known: Vocabulary, mapping: Mapping[str, Any], decimal: str | None) -> pd.DataFrame:
    """The table's rows under its headers. Columns of dates, and any that may hold a decimal comma, stay text.

    `attrs["unnamed"]` counts the columns that were left out for having no header.
    """
    if text.count("\n") > MAX_ROWS:
        raise InputError(f"it has more than the limit of {MAX_ROWS:,} rows. Split or trim it.")
    body = text.split("\n", place.first_row)[-1].encode()
    if place.separator == " " and len(split(head(text)[place.first_row], " ")) == len(place.headers) + 1:
        body = re.sub(rb"(?<=\d) (?=\d\d?:\d\d)", b"T", body)  # a date and its time under one header
    commas = decimal == "," or re.search(rb'"[-\d. ]*,\d+"' if place.separator == "," else rb",\d", body)
    found = known.find(place.headers, mapping)
    width = len(place.headers)
    texts = list(range(width)) if commas else [0, *(c.position for role, c in found.items() if role not in known.units)]
    first = split(head(text)[place.first_row], place.separator)
    spare = max(len(first) - width, 0) + 1
    try:
        with warnings.catch_warnings(action="ignore", category=pd.errors.DtypeWarning):
            rows = pd.read_csv(
                io.BytesIO(body),
                sep=r"\s+" if place.separator == " " else place.separator,
                names=range(width + spare),
                dtype=dict.fromkeys(texts, object),
                skipinitialspace=True,
                skip_blank_lines=False,
            )
    except pd.errors.ParserError as error:
        line = re.search(r"in line (\d+)", str(error))
        if not line:
            raise InputError("a quotation mark is opened and never closed. Remove it.") from None
        raise _too_wide(int(line[1]) + place.first_row, width) from None
    rows.index += place.first_row + 1
    dated = rows.iloc[:, 1].notna()
    wide = rows.index[rows.iloc[:, width:].notna().any(axis=1) & dated]
    # Cells beyond the header are columns of their own if every row has them, and no decimal comma is the cause.
    whole = place.separator in ";\t|" or (place.separator == "," and any("." in cell for cell in first[1:]))
    if len(wide) and not (whole and len(wide) >= 0.99 * dated.sum() and rows.iloc[:, -1].isna().all()):
        raise _too_wide(wide[0], width)
    rows = rows.iloc[:, :width].set_axis(place.headers, axis=1).rename_axis("line")
    rows.attrs["unnamed"] = spare - 1 if len(wide) else 0
    return rows


def second_table(text: str, place: Layout) -> tuple[int, list[str]] | None:
    """Where in the text another table starts, after a blank line and under other headers, and those headers."""
    start = sum(len(line) + 1 for line in head(text)[: place.first_row])
    own = {key(cell) for line in head(text)[: place.first_row] for cell in split(line.lstrip("#"), place.separator)}
    for match in _AFTER_BLANK.finditer(text, start):
        line, *below = text[match.end() : match.end() + 40_000].split("\n", 9)
        row = [cell for cell in split(line, place.separator) if cell]
        headed = len(row) > 1 and not _is_row(row) and not own.issuperset(map(key, row))
        if headed and any(_is_row(split(each, place.separator)) for each in below[:1]):
            return match.end(), row
    return None


def _is_row(cells: list[str]) -> bool:
    figures = sum(bool(re.match(r"[-+−']?[.,]?\d", cell)) for cell in cells)
    return figures > 0 and len(cells) > 1 and not cells[0].startswith("#")


def _fit(lines: list[str], separator: str, header: list[str]) -> float:
    """From 0 to 1, how well the lines below a header make its rows."""
    if not any(_is_row(split(line, separator)) for line in lines[:8]):
        return 0.0
    rows = [split(line, separator) for line in lines[:40] if re.search(r"\w", line) and not line.startswith("#")]
    # Any sentence parts at its spaces, so such a header must be as wide as its rows, but for a date beside a time.
    fitting = [row for row in rows if _is_row(row) and (separator != " " or 0 <= len(row) - len(header) <= 1)]
    if len(fitting) < len(rows) / 4:
        return 0.01
    # One row, and then other words, are the names and the values of a site above the true table.
    return 0.9 if [_is_row(row) for row in rows[:3]] == [True, False, True] and rows[1] != header else 1.0


def _line_above_rows(lines: list[str]) -> tuple[int, str] | None:
    """A header of unknown names, and its separator: the line of words above the first two rows of its own width."""
    filled = [number for number, line in enumerate(lines) if re.search(r"\w", line)]
    for numbers in zip(filled, filled[1:], filled[2:], strict=False):
        for separator in ";\t|, ":
            header, *rows = (split(lines[number], separator) for number in numbers)
            is_words = len(header) > 1 and not _is_row(header) and not lines[numbers[0]].startswith("# ")
            if is_words and numbers[1] - numbers[0] < 8 and all(_is_row(r) and len(r) == len(header) for r in rows):
                return numbers[0], separator
    return None


def _stacked(upper: str, lower: str, separator: str) -> list[str] | None:
    """Two lines of words read as one header, with "Wind" over "Speed". None if they cannot be."""
    top, bottom = split(upper, separator), split(lower, separator)
    if _is_row(top) or _is_row(bottom) or min(sum(map(bool, row)) for row in (top, bottom)) < 2:
        return None
    if separator != " ":
        return [f"{a} {b}".strip() for a, b in zip_longest(top, bottom, fillvalue="")]
    # Columns that are aligned by spaces: each word above belongs to the nearest word below.
    words, below = (list(re.finditer(r"\S+", line.expandtabs())) for line in (upper[:5000], lower[:5000]))
    parts: list[list[str]] = [[] for _ in below]
    for word in words:
        distances = [min(abs(word.start() - each.start()), abs(word.end() - each.end())) for each in below]
        parts[distances.index(min(distances))].append(word[0])
    return [" ".join([*part, each[0]]) for part, each in zip(parts, below, strict=True)]


def _check_width(lines: list[str]) -> None:
    for line in lines:
        if len(line) > _LONGEST_LINE or max(map(line.count, ",;\t|")) >= MAX_COLUMNS:
            raise InputError(
                f"it is wider than the limit of {MAX_COLUMNS:,} columns or {_LONGEST_LINE:,} characters. "
                "Remove the columns that are not needed."
            )


def _too_wide(line: int, width: int) -> InputError:
    return InputError(
        f"line {line} has more cells than the header's {width}. Correct that line; if its numbers have decimal commas, "
        "save the file with semicolons between cells."
    )
