"""A rack of several modules: its size, mass, inertia, wind and energy."""

import math

import pytest

from models.steady import LOCKED, SLIPPERY, hold
from support import assembly, physical_parts, simulator

MODULE = {"panelWidth": 1.0, "panelLength": 2.0, "panelMass": 20, "axisHeight": 10}
SIX = MODULE | {"modulesAcross": 3, "modulesAlong": 2}
WIDTH, LENGTH = 3.04, 4.02  # with gaps of 20 mm


def test_the_modules_weigh_and_are_counted():
    (modules,) = (part for part in physical_parts("panel-body", SIX) if part.name == "modulePart")
    assert (modules.pieces, modules.turning_mass) == (6, 120)


def test_the_inertia_is_that_of_plates_side_by_side():
    def inertia(mass):
        free = SIX | SLIPPERY | {"damping": 0, "inertia": 0.01, "panelMass": mass, "stopTorque": 0}
        return 0.5 / hold("panel-body", {"torque": 1.0}, free, ["angle"], 1)[0]

    height = next(each for each in assembly("panel-body", SIX).components if each.part.name == "modulePart").position[2]
    raised = 6 * 20 * (height**2 + height * 0.2)  # above the axis, and their trim weight 0.2 m below it
    assert inertia(40) - inertia(20) == pytest.approx(6 * 20 / 12 + 4 * 20 * 1.02**2 + raised, rel=1e-3)


def test_the_wind_meets_the_whole_rectangle():
    tipped = SIX | LOCKED | {"maxAngle": math.pi / 2, "startPosition": 1 / 3}
    (torque,) = hold("panel-body", {"windEast": 20, "airTemperature": 288.15}, tipped, ["windTorque"], 1)
    assert torque == pytest.approx(0.12 * 1.225 / 2 * 20**2 * WIDTH**2 * LENGTH, rel=1e-3)


def test_the_energy_is_that_of_the_modules_and_the_gaps_collect_nothing():
    one, six = (simulator("fixed-tilt", "eastwood-day").run(each).summary for each in (MODULE, SIX))
    for key in ("net_energy_kwh", "fixed_tilt_energy_kwh"):
        assert six[key] == pytest.approx(6 * one[key], rel=1e-9)


def test_linked_rows_of_wider_racks_shade_each_other_more():
    rows = {"backtracking": False, "rowPitch": 3.0}
    narrow, wide = (simulator("belt-array", "eastwood-day").run(rows | {"modulesAcross": across}) for across in (1, 2))
    assert wide.parameters["groundCoverageRatio"] == pytest.approx((2 * 1.219 + 0.02) / 3)
    assert wide.summary["poa_kwh_m2"] < 0.95 * narrow.summary["poa_kwh_m2"]
