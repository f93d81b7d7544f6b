"""What the report of a design study shows of the whole, and of each design."""

import math
import re
from typing import Any

from trackersim._common.labels import figure_label, figure_text
from trackersim._design import Ranking, Row, reason
from trackersim._design.objective import p90
from trackersim._design.representative_days import DAYS
from trackersim._design.requirements import MODULE
from trackersim._design.selection import ToleranceEffect
from trackersim._report.design_answer import (
    answer,
    conditions,
    payback_text,
    per_unit,
    ranking_table,
    system_text,
    tally,
)
from trackersim._report.study_text import show_difference
from trackersim._weather.reading import BUILT_IN

_MATTERS = 0.001  # of the energy
_MOST = 3  # tolerances
_LEFT_OUT = ("inertia",)  # set only so that the module's own applies
_UNITS = {"1": "", "N.m": "N·m", "m2": "m²", "m3": "m³", "N.m.s/rad": "N·m·s/rad"}


def overview(ranking: Ranking) -> dict[str, Any]:
    """What design.html shows of the whole study."""
    requirements, prices = ranking.requirements, ranking.requirements.cost_model.prices
    (lead, rest), site = answer(ranking), requirements.mechanisms[0].year.site
    return {
        "title": requirements.study.title
        or f"What to build in {site.replace('-', ' ').title() if site in BUILT_IN else site}",
        "lead": lead,
        "rest": rest,
        "conditions": conditions(ranking),
        "notes": ranking.notes,
        "what_if": ranking.what_if,
        "has_demand": bool(requirements.with_demand),
        "checked": ranking.checked
        or [f"The figures come from FMUs built by {_compilers(ranking)}. No second compiler confirmed the winner."],
        "table": ranking_table(ranking),
        "currency": prices.currency,
        "prices": [
            (item, f"{each.amount:,.6g}", _UNITS.get(each.per, each.per) or "each", each)
            for item, each in prices.rows.items()
        ],
        "screening_days": DAYS,
        "tally": tally(ranking),
    }


def of_design(row: Row) -> dict[str, Any]:
    """What is shown of one design, beside its drawings and its bill."""
    design, cost_model = row.design, row.requirements.cost_model
    case = design.case
    shown = {"name": row.name, "feasible": row.feasible, "reason": reason(row), "dimensions": _dimensions(row)}
    shown["description"] = case.setup.simulator.fmu.description.description or ""
    if not row.feasible:
        return shown
    modules, kind = row.module_count, row.requirements.application._collector_item
    if row.requirements.with_demand:
        second = (cost_model.text(row.lifetime_cost), f"over {cost_model.life} years")
    else:
        second = (f"{p90(row.outputs):,.0f} {row.requirements.application._output_unit}", "a year (P90)")
    return shown | {
        "tiles": [
            (cost_model.text(row.unit_cost), per_unit(row.requirements)),
            second,
            (cost_model.text(row.cost), f"in parts, for {modules} {kind}s" if modules > 1 else "in parts"),
            (f"{math.floor(case.figure('survival_wind_m_s'))} m/s", "is the gust that it survives"),
        ],
        "money": _money(row),
        "cautions": _cautions(row),
        "scatter": f"A nominal rack gives {case.figure('net_energy_kwh') / row.requirements.years:,.0f} kWh a "
        f"year. Of {len(row.builds)} builds the worst gave {min(row.builds):,.0f} and the best {max(row.builds):,.0f}.",
        "tolerances": [_tolerance(row, effect) for effect in design.effects[:_MOST]],
        "figures": [(figure_label(name)[0], figure_text(name, value)) for name, value in case.outcome.summary.items()],
    }


def _compilers(ranking: Ranking) -> str:
    tools = (row.design.case.setup.simulator.fmu.description.generationTool for row in ranking.rows)
    return " and ".join(dict.fromkeys(tool or "another tool" for tool in tools))


def _money(row: Row) -> str:
    requirements, costs = row.requirements, row.system.costs
    cost_model = requirements.cost_model
    texts = [f"The system has {system_text(row)}."] if requirements.with_demand else [payback_text(row)]
    texts.append(
        f"All of it costs {cost_model.text(costs.capital)} to buy, and {cost_model.text(costs.annual)} a year for "
        "maintenance and replacements."
    )
    if requirements.is_grid_tied:
        years = cost_model.payback(costs, p90(row.outputs))
        repays = f"repays itself in {years:.1f}" if years < math.inf else f"does not repay itself in {cost_model.life}"
        texts.append(f"At {cost_model.text(cost_model.prices['electricity'])} a kWh it {repays} years.")
    return " ".join(texts).strip()


def _dimensions(row: Row) -> list[tuple[str, str, str, str]]:
    """Name, value, origin and description of what was chosen, and of the parts that follow from it."""
    case, builder, data = row.design.case, row.design.mechanism.builder, row.design.candidate.data
    known = case.setup.simulator.parameters | case.setup.simulator.derived
    origins = dict.fromkeys([*builder.counts, *builder.ranged], "searched")
    origins |= dict.fromkeys([*builder.sizes, *builder.walls], "for strength")
    origins |= {name: "derived" for name in (*builder.tied, *data.held) if name not in (*_LEFT_OUT, *origins)}
    origins |= {name: "given" for name in case.setup.fixed if name not in MODULE}
    if not data.values.get("rackDamperBore"):
        origins = {name: origin for name, origin in origins.items() if not name.startswith("rackDamper")}
    for name in builder.ranged:
        if (share := builder.grid(data, name).share(float(case.values[name]))) in (0, 1):
            origins[name] = "upper bound" if share else "lower bound"
    values = {name: value for name in origins if (value := case.values.get(name, data.values.get(name))) is not None}
    for name in values.keys() & data.held.keys() - case.values.keys():
        values[name] = float(f"{values[name]:.4g}")
    return [(n, known[n].show(value), origins[n], known[n].description.split(";")[0]) for n, value in values.items()]


def _tolerance(row: Row, effect: ToleranceEffect) -> tuple[str, str, str]:
    """What to hold, the parameter's name, and what it costs to be that far off."""
    simulator = row.design.case.setup.simulator
    parameter = (simulator.parameters | simulator.derived)[effect.name]
    named = re.split("[;:]", parameter.description)[0] or effect.name
    what = "Balance it east and west" if effect.name == "sideOffset" else f"{named}:"
    loss = f"{100 * effect.loss:.1f} %" if effect.loss >= _MATTERS else f"under {100 * _MATTERS:g} %"
    cost = f"At that deviation, it loses {loss} of the year's energy"
    cost += f", and has a fault: {effect.fault}" if effect.fault else "."
    return f"{what} to within {show_difference(parameter, effect.width)}", effect.name, cost


def _cautions(row: Row) -> list[str]:
    design, texts = row.design, []
    if row.unsound:
        outcome = next(case.outcome for case in design.builds if case.outcome.error or case.outcome.warnings)
        trouble = outcome.error or outcome.warnings[0]
        texts.append(f"{row.unsound} of {len(design.builds)} builds within the tolerances have a fault: {trouble}")
    return texts
