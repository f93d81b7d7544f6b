"""Wiring, its checks, and the master algorithm."""

import numpy as np
import pytest

import trackersim
from fmi.foreign import members, pack
from trackersim import InputError, SimulationError
from trackersim.cosim import Block, Model, System

HOUR = {"weather": "greensboro", "start": "06-10", "days": 1 / 24}


def gain(factor=1.0, unit="", **options):
    return Block(lambda u: factor * u, {"u": unit}, {"y": unit}, **options)


def seconds(frame):
    return (frame.index - frame.index[0]).total_seconds().to_numpy()


def test_signals_pass_through_a_chain_within_one_exchange_in_any_order_of_parts():
    parts = {"c": gain(5), "b": gain(3), "a": gain(2)}
    frame = System(parts, {"a.u": "time", "b.u": "a.y", "c.u": ["b.y", "a.y", 1]}).run(step="7 min", **HOUR)
    assert seconds(frame).tolist() == [*range(0, 3600, 420), 3600]
    assert frame["c.y"].to_numpy() == pytest.approx(5 * (8 * seconds(frame) + 1))


def test_units_are_converted_and_weather_comes_by_name():
    parts = {
        "air": Block(lambda airTemperature: airTemperature, {"airTemperature": "degC"}, {"y": "degC"}),
        "kelvin": gain(unit="K"),
        "angle": gain(unit="rad"),
    }
    frame = System(parts, {"kelvin.u": "air.y", "angle.u": "90 deg"}).run(step=600, **HOUR)
    assert frame["air.y"].to_numpy() == pytest.approx(frame["airTemperature"] - 273.15)
    assert frame["kelvin.y"].to_numpy() == pytest.approx(frame["airTemperature"])
    assert frame["angle.y"].to_numpy() == pytest.approx(np.pi / 2)
    assert frame.attrs["units"] == {"air.y": "degC", "kelvin.y": "K", "angle.y": "rad", "airTemperature": "K"}


def test_a_block_with_start_values_acts_a_step_late_and_is_called_once_a_step():
    seen = []
    parts = {"late": gain(2, start={"y": 1}), "now": gain(), "log": Block(lambda u: seen.append(u), {"u": ""}, {})}
    frame = System(parts, {"late.u": "now.y", "now.u": "late.y", "log.u": "now.y"}).run(step=900, **HOUR)
    assert frame["now.y"].tolist() == seen == [1, 2, 4, 8, 16]


@pytest.mark.parametrize("kind", ["ModelExchange", "CoSimulation"])
@pytest.mark.parametrize("version", [2, 3])
def test_a_sampled_controller_around_a_foreign_fmu_follows_its_recurrence(version, kind, tmp_path):
    """The step is not a divisor of the weather's, so this also shows that a signal holds across a sample."""
    parts = {
        "bucket": Model(pack(tmp_path, members(version, kind))),
        "valve": Block(lambda level: (200 - level) / 1000, {"level": ""}, {"flow": "km/h"}),
    }
    wires = {"valve.level": "bucket.level", "bucket.inflow": "valve.flow", "bucket.open": True}
    frame = System(parts, wires).run(step=400, **HOUR)
    assert frame["bucket.level"].to_numpy() == pytest.approx(200 * (1 - 0.6 ** np.arange(10)), rel=1e-5)
    # By co-simulation an output may not be read between setting an input and the next step.
    echoed = frame["valve.flow"].shift(int(kind == "CoSimulation")).fillna(frame["valve.flow"].iloc[0])
    assert frame["bucket.echo"].to_numpy() == pytest.approx(echoed)


def test_a_lone_tracker_gives_the_summary_of_simulate_whatever_the_step():
    day = {"start": "06-10", "days": 1, "tolerance": 1e-7}
    design = {"stripWidth": "12 cm", "counterweightMass": "2 kg"}
    frame = System({"rack": Model("bimetal", design)}).run("greensboro", "5 h", **day)
    expected = trackersim.simulate("bimetal", "greensboro", design, **day).summary
    summary = frame.attrs["summary"]["rack"]
    assert summary.keys() == expected.keys()
    for key in ("poa_kwh_m2", "pv_energy_kwh", "gain_vs_fixed_tilt", "tracking_error_deg", "survival_wind_m_s"):
        assert summary[key] == pytest.approx(expected[key], rel=1e-4)


