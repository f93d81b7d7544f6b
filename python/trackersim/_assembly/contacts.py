"""Which solids of an assembly touch, and which of those contacts are joints."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from trackersim._assembly.assembly import Assembly, Component
from trackersim._assembly.frames import Pose
from trackersim._assembly.solids import Solids, gaps

TOUCH = 0.002  # m; a weld or a washer bridges this much
OVERLAP = 0.001  # m; solids that overlap by less only touch
_PIN = 0.006  # m; how far a pin may lie from its holder, beyond the radius of its link
_BATCH = 20_000  # pairs of solids that are measured at once
STILL, RACK, PANEL, LINK = range(4)  # the rigid bodies; each link is one of its own


class Contacts:
    """The contacts of an assembly in the middle of its travel. Solids are named by their index."""

    def __init__(self, assembly: Assembly) -> None:
        self.assembly, frames = assembly, assembly.frames
        self.pose = Pose(float(np.mean(frames.travel)), frames.rest.lean)
        self.solids = assembly.solids([self.pose])[0]
        self.components = [assembly.drawn[owner] for owner in assembly.owners]
        self.bodies = np.array([LINK if c.part.kind == "link" else self.body(c.part.carrier) for c in self.components])
        everything = np.ones((len(self.components),) * 2, bool)
        _, self.first, self.second, self.gaps = self.near([self.pose], everything, TOUCH)

    def body(self, carrier: str) -> int:
        frames = self.assembly.frames
        if carrier == "panel" and frames.has_two_axes:
            return PANEL
        return RACK if carrier in ("rack", "panel") and frames.turns else STILL

    def having(self, wanted: Sequence[bool]) -> np.ndarray:
        """Turn a choice among the drawn components into one among the solids."""
        return np.array(wanted, bool)[self.assembly.owners]

    def of(self, component: Component) -> np.ndarray:
        return np.flatnonzero(self.having([each is component for each in self.assembly.drawn]))

    def near(self, poses: Sequence[Pose], wanted: np.ndarray, limit: float) -> tuple[np.ndarray, ...]:
        """Return the pose, the two solids and the gap wherever a `wanted` pair comes nearer than `limit`."""
        solids = self.assembly.solids(poses)
        lines = self.assembly.frames.matrices("head", poses[:1])[0, :3, :3].T  # boxes along the axis fit most tightly
        middles, reaches = solids.centres @ lines.T, solids.reach(lines) + limit / 2
        lows, highs = middles - reaches, middles + reaches
        may_meet = (lows.min(axis=0)[:, None] < highs.max(axis=0)).all(axis=-1)
        first, second = np.nonzero(np.triu(wanted & may_meet & may_meet.T, 1))
        pose, pair = np.nonzero(
            ((lows[:, first] < highs[:, second]) & (lows[:, second] < highs[:, first])).all(axis=-1)
        )
        first, second, found = first[pair], second[pair], np.empty(len(pair))
        for start in range(0, len(pair), _BATCH):
            batch = slice(start, start + _BATCH)
            found[batch] = gaps(solids[pose[batch], first[batch]], solids[pose[batch], second[batch]], limit)
        return tuple(each[found < limit] for each in (pose, first, second, found))

    @cached_property
    def touching(self) -> np.ndarray:
        """A symmetric matrix over the solids."""
        matrix = np.zeros((len(self.components),) * 2, bool)
        matrix[self.first, self.second] = matrix[self.second, self.first] = True
        return matrix

    @cached_property
    def bores(self) -> list[tuple[int, int]]:
        """Each round solid on an axis, with a solid of the other body in whose bore it turns."""
        return [
            (inner, outer)
            for inner, outer in zip(*np.nonzero(self.touching), strict=True)
            if self.is_on_axis(inner, outer) and self._surrounds(self.solids[outer], self.solids[inner])
        ]

    def is_on_axis(self, solid: int, other: int) -> bool:
        """Whether a solid is round, and centred on the axis about which it turns against the other one."""
        bodies = {self.bodies[solid], self.bodies[other]}
        if bodies not in ({STILL, RACK}, {RACK, PANEL}) or not self.solids.is_round[solid]:
            return False
        point, direction = self.axis(second=PANEL in bodies)
        offset = self.solids.centres[solid] - point
        pitch = self.assembly.frames.row_pitch
        offset[0] -= pitch * round(offset[0] / pitch)
        askew = np.cross(self.solids.axes[solid, 1], direction)
        return bool(np.linalg.norm(np.cross(offset, direction)) < TOUCH and np.linalg.norm(askew) < 1e-3)

    def axis(self, second: bool = False) -> tuple[np.ndarray, np.ndarray]:
        """Return a point and the direction of the first row's axis, or of its second axis."""
        matrix = self.assembly.frames.matrices("panel" if second else "head", [self.pose])[0]
        return matrix[:3, 3], matrix[:3, 0 if second else 1]

    @staticmethod
    def _surrounds(outer: Solids, inner: Solids) -> bool:
        width, length, thickness = inner.axes
        middle = inner.centres + length * (length @ (outer.centres - inner.centres))
        rim = middle + 0.99 * inner.halves[0] * np.array([width, -width, thickness, -thickness])
        return all(outer.distance(point) < OVERLAP for point in rim)

    def holders(self, link: Component) -> list[tuple[int | None, int | None]]:
        """Return, for each piece of a link, the nearest solid that holds its fixed pin and its moving pin."""
        volumes = self.solids.halves.prod(axis=-1)
        reach = link.part.sizes["diameter"] / 2 + _PIN
        may_hold = ~self.having([is_module(each) for each in self.assembly.drawn])

        def holder(pin: np.ndarray, carrier: str) -> int | None:
            distances = self.solids.distance(pin).round(3)
            found = np.flatnonzero((distances < reach) & (self.bodies == self.body(carrier)) & may_hold)
            return int(min(found, key=lambda solid: (distances[solid], volumes[solid]))) if len(found) else None

        (fixed,), (moving,) = self.assembly.pins(link, [self.pose])
        return [
            (holder(start, link.pin_carriers[0]), holder(end, link.pin_carriers[1]))
            for start, end in zip(fixed, moving, strict=True)
        ]

    def wheel(self, slider: int) -> int | None:
        """Return the largest round solid on the axis that a slider touches."""
        found = [other for other in np.flatnonzero(self.touching[slider]).tolist() if self.is_on_axis(other, slider)]
        return max(found, key=lambda other: self.solids.halves[other, 0], default=None)


def is_module(component: Component) -> bool:
    return component.part.name == "modulePart"


def named(component: Component) -> str:
    """A part as messages name it."""
    return f"the {component.part.what} ({component.part.name})"
