"""Worked by hand from the lecture's tables, for C45: R_m 705, σ_D(−1) 320 and τ_D(0) 270 N/mm²."""

import math

import pytest

import sizing
from sizing.catalogue import notches
from tasks import GEAR_SHAFT, NOTCHED_SHAFT, numbers, pinned, segments

PLAIN = GEAR_SHAFT | {"segments": segments(-15, 40, 310)}


def test_a_keyed_seat_with_given_endurance_limits():
    task = pinned(PLAIN, gear_key__count=1, gear__sigma_DM="130 MPa", gear__tau_DM="115 MPa", shaft__E="206000 MPa")
    expected = {"A.F_r": 3107.43, "A.F_a": 1100, "B.F_r": 2277.74, "gear.M": 273.329, "gear.T": 300}
    expected |= {"gear.sigma": 53.7755, "gear.tau": 34.6873, "gear.S": 1.95332, "gear.deflection": 0.0323531}
    assert {name: numbers(sizing.solve(task))[name] for name in expected} == pytest.approx(expected, rel=1e-5)


def test_where_keyway_and_fit_coincide_the_worse_governs():
    keyway = (1.89 + 0.05 * 0.19) / 0.84
    press = (2.75 + 0.525 * 0.5 + 3.36 + 0.525 * 0.6) / 2
    for fit, worst in (("loose", keyway), ("press", press)):
        layout = [entry | {"fit": fit} if entry.get("load") == "gear" else entry for entry in PLAIN["layout"]]
        assert numbers(sizing.solve(PLAIN | {"layout": layout}))["gear.sigma_DM"] == pytest.approx(320 / worst)


def test_the_first_estimate_in_its_three_forms():
    found = numbers(sizing.solve(GEAR_SHAFT | {"application_factor": 1.25}))
    equivalent = math.hypot(273329, 320 / 540 * 300000)
    assert found["gear.d_min"] == pytest.approx((12.5 * equivalent / (320 / 4)) ** (1 / 3), rel=1e-5)
    assert found["coupling.d_min"] == pytest.approx((6.25 * 300000 / (270 / 4)) ** (1 / 3))
    wheel = {"load": "wheel", "at": "100 mm", "width": "40 mm", "force": [0, "4 kN", 0]}
    axle = numbers(sizing.solve(GEAR_SHAFT | {"layout": [GEAR_SHAFT["layout"][0], wheel, GEAR_SHAFT["layout"][2]]}))
    assert axle["wheel.d_min"] == pytest.approx((10 * 200000 / (320 / (2 * 2.3))) ** (1 / 3))
    assert "wheel_key.b" not in axle and axle["wheel.S"] == axle["wheel.S_sigma"]


def test_each_kind_of_notch_on_a_hollow_shaft():
    found = numbers(sizing.solve(NOTCHED_SHAFT))
    assert found["hole_1.W"] == pytest.approx(0.1 * 64**2 * (64 - 13.6) * (1 - (10 / 64) ** 4))
    assert found["hole_1.beta_sigma"] == found["groove_1.beta_tau"] == pytest.approx(2.3)
    assert found["groove_1.d"] == 42.5
    assert found["coupling.W_p"] == pytest.approx(0.024 * 76**3 * (1 - (10 / 36) ** 4))
    assert found["coupling.beta_tau"] == pytest.approx(2.455) and "coupling_key.b" not in found
    assert found["shaft.S"] == min(value for name, value in found.items() if name.endswith(".S") and name != "shaft.S")


def test_an_undercut_is_a_shoulder_with_its_own_radius_and_diameter():
    design = sizing.solve(GEAR_SHAFT)
    step = next(step for step in design.parts["shaft"].steps if step.undercut)
    found, d = numbers(design), step.thin.d - 2 * step.undercut.t
    beta = notches.shoulder_factor("bending", 705, (step.right.d - d) / 2, step.undercut.R, d)
    assert (found["undercut_1.d"], found["undercut_1.beta_sigma"]) == pytest.approx((d, beta.number))
    assert found["undercut_1.M"] == pytest.approx(3107.43 * step.x / 1000, rel=1e-5)


def test_reversing_and_rolling_change_the_limits():
    base = numbers(sizing.solve(PLAIN))
    assert numbers(sizing.solve(PLAIN | {"reversing": True}))["gear.tau_DM"] == pytest.approx(
        base["gear.tau_DM"] * 190 / 270
    )
    assert numbers(sizing.solve(PLAIN | {"surface_treatment": "rolled"}))["gear.S_sigma"] == pytest.approx(
        1.9 * base["gear.S_sigma"]
    )


def test_the_static_check():
    found = numbers(sizing.solve(PLAIN))
    assert found["shaft.S_static"] == pytest.approx(
        490 / 2 / math.hypot(found["gear.sigma"], 3**0.5 * found["gear.tau"])
    )


def test_the_tables_are_interpolated_and_marked_beyond_their_ends():
    assert notches.shoulder_factor("bending", 600, 2, 1, 50).number == pytest.approx(1.86)
    assert notches.shoulder_factor("torsion", 650, 1.5, 1, 40).number == pytest.approx(
        (1.39 + 1.405 + 1.575 + 1.59) / 4
    )
    assert notches.shoulder_factor("bending", 600, 5, 1, 50).basis == "extrapolated"
    assert notches.size_factor(45, "bending", alloyed=True).number == pytest.approx(0.715)
    assert notches.size_factor(200, "torsion", alloyed=False).number < 0.6
    assert notches.finish_factor("fine turned", 800, 1.5).number == pytest.approx(0.925)
    assert notches.groove_factor("thread", "bending", 750).number == pytest.approx(2.26)
    assert notches.fit_factor("press", "torsion", 800, 30).number == pytest.approx(2.35)
