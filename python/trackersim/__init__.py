"""Simulate solar-tracker mechanisms over real weather years, and size them.

The names in ``__all__`` and the modules without a leading underscore are the public surface. They are imported on
first use, so that the command line starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from trackersim._common import __version__ as __version__

if TYPE_CHECKING:
    from trackersim._common.errors import InputError as InputError
    from trackersim._common.errors import SimulationError as SimulationError
    from trackersim._common.errors import TrackersimError as TrackersimError
    from trackersim._export import build as build
    from trackersim._report.design import design as design
    from trackersim._report.study import run_study as run_study
    from trackersim._simulation import Result as Result
    from trackersim._simulation import simulate as simulate
    from trackersim._study.api import calibrate as calibrate
    from trackersim._study.api import optimise as optimise
    from trackersim._study.api import read_results as read_results
    from trackersim._study.api import sample as sample
    from trackersim._study.api import sensitivity as sensitivity
    from trackersim._study.api import sweep as sweep
    from trackersim._study.api import tolerances as tolerances
    from trackersim._study.saving import save_design as save_design
    from trackersim._weather import Weather as Weather
    from trackersim._weather import read_weather as read_weather

_HOMES = {
    "build": "_export",
    "design": "_report.design",
    "simulate": "_simulation",
    "Result": "_simulation",
    "calibrate": "_study.api",
    "optimise": "_study.api",
    "read_results": "_study.api",
    "run_study": "_report.study",
    "sample": "_study.api",
    "save_design": "_study.saving",
    "sensitivity": "_study.api",
    "sweep": "_study.api",
    "tolerances": "_study.api",
    "InputError": "_common.errors",
    "SimulationError": "_common.errors",
    "TrackersimError": "_common.errors",
    "Weather": "_weather",
    "read_weather": "_weather",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'trackersim' has no attribute {name!r}")
    return getattr(import_module(f"trackersim.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted([*__all__, "__version__"])
