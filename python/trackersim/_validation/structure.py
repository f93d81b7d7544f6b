"""Friction, wind and strength, which every tracker shares, against closed forms and the design table."""

import math
from collections.abc import Callable

import numpy as np
from scipy.optimize import bisect

from trackersim._model import DesignData
from trackersim._validation.check import Comparison, Reference
from trackersim._validation.rig import LOCKED, SLIPPERY, Design, G, hold, simulator, trace
from trackersim._weather import read_weather, sample

SOURCE = Reference("The shared structure")
_BODY, _RACK = SOURCE.running("panel-body"), SOURCE.running("fixed-tilt")
# With the axis at 10 m the wind needs no scaling, and at 15 degC the air has its standard density.
_WIDTH, _LENGTH, _MASS, _RHO = 1.2, 2.0, 20, 1.225
PANEL = {"panelWidth": _WIDTH, "panelLength": _LENGTH, "panelMass": _MASS, "axisHeight": 10, "siteAltitude": 0}
_CALM = {"airTemperature": 288.15}
_TUBE = {"shaftDiameter": 0.034, "shaftWall": 0.003}
# CIRSOC 102-2025, figure 2.4-4: the windward and the leeward coefficient, in each of four cases.
ROOF = {
    0: [(1.2, 0.3), (-1.1, -0.1), (-0.5, -1.2)],  # the last is that of obstructed flow
    7.5: [(-0.6, -1.0), (-1.4, 0.0), (0.9, 1.5), (1.6, 0.3)],
    15: [(-0.9, -1.3), (-1.9, 0.0), (1.3, 1.6), (1.8, 0.6)],
    22.5: [(-1.5, -1.6), (-2.4, -0.3), (1.7, 1.8), (2.2, 0.7)],
    30: [(-1.8, -1.8), (-2.5, -0.5), (2.1, 2.1), (2.6, 1.0)],
    37.5: [(-1.8, -1.8), (-2.4, -0.6), (2.1, 2.2), (2.7, 1.1)],
    45: [(-1.6, -1.8), (-2.3, -0.7), (2.2, 2.5), (2.6, 1.4)],
}


def checks() -> list[Comparison]:
    return [breakaway(10), normal_force(15, 20), normal_force(60, 20), *envelope(30), *_survival(), *_divergence()]


def _data(model: str, design: Design) -> DesignData:
    day = simulator(model, sample(read_weather("eastwood-day")))
    return day.inspect(day.resolve({**PANEL, **design}))


def _threshold(passed: Callable[[float], bool], near: float) -> float:
    """The value at which something first happens, to a thousandth; NaN if that is not within a factor of 2."""
    if passed(near / 2) or not passed(2 * near):
        return math.nan
    return float(bisect(lambda value: passed(value) - 0.5, near / 2, 2 * near, rtol=1e-3))


def _modulus(diameter: float, wall: float) -> float:
    return math.pi / 32 * (diameter**4 - (diameter - 2 * wall) ** 4) / diameter


def breakaway(mass: float) -> Comparison:
    """The torque at which the bearings first slip, with `mass` kg turning in them."""
    pivot = {"frictionTorque": 0, "bearingCoefficient": 0.05, "shaftDiameter": 0.022, "rackRailSizeBuilt": 0.015}
    pivot["massOffset"] = 0.07  # which needs no trim weight
    others = _data("panel-body", pivot).values["movingMass"] - _MASS
    design, expected = PANEL | pivot | {"panelMass": mass - others}, G * mass * 0.05 * 0.011
    ours = _threshold(lambda torque: hold("panel-body", {"torque": torque}, design, ["angle"], 1)[0] > 1e-7, expected)
    how = "Eastwood's (2003) equation 21, g M μ r, with his listing's 0.05 and 11 mm."
    return _BODY.derived(f"Torque at which {mass:g} kg breaks away", expected, ours, "N·m", 2e-5 * mass, how)


def normal_force(degrees: float, speed: float) -> Comparison:
    design = PANEL | LOCKED | {"maxAngle": math.pi / 2, "startPosition": degrees / 90}
    (force,) = hold("panel-body", _CALM | {"windEast": speed}, design, ["windForce"], 1)
    expected = 1 / (0.222 + 0.283 / math.sin(math.radians(degrees)))
    ours = -force / (_RHO / 2 * speed**2 * _WIDTH * _LENGTH)
    return _BODY.derived(f"Normal-force coefficient at {degrees:g}°", expected, ours, "", 0.001, "Hoerner's fit.")


