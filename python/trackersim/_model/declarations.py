"""What a model declares of a design before it runs: its parts, their strengths, and how it may be built.

All of it stands in calculated parameters, which the FMU of any compiler gives.
"""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from trackersim._common.cautions import caution_text
from trackersim._fmi import Fmu
from trackersim._model.near_misses import near_misses
from trackersim._model.parts import DeclaredParts, Part, words
from trackersim._model.ranges import RANGES, Mark, find_marks, range_variables

NEVER = 1000.0  # m/s; the library's wind that never comes
_STRENGTH = ("survivalWind", "unpoweredWind", "survivalSnow", "restingShare")
_STRUCTURE = ("movingMass", "structure.divergenceWind", "levelGust", "snowLoad", "gustFactor")


class Strength(NamedTuple):
    """The gust (m/s at 10 m) that breaks a part in service and at its worst angle, and the snow (Pa) that does."""

    part: str
    wind: float
    unpowered_wind: float
    snow: float
    resting_share: float  # of its limit, in a calm


class SearchRange(NamedTuple):
    """The values among which a design is sought. One `for_strength` hardly changes the motion."""

    low: float
    high: float
    step: float
    for_strength: bool


class Declarations:
    """The variables in which an FMU keeps its declarations."""

    def __init__(self, fmu: Fmu) -> None:
        settable, calculated = set(fmu.having("parameter")), fmu.having("calculatedParameter")
        said = {name: fmu.variables[name].description or "" for name in fmu.variables}
        marks = find_marks(fmu)
        self.near_misses = near_misses(fmu, marks)
        self.parts_list = DeclaredParts(fmu)
        holders = (name.removesuffix(".restingShare") for name in calculated if name.endswith(".restingShare"))
        self.strengths = {holder: _words(holder) for holder in holders if f"{holder}.survivalWind" in said}
        # A calculated dimension that a user may give all the same, and the parameter that takes it.
        self.setters = {name: name + end for name in calculated for end in ("Given", "Built") if name + end in settable}
        self.held = [name for name, setter in self.setters.items() if setter.endswith("Built")]
        free = [name for name in said if name in settable or name in self.setters]
        self.searches = {
            name: marks[f"{name}Search[1]"] is Mark.STRENGTH_RANGE
            for name in free
            if all(marks.get(variable) in RANGES for variable in range_variables(name))
        }
        self.tolerances = [name for name in free if marks.get(f"{name}Tolerance") is Mark.TOLERANCE]
        model = fmu.description.modelName
        self.cautions = {name: text for name in said if (text := caution_text(model, name, said[name]))}
        self.not_dimensions = set(marks)
        self.for_summary = [name for name in _STRUCTURE if name in said]
        self.for_summary += [f"{holder}.{figure}" for holder in self.strengths for figure in _STRENGTH]
        self.undamped = [name for holder in self.strengths if (name := f"{holder}.undampedWind") in said]
        self.for_summary += self.undamped
        self.for_design = [*self.parts_list.variables, *self.cautions, *self.setters]
        self.for_design += [variable for name in self.searches for variable in range_variables(name)]
        self.for_design += [f"{name}Tolerance" for name in self.tolerances]

    @property
    def parts(self) -> dict[str, tuple[str, str, str]]:
        """The item, the text and the unit of each priced part that some design of the model may have."""
        return self.parts_list.priced


@lru_cache(maxsize=64)
def declarations(fmu: Fmu) -> Declarations:
    """A process reads each FMU's declarations once, and then warns of any that are mistyped."""
    declared = Declarations(fmu)
    for text in declared.near_misses:
        warnings.warn(text, stacklevel=2)
    return declared


@dataclass(frozen=True, eq=False)
class DesignData:
    """The declarations with one design's `values`, in SI units."""

    declared: Declarations
    values: Mapping[str, float]

    @cached_property
    def strengths(self) -> list[Strength]:
        """Each part that wind or snow can break, the weakest in wind first."""
        found = (
            Strength(words, *(self.values[f"{holder}.{figure}"] for figure in _STRENGTH))
            for holder, words in self.declared.strengths.items()
        )
        return sorted((each for each in found if each.unpowered_wind < NEVER), key=lambda each: each.wind)

    @property
    def survival_wind(self) -> float:
        return self.strengths[0].wind if self.strengths else NEVER

    @property
    def undamped_survival_wind(self) -> float:
        """The survival wind with every damper failed."""
        return min([self.survival_wind, *(self.values[name] for name in self.declared.undamped)])

    @property
    def divergence_wind(self) -> float:
        return self.values.get("structure.divergenceWind", NEVER)

    @property
    def diverges(self) -> bool:
        """Whether it is held near level in a wind that would twist it away before anything else breaks."""
        return self.divergence_wind < min(self.values.get("levelGust", 0.0), self.survival_wind)

    @property
    def parts(self) -> list[Part]:
        """The priced rows of the parts list."""
        return self.declared.parts_list.rows(self.values)

    @property
    def searches(self) -> dict[str, SearchRange]:
        return {
            name: SearchRange(low, high, step, for_strength)
            for name, for_strength in self.declared.searches.items()
            for low, high, step in [[self.values[variable] for variable in range_variables(name)]]
        }

    def search_range(self, name: str) -> tuple[float, ...]:
        """Return the lower bound, the upper bound and the step of one search range."""
        low, high, step = range_variables(name)
        return self.values[low], self.values[high], self.values[step]

    @property
    def tolerances(self) -> dict[str, float]:
        """The most that each dimension is assumed to be off, either way."""
        return {name: width for name in self.declared.tolerances if (width := self.values[f"{name}Tolerance"]) > 0}

    @property
    def held(self) -> dict[str, float]:
        """The sizes of the derived parts, which a machine keeps once it is built."""
        return {name: self.values[name] for name in self.declared.held}

    @property
    def cautions(self) -> dict[str, float]:
        """Each warning's load over its limit, at the start of the run."""
        return {text: self.values[name] for name, text in self.declared.cautions.items()}


def _words(instance: str) -> str:
    """A part's name for people: `structure.shaft` is "shaft", and `eastStrip.strength` "east strip"."""
    return words(instance.removesuffix(".strength").rpartition(".")[2].removesuffix("Strength"))
