"""Files in the layouts of services and loggers give back the weather that they were written from."""

import json

import numpy as np
import pandas as pd
import pvlib
import pytest

from trackersim import InputError, read_weather
from weather.samples import SITE, assert_same, epw, logger, read, truth

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
AIR = ["temp_air", "wind_speed", "wind_direction"]
PLACE = {"latitude": 40, "longitude": -105}


def load(folder, text, **options):
    (folder / "weather.txt").write_text(text, encoding="utf-8")
    return read_weather(folder / "weather.txt", **options)


def at(data, hours, minutes=0):
    """The centres on a clock `hours` east of UTC, and `minutes` later."""
    return data.index.tz_convert(None) + pd.Timedelta(hours=hours, minutes=minutes)


def rows(columns, **options):
    table = pd.DataFrame({name: cells if np.isscalar(cells) else list(cells) for name, cells in columns.items()})
    return table.to_csv(index=False, lineterminator="\n", **options)


def parts(data):
    source = np.radians(data.wind_direction)
    return -data.wind_speed * np.sin(source), -data.wind_speed * np.cos(source)


def nasa(d, clock="LST", unit="Wh/m^2", factor=1):
    t = at(d, -7 if clock == "LST" else 0, -30)
    top = f"""-BEGIN HEADER-
NASA/POWER Source Native Resolution Hourly Data
Dates (month/day/year): 06/01/2021 through 06/03/2021 in {clock}
Location: Latitude  40.0   Longitude -105.0
Elevation from MERRA-2: Average for 0.5 x 0.625 degree lat/lon region = 1600.0 meters
ALLSKY_SFC_SW_DWN     Shortwave downward ({unit})
-END HEADER-
"""
    clock = {"YEAR": t.year, "MO": t.month, "DY": t.day, "HR": t.hour}
    air = {"T2M": d.temp_air, "WS2M": d.wind_speed, "WD2M": d.wind_direction}
    return top + rows(clock | {"ALLSKY_SFC_SW_DWN": d.ghi * factor} | air)


def nasa_json(d):
    stamps = at(d, 0, -30).strftime("%Y%m%d%H")
    series = {"ALLSKY_SFC_SW_DWN": d.ghi * 0.0036, "T2M": d.temp_air, "WS50M": d.wind_speed}
    reply = {
        "geometry": {"coordinates": [-105, 40, 1600]},
        "properties": {"parameter": {name: dict(zip(stamps, each, strict=True)) for name, each in series.items()}},
        "header": {"fill_value": -999, "time_standard": "UTC"},
        "parameters": {"ALLSKY_SFC_SW_DWN": {"units": "MJ/hr"}},
    }
    return json.dumps(reply)


def open_meteo(d, below="", as_json=False):
    # The offset is that of the day of the download, here one that the named zone never has.
    site = PLACE | {"elevation": 1600, "utc_offset_seconds": -18000, "timezone": "America/Denver"}
    table = {
        "temperature_2m (°F)": d.temp_air * 1.8 + 32,
        "wind_speed_10m (km/h)": d.wind_speed * 3.6,
        "wind_direction_10m (°)": d.wind_direction,
        "shortwave_radiation (W/m²)": d.ghi,
        "direct_radiation (W/m²)": d.ghi - d.dhi,
        "diffuse_radiation (W/m²)": d.dhi,
        "direct_normal_irradiance (W/m²)": d.dni,
    }
    time = {"time": list(at(d, -5, 30).strftime("%Y-%m-%dT%H:%M"))}
    if as_json:
        units = dict(name[:-1].split(" (") for name in table)
        hourly = time | {name.split()[0]: list(each) for name, each in table.items()}
        return json.dumps(site | {"hourly_units": units, "hourly": hourly})
    return rows({name: [value] for name, value in site.items()}) + "\n" + rows(time | table) + below


def pvgis_hourly(d, light, slope="0", azimuth="0"):
    top = "Latitude (decimal degrees):\t40.000\nLongitude (decimal degrees):\t-105.000\nElevation (m):\t1600\n\n"
    top += f"Slope: {slope} deg. \nAzimuth: {azimuth} deg. \n"
    table = {"time": at(d, 0).strftime("%Y%m%d:%H%M"), **light, "T2m": d.temp_air, "WS10m": d.wind_speed}
    return top + rows(table) + "\nG(i): Light on the inclined plane (W/m2)\n"


