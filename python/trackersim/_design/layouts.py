"""The ways to arrange a number of modules: across the axis, along it, and in linked rows."""

from trackersim._common.errors import InputError
from trackersim._study.spec.setups import Setup, Values

COUNTS = ("modulesAcross", "modulesAlong", "rowCount")


class Layouts:
    """A model's layouts of `modules` modules, from one line along the axis to one line across it.

    A count that the user has fixed is kept. The number of rows varies only in a model that has several by default.
    """

    def __init__(self, setup: Setup, modules: int) -> None:
        across, along, rows = (_choices(setup, name, modules) for name in COUNTS)
        found = [(a, b, c) for a in across for b in along for c in rows if a * b * c == modules]
        if not found:
            given = [f"{name} = {setup.fixed[name]}" for name in COUNTS if name in setup.fixed]
            raise InputError(
                f"{setup.model} cannot carry {modules} modules with {' and '.join(given)}. Leave out one or the other."
                if given
                else f"{setup.model} has no settable modulesAcross or modulesAlong, so it cannot carry {modules} "
                "modules. Give its Modelica source, or leave out the number of modules."
            )
        found.sort(key=lambda each: (each[0] / each[1], each[2]))
        self.names = [name for name in COUNTS if name in setup.simulator.parameters]
        self._layouts: list[Values] = [
            {name: count for name, count in zip(COUNTS, each, strict=True) if name in self.names} for each in found
        ]
        if modules == 1 and "backtracking" in setup.simulator.parameters.keys() - setup.fixed.keys():
            self._layouts[0]["backtracking"] = False  # a single row has no neighbour to shade

    def at(self, share: float) -> Values:
        """Return the layout that lies `share` (0 to 1) of the way through the list."""
        return self._layouts[self._place(share)]

    @property
    def shares(self) -> list[float]:
        """The middle of the shares that give each layout."""
        return [(place + 0.5) / len(self._layouts) for place in range(len(self._layouts))]

    def snap(self, share: float) -> float:
        """Return the middle of the shares that give the same layout."""
        return self.shares[self._place(share)]

    def _place(self, share: float) -> int:
        return min(int(share * len(self._layouts)), len(self._layouts) - 1)


def _choices(setup: Setup, name: str, modules: int) -> list[int]:
    parameter = setup.simulator.parameters.get(name)
    if name in setup.fixed:
        return [int(setup.fixed[name])]
    if parameter is None or (name == "rowCount" and parameter.default == 1):
        return [1]
    least = min(2, modules) if name == "rowCount" else 1
    return [count for count in range(least, modules + 1) if modules % count == 0 and parameter.nearest(count) == count]
