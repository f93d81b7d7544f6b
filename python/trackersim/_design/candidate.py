"""From a point among a model's search ranges to a whole design: rounded, sized for the wind and priced, with no run."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from trackersim._assembly import assembly_faults
from trackersim._common.errors import InputError, SimulationError
from trackersim._design.layouts import Layouts
from trackersim._design.size_grid import SizeGrid
from trackersim._design.stock import WALLS, SectionGrid, Stock
from trackersim._design.strength import Sizer, describe_violation, margins
from trackersim._economics.cost_model import CostModel, Costs
from trackersim._model import DesignData
from trackersim._solar.mount import module_count
from trackersim._solar.pv import PvArray
from trackersim._study.methods.sampling import sample_tolerances, tidy
from trackersim._study.spec.setups import Setup, Values

_PASSES = 40  # for ranges and sizes to settle, where they depend on each other
_LEAST_TRAVEL = 1e-3  # rad of travel
_AMPLE_MARGIN = 0.3
_UNBUILDABLE = 20.0  # the violation of a design that the model refuses
LAYOUT, POSTS = "layout", "postSpacing"  # the coordinates that a number of modules adds
POST_LEVELS = 8
_FIRST_SIZE = 0.75  # of its range: a part that is far too weak would not show which size mends it
_AGE = "serviceAge"


@dataclass(frozen=True, eq=False)
class Candidate:
    """A complete design with its costs and margins, before any simulation."""

    setup: Setup
    point: np.ndarray  # in the unit cube of the searched ranges
    names: Sequence[str]  # of those ranges
    values: Values  # all that is set
    data: DesignData
    costs: Costs
    lifetime_cost: float
    margins: dict[str, float]  # to each limit, about as a share of it; none if the model refuses it
    violation: float  # 0 if it meets every limit; else the sum of its negative margins
    fault: str  # the violation in words

    @property
    def shares(self) -> dict[str, float]:
        return dict(zip(self.names, self.point.tolist(), strict=True))

    @cached_property
    def modules(self) -> int:
        return module_count(self.data.values)

    @cached_property
    def assembly_faults(self) -> list[str]:
        """Its loose parts, collisions and wrong linkages. Finding them takes as long as some twenty screening cases."""
        return assembly_faults(self.setup.simulator.assembly(self.values))

    def builds(self, offsets: Iterable[Mapping[str, float]]) -> list[Values]:
        """Return builds of this design, with each named dimension off by that share of its tolerance."""
        simulator, widths = self.setup.simulator, self.data.tolerances

        def off(name: str, share: float) -> float:
            return simulator.parameters[name].nearest(tidy(self.data.values[name] + share * widths[name]))

        actual: list[Values] = [
            {name: off(name, by) for name, by in each.items() if name in widths} for each in offsets
        ]
        return simulator.dimensions.as_built(self.values, actual)

    def ends(self, names: Iterable[str]) -> list[Values]:
        """Return builds with one of these dimensions at the low end of its tolerance, and then at the high end."""
        return self.builds({name: end} for name in names for end in (-1, 1))

    def at_ages(self, ages: Iterable[float]) -> list[Values]:
        """Return this design at these shares of its service interval, or nothing if it has no age to vary."""
        if _AGE not in self.values or _AGE in self.setup.fixed:
            return []
        return [self.values | {_AGE: age} for age in ages]

    def sample_builds(self, count: int, seed: int) -> list[Values]:
        """Return a Monte Carlo sample of builds within the tolerances, or none if the model declares no tolerance."""
        simulator, widths = self.setup.simulator, self.data.tolerances
        if not (count and widths):
            return []
        tolerances = {simulator.parameters[name]: (self.data.values[name], width) for name, width in widths.items()}
        return simulator.dimensions.as_built(self.values, sample_tolerances(tolerances, count, seed))


class CandidateBuilder:
    """Makes a candidate from a point in the unit cube.

    The `free` dimensions are searched, the `sizes` are the smallest that survive the wind, and the `tied` ones are
    derived from the others.

    With `modules`, the layout of that many modules and the spacing of the posts are searched too. For one `reference`,
    a point has the same meaning whatever their number, since each coordinate is a share of a range that grows with the
    rack. Without `modules`, the model keeps the layout that it has by default or by `setup.fixed`.

    With `stock`, the rails, the shaft and the posts are sections from it, unless the user has fixed a size of theirs.
    """

    def __init__(
        self,
        setup: Setup,
        reference: DesignData,
        cost_model: CostModel,
        wind: float,
        modules: int | None = None,
        stock: Stock | None = None,
    ) -> None:
        self.reference, self._setup, self.cost_model, self._wind = reference, setup, cost_model, wind
        self.modules, self._layouts = modules, Layouts(setup, modules) if modules else None
        self.tracks = reference.values["maxAngle"] - reference.values["minAngle"] > _LEAST_TRAVEL
        setters = reference.declared.setters
        ranges = {n: r for n, r in reference.searches.items() if not {n, setters.get(n)} & setup.fixed.keys()}
        self.tied = [n for n, each in ranges.items() if each.low >= each.high and not (modules and n == POSTS)]
        self.sizes = [name for name, each in ranges.items() if each.for_strength and name not in self.tied]
        self.ranged = [name for name in ranges if name not in self.tied and name not in self.sizes]
        self._stock, self._sections = stock, self._stocked(stock) if stock else {}
        self.walls = [WALLS[name] for name in self._sections]  # which come with their tubes
        self.tied = [name for name in self.tied if name not in self.walls]
        self.free = self.ranged + [LAYOUT] * bool(modules)
        self.counts = self._layouts.names if self._layouts else []  # the parameters that the layout sets
        self._known: dict[tuple[str, tuple[float, ...]], SizeGrid] = {}
        self.start = np.array([self._default_share(name) for name in self.free])
        self._sizer = Sizer(wind)
        self._candidates: list[Candidate] = []
        self._points = np.empty((0, len(self.free)))

    def _stocked(self, stock: Stock) -> dict[str, SectionGrid]:
        known, fixed, setters = self._setup.simulator.parameters, self._setup.fixed, self.reference.declared.setters
        return {
            name: grid
            for name, wall in WALLS.items()
            if name in self.sizes and wall in known and not {wall, setters.get(wall)} & fixed.keys()
            if (grid := stock.grid(name, known, turns=self.tracks))
        }

    def for_modules(self, modules: int, fixed: Values | None = None) -> "CandidateBuilder | None":
        """Return a builder for another number of modules and with more values fixed, or None if no layout suits."""
        setup = replace(self._setup, fixed=self._setup.fixed | fixed) if fixed else self._setup
        try:
            return CandidateBuilder(setup, self.reference, self.cost_model, self._wind, modules, self._stock)
        except InputError:
            return None

    @property
    def layouts(self) -> list[float]:
        """A coordinate for each layout of the modules."""
        return self._layouts.shares if self._layouts else []

    def snap(self, point: np.ndarray) -> tuple[float, ...]:
        """Return the nearest point at which every dimension is a whole number of steps."""
        return tuple(self._snap(name, share) for name, share in zip(self.free, point.tolist(), strict=True))

    def _snap(self, name: str, share: float) -> float:
        if self._layouts and name == LAYOUT:
            return self._layouts.snap(share)
        if self.modules and self.modules > 1 and name == POSTS:  # the reference's rack is too short to tell
            return round(share * POST_LEVELS) / POST_LEVELS
        grid = self.grid(self.reference, name)
        return grid.share(grid.at(share))

    def _default_share(self, name: str) -> float:
        """Return where the model's own default lies in a range, as nearly as the range allows."""
        default = None if name == LAYOUT else self._setup.simulator.parameters[name].default
        return 0.5 if default is None else self.grid(self.reference, name).share(float(default))

    def candidate(self, point: np.ndarray) -> Candidate:
        """Make the candidate at a point. Sizing starts from the nearest earlier one, which is often right already."""
        if self._candidates:
            near = self._candidates[int(np.argmin(np.square(self._points - point).sum(axis=1)))]
            candidate = self._settle(point, near.values, near.data, skip_hopeless=True)
        else:
            unsized = self._settle(point, self._setup.fixed, self.reference, resize=False)
            values = dict(unsized.values)
            for sizes in self._sizes(unsized.data).values():
                values |= sizes.values_for(sizes.at(_FIRST_SIZE))
            candidate = self._settle(point, values, unsized.data)
        if candidate.violation < _UNBUILDABLE:
            self._candidates.append(candidate)
            self._points = np.vstack([self._points, point])
        return candidate

    def forget_candidates(self) -> None:
        """Drop the earlier candidates, from which sizing starts. Each holds some hundreds of the model's values."""
        self._candidates, self._points = [], self._points[:0]

    def trimmed(self, candidate: Candidate) -> Candidate:
        """The design with each size made sure to be the least, which `candidate` only estimates."""
        if candidate.violation:
            return self._settle(candidate.point, candidate.values, candidate.data)
        for name in self.sizes:
            sizes = self._sizes(candidate.data)[name]
            while (less := sizes.below(sizes.size_in(candidate.values))) is not None:
                smaller = candidate.values | sizes.values_for(less)
                trial = self._settle(candidate.point, smaller, candidate.data, resize=False)
                if trial.violation or trial.lifetime_cost >= candidate.lifetime_cost:
                    break
                candidate = trial
        return candidate

    def grid(self, data: DesignData, name: str) -> SizeGrid:
        """The sizes that a dimension may have in this design."""
        ends = data.search_range(name)
        if (grid := self._known.get((name, ends))) is not None:
            return grid
        if math.isfinite(sum(ends)):
            return self._known.setdefault((name, ends), SizeGrid.of(self._setup.simulator.parameters[name], *ends))
        if data is self.reference:
            raise InputError(
                f"{self._setup.model}: the search range of {name} is not a number for this module. Correct its formula."
            )
        return self.grid(self.reference, name)

    def _sizes(self, data: DesignData) -> dict[str, SizeGrid | SectionGrid]:
        return {name: self._sections.get(name) or self.grid(data, name) for name in self.sizes}

    def _follow(self, point: np.ndarray, data: DesignData) -> Values:
        """The searched and the tied dimensions, by this design's ranges."""
        shares = dict(zip(self.free, point.tolist(), strict=True)) | dict.fromkeys(self.tied, 0.0)
        layout = self._layouts.at(shares.pop(LAYOUT)) if self._layouts else {}
        return layout | {name: self.grid(data, name).at(share) for name, share in shares.items()}

    def _settle(
        self, point: np.ndarray, values: Values, data: DesignData, resize: bool = True, skip_hopeless: bool = False
    ) -> Candidate:
        """With `skip_hopeless`, a design that fails whatever its sizes is not sized."""
        too_small: dict[str, float] = {}
        seen: list[Values] = []
        margin_of: dict[str, float] = {}
        wanted, fault = values | self._follow(point, data), None
        try:
            while wanted not in seen[-1:] and len(seen) < _PASSES:
                seen.append(values := wanted)
                data, fault = self._setup.simulator.dimensions.survey(values)
                wanted = values | self._follow(point, data)
                if wanted in seen[-3:] or len(seen) == _PASSES:  # settled, or ranges that chase each other round a step
                    wanted, margin_of = values, margins(data, self._wind)
                    if skip_hopeless and self._sizer.is_hopeless(margin_of):
                        margin_of |= dict.fromkeys(self._sizer.governing_sizes, 0.0)
                    elif resize and not fault:
                        wanted = values | self._sizer.resize(
                            values, data, self._sizes(data), margin_of, too_small, self._inspector(point)
                        )
        except SimulationError as error:
            fault = error
        if fault:
            margin_of, violation, reason = (
                {},
                _UNBUILDABLE,
                f"No design of this kind was found that can be built. {fault}",
            )
        else:
            violation = min(sum(-margin for margin in margin_of.values() if margin < 0), _UNBUILDABLE - 1)
            reason = describe_violation(data, margin_of, self._wind) if violation else ""
            # For the surrogate: a caution far from its limit still gives a slope, and a limit that sizing can meet
            # is no constraint.
            margin_of |= {name: math.asinh(1 - data.values[name]) for name in data.declared.cautions}
            margin_of |= {name: _AMPLE_MARGIN for name in self._sizer.governing_sizes if margin_of.get(name, 0) >= 0}
        watts = PvArray.from_parameters(data.values).rated_power
        costs = self.cost_model.costs([(part.item, part.quantity) for part in data.parts], watts, tracks=self.tracks)
        lifetime_cost = self.cost_model.lifetime_cost(costs)
        return Candidate(
            self._setup, point, self.free, values, data, costs, lifetime_cost, margin_of, violation, reason
        )

    def _inspector(self, point: np.ndarray) -> Callable[[Values, DesignData], DesignData]:
        return lambda values, data: self._settle(point, values, data, resize=False).data


def spaced(ranked: Iterable[Candidate], tried: list[Candidate], spacing: float, count: int) -> list[Candidate]:
    """Return the best candidates that keep their distance from each other and from those already tried."""
    chosen: list[Candidate] = []
    for candidate in ranked:
        near = (np.linalg.norm(candidate.point - other.point) < min(spacing, 0.5) for other in [*tried, *chosen])
        if len(chosen) < count and not any(near):
            chosen.append(candidate)
    return chosen
