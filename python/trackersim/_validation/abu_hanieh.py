"""Abu Hanieh (2016): the gas/oil tracker on the paper's temperature ramp, and its cylinder's frequency response."""

import math
from functools import partial

import numpy as np

from trackersim import sizing
from trackersim._validation.check import Comparison, Reference
from trackersim._validation.rig import SEALLESS, trace

PAPER = Reference("Abu Hanieh 2016")
_CIRCUIT, _CYLINDER = PAPER.running("gas-oil"), PAPER.running("spring-return-cylinder")
BORE = 0.0391  # m: gives the paper's 600 N at 5 bar
SPRING_RATE = 1580.0  # N/m: fitted to the last row of table 1
MASS, DAMPING = 70.0, 300.0  # kg and N.s/m on the piston; the paper states only the rig's mass
_TABLE_1 = (0, 4.9, 9.8, 14.7, 19.6, 24.4, 29.3, 34.2, 39.1, 44.0, 48.9)  # mm, every 10 minutes
_TANK, _GROWTH = 0.01124, 0.011349 - 0.01124  # m3
_MINUTES = np.arange(0, 101, 10)
# The paper prescribes the tanks' temperature. A very fast stream of air, in the dark, holds them to it.
_BATH: dict[str, np.ndarray | float] = {
    "airTemperature": 303.15 + 0.4 * _MINUTES,
    "windNorth": 3000.0,
    "dni": 0.0,
    "dhi": 0.0,
}
_CHARGE = {"chargePressure": 5e5, "chargeTemperature": 303.15}
_run = partial(trace, tolerance=1e-6)


def checks() -> list[Comparison]:
    return [*_table(), *_gas(), *_bores(), *_response(), *_sun()]


def _ramp(pace: float = 60.0, **cylinder: float) -> dict[str, np.ndarray]:
    """The whole circuit as the paper runs it: no friction, wind load or accumulator, and the clock far ahead.

    `pace` is the seconds that each of the ramp's minutes takes.
    """
    ideal = SEALLESS | dict.fromkeys(("frictionTorque", "bearingCoefficient", "leakage", "crackingPressure"), 0.0)
    ideal |= {f"hingeMoment{attack}": 0.0 for attack in range(0, 90, 15)}
    ideal |= {"accumulatorVolume": 1e-5, "prechargeRatio": 10.0, "valveDiameter": 0.005, "liftTemperature": 303.15}
    five_o_clock = {"clockCos": math.cos(math.radians(75)), "clockSin": math.sin(math.radians(75))}
    design = _CHARGE | ideal | {"damping": 10.0, "mirrorWidth": 0.0} | cylinder
    # That stream would turn the tanks of an upright axis. So the axis lies along it, with its weight balanced.
    design |= {"axisTilt": 0.0, "panelCant": 0.0, "panelMass": MASS}
    moment = _run("gas-oil", np.arange(2.0), {}, design, ["panel.topHeaviness"])["panel.topHeaviness"][0]
    design["massOffset"] = -moment / MASS
    return _run("gas-oil", pace * _MINUTES, _BATH | five_o_clock, design, ["cylinder.rod.s", "tanks.gasVolume"])


def _table() -> list[Comparison]:
    stroke = 1e3 * _ramp(bore=BORE, stroke=0.06, springRate=SPRING_RATE)["cylinder.rod.s"]
    fitted = (
        "The table is the paper's model, and a straight line. The spring rate is fitted to its last row: 1580 N/m. "
        "The bore is the 39.1 mm that 600 N at 5 bar implies, "
        "and the preload balances the gas at 30 °C. As in the paper, there is no friction and no load."
    )
    return [
        _CIRCUIT.calibrated(f"Table 1: stroke after {_MINUTES[row]} min", _TABLE_1[row], stroke[row], "mm", 0.5, fitted)
        for row in (5, 10)
    ]


