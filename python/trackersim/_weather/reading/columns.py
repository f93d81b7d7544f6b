"""The headers and units under which tables give the weather."""

import numpy as np

from trackersim._common.errors import InputError
from trackersim._tables.clock import Array
from trackersim._tables.headers import ANGLES, Column, Vocabulary
from trackersim._weather.reading.record import MISSING_CODES
from trackersim._weather.terms import IRRADIANCES

# Headers in lower case, less units, punctuation and fillers. Earlier names win over later ones.
_NAMES = {
    "ghi": "ghi globalhorizontal globalhoriz globhor gh global globalsolar ghipyr swdown swin swd allskysfcswdwn "
    "shortwave globalstrahlung solar solarrad solrad srad slr pyranometer irradiance radiation",
    "dni": "dni directnormal beamnormal gbn bni dn beam allskysfcswdni pyrheliometer",
    "dhi": "dhi diffusehorizontal diffusehoriz diffhor difhor gdh dif df diffuse diff allskysfcswdiff diffusstrahlung",
    "temp_air": "tempair airtemperature airtemp temperatureair drybulb drybulbtemperature drybulbtemp tdry tamb tair "
    "ambienttemperature ambienttemp tempamb ambtemp airt outdoortemperature outsidetemperature tempout "
    "lufttemperatur temperature temperatur temperatura temp ambient ta t",
    "wind_speed": "windspeed wspd ws windspd windvel windvelocity wspeed windgeschwindigkeit ff wind",
    "wind_direction": "winddirection wdir wd winddir windrichtung direction",
}
_LIGHT = {"wm2": "W/m2", "wattsm2": "W/m2", "wsqm": "W/m2", "w": "W/m2", "kwm2": "kW/m2", "kw": "kW/m2"}
_LIGHT |= {"mwcm2": "mW/cm2", "btuhft2": "Btu/(h.ft2)", "btuhrft2": "Btu/(h.ft2)"}
_ENERGY = {"whm2": "W.h/m2", "kwhm2": "kW.h/m2", "jm2": "J/m2", "kjm2": "kJ/m2", "mjm2": "MJ/m2", "jcm2": "J/cm2"}
_ENERGY |= {"mj": "MJ/m2", "ly": "langley", "langley": "langley"}
_SPELLINGS = {
    **dict.fromkeys(IRRADIANCES, _LIGHT | _ENERGY),
    "temp_air": dict.fromkeys(["c", "degc", "oc", "celsius", "degcelsius", "gradc"], "degC")
    | dict.fromkeys(["f", "degf", "of", "fahrenheit", "degfahrenheit"], "degF")
    | dict.fromkeys(["k", "degk", "kelvin"], "K"),
    "wind_speed": dict.fromkeys(["ms", "ms1", "mps", "msec", "meterssecond", "metressecond"], "m/s")
    | dict.fromkeys(["kmh", "kmh1", "kph", "kmhr", "kmph"], "km/h")
    | dict.fromkeys(["kn", "kt", "kts", "knot", "knots"], "knot")
    | {"mph": "mph", "mih": "mph", "fts": "ft/s", "cms": "cm/s"},
    "wind_direction": ANGLES,
}
_TARGETS = dict.fromkeys(IRRADIANCES, "W/m2") | {"temp_air": "degC", "wind_speed": "m/s", "wind_direction": "deg"}
_HIGH_CODES = {"wind_speed": (99.9, 999, 999.9, 9999), "temp_air": (999, 999.9, 9999)}
WEATHER = Vocabulary(_NAMES, _SPELLINGS, vital=IRRADIANCES, with_height=("wind_speed",))


def convert(column: Column, quantity: str, values: Array) -> tuple[Array, bool]:
    """`values` in the unit of `Weather.data`, and whether they are instead an energy in J/m2."""
    for target in ("W/m2", "J/m2") if quantity in IRRADIANCES else (_TARGETS[quantity],):
        if (converted := column.convert(values, target)) is not None:
            # A code is left for the repairs to find: converted, -99 degF or 99.9 km/h would pass for weather.
            coded = np.isin(values, [*(-code for code in MISSING_CODES), *_HIGH_CODES.get(quantity, ())])
            return np.where(coded, np.nan if target == "J/m2" else values, converted), target == "J/m2"
    raise InputError(
        f"'{column.unit}' in column '{column.header}' is not a unit of {quantity}. "
        f"Give the unit in columns, such as {quantity} = '{column.header} [{_TARGETS[quantity]}]'."
    )
