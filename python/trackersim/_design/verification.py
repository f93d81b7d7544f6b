"""Confirming the winner of a design study on OpenModelica's FMU."""

from pathlib import Path

from trackersim._common.errors import InputError, TrackersimError
from trackersim._design.ranking import Row
from trackersim._export import chosen_compiler, openmodelica, try_build_all
from trackersim._fmi import open_fmu
from trackersim._simulation import Simulator
from trackersim._study.spec.schema import Study

_AGREEMENT = 0.005  # the greatest relative difference between the two compilers' figures


def verify_winners(study: Study, rows: list[Row]) -> list[tuple[bool, str]]:
    """Check the best design and the best tracker. For each, return whether it is confirmed, and a sentence.

    Nothing is checked if the user has chosen a compiler, or if omc is not installed.
    """
    if chosen_compiler(study.compiler) or not openmodelica.find_omc():
        return []
    feasible = [row for row in rows if row.feasible]
    winners = dict.fromkeys([*feasible[:1], *[row for row in feasible if row.tracks][:1]])
    built = try_build_all((row.design.mechanism.located(row.requirements.folder), "openmodelica") for row in winners)
    return [_verify(row, fmu) for row, fmu in zip(winners, built, strict=True)]


def _verify(row: Row, built: Path | InputError) -> tuple[bool, str]:
    ours, simulator = row.design.case, row.design.case.setup.simulator
    try:
        if isinstance(built, InputError):
            raise built
        fmu = open_fmu(built)
        if fmu.digest == simulator.fmu.digest:
            return True, f"{row.name} has only the one FMU, so no other compiler checked it."
        theirs = Simulator(fmu, simulator.conditions, **simulator.options).run(ours.values)
    except TrackersimError as error:
        advice = "To leave out this check, choose the compiler 'embedded'."
        return False, f"{row.name} could not be checked on OpenModelica: {error} {advice}"
    apart = [abs(theirs.summary[key] / ours.figure(key) - 1) for key in ("net_energy_kwh", "survival_wind_m_s")]
    found = "net energy by {:.2%} and in survival wind by {:.2%}".format(*apart)
    if max(apart) <= _AGREEMENT and not theirs.warnings:
        return True, f"OpenModelica's FMU confirms {row.name}: it differs in {found}."
    advice = "Do not build it before you know why."
    return False, " ".join([f"OpenModelica's FMU of {row.name} differs in {found}.", *theirs.warnings, advice])
