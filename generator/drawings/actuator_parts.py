"""The workshop sheets of the actuator's flange, cover, tubes, bush and eye."""

import shapely

from generator.assemblies.model import Part
from generator.drawings.engine.caption import Caption, diameter
from generator.drawings.engine.drawing import Detail, Drawing, Remark, View
from generator.drawings.engine.figure import (
    Figure,
    centre_cross,
    centre_line,
    clipped,
    drawn,
    region,
)
from generator.drawings.engine.leaders import CuttingPlane, Radius
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.marks import Hatch
from generator.drawings.engine.symbols import Datum
from generator.drawings.marking import Marking, end_face, inside, outside
from generator.drawings.nut import mark_spigot
from generator.drawings.turned import hole_pattern, outside_view, tapped_hole, turned_drawing
from generator.profiles import actuator as shapes
from generator.profiles.curves import Arc, Line
from generator.profiles.nut import CHAMFER
from generator.profiles.shaft import keyed_section
from sizing.actuator.dimensions import TUBE_STEEL, WELDING_STEEL, Actuator, GuideBush, HousingTube, InnerTube
from sizing.catalogue.fits import Tolerance, fit
from sizing.core.rounding import round_down
from sizing.screw.dimensions import BRONZE
from sizing.text import Text

_EDGE = 2 * CHAMFER  # what a chamfer takes off a diameter


def _chamfers(m: Marking) -> Remark:
    return m.remark(Text("remark.chamfers", size=CHAMFER), chamfer=CHAMFER)


def _together(sheet: str) -> Remark:
    return Remark(Text("remark.made_together", sheet=Text(f"part.{sheet}")))


def flange_drawing(part: Part, whole: Actuator) -> Drawing:
    f, m, shape = whole.flange, Marking(), shapes.flange(whole)
    m.diameter("seat", f.seat, f.face + CHAMFER, "left", "H7", Datum("A"))
    m.diameter("outside", f.outside, f.face + CHAMFER, "left")
    m.diameter("throat", f.throat, f.end, "right")
    m.diameter("spigot", f.spigot, f.end - CHAMFER, "right", "h8")
    m.diameter("hub", f.hub, f.shoulder - CHAMFER, "right")
    face_, rim = f.face, f.outside - _EDGE
    m.length("disc", (face_, rim), (f.disc_end, rim), "below")
    m.length("shoulder", (face_, rim), (f.shoulder, f.hub - _EDGE), "below")
    m.length("length", (face_, rim), (f.end, f.spigot - _EDGE), "below")
    m.add(
        Linear(
            "seat depth",
            f.face,
            f.stop,
            ["above"],
            Caption(tolerance=Tolerance(0.1, 0)),
            across=(0.05 * f.throat, 0.4 * f.throat),
        )
    )
    m.roughness(1.6, inside(f.face + 1, f.stop - 1, f.seat))
    m.runout(0.03, end_face(f.face, f.seat + 2, rim, -1))
    m.runout(0.05, outside(f.shoulder + 1, f.end - 1, f.spigot))
    corner = round_down(0.8 * whole.screw.bearing.r, 0.1)
    remarks = [Remark(Text("remark.after_welding")), Remark(Text("remark.evenly_spaced")), _chamfers(m)]
    remarks += [m.remark(Text("remark.radii", size=1), radius=1), Remark(Text("remark.seat_corner", size=corner))]
    assert shape.drilling
    pattern = hole_pattern(m.other_view(), shape.drilling, [f.outside, f.seat, f.throat])
    return turned_drawing(part, shape, WELDING_STEEL, m, remarks, thinnest=4, others=[pattern])


