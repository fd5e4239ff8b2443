import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import sizing
from sizing.catalogue.chains import roller_chains
from tasks import COURSE_CHAIN, SMALL_CHAIN, SPROCKET, numbers, pinned, sprocket_task

FREE = {"kind": "chain_drive", "power": "5 kW", "speed": "300 1/min", "ratio": 3}


def test_every_smaller_chain_fails_when_it_is_pinned():
    design = sizing.solve(FREE)
    names = [name for name, chain in roller_chains().items() if chain.series == "B"]
    smaller = names[: names.index(design.values["chain.designation"].value)]
    assert design.ok and len(smaller) > 3
    assert not any(sizing.solve(pinned(FREE, chain__designation=name)).ok for name in smaller)


def test_the_a_series_is_rated_by_the_ansi_formula():
    found = numbers(sizing.solve(pinned(FREE | {"series": "A"}, chain__designation="16A-1")))
    assert found["chain.P_0"] == pytest.approx(0.7457 * 0.004 * 19**1.08 * 300**0.9)


def test_a_given_centre_distance_is_met_within_half_a_pitch():
    for distance in range(600, 660, 7):
        found = numbers(sizing.solve(FREE | {"centre_distance": f"{distance} mm"}))
        assert found["chain.links"] % 2 == 0
        assert abs(found["chain.a"] - distance) <= 0.52 * found["chain.p"]


def test_a_speed_up_drive_is_rated_at_its_small_sprocket():
    down = numbers(sizing.solve(pinned(FREE | {"driver_teeth": 19}, chain__designation="16B-1")))
    task = FREE | {"driver_teeth": 57, "ratio": 1 / 3, "speed": "100 1/min"}
    up = numbers(sizing.solve(pinned(task, chain__designation="16B-1")))
    for name in ("chain.P_0", "chain.xi_z", "chain.xi_i", "chain.links", "chain.a", "chain.beta"):
        assert up[name] == pytest.approx(down[name])


@pytest.mark.parametrize("links", [70, 107, 160])
def test_pinned_links_give_the_distance_at_which_they_are_taut(links):
    found = numbers(sizing.solve(pinned(COURSE_CHAIN, chain__links=links)))
    r_1, r_2, a = 17 * 63.5 / math.tau, 34 * 63.5 / math.tau, found["chain.a"]
    slope = math.asin((r_2 - r_1) / a)
    length = 2 * a * math.cos(slope) + math.pi * (r_1 + r_2) + 2 * slope * (r_2 - r_1)
    assert length == pytest.approx(links * 63.5, abs=0.01)
    assert found["chain.xi_L"] == (0.8 if links % 2 else 1)


def test_a_pinned_distance_gets_the_links_that_reach_it():
    design = sizing.solve(pinned(COURSE_CHAIN, chain__a="2000 mm"))
    assert numbers(design)["chain.links"] == 90 and numbers(design)["chain.a_mount"] == 2000
    assert design.checks["chain.sag_max"].status == "oversized"


def test_a_power_that_no_chain_carries_names_the_check_and_the_remedy():
    design = sizing.solve(COURSE_CHAIN | {"power": "900 kW"})
    note = design.to_dict()["notes"][0]
    assert not design.ok and "No standard size passes" in note and "chain." in note and "more teeth" in note


def test_a_distance_too_short_for_any_chain_ends_without_geometry():
    design = sizing.solve(COURSE_CHAIN | {"centre_distance": "30 mm"})
    assert not design.ok and not design.parts
    assert "Lengthen the centre distance" in design.to_dict()["notes"][-1]


def test_a_bore_too_large_for_the_teeth_fails():
    assert sizing.solve(SPROCKET | {"bore": "95 mm"}).checks["sprocket.d_s"].status == "fails"
    broken = sizing.solve(SPROCKET | {"bore": "140 mm"})
    assert not broken.parts and "breaks through" in broken.to_dict()["notes"][-1]


def test_measurement_over_pins():
    even, odd = (numbers(sizing.solve(SPROCKET | {"teeth": z})) for z in (20, 21))
    assert even["sprocket.M_R"] == pytest.approx(162.368 + 15.88, abs=1e-3)
    chord = 170.421 * math.sin(10 * math.pi / 21)  # between the centres of pins ten gaps apart
    assert odd["sprocket.M_R"] == pytest.approx(chord + 15.88, abs=1e-3)


@pytest.mark.parametrize(("chain", "share"), [("08B-1", 0.93), ("08B-2", 0.91), ("10B-1", 0.95), ("10B-3", 0.93)])
def test_tooth_width(chain, share):
    found = numbers(sizing.solve(sprocket_task(chain, 19)))
    assert found["sprocket.b"] == pytest.approx(share * found["chain.b_1"])


@pytest.mark.parametrize("chain", roller_chains())
def test_every_chain_has_a_sprocket_for_any_teeth(chain):
    assert all(sizing.solve(sprocket_task(chain, teeth)).ok for teeth in range(9, 115))


@settings(max_examples=60)
@given(
    power=st.floats(0.01, 500),
    speed=st.integers(1, 5000),
    ratio=st.floats(0.6, 5),
    teeth=st.integers(15, 30),
    distance=st.none() | st.integers(50, 5000),
)
def test_any_task_ends_in_a_design_or_in_a_reason(power, speed, ratio, teeth, distance):
    task = SMALL_CHAIN | {"power": f"{power:.4f} kW", "speed": f"{speed} rpm", "ratio": ratio, "driver_teeth": teeth}
    task = {key: value for key, value in (task | {"centre_distance": distance and f"{distance} mm"}).items() if value}
    design = sizing.solve(task)
    assert design.to_dict("sr")["notes"] if not design.ok else design.checks["chain.sag_min"].value >= 1
