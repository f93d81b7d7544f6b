"""A table with named columns, from a file or from Python, read into a record."""

import re

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError
from trackersim._tables import dates, figures
from trackersim._tables.cells import MAX_ROWS
from trackersim._tables.clock import zone
from trackersim._tables.headers import Column
from trackersim._weather.options import Options
from trackersim._weather.reading import columns
from trackersim._weather.reading.record import STAMPS, Record
from trackersim._weather.terms import IRRADIANCES, QUANTITIES, count

_PLAUSIBLE_TIME = (-5.4e9, 7.3e9)  # s since 1970: about the years 1800 to 2200


def read_frame(frame: pd.DataFrame, options: Options) -> Record:
    """Read a DataFrame whose index, or some of whose columns, give the time."""
    if len(frame) > MAX_ROWS:
        raise InputError(f"it has more than the limit of {MAX_ROWS:,} rows. Split or trim it.")
    if isinstance(frame.index, pd.PeriodIndex):
        frame = frame.to_timestamp()
    if {"DryBulb", "DryBulbSource", "Wspd"} <= set(frame.columns):  # pvlib leaves TMY2 in tenths
        frame = frame.assign(DryBulb=frame["DryBulb"] / 10, Wspd=frame["Wspd"] / 10)
    headers = [str(header).strip() for header in frame.columns]
    found = columns.WEATHER.find(headers, options.columns)
    if "ghi" not in found and not {"dni", "dhi"} <= found.keys():
        raise InputError(
            f"no column of GHI, or of both DNI and DHI, is among {_listed(headers)}. "
            "Name it with the columns option, such as --column ghi=HEADER."
        )
    clock = {role: column for role, column in found.items() if role not in QUANTITIES}
    written = {}
    for name in filter(found.__contains__, QUANTITIES):
        found[name], written[name] = found[name].less_unit(frame.iloc[:, found[name].position])
    values = figures.numbers(written, options.decimal)
    stamps, shown = _stamps(frame, clock, options)
    record = Record(stamps.time, values, absolute=stamps.zone is not None, zone=stamps.zone)
    record.lags = dict(frame.attrs.get("lags", {}))  # of a Weather's own data
    _drop_undated(record, shown)
    for name in values:
        column = found[name]
        record.values[name], is_energy = columns.convert(column, name, record.values[name])
        if is_energy:
            record.energies.add(name)
        if column.rivals:
            record.repairs.append(f"Read {name} from '{column.header}', not from {_listed(list(column.rivals))}.")
    if "wind_speed" in found and (height := found["wind_speed"].height):
        record.wind_height = height
    for column in clock.values():
        if column.zone and not record.zone:
            record.zone = zone(column.zone, f"the zone in '{column.header}'")
        if word := re.search(r"start|end", column.header.lower()):
            record.conventions = (STAMPS[word[0]],)
    return record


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
    filled = np.any([np.isfinite(record.values[name]) for name in IRRADIANCES if name in record.values], axis=0)
    stray = np.flatnonzero(filled & ~dated)
    written = pd.DataFrame(shown).iloc[stray]
    for label, *parts in written.itertuples():
        text = " ".join(str(part) for part in parts if not pd.isna(part))
        if re.match(r"\d|[^\W\d]{3,9}\.? \d", text):
            raise InputError(
                f"'{text[:60]}' in {'line' if written.index.name == 'line' else 'row'} {label} is not a date and time. "
                "Mend it, or remove the row."
            )
    if len(stray):
        record.repairs.append(f"Left out {count(len(stray), 'row')} with no date.")
    record.keep(dated)


def _listed(headers: list[str]) -> str:
    return ", ".join(f"'{header[:60]}'" for header in headers[:20]) + (" and more" if len(headers) > 20 else "")
