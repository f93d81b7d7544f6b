"""Delimited text as loggers and spreadsheets save it, cut into cells and read as numbers."""

import csv
import io
import re
import unicodedata
import warnings
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError
from trackersim._weather import columns
from trackersim._weather.options import Options
from trackersim._weather.record import IRRADIANCES, MAX_ROWS, QUANTITIES
from trackersim._weather.sun import Array

_SEPARATORS = (",", ";", "\t", "|", " ")
_HEAD_LINES = 200
_HEAD_CHARACTERS = 400_000
_WRAPPED = re.compile(r'(?<![^,;\t\n])("[^",;\t\n]{1,80})\n([^",;\t\n]{1,80}")(?![^,;\t\n])')
_COMPASS = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW"
_POINTS = {point: str(22.5 * place) for place, point in enumerate(_COMPASS.split())}
_GROUPED = {mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+(?:[^\d\{mark}]\d*)?") for mark in ".,"}
_DECIMAL = {mark: re.compile(rf"[-+]?[\d{other}]*\{mark}\d+(?:[eE][-+]?\d+)?") for mark, other in (".,", ",.")}


@dataclass(frozen=True)
class Layout:
    """Where a table starts in a text."""

    separator: str
    headers: list[str]
    above: list[str]  # the lines before the header
    first_row: int  # how many lines come before the data


def head(text: str) -> list[str]:
    """The first lines of a text."""
    return text[:_HEAD_CHARACTERS].split("\n")[:_HEAD_LINES]


def unwrap_headers(text: str) -> str:
    """Join the two lines of a quoted header, as a spreadsheet saves "GHI" over "(W/m2)"."""
    start, joined = _WRAPPED.subn(r"\1 \2", text[:20_000])
    return start + text[20_000:] if joined else text


def split(line: str, separator: str) -> list[str]:
    """The cells of a line, trimmed."""
    line = line[:20_000]
    if separator == " ":
        line = re.sub(r"\s+(?=[(\[])", "", line.strip()).replace("\t", " ")
    return [cell.strip() for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])]


def layout(text: str, options: Options) -> Layout:
    """Find the header: of the first lines, under any separator, the one that names the most columns that we know."""
    lines, wanted = head(text), columns.wanted(options.columns)
    best: tuple[float, int, str] = (0, 0, ",")
    for number, line in enumerate(lines):
        for separator in _SEPARATORS if not re.match(r"\W*\d", line) else ():
            cells = [cell for cell in split(line.lstrip("#"), separator)[:300] if cell]
            roles = {columns.recognise(cell)[0] for cell in cells} - {None}
            score = len(roles) + len(wanted.intersection(map(columns.key, cells))) + bool(roles & {*IRRADIANCES})
            weighted = score / 4 if separator == " " else score
            if len(cells) > 1 and weighted > best[0] and _leads_rows(lines[number + 1 :], separator):
                best = (weighted, number, separator)
    score_found, number, separator = best
    if not score_found:
        raise InputError(
            "no table of weather was found. It must be EPW, TMY2, TMY3, NSRDB, SAM, PVGIS or .mos, or rows under a "
            "header such as 'time,ghi,temp_air,wind_speed'. Name other headers with the columns option."
        )
    headers = split(lines[number].lstrip("#"), separator)
    first_row = number + 1
    while not _is_row(split(lines[first_row], separator)):
        first_row += 1
    below = [line for line in lines[number + 1 : first_row] if re.search(r"\w", line) and not line.startswith("#")]
    if below and len(units := split(below[0], separator)) == len(headers) and units != headers:
        pairs = zip(headers, (unit.strip("[]()") for unit in units), strict=True)
        headers = [f"{header} [{unit}]" if unit else header for header, unit in pairs]
    return Layout(separator, headers, lines[:number], first_row)


