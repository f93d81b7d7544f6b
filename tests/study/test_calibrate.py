"""Fitting parameters to a prototype's angles."""

import numpy as np
import pandas as pd
import pytest

import trackersim
from study.toy import run
from trackersim._study.describing.measured import read_measured
from trackersim._study.describing.schema import Calibrate

TRUTH = {"frictionTorque": 0.09, "balance": 0.9, "damping": 320}
RANGES = {"frictionTorque": (0.01, 0.3), "balance": (0.7, 1.2), "damping": {"from": 50, "to": 1000, "log": True}}


@pytest.fixture(scope="module")
def angles():
    exact = trackersim.simulate("bimetal", "greensboro", TRUTH, start="06-24", days=3).timeseries["angle_deg"]
    return exact + np.random.default_rng(1).normal(0, 1.0, len(exact))


def test_known_values_are_recovered_from_noisy_angles(angles):
    fit = trackersim.calibrate("bimetal", "greensboro", RANGES, angles).set_index("parameter")
    assert fit["value"].to_dict() == pytest.approx(TRUTH, rel=0.05)
    assert ((fit["value"] - pd.Series(TRUTH)).abs() < 4 * fit["standard_error"]).all()
    assert (fit["standard_error"] < 0.05 * fit["value"]).all()
    assert fit["rms_error_deg"].iloc[0] == pytest.approx(1, rel=0.1)


def test_a_study_file_says_what_the_angles_cannot_fix(angles, tmp_path):
    angles.tz_convert("UTC").to_csv(tmp_path / "log.csv")
    (tmp_path / "fit.toml").write_text("""version = 1
        model = "bimetal"
        weather = "greensboro"
        parameters = {frictionTorque = 0.09, damping = 320}
        calibrate = {measured = "log.csv", ranges = {balance = [0.7, 1.2], efficiency = [0.1, 0.3]}}""")
    done = run(tmp_path / "fit.toml", "--out", tmp_path)
    assert done.exit_code == 0 and "do not fix efficiency" in done.output and "do not fix balance" not in done.output
    assert pd.read_csv(tmp_path / "calibration.csv")["value"][0] == pytest.approx(0.9, abs=0.01)
    assert "Measured and fitted" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_angles_of_the_other_sign_are_pointed_out(angles):
    with pytest.warns(UserWarning) as heard:
        trackersim.calibrate("bimetal", "greensboro", {"balance": (0.8, 1)}, -angles, budget=15)
    assert "East must be negative" in " ".join(str(each.message) for each in heard)


def test_angles_from_outside_the_weather_are_refused(angles):
    with pytest.raises(trackersim.InputError, match="weather that the prototype stood in"):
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
    assert measured.angle == pytest.approx([-40.5, 30], abs=1e-3)
    assert measured.time.tolist() == [pd.Timestamp(f"2021-06-21 {hour}:00Z").timestamp() for hour in (14, 20)]
