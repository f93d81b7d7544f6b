"""Each format, and each way of saving a table, gives back the rows that were written."""

from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
import pytest

from trackersim import InputError, read_weather
from weather.samples import SITE, assert_same, epw, logger, quietly, read, truth

PVLIB = Path(pvlib.__file__).parent / "data"


@pytest.mark.parametrize(
    ("name", "ghi", "latitude", "wind"),
    [("greensboro", 1566, 36.1, 15.4), ("miami", 1793, 25.8, 13.9), ("sand-point", 829, 55.317, 23.7)],
)
def test_built_in_years(name, ghi, latitude, wind):
    weather = quietly(name)
    assert weather.data["ghi"].sum() / 1000 == pytest.approx(ghi, abs=0.5)
    assert (weather.latitude, weather.data["wind_speed"].max()) == pytest.approx((latitude, wind))
    assert weather.data.index[0].strftime("%m-%d %H:%M") == "01-01 00:30"
    assert (np.diff(weather.data.index) == pd.Timedelta("1h")).all()


def test_a_frame_from_pvlib_is_the_same_year():
    frame, meta = pvlib.iotools.read_tmy3(PVLIB / "723170TYA.CSV")
    weather = quietly(frame, latitude=meta["latitude"], longitude=meta["longitude"])
    assert_same(weather, quietly("greensboro").data)


def test_tmy3_saved_by_a_european_spreadsheet(tmp_path):
    text = "".join((PVLIB / "723170TYA.CSV").read_text().splitlines(keepends=True)[:50])
    assert_same(read(tmp_path, "Title\n\n" + text.replace(",", ";").replace(".", ",")), read(tmp_path, text).data)


def test_tmy2_of_a_town_with_two_words(tmp_path):
    text = "".join((PVLIB / "12839.tm2").read_text().splitlines(keepends=True)[:49])
    weather = read(tmp_path, text.replace("MIAMI      ", "MIAMI BEACH").encode("utf-16"))
    assert "MIAMI BEACH" in weather.describe()["Weather"]
    assert weather.data.iloc[0][["temp_air", "wind_speed"]].tolist() == [20.0, 6.7]


@pytest.mark.parametrize("step", ["1h", "30min", "10min"])
def test_epw(tmp_path, step):
    text = epw(truth(step=step), location="Cañon City, East,CO,USA,TMYx,1,40.0,-105.0,-7,1600")
    weather = read(tmp_path, text.encode("latin-1"))
    assert_same(weather, truth(step=step))
    assert (weather.latitude, weather.longitude, weather.altitude, weather.wind_height) == (40, -105, 1600, 10)


def test_sub_hourly_epw_in_watt_hours(tmp_path):
    data = truth(step="15min")
    data[["ghi", "dni", "dhi"]] /= 4
    (tmp_path / "a.epw").write_text(epw(data))
    with pytest.warns(UserWarning, match="Wh/m2 in each 15 min"):
        assert_same(read_weather(tmp_path / "a.epw"), truth(step="15min"))


def nsrdb(data, shift="0min", source="NSRDB", zone=-7):
    index = logger(data, shift).index
    names = ["GHI", "DNI", "DHI", "Temperature", "Wind Speed", "Wind Direction"]
    clock = {part.title(): getattr(index, part) for part in ("year", "month", "day", "hour", "minute")}
    rows = pd.DataFrame(clock | dict(zip(names, data.to_numpy().T, strict=True)))
    top = "Source,Location ID,City,State,Country,Latitude,Longitude,Time Zone,Elevation,Local Time Zone,GHI Units\n"
    return f"{top}{source},1,-,-,-,40.0,-105.0,{zone},1600,-7,w/m2\n{rows.to_csv(index=False)}"


@pytest.mark.parametrize(("shift", "zone"), [("0min", -7), ("-30min", -7), ("7h", 0)])
def test_nsrdb_new_old_and_in_utc(tmp_path, shift, zone):
    weather = read(tmp_path, nsrdb(truth(), shift, zone=zone))
    assert_same(weather, truth())
    assert (weather.wind_height, str(weather.data.index.tz)) == (2, "UTC-07:00")


