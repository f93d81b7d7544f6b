"""The enlarged views: each group of the mechanism's parts, the head of the post, and the footing."""

from itertools import pairwise
from string import ascii_uppercase

import numpy as np
from scipy.sparse.csgraph import connected_components

from trackersim._assembly import Component, Pose, Solids
from trackersim._assembly.solids import gaps
from trackersim._drawing.arrangement import HALF_PAGE, WHOLE_PAGE, X, Y, Z, draw, name_sides
from trackersim._drawing.canvas import Canvas, region_of
from trackersim._drawing.machine import Machine, bounds, extent
from trackersim._drawing.measures import Units
from trackersim._drawing.projection import Camera
from trackersim._drawing.view import View

_MOST_SECTIONS = 6
_TOUCH = 0.003  # m
_COMPACT = 0.35  # of the collector's width and length: a larger part that turns is not of the drive at the axis
_MOVERS = ("link", "slider")


def mechanism_views(m: Machine, units: Units) -> list[View]:
    """Return a side view of the head, and a section through each group of the mechanism's parts."""
    if m.is_outline:
        return []
    solids = m.local(m.solids, "head")
    groups = _groups(m, solids)[:_MOST_SECTIONS]
    sections = [_section(m, units, solids, group, ascii_uppercase[place]) for place, group in enumerate(groups)]
    return [_head(m, units, solids, groups), *sections]


def footing_views(m: Machine, units: Units) -> list[View]:
    """Return a section through the first footing, and a plan if there are several."""
    if not m.is_footing.any():
        return []
    return [_footing(m, units), *([_footing_plan(m, units)] if m.is_footing.sum() * m.frames.rows > 1 else [])]


def _groups(m: Machine, solids: Solids) -> list[np.ndarray]:
    """Choices among the solids that belong together, with the drive first. A group that repeats is given once.

    Solids belong together if they touch, or if one component of the model holds them at one place along the axis.
    """
    lows, highs = bounds(solids)
    size = np.ptp(extent(solids[m.is_collector]), axis=0)
    moves = np.array([each.part.kind in _MOVERS for each in m.components])
    is_compact = (np.maximum(highs[:, 0], -lows[:, 0]) < _COMPACT * size[0]) & (highs - lows < _COMPACT * size)[:, 1]
    is_drive = moves | m.is_still | is_compact
    holders = np.array([each.part.name.rpartition(".")[0] for each in m.components])
    overlaps = (lows[:, None] < highs + _TOUCH) & (highs[:, None] > lows - _TOUCH)
    first, second = np.nonzero(overlaps.all(axis=2) & m.is_mechanism[:, None] & m.is_mechanism)
    joined = np.zeros(overlaps.shape[:2], bool)
    joined[first, second] = gaps(solids[first], solids[second], _TOUCH) < _TOUCH
    joined |= overlaps[..., 1] & (holders[:, None] == holders) & is_drive
    joined &= (is_drive[:, None] == is_drive) & m.is_mechanism[:, None] & m.is_mechanism
    labels = connected_components(joined, directed=False)[1]
    found = [labels == label for label in np.unique(labels[m.is_mechanism])]
    groups, shown = [], set[Component]()
    for group in sorted(found, key=lambda each: (-moves[each].any().item(), -each.sum(), -highs[each, 0].max())):
        components = m.components_of(group)
        if not shown.issuperset(components) and (len(components) > 1 or moves[group].any()):
            groups.append(group)
            shown.update(components)
    return groups


