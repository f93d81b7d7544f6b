"""Distances between boxes and cylinders, against a general optimiser."""

import numpy as np
import pytest
from scipy.optimize import minimize
from scipy.spatial.transform import Rotation

from trackersim._assembly import Solids
from trackersim._assembly.solids import gaps


def random_solids(random, count):
    halves, is_round = random.uniform(0.01, 0.06, (count, 3)) * (1, 8, 1), random.random(count) < 0.5
    halves[is_round, 2] = halves[is_round, 0]
    axes = Rotation.random(count, random_state=random).as_matrix()
    return Solids(random.uniform(-0.12, 0.12, (count, 3)), axes, halves, is_round)


def distance(first, second):
    """The least distance between a point of each, where a point is given by its share of each half size."""

    def apart(shares):
        one, other = (s.centres + (p * s.halves) @ s.axes for s, p in ((first, shares[:3]), (second, shares[3:])))
        return 1e4 * np.square(one - other).sum()

    circles = [
        {"type": "ineq", "fun": lambda shares, k=k: 1 - shares[k] ** 2 - shares[k + 2] ** 2}
        for k, solid in ((0, first), (3, second))
        if solid.is_round
    ]
    found = minimize(apart, np.zeros(6), method="SLSQP", bounds=[(-1, 1)] * 6, constraints=circles, tol=1e-9)
    return np.sqrt(found.fun / 1e4)


def test_a_gap_is_the_distance_and_is_negative_only_in_an_overlap():
    random = np.random.default_rng(27)
    first, second = random_solids(random, 120), random_solids(random, 120)
    found = gaps(first, second, enough=np.inf)
    exact = np.array([distance(first[k], second[k]) for k in range(len(found))])
    assert 20 < (exact > 1e-3).sum() < 100
    assert np.maximum(found, 0) == pytest.approx(exact, abs=1e-3)


def test_an_overlap_has_its_depth():
    tube = Solids(np.zeros((1, 3)), np.eye(3)[None], np.array([[0.05, 0.5, 0.05]]), np.array([True]))
    box = Solids(np.array([[0.0, 0.1, 0.06]]), np.eye(3)[None], np.array([[0.2, 0.02, 0.02]]), np.array([False]))
    assert gaps(tube, box, 0.0) == pytest.approx([-0.01])
