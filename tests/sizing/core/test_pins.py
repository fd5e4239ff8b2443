import pickle
from itertools import product

import pytest

import sizing
from tasks import (
    ACTUATOR,
    BELT,
    BELT_KINDS,
    BOLTS,
    COURSE_CHAIN,
    COURSE_KEY,
    GEAR_SHAFT,
    PAIRS,
    SMALL_CHAIN,
    SPROCKET,
    numbers,
    pinned,
)

TASKS = {
    "chain": SMALL_CHAIN,
    "sprocket": SPROCKET | {"teeth": 40, "torque": "900 Nm"},
    "key": COURSE_KEY,
    "shaft": GEAR_SHAFT,
    "actuator": ACTUATOR,
    "bolts": BOLTS,
    **{name: PAIRS[name] for name in ("helical", "bevel", "worm")},
    **{kind: BELT | {"belt": kind, "ratio": 4} for kind in BELT_KINDS[1:]},
}


SLICES = 48


def as_typed(value, factor=1):
    if isinstance(value.value, str | bool):
        return value.value
    return f"{value.value * factor:.12e} {value.unit.name}"


def some_values(design, part):
    return [(name, value) for name, value in design.values.items() if value.value is not None][part::SLICES]


@pytest.mark.parametrize("kind", TASKS)
@pytest.mark.sweep(range(SLICES), sample=1)
def test_any_value_can_be_pinned_as_it_stands(kind, case):
    for name, value in some_values(sizing.solve(TASKS[kind]), case):
        design = sizing.solve(TASKS[kind] | {"adopt": {name: as_typed(value)}})
        assert design.ok and design.values[name].origin == "adopted", name
        assert design.values[name].value == pytest.approx(value.value), name


@pytest.mark.parametrize("kind", TASKS)
@pytest.mark.sweep(list(product([1e-3, 0.5, 2, 1e3], range(SLICES))), sample=2)
def test_any_other_figure_is_taken_or_refused_by_name(kind, case):
    (factor, part), free = case, sizing.solve(TASKS[kind])
    chain = {name: value.value for name, value in free.values.items() if name == "chain.designation" and factor != 2}
    for name, value in some_values(free, part):
        if not isinstance(value.value, str | bool):
            try:
                design = sizing.solve(TASKS[kind] | {"adopt": chain | {name: as_typed(value, factor)}})
            except sizing.TaskError as error:
                assert name in str(error)
            else:
                assert design.to_dict("sr-cyrl")["ok"] == design.ok
                assert not design.parts or design.values[name].value == pytest.approx(value.value * factor), name


def test_a_seat_pinned_far_too_thin_is_refused():
    with pytest.raises(sizing.TaskError, match=r"gear\.d: must be from 7 mm"):
        sizing.solve(pinned(GEAR_SHAFT, gear__d="0.05 mm"))


def test_what_follows_a_pin_is_recomputed_and_checked():
    design = sizing.solve(pinned(COURSE_CHAIN, chain__designation="40B-3", chain__F_M="475 kN"))
    assert numbers(design)["chain.S"] == pytest.approx(numbers(sizing.solve(COURSE_CHAIN))["chain.S"] / 2)
    assert design.checks["chain.S"].status == "fails"


def test_a_pin_outside_the_standard_fails_its_check():
    assert sizing.solve(pinned(COURSE_CHAIN, driver__d_a="360 mm")).checks["driver.d_a"].status == "fails"


def test_a_rounded_pitch_diameter_keeps_its_exact_value():
    design = sizing.solve(pinned(COURSE_CHAIN, driver__d="345.6 mm"))
    assert numbers(design)["driver.d"] == pytest.approx(345.579, abs=1e-3) and "rounding" in design.notes[0].render()


@pytest.mark.parametrize(
    ("name", "pin", "cause"),
    [
        ("driver.da", "375 mm", "Did you mean driver.d_a?"),
        ("driver.d_a", "300 mm", "driver.d_f = 306.209 mm has to be less than driver.d_a"),
        ("driver.d_a", "450 mm", "flanks meet"),
        ("driver.d_a", "375 kg", "cannot be converted to mm"),
        ("driver.r_1", "15 mm", "does not take a roller"),
        ("driver.d", "350 mm", "fixes driver.d at 345.579 mm"),
        ("driver.d_g", "330 mm", "plates ride on it"),
        ("driver.L_g", "100 mm", "less than the width over the teeth"),
        ("chain.a_mount", "2560 mm", "does not go round"),
        ("chain.links", 30, "chain.a_0"),
        ("chain.links", 105.5, "whole number"),
        ("chain.designation", "40B-2", "strands"),
        ("chain.designation", "41B-3", "nearest"),
        ("driver_key.count", 3, "one key or two"),
    ],
)
def test_an_impossible_pin_is_named_with_its_conflict(name, pin, cause):
    with pytest.raises(sizing.TaskError) as raised:
        sizing.solve(COURSE_CHAIN | {"adopt": {name: pin}})
    assert name in str(raised.value) and cause in str(raised.value)
    assert str(pickle.loads(pickle.dumps(raised.value))) == str(raised.value)


def test_a_pinned_result_that_hides_a_failure_is_called_out():
    task = {"kind": "bearing", "bore": "40 mm", "radial_load": "25 kN", "speed": "900 rpm"}
    (note,) = [n.render() for n in sizing.solve(pinned(task, bearing__L_10h="30000 h")).notes]
    assert "bearing.L_10h is pinned at 30000 h" in note and "FAILS" in note
    light = pinned(task | {"radial_load": "100 N"}, bearing__L_10h="30000 h")
    assert sizing.solve(light).notes == []
