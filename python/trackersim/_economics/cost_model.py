"""The costs of a system over its life: capital cost, operation and maintenance (O&M), LCOE and payback."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from trackersim._economics.prices import LABOUR, Prices, key

GRID_ITEMS = {"module": 1.0, "inverter": 1.0, "wiring": 1.0}


class Equipment(NamedTuple):
    """Something that an application needs besides its racks and modules. `item` is its name in the price list."""

    item: str
    what: str
    quantity: float
    unit: str
    service_life: float = math.inf  # years, if its use wears it out sooner than the price list says


@dataclass(frozen=True)
class Costs:
    """The costs of one system, in the currency of the price list."""

    mechanism: float  # the capital cost of its parts list
    panels: float  # the capital cost of its modules, with their inverter and wiring
    annual_om: float  # O&M for a year, with labour and without replacements
    replacements: float  # the present value of replacing its worn parts
    annual_replacements: float  # their undiscounted cost, spread evenly over the life
    watts: float  # the modules' rated power
    equipment: float = 0.0  # the capital cost of the application's equipment

    @property
    def capital(self) -> float:
        return self.mechanism + self.panels + self.equipment

    @property
    def annual(self) -> float:
        """The mean cost of a year's O&M and replacements, undiscounted."""
        return self.annual_om + self.annual_replacements


class CostModel:
    """Costs in real terms. Each year's energy and O&M are counted at the end of that year.

    `collector_items` gives the quantity of each item that is needed for each watt of the modules' rated power.
    """

    def __init__(self, prices: Prices, collector_items: Mapping[str, float] = GRID_ITEMS) -> None:
        self._collector_items = collector_items
        self.prices, self.life = prices, round(prices["life"])
        self._discount = discount = 1 / (1 + prices["discount rate"] / 100)
        years = np.arange(1, self.life + 1)
        self._relative_output = (1 - prices["degradation"] / 100) ** (years - 1)
        self.mean_relative_output = float(self._relative_output.mean())  # of the modules, over their life
        self._annuity_factor = float(np.sum(discount**years))
        self._energy_factor = float(np.sum(self._relative_output * discount**years))
        self._present_replacements = {item: self._replacements(p.lasts, discount) for item, p in prices.rows.items()}
        self._annual_replacements = {
            item: self._replacements(p.lasts, 1.0) / self.life for item, p in prices.rows.items()
        }

    def costs(self, parts: Iterable[tuple[str, float]], watts: float, *, tracks: bool) -> Costs:
        """Price a system. `parts` are items of the price list with their quantities, and `watts` is the rated power.

        Labour is paid in each year, so it counts as O&M and not as a part.
        """
        lines = [(key(item), self.prices.of(item, quantity)) for item, quantity in parts]
        mechanism = [line for line in lines if line[0] != LABOUR]
        upkeep = self.prices["tracker upkeep" if tracks else "fixed upkeep"] * watts / 1000
        panels = [(item, self.prices.of(item, each * watts)) for item, each in self._collector_items.items()]
        return Costs(
            mechanism=sum(cost for _, cost in mechanism),
            panels=sum(cost for _, cost in panels),
            annual_om=upkeep + sum(cost for item, cost in lines if item == LABOUR),
            replacements=sum(cost * self._present_replacements[item] for item, cost in mechanism + panels),
            annual_replacements=sum(cost * self._annual_replacements[item] for item, cost in mechanism + panels),
            watts=watts,
        )

    def system_costs(self, rack: Costs, racks: int, equipment: Iterable[Equipment]) -> Costs:
        """Return the costs of several identical racks with the equipment that they share."""
        lines = [
            (self.prices.of(each.item, each.quantity), min(each.service_life, self.prices.rows[each.item].lasts))
            for each in equipment
        ]
        return Costs(
            mechanism=racks * rack.mechanism,
            panels=racks * rack.panels,
            annual_om=racks * rack.annual_om,
            replacements=racks * rack.replacements
            + sum(cost * self._replacements(life, self._discount) for cost, life in lines),
            annual_replacements=racks * rack.annual_replacements
            + sum(cost * self._replacements(life, 1.0) for cost, life in lines) / self.life,
            watts=racks * rack.watts,
            equipment=sum(cost for cost, _ in lines),
        )

    def lifetime_cost_of(self, item: str, watts: float) -> float:
        """Return the part of the lifetime cost that is proportional to the price of one of the `collector_items`."""
        return self.prices[item] * self._collector_items[item] * watts * (1 + self._present_replacements[item])

    def levelised_cost_of_demand(self, costs: Costs, served: float) -> float:
        """Return the cost of each unit of a demand, of which the same amount is `served` every year."""
        return self.lifetime_cost(costs) / (served * self._annuity_factor) if served > 0 else math.inf

    def lifetime_cost(self, costs: Costs) -> float:
        """Return the present value of all the costs."""
        return costs.capital + costs.annual_om * self._annuity_factor + costs.replacements

    def lcoe(self, costs: Costs, kwh: float) -> float:
        """Return the levelised cost of energy of a system that yields `kwh` in its first year."""
        return self.lifetime_cost(costs) / (kwh * self._energy_factor) if kwh > 0 else math.inf

    def break_even(self, costs: Costs, score: float, rival_score: float) -> float:
        """Return the cost of the mechanism at which a score equals a rival's, or 0 if even a free one would lose.

        A score is anything that is proportional to the lifetime cost, such as the LCOE.
        """
        return max(costs.mechanism + self.lifetime_cost(costs) * (rival_score / score - 1), 0.0)

    def payback(self, costs: Costs, kwh: float, rack: Costs | None = None, rack_kwh: float = 0.0) -> float:
        """Return the simple payback time in years, or infinity if that is longer than the system's life.

        With a `rack`, it is the time in which the system repays what it costs beyond the same modules on that rack.
        """
        share = costs.watts / rack.watts if rack else 0.0
        rack = rack or costs
        owed = costs.capital - share * rack.capital
        income = (kwh - share * rack_kwh) * self._relative_output * self.prices["electricity"]
        cash_flows = income - costs.annual + share * rack.annual
        if cash_flows.sum() < owed:
            return math.inf
        for year, earned in enumerate(cash_flows):
            if owed <= 0 or owed <= earned:
                return year + (owed / earned if owed > 0 else 0.0)
            owed -= earned
        return math.inf

    def text(self, amount: float) -> str:
        """Format an amount with its currency, to three digits or to a whole unit."""
        digits = max(2 - math.floor(math.log10(amount)), 0) if 0 < amount < math.inf else 0
        return f"{amount:,.{digits}f} {self.prices.currency}".strip()

    def _replacements(self, service_life: float, discount: float) -> float:
        """Return the value of replacing a part that costs 1. The last one is charged for the years that it serves."""
        if service_life >= self.life:
            return 0.0
        times = np.arange(max(service_life, 0.1), self.life, max(service_life, 0.1))
        return float(np.sum(discount**times * np.minimum((self.life - times) / service_life, 1)))
