"""Running the work on all mechanisms side by side, so that they share each batch of cases."""

from collections import Counter, deque
from collections.abc import Callable, Generator, Mapping, Sequence
from functools import partial
from typing import Any, TypeVar

from trackersim._study.execution.runner import Runner
from trackersim._study.spec.setups import Case, Setup, Values

_Returned = TypeVar("_Returned")
Request = list[tuple[Setup, Values]]
# A coroutine that yields the designs that it wants to run, and is sent their cases.
Task = Generator[Request, list[Case], _Returned]


class Scheduler:
    """Runs tasks in two shifts: while the workers run the cases of one, this process prepares those of the other.

    The tasks take their turns in an order that does not depend on the workers, so one may read what another has found.
    `outlook` is given the cases of each model so far. It returns how many are to come, and a text for the progress bar.
    """

    def __init__(self, runner: Runner, outlook: Callable[[Mapping[str, int]], tuple[int, str]]) -> None:
        self._runner, self._outlook = runner, outlook
        self._known: dict[object, Case] = {}  # a case that is requested again is not run again
        self.counts = Counter[str]()  # of the cases of each model

    @property
    def cases(self) -> int:
        return len(self._known)

    def run(self, tasks: Sequence[Task[_Returned]]) -> list[_Returned]:
        """Run all the tasks to their ends, and return what each returned."""
        returned: dict[int, _Returned] = {}
        answered: deque[tuple[int, Any]] = deque((place, None) for place in range(len(tasks)))
        asking: dict[int, Request] = {}

        def advance(count: int) -> None:
            for place, cases in [answered.popleft() for _ in range(count)]:
                try:
                    asking[place] = tasks[place].send(cases)
                except StopIteration as end:
                    returned[place] = end.value

        while answered or asking:
            advance(max((len(answered) - len(asking)) // 2, 0 if asking else 1))  # to keep the shifts equal
            shift = list(asking.items())
            asking.clear()
            self._execute([design for _, request in shift for design in request], partial(advance, len(answered)))
            answered.extend((place, [self._known[_key(*design)] for design in request]) for place, request in shift)
        return [returned[place] for place in range(len(tasks))]

    def _execute(self, designs: Request, meanwhile: Callable[[], None]) -> None:
        new = {key: design for design in designs if (key := _key(*design)) not in self._known}
        self.counts.update(setup.model for setup, _ in new.values())
        to_come, status = self._outlook(self.counts)
        self._runner.expect(self.cases + len(new) + to_come, status)
        self._known |= zip(new, self._runner.run(list(new.values()), meanwhile), strict=True)


def _key(setup: Setup, values: Values) -> object:
    """One flat tuple, which takes much less memory than a set of pairs."""
    names = sorted(values)
    return setup, *names, *(values[name] for name in names)
