"""Boxes and cylinders in parallel projection: their outlines, their visible and hidden edges, and their order.

Solids here are in the coordinates of a view: x to the right, y upward and z toward the viewer.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from trackersim._assembly import Solids

_FACETS = 32  # of the prism that stands for a cylinder
_SKIN = 0.02  # on paper; an edge that lies less deep in a solid is on its surface
_SPECK = 1.0  # on paper; a wrong colour along less of an edge is left
_SHORTEST = 0.05  # on paper, of a piece of an edge
_WALLS = np.array([[-1, 0], [0, -1], [1, 0], [0, 1]])  # of a window


class Camera(NamedTuple):
    """The rows of `turn` are the directions to the right, upward and toward the viewer."""

    turn: np.ndarray
    scale: float = 1.0  # from metres to paper

    @classmethod
    def facing(cls, toward: Any, up: Any, handedness: int) -> "Camera":
        """The `handedness` of the solids' coordinates keeps the view from being a mirror image."""
        toward = np.asarray(toward, float) / np.linalg.norm(toward)
        up = up - toward * (toward @ up)
        up = up / np.linalg.norm(up)
        return cls(np.array([handedness * np.cross(up, toward), up, toward]))

    def solids(self, solids: Solids) -> Solids:
        centres, axes = self.scale * solids.centres @ self.turn.T, solids.axes @ self.turn.T
        return Solids(centres, axes, self.scale * solids.halves, solids.is_round)

    def points(self, points: Any) -> np.ndarray:
        """Return the places on paper."""
        return self.scale * np.asarray(points, float) @ self.turn[:2].T


class Projection(NamedTuple):
    """Each edge is the index of its solid, and a line through points on paper."""

    order: list[int]  # in which to paint the solids
    patches: dict[
        int, list[tuple[int, np.ndarray]]
    ]  # for a solid, where one that is painted before it shows through it
    visible: list[tuple[int, np.ndarray]]
    hidden: list[tuple[int, np.ndarray]]


def outline(solid: Solids, facets: int = _FACETS) -> np.ndarray:
    """Return the corners of one solid's outline, anticlockwise. The solid may be given in several poses."""
    sides = _sides(solid, facets)[..., :2]
    sides = np.where((sides[..., 1] < 0)[..., None], -sides, sides)
    order = np.arctan2(np.abs(sides[..., 1]), sides[..., 0]).argsort(axis=-1)
    sides = np.take_along_axis(sides, order[..., None], axis=-2)
    half = sides.cumsum(axis=-2) - sides.sum(axis=-2, keepdims=True) / 2
    return solid.centres[..., None, :2] + np.concatenate([half, -half], axis=-2)


def project(solids: Solids, is_opaque: np.ndarray, window: np.ndarray | None = None, colours: Any = None) -> Projection:
    """Find what hides what. Edges end at the `window`, which is a least and a greatest corner on paper.

    All that a convex solid hides is a convex region, so it hides one interval of any straight edge. No order
    can paint solids that pass through each other, so where their `colours` differ they get patches.
    """
    prisms = [_Prism(solids[index]) for index in range(len(solids.centres))]
    edges = np.concatenate([prism.edges for prism in prisms])
    owners = np.repeat(np.arange(len(prisms)), [len(prism.edges) for prism in prisms])
    lengths = np.linalg.norm(edges[:, 1, :2] - edges[:, 0, :2], axis=1)
    lows, highs = edges[..., :2].min(axis=1), edges[..., :2].max(axis=1)
    # Edge k runs from 2 k to 2 k + 1 on one line of numbers, so that all intervals can be merged at once.
    starts = 2.0 * np.arange(len(edges))
    absent, covered = [np.c_[starts - 1, starts], np.c_[starts + 1, starts + 2]], []
    if window is not None:
        first, last = _inside(edges[..., :2], _WALLS, np.r_[-window[0], window[1]]).T
        absent += [np.c_[starts, starts + first], np.c_[starts + last, starts + 1]]
    leads = np.zeros((len(prisms),) * 2)  # by how much of their edges one solid lies in front of another
    is_wrong = np.zeros(leads.shape, bool)  # if the first were painted after the second
    for index, prism in enumerate(prisms):
        near = np.flatnonzero((lows < prism.high).all(axis=1) & (highs > prism.low).all(axis=1) & (owners != index))
        over, behind = _inside(edges[near], *prism.walls), _inside(edges[near], *prism.shadow)
        lead = lengths[near] * (np.diff(over)[:, 0] - 2 * np.diff(behind)[:, 0])
        leads[:, index] = np.bincount(owners[near], lead, len(prisms))
        is_wrong[owners[near][lengths[near] * np.diff(behind)[:, 0] > _SPECK], index] = True
        is_wrong[index, owners[near][lengths[near] * (np.diff(over) - np.diff(behind))[:, 0] > _SPECK]] = True
        if is_opaque[index]:
            covered.append((behind + starts[near, None])[behind[:, 1] > behind[:, 0]])
    seen = _gaps(np.concatenate([*absent, *covered]))
    unseen = _gaps(np.concatenate([*absent, seen]))
    order = _back_to_front(leads - leads.T)
    patches: dict[int, list[tuple[int, np.ndarray]]] = {}
    if colours is not None:
        ranks, colours = np.argsort(order), np.asarray(colours)
        is_wrong &= (ranks[:, None] > ranks) & (colours[:, None] != colours) & is_opaque[:, None] & is_opaque
        for later, earlier in sorted(np.argwhere(is_wrong).tolist(), key=lambda pair: ranks[pair[1]]):
            patches.setdefault(later, []).extend((earlier, each) for each in prisms[later].behind(prisms[earlier]))
    return Projection(order, patches, _lines(edges, owners, seen), _lines(edges, owners, unseen))


