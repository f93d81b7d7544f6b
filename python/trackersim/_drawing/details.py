"""The enlarged views: each group of the mechanism's parts, the head of the post, and the footing."""

from itertools import pairwise

import numpy as np
from scipy.sparse.csgraph import connected_components

from trackersim._assembly import Component, Pose, Solids
from trackersim._assembly.solids import gaps
from trackersim._drawing.arrangement import HALF_PAGE, WHOLE_PAGE, X, Y, Z, draw, is_within, name_sides
from trackersim._drawing.canvas import Canvas, region_of
from trackersim._drawing.machine import Machine, bounds, extent
from trackersim._drawing.measures import Units
from trackersim._drawing.projection import Camera
from trackersim._drawing.view import View

_LETTERS = "ABCDEFG"  # of the sections; there are no more than these
_TOUCH = 0.003  # m
_COMPACT = 0.35  # of the collector's width and length: a larger part that turns is not of the drive at the axis
_MOVERS = ("link", "slider")


def mechanism_views(m: Machine, units: Units) -> list[View]:
    """Return a side view of the head, and a section through each group of the mechanism's parts."""
    if m.is_outline:
        return []
    solids = m.local(m.solids, "head")
    groups = dict(zip(_LETTERS, _groups(m, solids), strict=False))
    sections = [_section(m, units, solids, *each) for each in groups.items()] if m.moves else []
    return [_head(m, units, solids, groups), *sections]


def footing_views(m: Machine, units: Units) -> list[View]:
    """Return a section through the first footing, and a plan if there are several."""
    if not m.is_footing.any():
        return []
    return [_footing(m, units), *([_footing_plan(m, units)] if m.is_footing.sum() * m.frames.rows > 1 else [])]


def _groups(m: Machine, solids: Solids) -> list[np.ndarray]:
    """Choices among the solids that belong together, with the drive first. A group that repeats is given once.

    Solids belong together if they touch, or if one component of the model holds them at one place along the axis.
    What reaches out to the collector's edges is kept apart from the drive, and its far edge is also given alone.
    """
    lows, highs = bounds(solids)
    size = np.ptp(extent(solids[m.is_collector]), axis=0)
    moves, on_ground = _movers(m), m.carried_by("ground")
    is_compact = (np.maximum(highs[:, 0], -lows[:, 0]) < _COMPACT * size[0]) & (highs - lows < _COMPACT * size)[:, 1]
    overlaps = (lows[:, None] < highs + _TOUCH) & (highs[:, None] > lows - _TOUCH)
    first, second = np.nonzero(overlaps.all(axis=2) & m.is_mechanism[:, None] & m.is_mechanism)
    joined = np.zeros(overlaps.shape[:2], bool)
    joined[first, second] = gaps(solids[first], solids[second], _TOUCH) < _TOUCH
    is_drive = moves | m.is_still | is_compact | joined[moves].any(axis=0)
    holders = np.array([each.part.name.rpartition(".")[0] for each in m.components])
    is_held = is_drive & ~on_ground
    joined |= overlaps[..., 1] & (holders[:, None] == holders) & is_held[:, None] & is_held
    joined &= (is_drive[:, None] == is_drive) & m.is_mechanism[:, None] & m.is_mechanism
    labels = connected_components(joined, directed=False)[1]
    found = [labels == label for label in np.unique(labels[m.is_mechanism])]
    groups, shown = [], set[Component]()
    for group in sorted(found, key=lambda each: (not moves[each].any(), -each.sum(), -highs[each, 0].max())):
        components = m.components_of(group)
        is_plain = not moves[group].any() and (len(components) == 1 or on_ground[group].all())
        if is_plain or shown.issuperset(components):
            continue
        groups.append(group)
        shown.update(components)
        edge = group & ~is_drive & (lows[:, 0] > _COMPACT * size[0])
        if len(m.components_of(edge)) > 1 and lows[group, 0].min() < 0:
            groups.append(edge)
    return groups


def _movers(m: Machine) -> np.ndarray:
    return np.array([each.part.kind in _MOVERS for each in m.components])


def _from_the_side(m: Machine) -> Camera:
    """In the coordinates of the head. The axis is level, unless it stands upright."""
    return Camera.facing(X, Y if m.is_upright else Z, m.compass.handedness)


