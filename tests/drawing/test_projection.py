"""Outlines, hidden lines and colours, against rays that are cast through the solids."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from matplotlib.path import Path
from scipy.spatial.transform import Rotation

from trackersim._assembly import Solids
from trackersim._drawing.projection import clip, outline, project


def scene(seed, count=6):
    random = np.random.default_rng(seed)
    axes = Rotation.random(count, rng=random).as_matrix()
    halves, is_round = random.uniform(4, 40, (count, 3)), random.random(count) < 0.5
    halves[is_round, 2] = halves[is_round, 0]
    return Solids(random.uniform(-40, 40, (count, 3)), axes, halves, is_round)


def first_hit(solids, points):
    """The solid that a ray from the viewer meets first at each point, or -1, by stepping along the ray."""
    depths = np.arange(120, -120, -0.1)
    rays = np.concatenate(np.broadcast_arrays(points[:, None], depths[:, None]), axis=-1)[..., :3]
    nearest = []
    for index in range(len(solids.centres)):
        solid = solids[index]
        x, y, z = np.moveaxis(np.abs((rays - solid.centres) @ solid.axes.T) / solid.halves, -1, 0)
        inside = (y < 1) & ((np.hypot(x, z) if solid.is_round else np.maximum(x, z)) < 1)
        nearest.append(np.where(inside.any(axis=1), inside.argmax(axis=1), len(depths)))
    return np.where(np.min(nearest, axis=0) < len(depths), np.argmin(nearest, axis=0), -1)


@pytest.mark.parametrize("seed", range(4))
def test_each_point_has_the_colour_of_the_nearest_solid_even_where_solids_cross(seed):
    solids, points = scene(seed), np.random.default_rng(seed).uniform(-55, 55, (300, 2))
    projection, painted = project(solids, np.ones(6, bool), colours=range(6)), np.full(300, -1)
    for solid in projection.order:
        for index, corners in [(solid, outline(solids[solid])), *projection.patches.get(solid, [])]:
            painted[Path(corners).contains_points(points)] = index
    assert np.mean(painted == first_hit(solids, points)) > 0.98


def length(lines, solid):
    return sum(np.linalg.norm(np.diff(points, axis=0), axis=1).sum() for index, points in lines if index == solid)


@pytest.mark.parametrize(
    ("depth", "is_opaque", "hidden"), [(-50, True, 40), (0, True, 40), (50, True, 0), (-50, False, 0)]
)
def test_a_bar_is_hidden_behind_or_within_a_block(depth, is_opaque, hidden):
    centres, halves = np.array([(0, 0, 0), (0, 0, depth)]), np.array([(10, 10, 10), (2, 30, 2)])
    solids = Solids(centres, np.array([np.eye(3)] * 2), halves, np.array([False, True]))
    projection = project(solids, np.array([is_opaque, True]))
    assert length(projection.hidden, 1) == pytest.approx(hidden, abs=0.2)
    assert length(projection.visible, 1) == pytest.approx(128 - hidden, abs=0.2)
    assert projection.order == ([0, 1] if depth > 0 else [1, 0])


@given(st.integers(0, 1000))
def test_nothing_is_drawn_beyond_the_window_and_an_outline_reaches_as_far_as_its_solid(seed):
    solids, window = scene(seed, 3), np.array([(-20.0, -30), (25, 10)])
    projection = project(solids, np.ones(3, bool), window)
    drawn = [points for _, points in projection.visible + projection.hidden] + [clip(outline(solids[0]), window)]
    assert all(((points > window[0] - 1e-6) & (points < window[1] + 1e-6)).all() for points in drawn)
    reach = solids[0].reach(np.eye(3))[:2]
    assert outline(solids[0]).max(axis=0) - solids.centres[0, :2] == pytest.approx(reach, rel=0.006)
