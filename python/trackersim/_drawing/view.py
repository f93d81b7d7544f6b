"""The description of one view, from which both its SVG and its DXF are written.

Places are on paper, in units of about a pixel, with y upward.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

FONT = 11.0  # the size of all letters
BALLOON = 8.0  # its radius


class Area(NamedTuple):
    """The coloured outline of a solid. One that is not opaque lets the parts behind it show."""

    layer: str
    corners: np.ndarray
    is_opaque: bool = True


class Line(NamedTuple):
    layer: str
    points: np.ndarray


class Dimension(NamedTuple):
    """The distance from `start` to `end` in the direction `along`. Its line passes through `base`."""

    start: np.ndarray
    end: np.ndarray
    along: np.ndarray
    base: np.ndarray
    prefix: str  # such as the sign of a diameter
    text: str  # with its prefix
    text_centre: np.ndarray

    @property
    def feet(self) -> np.ndarray:
        """The ends of the dimension line."""
        return np.array([self.base + self.along * (self.along @ (each - self.base)) for each in (self.start, self.end)])


class Label(NamedTuple):
    layer: str
    centre: np.ndarray
    text: str


class Balloon(NamedTuple):
    """An item number, with a leader to a point of its part."""

    centre: np.ndarray
    target: np.ndarray
    number: int

    @property
    def leader(self) -> np.ndarray:
        toward = self.target - self.centre
        return np.array([self.centre + toward * BALLOON / np.linalg.norm(toward), self.target])


@dataclass
class View:
    title: str
    scale: float  # from metres to paper
    areas: list[Area] = field(default_factory=list)  # the farthest first
    lines: list[Line] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    balloons: list[Balloon] = field(default_factory=list)
    box: np.ndarray = field(default_factory=lambda: np.zeros((2, 2)))  # the least and the greatest corner of it all
