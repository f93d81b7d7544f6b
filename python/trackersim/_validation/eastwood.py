"""Eastwood (2003): the bimetal tracker, on the paper's idealised day."""

import math

from trackersim._engine import open_fmu
from trackersim._export import build
from trackersim._simulation import Bench, Result
from trackersim._validation.check import Check, Paper
from trackersim._weather import Weather, read_weather, sample

PAPER = Paper("Eastwood 2003")
PUBLISHED = {
    "stripLength": 0.83,
    "stripWidth": 0.05,
    "stripThickness": 0.0016,
    "blockMass": 0.424,
    "balance": 0.0,
    "frictionTorque": 0.054,
    "bearingCoefficient": 0.0,  # the paper's friction is all of it
    "inertia": 10.0,
    "damping": 3.6,
}
_INSIDE = ("eastStrip.T", "eastStrip.deflection", "eastStrip.rigidity")
_BY_HAND = "Expected from a second solution of our equations, in tests/models/eastwood_by_hand.py."
_TREND = "A trend: the first case over the second must be below 1."


def checks() -> list[Check]:
    return [*_day(), *_strip(), *_counterweighted(), *_trends()]


def _run(parameters: dict[str, float], weather: Weather | None = None) -> Result:
    conditions = sample(weather or read_weather("eastwood-day"))
    return Bench(open_fmu(build("bimetal")), conditions, outputs=_INSIDE).run(parameters)


def _gain(parameters: dict[str, float], weather: Weather | None = None) -> float:
    return 100 * _run(parameters, weather).summary["gain_vs_horizontal"]


def _day() -> list[Check]:
    def perfect(limit: float) -> float:
        summary = _run({"maxAngle": math.radians(limit)}).summary
        return 100 * (summary["poa_ideal_kwh_m2"] / summary["poa_horizontal_kwh_m2"] - 1)

    stuck = (
        "With textbook beam loads the sagging blocks hold the frame on its west stop all day. The paper's 23 % is a "
        "model result after tuning, with smaller load moments, not a measurement."
    )
    tuned = f"Our own strips, blocks, damper and counterweight, which are not fitted to the paper's figure. {_BY_HAND}"
    return [
        PAPER.derived("Gain of a perfect tracker", 26.88, perfect(90), "%", 0.02),
        PAPER.derived("Gain of a perfect tracker within ±60°", 26.54, perfect(60), "%", 0.02),
        PAPER.differs("Gain of the published dimensions", 23, -39.39, _gain(PUBLISHED), "%", 0.1, stuck),
        PAPER.differs("Gain of a tuned design: our defaults", 23, 21.48, _gain({}), "%", 0.1, tuned),
    ]


def _strip() -> list[Check]:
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


def _counterweighted() -> list[Check]:
    balanced = PUBLISHED | {"balance": 1.0}
    heavier = balanced | {"blockMass": 0.85}
    return [
        PAPER.derived("Gain with the sag balanced", 18.97, _gain(balanced), "%", 0.1, _BY_HAND),
        PAPER.derived("The same with 0.85 kg blocks", 19.80, _gain(heavier), "%", 0.1, _BY_HAND),
        PAPER.derived(
            "The same, starting from the east", 20.27, _gain(heavier | {"startPosition": -1}), "%", 0.1, _BY_HAND
        ),
    ]


def _trends() -> list[Check]:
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
    return [Check(PAPER.name, what, None, 1, ours, "", None, "reproduced", _TREND) for what, ours in trends.items()]
