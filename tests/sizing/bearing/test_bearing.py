import pytest

import sizing
from tasks import numbers, pinned

TASK = {"kind": "bearing", "bore": "40 mm", "radial_load": "2500 N", "axial_load": "900 N", "speed": "700 1/min"}


def test_life_with_a_textbooks_figures():
    found = numbers(sizing.solve(pinned(TASK, bearing__C="30.7 kN", bearing__X=0.56, bearing__Y=1.7)))
    assert found["bearing.P"] == pytest.approx(2930)
    assert found["bearing.L_10h"] == pytest.approx((30700 / 2930) ** 3 * 1e6 / (60 * 700))


def test_the_axial_factor_is_interpolated():
    found = numbers(sizing.solve(pinned(TASK, bearing__designation="6208")))
    share = (found["bearing.f_0"] * 900 / 19000 - 0.345) / (0.689 - 0.345)
    assert 0 < share < 1 and found["bearing.Y"] == pytest.approx(1.99 - 0.28 * share)


def test_a_small_axial_load_does_not_count():
    assert numbers(sizing.solve(TASK | {"axial_load": "300 N", "application_factor": 1.25}))["bearing.P"] == 3125


def test_the_lightest_that_reaches_the_life_is_taken():
    design = sizing.solve(TASK)
    assert numbers(design)["bearing.designation"] == "6208"
    assert [(tried.candidate, tried.check.name) for tried in design.rejected] == [("6008", "bearing.L_10h")]


def test_a_double_row_bearing_comes_only_where_no_deep_groove_one_will_do():
    design = sizing.solve(TASK | {"bore": "100 mm", "radial_load": "30 kN", "axial_load": "0 N"})
    assert numbers(design)["bearing.designation"] == "3320"
    assert [tried.candidate for tried in design.rejected] == ["6020", "6220", "6320", "3220"]


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"speed": "30000 rpm", "radial_load": "10 N", "axial_load": 0}, "n_limit"),
        ({"speed": "0.01 rpm", "radial_load": "90 kN"}, "S_0"),
    ],
)
def test_speed_and_static_load_can_fail(change, check):
    assert [failing.name for failing in sizing.solve(TASK | change).failing] == [f"bearing.{check}"]


def test_an_unloaded_bearing_has_no_life():
    assert numbers(sizing.solve(TASK | {"radial_load": 0, "axial_load": 0}))["bearing.L_10h"] is None


def test_a_bore_that_no_bearing_has_is_named():
    with pytest.raises(sizing.TaskError, match=r"bore: .*42 mm.*40 and 45"):
        sizing.solve(TASK | {"bore": "42 mm"})
