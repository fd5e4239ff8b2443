import cadquery as cq
import ezdxf
import pytest
import shapely

import sizing
from generator.parts import build_shaft
from sheets import dimensions, texts, written_sheets
from tasks import GEAR_SHAFT


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    design = sizing.solve(GEAR_SHAFT)
    return design.parts["shaft"], written_sheets(design, tmp_path_factory.mktemp("sheets"))


def test_the_drawn_outline_is_the_section_of_the_solid(made):
    shaft, sheets = made
    document = ezdxf.readfile(sheets["shaft"][1])
    left, across = dimensions(document)["length"].dxf.defpoint2.x, dimensions(document)["d1"].dxf
    origin = left - shaft.start, (across.defpoint2.y + across.defpoint3.y) / 2
    outlines = document.modelspace().query('LINE ARC[layer=="OUTLINE"]')
    points = ([e.dxf.start, e.dxf.end] if e.dxftype() == "LINE" else list(e.flattening(1e-3)) for e in outlines)
    drawn = shapely.MultiLineString([[(p.x - origin[0], p.y - origin[1]) for p in line] for line in points])
    section = build_shaft(shaft).intersect(cq.Face.makePlane(2000, 2000, dir=(0, 1, 0)))
    cut = [edge.positionAt(share) for edge in section.Edges() for share in (0, 0.3, 0.7)]
    outside = [point for point in cut if abs(point.x) > shaft.centre_hole.mouth / 2]
    assert len(outside) < len(cut) and max(drawn.distance(shapely.Point(p.z, p.x)) for p in outside) < 0.005


def test_the_solid_has_round_ended_keyways_of_their_depth(made):
    solid = build_shaft(made[0])
    for keyway in made[0].keyways:
        key, floor = keyway.key, keyway.key.d / 2 - keyway.key.t
        assert solid.isInside((0, floor - 0.01, keyway.x)) and not solid.isInside((0, floor + 0.01, keyway.x))
        tip = keyway.x + key.l / 2 - 0.05
        assert not solid.isInside((0, floor + 1, tip)) and solid.isInside((0.3 * key.b, floor + 1, tip))


def test_the_lengths_fix_every_step_once(made):
    shaft, sheets = made
    lengths = [name for name in sheets["shaft"][0].sizes if name == "length" or (name[1:].isdigit() and name[0] == "l")]
    assert len(lengths) == len(shaft.segments)


def test_designations_and_datums(made):
    shown = " ".join(texts(made[1]["shaft"][1]))
    assert all(words in shown for words in ("P9", "k6", "A-B", "SRPS M.A5.030", "ISO 6411-A", "DIN 471", "Ra 0.8"))
    listed = set(texts(made[1]["assembly"][1]))
    assert {"Ball bearing", "Retaining ring", "Parallel key", "Cover", "Shaft seal"} <= listed
