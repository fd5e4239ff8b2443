import math
from dataclasses import replace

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
from tasks import BELT, belt_task, numbers

SECTIONS = [row.words["section"] for table in ("v_belts", "ribbed_belts", "toothed_belts") for row in rows(table)]
# No belt of Y is long enough for a spoked pulley, and one of T2.5 would have over 400 teeth.
FORMS = [(section, body) for section in (*SECTIONS, "flat") for body in ("solid", "web", "spokes")]
FORMS = [form for form in FORMS if form not in (("Y", "spokes"), ("T2.5", "spokes"))]


@pytest.mark.sweep(FORMS, sample=4)
def test_every_section_in_every_body(case, tmp_path):
    design = sizing.solve(belt_task(*case))
    assert numbers(design)["driven.body"] == case[1]
    assert all_faults(design, tmp_path, LANGUAGES[FORMS.index(case) % 3]) == []


def test_a_toothed_pulley_out_of_mesh_is_caught():
    design = sizing.solve(belt_task("T10", "solid"))
    assembly = product_of(design).assembly
    assert verify_overlaps(assembly).faults == []
    first, second, belt = assembly.places
    turned = second @ placed(turn=0.25 * math.tau / design.geometry.driven.rim.form.count)
    assert verify_overlaps(replace(assembly, places=[first, turned, belt])).faults


def test_a_spoke_has_its_sections_and_survives_step(tmp_path):
    design = sizing.solve(BELT | {"ratio": 5})
    core, part = design.geometry.driven.core, product_of(design).assembly.parts[2]
    spokes = core.body
    radius = core.d_g / 2 + spokes.fillet + spokes.b_0 / 2 + 1
    for share, inside in ((0.97, True), (1.03, False)):
        across = share * spokes.a_0 / 2
        assert part.solid.isInside((across, math.sqrt(radius**2 - across**2), 0)) == inside
        assert part.solid.isInside((0, radius, share * spokes.b_0 / 2)) == inside
    write_part(part, tmp_path / "part.step", "en")
    assert (
        verify_part(replace(part, build=lambda: cq.importers.importStep(str(tmp_path / "part.step")).val())).faults
        == []
    )


@pytest.mark.parametrize(("section", "twice_above"), [("PJ", 0.23), ("PK", 0.99), ("PL", 2.36), ("PM", 4.53)])
def test_balls_stand_out_of_ribbed_grooves_as_in_iso_9982(section, twice_above):
    """The standard's figures are recalled."""
    rim = sizing.solve(belt_task(section, "solid")).geometry.driven.rim
    assert rim.over_gauges - rim.outside == pytest.approx(twice_above, abs=0.011)
