"""From a point among a model's search ranges to a whole design: rounded, sized for the wind and priced, with no run."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from operator import itemgetter

import numpy as np

from trackersim._common.errors import InputError, SimulationError
from trackersim._design.money import Bill, Money
from trackersim._design.steps import Steps
from trackersim._design.strength import Sizer, failing, margins
from trackersim._energy import Sheet
from trackersim._study.choosing.space import tidy
from trackersim._study.describing.setups import Setup, Values

_PASSES = 40  # for ranges and sizes to settle, where they depend on each other
_STILL = 1e-3  # rad of travel
_AMPLE = 0.3
_UNBUILDABLE = 20.0  # the shortfall of a design that the model refuses


@dataclass(frozen=True, eq=False)
class Draft:
    """A design on paper."""

    setup: Setup
    point: np.ndarray  # in the unit cube of the searched ranges
    values: Values  # all that is set
    sheet: Sheet
    bill: Bill
    whole_life: float  # its cost
    margins: dict[str, float]  # to each limit, about as a share of it; none if the model refuses it
    shortfall: float  # 0 if it stands; else how far it is from that, in logarithms
    trouble: str  # and why

    def builds(self, offsets: Iterable[Mapping[str, float]]) -> list[Values]:
        """Machines built to it, with each named dimension off by that share of its tolerance."""
        bench, widths = self.setup.bench, self.sheet.tolerances

        def off(name: str, share: float) -> float:
            return bench.parameters[name].nearest(tidy(self.sheet.values[name] + share * widths[name]))

        actual: list[Values] = [
            {name: off(name, by) for name, by in each.items() if name in widths} for each in offsets
        ]
        return bench.dimensions.as_built(self.values, actual)

    def ends(self, names: Iterable[str]) -> list[Values]:
        """Builds with one of these dimensions at the low end of its tolerance, and then at the high end."""
        return self.builds({name: end} for name in names for end in (-1, 1))


class Drafter:
    """`free` dimensions are searched, `sizes` are the least that stand the `wind`, and `tied` ones follow."""

    def __init__(self, setup: Setup, reference: Sheet, money: Money, wind: float) -> None:
        self.reference, self._setup, self._money, self._wind = reference, setup, money, wind
        self.tracks = reference.values["maxAngle"] - reference.values["minAngle"] > _STILL
        setters = reference.declared.setters
        ranges = {n: r for n, r in reference.searches.items() if not {n, setters.get(n)} & setup.fixed.keys()}
        self.tied = [name for name, each in ranges.items() if each.low >= each.high]
        self.sizes = [name for name, each in ranges.items() if each.for_strength and name not in self.tied]
        self.free = [name for name in ranges if name not in self.tied and name not in self.sizes]
        self._ends = {name: itemgetter(*(f"{name}Search[{place}]" for place in (1, 2, 3))) for name in ranges}
        self._known: dict[tuple[str, tuple[float, ...]], Steps] = {}
        self._grids = [self.steps(reference, name) for name in self.free]
        defaults = (setup.bench.parameters[name].default for name in self.free)
        # The model's own defaults, as nearly as the ranges allow.
        self.start = np.array(
            [0.5 if d is None else g.share(float(d)) for g, d in zip(self._grids, defaults, strict=True)]
        )
        self._sizer = Sizer(wind)
        self._drafts: list[Draft] = []
        self._points = np.empty((0, len(self.free)))

    def snap(self, point: np.ndarray) -> tuple[float, ...]:
        """The nearest point at which every dimension is a whole number of steps."""
        return tuple(grid.share(grid.at(share)) for grid, share in zip(self._grids, point.tolist(), strict=True))

    def draft(self, point: np.ndarray) -> Draft:
        """It starts from the nearest earlier design, whose sizes are most often right already."""
        if self._drafts:
            near = self._drafts[int(np.argmin(np.square(self._points - point).sum(axis=1)))]
            draft = self._settle(point, near.values, near.sheet, hasty=True)
        else:
            sizes = {name: self.steps(self.reference, name).at(0.5) for name in self.sizes}
            draft = self._settle(point, self._setup.fixed | sizes, self.reference)
        if draft.shortfall < _UNBUILDABLE:
            self._drafts.append(draft)
            self._points = np.vstack([self._points, point])
        return draft

    def trimmed(self, draft: Draft) -> Draft:
        """The design with each size made sure to be the least, which `draft` only estimates."""
        if draft.shortfall:
            return self._settle(draft.point, draft.values, draft.sheet)
        for name in self.sizes:
            while (less := self.steps(draft.sheet, name).below(float(draft.values[name]))) is not None:
                trial = self._settle(draft.point, draft.values | {name: less}, draft.sheet, resize=False)
                if trial.shortfall or trial.whole_life >= draft.whole_life:
                    break
                draft = trial
        return draft

    def steps(self, sheet: Sheet, name: str) -> Steps:
        """The sizes that a dimension may have in this design."""
        ends = self._ends[name](sheet.values)
        if (steps := self._known.get((name, ends))) is not None:
            return steps
        if math.isfinite(sum(ends)):
            return self._known.setdefault((name, ends), Steps.of(self._setup.bench.parameters[name], *ends))
        if sheet is self.reference:
            raise InputError(f"{self._setup.model}: {name}Search is not a number for this module. Mend its formula.")
        return self.steps(self.reference, name)

    def _follow(self, point: np.ndarray, sheet: Sheet) -> Values:
        """The searched and the tied dimensions, by this sheet's ranges."""
        shares = dict(zip(self.free, point.tolist(), strict=True)) | dict.fromkeys(self.tied, 0.0)
        return {name: self.steps(sheet, name).at(share) for name, share in shares.items()}

    def _settle(
        self, point: np.ndarray, values: Values, sheet: Sheet, resize: bool = True, hasty: bool = False
    ) -> Draft:
        """With `hasty`, a design that fails whatever its sizes is not sized."""
        weak: dict[str, float] = {}
        seen: list[Values] = []
        left: dict[str, float] = {}
        wanted, fault = values | self._follow(point, sheet), None
        try:
            while wanted not in seen[-1:] and len(seen) < _PASSES:
                seen.append(values := wanted)
                sheet, fault = self._setup.bench.dimensions.survey(values)
                wanted = values | self._follow(point, sheet)
                if wanted in seen[-3:] or len(seen) == _PASSES:  # settled, or ranges that chase each other round a step
                    wanted, left = values, margins(sheet, self._wind)
                    if hasty and self._sizer.is_hopeless(left):
                        left |= dict.fromkeys(self._sizer.levers, 0.0)
                    elif resize and not fault:
                        sizes = {name: self.steps(sheet, name) for name in self.sizes}
                        wanted = values | self._sizer.resize(values, sheet, sizes, left, weak, self._inspector(point))
        except SimulationError as error:
            fault = error
        if fault:
            left, shortfall, trouble = {}, _UNBUILDABLE, f"No design of this kind was found that can be built. {fault}"
        else:
            shortfall = min(sum(-margin for margin in left.values() if margin < 0), _UNBUILDABLE - 1)
            trouble = failing(sheet, left, self._wind) if shortfall else ""
            # For the search: a caution far from its limit still shows the way, and what sizing meets is no wall.
            left |= {name: math.asinh(1 - sheet.values[name]) for name in sheet.declared.cautions}
            left |= {name: _AMPLE for name in self._sizer.levers if left.get(name, 0) >= 0}
        size = math.prod(sheet.values[name] for name in ("rowCount", "panelWidth", "panelLength", "efficiency"))
        bill = self._money.bill([(part.item, part.quantity) for part in sheet.parts], 1000 * size, tracks=self.tracks)
        return Draft(self._setup, point, values, sheet, bill, self._money.whole_life(bill), left, shortfall, trouble)

    def _inspector(self, point: np.ndarray) -> Callable[[Values, Sheet], Sheet]:
        return lambda values, sheet: self._settle(point, values, sheet, resize=False).sheet
