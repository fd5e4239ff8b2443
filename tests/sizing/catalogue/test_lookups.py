import pytest

from sizing.catalogue.chains import joint_pressure, top_speed
from sizing.catalogue.fits import Tolerance, fit
from sizing.catalogue.keys import key_section
from sizing.catalogue.steels import find_steel


@pytest.mark.parametrize(
    ("size", "name", "upper", "lower"),
    [
        (50, "H7", 25, 0),
        (50.1, "H7", 30, 0),
        (40, "k6", 18, 2),
        (40, "f7", -25, -50),
        (14, "P9", -18, -61),
        (14, "JS9", 21.5, -21.5),
        (20, "F8", 53, 20),
        (650, "h11", 0, -500),
    ],
)
def test_fits_are_those_of_iso_286(size, name, upper, lower):
    assert fit(size, name) == Tolerance(upper / 1000, lower / 1000, name)


def test_beyond_iso_286_a_tolerance_has_no_class():
    beyond = fit(4000, "h11")
    assert beyond.name == "" and -2 < beyond.lower < fit(3150, "h11").lower


def test_joint_pressure():
    assert joint_pressure(17, 1.0).number == pytest.approx(25.6)
    assert joint_pressure(17, 1.086).number == pytest.approx(25.33, abs=0.005)
    assert joint_pressure(18, 1.0).number == pytest.approx((25.6 + 26.39) / 2)
    assert joint_pressure(60, 0.01).number == pytest.approx(32.86)
    assert joint_pressure(9, 1.0).basis == "extrapolated"
    assert top_speed(18).number == 15


def test_din_serves_beyond_the_jus_table():
    assert [key_section(d, "JUS").standard for d in (10, 10.5, 200, 201)] == ["DIN", "JUS", "JUS", "DIN"]
    assert key_section(501, "JUS") is None


@pytest.mark.parametrize("name", ["E360", "Č.0745", "č0745", "C.0745", "St70-2", " e 360"])
def test_a_steel_is_found_by_any_of_its_names(name):
    assert find_steel(name).jus == "Č.0745"
