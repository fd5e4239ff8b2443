import cmath
import math
from dataclasses import replace
from itertools import pairwise

import pytest

import sizing
from sizing.chain.linkage import DoesNotClose
from tasks import COURSE_CHAIN, SMALL_CHAIN, pinned

TASKS = {
    "course": COURSE_CHAIN,
    "short": SMALL_CHAIN,
    "few teeth": pinned(SMALL_CHAIN | {"driver_teeth": 9, "ratio": 1}, chain__designation="16B-1"),
    "steep": pinned(SMALL_CHAIN | {"ratio": 7, "centre_distance": "400 mm"}, chain__designation="10B-1"),
    "speed-up": SMALL_CHAIN | {"driver_teeth": 40, "ratio": 0.4},
    "odd and slack": pinned(COURSE_CHAIN, chain__links=91, chain__a="2020 mm"),
}


@pytest.fixture(scope="module", params=TASKS)
def linkage(request):
    return sizing.solve(TASKS[request.param]).geometry.linkage


def radius(linkage, z):
    return linkage.p / 2 / math.sin(math.pi / z)


def test_neighbouring_pins_are_one_pitch_apart(linkage):
    for pose in linkage.poses(97, pitches=2):
        assert len(pose.pins) == linkage.links
        assert all(abs(abs(b - a) - linkage.p) < 1e-6 for a, b in pairwise([*pose.pins, pose.pins[0]]))


def test_rollers_are_seated_between_teeth_or_outside_the_pitch_circle(linkage):
    for pose in linkage.poses(31):
        for centre, z, angle in ((0, linkage.z_1, pose.driver_angle), (linkage.a, linkage.z_2, pose.driven_angle)):
            assert min(abs(pin - centre) for pin in pose.pins) > radius(linkage, z) - 1e-6
            seated = [pin - centre for pin in pose.pins if abs(pin - centre) < radius(linkage, z) + 1e-9]
            teeth_from_y = [(cmath.phase(pin) - angle - math.pi / 2) * z / math.tau % 1 for pin in seated]
            assert len(seated) >= z / 4 and teeth_from_y == pytest.approx([0.5] * len(seated), abs=1e-3)


def test_no_pin_jumps(linkage):
    poses = linkage.poses(200)
    steps = [abs(b - a) for first, second in pairwise(poses) for a, b in zip(first.pins, second.pins, strict=True)]
    assert max(steps) < 4 * linkage.p / 200


def test_after_a_pitch_each_pin_has_taken_the_place_of_the_next(linkage):
    first, later = linkage.pose(0.1), linkage.pose(0.1 + math.tau / linkage.z_1)
    assert later.pins == pytest.approx([*first.pins[1:], first.pins[0]], abs=1e-6)
    assert later.driven_angle - first.driven_angle == pytest.approx(math.tau / linkage.z_2)


def test_the_tight_span_has_the_polygon_effect():
    linkage = sizing.solve(COURSE_CHAIN).geometry.linkage
    poses = linkage.poses(400)
    middle = min(range(linkage.links), key=lambda index: abs(poses[0].pins[index] - 1200 - 300j))
    speeds = [((b.pins[middle] - a.pins[middle]) / cmath.rect(1, math.pi + 0.0677)).real for a, b in pairwise(poses)]
    assert min(speeds) / max(speeds) == pytest.approx(math.cos(math.pi / 17), abs=1e-3)


def test_the_chain_sags_at_the_mounting_distance_and_does_not_close_at_the_taut_one():
    drive = sizing.solve(COURSE_CHAIN).geometry
    assert all(0.01 < pose.sag / drive.linkage.a < 0.02 for pose in drive.linkage.poses(17))
    with pytest.raises(DoesNotClose):
        replace(drive.linkage, a=drive.a).poses(48)
