"""One design at a time: `simulate` against pvlib's geometry-only year, a long record, and the command's start."""

import subprocess
import sys
import time
from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd
import pvlib
from measuring import WEATHER, Choice, Figure, cpu_time

import trackersim
from trackersim._fmi import open_fmu
from trackersim._simulation import Simulator
from trackersim._weather import Conditions, sample


def measure(_: Choice) -> Iterator[Figure]:
    fmu = open_fmu(trackersim.build("bimetal", "embedded"))
    simulate = partial(trackersim.simulate, "bimetal", "greensboro")
    first, again, theirs = cpu_time(simulate, 1), cpu_time(simulate), cpu_time(partial(_pvlib_year, sample(WEATHER)))
    measured = f"{again:.2f} s ({first:.2f} s the first time) against {theirs:.2f} s"
    yield Figure("`simulate` on a `bimetal` year, against pvlib's geometry-only year", measured, "less", again < theirs)

    def run(weather: trackersim.Weather) -> None:
        Simulator(fmu, sample(weather)).run()

    one, ten = _record(1), _record(10)
    # In turns, since a shared machine's speed drifts.
    ratio = float(np.median([cpu_time(partial(run, ten), 1) / cpu_time(partial(run, one)) for _ in range(3)]))
    yield Figure("Ten years against one", f"{ratio:.1f} times", "at most 11", ratio <= 11)

    start = time.perf_counter()
    for _try in range(5):
        subprocess.run([sys.executable, "-m", "trackersim", "--help"], capture_output=True, check=True)
    seconds = (time.perf_counter() - start) / 5
    yield Figure("`trackersim --help`", f"{seconds:.2f} s", "under 0.3 s", seconds < 0.3)


def _pvlib_year(year: Conditions) -> None:
    sun = pvlib.solarposition.get_solarposition(year.index, year.latitude, year.longitude)
    angles = pvlib.tracking.singleaxis(sun["apparent_zenith"], sun["azimuth"], 0, 180, 60, backtrack=False)
    poa = pvlib.irradiance.get_total_irradiance(
        angles["surface_tilt"], angles["surface_azimuth"], sun["apparent_zenith"], sun["azimuth"],
        year.dni, year.ghi, year.dhi,
    )["poa_global"]  # fmt: skip
    pvlib.pvsystem.pvwatts_dc(poa, pvlib.temperature.faiman(poa, year.temp_air, year.wind_speed), 1000, -0.0037)


def _record(years: int) -> trackersim.Weather:
    index = pd.date_range("2021-01-01 00:30", periods=8760 * years, freq="h", tz=WEATHER.data.index.tz)
    same_date = (index - pd.to_datetime(index.year.astype(str)).tz_localize(index.tz)) // pd.Timedelta(hours=1)
    data = WEATHER.data.iloc[np.minimum(same_date, 8759)].set_axis(index)
    return trackersim.read_weather(data, latitude=WEATHER.latitude, longitude=WEATHER.longitude)
