"""How the mechanisms stand while they are searched, and how much more work each of them deserves."""

import math
from collections.abc import Callable, Mapping, Sequence

from trackersim._design.mechanism import Mechanism

LEAST_EFFORT = 1 / 6
LEADERS = 3  # trackers that get the full effort, however far apart they are
_CLOSE, _FAR = 0.05, 0.2  # gaps in the logarithm of the objective: the full effort up to one, the least from the other


class Standings:
    """Each search reports its best score here. All run on the same days, so their scores can be compared.

    Trackers are compared with the best tracker and not with the fixed rack, since the answer names the best of them
    even where the rack wins.
    """

    def __init__(self, mechanisms: Sequence[Mechanism]) -> None:
        self.scores = dict.fromkeys(mechanisms, math.inf)  # the logarithm of the objective, once one has no warning
        self.forecasts: dict[str, Callable[[], int]] = {}  # of all the cases of each mechanism that has not finished
        self.later: dict[str, int] = {}  # the cases that the sizing of each one's system is expected to add
        self.promoted: set[Mechanism] = set()  # those that get the full effort whatever their scores

    def effort(self, mechanism: Mechanism) -> float:
        """Return the share of the budget that a mechanism deserves as it stands now. With no score, it gets all."""
        trackers = sorted(score for each, score in self.scores.items() if each.builder.tracks)
        score = self.scores[mechanism]
        if not mechanism.builder.tracks or mechanism in self.promoted:
            return 1.0
        if score == math.inf or score <= trackers[:LEADERS][-1]:
            return 1.0
        return float(LEAST_EFFORT ** min(max((score - trackers[0] - _CLOSE) / (_FAR - _CLOSE), 0), 1))

    def outlook(self, cases: Mapping[str, int]) -> tuple[int, str]:
        """Return how many cases are expected after these of each mechanism, and the ranking so far."""
        ranked = sorted((each for each in self.scores if self.scores[each] < math.inf), key=self.scores.__getitem__)
        names = [each.name for each in ranked[: LEADERS + 1]]
        to_come = sum(max(forecast() - cases.get(name, 0), 0) for name, forecast in self.forecasts.items())
        to_come += sum(self.later.values())
        return to_come, f"best so far: {', '.join(names)}" if len(names) > 1 else ""
