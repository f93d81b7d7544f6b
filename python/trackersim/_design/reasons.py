"""Why a design has its place in the ranking, in words."""

import math

from trackersim._design.ranking import Row
from trackersim._design.requirements import RACK
from trackersim._design.selection import is_sound

_NEGLIGIBLE_GAIN = 0.01  # over a fixed panel
_NOTABLE_LOSS = 0.005  # of the fixed rack, against the tilt with the most irradiation
_SHOWN_FAULTS = 2  # of an assembly; simulating the row's parameters gives the others
_REMEDIES = "If you fixed the number of modules, the store or the pump, allow a larger one."
_BRIEF = (
    "It was far behind the best tracker, so its search was cut short. To search it fully, name it as the only tracker."
)


def reason(row: Row) -> str:
    return f"{_reason(row)} {_BRIEF}" if row.design.is_brief else _reason(row)


def _reason(row: Row) -> str:
    candidate, outcome = row.design.candidate, row.design.case.outcome
    if candidate.violation:
        return candidate.fault
    if (system := row.design.system) and not system.meets_demand:
        return (
            f"No system of this kind was found that meets the demand. The nearest, with {system.module_count} modules, "
            f"leaves {100 * system.unserved:.3g} % of it unserved. {_REMEDIES}"
        )
    if not row.feasible and is_sound(row.design.mechanism, row.design.case):
        faults = " ".join(candidate.assembly_faults[:_SHOWN_FAULTS])
        return f"No design of this kind was found that can be assembled. The nearest has this: {faults}"
    if not row.feasible:
        fault = outcome.error or " ".join(outcome.warnings) or "Its drive consumes all the energy that it produces."
        return (
            f"No design of this kind was found that runs the whole year without a fault. The nearest has this: {fault}"
        )
    if row.requirements.with_demand:
        return _of_system(row)
    return _of_rack(row) if row.name == RACK else _of_tracker(row)


def _of_system(row: Row) -> str:
    if row.name == RACK:
        return "It has no drive to buy, power or replace."
    if not row.rack:
        return "It meets the demand, which no fixed rack did."
    text, saved = row.requirements.cost_model.text, row.rack.module_count - row.module_count
    modules = f"{abs(saved)} {'fewer' if saved > 0 else 'more'} than" if saved else "as many as"
    kind = row.requirements.application._collector_item + "s" * (row.module_count > 1)
    needs = f"It needs {row.module_count} {kind}, {modules} the fixed rack."
    if row.break_even_cost <= 0:
        return f"{needs} Even if its parts were free, the system would cost more."
    return (
        f"{needs} It is the cheaper system if its parts cost less than {text(row.break_even_cost)}, "
        f"{'and' if row.cost <= row.break_even_cost else 'but'} they cost {text(row.cost)}."
    )


def _of_rack(row: Row) -> str:
    text, case = "It has no drive to buy, power or replace.", row.design.case
    best_tilt = case.figure("fixed_tilt_deg")
    was_searched = "axisTilt" in row.design.mechanism.builder.free
    if was_searched and row.gain(row.energy_p90) < -_NOTABLE_LOSS and best_tilt > math.degrees(case.value("axisTilt")):
        text += f" A tilt of {best_tilt:.0f}° would yield more, but not enough to pay for the structure that it needs."
    return text


def _of_tracker(row: Row) -> str:
    gain, text = row.gain(row.energy_p90), row.requirements.cost_model.text
    if gain < _NEGLIGIBLE_GAIN:
        amount = f"{-100 * gain:.1f} % less than" if gain <= -_NEGLIGIBLE_GAIN else "within 1 % of"
        return f"Its most economical design yields {amount} a fixed panel. A larger drive would not earn its cost."
    yields = f"It yields {100 * gain:.1f} % more than a fixed panel."
    if not row.rack:
        return yields
    if row.break_even_cost <= 0:
        return f"{yields} That does not even pay for its maintenance."
    carrying = f" for its {row.module_count} modules" if row.module_count > 1 else ""
    return (
        f"{yields} That pays for a mechanism costing up to {text(row.break_even_cost)}{carrying}, "
        f"{'and' if row.cost <= row.break_even_cost else 'but'} it costs {text(row.cost)}."
    )
