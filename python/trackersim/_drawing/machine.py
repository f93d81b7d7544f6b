"""What the pictures know of a design: its solids with their item numbers and colours, and the compass."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, Protocol

import numpy as np
import pandas as pd

from trackersim._assembly import Assembly, Component, Pose, Solids
from trackersim._assembly.contacts import is_module
from trackersim._model.parts import CARRIERS, PhysicalPart
from trackersim._model.texts import Text
from trackersim._weather import Conditions

_COMPASS = ("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west")
_RACK, _STOPS = "structure.", "structure.stopParts."  # the instances that every tracker of the library has
_BOUGHT = ("bought", "link")


class Run(Protocol):
    """What the pictures need of a `Result`."""

    _conditions: Conditions
    _is_tracker: bool
    _units: dict[str, str]

    @property
    def timeseries(self) -> pd.DataFrame: ...

    @property
    def _assembly(self) -> Assembly: ...


class Compass:
    """The bearings of the ground's x and y, in radians east of north."""

    def __init__(self, axis_azimuth: float) -> None:
        side = -1 if math.cos(axis_azimuth) > 1e-9 else 1  # keeps west positive south of the equator
        self.bearings = axis_azimuth + side * math.pi / 2, axis_azimuth + math.pi
        self.handedness = -side  # 1 if x, y and z are right-handed

    def sides(self, direction: int) -> tuple[str, str]:
        """Return the points of the compass toward which x (0) or y (1) falls and grows."""
        point = round(self.bearings[direction] / (math.pi / 4))
        return _COMPASS[(point + 4) % 8], _COMPASS[point % 8]


class Machine:
    """An assembly as it is drawn. Arrays over the solids are those of the first row, which `row` holds.

    If the model places no part, the solids are a plain outline of a panel and a post.
    """

    def __init__(self, assembly: Assembly) -> None:
        self.declared, self.values = assembly, assembly.values
        self.is_outline = not any(each.is_drawn for each in assembly.components)
        self.whole = _outline(assembly) if self.is_outline else assembly
        self.frames, self.rest = self.whole.frames, self.whole.frames.rest
        self.compass = Compass(_finite(self.values, "axisAzimuth", math.pi))
        self.row = self.rows(1)
        if not self.row.drawn:  # even one row has too many pieces
            self.whole, self.is_outline = _outline(assembly), True
            self.row = self.rows(1)
        self.moves = self.frames.turns or self.frames.has_two_axes
        self.is_upright = self.frames.tilt > math.radians(65)
        listed = (each for each in assembly.components if each.part.item != "labour")
        self.items = sorted(listed, key=lambda each: CARRIERS.index(each.part.carrier))
        self.numbers = {each: number for number, each in enumerate(self.items, start=1)}
        self.components = self.owners(self.row)
        self._posed: dict[Pose, Solids] = {}

    @property
    def has_size(self) -> bool:
        """Whether the model says how large it is."""
        return not self.is_outline or all(_finite(self.values, name, 0) > 0 for name in ("panelWidth", "panelLength"))

    def rows(self, count: int) -> Assembly:
        """Return the assembly of the first rows."""
        return replace(self.whole, frames=replace(self.frames, rows=min(self.frames.rows, count)))

    @staticmethod
    def owners(assembly: Assembly) -> list[Component]:
        """Return the component of each solid."""
        return [assembly.drawn[owner] for owner in assembly.owners]

    @property
    def solids(self) -> Solids:
        """At rest."""
        return self.at(self.rest)

    def at(self, pose: Pose) -> Solids:
        """Return the solids in the coordinates of the ground. Those at the ends of the travel are found together."""
        if pose not in self._posed:
            poses = [each for each in (pose, *self.limits(), *self.limits(second=True)) if each not in self._posed]
            solids = self.row.solids(poses)
            self._posed |= {each: solids[place] for place, each in enumerate(poses)}
        return self._posed[pose]

    def carried_by(self, *carriers: str) -> np.ndarray:
        return np.array([each.part.carrier in carriers for each in self.components])

    @cached_property
    def is_still(self) -> np.ndarray:
        """Whether the ground or the head carries it."""
        return self.carried_by("ground", "head")

    @cached_property
    def is_collector(self) -> np.ndarray:
        """The modules, or else the largest faces that the axis carries."""
        if (modules := np.array([is_module(each) for each in self.components])).any():
            return modules
        faces = np.sort(self.solids.halves)[:, 1:].prod(axis=1) * ~self.is_still
        return faces >= 0.5 * faces.max()

    @cached_property
    def is_mechanism(self) -> np.ndarray:
        """What is neither the collector nor the rack that carries it. The stops count as mechanism."""
        names = [_RACK if self.is_outline else each.part.name for each in self.components]
        return np.array([not name.startswith(_RACK) or name.startswith(_STOPS) for name in names]) & ~self.is_collector

    @cached_property
    def is_footing(self) -> np.ndarray:
        return np.array([each.part.item == "concrete" and each.part.carrier == "ground" for each in self.components])

    @cached_property
    def is_post(self) -> np.ndarray:
        """The posts of the rack, and no mast or vessel that also stands in the ground."""
        low, high = bounds(self.solids)
        return self.is_still & ~self.is_footing & ~self.is_mechanism & (low[:, 2] < -0.01) & (high[:, 2] > 0)

    def components_of(self, chosen: np.ndarray) -> list[Component]:
        """Return the components of the chosen solids, each once."""
        return list(dict.fromkeys(self.components[index] for index in np.flatnonzero(chosen)))

    def layers(self, components: Sequence[Component]) -> list[str]:
        """Return the layer of each component, which gives it its colour."""
        collectors = self.components_of(self.is_collector)
        return ["collector" if each in collectors else _layer(each.part) for each in components]

    def matrix(self, carrier: str, pose: Pose | None = None) -> np.ndarray:
        """Return the 4 x 4 matrix from a carrier's coordinates to those of the ground."""
        return self.frames.matrices(carrier, [pose or self.rest])[0]

    def local(self, solids: Solids, carrier: str, pose: Pose | None = None) -> Solids:
        """Return solids in the coordinates of a carrier."""
        matrix = self.matrix(carrier, pose)
        turn = matrix[:3, :3]
        return replace(solids, centres=(solids.centres - matrix[:3, 3]) @ turn, axes=solids.axes @ turn)

    def limits(self, *, second: bool = False) -> list[Pose]:
        """Return the poses at both ends of the travel of the first axis or the second, if it has any."""
        if second:
            return [self.rest._replace(lean=lean) for lean in self.frames.leans] * self.frames.has_two_axes
        return [self.rest._replace(angle=angle) for angle in self.frames.travel] * self.frames.turns


