"""Choosing a linear actuator from a catalogue, and comparing kinds of drive (Díaz-Salgado et al. 2017)."""

import math
import os
import warnings

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError
from trackersim.sizing import _inputs
from trackersim.sizing._catalogue import DATA, read_actuators
from trackersim.sizing._inputs import Answer, Value

_MISMATCH = 0.05  # of the stroke: catalogues round 18 inches to 450 mm
_ROUNDING = 1e-9
_VOLTS = 12


def select_actuator(
    stroke: Value,
    force: Value,
    *,
    safety_factor: Value = 1.5,
    retracted: Value | None = None,
    catalogue: str | os.PathLike[str] | None = None,
) -> Answer:
    """Select the smallest linear actuator in a catalogue that has a given stroke and force.

    The smallest has the shortest travel, then the lowest rating, then the shortest body. An actuator's travel is the
    lesser of its listed stroke and the difference of its listed lengths.

    Args:
        stroke: The travel that is needed, in m.
        force: The greatest force on the actuator, in N.
        safety_factor: The least ratio of the rated force to `force`.
        retracted: The linkage's shortest length in m. If it is given, the actuator must also close to that length, and
            open to `retracted` + `stroke`.
        catalogue: The path of a file as `read_actuators` takes it. The default is the papers' actuators.

    Returns:
        The actuator's `name`, `travel_m`, `retracted_m`, `extended_m` and `rated_force_n`, with the `safety_factor` and
        the `spare_travel_m` that it leaves.

    Raises:
        InputError: If a value is out of range, or if no actuator fits. The message names the nearest one.

    Example:
        >>> from trackersim import sizing
        >>> sizing.select_actuator("390 mm", "750 N")["safety_factor"]
        2.0
    """
    travel, load = _inputs.length(stroke, "stroke", 10), _inputs.size(force, "N", "force")
    rating = load * _inputs.within(safety_factor, "1", "safety_factor", 1, 100)
    listed = read_actuators(catalogue)
    span = listed["extended_m"] - listed["retracted_m"]
    listed["travel_m"] = np.fmin(listed["stroke_m"], span)
    strong = listed[listed["force_n"] >= rating * (1 - _ROUNDING)]
    if strong.empty:
        raise InputError(
            f"No actuator is rated for {rating:.0f} N ({load:.0f} N × {rating / load:g}); the strongest gives "
            f"{listed['force_n'].max():.0f} N. Lengthen the arms, stow in a lighter wind, or give another catalogue."
        )
    fitting = strong[strong["travel_m"] >= travel - _ROUNDING]
    if fitting.empty:
        raise InputError(
            f"No actuator rated for {rating:.0f} N travels {travel * 1e3:.1f} mm; the longest travels "
            f"{strong['travel_m'].max() * 1e3:.1f} mm. Shorten the arms, narrow the angles, or give another catalogue."
        )
    if retracted is not None:
        fitting = _spanning(fitting, _inputs.length(retracted, "retracted"), travel)
    best = fitting.sort_values(["travel_m", "force_n", "retracted_m"], key=lambda column: column.round(6)).iloc[0]
    if abs(span[best.name] - best["stroke_m"]) > _MISMATCH * best["stroke_m"]:
        warnings.warn(
            f"The lengths of '{best['name']}' differ by {span[best.name] * 1e3:.0f} mm, but its stroke is listed as "
            f"{best['stroke_m'] * 1e3:.0f} mm. Check its data sheet.",
            stacklevel=2,
        )
    return {
        "name": best["name"],
        "travel_m": float(best["travel_m"]),
        "retracted_m": None if math.isnan(best["retracted_m"]) else float(best["retracted_m"]),
        "extended_m": None if math.isnan(best["extended_m"]) else float(best["extended_m"]),
        "rated_force_n": float(best["force_n"]),
        "safety_factor": float(best["force_n"] / load),
        "spare_travel_m": max(float(best["travel_m"] - travel), 0.0),
    }


def _spanning(actuators: pd.DataFrame, shortest: float, travel: float) -> pd.DataFrame:
    """Those that close to `shortest` and open by `travel` from there, believing the worse of figures that disagree."""
    closed = np.fmax(actuators["retracted_m"], actuators["extended_m"] - actuators["stroke_m"])
    opened = np.fmin(actuators["extended_m"], actuators["retracted_m"] + actuators["stroke_m"])
    if closed.isna().all():
        raise InputError("The catalogue gives no retracted or extended lengths. Add them, or leave retracted out.")
    closed, opened = closed.fillna(opened - actuators["stroke_m"]), opened.fillna(closed + actuators["stroke_m"])
    spanning = actuators[(closed <= shortest + _ROUNDING) & (opened >= shortest + travel - _ROUNDING)]
    if spanning.empty:
        nearest = np.maximum(closed - shortest, shortest + travel - opened).idxmin()
        raise InputError(
            f"No actuator that is strong enough spans {shortest * 1e3:.1f} to {(shortest + travel) * 1e3:.1f} mm; the "
            f"nearest, '{actuators['name'][nearest]}', spans {closed[nearest] * 1e3:.1f} to "
            f"{opened[nearest] * 1e3:.1f} mm. Move a pin, narrow the angles, or give another catalogue."
        )
    return spanning


def compare_drives(torque: Value, *, count: Value = 1, angle_range: Value = 0) -> Answer:
    """Compare kinds of drive by price, mass, current and power.

    The figures are scaled from one product of each kind in July 2017 (Díaz-Salgado et al. 2017, table 3). They rank the
    kinds, and are not a quotation. Current and power are for the paper's 12 V.

    Args:
        torque: The torque of each drive, in N·m.
        count: The number of drives.
        angle_range: The rotation that is needed, in rad. Kinds that cannot turn so far are left out.

    Returns:
        A `table` with a row for each kind, the cheapest first.

    Raises:
        InputError: If a value is out of range.

    Example:
        >>> from trackersim import sizing
        >>> table = sizing.compare_drives("1020 N.m", count=3, angle_range="42 deg")["table"]
        >>> table["price_usd"].is_monotonic_increasing
        True
    """
    total = _inputs.size(torque, "N.m", "torque") * _inputs.whole(count, "count")
    needed = math.degrees(_inputs.angle(angle_range, "angle_range", 0, 360))
    drives = pd.read_csv(DATA / "drives.csv", comment="#", encoding="utf-8")
    drives[["price_usd", "mass_kg", "current_a"]] *= total
    drives["power_w"] = drives["current_a"] * _VOLTS
    return {"table": drives[drives["range_deg"] >= needed - _ROUNDING].sort_values("price_usd", ignore_index=True)}
