"""The tables from which a workshop marks out: the main dimensions, the place of each piece, and the pins."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from trackersim._assembly import Component, Pose, Solids
from trackersim._drawing import Machine
from trackersim._drawing.machine import extent
from trackersim._drawing.measures import Units, degrees

_MOST_PIECES = 4  # of one item that are listed one by one
_POSES = 13  # across the travel, in which the clearance is sought


class Place(NamedTuple):
    """A piece of an item. Its centre line runs from `start` to `end`."""

    item: int
    name: str
    start: str
    end: str
    remark: str


class Body(NamedTuple):
    """The pieces that are measured from one origin."""

    title: str
    coordinates: str
    places: list[Place]


def main_dimensions(m: Machine, units: Units) -> list[tuple[str, str]]:
    frames = m.frames

    def length(*metres: float) -> str:
        return f"{' × '.join(map(units.length, metres))} {units.length_unit}"

    facing = f"{m.compass.sides(1)[0]}, {degrees((m.compass.bearings[1] - math.pi) % math.tau)} from true north"
    rows = [("Collector", length(*np.ptp(extent(m.local(m.solids[m.is_collector], "panel")), axis=0)[:2]))]
    if not m.is_outline or "axisHeight" in m.values:
        rows.append(("Height of the axis" if m.moves else "Height of the beam", length(frames.height)))
    rows.append(("Tilt of the axis" if m.moves else "Tilt", degrees(frames.tilt)))
    rows.append(("Faces at noon" if m.is_upright else "Low end toward" if frames.tilt else "Lies toward", facing))
    if frames.turns:
        ends = (f"{degrees(abs(angle))} {m.compass.sides(0)[angle > 0]}" for angle in frames.travel)
        rows.append(("Travel", " to ".join(ends)))
    if frames.has_two_axes:
        rows.append(
            ("Tilt of the panel at noon", " to ".join(degrees(frames.tilt - each) for each in frames.leans[::-1]))
        )
    elif m.rest.lean:
        rows.append(("Tilt of the panel at noon", degrees(frames.tilt - m.rest.lean)))
    if not m.is_outline and not m.is_still.all():
        turns, leans = np.linspace(*frames.travel, _POSES), np.unique(np.linspace(*frames.leans, 5))
        resets = {-frames.seasonal_tilt, frames.seasonal_tilt}
        poses = [Pose(angle, lean, reset) for angle in turns for lean in leans for reset in resets]
        is_carried = np.array([each.part.carrier != "both" for each in m.components]) & ~m.is_still
        low, high = extent(m.row.solids(poses)[:, is_carried if is_carried.any() else ~m.is_still])
        rows += [("Least ground clearance", length(low[2])), ("Greatest height", length(high[2]))]
        rows.append(("Ground that it sweeps" if m.moves else "Ground that it covers", length(*(high - low)[:2])))
    if frames.rows > 1:
        rows.append(("Rows", f"{frames.rows}, {length(frames.row_pitch)} apart"))
    return rows


def bodies(m: Machine, units: Units) -> list[Body]:
    """Return the place of each piece of the first row, in the coordinates of what carries it."""
    if m.is_outline:
        return []
    across, along = m.compass.sides(0)[1], m.compass.sides(1)[1]
    up = "up" if m.is_upright else f"toward its {along} end"
    normal = f"toward the {m.compass.sides(1)[0]}" if m.is_upright else "square to both, upward"
    axes = f"x is toward the {across}, y along the axis, {up}, and z {normal}."
    turning = "What turns with the shaft" if m.moves else "The rack"
    systems = {
        "ground": (
            "What stands on the ground",
            f"From the ground under the middle of the axis: x is toward the {across}, y toward the {along}, and z up.",
        ),
        "head": ("What the posts carry", f"From the middle of the axis: {axes}"),
        "rack": (turning, f"From the middle of the axis{', at an angle of 0°' * m.moves}: {axes}"),
        "panel": (
            "What tilts with the collector",
            f"From the point {units.length(m.frames.pivot)} {units.length_unit} along z from the middle of the axis: "
            f"x is toward the {across}, y up the collector's slope, and z out of its face.",
        ),
    }
    has_own_panel = m.frames.has_two_axes or bool(m.rest.lean) or bool(m.frames.pivot)
    merged = {"both": "head"} | ({} if has_own_panel else {"panel": "rack"})
    middle = m.rest._replace(angle=float(np.mean(m.frames.travel)))
    solids, found = m.row.solids([middle])[0], []
    for carrier, (title, coordinates) in systems.items():
        local = m.local(solids, carrier, middle)
        places = [
            place
            for each in m.items
            if merged.get(each.part.carrier, each.part.carrier) == carrier and each.part.kind != "link"
            for place in _places(m, each, local[np.array([other is each for other in m.components])], units)
        ]
        found += [Body(title, coordinates, places)] if places else []
    return found


def pins(m: Machine, units: Units) -> list[tuple[str, ...]]:
    """Return for each link its item, its name, both pins, and their distance at one stop, at rest and at the other."""
    rows = []
    for link in (each for each in m.items if each.part.kind == "link" and each in m.row.drawn):
        first, last = m.limits(second=link.pin_carriers[1] == "panel") or [m.rest] * 2
        ends = m.row.pins(link, [first, m.rest, last])
        spans = np.linalg.norm(ends[1] - ends[0], axis=-1)
        fixed, moving = (
            (pin[1] - m.matrix(carrier)[:3, 3]) @ m.matrix(carrier)[:3, :3]
            for pin, carrier in zip(ends, link.pin_carriers, strict=True)
        )
        for piece in range(len(fixed)):
            points = (_point(pin[piece], units) for pin in (fixed, moving))
            rows.append((str(m.numbers[link]), link.part.what, *points, *map(units.length, spans[:, piece])))
    return rows


def slides(m: Machine, units: Units) -> list[str]:
    """Return how far each slider moves."""
    return [
        f"Item {m.numbers[each]}, {each.part.what}, moves {units.quantity(np.ptp(each.strokes) * share, 'm')} from "
        "stop to stop."
        for each in m.items
        if each.part.kind == "slider" and len(each.strokes) > 1 and np.ptp(each.strokes) > 0
        for share in [(m.frames.travel[1] - m.frames.travel[0]) / np.ptp(m.declared.angles)]
    ]


def _places(m: Machine, component: Component, solids: Solids, units: Units) -> Iterator[Place]:
    number, name, count = m.numbers[component], component.part.what, len(solids.centres)
    if not count:
        if component.position is not None:
            yield Place(number, name, _point(component.position, units), "", "; ".join(_repeats(component, units)))
        return
    is_listed = count <= _MOST_PIECES or bool(component.length_step)
    for piece in range(count if is_listed else 1):
        solid = solids[piece]
        half = solid.axes[1] * solid.halves[1]
        remarks = [] if is_listed else _repeats(component, units)
        remarks += _turn(solid) + ["in mid-travel"] * (component.part.kind == "slider" and not component.is_flexible)
        start, end = (_point(solid.centres + sign * half, units) for sign in (-1, 1))
        yield Place(number, name, start, end, "; ".join(remarks))


def _repeats(component: Component, units: Units) -> list[str]:
    texts = [
        f"{count} along {'+' if step > 0 else '−'}{name}, {units.length(abs(step))} apart"
        for name, count, step in zip("xy", component.pattern, component.spacing, strict=True)
        if count > 1
    ]
    return texts + ["mirrored in x"] * component.mirrored


def _turn(solid: Solids) -> list[str]:
    """How a box is turned about its centre line, where that is not plain."""
    if solid.is_round:
        return []
    is_square, normal = math.isclose(solid.halves[0], solid.halves[2]), solid.axes[2]
    if is_square and np.abs(solid.axes[::2]).max() > 0.9999:
        return []
    if np.abs(normal).max() > 0.9999:
        return [f"thickness along {'xyz'[int(np.abs(normal).argmax())]}"]
    direction = ", ".join(f"{round(each, 2) + 0.0:g}".replace("-", "−") for each in normal)
    return [f"{'one face toward' if is_square else 'thickness along'} ({direction})"]


def _point(point: np.ndarray, units: Units) -> str:
    return ", ".join(map(units.length, point))
