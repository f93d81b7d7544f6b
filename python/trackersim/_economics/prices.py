"""The price table: ours, with the user's list laid over it in one currency."""

import contextlib
import difflib
import math
import os
import re
import statistics
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import pandas as pd

from trackersim._common.errors import InputError
from trackersim._common.tables import csv_text
from trackersim._common.units import convert
from trackersim._economics.price_list import DOLLAR, EXAMPLE, TERMS, Price, PriceList, read_price_list
from trackersim._economics.price_list import key as key

_OURS = Path(__file__).with_name("prices.csv")
_YEARLY = ("fixed upkeep", "tracker upkeep")
LABOUR = "labour"  # a model lists the hours of one year
_NOT_BOUGHT = (*_YEARLY, LABOUR, "electricity", *TERMS)  # they are no parts, so they have no setup cost and no life
_IN_EVERY_DESIGN = ("module", "inverter", "wiring", "steel")
# Items that a mechanism of release 0.2 may need now, although it did not then.
_NEWLY_NEEDED = {"damper", "diaphragm cylinder", "bellows", "valve", "oil", "labour", "ballast", "gear", "aluminium"}
_USUAL_LIFE = 12  # years
_DOUBTFUL = 20  # times ours, or the same part of it: such a price gets a warning
_NEEDS_UNIT = (1 / 300, _DOUBTFUL)  # outside these multiples of ours, a price is refused unless it states its unit


@dataclass(frozen=True)
class Prices:
    currency: str  # "" if the user's list names none
    rows: dict[str, Price]  # each in the unit in which it is needed
    notes: list[str]

    def __getitem__(self, item: str) -> float:
        return self.rows[item].amount

    def of(self, item: str, quantity: float) -> float:
        """The cost of a line of a parts list."""
        price = self.rows[key(item)]
        return price.setup + price.amount * quantity if quantity > 0 else 0.0

    def csv(self) -> str:
        """The table as a user's list, to edit and give back."""
        rows = [
            (
                item,
                _plain(p.amount),
                "each" if p.per == "1" else p.per,
                _plain(p.setup),
                _plain(p.lasts) or "0" * (item not in _NOT_BOUGHT),  # an empty cell would bring back our life
                p.basis,
                p.note,
            )
            for item, p in self.rows.items()
        ]
        heading = f"price ({self.currency})" if self.currency else "price"
        return csv_text(pd.DataFrame(rows, columns=["item", heading, "per", "setup", "lasts", "basis", "note"]))


@cache
def _built_in_prices() -> Mapping[str, Price]:
    return {item: replace(p, setup=_or(p.setup, 0.0)) for item, p in read_price_list(_OURS).rows.items()}


def read_prices(path: str | os.PathLike[str] | None, parts: Mapping[tuple[str, str], str]) -> Prices:
    """The prices that a design needs. `parts` has each item with its unit, and a model that uses it."""
    ours = _built_in_prices()
    general = list(ours)[: list(ours).index("steel")]  # the table begins with what is no part of a mechanism
    needed = {(item, ours[item].per): "" for item in general} | {(key(i), u or "1"): m for (i, u), m in parts.items()}
    theirs = PriceList(DOLLAR, 1.0, {}, []) if path is None else read_price_list(path)
    source = "The built-in price table" if path is None else f"The price list '{path}'"
    currency, rate = theirs.currency, theirs.dollar
    known = [*ours, *(item for item, _ in needed)]
    notes = [_unused(item, known, source) for item in theirs.rows if item not in known]

    usable = {item: price if item in TERMS else _exchanged(price, rate) for item, price in ours.items()}
    usable = {item: price for item, price in usable.items() if rate or item in TERMS}
    usable |= {item: _over(price, ours.get(item), usable.get(item)) for item, price in theirs.rows.items()}
    notes += _assume_lives(usable, [item for item, _ in needed if item in theirs.rows and item not in ours])
    notes += _add_newly_needed(usable, [item for item, _ in needed], ours, currency)
    if lacking := {need: model for need, model in needed.items() if need[0] not in usable}:
        raise InputError(_lack(lacking, ours, source, currency))
    rows: dict[str, Price] = {}
    for (item, unit), model in needed.items():
        if rows.setdefault(item, _in_unit(usable[item], item, unit, source, model)).per != unit:
            raise InputError(f"{model} counts {item} in {unit}, and another part in {rows[item].per}. Rename one.")
    _check(rows, source)
    if rate not in (0, 1):
        notes.append(f"Prices that your list lacks are ours, at {rate:g} {currency or 'of your money'} to the USD.")
    given = {item: price for item, price in theirs.rows.items() if item in rows and item in ours}
    notes += theirs.notes + _doubts(given, ours, rate, source) + _setup_notes(given, ours, rate)
    return Prices(currency, rows, notes)


