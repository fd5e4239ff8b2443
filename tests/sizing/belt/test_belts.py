"""Expected values are worked by hand from the guide's formulas, with the table readings pinned."""

import csv
import math
import statistics
from itertools import product
from pathlib import Path

import pytest

import sizing
from sizing.catalogue.belts import between_rows
from sizing.catalogue.table import rows, rows_with
from tasks import BELT, BELT_KINDS, numbers, pinned

# fmt: off
WORKED = [
    (
        {"belt": "narrow_v"},
        {"belt.section": "SPZ", "driver.d_w": "112 mm", "driven.d_w": "250 mm", "belt.L": "1250 mm",
         "belt.P_N": "3.05 kW"},
        {"belt.a": 333.549, "belt.beta_1": 156.122, "belt.z": 3, "belt.f_s": 13.6052, "belt.F_p": 1152.06,
         "belt.sigma_max": 12.7592, "belt.F_R": 2284, "driven.d_i": 232, "driven.d_k": 220, "driven.B": 40},
    ),
    (
        {"belt": "v", "power": "11 kW", "speed": "960 rpm", "ratio": 3.16, "bores": ["38 mm", "48 mm"]},
        {"belt.section": "B", "driver.d_w": "180 mm", "driven.d_w": "560 mm", "belt.L": "2500 mm",
         "belt.P_N": "4.1 kW"},
        {"belt.a": 640.63, "belt.z": 4, "belt.sigma_max": 8.46782, "belt.L_i": 2460, "driven.spokes": 4,
         "driven.a_0": 48, "driven.b_0": 20, "driven.a_1": 39, "driven.b_1": 16},
    ),
    (
        {"belt": "ribbed", "power": "7.5 kW", "ratio": 2.19},
        {"belt.section": "PL", "driver.d_e": "112 mm", "belt.L": "1400 mm", "belt.P_N": "1.1 kW",
         "belt.P_add": "0.05 kW", "belt.C_L": 0.87, "belt.C_beta": 0.93},
        {"driven.d_e": 250, "belt.a": 409.878, "belt.v": 8.95878, "belt.z": 10, "driven.d_i": 243.087,
         "driven.B": 48.9},
    ),
    (
        {"belt": "toothed", "power": "2.2 kW", "ratio": 2.25, "bores": ["25 mm", "35 mm"]},
        {"belt.C_A": 1.2, "belt.section": "T10", "driver.z": 24, "belt.z_K": 78, "belt.P_N": "155 W/cm"},
        {"belt.a": 188.968, "belt.z_0": 10, "belt.b_req": 17.0323, "belt.b": 25, "driven.d_f": 163.678, "driven.B": 30},
    ),
]
# fmt: on


@pytest.mark.parametrize(("keys", "pins", "expected"), WORKED)
def test_by_the_guide(keys, pins, expected):
    design = sizing.solve(BELT | keys | {"adopt": pins})
    assert design.ok and {name: numbers(design)[name] for name in expected} == pytest.approx(expected, rel=1e-4)


def test_a_flat_belt_is_as_wide_as_its_allowed_stress_asks():
    found = numbers(sizing.solve(pinned(BELT | {"belt": "flat"}, driver__d_w="200 mm")))
    v, grip = math.pi * 0.2 * 1450 / 60, math.exp(0.4 * math.radians(found["belt.beta_1"]))
    pull = 1.2 * 5500 / v / 2 * (1.15 * (grip + 1) / (grip - 1) + 1)
    assert found["belt.h"] == 5
    assert found["belt.b_req"] == pytest.approx(pull / (5 * (4 - 1200e-6 * v**2 - 50 / 40)))


def points(name):
    with Path(__file__).with_name(name).open(encoding="utf-8") as file:
        return [(section, *map(float, figures)) for section, *figures in list(csv.reader(file))[1:]]


