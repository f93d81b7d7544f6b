"""Values as users write them ("0.8 mm", "30 deg", "5 bar") turned into SI numbers."""

import math
import numbers
import re
from functools import cache
from typing import Any

from trackersim._common.errors import InputError

_VALUE = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*(.*)", re.DOTALL)
# Names, small powers, products and quotients: no arithmetic that the unit parser would go off and evaluate.
_UNIT = re.compile(r"(?:(?:[^\W\d]|[°%])+(?:(?:\^|\*\*)?-?\d)?(?![\d^])|[()./*· ](?!\*)|1(?=/))*")
_SPELLINGS = {"C": "degC", "F": "degF", "Nm": "N.m", "kNm": "kN.m", "°": "deg"}
_MAX_LENGTH = 60


def to_si(value: object, unit: str, name: str, *, difference: bool = False) -> float:
    """Convert a number, or a text with an optional unit, to a finite float in `unit`.

    `unit` is written as in Modelica ("N.m", "W/(m2.K)"); a bare number is taken to be in it already. `name` is for
    messages. With `difference`, a temperature is a difference, so that "5 degC" is 5 K.
    """
    if isinstance(value, str):
        number = _from_text(value, unit, name, difference)
    elif isinstance(value, numbers.Real) and not isinstance(value, bool):
        number = math.inf if isinstance(value, int) and abs(value) > 1e308 else float(value)
    else:
        raise InputError(f"{name} = {value!r} is not a number. Give {_example(unit)}.")
    if not math.isfinite(number):
        raise InputError(f"{name} = {value} is not a finite number. Give {_example(unit)}.")
    return number


def from_si(value: Any, unit: str, target: str) -> Any:
    """Express a number or an array given in `unit` in `target`; both are written as in Modelica."""
    if unit == target:
        return value
    return _registry().Quantity(value, _parse(unit)).to(_parse(target)).magnitude


def convert(value: Any, unit: str, target: str) -> Any:
    """Like `from_si`, for units that may not be of one kind: then it raises ValueError."""
    if unit != target and _root(unit) != _root(target):
        raise ValueError(f"{unit} does not convert to {target}")
    return from_si(value, unit, target)


def _from_text(text: str, unit: str, name: str, difference: bool) -> float:
    match = _VALUE.fullmatch(text.strip().replace("−", "-")) if len(text) <= _MAX_LENGTH else None
    if match is None:
        raise InputError(f"{name} = '{text[:_MAX_LENGTH]}' is not a finite number. Give {_example(unit)}.")
    number, given = float(match[1]), match[2].strip()
    if not given or given == unit:
        return number
    if given.startswith(","):
        raise InputError(f"{name} = '{text}' has a comma. Write a decimal point, and no thousands separator.")
    try:
        fits = _root(given) == _root(unit)
    except ValueError:
        raise InputError(f"{name} = '{text}': '{given}' is not a known unit. Give {_example(unit)}.") from None
    if not fits:
        raise InputError(f"{name} = '{text}' is in the wrong unit. Give {_example(unit)}.")
    return float(from_si(number, given, unit) - (from_si(0.0, given, unit) if difference else 0.0))


def _example(unit: str) -> str:
    if unit in ("", "1"):
        return "a plain number"
    return f"a number in {unit}, or a number with a unit that converts to {unit}"


def _root(unit: str) -> Any:
    """The unit's base units. Radians count as one of them, so that an angle is never taken for a plain number."""
    return _registry().get_root_units(_parse(unit))[1]


@cache
def _parse(unit: str) -> Any:
    text = _SPELLINGS.get(unit, unit)
    if text in ("", "1"):
        return _registry().dimensionless
    if not _UNIT.fullmatch(text):
        raise ValueError(f"'{unit}' is not a unit")
    text = re.sub(r"(?<=[A-Za-z])(-?\d)", r"**\1", text).replace(".", "*").replace("Ohm", "ohm")
    try:
        return _registry().parse_units(text)
    except Exception as error:  # pint raises many unrelated types for text that it cannot read
        raise ValueError(f"'{unit}' is not a unit") from error


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
