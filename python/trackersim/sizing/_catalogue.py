"""Reading a catalogue of linear actuators from CSV, as spreadsheets in any locale save it."""

import os
from pathlib import Path

import pandas as pd

from trackersim._common.errors import InputError
from trackersim._tables import Field, read_list

DATA = Path(__file__).parent / "data"

_FORCES = {"lb": "lbf", "lbs": "lbf", "kg": "kgf"}  # catalogues give a force as the mass that it lifts
_HEADING = "(?:(?:max|maximum|rated|fully) )?(?:{})(?: ?length)?".format
_FIELDS = {
    "name": Field("name|model"),
    "stroke": Field(_HEADING("stroke"), "m", required=True, smallest=0.001, largest=10),
    "force": Field(_HEADING("force|load"), "N", _FORCES, required=True, smallest=1, largest=1e7),
    "retracted": Field(_HEADING("retracted"), "m", smallest=0.005, largest=20),
    "extended": Field(_HEADING("extended"), "m", smallest=0.005, largest=20),
}


def read_actuators(catalogue: str | os.PathLike[str] | None = None) -> pd.DataFrame:
    """Read a catalogue of linear actuators.

    Args:
        catalogue: The path of a CSV file of at most 1 MB. The default is the papers' actuators. It needs the columns
            `stroke` and `force`, and may have `name`, `retracted` and `extended`. Each number needs a unit: in its
            heading, as in "Stroke (mm)", in its cell, or in a comment such as "All lengths in mm".

    Returns:
        A table with the columns `name`, `stroke_m`, `force_n`, `retracted_m` and `extended_m`. A length that is not
        given is NaN.

    Raises:
        InputError: If the file cannot be read, lacks a column or a unit, or lists no actuators.

    Example:
        >>> from trackersim import sizing
        >>> len(sizing.read_actuators())
        10
    """
    path = DATA / "actuators.csv" if catalogue is None else catalogue
    table = read_list(path, "actuator catalogue", _FIELDS, "name,stroke (mm),force (N)")
    if table.empty:
        raise InputError(f"Actuator catalogue '{path}': it lists no actuators. Add a row under the header.")
    table["name"] = [name or f"line {line}" for line, name in table["name"].items()]
    table.attrs = {}
    return table.set_axis(["name", "stroke_m", "force_n", "retracted_m", "extended_m"], axis=1).reset_index(drop=True)