def bounds(solids: Solids) -> tuple[np.ndarray, np.ndarray]:
    """Return the least and the greatest coordinates of each solid."""
    reach = solids.reach(np.eye(3))
    return solids.centres - reach, solids.centres + reach


def extent(solids: Solids) -> np.ndarray:
    """Return the least and the greatest corner of the box around all the solids."""
    low, high = (each.reshape(-1, 3) for each in bounds(solids))
    return np.array([low.min(axis=0), high.max(axis=0)])


def _layer(part: PhysicalPart) -> str:
    if part.item == "concrete":
        return "concrete"
    if part.kind in _BOUGHT:
        return "bought"
    return "fixed" if part.carrier in ("ground", "head") and part.kind != "slider" else "moving"


def _finite(values: Mapping[str, float], name: str, otherwise: float) -> float:
    return values[name] if math.isfinite(values.get(name, math.nan)) else otherwise


def _outline(assembly: Assembly) -> Assembly:
    """A panel on a post, at the sizes that the model gives or else at ones that look right."""
    values, frames = assembly.values, assembly.frames
    width, length = (
        max(_finite(values, f"rackLayout.{side}", _finite(values, f"panel{side.title()}", 1.0)), 0.01)
        for side in ("width", "length")
    )
    height = _finite(values, "axisHeight", 0.0)
    height = height if height > 0 else 0.7 * (width + length * math.sin(frames.tilt))
    unit = min(width, length) / 30

    def component(name: str, carrier: str, level: float, direction: Any, **sizes: float) -> Component:
        part = PhysicalPart(name, name, "bulk", "unpriced", carrier, 0.0, 0.0, frames.rows, sizes)
        place = np.array([0.0, 0.0, level])
        return Component(part, Text("", {}), place, np.array(direction, float), 0.0, (1, 1), (0.0, 0.0), False)

    panel = component("panel", "panel", unit / 2, (0, 1, 0), width=width, length=length, thickness=unit)
    post = component("post", "ground", height / 2, (0, 0, 1), diameter=2 * unit, length=height)
    return replace(assembly, components=(panel, post), frames=replace(frames, height=height))
