"""The JSON of PVGIS, Open-Meteo and NASA POWER, rewritten as the CSV that each also offers."""

import io
import json
from typing import Any

import pandas as pd

from trackersim._common.errors import InputError


def as_csv(text: str) -> str:
    try:
        reply = json.loads(text)
    except (ValueError, RecursionError):
        raise InputError("its JSON is broken or cut off. Download it again.") from None
    try:
        if "outputs" in reply:
            return _pvgis(text, hourly="hourly" in reply["outputs"])
        return _open_meteo(reply) if "utc_offset_seconds" in reply else _nasa(reply)
    except (LookupError, ValueError, TypeError, AttributeError):
        raise InputError(
            "it is JSON, but not the hourly weather of PVGIS, Open-Meteo or NASA POWER. Download or save it as CSV."
        ) from None


def pvgis_csv(data: pd.DataFrame, inputs: dict[str, Any]) -> str:
    """From what pvlib makes of a reply."""
    site = inputs["location"]
    lines = [f"{name}: {float(site[name]):f}" for name in ("latitude", "longitude", "elevation")]
    if site.get("irradiance_time_offset") is not None:
        lines.append(f"Irradiance Time Offset (h): {float(site['irradiance_time_offset']):f}")
    for kind, mount in inputs.get("mounting_system", {}).items():
        lines += [f"{name}: {mount[name]['value']}" for name in mount] if kind == "fixed" else ["Tracking"]
    rows = data.rename_axis("time(UTC)").to_csv(date_format="%Y-%m-%d %H:%M", lineterminator="\n")
    return "\n".join([*lines, rows])


def _pvgis(text: str, *, hourly: bool) -> str:
    from pvlib import iotools

    reader = iotools.read_pvgis_hourly if hourly else iotools.read_pvgis_tmy
    data, meta = reader(io.StringIO(text), pvgis_format="json", map_variables=False)
    return pvgis_csv(data, meta["inputs"])


def _open_meteo(reply: dict[str, Any]) -> str:
    block = "hourly" if "hourly" in reply else "minutely_15"
    site = {name: [reply[name]] for name in ("latitude", "longitude", "elevation", "utc_offset_seconds", "timezone")}
    units = reply[f"{block}_units"]
    rows = pd.DataFrame(reply[block]).rename(columns=lambda name: name if name == "time" else f"{name} ({units[name]})")
    return "\n".join(table.to_csv(index=False, lineterminator="\n") for table in (pd.DataFrame(site), rows))


def _nasa(reply: dict[str, Any]) -> str:
    longitude, latitude, altitude = reply["geometry"]["coordinates"]
    header = reply["header"]
    lines = ["NASA/POWER", f"Latitude {latitude} Longitude {longitude} Elevation {altitude}"]
    lines += [f"Dates in {header['time_standard']}", f"Missing value: {header['fill_value']}"]
    lines += [f"{name}: ({about['units']})" for name, about in reply["parameters"].items()]
    rows = pd.DataFrame(reply["properties"]["parameter"]).rename_axis("time")
    return "\n".join([*lines, rows.to_csv(lineterminator="\n")])
