"""Which variables of an FMU are search ranges and workshop tolerances.

The library's types in `Design` mark them by their nominal value. The released convention marks them by a description.
"""

from enum import StrEnum
from functools import cache

from trackersim._fmi import Fmu


class Mark(StrEnum):
    """What a variable declares. Each value is the start of its description in the released convention."""

    STRENGTH_RANGE = "Search range for strength"
    SEARCH_RANGE = "Search range"
    TOLERANCE = "Assumed workshop tolerance"


NOMINALS = {101: Mark.SEARCH_RANGE, 102: Mark.STRENGTH_RANGE, 103: Mark.TOLERANCE}
RANGES = (Mark.SEARCH_RANGE, Mark.STRENGTH_RANGE)


@cache
def range_variables(parameter: str) -> tuple[str, ...]:
    """The variables that hold the lower bound, the upper bound and the step of a parameter's range."""
    return tuple(f"{parameter}Search[{place}]" for place in (1, 2, 3))


def find_marks(fmu: Fmu) -> dict[str, Mark]:
    """Each variable that belongs to a range or is a tolerance, whether or not its name leads to a parameter."""
    return {name: mark for name in fmu.variables if (mark := _typed(fmu, name) or _described(fmu, name))}


def _typed(fmu: Fmu, name: str) -> Mark | None:
    """The types have no unit, which tells them from most parameters that have such a nominal value by chance."""
    nominal = fmu.attribute(name, "nominal")
    if nominal and fmu.variables[name].causality in ("parameter", "calculatedParameter") and not fmu.unit(name):
        return next((mark for value, mark in NOMINALS.items() if float(nominal) == value), None)
    return None


def _described(fmu: Fmu, name: str) -> Mark | None:
    description = fmu.variables[name].description or ""
    return next((mark for mark in Mark if description.startswith(mark)), None)