def _section(m: Machine, units: Units, solids: Solids, group: np.ndarray, letter: str) -> View:
    """A slice through one group, with what else lies in that slice. A drive of the second axis is seen along that."""
    components = m.components_of(group)
    links = [each for each in components if each.part.kind == "link"]
    second = m.frames.has_two_axes and any(each.pin_carriers[1] == "panel" for each in links)
    depth, across = (0, Y) if second else (1, X)
    camera = Camera.facing(np.eye(3)[depth], Z, m.compass.handedness)
    pivot = m.frames.pivot * Z * second
    is_driven = bool(links) or 0 < int(m.is_still[group].sum()) < int(group.sum())
    limits = m.limits(second=second) * is_driven
    turned = [m.local(each, "head") for each in (m.row.solids([pose])[0][group & ~m.is_still] for pose in limits)]
    region = region_of(camera, solids[group], *turned)
    margin = 0.08 * np.ptp(region, axis=0).max()
    axis = camera.points(pivot)
    if has_axis := is_driven or np.linalg.norm(axis - np.clip(axis, *region)) < 8 * margin:
        region = np.array([np.minimum(region[0], axis - margin), np.maximum(region[1], axis + margin)])
    region += np.array([[-margin], [margin]])

    (low, high), (lows, highs) = extent(solids[group])[:, depth], bounds(solids)
    shown = (lows[:, depth] < high + _TOUCH) & (highs[:, depth] > low - _TOUCH) & ~m.is_footing
    shown &= group | ~m.is_mechanism | (highs - lows > high - low)[:, depth]
    main = max(components, key=lambda each: (each.part.kind in _MOVERS, each.part.mass))
    title = f"{letter}: {main.part.what}, {'from the side' if second else 'along the axis'}"
    is_wide = np.ptp(region[:, 0]) > 2.2 * np.ptp(region[:, 1])
    canvas = Canvas(title, camera, region, (WHOLE_PAGE, 200) if is_wide else (HALF_PAGE, 250), units)
    is_in_the_way = ~group & (highs[:, depth] > high) & (m.is_post | m.is_collector)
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
        _overall(canvas, solids[group], across, pivot if has_axis else None)
    canvas.balloons({m.numbers[each] for each in m.components_of(shown)}, least_cells=2)
    name_sides(canvas, m, int(second), canvas.window[0, 1] - 8)
    return canvas.finish()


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


def _head(m: Machine, units: Units, solids: Solids, groups: list[np.ndarray]) -> View:
    """The bearings of one post and the drive, from the side with the axis level. It shows where the sections lie."""
    camera = Camera.facing(X, Z, m.compass.handedness)
    length = np.ptp(extent(solids[m.is_collector])[:, 1])
    short = [group for group in groups if np.ptp(extent(solids[group])[:, 1]) < 0.6 * length]
    focus = np.array([each.part.carrier == "head" for each in m.components]) & ~m.is_mechanism
    if m.is_post.sum() > 1:
        posts = np.sort(m.local(m.solids[m.is_post], "head").nearest(np.zeros(3))[:, 1])
        middle = solids.centres[short[0], 1].mean() if short else posts[0]
        focus &= np.abs(solids.centres[:, 1] - middle) < 0.55 * np.diff(posts).max()
    focus = np.any([focus, *short], axis=0)
    region = region_of(camera, solids[focus if focus.any() else ~m.is_footing])
    region[:, 1] = min(region[0, 1], 0), max(region[1, 1], 0)
    region += 0.07 * np.ptp(region, axis=0).max() * np.array([[-1], [1]])
    canvas = Canvas("The head, from the side, with the axis drawn level", camera, region, (WHOLE_PAGE, 270), units)
    is_in_the_way = ~focus & ~m.is_still & (bounds(solids)[0][:, 0] > 0)
    draw(canvas, m, m.row, solids, ~m.is_footing & ~is_in_the_way, hidden=False)
    is_bearing = focus & np.array([each.part.item == "bearing" for each in m.components])
    stations = np.unique(solids.centres[is_bearing, 1].round(6))
    if canvas.window[0, 0] < 0 < canvas.window[1, 0]:
        canvas.centre_mark(0 * Y, 12)
        stations = np.sort(np.r_[stations, 0])
    for start, end in list(pairwise(stations))[:6]:
        canvas.dimension(start * Y, end * Y, Y, Z)
    for group, letter in zip(groups, ascii_uppercase, strict=False):
        if any(group is each for each in short):
            low, high = extent(solids[group])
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
    footings, posts = (np.isin(owners, m.components_of(chosen)) for chosen in (m.is_footing, m.is_post))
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
