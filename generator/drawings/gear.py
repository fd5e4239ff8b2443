"""The sheet of a gear on a keyed hub."""

from generator.assemblies.model import Part
from generator.drawings.engine.caption import Caption
from generator.drawings.engine.drawing import Detail, Drawing, Remark, View
from generator.drawings.engine.figure import Figure, centre_line, clipped, drawn, rectangle, region
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.marks import Hatch, Layer
from generator.drawings.hubs import HUB_LENGTH, wheel_section
from generator.drawings.keyways import AXIS, bore_sizes, bore_view
from generator.drawings.marking import Marking, end_face
from generator.drawings.teeth import CROWN, TeethMarking, pitch_lines, runout
from generator.drawings.wheel import core_face, core_remarks, core_section, end_view, mark_core
from generator.profiles.curves import Arc, Line, joined, mapped
from generator.profiles.gear import gear_outline
from generator.profiles.teeth import root_line, tip_outline
from sizing.catalogue.fits import Tolerance
from sizing.gear.dimensions import Bevel, Gear, WormWheel
from sizing.text import Text


def gear_section(gear: Gear, scale: float, angle: float = 45) -> Figure:
    """The teeth are not hatched."""
    teeth, core, top = gear.teeth, gear.core, tip_outline(gear.teeth)
    if isinstance(teeth, Bevel):
        blank, (_, toe), tip = mapped(gear_outline(gear, top), 1, -gear.shift), teeth.body, top[1].end
        whole = wheel_section(blank, [], core.key, core.b_g, core.chamfer).mapped(1, gear.shift)
        whole += centre_line(gear.shift - core.b_g / 2, max(gear.shift + core.b_g / 2, tip.real), scale)
        hub = region(rectangle(toe.real - 1, -core.d_g / 2, gear.shift + core.b_g / 2 + 1e-6, core.d_g / 2))
        whole += Figure(clipped(drawn([Line(tip.conjugate(), tip)]).strokes, hub, inside=False))
    else:
        whole = core_section(top, core, scale)
    upper = Figure(drawn([root_line(teeth)]).strokes, (), region(joined([*top, root_line(teeth).part(1, 0)])))
    rims = upper + upper.flipped()
    hatches = [Hatch(hatch.region - rims.silhouette.buffer(1e-4), angle) for hatch in whole.hatches]
    return Figure(whole.strokes, hatches, whole.silhouette) + rims + pitch_lines(teeth, scale)


def gear_face(gear: Gear, scale: float) -> Figure:
    """Of a cylindrical gear or a worm's wheel, seen along its axis."""
    teeth, core = gear.teeth, gear.core
    outside = 2 * max(curve.end.imag for curve in tip_outline(teeth))
    figure = core_face(core, outside, scale, core.body is not None or core.b_g > teeth.b)
    return figure + drawn([Arc(0, teeth.d / 2)], Layer.CENTRE)


def gear_drawing(part: Part, gear: Gear) -> Drawing:
    teeth, core, m = gear.teeth, gear.core, Marking()
    own, end = TeethMarking(m, teeth, AXIS), core.b_g / 2
    own.mark()
    if isinstance(teeth, Bevel):
        _mark_bevel(m, gear, teeth)
    else:
        edge = 2 * max(c.start.imag for c in tip_outline(teeth) if abs(c.start.real + teeth.b / 2) < 1e-9)
        rim = (complex(side * teeth.b, edge) / 2 for side in (-1, 1))
        m.add(Linear("b", next(rim), next(rim), ["above"], HUB_LENGTH if teeth.b == core.b_g else Caption()))
        mark_core(m, core, teeth.b, teeth.d_f)
    if isinstance(teeth, WormWheel):
        corner = complex(end, core.chamfer - core.d_g / 2)
        m.add(Linear("middle", -0.5j * teeth.d, corner, ["below"], Caption(tolerance=Tolerance(0.05, -0.05))))
    seat = (core.key.d + 2 * core.chamfer, core.d_g - 2 * core.chamfer)
    facing = -1 if isinstance(teeth, Bevel) else 1
    m.runout(runout(core.d_g), end_face(gear.shift + facing * end, *seat, facing)[::-1])
    ends = end_view(m, core, teeth.d_a)
    remarks = [*own.remarks(), Remark(Text("remark.hub_faces"))]
    remarks += core_remarks(m, core, core.b_g if isinstance(teeth, Bevel) else teeth.b, isinstance(teeth, WormWheel))

    def views(scale: float) -> list[View | Detail]:
        faces = [View(gear_face(gear, scale), end.notes, projection="right") for end in ends]
        axis = centre_line(0, teeth.apex, scale) if isinstance(teeth, Bevel) else Figure()
        axis += centre_line(-0.5j * teeth.d_a, 0.5j * teeth.d_a, scale) if isinstance(teeth, WormWheel) else Figure()
        return [View(gear_section(gear, scale) + axis, m.notes), *faces, bore_view(core.key, scale, not ends)]

    return Drawing(
        stem=part.stem,
        name=part.name,
        views=views,
        span=(core.b_g + teeth.d_a * len(ends), teeth.d_a),
        least_scale=max(85 / teeth.d_a, 1.4 / teeth.m),
        data=list(own.facts()),
        sizes=m.sizes,
        mass=part.mass,
        material=teeth.material.name,
        roughness=3.2,
        remarks=remarks,
    )


def _mark_bevel(m: Marking, gear: Gear, teeth: Bevel) -> None:
    """Lengths run from the back of the hub, by which it is set up and mounted."""
    core, (back, front) = gear.core, teeth.faces
    start, end = gear.shift - core.b_g / 2, gear.shift + core.b_g / 2
    datum = complex(start, core.chamfer - core.d_g / 2)
    crown, tip = (teeth.point(teeth.addendum, inner).conjugate() for inner in (False, True))
    m.sizes |= bore_sizes(core.key)
    m.diameter("d_g", core.d_g, start + core.chamfer, "left")
    corners = [curve.start.conjugate() for curve in gear_outline(gear, tip_outline(teeth))]
    levels = {"back": back, "b_g": end, "front": front} if end > front + 1e-9 else {"back": back, "b_g": end}
    for name, x in levels.items():
        if at := [corner for corner in corners if abs(corner.real - x) < 1e-9]:
            m.add(
                Linear(
                    name,
                    datum,
                    min(at, key=lambda corner: corner.imag),
                    ["below"],
                    HUB_LENGTH if name == "b_g" else Caption(),
                )
            )
    m.add(Linear("crown", datum, crown, ["below"], CROWN))
    m.add(Linear("tips", datum, tip, ["below"]))
    m.add(Linear("mounting", datum, teeth.apex, ["below"], Caption(reference=True)))
