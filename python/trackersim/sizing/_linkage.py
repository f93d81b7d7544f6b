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
    """Calculate the wind's moment about the axis, C_M · ρ / 2 · v² · area · width (Ngo et al. 2018, equation 6).

    Args:
        wind_speed: The design gust at the axis, in m/s.
        panel_length: The panel's size along the axis, in m.
        panel_width: Its size across the axis, in m.
        moment_coefficient: C_M, which is an assumption. The default is the paper's worst case over all angles.
        air_density: In kg/m³. The default is that at sea level and 15 °C.

    Returns:
        The moment in N·m.

    Raises:
        InputError: If a value is out of range.

    Example:
        >>> from trackersim import sizing
        >>> round(sizing.wind_torque("11 m/s", panel_length=1.64, panel_width=1.984))
        287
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
    """Calculate the force with which the actuator of a `linkage` holds the frame still at one angle.

    Args:
        pillar_arm: The distance from the pivot down to the lower pin, in m.
        frame_arm: The distance from the pivot along the frame to the upper pin, in m.
        pillar_offset: The lower pin's distance from the pillar, toward the actuator, in m.
        frame_offset: The upper pin's distance below the frame, in m.
        angle: The frame's angle from the horizontal, in rad. It is positive as the actuator extends.
        torque: An external torque on the frame, in N·m. It is positive toward a greater angle.
        mass: The mass that turns, in kg.
        eccentricity: The height of its centre above the axis when the frame is horizontal, in m.

    Returns:
        The force in N. It is positive when the actuator pushes.

    Raises:
        InputError: If a value is out of range, or if the angle is at or past a dead centre.

    Example:
        >>> from trackersim import sizing
        >>> round(sizing.linkage_force("400 mm", "300 mm", angle=0, torque="120 N.m"))
        -500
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
    """Calculate the lengths, the stroke and the peak force of an actuator that turns a frame on a horizontal axis.

    The wind's moment, `torque` and the starting torque act together, in either direction.

    Args:
        pillar_arm: The distance from the pivot down to the lower pin, in m.
        frame_arm: The distance from the pivot along the frame to the upper pin, in m.
        pillar_offset: The lower pin's distance from the pillar, toward the actuator, in m.
        frame_offset: The upper pin's distance below the frame, in m.
        min_angle: The frame's least angle from the horizontal, in rad. Angles grow as the actuator extends.
        max_angle: Its greatest angle, in rad.
        wind_speed: The design gust at the axis, in m/s. See `wind_torque`.
        panel_length: The panel's size along the axis, in m.
        panel_width: Its size across the axis, in m.
        moment_coefficient: The wind's moment coefficient C_M.
        air_density: In kg/m³.
        torque: A further torque, in N·m.
        mass: The mass that turns, in kg.
        eccentricity: The height of its centre above the axis when the frame is horizontal, in m.
        acceleration: The angular acceleration at a start, in rad/s².
        inertia: The moment of inertia, in kg·m². By default it is that of a plate as wide as the panel.

    Returns:
        `retracted_m`, `extended_m`, `stroke_m`, `wind_torque_nm`, `starting_torque_nm`, `peak_force_n`,
        `peak_force_angle_deg`, and a `table` by angle. In the table, `push_n` and `pull_n` are the greatest force in
        each direction. A negative one never occurs at that angle.

    Raises:
        InputError: If a value is out of range or missing, or if the travel passes a dead centre.

    Example:
        >>> from trackersim import sizing
        >>> answer = sizing.linkage("400 mm", "300 mm", min_angle="-25 deg", max_angle=0, torque="120 N.m")
        >>> round(answer["extended_m"], 3)
        0.5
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
    """Calculate the angles that a given actuator reaches in a `linkage`.

    Args:
        pillar_arm: The distance from the pivot down to the lower pin, in m.
        frame_arm: The distance from the pivot along the frame to the upper pin, in m.
        pillar_offset: The lower pin's distance from the pillar, toward the actuator, in m.
        frame_offset: The upper pin's distance below the frame, in m.
        retracted: The actuator's least length from pin to pin, in m.
        extended: Its greatest length, in m.

    Returns:
        `min_angle_deg`, `max_angle_deg` and `range_deg`.

    Raises:
        InputError: If a value is out of range, or if a length takes the linkage to a dead centre.

    Example:
        >>> from trackersim import sizing
        >>> round(sizing.linkage_reach("400 mm", "300 mm", retracted="400 mm", extended="500 mm")["range_deg"])
        22
    """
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
