"""One mechanism at the user's site, and the way in which work on it asks for cases."""

import math
from collections.abc import Generator, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from trackersim._design.drafting import Draft, Drafter
from trackersim._study.describing.setups import Case, Setup, Values, locate
from trackersim._study.executing.runner import Runner

_Found = TypeVar("_Found")
Request = list[tuple[Setup, Values]]
# Work yields the designs that it wants run and is sent their cases, so that all mechanisms share each batch.
Work = Generator[Request, list[Case], _Found]
_WARNED = 0.1  # the harm of a build that warns, as if it lost that share of its energy
_RUINED = 0.7


@dataclass(frozen=True, eq=False)
class Mechanism:
    source: Any  # as the study names it
    year: Setup
    screen: Setup
    drafter: Drafter

    @property
    def name(self) -> str:
        return self.year.model

    def located(self, folder: Path | None) -> Any:
        """Its name in the library, or its path as seen from `folder`."""
        return locate(self.source, folder)

    def on_screen(self, designs: Iterable[Values]) -> Request:
        return [(self.screen, values) for values in designs]

    def on_year(self, designs: Iterable[Values]) -> Request:
        return [(self.year, values) for values in designs]

    def harms(self, draft: Draft, nominal: float, warnings: Sequence[str]) -> Work[dict[str, float]]:
        """What each tolerance alone costs on the screening days, at its worse end, with that end's sign."""
        names = list(draft.sheet.tolerances)
        cases = yield self.on_screen(draft.builds({name: end} for name in names for end in (-1, 1)))
        found = [max(harm(case, nominal, warnings), 0.0) for case in cases]
        ends = zip(names, found[::2], found[1::2], strict=True)
        return {name: high if high >= low else -low for name, low, high in ends}


def energy(case: Case) -> float:
    """A case's net energy. One that failed gives none, and one that ran a little, however much its drive takes."""
    return 0.0 if case.outcome.error else max(case.figure("net_energy_kwh"), 1e-6)


def harm(build: Case, nominal: float, warnings: Sequence[str]) -> float:
    """How much worse a build is than the drawing, with its `nominal` energy and its `warnings`, in the logarithm."""
    if build.outcome.error:
        return _RUINED
    return min(math.log(nominal / energy(build)) + _WARNED * (len(build.outcome.warnings) > len(warnings)), _RUINED)


def together(runner: Runner, works: Sequence[Work[_Found]]) -> tuple[list[_Found], int]:
    """Carry all the works to their ends, side by side. What each found, and the number of cases."""
    found: dict[int, _Found] = {}
    known: dict[object, Case] = {}  # a case that comes up again is not run again
    answers: dict[int, Any] = dict.fromkeys(range(len(works)))
    while answers:
        keys, fresh = {}, {}
        for place, cases in answers.items():
            try:
                request = works[place].send(cases)
            except StopIteration as end:
                found[place] = end.value
                continue
            keys[place] = [(setup, frozenset(values.items())) for setup, values in request]
            fresh |= {key: design for key, design in zip(keys[place], request, strict=True) if key not in known}
        known |= zip(fresh, runner.run(list(fresh.values())), strict=True)
        answers = {place: [known[key] for key in wanted] for place, wanted in keys.items()}
    return [found[place] for place in range(len(works))], len(known)
