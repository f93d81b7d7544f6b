"""From the models that the user named to mechanisms that can be searched, for the user's application."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from trackersim._design.candidate import CandidateBuilder
from trackersim._design.demand import first_estimate
from trackersim._design.mechanism import Mechanism
from trackersim._design.objective import CostPerOutput
from trackersim._design.representative_days import representative_days
from trackersim._economics.cost_model import Costs
from trackersim._simulation import Simulator
from trackersim._solar.mount import module_count
from trackersim._solar.pv import PvArray
from trackersim._study.spec.setups import Setup
from trackersim.applications._base import Application
from trackersim.applications._demand import StandAlone

_RACK_SIZES = range(1, 13)  # modules
_NO_RACK = Costs(0.0, 0.0, 0.0, 0.0, 0.0, 0.0)


def make_mechanisms(
    builders: Mapping[Setup, CandidateBuilder], sources: Mapping[str, Any], application: Application
) -> list[Mechanism]:
    """Return a mechanism for each setup. The first is the fixed rack's.

    With a demand, the search values a rack's output in the months when the supply is shortest, and it is for a rack of
    about the size that the demand needs.
    """
    rack_setup, rack = next(iter(builders.items()))
    conditions, cost_model = rack_setup.simulator.conditions, rack.cost_model
    valued = rack_setup.simulator.application
    modules, weights, sizing = rack.modules, None, dict[str, Any]()
    if isinstance(application, StandAlone) and application._demand:
        whole_year = (rack_setup, rack_setup, rack_setup)
        plain = Mechanism(sources[rack_setup.model], *whole_year, rack, CostPerOutput(valued._output_key), cost_model)
        estimate, weights = first_estimate(plain, application)
        racks = application._racks if rack.modules or application._racks > 1 else None
        modules, sizing = modules or estimate, {"rack_sizes": [modules] if modules else _RACK_SIZES, "racks": racks}
    days, mechanisms = representative_days(conditions, month_weights=weights), []
    for setup, builder in builders.items():
        builder = builder if modules == builder.modules else builder.for_modules(modules or 1) or builder
        fmu, options = setup.simulator.fmu, setup.simulator.options
        options = options | {"outputs": [*options["outputs"], *builder.reference.declared.cautions]}
        screening = replace(setup, simulator=Simulator(fmu, days, **options))
        monitored = replace(setup, simulator=Simulator(fmu, conditions, **options))
        shared = [] if sizing else valued._shared_equipment(_rated_power(builder))
        overhead = cost_model.lifetime_cost(cost_model.system_costs(_NO_RACK, 0, shared)) / valued._racks
        objective = CostPerOutput(valued._output_key, overhead)
        mechanisms.append(
            Mechanism(sources[setup.model], setup, screening, monitored, builder, objective, cost_model, **sizing)
        )
    return mechanisms


def _rated_power(builder: CandidateBuilder) -> float:
    values = builder.reference.values
    rack = PvArray.from_parameters(values).rated_power
    return rack * builder.modules / module_count(values) if builder.modules else rack
