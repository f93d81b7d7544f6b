"""Support reactions, and the stress in pins, shafts and beams (after Belsheim et al. 2013)."""

import math
from typing import NamedTuple

from trackersim._common.errors import InputError
from trackersim.sizing import _inputs
from trackersim.sizing._inputs import Answer, Value


def support_reactions(
    *, weight: Value = 0, normal_load: Value = 0, tilt: Value = 0, supports: Value = 2, height: Value = 0
) -> Answer:
    """Calculate the reaction of each support of a panel, when all supports share the load equally.

    Args:
        weight: The load that acts straight down, in N: panel, frame and snow.
        normal_load: The load that presses at a right angle to the panel, as wind does, in N. A negative one lifts it.
        tilt: The panel's angle from the horizontal, in rad.
        supports: The number of supports.
        height: The height of a post that is fixed at its foot, in m.

    Returns:
        The reaction as `vertical_n` and `horizontal_n`, the same reaction as `normal_to_panel_n` and `along_panel_n`,
        and the post's `base_moment_nm`. A negative vertical reaction is an uplift, which needs an anchor.

    Raises:
        InputError: If a value is out of range, or if there is no load.

    Example:
        >>> from trackersim import sizing
        >>> sizing.support_reactions(weight="600 N", normal_load="-900 N")["vertical_n"]
        -150.0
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
    """Calculate the stresses in a round or square bar or tube.

    The combined stress is the von Mises stress with all peaks at one point, which is conservative. Notches, keyways,
    welds, fatigue and buckling are not counted.

    Args:
        diameter: The outside diameter of a round section, in m.
        side: The outside width of a square section, in m. It bends about an axis that is parallel to a side.
        wall: The wall thickness of a tube, in m. Leave it out for a solid bar.
        shear: The shear force, in N.
        arm: The distance at which the shear force acts, in m. It adds `shear` × `arm` to the bending moment.
        moment: A further bending moment, in N·m.
        torque: The torque, in N·m.
        yield_strength: The material's yield strength, in Pa. The default is a low value for hot-rolled mild steel.

    Returns:
        `moment_nm`, `mean_shear_stress_pa`, `bending_stress_pa`, `torsion_stress_pa`, `combined_stress_pa`,
        `yield_stress_pa`, `safety_factor`, `margin` (the safety factor less one) and `yields`.

    Raises:
        InputError: If a value is out of range, if there is no load, or unless one of `diameter` and `side` is given.

    Example:
        >>> from trackersim import sizing
        >>> round(sizing.stress(side="20 mm", moment="100 N.m")["bending_stress_pa"] / 1e6)
        75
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
