"""The sheet of a sprocket."""

import cmath
import math
from collections.abc import Iterator

from generator.assemblies.model import Part
from generator.drawings.engine.angle import Angle
from generator.drawings.engine.caption import Caption, diameter
from generator.drawings.engine.drawing import Detail, Drawing, Fact, Remark, View
from generator.drawings.engine.figure import Figure, centre_cross, centre_line, drawn, face, merged, region
from generator.drawings.engine.leaders import DetailLetter, Radius, Roughness, Surface, Toleranced
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.marks import Layer
from generator.drawings.engine.placing import Annotation
from generator.drawings.engine.symbols import Control
from generator.drawings.hubs import HUB_LENGTH, wheel_section
from generator.drawings.keyways import AXIS, bore_sizes, bore_view
from generator.profiles.curves import Arc, Line
from generator.profiles.keys import keyed_bore
from generator.profiles.sprocket import blank, gap_arcs, hole_centres, hub_fillet, side_rounding, tooth_outline
from sizing.catalogue.fits import Tolerance, fit
from sizing.chain.dimensions import Sprocket
from sizing.core.rounding import round_down, round_up
from sizing.core.units import DEG, ONE
from sizing.text import Amount, Text


def sprocket_drawing(part: Part, s: Sprocket) -> Drawing:
    def views(scale: float) -> list[View | Detail]:
        end = [_end_view(s, scale)] if s.holes else []
        gap = Detail(lambda own: _gap_view(s, own), 1.44 * s.chain.p, 48)
        side = Detail(lambda own: _side_view(s, own), 2 * _side_window(s).radius, 58 if s.chain.strands > 1 else 38)
        return [_section_view(s, scale), *end, bore_view(s.key, scale, not end), gap, side]

    return Drawing(
        stem=part.stem,
        name=part.name,
        views=views,
        span=(s.L_g + s.gap.d_a * bool(s.holes), s.gap.d_a),
        least_scale=max(90 / s.gap.d_a, 2.5 / s.side.b),
        sizes=_sizes(s),
        mass=part.mass,
        material=s.material,
        roughness=6.3,
        data=list(_facts(s)),
        remarks=list(_remarks(s)),
    )


def _sizes(s: Sprocket) -> dict[str, float]:
    gap, side, chain = s.gap, s.side, s.chain
    sizes = {"z": gap.z, "p": chain.p, "d_roller": chain.d_roller, "M_R": s.M_R, "d": gap.d, "d_a": gap.d_a}
    sizes |= {"d_f": gap.d_f, "r_1": gap.r_1, "r_2": gap.r_2, "chi": math.degrees(gap.chi), "d_s": s.d_s}
    sizes |= {"b": side.b, "r_3": side.r_3, "c": side.c, "L_g": s.L_g, "chamfer": s.chamfer, **bore_sizes(s.key)}
    if _hub_shows(s):
        sizes["d_g"] = s.d_g
    if s.L_g > s.B:
        sizes["hub projection"] = (s.L_g - s.B) / 2
    if hub_fillet(s):
        sizes["hub fillet"] = hub_fillet(s)
    if chain.strands > 1:
        sizes |= {"e": chain.e, "r_4": side.r_4, "B": s.B}
    if s.recess:
        sizes |= {"d_k": s.recess.d_k, "s": s.recess.s, "web depth": (s.B - s.recess.s) / 2}
    if s.holes:
        sizes |= {"d_0": s.holes.d_0, "d_h": s.holes.d_h}
    return sizes


def _hub_shows(s: Sprocket) -> bool:
    return s.L_g > s.B or s.recess is not None


def _facts(s: Sprocket) -> Iterator[Fact]:
    root = fit(s.gap.d_f, "h11")
    yield Fact(Text("fact.chain"), "", f"ISO 606 {s.chain.designation}")
    yield Fact(Text("fact.pitch"), "p", s.chain.p, "p")
    yield Fact(Text("chain.d_roller"), "d_r", s.chain.d_roller, "d_roller")
    yield Fact(Text("sprocket.z"), "z", s.gap.z, "z")
    yield Fact(Text("sprocket.M_R"), "M_R", s.M_R, "M_R", Tolerance(root.upper, root.lower))
    yield Fact(Text("fact.gauge_pins"), "d_R", s.chain.d_roller, tolerance=Tolerance(0.01, 0))
    for name, (low, high) in s.gap_limits.items():
        unit, step = (DEG, 0.1) if name == "chi" else (ONE, 0.01)
        limits = Text("text.range", low=Amount(round_up(low, step), unit), high=Amount(round_down(high, step), unit))
        yield Fact(Text("fact.limits"), name, limits)
    if s.chain.strands == 1:
        yield Fact(Text("fact.largest_hub"), "d_s", s.d_s, "d_s")


