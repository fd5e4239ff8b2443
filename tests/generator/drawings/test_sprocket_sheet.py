import re

import cadquery as cq
import ezdxf
import pytest
import shapely

import sizing
from sheets import dimensions, product_of, texts, written_sheets
from tasks import SPROCKET, pinned

TASK = SPROCKET | {"teeth": 34}


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    design = sizing.solve(TASK)
    product = product_of(design)
    sheet, path = written_sheets(design, tmp_path_factory.mktemp("sheet"), "sr", product)["sprocket"]
    return product.assembly.parts[0], sheet, path


def test_the_drawn_outline_is_the_section_of_the_solid(made):
    part, _, path = made
    document = ezdxf.readfile(path)
    tips = dimensions(document)["d_a"].dxf
    ends = dimensions(document)["L_g"].dxf
    origin = (ends.defpoint2.x + ends.defpoint3.x) / 2, (tips.defpoint2.y + tips.defpoint3.y) / 2
    outlines = document.modelspace().query('LINE ARC[layer=="OUTLINE"]')
    points = ([e.dxf.start, e.dxf.end] if e.dxftype() == "LINE" else list(e.flattening(1e-3)) for e in outlines)
    drawn = shapely.MultiLineString([[(p.x - origin[0], p.y - origin[1]) for p in line] for line in points])
    section = part.solid.intersect(cq.Face.makePlane(1000, 1000, dir=(1, 0, 0)))
    cut = [edge.positionAt(share) for edge in section.Edges() for share in (0, 0.3, 0.7)]
    assert len(cut) > 150 and max(drawn.distance(shapely.Point(point.z, point.y)) for point in cut) < 0.005

    # What is hatched is what is cut, less the four teeth.
    hatched = shapely.union_all(
        [shapely.Polygon([v[:2] for v in p.vertices]) for h in document.modelspace().query("HATCH") for p in h.paths]
    )
    main = hatched & shapely.box(origin[0] - 40, origin[1] - 150, origin[0] + 40, origin[1] + 150)
    root = sizing.solve(TASK).values["sprocket.d_f"].value
    assert main.area == pytest.approx(
        section.intersect(cq.Solid.makeBox(2, root, 200, (-1, -root / 2, -100))).Area(), rel=1e-3
    )


def test_the_sheet_is_native_and_in_millimetres(made):
    document = ezdxf.readfile(made[2])
    assert document.dxfversion >= "AC1024" and document.units == ezdxf.units.MM
    assert {e.dxftype() for e in document.modelspace()} >= {"DIMENSION", "HATCH", "TEXT", "ARC", "CIRCLE"}
    assert document.layers.get("OUTLINE").dxf.lineweight == 2 * document.layers.get("DIMENSION").dxf.lineweight
    assert document.linetypes.get(document.layers.get("CENTRE").dxf.linetype).simplified_line_pattern()


def test_another_renderer_prints_the_same_numbers(made):
    """ezdxf redraws each dimension from its points and style alone, as a CAD program does after an edit."""
    document = ezdxf.readfile(made[2])
    for name, dimension in dimensions(document).items():
        if name == "chi":
            continue  # ezdxf measures an angle between two lines one way round, and draws it the other
        ours = dimension.get_geometry_block().query("MTEXT").first.plain_text()
        dimension.dxf.text = re.sub(r"\{\\H0\.01x;/[\d.]+\}", "", dimension.dxf.text)  # too small to be seen
        dimension.render()
        assert dimension.get_geometry_block().query("MTEXT").first.plain_text().startswith(ours), name


def test_serbian_labels_fits_and_the_decimal_comma(made):
    assert {"Lančanik", "Broj zubaca", "25,4", "Ø45 H7", "+0,025", "14 JS9", "Ra 1,6", "ISO 2768-mK"} <= set(
        texts(made[2])
    )


def test_a_failing_design_is_stamped(tmp_path):
    design = sizing.solve(pinned(SPROCKET | {"teeth": 11, "bore": "25 mm"}, sprocket__r_2="20 mm"))
    assert "THE DESIGN FAILS ITS CHECKS" in texts(written_sheets(design, tmp_path)["sprocket"][1])