def _assume_lives(usable: dict[str, Price], own: list[str]) -> list[str]:
    """Give a service life to those of the user's `own` items that have none, and return a note of it."""
    items = [item for item in dict.fromkeys(own) if math.isnan(usable[item].lasts)]
    usable |= {item: replace(usable[item], lasts=_USUAL_LIFE) for item in items}
    advice = "Write its years under 'lasts', or 0 if it is never replaced."
    return [f"Your list gives no life for {', '.join(items)}, so {_USUAL_LIFE} years are assumed. {advice}"] * bool(
        items
    )


def _add_newly_needed(
    usable: dict[str, Price], needed: list[str], ours: Mapping[str, Price], currency: str
) -> list[str]:
    """Keep a list with no exchange rate usable if it lacks only what release 0.2 did not need, and return a note."""
    lacking = [item for item in dict.fromkeys(needed) if item not in usable]
    ratios = [
        price.amount / ours[item].amount
        for item, price in usable.items()
        if item in ours and item not in TERMS and price.per == ours[item].per and price.amount
    ]
    if not (lacking and ratios and set(lacking) <= _NEWLY_NEEDED):
        return []
    rate = float(f"{statistics.median(ratios):.3g}")
    usable |= {item: _exchanged(ours[item], rate) for item in lacking}
    return [
        f"Your list lacks {', '.join(lacking)}. Our prices stand in, at {rate:g} {currency or 'of your money'} to the "
        "USD, which is the median ratio of your prices to ours. Add these items, or a row 'USD' with the real rate."
    ]


def _or(value: float, default: float) -> float:
    return default if math.isnan(value) else value


def _exchanged(price: Price, rate: float) -> Price:
    return replace(price, amount=price.amount * rate, setup=price.setup * rate)


def _over(theirs: Price, ours: Price | None, exchanged: Price | None) -> Price:
    """The user's row. A unit, setup cost or life that it leaves out is ours. An unchanged row keeps our basis."""
    per = theirs.per or (ours.per if ours else "")
    setup = _or(theirs.setup, exchanged.setup if exchanged else 0.0)
    lasts = _or(theirs.lasts, ours.lasts if ours else math.nan)
    if exchanged and (theirs.amount, per, setup) == (exchanged.amount, exchanged.per, exchanged.setup):
        return replace(exchanged, lasts=lasts)
    note = "" if ours and theirs.note == ours.note else theirs.note
    return replace(theirs, per=per, setup=setup, lasts=lasts, basis="yours", note=note)


def _amount_per(price: Price, item: str, unit: str) -> float:
    """The price of one `unit`, and for upkeep that of a year. Raises ValueError for a unit of another kind."""
    if item in _YEARLY:
        with contextlib.suppress(ValueError):
            return price.amount * convert(1.0, f"{unit}.years", price.per)
    return price.amount * convert(1.0, unit, price.per or unit)


def _in_unit(price: Price, item: str, unit: str, source: str, model: str) -> Price:
    try:
        amount = price.amount if price.per == unit else _amount_per(price, item, unit)
    except ValueError:
        wanted, given = ("each" if each == "1" else each for each in (unit, price.per))
        fix = f"{model} counts it in {wanted}" if model else f"it is needed in {wanted}"
        piece = f" For one piece, give the piece's size, such as '400 {unit}'." if price.per == "1" else ""
        raise InputError(
            f"{source} has {item} by the unit '{given}', and {fix}. Give its price in that unit.{piece}"
        ) from None
    return replace(price, amount=amount, per=unit, lasts=price.lasts if price.lasts > 0 else math.inf)


