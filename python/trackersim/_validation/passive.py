"""The sun-heated trackers that no paper gives figures for, against closed forms.

Most start from the absorbers' simulated temperatures, so they check the mechanism and not the loss of heat.
"""

import numpy as np
from scipy.optimize import brentq

from trackersim._validation.check import Comparison, Reference
from trackersim._validation.rig import DARK, LOCKED, SEALLESS, SLIPPERY, G, hold, trace

SOURCE = Reference("The sun-heated trackers")
_AIR = 293.15


def checks() -> list[Comparison]:
    return [*_two_phase(), *_wax_piston(), *_shape_memory(), *_bimetal_dual(), _air_piston(), _buoyancy()]


def _step(progress: float) -> float:
    """The share of a change of phase that is done, so far through its range."""
    within = min(max(progress, 0), 1)
    return within**2 * (3 - 2 * within)


def _two_phase() -> list[Comparison]:
    """At rest on a tilted axis, which stands the liquid up along each canister."""
    tilt, diameter, length, offset = 0.6, 0.065, 1.6, 0.85
    design = SLIPPERY | {"axisTilt": tilt, "canisterDiameter": diameter, "canisterOffset": offset}
    design |= {"panelLength": length}
    noon = np.sqrt(0.91)
    sun = {"sunEast": 0.3, "sunNorth": -noon * np.sin(tilt), "sunUp": noon * np.cos(tilt), "dni": 900.0, "dhi": 0.0}
    names = [f"{side}Canister.{name}" for side in ("east", "west") for name in ("m", "p", "fill")]
    angle, moment, *inside = hold("two-phase", sun, design, ["angle", "panel.topHeaviness", *names], 1e5)
    heavier, pressure, fuller = np.subtract(inside[:3], inside[3:])
    head = -2 * offset * np.sin(angle) * np.cos(tilt) - fuller * (diameter * np.cos(tilt) + length * np.sin(tilt))
    balanced = np.degrees(np.arctan(heavier * offset / moment))
    rack = SOURCE.running("two-phase")
    return [
        rack.derived("Angle at rest", balanced, np.degrees(angle), "deg", 0.02, "Moments of liquid and rack."),
        rack.derived("Pressure between the canisters", 1225 * G * head, pressure, "Pa", 30, "The liquid's head."),
    ]


_UPRIGHT = {"axisTilt": np.pi / 2}  # where the weight gives no torque


def _low_sun(degrees: float) -> dict[str, float]:
    """A sun on the horizon, so far west of south."""
    return {"sunEast": -np.sin(np.radians(degrees)), "sunNorth": -np.cos(np.radians(degrees)), "sunUp": 0.0}


def _wax_piston() -> list[Comparison]:
    mass, bore, pinion, melt, length, fin = 0.06, 0.01, 0.012, 296.15, 1.6, 0.05
    design = {"waxMass": mass, "bore": bore, "leverArm": pinion, "meltStart": melt, "meltRange": 15}
    design |= {"panelLength": length, "finArea": fin}
    volume = mass / 900

    free = design | SLIPPERY | SEALLESS | _UPRIGHT
    sun = _low_sun(37) | {"dni": 900.0, "airTemperature": 298.15}
    names = ["angle", "waxPressure", "eastCylinder.T", "westCylinder.T"]
    angle, pressure, *temperatures = hold("wax-piston", sun, free, names, 1e5)
    east, west = (
        volume / (np.pi / 4 * bore**2) * (0.13 * _step((T - melt - 0.25e-6 * pressure) / 15) + 7e-4 * max(T - melt, 0))
        for T in temperatures
    )

    warm, heat = _warm_up("wax-piston", "eastCylinder", design, _AIR, 900)
    tube = 7850 * np.pi * (np.sqrt(4 * volume / (np.pi * length)) + 0.001) * 0.001 * length
    stored = (mass * 2100 + tube * 470 + 2700 * fin * 0.0005 * 896) * (warm - _AIR) + mass * 180e3
    wax = SOURCE.running("wax-piston")
    strokes = "Half the difference of the strokes that the wax's swelling gives."
    return [
        wax.derived("Angle at rest", np.degrees((east - west) / 2 / pinion), np.degrees(angle), "deg", 0.05, strokes),
        wax.derived("Heat to melt the wax", stored, heat, "J", 50, "Sensible and latent heat."),
    ]


