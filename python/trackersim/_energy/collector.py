"""What the energy code needs to know of a tracker, read from parameters of agreed names."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

# With the value that stands in when a model has no such parameter.
COLLECTOR_PARAMETERS = {
    "axisTilt": 0.0,
    "axisAzimuth": math.pi,
    "minAngle": -math.pi / 2,
    "maxAngle": math.pi / 2,
    "panelCant": 0.0,
    "rowCount": 1.0,
    "groundCoverageRatio": 0.0,
    "backtracking": 0.0,
    "acceptanceAngle": 0.0,
    "panelWidth": 1.0,
    "panelLength": 1.0,
    "efficiency": 0.2,
    "temperatureCoefficient": -0.0037,
}


@dataclass(frozen=True)
class Mount:
    """The geometry that decides how much light a motion collects. Angles are in degrees."""

    axis_tilt: float
    axis_azimuth: float
    limits: tuple[float, float]
    cant: float
    rows: int
    coverage: float  # panel width over row pitch
    backtracking: bool
    acceptance: float  # half-angle of a concentrator; 0 for a flat panel

    @property
    def side(self) -> int:
        """Our angle over pvlib's. Ours is negative toward the east on an axis that faces north too."""
        return -1 if math.cos(math.radians(self.axis_azimuth)) > 1e-9 else 1


@dataclass(frozen=True)
class Collector:
    mount: Mount
    area: float  # m2
    efficiency: float
    temperature_coefficient: float  # 1/K


def read_collector(parameters: Mapping[str, float]) -> Collector:
    p = {**COLLECTOR_PARAMETERS, **parameters}
    mount = Mount(
        axis_tilt=math.degrees(p["axisTilt"]),
        axis_azimuth=math.degrees(p["axisAzimuth"]),
        limits=(math.degrees(p["minAngle"]), math.degrees(p["maxAngle"])),
        cant=math.degrees(p["panelCant"]),
        rows=round(p["rowCount"]),
        coverage=p["groundCoverageRatio"],
        backtracking=bool(p["backtracking"]) and p["groundCoverageRatio"] > 0,
        acceptance=math.degrees(p["acceptanceAngle"]),
    )
    return Collector(
        mount, p["rowCount"] * p["panelWidth"] * p["panelLength"], p["efficiency"], p["temperatureCoefficient"]
    )
