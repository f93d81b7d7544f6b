"""Orthogonal lines for a diagram's connections: cheapest paths on a grid, each laid again in view of the others."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np
from matplotlib.transforms import Bbox
from scipy.sparse import coo_array
from scipy.sparse.csgraph import dijkstra

from modelica_source import layout
from modelica_source.layout import Point, Terminal
from modelica_source.library import Library
from modelica_source.syntax import Class, Connection

_GRID = 2
_ROUNDS = 2
# Costs, in units of length: once, or for each unit of length run.
_BEND, _CROSSING = 14.0, 24.0
_BLOCKED, _ON_LABEL, _CROWDED, _SHARED = 500.0, 6.0, 0.6, 0.35


@dataclass
class Wire:
    connection: Connection
    ends: tuple[Terminal, Terminal]
    points: list[Point]
    net: int = 0


def wires(library: Library, definition: Class) -> list[Wire]:
    """The class's connections, inherited ones too, as they are drawn now. Those that touch have the same `net`."""
    parts = layout.placed(library, definition, "Diagram")
    result: list[Wire] = []
    for number, connection in enumerate(library.connections(definition)):
        first, second = (layout.terminal(library, parts, end, connection.owner) for end in connection.ends)
        points = [(x, y) for x, y in connection.annotation.get("Line.points", [])]
        met = {wire.net for wire in result if {end.point for end in wire.ends} & {first.point, second.point}}
        for wire in result:
            wire.net = number if wire.net in met else wire.net
        result.append(Wire(connection, (first, second), points, number))
    return result


def route(library: Library, definition: Class) -> list[Wire]:
    """New lines for the class's own connections. They do not depend on the lines that those have now."""
    every = wires(library, definition)
    own = [wire for wire in every if wire.connection.owner is definition]
    if not own:
        return []
    grid = _Grid(library, definition, every)
    by_length = sorted(own, key=lambda wire: np.abs(np.subtract(wire.ends[0].point, wire.ends[1].point)).sum())
    attempts = []
    for order, turn_near in product((by_length, by_length[::-1]), (0, 1)):
        for wire in own:
            wire.points = []
        costs = [grid.lay(wire, every, turn_near) for wire in order * _ROUNDS]
        attempts.append((sum(costs[-len(own) :]), [wire.points for wire in own]))
    least = min(cost for cost, _ in attempts)
    for wire, points in zip(own, next(lines for cost, lines in attempts if cost < least + 1), strict=True):
        wire.points = points
    return own


