"""Reading a catalogue of linear actuators from CSV, as spreadsheets in any locale save it."""

import csv
import io
import math
import os
import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import pandas as pd

from trackersim._common.errors import InputError
from trackersim._common.files import read_text
from trackersim._common.units import from_si

DATA = Path(__file__).parent / "data"

_LIMIT = 1_000_000  # bytes
_HEADER_WITHIN = 50  # rows
_LENGTHS = {"mm": "mm", "cm": "cm", "m": "m", "in": "in", "inch": "in", "inches": "in", '"': "in", "ft": "ft"}
_FORCES = {"n": "N", "kn": "kN", "dan": "daN", "lbf": "lbf", "lb": "lbf", "lbs": "lbf", "kgf": "kgf", "kg": "kgf"}
# A column's spellings of its units, its SI unit, and the largest value that is believed.
_COLUMNS = {
    "stroke": (_LENGTHS, "m", 10),
    "force": (_FORCES, "N", 1e7),
    "retracted": (_LENGTHS, "m", 20),
    "extended": (_LENGTHS, "m", 20),
}
_REQUIRED = ("stroke", "force")
_HEADING = re.compile(
    r"(?:(?:max|maximum|rated|fully) )?(?P<column>name|model|stroke|force|load|retracted|extended)"
    r"(?: ?length)?(?: (?:in )?(?P<unit>\S+))?"
)
_SYNONYMS = {"model": "name", "load": "force"}
_CELL = re.compile(r"\+?(?P<number>[\d.,][\d.,'’ ]*(?:e[-+]?\d+)?) ?(?P<unit>[a-z\"]*)")
_EITHER_MARK = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_TOTALS = ("total", "totals", "grand total", "sum", "subtotal", "average", "mean")
_BLANKS = ("", "-", "–", "—", "n/a", "na", "nan", "null", "none", "#n/a")

_Row = tuple[int, list[str]]


def read_actuators(catalogue: str | os.PathLike[str] | None = None) -> pd.DataFrame:
    """Read a CSV file of at most 1 MB that lists linear actuators; by default, those of the papers.

    It needs the columns ``stroke`` and ``force``, and may have ``name``, ``retracted`` and ``extended``. Each number
    needs a unit, in its heading ("Stroke (mm)") or its cell. The result has ``name``, ``stroke_m``, ``force_n``,
    ``retracted_m`` and ``extended_m``; a length that is not given is NaN.
    """
    path = DATA / "actuators.csv" if catalogue is None else catalogue
    text = read_text(path, "actuator catalogue", _LIMIT)
    try:
        return _parse(text)
    except (InputError, csv.Error) as error:
        raise InputError(f"Actuator catalogue '{path}': {error}") from None


def _parse(text: str) -> pd.DataFrame:
    header, rows = _split(text)
    columns = _columns(header)
    if rows and _bare_unit(rows[0][1][columns["stroke"][0]]) in _LENGTHS:
        columns = _with_units(columns, *rows.pop(0))
    numeric = [place for column, (place, _) in columns.items() if column in _COLUMNS]
    mark = _decimal_mark(cells[place] for _, cells in rows for place in numeric)
    records = []
    for line, cells in rows:
        name = cells[columns["name"][0]] if "name" in columns else ""
        record: dict[str, str | float] = {"name": name or f"line {line}"}
        for column, (_, si, _) in _COLUMNS.items():
            place, unit = columns.get(column, (None, ""))
            cell = "" if place is None else cells[place]
            try:
                record[f"{column}_{si.lower()}"] = _quantity(cell, column, unit, mark)
            except InputError as error:
                raise InputError(f"line {line}: {column} '{cell[:40]}' {error}") from None
        records.append(record)
    if not records:
        raise InputError("it lists no actuators. Add a row under the header.")
    return pd.DataFrame(records)


def _split(text: str) -> tuple[list[str], list[_Row]]:
    """Find the separator by the header that it reveals. Returns the header and the numbered rows below."""
    for separator in ",;\t|":
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        tidy = ([" ".join(cell.split()) for cell in cells] for cells in reader)
        for _, header in zip(range(_HEADER_WITHIN), tidy, strict=False):
            if set(_REQUIRED) <= {_heading(cell)[0] for cell in header}:
                rows = [(reader.line_num, cells) for cells in tidy if any(cells) and not _is_remark(cells)]
                return header, [_fit(row, header) for row in rows if row[1] != header]
    raise InputError(
        "no header names both a stroke and a force column. Begin with a line such as: name,stroke (mm),force (N)"
    )


def _is_remark(cells: list[str]) -> bool:
    """Whether a row is a comment or a spreadsheet's total, and so no actuator."""
    comment = cells[0].startswith("# ") or (cells[0].startswith("#") and not any(cells[1:]))
    return comment or any(cell.lower().rstrip(":") in _TOTALS for cell in cells)


