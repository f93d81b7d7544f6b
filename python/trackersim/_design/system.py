"""A whole system: identical racks, and the equipment of their application."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from trackersim._design.candidate import Candidate
from trackersim._economics.cost_model import CostModel, Costs, Equipment
from trackersim.applications._base import Application


@dataclass(frozen=True, eq=False)
class System:
    candidate: Candidate  # one rack
    application: Application  # with its number of racks
    equipment: list[Equipment]
    costs: Costs
    lifetime_cost: float
    unserved: float  # the share of a demand that is not met, by a P90 build with modules of mid-life output
    meets_demand: bool
    store: float = 0.0  # the size of the tank, the battery or the heat store, in the unit of the summary

    @property
    def racks(self) -> int:
        return self.application._racks

    @property
    def module_count(self) -> int:
        return self.racks * self.candidate.modules

    @property
    def rank(self) -> tuple[float, float]:
        """A key to sort by: the cheapest that meets the demand first, and of the others the one that comes nearest."""
        return 0.0 if self.meets_demand else math.ceil(100 * self.unserved), self.lifetime_cost


def price_system(
    candidate: Candidate,
    application: Application,
    summary: Mapping[str, float],
    cost_model: CostModel,
    *,
    days: float,
    tracks: bool,
) -> System:
    """Price the racks and the equipment. `summary` is that of a run of `days`, with the application's figures."""
    daily_drive = application._racks * summary.get("drive_energy_kwh", 0.0) / days
    equipment = application._equipment(summary, daily_drive, tracks)
    costs = cost_model.system_costs(candidate.costs, application._racks, equipment)
    unserved = summary.get("unserved_fraction", 0.0)
    meets_demand = unserved <= application._max_unserved + 1e-9
    return System(candidate, application, equipment, costs, cost_model.lifetime_cost(costs), unserved, meets_demand)
