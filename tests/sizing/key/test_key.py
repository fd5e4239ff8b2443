import pytest

import sizing
from tasks import COURSE_KEY, numbers, pinned


def solved(torque, **keys):
    return sizing.solve({"kind": "key", "torque": f"{torque} Nm", "shaft_diameter": "50 mm"} | keys)


def test_the_course_example():
    design = sizing.solve(COURSE_KEY)
    printed = {"omega": 94.248, "T": 238.732, "F_t": 9549, "L_g": 75, "l": 70, "b": 14, "h": 9, "t": 5.5, "r": 0.5}
    printed |= {"l_k": 56, "t_2": 3.5, "p": 48.721, "p_allow": 55}
    assert {name: numbers(design)[f"key.{name}"] for name in printed} == pytest.approx(printed, rel=5e-5)
    assert design.ok and numbers(design)["key.designation"] == "14 × 9 × 70 – E335 – JUS M.C2.060"


# One key of 70 mm carries 55 · 3.5 · 56 · 25 = 269.5 N·m in cast iron.
@pytest.mark.parametrize(
    ("torque", "count", "length", "hub", "d"),
    [
        (269, 1, 70, "cast iron", 50),
        (270, 2, 70, "cast iron", 50),
        (405, 2, 80, "cast iron", 50),
        (620, 2, 100, "cast iron", 50),
        (622, 2, 70, "steel", 50),
        (1015, 2, 100, "steel", 50),
        (1017, 2, 100, "steel", 52),
    ],
)
def test_the_remedies_come_in_order(torque, count, length, hub, d):
    design = solved(torque)
    assert [numbers(design)[f"key.{name}"] for name in ("count", "l", "hub_material", "d")] == [count, length, hub, d]
    assert design.ok and len(design.notes) == (hub == "steel") + (d != 50)


def test_the_shortest_key_that_would_do_is_reported():
    assert numbers(solved(140))["key.l_min"] == 45  # 5600 N / (3.5 mm · 55 N/mm²) + 14 mm = 43.1 mm


def test_the_hub_groove_leaves_head_room_in_either_standard():
    jus, din = (numbers(solved(100, shaft_diameter="100 mm", key_standard=name)) for name in ("JUS", "DIN"))
    assert (jus["key.t"], jus["key.t_hub"]) == pytest.approx((9.9, 6.4))
    assert (din["key.t"], din["key.t_hub"]) == (10, 6.4)


def test_an_existing_joint_is_checked_as_it_is():
    design = sizing.solve(
        pinned(COURSE_KEY, key__d="50 mm", key__l="50 mm", key__count=1, key__hub_material="cast iron")
    )
    assert not design.ok and design.checks["key.p"].value == pytest.approx(9549.3 / (36 * 3.5), rel=1e-5)
