import cmath
import json
import math
from dataclasses import replace

import cadquery as cq
import pytest
from pypdfium2 import PdfDocument

import generator
import sizing
from generator.assemblies.placement import placed
from generator.export.step import write_part
from generator.parts import build_gear
from generator.profiles.curves import polygon
from generator.profiles.teeth import cutting_outline
from generator.verify.overlaps import verify_overlaps
from generator.verify.solids import verify_part
from sheets import all_faults, product_of
from sizing.text import LANGUAGES
from tasks import PAIRS, VARIANTS, variant


@pytest.mark.parametrize("name", ["helical", "cut bevel", "worm"])
def test_a_pair_turns_freely_and_a_tenth_of_a_tooth_out_of_step_is_caught(name):
    design = sizing.solve(PAIRS[name])
    assembly = product_of(design).assembly
    found = verify_overlaps(assembly)
    assert found.faults == [] and found.figures["positions"] == 5
    first, second = assembly.places
    for side in (1, -1):
        turned = second @ placed(turn=side * 0.1 * math.tau / design.geometry.teeth[1].z)
        assert verify_overlaps(replace(assembly, places=[first, turned], other_positions=())).faults


def test_the_outline_has_the_span_of_the_table_less_its_backlash():
    teeth = sizing.solve(PAIRS["spur"]).geometry.teeth[0]
    points = polygon(cutting_outline(teeth), 0.002)
    flanks = [p.real for p in points if abs(cmath.phase(p / 1j)) < 3 * math.pi / 24 and abs(p) > 34.5]
    assert max(flanks) - min(flanks) == pytest.approx(3 * 7.7165 - 0.09 * math.cos(math.radians(20)), abs=2e-3)


@pytest.mark.parametrize(("hand", "sense"), [("right", 1), ("left", -1)])
def test_a_helix_has_its_hand_and_angle(hand, sense):
    gear = sizing.solve(PAIRS["helical"] | {"hand": hand}).parts["pinion"]
    solid, r = build_gear(gear), gear.teeth.d / 2
    for side in (1, -1):
        point = 1j * r * cmath.rect(1, side * 9 * math.tan(math.radians(15)) / r)
        assert solid.isInside((point.real, point.imag, 9)) == (side == sense)


@pytest.mark.parametrize("name", ["bevel", "worm"])
def test_a_gear_survives_step(name, tmp_path):
    part = product_of(sizing.solve(PAIRS[name])).assembly.parts[0]
    write_part(part, tmp_path / "part.step", "en")
    read = replace(part, build=lambda: cq.importers.importStep(str(tmp_path / "part.step")).val())
    assert verify_part(read).faults == []


@pytest.mark.sweep(VARIANTS, sample=2)
def test_each_shaft_of_both_schemes(case, tmp_path):
    design = sizing.solve(variant(*case))
    assert all_faults(design, tmp_path, LANGUAGES[VARIANTS.index(case) % 3], skip=("actuator", "belt")) == []


def test_a_drive_is_built_as_one_package(tmp_path):
    generator.build(sizing.solve(variant("b", "V5")), tmp_path, frames=2, lang="sr")
    found = json.loads((tmp_path / "verification.json").read_text("utf-8"))
    assert found["ok"] and len(PdfDocument(tmp_path / "drawings.pdf")) == len(found["sheets"]) >= 17
    for name in ("actuator/screw", "V5/assembly", "V5/shaft", "V5/z4", "belt/driven_pulley"):
        folder, stem = name.split("/")
        assert (tmp_path / folder / f"drawings/{stem}.dxf").is_file() and (
            tmp_path / folder / f"models/{stem}.step"
        ).is_file()
        assert f'href="{folder}/index.html"' in (tmp_path / "index.html").read_text("utf-8")