def _check(rows: Mapping[str, Price], source: str) -> None:
    for item, (low, high) in TERMS.items():
        if not low <= rows[item].amount <= high:
            raise InputError(f"{source} has {item} = {rows[item].amount:g}. Give {low} to {high} {rows[item].per}.")
    for item in _NOT_BOUGHT:
        if item in rows and rows[item].setup:
            raise InputError(
                f"{source} gives {item} a setup cost on line {rows[item].line}, which only a part can have. "
                "Include it in the price, and leave that cell empty."
            )
    if all(item in rows and not (rows[item].amount or rows[item].setup) for item in _IN_EVERY_DESIGN):
        raise InputError(
            f"{source} gives the price 0 to module, on line {rows['module'].line}, and to inverter, wiring and steel. "
            "Designs are compared by the ratio of their costs, so give the real prices."
        )


def _doubts(given: Mapping[str, Price], ours: Mapping[str, Price], rate: float, source: str) -> list[str]:
    """Warnings of prices that are far from ours. Such a price is refused if its unit was only assumed."""
    ratios = {}
    for item, price in given.items():
        if item not in TERMS and price.amount and ours[item].amount:
            with contextlib.suppress(ValueError):  # the model counts it in another way than we do
                ratios[item] = _amount_per(price, item, ours[item].per) / ours[item].amount
    rate = rate or statistics.median(ratios.values() or [1.0])
    notes = []
    for item, ratio in ((item, ratio / rate) for item, ratio in ratios.items()):
        price, unit = given[item], ours[item].per
        against = f"{ratio:,.0f} times ours" if ratio > 1 else f"1/{1 / ratio:,.0f} of ours"
        if not price.per and unit != "1" and not _NEEDS_UNIT[0] <= ratio <= _NEEDS_UNIT[1]:
            question = "Is it in cents? If so, write 'ct/kWh' in a column 'per'."
            if item != "electricity":
                question = (
                    f"Is it for one piece? If so, write the piece's size, such as '400 {unit}', in a column 'per'."
                )
            raise InputError(
                f"{source} has {item} = {price.amount:g} on line {price.line}, with no unit. Per {unit}, that is "
                f"{against}. {question} If the price is right, write '{unit}' there."
            )
        if not 1 / _DOUBTFUL <= ratio <= _DOUBTFUL:
            notes.append(f"Your price of {item}, on line {price.line}, is {against}. Check its unit and its currency.")
    return notes


def _setup_notes(given: Mapping[str, Price], ours: Mapping[str, Price], rate: float) -> list[str]:
    items = ", ".join(item for item, price in given.items() if math.isnan(price.setup) and ours[item].setup)
    if not items:
        return []
    if rate:
        return [f"Your list gives no setup cost for {items}, so ours is added. Write 0 under 'setup' for none."]
    return [f"No setup cost is counted for {items}: your list gives none, nor a rate for USD to convert ours."]


def _unused(item: str, known: list[str], source: str) -> str:
    """A note on an item that nothing needs. One that looks like a slip of the pen is refused."""
    if near := difflib.get_close_matches(item, known, n=1, cutoff=0.8):
        raise InputError(f"{source} has the unknown item '{item}'. Did you mean '{near[0]}'?")
    return f"No mechanism here uses '{item}', which is in your price list."


def _lack(lacking: Mapping[tuple[str, str], str], ours: Mapping[str, Price], source: str, currency: str) -> str:
    unheard = {need: model for need, model in lacking.items() if need[0] not in ours}
    listed = ", ".join(f"{item} ({'each' if unit == '1' else f'per {unit}'})" for item, unit in unheard or lacking)
    if unheard:
        users = " and ".join(dict.fromkeys(unheard.values()))
        return f"{source} lacks {listed}, which {users} needs. Give it in a price list that begins: {EXAMPLE}"
    dollars = " If its prices are US dollars, head their column 'price (USD)'." if currency in ("", "$") else ""
    yours = f"in {currency}" if currency else "name no currency"
    return (
        f"{source} lacks {listed}. Our prices are in USD, and yours {yours}."
        f"{dollars} Add what it lacks, or a row such as 'USD,0.92' that says what a US dollar costs, to convert ours."
    )


def _plain(number: float) -> str:
    """A number that cannot be taken for one in thousands; nothing for one that does not apply."""
    text = f"{number:.10g}" if 0 < number < math.inf else "" if number else "0"
    return text + "0" * bool(re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text))
