"""A table with named columns, from a file or from Python, read into a record."""

import datetime as dt
import re
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError
from trackersim._tables import dates, numeric
from trackersim._tables.cells import MAX_ROWS
from trackersim._tables.clock import zone
from trackersim._tables.headers import CLOCK, Column
from trackersim._tables.stamps import clock_columns
from trackersim._weather.options import Options
from trackersim._weather.reading import dialects, quantities
from trackersim._weather.reading.columns import WEATHER
from trackersim._weather.reading.dialects import Dialect
from trackersim._weather.reading.metadata import Metadata, set_site
from trackersim._weather.reading.record import STAMPS, Record
from trackersim._weather.terms import IRRADIANCES, count

_PLAUSIBLE_TIME = (-5.4e9, 7.3e9)  # s since 1970: about the years 1800 to 2200


def read_frame(frame: pd.DataFrame, options: Options) -> Record:
    """Read a DataFrame from Python. Its stamps may have been moved, and pvlib's names come with pvlib's units."""
    if isinstance(frame.index, pd.PeriodIndex):
        frame = frame.to_timestamp()
    if {"DryBulb", "DryBulbSource", "Wspd"} <= set(frame.columns):  # pvlib leaves TMY2 in tenths
        frame = frame.assign(DryBulb=frame["DryBulb"] / 10, Wspd=frame["Wspd"] / 10)
    dialect = dialects.recognise(Metadata(), [str(header) for header in frame.columns])
    units = {} if dialect.name == "CAMS" else dialect.units  # pvlib gives CAMS in W/m2
    record = read(
        frame,
        options,
        Metadata(),
        replace(dialect, stamps=tuple(dict.fromkeys([*dialect.stamps, *STAMPS])), units=units),
    )
    unsure = IRRADIANCES if record.energies or record.factors.keys() & IRRADIANCES else ()  # beside another unit
    record.assumed = {n: unit for n, unit in record.assumed.items() if record.headers[n] != n or n in unsure}
    record.lags = dict(frame.attrs.get("lags", {}))  # of a Weather's own data
    return record


def read(frame: pd.DataFrame, options: Options, stated: Metadata, dialect: Dialect) -> Record:
    """Read a table whose index, or some of whose columns, give the time."""
    if len(frame) > MAX_ROWS:
        raise InputError(f"it has more than the limit of {MAX_ROWS:,} rows. Split or trim it.")
    headers = [str(header).strip() for header in frame.columns]
    mapping = dialect.mapping(headers, options.columns)
    found = WEATHER.find(headers, mapping)
    if by_legend := _by_legend(headers, found, mapping, stated):
        found = WEATHER.find(headers, mapping | by_legend)
        found |= {role: replace(found[role], is_guess=True) for role in by_legend}
    clock = {role: column for role, column in found.items() if role in CLOCK}
    if not isinstance(frame.index, pd.DatetimeIndex) and not options.columns.keys() & CLOCK:
        clock = clock_columns(frame, found, options.day_first)
    record = Record(np.empty(0), {}, format=dialect.name, at_stamp=dialect.at_stamp, firm_zone=dialect.firm_zone)
    quantities.read(record, frame, found, stated, dialect, options)
    if options.day_first is None:
        options = replace(options, day_first=dialect.day_first)
    stamps, shown = _stamps(frame, clock, options)
    record.time, record.absolute, record.zone = stamps.time, stamps.zone is not None, stamps.zone
    _drop_undated(record, shown)
    record.conventions = tuple(STAMPS[word] for word in ([stated.stamp] if stated.stamp else dialect.stamps))
    _read_clock(record, frame, clock)
    said = ({"zone": dialect.zone} if dialect.zone else {}) | _site_columns(frame, found, options) | stated.site
    set_site(record, said, options)
    return record


def _by_legend(
    headers: list[str], found: dict[str, Column], mapping: dict[str, Any], stated: Metadata
) -> dict[str, str]:
    """The unknown headers, by role, whose legends say that they hold a quantity that is still lacking."""
    taken = {header for column in found.values() for header in (column.header, *column.rivals)}
    roles = {header: WEATHER.guess(stated.legend(header)) for header in headers[:300] if header and header not in taken}
    return {role: header for header, role in reversed(roles.items()) if role and role not in (*found, *mapping)}


