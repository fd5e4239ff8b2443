"""Each check of a sheet fails when its DXF is spoilt."""

import ezdxf
import pytest

import sizing
from generator.verify.sheets import verify_sheet
from sheets import dimensions, written_sheets
from tasks import SMALL_SPROCKET


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    return written_sheets(sizing.solve(SMALL_SPROCKET), tmp_path_factory.mktemp("sheet"))["sprocket"]


def text(document, content):
    return next(entity for entity in document.modelspace().query("TEXT") if entity.dxf.text == content)


def unknown_linetype(document, sheet):
    document.modelspace().query("LINE").first.dxf.linetype = "NONE SUCH"


def line_outside(document, sheet):
    document.modelspace().add_line((0, 0), (1, 1))


def line_over_title(document, sheet):
    x, y = (sheet.title_block.left + 1) / sheet.scale, (sheet.title_block.bottom + 1) / sheet.scale
    document.modelspace().add_line((x, y), (x + 0.1, y))


def text_on_text(document, sheet):
    document.modelspace().add_entity(text(document, "Pitch").copy().translate(0.2, 0.2, 0))


def outline_through_text(document, sheet):
    at = text(document, "Pitch").dxf.align_point
    document.modelspace().add_line(at, (at.x + 1, at.y), {"layer": "OUTLINE"})


def moved_point(document, sheet):
    dimensions(document)["L_g"].dxf.defpoint2 += (0.01, 0)


def wrong_picture(document, sheet):
    dimensions(document)["L_g"].get_geometry_block().query("MTEXT").first.text = "31"


def detail_without_its_factor(document, sheet):
    override = dimensions(document)["r_1"].override()
    override["dimlfac"] = 7
    override.commit()


def typed_number(document, sheet):
    dimensions(document)["L_g"].dxf.text = "30"


def missing_dimension(document, sheet):
    dimensions(document)["bore"].destroy()


def wrong_teeth_in_the_table(document, sheet):
    next(e for e in document.modelspace().query("TEXT") if e.dxf.text == "11" and e.xdata).dxf.text = "12"


def unnamed_dimension(document, sheet):
    dimensions(document)["d"].discard_xdata("POGON")


@pytest.mark.parametrize(
    ("spoil", "kinds"),
    [
        (lambda document, sheet: None, []),
        (unknown_linetype, ["audit"]),
        (line_outside, ["outside"]),
        (line_over_title, ["over_title"]),
        (text_on_text, ["texts_overlap"]),
        (outline_through_text, ["text_crosses"]),
        (moved_point, ["wrong_size"]),
        (wrong_picture, ["wrong_size"]),
        (detail_without_its_factor, ["wrong_size"]),
        (typed_number, ["typed_size"]),
        (missing_dimension, ["size_count"]),
        (wrong_teeth_in_the_table, ["size_count"]),
        (unnamed_dimension, ["stray_size", "size_count"]),
    ],
)
def test_spoilt_sheet(written, tmp_path, spoil, kinds):
    sheet, path = written
    document = ezdxf.readfile(path)
    spoil(document, sheet)
    document.saveas(tmp_path / "spoilt.dxf")
    assert [fault.key.removeprefix("fault.") for fault in verify_sheet(tmp_path / "spoilt.dxf", sheet).faults] == kinds
