"""Reading weather."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from trackersim._weather import sun
from trackersim._weather.weather import Weather


def read_weather(source: Any, **site: Any) -> Weather:
    """Read weather."""
    import pvlib

    if isinstance(source, Weather):
        return source
    if source == "eastwood-day":
        index = pd.date_range("2003-03-21 06:20", "2003-03-21 17:40", freq="min", tz="UTC")
        beta = np.linspace(5, 175, len(index))
        up = np.sin(np.radians(beta))
        data = pd.DataFrame(
            {
                "ghi": 1200 * up**2,
                "dni": 1200 * up,
                "dhi": 0.0,
                "temp_air": 19.2 * up + 5.75,
                "wind_speed": 0.0,
                "wind_direction": 0.0,
                "apparent_zenith": abs(90 - beta),
                "azimuth": np.where(beta <= 90, 90.0, 270.0),
            },
            index,
        )
        time = sun.seconds(index)
        return Weather(data, 0.0, 0.0, 0.0, source, 60.0, (time[0], time[-1]), albedo=0.0, _own_sun=True)
    folder = Path(pvlib.__file__).parent / "data"
    if source == "miami":
        data, meta = pvlib.iotools.read_tmy2(folder / "12839.tm2")
        data = data.assign(
            ghi=data.GHI,
            dni=data.DNI,
            dhi=data.DHI,
            temp_air=data.DryBulb / 10,
            wind_speed=data.Wspd / 10,
            wind_direction=data.Wdir,
        )
    elif source in ("greensboro", "sand-point"):
        data, meta = pvlib.iotools.read_tmy3(folder / ("723170TYA.CSV" if source == "greensboro" else "703165TY.csv"))
    else:
        data, meta = pvlib.iotools.read_epw(source)
    data = data[["ghi", "dni", "dhi", "temp_air", "wind_speed", "wind_direction"]].astype(float)
    data.index = pd.date_range("2021-01-01 00:30", periods=len(data), freq="h", tz=data.index.tz)
    time = sun.seconds(data.index)
    return Weather(
        data,
        meta["latitude"],
        meta["longitude"],
        meta["altitude"],
        str(source),
        3600.0,
        (time[0] - 1800, time[-1] + 1800),
    )
