"""Cylinders and motors (after Belsheim et al. 2013)."""

import math

import numpy as np
import pandas as pd
from scipy.constants import hp

from trackersim._common.errors import InputError
from trackersim.sizing import _inputs
from trackersim.sizing._inputs import Answer, Value

_BORES = np.array([8, 10, 12, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 320, 400]) / 1000
_RPM = math.tau / 60


def cylinder(force: Value, *, bore: Value | None = None, pressure: Value | None = None, rod: Value = 0) -> Answer:
    """Calculate the pressure that a cylinder's bore needs for a force, or the bore that a pressure needs.

    Seal friction and back pressure are not counted, so allow for them in `force`.

    Args:
        force: The force that is needed, in N.
        bore: The inside diameter, in m.
        pressure: The gauge pressure of the supply, in Pa.
        rod: The rod's diameter, in m. With a rod the cylinder is sized to pull, which is its weaker stroke.

    Returns:
        With a bore, `needed_pressure_pa`. With a pressure, `least_bore_m` and the next `usual_bore_m`. With both,
        `needed_pressure_pa`, `available_force_n` and `safety_factor`. With neither, a `table` of the usual metric
        bores.

    Raises:
        InputError: If a value is out of range, or if the rod is as thick as the bore.

    Example:
        >>> from trackersim import sizing
        >>> sizing.cylinder("2 kN", pressure="6 bar")["usual_bore_m"]
        0.08
    """
    load, stem = _inputs.size(force, "N", "force"), _inputs.length(rod, "rod", 1, zero=True)
    supply = None if pressure is None else _inputs.pressure(pressure, "pressure", 1000, "bar")
    if bore is not None:
        diameter = _inputs.length(bore, "bore", 1)
        if stem >= diameter:
            raise InputError(f"rod = {rod} must be thinner than bore = {bore}.")
        area = math.pi / 4 * (diameter**2 - stem**2)
        answer = {"needed_pressure_pa": load / area}
        if supply is not None:
            answer |= {"available_force_n": supply * area, "safety_factor": supply * area / load}
        return answer
    if supply is not None:
        least = math.sqrt(4 * load / (math.pi * supply) + stem**2)
        return {"least_bore_m": least, "usual_bore_m": next((float(b) for b in _BORES if b >= least - 1e-12), None)}
    bores = _BORES[stem < _BORES]
    if not bores.size:
        raise InputError(f"rod = {rod} is thicker than every usual bore. Give a bore or a pressure.")
    return {"table": pd.DataFrame({"bore_m": bores, "needed_pressure_pa": 4 * load / (math.pi * (bores**2 - stem**2))})}


def motor(
    *,
    torque: Value = 0,
    force: Value = 0,
    radius: Value | None = None,
    friction: Value = 1,
    shafts: Value = 1,
    speed: Value | None = None,
    gear_ratio: Value = 1,
    efficiency: Value = 1,
) -> Answer:
    """Calculate the torque and power of one motor that turns one or more shafts.

    Each shaft takes `torque` + `friction` × `force` × `radius`.

    Args:
        torque: The torque on each shaft, in N·m.
        force: A force on each shaft, in N.
        radius: The radius at which that force acts, in m.
        friction: The friction coefficient of a plain bearing that carries the force, or 1 for a tangential force.
        shafts: The number of shafts.
        speed: The speed of the shafts, in rad/s.
        gear_ratio: The motor's speed over that of the shafts.
        efficiency: The efficiency of the transmission, from 0 to 1.

    Returns:
        `load_torque_nm`, `motor_torque_nm`, and `hp_per_rpm`, which is the motor's horsepower for each rpm of the
        shafts. With a speed, also `motor_speed_rpm` and `motor_power_w`.

    Raises:
        InputError: If a value is out of range, if there is no load, or if a force has no radius.

    Example:
        >>> from trackersim import sizing
        >>> sizing.motor(torque="50 N.m", shafts=4, gear_ratio=1000, efficiency=0.4)["motor_torque_nm"]
        0.5
    """
    each = _inputs.size(torque, "N.m", "torque", zero=True)
    load = _inputs.size(force, "N", "force", zero=True)
    if bool(load) != (radius is not None):
        raise InputError("A force and the radius at which it acts go together. Give both, or only a torque.")
    if radius is not None:
        each += _inputs.within(friction, "1", "friction", 0.0001, 2) * load * _inputs.length(radius, "radius", 5)
    if not each:
        raise InputError("The motor has no load. Give a torque, or a force and a radius.")
    total = each * _inputs.whole(shafts, "shafts")
    ratio = _inputs.size(gear_ratio, "1", "gear_ratio")
    with_losses = total / _inputs.within(efficiency, "1", "efficiency", 0.001, 1)
    answer = {"load_torque_nm": total, "motor_torque_nm": with_losses / ratio, "hp_per_rpm": with_losses * _RPM / hp}
    if speed is not None:
        rate = _inputs.size(speed, "rad/s", "speed")
        answer |= {"motor_speed_rpm": rate * ratio / _RPM, "motor_power_w": with_losses * rate}
    return answer
