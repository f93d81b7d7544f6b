import pytest

from trackersim._economics.cost_model import CostModel
from trackersim._economics.prices import read_prices


@pytest.mark.parametrize("rate", [0, 6, 20])
def test_simple_payback_does_not_depend_on_the_discount_rate(tmp_path, rate):
    rows = f"degradation,0,\ndiscount rate,{rate} %,\nlife,20,\ncontroller,60,10\nelectricity,0.1,\n"
    (tmp_path / "prices.csv").write_text(f"item,price (USD),lasts\n{rows}")
    model = CostModel(read_prices(tmp_path / "prices.csv", {("controller", "1"): "mine"}))
    costs = model.costs([("controller", 1)], 0, tracks=True)
    assert model.payback(costs, 130) == pytest.approx(60 / (13 - 60 / 20))  # one replacement in the 20 years


def test_labour_is_paid_each_year_and_is_no_part():
    model = CostModel(read_prices(None, {("steel", "kg"): "mine", ("labour", "h"): "mine"}))
    bare, tended = (model.costs([("steel", 10), ("labour", hours)], 400, tracks=True) for hours in (0, 12))
    yearly, rate = 12 * model.prices["labour"], model.prices["discount rate"] / 100
    assert tended.capital == bare.capital and tended.annual - bare.annual == pytest.approx(yearly)
    annuity = (1 - (1 + rate) ** -model.life) / rate
    assert model.lifetime_cost(tended) - model.lifetime_cost(bare) == pytest.approx(yearly * annuity)