def _section(m: Machine, units: Units, solids: Solids, letter: str, group: np.ndarray) -> View:
    """A slice through one group, with what else lies in that slice. A drive of the second axis is seen along that."""
    components, moves = m.components_of(group), _movers(m) & group
    links = [each for each in components if each.part.kind == "link"]
    is_across = solids.is_round & (np.abs(solids.axes[:, 1, 0]) > 0.999) & (solids.halves[:, 1] < solids.halves[:, 0])
    second = m.frames.has_two_axes and bool(
        any(each.pin_carriers[1] == "panel" for each in links) or (is_across & group & ~m.is_still).any()
    )
    depth, across = (0, Y) if second else (1, X)
    camera = _from_the_side(m) if second else Camera.facing(Y, Z, m.compass.handedness)
    pivot = m.frames.pivot * Z * second
    is_driven = bool(links) or (not second and 0 < int(m.is_still[group].sum()) < int(group.sum()))
    framed = group & is_within(m, m.solids, 1)
    framed = framed if framed.any() else group
    poses = m.limits(second=second) * is_driven
    turned = [m.local(m.at(pose)[framed & (moves | ~m.is_still)], "head") for pose in poses]
    region = region_of(camera, solids[framed], *turned)
    margin, axis = 0.08 * np.ptp(region, axis=0).max(), camera.points(pivot)
    if has_axis := is_driven or np.linalg.norm(axis - np.clip(axis, *region)) < 8 * margin:
        region = np.array([np.minimum(region[0], axis - margin), np.maximum(region[1], axis + margin)])
    region += np.array([[-margin], [margin]])

    low, high = extent(solids[moves if moves.any() and not links else group])[:, depth]
    lows, highs = bounds(solids)
    shown = _in_slice(solids, camera, region, low, high) & ~m.is_footing
    shown &= ~m.is_mechanism | (highs - lows > high - low)[:, depth]
    shown |= group & (lows[:, depth] < high + _TOUCH)
    main = max(components, key=lambda each: (each.part.kind == "link", each.part.kind in _MOVERS, each.part.mass))
    is_wide = np.ptp(region[:, 0]) > 2.2 * np.ptp(region[:, 1])
    room = (WHOLE_PAGE, 200) if is_wide else (HALF_PAGE, 250 if is_driven else 170)
    canvas = Canvas(f"{letter}: section through the {main.part.what}", camera, region, room, units)
    is_in_the_way = (highs[:, depth] > high) & (m.is_post | m.is_collector)
    is_in_the_way |= np.array([each.part.item == "tank" for each in m.components])
    draw(canvas, m, m.row, solids, shown, is_in_the_way, hidden=True)
    for each in turned:
        canvas.phantoms(each)
    if has_axis:
        canvas.centre_mark(pivot, 12)
    for link in links:
        for pin in _pins(m, link, m.rest, (low + high) / 2, depth):
            canvas.centre_mark(pin, 5)
            canvas.dimension(pivot, pin, across, Z if pin[2] >= pivot[2] - _TOUCH else -Z)
            canvas.dimension(pivot, pin, Z, across if pin @ across >= 0 else -across)
    if not links:
        _overall(
            canvas, solids[framed & shown if (framed & shown).any() else framed], across, pivot if has_axis else None
        )
    canvas.balloons({m.numbers[each] for each in m.components_of(shown)}, least_cells=2)
    name_sides(canvas, m, int(second), canvas.window[0, 1] - 8)
    return canvas.finish()


def _in_slice(solids: Solids, camera: Camera, region: np.ndarray, low: float, high: float) -> np.ndarray:
    """Whether each solid reaches into a region, between two distances toward the viewer."""
    corners, count = np.c_[region, (low, high)], len(solids.centres)
    box = (corners.mean(axis=0), np.eye(3), np.ptp(corners, axis=0) / 2, np.array(False))
    return gaps(camera.solids(solids), Solids(*(np.repeat(each[None], count, axis=0) for each in box)), 0.0) < _TOUCH


def _pins(m: Machine, link: Component, pose: Pose, near: float, depth: int) -> np.ndarray:
    """The two pins of the piece of a link that is nearest to a slice, in the coordinates of the head."""
    head = m.matrix("head")
    pins = (np.array(m.row.pins(link, [pose]))[:, 0] - head[:3, 3]) @ head[:3, :3]
    return pins[:, np.abs(pins[0, :, depth] - near).argmin()]


def _overall(canvas: Canvas, solids: Solids, across: np.ndarray, axis: np.ndarray | None) -> None:
    """Dimension the width and the height of a group, or how far it reaches from the axis."""

    def farthest(direction: np.ndarray) -> np.ndarray:
        solid = solids[int((solids.centres @ direction + solids.reach(direction[None])[:, 0]).argmax())]
        return solid.nearest(solid.centres + 1e3 * direction)

    canvas.dimension(farthest(-across), farthest(across), across, -Z)
    top, bottom = farthest(Z), farthest(-Z)
    if axis is None:
        canvas.dimension(bottom, top, Z, across)
    else:
        canvas.dimension(axis, max(top, bottom, key=lambda point: abs(point[2] - axis[2])), Z, across)


