"""Warnings about a run that ended normally. Each function is a step of the model chain."""

from collections.abc import Callable

import numpy as np

from trackersim._solar.operation import Operation
from trackersim._solar.survival import survival_warnings

WarningRule = Callable[[Operation], list[str]]
_UNEVEN = 0.03  # the share of shaded or mirrored light above which the mismatch between cells matters


def no_sunlight(operation: Operation) -> list[str]:
    if operation.baselines.horizontal_kwh_m2 > 0:
        return []
    return ["There is no sunlight in this run, so the gains are given as 0."]


def facing_the_pole(operation: Operation) -> list[str]:
    mount, latitude = operation.mount, operation.sky.conditions.latitude
    is_poleward = np.cos(np.radians(mount.axis_azimuth)) * np.sign(latitude) > 0.5
    turns_full_circle = mount.axis_tilt > 85 and mount.limits[1] - mount.limits[0] > 359
    if not is_poleward or mount.axis_tilt <= 5 or abs(latitude) <= 5 or turns_full_circle:
        return []
    facing = 180 if latitude > 0 else 0
    return [f"The panel leans away from the equator at this site. Set axisAzimuth to '{facing} deg'."]


def hardly_moving(operation: Operation) -> list[str]:
    if not operation.tracking.hardly_moves:
        return []
    return [
        "The tracker hardly moves in good sun: on most sunny days it turns by less than a tenth of what a perfect "
        "tracker does. Its drive may be too weak for the friction, the wind or the air temperature at this site."
    ]


def uneven_light(operation: Operation) -> list[str]:
    if operation.uneven_share <= _UNEVEN:
        return []
    return [
        f"Shades or mirrors take or add {operation.uneven_share:.0%} of the light, and unevenly. It is averaged over "
        "the panel, but a real module follows its darkest cells: expect less. Make them smaller or set them back."
    ]


def collector_limits(operation: Operation) -> list[str]:
    return operation.collector.warnings(operation.sky, operation.light, operation.uneven_share > _UNEVEN)


WARNING_RULES: tuple[WarningRule, ...] = (
    no_sunlight,
    facing_the_pole,
    hardly_moving,
    uneven_light,
    survival_warnings,
    collector_limits,
)
# A component on a test rig moves only as its inputs command.
RIG_WARNING_RULES = tuple(rule for rule in WARNING_RULES if rule is not hardly_moving)
