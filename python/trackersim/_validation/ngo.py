"""Ngo, Vo and Nguyen (2018): the linkage and its actuator. The paper's alpha is 90° with the panel level."""

from typing import Any

import numpy as np

from trackersim import sizing
from trackersim._engine import open_fmu, run
from trackersim._export import build
from trackersim._simulation import simulate
from trackersim._validation.check import Check, Paper
from trackersim._weather import read_weather

PAPER = Paper("Ngo, Vo and Nguyen 2018")
_ARMS = ("750 mm", "500 mm", "75 mm", "50 mm")


def checks() -> list[Check]:
    return [*_geometry(), *_actuator(), *_forces(), *_day(), _simulated_force()]


def _linkage(**loads: Any) -> dict[str, Any]:
    return sizing.linkage(*_ARMS, min_angle="-30 deg", max_angle="30 deg", **loads)


def _geometry() -> list[Check]:
    table = _linkage()["table"]
    mm = table.set_index(table["angle_deg"] + 90) * 1e3
    length, lever = mm["length_m"], mm["lever_arm_m"]
    rounded = "The paper's round figures, 450 mm apart, are not what its equation 3 gives."
    return [
        PAPER.differs("Actuator length at alpha = 60°", 560, 565.2, length[60], "mm", 0.05, rounded),
        PAPER.differs("Actuator length at alpha = 120°", 1010, 1030.5, length[120], "mm", 0.05, rounded),
        PAPER.derived("Actuator length at alpha = 90°", 818.9, length[90], "mm", 0.05),
        *(
            PAPER.derived(f"Lever arm at alpha = {alpha}°", expected, lever[alpha], "mm", 0.05)
            for alpha, expected in ((60, 502.5), (90, 453.3), (120, 348.4))
        ),
    ]


def _actuator() -> list[Check]:
    chosen = sizing.select_actuator("450 mm", "1400 N", safety_factor=1)
    reach = sizing.linkage_reach(*_ARMS, retracted=chosen["retracted_m"], extended=chosen["extended_m"])
    short = "The 450 mm actuator is 15 mm short of the stroke that 60° to 120° needs, and is not centred on it."
    return [
        PAPER.reproduced("Actuator for 450 mm and 1400 N: retracted", 555, chosen["retracted_m"] * 1e3, "mm", 0.5),
        PAPER.reproduced("Actuator for 450 mm and 1400 N: extended", 1005, chosen["extended_m"] * 1e3, "mm", 0.5),
        PAPER.reproduced("Actuator for 450 mm and 1400 N: rating", 1500, chosen["rated_force_n"], "N", 0.5),
        PAPER.differs("Least alpha that it reaches", 60, 58.8, reach["min_angle_deg"] + 90, "deg", 0.05, short),
        PAPER.differs("Greatest alpha that it reaches", 120, 115.9, reach["max_angle_deg"] + 90, "deg", 0.05, short),
    ]


def _forces() -> list[Check]:
    wide = {"wind_speed": 13.8, "panel_length": 1.64, "panel_width": 1.984}
    across, along = _linkage(**wide), _linkage(wind_speed=13.8, panel_length=1.984, panel_width=1.64)
    loaded = _linkage(**wide, mass=34, eccentricity=0.215, acceleration=0.01)
    more = "The paper's 'over 1400 N' includes an eccentric weight whose arm it does not state."
    return [
        PAPER.derived("Wind moment at 13.8 m/s, b = 1.984 m", 452, across["wind_torque_nm"], "N·m", 0.5),
        PAPER.derived("Wind moment at 13.8 m/s, b = 1.64 m", 374, along["wind_torque_nm"], "N·m", 0.5),
        PAPER.differs("Peak force from wind alone, b = 1.984 m", 1400, 1298, across["peak_force_n"], "N", 0.5, more),
        PAPER.differs("Peak force from wind alone, b = 1.64 m", 1400, 1073, along["peak_force_n"], "N", 0.5, more),
        PAPER.derived("Alpha at the peak force", 120, across["peak_force_angle_deg"] + 90, "deg", 0.05),
        PAPER.calibrated(
            "Peak force with the 34 kg of panels",
            1400,
            loaded["peak_force_n"],
            "N",
            5,
            "The eccentricity is fitted: 215 mm, with b = 1.984 m.",
        ),
    ]


def _day() -> list[Check]:
    """The measured day, 8 May in Quang Tri, on which the panel waited in the west until dawn."""
    weather = read_weather("clear-sky", latitude=16.8, longitude=107.1)
    design = {"nightReturn": False, "startPosition": 1, "standbyPower": 1.47}
    energy = simulate("linear-actuator", weather, design, start="05-08", days=1).summary["drive_energy_kwh"] * 1e3
    fitted = (
        "The standby power is fitted: 1.47 W for 24 h. It is 98 % of the total, so this does not test the actuator."
    )
    return [PAPER.calibrated("Energy of actuator and controller on a sunny day", 36, energy, "Wh", 0.5, fitted)]


def _simulated_force() -> Check:
    """The FMU holds still at 41 places along its stroke, in a wind of 13.8 m/s and with an eccentric weight."""
    fmu, body = open_fmu(build("driven-tracker")), {"mass": 34, "eccentricity": 0.215}
    gaps = []
    for place in np.linspace(-1, 1, 41):
        design = {"startPosition": place, "panelMass": body["mass"], "massOffset": body["eccentricity"]}
        held = run(fmu, np.array([0.0, 60.0]), {"windEast": 13.8}, design).signals
        static = sizing.linkage_force(*_ARMS, angle=held["angle"][-1], torque=held["windTorque"][-1], **body)
        gaps.append((held["driveForce"][-1] - static, static))
    gap, force = np.abs(gaps).max(axis=0)
    note = "Two parts of this product set against each other, as a share of the greatest force."
    return PAPER.derived("Simulated holding force less the sizing function's", 0, 100 * gap / force, "%", 1, note)
