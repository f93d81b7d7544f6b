"""Light that was measured on a tilted plane. It is never GHI, but if the plane is known GHI can be estimated."""

import re

import numpy as np

from trackersim._common.errors import InputError
from trackersim._tables import numeric
from trackersim._tables.clock import Array
from trackersim._weather import sun
from trackersim._weather.reading.record import Record

_TILT = re.compile(r"\b(?:slope|tilt(?:ed)?|inclination)\b(?: angle| of| at|\([^()]*\)|[\s:=,])*(\d+(?:[.,]\d+)?)")
_AZIMUTH = re.compile(r"\bazimuth\b(?: angle|\([^()]*\)|[\s:=,])*(-?\d+(?:[.,]\d+)?)?")
_MOVING = re.compile(r"track(?:er|ing)|\baxis\b")
_ALBEDO = 0.2
_CLEARNESS = np.linspace(0, 1.2, 61)
_ROWS = 5000  # at a time
_DEAD_END = "Give irradiance on a horizontal plane (from PVGIS: slope 0, or its typical year)."


def states_tilt(text: str) -> bool:
    match = _TILT.search(text.lower())
    return bool(match and numeric.number(match[1]))


def orientation(header: str, texts: list[str], *, from_south: bool) -> tuple[float, float]:
    """The tilt and the compass azimuth of the sensor under `header`, from the first of `texts` to state each."""
    text = "\n".join(texts).lower()
    tilt, azimuth = _TILT.search(text), _AZIMUTH.search(text)
    if _MOVING.search(text) or (azimuth and not azimuth[1]):
        raise InputError(f"'{header}' is light on a plane that moves, which is not GHI. {_DEAD_END}")
    if not tilt or not (azimuth or numeric.number(tilt[1]) == 0):
        raise InputError(
            f"'{header}' is light on a tilted plane, which is not GHI. To have GHI estimated from it, state the "
            "sensor's plane in a line above the header, such as 'Tilt: 30, Azimuth: 180' (degrees; 180 is south)."
        )
    return numeric.number(tilt[1]), (numeric.number(azimuth[1]) + 180 * from_south) % 360 if azimuth else 0.0


def to_horizontal(record: Record, site: sun.Site) -> None:
    """Replace the plane's light in `ghi` by the GHI that would give it."""
    assert record.plane
    tilt, azimuth = record.plane
    if tilt > 60 or (tilt > 20 and np.cos(np.radians(azimuth)) * np.sign(site.latitude) > -0.5):
        raise InputError(
            f"its light is on a plane tilted by {tilt:g} deg toward {azimuth:g} deg (180 is south), which sees too "
            f"little of the sun for GHI to be estimated from it. {_DEAD_END}"
        )
    light = record.values["ghi"]
    lit = np.flatnonzero(light > 0)
    for start in range(0, len(lit), _ROWS):
        rows = lit[start : start + _ROWS]
        light[rows] = _invert(light[rows], record.time[rows], site, record.plane)
    record.warnings.append(
        f"The light is on a plane tilted by {tilt:g} deg toward {azimuth:g} deg, and GHI was estimated from it. Expect "
        "totals to be off by a few per cent, and single hours by more. Light on the horizontal would be better."
    )


def _invert(light: Array, time: Array, site: sun.Site, plane: tuple[float, float]) -> Array:
    """Try skies from dark to clear (columns), by Erbs's split and Hay and Davies's sky, and take the first to fit."""
    from pvlib import irradiance

    zenith, azimuth = (each[:, None] for each in sun.position(time, site))
    zenith, above = np.minimum(zenith, 87), sun.extraterrestrial(time)[:, None]
    ghi = _CLEARNESS * above * sun.height(zenith)
    split = irradiance.erbs_driesse(ghi, zenith, dni_extra=above, max_zenith=88)
    dni = np.minimum(split["dni"], sun.beam_ceiling(time, zenith[:, 0])[:, None])
    dhi = ghi - dni * sun.height(zenith)
    seen = irradiance.get_total_irradiance(
        *plane, zenith, azimuth, dni, ghi, dhi, above, None, _ALBEDO, model="haydavies"
    )
    reached = np.maximum.accumulate(seen["poa_global"], axis=1)
    # A clearer sky adds nothing while the sun is behind the plane, so there the light is only scaled.
    guess = np.array([np.interp(*row) for row in zip(light, reached, ghi, strict=True)])
    return np.where(light > reached[:, -1], np.minimum(light, ghi[:, -1]), guess)
