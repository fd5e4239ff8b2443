"""Each check of solids fails when it is fed a spoilt part."""

from dataclasses import replace

import cadquery as cq
import pytest

import sizing
from generator.assemblies.placement import placed
from generator.export.mesh import Mesh
from generator.motion.chain import verify_pitch
from generator.verify.overlaps import verify_overlaps
from generator.verify.solids import verify_part
from sheets import product_of
from tasks import COURSE_KEY, GEAR_SHAFT, SMALL_CHAIN


def kinds(findings):
    return {fault.key.removeprefix("fault.") for fault in findings.faults}


@pytest.fixture(scope="module")
def key():
    return product_of(sizing.solve(COURSE_KEY)).assembly.parts[0]


@pytest.fixture(scope="module")
def drive():
    return product_of(sizing.solve(SMALL_CHAIN)).assembly


def test_sound_parts_pass(key, drive):
    assert kinds(verify_part(key)) == kinds(verify_overlaps(drive)) == set()


def test_a_wrong_volume(key):
    drilled = key.solid.cut(cq.Solid.makeCylinder(1.5, 20))  # 0.8 %
    assert kinds(verify_part(replace(key, build=lambda: drilled))) == {"volume"}


def test_two_pieces(key):
    halves = key.solid.cut(cq.Solid.makeBox(0.05, 40, 40, (0, -20, -20)))
    assert kinds(verify_part(replace(key, build=lambda: halves))) == {"not_one_solid"}


def test_a_missing_face(key):
    opened = cq.Solid.makeSolid(cq.Shell.makeShell(key.solid.copy().Faces()[1:]))
    assert {"invalid", "leaks"} <= kinds(verify_part(replace(key, build=lambda: opened)))


def test_a_hole_in_the_mesh(key):
    spoilt = replace(key)
    spoilt.mesh = Mesh(key.mesh.vertices, key.mesh.triangles[1:], key.tolerance)
    assert "leaks" in kinds(verify_part(spoilt))


def test_a_sprocket_out_of_step_in_one_position_only(drive):
    *sound, last = drive.other_positions
    spoilt = [*last[:2], last[2] @ placed(turn=0.005), *last[3:]]
    (fault, *_) = verify_overlaps(replace(drive, other_positions=[*sound, spoilt])).faults
    assert "Driven sprocket" in fault.render() and "link" in fault.render()


@pytest.mark.parametrize(("name", "shift"), [("key", placed(y=0.5)), ("ring", placed(z=0.2)), ("ball", placed(z=0.5))])
def test_a_part_out_of_its_place_on_a_shaft(name, shift):
    shaft = product_of(sizing.solve(GEAR_SHAFT)).assembly
    members = [member for body in shaft.bodies for member in body.members]
    index = max(index for index, (part, _) in enumerate(members) if part.name.key == f"part.{name}")
    members[index] = (members[index][0], shift @ members[index][1])
    spoilt = replace(shaft, bodies=[replace(shaft.bodies[0], members=members)], places=[placed()])
    assert kinds(verify_overlaps(spoilt)) == {"overlap"}


def test_a_pin_off_its_pitch():
    linkage = sizing.solve(SMALL_CHAIN).geometry.linkage
    pose = linkage.pose(0)
    assert kinds(verify_pitch([pose], linkage.p)) == set()
    assert kinds(verify_pitch([replace(pose, pins=(pose.pins[0] + 0.002, *pose.pins[1:]))], linkage.p)) == {"pitch"}
