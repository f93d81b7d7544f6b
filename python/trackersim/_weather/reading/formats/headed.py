"""TMY3, NSRDB, SAM, PVGIS and loggers' files: a table with a header, under lines that may give the site."""

import io
import re

from trackersim._common.errors import InputError
from trackersim._tables import cells, figures
from trackersim._tables.headers import key
from trackersim._weather.options import Options
from trackersim._weather.reading.columns import WEATHER
from trackersim._weather.reading.formats.stated import PVGIS_OFFSET, attempt, set_site, site_lines
from trackersim._weather.reading.frames import read_frame
from trackersim._weather.reading.record import STAMPS, Convention, Record
from trackersim._weather.terms import AIR


def read(text: str, options: Options) -> Record:
    from pvlib import iotools

    text = cells.unwrap_headers(text)
    if not (place := cells.layout(text, WEATHER, options.columns)):
        raise InputError(
            "no table of weather was found. It must be EPW, TMY2, TMY3, NSRDB, SAM, PVGIS or .mos, or rows under a "
            "header such as 'time,ghi,temp_air,wind_speed'. Name other headers with the columns option."
        )
    above = [row for line in place.above if any(row := cells.split(line, place.separator))]
    said = site_lines(above)
    headers = {key(header.partition(" [")[0]) for header in place.headers}
    stated = PVGIS_OFFSET.search("\n".join(place.above))
    kind, frame = "SAM CSV" if {"latitude", "zone"} <= said.keys() and "year" in headers else "table", None
    station = next((row for row in above if len(row) >= 7 and row[0].isdigit()), None)
    if station and "time(hh:mm)" in headers:
        kind = "TMY3"
        said = dict(zip(("place", "_", "zone", "latitude", "longitude", "altitude"), station[1:], strict=False))
        frame = attempt(lambda: iotools.read_tmy3(io.StringIO(text), map_variables=False)[0].reset_index(drop=True))
    elif said.get("source", "").upper() == "NSRDB":
        kind = "NSRDB"
        frame = attempt(lambda: iotools.read_nsrdb_psm4(io.StringIO(text), map_variables=False)[0])
    elif {"time(utc)", "g(h)"} <= headers:
        kind = "PVGIS CSV"
        if len(re.findall(r"^\d{8}:", text, re.MULTILINE)) == 8760:  # pvlib reads just so many rows
            frame = attempt(lambda: iotools.read_pvgis_tmy(io.BytesIO(text.encode()), "csv", map_variables=False)[0])
    if frame is None or options.decimal == ",":
        frame = cells.frame(text, place, WEATHER, options.columns, options.decimal)
    record = read_frame(frame, options)
    record.format = kind
    set_site(record, said, options)
    record.at_stamp = AIR if kind in ("TMY3", "PVGIS CSV") else ()
    if kind == "TMY3":
        record.conventions = (STAMPS["end"],)
    elif kind == "NSRDB":
        record.wind_height = 2.0
        record.conventions = (STAMPS["centre"], STAMPS["start"])
    elif kind == "PVGIS CSV" and stated:
        delay = round(figures.number(stated[1]) * 60)
        record.conventions = (Convention(f"PVGIS gives irradiance {delay} min after each stamp", seconds=delay * 60),)
    elif kind == "SAM CSV" and "minute" not in headers:
        record.conventions = (STAMPS["start"], STAMPS["centre"], STAMPS["end"])
    return record
