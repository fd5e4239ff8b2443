"""The sheet of a power screw's nut."""

import math
from dataclasses import replace

from generator.assemblies.model import Part
from generator.drawings.engine.caption import Caption, diameter
from generator.drawings.engine.drawing import Drawing, Remark, View
from generator.drawings.engine.figure import centre_cross, drawn, face
from generator.drawings.engine.leaders import DetailLetter
from generator.drawings.engine.linear import Linear, Side
from generator.drawings.engine.marks import Layer
from generator.drawings.engine.symbols import Datum
from generator.drawings.marking import Marking, end_face, inside, outside
from generator.drawings.threads import thread_detail, thread_facts, thread_sizes
from generator.drawings.turned import turned_drawing
from generator.profiles.curves import Arc, joined
from generator.profiles.nut import CHAMFER, countersink, nut_shape, relief_radius
from generator.profiles.turned import Turned
from sizing.screw.dimensions import BRONZE, Nut, Spigot
from sizing.text import Text


def drawn_nut(nut: Nut) -> Turned:
    """A drawing shows the real bore, also where the model has a plain one."""
    return nut_shape(replace(nut, thread=replace(nut.thread, helical=True)))


def mark_spigot(m: Marking, spigot: Spigot, shoulder: float, side: int, collar: float) -> list[Remark]:
    thread, end, relief = spigot.thread, shoulder + side * spigot.length, shoulder + side * spigot.relief_width
    tip, caption = end - side * thread.pitch, Caption("M", pitch=thread.pitch, suffix="-6g")
    towards: Side = "right" if side > 0 else "left"
    m.add(Linear("fine thread", complex(tip, -thread.d / 2), complex(tip, thread.d / 2), [towards], caption))
    m.across("relief", spigot.relief_d, (min(shoulder, relief), max(shoulder, relief)), diameter())
    m.length("relief width", (shoulder, collar), (relief, thread.d), "above")
    m.length("spigot", (shoulder, collar), (end, thread.d - 2 * thread.pitch), "below")
    radius = relief_radius(spigot)
    return [
        m.remark(Text("remark.thread_chamfer", size=thread.pitch), lead_in=thread.pitch),
        m.remark(Text("remark.chamfers", size=CHAMFER), chamfer=CHAMFER),
        m.remark(Text("remark.radii", size=radius), radius=radius),
    ]


def nut_drawing(part: Part, nut: Nut) -> Drawing:
    thread, m, mouth = nut.thread, Marking(), countersink(nut)
    start, shoulder, end = nut.start, nut.start + nut.flange_width, nut.start + nut.length
    remarks = mark_spigot(m, nut.spigot, shoulder, 1, nut.flange_d - 1)
    remarks.append(m.remark(Text("remark.countersinks", d=mouth), countersink=mouth))
    remarks.append(Remark(Text("remark.one_setting")))
    remarks += [Remark(Text("remark.made_together", sheet=Text("part.tube_assembly")))] * bool(nut.pins)
    m.diameter("flange", nut.flange_d, start + CHAMFER, "left", "e8", Datum("A"))
    m.length("length", (start, nut.flange_d - 1), (end, nut.spigot.thread.root), "below")
    m.callout(
        Text("view.nut_thread", thread=thread.designation), inside(start + 2, end - 2, thread.D_1), thread=thread.d
    )
    m.roughness(1.6, outside(start + 1, shoulder - 1, nut.flange_d))
    m.runout(0.05, end_face(shoulder, nut.spigot.thread.d + 2, nut.flange_d - 1, 1))
    m.sizes |= thread_sizes(thread, inside=True)
    window = Arc(complex(end - 0.25 * nut.spigot.length, -thread.d_2 / 2), 0.9 * thread.P)
    m.notes.append(DetailLetter("X", window))

    front, slope = m.other_view(), math.acos(nut.flats / nut.flange_d)
    arcs = [Arc(0, nut.flange_d / 2, first + slope, math.pi - 2 * slope) for first in (0, math.pi)]
    front.add(Linear("flats", arcs[0].end, arcs[0].start, ["above"]))
    figure = (
        face(joined(arcs)) + drawn([Arc(0, thread.D_1 / 2)]) + drawn([Arc(0, thread.D_4 / 2, 1.7, 4.6)], Layer.THIN)
    )

    def from_the_left(scale: float) -> View:
        return View(figure + centre_cross(0, nut.flange_d / 2, scale), front.notes, projection="right")

    return turned_drawing(
        part,
        drawn_nut(nut),
        BRONZE,
        m,
        remarks,
        thinnest=0.6 * nut.spigot.relief_width,
        others=[from_the_left, thread_detail("X", thread, inside=True)],
        data=list(thread_facts(thread, inside=True)),
        overlay=drawn([window], Layer.THIN),
    )
