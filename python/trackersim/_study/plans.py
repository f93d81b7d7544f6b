"""What the kinds of study share. Making a plan checks all of its input, and running it asks a runner for cases."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Protocol

import pandas as pd

from trackersim._common.errors import InputError
from trackersim._study.designs import Space, Sweep
from trackersim._study.goals import Goal, having
from trackersim._study.runner import Runner
from trackersim._study.setups import Case, Setup


@dataclass
class Found:
    """What a plan found."""

    cases: list[Case] = field(default_factory=list)
    details: pd.DataFrame | None = None  # the table that is this kind's own answer
    notes: list[str] = field(default_factory=list)
    chosen: list[Case] | None = None  # the designs that the study is about, where those are not the best ones
    key: str | None = None  # the summary value that it is about, where that is not the objective


class Plan(Protocol):
    varied: list[str]

    def run(self, runner: Runner) -> Found: ...


class SweepPlan:
    def __init__(self, sweep: Sweep, setups: list[Setup]) -> None:
        self.varied = sweep.varied
        designs = {model: sweep.designs(setup) for model, setup in {setup.model: setup for setup in setups}.items()}
        self._designs = [(setup, values) for setup in setups for values in designs[setup.model]]

    def run(self, runner: Runner) -> Found:
        return Found(runner.run(self._designs))


class Explorer:
    """Runs points of a space for a search that decides as it goes. A design that comes up again is not run again."""

    def __init__(self, runner: Runner, setup: Setup, space: Space) -> None:
        self._runner, self._setup, self.space = runner, setup, space
        self._seen: dict[tuple[object, ...], Case] = {}
        self.points: dict[Case, list[float]] = {}  # in the order run

    def run(self, points: Iterable[Iterable[float]]) -> list[Case]:
        keyed = [(tuple(self.space.at(point).values()), list(point)) for point in points]
        fresh = {key: point for key, point in keyed if key not in self._seen}
        cases = self._runner.run([(self._setup, self.space.at(point)) for point in fresh.values()])
        self._seen.update(zip(fresh, cases, strict=True))
        self.points.update(zip(cases, fresh.values(), strict=True))
        return [self._seen[key] for key, _ in keyed]


def subject(named: str | None, goal: Goal, setups: list[Setup]) -> str:
    """The summary value that a study is about: the one named, else the objective. Every model must have it."""
    if named is None and not goal.objectives:
        raise InputError(f"Name the summary value to study, such as of = '{setups[0].figures[0]}'.")
    key = named or goal.objectives[0].key
    for setup in setups:
        having([setup], key)
    return key


def origin(setup: Setup, setups: list[Setup]) -> dict[str, str]:
    """The columns that tell a setup from the others of its study."""
    return {"model": setup.model, "weather": setup.site} if len(setups) > 1 else {}


def remarks(setup: Setup, setups: list[Setup], texts: Iterable[str]) -> list[str]:
    return [f"{setup.model} in {setup.site}: {text}" if len(setups) > 1 else text for text in texts]