def test_sam_csv(tmp_path):
    data = truth()
    rows = [f"2021,6,{r.Index.day},{r.Index.hour},{','.join(map(str, r[1:]))}" for r in data.itertuples()]
    top = ["Source,City,Latitude,Longitude,Time Zone,Elevation", "TMY3,Boulder,40,-105,-7,1600"]
    weather = read(tmp_path, "\n".join([*top, "Year,Month,Day,Hour,GHI,DNI,DHI,Tdry,Wspd,Wdir", *rows]))
    assert_same(weather, data)
    assert weather.wind_height == 10


def test_pvgis_csv_and_epw_agree(tmp_path):
    data = truth("2021-05-31 23:40", latitude=45, longitude=8, timezone=0)  # centres at ten past the hour, UTC
    table = data.set_axis(data.index.strftime("%Y%m%d:%H00")).rename_axis("time(UTC)")
    table.columns = ["G(h)", "Gb(n)", "Gd(h)", "T2m", "WS10m", "WD10m"]
    top = "Latitude (decimal degrees): 45.000\nLongitude (decimal degrees): 8.000\nElevation (m): 250.0\n"
    top += "Irradiance Time Offset (h): 0.1667\nmonth,year\n6,2021\n"
    assert_same(read(tmp_path, f"{top}{table.to_csv()}\nT2m: 2-m air temperature (degree Celsius)\n"), data)
    for comment in ("Irradiance Time Offset (h):-0.8333", ""):
        assert_same(read(tmp_path, epw(data, "unknown,-,unknown,ECMWF/ERA,unknown,45,8,1,250", comment)), data)


def test_modelica_table(tmp_path):
    data = truth()
    rows = np.zeros((len(data), 30))
    rows[:, 0] = (151 * 24 + 1 + np.arange(len(data))) * 3600
    rows[:, [8, 9, 10, 1, 16, 15]] = data
    rows[::2, 15] -= 360
    body = "\n".join("\t".join(map(str, row)) for row in rows)
    assert_same(read(tmp_path, f"#1\ndouble tab1(72,30)\n#{epw(data).splitlines()[0]}\n{body}"), data)


SAVED = {
    "utf-8 mark": lambda text: text.encode("utf-8-sig"),
    "utf-16 tabs": lambda text: text.replace(",", "\t").encode("utf-16"),
    "latin-1": lambda text: text.replace("temp_air", "Température (°C)").encode("latin-1"),
    "decimal comma": lambda text: text.replace(",", ";").replace(".", ","),
    "capitals": str.upper,
    "spaces": lambda text: text.replace(",", "   "),
    "titles": lambda text: "Roof station: GHI, wind\nExported 2024\n\n" + text,
    "blank rows": lambda text: text.replace("\n", "\r\n\r\n,,,,,,\r\n"),
    "quoted": lambda text: "\n".join('"' + line.replace(",", '","') + '"' for line in text.splitlines()),
    "wrapped header": lambda text: text.replace("ghi", '"GHI\n(W/m2)"'),
    "units row": lambda text: text.replace("\n", "\nTS,W/m^2,W/m^2,W/m^2,Deg C,m/s,degrees\n,Avg,Avg,,,,\n", 1),
    "total": lambda text: text + "Total,21000,1,1,1,1,1\n",
    "joined files": lambda text: text + text,
    "newest first": lambda text: "\n".join([text.splitlines()[0], *text.splitlines()[:0:-1]]),
}


@pytest.mark.parametrize("change", SAVED)
def test_however_a_table_is_saved(tmp_path, change):
    assert_same(read(tmp_path, SAVED[change](logger(truth()).to_csv()), **SITE), truth())


@pytest.mark.parametrize(
    "spelling",
    [
        "%d/%m/%Y %H:%M",
        "%m/%d/%y %I:%M %p",
        "%d.%m.%Y %H.%M",
        "%d-%b-%Y %H:%M:%S",
        "%B %d %Y %H:%M",
        "%a %b %d %H:%M:%S %Y",
        "%Y%m%d%H%M",
        "%Y/%m/%d %H:%M",
        "%Y-%m-%dT%H:%M:%S-07:00",
        "%d/%m/%Y %H:%M MST",
        "%H:%M %d.%m.%Y",
    ],
)
def test_date_spellings(tmp_path, spelling):
    assert_same(read(tmp_path, logger(truth()).to_csv(date_format=spelling), **SITE), truth())