def test_a_first_state_that_follows_an_input_sees_the_wired_value():
    parts = {"strip": Model("bimetal-beam"), "oven": Block(lambda: 80, {}, {"y": "degC"})}
    frame = System(parts, {"strip.angle": 0, "strip.airTemperature": "oven.y"}).run(step=600, **HOUR)
    assert frame["strip.temperature"].iloc[0] == pytest.approx(353.15)


@pytest.mark.parametrize(
    ("wires", "words"),
    [
        ({"strip.angel": 0}, "Did you mean 'strip.angle'"),
        ({"strip.angle": "panel.angel"}, "Did you mean 'panel.angle'"),
        ({"strip.angle": None}, "Nothing feeds strip.angle"),
        ({"panel.torque": []}, "Nothing feeds panel.torque"),
        ({"strip.torque": "panel.torque"}, "swap the two names"),
        ({"panel.torque": "strip.deflection"}, "'panel.torque' is in N.m and 'strip.deflection' in m"),
        ({"strip.angle": "strip.yieldRatio"}, "is in rad and"),
        ({"panel.torque": "3 bar"}, "wrong unit"),
        ({"strip.angle": "link.y", "link.u": "strip.torque"}, "algebraic loop: .*link.y -> strip.torque"),
    ],
)
def test_bad_wiring_is_refused_before_any_run(wires, words):
    parts = {"strip": Model("bimetal-beam"), "panel": Model("panel-body"), "link": gain()}
    sound = {"strip.angle": "panel.angle", "panel.torque": "strip.torque", "link.u": 0}
    System(parts, sound)
    with pytest.raises(InputError, match=words):
        System(parts, sound | wires)


def test_an_fmu_that_declares_no_dependencies_is_taken_to_have_them_all(tmp_path):
    contents, wires = members(), {"bucket.inflow": "bucket.level", "bucket.open": True}
    System({"bucket": Model(pack(tmp_path, contents))}, wires)
    contents["modelDescription.xml"] = contents["modelDescription.xml"].replace(' dependencies=""', "")
    with pytest.raises(InputError, match="algebraic loop"):
        System({"bucket": Model(pack(tmp_path, contents))}, wires)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: System({}), "no parts"),
        (lambda: System({"a.b": gain()}), "cannot name a part"),
        (lambda: System({"a": "bimetal"}), r"Wrap a model in Model\(\)"),
        (lambda: System({"a": gain()}, [("a.u", "dni")]), "must be a mapping"),
        (lambda: Block(lambda x: x, {"u": ""}, {"y": ""}), "cannot be called"),
        (lambda: Block(lambda u: u, ["u"], {"y": ""}), "must be a mapping"),
        (lambda: gain(start={"z": 0}), "start value for each"),
        (lambda: Model("panel-body", {"torque": 1}), "among the system's wires"),
        (lambda: Model("panel-body", {"inertia": -1}), "out of bounds"),
        (lambda: System({"a": gain()}, {"a.u": 0}).run("eastwood-day", 0), "positive time"),
        (lambda: System({"a": gain()}, {"a.u": 0}).run("eastwood-day", "1 ms"), "over 2,000,000 steps"),
        (lambda: System({"a": Block(lambda: None, {}, {"y": ""})}).run("eastwood-day", 600), "must return a number"),
    ],
)
def test_other_bad_input(make, words):
    with pytest.raises(InputError, match=words):
        make()


def test_a_failure_names_the_part_and_the_time(tmp_path):
    bucket = Model(pack(tmp_path, members()), {"stopTime": 1500})
    with pytest.raises(SimulationError, match=r"part 'tank', Bucket failed at .*06-10 00:25:00"):
        System({"tank": bucket}, {"tank.inflow": 0, "tank.open": True}).run(step=60, **HOUR)
    with pytest.raises(SimulationError, match=r"block 'a' failed at .* 00:10:00: its output 'y' is inf"):
        System({"a": gain(1e308)}, {"a.u": "time"}).run(step=600, **HOUR)


def test_an_fmus_warning_is_passed_on():
    with pytest.warns(UserWarning, match="strip: .*yields"):
        System({"strip": Model("bimetal-beam", {"aluminiumYield": "2 MPa"})}, {"strip.angle": 1}).run(step=600, **HOUR)
