"""Support reactions, and the stress in pins, shafts and beams (after Belsheim et al. 2013)."""

import math
from typing import NamedTuple

from trackersim._common.errors import InputError
from trackersim.sizing import _inputs
from trackersim.sizing._inputs import Answer, Value


def support_reactions(
    *, weight: Value = 0, normal_load: Value = 0, tilt: Value = 0, supports: Value = 2, height: Value = 0
) -> Answer:
    """What each of a number of `supports` carries, when they share the load of a panel equally.

    `weight` (N) acts straight down: panel, frame and snow. `normal_load` (N) presses square on the panel's face, as
    wind does; a negative one lifts it. `tilt` (rad) is from level. The reaction is given twice: as vertical and
    horizontal, and as normal to the panel and along its slope. A negative vertical reaction is an uplift, which needs
    an anchor. A post `height` (m) tall, fixed at its foot, has the base moment there.
    """
    count = _inputs.whole(supports, "supports")
    down = _inputs.size(weight, "N", "weight", zero=True) / count
    square = _inputs.signed(normal_load, "N", "normal_load") / count
    if not (down or square):
        raise InputError("The supports have no load. Give a weight or a normal_load.")
    slope = _inputs.angle(tilt, "tilt", 0, 90)
    horizontal = square * math.sin(slope)
    return {
        "vertical_n": down + square * math.cos(slope),
        "horizontal_n": horizontal,
        "normal_to_panel_n": square + down * math.cos(slope),
        "along_panel_n": down * math.sin(slope),
        "base_moment_nm": horizontal * _inputs.length(height, "height", zero=True),
    }


class _Section(NamedTuple):
    area: float  # m²
    bending: float  # moment over the greatest bending stress, m³
    torsion: float  # torque over the greatest shear stress, m³
    shear: float  # shear force over the greatest shear stress, m²


def stress(
    *,
    diameter: Value | None = None,
    side: Value | None = None,
    wall: Value | None = None,
    shear: Value = 0,
    arm: Value = 0,
    moment: Value = 0,
    torque: Value = 0,
    yield_strength: Value = "210 MPa",
) -> Answer:
    """The stresses in a round bar of `diameter` (m) or a square one of `side` (m), hollow if it has a `wall` (m).

    The bending moment is `moment` (N·m) plus `shear` (N) × `arm` (m), about an axis parallel to a side. The combined
    stress is von Mises' with every peak taken to fall on one point, which errs on the safe side. The margin is the
    safety factor less one: below zero the part yields. The default `yield_strength` (Pa) is a low figure for
    hot-rolled mild steel. Notches, keyways, welds, fatigue and buckling are not counted.
    """
    section = _section(diameter, side, wall)
    across, twist = abs(_inputs.signed(shear, "N", "shear")), abs(_inputs.signed(torque, "N.m", "torque"))
    bend = abs(_inputs.signed(moment, "N.m", "moment")) + across * _inputs.length(arm, "arm", zero=True)
    strength = _inputs.pressure(yield_strength, "yield_strength", 1e6, "MPa")
    combined = math.hypot(bend / section.bending, math.sqrt(3) * (twist / section.torsion + across / section.shear))
    if not combined:
        raise InputError("The part has no load. Give a shear, a moment or a torque.")
    return {
        "moment_nm": bend,
        "mean_shear_stress_pa": across / section.area,
        "bending_stress_pa": bend / section.bending,
        "torsion_stress_pa": twist / section.torsion,
        "combined_stress_pa": combined,
        "yield_stress_pa": strength,
        "safety_factor": strength / combined,
        "margin": strength / combined - 1,
        "yields": combined > strength,
    }


def _section(diameter: Value | None, side: Value | None, wall: Value | None) -> _Section:
    given = [(name, value) for name, value in (("diameter", diameter), ("side", side)) if value is not None]
    if len(given) != 1:
        raise InputError("Give either the diameter of a round bar or the side of a square one.")
    name, value = given[0]
    outer = _inputs.length(value, name, 0.9)
    thickness = outer / 2 if wall is None else _inputs.length(wall, "wall", 0.45)
    if thickness > outer / 2:
        raise InputError(f"wall = {wall} is more than half of {name} = {value}. Leave it out for a solid bar.")
    inner = outer - 2 * thickness
    squares, cubes, fourths = (outer**power - inner**power for power in (2, 3, 4))
    if name == "diameter":
        area, inertia, half_moment = math.pi / 4 * squares, math.pi / 64 * fourths, cubes / 12
        torsion = 4 * inertia / outer
    else:
        area, inertia, half_moment = squares, fourths / 12, cubes / 8
        # A tube is Bredt's, with the stress that varies across its wall added; a solid square is Saint-Venant's.
        middle = outer - thickness
        tube = (middle**3 * thickness + 4 / 3 * middle * thickness**3) / (middle / 2 + thickness)
        torsion = tube if inner else 0.208 * outer**3
    return _Section(area, 2 * inertia / outer, torsion, inertia * 2 * thickness / half_moment)