def _head(m: Machine, units: Units, solids: Solids, groups: dict[str, np.ndarray]) -> View:
    """The bearings of one post and the drive, from the side. Letters show where the sections lie."""
    camera, length = _from_the_side(m), np.ptp(extent(solids[m.is_collector])[:, 1])
    short = {
        letter: group & ~m.carried_by("ground")
        for letter, group in groups.items()
        if (group & ~m.carried_by("ground")).any() and np.ptp(extent(solids[group])[:, 1]) < 0.6 * length
    }
    has_spindle = m.frames.has_two_axes or abs(m.rest.lean) > 0.1
    focus = m.carried_by("head", "rack") if has_spindle else m.carried_by("head") & ~m.is_mechanism
    if m.is_post.sum() > 1:
        posts = np.sort(solids[m.is_post].nearest(np.zeros(3))[:, 1])
        first = solids.centres[next(iter(short.values())), 1].mean() if short else posts[0]
        is_near = np.abs(solids.centres[:, 1] - posts[np.abs(posts - first).argmin()]) < 0.5 * np.diff(posts).max()
        focus &= is_near
        short = {
            letter: group for place, (letter, group) in enumerate(short.items()) if is_near[group].any() or not place
        }
    focus = np.any([focus, *short.values()], axis=0)
    region = region_of(camera, solids[focus if focus.any() else ~m.is_footing])
    if not m.is_upright:
        region[:, 1] = min(region[0, 1], 0), max(region[1, 1], 0)
    region += 0.07 * np.ptp(region, axis=0).max() * np.array([[-1], [1]])
    title = "The head, from the side" + ", with the axis drawn level" * (m.frames.tilt > 0 and not m.is_upright)
    canvas = Canvas(title, camera, region, (WHOLE_PAGE, 290), units)
    is_in_the_way = ~focus & ~m.is_still & (bounds(solids)[0][:, 0] > 0)
    draw(canvas, m, m.row, solids, ~m.is_footing & ~is_in_the_way, hidden=False)
    is_bearing = focus & np.array([each.part.item == "bearing" for each in m.components])
    stations = np.unique(solids.centres[is_bearing, 1].round(6))
    if (canvas.window[0] < 0).all() and (canvas.window[1] > 0).all():
        canvas.centre_mark(0 * Y, 12)
        stations = np.sort(np.r_[stations, 0])
    for start, end in list(pairwise(stations))[:6]:
        canvas.dimension(start * Y, end * Y, Y, Z)
    for letter, group in short.items() if m.moves else ():
        low, high = extent(solids[group & _movers(m) if (group & _movers(m)).any() else group])
        canvas.label("pins", canvas.camera.points((0, (low[1] + high[1]) / 2, low[2])) - (0, 8), letter)
    canvas.balloons({m.numbers[each] for each in m.components}, least_cells=3)
    name_sides(canvas, m, 1, canvas.window[0, 1] - 8)
    return canvas.finish()


def _footing(m: Machine, units: Units) -> View:
    camera, (lows, highs) = Camera.facing(X, Z, m.compass.handedness), bounds(m.solids)
    footing = int(np.flatnonzero(m.is_footing)[0])
    low, high, centre = lows[footing], highs[footing], m.solids.centres[footing]
    posts = m.is_post & (np.linalg.norm((m.solids.centres - centre)[:, :2], axis=1) < (high - low)[1] / 2)
    shown = posts | (np.arange(len(posts)) == footing)
    region = region_of(camera, m.solids[shown])
    region[:, 0] += np.array([-0.5, 0.5]) * (high - low)[1]
    title = (
        "The footing and its post" if m.is_footing.sum() == 1 else f"The {m.compass.sides(1)[0]} footing and its post"
    )
    canvas = Canvas(title, camera, region, (HALF_PAGE, 230), units)
    draw(canvas, m, m.row, m.solids, shown, m.is_footing)
    canvas.ground()
    canvas.dimension((0, high[1], low[2]), low, Y, -Z, "Ø" if m.solids.is_round[footing] else "")
    canvas.dimension(low, (0, low[1], 0), Z, -Y)
    for post in np.flatnonzero(posts)[:1]:
        top = highs[post]
        canvas.dimension(top, (0, top[1], 0), Z, Y)
        canvas.dimension(top, (0, top[1], lows[post, 2]), Z, Y)
    canvas.balloons({m.numbers[each] for each in m.components_of(shown)})
    return canvas.finish()


def _footing_plan(m: Machine, units: Units) -> View:
    rows, camera = m.rows(2), Camera.facing(Z, -X, m.compass.handedness)
    solids, owners = rows.solids([m.rest])[0], m.owners(rows)
    footings, posts = (
        np.array([each in components for each in owners])
        for components in (m.components_of(m.is_footing), m.components_of(m.is_post))
    )
    region = region_of(camera, solids[footings])
    title = "Plan of the footings" + (f" of the first 2 of {m.frames.rows} rows" if m.frames.rows > 2 else "")
    canvas = Canvas(title, camera, region, (HALF_PAGE, 230), units)
    draw(canvas, m, rows, solids, footings | posts)
    places = solids.centres[footings].round(6)
    across, along = np.unique(places[:, 0]), np.unique(places[:, 1])
    for start, end in list(pairwise(along))[:3]:
        canvas.dimension((across[0], start, 0), (across[0], end, 0), Y, -X)
    if len(along) > 2:
        canvas.dimension((across[0], along[0], 0), (across[0], along[-1], 0), Y, -X)
    for start, end in list(pairwise(across))[:3]:
        canvas.dimension((start, along[0], 0), (end, along[0], 0), X, -Y)
    name_sides(canvas, m, 1, canvas.window[0, 1] - 10)
    return canvas.finish()