@pytest.mark.parametrize(
    "clock",
    [
        lambda at: {"Date": at.strftime("%m/%d/%Y"), "Time": at.strftime("%H:%M")},
        lambda at: {"Year": at.year, "DOY": at.day_of_year, "MST": at.hour * 100 + at.minute},
        lambda at: {"Month": at.month, "Day": at.day, "Hour": at.hour + 1},
        lambda at: {"Date": at.strftime("%Y-%m-%d"), "Hour": at.hour},
        lambda at: {"Time": (at.tz_localize(None) - pd.Timestamp("1899-12-30")) / pd.Timedelta("1D")},
        lambda at: {"epoch": [int(each.timestamp()) for each in at]},
        lambda at: {"When": at.tz_convert("UTC").strftime("%Y-%m-%d %H:%MZ")},
    ],
)
def test_other_clocks(tmp_path, clock):
    data = truth()
    table = pd.concat([pd.DataFrame(clock(data.index)), data.reset_index(drop=True)], axis=1)
    assert_same(read(tmp_path, table.to_csv(index=False), **SITE), data)


def test_an_ambiguous_date_is_named(tmp_path):
    text = logger(truth(days=1)).to_csv(date_format="%d/%m/%Y %H:%M")
    with pytest.raises(InputError, match=r"'01/06/2021'.*day_first"):
        read(tmp_path, text, **SITE)
    assert_same(read(tmp_path, text, day_first=True, **SITE), truth(days=1))


def test_an_ambiguous_comma_is_named(tmp_path):
    data = truth().round()
    data.iloc[12, 0] = 1010
    text = logger(data.astype(int)).to_csv(sep=";").replace(";1010;", ";1,010;")
    with pytest.raises(InputError, match=r"'1,010'.*decimal"):
        read(tmp_path, text, **SITE)
    assert_same(read(tmp_path, text, decimal=".", **SITE), data)


def test_units_in_headers_and_in_a_mapping(tmp_path):
    data = truth(step="30min")
    table = pd.DataFrame(
        {
            "Pyr 1": data.ghi / 1000,
            "Direct Normal [Wh/m²]": data.dni / 2,
            "diffuse_MJ_m2": data.dhi * 1800 / 1e6,
            "Panel Temp (C)": 70.0,
            "Air Temp (°F)": data.temp_air * 1.8 + 32,
            "Peak Wind Speed @ 3m [km/h]": 99.0,
            "Avg Wind Speed @ 3m [km/h]": data.wind_speed * 3.6,
            "Vane": np.radians(data.wind_direction),
        }
    )
    columns = {"ghi": "pyr 1 [kW/m2]", "wind_direction": {"name": "Vane", "unit": "rad"}}
    weather = read(tmp_path, logger(table).to_csv(), columns=columns, **SITE)
    assert_same(weather, data)
    assert weather.wind_height == 3


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda text: "", "empty"),
        (lambda text: "Dear reader,\nno weather here.\n", "no table of weather"),
        (lambda text: text.replace("ghi,dni", "a,b"), "no column of GHI"),
        (lambda text: text.replace("wind_speed", "wind speed (Bft)"), "'Bft'.*not a unit"),
        (lambda text: text.replace("06-02 10:30", "06-32 10:30"), "'2021-06-32 10:30:00' in line 36"),
        (lambda text: text.replace(".", ","), "line 2 has more cells"),
        (lambda text: text.replace("2021-06-02 10:30", "2091-06-02 11:30"), "no rows from 2021-06-03 23:30 to 2091"),
        (lambda text: epw(truth()).replace("2021,6,2,5,", "2021,6,2,25,"), "line 37 has no valid"),
    ],
)
def test_a_broken_file_gets_a_message(tmp_path, change, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, change(logger(truth()).to_csv()), **SITE)


def test_a_file_past_the_limit_is_refused(tmp_path):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(2_000_000_001)
    with pytest.raises(InputError, match="limit of 2000 MB"):
        read_weather(tmp_path / "huge.csv")
