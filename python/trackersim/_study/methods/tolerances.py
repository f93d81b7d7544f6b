"""Monte Carlo analysis of manufacturing tolerances: how much a result scatters from one build to the next."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError, SimulationError
from trackersim._common.units import to_si
from trackersim._fmi import Parameter
from trackersim._model import DesignData, declarations
from trackersim._study.execution.runner import Runner
from trackersim._study.methods.base import Method, origin, remarks, subject
from trackersim._study.methods.sampling import sample_tolerances, tolerance_band
from trackersim._study.spec.objectives import Criteria
from trackersim._study.spec.schema import Tolerances
from trackersim._study.spec.setups import Setup, Values


class ToleranceMethod(Method):
    """The nominal design, and then a Latin hypercube of the ways that it may come out of the workshop.

    A built machine does not retune itself: its derived parts keep their nominal sizes.
    """

    def __init__(self, spec: Tolerances, setups: list[Setup], criteria: Criteria, seed: int) -> None:
        parts = {setup: spec.parts or _assumed(setup) for setup in setups}
        super().__init__(
            dict.fromkeys(name for each in parts.values() for name in each), subject(spec.of, criteria, setups)
        )
        self._spec, self._criteria = spec, criteria
        self._designs = {setup: self._sample(setup, given, seed) for setup, given in parts.items()}
        for setup, given in parts.items() if not spec.parts else ():
            listed = ", ".join(f"{name} ±{_amount(setup.parameter(name), width)}" for name, width in given.items())
            self.notes += remarks(setup, setups, [f"The tolerances are the model's assumptions: {listed}."])

    def run(self, runner: Runner) -> None:
        self.notes, self.chosen, rows = list(dict.fromkeys(self.notes)), [], []
        for setup, designs in self._designs.items():
            nominal, *built = runner.run([(setup, values) for values in designs])
            self.cases += [nominal, *built]
            self.chosen += [] if nominal.outcome.error else [nominal]
            values = pd.Series([case.figure(self.key) for case in built])
            rows.append(
                {
                    **origin(setup, list(self._designs)),
                    "value": self.key,
                    "nominal": nominal.figure(self.key),
                    **{name: values.agg(name) for name in ("mean", "std", "min", "max")},
                    **{f"p{percent}": values.quantile(percent / 100) for percent in (5, 50, 95)},
                    "sound_share": np.mean(
                        [self._criteria.allows(case) and not case.outcome.warnings for case in built]
                    ),
                }
            )
        self.details = pd.DataFrame(rows)

    def _sample(self, setup: Setup, parts: Mapping[str, Any], seed: int) -> list[Values]:
        tolerances = {}
        for name, given in parts.items():
            parameter = setup.parameter(name)
            if parameter.kind is not float:
                raise InputError(f"{name} is not a continuous quantity, so it has no tolerance. Leave it out.")
            nominal: Any = setup.fixed.get(name, parameter.default)
            if nominal is None and name in setup.simulator.derived:
                nominal = _inspect(setup).values[name]
            width = _width(name, given, nominal or 0.0, parameter.unit)
            low, high = tolerance_band(parameter, nominal, width)
            if (low, high) != (nominal - width, nominal + width):
                self.notes.append(
                    f"{name} meets its bound, and varies from {parameter.show(low)} to {parameter.show(high)} only."
                )
            tolerances[parameter] = nominal, width
        nominal_values = {parameter.name: nominal for parameter, (nominal, _) in tolerances.items()}
        rows = [nominal_values, *sample_tolerances(tolerances, self._spec.count, seed, self._spec.distribution)]
        try:
            return setup.simulator.dimensions.as_built(setup.fixed, rows)
        except SimulationError as error:
            raise _unbuildable(error) from None


def _inspect(setup: Setup) -> DesignData:
    try:
        return setup.simulator.inspect(setup.fixed)
    except SimulationError as error:
        raise _unbuildable(error) from None


def _unbuildable(error: SimulationError) -> InputError:
    return InputError(f"The parts cannot be sized for this design. {error}")


def _assumed(setup: Setup) -> dict[str, float]:
    if not declarations(setup.simulator.fmu).tolerances or not (widths := _inspect(setup).tolerances):
        raise InputError(f'{setup.model} declares no tolerances. Give the parts, such as {{"mass": "5 %"}}.')
    return widths


def _amount(parameter: Parameter, width: float) -> str:
    return f"{width:.3g} K" if parameter.unit == "K" else parameter.show(float(f"{width:.3g}"))


def _width(name: str, given: object, nominal: float, unit: str) -> float:
    """Half the width of a tolerance: "0.1 mm", or "5 %" of the nominal value."""
    what = f"The tolerance of {name}"
    if isinstance(given, list | Mapping):
        raise InputError(f'{what} is not one value. Give its greatest deviation, such as "0.1 mm" or "5 %".')
    if isinstance(given, str):
        given = given.strip().removeprefix("±").removeprefix("+/-").removeprefix("+-")
    relative = isinstance(given, str) and given.endswith("%")
    width = abs(nominal) * to_si(given, "1", what) if relative else to_si(given, unit, what, difference=True)
    if width <= 0:
        raise InputError(
            f"{what} comes to {width:g}. Give a positive amount" + (", not a share of 0." if relative else ".")
        )
    return width
