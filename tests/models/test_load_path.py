"""Each member between the module and the soil, against statics by hand."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from models.steady import G, sheet
from support import physical_parts
from trackersim._validation.zomeworks import embedment

# At 10 m the gust needs no scaling. Q is the pressure of a gust of 1 m/s, and the fixed rack's tilt is 30 deg.
MODULE = {"panelWidth": 1.0, "panelLength": 2.0, "panelMass": 20, "axisHeight": 10, "siteAltitude": 0}
POST = {"postDiameter": 0.2, "postWall": 0.005}
RAILS = {"rackRailSize": 0.05, "rackRailWall": 0.002}
Q, STEEL = 0.85 * 1.225 / 2, 7850
POST_LIMIT = 165e6 * math.pi / 32 * (0.2**4 - 0.19**4) / 0.2
RAIL_LIMIT = 165e6 * (0.05**4 - 0.046**4) / (6 * 0.05)


def rack(model="fixed-tilt", **parameters):
    data = sheet(model, MODULE | POST | RAILS | parameters)
    parts = physical_parts(model, MODULE | POST | RAILS | parameters)
    return {each.part: each.wind for each in data.strengths}, {p.what: p for p in parts}, data


def test_two_rails_lie_under_each_module_and_turn_with_it():
    _, parts, _ = rack("panel-body", modulesAcross=2, modulesAlong=3, postSpacing=10)
    rails = parts["rail under the modules"]
    assert (rails.pieces, rails.sizes["length"]) == (6, pytest.approx(2.02))
    assert rails.turning_mass == pytest.approx(6 * 2.02 * STEEL * (0.05**2 - 0.046**2))


def test_a_rail_is_a_cantilever_under_the_more_loaded_half():
    winds, parts, _ = rack(modulesAcross=2, modulesAlong=2, postSpacing=10)
    area = 2.02 * 4.02
    half = Q * area * (2.1 / 2 + 2 * 0.25)  # from the force and the moment about the axis
    resting = G * (80 + parts["rail under the modules"].mass) / 2 * 2.02 / 4
    assert winds["rails"] == pytest.approx(math.sqrt((4 * RAIL_LIMIT - resting) / (half * 2.02 / 4)), rel=1e-3)


def test_rails_that_are_not_given_carry_the_modules_test_load():
    data = sheet("fixed-tilt", MODULE | {"modulesAcross": 2})
    size, wall = data.values["rackRailSize"], data.values["rackRailWall"]
    stress = 2400 * 2.02 * 2.0 * 2.02 / 16 / ((size**4 - (size - 2 * wall) ** 4) / (6 * size))
    assert 0.6 * 165e6 < stress < 165e6


def test_the_module_has_a_safety_factor():
    assert rack()[0]["module"] == pytest.approx(math.sqrt(2400 / 1.5 / (Q * 2.1)), rel=1e-3)


def test_a_long_rack_has_more_posts_and_bearings_and_the_tallest_post_counts():
    winds, parts, _ = rack("panel-body", modulesAlong=4, axisTilt="30 deg", maxAngle=1e-6, damping=1e9, postSpacing=3)
    assert [parts[name].pieces for name in ("footing", "bearing")] == [3, 6]
    length = 8.06
    shear = Q * length * (2.1 + 4 * 0.263) / 3 * 0.5  # in the more loaded half
    moment = shear * (10 + length / 3 * 0.5) + Q * length * 0.263
    assert winds["post"] == pytest.approx(math.sqrt(POST_LIMIT / moment), rel=2e-3)


def test_a_wide_fixed_rack_stands_on_several_beams():
    winds, parts, _ = rack(modulesAcross=6, postSpacing=2.1)
    assert (parts["shaft"].pieces, parts["footing"].pieces) == (3, 3)
    area = 6.1 * 2.0
    moment = Q * area / 3 * ((2.1 + 4 * 0.25) * 0.5 * 10 + 0.25 * 2.0)
    assert winds["post"] == pytest.approx(math.sqrt(POST_LIMIT / moment), rel=1e-3)
    assert winds["rails"] > 2.5 * rack(modulesAcross=6, postSpacing=7, panelMass=1)[0]["rails"]


def test_the_head_of_a_post_carries_each_bearing_on_an_arm():
    winds, _, data = rack()
    arm, end = 2.0 / 4, Q * 2.0 * (2.1 / 2 + 2 * 0.25)
    expected = (POST_LIMIT - G * data.values["movingMass"] / 2 * arm) / (end * arm)
    assert winds["post head"] == pytest.approx(math.sqrt(expected), rel=1e-3)


def test_the_codes_formula_gives_its_worked_example():
    assert embedment(67.82, 1.883, 1, 150) == pytest.approx(2.422, abs=1e-3)


@settings(max_examples=10)
@given(st.floats(0.6, 3), st.floats(0.25, 1), st.sampled_from([200, 300, 400]))
def test_the_embedment_is_the_building_codes(depth, width, psf):
    soil = {"postFootingDepth": depth, "postFootingDiameter": width, "soilLateralBearing": psf * 157.087}
    gust = rack(**soil)[0]["footing in side wind"]
    force, moment = Q * gust**2 * 2.0 * 2.1 * 0.5, Q * gust**2 * 2.0 * 0.25 * 2.0
    feet = embedment(force / 4.44822, (10 + moment / force) / 0.3048, width / 0.3048, psf)
    assert 0.3048 * feet == pytest.approx(depth, rel=1e-3)


def test_a_footing_that_is_not_given_holds_what_its_post_can():
    winds = rack(axisHeight=1.5, postDiameter=0.089, postWall=0.003)[0]
    assert 1 < winds["footing in side wind"] / winds["post"] < 1.2


def test_weight_and_side_friction_hold_the_footing_down_and_its_base_holds_it_up():
    winds, parts, data = rack(postFootingDepth=1.0, postFootingDiameter=0.3)
    above = G * (
        data.values["movingMass"] + sum(parts[name].mass for name in ("post", "head of the post", "stand on the head"))
    )
    base, friction = math.pi * 0.15**2, 0.3 * 17e3 * 0.5 * math.pi * 0.3
    vertical = Q * 2.0 * 2.1 * math.cos(math.pi / 6)
    assert parts["footing"].mass == pytest.approx(2300 * base)
    held_down = (above + G * 2300 * base + friction) / 1.5
    assert winds["footing in uplift"] == pytest.approx(math.sqrt(held_down / vertical), rel=1e-3)
    held_up = 95.8e3 * base + friction / 1.5 - above
    assert winds["soil under footing"] == pytest.approx(math.sqrt(held_up / vertical), rel=1e-3)


def test_near_the_ground_the_load_is_that_of_two_codes():
    """Open country: ASCE 7 has Kz = 0.85 and Kd = 0.85, and EN 1991-1-4 has z0 = 0.05 m and zmin = 2 m."""
    low, lower = (rack(axisHeight=height)[0]["module"] for height in (1.5, 0.5))
    share = (rack()[0]["module"] / low) ** 2
    exposure = (1 + 7 / math.log(2 / 0.05)) * (0.19 * math.log(2 / 0.05)) ** 2
    assert lower == low
    assert share / (0.85 * 0.85) == pytest.approx(1.03, abs=0.01)
    assert 0.85 * share * 1.5**2 / exposure == pytest.approx(1, abs=0.01)


def test_racks_outside_what_is_modelled_get_a_warning():
    def raised(**parameters):
        return " ".join(text for text, value in rack(**parameters)[2].cautions.items() if value > 1)

    assert raised(modulesAlong=2) == ""
    assert "only one post" in raised(modulesAlong=2, seasonalTilt=0.2)
    assert "table of wind loads" in raised(modulesAcross=4, modulesAlong=2, axisTilt=0, axisHeight=0.9)


def test_small_mirrors_add_their_own_load_and_leave_the_modules():
    plain, mirrored = rack(), rack("reflector", mirrorDepth=0.1)
    assert mirrored[0]["module"] == pytest.approx(plain[0]["module"])
    added = 2 * 0.1 * Q * 2.35 * 10
    assert POST_LIMIT / mirrored[0]["post"] ** 2 - POST_LIMIT / plain[0]["post"] ** 2 == pytest.approx(added, rel=0.15)


def test_absorbers_have_an_arm_at_every_module():
    one, three = (rack("two-phase", modulesAlong=count, canisterOffset=0.6) for count in (1, 3))
    assert [each[1]["upright between an absorber and its shade"].pieces for each in (one, three)] == [4, 8]
    assert three[0]["canister tube"] == pytest.approx(one[0]["canister tube"], rel=0.02)


def test_an_actuators_fixed_pin_has_a_bracket_that_is_as_strong_as_the_actuator():
    bracket = rack("linear-actuator", axisTilt="30 deg")[1]["bracket from the head to the fixed pin"]
    side, inside = bracket.sizes["width"], bracket.sizes["width"] - 2 * bracket.sizes["wall"]
    assert bracket.carrier == "head" and 165e6 * (side**4 - inside**4) / (6 * side) > 2 * 1500 * 0.5


def test_a_spindle_takes_the_moment_end_over_end_and_the_force_on_its_neck():
    """The rack is canted by 45 deg on an upright axis. Its bearings are 0.5 m apart, the upper one 0.35 m down."""
    mast = {"axisTilt": "90 deg", "panelCant": "45 deg", "maxAngle": 1e-6, "damping": 0, "stopTorque": 0}
    winds, _, data = rack("panel-body", shaftDiameter=0.06, shaftWall=0.004, **mast)
    force, pitching, twist = Q * 2.0 * 2.35, Q * 2.0 * 2.0 * 0.263, Q * 2.0 * 1.0 * 0.263
    weight = G * data.values["movingMass"]
    limit = 165e6 * math.pi / 32 * (0.06**4 - 0.052**4) / 0.06
    bending = max(pitching + 0.35 * force, force * 2.0 / 8 + pitching / 2)
    expected = (limit - weight * 2.0 / 8) / math.sqrt(bending**2 + 0.75 * twist**2)
    assert winds["shaft"] == pytest.approx(math.sqrt(expected), rel=0.01)
    upper_bearing = force / 2 + (pitching + 0.6 * force) / 0.5
    assert winds["bearings"] == pytest.approx(math.sqrt((12e6 * 0.06**2 - weight / 2) / upper_bearing), rel=0.01)


@given(st.floats(1, 2e5))
def test_a_strut_is_a_stock_tube_that_carries_its_moment(moment):
    lever = rack("panel-body", stopTorque=moment)[1]["stop lever"].sizes
    side, wall = lever["width"], lever["wall"]
    assert 165e6 * (side**4 - (side - 2 * wall) ** 4) / (6 * side) >= moment
    assert side == 0.02 or 165e6 * (side**4 - (side - 2 * wall) ** 4) / (6 * side) < 2.7 * moment


def test_friction_on_its_side_keeps_a_lone_footing_from_turning():
    """A wind along the level axis loads one end more. At 60 deg most of that moment is about the vertical."""
    long = {"modulesAlong": 3, "axisHeight": 2, "damping": 1e9, "postFootingDepth": 1.5, "postFootingDiameter": 0.3}
    winds, _, _ = rack("panel-body", postSpacing=10, **long)
    area = 6.04 * (winds["module"] ** -2 * 2400 / 1.5 / 2.35)  # times the pressure at this height
    torsion, shear = area * 6.04 * 0.125 * math.sin(math.pi / 3), area * 2.35 * math.sin(math.pi / 3)
    reactions = shear + 2 * (2 * shear + area * 6.04 * 0.125) / 1.5
    at_rest = 0.3 * 17e3 * 0.75 * math.pi * 0.3 * 1.5
    expected = 0.15 * at_rest / 1.5 / (torsion - 0.15 * 0.4 * reactions / 1.5)
    assert winds["footing in torsion"] == pytest.approx(math.sqrt(expected), rel=1e-3)
    assert "footing in torsion" not in rack("panel-body", postSpacing=4, **long)[0]
