"""A sizing answer as aligned text in workshop units, or as JSON in the units that its keys name."""

import json
import math
from typing import Any

import pandas as pd

from trackersim.sizing._inputs import Answer

# A key's ending: the unit to show, and the factor to it. The first that fits is taken.
_UNITS = {
    "stress_pa": ("MPa", 1e-6),
    "per_rpm": ("", 1),
    "_pa": ("kPa", 1e-3),
    "_m": ("mm", 1e3),
    "_n": ("N", 1),
    "_nm": ("N·m", 1),
    "_deg": ("deg", 1),
    "_h": ("h", 1),
    "_w": ("W", 1),
    "_a": ("A", 1),
    "_kg": ("kg", 1),
    "_rpm": ("rpm", 1),
    "_usd": ("USD", 1),
}
_DECIMALS = {"mm": 1, "deg": 2, "h": 2}


def as_json(answer: Answer) -> str:
    """One JSON object, in which a table is a list of rows."""
    return json.dumps(answer, indent=2, allow_nan=False, default=lambda table: table.to_dict("records"))


def as_text(answer: Answer) -> str:
    """The single values a line each, then any table."""
    values = [
        (*_label(key), _cells(key, [value])[0]) for key, value in answer.items() if not isinstance(value, pd.DataFrame)
    ]
    names, cells = (max((len(row[place]) for row in values), default=0) for place in (0, 2))
    lines = [f"{name:<{names}}  {cell:>{cells}} {unit if cell != '-' else ''}".rstrip() for name, unit, cell in values]
    tables = [_table(value) for value in answer.values() if isinstance(value, pd.DataFrame) and not value.empty]
    return "\n\n".join(block for block in ("\n".join(lines), *tables) if block)


def _table(table: pd.DataFrame) -> str:
    """Columns under a heading of three lines: a name that may be broken in two, and the unit."""
    columns = []
    for key, values in table.items():
        name, unit = _label(str(key))
        above, _, below = name.rpartition(" ")
        cells = [above, below, unit, *_cells(str(key), values.tolist())]
        align = str.rjust if pd.api.types.is_numeric_dtype(values) else str.ljust
        columns.append([align(cell, max(map(len, cells))) for cell in cells])
    return "\n".join(line for row in zip(*columns, strict=True) if (line := "  ".join(row).rstrip()))


def _unit(key: str) -> tuple[str, float]:
    return next((shown for ending, shown in _UNITS.items() if key.endswith(ending)), ("", 1))


def _label(key: str) -> tuple[str, str]:
    unit, _ = _unit(key)
    name = key.rpartition("_")[0] if unit else key
    return "R_b" if key == "r_b" else name.replace("_", " "), unit


def _cells(key: str, values: list[Any]) -> list[str]:
    """Numbers to the same decimal place: their unit's own, or else enough for three or four figures."""
    unit, factor = _unit(key)
    sizes = [abs(value * factor) for value in values if isinstance(value, float) and abs(value * factor) > 1e-9]
    figures = 4 if len(values) == 1 else 3
    enough = figures - 1 - math.floor(math.log10(min(sizes, default=1000)))
    decimals = _DECIMALS.get(unit, max(0, min(enough, 9 if len(values) == 1 else 3)))

    def cell(value: Any) -> str:
        if isinstance(value, bool):
            return "YES" if value else "no"
        if isinstance(value, float):
            return f"{value * factor:z.{decimals}f}"
        return "-" if value is None else str(value)

    return [cell(value) for value in values]