def pvgis_json(d, mount="fixed"):
    table = {"time": at(d, 0).strftime("%Y%m%d:%H%M"), "G(i)": d.ghi, "T2m": d.temp_air, "WS10m": d.wind_speed}
    inputs = {
        "location": PLACE | {"elevation": 1600},
        "mounting_system": {mount: {"slope": {"value": 0}, "azimuth": {"value": 0}}},
    }
    hourly = pd.DataFrame(table).assign(Int=0).to_dict("records")
    return json.dumps({"inputs": inputs, "outputs": {"hourly": hourly}, "meta": {"inputs": {}}})


def solar_anywhere(d):
    table = {
        "ObservationTime(LST)": at(d, -7, 30).strftime("%m/%d/%Y %H:%M"),
        "Global Horizontal Irradiance (GHI) W/m2": d.ghi,
        "Direct Normal Irradiance (DNI) W/m2": d.dni,
        "AmbientTemperature (deg C)": d.temp_air,
        "WindSpeed (m/s)": d.wind_speed,
        "ObservationTime(GMT)": at(d, 0, 30).strftime("%m/%d/%Y %H:%M"),
    }
    return '0,Mesa,NA,-7,40,-105,1600,"Type: Timeseries / Averaging Method: End of Period"\n' + rows(table)


def solargis(d):
    top = "#Latitude: 40\n#Longitude: -105\n#Time - time reference UTC-7, center of the averaging interval\n"
    top += "#GHI - Global horizontal irradiation [Wh/m2], no data value -9\n#WS - Wind speed at 3 m [m/s]\n"
    top += "#GTI - Global tilted irradiation [Wh/m2] (fixed inclination: 25 deg. azimuth: 180 deg.)\n#Data:\n"
    clock = {"Date": at(d, -7).strftime("%d.%m.%Y"), "Time": at(d, -7).strftime("%H:%M")}
    light = {"GTI": d.ghi * 1.1, "GHI": d.ghi, "DNI": d.dni, "DIF": d.dhi}
    return top + rows(clock | light | {"TEMP": d.temp_air, "WS": d.wind_speed, "WD": d.wind_direction}, sep=";")


def cams(d, reference="Universal time (UT)"):
    top = "# Latitude (positive North, ISO 19115): 40.0\n# Longitude (positive East, ISO 19115): -105.0\n"
    ends = [at(d, 0, minutes).strftime("%Y-%m-%dT%H:%M:%S.0") for minutes in (-7.5, 7.5)]
    light = {"Clear sky GHI": d.ghi / 3, "GHI": d.ghi / 4, "BHI": 0, "DHI": d.dhi / 4, "BNI": d.dni / 4}
    table = rows({"Observation period": ends[0] + "/" + ends[1]} | light, sep=";")
    return f"{top}# Time reference: {reference}\n# {table}"


def surfrad(d):
    lines = [" Mesa", "   40.00  105.00 1600 m version 1"]
    for t, r in zip(at(d, 0, 30), d.itertuples(), strict=True):
        readings = [r.ghi, 0, r.dni, r.dhi, *[-9999.9] * 11, r.temp_air, 50, r.wind_speed, r.wind_direction, 800]
        lines.append(f" {t:%Y %j %m %d %H %M} 0 0 " + " ".join(f"{each} 0" for each in readings))
    return "\n".join(lines)


def era5(d):
    east, north = parts(d)
    table = {"valid_time": at(d, 0, 30), "u100": 1, "u10": east, "v10": north, "v100": 2, "t2m": d.temp_air + 273.15}
    return rows(table | {"ssrd": d.ghi * 3600} | PLACE)


def sam(d):
    t = at(d, -7, -30)
    table = {"Year": t.year, "Month": t.month, "Day": t.day, "Hour": t.hour, "Beam": d.dni, "Diffuse": d.dhi}
    return "City,Lat,Lng,tz,Elevation\nMesa,40,-105,-7,1600\n" + rows(table | {"Tdry": d.temp_air})


def inmet(d):
    table = {
        "Data": at(d, 0, 30).strftime("%Y/%m/%d"),
        "Hora UTC": at(d, 0, 30).strftime("%H%M UTC"),
        "RADIACAO GLOBAL (Kj/m²)": (d.ghi * 3.6).where(d.ghi > 0),
        "TEMPERATURA DO AR - BULBO SECO, HORARIA (°C)": d.temp_air,
        "VENTO, DIREÇÃO HORARIA (gr) (° (gr))": d.wind_direction,
        "VENTO, RAJADA MAXIMA (m/s)": 30,
        "VENTO, VELOCIDADE HORARIA (m/s)": d.wind_speed,
    }
    return "UF:;XX\nLATITUDE:;40,0\nLONGITUDE:;-105,0\n" + rows(table, sep=";", decimal=",")


