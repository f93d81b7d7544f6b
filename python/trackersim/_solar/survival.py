"""The wind and snow that a tracker's structure survives, and whether a run's weather exceeds them."""

from functools import lru_cache

from trackersim._model.declarations import NEVER, DesignData
from trackersim._solar.operation import Operation
from trackersim._solar.tracking_error import GUST_STEP
from trackersim._weather import Conditions


def survival_figures(data: DesignData, powered: bool) -> dict[str, float]:
    """Return the summary's figures of strength. A model that declares no structure has none."""
    if "movingMass" not in data.values or not data.declared.strengths:
        return {}
    unpowered = min((each.unpowered_wind for each in data.strengths), default=NEVER)
    return {
        "moving_mass_kg": data.values["movingMass"],
        "survival_wind_m_s": data.survival_wind,
        **({"unpowered_survival_wind_m_s": unpowered} if powered else {}),
        **({"undamped_survival_wind_m_s": data.undamped_survival_wind} if data.declared.undamped else {}),
        "divergence_wind_m_s": data.divergence_wind,
        "survival_snow_pa": min((each.snow for each in data.strengths), default=0.0),
    }


def survival_warnings(operation: Operation) -> list[str]:
    data = operation.data
    if data is None or not data.strengths:
        return []
    warnings, weakest = [], data.strengths[0]
    resolved_gust, mean_wind = _peak_winds(operation.sky.conditions)
    gust = max(resolved_gust, mean_wind * data.values.get("gustFactor", 1.0))
    if weakest.resting_share >= 1:
        warnings.append(f"The {weakest.part} cannot carry the tracker even in a calm. Make it stronger.")
    elif gust > weakest.wind:
        warnings.append(
            f"This weather's gusts reach {gust:.1f} m/s, past the survival wind of {weakest.wind:.1f} m/s. "
            f"What goes first is the {weakest.part}: make that stronger."
        )
    snowed = min(data.strengths, key=lambda each: each.snow)
    if (snow := data.values.get("snowLoad", 0.0)) > snowed.snow:
        warnings.append(
            f"The snow load of {snow:.0f} Pa is more than the {snowed.part} can carry, {snowed.snow:.0f} Pa. "
            "Make that stronger."
        )
    if data.diverges:
        warnings.append(
            "The panel is held near level, where it may twist away or gallop: the screening figure for divergence "
            f"is {data.divergence_wind:.1f} m/s. Stow sooner and further from level, or stiffen shaft and drive."
        )
    return warnings


@lru_cache(maxsize=2)
def _peak_winds(conditions: Conditions) -> tuple[float, float]:
    """Return the highest wind (m/s) among the samples that resolve gusts, and among those that are means."""
    resolved = conditions.weight <= GUST_STEP
    return float(conditions.wind_speed[resolved].max(initial=0)), float(conditions.wind_speed[~resolved].max(initial=0))