@pytest.mark.parametrize(
    "section", [row.words["section"] for row in rows("belt_ratings") if row.words["section"] != "PK"]
)
def test_the_rating_meets_the_tabulated_points(section):
    kind = {"S": "narrow_v", "P": "ribbed"}.get(section[0], "v")
    size, power = ("driver.d_e", "belt.P_N") if kind == "ribbed" else ("driver.d_w", "belt.P_1")
    listed = [point[1:] for point in points("rating_points.csv") if point[0] == section]
    usable = [(d, n, P) for d, n, P in listed if P >= 0.1 and d > 25 and math.pi * d * n / 60e3 <= 28]
    errors = []
    for d, n, P in usable[:: len(usable) // 15]:
        task = {"belt": kind, "power": "0.01 kW", "speed": f"{n} rpm", "ratio": 1, "bores": ["7 mm", "7 mm"]}
        found = numbers(sizing.solve(BELT | task | {"adopt": {"belt.section": section, size: f"{d} mm"}}))
        errors.append(max(abs(found[power] - P) - 0.005, 0) / P)  # the tables have two decimals
        assert errors[-1] < 0.07 or abs(found[power] - P) < 0.06
    assert statistics.median(errors) < 0.025


def test_the_tooth_forces_agree_with_a_handbook_s_power_table():
    ranges = {"T2.5": (1.15, 1.55), "T5": (0.8, 1.05), "T10": (0.95, 1.05), "T20": (0.8, 1)}
    for section, teeth, n, power in points("toothed_points.csv"):
        force = between_rows(rows_with("toothed_forces", section=section), "speed_rpm", "force_N_cm", n).number
        assert ranges[section][0] < power / (force * teeth * float(section[1:]) * n / 60e3) < ranges[section][1]


@pytest.mark.parametrize(("kind", "ratio"), [*product(BELT_KINDS, (0.3, 1, 3, 10))])
def test_slow_and_heavy_at_any_ratio(kind, ratio):
    design = sizing.solve(BELT | {"belt": kind, "power": "5 kW", "speed": "200 rpm", "ratio": ratio})
    found, drive = numbers(design), design.geometry
    assert design.ok and found["belt.i_actual"] == pytest.approx(ratio, rel=0.05)
    small, large = sorted(d / 2 for d in drive.lines)
    slope = math.asin((large - small) / drive.a)
    length = (
        2 * math.sqrt(drive.a**2 - (large - small) ** 2) + small * (math.pi - 2 * slope) + large * (math.pi + 2 * slope)
    )
    assert length == pytest.approx(found["belt.L"], abs=1e-6)
    assert drive.a - drive.slacken > (drive.driver.rim.outside + drive.driven.rim.outside) / 2


@pytest.mark.parametrize("kind", BELT_KINDS)
def test_a_given_centre_distance_is_met(kind):
    design = sizing.solve(BELT | {"belt": kind, "centre_distance": "800 mm"})
    assert design.ok and numbers(design)["belt.a"] == pytest.approx(800, rel=0.1)


def test_the_count_is_rounded_down_when_its_first_decimal_is_zero():
    def count(needed):
        pins = {"belt.section": "B", "driver.d_w": "180 mm", "belt.z_req": needed}
        design = sizing.solve(BELT | {"adopt": pins})
        assert design.ok
        return numbers(design)["belt.z"]

    assert [count(needed) for needed in (0.05, 3.09, 3.11)] == [1, 3, 4]


def test_a_rating_beyond_its_table_is_marked():
    assert sizing.solve(BELT | {"power": "0.5 kW", "speed": "90 rpm"}).values["belt.P_1"].basis == "extrapolated"
    assert sizing.solve(BELT).values["belt.P_1"].basis == ""


def test_the_life_needs_its_constants():
    assert numbers(sizing.solve(BELT))["belt.life"] is None
    found = numbers(sizing.solve(BELT | {"fatigue": {"stress": "9 MPa", "cycles": 1e7, "exponent": 8}}))
    assert found["belt.life"] == pytest.approx(1e7 / 3600 / found["belt.f_s"] * (9 / found["belt.sigma_max"]) ** 8)


def test_a_bore_too_large_for_a_pinned_pulley_is_named():
    with pytest.raises(sizing.TaskError, match=r"driver\.d_w.*bore is too large"):
        sizing.solve(pinned(BELT | {"bores": ["70 mm", "44 mm"]}, belt__section="A", driver__d_w="100 mm"))


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"centre_distance": "100 mm"}, "centre distance is too short"),
        ({"speed": "12000 rpm"}, "runs too fast"),
        ({"belt": "flat", "speed": "6000 rpm", "bores": ["120 mm", "120 mm"]}, "runs too fast"),
    ],
)
def test_no_design_names_its_cause(keys, cause):
    design = sizing.solve(BELT | keys)
    assert not design.ok and any(cause in note.render() for note in design.notes)