def envelope(tilt: float) -> list[Comparison]:
    """The loads in a gust of 30 m/s, from the pressures on the two halves of a roof."""
    names = ["storm.force[1]", "storm.moment[1]"]
    loads = trace("fixed-tilt", np.arange(2.0), {}, PANEL | {"axisTilt": math.radians(tilt)}, names)
    our_force, our_moment = (30**2 * loads[name][0] for name in names)
    unit = 0.85 * _RHO / 2 * 30**2 * _WIDTH * _LENGTH
    force = unit * max(abs(windward + leeward) / 2 for windward, leeward in ROOF[tilt])
    moment = unit * _WIDTH * max(abs(windward - leeward) / 8 for windward, leeward in ROOF[tilt])
    how = "The worst case of CIRSOC 102-2025's free monoslope roof, from which the defaults come."
    return [
        _RACK.derived(f"Design force at {tilt:g}° and 30 m/s", force, our_force, "N", 2, how),
        _RACK.derived(f"Design moment at {tilt:g}° and 30 m/s", moment, our_moment, "N·m", 1, how),
    ]


def _survival() -> list[Comparison]:
    """So damped that there is no blow on a stop."""
    sizes = {"postDiameter": 0.2, "postWall": 0.005, "stopTorque": 800, "rackRailSize": 0.04, "rackRailWall": 0.002}
    found = _data("panel-body", _TUBE | sizes | {"damping": 1e9})
    pressure, weight = 0.85 * _RHO / 2, G * found.values["movingMass"]
    force, moment = pressure * 2.35 * _WIDTH * _LENGTH, pressure * 0.263 * _WIDTH**2 * _LENGTH
    pitching = pressure * 0.125 * _WIDTH * _LENGTH**2
    on_rails = G * (_MASS + 2 * _WIDTH * 7850 * (0.04**2 - 0.036**2))
    squares = {
        "shaft": (165e6 * _modulus(0.034, 0.003) - weight / 16) / math.hypot(force / 16, math.sqrt(0.75) * moment),
        "post": 165e6 * _modulus(0.2, 0.005) / (force * math.sin(math.pi / 3) * 10 + moment),
        "stops": 800 / moment,
        # A wind along the level axis loads one bearing more, and the damper's lever is half as long at the stops.
        "bearings": (2 * 12e6 * 0.034**2 - weight) / (force + 4 * pitching / _LENGTH + 2 * moment / 0.05),
        "module": 2400 / 1.5 / (pressure * 2.35),
        "rails": (165e6 * (0.04**4 - 0.036**4) / (6 * 0.04) - on_rails * _WIDTH / 16)
        / (force * _WIDTH / 16 + moment / 4),
    }
    ours, how = {each.part: each.wind for each in found.strengths}, "Statics, with the table's greatest loads."
    return [
        _BODY.derived(f"Gust that breaks the {part}", math.sqrt(square), ours[part], "m/s", 0.05, how)
        for part, square in squares.items()
    ]


def _divergence() -> list[Comparison]:
    def wind(stiffness: float) -> float:
        return math.sqrt(2 * stiffness / (_RHO * _WIDTH**2 * _LENGTH * math.pi / 2))

    tube = wind(math.pi**2 * 80e9 * _modulus(0.034, 0.003) * 0.034 / (4 * _LENGTH))
    screened = _data("fixed-tilt", _TUBE).divergence_wind

    slope = {"hingeMoment0": 0, "hingeMoment15": math.pi / 2 * math.sin(math.pi / 12) * math.cos(math.pi / 12)}
    hung, pendulum = PANEL | SLIPPERY | slope | {"massOffset": -0.1, "startPosition": 0.001}, wind(_MASS * G * 0.1)

    def grows(speed: float) -> bool:
        angle = trace("panel-body", np.array([0, 60.0]), _CALM | {"windEast": speed}, hung, ["angle"])["angle"]
        return bool(abs(angle[1]) > abs(angle[0]))

    theory = "Thin-aerofoil theory. This checks the formula's use, and says nothing of galloping."
    return [
        _RACK.derived("Divergence of a tube held at one end", tube, screened, "m/s", 0.02, theory),
        _BODY.derived(
            "Wind in which a hung panel swings away", pendulum, _threshold(grows, pendulum), "m/s", 0.03, theory
        ),
    ]