def cover_drawing(part: Part, whole: Actuator) -> Drawing:
    c, f, m, shape = whole.cover, whole.flange, Marking(), shapes.cover(whole)
    seal, throat, tip, rim = c.seal, whole.screw.surroundings.throat, -f.stop, f.outside - _EDGE
    m.diameter("seal", seal.outside, c.start, "left", "H8")
    m.diameter("passage", seal.bore + 2, seal.end, "left")
    m.diameter("boss", c.boss, c.start + CHAMFER, "left", "h8")
    m.diameter("throat", throat, tip, "right")
    m.diameter("spigot", f.seat, tip - CHAMFER, "right", "h7", Datum("A"))
    m.diameter("outside", f.outside, f.face - CHAMFER, "right")
    m.length("spigot length", (f.face, rim), (tip, f.seat - _EDGE), "above", Tolerance(0, -0.1))
    m.length("disc", (c.back, rim), (f.face, rim), "above")
    m.length("length", (c.start, c.boss - _EDGE), (tip, f.seat - _EDGE), "below")
    m.length("seal depth", (c.start, c.boss - _EDGE), (seal.end, seal.outside), "below")
    m.add(Linear("cavity", seal.end + 2, tip, ["above"], across=(0.05 * seal.bore, 0.45 * seal.bore)))
    m.roughness(1.6, inside(c.start, seal.end, seal.outside))
    m.runout(0.03, end_face(tip, throat, f.seat - _EDGE, 1))
    assert shape.drilling
    pattern = hole_pattern(m.other_view(), shape.drilling, [f.outside, c.boss, seal.outside, seal.bore + 2])
    remarks = [Remark(Text("remark.evenly_spaced")), _chamfers(m), Remark(Text("remark.seal_pocket"))]
    return turned_drawing(part, shape, WELDING_STEEL, m, remarks, thinnest=3, others=[pattern])


def housing_tube_drawing(part: Part, h: HousingTube) -> Drawing:
    m = Marking()
    m.diameter("bore", h.bore, h.start + CHAMFER, "left", "H8", Datum("A"))
    m.diameter("outside", h.outside, h.end, "right")
    m.length("length", (h.start, h.outside), (h.end, h.outside), "below")
    m.roughness(0.8, inside(h.start, h.end, h.bore))
    m.runout(0.05, end_face(h.start, h.bore + _EDGE, h.outside, -1))
    remarks = [_chamfers(m), _together("housing_assembly")]
    return turned_drawing(part, shapes.housing_tube(h), WELDING_STEEL, m, remarks, thinnest=(h.outside - h.bore) / 2)


def bush_drawing(part: Part, b: GuideBush) -> Drawing:
    m, shape, key = Marking(), shapes.guide_bush(b), b.key
    m.diameter("bore", b.bore, b.start + CHAMFER, "left", "H8", Datum("A"))
    m.diameter("outside", b.outside, b.start + CHAMFER, "left", "h7")
    m.diameter("collar", b.collar, b.end - CHAMFER, "right")
    m.length("collar width", (b.shoulder, b.collar), (b.end, b.collar - _EDGE), "above")
    m.length("length", (b.start, b.outside - _EDGE), (b.end, b.collar - _EDGE), "above")
    m.roughness(0.8, inside(b.start, b.shoulder - 2 * b.screws.offset, b.bore)[:1])
    m.runout(0.03, outside(b.start + 1, b.shoulder - 2 * b.screws.offset, b.outside)[1:])
    top, left, right = m.other_view(), b.key_x - key.l / 2, b.key_x + key.l / 2
    top.add(Linear("window length", left, right, ["below"], Caption(tolerance=Tolerance(0.2, 0))))
    top.add(Linear("window place", complex(b.start, 1 - b.outside / 2), left, ["below"]))
    top.add(
        Linear(
            "window width",
            complex(left + key.b / 2, -key.b / 2),
            complex(left + key.b / 2, key.b / 2),
            ["left"],
            Caption(tolerance=fit(key.b, "JS9")),
        )
    )

    def from_above(scale: float) -> View:
        return View(
            outside_view(shape, scale) + drawn(shape.pockets[0].plan) + tapped_hole(shape.pockets[1], scale),
            top.notes,
            projection="below",
        )

    remarks = [_chamfers(m), _together("housing_assembly")]
    return turned_drawing(part, shape, BRONZE, m, remarks, thinnest=0.6 * (b.outside - b.bore) / 2, others=[from_above])


