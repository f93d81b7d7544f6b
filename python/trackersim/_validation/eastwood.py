"""Eastwood (2003): the bimetal tracker, on the paper's idealised day."""

import math

import numpy as np

from trackersim._simulation import Result
from trackersim._validation.check import Comparison, Reference
from trackersim._validation.eastwood_by_hand import solve
from trackersim._validation.rig import G, simulator
from trackersim._weather import Weather, read_weather, sample

PAPER = Reference("Eastwood 2003", "bimetal")
PUBLISHED = {
    "stripLength": 0.83,
    "stripWidth": 0.05,
    "stripThickness": 0.0016,
    "blockMass": 0.424,
    "shadeRiseGiven": 0.025,  # centred on the face of the panel, which hides no strip in the paper's model
    "balance": 0.0,
    "frictionTorque": 0.054,
    "bearingCoefficient": 0.0,  # the paper's friction is all of it
    "rackDamperSealDrag": 0.0,
    "inertia": 10.0,
    "damping": 3.6,
}
_DEFAULTS = {"stripLength": 1, "stripWidth": 0.15, "stripThickness": 0.0024, "blockMass": 4, "balance": 0.95}
_DEFAULTS |= {"inertia": 2, "damping": 200}
_INSIDE = ("eastStrip.T", "eastStrip.deflection", "eastStrip.rigidity")
_BY_HAND = "Expected from our equations, written out again in `_validation/eastwood_by_hand.py` and solved by scipy."
_TREND = "A direction that the paper's program shows, and no size: the first case over the second must be below 1."


def checks() -> list[Comparison]:
    return [*_strip(), *_perfect(), *_solved_again(), *_trends()]


def _run(parameters: dict[str, float], weather: Weather | None = None) -> Result:
    conditions = sample(weather or read_weather("eastwood-day"))
    return simulator("bimetal", conditions, outputs=_INSIDE).run(parameters)


def _gain(parameters: dict[str, float], weather: Weather | None = None) -> float:
    return 100 * _run(parameters, weather).summary["gain_vs_horizontal"]


def _perfect() -> list[Comparison]:
    def perfect(limit: float) -> float:
        summary = _run({"maxAngle": math.radians(limit)}).summary
        return 100 * (summary["poa_ideal_kwh_m2"] / summary["poa_horizontal_kwh_m2"] - 1)

    return [
        PAPER.derived("Gain of a perfect tracker", 26.88, perfect(90), "%", 0.02),
        PAPER.derived("Gain of a perfect tracker within ±60°", 26.54, perfect(60), "%", 0.02),
    ]


def _strip() -> list[Comparison]:
    def first(**changes: float) -> tuple[float, float, float]:
        row = _run(PUBLISHED | changes).timeseries.iloc[0]
        return row["east_strip_t_k"], 1e3 * row["east_strip_deflection_m"], row["east_strip_rigidity_n_m2"]

    temperature, level, rigidity = first(startPosition=0)
    upright = {"maxAngle": math.pi / 2}
    own_sag = first(blockMass=0, **upright)[1] - level
    block_sag = first(**upright)[1] - level - own_sag
    simple = "The paper takes the curvature as Δα·ΔT/t; Timoshenko's formula allows for the layers' stiffness."
    return [
        PAPER.differs(
            "Mid-span travel for each kelvin", 1.40, 0.969, level / (temperature - 293.15), "mm/K", 0.001, simple
        ),
        PAPER.derived("Bending stiffness of a strip", 1.94, rigidity, "N·m²", 0.005),
        PAPER.derived("Sag under the block, frame upright", 25.5, block_sag, "mm", 0.05),
        PAPER.derived("Sag under the strip's own weight", 13.1, own_sag, "mm", 0.05),
    ]


def _solved_again() -> list[Comparison]:
    gaps = []

    def gains(design: dict[str, float], rubbing: float = 0.0) -> tuple[float, float]:
        (angle, gain), result = solve(_DEFAULTS | design, rubbing), _run(design)
        gaps.append(np.abs(result.timeseries["angle_deg"] - np.degrees(angle)).iloc[5:].max())
        return 100 * gain, 100 * result.summary["gain_vs_horizontal"]

    balanced = PUBLISHED | {"balance": 1.0}
    heavier = balanced | {"blockMass": 0.85}
    variants = {
        "Gain with the sag balanced": balanced,
        "The same with 0.85 kg blocks": heavier,
        "The same, starting from the east": heavier | {"startPosition": -1},
    }
    stuck = (
        "With textbook beam loads the sagging blocks hold the frame on its west stop all day. The paper's 23 % is a "
        "model result after tuning, with smaller load moments, not a measurement."
    )
    ours = "Our own strips, blocks, damper and counterweight, which are not fitted to the paper's figure."
    rubbing = 0.02 * 0.01 * G * _run({}).summary["moving_mass_kg"]  # of all that turns, on a shaft of 20 mm
    rubbing += 2 * 2 * math.pi * 0.087 * 0.0331  # of the damper's two diaphragms of 87 mm, on their mean lever
    return [
        *(PAPER.derived(what, *gains(design), "%", 0.05, _BY_HAND) for what, design in variants.items()),
        PAPER.differs("Gain of the published dimensions", 23, *gains(PUBLISHED), "%", 0.05, stuck),
        PAPER.differs("Gain of our defaults", 23, *gains({}, rubbing), "%", 0.05, ours),
        PAPER.limit("Greatest gap in angle on those five days", 1, max(gaps), "deg", "After the first five minutes."),
    ]


def _trends() -> list[Comparison]:
    day = read_weather("eastwood-day")
    hazy = day.with_cloud(0.6)
    cloudy = day.with_cloud(1.0, start="03-21 10:00", duration="3 h")

    def ratio(key: str, first: Result, second: Result) -> float:
        return first.summary[key] / second.summary[key]

    def return_worth(weather: Weather) -> float:
        return _gain({"startPosition": -1}, weather) - _gain({}, weather)

    default, light = _run({}), PUBLISHED | {"balance": 0.7}
    error = "tracking_error_deg"
    trends = {
        "Stress: 3.2 mm strips over 2.4 mm (7.6.1)": ratio(
            "peak_strip_stress_pa", _run({"stripThickness": 0.0032}), default
        ),
        "Error: damped over underdamped (7.6.2)": ratio(
            error, _run(light | {"damping": 36}), _run(light | {"damping": 1})
        ),
        "Error: damped over overdamped (7.6.2)": ratio(error, default, _run({"damping": 20000})),
        "Error: calm over a 6 m/s wind (7.6.3)": ratio(error, default, _run({}, day.with_wind(6, 270))),
        "Error: clear over a 3 h cloud (7.6.3)": ratio(error, default, _run({}, cloudy)),
        "Wake-up time: full sun over 40 % (9.2)": ratio("wake_up_time_min", default, _run({}, hazy)),
        "Worth of a night return: full sun over 40 % (9.2)": return_worth(day) / return_worth(hazy),
    }
    return [PAPER.limit(what, 1, ours, "", _TREND) for what, ours in trends.items()]
