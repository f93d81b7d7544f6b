"""The fixed rack, its seasonal reset, its cooling and its mirrors."""

import math

import numpy as np
import pvlib
import pytest

from support import bench, conditions
from trackersim import build
from trackersim._engine import open_fmu, run
from trackersim._simulation import Bench


def test_the_rack_at_the_best_tilt_is_the_baseline():
    year = bench("fixed-tilt", "greensboro")
    summary = year.run({"axisTilt": math.radians(year.run().summary["fixed_tilt_deg"])}).summary
    assert summary["net_gain_vs_fixed_tilt"] == pytest.approx(0, abs=1e-9)
    assert summary["gain_vs_fixed_tilt"] == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize(("latitude", "azimuth"), [(45, 180), (-30, 0)])
def test_a_seasonal_reset_is_pvlibs_panel_at_three_tilts(latitude, azimuth):
    c = conditions("clear-sky", latitude=latitude, longitude=0)
    design = {"axisTilt": f"{abs(latitude)} deg", "axisAzimuth": f"{azimuth} deg", "seasonalTilt": "20 deg"}
    summary = Bench(open_fmu(build("fixed-tilt")), c).run(design).summary
    declination = np.degrees(pvlib.solarposition.declination_spencer71(c.index.dayofyear.to_numpy())) * np.sign(
        latitude
    )
    tilt = abs(latitude) - 20 * np.sign(declination) * (np.abs(declination) > 10)
    light = pvlib.irradiance.get_total_irradiance(tilt, azimuth, c.zenith, c.azimuth, c.dni, c.ghi, c.dhi, albedo=0.25)
    assert summary["poa_kwh_m2"] == pytest.approx((light["poa_global"] * c.weight).sum() / 3.6e6, rel=5e-4)
    assert summary["poa_ideal_kwh_m2"] == pytest.approx(summary["poa_kwh_m2"], rel=5e-4)
    assert summary["poa_fixed_tilt_kwh_m2"] * 1.03 < summary["poa_kwh_m2"] < summary["poa_seasonal_tilt_kwh_m2"]


def test_cooling_divides_the_modules_rise_and_costs_metal():
    day = bench("fixed-tilt", "miami", "06-01", 1)
    plain, finned = day.run(), day.run({"cellCooling": 2})
    noon = plain.timeseries["poa_global"].idxmax()
    light, air, wind = plain.timeseries.loc[noon, ["poa_global", "temp_air", "wind_speed"]]
    rise = light * math.exp(-3.56 - 0.075 * wind)
    derating = [1 - 0.0037 * (air + share * rise + 3 * light / 1000 - 25) for share in (1, 0.5)]
    ratio = finned.timeseries["pv_power_w"][noon] / plain.timeseries["pv_power_w"][noon]
    assert ratio == pytest.approx(derating[1] / derating[0])
    assert finned.summary["moving_mass_kg"] > plain.summary["moving_mass_kg"] + 5
    assert "past the usual rating" in " ".join(day.run({"cellCooling": 0.1}).warnings)


def traced(sun, depth, slope, length=1.72, width=1.13, count=400):
    """The beam on a level panel between two mirrors, by following rays back from a grid of points on it."""
    x, y = np.meshgrid(*((np.arange(count) + 0.5) / count * size for size in (length, width)))

    def meets(side, ray):
        """Whether the ray from each point meets the mirror at x = length (1) or x = 0 (-1)."""
        normal = np.array([-side * math.sin(slope), 0, math.cos(slope)])
        reach = ((length if side > 0 else 0) - x) * normal[0] / (ray @ normal)
        return (
            (reach > 0) & (reach * ray[2] < depth * math.sin(slope)) & (abs(y + reach * ray[1] - width / 2) < width / 2)
        )

    light = sun[2] * ~(meets(1, sun) | meets(-1, sun))
    for side in (1, -1):
        normal = np.array([-side * math.sin(slope), 0, math.cos(slope)])
        image = sun - 2 * (sun @ normal) * normal
        if sun @ normal > 0 and image[2] > 0:
            light = light + 0.8 * image[2] * max(pvlib.iam.ashrae(np.degrees(np.arccos(image[2]))), 0) * meets(
                side, image
            )
    return light.mean() / sun[2]


@pytest.mark.parametrize(("north", "east"), [(0, 0), (0.2, 0.1), (-0.3, 0.6), (0.7, 0), (0.7, -0.5), (0.1, 0.9)])
@pytest.mark.parametrize(("depth", "degrees"), [(0.6, 60), (2.0, 70)])
def test_the_mirrors_agree_with_traced_rays(north, east, depth, degrees):
    up, slope = math.sqrt(1 - north**2 - east**2), math.radians(degrees)
    sun = {"sunNorth": north, "sunEast": east, "sunUp": up}
    design = {"axisTilt": 0, "mirrorDepth": depth, "mirrorAngle": slope}
    factor = run(open_fmu(build("reflector")), np.array([0.0, 1.0]), sun, design).signals["beamFactor"][0]
    assert factor == pytest.approx(traced(np.array([north, east, up]), depth, slope), abs=0.01)


def test_mirrors_add_light_heat_and_wind_and_say_that_the_light_is_uneven():
    month = bench("reflector", "miami", "03-01", 30)
    bare, mirrored = month.run({"mirrorDepth": 0}), month.run()
    assert not bare.warnings
    assert "unevenly" in " ".join(mirrored.warnings)
    light, energy, survival = (
        mirrored.summary[key] / bare.summary[key] for key in ("poa_kwh_m2", "pv_energy_kwh", "survival_wind_m_s")
    )
    assert survival < 1 < energy < light
    hidden = (1.72 + 0.6 - math.sqrt(1.72**2 + 0.6**2 + 1.72 * 0.6)) / 1.72  # crossed strings, at 60 deg
    assert mirrored.parameters["skyFactor"] == pytest.approx(1 - 0.2 * hidden)
