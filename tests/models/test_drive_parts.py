"""The motor, gear, screw and linkage, through `driven-tracker`, against closed forms."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from trackersim import SimulationError, build, sizing
from trackersim._fmi import open_fmu, run

ARMS = (0.75, 0.5, 0.075, 0.05)
SPEED, RATED, EFFICIENCY, DROP, IDLE = 0.004, 1500, 0.25, 0.2, 12 * 0.8
BALANCED = {"massOffset": 0, "damping": 0, "standbyPower": 0, "bearingCoefficient": 0, "idleShare": 0}


@pytest.fixture(scope="module")
def drive():
    fmu = open_fmu(build("driven-tracker"))

    def drive(time, command, wind=0.0, **design):
        inputs, outputs = (
            {"command": command, "windEast": wind},
            [*fmu.having("output"), "linkage.rod.s", "armMass", "actuator.mass"],
        )
        return run(fmu, np.array(time, float), inputs, BALANCED | design, outputs, tolerance=1e-6)

    return drive


def rate(motion, name):
    """Over the last interval, which is one second long."""
    return np.diff(motion.signals[name])[-1]


@pytest.mark.parametrize("command", [1, -1, 0.25, 7])
def test_speed_and_power_with_no_load(drive, command):
    motion, share = drive([0, 10, 11], command), np.clip(command, -1, 1)
    assert rate(motion, "linkage.rod.s") == pytest.approx(share * SPEED, rel=1e-3)
    assert rate(motion, "driveEnergy") == pytest.approx(abs(share) * IDLE, rel=1e-3)


@pytest.mark.parametrize(("command", "effort"), [(1, 1), (-1, 1 - 2 * EFFICIENCY)], ids=["lifting", "lowering"])
def test_speed_and_power_under_a_load(drive, command, effort):
    """With no idle current, a DC motor draws its torque times its no-load speed."""
    motion = drive(
        [0, 5, 6], command, noLoadCurrent=0, massOffset=-2, panelMass=80, startPosition=0.6, actuatorStiffness=3e6
    )
    force = motion.signals["driveForce"][-2:].mean()
    assert 500 < force < RATED
    assert rate(motion, "driveEnergy") == pytest.approx(effort * force * SPEED / EFFICIENCY, rel=0.005)
    assert rate(motion, "linkage.rod.s") == pytest.approx(
        command * SPEED * (1 - DROP * effort * force / RATED), rel=0.01
    )


def test_the_motor_obeys_its_circuit(drive):
    """V = R I + k w at no load and at the rated load, for one pair of R and k."""
    idle, loaded = drive([0, 5, 6], 1), drive([0, 5, 6], 1, bearingFriction=500)
    force = loaded.signals["driveForce"][-1]
    currents = np.array([rate(motion, "driveEnergy") / 12 for motion in (idle, loaded)])
    speeds = np.array([rate(motion, "linkage.rod.s") for motion in (idle, loaded)])
    _, k = np.linalg.solve(np.column_stack([currents, speeds]), [12, 12])
    assert k * (currents[1] - currents[0]) == pytest.approx(force / EFFICIENCY, rel=0.005)


def test_bursts_equal_their_average(drive):
    edges = (60 * np.arange(10)[:, None] + [0, 0.001, 3, 3.001]).ravel()
    bursts = drive([*edges, 600], np.array([0, 1, 1, 0] * 10 + [0.0]), wind=15, bearingFriction=100)
    mean = drive([0, 600], 3 / 60, wind=15, bearingFriction=100)
    for name in ("angle", "driveEnergy"):
        assert bursts.signals[name][-1] == pytest.approx(mean.signals[name][-1], rel=0.005)


@pytest.mark.parametrize(("command", "length"), [(1, 1.005), (-1, 0.555)])
def test_the_switches_end_the_stroke(drive, command, length):
    motion = drive([0, 200, 201], command)
    assert motion.signals["linkage.rod.s"][-1] == pytest.approx(length, abs=1e-5)
    assert rate(motion, "driveEnergy") == pytest.approx(0, abs=1e-6)
    assert motion.signals["stallTime"][-1] == 0


def test_it_stalls_at_its_rating_and_says_so(drive):
    motion = drive([0, 2000, 2001], 1, ratedForce=300, massOffset=-1, panelMass=60)
    assert 300 < motion.signals["driveForce"][-1] < 1.051 * 300
    assert rate(motion, "stallTime") == pytest.approx(1, abs=0.01)
    assert any("stalls" in warning for warning in motion.warnings)


def test_it_holds_a_gale_for_a_week_with_no_creep_and_no_power(drive):
    time = np.arange(0, 7 * 86400 + 1, 3600)
    motion = drive(time, 0, wind=30 * np.sin(np.pi * time / 43200) ** 2, startPosition=0.7, ratedForce=100)
    assert motion.signals["angle"][-1] == pytest.approx(motion.signals["angle"][0], abs=1e-6)
    assert motion.signals["driveEnergy"][-1] == 0
    assert motion.peaks["driveForce"] > 200
    assert any("twice its rated load" in warning for warning in motion.warnings)


@given(st.floats(0.65, 0.8), st.floats(0.35, 0.6), st.floats(-1, 1), st.integers(-20, 20), st.integers(-30, 30))
def test_the_holding_force_is_that_of_sizing(drive, pillar, frame, place, wind, centimetres):
    offset = centimetres / 100
    design = {"pillarArm": pillar, "frameArm": frame, "stroke": 0.35, "startPosition": place, "massOffset": offset}
    held = {name: values[-1] for name, values in drive([0, 60], 0, wind, **design).signals.items()}
    offset -= (held["armMass"] + held["actuator.mass"]) / 2 * ARMS[3] / 34  # they hang at the moving pin
    static = sizing.linkage_force(
        pillar, frame, *ARMS[2:], angle=held["angle"], torque=held["windTorque"], mass=34, eccentricity=offset
    )
    assert held["driveForce"] == pytest.approx(static, rel=1e-3, abs=0.01)


@pytest.mark.parametrize("design", [{"stroke": 0.8}, {"retractedLength": 0.2}, {"retractedLength": 2}])
def test_a_linkage_that_jams_is_refused(drive, design):
    with pytest.raises(SimulationError, match="dead centre"):
        drive([0, 1], 0, **design)
