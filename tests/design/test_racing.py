"""Sharing the work between mechanisms: the effort that each gets, the two shifts, and the total that is shown."""

import math
from unittest.mock import Mock

import pytest

from trackersim._design import workflow
from trackersim._design.scheduling import Scheduler
from trackersim._design.standings import LEAST_EFFORT, Standings


def standings(**costs):
    mechanisms = {name: Mock(**{"builder.tracks": name != "rack"}) for name in costs}
    found = Standings(list(mechanisms.values()))
    for name, mechanism in mechanisms.items():
        mechanism.name, found.scores[mechanism] = name, math.log(costs[name])
    return found, mechanisms


def test_only_a_tracker_that_is_far_behind_the_best_tracker_gets_less():
    found, named = standings(rack=0.5, a=1, b=1.01, c=1.02, close=1.04, behind=1.13, far=2, unknown=math.inf)
    efforts = {name: found.effort(mechanism) for name, mechanism in named.items()}
    assert efforts.pop("far") == LEAST_EFFORT < efforts.pop("behind") < 0.6
    assert set(efforts.values()) == {1}
    assert found.outlook({})[1] == "best so far: rack, a, b, c"


def test_the_three_best_trackers_and_the_rack_get_all_however_far_apart():
    found, named = standings(rack=9, a=1, b=2, c=3, d=4)
    assert [found.effort(mechanism) for mechanism in named.values()] == [1, 1, 1, 1, LEAST_EFFORT]


@pytest.mark.parametrize(("second_try", "kept"), [(1.5, 1.5), (9, 4)])
def test_a_brief_search_is_repeated_in_full_if_a_leader_fails(monkeypatch, second_try, kept):
    found, named = standings(a=1, b=2, c=3, d=4, e=5)

    def design(name, value, effort):
        return Mock(mechanism=named[name], value=value, feasible=value < math.inf, is_brief=effort < 0.5)

    designs = [design("a", math.inf, 1), design("b", 2, 1), design("c", 3, 1), design("d", 4, 0), design("e", 9.5, 0)]
    monkeypatch.setattr(workflow, "replace", lambda old, effort: design(old.mechanism.name, old.value, effort))

    def again(mechanisms):
        return [design(each.name, second_try, found.effort(each)) for each in mechanisms]

    final = workflow._with_leaders_in_full(designs, again, found)
    assert [(each.value, each.is_brief) for each in final[3:]] == [(kept, False), (9.5, True)]


class Echo:
    """A runner whose case is its design's number, and which notes what was prepared while each batch ran."""

    def __init__(self, log):
        self.log, self.ran, self.overlapped = log, [], []

    def expect(self, total, status):
        self.total = total

    def run(self, designs, meanwhile):
        before = len(self.log)
        meanwhile()
        self.overlapped.append(len(self.log) > before)
        self.ran += [values["x"] for _, values in designs]
        return [values["x"] for _, values in designs]


@pytest.mark.parametrize("lengths", [[3], [4, 4], [1, 6, 0, 6, 2]])
def test_each_task_gets_its_own_cases_while_others_are_prepared(lengths):
    setup, log = Mock(model="mine"), []

    def task(place, rounds):
        answers = []
        for step in range(rounds):
            log.append(place)
            answers += yield [(setup, {"x": 10 * place + step}), (setup, {"x": -1})]
        return answers

    runner = Echo(log)
    scheduler = Scheduler(runner, lambda _: (0, ""))
    returned = scheduler.run([task(*each) for each in enumerate(lengths)])
    assert returned == [[x for step in range(n) for x in (10 * place + step, -1)] for place, n in enumerate(lengths)]
    assert len(runner.ran) == len(set(runner.ran)) == scheduler.cases == runner.total == sum(lengths) + 1
    assert len(lengths) == 1 or sum(runner.overlapped) >= max(lengths)
