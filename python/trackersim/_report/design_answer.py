"""The answer of a design study and its ranking, in words, for the terminal and the report."""

import math

from trackersim._design import Ranking, Row, reason
from trackersim._design.requirements import RACK, Requirements
from trackersim._study.spec.schema import DESIGN_WIND

_TIE = 0.03  # in the score: what another seed may change


def answer(ranking: Ranking) -> tuple[str, str]:
    """Return what to build, in a sentence, and why."""
    rows, requirements = [row for row in ranking.rows if row.feasible], ranking.requirements
    if not rows:
        rack = next(row for row in ranking.rows if row.name == RACK)
        verb = "meets this demand" if rack.design.system else "will stand here"
        return f"Nothing that was tried {verb}, not even a fixed rack.", reason(rack)
    best, trackers = rows[0], [row for row in rows if row.tracks]
    what = "a fixed rack" if best.name == RACK else f"the {best.name}{' tracker' * best.tracks}"
    if requirements.with_demand:
        what += f": {system_text(best)}. It costs"
    else:
        what += f", tilted {_tilt(best)}:" if best.name == RACK else ":"
    against = f", against {score_text(best.rack, short=True)} on a fixed rack" if best.rack else ""
    if best.name != RACK:
        rest = [reason(best), payback_text(best) if best.rack else "No fixed rack was found that is feasible here."]
    elif trackers:
        first = trackers[0]
        rest = [f"The best tracker, {first.name}, comes to {score_text(first, short=True)}.", reason(first)]
        rest += [] if requirements.with_demand else _more_energy(trackers)
    else:
        rest = ["No tracker was found that is feasible here and runs with no warning."] * any(
            r.tracks for r in ranking.rows
        )
    if close := [row.name for row in rows[1:] if row.score <= (1 + _TIE) * best.score]:
        rest.append(f"Within {100 * _TIE:g} %, which is not a significant difference: {', '.join(close)}.")
    return f"Build {what} {score_text(best)}{against}.", " ".join(filter(None, rest))


def _more_energy(trackers: list[Row]) -> list[str]:
    most = max(trackers, key=lambda row: row.gain(row.energy_p90))
    gain = most.gain(most.energy_p90)
    no_room = f"If you have no room for them, {most.name} gets the most from each: {percent(gain)}."
    return ["For more output, add fixed panels.", no_room * (gain > 0.01)]


def score_text(row: Row, short: bool = False) -> str:
    amount = row.requirements.cost_model.text(row.score)
    if short:
        return amount
    return (
        f"{amount} over {row.requirements.cost_model.life} years"
        if row.requirements.with_demand
        else f"{amount} {per_unit(row.requirements)}"
    )


def per_unit(requirements: Requirements) -> str:
    return f"a {requirements.application._output_unit}"


def system_text(row: Row) -> str:
    """Describe a system that meets a demand, as in "4 modules, tilted 40°, and a tank of 12 m³"."""
    system, application = row.system, row.requirements.with_demand
    assert application
    panels = f"{system.module_count} {application._collector_item}{'s' * (system.module_count > 1)}"
    panels += f" on {system.racks} racks" * (system.racks > 1)
    store = f"a {application._store_name} of {_store(row)}" if system.store else f"no {application._store_name}"
    return f"{panels}, tilted {_tilt(row)}, and {store}"


def conditions(ranking: Ranking) -> str:
    requirements, module = ranking.requirements, ranking.requirements.module
    application, count = requirements.application, requirements.mechanisms[0].builder.modules or 1
    kind = application._collector_item
    size = f"{module['panelWidth']:g} × {module['panelLength']:g} m and {module['panelMass']:g} kg"
    size += f", rated at {1000 * module['efficiency'] * module['panelWidth'] * module['panelLength']:.0f} W" * (
        kind == "module"
    )
    if demand := requirements.with_demand:
        texts = [
            f"The demand is {demand._yearly_demand / 365:.3g} {application._output_unit} a day on average, and up to "
            f"{100 * demand._max_unserved:g} % of it may go unserved. Each {kind} is {size}."
        ]
    else:
        texts = [f"For a {kind} of {size}." if count == 1 else f"For {count} {kind}s of {size}."]
        texts += [f"Parts and break-even are per {kind}."] * (count > 1)
    is_default = requirements.study.given_design_wind == DESIGN_WIND
    origin = "our default, which may not be your site's" if is_default else "as you asked"
    if requirements.design_wind.is_mean:
        origin = f"that of your 10-minute mean of {requirements.design_wind.speed:.3g} m/s"
    origin = "the weather's own" if requirements.wind > requirements.asked_wind else origin
    priced = [row.basis for row in requirements.cost_model.prices.rows.values()]
    texts.append(f"Designs must survive a 3 s gust of {requirements.wind:.3g} m/s at 10 m: {origin}.")
    texts.append(f"Of the {len(priced)} prices and rates, {priced.count('assumed')} are our assumptions.")
    return " ".join([*texts, "The labour of building it is not counted."])


def ranking_table(ranking: Ranking) -> list[list[str]]:
    """Return a header, and a line for each feasible row."""
    requirements, rows = ranking.requirements, [row for row in ranking.rows if row.feasible]
    currency = requirements.cost_model.prices.currency or "cost"

    def money(amount: float) -> str:
        return requirements.cost_model.text(amount).split(" ")[0] if amount >= 0 else ""

    unit_cost = {f"{currency} {per_unit(requirements)}": [money(row.unit_cost) for row in rows]}
    gain = {"gain": [percent(row.gain(row.energy_p90)) for row in rows]}
    if application := requirements.with_demand:
        columns = {
            f"lifetime {currency}": [money(row.lifetime_cost) for row in rows],
            **unit_cost,
            f"{application._collector_item}s": [_modules(row) for row in rows],
            "tilt": [_tilt(row) for row in rows],
            application._store_name: [_store(row) for row in rows],
            **gain,
            "parts": [money(row.cost) for row in rows],
            "break-even": [money(row.break_even_cost) for row in rows],
        }
    else:
        columns = unit_cost | gain
        columns["parts"] = [money(row.cost / row.module_count) for row in rows]
        columns["break-even"] = [money(row.break_even_cost / row.module_count) for row in rows]
    if requirements.is_grid_tied:
        years = [row.payback_years if row.rack else None for row in rows]
        columns["payback years"] = [
            "" if each is None else "never" if each == math.inf else f"{each:.1f}" for each in years
        ]
    return [["", *columns], *map(list, zip([row.name for row in rows], *columns.values(), strict=True))]


def payback_text(row: Row) -> str:
    if not row.rack or math.isnan(row.payback_years):
        return ""
    if row.payback_years == math.inf:
        return f"It does not repay what it costs beyond the rack in its {row.requirements.cost_model.life} years."
    if row.payback_years == 0:
        return "It costs no more than the rack."
    return f"It repays what it costs beyond the rack in {row.payback_years:.1f} years."


def tally(ranking: Ranking) -> str:
    return f"{ranking.cases:,} cases" + (f", {ranking.reused:,} of them from the store." if ranking.reused else ".")


def percent(share: float) -> str:
    return f"{round(100 * share, 1) + 0.0:+.1f} %"


def _tilt(row: Row) -> str:
    values = row.design.candidate.data.values
    return "two axes" if "maxSecondAngle" in values else f"{math.degrees(values['axisTilt']):.0f}°"


def _modules(row: Row) -> str:
    racks = row.system.racks
    return f"{racks} × {row.module_count // racks}" if racks > 1 else str(row.module_count)


def _store(row: Row) -> str:
    return f"{row.system.store:g} {row.requirements.application._output_unit}"
