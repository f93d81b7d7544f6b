"""A site's typical year from PVGIS, downloaded once. Nothing else in the package touches the network."""

import datetime as dt
import os
import re
import sys
from collections.abc import Callable
from pathlib import Path
from urllib.parse import urlsplit

from trackersim._common.cache import cached, digest
from trackersim._common.errors import InputError
from trackersim._weather.options import Options
from trackersim._weather.reading.formats.replies import pvgis_csv

# pvlib's default is the entry point without a version, which JRC keeps for a limited period only.
_URL = "https://re.jrc.ec.europa.eu/api/v5_3/"
_TIMEOUT = 60.0  # s
_HOURS = 8760
_OFFLINE = "Or download the typical year from PVGIS's web site elsewhere, and give that file."


def typical_year(options: Options, check: Callable[[str], object]) -> tuple[str, str]:
    """Where the year came from, and its text. A download is kept only if `check` raises nothing for it."""
    if options.latitude is None or options.longitude is None:
        raise InputError("The weather 'pvgis' needs a site. Give latitude and longitude, in degrees north and east.")
    site = round(options.latitude, 3) + 0.0, round(options.longitude, 3) + 0.0  # 100 m; its grid is some 5 km
    url = (os.environ.get("TRACKERSIM_PVGIS_URL") or _URL).rstrip("/") + "/"

    def make(folder: Path) -> Path:
        text = _download(*site, url)
        check(text.partition("\n")[2])
        (folder / "pvgis.csv").write_text(text, encoding="utf-8")
        return folder / "pvgis.csv"

    file = cached("weather", digest("pvgis 1", url, repr(site)), "pvgis.csv", make)
    origin, _, text = file.read_text(encoding="utf-8", errors="replace").partition("\n")
    return origin, text


def _download(latitude: float, longitude: float, url: str) -> str:
    import requests
    from pvlib.iotools import get_pvgis_tmy

    host = urlsplit(url).hostname
    print(f"Downloading the typical year at {latitude:g}, {longitude:g} from PVGIS ({host}), once.", file=sys.stderr)
    try:
        data, meta = get_pvgis_tmy(
            latitude, longitude, map_variables=False, url=url, timeout=_TIMEOUT, coerce_year=None
        )
        if len(data) != _HOURS:
            raise ValueError
        text, about = pvgis_csv(data, meta["inputs"]), meta["inputs"].get("meteo_data", {})
    except (requests.RequestException, ValueError, LookupError, TypeError, AttributeError) as error:
        raise InputError(
            f"Cannot get the weather at {latitude:g}, {longitude:g} from PVGIS: {_why(error, host)}"
        ) from None
    sources = " and ".join(str(about[name]) for name in ("radiation_db", "meteo_db") if about.get(name))
    years = " to ".join(str(about[name]) for name in ("year_min", "year_max") if about.get(name))
    parts = ("typical year of PVGIS © European Union", sources, years, f"downloaded from {host} on {dt.date.today()}")
    return "".join(filter(str.isprintable, ", ".join(filter(None, parts))))[:300] + "\n" + text


def _why(error: Exception, host: str | None) -> str:
    from requests import exceptions

    said = "".join(filter(str.isprintable, str(error)))
    if isinstance(error, exceptions.Timeout) or "timed out" in said:  # in mid-reply it comes as a lost connection
        return f"{host} timed out after {_TIMEOUT:g} s. Try again later. {_OFFLINE}"
    if isinstance(error, exceptions.HTTPError):
        # pvlib passes on only the message of a refusal that has one, and else only its status.
        status = error.response.status_code if error.response is not None else None
        if status in (429, 529) or re.search(r"too many|rate.?limit|overload", said, re.IGNORECASE):
            return "it is busy, or its rate limit was reached by too many requests. Wait a minute and try again."
        if status:
            return f"{host} answered with the error {status}. Try again later. {_OFFLINE}"
        if re.search(r"\bsea\b", said, re.IGNORECASE):
            return (
                "that place is at sea, or on land that PVGIS does not cover. Check the signs (south and west are "
                "negative). If they are right, move it a little inland, or give a weather file from another source."
            )
        return f"it refused, saying '{said[:200]}'. Check the site, or give a weather file."
    if isinstance(error, exceptions.InvalidURL | exceptions.InvalidSchema | exceptions.MissingSchema):
        return "TRACKERSIM_PVGIS_URL is not a web address. Correct it or unset it."
    if isinstance(error, exceptions.ConnectionError):
        return f"there is no connection to {host}. Check the network, and any proxy or certificate. {_OFFLINE}"
    if isinstance(error, exceptions.JSONDecodeError) and error.doc.lstrip().startswith("<"):
        return f"{host} sent a web page and no data, as a firewall does when it rejects a request. {_OFFLINE}"
    return f"its reply was cut off, or is not a whole year. Try again. {_OFFLINE}"