def _remarks(s: Sprocket) -> Iterator[Remark]:
    yield Remark(Text("remark.chamfers", size=s.chamfer), ("chamfer",))
    if hub_fillet(s):
        yield Remark(Text("remark.radii", size=hub_fillet(s)), ("hub fillet",))
    yield Remark(Text("remark.edges"))
    yield Remark(Text("remark.tooth_form"))
    if s.chain.strands > 1:
        yield Remark(Text("remark.rows"))
    if s.gap.z % 2:
        yield Remark(Text("remark.odd_teeth"))
    yield Remark(Text(f"remark.keyways_{s.key.count}"))
    if s.holes:
        yield Remark(Text("remark.holes"))
    yield Remark(Text(f"remark.hardening_{s.hardening}", depth=s.hardening_depth))


def sprocket_section(s: Sprocket, scale: float) -> Figure:
    """By ISO 2203: the teeth are not cut, and a chain line marks the pitch circle."""
    uncut = [(s.gap.d_f / 2, s.gap.d_a)]
    lines = [centre_line(-s.L_g / 2, s.L_g / 2, scale)]
    for side in (1j, -1j):
        lines.append(centre_line(side * s.gap.d / 2 - s.B / 2, side * s.gap.d / 2 + s.B / 2, scale))
        if s.holes:
            half = s.recess.s / 2 if s.recess else s.B / 2
            lines.append(centre_line(side * s.holes.d_h / 2 - half, side * s.holes.d_h / 2 + half, scale))
        if s.recess:
            faces = (Line(x + side * s.d_g / 2, x + side * s.recess.d_k / 2) for x in (-s.B / 2, s.B / 2))
            lines.append(drawn(faces))
    if s.holes:
        uncut.append(((s.holes.d_h - s.holes.d_0) / 2, (s.holes.d_h + s.holes.d_0) / 2))
    return merged([wheel_section(blank(s), uncut, s.key, s.L_g, s.chamfer), *lines])


def _section_view(s: Sprocket, scale: float) -> View:
    gap, rim, end = s.gap, s.B / 2, s.L_g / 2
    flat = side_rounding(s).start.imag  # the radius up to which the rows' sides are flat
    hub_corner = s.d_g / 2 - s.chamfer * bool(hub_fillet(s))

    def across(name: str, x: float, size: float, tolerance: str = "") -> Linear:
        caption = diameter(fit(size, tolerance) if tolerance else None, reference=name == "d")
        return Linear(name, complex(x, -size / 2), complex(x, size / 2), ["left" if x < 0 else "right"], caption)

    # Both run-outs stand at the bottom, away from the circle of the detail.
    root = Line(complex(rim, -gap.d_f / 2), complex(rim - s.side.b, -gap.d_f / 2))
    inner = max(s.recess.d_k / 2 if s.recess else s.d_g / 2 + hub_fillet(s), min(flat, gap.d_f / 2) - 2 * s.chain.p)
    side = Line(complex(-rim, -min(flat, gap.d_f / 2)), complex(-rim, -inner))
    window = _side_window(s)
    notes: list[Annotation] = [
        across("d_a", s.side.c - rim, gap.d_a, "h12"),
        across("d", -rim, gap.d),
        across("d_f", rim, gap.d_f, "h11"),
        Linear("L_g", complex(-end, -hub_corner), complex(end, -hub_corner), ["below"], HUB_LENGTH),
        Toleranced(
            Control("runout", round_down(s.radial_runout, 0.01), AXIS),
            [Surface(root, extendable=True, reachable=False)],
        ),
        Toleranced(Control("runout", round_down(s.axial_runout, 0.01), AXIS), [Surface(side, extendable=True)]),
        DetailLetter("X", window),
    ]
    if _hub_shows(s):
        notes.append(across("d_g", s.chamfer - end, s.d_g))
    if s.L_g > s.B:
        notes.append(Linear("hub projection", complex(-end, -hub_corner), complex(-rim, -flat), ["below"]))
    if s.chain.strands > 1:
        notes.append(across("d_s", rim - s.side.b - s.side.r_4, s.d_s, "h12"))
        notes.append(Linear("B", complex(-rim, -flat), complex(rim, -flat), ["below"], Caption(reference=True)))
    if s.recess:
        web, low, high = s.recess.s / 2, s.d_g / 2 + s.recess.r_5, s.recess.d_k / 2 - s.recess.r_5
        notes.append(across("d_k", rim, s.recess.d_k))
        notes.append(Linear("s", -web, web, ["above"], across=(-high, -low - 0.55 * (high - low) * bool(s.holes))))
        notes.append(
            Linear("web depth", -rim, -web, ["above"], across=(low + 0.55 * (high - low) * bool(s.holes), high))
        )
    return View(sprocket_section(s, scale) + drawn([window], Layer.THIN), notes)


