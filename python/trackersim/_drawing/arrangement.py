"""The general arrangement: a side view, an end view and a pictorial view, with the main dimensions and the travel."""

import math
from collections.abc import Collection
from itertools import pairwise

import numpy as np

from trackersim._assembly import Assembly, Component, Pose, Solids
from trackersim._drawing.canvas import Canvas, region_of
from trackersim._drawing.machine import Machine, bounds, extent
from trackersim._drawing.measures import Units, degrees
from trackersim._drawing.projection import Camera
from trackersim._drawing.view import View

X, Y, Z = np.eye(3)
HALF_PAGE, WHOLE_PAGE = 255, 590  # the width of the machine in a view, without its labels
_ROWS = 2  # that the end view shows


def general_arrangement(m: Machine, units: Units, numbered: Collection[int] = ()) -> list[View]:
    """Return the views. Each item that has a place is numbered in one, unless it is among those `numbered` already."""
    side, end, pictorial = _side(m, units), _end(m, units), pictorial_view(m, units, m.rest, (WHOLE_PAGE, 330))
    placed = {number: each for each, number in m.numbers.items() if each.position is not None}
    left = placed.keys() - pictorial.balloons(placed, least_cells=4) - set(numbered)
    for canvas in (side, end):
        left -= canvas.balloons(left)
    side.balloons_at({number: _place(m, placed[number].part.carrier, placed[number].position) for number in left})
    return [side.finish(), end.finish(), pictorial.finish(scale_bar=False)]


def pictorial_view(m: Machine, units: Units, pose: Pose, room: tuple[float, float]) -> Canvas:
    """Return the first row above the ground, from the front and a little above. One can see through the collector."""
    width, length, _ = np.ptp(extent(m.solids[m.is_collector]), axis=0)
    camera = Camera.facing((1.0, -0.45 if length > 2 * width else -0.7, 0.5), Z, m.compass.handedness)
    shown = ~m.is_footing
    solids = _above_ground(m.at(pose), m.components)
    title = f"From the {_point_between(m)}" + ("" if m.is_outline else ", seen through the collector")
    canvas = Canvas(title, camera, region_of(camera, solids[shown & is_within(m, solids, 1)]), room, units)
    draw(canvas, m, m.row, solids, shown, m.is_collector & (not m.is_outline))
    return canvas


def draw(
    canvas: Canvas,
    m: Machine,
    assembly: Assembly,
    solids: Solids,
    shown: np.ndarray,
    see_through: np.ndarray | None = None,
    *,
    hidden: bool = False,
) -> None:
    """Draw those of an assembly's solids that are `shown`."""
    components = [each for each, is_shown in zip(m.owners(assembly), shown, strict=True) if is_shown]
    is_opaque = np.ones(len(components), bool) if see_through is None else ~see_through[shown]
    numbers = [m.numbers.get(each, 0) for each in components]
    canvas.solids(solids[shown], m.layers(components), numbers, is_opaque, hidden=hidden)


def name_sides(canvas: Canvas, m: Machine, direction: int, level: float) -> None:
    """Write the points of the compass to the left and to the right, at a level on paper."""
    right = canvas.camera.turn[0]
    order = 1 if (right[direction] or -right[2]) > 0 else -1  # on an upright axis, z points away from the ground's y
    for x, name in zip(canvas.window[:, 0] + (12, -12), m.compass.sides(direction)[::order], strict=True):
        canvas.label("text", (x, level), name)


def _side(m: Machine, units: Units) -> Canvas:
    camera, frames = Camera.facing(X, Z, m.compass.handedness), m.frames
    leaning = _collector_at(m, m.limits(second=True))
    region = region_of(camera, m.solids, leaning)
    canvas = Canvas(f"Side view, from the {m.compass.sides(0)[1]}", camera, region, _room(region, 350), units)
    draw(canvas, m, m.row, m.solids, np.ones(len(m.components), bool), m.is_footing)
    canvas.ground()
    centre, head, panel = frames.height * Z, m.matrix("head")[:3, :3], m.matrix("panel")
    if frames.has_two_axes:
        canvas.phantoms(leaning)
        first, last = (m.matrix("panel", pose) for pose in m.limits(second=True))
        ends = canvas.arc(panel[:3, 3], first[:3, 2], first[:3, 1], frames.leans[1] - frames.leans[0], 45)
        for place, matrix in ((ends[0], first), (ends[-1], last)):
            canvas.label("angles", place, degrees(math.atan2(-matrix[1, 2], matrix[2, 2])))
    if 1e-3 < frames.tilt < math.pi / 2 - 1e-3:
        radius = 0.4 * np.ptp(canvas.window[:, 0])
        canvas.label("angles", canvas.arc(centre, Y, Z, frames.tilt, radius)[0] + (0, 8), degrees(frames.tilt))

    if not m.is_outline or "axisHeight" in m.values:
        canvas.centre_mark(centre)
        canvas.dimension(centre, 0 * Z, Z, Y)
    low, high = extent(m.local(m.solids[m.is_collector], "panel"))
    if abs(m.rest.angle) < 1e-6:
        ends = np.array([(0, low[1], high[2]), (0, high[1], high[2])]) @ panel[:3, :3].T + panel[:3, 3]
        canvas.dimension(ends[0], ends[1], panel[:3, 1], panel[:3, 2] + head[:, 2] / 2)
    if not m.is_outline:
        lows, highs = bounds(m.solids)
        top = np.where(m.carried_by("ground"), -np.inf, highs[:, 2]).argmax()
        summit = m.solids[top].nearest(m.solids.centres[top] + 1e3 * Z)
        canvas.dimension(summit, summit * Y, Z, Y)
        feet = np.unique((m.solids.centres * Y + lows * Z)[m.is_post].round(6) * (0, 1, 1), axis=0)
        for start, end in list(pairwise(feet))[:6]:
            canvas.dimension(start, end, Y, -Z)
    name_sides(canvas, m, 1, -14)
    return canvas


