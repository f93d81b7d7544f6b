"""Fitting parameters to a prototype's angles, light or power."""

import warnings

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import trackersim
from study.toy import run
from trackersim._study.spec.measured import read_measured
from trackersim._study.spec.schema import Calibrate
from trackersim._study.spec.setups import Probe

TRUTH = {"frictionTorque": 0.09, "balance": 0.9, "damping": 320}
RANGES = {"frictionTorque": (0.01, 0.3), "balance": (0.7, 1.2), "damping": {"from": 50, "to": 1000, "log": True}}


@pytest.fixture(scope="module")
def angles():
    exact = trackersim.simulate("bimetal", "greensboro", TRUTH, start="06-24", days=3).timeseries["angle_deg"]
    return exact + np.random.default_rng(1).normal(0, 1.0, len(exact))


def test_known_values_are_recovered_from_noisy_angles(angles):
    fit = trackersim.calibrate("bimetal", "greensboro", RANGES, angles).set_index("parameter")
    assert all(fit["low"][name] < value < fit["high"][name] for name, value in TRUTH.items())
    assert ((fit["value"] - pd.Series(TRUTH)).abs() < 4 * fit["standard_error"]).all()
    assert (fit["standard_error"] < [0.05, 0.01, 0.2] * fit["value"]).all()
    assert fit["rms_error_deg"].iloc[0] == pytest.approx(1, rel=0.1)


def test_a_study_file_says_what_the_angles_cannot_fix(angles, tmp_path):
    angles.tz_convert("UTC").to_csv(tmp_path / "log.csv")
    (tmp_path / "fit.toml").write_text("""version = 1
        model = "bimetal"
        weather = "greensboro"
        parameters = {frictionTorque = 0.09, damping = 320}
        calibrate = {measured = "log.csv", ranges = {balance = [0.7, 1.2], efficiency = [0.1, 0.3]}}""")
    done = run(tmp_path / "fit.toml", "--out", tmp_path)
    assert (
        done.exit_code == 0
        and "do not determine efficiency" in done.output
        and "do not determine balance" not in done.output
    )
    assert pd.read_csv(tmp_path / "calibration.csv")["value"][0] == pytest.approx(0.9, abs=0.01)
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "Measured and fitted" in page
    assert page.partition("All of its dimensions")[0].count(">counterweightMass<") == 1  # it is both held and derived


def test_a_counterweight_is_not_sized_anew_for_each_trial():
    """A block that came out heavier than drawn hangs against the counterweight that was made for the drawing."""
    drawn = trackersim.simulate("bimetal", "greensboro", start="06-24", days=1).parameters
    built = {"blockMass": 1.1 * drawn["blockMass"], "counterweightMass": drawn["counterweightMass"]}
    logged = trackersim.simulate("bimetal", "greensboro", built, start="06-24", days=2).timeseries["angle_deg"]
    ranges = {"blockMass": (0.8 * drawn["blockMass"], 1.3 * drawn["blockMass"])}
    fit = trackersim.calibrate("bimetal", "greensboro", ranges, logged, jobs=1).iloc[0]
    assert fit["value"] == pytest.approx(built["blockMass"], rel=0.005) and fit["rms_error_deg"] < 0.1


def test_angles_of_the_other_sign_are_pointed_out(angles):
    with pytest.warns(UserWarning) as heard:
        trackersim.calibrate("bimetal", "greensboro", {"balance": (0.8, 1)}, -angles, budget=15)
    assert "East must be negative" in " ".join(str(each.message) for each in heard)


def test_angles_from_outside_the_weather_are_refused(angles):
    with pytest.raises(trackersim.InputError, match="weather that was measured at the prototype"):
        trackersim.calibrate("bimetal", "greensboro", RANGES, angles.shift(1000, "D"))


@pytest.mark.parametrize(
    ("text", "encoding", "options"),
    [
        ("time,angle_deg\n2021-06-21 09:00,-40.5\n2021-06-21 15:00,30\n", "utf-8", {}),
        ("Rig 2\n\nDatum;Zeit;Winkel (°)\n21.06.2021;09:00;-40,5\n\n21.06.2021;15:00;30\n", "cp1252", {}),
        ("TIME\tTilt\tVolts\r\n6/21/2021 3:00 PM\t30\t12\r\n6/21/2021 9:00 AM\t-40.5\t12\r\n", "utf-16", {}),
        ("Time (UTC),Angle [rad]\n2021-06-21 14:00,-0.706858\n2021-06-21 20:00,0.523599\n", "utf-8-sig", {}),
        ("time,angle\n2021-06-21 09:00,40.5-\n2021-06-21 15:00,30\n", "utf-8", {}),
        ("time,angle\n2021-06-21 09:00,-40.5°\n2021-06-21 15:00,30°\n", "utf-8", {}),
        ("time,angle\n2021-06-21 09:00,-40.5\n2021-06-21 10:00,-9999\n2021-06-21 15:00,30\n", "utf-8", {}),
        (
            "when,ch1,ch2\n2021-06-21 10:00,1,-40.5\n2021-06-21 16:00,2,30\n",
            "utf-8",
            {"column": "ch2", "timezone": "America/New_York"},
        ),
    ],
)
def test_a_logger_file_in_any_dress_gives_the_same_angles(tmp_path, text, encoding, options):
    (tmp_path / "log.csv").write_bytes(text.encode(encoding))
    measured = read_measured(tmp_path / "log.csv", Calibrate(ranges=RANGES, measured="", **options), -5)
    assert measured.column.convert(measured.written, "deg") == pytest.approx([-40.5, 30], abs=1e-3)
    assert measured.time.tolist() == [pd.Timestamp(f"2021-06-21 {hour}:00Z").timestamp() for hour in (14, 20)]


