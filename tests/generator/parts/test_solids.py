import cmath
import math

import cadquery as cq
import pytest

import sizing
from generator.parts import build_key, build_sprocket
from generator.profiles.sprocket import sprocket_volume
from tasks import COURSE_KEY, PRINTED_CHAIN, SMALL_SPROCKET


def test_the_key_of_the_course():
    solid = build_key(sizing.solve(COURSE_KEY).parts["key"])
    box = solid.BoundingBox()
    assert (box.xlen, box.ylen, box.zlen) == pytest.approx((70, 14, 9))
    plain, chamfers = (56 * 14 + math.pi * 49) * 9, 2 * 0.5**2 / 2 * (2 * 56 + math.tau * (7 - 0.5 / 3))
    assert solid.Volume() == pytest.approx(plain - chamfers, rel=1e-6)


@pytest.fixture(scope="module")
def printed():
    sprocket = sizing.solve(PRINTED_CHAIN).parts["driver_sprocket"]
    return sprocket, build_sprocket(sprocket)


def test_the_teeth_are_true_arcs_of_the_printed_radii(printed):
    middle = printed[1].intersect(cq.Face.makePlane(1000, 1000))
    radii = [round(edge.radius(), 4) for edge in middle.Edges() if edge.geomType() == "CIRCLE"]
    assert (radii.count(20), radii.count(100), radii.count(187.5)) == (17, 34, 17)


def test_a_roller_touches_the_bottom_of_its_seat(printed):
    gap = cmath.rect(1, math.pi / 2 + math.pi / 17)
    inside, outside = (gap * (306.209 / 2 + step) for step in (-0.01, 0.01))
    assert printed[1].isInside((inside.real, inside.imag, 72.29))
    assert not printed[1].isInside((outside.real, outside.imag, 72.29))


def test_the_tooth_side_is_relieved_at_the_tip(printed):
    half = 35.433 / 2 - printed[0].side.c
    assert printed[1].isInside((0, 187.49, half - 0.02)) and not printed[1].isInside((0, 187.49, half + 0.02))


def test_the_expected_volume_agrees_with_the_kernel(printed):
    assert sprocket_volume(printed[0]) == pytest.approx(printed[1].Volume(1e-7), rel=2e-5)


def test_users_can_go_on_modelling():
    solid = build_sprocket(sizing.solve(SMALL_SPROCKET).parts["sprocket"])
    drilled = solid.cut(cq.Solid.makeCylinder(1, 100, (14, 0, -50)))
    assert drilled.isValid() and solid.Volume() - drilled.Volume() == pytest.approx(math.pi * 30, rel=1e-3)
