import pytest

import sizing
from tasks import BOLTS, numbers, pinned


def test_by_the_guide():
    found = numbers(sizing.solve(pinned(BOLTS, bolts__tau_T="200 N/mm2", bolts__sigma_AM="50 N/mm2")))
    expected = {"F_r": 4000, "F_p": 16179.2, "F_z": 16845.8, "S": 1.33573, "S_sigma": 1.60071, "S_A": 12.64}
    assert found["bolts.designation"] == "M12"
    assert {name: found[f"bolts.{name}"] for name in expected} == pytest.approx(expected, rel=1e-4)


def test_the_tightening_torque_is_near_the_rule_of_thumb():
    found = numbers(sizing.solve(BOLTS))
    assert found["bolts.T_p"] == pytest.approx(0.2 * found["bolts.F_p"] * 0.012, rel=0.03)


@pytest.mark.parametrize(
    ("strength_class", "R_eH", "sigma_AM"), [("5.6", 300, 40), (8.8, 640, 54.2), ("10.9", 900, 54.2)]
)
def test_a_class_gives_the_strengths(strength_class, R_eH, sigma_AM):
    found = numbers(sizing.solve(BOLTS | {"strength_class": strength_class}))
    assert (found["bolts.R_eH"], found["bolts.sigma_AM"]) == pytest.approx((R_eH, sigma_AM), abs=0.05)


def test_a_joint_that_would_open_fails():
    assert sizing.solve(pinned(BOLTS, bolts__designation="M5")).checks["bolts.F_b"].status == "fails"
