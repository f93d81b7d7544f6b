"""The prices of one design, and what must be bought besides its parts."""

import contextlib
import os
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from trackersim._common.errors import InputError
from trackersim._economics.cost_model import Equipment
from trackersim._economics.prices import Prices, read_prices
from trackersim._sheet.run import SheetRun
from trackersim._solar.collectors import choose_collector
from trackersim._solar.pv import PvArray
from trackersim._tables.clock import DAY
from trackersim.applications._base import Application
from trackersim.applications._read import read_application


class Pricing(NamedTuple):
    prices: Prices
    racks: int
    collectors: Mapping[str, float]  # the quantity of each item that goes with the collectors of one rack
    equipment: Sequence[Equipment]  # of the application, for all racks


def price_run(run: SheetRun, path: str | os.PathLike[str] | None) -> Pricing:
    """Return the pricing of a run by a user's price list, or else by ours."""
    if not isinstance(path, str | os.PathLike | None):
        raise InputError(f"prices = {path!r:.60} cannot be used. Give the path of a price list.")
    application, model = read_application(run._provenance.get("application")), run._provenance["model"]
    needs = {(part.item, part.unit): model for part in run._assembly.priced}
    needs |= dict.fromkeys(application._price_items.items(), "the application")
    daily_drive = application._racks * run.summary.get("drive_energy_kwh", 0.0) * DAY / run._conditions.time[-1]
    equipment = application._equipment(run.summary, daily_drive, not run._is_fixed)
    prices = _our_prices(needs) if path is None else read_prices(path, needs)
    return Pricing(prices, application._racks, collector_quantities(run, application), equipment)


def collector_quantities(run: SheetRun, application: Application) -> dict[str, float]:
    """Return the modules with their inverter or cable. A concentrator is among the model's own parts."""
    array = choose_collector(run._data.values)
    if not isinstance(array, PvArray) or not array.efficiency:
        return {}
    return {item: each * array.rated_power for item, each in application._collector_items(array.efficiency).items()}


def _our_prices(needs: Mapping[tuple[str, str], str]) -> Prices:
    """Our table, for those of the items that it has. A user's own items then stay without a price."""
    with contextlib.suppress(InputError):
        return read_prices(None, needs)
    known: dict[tuple[str, str], str] = {}
    for need, model in needs.items():
        with contextlib.suppress(InputError):
            read_prices(None, known | {need: model})
            known[need] = model
    return read_prices(None, known)