def _end(m: Machine, units: Units) -> Canvas:
    """A rack that turns is seen along its axis, and a fixed one from behind."""
    frames, rows, head = m.frames, m.rows(_ROWS), m.matrix("head")[:3, :3]
    centre, handedness = frames.height * Z, m.compass.handedness
    camera = Camera.facing(head[:, 1], head[:, 2], handedness) if frames.turns else Camera.facing(Y, Z, handedness)
    is_level = abs(camera.turn[2, 2]) < 1e-6
    solids = rows.solids([m.rest])[0] if frames.rows > 1 else m.solids
    is_in_the_way = m.carried_by("ground") & (bounds(m.solids)[0][:, 1] > extent(m.solids[m.is_collector])[1, 1])
    left_out = m.components_of(m.is_footing | (is_in_the_way & m.is_mechanism))
    shown = np.array([each not in left_out for each in m.owners(rows)])
    solids = _above_ground(solids, m.owners(rows))
    turned = _collector_at(m, m.limits())
    region = region_of(camera, solids[shown & is_within(m, solids, _ROWS)], turned)
    title = f"From the {m.compass.sides(1)[1]}"
    if frames.turns:
        title = (
            "From above, along the axis" if m.is_upright else f"Along the axis, from its {m.compass.sides(1)[1]} end"
        )
    canvas = Canvas(title, camera, region, _room(region, 330) if frames.rows > 1 else (HALF_PAGE, 330), units)
    is_collector = np.array(m.layers(m.owners(rows))) == "collector"
    draw(canvas, m, rows, solids, shown, is_collector & (frames.turns and abs(m.rest.lean) > 0.1))
    if is_level:
        canvas.ground()
    low, high = extent(m.local(m.solids[m.is_collector], "rack"))
    if frames.turns:
        canvas.phantoms(turned)
        first = m.matrix("rack", m.limits()[0])[:3, :3]
        radius = min(0.4 * (high[0] - low[0]) * canvas.camera.scale, 90)
        ends = canvas.arc(centre, first[:, 2], first[:, 0], frames.travel[1] - frames.travel[0], radius)
        for place, angle in zip(ends[[0, -1]], frames.travel, strict=True):
            canvas.label("angles", place, degrees(angle))
    rack = m.matrix("rack")[:3, :3]
    edges = centre + np.array([(low[0], 0, high[2]), (high[0], 0, high[2])]) @ rack.T
    canvas.dimension(edges[0], edges[1], rack[:, 0], camera.turn[1])
    if frames.rows > 1:
        canvas.dimension(centre, centre + frames.row_pitch * X, X, -camera.turn[1])
    name_sides(canvas, m, 0, -14 if is_level else canvas.window[0, 1])
    return canvas


def _room(region: np.ndarray, height: float) -> tuple[float, float]:
    """A view that is much wider than it is high takes the whole width of the page."""
    width, tall = region[1] - region[0]
    return (WHOLE_PAGE, 260) if width > 1.7 * tall else (HALF_PAGE, height)


def is_within(m: Machine, solids: Solids, rows: int) -> np.ndarray:
    """Return whether each solid ends before the rows that are not shown, as a belt through all of them does not."""
    return (bounds(solids)[1][:, 0] < (rows - 0.3) * m.frames.row_pitch) | (m.frames.rows <= rows)


def _collector_at(m: Machine, poses: list[Pose]) -> Solids:
    return Solids.join([m.at(pose)[m.is_collector] for pose in poses or [m.rest]], axis=0)


def _above_ground(solids: Solids, components: list[Component]) -> Solids:
    """The solids, with the posts and masts ending at the ground."""
    low, high = bounds(solids)
    is_tube = np.array([each.part.kind in ("tube", "square tube") for each in components])
    buried = np.maximum(-low[:, 2], 0) * (is_tube & (high[:, 2] > 0.01))
    buried *= np.abs(solids.axes[:, 1, 2]) > 0.999
    shift = buried[:, None] / 2
    return Solids(solids.centres + shift * Z, solids.axes, solids.halves - shift * Y, solids.is_round)


def _place(m: Machine, carrier: str, position: np.ndarray | None) -> np.ndarray:
    matrix = m.matrix("head" if carrier == "both" else carrier)
    return matrix[:3, :3] @ position + matrix[:3, 3]


def _point_between(m: Machine) -> str:
    """The point of the compass between those of x and y."""
    across, along = m.compass.sides(0)[1], m.compass.sides(1)[0]
    if "-" in along:
        return along
    return f"{along}-{across}" if along in ("north", "south") else f"{across}-{along}"
