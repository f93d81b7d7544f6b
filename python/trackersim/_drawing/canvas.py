"""Laying out one view: its solids, and the dimensions, labels and item numbers that find room around them."""

import math
from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np

from trackersim._assembly import Solids
from trackersim._drawing.machine import extent
from trackersim._drawing.measures import Units
from trackersim._drawing.projection import Camera, clip, outline, project
from trackersim._drawing.view import BALLOON, FONT, Area, Balloon, Dimension, Label, Line, View

_CELL = 2.0  # of the grid that records what is taken
_MARGIN = 170  # of that grid, around the solids
_LINE, _SOLID, _TEXT = 1, 2, 3  # what takes a cell. A dimension may cross a line, and a leader a solid too.
_LETTER = 0.62 * FONT  # wider than the digits of any common sans-serif
_HALF = 0.55 * FONT  # of a text's height
_TURNS = np.radians(np.arange(11.25, 360, 22.5))  # of leaders, which should not look like the edges of parts
_AROUND = np.c_[np.cos(_TURNS), np.sin(_TURNS)]
_RIGHT = np.array([1.0, 0.0])
_NEIGHBOURS = _CELL * np.array([(x, y) for x in (-1, 0, 1) for y in (-1, 0, 1)])


class Canvas:
    """A view of the `region` of space, which is scaled to fit in `room`. Places are given in space, in metres.

    The region is the least and the greatest corner of what the camera sees. What lies beyond it is cut off.
    """

    def __init__(self, title: str, camera: Camera, region: np.ndarray, room: Any, units: Units) -> None:
        size = np.maximum(region[1] - region[0], 1e-4)
        self.camera = camera._replace(scale=float(np.min(room / size)))
        self.window = region * self.camera.scale + np.array([[-0.5], [0.5]])
        self.view, self._units = View(title, self.camera.scale), units
        self._origin = self.window[0] - _MARGIN
        self._taken = np.zeros(((np.ptp(self.window, axis=0) + 2 * _MARGIN) / _CELL).astype(int), np.uint8)
        self._items = np.zeros(self._taken.shape, np.int32)  # the number of the item that shows in each cell
        self._covered = [self.window]

    def solids(
        self, solids: Solids, layers: Sequence[str], numbers: Sequence[int], is_opaque: np.ndarray, *, hidden: bool
    ) -> None:
        """Draw solids with their visible edges, and if `hidden` with the others too."""
        seen = self.camera.solids(solids)
        projection = project(seen, is_opaque, self.window, layers)
        for painted in projection.order:
            for index, polygon in [(painted, outline(seen[painted])), *projection.patches.get(painted, [])]:
                if len(corners := clip(polygon, self.window)) > 2:
                    self.view.areas.append(Area(layers[index], corners, bool(is_opaque[index])))
                    cells, inside = self._cells(corners)
                    self._taken[cells][inside] = _SOLID
                    self._items[cells][inside & (is_opaque[index] | (self._items[cells] == 0))] = numbers[index]
        self.view.lines += [Line("hidden", points) for _, points in projection.hidden if hidden]
        self.view.lines += [Line(layers[index], points) for index, points in projection.visible]

    def phantoms(self, solids: Solids) -> None:
        """Draw the outlines of solids in another pose."""
        seen = self.camera.solids(solids)
        outlines = (clip(outline(seen[index]), self.window) for index in range(len(seen.centres)))
        for corners in {each.round(1).tobytes(): each for each in outlines if len(each) > 2}.values():
            self.stroke("travel", np.vstack([corners, corners[:1]]))

    def line(self, layer: str, points: Any) -> None:
        self.stroke(layer, self.camera.points(points))

    def stroke(self, layer: str, points: Any) -> None:
        """Draw a line through places on paper."""
        self.view.lines.append(Line(layer, points := np.asarray(points, float)))
        self._mark(points, _LINE)

    def ground(self) -> None:
        """Draw level ground, in an elevation."""
        left, right = self.window[:, 0] + (-10, 10)
        self.stroke("ground", [(left, 0), (right, 0)])
        self.view.lines += [Line("ground", np.array([(x, 0), (x - 4, -4)])) for x in np.arange(left + 5, right, 12)]

    def centre_mark(self, point: Any, radius: float = 7.0) -> None:
        for arm in radius * np.eye(2):
            self.stroke("pins", self.camera.points(point) + np.array([-arm, arm]))

    def arc(self, centre: Any, first: Any, last: Any, turn: float, radius: float) -> np.ndarray:
        """Draw an angle of `turn` from the direction `first` toward `last`. Return places on paper just outside it."""
        steps = np.linspace(0, turn, 3 + 2 * int(abs(turn) * 6))[:, None]
        rays = self.camera.points(np.cos(steps) * first + np.sin(steps) * last) / self.camera.scale
        middle = self.camera.points(centre)
        self.stroke("angles", middle + radius * rays)
        for ray in rays[[0, -1]]:
            self.stroke("angles", [middle, middle + (radius + 4) * ray])
        return middle + (radius + 3) * rays

    def dimension(self, start: Any, end: Any, along: Any, toward: Any, prefix: str = "") -> None:
        """Dimension the distance in the direction `along`, as near as there is room on the side `toward`."""
        ends = self.camera.points([start, end])
        along, toward = self.camera.points([along, toward]) / self.camera.scale
        along = -along if along[0] < -1e-6 or (abs(along[0]) <= 1e-6 and along[1] < 0) else along  # it reads upward
        length = abs(along @ (ends[1] - ends[0]))
        if length < 2.5:
            return
        out = np.array([-along[1], along[0]])
        out = out if out @ toward >= 0 else -out
        text = prefix + self._units.length(length / self.camera.scale)
        feet = ends + out * ((ends @ out).max() - ends @ out)[:, None]
        centre, half = feet.mean(axis=0) + out * (_HALF + 1), len(text) * _LETTER / 2
        if 2 * half > length - 2:  # the figure stands beyond the line's far end
            centre = centre + (feet[1] - feet[0]) / length * (length / 2 + half + 3)
        line, words = _spread(feet.mean(axis=0), along, length / 2 - 2, 3), _spread(centre, along, half, _HALF)
        gaps = np.arange(10, np.ptp(self.window, axis=0).max() + _MARGIN, 3)[:, None] * out
        under_line, under_words = (self._at(each + gaps[:, None]).max(axis=1) for each in (line, words))
        is_free = (under_line < _SOLID) & (under_words < _SOLID)
        gap = gaps[np.argmax(is_free + 1.0 * (is_free & (under_words == 0)))]  # best where no line crosses the figure
        self.view.dimensions.append(Dimension(ends[0], ends[1], along, feet[0] + gap, prefix, text, centre + gap))
        for point, foot in zip(ends, feet + gap, strict=True):
            self._mark(np.array([point, foot + 3 * out]), _LINE)
        self._mark(feet + gap, _SOLID)
        self._write(centre + gap, along, half, _HALF)

    def label(self, layer: str, place: Any, text: str) -> None:
        """Write words as near to a place on paper as there is room."""
        half = len(text) * _LETTER / 2
        centre, _ = self._room(np.array([place], float), half, _HALF, 0)
        self.view.labels.append(Label(layer, centre, text))
        self._write(centre, _RIGHT, half, _HALF)

    def balloons(self, wanted: Collection[int], least_cells: int = 1) -> set[int]:
        """Number those of the wanted items that show, and return them."""
        items, depth = self._items, np.zeros(self._items.shape, np.int8)
        is_inner = items > 0
        for _ in range(2):
            for axis in (0, 1):
                for shift in (-1, 1):
                    is_inner = is_inner & np.roll(is_inner, shift, axis) & (np.roll(items, shift, axis) == items)
            depth += is_inner
        places = np.argwhere(items)
        numbers, depths = items[tuple(places.T)], depth[tuple(places.T)]
        counts = np.bincount(numbers, minlength=max(wanted, default=0) + 1)
        shown = sorted((number for number in wanted if counts[number] >= least_cells), key=lambda each: counts[each])
        for number in shown:
            own = numbers == number
            cells = places[own & (depths == depths[own].max())]
            chosen = cells[np.linspace(0, len(cells) - 1, 11).astype(int)[[5, 4, 6, 3, 7, 2, 8, 1, 9]]]
            self._balloon(self._origin + (chosen + 0.5) * _CELL, number)
        return set(shown)

    def balloons_at(self, places: Mapping[int, np.ndarray]) -> None:
        """Number items that lie behind or within others."""
        for number, place in places.items():
            self._balloon(np.clip(self.camera.points([place]), *self.window), number)

    def finish(self, *, scale_bar: bool = True) -> View:
        if scale_bar:
            per_unit = self.camera.scale / self._units.per_metre
            power = 10.0 ** math.floor(math.log10(80 / per_unit))
            length = max(step * power for step in (1, 2, 5) if step * power * per_unit <= 80.001)
            text, corners = f"{length:g} {self._units.length_unit}", np.vstack(self._covered)
            half, bar = len(text) * _LETTER / 2, length * per_unit
            start = np.array([self.window[:, 0].mean() - bar / 2 - half, corners[:, 1].min() - 12])
            self.stroke("text", start + np.array([(0, 3), (0, 0), (bar, 0), (bar, 3)]))
            self.view.labels.append(Label("text", centre := start + np.array([bar + half + 8, 2]), text))
            self._write(centre, _RIGHT, half, _HALF)
        corners = np.vstack(self._covered)
        self.view.box = np.array([corners.min(axis=0) - 3, corners.max(axis=0) + 3])
        return self.view

    def _balloon(self, targets: np.ndarray, number: int) -> None:
        centre, target = self._room(targets, BALLOON + 1, BALLOON + 1, 20)
        self.view.balloons.append(Balloon(centre, target, number))
        self._mark(np.array([centre, target]), _LINE)
        self._write(centre, _RIGHT, BALLOON, BALLOON)

    def _room(self, targets: np.ndarray, width: float, height: float, least: float) -> tuple[np.ndarray, np.ndarray]:
        """The free place for a box of these half sizes that is nearest to a target, and that target."""
        box, steps = _spread(np.zeros(2), _RIGHT, width, height), np.linspace(0.1, 0.9, 24)[:, None]
        for near in np.arange(least, np.ptp(self.window, axis=0).max() + _MARGIN, 30):
            offsets = (np.arange(near, near + 30, 5)[:, None, None] * _AROUND).reshape(-1, 1, 2)
            centres, aims = (targets + offsets).reshape(-1, 2), np.tile(targets, (len(offsets), 1))
            free = np.flatnonzero(self._at(centres) == 0)
            free = free[self._at(centres[free, None] + box).max(axis=1) == 0]
            leaders = aims[free, None] + steps * (centres - aims)[free, None]
            if len(free := free[self._at(leaders).max(axis=1) < _TEXT] if least else free):
                return centres[free[0]], aims[free[0]]
        return centres[-1], aims[-1]

    def _index(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        cells = ((points - self._origin) / _CELL).astype(int)
        return cells[..., 0].clip(0, self._taken.shape[0] - 1), cells[..., 1].clip(0, self._taken.shape[1] - 1)

    def _at(self, points: np.ndarray) -> np.ndarray:
        return self._taken[self._index(points)]

    def _mark(self, line: np.ndarray, level: int) -> None:
        run = np.r_[0, np.linalg.norm(np.diff(line, axis=0), axis=1).cumsum()]
        steps = np.linspace(0, run[-1], min(int(run[-1] / 3), 1000) + 2)
        points = np.stack([np.interp(steps, run, each) for each in line.T], axis=1)
        cells = self._index(points[:, None] + _NEIGHBOURS)
        self._taken[cells] = np.maximum(self._taken[cells], level)
        self._covered.append(line)

    def _write(self, centre: np.ndarray, along: np.ndarray, width: float, height: float) -> None:
        points = _spread(centre, along, width, height, _CELL / 1.5)
        self._taken[self._index(points)] = _TEXT
        self._covered.append(points)

    def _cells(self, corners: np.ndarray) -> tuple[tuple[slice, slice], np.ndarray]:
        """The block of cells around a convex polygon, and which of them it covers. A thin one covers a line."""
        start = (corners - self._origin) / _CELL
        low, high = start.min(axis=0).astype(int), start.max(axis=0).astype(int) + 1
        step = np.roll(start, -1, axis=0) - start
        x = np.clip(np.arange(low[0], high[0]) + 0.5, start[:, 0].min(), start[:, 0].max())
        shares = (x[:, None] - start[:, 0]) / np.where(step[:, 0] == 0, 1e-12, step[:, 0])
        y, crosses = start[:, 1] + shares * step[:, 1], np.abs(shares - 0.5) <= 0.5 + 1e-9
        bottom, top = np.where(crosses, y, np.inf).min(axis=1), np.where(crosses, y, -np.inf).max(axis=1)
        rows = np.arange(low[1], high[1])
        inside = (rows >= np.floor(bottom)[:, None]) & (rows <= top[:, None])
        return (slice(low[0], high[0]), slice(low[1], high[1])), inside


def region_of(camera: Camera, *groups: Solids) -> np.ndarray:
    """Return the region that shows all of these solids."""
    corners = np.vstack([extent(camera.solids(solids))[:, :2] for solids in groups if solids.centres.size])
    return np.array([corners.min(axis=0), corners.max(axis=0)])


def _spread(centre: np.ndarray, along: np.ndarray, width: float, height: float, step: float = 4.0) -> np.ndarray:
    """Points that cover a box of these half sizes."""
    x, y = (np.linspace(-half, half, int(2 * half / step) + 2) for half in (width, height))
    return (centre + x[:, None, None] * along + y[:, None] * np.array([-along[1], along[0]])).reshape(-1, 2)