def clip(polygon: np.ndarray, window: np.ndarray) -> np.ndarray:
    """Return the part of a convex polygon that lies in a window."""
    return _cut(polygon, _WALLS, np.concatenate([-window[0], window[1]]))


def _cut(polygon: np.ndarray, normals: np.ndarray, distances: np.ndarray) -> np.ndarray:
    """The part of a convex polygon that lies in a convex region, by the method of Sutherland and Hodgman."""
    while len(polygon) and len(normals):
        excess = polygon @ normals.T - distances
        if excess.max() <= 1e-9:
            break
        beyond = excess[:, excess.max(axis=0).argmax()]
        following = np.arange(1, len(polygon) + 1) % len(polygon)
        crosses = beyond * beyond[following] < 0
        share = beyond / np.where(crosses, beyond - beyond[following], 1)
        cuts = polygon + share[:, None] * (polygon[following] - polygon)
        polygon = np.stack([polygon, cuts], axis=1)[np.stack([beyond <= 0, crosses], axis=1)]
    return polygon


class _Prism:
    """One solid as a prism. A region is given by the normals of its planes and their distances from the origin."""

    def __init__(self, solid: Solids) -> None:
        ring, half = _ring(solid, _FACETS), solid.axes[1] * solid.halves[1]
        after = np.roll(ring, -1, axis=0)
        normals = np.vstack([ring + after, half, -half])
        depths = np.linalg.norm(normals, axis=1)
        normals /= np.maximum(depths, 1e-12)[:, None]
        depths[:-2] /= 2
        faces_viewer = normals[:, 2] > 1e-6
        sides, (top, bottom) = faces_viewer[:-2], faces_viewer[-2:]
        before = np.roll(sides, 1)
        edges = [
            np.stack([ring + half, after + half], axis=1)[sides | top],
            np.stack([ring - half, after - half], axis=1)[sides | bottom],
            np.stack([ring - half, ring + half], axis=1)[sides ^ before if solid.is_round else sides | before],
        ]
        self.edges = solid.centres + np.concatenate(edges)

        self._faces = [np.stack([ring - half, after - half, after + half, ring + half], axis=1)[sides] + solid.centres]
        self._faces += [(solid.centres + ring + end)[None] for end, shows in ((half, top), (-half, bottom)) if shows]

        corners = np.vstack([ring + half, ring - half])
        across = _sides(solid, _FACETS)[:, [1, 0, 2]] * (1, -1, 0)
        sizes = np.linalg.norm(across, axis=1)
        across = across[sizes > 1e-6] / sizes[sizes > 1e-6, None]
        across = np.vstack([across, -across])
        self.walls = across, (corners @ across.T).max(axis=0) + across @ solid.centres - _SKIN
        front = normals[faces_viewer]
        distances = depths[faces_viewer] + front @ solid.centres - _SKIN
        self.shadow = np.vstack([across, front]), np.r_[self.walls[1], distances]
        self.low, self.high = (solid.centres[:2] + end(corners[:, :2], axis=0) for end in (np.min, np.max))

    def behind(self, other: "_Prism") -> Iterator[np.ndarray]:
        """Return the parts of this solid's front that another one hides, as polygons on paper."""
        normals, distances = other.shadow
        for faces in self._faces:
            is_beyond = faces @ normals.T > distances
            for face, cuts in zip(faces, is_beyond, strict=True):
                if not cuts.all(axis=0).any():
                    cutting = cuts.any(axis=0)
                    if len(polygon := _cut(face, normals[cutting], distances[cutting])) > 2:
                        yield polygon[:, :2]


