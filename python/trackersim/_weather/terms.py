"""The weather's quantities, and the words in which messages count things."""

from typing import SupportsInt

IRRADIANCES = ("ghi", "dni", "dhi")
AIR = ("temp_air", "wind_speed", "wind_direction")
QUANTITIES = (*IRRADIANCES, *AIR)


def count(number: SupportsInt, noun: str) -> str:
    """Such as "1 row" or "1,200 rows"."""
    return f"{int(number):,} {noun}{'' if number == 1 else 's'}"


def duration(seconds: float) -> str:
    """Such as "90 s", "10 min" or "2.5 h"."""
    for size, unit in ((86400, "days"), (3600, "h"), (60, "min")):
        if abs(seconds) >= 2 * size or (abs(seconds) == size and unit != "days"):
            return f"{round(seconds / size, 1):g} {unit}"
    return f"{seconds:g} s"
