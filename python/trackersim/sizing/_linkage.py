"""The offset triangle of pillar, frame and linear actuator (Ngo, Vo and Nguyen 2018).

An angle is the frame's rotation from level, positive as the actuator extends: the paper's α less 90°.
"""

import math
import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy.constants import g

from trackersim._common.errors import InputError
from trackersim.sizing import _inputs
from trackersim.sizing._inputs import Answer, Value

_AIR_DENSITY = 1.226  # kg/m³, at sea level and 15 °C
_MOMENT_COEFFICIENT = 0.6
_TABLE_STEP_DEG = 2.5
_SHORT_LEVER = 0.25  # of the longest lever arm that the triangle can have


@dataclass(frozen=True)
class _Triangle:
    """The distances from the pivot to the actuator's two pins, and the rotation at which they fold onto one line."""

    pillar: float
    frame: float
    folded: float

    @classmethod
    def of(cls, pillar_arm: Value, frame_arm: Value, pillar_offset: Value, frame_offset: Value) -> "_Triangle":
        arms = _inputs.length(pillar_arm, "pillar_arm"), _inputs.length(frame_arm, "frame_arm")
        offsets = (
            _inputs.length(pillar_offset, "pillar_offset", 2, negative=True),
            _inputs.length(frame_offset, "frame_offset", 2, negative=True),
        )
        pillar, frame = map(math.hypot, offsets, arms)
        return cls(pillar, frame, sum(map(math.atan2, offsets, arms)) - math.pi / 2)

    def length(self, angle: Any) -> Any:
        opening = angle - self.folded
        return np.hypot(self.pillar - self.frame * np.cos(opening), self.frame * np.sin(opening))

    def lever(self, angle: Any) -> Any:
        """The distance from the pivot to the actuator's line, which is also its travel per radian."""
        return self.pillar * self.frame * np.sin(angle - self.folded) / self.length(angle)

    def angle(self, length: float, name: str) -> float:
        cosine = (self.pillar**2 + self.frame**2 - length**2) / (2 * self.pillar * self.frame)
        if abs(cosine) >= 1:
            raise InputError(
                f"{name} = {length * 1e3:.1f} mm takes the linkage to its dead centre, where it jams. These arms need "
                f"an actuator that stays between {abs(self.pillar - self.frame) * 1e3:.1f} and "
                f"{(self.pillar + self.frame) * 1e3:.1f} mm."
            )
        return self.folded + math.acos(cosine)

    def check(self, *angles: float) -> None:
        """Refuse angles at or past a dead centre, and warn of those near one."""
        for angle in angles:
            where = f"{math.degrees(angle):.1f}°"
            if not 1e-9 < angle - self.folded < math.pi - 1e-9:
                raise InputError(
                    f"At {where} the linkage is at or past its dead centre, where no force can turn it. Keep the angle "
                    f"between {math.degrees(self.folded):.1f}° and {math.degrees(self.folded) + 180:.1f}°, "
                    "or change the offsets."
                )
            if self.lever(angle) < _SHORT_LEVER * min(self.pillar, self.frame):
                warnings.warn(
                    f"At {where} the linkage is near its dead centre: the lever arm is only "
                    f"{self.lever(angle) * 1e3:.0f} mm, so force and backlash grow steeply.",
                    stacklevel=3,
                )


def wind_torque(
    wind_speed: Value,
    panel_length: Value,
    panel_width: Value,
    moment_coefficient: Value = _MOMENT_COEFFICIENT,
    air_density: Value = _AIR_DENSITY,
) -> float:
    """The wind's moment about the axis in N·m: C_M · ρ / 2 · v² · area · width (Ngo et al., equation 6).

    `wind_speed` (m/s) should be the design gust. `panel_length` (m) lies along the axis and `panel_width` (m) across
    it. The coefficient is an assumption: the default is the paper's worst case over all angles. `air_density` (kg/m³)
    is by default that at sea level and 15 °C.
    """
    speed = _inputs.within(wind_speed, "m/s", "wind_speed", 0, 120)
    along, across = _inputs.length(panel_length, "panel_length", 300), _inputs.length(panel_width, "panel_width")
    coefficient = _inputs.size(moment_coefficient, "1", "moment_coefficient")
    density = _inputs.within(air_density, "kg/m3", "air_density", 0.3, 2)
    return coefficient * density / 2 * speed**2 * along * across**2


def linkage_force(
    pillar_arm: Value,
    frame_arm: Value,
    pillar_offset: Value = 0,
    frame_offset: Value = 0,
    *,
    angle: Value,
    torque: Value = 0,
    mass: Value = 0,
    eccentricity: Value = 0,
) -> float:
    """The force in N with which the actuator holds the frame still at `angle` (rad): positive when it pushes.

    `torque` (N·m) acts on the frame from outside, positive toward a greater angle; so a torque of +100 N·m on a lever
    arm of 0.5 m gives -200 N, a pull. The other arguments are those of `linkage`.
    """
    triangle = _Triangle.of(pillar_arm, frame_arm, pillar_offset, frame_offset)
    rotation = _inputs.angle(angle, "angle")
    triangle.check(rotation)
    kilograms, height = _weight(mass, eccentricity)
    load = _inputs.signed(torque, "N.m", "torque") + kilograms * g * height * math.sin(rotation)
    return float(-load / triangle.lever(rotation))


