from itertools import pairwise

import pytest

import sizing
from tasks import COURSE_CHAIN, GEAR_SHAFT, NOTCHED_SHAFT, numbers, pinned, random_shaft, segments

A, GEAR, B, COUPLING = GEAR_SHAFT["layout"]


def laid_out(*layout, **keys):
    return GEAR_SHAFT | {"layout": list(layout)} | keys


def require_buildable(whole):
    """The rules of shaping, read off the dimensions alone."""
    shaft = whole.shaft
    assert all(a.end == b.start for a, b in pairwise(shaft.segments))
    parts = [(hub.start, hub.end, hub.d, hub.chamfer) for hub in whole.hubs]
    parts += [(s.x - s.bearing.B / 2, s.x + s.bearing.B / 2, s.bearing.d, s.bearing.r) for s in whole.supports]
    faces = [x for collar in whole.collars for x in (collar.start, collar.end)]
    for start, end, d, corner in parts:
        left, right = [s.d for s in shaft.segments if s.start < end], [s.d for s in shaft.segments if s.end > start]
        assert min(max(left), max(right)) <= d, "cannot be slid on"
        for face, side in ((start, 1), (end, -1)):
            step = next((step for step in shaft.steps if abs(step.x - face) < 1e-6 and step.side == side), None)
            neighbours = [x for other in parts for x in other[:2] if other[:2] != (start, end)]
            assert step or any(abs(x - face) < 1e-6 for x in [*faces, *neighbours]), "is not held"
            if step:
                assert step.height - shaft.chamfer - corner >= 0.5, "shoulder too low"
                assert step.undercut and step.undercut.R - step.undercut.t <= corner + 1e-9
    for keyway in shaft.keyways:
        seat = shaft.segment_at(keyway.x)
        assert seat.start + 1 <= keyway.x - keyway.key.l / 2 and keyway.x + keyway.key.l / 2 <= seat.end - 1
    assert shaft.bore or shaft.centre_hole
    housings = [support.housing for support in whole.supports]
    assert all(
        "DIN 3760" in seal.designation
        for h in housings
        for seal in (h.inner_seal, h.outer_seal)
        if seal and any(s.sealed and s.d == seal.bore for s in shaft.segments[1:-1])
    )


@pytest.mark.parametrize("seed", range(200))
def test_a_random_layout_is_buildable_or_says_why_not(seed):
    design = sizing.solve(random_shaft(seed))
    if design.geometry:
        require_buildable(design.geometry)
    assert design.ok or any(f"{name}" in design.notes[-1].render() for name in ("A", "B", "L1", "L2", "L3", "L4"))


def test_the_chain_drive_gets_both_shafts_under_the_pull():
    design = sizing.solve(COURSE_CHAIN)
    found = numbers(design)
    assert found["chain.F_shaft"] == pytest.approx(55265.5 + 2 * 48.1 * 9.81 * 2.550085 / 0.08, rel=1e-5)
    for name in ("driver", "driven"):
        whole = getattr(design.geometry, f"{name}_shaft")
        require_buildable(whole)
        assert found[f"{name}_shaft.A.F_r"] + found[f"{name}_shaft.B.F_r"] == pytest.approx(found["chain.F_shaft"])
        assert whole.hubs[0].d == design.parts[f"{name}_sprocket"].bore == found[f"{name}_shaft.d"]
        assert found[f"{name}_shaft.d"] - found[f"{name}_key.t"] >= found[f"{name}_shaft.d_min"]


def test_a_large_thrust_is_held_by_a_lock_nut():
    def kinds(thrust):
        gear = GEAR | {"force": [thrust, *GEAR["force"][1:]], "point": ["0.1 mm", 0]}
        return {collar.kind for collar in sizing.solve(laid_out(A, gear, B, COUPLING, speed="5 rpm")).geometry.collars}

    assert "lock_nut" in kinds("15 kN") and "lock_nut" not in kinds("100 N")


def test_the_design_grows_until_a_limit_of_stiffness_holds():
    free = numbers(sizing.solve(GEAR_SHAFT))
    design = sizing.solve(GEAR_SHAFT | {"deflection_limit": f"{free['gear.deflection'] / 2:.4f} mm"})
    assert design.ok and numbers(design)["shaft.mass"] > free["shaft.mass"]
    assert "shaft.deflection" in {tried.check.name for tried in design.rejected}