def knmi(d):
    t = at(d, 0, -30)
    top = "# STN   LON(east)   LAT(north)  ALT(m)  NAME\n# 1   -105.000   40.000   1600.00   Mesa\n# "
    air = {"DD": d.wind_direction, "FH": d.wind_speed * 10, "FF": 1, "T": d.temp_air * 10}
    return top + rows({"STN": 1, "YYYYMMDD": t.strftime("%Y%m%d"), "HH": t.hour + 1} | air | {"Q": d.ghi * 0.36})


def campbell(d):
    air = {"AirTC": d.temp_air, "PTemp_C": 50, "WS_mph_Max": 60, "WS_mph_S_WVT": d.wind_speed / 0.44704}
    table = {"TIMESTAMP": at(d, -7, 30), "SlrkW_Avg": d.ghi / 1000} | air
    header, body = rows(table | {"WindDir_SD1_WVT": 9, "WindDir_D1_WVT": d.wind_direction}).split("\n", 1)
    return f'"TOA5","Roof","CR300"\n{header}\nTS,,Deg C,Deg C,,,Deg,Deg\n,Avg,Smp,Smp,Max,WVc,WVc,WVc\n{body}'


def hobo(d):
    table = {
        "Temp, °F": d.temp_air * 1.8 + 32,
        "Solar Radiation, W/m²": d.ghi,
        "Gust Speed, mph": 60,
        "Wind Speed, mph": d.wind_speed / 0.44704,
        "Wind Direction, ø": d.wind_direction,
    }
    clock = {"#": range(len(d)), "Date Time, GMT-06:00": at(d, -6, 30).strftime("%m/%d/%y %I:%M:%S %p")}
    return '"Plot Title: Roof"\n' + rows(clock | {f"{k} (LGR S/N: 12, SEN S/N: 34)": v for k, v in table.items()})


def two_heights(d):
    winds = {"wind_direction_100m": 10, "wind_direction_10m": d.wind_direction, "wind_speed_100m": 20}
    end = (d.index + pd.Timedelta("30min")).map(pd.Timestamp.isoformat)
    return rows({"ghi": d.ghi} | winds | {"wind_speed_10m": d.wind_speed, "period_end": end})


def two_clocks(d):
    local, utc = at(d, -7), at(d, 0)
    clock = {"Date (UTC)": utc.date, "Date (MST)": local.date, "Time (UTC)": utc.time}
    return rows(clock | {"ghi": d.ghi})


def legend(d):
    top = "Lat: 40°00'00\" N, Lon: 105° W\nTime zone: UTC-07:00\nAnemometer height: 6 ft\n"
    top += "T = air (in 0.1 degrees Celsius)\nFF = mean wind (in 0.1 m/s)\n"
    return top + rows({"time": at(d, -7), "ghi": d.ghi, "T": d.temp_air * 10, "FF": d.wind_speed * 10})


def feet(d):
    return rows(
        {
            "time": at(d, -7),
            "Global (Accumulated) [kWh/m^2]": 9,
            "Global [W/m^2]": d.ghi,
            "Avg Wind Speed @ 6ft [m/s]": d.wind_speed,
        }
    )


def long_rows(d):
    t = at(d, -7)
    text = rows({"": 0, "Year": t.year, "DOY": t.day_of_year, "MST": t.hour * 100 + 30, "GHI": d.ghi, "x": -7999})
    return text.replace(",x\n", "\n", 1)