def tube_drawing(part: Part, t: InnerTube) -> Drawing:
    m, thread, key, depth = Marking(), t.spigot.thread, t.key, shapes.thread_depth(t)
    rim, middle = t.outside - _EDGE, (t.start + t.end) / 2
    m.diameter("outside", t.outside, t.end - CHAMFER, "right", "f7", Datum("A"))
    caption = Caption("2× M", pitch=thread.pitch, suffix="-6H")
    m.add(Linear("thread", complex(t.start, -thread.d / 2), complex(t.start, thread.d / 2), ["left"], caption))
    m.across("bore", thread.bore, (t.start + depth, middle - 10), diameter(Tolerance(0.2, 0)))
    m.length("thread depth", (t.start, rim), (t.start + depth, thread.d), "below")
    m.length("length", (t.start, rim), (t.end, rim), "below")
    m.length("groove place", (t.start, rim), (t.groove_start, t.outside), "above")
    m.length("groove length", (t.groove_start, t.outside), (t.groove_end, t.outside), "above")
    m.roughness(0.8, outside(middle + 20, t.end - depth, t.outside)[1:])
    m.notes.append(CuttingPlane("A", Line(middle - 0.5j * t.outside, middle + 0.5j * t.outside), 1))

    across, outline, hole = m.other_view(), keyed_section(key), [Arc(0, thread.bore / 2)]
    right, corner, floor, _, left, *_ = outline
    assert isinstance(corner, Arc)
    across.add(Linear("groove width", left.end, right.start, ["above"], Caption(tolerance=fit(key.b, "D10"))))
    across.add(Linear("groove depth", -0.5j * t.outside, floor.start, ["right"], Caption(tolerance=Tolerance(0, -0.1))))
    across.add(Radius("groove radius", corner.flipped().mapped(-1), inside=True, caption=Caption(suffix=" max")))
    ring = Figure(drawn([*outline, *hole]).strokes, [Hatch(region(outline) - region(hole))], region(outline))
    section = Detail(
        lambda scale: View(ring + centre_cross(0, t.outside / 2, scale), across.notes, "A-A"), t.outside, 36
    )
    remarks = [
        Remark(Text("remark.ends_alike")),
        Remark(Text("remark.tube_groove")),
        _chamfers(m),
        _together("tube_assembly"),
    ]
    shape = shapes.inner_tube(t, as_drawn=True)
    return turned_drawing(part, shape, TUBE_STEEL, m, remarks, thinnest=(t.outside - thread.bore) / 2, others=[section])


def eye_drawing(part: Part, whole: Actuator) -> Drawing:
    e, shoulder, m, shape = whole.eye, whole.tube.end, Marking(), shapes.eye(whole)
    centre, neck, ball = shoulder + e.centre, shoulder + e.neck, shape.outline[-2]
    assert isinstance(ball, Arc)
    remarks = mark_spigot(m, e.spigot, shoulder, -1, e.d - _EDGE)
    m.length("centre", (shoulder, e.d - _EDGE), (centre, e.d), "below")
    m.add(
        Linear("length", shape.span[0] - 0.5j * e.spigot.thread.root, shape.span[1], ["below"], Caption(reference=True))
    )
    m.add(Radius("bore", Arc(centre, e.bore / 2), caption=Caption(tolerance=fit(e.bore, "H8")), whole=True))
    m.add(Radius("ball", ball, caption=Caption("S")))
    top, half = m.other_view(), e.width / 2
    top.across("bar", e.d, (shoulder + CHAMFER, neck), diameter())
    top.add(
        Linear(
            "width", complex(centre, -half), complex(centre, half), ["right"], Caption(tolerance=fit(e.width, "h11"))
        )
    )
    top.length("neck", (shoulder, e.d - _EDGE), (neck, e.d), "below")
    milled = shapely.union_all(
        [shapely.box(neck + 1e-6, half, centre + e.d, e.d), shapely.box(neck + 1e-6, -e.d, centre + e.d, -half)]
    )
    tip = centre + (e.d**2 / 4 - half**2) ** 0.5
    flats = drawn(
        Line(complex(neck, y), complex(x, to))
        for y in (-half, half)
        for x, to in ((tip, y), (neck, y / half * e.d / 2))
    )

    def from_above(scale: float) -> View:
        bar = outside_view(shape, scale, up_to=neck)
        figure = Figure(clipped(bar.strokes, milled, inside=False), (), bar.silhouette - milled) + flats
        figure += drawn(shape.pockets[0].plan) + centre_line(complex(centre, -half), complex(centre, half), scale)
        return View(figure, top.notes, projection="below")

    remarks += [Remark(Text("remark.eye_bore")), _together("tube_assembly")]
    return turned_drawing(
        part, shape, TUBE_STEEL, m, remarks, thinnest=0.6 * e.spigot.relief_width, others=[from_above]
    )