def _read_clock(record: Record, frame: pd.DataFrame, clock: dict[str, Column]) -> None:
    """What the headers of the stamps say of their zone, and of what they mark."""
    for role, column in clock.items():
        if column.rivals:
            record.repairs.append(
                f"Read the {role} from '{column.header}', not from {quantities.listed(column.rivals)}."
            )
        if column.zone and not record.zone:
            record.zone = zone(column.zone, f"the zone in '{column.header}'")
            record.firm_zone |= record.zone == dt.UTC
        if word := re.search(r"start|(?<!cal)end", column.header.lower()):
            record.conventions = (STAMPS[word[0]],)
        elif dates.is_period(frame.iloc[:, column.position]):
            record.conventions = (STAMPS["start"],)


def _site_columns(frame: pd.DataFrame, found: dict[str, Column], options: Options) -> dict[str, str]:
    """The site, where each row repeats it."""
    said: dict[str, str] = {}
    for name in ("latitude", "longitude"):
        if name in found and getattr(options, name) is None:
            values = numeric.numbers({name: frame.iloc[:, found[name].position]}, options.decimal)[name]
            if (values := values[np.isfinite(values)]).size:
                if np.ptp(np.quantile(values, [0.1, 0.9])) > 0.05:  # past a row of totals
                    raise InputError(f"its rows are of several places, by their {name}. Keep those of one.")
                said[name] = str(np.median(values))
    return said


def _stamps(frame: pd.DataFrame, clock: dict[str, Column], options: Options) -> tuple[dates.Stamps, pd.Series]:
    """Each row's time, and a column that shows it as written."""
    mapped = any(options.columns.get(role) for role in clock)
    index = frame.index.to_series()
    if not mapped and (isinstance(frame.index, pd.DatetimeIndex) or not (clock or index.dtype.kind in "iuf")):
        return dates.from_column(index, options.day_first), index
    table = {role: frame.iloc[:, column.position] for role, column in clock.items()}
    stamps = dates.from_columns(table, options.day_first)
    if len(stamps.time) and np.isfinite(stamps.time).any():
        return stamps, frame.iloc[:, sorted(column.position for column in clock.values())]
    first = frame.iloc[:, 0]
    if not clock.keys() & {"time", "date"} and not pd.api.types.is_numeric_dtype(first):
        stamps = dates.from_column(first, options.day_first)
        if np.isfinite(stamps.time).any():
            return stamps, first
    example = "".join(f" '{column.iloc[0]}'" for column in table.values() if len(column))
    raise InputError(
        f"no date and time can be read{' from' + example if example else ''}. Write stamps such as 2023-06-21 14:30, "
        "and if their header is unusual name it with the columns option, such as --column time=HEADER."
    )


def _drop_undated(record: Record, shown: pd.Series | pd.DataFrame) -> None:
    """Leave out blank rows, repeated headers, footers and totals. A row of data with a broken stamp is an error."""
    dated = (record.time > _PLAUSIBLE_TIME[0]) & (record.time < _PLAUSIBLE_TIME[1])
    filled = np.any(
        [np.isfinite(record.values[name]) for name in (*IRRADIANCES, "bhi") if name in record.values], axis=0
    )
    stray = np.flatnonzero(filled & ~dated)
    written = pd.DataFrame(shown).iloc[stray]
    for label, *parts in written.itertuples():
        text = " ".join(str(part) for part in parts if not pd.isna(part))
        if re.match(r"\d|(?!total|sum|mean|average)[^\W\d]{3,9}\.? \d", text, re.IGNORECASE):
            raise InputError(
                f"'{text[:60]}' in {'line' if written.index.name == 'line' else 'row'} {label} is not a date and time. "
                "Correct it, or remove the row."
            )
    if len(stray):
        record.repairs.append(f"Left out {count(len(stray), 'row')} with no date.")
    record.keep(dated)
