from itertools import combinations, pairwise

import pytest

import sizing
from generator.drawings.engine.balloons import Balloons
from generator.drawings.engine.drawing import Drawing, View
from generator.drawings.engine.dxf import write_sheet
from generator.drawings.engine.figure import clipped, cut, drawn, face, rectangle, region
from generator.drawings.engine.frame import Heading
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.marks import Lettering, Stroke, as_line
from generator.drawings.engine.placing import place
from generator.drawings.engine.sheet import lay_out
from generator.profiles.curves import Arc, Line
from generator.verify.sheets import verify_sheet
from sizing.text import Text
from tasks import COURSE_KEY


def bar(length, lengths, task=COURSE_KEY):
    """A bar with lengths dimensioned from its left end."""
    notes = [Linear(f"to {x}", 0j, complex(x), ["below"]) for x in lengths]
    view = View(cut(rectangle(0, 0, length, length / 5)), notes)
    sizes = {f"to {x}": x for x in lengths}
    drawing = Drawing("bar", Text("part.key"), lambda scale: [view], (length, length / 5), 100 / length, sizes, 1.0)
    return lay_out(drawing, Heading(sizing.solve(task), "en", ["bar"]))


@pytest.mark.parametrize(("length", "scale"), [(3.15, 50), (30, 5), (150, 1), (700, 0.2)])
def test_the_scale_makes_the_view_fill_the_sheet(length, scale):
    sheet = bar(length, [length])
    assert (sheet.paper.name, sheet.scale) == ("A4", scale)


def test_when_room_runs_out_the_sheet_grows_and_no_dimension_is_dropped(tmp_path):
    sheet = bar(160, [3.15, 4, 5, *range(15, 151, 15), *range(20, 150, 30)])
    write_sheet(sheet, tmp_path / "bar.dxf")
    findings = verify_sheet(tmp_path / "bar.dxf", sheet)
    assert sheet.paper.name != "A4" and not findings.faults and len(findings.figures["dimensions"]) == 18


def test_the_longest_texts_stay_inside_the_title_block(tmp_path):
    block = dict.fromkeys(("author", "institution", "date", "drawing_number"), "W" * 200)
    sheet = bar(100, [100], COURSE_KEY | {"title": "Šš " * 66, "title_block": block})
    write_sheet(sheet, tmp_path / "bar.dxf")
    assert not verify_sheet(tmp_path / "bar.dxf", sheet).faults
    assert sum(mark.text.count("W") for mark in sheet.marks if isinstance(mark, Lettering)) == 800


def test_crowded_balloons_stay_in_order_and_their_leaders_apart():
    points = [complex(40 + 3 * index, 5 + 7 * (index % 3)) for index in range(8)]
    marks = place(face(rectangle(0, 0, 100, 30)), [Balloons(list(enumerate(points, 1)))], 1, "en")
    numbers = [mark for mark in marks if isinstance(mark, Lettering)]
    assert [mark.text for mark in numbers] == list("12345678")
    assert all(b.at.real - a.at.real >= 10 for a, b in pairwise(numbers))
    leaders = [as_line(mark.points()) for mark in marks if isinstance(mark, Stroke) and isinstance(mark.curve, Line)]
    assert len(leaders) >= 8 and not any(a.crosses(b) or a.overlaps(b) for a, b in combinations(leaders, 2))


def test_a_clipped_circle_stays_an_arc():
    (stroke,) = clipped(drawn([Arc(0, 10)]).strokes, region(rectangle(-20, -20, -5, 20)))
    assert stroke.curve.start == pytest.approx(-5 + 75**0.5 * 1j, abs=1e-3)
    assert stroke.curve.end == pytest.approx(-5 - 75**0.5 * 1j, abs=1e-3)
