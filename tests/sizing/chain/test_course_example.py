"""The figures that the course prints. It rounds ω to 6.28, which moves its torques by 0.05 %."""

import pytest

import sizing
from tasks import COURSE_CHAIN, COURSE_READINGS, PRINTED_CHAIN, numbers, pinned

PRINTED = {
    "chain.p": 63.5, "chain.a_0": 2540, "chain.gamma": 3.878, "chain.links_exact": 105.683, "chain.links": 106,
    "chain.a": 2550.085, "chain.v": 1.086, "chain.F_t": 55265, "chain.S": 2.544, "chain.xi_z": 1.128, "chain.xi_x": 1,
    "chain.A": 3825, "chain.xi_t": 0.654, "chain.life": 53680.74, "chain.P_life": 62.580, "chain.e": 72.29,
    "driver.d": 345.579, "driver.k_max": 22.991, "driver.k_min": 12.065, "driver.r_1_min": 19.882,
    "driver.r_2_min": 89.764, "driver.r_2_max": 147.716, "driver.chi_max": 134.706, "driver.chi_min": 114.706,
    "driver.b": 35.433, "driver.c_min": 6.35, "driver.d_f": 306.209, "driver.d_a_max": 385.584,
    "driver.d_a_min": 363.733, "driver.d_s": 271.695,
    "driven.z": 34, "driven.d": 688.210, "driven.d_f": 648.840, "driven.d_a_max": 728.215, "driven.d_a_min": 709.352,
    "driven.k_max": 21.49662, "driven.r_2_min": 170.078, "driven.r_2_max": 420.787, "driven.chi_max": 137.353,
    "driven.chi_min": 117.353, "driven.d_s": 617.274,
    "driver_shaft.T": 9554.140, "driver_shaft.tau_allow": 86.667, "driver_shaft.d_min": 88.867,
    "driven_shaft.T": 18917.197, "driven_shaft.d_min": 111.591,
    "driver_key.b": 28, "driver_key.h": 16, "driver_key.t": 9.9, "driver_key.r": 0.8,
    "driven_key.b": 40, "driven_key.h": 22, "driven_key.t": 13.5, "driven_key.r": 1,
}  # fmt: skip


@pytest.fixture(scope="module")
def printed():
    return sizing.solve(PRINTED_CHAIN)


@pytest.mark.parametrize("name", PRINTED)
def test_printed_figure(printed, name):
    assert printed.values[name].value == pytest.approx(PRINTED[name], rel=6e-4)


def test_the_seating_radius_has_the_cube_root_of_iso_606(printed):
    assert printed.values["driver.r_1_max"].value == pytest.approx(0.505 * 39.37 + 0.069 * 39.37 ** (1 / 3))


def test_the_printed_shaft_cannot_be_keyed(printed):
    assert not printed.ok
    assert printed.checks["driver_key.p"].status == "fails"
    assert printed.checks["chain.S"].status == "oversized"


def test_the_first_try_fails_as_printed():
    task = COURSE_CHAIN | {"adopt": COURSE_READINGS}
    design = sizing.solve(pinned(task, chain__designation="32B-3", chain__F_M="743 kN", chain__q="32 kg/m"))
    printed = {"driver.d": 276.463, "driven.d": 550.568, "chain.v": 0.869, "chain.F_t": 69082, "chain.S": 1.261}
    assert {name: numbers(design)[name] for name in printed} == pytest.approx(printed, rel=6e-4)
    assert design.checks["chain.S"].status == "fails" and not design.ok


def test_left_free_it_arrives_at_the_same_chain_and_keeps_what_it_rejected():
    result = sizing.solve(COURSE_CHAIN).to_dict()
    assert result["ok"] and result["values"]["chain.designation"]["value"] == "40B-3"
    assert result["checks"]["chain.S"]["value"] == pytest.approx(0.17 * 950e3 / (1.16 * (1.25 * 55265.5 + 56.7)), 1e-5)
    assert {"candidate": "32B-3", "check": "chain.S", "value": pytest.approx(1.137, abs=1e-3)} in result["rejected"]
    # The rating formula's figure for three strands of 40B at 60 1/min, as worked out by hand.
    assert result["values"]["chain.P_0"]["value"] == pytest.approx(118.3, abs=0.05)
    assert result["values"]["chain.xi_i"] == {
        "value": pytest.approx(1 / 1.08),
        "unit": "",
        "origin": "table",
        "basis": "recalled",
    }
