"""The animation of a day. Every frame is drawn here, and the page's script only chooses which one shows."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from markupsafe import Markup

from trackersim._assembly import Pose
from trackersim._common.labels import figure_label
from trackersim._drawing.machine import Machine, Run, bounds, extent
from trackersim._drawing.markup import BLUE, INK, QUIET, fill, join, path, tag, trace
from trackersim._drawing.measures import degrees, figure
from trackersim._drawing.projection import Camera, outline, project
from trackersim._drawing.svg import FILLS
from trackersim._solar import TRACKER_OUTPUTS, column_of
from trackersim._tables.clock import DAY

_STEP = 600.0  # s between frames
_MOST_OUTPUTS = 3
# Shown in another way, or no cause of the motion.
_PASSED_OVER = (*TRACKER_OUTPUTS, "secondAngle", "beamFactor", "windForce", "stallTime", "yieldRatio", "stopLoad")
_RANK = {"absorberDifference": -1, "driveEnergy": 1, "windTorque": 2}  # among the others, which have 0
_REACH = 72  # on paper, from the axis to the farthest part that turns
_POSE_STEP = 2  # deg; the still hours then share one drawing
_ORDER_STEP = 1.0  # rad, between the poses for which the order of the solids is found
_GREEN = "#2e8b57"


class Trace(NamedTuple):
    """A strip of the chart: its curves, and what it reads in each frame."""

    name: str
    span: str
    curves: Markup
    readings: list[str]


class Scene(NamedTuple):
    """A picture of one machine: the drawings of its poses, and for each frame which one and where the sun is."""

    title: str
    sides: tuple[str, str]
    ground: Markup
    poses: list[Markup]
    frames: dict[str, list[Any]]


def animation(run: Run) -> Markup:
    """A fairly sunny day of a run, as HTML that stands alone. It is empty if the model is no tracker, or is fixed."""
    if not run._is_tracker or not (m := Machine(run._assembly)).moves:
        return Markup()
    day = _day(run)
    scenes = [
        _scene(m, day, prefix, second)
        for second in range(1 + ("ideal_second_angle_deg" in day))
        for prefix in ("", "ideal_")
    ]
    traces = list(_traces(run, day))
    beam = day["dni"].cumsum().to_numpy()
    still = int(np.searchsorted(beam, beam[-1] / 4)) if beam[-1] > 0 else len(day) // 2  # the middle of the morning
    clock = [f"{stamp:%H:%M}" for stamp in day.index]
    clock[-1] = clock[-1].replace("00:00", "24:00")
    data = {
        "clock": clock,
        "scenes": [scene.frames for scene in scenes],
        "readings": [each.readings for each in traces],
    }
    date = f"{day.index[0].day} {day.index[0]:%B}"
    return fill("day.html", date=date, scenes=scenes, traces=traces, still=still, data=data)


def _day(run: Run) -> pd.DataFrame:
    """The frames of the day at the 75th percentile of DNI, with the vectors of sun and wind."""
    c, series = run._conditions, run.timeseries
    since_midnight = (c.index[0] - c.index[0].normalize()).total_seconds()
    number = ((c.time + since_midnight) // DAY).astype(int)
    beam, seconds = np.bincount(number, c.dni * c.weight), np.bincount(number, c.weight)
    whole = np.flatnonzero(seconds > 0.9 * seconds.max())
    whole = whole[1:] if len(whole) > 1 else whole  # the first day starts from rest
    midnight = whole[np.argsort(beam[whole])[int(0.75 * len(whole))]] * DAY - since_midnight
    first, last = np.clip([midnight, midnight + DAY], 0, c.time[-1])
    time = np.linspace(first, last, max(round((last - first) / _STEP), 1) + 1)
    signals = {name: series[name] for name in series} | c.signals
    index = c.index[0] + pd.to_timedelta(time, "s")
    return pd.DataFrame({name: np.interp(time, c.time, values) for name, values in signals.items()}, index)


def _scene(m: Machine, day: pd.DataFrame, prefix: str, second: int) -> Scene:
    """Looks along the first axis from a little above, or along the second. A perfect tracker shows no mechanism."""
    angle = np.radians(day[f"{prefix}angle_deg"].to_numpy())
    leaning = day.get(f"{prefix}second_angle_deg")
    lean = np.full(len(day), m.rest.lean) if leaning is None else np.radians(leaning.to_numpy())
    angles = np.degrees(np.c_[0 * angle if second else angle, lean])
    poses = [Pose(*pose) for pose in np.radians((angles / _POSE_STEP).round() * _POSE_STEP)]
    distinct = {pose: place for place, pose in enumerate(dict.fromkeys(poses))}
    camera, tilt = _camera(m, second), m.frames.tilt
    drawn = _paint(m, list(distinct), camera, ~m.is_footing & ~(m.is_mechanism & bool(prefix)))

    across, along = (_toward(day, "sun", bearing) for bearing in m.compass.bearings)
    sun = np.c_[across, along, day["sunUp"]] @ m.matrix("head")[:3, :3]  # in the frame of the axis
    bearing, facing = np.arctan2(sun[:, 0], sun[:, 2]), angle
    if second:
        outward = sun[:, 0] * np.sin(angle) + sun[:, 2] * np.cos(angle)
        bearing, facing = np.arctan2(sun[:, 1], outward) - tilt, lean - tilt
    heading = np.arctan2(*(_toward(day, "wind", bearing) for bearing in m.compass.bearings[::-1]))  # from above
    frames = {
        "pose": [distinct[pose] for pose in poses],
        "sun": np.degrees(bearing).round(1).tolist(),
        "shine": np.where(day["sunUp"] > 0, np.clip(0.25 + day["dni"] / 800, 0, 1), 0).round(2).tolist(),
        "dark": np.clip(0.1 - 2 * day["sunUp"], 0, 0.4).round(2).tolist(),
        "facing": np.degrees(facing).round(1).tolist(),
        "wind": np.degrees(heading).round().tolist(),
        "force": np.clip(np.sqrt(day["wind_speed"] / 8), 0, 0 if second else 1.4).round(2).tolist(),
    }
    level = camera.points((0, 0, m.frames.height))[1]
    ground = tag("rect", x=-100, y=level - 8, width=200, height=300, fill="#dfe6d3")
    if m.is_upright and not second:
        ground = tag("rect", x=-100, y=-100, width=200, height=200, fill="#dfe6d3")
    if second:  # this view turns with the first axis, and so has no compass
        return Scene("Its second axis", ("", ""), ground, drawn, frames)
    return Scene("Perfect tracker" if prefix else "This design", m.compass.sides(0), ground, drawn, frames)


def _camera(m: Machine, second: int) -> Camera:
    """It has x, or for the second axis y, to the right, and is scaled to what turns."""
    width, length, _ = np.ptp(extent(m.local(m.solids[m.is_collector], "head")), axis=0)
    elevation = min(m.frames.tilt + min(0.2, 0.4 * width / length), math.pi / 2)
    cos, sin = math.cos(elevation), math.sin(elevation)
    turn = [(0, 1, 0), (0, 0, 1), (1, 0, 0)] if second else [(1, 0, 0), (0, -sin, cos), (0, cos, sin)]
    camera = Camera(np.array(turn, float))
    low, high = (each[:, :2] for each in bounds(camera.solids(m.solids[~m.is_still | m.is_collector])))
    centre = camera.points((0, 0, m.frames.height))
    return camera._replace(scale=_REACH / np.hypot(*np.maximum(high - centre, centre - low).T).max())


def _paint(m: Machine, poses: list[Pose], camera: Camera, wanted: np.ndarray) -> list[Markup]:
    """The wanted solids in each pose, around the middle of the axis. Those that are too small to see are left out."""
    shown = np.flatnonzero(wanted & (np.sort(m.solids.halves)[:, 1:].sum(axis=1) * camera.scale > 2.5))
    solids = camera.solids(m.row.solids(poses)[:, shown])
    centre, fills = camera.points((0, 0, m.frames.height)), [FILLS[layer] for layer in m.layers(m.components)]
    outlines = [(outline(solids[:, place], facets=12) - centre) * (1, -1) for place in range(len(shown))]
    orders: dict[tuple[float, ...], list[int]] = {}
    pictures = []
    for number, pose in enumerate(poses):
        if (near := tuple(np.round(np.array(pose) / _ORDER_STEP))) not in orders:
            orders[near] = project(solids[number], np.zeros(len(shown), bool)).order
        paths = (f'<path d="{trace(outlines[each][number])}z" fill="{fills[shown[each]]}"/>' for each in orders[near])
        pictures.append(Markup("".join(paths)))
    return pictures


def _toward(day: pd.DataFrame, vector: str, bearing: float) -> np.ndarray:
    return day[f"{vector}East"].to_numpy() * math.sin(bearing) + day[f"{vector}North"].to_numpy() * math.cos(bearing)


def _traces(run: Run, day: pd.DataFrame) -> Iterator[Trace]:
    for name, key in (("Angle", "angle_deg"), ("Second angle", "second_angle_deg")):
        if f"ideal_{key}" in day:
            own, ideal = day[key].to_numpy(), day[f"ideal_{key}"].where(day["sunUp"] > 0).to_numpy()
            readings = [
                _degrees(a) + (f" (perfect {_degrees(b)})" if np.isfinite(b) else "")
                for a, b in zip(own, ideal, strict=True)
            ]
            yield _trace(name, "deg", [own, ideal], BLUE)._replace(readings=readings)
    yield _trace("Direct sun", "W/m²", [day["dni"].to_numpy()], "#c99500")
    yield _trace("Wind", "m/s", [day["wind_speed"].to_numpy()], QUIET)
    outputs = sorted((name for name in run._units if name not in _PASSED_OVER), key=lambda name: _RANK.get(name, 0))
    keys = [key for name in outputs if np.ptp(day[key := column_of(name, run._units[name])[0]].to_numpy()) > 0]
    for key in keys[:_MOST_OUTPUTS]:
        name, unit, factor = figure_label(key)
        name = "East absorber less west" if key == "absorber_difference_k" else name
        values = day[key].to_numpy() * factor
        if unit == "K" and values.min() > 150:  # a temperature, and no difference of two
            unit, values = "°C", values - 273.15
        elif unit == "MPa" and "pressure" in key:
            unit, values = "bar", values * 10
        elif unit == "kWh":
            name, unit, values = f"{name} today", "Wh", (values - values[0]) * 1000
        yield _trace(name, unit, [values], _GREEN)


def _degrees(angle: float) -> str:
    return degrees(math.radians(round(angle)))


def _trace(name: str, unit: str, curves: list[np.ndarray], colour: str) -> Trace:
    """The first curve is read out. A second is drawn broken, where it is a number."""
    low, high = np.nanmin(curves), np.nanmax(curves)
    drawn = []
    for number, values in enumerate(curves):
        points = np.c_[np.linspace(0, 1000, len(values)), 95 - 90 * (values - low) / ((high - low) or 1)]
        style = {"stroke": INK, "stroke_dasharray": "4 3", "stroke_width": 1} if number else {"stroke": colour}
        pieces = (piece[np.isfinite(piece[:, 1])] for piece in np.split(points, np.flatnonzero(np.isnan(values))))
        drawn += [path(piece, vector_effect="non-scaling-stroke", **style) for piece in pieces if len(piece) > 1]
    digits = 2 - math.floor(math.log10(max(abs(low), abs(high), 1e-9)))

    def read(value: float) -> str:
        return figure(round(value, digits)).replace("-", "−")

    return Trace(name, f"{read(low)} to {read(high)}", join(drawn), [f"{read(each)} {unit}" for each in curves[0]])