def sprocket_face(s: Sprocket, scale: float) -> Figure:
    """What is seen of the body along the axis, inside the teeth."""
    circles = [s.d_g] * _hub_shows(s) + ([s.recess.d_k] if s.recess else [])
    figures = [drawn([*keyed_bore(s.key), *(Arc(0, size / 2) for size in circles)])]
    figures += [drawn([Arc(0, s.gap.d / 2)], Layer.CENTRE), centre_cross(0, s.gap.d_a / 2, scale)]
    if s.holes:
        figures.append(drawn([Arc(0, s.holes.d_h / 2)], Layer.CENTRE))
        for centre in hole_centres(s):
            reach = centre * s.holes.d_0 / s.holes.d_h
            figures += [drawn([Arc(centre, s.holes.d_0 / 2)]), centre_line(centre - reach, centre + reach, scale)]
    return merged(figures)


def _end_view(s: Sprocket, scale: float) -> View:
    assert s.holes
    step = math.tau / s.holes.count
    notes = [
        Radius("d_0", Arc(hole_centres(s)[-1], s.holes.d_0 / 2), caption=Caption(f"{s.holes.count}× "), whole=True),
        Radius("d_h", Arc(0, s.holes.d_h / 2, math.pi / 2 + 0.45 * step, 0.1 * step), whole=True),
    ]
    return View(face([Arc(0, s.gap.d_a / 2)]) + sprocket_face(s, scale), notes, projection="right")


def _gap_view(s: Sprocket, scale: float) -> View:
    gap, p = s.gap, s.chain.p
    seat, flank, _ = gap_arcs(gap)
    outline = [curve.mapped(cmath.rect(1, math.pi / gap.z)) for curve in tooth_outline(gap)]
    near = [*outline[-4:], *outline[:8]]
    centre = 1j * (gap.d / 2 - 0.12 * p)
    figure = Figure(drawn(near).strokes, (), region(outline))
    figure += drawn([Arc(0, gap.d / 2, math.pi / 2 - 1.5 * math.tau / gap.z, 3 * math.tau / gap.z)], Layer.CENTRE)
    figure = figure.within([Arc(centre, 0.72 * p)]) + centre_line(1j * gap.d_f / 2, 1j * gap.d_a / 2, scale)
    notes = [
        Radius("r_1", seat, inside=True),
        Radius("r_2", flank),
        Angle("chi", gap.seat_centre, seat.start, seat.end),
        Roughness(3.2, [Surface(flank.flipped().mapped(-1).part(1, 0))]),
    ]
    return View(Figure(figure.strokes), notes, Text("view.tooth_gap"))


def _side_window(s: Sprocket) -> Arc:
    """Around the two rows on the right, or the only one."""
    rows = min(s.chain.strands, 2)
    width, top = (rows - 1) * s.chain.e + s.side.b, s.gap.d_a / 2
    bottom = s.d_s / 2 if rows > 1 else min(s.gap.d_f / 2, side_rounding(s).start.imag)
    centre = complex((s.B - width) / 2, (top + bottom) / 2)
    return Arc(centre, 1.12 * math.hypot(width, top - bottom) / 2)


def _side_view(s: Sprocket, scale: float) -> View:
    window, side, last = _side_window(s), s.side, s.chain.strand_planes[-1]
    rounding = side_rounding(s).mapped(1, last)
    right, left = rounding.start, rounding.start - side.b
    notes: list[Annotation] = [
        Linear(
            "b",
            left,
            right,
            ["above"],
            Caption(f"{s.chain.strands}× " * (s.chain.strands > 1), tolerance=fit(side.b, "h14")),
        ),
        Linear("c", rounding.end, right, ["above"]),
        Radius("r_3", rounding),
    ]
    figure = sprocket_section(s, scale)
    if s.chain.strands > 1:
        fillet = Arc(complex(left.real - side.r_4, s.d_s / 2 + side.r_4), side.r_4, -math.pi / 2, math.pi / 2)
        pitch = Caption(f"{s.chain.strands - 1}× " * (s.chain.strands > 2), tolerance=_strand_tolerance(s))
        notes += [Linear("e", left - s.chain.e, left, ["above"], pitch), Radius("r_4", fillet, inside=True)]
    return View(figure.within([window]), notes, "X")


def _strand_tolerance(s: Sprocket) -> Tolerance:
    """The general tolerance could jam a small chain; this keeps every row within its strand."""
    spare = (s.chain.b_1 - s.side.b) / (2 * s.chain.strands)
    allowed = max(round_down(min(spare, 0.3), 0.01 if spare < 0.1 else 0.05), 0.01)
    return Tolerance(allowed, -allowed)
