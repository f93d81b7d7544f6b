"""The best design, optimising, Sobol indices and tolerances, on functions whose answers are known."""

import math
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import trackersim
from study.toy import ASSERT, DAY
from trackersim._study.spec.objectives import Criteria, Objective
from trackersim._study.spec.setups import Case, Outcome

PLANE = {"x1": (-4, 4), "x2": (-4, 4)}


def test_the_best_design_keeps_to_the_constraints_and_has_no_warning(toy):
    def best(**options):
        table = trackersim.sweep(toy, DAY, {"x1": [0, 1, 2, 3]}, maximise="size_final", **options)
        return table.loc[table["best"], "x1"].tolist()

    assert best() == [3]
    assert best(constraints={"size_final": {"max": "250 cm"}}) == [2]
    assert best(parameters={"warnAbove": 1.5}) == [1]
    assert best(parameters={"warnAbove": -1}) == [3]
    assert best(constraints={"size_final": {"min": 9}}) == []


def test_optimising_finds_the_point_of_a_constraint_nearest_to_the_bowl(toy):
    aim = {"minimise": "bowl_final", "constraints": {"size_final": {"max": 1}}, "budget": 400}
    table = trackersim.optimise(toy, DAY, PLANE, jobs=1, **aim)
    (best,) = table[table["best"]].itertuples()
    assert (best.x1, best.x2, best.bowl_final) == pytest.approx((0, 1, 2), abs=0.05)
    assert best.feasible and len(table) <= 400
    pd.testing.assert_frame_equal(table, trackersim.optimise(toy, DAY, PLANE, jobs=3, **aim), check_exact=True)


def test_optimising_whole_numbers_past_failures_says_when_it_ends_at_an_edge(toy):
    ranges = {"teeth": (-3, 5), "fault": (-1, ASSERT), "x1": (2, 3)}
    with pytest.warns(UserWarning) as heard:
        table = trackersim.optimise(toy, DAY, ranges, minimise="bowl_final", budget=150)
    assert "x1 is at the low end" in " ".join(str(each.message) for each in heard)
    assert table.loc[table["best"], "teeth"].item() == 0 and "failed" in set(table["status"])


def test_two_objectives_give_the_known_front(toy):
    ranges = {"x1": (-2, 3), "x2": (-1, 4)}
    table = trackersim.optimise(toy, DAY, ranges, minimise=["bowl_final", "size_final"], budget=400)
    front = table[table["pareto"]]
    assert len(front) > 15 and front["size_final"].min() < -2.5 and front["size_final"].max() > 2.7
    assert np.median(front["bowl_final"] - (3 - front["size_final"]) ** 2 / 2) < 0.05


@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 5)), min_size=1))
def test_the_front_is_what_nothing_dominates(points):
    cases = [Case(SimpleNamespace(), {}, Outcome({"a": a, "b": b})) for a, b in points]
    front = Criteria([Objective("a", -1), Objective("b", 1)], []).front(cases)
    expected = {p for p in points if not any(q != p and q[0] >= p[0] and q[1] <= p[1] for q in points)}
    assert sorted((case.figure("a"), case.figure("b")) for case in front) == sorted(expected)


@pytest.mark.slow
def test_sobol_indices_of_the_ishigami_function(toy):
    first, second, joint = (1 + 0.1 * math.pi**4 / 5) ** 2 / 2, 49 / 8, 0.01 * math.pi**8 * (1 / 18 - 1 / 50)
    exact = {"first_order": [first, second, 0], "total": [first + joint, second, joint]}
    ranges = dict.fromkeys(["x1", "x2", "x3"], (-math.pi, math.pi))
    table = trackersim.sensitivity(toy, DAY, ranges, 1024, of="ishigami_final", outputs="ishigami", days=0.01)
    for index, variances in exact.items():
        shares = np.array(variances) / (first + second + joint)
        assert table[index].to_numpy() == pytest.approx(shares, abs=0.04)
        assert (table[f"{index}_low"] < shares).all() and (shares < table[f"{index}_high"]).all()
        assert (table[f"{index}_high"] - table[f"{index}_low"] < 0.3).all()


def test_there_are_no_indices_where_cases_fail(toy):
    with pytest.warns(UserWarning, match="some cases failed"):
        table = trackersim.sensitivity(toy, DAY, {"x1": (0, 1), "fault": (0, ASSERT)}, 8, of="size_final")
    assert table["total"].isna().all()


@pytest.mark.parametrize(("distribution", "deviation"), [("uniform", 3**-0.5), ("normal", 0.9866 / 3)])
def test_tolerances_add_in_quadrature(toy, distribution, deviation):
    parts = {"x1": 0.3, "x2": "±20 %"}
    table = trackersim.tolerances(
        toy, DAY, parts, 300, distribution=distribution, of="size_final", parameters={"x2": 2}
    )
    assert table["size_final"][0] == 2 and len(table) == 301
    assert table["x2"].between(1.6, 2.4).all()
    assert table["size_final"].std() == pytest.approx(0.5 * deviation, rel=0.08)


def test_a_tolerance_stops_at_a_bound_and_says_so(toy):
    with pytest.warns(UserWarning, match="x1 meets its bound"):
        table = trackersim.tolerances(toy, DAY, {"x1": 1}, 10, of="size_final", parameters={"x1": 4})
    assert table["x1"].between(3, 4).all() and table["x1"].is_unique
