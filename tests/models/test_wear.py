"""Leaks between services, the labour of a service, and covers that cost what they shelter."""

import pytest

from models.steady import sheet
from support import physical_parts, simulator

YEAR = 365 * 86400


@pytest.mark.parametrize(
    ("model", "leak", "same"),
    [
        ("wax-piston", 0.005, {"waxLoss": 1 - 0.995**2}),
        ("two-phase", 0.2, {"chargeLoss": 0.36}),
        ("gas-oil", 0.03, {"gasLoss": 1 - 0.97**2}),
        ("air-piston", 0.05, {"gasLoss": 1 - 0.95**2, "chargeMismatch": 0.95**0.4 - 1}),
    ],
)
def test_two_years_of_leaking_take_that_share_of_the_charge(model, leak, same):
    days = simulator(model, "miami", "04-10", 3)
    aged = {"yearlyLeak": leak, "serviceInterval": 4 * YEAR, "serviceAge": 0.5}
    new, old, by_hand = (days.run(each).summary["poa_kwh_m2"] for each in ({}, aged, same))
    assert old == pytest.approx(by_hand, rel=1e-5)
    assert old != pytest.approx(new, rel=1e-3)


def test_the_services_of_a_year_are_in_the_parts_list():
    parts = sheet("wax-piston", {"serviceInterval": "1460 d", "serviceLabour": "2 h"}).parts
    assert [(part.quantity, part.unit) for part in parts if part.item == "labour"] == [(0.5, "h")]


def test_more_shelter_takes_more_cover():
    def cover(shelter):
        parts = physical_parts("wax-piston", {"shelter": shelter, "finArea": 0.05})
        return sum(part.mass for part in parts if part.item == "glazing")

    one_skin = 2 * 2 * 0.05 * 1.2  # two fins, both faces
    assert [cover(each) / one_skin for each in (0, 0.4, 0.8, 0.9, 1)] == pytest.approx([0, 0.5, 1, 2.25, 12.5])


def test_the_wax_reaches_its_piston_through_a_diaphragm_and_oil():
    parts = physical_parts("wax-piston", {"panelWidth": 1.0, "shadeSetback": 0.15})
    line = next(part for part in parts if part.name == "eastCylinder.linePart")
    assert line.sizes["length"] == pytest.approx(0.65, abs=0.005)  # the tube lies just behind its fin
    assert {"eastCylinder.diaphragmPart", "westCylinder.oilPart"} < {part.name for part in parts}
