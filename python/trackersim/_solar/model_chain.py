"""The model chain: from a tracker's motion to its summary, its time series and its warnings."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from trackersim._fmi import Motion
from trackersim._model import DesignData
from trackersim._solar.baselines import Baselines
from trackersim._solar.calendar import Calendar
from trackersim._solar.collectors import Collector, choose_collector
from trackersim._solar.irradiance import Irradiance
from trackersim._solar.motion_export import surface_orientation
from trackersim._solar.mount import Mount, read_mount
from trackersim._solar.operation import Monthly, Operation, Service
from trackersim._solar.outputs import NORMAL_OUTPUTS, output_columns, output_figures
from trackersim._solar.run_warnings import WARNING_RULES, WarningRule
from trackersim._solar.survival import survival_figures
from trackersim._solar.tracking import IdealTracker, ideal_tracker
from trackersim._solar.tracking_error import Tracking, TrackingError
from trackersim._weather import Conditions

Columns = dict[str, np.ndarray]


class Evaluation(NamedTuple):
    summary: dict[str, float]
    columns: Callable[[], Columns]  # makes the time series, which most cases of a study never need
    warnings: list[str]
    operation: Operation | None = None  # these two are None for an FMU that is no tracker
    monthly: Monthly | None = None


class _Pointing(NamedTuple):
    """Where one design points at the daylight samples, and where it should. Angles are in degrees."""

    mount: Mount
    angle: np.ndarray
    normal: np.ndarray
    ideal: IdealTracker
    error: np.ndarray


def _own_use(operation: Operation) -> Service:
    return Service({}, dict, Monthly("Collector output", "kWh", operation.monthly_kwh))


class ModelChain:
    """Evaluates many motions in one weather, and computes only once what does not depend on the design.

    As in pvlib's `ModelChain`, each step is an argument that can be replaced:

    - `irradiance` gives the light on a plane;
    - `collector` chooses, from a model's parameters, what turns that light into power;
    - `baselines` gives the fixed panels that the tracker is compared with;
    - `application` turns the power into what it is used for;
    - each of `warning_rules` looks at the whole operation, and returns warnings.
    """

    def __init__(
        self,
        conditions: Conditions,
        *,
        irradiance: Callable[[Conditions], Irradiance] = Irradiance,
        collector: Callable[[Mapping[str, float]], Collector] = choose_collector,
        baselines: Callable[[Irradiance], Baselines] = Baselines,
        application: Callable[[Operation], Service] = _own_use,
        warning_rules: Sequence[WarningRule] = WARNING_RULES,
    ) -> None:
        self._sky = irradiance(conditions)
        self._calendar = Calendar(conditions)
        self._choose_collector, self._application, self._warning_rules = collector, application, warning_rules
        self._baselines = baselines(self._sky)
        self._tracking_error = TrackingError(self._sky)
        self._ideal_tracker = lru_cache(maxsize=4)(partial(ideal_tracker, self._sky))

    def evaluate(self, motion: Motion, units: Mapping[str, str], data: DesignData | None = None) -> Evaluation:
        """Evaluate one motion. `units` are those of its outputs, and `data` is what the model declares."""
        return self.evaluate_many([motion], units, [data])[0]

    def evaluate_many(
        self, motions: Sequence[Motion], units: Mapping[str, str], data: Sequence[DesignData | None]
    ) -> list[Evaluation]:
        """Like `evaluate` for each motion, with the same bits. For short runs it is much quicker."""
        pointings = [self._point(motion) for motion in motions]
        trackings = self._tracking_error.assess(
            error=np.array([each.error for each in pointings]),
            angle=np.array([each.angle for each in pointings]),
            ideal=np.array([each.ideal.angle for each in pointings]),
            travel=[each.mount.limits[1] - each.mount.limits[0] for each in pointings],
        )
        operations = [self._operate(*design) for design in zip(motions, data, pointings, trackings, strict=True)]
        return [self._conclude(operation, units) for operation in operations]

    def _conclude(self, operation: Operation, units: Mapping[str, str]) -> Evaluation:
        warnings = [warning for rule in self._warning_rules for warning in rule(operation)]
        service = self._application(operation)
        return Evaluation(
            summary=self._summarise(operation, units) | service.summary,
            columns=lambda: _columns(operation, units) | service.columns(),
            warnings=[*warnings, *service.warnings],
            operation=operation,
            monthly=service.monthly,
        )

    def _point(self, motion: Motion) -> _Pointing:
        lit, mount = self._sky.lit, read_mount(motion.parameters)
        ideal = self._ideal_tracker(mount)
        angle = motion.signals["angle"].take(lit) * (180 / np.pi)
        normal = np.array([motion.signals[name].take(lit) for name in NORMAL_OUTPUTS])
        if mount.has_two_axes:  # the angle between the normals
            error = np.degrees(np.arccos(np.clip((normal * ideal.normal).sum(axis=0), -1, 1)))
        else:
            error = angle - ideal.angle
        return _Pointing(mount, angle, normal, ideal, error)

    def _operate(self, motion: Motion, data: DesignData | None, pointing: _Pointing, tracking: Tracking) -> Operation:
        sky, collector = self._sky, self._choose_collector(motion.parameters)
        mount, angle, normal, ideal, _ = pointing
        ideal = ideal._replace(light=collector.intercept(sky, mount, ideal.angle, ideal.light))
        light, uneven = collector.intercept(sky, mount, angle, sky.on_mount(mount, angle, normal)), 0.0
        if "beamFactor" in motion.signals:  # the tracker's own shades and mirrors
            beam = light.beam * motion.signals["beamFactor"].take(sky.lit)
            light, uneven = light._replace(beam=beam), sky.kwh(np.abs(beam - light.beam))
        light = light._replace(diffuse=light.diffuse * motion.parameters.get("skyFactor", 1.0))
        poa, power = sky.kwh(light.total), collector.power(sky, light)
        return Operation(
            sky=sky,
            calendar=self._calendar,
            baselines=self._baselines,
            motion=motion,
            data=data,
            mount=mount,
            collector=collector,
            angle=motion.signals["angle"] * (180 / np.pi),
            ideal=ideal,
            tracking=tracking,
            light=light,
            poa_kwh_m2=poa,
            uneven_share=uneven / poa if poa > 0 else 0.0,
            power=power,
            energy_kwh=sky.kwh(power),
        )

    def _summarise(self, operation: Operation, units: Mapping[str, str]) -> dict[str, float]:
        sky, baselines, collector, poa = self._sky, self._baselines, operation.collector, operation.poa_kwh_m2
        own = output_figures(operation.motion, units)
        output, drive = operation.energy_kwh, own.get("drive_energy_kwh", 0.0)
        fixed_energy = baselines.fixed_energy(collector.baseline)
        summary = {
            "poa_kwh_m2": poa,
            "poa_horizontal_kwh_m2": baselines.horizontal_kwh_m2,
            "poa_fixed_tilt_kwh_m2": baselines.fixed_kwh_m2,
            "poa_seasonal_tilt_kwh_m2": baselines.seasonal_kwh_m2,
            "poa_ideal_kwh_m2": sky.kwh(operation.ideal.light.total),
            "gain_vs_horizontal": _gain(poa, baselines.horizontal_kwh_m2),
            "gain_vs_fixed_tilt": _gain(poa, baselines.fixed_kwh_m2),
            "pv_energy_kwh": output,
            "drive_energy_kwh": drive,
            "net_energy_kwh": output - drive,
            "fixed_tilt_energy_kwh": fixed_energy,
            "net_gain_vs_fixed_tilt": _gain(output - drive, fixed_energy),
            "tracking_error_deg": operation.tracking.mean_error,
            "wake_up_time_min": operation.tracking.wake_up_minutes,
            "fixed_tilt_deg": baselines.best_tilt,
            **(survival_figures(operation.data, powered="drive_energy_kwh" in own) if operation.data else {}),
            "peak_wind_torque_nm": 0.0,
        } | own
        summary["worst_month_kwh_day"] = self._calendar.worst_month(operation.monthly_kwh - operation.monthly_drive_kwh)
        if collector.product == "heat":
            summary["ideal_heat_kwh"] = sky.kwh(collector.power(sky, operation.ideal.light))
        if (excursion := self._tracking_error.excursion(operation.angle)) is not None:
            summary["angle_excursion_deg"] = excursion
        return summary


def _columns(operation: Operation, units: Mapping[str, str]) -> Columns:
    sky, mount, ideal, collector = operation.sky, operation.mount, operation.ideal, operation.collector
    columns = {
        "angle_deg": operation.angle,
        "ideal_angle_deg": sky.with_nights(ideal.angle, at_night=float(np.clip(0, *mount.limits))),
        "poa_global": sky.with_nights(operation.light.total),
        "poa_ideal": sky.with_nights(ideal.light.total),
        "poa_fixed_tilt": sky.with_nights(operation.baselines.fixed_light.total),
        "pv_power_w": sky.with_nights(operation.power),
        **{name: getattr(sky.conditions, name) for name in ("ghi", "dni", "dhi", "temp_air", "wind_speed")},
        "solar_elevation": 90 - sky.conditions.zenith,
        **output_columns(operation.motion, units),
        **surface_orientation(*(operation.motion.signals[name] for name in NORMAL_OUTPUTS)),
    }
    if mount.has_two_axes:
        columns["ideal_second_angle_deg"] = sky.with_nights(ideal.cant, float(np.clip(0, *mount.cant_limits)))
    if collector.product == "heat":
        columns["ideal_heat_w"] = sky.with_nights(collector.power(sky, ideal.light))
        columns["fixed_tilt_heat_w"] = sky.with_nights(operation.baselines.fixed_power(collector.baseline))
    return columns


def _gain(value: float, baseline: float) -> float:
    return value / baseline - 1 if baseline > 0 else 0.0
