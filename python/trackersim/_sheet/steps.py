"""The steps of setting up that every design has, with the figures of this one."""

import math

import numpy as np

from trackersim._assembly import Component
from trackersim._drawing import Machine
from trackersim._drawing.machine import bounds, extent
from trackersim._drawing.measures import Units, degrees

_GRAVITY = 9.80665  # m/s2
_FOOT, _PSF = 0.3048, 47.880  # m, Pa
_TEST_ANGLE = math.radians(45)


def setup_steps(m: Machine, units: Units) -> list[str]:
    """Return the general steps, and then the model's own."""
    general = [_footings(m, units), _alignment(m, units), _assembling(m), _balancing(m, units)]
    return [*filter(None, general), *map(units.text, m.declared.steps)]


def hazards(m: Machine, units: Units) -> list[str]:
    """Return the model's own hazards, and then the general ones."""
    general = ["A rack catches the wind like a sail. Lift and fit it only in a calm, with a second person."]
    if m.moves:
        general.append(
            "Tie the rack to its post before you work on it, since it can swing and crush a hand. Keep children and "
            "animals off the ground that it sweeps."
        )
    general.append("Wiring is not part of this sheet. A module is live whenever light falls on it. Earth the frame.")
    return [*map(units.text, m.declared.hazards), *general]


def _footings(m: Machine, units: Units) -> str:
    if not m.is_footing.any():
        return ""
    lows, highs = bounds(m.solids[m.is_footing])
    count = len(lows) * m.frames.rows
    width, depth = (units.quantity(each, "m") for each in ((highs - lows)[:, 0].max(), -lows[:, 2].min()))
    holes, posts = ("a hole", "the post") if count == 1 else (f"{count} holes", "each post")
    text = f"Check for buried cables and pipes. Dig {holes} {width} wide and {depth} deep, in undisturbed soil."
    if m.is_post.any():
        tops = bounds(m.solids[m.is_post])[1][:, 2]
        heights = " to ".join(dict.fromkeys(units.quantity(each, "m") for each in (tops.min(), tops.max())))
        text += f" Stand {posts} plumb, with its top {heights} above the ground"
        text += " as the table of positions gives it." if np.ptp(tops) > 1e-3 else "."
    sizes = 2 * m.solids.halves[m.is_footing]
    volume = m.frames.rows * (sizes.prod(axis=1) * np.where(m.solids.is_round[m.is_footing], math.pi / 4, 1)).sum()
    text += (
        f" Align it as in the next step, pour {units.quantity(volume, 'm3')} of concrete, and let it cure for a week."
    )
    if (pressure := m.values.get("soilVerticalBearing")) and (lateral := m.values.get("soilLateralBearing")):
        vertical, sideways = f"{pressure / 1000:.0f} kPa", f"{lateral / 1000:.0f} kPa for each metre"
        if units.is_inch:
            vertical, sideways = (
                f"{round(pressure / _PSF, -1):.0f} psf",
                f"{lateral * _FOOT / _PSF:.0f} psf for each foot",
            )
        text += f" The soil must bear {vertical} downward, and sideways {sideways} of depth."
    return text


def _alignment(m: Machine, units: Units) -> str:
    frames, point = m.frames, m.compass.sides(1)[0]
    bearing = f"the {point}, at a bearing of {degrees((m.compass.bearings[1] - math.pi) % math.tau)} from true north"
    compass = "Correct a magnetic compass for the declination at your site."
    if not m.moves or m.is_upright:
        plumb = f" Set the axis at {degrees(frames.tilt)} to the level." * m.moves
        return f"Turn the head so that the collector faces {bearing}{', at an angle of 0°' * m.moves}. {compass}{plumb}"
    if not frames.tilt:
        return f"Set the axis level, and point it to {bearing}. {compass}"
    run = 2 * _FOOT if units.is_inch else 1.0
    rise = units.quantity(math.tan(frames.tilt) * run, "m")
    return (
        f"Point the low end of the axis to {bearing}. {compass} Tilt the axis by {degrees(frames.tilt)}, which is a "
        f"rise of {rise} in a level {units.quantity(run, 'm')}."
    )


