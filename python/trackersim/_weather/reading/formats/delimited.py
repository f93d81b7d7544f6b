"""A table with a header, between lines that may state its site, clock and units: most sources' files, and loggers'."""

import io
import re

import pandas as pd

from trackersim._common.errors import InputError
from trackersim._tables import cells, numeric
from trackersim._tables.clock import fixed_zone
from trackersim._weather.options import Options
from trackersim._weather.reading import dialects, frames
from trackersim._weather.reading.columns import WEATHER
from trackersim._weather.reading.formats.fixed import PVGIS_OFFSET, attempt
from trackersim._weather.reading.metadata import Metadata
from trackersim._weather.reading.record import Convention, Record
from trackersim._weather.terms import AIR, IRRADIANCES, count


def read(text: str, options: Options) -> Record:
    text = cells.unwrap_headers(text)
    if not (place := cells.layout(text, WEATHER, options.columns)):
        raise InputError(
            "no table of weather was found. It must be in a known format, such as EPW or TMY3, or rows under a header "
            "such as 'time,ghi,temp_air,wind_speed'. Name other headers with the columns option; if there is no "
            "header, add one."
        )
    if second := cells.second_table(text, place):
        text = text[: second[0]]
    legend = [line for line in text[-3000:].split("\n")[1:] if re.match(r"#? ?[^\W\d][\w()]* ?[:=] ", line)]
    stated = Metadata.read(place.above, [line for line in legend if line not in place.above], place.separator)
    dialect = dialects.recognise(stated, place.headers)
    if stated.search(r"time reference.*(?:true solar|\btst\b)"):
        raise InputError("its stamps are in true solar time, which is not a time zone. Download it in universal time.")
    frame = _as_published(text, dialect.name) if options.decimal != "," else None
    if frame is None:
        frame = cells.frame(text, place, WEATHER, dialect.mapping(place.headers, options.columns), options.decimal)
    record = frames.read(frame, options, stated, dialect)
    if unnamed := frame.attrs.get("unnamed"):
        record.repairs.append(f"Left out the last {count(unnamed, 'cell')} of each row, which have no header.")
    if second:
        has_light = WEATHER.find(second[1], {}).keys() & IRRADIANCES
        note = f"Left out a second table, under other headers, from line {text.count(chr(10)) + 1:,}."
        (record.warnings if has_light else record.repairs).append(note)
    if dialect.name == "PVGIS" and (offset := stated.search(PVGIS_OFFSET)):
        delay = round(numeric.number(offset[1]) * 60)
        record.conventions = (Convention(f"PVGIS gives irradiance {delay} min after each stamp", seconds=delay * 60),)
    elif dialect.name == "NASA POWER" and stated.search(r"\bin lst\b") and not record.zone:
        # Its "local solar time" is the whole hour that is nearest to the longitude's.
        record.zone = fixed_zone(round(record.site.get("longitude", options.longitude or 0) / 15))
    for row in place.below:  # Campbell's loggers mark a sample, as against a mean, in a row of its own
        sampled = [header for header, word in zip(place.headers, row, strict=False) if word.lower() == "smp"]
        record.at_stamp += tuple(name for name in AIR if record.headers.get(name) in sampled)
    return record


def _as_published(text: str, name: str) -> pd.DataFrame | None:
    """The rows by pvlib's reader, where it has one that takes them."""
    from pvlib import iotools

    if name == "TMY3":
        return attempt(lambda: iotools.read_tmy3(io.StringIO(text), map_variables=False)[0].reset_index(drop=True))
    if name == "NSRDB":
        return attempt(lambda: iotools.read_nsrdb_psm4(io.StringIO(text), map_variables=False)[0])
    if name == "PVGIS" and len(re.findall(r"^\d{8}:", text, re.MULTILINE)) == 8760:  # it reads just so many rows
        return attempt(lambda: iotools.read_pvgis_tmy(io.BytesIO(text.encode()), "csv", map_variables=False)[0])
    return None
