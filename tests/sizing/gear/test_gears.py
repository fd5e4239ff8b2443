"""Expected values are handbook figures, or worked out here by other formulas than the product's."""

import math

import pytest

import sizing
from tasks import GEARS, PAIRS, numbers, pinned

SHIFTED = GEARS | {"type": "cylindrical", "teeth": [12, 24], "module": "3 mm", "power": "0.5 kW"}


def test_spans_of_plain_teeth_are_those_of_the_handbook_table():
    found = numbers(sizing.solve(PAIRS["spur"]))
    assert (found["pinion.spanned"], found["wheel.spanned"]) == (3, 6)
    assert (found["pinion.W"] / 3, found["wheel.W"] / 3) == pytest.approx((7.7165, 16.9790), abs=1e-4)
    assert (found["mesh.a"], found["pinion.d_a"], found["pinion.d_f"]) == pytest.approx((115.5, 78, 64.5))


def test_a_shift_reaches_a_given_centre_distance():
    """The usual textbook example: shifts of 0.6 and 0.36."""
    found = numbers(sizing.solve(pinned(SHIFTED | {"centre_distance": "56.4999 mm"}, pinion__x=0.6)))
    assert (found["wheel.x"], found["mesh.alpha_w"]) == pytest.approx((0.36, 26.0886), abs=1e-3)
    assert (found["pinion.d_a"], found["wheel.d_a"]) == pytest.approx((44.840, 79.400), abs=2e-3)
    tips, bases = (22.42, 39.7), (18 * math.cos(math.radians(20)), 36 * math.cos(math.radians(20)))
    path = sum(math.sqrt(tip**2 - base**2) for tip, base in zip(tips, bases, strict=True))
    path -= 56.4999 * math.sin(math.radians(26.0886))
    assert found["mesh.epsilon_alpha"] == pytest.approx(path / (3 * math.pi * math.cos(math.radians(20))), abs=1e-3)


@pytest.mark.parametrize(
    ("change", "pins", "check"),
    [
        ({}, {"pinion__x": 0}, "pinion.undercut"),
        ({}, {"pinion__x": 0.65}, "pinion.s_a"),
        ({"centre_distance": "58.5 mm"}, {}, "mesh.epsilon_alpha"),
        ({"power": "40 kW"}, {}, "mesh.m"),
    ],
)
def test_bad_teeth_fail_their_check(change, pins, check):
    design = sizing.solve(pinned(SHIFTED | change, mesh__m="3 mm", **pins))
    assert check in [one.name for one in design.failing]


def test_a_module_is_kept_while_it_suffices_and_else_raised_to_a_standard_one():
    assert numbers(sizing.solve(PAIRS["spur"] | {"module": "2.6 mm"}))["mesh.m"] == 2.6
    raised = sizing.solve(PAIRS["spur"] | {"module": "1 mm", "power": "20 kW"})
    assert raised.ok and numbers(raised)["mesh.m"] in (2, 2.25, 2.5) and raised.to_dict()["rejected"]


def test_a_rounded_centre_distance_is_the_nearest_multiple_of_five():
    assert numbers(sizing.solve(PAIRS["helical"]))["mesh.a"] == pytest.approx(102 / math.cos(math.radians(15)))
    assert numbers(sizing.solve(PAIRS["helical"] | {"round_centre_distance": True}))["mesh.a"] == 105


@pytest.mark.parametrize("name", ["helical", "bevel"])
def test_the_forces_carry_the_torque_and_lie_along_the_normal_of_the_flank(name):
    found = numbers(sizing.solve(PAIRS[name]))
    F_t, F_r, F_a = (found[f"mesh.F_{part}"] for part in "tra")
    d = found["pinion.d_m" if name == "bevel" else "pinion.d"]
    assert F_t * d / 2000 == pytest.approx(4000 / (960 * math.tau / 60))
    slope = math.hypot(F_r, F_a) / F_t if name == "bevel" else F_r / math.hypot(F_t, F_a)
    assert slope == pytest.approx(math.tan(math.radians(20)))


def test_bevel_cones_share_their_apex():
    pinion, wheel = sizing.solve(PAIRS["bevel"]).geometry.teeth
    assert math.tan(pinion.delta) == pytest.approx(22 / 35)
    assert (pinion.apex, wheel.apex) == pytest.approx((3.5 * 35 / 2, 3.5 * 22 / 2))
    assert pinion.b <= 0.3 * pinion.R_e


def test_a_worm_loses_what_its_friction_takes():
    found = numbers(sizing.solve(PAIRS["worm"]))
    lead, mu = 2 / 10, found["mesh.mu"] / math.cos(math.radians(20))
    assert found["mesh.eta"] == pytest.approx((1 - mu * lead) / (1 + mu / lead))
    assert found["mesh.F_a"] / found["mesh.F_t"] == pytest.approx(found["mesh.eta"] / lead)
    assert (found["mesh.a"], found["pinion.b"]) == (125, math.ceil(10 * math.sqrt(41)))


@pytest.mark.parametrize("name", PAIRS)
def test_a_small_gear_is_cut_on_a_shaft_that_is_checked_there(name):
    design = sizing.solve(PAIRS[name])
    is_cut = name in ("cut pinion", "cut bevel", "worm")
    assert design.ok and numbers(design)["pinion.cut_on_shaft"] == is_cut
    assert ("pinion_shaft.S" in design.checks) == is_cut


@pytest.mark.parametrize(
    ("change", "words"),
    [({"teeth": [5, 40]}, "teeth"), ({"mean_module": "3 mm"}, "mean_module"), ({"material": "S235"}, "material")],
)
def test_bad_input_is_named(change, words):
    with pytest.raises(sizing.TaskError, match=words):
        sizing.solve(PAIRS["spur"] | change)


def test_the_shift_keeps_the_mates_tip_off_the_root_fillet():
    task = GEARS | {"type": "cylindrical", "teeth": [19, 47], "module": "3 mm", "helix_angle": "12 deg"}
    task |= {"centre_distance": "100 mm"}
    found = numbers(sizing.solve(task))
    d_b, alpha = found["pinion.d_b"], math.radians(found["mesh.alpha_t"])
    reach = math.sqrt(found["wheel.d_a"] ** 2 - found["wheel.d_b"] ** 2)
    active = math.hypot(d_b, 200 * math.sin(math.radians(found["mesh.alpha_w"])) - reach)
    depth = 3 * (1 - found["pinion.x"])  # of the end of the hob's straight flank
    assert found["mesh.beta"] == pytest.approx(12)
    assert active >= 2 * math.hypot(found["pinion.d"] / 2 - depth, depth / math.tan(alpha))
    spoilt = sizing.solve(pinned(task, pinion__x=0.4, mesh__beta="12 deg"))
    assert [check.name for check in spoilt.failing] == ["pinion.root_margin"]
