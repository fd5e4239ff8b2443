import math
from dataclasses import replace
from itertools import product

import cadquery as cq
import pytest

import sizing
from generator.assemblies.placement import placed
from generator.export.step import write_part
from generator.verify.overlaps import verify_overlaps
from generator.verify.solids import verify_part
from sheets import all_faults, product_of
from sizing.catalogue.table import rows
from sizing.text import LANGUAGES
from tasks import ACTUATOR, BOLTS, SCREW, pinned

THREADS = list(product((row["diameter_mm"] for row in rows("trapezoidal_threads")), (1, 2)))


def short_screw(d=20, **keys):
    return sizing.solve(pinned(SCREW | {"force": "500 N", "stroke": "20 mm"} | keys, thread__d=f"{d} mm"))


@pytest.mark.sweep(THREADS, sample=4)
def test_every_thread(case, tmp_path):
    d, starts = case
    design = short_screw(d, starts=starts, hand="left" if d % 3 == 0 else "right")
    assert design.ok and all_faults(design, tmp_path, LANGUAGES[int(d) % 3]) == []


@pytest.mark.sweep(list(product(range(10, 41, 5), range(150, 401, 50))), sample=2)
def test_actuator(case, tmp_path):
    force, stroke = case
    index = force // 5 + stroke // 50
    keys = {
        "starts": 1 + index % 2,
        "bolt_count": (4, 6, 3, 8)[index % 4],
        "bolt_class": ("4.6", "5.8", "8.8")[index % 3],
    }
    design = sizing.solve(ACTUATOR | keys | {"force": f"{force} kN", "stroke": f"{stroke} mm"})
    assert design.ok and all_faults(design, tmp_path, LANGUAGES[index % 3]) == []


@pytest.mark.sweep(list(product((0.5, 8, 60), (1100, 1500, 3000))), sample=1)
def test_a_long_and_slender_screw(case, tmp_path):
    design = sizing.solve(SCREW | {"force": f"{case[0]} kN", "stroke": f"{case[1]} mm"})
    assert design.ok and all_faults(design, tmp_path) == []


def test_bolts(tmp_path):
    assert all_faults(sizing.solve(BOLTS), tmp_path) == []


def test_a_longer_thread_adds_the_volume_of_the_standard_profile():
    """By Pappus: the core, and a trapezoid of ISO 2904 turned about the axis once for each pitch."""
    short, long = (product_of(short_screw(24, stroke=f"{h} mm")).assembly.parts[0] for h in (20, 70))
    top, foot, depth = 0.366 * 5, 0.366 * 5 + 2 * 2.75 * math.tan(math.pi / 12), 2.75
    radius = 9.25 + depth * (foot + 2 * top) / (3 * (foot + top))
    expected = 50 * math.pi * 9.25**2 + 10 * math.tau * radius * depth * (foot + top) / 2
    assert long.solid.Volume(1e-7) - short.solid.Volume(1e-7) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(("hand", "side"), [("right", 1), ("left", -1)])
def test_a_right_hand_thread_rises_anticlockwise(hand, side):
    solid = product_of(short_screw(hand=hand)).assembly.parts[0].solid
    crest = 42  # on +X, half a pitch past a whole number of pitches
    assert solid.isInside((9.8, 0, crest)) and solid.isInside((0, 9.8 * side, crest + 1))
    assert not solid.isInside((0, 9.8 * side, crest - 1))


def test_a_nut_shifted_by_a_quarter_pitch_is_caught():
    assembly = product_of(short_screw()).assembly
    (fault,) = verify_overlaps(replace(assembly, places=[placed(), placed(z=1)], other_positions=())).faults
    assert "Screw" in fault.render() and "Nut" in fault.render()


def test_plain_threads_are_cylinders(tmp_path):
    design = short_screw(plain_threads=True)
    assert all_faults(design, tmp_path) == []
    assert all(
        face.geomType() != "BSPLINE" for part in product_of(design).assembly.parts for face in part.solid.Faces()
    )


@pytest.mark.parametrize("stem", ["screw", "nut"])
def test_a_thread_survives_step(stem, tmp_path):
    part = next(part for part in product_of(short_screw(starts=2)).assembly.parts if part.stem == stem)
    write_part(part, tmp_path / "part.step", "en")
    read = replace(part, build=lambda: cq.importers.importStep(str(tmp_path / "part.step")).val())
    assert verify_part(read).faults == []
