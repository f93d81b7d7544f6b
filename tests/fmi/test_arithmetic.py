"""The generated code's own elementary functions against NumPy's, and its slopes against differences."""

from pathlib import Path

import numpy as np
import pytest

from trackersim import build
from trackersim._fmi import open_fmu, simd
from trackersim._fmi.instance import Instance

OUTPUTS = [f"y[{number}]" for number in range(1, 31)]


def expected(a, b):
    with np.errstate(all="ignore"):
        return np.array([
            np.sin(a), np.cos(a), np.tan(a), np.arctan(a), np.arctan2(a, b), np.exp(a), np.tanh(a), np.sinh(a),
            np.cosh(a), np.log(a), np.log10(a), np.sqrt(a), a**b, a**1.5, a**0.25, a**0.75, a**1.25, a**2.5,
            np.arcsin(a), np.arccos(a), a / b, a / 49 * b, abs(a), np.sign(a), np.maximum(a, b), np.minimum(a, 1),
            np.floor(a / 49), np.ceil(a), np.fmod(a, 0.7), np.where((a > 0) & (b <= 1), np.log(a), a * b),
        ])  # fmt: skip


@pytest.fixture(scope="module")
def fmu():
    return open_fmu(build(Path(__file__).with_name("Elementary.mo")))


@pytest.fixture(scope="module")
def points():
    random = np.random.default_rng(0)
    sizes = np.concatenate([random.uniform(0, 1, 500), random.uniform(0, 50, 500), 10 ** random.uniform(-20, 9, 500)])
    special = np.array(np.meshgrid([0, 1, -1, 49, -2, np.pi, np.pi / 2, 700, -700, 1e4], [0, 1, -1, 2, 0.5]))
    return np.hstack([[sizes * random.choice([-1, 1, 1], 1500), random.uniform(-3, 3, 1500)], special.reshape(2, -1)])


def evaluate(fmu, points, read):
    with Instance(fmu, "modelExchange") as instance:
        instance.initialize(0, 1e-4, {}, {})
        feed = instance.setter(["a", "b"])
        return np.array([feed(point) or read(instance) for point in points.T.tolist()]).T


def test_each_function_is_good_to_the_last_digits(fmu, points):
    found, wanted = evaluate(fmu, points, lambda instance: instance.get(OUTPUTS)), expected(*points)
    power = OUTPUTS.index("y[13]")
    np.testing.assert_allclose(np.delete(found, power, 0), np.delete(wanted, power, 0), rtol=1e-15, atol=0)
    np.testing.assert_allclose(found[power], wanted[power], rtol=5e-14, atol=0)


@pytest.mark.parametrize("direction", [(1.0, 0.0), (0.3, -2.0)])
def test_each_slope_agrees_with_a_difference(fmu, direction):
    points, nudge = np.random.default_rng(1).uniform(-2, 2, (2, 50)), 1e-7 * np.array(direction)[:, None]

    def slopes(instance):
        return instance.api.getDirectionalDerivative(*map(instance.references, (OUTPUTS, ["a", "b"])), direction)

    wanted = (expected(*points + nudge) - expected(*points - nudge)) / 2e-7
    defined = np.isfinite(wanted)
    np.testing.assert_allclose(evaluate(fmu, points, slopes)[defined], wanted[defined], rtol=1e-5, atol=1e-7)


@pytest.mark.parametrize("width", [2, 4, 8])
def test_a_lane_gives_the_same_bits_whatever_its_neighbours_meet(fmu, points, width, monkeypatch):
    monkeypatch.setenv("TRACKERSIM_LANES", str(width))
    monkeypatch.setattr(simd, "require_finite", lambda *_: None)
    if simd.width() < width:
        pytest.skip("the processor has narrower vectors")
    some = points[:, 1::7]
    designs = [{"a": a, "b": b} for a, b in some.T]
    given = (fmu, np.arange(2.0), {}, designs, OUTPUTS)
    found = dict(simd.run_simd(simd.kernel(fmu, OUTPUTS), *given, read=[], tolerance=1e-4, clock=str))
    vector = np.array([[found[place].signals[name][-1] for place in range(len(designs))] for name in OUTPUTS])
    np.testing.assert_array_equal(vector, evaluate(fmu, some, lambda instance: instance.get(OUTPUTS)))
