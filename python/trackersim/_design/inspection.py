"""Which of a search's trials have their assemblies checked. A check is slow, so they are few."""

from trackersim._design.candidate import spaced
from trackersim._design.surrogate import Trial, interpolate_misfits

_MOST_CHECKS = 80
_IN_A_ROUND = 4
_SURVEY, _SURVEY_SPACING = 12, 0.4  # trials that lie far apart in the unit cube, to show where the faults are


def inspect_leaders(trials: list[Trial], *, routine: bool) -> None:
    """Check the best trial if `routine`. Once a fault has been seen, always check until the best one passes."""
    ran = [trial for trial in trials if trial.output > 0]
    had_fault = any(trial.misfit for trial in ran)
    if not ran or not (routine or had_fault):
        return
    interpolate_misfits(ran)
    for _ in range(min(_IN_A_ROUND, _MOST_CHECKS - sum(trial.is_inspected for trial in ran))):
        if (leader := min(ran, key=Trial.score)).is_inspected:
            return
        _inspect(leader)
        if leader.misfit and not had_fault:
            had_fault = True
            ranked = {trial.candidate: trial for trial in sorted(ran, key=Trial.score)}
            for candidate in spaced(ranked, [leader.candidate], _SURVEY_SPACING, _SURVEY):
                _inspect(ranked[candidate])
        interpolate_misfits(ran)


def _inspect(trial: Trial) -> None:
    trial.misfit, trial.is_inspected = float(bool(trial.candidate.assembly_faults)), True
