"""The components of one design, and the solids that they are in any pose."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from trackersim._assembly.frames import Frames, Pose, transform
from trackersim._assembly.solids import Solids
from trackersim._model.parts import Part, PhysicalPart
from trackersim._model.texts import Text

MOST_PIECES = 3000  # that are placed one by one
_MIRROR = np.array([-1.0, 1.0, 1.0])


@dataclass(frozen=True, eq=False)
class Component:
    """A part with its place. The fields are those of the library's `Parts.PartialPart`, in SI units."""

    part: PhysicalPart
    specification: Text  # what follows the colon in its description
    position: np.ndarray | None  # None if the model gives none
    direction: np.ndarray
    twist: float
    pattern: tuple[int, int]
    spacing: tuple[float, float]
    mirrored: bool
    length_step: float = 0.0  # of a tube
    moving_pin: np.ndarray | None = None  # of a link
    ties_rows: bool = False
    meshes: bool = False  # of a slider
    is_flexible: bool = False
    strokes: np.ndarray = field(
        default_factory=lambda: np.empty(0)
    )  # a link's span or a slider's travel: see `Assembly`

    @property
    def set_size(self) -> int:
        """The number of pieces in each row that has any."""
        return self.pattern[0] * self.pattern[1] * (2 if self.mirrored else 1)

    @property
    def is_drawn(self) -> bool:
        sizes = self.part.sizes
        return self.position is not None and "length" in sizes and ("diameter" in sizes or "width" in sizes)

    @cached_property
    def axes(self) -> np.ndarray:
        """The unit vectors along the width, the length and the thickness of a piece, in the carrier's coordinates."""
        return _axes(self.direction, self.twist)

    @property
    def lengths(self) -> np.ndarray:
        """The length of the pieces at each place of the pattern along y."""
        return self.part.sizes.get("length", 0.0) + self.length_step * _steps(self.pattern[1])

    @property
    def pin_carriers(self) -> tuple[str, str]:
        """The carriers of a link's fixed pin and of its moving pin."""
        if self.ties_rows:
            return "rack", "rack"
        return ("rack", "panel") if self.part.carrier in ("rack", "panel") else ("head", "rack")


