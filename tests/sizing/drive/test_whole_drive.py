import math

import numpy as np
import pytest

import sizing
from sizing.core.entries import Heading
from tasks import VARIANTS, numbers, variant

PAIR = {"type": "cylindrical", "module": "3 mm"}
PLAIN = {
    "kind": "drive",
    "motor": {"shaft": "I", "speed": "1450 1/min"},
    "machine": {"shaft": "III", "torque": "100 N*m"},
    "stage": {
        "one": PAIR | {"from": "I", "to": "II", "teeth": {"z1": 20, "z2": 40}},
        "two": PAIR | {"from": "II", "to": "III", "teeth": {"z3": 21, "z4": 63}},
    },
}


def with_stages(task, **changes):
    stages = task["stage"]
    return task | {"stage": stages | {name: stages.get(name, PAIR) | keys for name, keys in changes.items()}}


@pytest.mark.parametrize(("letter", "shaft"), VARIANTS)
def test_both_schemes_pass_and_follow_the_twelve_points(letter, shaft):
    design = sizing.solve(variant(letter, shaft))
    assert design.ok and f"{shaft}.S" in design.checks
    numbered = [entry.number for entry in design.entries if isinstance(entry, Heading) and entry.number]
    assert numbered == list(range(4, 13))


def test_the_balance_of_scheme_a():
    found = numbers(sizing.solve(variant("a", "V3")))
    n = found["motor.n"]
    machine = 80 * math.tau / 60 * (n / 2 * 21 / 34) / 1000
    actuator = 18 * 0.024 / found["screw.eta_actuator"]
    needed = (machine / 0.99**2 + actuator / 0.99) / 0.99 / 0.97
    assert found["motor.P_req"] == pytest.approx(needed) and found["motor.P"] == 5.5
    assert found["z5.z"] == round(22 * (n / 2 * 19 / 33) / (24 * 60 / found["thread.L"]))
    # The idler passes the machine's power on through its teeth alone.
    assert found["V3.z2.torque"] == pytest.approx(actuator / 0.99 * 60e3 / math.tau / found["V3.n"])


def test_the_reactions_of_an_idlers_shaft_by_vectors():
    found = numbers(sizing.solve(variant("a", "V3") | {"rotation": "cw"}))
    hand = 1 if found["z4.hand"] == "right" else -1
    # The point of each mesh and the force there: a driven gear is pushed on, and a driving one held back.
    x_4, x_b, x_2 = (found[f"V3.{name}.x"] for name in ("z4", "B", "z2"))
    r_4, r_2 = found["z4.d_w"] / 2, found["z2.d_m"] / 2
    loads = [
        ((x_4, -r_4, 0), (hand * found["g45.F_a"], found["g45.F_r"], found["g45.F_t"])),
        ((x_2, -r_2, 0), (-found["g12.F_r"], found["g12.F_a"], -found["g12.F_t"])),
        ((x_2, r_2, 0), (-found["g23.F_a"], -found["g23.F_r"], -found["g23.F_t"])),
    ]
    moment = sum(np.cross(point, force) for point, force in loads)
    force = sum(np.array(force) for _, force in loads)
    at_b = np.array([-moment[2], moment[1]]) / x_b
    assert found["V3.B.F_r"] == pytest.approx(np.hypot(*at_b))
    assert (found["V3.A.F_r"], found["V3.A.F_a"]) == pytest.approx((np.hypot(*(force[1:] + at_b)), abs(force[0])))


def test_either_direction_takes_the_worse_of_both():
    each = [numbers(sizing.solve(variant("b", "V2") | {"rotation": way})) for way in ("cw", "ccw", "either")]
    assert each[2]["V2.B.F_r"] == pytest.approx(max(each[2]["V2.B.F_r_1"], each[2]["V2.B.F_r_2"]))
    assert each[2]["V2.B.F_r_1"] == pytest.approx(each[0]["V2.B.F_r"]) != each[2]["V2.B.F_r_2"]


def test_a_fast_nut_gets_two_starts():
    task = variant("a", "V3")
    assert numbers(sizing.solve(task))["thread.starts"] == 1
    assert numbers(sizing.solve(task | {"actuator": task["actuator"] | {"speed": "50 mm/s"}}))["thread.starts"] == 2


def test_a_short_layout_is_lengthened_with_a_remark():
    task = variant("b", "V5")
    task["shaft"]["V5"]["layout"][1]["after"] = "20 mm"
    design = sizing.solve(task)
    assert design.ok and "note.lengthened" in [note.key for note in design.notes]


def test_overhung_teeth_are_the_collar_and_no_bearing_passes_over_them():
    task = with_stages(variant("a", "V5"), g12={"mean_module": "2.25 mm"}, g23={"mean_module": "2.25 mm"})
    shaft = sizing.solve(task | {"machine": {"shaft": "V6", "torque": "50 N*m"}}).geometry.shafts["V5"].assembly
    (teeth,) = (segment.gear.teeth for segment in shaft.shaft.segments if segment.gear)
    assert all(support.bearing.d < teeth.d_f for support in shaft.supports)


def test_any_tree_with_a_chain_and_a_solved_machine_speed():
    chain = {"from": "III", "to": "IV", "type": "chain", "ratio": "solve", "bores": ["30 mm", "40 mm"]}
    machine = {"shaft": "IV", "torque": "200 N*m", "speed": "100 rpm"}
    design = sizing.solve(PLAIN | {"stage": PLAIN["stage"] | {"last": chain}, "machine": machine, "detail": ["III"]})
    found = numbers(design)
    assert design.ok and found["last.i"] == pytest.approx(found["motor.n"] / 6 / 100)


@pytest.mark.parametrize(
    ("task", "words"),
    [
        (
            with_stages(PLAIN, back={"from": "III", "to": "I", "teeth": {"a": 20, "b": 20}}),
            "two, back, one form a loop",
        ),
        (with_stages(PLAIN, two={"from": "X"}), "nothing drives the shaft X"),
        (PLAIN | {"machine": {"shaft": "V", "torque": "1 Nm"}}, "nothing drives the shaft V"),
        (with_stages(variant("a", "V3"), belt={"ratio": "solve"}), "belt.ratio, z5"),
        (with_stages(PLAIN, two={"teeth": {"z3": 21, "z4": "solve"}}), "z4 cannot be solved"),
        (with_stages(PLAIN, two={"teeth": {"z2": 41, "z4": 63}}), "z2 is in the stages"),
        (PLAIN | {"detail": ["IX"]}, "IX"),
    ],
)
def test_what_is_no_drive_is_refused_by_name(task, words):
    with pytest.raises(sizing.TaskError, match=words):
        sizing.solve(task)


def test_a_distance_before_the_first_entry_is_not_dropped_in_silence():
    task = variant("a", "V3")
    task["shaft"]["V3"]["layout"][0]["after"] = "70 mm"
    with pytest.raises(sizing.TaskError, match=r"shaft\.V3\.layout\.1\.after: the first entry"):
        sizing.solve(task)
