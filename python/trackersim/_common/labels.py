"""How figures and values are worded for people, in the terminal, the plots and the reports."""

from collections.abc import Mapping

_FIGURES = {
    "poa_kwh_m2": "Irradiation on the tracker",
    "poa_horizontal_kwh_m2": "Irradiation on a horizontal panel",
    "poa_fixed_tilt_kwh_m2": "Irradiation at the best fixed tilt",
    "poa_ideal_kwh_m2": "Irradiation on a perfect tracker",
    "gain_vs_horizontal": "Gain over a horizontal panel",
    "gain_vs_fixed_tilt": "Gain over the best fixed tilt",
    "poa_seasonal_tilt_kwh_m2": "Irradiation at the best tilt for each season",
    "fixed_tilt_energy_kwh": "Output at the best fixed tilt",
    "net_gain_vs_fixed_tilt": "Net gain over the best fixed tilt",
    "ideal_heat_kwh": "Heat of a perfectly aimed collector",
    "unpowered_survival_wind_m_s": "Survival wind if the power fails",
    "undamped_survival_wind_m_s": "Survival wind if the damper fails",
    "divergence_wind_m_s": "Divergence wind (a screening figure)",
    "survival_snow_pa": "Greatest snow load",
    "pv_energy_kwh": "Collector output",
    "tracking_error_deg": "Mean tracking error",
    "wake_up_time_min": "Wake-up time",
    "fixed_tilt_deg": "Best fixed tilt",
    "ac_energy_kwh": "AC energy, less the drive's use",
    "worst_month_kwh_day": "Net output in the worst month",
    "worst_month_water_m3_day": "Water in the worst month",
    "fixed_tilt_water_m3": "Water at the best fixed tilt",
    "water_gain_vs_fixed_tilt": "Gain in water over the best fixed tilt",
    "unserved_fraction": "Share of the demand that is not met",
    "shortfall_days": "Days with a shortfall",
    "array_w": "Rated power of all modules",
    "served_kwh": "Demand that is met",
}
# The ending of a summary key: the unit to show, and the factor into it.
_ENDINGS = {
    "_kwh_m2": ("kWh/m²", 1.0),
    "_kwh": ("kWh", 1.0),
    "_kwh_day": ("kWh/d", 1.0),
    "_m3_day": ("m³/d", 1.0),
    "unserved_fraction": ("%", 100.0),
    "shortfall_days": ("", 1.0),
    "_years": ("years", 1.0),
    "_deg": ("deg", 1.0),
    "_nm": ("N·m", 1.0),
    "_n": ("N", 1.0),
    "_m_s": ("m/s", 1.0),
    "_snow_pa": ("Pa", 1.0),
    "_pa": ("MPa", 1e-6),
    "_time_min": ("min", 1.0),
    "_h": ("h", 1.0),
    "_w": ("W", 1.0),
    "_m3": ("L", 1e3),
    "_m": ("mm", 1e3),
    "_kg": ("kg", 1.0),
    "_k": ("K", 1.0),
    "_a": ("A", 1.0),
}


Variables = Mapping[str, tuple[str, ...]]  # for each column of a recorded variable, its name and its unit
_STATISTICS = {"peak": "Peak of", "min": "Minimum of", "mean": "Mean of"}


def figure_label(key: str, variables: Mapping[str, tuple[str, ...]] = {}) -> tuple[str, str, float]:
    """Return a summary key's name in words, the unit to show it in, and the factor into that unit.

    A key's ending can mislead, as `_n_m` does for N/m. So the unit of one of the `variables` is taken from there.
    """
    (statistic, _, column), (output, _, last) = key.partition("_"), key.rpartition("_")
    if key in variables:
        return variables[key][0], variables[key][1], 1.0
    if statistic in _STATISTICS and column in variables:
        return f"{_STATISTICS[statistic]} {variables[column][0]}", variables[column][1], 1.0
    if last in ("final", "mean", "min", "max") and output in variables:
        return key, variables[output][1], 1.0
    if "gain_vs_" in key and key in _FIGURES:
        return _FIGURES[key], "%", 100.0
    if key.endswith(("_final", "_mean", "_min", "_max")) and key not in _FIGURES:  # in the words of a user's own FMU
        return key, "", 1.0
    if key.endswith(("water_m3", "tank_m3")):
        return _FIGURES.get(key) or key.removesuffix("_m3").capitalize(), "m³", 1.0
    ending = next((ending for ending in _ENDINGS if key.endswith(ending)), "")
    return _FIGURES.get(key) or key.removesuffix(ending).replace("_", " ").capitalize(), *_ENDINGS.get(
        ending, ("", 1.0)
    )


def figure_text(key: str, value: float, variables: Mapping[str, tuple[str, ...]] = {}) -> str:
    """A summary value with its unit: "+12.3 %", "1,793 kWh/m²"."""
    _, unit, factor = figure_label(key, variables)
    shown = value * factor
    sign = "+" if "gain_vs_" in key else ""
    number = f"{shown:{sign}.1f}" if unit == "%" else f"{shown:,.0f}" if 1000 <= abs(shown) < 1e9 else f"{shown:.4g}"
    return f"{number} {unit}".strip()