GHI, LIGHT = ["ghi"], ["ghi", "dni", "dhi"]
DAILY = "\ntime,temperature_2m_max (°F)\n2021-06-01,80\n2021-06-02,81\n"
# How a file is written, the options that it needs, what it holds, the wind's height, and what stays at the stamp.
SOURCES = {
    "NASA": (nasa, {}, GHI + AIR, 2, []),
    "NASA in UTC": (lambda d: nasa(d, "UTC"), {}, GHI + AIR, 2, []),
    "NASA in MJ": (lambda d: nasa(d, unit="MJ/hr", factor=0.0036), {}, GHI + AIR, 2, []),
    "NASA JSON": (nasa_json, {}, GHI + AIR[:2], 50, []),
    "Open-Meteo": (open_meteo, {}, LIGHT + AIR, 10, AIR),
    "Open-Meteo with days": (lambda d: open_meteo(d, DAILY), {}, LIGHT + AIR, 10, AIR),
    "Open-Meteo JSON": (lambda d: open_meteo(d, as_json=True), {}, LIGHT + AIR, 10, AIR),
    "PVGIS level": (lambda d: pvgis_hourly(d, {"G(i)": d.ghi}), {}, GHI + AIR[:2], 10, []),
    "PVGIS parts": (
        lambda d: pvgis_hourly(d, {"Gb(i)": d.ghi - d.dhi, "Gd(i)": d.dhi, "Gr(i)": 0}),
        {},
        ["ghi", "dhi"],
        10,
        [],
    ),
    "PVGIS JSON": (pvgis_json, {}, GHI + AIR[:2], 10, []),
    "SolarAnywhere": (solar_anywhere, {}, LIGHT[:2] + AIR[:2], 10, []),
    "Solargis": (solargis, {}, LIGHT + AIR, 3, []),
    "CAMS": (cams, {}, LIGHT, 10, []),
    "SURFRAD": (surfrad, {}, LIGHT + AIR, 10, []),
    "ERA5": (era5, {}, GHI + AIR, 10, AIR),
    "SAM": (sam, {}, ["dni", "dhi", "temp_air"], 10, []),
    "INMET": (inmet, {}, GHI + AIR, 10, AIR[:1]),
    "KNMI": (knmi, {}, GHI + AIR, 10, AIR[:1]),
    "Campbell": (campbell, SITE, GHI + AIR, 10, AIR[:1]),
    "HOBO": (hobo, PLACE, GHI + AIR, 10, []),
    "EPW with a field more": (lambda d: epw(d, "Mesa,CO,USA,x,7,40,-105,-7,16,Dfb"), {}, LIGHT + AIR, 10, AIR),
    "two heights": (two_heights, PLACE, GHI + AIR[1:], 10, []),
    "two clocks": (two_clocks, SITE, GHI, 10, []),
    "legend": (legend, {}, GHI + AIR[:2], 1.8288, []),
    "feet": (feet, SITE, ["ghi", "wind_speed"], 1.8288, []),
    "long rows": (long_rows, PLACE, GHI, 10, []),
    "one column": (lambda d: d.ghi.rename("GHI (vent/cor) [W/m^2]").to_csv(), PLACE, GHI, 10, []),
}


@pytest.mark.parametrize("source", SOURCES)
def test_what_a_file_states_is_used(tmp_path, source):
    write, options, held, height, at_stamp = SOURCES[source]
    data = truth(step="15min" if source == "CAMS" else "1h")
    weather = load(tmp_path, write(data), **options)
    assert_same(weather, data[held])
    assert (weather.latitude, weather.longitude, weather.wind_height) == pytest.approx((40, -105, height))
    assert weather._lags == dict.fromkeys(at_stamp, 1800)
    assert [text for text in weather.warnings if not text.startswith("There is")] == []


@pytest.mark.parametrize("write", [solar_anywhere, open_meteo, hobo, era5, surfrad, two_clocks])
def test_the_site_s_own_zone_does_not_move_stamps_that_state_theirs(tmp_path, write):
    assert_same(load(tmp_path, write(truth()), **SITE | {"timezone": "America/Denver"}), truth()[GHI])


def test_a_stated_code_is_a_gap_in_the_light_and_a_temperature_in_the_air(tmp_path):
    data = truth().assign(temp_air=lambda d: d.temp_air.round() - 5)
    coded = data.copy()
    coded.iloc[[2, 34, 35, 36], :3] = -9
    weather = load(tmp_path, solargis(coded))
    assert "Masked 4 values of dni as no data, -9." in weather.repairs
    assert weather.data.ghi.sum() == pytest.approx(data.ghi.sum(), rel=0.005)
    assert -9 in data.temp_air.to_numpy()
    assert_same(weather, data[AIR])


def test_an_unstated_code_by_day_is_no_darkness(tmp_path):
    coded = truth()
    coded.iloc[34:36, :3] = -9
    assert_same(read(tmp_path, logger(coded).to_csv(), **SITE), truth(), atol=12)


def test_a_flagged_reading_of_surfrad_is_left_out(tmp_path):
    data = truth()
    data.iloc[30, 3] = 33.3
    assert_same(load(tmp_path, surfrad(data).replace("33.3 0", "33.3 1")), truth(), atol=0.3)


