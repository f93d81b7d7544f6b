"""Arrays of boxes and cylinders, and the distances between them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

_PROJECTIONS = 40  # toward the nearest points of two solids
_SHRINK = 0.002  # m; lets the nearest points of solids that just touch give a direction


@dataclass(frozen=True)
class Solids:
    """Boxes and cylinders, in metres. All arrays begin with the same dimensions, which index the solids."""

    centres: np.ndarray  # ... x 3
    axes: np.ndarray  # ... x 3 x 3; the rows are unit vectors along the width, the length and the thickness
    halves: np.ndarray  # ... x 3; half of those sizes
    is_round: np.ndarray  # a cylinder around its length

    def __getitem__(self, index: Any) -> "Solids":
        return Solids(self.centres[index], self.axes[index], self.halves[index], self.is_round[index])

    @classmethod
    def join(cls, groups: Sequence["Solids"], axis: int) -> "Solids":
        return cls(*(np.concatenate([vars(group)[name] for group in groups], axis) for name in cls.__annotations__))

    def reach(self, directions: np.ndarray) -> np.ndarray:
        """Return how far each solid extends from its centre along unit vectors, which are given as ... x k x 3."""
        along = np.abs(directions @ self.axes.swapaxes(-1, -2)) * self.halves[..., None, :]
        width, length, thickness = np.moveaxis(along, -1, 0)
        return length + np.where(self.is_round[..., None], np.hypot(width, thickness), width + thickness)

    def nearest(self, points: np.ndarray) -> np.ndarray:
        """Return the point of each solid that is nearest to the given one."""
        local = np.einsum("...ij,...j->...i", self.axes, points - self.centres)
        radial = np.maximum(np.hypot(local[..., 0], local[..., 2]), 1e-12)
        local[..., ::2] *= np.where(self.is_round, np.minimum(self.halves[..., 0] / radial, 1), 1)[..., None]
        return self.centres + np.einsum("...ij,...i->...j", self.axes, np.clip(local, -self.halves, self.halves))

    def distance(self, points: np.ndarray) -> np.ndarray:
        return np.linalg.norm(self.nearest(points) - points, axis=-1)


def gaps(first: Solids, second: Solids, enough: float) -> np.ndarray:
    """Return the distance between each pair of solids, which is negative by the depth of an overlap.

    Convex solids are as far apart as their shadows on the best line, so the result is a lower bound. It is exact for
    boxes that touch or overlap. Once a pair is found to be more than `enough` apart, no better line is sought.
    """
    crossed = np.cross(first.axes[:, :, None], second.axes[:, None]).reshape(-1, 9, 3)
    between = second.centres - first.centres
    found = _best_gap(first, second, [first.axes, second.axes, crossed, *_lines(first, second, between)])
    if (close := found <= enough).any():
        first, second = first[close], second[close]
        found[close] = np.maximum(
            found[close], _best_gap(first, second, _lines(first, second, _shortest(first, second)))
        )
    return found


def _shortest(first: Solids, second: Solids) -> np.ndarray:
    """The shortest vector between the solids, by alternating projections."""
    first, second = (
        Solids(each.centres, each.axes, np.maximum(each.halves - _SHRINK, 0), each.is_round) for each in (first, second)
    )
    end = second.nearest(first.centres)
    for _ in range(_PROJECTIONS):
        start = first.nearest(end)
        end = second.nearest(start)
    return end - start


def _lines(first: Solids, second: Solids, vectors: np.ndarray) -> list[np.ndarray]:
    """A vector, and its parts that are square to each axis of either solid."""
    axes, vectors = np.concatenate([first.axes, second.axes], axis=1), vectors[:, None]
    return [vectors, vectors - axes * (axes * vectors).sum(axis=-1, keepdims=True)]


def _best_gap(first: Solids, second: Solids, candidates: list[np.ndarray]) -> np.ndarray:
    lines = np.concatenate(candidates, axis=1)
    lengths = np.linalg.norm(lines, axis=-1)
    lines = lines / np.maximum(lengths, 1e-9)[..., None]
    apart = np.abs(np.einsum("nkj,nj->nk", lines, second.centres - first.centres))
    return np.where(lengths > 1e-9, apart - first.reach(lines) - second.reach(lines), -np.inf).max(axis=1)