def _assembling(m: Machine) -> str:
    if m.is_outline:
        return ""
    text = "Assemble the rack by the table of positions."
    if not m.frames.turns:
        return text
    zero = f"the collector faces {m.compass.sides(1)[0]}" if m.is_upright else "the collector is level across the axis"
    return (
        f"{text} Fix a protractor to a bearing and a pointer to the shaft, to read 0° when {zero}. Angles toward the "
        f"{m.compass.sides(0)[1]} are positive. Before you connect the drive, turn the rack by hand from stop to stop: "
        "nothing else may touch."
    )


def _balancing(m: Machine, units: Units) -> str:
    """The force that holds the edge of the rack, with all left off that one cannot weigh in this way."""
    frames, values = m.frames, m.values
    if m.is_outline or m.is_upright or not frames.turns or "panel.topHeaviness" not in values:
        return ""
    mass = values.get("movingMass", 0.0)
    moments = np.array([mass * values.get("sideOffset", 0.0), values["panel.topHeaviness"]])  # kg m, by x and by z
    left_off = [each for each in m.items if _is_left_off(each)]
    for each in left_off:
        place = np.array(each.moving_pin if each.part.kind == "link" else each.position) * (not each.mirrored, 1, 1)
        if each.part.carrier == "panel":
            place = (np.linalg.inv(m.matrix("rack")) @ m.matrix("panel") @ np.r_[place, 1])[:3]
        moments -= each.part.turning_mass * place[::2]
    collector = sum(each.part.mass for each in m.components_of(m.is_collector))
    slack = np.array(
        [mass * values.get("sideOffsetTolerance", 0.0), collector * values.get("massOffsetTolerance", 0.0)]
    )
    lever = extent(m.local(m.solids[m.is_collector], "rack"))[1, 0]
    if lever <= 0:
        return ""
    to_force = _GRAVITY * math.cos(frames.tilt) / lever / frames.rows
    readings = []
    for angle in dict.fromkeys((m.rest.angle, float(np.clip(_TEST_ANGLE, *np.array(frames.travel) * 0.9)))):
        angle = math.radians(round(math.degrees(angle)))
        shares = np.array([math.cos(angle), math.sin(angle)])
        force, within = round(to_force * moments @ shares, 2), to_force * slack @ np.abs(shares)
        way = "" if force == 0 else " upward" if force > 0 else " downward"
        margin = f", to within {units.quantity(float(f'{within:.2g}'), 'N')}" * bool(within)
        readings.append(f"At {degrees(angle)} it must be {units.quantity(abs(force), 'N')}{way}{margin}.")
    numbers = ", ".join(str(m.numbers[each]) for each in left_off)
    without = f" and without item{'s' * (len(left_off) > 1)} {numbers}" * bool(left_off)
    tilted = f", with the panel tilted {degrees(frames.tilt - m.rest.lean)}" * frames.has_two_axes
    return (
        f"Balance {'each row' if frames.rows > 1 else 'the rack'} in a calm, with the drive and any damper "
        f"unhooked{without}{tilted}. Hold the rack, since it may swing. Hook a spring scale to the collector's "
        f"{m.compass.sides(0)[1]} edge, {units.quantity(lever, 'm')} from the axis, and pull square to the "
        "collector. Read it while the rack moves slowly each way, and take the mean, which cancels friction. "
        f"{' '.join(readings)} Correct the first reading with a weight on one side, and the second with a "
        "weight above or below the axis. These weights are not in the bill."
    )


def _is_left_off(component: Component) -> bool:
    """Whether its weight turns with the rack, but is not there for balancing: a link to the post, or a filling."""
    part = component.part
    is_loose = part.carrier == "both" if part.kind == "link" else part.kind == "bulk" and not component.is_drawn
    return is_loose and part.turning_mass > 0 and component.position is not None