def linkage(
    pillar_arm: Value,
    frame_arm: Value,
    pillar_offset: Value = 0,
    frame_offset: Value = 0,
    *,
    min_angle: Value,
    max_angle: Value,
    wind_speed: Value = 0,
    panel_length: Value | None = None,
    panel_width: Value | None = None,
    moment_coefficient: Value = _MOMENT_COEFFICIENT,
    air_density: Value = _AIR_DENSITY,
    torque: Value = 0,
    mass: Value = 0,
    eccentricity: Value = 0,
    acceleration: Value = 0,
    inertia: Value | None = None,
) -> Answer:
    """The lengths, stroke and worst force of the actuator from `min_angle` to `max_angle` (rad), on a level axis.

    One pin is `pillar_arm` (m) below the pivot and `pillar_offset` out from the pillar, toward the actuator. The other
    is `frame_arm` along the frame and `frame_offset` under it. Angles are from level, positive as the actuator extends.

    The wind (see `wind_torque`), a further `torque` (N·m) and `inertia` (kg·m²) times `acceleration` (rad/s²) act
    together, either way round. `mass` (kg) has its centre `eccentricity` (m) above the axis when level; without an
    `inertia`, it is taken for a plate as wide as the panel.

    In ``table``, ``push_n`` and ``pull_n`` are the worst force each way; a negative one never arises at that angle.
    """
    triangle = _Triangle.of(pillar_arm, frame_arm, pillar_offset, frame_offset)
    low, high = _inputs.angle(min_angle, "min_angle"), _inputs.angle(max_angle, "max_angle")
    if low >= high:
        raise InputError(f"min_angle = {min_angle} must be less than max_angle = {max_angle}. Level is 0.")
    triangle.check(low, high)
    kilograms, height = _weight(mass, eccentricity)
    if panel_length is not None and panel_width is not None:
        wind = wind_torque(wind_speed, panel_length, panel_width, moment_coefficient, air_density)
    elif wind := _inputs.size(wind_speed, "m/s", "wind_speed", zero=True):
        raise InputError("A wind speed needs panel_length (along the axis) and panel_width (across it). Give both.")
    starting = _starting_torque(acceleration, inertia, kilograms, height, panel_width)
    either_way = wind + starting + _inputs.size(torque, "N.m", "torque", zero=True)

    def tabulate(angles: np.ndarray) -> pd.DataFrame:
        lever, tipping = triangle.lever(angles), kilograms * g * height * np.sin(angles)
        return pd.DataFrame(
            {
                "angle_deg": np.degrees(angles).round(9),
                "length_m": triangle.length(angles),
                "lever_arm_m": lever,
                "push_n": (either_way - tipping) / lever,
                "pull_n": (either_way + tipping) / lever,
            }
        )

    fine = tabulate(np.linspace(low, high, 1801))
    worst = fine[["push_n", "pull_n"]].max(axis="columns")
    marks = np.radians(np.arange(-90, 90, _TABLE_STEP_DEG))
    retracted, extended = float(triangle.length(low)), float(triangle.length(high))
    return {
        "retracted_m": retracted,
        "extended_m": extended,
        "stroke_m": extended - retracted,
        "wind_torque_nm": wind,
        "starting_torque_nm": starting,
        "peak_force_n": float(worst.max()),
        "peak_force_angle_deg": float(fine["angle_deg"][worst.idxmax()]),
        "table": tabulate(np.r_[low, marks[(marks > low + 1e-6) & (marks < high - 1e-6)], high]),
    }


def linkage_reach(
    pillar_arm: Value,
    frame_arm: Value,
    pillar_offset: Value = 0,
    frame_offset: Value = 0,
    *,
    retracted: Value,
    extended: Value,
) -> Answer:
    """The angles that an actuator reaches on the arms of `linkage`, from its lengths (m) pin to pin."""
    triangle = _Triangle.of(pillar_arm, frame_arm, pillar_offset, frame_offset)
    shortest, longest = _inputs.length(retracted, "retracted"), _inputs.length(extended, "extended")
    if shortest >= longest:
        raise InputError(f"extended = {extended} must be longer than retracted = {retracted}: it is not the stroke.")
    low, high = triangle.angle(shortest, "retracted"), triangle.angle(longest, "extended")
    triangle.check(low, high)
    return {
        "min_angle_deg": math.degrees(low),
        "max_angle_deg": math.degrees(high),
        "range_deg": math.degrees(high - low),
    }


def _weight(mass: Value, eccentricity: Value) -> tuple[float, float]:
    kilograms = _inputs.size(mass, "kg", "mass", zero=True)
    height = _inputs.length(eccentricity, "eccentricity", 3, negative=True)
    if height and not kilograms:
        raise InputError("An eccentricity needs the mass that turns. Give mass.")
    return kilograms, height


def _starting_torque(
    acceleration: Value, inertia: Value | None, kilograms: float, height: float, panel_width: Value | None
) -> float:
    rate = _inputs.size(acceleration, "rad/s2", "acceleration", zero=True)
    if inertia is not None:
        return rate * _inputs.size(inertia, "kg.m2", "inertia")
    if not rate:
        return 0.0
    if not kilograms or panel_width is None:
        raise InputError("An acceleration needs the inertia. Give inertia, or else mass and panel_width.")
    return rate * kilograms * (_inputs.length(panel_width, "panel_width") ** 2 / 12 + height**2)
