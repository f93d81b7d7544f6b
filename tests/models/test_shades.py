"""The shades' shadows against traced rays, and their weight against a hand calculation."""

import numpy as np
import pytest

from models.steady import LOCKED, G, at_start, sun_west_by
from support import simulator

EDGE, HEIGHT = 0.175, 0.15  # of the bimetal tracker's panel and strips


def placed(rise, gap, **more):
    return {"shadeRiseGiven": rise, "shadeSetback": gap, "startPosition": 0} | LOCKED | more


def share_past_the_west_shade(x, z, angle, rise, gap, height=HEIGHT):
    """Whether rays from these points, at this angle from the normal toward the west, miss the shade there."""
    there = z + (EDGE + gap - x) / np.tan(angle)
    return (there > rise) | (there < rise - height)


@pytest.mark.parametrize(("rise", "gap"), [(0.15, 0), (0.075, 0.1), (0.25, 0.05), (0.075, 0.25)])
@pytest.mark.parametrize("degrees", [20, 55, 75])
def test_the_shadow_on_the_panel(rise, gap, degrees):
    traced = share_past_the_west_shade(np.linspace(-EDGE, EDGE, 2001), 0, np.radians(degrees), rise, gap).mean()
    assert at_start("bimetal", placed(rise, gap), "beamFactor", **sun_west_by(degrees)) == pytest.approx(
        [traced], abs=2e-3
    )


@pytest.mark.parametrize(("rise", "gap"), [(0, 0.05), (0.03, 0.1), (0.075, 0.05), (0.15, 0.05)])
@pytest.mark.parametrize("degrees", [20, 50, 140])
def test_the_light_on_the_far_absorber(rise, gap, degrees):
    z, angle = np.linspace(rise - HEIGHT, rise, 2001), np.radians(degrees)
    crossing = -EDGE - gap - z * np.tan(angle)  # where a ray meets the panel's plane
    past_the_panel = (z * np.cos(angle) > 0) | (np.abs(crossing) > EDGE)
    traced = (past_the_panel & share_past_the_west_shade(-EDGE - gap, z, angle, rise, gap)).mean()
    (east,) = at_start("bimetal", placed(rise, gap), "shades.east", dni=1000, dhi=0, **sun_west_by(degrees))
    assert east == pytest.approx(1000 * np.sin(angle) * traced, abs=2)


@pytest.mark.parametrize("mirrors", [0, 0.85])
def test_the_sky_that_they_hide(mirrors):
    x, sine = np.meshgrid(np.linspace(-EDGE, EDGE, 400), (np.arange(400) + 0.5) / 400)
    height = HEIGHT * (1 + mirrors / 0.85)
    traced = share_past_the_west_shade(x, 0, np.arcsin(sine), 0.125 + height / 2, 0.05, height).mean()
    assert at_start("bimetal", placed(0.2, 0.05, reflectorGain=mirrors), "skyFactor") == pytest.approx(
        [traced], abs=3e-3
    )


def test_a_mirror_serves_only_a_sun_in_front():
    def light(degrees, mirrors):
        design = placed(0.075, 1, reflectorGain=mirrors)
        return at_start("bimetal", design, "shades.east", dni=1000, dhi=0, **sun_west_by(degrees))[0]

    assert (light(30, 0.5), light(150, 0.5)) == pytest.approx((750, 500))


def test_the_arms_are_sized_for_their_load():
    names = "shades.armSize", "shades.mass", "shades.droop", "shades.depth"
    side, mass, droop, depth = at_start("bimetal", {"blockMass": 40, "shadeSetback": 0.825}, *names)
    shade = 2.7 * (HEIGHT + depth / 2 + 0.015)  # with its roof
    hollow, load = side - 2 * 0.003, G * (40 + 1.89 + shade) / 2  # 1 m out along an arm
    second_moment = (side**4 - hollow**4) / 12
    assert side == pytest.approx(0.04)  # the next size that is sold
    assert 0.7 * 55e6 < load * side / 2 / second_moment < 55e6
    assert droop == pytest.approx(load / (3 * 210e9 * second_moment), rel=0.01)
    tube = (1 + depth / 2 + side / 2) + (HEIGHT + side) + depth / 2  # an arm, its upright and its bracket
    assert mass == pytest.approx(4 * 7850 * (side**2 - hollow**2) * tube + 2 * shade, rel=0.01)


@pytest.mark.parametrize("rise", [0, 0.1])
def test_the_rise_counts_from_the_face_of_the_module(rise):
    parts = {c.part.name: c for c in simulator("bimetal", "eastwood-day").assembly(placed(rise, 0.25)).components}
    module, strip = parts["modulePart"], parts["westStrip.stripPart"]
    face = module.position[2] + module.part.sizes["thickness"] / 2
    assert strip.position == pytest.approx([EDGE + 0.25, 0, face + rise - HEIGHT / 2])
