"""Two axes against a panel that pvlib points at the sun, and the loads on the second."""

import numpy as np
import pvlib
import pytest

from models.powered import JOULES, LOSSLESS, G, clear, sheet, strength
from support import conditions
from trackersim import SimulationError, build
from trackersim._fmi import open_fmu
from trackersim._simulation import Simulator

WIDE = {"minPanelTilt": "-90 deg", "maxPanelTilt": "90 deg", "stowWindSpeed": 1000, "axisHeight": 2}


@pytest.mark.parametrize("tilt", [90, 0], ids=["azimuth and elevation", "roll and tilt"])
@pytest.mark.parametrize(
    ("latitude", "start", "days"), [(36, None, None), (-33, None, None), (10, "04-06", 20), (-23.4, "12-11", 20)]
)
def test_it_points_at_the_sun(latitude, start, days, tilt):
    """In the two short runs the noon sun passes through the zenith."""
    site = {} if latitude == 36 else {"latitude": latitude, "longitude": 0}
    weather = conditions("clear-sky" if site else "greensboro", start, days, **site)
    design = WIDE | {"axisTilt": f"{tilt} deg", "axisAzimuth": np.pi if latitude > 0 else 0}
    summary = Simulator(open_fmu(build("dual-axis")), weather).run(design).summary
    sun, sky = (weather.zenith, weather.azimuth), (weather.dni, weather.ghi, weather.dhi)
    light = pvlib.irradiance.get_total_irradiance(np.minimum(sun[0], 90), sun[1], *sun, *sky, albedo=weather.albedo)
    assert summary["poa_kwh_m2"] == pytest.approx(light["poa_global"] @ weather.weight / JOULES, rel=0.002)
    assert summary["tracking_error_deg"] < 1.2


def test_the_second_axis_keeps_to_its_limits_and_stows():
    design = {"minPanelTilt": "40 deg", "maxPanelTilt": "60 deg", "stowPanelTilt": "55 deg", "deadBand": "0.1 deg"}
    calm, windy = (90 - clear("dual-axis", wind=wind).run(design).timeseries["second_angle_deg"] for wind in (0, 15))
    assert [calm.min(), calm.max()] == pytest.approx([40, 60], abs=0.1)
    assert windy.between_time("09:20", "15:00").to_numpy() == pytest.approx(55, abs=0.1)
    with pytest.raises(SimulationError, match="no travel"):
        clear("dual-axis").run({"maxPanelTilt": "-40 deg"})


def test_wind_and_weight_load_the_second_axis():
    """Stowed at 30 deg toward the west, in a west wind that presses its face and turns it steeper."""
    design = LOSSLESS | {"bearingFriction": 0, "stowAngle": "90 deg", "axisHeight": 10, "deadBand": "0.05 deg"}
    row = clear("dual-axis", wind=20).run(design).timeseries.at_time("12:00").iloc[0]
    density = 101325 / (287.05 * (273.15 + row["temp_air"]))
    wind, weight = 0.12 * density / 2 * 20**2 * 1.72 * 1.13**2, 21 * G * 0.17 * 0.5
    assert row["second_torque_nm"] == pytest.approx(wind + weight, rel=0.01)
    assert row["wind_torque_nm"] == pytest.approx(0, abs=0.1)


def test_the_lean_shortens_the_weights_arm_about_the_first_axis():
    design = LOSSLESS | {"bearingFriction": 0, "axisTilt": 0, "stowPanelTilt": "60 deg", "nightAngle": "30 deg"}
    row = clear("dual-axis").run(design | {"deadBand": "0.05 deg"}).timeseries.at_time("03:00").iloc[0]
    assert row["drive_torque_nm"] == pytest.approx(-21 * G * 0.17 * 0.5 * 0.5, rel=0.01)


def test_both_motors_draw_and_stall():
    """The first axis all but stands, so what is drawn is the second's: up and down through the day."""
    design = {"maxAngle": "0.1 deg", "massOffset": 0, "bearingFriction": 0, "standbyPower": 0, "spinUpTime": 0}
    design |= {"minPanelTilt": 0, "nightReturn": False, "bearingCoefficient": 0, "deadBand": "0.05 deg"}
    result = clear("dual-axis", "12-21").run(design)
    travel = np.radians(abs(np.diff(result.timeseries["second_angle_deg"])).sum())
    assert result.summary["drive_energy_kwh"] * JOULES == pytest.approx(12 * 0.25 * travel * 20000 / 188.5, rel=0.03)
    assert clear("dual-axis").run({"massOffset": -2, "counterweightArm": 2}).summary["stall_time_h"] > 1


def test_the_second_gear_takes_the_moment_of_the_panels_length():
    found = sheet("dual-axis", panelWidth=1, panelLength=2, massOffset=0)
    assert strength(found, "gear").wind / strength(found, "second gear").wind == pytest.approx(np.sqrt(2))
    across = sheet("dual-axis", panelWidth=2, panelLength=1, massOffset=0)
    assert strength(found, "post").wind == pytest.approx(strength(across, "post").wind)
    assert strength(found, "shaft").wind < strength(found, "second shaft").wind  # which is held nearer to its load