def test_the_slope_at_a_gear_is_a_remark_unless_it_is_made_binding():
    task = laid_out(A, GEAR | {"at": "290 mm"}, B, COUPLING | {"at": "-80 mm"})
    assert sizing.solve(task).checks["gear.slope"].status == "oversized"
    binding = sizing.solve(task | {"gear_slopes_bind": True})
    assert binding.ok and binding.checks["gear.slope"].max == pytest.approx(0.00573, abs=1e-5)


def test_pinned_seats_stay_and_their_checks_fail():
    design = sizing.solve(pinned(GEAR_SHAFT, gear__d="28 mm", A__designation="6204"))
    assert [numbers(design)[name] for name in ("gear.d", "A.d")] == [28, 20]
    assert {"gear.S", "gear_key.p", "A.L_10h"} <= {check.name for check in design.failing}


@pytest.mark.parametrize(
    ("task", "message"),
    [
        (laid_out(A, GEAR, B, COUPLING | {"torque": "-250 Nm"}), "torques of gear, coupling do not balance; 50 N·m"),
        (laid_out(A, GEAR, B), "torques of gear do not balance"),
        (laid_out(A, GEAR, COUPLING | {"at": "130 mm"}, B), "seats of gear and coupling overlap"),
        (laid_out(A, GEAR | {"at": "20 mm"}, B, COUPLING), "seats of A and gear overlap"),
        (laid_out(A, GEAR, COUPLING), r"two bearings, but has 1 \(A\)"),
        (laid_out(A | {"locating": False}, GEAR, B, COUPLING), "one of the bearings A and B needs locating"),
        (laid_out(A, GEAR | {"torque": "balance"}, B, COUPLING), "only one torque.*gear, coupling"),
        (laid_out(A, GEAR | {"load": "A"}, B), "layout.2: the name A"),
        (laid_out(A, GEAR | {"load": "a.b"}, B), "layout.2.load: .*no name"),
        (laid_out(A, GEAR | {"after": "5 mm"}, B), "layout.2: gear needs either at or after"),
        (laid_out(A, GEAR | {"widht": "5 mm"}, B), "layout.2.widht: .*width"),
        (laid_out(A, GEAR | {"force": ["1 N", "1 N"]}, B), "layout.2.force: .*number of entries"),
        (laid_out(A | {"width": "9 mm"}, B), "A cannot have width"),
        (GEAR_SHAFT | {"segments": segments(-15, 42, 310)}, "segments: at A, no bearing"),
        (GEAR_SHAFT | {"segments": segments(-15, 40, 250)}, "coupling lies beyond"),
        (GEAR_SHAFT | {"segments": [*segments(-15, 40, 99), *segments(100, 40, 310)]}, "ends at 99 mm"),
        (GEAR_SHAFT | {"segments": segments(-15, 40, 90, 50, 150, 40, 310)}, "hub of gear runs into"),
        (NOTCHED_SHAFT | {"ring_grooves": ["80 mm"]}, "ring_grooves: the cut at 80 mm"),
        (pinned(GEAR_SHAFT, B__d="30 mm", coupling__d="40 mm"), "B.d, coupling.d"),
        (pinned(GEAR_SHAFT, B__d="42 mm"), "B.d"),
    ],
)
def test_what_makes_no_shaft_is_refused_by_name(task, message):
    with pytest.raises(sizing.TaskError, match=message):
        sizing.solve(task)


def test_parts_too_close_are_named_with_the_room_that_they_need():
    design = sizing.solve(laid_out(A, GEAR, B, COUPLING | {"at": "245 mm"}))
    note = design.notes[-1].render()
    assert not design.ok and "B (" in note and "coupling (" in note
    more = float(note.split("move them ")[1].split()[0])
    assert sizing.solve(laid_out(A, GEAR, B, COUPLING | {"at": f"{245 + more} mm"})).ok


def test_a_given_shaft_says_what_cannot_be_slid_on():
    design = sizing.solve(GEAR_SHAFT | {"segments": segments(-15, 50, 30, 45, 150, 50, 310)})
    assert any("gear lies between two thicker" in note.render() for note in design.notes)