def _plain(cell: str) -> str:
    """In lower case, with full-width characters as ordinary ones."""
    return unicodedata.normalize("NFKC", cell).lower()


def _bare_unit(cell: str) -> str:
    return _plain(cell).strip("()[] ")


def _fit(row: _Row, header: list[str]) -> _Row:
    line, cells = row
    named = max(place for place, heading in enumerate(header) if heading) + 1
    if any(cells[named:]):
        raise InputError(f"line {line} has more cells than the header. Put quotes round a value that holds a comma.")
    return line, cells + [""] * (named - len(cells))


def _heading(cell: str) -> tuple[str, str]:
    """The column that a heading names, and its unit; both are empty for a column that is not ours."""
    words = " ".join(re.sub(r"[()\[\]_/,.:-]", " ", _plain(cell)).split())
    match = _HEADING.fullmatch(words)
    if match is None:
        return "", ""
    column, unit = _SYNONYMS.get(match["column"], match["column"]), match["unit"] or ""
    bracketed = _plain(cell).endswith((")", "]"))
    if unit and unit not in _LENGTHS | _FORCES and not bracketed:  # such as "stroke time"
        return "", ""
    return column, unit


def _columns(header: list[str]) -> dict[str, tuple[int, str]]:
    columns: dict[str, tuple[int, str]] = {}
    for place, cell in enumerate(header):
        column, unit = _heading(cell)
        if column in columns and column != "name":
            raise InputError(f"'{header[columns[column][0]]}' and '{cell}' both give the {column}. Keep one.")
        if column:
            columns.setdefault(column, (place, unit))
    return columns


def _with_units(columns: dict[str, tuple[int, str]], line: int, cells: list[str]) -> dict[str, tuple[int, str]]:
    """The columns with the units that a second line of the header gives them."""
    for column, (place, unit) in columns.items():
        if unit and _bare_unit(cells[place]) not in (*_BLANKS, unit):
            raise InputError(f"line {line} gives the {column} in '{cells[place]}', unlike its heading. Keep one unit.")
    return {column: (place, unit or _bare_unit(cells[place])) for column, (place, unit) in columns.items()}


def _digits(cell: str) -> tuple[str, str]:
    """A cell's number, without the spaces or apostrophes that group its digits, and its unit."""
    match = _CELL.fullmatch(_plain(cell)) if len(cell) < 40 else None
    if match is None:
        return "", ""
    return re.sub(r"(?<=\d)['’ ](?=\d{3}(?!\d))", "", match["number"].strip()), match["unit"]


def _mark_of(number: str) -> str | None:
    """The decimal mark that a number shows, unless it has none or reads both ways as "1,500" does."""
    marks = re.findall(r"[.,]", number)
    if not marks or _EITHER_MARK.fullmatch(number):
        return None
    return marks[-1] if marks.count(marks[-1]) == 1 else ".,".replace(marks[-1], "")


def _decimal_mark(cells: Iterable[str]) -> str | None:
    """The file's decimal mark, if its numbers show one and only one."""
    marks = {mark for cell in cells if (mark := _mark_of(_digits(cell)[0]))}
    return marks.pop() if len(marks) == 1 else None


def _quantity(cell: str, column: str, heading_unit: str, file_mark: str | None) -> float:
    if cell.lower() in _BLANKS:
        if column in _REQUIRED:
            raise InputError("is missing. Fill it in, or remove the row.")
        return math.nan
    spellings, si, largest = _COLUMNS[column]
    digits, unit = _digits(cell)
    number = _number(digits, file_mark)
    unit = unit or heading_unit
    if unit not in spellings:
        problem = f"has the unit '{unit}'" if unit else "has no unit"
        raise InputError(
            f"{problem}. Put one of {', '.join(dict.fromkeys(spellings.values()))} in the heading, "
            f"as in '{column} ({next(iter(spellings.values()))})'."
        )
    value = number * _factor(spellings[unit], si)
    if not 0 < value <= largest:
        raise InputError(f"is {value:g} {si}, and must be above 0 and at most {largest:g} {si}. Check its unit.")
    return value


def _number(digits: str, file_mark: str | None) -> float:
    mark = _mark_of(digits) or file_mark
    if mark is None:
        if _EITHER_MARK.fullmatch(digits):
            whole = digits.replace(",", "").replace(".", "")
            raise InputError(f"can be read two ways. Write {whole} if it is in thousands, or else {digits}0.")
        mark = "."
    group = ".,".replace(mark, "")
    try:
        return float(re.sub(rf"(?<=\d)[{group}](?=\d{{3}}(?!\d))", "", digits).replace(mark, "."))
    except ValueError:
        raise InputError("is not a positive number. Write it as in 450 or 450 mm.") from None


@cache
def _factor(unit: str, si: str) -> float:
    return float(from_si(1.0, unit, si))
