"""Areas and volumes of outlines, against the formulas of school geometry."""

import math

import pytest

from generator.profiles.curves import Arc, Line, backwards, joined, revolved_volume, signed_area


@pytest.mark.parametrize(
    ("outline", "area", "volume"),
    [
        pytest.param([Arc(3 + 10j, 2, 0.7)], 4 * math.pi, 2 * math.pi**2 * 10 * 4, id="torus"),
        pytest.param(joined([Arc(5, 3, 0, math.pi)]), 4.5 * math.pi, 36 * math.pi, id="ball"),
        pytest.param(joined([Line(0, 4), Line(4, 3j)]), 6, 12 * math.pi, id="cone"),
        pytest.param(
            joined([Arc(0, 6, 0, math.pi / 3), Line(0, 0)]),
            6 * math.pi,
            2 / 3 * math.pi * 36 * 3,
            id="spherical sector",
        ),
        pytest.param(
            joined([Arc(0, 2, math.pi / 2, -math.pi / 2), Line(2, 2 + 2j)]),
            4 - math.pi,
            8 * math.pi / 3,
            id="cylinder less half a ball",
        ),
    ],
)
def test_area_and_turned_volume(outline, area, volume):
    assert signed_area(outline) == pytest.approx(area, rel=1e-12)
    assert signed_area(backwards(outline)) == pytest.approx(-area, rel=1e-12)
    for way in (outline, backwards(outline)):
        assert revolved_volume(way) == pytest.approx(volume, rel=1e-12)
