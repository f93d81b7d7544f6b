"""The files in a folder of references: a CSV file of signals for each case, and one table of summary values."""

import io
import json
import math
import re
from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from trackersim._common.cache import digest
from trackersim._common.errors import InputError
from trackersim._common.files import read_text, slug, write_files
from trackersim._common.tables import csv_text, unguarded
from trackersim._study.spec.setups import Case

VALUES_FILE = "summary.csv"
ROUNDING = 1e-5  # a reference has six digits
_MAX_BYTES = 100_000_000
_MAX_NAME = 150
_KEYS = ["model", "weather", "parameters", "value"]


class CaseName:
    """What identifies a case's references. It is the same on every machine, whatever the order of the cases."""

    def __init__(self, case: Case, varied: list[str]) -> None:
        self._case, self._names = case, [case.setup.model, case.setup.site]
        values = {name: case.values[name] for name in sorted(varied) if name in case.values}
        self._numbers = {name: f"{v:.9g}" if isinstance(v, float) else v for name, v in values.items()}
        known = case.setup.simulator.parameters
        self._values = self._numbers | {name: known[name].show(v) for name, v in values.items() if known[name].items}
        self.parameters = " ".join(f"{name}={value}" for name, value in self._values.items())
        self.key = (*self._names, self.parameters)

    @property
    def words(self) -> str:
        """The case in a sentence, with all that the study sets."""
        case = self._case
        label, values = f"{case.label}: " if case.label else "", case.show(case.values)
        return f"{label}{case.setup.model} in {case.setup.site}" + (f" with {values}" if values else "")

    @property
    def file(self) -> str:
        """Such as bimetal_miami_stripThickness=0.003.csv. A hash is added only if the name cannot say it all."""
        values = [
            f"{name}={str(value).lower() if isinstance(value, bool) else value}" for name, value in self._values.items()
        ]
        plain = [*map(slug, self._names), *(re.sub(r"[^\w.=+-]+", "-", text, flags=re.ASCII) for text in values)]
        has_capitals = any(isinstance(value, str) and value != value.lower() for value in self._values.values())
        name = "_".join(plain)
        is_whole = plain == [*self._names, *values] and len(name) <= _MAX_NAME and not has_capitals
        return f"{name}.csv" if is_whole else f"{name[:_MAX_NAME]}_{self._hash}.csv"

    @property
    def released_file(self) -> str:
        """The name that releases up to 0.2.0 gave the file."""
        plain = list(map(slug, self._names))
        return "_".join(plain + [self._hash] * (bool(self._values) or plain != self._names)) + ".csv"

    @property
    def _hash(self) -> str:
        return digest(ascii(self._names), json.dumps(self._numbers, sort_keys=True))[:8]


def signals_file(folder: Path, name: CaseName) -> Path:
    """Return the file of a case's signals, under its released name if it has only that."""
    file, released = folder / name.file, folder / name.released_file
    return released if released.exists() and not file.exists() else file


def write_signals(folder: Path, name: CaseName, table: pd.DataFrame, tolerances: Mapping[str, float]) -> None:
    """Write a case's signals. Digits below a hundredth of the tolerance are dropped, since they only clutter a diff."""
    places = {signal: 2 - math.floor(math.log10(width)) for signal, width in tolerances.items() if width > 1e-12}
    table = (table.round(places) + 0.0).astype({"time_s": object})  # adding zero turns -0 into 0
    table["time_s"] = [f"{time:.3f}".rstrip("0").rstrip(".") for time in table["time_s"]]
    table.insert(len(table.columns), "(case)" if "case" in table else "case", [name.words, *[""] * (len(table) - 1)])
    write_files(folder, {name.file: csv_text(table, float_format="%.6g").encode(errors="replace")})
    if name.released_file != name.file:
        (folder / name.released_file).unlink(missing_ok=True)


def read_table(file: Path, **options: object) -> pd.DataFrame:
    """Read a reference, also after a spreadsheet has saved it with semicolons and decimal commas."""
    text = read_text(file, "reference", _MAX_BYTES)
    header = text.partition("\n")[0]
    separator = max(",;\t", key=header.count)
    decimal = "," if separator != "," and re.search(r"\d,\d", text) else "."
    table = pd.read_csv(io.StringIO(text), sep=separator, decimal=decimal, **options)
    return table.rename(columns=lambda heading: heading.strip().removeprefix("'"))


class StoredValues:
    """The summary values in a folder, each with the case that it is for. Several studies may share the folder."""

    def __init__(self, folder: Path) -> None:
        self.file = folder / VALUES_FILE
        self._rows: dict[tuple[str, ...], tuple[str, float]] = {}  # the label and the value
        if not self.file.exists():
            return
        try:
            table = read_table(self.file, dtype=str, keep_default_na=False).rename(columns=str.lower)
            rows = table[[*_KEYS, "label", "reference"]].to_numpy()
            for *key, label, stored in filter(any, rows):  # a spreadsheet may leave empty rows
                texts = [unguarded(text.strip()) for text in (*key, label)]
                self._rows[tuple(texts[:-1])] = texts[-1], float(stored.replace(",", "."))
        except InputError:
            raise
        except (KeyError, ValueError, AttributeError):
            raise InputError(
                f"'{self.file}' is not a table of references, with the columns {', '.join(_KEYS)}, label and "
                "reference. Correct it, or move it away and run with --renew-references."
            ) from None

    def get(self, name: CaseName, key: str) -> float | None:
        return self._rows.get((*name.key, key), ("", None))[1]

    def set(self, name: CaseName, key: str, case: Case) -> None:
        self._rows[(*name.key, key)] = case.label, float(f"{case.figure(key):.6g}")

    def write(self) -> None:
        """The rows are sorted, so that a diff shows only the values that moved."""
        rows = [(*key[:2], label, *key[2:], value) for key, (label, value) in sorted(self._rows.items())]
        table = pd.DataFrame(rows, columns=[*_KEYS[:2], "label", *_KEYS[2:], "reference"])
        write_files(self.file.parent, {self.file.name: csv_text(table, "%.6g").encode(errors="replace")})