FIELD = {"axisTilt": 0, "backtracking": True, "stowWindSpeed": 1000, "maxAngle": "75 deg", "groundCoverageRatio": 0.45}
COVER = {"groundCoverageRatio": (0.2, 0.6)}


@pytest.fixture(scope="module")
def field():
    """A row of known ground cover, every 30 s. Backtracking keeps it from ever reaching its stops."""
    with warnings.catch_warnings(action="ignore"):  # that it never stows, and is one row
        series = trackersim.simulate("tilted-gearmotor", "greensboro", FIELD, start="04-15", days=6).timeseries
    return series.resample("30s").mean().interpolate()[:-1]


def fit_field(ranges, measured, signal="poa_global", **options):
    fixed = {name: value for name, value in FIELD.items() if name not in ranges}
    with warnings.catch_warnings(record=True, action="always") as heard:
        fit = trackersim.calibrate(
            "tilted-gearmotor", "greensboro", ranges, measured, signal=signal, parameters=fixed, jobs=1, **options
        )
    return fit.set_index("parameter"), " ".join(str(each.message) for each in heard)


@pytest.mark.parametrize("stamp", ["start", "end"])
def test_light_alone_gives_the_ground_cover_through_means_gaps_scale_and_snow(field, stamp):
    hourly = field["poa_global"].resample("h", label="left" if stamp == "start" else "right").mean()
    logged = 0.08 * (hourly + np.random.default_rng(2).normal(0, 4, len(hourly)))
    logged.iloc[29:36] *= 0.1  # snow, on the morning hours that tell most
    logged.iloc[82:86] = np.nan
    fit, notes = fit_field(COVER | {"maxAngle": ("30 deg", "85 deg")}, logged.drop(logged.index[100:108]))
    cover, travel = fit.loc["groundCoverageRatio"], fit.loc["maxAngle"]
    assert (cover["value"], cover["scale"]) == pytest.approx((0.45, 0.08), rel=0.02)
    assert cover["low"] < 0.45 < cover["high"] and 5 <= cover["outliers"] <= 8
    assert (cover["fixed"], travel["fixed"]) == ("well", "from below")
    assert 45 < np.degrees(travel["low"]) < field["angle_deg"].abs().max()
    assert "maxAngle is only loosely determined, from below" in notes and f"60 min, stamped at the {stamp}" in notes


def test_a_study_file_fits_power_in_its_own_unit_where_a_scale_would_hide_the_efficiency(field, tmp_path):
    (field["pv_power_w"].resample("h").mean() / 1000).rename("Power (kW)").to_csv(tmp_path / "log.csv")
    (tmp_path / "fit.toml").write_text("""version = 1
        model = "tilted-gearmotor"
        weather = "greensboro"
        parameters = {axisTilt = 0, backtracking = true, stowWindSpeed = 1000, groundCoverageRatio = 0.45}
        calibrate = {measured = "log.csv", signal = "pv_power_w", stamp = "Start", ranges.efficiency = [0.1, 0.3]}""")
    done = run(tmp_path / "fit.toml", "--out", tmp_path, "-j", "1")
    assert done.exit_code == 0 and "scale was taken as 1" in done.output and " W (RMS)" in done.output
    assert pd.read_csv(tmp_path / "calibration.csv")["value"][0] == pytest.approx(0.2, rel=0.01)


def test_two_factors_of_one_product_are_not_called_fixed(field):
    ranges = {"efficiency": (0.1, 0.3), "panelLength": (1.2, 2.4)}
    fit, _ = fit_field(ranges, field["pv_power_w"].resample("h").mean(), "pv_power_w", scale=1, stamp="start")
    assert "well" not in set(fit["fixed"])


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"signal": "poa_globl"}, "Did you mean 'poa_global'"),
        ({"stamp": "middle"}, "stamp"),
        ({"scale": 0}, "Give 'fit'"),
        ({"scale": "unknown"}, "Give 'fit'"),
        ({"signal": "wind_torque_nm", "column": "wind_torque_nm [mV]"}, "or scale = 'fit'"),
    ],
)
def test_a_bad_description_of_the_signal(field, options, words):
    with pytest.raises(trackersim.InputError, match=words):
        fit_field(COVER, field["ghi"][::120], **options)


@given(st.lists(st.floats(0.1, 5), min_size=1, max_size=6), st.floats(0, 1), st.floats(0, 1), st.integers(0, 9))
def test_a_probe_takes_the_mean_over_any_interval(steps, one, other, seed):
    time = np.cumsum([0, *steps])
    values, ends = np.random.default_rng(seed).random(len(time)), np.sort([one, other]) * time[-1]
    finely = np.interp(np.linspace(*ends, 20001), time, values).mean()
    assert Probe(time=ends[:, None]).take(time, values) == pytest.approx([finely], abs=0.01)


@pytest.mark.parametrize(
    ("header", "row"),
    [("time,POA（kW/m²）,Temp", "0.8,20"), ("time,Cell 1", "800"), ("time,poa_row2 [W/m2],Temp", "800,20")],
)
def test_the_column_of_light_is_found_by_its_name_or_as_the_only_one(tmp_path, header, row):
    (tmp_path / "log.csv").write_text(f"{header}\n2021-06-21 09:00,{row}\n2021-06-21 10:00,{row}\n", encoding="utf-8")
    measured = read_measured(tmp_path / "log.csv", Calibrate(ranges=COVER, measured="", signal="poa_global"), -5)
    assert measured.column.convert(measured.written, "W/m2") == pytest.approx([800, 800])
