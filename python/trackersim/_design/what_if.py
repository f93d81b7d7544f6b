"""How far the answer for a demand holds: at other module prices, at other demands, and with another sky model."""

import math
from dataclasses import replace

import numpy as np

from trackersim._design.ranking import Row
from trackersim._design.system_sizing import SystemSizer
from trackersim._simulation import Simulator
from trackersim.applications._demand import StandAlone

_HIGHER_PRICES, _LOWER_PRICES = np.geomspace(1, 20, 150), np.geomspace(1, 0.1, 115)  # factors, in steps of 2 %
_DEMANDS = (0.25, 0.5, 2, 4)  # factors


def what_if(rows: list[Row], application: StandAlone) -> list[str]:
    """Return a sentence or two on each. The rival of a fixed rack is the best tracker, and the other way round."""
    feasible = [row for row in rows if row.feasible]
    rival = next((row for row in feasible if row.tracks != feasible[0].tracks), None)
    if rival is None:
        return []
    pair = [feasible[0], rival]
    return [_module_price(feasible, application), _demand(pair, application), _sky_model(pair, application)]


def _module_price(rows: list[Row], application: StandAlone) -> str:
    """Each system's cost is linear in the price of its modules, and all that were tried are compared again."""
    cost_model, item = rows[0].requirements.cost_model, application._collector_item
    price = cost_model.prices.rows[item]
    options = [
        (row.name, system.lifetime_cost, cost_model.lifetime_cost_of(item, system.costs.watts))
        for row in rows
        for system in row.design.alternatives
        if system.meets_demand and system.lifetime_cost >= row.lifetime_cost
    ]
    changes = []
    for factors, side in ((_HIGHER_PRICES, "above"), (_LOWER_PRICES, "below")):
        for factor in factors:
            winner = min(options, key=lambda option: option[1] + (factor - 1) * option[2])[0]
            if winner != rows[0].name:
                changes.append(f"{side} {cost_model.text(factor * price.amount)}, {winner} would be the cheapest")
                break
    today = f"The {item} is priced at {cost_model.text(price.amount)} per {price.per}."
    if not changes:
        return f"{today} The answer is the same from a tenth of that price to twenty times it."
    return f"{today} At a price {', and '.join(changes)}."


def _demand(pair: list[Row], application: StandAlone) -> str:
    sizers = [_sizer(row) for row in pair]
    groups: dict[str, list[str]] = {}
    for factor in _DEMANDS:
        scaled = application._with_demand_times(factor)
        costs = [_lowest_cost(row, sizer, scaled) for row, sizer in zip(pair, sizers, strict=True)]
        verdict = "neither can meet it" if min(costs) == math.inf else f"{pair[int(np.argmin(costs))].name} is cheaper"
        groups.setdefault(verdict, []).append(f"{factor:g}")
    findings = "; ".join(f"at {_listed(factors)} times the demand, {verdict}" for verdict, factors in groups.items())
    return f"Between {pair[0].name} and {pair[1].name}: {findings}."


def _listed(words: list[str]) -> str:
    return " or ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


def _sky_model(pair: list[Row], application: StandAlone) -> str:
    conditions = pair[0].design.mechanism.year.simulator.conditions
    other = replace(conditions, sky_model="perez" if conditions.sky_model == "isotropic" else "isotropic")
    text, costs, findings = pair[0].requirements.cost_model.text, [], []
    for row in pair:
        usual = row.design.mechanism.year.simulator
        costs.append(_lowest_cost(row, _sizer(row, Simulator(usual.fmu, other, **usual.options)), application))
        change = f"would cost {text(costs[-1])} and not {text(row.lifetime_cost)}"
        findings.append(f"{row.name} {change if costs[-1] < math.inf else 'would not meet the demand'}")
    verdict = "The answer stays the same." if costs[0] <= costs[1] else "That changes the answer."
    models = f"'{other.sky_model}' in place of '{conditions.sky_model}'"
    return f"With the sky model {models}, {', and '.join(findings)}. {verdict}"


def _sizer(row: Row, simulator: Simulator | None = None) -> SystemSizer:
    assert row.design.racks
    return SystemSizer(row.design.mechanism, row.design.racks, simulator)


def _lowest_cost(row: Row, sizer: SystemSizer, application: StandAlone) -> float:
    options = sizer.options(application, row.design.searched, {row.design.candidate: row.design.derate})
    best = next((option.best for option in options if option.is_sound), None)
    return best.lifetime_cost if best and best.meets_demand else math.inf
