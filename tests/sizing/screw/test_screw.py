"""Expected values are worked by hand from the formulas of the assignment's guide."""

import math
from itertools import product

import pytest

import sizing
from tasks import ACTUATOR, SCREW, numbers, pinned


def test_one_start_by_the_guide():
    found = numbers(sizing.solve(SCREW))
    expected = {
        "screw.A_3_req": 167.742, "screw.d_3_req": 15.2662, "thread.d": 20, "thread.d_3": 15.5, "nut.L_n": 32,
        "screw.phi": 4.04611, "screw.rho": 5.32316, "screw.T": 23.7597, "screw.S": 3.17763, "screw.L_k": 255.5,
        "screw.sigma_K": 294.12, "screw.S_i": 2.90607, "nut.p": 17.6839, "screw.eta_actuator": 0.385835, "screw.n": 375,
    }  # fmt: skip
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-5)
    assert found["screw.self_locking"] is True


def test_two_starts_do_not_lock_and_say_so():
    task = pinned(SCREW | {"force": "30 kN", "stroke": "400 mm", "starts": 2}, thread__d="32 mm", nut__L_n="64 mm")
    design = sizing.solve(task)
    found = numbers(design)
    assert [found[f"screw.{name}"] for name in ("T", "S_i", "eta")] == pytest.approx([99.0423, 3.5303, 0.578498], 1e-5)
    assert found["screw.self_locking"] is False and found["thread.designation"] == "Tr 32×12(P6)"
    assert found["screw.T_back"] == pytest.approx(435 * math.tan(math.radians(7.50349 - 5.32316)), rel=1e-5)
    assert any("the load will drive it back" in note.render() for note in design.notes)


@pytest.mark.parametrize(
    ("force", "stroke", "material", "criterion", "d"),
    [
        ("2 kN", "100 mm", "E295", "smallest size", 16),
        ("20 kN", "100 mm", "E295", "strength", 24),
        ("10 kN", "600 mm", "E295", "buckling", 28),
        ("19 kN", "100 mm", "42CrMo4", "nut pressure", 24),
    ],
)
def test_what_governs(force, stroke, material, criterion, d):
    found = numbers(sizing.solve(SCREW | {"force": force, "stroke": stroke, "material": material}))
    assert (found["thread.governed_by"], found["thread.d"]) == (criterion, d)


def test_a_slender_screw_follows_euler_and_needs_more_safety():
    design = sizing.solve(SCREW | {"force": "3 kN", "stroke": "800 mm"})
    found = numbers(design)
    assert found["screw.lambda"] > 89 and design.checks["screw.S_i"].min == 3
    assert found["screw.sigma_K"] == pytest.approx(206000 * math.pi**2 / found["screw.lambda"] ** 2)


def test_a_mild_steel_is_not_rated_as_e295():
    found = numbers(sizing.solve(SCREW | {"material": "S235JR"}))
    assert found["screw.sigma_K"] == pytest.approx(310 - 1.14 * found["screw.lambda"])


def test_the_real_buckling_length_runs_from_the_bearing_to_the_extended_nut():
    design = sizing.solve(SCREW)
    nut = design.parts["nut"]
    assert numbers(design)["spindle.L_k"] == nut.start + 220 + nut.length / 2


def test_a_pinned_thread_stays_and_fails():
    design = sizing.solve(pinned(SCREW, thread__designation="Tr 16×4"))
    assert {"thread.A_3", "nut.p", "screw.S_i"} <= {check.name for check in design.failing}


@pytest.mark.parametrize(
    ("task", "message"),
    [
        (pinned(SCREW, thread__d="21 mm"), "thread.d"),
        (pinned(SCREW, screw__self_locking=False), "fixes screw.self_locking at true"),
        (pinned(SCREW, nut__L_n="9 mm"), "nut.L_n: a nut of 9 mm"),
        (SCREW | {"starts": 3}, "starts: must be at most 2"),
        (SCREW | {"speed": "25 rpm"}, "speed: .*m/s"),
        (ACTUATOR | {"bolt_class": "4.9"}, "bolt_class"),
    ],
)
def test_refusals(task, message):
    with pytest.raises(sizing.TaskError, match=message):
        sizing.solve(task)


@pytest.mark.parametrize(("force", "stroke", "starts"), [*product(range(10, 41, 5), range(150, 401, 50), (1, 2))])
def test_an_actuator_passes_goes_together_and_reaches_its_stroke(force, stroke, starts):
    design = sizing.solve(ACTUATOR | {"force": f"{force} kN", "stroke": f"{stroke} mm", "starts": starts})
    assert design.ok
    a = design.geometry
    nut, (*_, collar, _, thread), key = a.screw.nut, a.screw.shaft.segments, a.bush.key
    assert thread.start < nut.start and nut.start + stroke + nut.length < thread.end
    assert a.tube.start + stroke < a.bush.start and thread.end < a.tube.end - a.eye.spigot.length
    assert a.tube.groove_start + stroke < a.bush.key_x - key.l / 2 and a.bush.key_x + key.l / 2 < a.tube.groove_end
    assert collar.d < a.flange.throat and a.eye.d < a.bush.bore and thread.d < a.screw.bearing.d
    assert 0 < a.housing.bore / 2 - math.hypot(key.d / 2 - key.t + key.h, key.b / 2) < 0.3
    assert a.tube.outside / 2 - key.t - nut.spigot.thread.d / 2 >= 2
