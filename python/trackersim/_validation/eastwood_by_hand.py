"""The bimetal tracker on Eastwood's day: the library's equations, written out again and solved by scipy."""

from typing import Any

import numpy as np
from scipy.integrate import solve_ivp

from trackersim._validation.rig import Design, G

TIME = np.arange(0, 40801, 60.0)


def timoshenko(aluminium: float, steel: float) -> float:
    """Curvature for each kelvin, in the form that Timoshenko (1925) prints."""
    m, n = aluminium / steel, 70 / 210
    return 6 * 13e-6 * (1 + m) ** 2 / ((aluminium + steel) * (3 * (1 + m) ** 2 + (1 + m * n) * (m**2 + 1 / (m * n))))


def solve(design: Design, rubbing: float = 0.0) -> tuple[np.ndarray, float]:
    """The angle at each of TIME, and the gain over a level panel. `rubbing` is friction beyond the paper's."""
    length, width, thickness = (design[f"strip{name}"] for name in ("Length", "Width", "Thickness"))
    block, balance, inertia, damping = (design[name] for name in ("blockMass", "balance", "inertia", "damping"))
    layer, gap, reach = thickness / 2, 0.25, 0.425
    top = design.get("shadeRiseGiven", width / 2 - 0.07)  # above the module's face, which is 0.07 m above the axis
    strip, capacity = length * width * layer * 10500, layer * (2700 * 896 + 7800 * 470)
    rigidity = 1.9413 * width / 0.05 * (layer / 0.0008) ** 3
    sag = G * length**3 / rigidity * (block * (block / 48 + 5 * strip / 384) + strip * (5 * block / 384 + strip / 120))
    shift = timoshenko(layer, layer) * length**2 * (block / 8 + strip / 12)
    room = (block / 7850) ** (1 / 3) / 2 + 20 * timoshenko(layer, layer) * length**2 / 8
    room += G * length**3 / rigidity * (block / 48 + 5 * strip / 384)
    hung = block + strip + 2.7 * length * (width + room + 0.015)  # on each pair of arms, with a shade and its roof
    arm = np.hypot(reach, (length - 1) / 2)  # from the end of a shaft of 1 m
    droop = G * hung / 2 * arm**3 / (3 * 210e9 * (0.015**4 - 0.012**4) / 12)  # of a square tube of 15 by 1.5 mm
    total = inertia + 2 * hung * reach**2 + 2 * balance * sag * 0.2

    def sun(time: Any) -> Any:
        return np.radians(5) + np.pi * time / 43200

    def rates(time: float, state: np.ndarray) -> list[float]:
        angle, speed, *strips = state
        error = sun(time) - np.pi / 2 - angle
        proud, tangent = top if np.cos(error) > 0 else width - top, abs(np.tan(error))
        lit = np.clip(min(proud * tangent + gap, 2 * reach) / max(width * tangent, 1e-9), 0, 1)
        air, side = 278.9 + 19.2 * np.sin(sun(time)), 1200 * np.sin(sun(time)) * np.sin(error) * lit
        losses = [2 * 5.738 * (T - air) + 0.99 * 5.670374e-8 * (T**4 - air**4) for T in strips]
        tipping = shift * (strips[0] - strips[1]) + 2 * (sag - (block + strip) * droop) * np.sin(angle)
        torque = G * (np.cos(angle) * tipping - 2 * balance * sag * np.sin(angle))
        torque -= (0.054 + rubbing) * speed / np.hypot(speed, 1e-7) + damping * speed
        torque -= (1200 + 1e6 * abs(speed)) * (angle - np.clip(angle, -np.pi / 3, np.pi / 3))
        heats = [(0.96 * max(sign * side, 0) - loss) / capacity for sign, loss in zip((1, -1), losses, strict=True)]
        return [speed, torque / total, *heats]

    dawn = 278.9 + 19.2 * np.sin(np.radians(5))
    first = [design.get("startPosition", 1) * np.pi / 3, 0, dawn, dawn]
    angle = solve_ivp(rates, TIME[[0, -1]], first, "LSODA", TIME, rtol=1e-6, atol=1e-9).y[0]
    error = sun(TIME) - np.pi / 2 - angle
    clear = 1 - min(length, 1) * np.clip(top * np.abs(np.tan(error)) - gap, 0, 0.35) / 0.35
    beam = np.sin(sun(TIME))
    return angle, np.sum(beam * np.maximum(np.cos(error), 0) * clear) / np.sum(beam**2) - 1
