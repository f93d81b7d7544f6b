"""What holds for every tracker in the catalogue, whatever its drive."""

import math

import numpy as np
import pytest
from fmpy import read_model_description

from support import TRACKERS, angle_apart_in_plain_fmpy, conditions, simulator
from trackersim import InputError, SimulationError, build, read_weather
from trackersim._fmi import open_fmu
from trackersim._simulation import Simulator
from trackersim._weather import sample

pytestmark = pytest.mark.parametrize("model", TRACKERS)
MODULE = {"panelWidth": 1.13, "panelLength": 1.72, "panelMass": 21, "efficiency": 0.21}
KEYS = [
    *(f"poa{kind}_kwh_m2" for kind in ("", "_horizontal", "_fixed_tilt", "_ideal")),
    *(f"{kind}_energy_kwh" for kind in ("pv", "drive", "net")),
    *("gain_vs_horizontal", "gain_vs_fixed_tilt", "tracking_error_deg", "peak_wind_torque_nm"),
    *("moving_mass_kg", "fixed_tilt_energy_kwh", "net_gain_vs_fixed_tilt", "peak_wind_force_n"),
    *("survival_wind_m_s", "divergence_wind_m_s", "survival_snow_pa"),
]


@pytest.mark.parametrize("weather", ["miami", "greensboro", "sand-point"])
def test_a_year_finishes(model, weather):
    result = simulator(model, weather).run()
    assert all(math.isfinite(result.summary[key]) for key in KEYS)
    assert np.isfinite(result.timeseries.to_numpy()).all()
    assert len(result.timeseries) == 365 * 144 + 1
    if weather == "miami":
        assert [text for text in result.warnings if model != "reflector" or "unevenly" not in text] == []
        assert result.summary["survival_wind_m_s"] > 25
        assert result.summary["gain_vs_horizontal"] > 0.02 or "acceptanceAngle" in result.parameters


def test_the_default_tolerance_is_tight_enough(model):
    default, tight = (simulator(model, "greensboro", "03-15", 30, tolerance=t).run().summary for t in (None, 1e-8))
    assert default["poa_kwh_m2"] == pytest.approx(tight["poa_kwh_m2"], rel=1e-3)
    assert default["drive_energy_kwh"] == pytest.approx(tight["drive_energy_kwh"], rel=0.01)


def test_it_takes_the_users_module_and_declares_what_design_needs(model):
    day = simulator(model, "eastwood-day")
    light, heavy = (day.inspect(day.resolve(MODULE | {"panelMass": mass})) for mass in (21, 31))
    rows = light.values["rowCount"]
    assert light.values["movingMass"] > 21 * rows
    assert heavy.values["movingMass"] - light.values["movingMass"] >= 10 * rows - 1e-9
    assert {"steel", "concrete"} < {part.item for part in light.parts}
    assert {"shaft", "post", "module"} < {each.part for each in light.strengths}
    assert light.tolerances
    assert all(search.low <= search.high and search.step > 0 for search in light.searches.values())


def test_east_is_negative_on_an_axis_that_faces_north(model):
    if model == "reflector":
        pytest.skip("it does not turn")
    south = Simulator(open_fmu(build(model)), conditions("clear-sky", "03-20", 3, latitude=-33, longitude=-71))
    day = south.run({"axisAzimuth": 0}).timeseries.iloc[-144:]
    for column in ("angle_deg", "ideal_angle_deg"):
        assert day[column].between_time("10:00", "10:30").mean() < -10
        assert day[column].between_time("15:30", "16:00").mean() > 10


def test_plain_fmpy_validates_and_co_simulates_it(model):
    read_model_description(build(model), validate=True, validate_model_structure=True)
    assert angle_apart_in_plain_fmpy(model, "CoSimulation", days=2) < 1


@pytest.mark.slow
def test_each_parameter_changes_some_result(model):
    """On a cold, windy and at times cloudy spell, with every switch on and off, and a mass that is out of balance."""
    weather = read_weather("greensboro").with_wind(16, 250, start="03-02 09:00", duration="9 h")
    spell = Simulator(open_fmu(build(model)), sample(weather, "03-01", 3))

    def outcome(design):
        try:
            result = spell.run(design)
            return result.summary, result.warnings, result._data.strengths, spell.inspect(design).parts
        except SimulationError as error:
            return str(error)

    def others(parameter, value):
        if parameter.kind is bool:
            return [not value]
        if parameter.items:
            return [item for item, _ in parameter.items]
        tries = [value + 1] if parameter.kind is int else [0.7 * value, 1.3 * value, value / 20, 20 * value, 0.3, 5e3]
        return [parameter.nearest(v) for v in tries]

    switches = {name: True for name, parameter in spell.parameters.items() if parameter.kind is bool}
    extremes = {
        "maxAngle": 1.5,
        "balance": 0,
        "counterweightMass": 1.0,
        "massOffset": -0.01,
        "stowWindSpeed": 100,
        "axisTilt": 1.2,
        "panelCant": 0,
        "seasonalTilt": 0.3,
        "stowAngle": 0.6,
        "serviceAge": 1,
        "damping": 1000,
    }
    bases = [{}, switches, *({name: value} for name, value in extremes.items() if name in spell.parameters)]
    bases += [{"fluid": "methanol"}] * ("liquidVolume" in spell.parameters)
    bases.append({name: value for base in bases for name, value in base.items() if name != "axisTilt"})
    # A derived part's own name stands for the parameter that sets it.
    idle = {name: parameter for name, parameter in spell.parameters.items() if parameter.default is not None}
    del idle["checkAssembly"]  # only `simulate` checks the assembly
    for base in bases:
        before = outcome(base)
        for name, parameter in list(idle.items()):
            if any(outcome(base | {name: v}) != before for v in others(parameter, base.get(name, parameter.default))):
                del idle[name]
    # A panel that does not turn meets the wind at few angles.
    assert [name for name in idle if model != "reflector" or not name.startswith("hingeMoment")] == []


def test_random_designs_finish_or_name_the_part(model):
    month, random = simulator(model, "greensboro", "04-01", 5), np.random.default_rng(1)
    finished = 0
    for _ in range(25):
        design = {
            name: float(np.clip(p.default * 2 ** random.uniform(-1, 1), p.min, p.max))
            for name, p in month.parameters.items()
            if p.kind is float and p.unit != "K" and p.default is not None
        }
        try:
            assert all(map(math.isfinite, month.run(design).summary.values()))
            finished += 1
        except SimulationError as error:
            assert str(error).partition(": ")[2].startswith(month.fmu.description.modelName.rpartition(".")[2])
    assert finished > 0


def test_only_the_trackers_own_parameters_can_be_set(model):
    day = simulator(model, "eastwood-day")
    assert {"axisTilt", "axisAzimuth"} <= day.parameters.keys()
    assert [name for name in day.parameters if "." in name] == []
    with pytest.raises(InputError, match="calculated"):
        day.run({"panel.axisTilt": 0.1})
