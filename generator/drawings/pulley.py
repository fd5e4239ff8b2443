"""The sheets of a pulley and of its flanges."""

import math
from collections.abc import Iterator
from dataclasses import replace

from generator.assemblies.belt_drive import FLANGE_STEEL
from generator.assemblies.model import Part
from generator.drawings.engine.caption import Caption, diameter
from generator.drawings.engine.drawing import Detail, Drawing, Fact, Remark, View
from generator.drawings.engine.figure import Figure, centre_line, drawn, merged
from generator.drawings.engine.leaders import DetailLetter, Surface
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.marks import Layer
from generator.drawings.keyways import bore_view
from generator.drawings.marking import Marking, end_face
from generator.drawings.pulley_rims import gap_detail, grooves_detail, rim_window
from generator.drawings.turned import turned_drawing
from generator.drawings.wheel import (
    core_face,
    core_remarks,
    core_section,
    end_view,
    mark_core,
    reference_diameter,
    spoke_details,
    turned_in_sections,
)
from generator.profiles.curves import Arc, Line
from generator.profiles.pulley import flange_ring, rim_top
from sizing.belt.dimensions import Crown, Flanges, Grooves, Pulley, Ribs, Rim, Teeth
from sizing.catalogue.fits import Tolerance, fit
from sizing.core.rounding import round_down, round_up
from sizing.core.units import RPM
from sizing.text import Amount, Text
from sizing.wheel.dimensions import Spokes


def pulley_section(pulley: Pulley, scale: float) -> Figure:
    rim = pulley.rim
    figure = core_section(rim_top(rim), pulley.core, scale, rim.root if isinstance(rim.form, Teeth) else None)
    levels = (0.5j * rim.d_w, -0.5j * rim.d_w) if isinstance(rim.form, Grooves | Teeth) else ()
    return merged([figure, *(centre_line(level - rim.B / 2, level + rim.B / 2, scale) for level in levels)])


def pulley_face(pulley: Pulley, scale: float) -> Figure:
    rim, core = pulley.rim, pulley.core
    figure = core_face(core, rim.outside, scale, core.body is not None or core.b_g > rim.width)
    return (
        figure
        + drawn([Arc(0, rim.d_w / 2)] * isinstance(rim.form, Teeth), Layer.CENTRE)
        + drawn([Arc(0, rim.flanges.seat / 2)] if rim.flanges else [])
    )


def pulley_drawing(part: Part, pulley: Pulley) -> Drawing:
    rim, core, m = pulley.rim, pulley.core, Marking()
    _mark_rim(m, rim)
    mark_core(m, core, rim.width, rim.root)
    details, overlay = spoke_details(m, core), Figure()
    if isinstance(rim.form, Teeth):
        details.insert(0, gap_detail(m.other_view(), rim, rim.form))
    elif not isinstance(rim.form, Crown):
        details.insert(0, grooves_detail(m.other_view(), pulley))
        m.notes.append(DetailLetter("X", rim_window(rim)))
        overlay = drawn([rim_window(rim)], Layer.THIN)
    ends = end_view(m, core, rim.outside)
    sections = turned_in_sections(core) if isinstance(core.body, Spokes) else Figure()
    remarks = [*_rim_remarks(m, pulley), *core_remarks(m, core, rim.width, pulley.is_cast)]

    def views(scale: float) -> list[View | Detail]:
        faces = [View(pulley_face(pulley, scale) + sections, end.notes, projection="right") for end in ends]
        return [
            View(pulley_section(pulley, scale) + overlay, m.notes),
            *faces,
            bore_view(core.key, scale, not ends),
            *details,
        ]

    width = max(rim.width, core.b_g)
    return Drawing(
        stem=part.stem,
        name=part.name,
        views=views,
        span=(width + rim.outside * len(ends), rim.outside),
        least_scale=max(105 / rim.outside, 12 / width),
        data=list(_facts(m, pulley)),
        sizes=m.sizes,
        mass=part.mass,
        material=pulley.material,
        roughness=6.3,
        remarks=remarks,
    )