def _shape_memory() -> list[Comparison]:
    length, diameter, prestrain, drum, fin = 1.6, 0.004, 0.024, 0.2, 0.04
    design = {"panelLength": length, "wireDiameter": diameter, "prestrain": prestrain, "finArea": fin}

    def slack(stress: float) -> float:
        """What the two wires' strains leave over, with one all austenite and the other on its plateau."""
        martensite = _step((stress - 40e6) / 30e6)
        return stress / 67e9 + stress / (67e9 - 40.7e9 * martensite) + 0.067 * martensite - 2 * prestrain

    shortened = prestrain - brentq(slack, 40e6, 70e6) / 67e9
    free = design | SLIPPERY | _UPRIGHT | {"pulleyLoss": 0, "drumRadiusBuilt": drum, "startPosition": 0}
    free |= {"stretchStart": 40e6, "stretchRange": 30e6}
    (angle,) = hold("shape-memory", _low_sun(50) | {"dni": 1000.0, "dhi": 0.0}, free, ["angle"])

    warm, heat = _warm_up("shape-memory", "eastWire", design, 310.0, 1000)
    mass = 6450 * np.pi / 4 * diameter**2 * length
    stored = (mass * 837 + 2700 * fin * 0.0005 * 896) * (warm - 310) + mass * 24.2e3 * prestrain / 0.067
    wires = SOURCE.running("shape-memory")
    pull = "A hot wire and a cold one pull alike."
    return [
        wires.derived("Angle at rest", np.degrees(shortened * length / drum), np.degrees(angle), "deg", 0.02, pull),
        wires.derived("Heat to change the alloy", stored, heat, "J", 15, "Sensible and latent heat."),
    ]


def _warm_up(model: str, part: str, design: dict[str, float], air: float, light: float) -> tuple[float, float]:
    """The temperature that a part reaches in diffuse light, with the axis locked, and the heat that it took in."""
    time, names = np.arange(0, 2e4, 5.0), [f"{part}.T", f"{part}.port.Q_flow"]
    signals = trace(model, time, {"dni": 0.0, "dhi": light, "airTemperature": air}, design | LOCKED, names)
    return signals[names[0]][-1], float(np.trapezoid(signals[names[1]], time))


def _bimetal_dual() -> list[Comparison]:
    """Stiff strips and no counterweights leave the panel's own weight: below the axes, to one side and to one end."""
    mass, below, aside, along = 1000, 0.1, 0.03, 0.04
    design = SLIPPERY | {"startPosition": 0, "maxLean": 1.0, "axisTilt": 0, "panelMass": mass, "massOffset": -below}
    design |= {"sideOffset": aside, "endOffset": along, "stripThickness": 0.02, "secondStripThickness": 0.02}
    design |= dict.fromkeys(
        ("counterweightMassBuilt", "secondCounterweightMassBuilt", "blockMass", "secondBlockMass"), 0
    )
    names = ["angle", "secondAngle", "panel.totalMass", "secondAxis.mass", "shades.moment", "endShades.moment"]
    roll, lean, turning, leaning, *shades = hold("bimetal-dual", DARK, design, names)
    hanging = mass * below - sum(shades)  # their arms lie below the axes too
    first = np.arctan(aside * turning / np.hypot(hanging, along * leaning))
    second = np.arctan(along * leaning / hanging)
    both, plumb = SOURCE.running("bimetal-dual"), "An unbalanced panel hangs plumb, in the dark."
    return [
        both.derived("First angle at rest", np.degrees(first), np.degrees(roll), "deg", 0.05, plumb),
        both.derived("Second angle at rest", np.degrees(second), np.degrees(lean), "deg", 0.05, plumb),
    ]


# On an upright axis the weight gives no torque.
_VESSELS = SLIPPERY | {"vesselDiameter": 0.08, "panelLength": 1.72, "chargeTemperature": _AIR, "axisTilt": np.pi / 2}


def _warm_air(model: str, vessel: str, design: dict[str, float], names: list[str]) -> list[float]:
    """The volume (m3) by which the east vessel drives out more air than the west one, and the outputs named."""
    sun = {"sunEast": -0.5, "sunNorth": -np.sqrt(0.75), "sunUp": 0.0, "dni": 300.0, "dhi": 0.0, "airTemperature": _AIR}
    east, west, *rest = hold(model, sun, _VESSELS | design, [f"east{vessel}.T", f"west{vessel}.T", *names], 2e5)
    return [np.pi / 4 * 0.08**2 * 1.72 * _AIR * (1 / west - 1 / east), *rest]


def _air_piston() -> Comparison:
    bore, pinion = 0.125, 0.024
    driven, angle = _warm_air("air-piston", "Ram", SEALLESS | {"bore": bore, "pinionRadius": pinion}, ["angle"])
    expected = np.degrees(driven / (2 * np.pi / 4 * bore**2 * pinion))
    law = "The gas law, with equal pressures on free pistons."
    return SOURCE.running("air-piston").derived("Angle at rest", expected, np.degrees(angle), "deg", 0.01, law)


def _buoyancy() -> Comparison:
    density, pulley = 1050, 0.55
    design = LOCKED | {"bathDensity": density, "pulleyRadius": pulley}
    driven, *torques = _warm_air("buoyancy", "Float", design, ["eastFloat.flange.tau", "westFloat.flange.tau"])
    expected, law = density * G * driven * pulley, "The gas law and Archimedes' principle."
    return SOURCE.running("buoyancy").derived("Torque on a held axis", expected, -sum(torques), "N·m", 0.001, law)