def frame(text: str, place: Layout, options: Options) -> pd.DataFrame:
    """The table's rows under its headers. Columns of dates, and any that may hold a decimal comma, stay text."""
    if text.count("\n") > MAX_ROWS:
        raise InputError(f"it has more than the limit of {MAX_ROWS:,} rows. Split or trim it.")
    body = text.split("\n", place.first_row)[-1].encode()
    if place.separator == " " and len(split(head(text)[place.first_row], " ")) == len(place.headers) + 1:
        body = re.sub(rb"(?<=\d) (?=\d\d?:\d\d)", b"T", body)  # a date and its time under one header
    commas = options.decimal == "," or re.search(rb'"[-\d. ]*,\d+"' if place.separator == "," else rb",\d", body)
    found = columns.find(place.headers, options.columns)
    texts = [0, *(column.position for role, column in found.items() if commas or role not in QUANTITIES)]
    width = len(place.headers)
    spare = max(len(split(head(text)[place.first_row], place.separator)) - width, 0) + 1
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
    if len(wide := rows.index[rows.iloc[:, width:].notna().any(axis=1) & rows.iloc[:, 1].notna()]):
        raise _too_wide(wide[0], width)
    return rows.iloc[:, :width].set_axis(place.headers, axis=1).rename_axis("line")


def numbers(cells: Mapping[str, pd.Series], decimal: str | None) -> dict[str, Array]:
    """Columns as floats, with NaN for whatever is no number. They share one decimal mark."""
    result, texts = {}, {}
    for name, column in cells.items():
        if pd.api.types.is_numeric_dtype(column):
            result[name] = column.to_numpy(float, na_value=np.nan, copy=True)
        else:
            codes, distinct = pd.factorize(column)
            texts[name] = codes, [_tidy(str(cell)) for cell in distinct]
    decimal = decimal or _decimal_mark([cell for _, distinct in texts.values() for cell in distinct])
    for name, (codes, distinct) in texts.items():
        plain = [_POINTS.get(cell.upper()) if name == "wind_direction" else None for cell in distinct]
        plain = [point or _with_point(cell, decimal) for point, cell in zip(plain, distinct, strict=True)]
        result[name] = pd.to_numeric(pd.Series([*plain, ""], dtype=object), errors="coerce").to_numpy(float)[codes]
    return result


def number(cell: str) -> float:
    """One number from a file's header, with either decimal mark."""
    return float(cell.strip().replace("−", "-").replace(",", "."))


def _tidy(cell: str) -> str:
    """Plain digits with no spaces between thousands, and a minus sign in front for "(1.5)" and "1.5-"."""
    cell = re.sub(r"[\s'’]", "", unicodedata.normalize("NFKC", cell)).replace("−", "-")
    return "-" + cell.strip("()-") if re.fullmatch(r"\([\d.,]+\)|[\d.,]+-", cell) else cell


def _with_point(cell: str, decimal: str) -> str:
    other = "," if decimal == "." else "."
    if other in cell and not _GROUPED[other].fullmatch(cell):
        return cell if decimal not in cell and _DECIMAL[other].fullmatch(cell) and other == "." else ""
    return cell.replace(other, "").replace(",", ".")


def _decimal_mark(cells: list[str]) -> str:
    with_comma = [cell for cell in cells if "," in cell and any(form.fullmatch(cell) for form in _DECIMAL.values())]
    if not with_comma:
        return "."
    for mark in ",.":
        if any(_DECIMAL[mark].fullmatch(cell) and not _GROUPED[mark].fullmatch(cell) for cell in cells):
            return mark
    raise InputError(
        f"'{with_comma[0]}' may hold a decimal comma or a thousands separator. Give the decimal option: ',' or '.'."
    )


def _is_row(cells: list[str]) -> bool:
    figures = sum(bool(re.match(r"[-+−']?[.,]?\d", cell)) for cell in cells)
    return figures > 0 and len(cells) > 1 and not cells[0].startswith("#")


def _leads_rows(lines: list[str], separator: str) -> bool:
    return any(_is_row(split(line, separator)) for line in lines[:8])


def _too_wide(line: int, width: int) -> InputError:
    return InputError(
        f"line {line} has more cells than the header's {width}. Mend that line; if its numbers have decimal commas, "
        "save the file with semicolons between cells."
    )
