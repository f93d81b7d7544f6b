"""The ranking of the selected designs, with the economics of each."""

import math
from dataclasses import dataclass, field
from functools import cached_property

from trackersim._design.objective import p90
from trackersim._design.requirements import RACK, Requirements
from trackersim._design.selection import SelectedDesign, is_sound
from trackersim._design.system import System, price_system


@dataclass(frozen=True, eq=False)
class Row:
    """A mechanism's design with its economics. Outputs are for one year. An infeasible design has NaN figures."""

    design: SelectedDesign
    requirements: Requirements
    rack: "Row | None"  # the fixed rack, if this is a tracker and the rack is feasible

    @property
    def name(self) -> str:
        return self.design.mechanism.name

    @property
    def feasible(self) -> bool:
        return self.design.feasible

    @property
    def tracks(self) -> bool:
        return self.design.mechanism.builder.tracks

    @cached_property
    def system(self) -> System:
        """The racks with the application's equipment. Only a design whose year has run has one."""
        design, requirements = self.design, self.requirements
        given = (design.candidate, design.case.setup.simulator.application, design.case.outcome.summary)
        return design.system or price_system(
            *given, requirements.cost_model, days=365 * requirements.years, tracks=self.tracks
        )

    @property
    def module_count(self) -> int:
        return self.design.case.setup.simulator.application._racks * self.design.candidate.modules

    @property
    def builds(self) -> list[float]:
        """One rack's net energy, for each build. It is the mean over the time between services."""
        energies = (0.0 if case.outcome.error else case.figure("net_energy_kwh") for case in self.design.builds)
        return [self.design.wear * energy / self.requirements.years for energy in energies]

    @cached_property
    def energy_p90(self) -> float:
        """One rack's net energy that 90 % of the builds exceed."""
        return p90(self.builds) if self.feasible else math.nan

    @property
    def outputs(self) -> list[float]:
        """For each build, what the application values: AC energy, water or heat. It does not apply to a demand."""
        objective, application = self.design.mechanism.objective, self.system.application
        racks = application._racks if objective.key == "net_energy_kwh" else 1  # the others are of the whole system
        return [
            racks * self.design.wear * objective.output(case) / self.requirements.years for case in self.design.builds
        ]

    @property
    def unsound(self) -> int:
        """The number of builds that give a warning or fail."""
        return sum(not is_sound(self.design.mechanism, case) for case in self.design.builds)

    @property
    def cost(self) -> float:
        """The cost of the parts of all racks, without their modules."""
        return self.system.costs.mechanism if self.feasible else math.nan

    @property
    def lifetime_cost(self) -> float:
        return self.system.lifetime_cost if self.feasible else math.nan

    @cached_property
    def unit_cost(self) -> float:
        """The levelised cost of a kWh or of a cubic metre: at P90, or with a demand of what is served."""
        if not self.feasible:
            return math.nan
        if not (application := self.requirements.with_demand):
            return self.levelised_cost(p90(self.outputs))
        served = application._yearly_demand * (1 - self.system.unserved)
        return self.requirements.cost_model.levelised_cost_of_demand(self.system.costs, served)

    @property
    def score(self) -> float:
        """What the designs are ranked by."""
        return self.lifetime_cost if self.requirements.with_demand else self.unit_cost

    @property
    def break_even_cost(self) -> float:
        """The `cost` at which its score would equal the fixed rack's, or 0 if even free parts would not do."""
        if not self.rack or not self.feasible:
            return self.cost if self.name == RACK else math.nan
        return self.requirements.cost_model.break_even(self.system.costs, self.score, self.rack.score)

    @property
    def payback_years(self) -> float:
        """It applies only where each kWh has a price."""
        if not self.feasible or not self.requirements.is_grid_tied:
            return math.nan
        if not self.rack:
            return 0.0 if self.name == RACK else math.nan
        own, rack = ((row.system.costs, p90(row.outputs)) for row in (self, self.rack))
        return self.requirements.cost_model.payback(*own, *rack)

    def levelised_cost(self, output: float) -> float:
        return self.requirements.cost_model.lcoe(self.system.costs, output)

    def gain(self, kwh: float) -> float:
        """Return the relative gain of a year's energy over that of the same modules at the best fixed tilt."""
        return kwh * self.requirements.years / self.design.case.figure("fixed_tilt_energy_kwh") - 1


@dataclass(frozen=True)
class Ranking:
    requirements: Requirements
    rows: list[Row]  # the best first
    notes: list[str]  # what the user should not miss
    checked: list[str]  # what OpenModelica confirmed
    cases: int
    reused: int
    what_if: list[str] = field(default_factory=list)  # with a demand: what would change the answer


def rank_designs(designs: list[SelectedDesign], requirements: Requirements) -> list[Row]:
    """Order the designs by their score, with the infeasible ones last. The first design is the fixed rack's."""
    rack = Row(designs[0], requirements, None)
    rows = [rack, *(Row(design, requirements, rack if rack.feasible else None) for design in designs[1:])]
    return sorted(rows, key=lambda row: row.score if row.feasible else math.inf)