def _ring(solid: Solids, facets: int) -> np.ndarray:
    """The corners of the cross-section, from the solid's centre."""
    if solid.is_round.all():
        turn = np.arange(facets) * 2 * np.pi / facets
        shares = np.stack([np.cos(turn), np.sin(turn)], axis=1)
    else:
        shares = np.array([(1.0, 1.0), (-1, 1), (-1, -1), (1, -1)])
    return shares @ (solid.axes * solid.halves[..., None])[..., ::2, :]


def _sides(solid: Solids, facets: int) -> np.ndarray:
    """One vector for each set of parallel edges. End to end in order of direction, they are half an outline."""
    ring = _ring(solid, facets)
    length = 2 * (solid.axes * solid.halves[..., None])[..., 1:2, :]
    return np.concatenate([np.diff(ring[..., : ring.shape[-2] // 2 + 1, :], axis=-2), length], axis=-2)


def _inside(edges: np.ndarray, normals: np.ndarray, distances: np.ndarray) -> np.ndarray:
    """The shares of each edge's length at which it enters and leaves a convex region. They are equal if it misses."""
    start, end = edges[:, 0] @ normals.T - distances, edges[:, 1] @ normals.T - distances
    crossing = start / np.where(start == end, 1e-30, start - end)
    enters = np.where(start >= 0, np.where(end < 0, crossing, 1), 0).max(axis=1, initial=0)
    leaves = np.where(end >= 0, np.where(start < 0, crossing, 0), 1).min(axis=1, initial=1)
    return np.stack([enters, np.maximum(leaves, enters)], axis=1)


def _gaps(intervals: np.ndarray) -> np.ndarray:
    """The intervals that lie between those given."""
    intervals = intervals[intervals[:, 0].argsort()]
    gaps = np.c_[np.maximum.accumulate(intervals[:-1, 1]), intervals[1:, 0]]
    return gaps[gaps[:, 1] > gaps[:, 0] + 1e-9]


def _lines(edges: np.ndarray, owners: np.ndarray, intervals: np.ndarray) -> list[tuple[int, np.ndarray]]:
    """Join the pieces of edges that follow each other. Of lines that coincide, the first is kept."""
    index = (intervals.mean(axis=1) // 2).astype(int)
    start, step = edges[index, 0, :2], edges[index, 1, :2] - edges[index, 0, :2]
    pieces = start[:, None] + (intervals - 2 * index[:, None])[..., None] * step[:, None]
    is_long = np.abs(pieces[:, 1] - pieces[:, 0]).max(axis=1) > _SHORTEST
    pieces, step, owner = pieces[is_long], step[is_long], owners[index[is_long]]
    if not len(pieces):
        return []
    goes_on = (owner[1:] == owner[:-1]) & (np.abs(pieces[1:, 0] - pieces[:-1, 1]).max(axis=1) < 2 * _SHORTEST)
    heading = step / np.linalg.norm(step, axis=1, keepdims=True)
    is_corner = np.r_[~goes_on | (np.abs(np.diff(heading, axis=0)).max(axis=1) > 1e-6), True]
    firsts = np.flatnonzero(np.r_[True, ~goes_on])
    lines: dict[bytes, tuple[int, np.ndarray]] = {}
    for first, last in zip(firsts, [*firsts[1:], len(pieces)], strict=True):
        points = np.concatenate([pieces[first, :1], pieces[first:last, 1][is_corner[first:last]]])
        lines.setdefault((points.round(2) + 0.0).tobytes(), (int(owner[first]), points))
    return list(lines.values())


def _back_to_front(leads: np.ndarray) -> list[int]:
    """Take, again and again, the solid that lies least in front of those that are left. That also breaks cycles."""
    leads = np.maximum(leads, 0)
    in_front, order = leads.sum(axis=1), []
    for _ in leads:
        order.append(index := int(in_front.round(3).argmin()))
        in_front -= leads[:, index]
        in_front[index] = np.inf
    return order