@dataclass(frozen=True, eq=False)
class Assembly:
    """One design as it is built."""

    frames: Frames
    components: tuple[Component, ...]  # all typed parts of which the design has any, in the model's order
    steps: tuple[Text, ...]  # of setting it up
    hazards: tuple[Text, ...]
    is_checked: bool  # the model's `checkAssembly`
    untyped: tuple[str, ...]  # parts that are declared by a description string, which cannot have a position
    angles: np.ndarray  # at which the model gave each component's `strokes`
    values: Mapping[str, float]  # of the model's top-level parameters
    priced: tuple[Part, ...] = ()  # the rows of its parts list, typed or not

    @cached_property
    def piece_count(self) -> int:
        return sum(self._rows(each) * each.set_size for each in self.components if each.is_drawn)

    @cached_property
    def drawn(self) -> tuple[Component, ...]:
        """The components that have solids. A machine of more than `MOST_PIECES` has none."""
        return tuple(each for each in self.components if each.is_drawn and self.piece_count <= MOST_PIECES)

    @cached_property
    def owners(self) -> np.ndarray:
        """For each solid, the index of its component in `drawn`. A link has all its bodies, then all its rods."""
        counts = [self._rows(each) * each.set_size * (2 if each.part.kind == "link" else 1) for each in self.drawn]
        return np.repeat(np.arange(len(counts)), counts)

    def solids(self, poses: Sequence[Pose]) -> Solids:
        """Return the solids in the coordinates of the ground, indexed by pose and then as `owners` is."""
        matrices = {carrier: self.frames.matrices(carrier, poses) for carrier in ("ground", "head", "rack", "panel")}
        groups = [
            self._link(each, poses) if each.part.kind == "link" else self._pieces(each, poses, matrices)
            for each in self.drawn
        ]
        vectors = np.empty((len(poses), 0, 3))
        none = Solids(vectors, np.empty((len(poses), 0, 3, 3)), vectors, np.empty((len(poses), 0), bool))
        return Solids.join([none, *groups], axis=1)

    def pins(self, link: Component, poses: Sequence[Pose]) -> tuple[np.ndarray, np.ndarray]:
        """Return a link's fixed and moving pins in the coordinates of the ground, indexed by pose and by piece."""
        fixed, moving = (
            self._in_rows(link, transform(self.frames.matrices(carrier, poses), self._grid(link, pin)))
            for carrier, pin in zip(link.pin_carriers, (link.position, link.moving_pin), strict=True)
        )
        return fixed, moving + np.array([self.frames.row_pitch * link.ties_rows, 0, 0])

    def _link(self, link: Component, poses: Sequence[Pose]) -> Solids:
        fixed, moving = self.pins(link, poses)
        span = np.maximum(np.linalg.norm(moving - fixed, axis=-1, keepdims=True), 1e-9)
        along, sizes = (moving - fixed) / span, link.part.sizes
        body = np.minimum(sizes["length"], span)
        halves = []
        for start, end, diameter in ((0 * span, body, sizes["diameter"]), (body, span, sizes.get("rodDiameter", 0.0))):
            size = np.concatenate([0 * span + diameter, end - start, 0 * span + diameter], axis=-1)
            halves.append(Solids(fixed + along * (start + end) / 2, _axes(along, 0.0), size / 2, span[..., 0] > 0))
        return Solids.join(halves, axis=1)

    def _pieces(self, each: Component, poses: Sequence[Pose], matrices: Mapping[str, np.ndarray]) -> Solids:
        sizes, matrix = each.part.sizes, matrices["head" if each.part.carrier == "both" else each.part.carrier]
        axes = np.tile(each.axes, (each.set_size, 1, 1))
        if each.mirrored:
            axes[each.set_size // 2 :] *= _MIRROR
        lengths = np.resize(each.lengths, each.set_size)
        shifts = (lengths - sizes["length"]) / 2 + self._slid(each, poses)[:, None]
        local = self._grid(each, each.position) + shifts[..., None] * axes[:, 1]
        width = sizes.get("diameter") or sizes["width"]
        thickness = sizes.get("diameter") or sizes.get("thickness", width)
        halves = np.column_stack(np.broadcast_arrays(width, lengths, thickness)) / 2
        centres = self._in_rows(each, transform(matrix, local))
        rows = self._rows(each)
        return Solids(
            centres,
            np.tile(axes @ matrix[:, None, :3, :3].swapaxes(-1, -2), (1, rows, 1, 1)),
            np.tile(halves, (len(poses), rows, 1)),
            np.full(centres.shape[:2], "diameter" in sizes),
        )

    def _slid(self, each: Component, poses: Sequence[Pose]) -> np.ndarray:
        """How far a slider has moved from its place in mid-travel."""
        if each.is_flexible or len(each.strokes) < 2:
            return np.zeros(len(poses))
        middle, *travels = np.interp(
            [np.mean(self.frames.travel), *(p.angle for p in poses)], self.angles, each.strokes
        )
        return np.array(travels) - middle

    def _grid(self, each: Component, centre: np.ndarray | None) -> np.ndarray:
        """The places of one set of pieces, in the carrier's coordinates."""
        across, along = (_steps(count) * step for count, step in zip(each.pattern, each.spacing, strict=True))
        places = np.array([(x, y, 0.0) for x in across for y in along]) + centre
        return np.vstack([places, places * _MIRROR]) if each.mirrored else places

    def _in_rows(self, each: Component, places: np.ndarray) -> np.ndarray:
        step = np.array([self.frames.row_pitch, 0, 0])
        return np.concatenate([places + row * step for row in range(self._rows(each))], axis=1)

    def _rows(self, each: Component) -> int:
        return min(max(round(each.part.pieces / each.set_size), 1), self.frames.rows)


def _steps(count: int) -> np.ndarray:
    return np.arange(count) - (count - 1) / 2


def _axes(direction: np.ndarray, twist: float) -> np.ndarray:
    """The unit vectors along the width, the length and the thickness of pieces that lie along `direction`."""
    size = np.linalg.norm(direction, axis=-1, keepdims=True)
    length = np.where(size > 1e-12, direction / np.maximum(size, 1e-12), (0.0, 1.0, 0.0))
    level = np.cross(length, (0.0, 0.0, 1.0))
    size = np.linalg.norm(level, axis=-1, keepdims=True)
    width = np.where(size > 1e-9, level / np.maximum(size, 1e-9), (1.0, 0.0, 0.0))
    width = width * np.cos(twist) + np.cross(length, width) * np.sin(twist)
    return np.stack([width, length, np.cross(width, length)], axis=-2)