def test_wind_parts_can_be_named(tmp_path):
    data = truth()
    east, north = parts(data)
    text = logger(data.assign(a=east * 3.6, b=north * 3.6, wind_speed=0)).to_csv()
    assert_same(read(tmp_path, text, columns={"wind_east": "a [km/h]", "wind_north": "b [km/h]"}, **SITE), data)
    with pytest.raises(InputError, match="Name both"):
        read(tmp_path, text, columns={"wind_east": "a"}, **SITE)


def test_what_is_assumed_is_listed(tmp_path):
    text = logger(truth()).to_csv().replace("ghi", "ghi [W/m2]")
    listed = read(tmp_path, text, **SITE).describe()["Repairs"]
    assert "stated: dni in W/m2, dhi in W/m2, temp_air in degC, wind_speed in m/s" in listed
    assert "measured at 10 m" in listed
    assert "10 m" not in read(tmp_path, text, wind_height=3, **SITE).describe()["Repairs"]
    assert "Assumed" not in read(tmp_path, epw(truth())).describe()["Repairs"]


def on_plane(data, tilt=35, azimuth=180):
    sun = pvlib.solarposition.get_solarposition(data.index, 40, -105)
    light = pvlib.irradiance.get_total_irradiance(tilt, azimuth, sun.zenith, sun.azimuth, data.dni, data.ghi, data.dhi)
    return light["poa_global"].round(1)


def test_light_on_a_stated_plane_gives_ghi(tmp_path):
    data = truth("2021-10-10")
    light = on_plane(data, 35, 200)
    assert light.sum() > 1.3 * data.ghi.sum()
    weather = load(tmp_path, pvgis_hourly(data, {"G(i)": light}, "35", "20"), columns={"ghi": "G(i)"})
    assert weather.data.ghi.sum() == pytest.approx(data.ghi.sum(), rel=0.04)
    assert "toward 200 deg, and GHI was estimated" in weather.warnings[0]


@pytest.mark.parametrize("header", ["POA", "GTI [W/m2]", "Irradiance (tilted) [W/m2]", "Global tilted"])
def test_light_on_an_unknown_plane_is_refused_until_it_is_stated(tmp_path, header):
    data = truth("2021-10-10")
    text = rows({"time": at(data, -7), header: on_plane(data)})
    for columns in ({}, {"ghi": header}):
        with pytest.raises(InputError, match="tilted plane, which is not GHI") as refusal:
            load(tmp_path, text, columns=columns, **SITE)
    line = str(refusal.value).split("'")[-2].replace("30", "35")
    assert load(tmp_path, f"{line}\n{text}", **SITE).data.ghi.sum() == pytest.approx(data.ghi.sum(), rel=0.04)


@pytest.mark.parametrize(
    ("write", "message"),
    [
        (lambda d: pvgis_json(d, "inclined_axis"), "plane that moves"),
        (lambda d: pvgis_hourly(d, {"G(i)": d.ghi}, azimuth="-"), "plane that moves"),
        (lambda d: pvgis_hourly(d, {"G(i)": d.ghi}, "90"), "too little of the sun"),
        (lambda d: pvgis_hourly(d, {"G(i)": d.ghi}, "30", "180"), "too little of the sun"),
        (lambda d: cams(d, "True solar time (TST)"), "true solar time"),
        (lambda d: era5(d) + era5(d).replace(",40,", ",41,"), "several places"),
        (lambda d: era5(d.assign(ghi=d.ghi.groupby(d.index.date).cumsum())), "running total"),
        (lambda d: pvgis_json(d)[:500], "cut off"),
        (lambda d: nasa(d[:0]), "a header and no rows"),
        (lambda d: '{"a": 1}', "JSON, but not"),
        (lambda d: surfrad(d)[:-60], "48 numbers"),
    ],
)
def test_dead_ends(tmp_path, write, message):
    with pytest.raises(InputError, match=message):
        load(tmp_path, write(truth()))


@pytest.mark.parametrize(
    "write",
    [
        lambda d: open_meteo(d).replace("(", "（").replace(")", "）"),
        lambda d: nasa(d) + "Total,1,2,3,4,5,6,7\n",
        lambda d: era5(d) + "Total,1,2,3,4,5,6,7,8\n",
        lambda d: inmet(d).replace("0 UTC", "0\xa0 UTC"),
        lambda d: knmi(d).replace("# STN,", '"# STN",').replace("0601,", "0601.0,"),
    ],
)
def test_a_source_s_file_that_was_saved_anew(tmp_path, write):
    assert_same(load(tmp_path, write(truth())), truth()[GHI + AIR])
