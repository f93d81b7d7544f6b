"""Warnings of what looks like a declaration, but is not read as one.

A compiler checks the library's types. It cannot check a description string, nor that `boreSearch` has a `bore`.
"""

import re
from collections.abc import Iterator, Mapping
from difflib import SequenceMatcher, get_close_matches
from functools import cache

from trackersim._common.cautions import CAUTION_PREFIX
from trackersim._fmi import Fmu
from trackersim._model.parts import DESCRIBED_PART
from trackersim._model.ranges import RANGES, Mark, range_variables

_ALIKE = 0.8  # the similarity from which a text is taken for a misspelling


def near_misses(fmu: Fmu, marks: Mapping[str, Mark]) -> list[str]:
    """A sentence for each, which names the variable, what is lost, and the fix."""
    model = fmu.description.modelName.rpartition(".")[2]
    found = (
        f"{model}.{name.removesuffix('[1]')} {problem}"
        for name in fmu.variables
        if not name.endswith("]") or name.endswith("[1]")
        for problem in (_of_marked(fmu, name, marks[name]) if name in marks else _of_unmarked(fmu, name))
    )
    return list(found)


def _of_marked(fmu: Fmu, name: str, mark: Mark) -> Iterator[str]:
    what, suffix = ("search range", "Search") if mark in RANGES else ("tolerance", "Tolerance")
    declared = name.removesuffix("[1]") if mark in RANGES else name
    parameter = declared.removesuffix(suffix)
    description = fmu.variables[name].description or ""
    if parameter == declared or parameter not in fmu.variables:
        nearest = get_close_matches(declared, [each + suffix for each in fmu.having("parameter")], n=1, cutoff=_ALIKE)
        fix = f"Did you mean {nearest[0]}?" if nearest else f"Name it after its parameter, as in bore{suffix} for bore."
        yield f"is a {what} of no parameter, so it is ignored. {fix}"
    elif mark in RANGES and not all(each in fmu.variables for each in range_variables(parameter)):
        yield "is ignored, since a search range has three elements. Write {lower bound, upper bound, step}."
    elif mark is Mark.SEARCH_RANGE and _resembles(description.removeprefix(mark), " for strength"):
        yield "is read as an ordinary search range. For a size that follows the wind, use Design.StrengthRange."


def _of_unmarked(fmu: Fmu, name: str) -> Iterator[str]:
    variable = fmu.variables[name]
    description = (variable.description or "").strip()
    is_range = name.endswith("Search[1]") and name.removesuffix("Search[1]") in fmu.variables
    is_tolerance = name.endswith("Tolerance") and name.removesuffix("Tolerance") in fmu.variables
    if DESCRIBED_PART.match(variable.description or ""):
        if variable.causality != "calculatedParameter":
            yield "is not on the parts list, and so is not priced. Declare it as a 'final parameter'."
    elif _resembles(description, "parts list") and re.match(r"(?i)parts? list|.*:", description):
        yield (
            "is not on the parts list, and so is not priced. Declare it with a class of SolarTrackers.Parts, "
            "or describe it as 'Parts list, ITEM: TEXT'."
        )
    elif is_range or (name.endswith("[1]") and _resembles(description, Mark.SEARCH_RANGE)):
        yield f"is not read as a search range. Give it the type Design.SearchRange, or describe it as '{RANGES[0]}'."
    elif _resembles(description, Mark.TOLERANCE) or (
        is_tolerance and variable.causality == "calculatedParameter" and re.search("(?i)^$|tolerance", description)
    ):
        yield f"is not read as a tolerance. Give it the type Design.Tolerance, or describe it as '{Mark.TOLERANCE}'."
    elif _resembles(description, CAUTION_PREFIX) and not (variable.description or "").startswith(CAUTION_PREFIX):
        yield f"never gives its warning. Start its description with '{CAUTION_PREFIX}'."


@cache
def _resembles(description: str, prefix: str) -> bool:
    """Whether the description starts with the prefix, in any letter case and with a few wrong letters."""
    matcher = SequenceMatcher(None, description[: len(prefix)].lower(), prefix.lower())
    return matcher.quick_ratio() >= _ALIKE and matcher.ratio() >= _ALIKE
