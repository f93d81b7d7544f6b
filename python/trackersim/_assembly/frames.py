"""The coordinates of each body that carries parts, as the library's `Parts.Carrier` describes them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.spatial.transform import Rotation

_LEAST_TRAVEL = 1e-3  # rad


class Pose(NamedTuple):
    """A position of the machine, in radians."""

    angle: float
    lean: float = 0.0  # of the panel toward the axis's raised end
    reset: float = 0.0  # what a seasonal reset adds to the tilt of the axis


@dataclass(frozen=True)
class Frames:
    """The motion that a mount allows, in metres and radians."""

    height: float
    tilt: float
    travel: tuple[float, float]
    leans: tuple[float, float]  # both are the cant if there is no second axis
    pivot: float  # height of the second axis above the first
    seasonal_tilt: float
    rows: int
    row_pitch: float

    @property
    def turns(self) -> bool:
        return self.travel[1] - self.travel[0] > _LEAST_TRAVEL

    @property
    def has_two_axes(self) -> bool:
        return self.leans[1] - self.leans[0] > _LEAST_TRAVEL

    @property
    def rest(self) -> Pose:
        """The pose nearest to noon, in which a machine is drawn."""
        return Pose(float(np.clip(0.0, *self.travel)), float(np.clip(min(self.tilt, np.pi / 4), *self.leans)))

    def matrices(self, carrier: str, poses: Sequence[Pose]) -> np.ndarray:
        """Return, for each pose, the 4 x 4 matrix from a carrier's coordinates to those of the ground."""
        angle, lean, reset = np.array(poses, dtype=float).T
        if carrier == "ground":
            return _turn("x", 0 * angle)
        head = _turn("x", self.tilt + reset, self.height)
        if carrier == "head":
            return head
        rack = head @ _turn("y", angle)
        return rack if carrier == "rack" else rack @ _turn("x", -lean, self.pivot)


def transform(matrices: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Return where each of p matrices takes n points, as p x n x 3. Each matrix may have points of its own."""
    return points @ matrices[:, :3, :3].swapaxes(1, 2) + matrices[:, None, :3, 3]


def _turn(axis: str, angles: np.ndarray, rise: float = 0.0) -> np.ndarray:
    matrices = np.tile(np.eye(4), (len(angles), 1, 1))
    matrices[:, :3, :3] = Rotation.from_euler(axis, angles[:, None]).as_matrix()
    matrices[:, 2, 3] = rise
    return matrices
