"""A tracker's summary and time series."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache

import numpy as np

from trackersim._energy.collector import Mount, read_collector
from trackersim._energy.daylight import JOULES_PER_KWH, Daylight
from trackersim._energy.following import Following
from trackersim._engine import Motion
from trackersim._weather import Conditions

_NORMAL = ("normalEast", "normalNorth", "normalUp")
TRACKER_OUTPUTS = ("angle", *_NORMAL)
# An output's unit: the ending of its column's name, and the factor. Energies and times are running totals.
_SHOWN = {
    "rad": ("deg", 180 / np.pi),
    "N.m": ("nm", 1.0),
    "1": ("", 1.0),
    "J": ("kwh", 1 / JOULES_PER_KWH),
    "s": ("h", 1 / 3600),
}
_TOTALS = ("J", "s")

Columns = dict[str, np.ndarray]


class Evaluator:
    """Evaluates many motions in one weather, working out once whatever does not depend on the design."""

    def __init__(self, conditions: Conditions) -> None:
        self._conditions = conditions
        self._light = Daylight(conditions)
        self._following = Following(self._light)
        self._fixed = self._light.fixed(self._light.best_tilt)
        self._ideal = lru_cache(maxsize=4)(self._find_ideal)

    def evaluate(
        self, motion: Motion, units: Mapping[str, str]
    ) -> tuple[dict[str, float], Callable[[], Columns], list[str]]:
        """The summary, a function that lays out the time series, and remarks. `units` are the outputs'."""
        light, collector = self._light, read_collector(motion.parameters)
        angle = np.degrees(motion.signals["angle"])
        ideal_angle, ideal = self._ideal(collector.mount)
        lit_angle = angle[light.lit]
        collected = light.on_mount(
            collector.mount, lit_angle, np.array([motion.signals[n][light.lit] for n in _NORMAL])
        )
        power = light.power(collector, collected)
        own_summary, own_columns = _own_outputs(motion, units)

        poa, horizontal, fixed = (light.kwh(watts) for watts in (collected.total, light.ghi, self._fixed))
        drive = own_summary.pop("drive_energy_kwh", 0.0)
        summary = {
            "poa_kwh_m2": poa,
            "poa_horizontal_kwh_m2": horizontal,
            "poa_fixed_tilt_kwh_m2": fixed,
            "poa_ideal_kwh_m2": light.kwh(ideal),
            "gain_vs_horizontal": poa / horizontal - 1 if horizontal > 0 else 0.0,
            "gain_vs_fixed_tilt": poa / fixed - 1 if fixed > 0 else 0.0,
            "pv_energy_kwh": light.kwh(power),
            "drive_energy_kwh": drive,
            "net_energy_kwh": light.kwh(power) - drive,
            "tracking_error_deg": self._following.mean_error(lit_angle - ideal_angle),
            "peak_wind_torque_nm": 0.0,
            "wake_up_time_min": self._following.wake_up_minutes(lit_angle - ideal_angle),
            "fixed_tilt_deg": light.best_tilt,
        } | own_summary
        if (excursion := self._following.excursion(angle)) is not None:
            summary["angle_excursion_deg"] = excursion

        def columns() -> Columns:
            c = self._conditions
            return {
                "angle_deg": angle,
                "ideal_angle_deg": light.spread(ideal_angle, at_night=float(np.clip(0, *collector.mount.limits))),
                "poa_global": light.spread(collected.total),
                "poa_ideal": light.spread(ideal),
                "poa_fixed_tilt": light.spread(self._fixed),
                "pv_power_w": light.spread(power),
                **{name: getattr(c, name) for name in ("ghi", "dni", "dhi", "temp_air", "wind_speed")},
                "solar_elevation": 90 - c.zenith,
                **own_columns,
            }

        return summary, columns, self._remarks(collector.mount, horizontal)

    def _find_ideal(self, mount: Mount) -> tuple[np.ndarray, np.ndarray]:
        angle, light = self._light.ideal(mount)
        return angle, light.total

    def _remarks(self, mount: Mount, horizontal: float) -> list[str]:
        remarks = [] if horizontal > 0 else ["There is no sunlight in this run, so the gains are given as 0."]
        latitude = self._conditions.latitude
        poleward = np.cos(np.radians(mount.axis_azimuth)) * np.sign(latitude) > 0.5
        if poleward and mount.axis_tilt > 5 and abs(latitude) > 5:
            facing = 180 if latitude > 0 else 0
            remarks.append(f"The panel leans away from the equator at this site. Set axisAzimuth to '{facing} deg'.")
        return remarks


def _own_outputs(motion: Motion, units: Mapping[str, str]) -> tuple[dict[str, float], Columns]:
    """A column and a figure for each further output: `stripStress` in Pa gives `peak_strip_stress_pa`."""
    summary, columns = {}, {}
    for name, values in motion.signals.items():
        if name in TRACKER_OUTPUTS:
            continue
        ending, factor = _SHOWN.get(units[name], (units[name], 1.0))
        words = re.sub(r"(?<=[a-z0-9])(?=[A-Z])", "_", name)
        column = re.sub(r"\W+", "_", f"{words} {ending}").strip("_").lower()
        columns[column] = values if factor == 1 else values * factor
        if units[name] in _TOTALS:
            summary[column] = float(values[-1] - values[0]) * factor
        else:
            summary[f"peak_{column}"] = motion.peaks[name] * factor
    return summary, columns
