"""A design that a search has found, rebuilt for another number of modules and another tilt, with no run."""

import math
from collections.abc import Callable, Iterator
from functools import cache
from itertools import chain

import numpy as np

from trackersim._design.candidate import LAYOUT, POST_LEVELS, POSTS, Candidate, CandidateBuilder

TILT = "axisTilt"
_STEEPEST = 65  # deg; the winter sun asks for more than the search's range, which is for the year's energy
_DEARER = 1.05  # than the best so far: beyond it, more posts are not tried
_TRIMMED = 3  # of the cheapest, which are then sized exactly
_MOST_TRIED = 6  # of the cheapest, to find one that can be assembled


class RackBuilder:
    """The mechanism keeps its point among the search ranges, which grow with the rack.

    The layout and the number of posts are chosen anew each time, by their cost.
    """

    def __init__(self, builder: CandidateBuilder) -> None:
        self._builder = builder
        self._options: dict[tuple[Candidate, int, int | None], list[Candidate]] = {}
        self._checks_assemblies = False

    def accepts(self, rack: Candidate) -> bool:
        """Return whether a rack has no fault that is known without a run."""
        return not (rack.violation or (self._checks_assemblies and rack.assembly_faults))

    def check_assemblies(self) -> None:
        """From now on, choose only racks that can be assembled. That is slow, so it waits until one could not."""
        self._checks_assemblies = True
        self._options.clear()

    @property
    def tilts(self) -> tuple[int, int] | None:
        """The least and the greatest tilt to try (deg), or None if the user or the model has fixed it."""
        if TILT not in self._builder.free:
            return None
        return round(math.degrees(self._builder.reference.search_range(TILT)[0])), _STEEPEST

    def builder_for(self, modules: int, tilt: int | None) -> CandidateBuilder | None:
        return self._builder.for_modules(modules, None if tilt is None else {TILT: math.radians(tilt)})

    def options(self, found: Candidate, modules: int, tilt: int | None) -> list[Candidate]:
        """Return the cheapest rack that stands, or else the nearest to it.

        A layout may change the motion, so for as many modules as `found` has, its own layout is returned too.
        """
        if (key := (found, modules, tilt)) not in self._options:
            builder = self.builder_for(modules, tilt)
            self._options[key] = self._choose(builder, found) if builder else []
        return self._options[key]

    def _choose(self, builder: CandidateBuilder, found: Candidate) -> list[Candidate]:
        racks = sorted((rack for layout in builder.layouts for rack in _with_posts(builder, found, layout)), key=_merit)
        groups = [racks]
        if found.modules == builder.modules and builder.tracks:
            groups.append([rack for rack in racks if rack.shares[LAYOUT] == found.shares.get(LAYOUT)])
        trim = cache(builder.trimmed)
        return list(dict.fromkeys(self._cheapest(group, trim) for group in groups if group))

    def _cheapest(self, racks: list[Candidate], trim: Callable[[Candidate], Candidate]) -> Candidate:
        near = [rack for rack in racks[:_TRIMMED] if rack.lifetime_cost <= _DEARER * racks[0].lifetime_cost]
        leaders = sorted(map(trim, near), key=_merit)
        others = (trim(rack) for rack in racks[len(near) : _MOST_TRIED] if not rack.violation)
        return next(filter(self.accepts, chain(leaders, others)), leaders[0])


def _with_posts(builder: CandidateBuilder, found: Candidate, layout: float) -> Iterator[Candidate]:
    """Yield racks of one layout with ever more posts, until those clearly do not pay."""
    costs: dict[float, float] = {}  # with the violation
    for level in range(POST_LEVELS, -1, -1) if POSTS in builder.free else [0]:
        shares = found.shares | {LAYOUT: layout, POSTS: level / POST_LEVELS}
        rack = builder.candidate(np.array([shares.get(name, 0.5) for name in builder.free]))
        if rack.lifetime_cost in costs:
            continue
        yield rack
        if rack.lifetime_cost > _DEARER * min((cost for cost in costs if not costs[cost]), default=math.inf):
            return
        costs[rack.lifetime_cost] = rack.violation


def _merit(rack: Candidate) -> tuple[float, float]:
    return rack.violation, rack.lifetime_cost