def _mark_rim(m: Marking, rim: Rim) -> None:
    form, side, top = rim.form, rim.B / 2, rim_top(rim)
    m.diameter(
        "outside",
        rim.outside,
        0 if isinstance(form, Crown) else -side,
        "left",
        "h8" if isinstance(form, Teeth) else "h11",
    )
    edge = rim.root if isinstance(form, Crown) else rim.outside
    m.length("B", (-side, edge), (side, edge), "below")
    if isinstance(form, Grooves):
        reference_diameter(m, "d_w", rim.d_w, -side)
        m.diameter("root", rim.root, side - form.f, "right")
    elif isinstance(form, Ribs):
        reference_diameter(m, "root", rim.root, side - form.edge)
    elif isinstance(form, Teeth):
        reference_diameter(m, "d_w", rim.d_w, -side)
        ends = (complex(side, y * rim.root / 2) for y in (-1, 1))
        m.add(Linear("root", next(ends), next(ends), ["right"], diameter(Tolerance(0, -0.2))))
    if flanges := rim.flanges:
        m.diameter("seats", flanges.seat, rim.width / 2, "right", "p6")
        m.length("width", (-rim.width / 2, flanges.seat), (rim.width / 2, flanges.seat), "below")
    # Recalled from ISO 254 and ISO 5294.
    radial = (
        round_up(0.05 + rim.outside / 4000, 0.05)
        if isinstance(form, Teeth)
        else round_up(0.1 + rim.outside / 2000, 0.1)
    )
    lands = [curve.flipped().part(1, 0) for curve in top if abs(curve.at(0.5).imag - rim.outside / 2) < 1e-6]
    under = Line(complex(side, -rim.outside / 2), complex(-side, -rim.outside / 2))
    m.runout(
        radial,
        [Surface(under, extendable=True, reachable=not isinstance(form, Grooves | Ribs))]
        if not isinstance(form, Crown)
        else [Surface(Line(under.at(0.49), under.at(0.51)), extendable=True)],
    )
    inner = rim.flanges.seat if rim.flanges else rim.root - 2
    m.runout(round_up(0.1 + rim.outside / 2000, 0.05), end_face(-side, min(inner, edge - 3), edge, -1)[1:])
    if isinstance(form, Crown):
        m.roughness(1.6, [Surface(lands[0].flipped().part(1, 0))])


def _rim_remarks(m: Marking, pulley: Pulley) -> Iterator[Remark]:
    rim, form = pulley.rim, pulley.rim.form
    if isinstance(form, Grooves):
        yield Remark(Text("remark.groove_edges", r=0.5 if form.e < 19 else 1))
        if form.count > 1:
            yield Remark(Text("remark.grooves_alike", most=0.4 if form.e < 25 else 0.6))
    elif isinstance(form, Ribs):
        yield Remark(Text("remark.ribs_alike", depth=round_down(form.depth, 0.01)))
    elif isinstance(form, Teeth):
        yield Remark(Text("remark.gap_width"))
        if form.flanges:
            yield Remark(Text("remark.flange_seats", width=form.flanges.seat_width))
            yield Remark(Text("remark.bond_flanges" if pulley.is_cast else "remark.stake_flanges"))
    else:
        yield m.remark(Text("remark.crowned", height=form.height), crown=form.height)
    fast = math.pi * rim.outside * pulley.speed / 60e3 > 30 or (rim.outside / 4 < rim.B and pulley.speed > 1500)
    yield Remark(
        Text("remark.balance_dynamic" if fast else "remark.balance_static", speed=Amount(pulley.speed, RPM, 3))
    )


def _facts(m: Marking, pulley: Pulley) -> Iterator[Fact]:
    rim, form, belt = pulley.rim, pulley.rim.form, pulley.belt
    yield Fact(Text("belt.designation"), "", belt.designation)
    if not isinstance(form, Crown):
        m.sizes["count"] = form.count
        yield Fact(Text("pulley.z" if isinstance(form, Teeth) else "fact.grooves"), "z", form.count, "count")
    if isinstance(form, Teeth):
        yield Fact(Text("belt.p"), "p", round(math.pi * rim.d_w / form.count, 6))
    if isinstance(form, Ribs):
        yield Fact(Text("fact.belt_line"), "d_w", rim.d_w)
    if isinstance(form, Grooves | Ribs):
        m.sizes["over gauges"], allowed = rim.over_gauges, fit(rim.d_w, "h12" if isinstance(form, Grooves) else "js11")
        label = Text("fact.over_rollers" if isinstance(form, Grooves) else "fact.over_balls", d=form.gauge)
        yield Fact(label, "K", rim.over_gauges, "over gauges", allowed)


def flange_drawing(part: Part, flanges: Flanges) -> Drawing:
    m, t = Marking(), flanges.thickness
    m.diameter("bore", flanges.seat, 0, "left", "H7")
    m.diameter("outside", flanges.outside, t, "right")
    m.add(Linear("thickness", -0.5j * (flanges.outside - t), t - 0.5j * flanges.outside, ["below"], Caption()))
    remark = m.remark(Text("remark.flange_ring", r=t / 2), radius=t / 2)
    return replace(
        turned_drawing(part, flange_ring(flanges), FLANGE_STEEL, m, [remark], thinnest=2.4 * t), roughness=None
    )