def _gas() -> list[Comparison]:
    # Slowly, so that the valves take no pressure; and with more oil, since the paper's 10 % would run out.
    volume = _ramp(pace=6e4, bore=0.2, stroke=0.1, springRate=0.0, oilShare=0.2)["tanks.gasVolume"]
    growth = 100 * (volume[-1] / volume[0] - 1)
    drawn = _BATH | {"inflow": -_GROWTH / 6000}
    tank = _run("gas-tank", 60.0 * _MINUTES, drawn, _CHARGE | {"tankVolume": _TANK / 0.9}, ["tanks.gasPressure"])
    pressure = tank["tanks.gasPressure"][-1] / 1e5
    both = "The paper says that the pressure stays constant, and that the volume grows by 0.97 %. Only one can hold."
    return [
        _CIRCUIT.differs("Growth of the gas at constant pressure, 30 to 70 °C", 0.97, 13.19, growth, "%", 0.05, both),
        PAPER.running("gas-tank").differs(
            "Pressure at 70 °C and the final volume (equation 11)", 5, 5.605, pressure, "bar", 0.005, both
        ),
    ]


def _bores() -> list[Comparison]:
    """Each scales the bore of a trial cylinder by what that cylinder does."""
    time = np.array([0.0, 1000.0])
    trial = SEALLESS | {"bore": 0.05, "stroke": 0.1, "preload": 0.0, "springRate": 2e4, "leakage": 0.0}
    pushed = _run("spring-return-cylinder", time, {"supplyPressure": 5e5}, trial)
    for_force = 50 * math.sqrt(600 / (trial["springRate"] * pushed["position"][-1]))
    filled = _run("spring-return-cylinder", time, {"inflow": _GROWTH / time[-1]}, trial | {"portDiameter": 0.0})
    for_volume = 50 * math.sqrt(1e3 * filled["position"][-1] / _TABLE_1[-1])
    clash = "The paper states no bore, and its force and its change of volume imply different ones."
    return [
        _CYLINDER.derived("Bore that gives 600 N at 5 bar", 39.1, for_force, "mm", 0.05),
        _CYLINDER.differs("Bore that takes one tank's 0.109 L in 48.9 mm", None, 53.3, for_volume, "mm", 0.1, clash),
    ]


def response(frequency: float) -> complex:
    """Stroke over chamber pressure (m/Pa) of the simulated cylinder, shaken about mid-stroke at `frequency` (rad/s)."""
    samples, period = 64, 2 * math.pi / frequency
    time = np.arange((math.ceil(10 / period) + 1) * samples) * period / samples  # 10 s for the start to die away
    design = {"bore": BORE, "springRate": SPRING_RATE, "mass": MASS, "damping": DAMPING, "preload": 440.0}
    supply = {"supplyPressure": 4e5 + 1e4 * np.sin(frequency * time)}
    signals = _run("spring-return-cylinder", time, supply, design | SEALLESS | {"portDiameter": 0.01})
    position, pressure = (np.fft.rfft(signals[name][-samples:])[1] for name in ("position", "pressure"))
    return complex(position / pressure)


def equation_9(frequency: float) -> complex:
    """What the paper's transfer function gives for `response`."""
    return math.pi / 4 * BORE**2 / complex(SPRING_RATE - MASS * frequency**2, DAMPING * frequency)


def _response() -> list[Comparison]:
    note = "Against the formula, with table 1's bore and spring, 70 kg and an assumed 300 N·s/m."
    found = []
    for frequency in (0.5, 5, 50):
        both = np.array([equation_9(frequency), response(frequency)])
        gains, phases = 20 * np.log10(abs(both)), np.angle(both, deg=True)
        found += [
            _CYLINDER.derived(f"Equation 9: gain at {frequency} rad/s, re 1 m/Pa", gains[0], gains[1], "dB", 0.1, note),
            _CYLINDER.derived(f"Equation 9: phase at {frequency} rad/s", phases[0], phases[1], "deg", 0.2, note),
        ]
    return found


def _sun() -> list[Comparison]:
    winter = sizing.textbook_sun(32, 355)
    three = winter["table"].set_index("hour_angle_deg").loc[45]
    when = "at 32° N on day 355, 15:00"
    return [
        PAPER.derived("Equation 2: declination on day 355", -23.45, winter["declination_deg"], "deg", 0.01),
        PAPER.derived(f"Equation 1: altitude {when}", 19.83, 90 - three["zenith_deg"], "deg", 0.01),
        PAPER.derived(f"Equation 3: azimuth {when}", 43.60, three["azimuth_deg"] - 180, "deg", 0.01),
    ]
