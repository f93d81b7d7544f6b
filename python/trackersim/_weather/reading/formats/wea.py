"""The .wea files of Radiance and Daysim: six lines of keywords, then month, day, hour, DNI and DHI."""

import io
import re

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError
from trackersim._tables import cells, dates, numeric
from trackersim._tables.clock import HOUR, TYPICAL_YEAR
from trackersim._weather.options import Options
from trackersim._weather.reading.formats.fixed import attempt, fixed_columns
from trackersim._weather.reading.metadata import set_site
from trackersim._weather.reading.record import Record

_KEYWORD = re.compile(r"\s*(place|latitude|longitude|time_zone|site_elevation|weather_data_file_units)\s+(\S.*)", re.I)
_COLUMNS = ("month", "day", "hour", "dni", "dhi")


def read(text: str, options: Options) -> Record | None:
    stated = {match[1].lower(): match[2].strip() for line in cells.head(text)[:20] if (match := _KEYWORD.match(line))}
    if "weather_data_file_units" not in stated:
        return None
    if (units := stated["weather_data_file_units"]) != "1":
        raise InputError(f"its weather_data_file_units is {units[:20]}, and only 1 (DNI and DHI) is read. Convert it.")
    body = "\n".join(re.findall(r"(?m)^[ \t]*\d.*", text))
    rows = attempt(lambda: pd.read_csv(io.StringIO(body), sep=r"\s+", header=None))
    if rows is None or rows.shape[1] != len(_COLUMNS):
        raise InputError("its rows are not month, day, hour, DNI and DHI throughout. Correct it, or convert it again.")
    values = numeric.numbers({name: rows[place] for place, name in enumerate(_COLUMNS)}, options.decimal)
    year = TYPICAL_YEAR - np.any((values["month"] == 2) & (values["day"] == 29))
    time = dates.calendar(np.full(len(rows), year), values["month"], values["day"]) + np.round(values["hour"] * HOUR)
    if np.isnan(time).any():
        raise InputError(f"its row {np.isnan(time).argmax() + 1} has no valid month, day and hour. Correct it.")
    record = Record(time, fixed_columns(values, options), format="Radiance", typical=True)
    said = {
        "place": stated.get("place", ""),
        "latitude": stated.get("latitude"),
        "altitude": stated.get("site_elevation"),
    }
    # Radiance counts longitudes westward, and gives the time zone as the longitude of its meridian.
    for name, keyword, degrees in (("longitude", "longitude", 1), ("zone", "time_zone", 15)):
        try:
            said[name] = f"{0 - numeric.number(stated[keyword]) / degrees:.10g}" if keyword in stated else None
        except ValueError:
            raise InputError(f"its {keyword}, '{stated[keyword][:40]}', is not a number. Correct that line.") from None
    set_site(record, {name: value for name, value in said.items() if value is not None}, options)
    return record