class _Grid:
    """Two layers of nodes, one for moving in x and one for y. `cost[axis][i, j]` is that of the step to the next."""

    def __init__(self, library: Library, definition: Class, every: Sequence[Wire]) -> None:
        self.parts = list(layout.placed(library, definition, "Diagram").values())
        area = Bbox.union([layout.frame(library, definition, "Diagram"), *(part.box.padded(8) for part in self.parts)])
        self.terminals = [(end, wire.net) for wire in every for end in wire.ends]
        self.lines = [
            np.union1d(
                _GRID * np.arange(np.ceil(low / _GRID), high / _GRID), [end.point[axis] for end, _ in self.terminals]
            )
            for axis, (low, high) in enumerate(area.get_points().T)
        ]
        x, y = np.meshgrid(*self.lines, indexing="ij")
        self.steps = [np.diff(x, axis=0, append=x[-1:]), np.diff(y, axis=1, append=y[:, -1:])]
        self.middles = [(x + self.steps[0] / 2, y), (x, y + self.steps[1] / 2)]
        # Of equal paths, the one on round coordinates wins.
        self.base = [1 + 0.004 * (across % 10 != 0) + 0.02 * (across % _GRID != 0) for across in (y, x)]
        for part in self.parts:
            for axis, cost in enumerate(self.base):
                cost += _CROWDED * self.inside(axis, part.box.padded(7))
                for label in layout.labels(library, part):
                    cost += _ON_LABEL * self.inside(axis, label.padded(0.5))

    def inside(self, axis: int, box: Bbox) -> np.ndarray:
        x, y = self.middles[axis]
        return (box.x0 < x) & (x < box.x1) & (box.y0 < y) & (y < box.y1)

    def lay(self, wire: Wire, every: Sequence[Wire], turn_near: int) -> float:
        """Give the wire its cheapest path, and return the cost. Of equal paths, that which turns near one end wins."""
        costs = [self.costs(axis, wire, [other for other in every if other is not wire]) for axis in (0, 1)]
        for axis, cost in enumerate(costs):
            cost += 0.01 * (self.middles[axis][1 - axis] == wire.ends[turn_near].point[1 - axis])
        node = np.arange(2 * costs[0].size).reshape(2, *costs[0].shape)
        sources = np.concatenate([node[0, :-1], node[1, :, :-1], node[0]], axis=None)
        targets = np.concatenate([node[0, 1:], node[1, :, 1:], node[1]], axis=None)
        weights = np.concatenate([costs[0][:-1], costs[1][:, :-1], np.full(costs[0].shape, _BEND)], axis=None)
        graph = coo_array((weights, (sources, targets)), shape=(node.size, node.size)).tocsr()
        starts, goals = (self.nodes(node, end) for end in wire.ends)
        distance, previous, _ = dijkstra(graph, directed=False, indices=starts, return_predecessors=True, min_only=True)
        trail = [min(goals, key=distance.__getitem__)]
        while previous[trail[-1]] >= 0:
            trail.append(previous[trail[-1]])
        layer, i, j = np.unravel_index(trail[::-1], node.shape)
        corners = [(float(self.lines[0][i[k]]), float(self.lines[1][j[k]])) for k in np.flatnonzero(np.diff(layer))]
        first, last = (end.point for end in wire.ends)
        wire.points = [first, *(corner for corner in corners if corner not in (first, last)), last]
        return float(distance[trail[0]])

    def nodes(self, node: np.ndarray, end: Terminal) -> list[int]:
        i, j = (np.searchsorted(line, value) for line, value in zip(self.lines, end.point, strict=True))
        return [int(node[axis, i, j]) for axis in (0, 1) if end.heading is None or end.heading[axis]]

    def costs(self, axis: int, wire: Wire, others: Sequence[Wire]) -> np.ndarray:
        cost, blocked = self.base[axis].copy(), np.zeros(self.base[axis].shape, dtype=bool)
        open_parts = [end.part.component for end, net in self.terminals if net == wire.net and end.heading is None]
        for part in self.parts:
            if part.component not in open_parts:
                blocked |= self.inside(axis, part.box.padded(1.9 if part.definition.kind == "connector" else 2.9))
        for end, net in self.terminals:
            if net == wire.net and end.heading and end.heading[axis]:
                blocked &= ~self.inside(axis, _way_out(end).padded(0.004))
        crossings, shared = np.zeros_like(blocked), np.zeros_like(blocked)
        for other in others:
            for segment in map(layout.bounds, pairwise(other.points)):
                parallel = segment.size[1 - axis] == 0
                if other.net == wire.net:
                    if parallel:
                        shared |= self.inside(axis, segment.padded(0.004))
                elif parallel:
                    blocked |= self.inside(axis, segment.padded(1.5))
                    cost += _CROWDED * self.inside(axis, segment.padded(5))
                else:
                    crossings |= self.inside(axis, segment.padded(1.01))
        cost[shared] = _SHARED
        return (cost + _BLOCKED * blocked + _CROSSING / (2 * _GRID) * crossings) * self.steps[axis]


def _way_out(end: Terminal) -> Bbox:
    """The stretch from a connector to just clear of its part."""
    reach = max(float(np.dot(corner - end.point, end.heading or (0, 0))) for corner in end.part.box.corners())
    return layout.bounds([end.point, end.point + (max(reach, 0) + 4) * np.array(end.heading)])
