"""The papers' tables that ship as data are true copies. That is no evidence for a model, so `validate` omits it."""

import pytest

from trackersim import sizing

# Díaz-Salgado et al. (2017), table 3, for each N.m: USD, kg and mA.
DRIVES = {
    "slew drive": (0.57, 0.042, 6.00),
    "DC gearmotor": (2.19, 0.091, 0.88),
    "DC motor with belt and sprockets": (6.45, 0.160, 0.86),
    "linear actuator": (0.05, 0.002, 3.00),
}


@pytest.mark.parametrize("count", [1, 3])
@pytest.mark.parametrize("drive", DRIVES)
def test_the_drives_are_table_3_scaled_by_torque_and_count(drive, count):
    row = sizing.compare_drives(1020, count=count)["table"].set_index("drive").loc[drive]
    ours = [row["price_usd"], row["mass_kg"], 1e3 * row["current_a"]]
    assert ours == pytest.approx([count * 1020 * value for value in DRIVES[drive]])


def test_the_actuators_are_table_4_with_its_slip():
    listed = sizing.read_actuators().set_index("name")
    table = listed[listed.index.str.endswith("inch")]
    travel = table["extended_m"] - table["retracted_m"]
    assert len(table) == 9
    assert travel["18 inch"] == pytest.approx(0.45)
    assert list(travel.drop("2 inch")) == pytest.approx(list(table["stroke_m"].drop("2 inch")), rel=0.016)
    assert list(table.loc["2 inch", ["retracted_m", "extended_m"]]) == pytest.approx([0.115, 0.205])


def test_ngos_stroke_and_force_choose_his_actuator():
    chosen = sizing.select_actuator("450 mm", "1400 N", safety_factor=1)
    assert [chosen[key] for key in ("retracted_m", "extended_m", "rated_force_n")] == pytest.approx(
        [0.555, 1.005, 1500]
    )
