"""Each step of the model chain can be replaced."""

from dataclasses import dataclass

import numpy as np
import pytest

from support import conditions
from trackersim._fmi import Motion
from trackersim._solar import ModelChain
from trackersim._solar.baselines import Baselines
from trackersim._solar.irradiance import Irradiance
from trackersim._solar.pv import PvArray


def evaluate_level_panel(parameters=(), **steps):
    day = conditions("greensboro", "03-21", 1)
    zero = np.zeros(len(day.time))
    signals = {"angle": zero, "normalEast": zero, "normalNorth": zero, "normalUp": zero + 1}
    return ModelChain(day, **steps).evaluate(Motion(signals, {}, dict(parameters), (), "native", 1e-4, 0), {})


def test_another_irradiance_model():
    class Soiled(Irradiance):
        def on_mount(self, *arguments):
            light = super().on_mount(*arguments)
            return light._replace(beam=0.9 * light.beam, diffuse=0.9 * light.diffuse)

    assert evaluate_level_panel(irradiance=Soiled).summary["gain_vs_horizontal"] == pytest.approx(-0.1, abs=1e-6)


def test_another_collector_serves_the_tracker_and_its_baseline():
    @dataclass(frozen=True)
    class Black(PvArray):
        def power(self, sky, light):
            return light.total

    summary = evaluate_level_panel(collector=Black.from_parameters).summary
    assert summary["pv_energy_kwh"] == summary["poa_kwh_m2"] > 0
    assert summary["fixed_tilt_energy_kwh"] == summary["poa_fixed_tilt_kwh_m2"]


def test_another_baseline():
    class Level(Baselines):
        def fixed_power(self, collector):
            return collector.power(self._sky, self._sky.on_fixed_tilt(0))

    assert evaluate_level_panel().summary["net_gain_vs_fixed_tilt"] < -0.05
    assert evaluate_level_panel(baselines=Level).summary["net_gain_vs_fixed_tilt"] == pytest.approx(0, abs=1e-12)


def test_other_warnings():
    rules = [lambda operation: [f"{operation.collector.area:g} m2"]]
    assert evaluate_level_panel({"panelWidth": 2, "rowCount": 3}, warning_rules=rules).warnings == ["6 m2"]


def test_an_acceptance_angle_makes_the_collector_a_concentrator():
    assert evaluate_level_panel().operation.collector.product == "electricity"
    assert evaluate_level_panel({"acceptanceAngle": 0.02}).operation.collector.product == "heat"


def test_motions_that_are_evaluated_together_get_the_bits_that_each_gets_alone():
    days, random = conditions("greensboro", "03-20", 9), np.random.default_rng(0)
    motions = []
    for swing, tilt, travel in [(1.0, 0.0, 1.0), (0.01, 0.4, 1.0), (0.0, 0.2, 0.0), (-0.8, 0.4, 0.5)]:
        angle = swing * (days.signals["clockSin"] + random.normal(0, 0.1, len(days.time))) - 0.3
        signals = {"angle": angle, "normalEast": -np.sin(angle), "normalNorth": 0 * angle, "normalUp": np.cos(angle)}
        parameters = {"axisTilt": tilt, "minAngle": -travel, "maxAngle": travel}
        motions.append(Motion(signals, {}, parameters, (), "native", 1e-4, 0))
    together = ModelChain(days).evaluate_many(motions, {}, [None] * 4)
    alone = [ModelChain(days).evaluate(motion, {}) for motion in motions]
    assert [(each.summary, each.warnings) for each in together] == [(each.summary, each.warnings) for each in alone]
    assert [each.operation.tracking.hardly_moves for each in together] == [False, True, False, False]
