"""What the sheets of pulleys and gears share: the section, end view and sizes of the core."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import shapely

from generator.drawings.engine.caption import Caption, diameter
from generator.drawings.engine.drawing import Detail, Remark, View
from generator.drawings.engine.figure import (
    Figure,
    centre_cross,
    centre_line,
    clipped,
    drawn,
    merged,
    rectangle,
    region,
)
from generator.drawings.engine.leaders import Radius
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.marks import Hatch, Layer
from generator.drawings.hubs import HUB_LENGTH, wheel_section
from generator.drawings.keyways import bore_sizes
from generator.drawings.marking import Marking
from generator.profiles.curves import Arc, Curve, Line, mapped, mirrored
from generator.profiles.keys import keyed_bore
from generator.profiles.wheel import SpokeShape, web_holes, wheel_section_outline
from sizing.text import Text
from sizing.wheel.dimensions import Core, Spokes, Web


def core_section(top: Sequence[Curve], core: Core, scale: float, teeth_from: float | None = None) -> Figure:
    """Spokes, and teeth above the diameter `teeth_from`, are not hatched."""
    side, body, holes = top[-1].end.real, core.body, web_holes(core)
    uncut = [(teeth_from / 2, 2 * teeth_from)] if teeth_from else []
    uncut += [(core.d_g / 2, body.d_k / 2)] if isinstance(body, Spokes) else []
    uncut += [((holes.circle - holes.d) / 2, (holes.circle + holes.d) / 2)] if holes else []
    half = max(side, core.b_g / 2)
    figures = [
        wheel_section(wheel_section_outline(top, core), uncut, core.key, core.b_g, core.chamfer),
        centre_line(-half, half, scale),
    ]
    if body:
        faces = drawn(Line(complex(x, -body.d_k / 2), complex(x, body.d_k / 2)) for x in (-side, side)).strokes
        hub = shapely.box(-core.b_g / 2 - 1e-6, -core.d_g / 2, core.b_g / 2 + 1e-6, core.d_g / 2)
        figures.append(Figure(clipped(faces, hub, inside=False)))
    if holes:
        figures += [
            centre_line(holes.start + y, holes.end + y, scale) for y in (0.5j * holes.circle, -0.5j * holes.circle)
        ]
    return merged(figures)


def mark_core(m: Marking, core: Core, width: float, side: float) -> None:
    """In the section of a rim that is `width` wide at the diameter `side`, and whose own width is marked already."""
    body, end, corner = core.body, core.b_g / 2, core.d_g - 2 * core.chamfer
    m.sizes |= bore_sizes(core.key)
    if body or core.b_g > width:
        m.diameter("d_g", core.d_g, core.chamfer - end, "left")
    if core.b_g != width:
        m.add(Linear("b_g", complex(-end, -corner / 2), complex(end, -corner / 2), ["below"], HUB_LENGTH))
    if body:
        m.diameter("d_k", body.d_k, width / 2, "right")
    if isinstance(body, Web):
        low, high = core.d_g / 2 + body.fillet, body.d_k / 2 - body.fillet
        if holes := body.holes:  # the web's faces are seen behind the hole
            low, high = (holes.circle / 2 + share * holes.d for share in (-0.4, 0.4))
        m.add(Linear("s", -body.thickness / 2, body.thickness / 2, ["above"], across=(-high, -low)))


def core_remarks(m: Marking, core: Core, width: float, is_cast: bool) -> Iterator[Remark]:
    body = core.body
    yield m.remark(Text("remark.chamfers", size=core.chamfer), chamfer=core.chamfer)
    if body:
        yield m.remark(Text("remark.radii", size=body.fillet), fillet=body.fillet)
    if body or core.b_g > width:
        yield Remark(Text("remark.symmetric"))
    if isinstance(body, Spokes):
        yield m.remark(Text("remark.spokes_spaced", count=body.count), spokes=body.count)
        inner, outer = SpokeShape(body, core.d_g / 2).stations
        yield Remark(Text("remark.spoke_sections", inner=round(2 * inner, 1), outer=round(2 * outer, 1), r=body.fillet))
    if web_holes(core):
        yield Remark(Text("remark.holes"))
    if body and is_cast:
        yield Remark(Text("remark.as_cast"))
    if core.key.count == 2:
        yield Remark(Text("remark.keyways_opposite"))
    yield Remark(Text("remark.edges"))


def core_face(core: Core, outside: float, scale: float, hub_shows: bool = True) -> Figure:
    """Seen along the axis."""
    body = core.body
    circles = [outside, *[core.d_g] * hub_shows, *([body.d_k] if body else [])]
    figures = [Figure(silhouette=region([Arc(0, outside / 2)])), centre_cross(0, outside / 2, scale)]
    figures.append(drawn([*keyed_bore(core.key), *(Arc(0, d / 2) for d in circles)]))
    if holes := web_holes(core):
        figures.append(drawn([Arc(0, holes.circle / 2)], Layer.CENTRE))
        for centre in holes.centres:
            reach = centre * holes.d / holes.circle
            figures += [drawn([Arc(centre, holes.d / 2)]), centre_line(centre - reach, centre + reach, scale)]
    if isinstance(body, Spokes):
        edge = SpokeShape(body, core.d_g / 2).edge(along_axis=True)
        for turn in (cmath.rect(1, math.tau * index / body.count) for index in range(body.count)):
            figures.append(drawn(mapped([*edge, *mirrored(edge)], turn)))
            figures += [centre_line(0.5j * core.d_g * turn, 0.5j * body.d_k * turn, scale)] * (
                abs(turn.real * turn.imag) > 1e-6
            )
    return merged(figures)


def end_view(m: Marking, core: Core, outside: float) -> list[Marking]:
    """The marking of the end view, if the core has holes or spokes to show in one."""
    own = m.other_view()
    if holes := web_holes(core):
        step = math.tau / holes.count
        own.add(Radius("d_0", Arc(holes.centres[-1], holes.d / 2), caption=Caption(f"{holes.count}× "), whole=True))
        own.add(Radius("d_h", Arc(0, holes.circle / 2, math.pi / 2 + 0.45 * step, 0.1 * step), whole=True))
    return [own] if holes or isinstance(core.body, Spokes) else []


def turned_in_sections(core: Core) -> Figure:
    """On the spoke that points along +Y."""
    assert isinstance(core.body, Spokes)
    s, figures = core.body, []
    for radius, a, b in zip(SpokeShape(s, core.d_g / 2).stations, (s.a_0, s.a_1), (s.b_0, s.b_1), strict=True):
        points = [
            complex(a / 2 * math.cos(t), radius + b / 2 * math.sin(t)) for t in (math.tau * n / 48 for n in range(49))
        ]
        ellipse = [Arc.through(*points[first : first + 3]) for first, _ in pairwise(range(0, 49, 2))]
        figures.append(Figure(drawn(ellipse, Layer.THIN).strokes, [Hatch(region(ellipse), 45, 1.5)]))
    return merged(figures)


def spoke_details(m: Marking, core: Core) -> list[Detail]:
    """Both turned-in sections, each on a piece of the spoke."""
    if not isinstance(core.body, Spokes):
        return []
    s, shape, details = core.body, SpokeShape(core.body, core.d_g / 2), []
    edge = shape.edge(along_axis=True)
    whole = drawn([*edge, *mirrored(edge)]) + turned_in_sections(core)
    for index, (radius, a, b, rim) in enumerate(
        zip(shape.stations, (s.a_0, s.a_1), (s.b_0, s.b_1), (core.d_g, s.d_k), strict=True)
    ):
        own, middle, side = m.other_view(), 1j * radius, 1 - 2 * index
        own.add(Linear(f"a_{index}", middle - a / 2, middle + a / 2, ["below" if index else "above"]))
        own.add(Linear(f"b_{index}", middle - 0.5j * b, middle + 0.5j * b, ["right"]))
        low, high = sorted((rim / 2 - side * 0.3 * a, radius + side * 0.9 * b))
        piece = (whole + drawn([Arc(0, rim / 2)])).within(rectangle(-0.75 * a, low, 0.75 * a, high))
        title = Text("view.spoke_rim" if index else "view.spoke_hub")

        def view(
            scale: float,
            piece: Figure = piece,
            own: Marking = own,
            title: Text = title,
            ends: tuple[float, float] = (low, high),
        ) -> View:
            return View(piece + centre_line(1j * ends[0], 1j * ends[1], scale), own.notes, title)

        details.append(Detail(view, s.a_0, 26, growth=1))
    return details


def reference_diameter(m: Marking, name: str, d: float, x: float) -> None:
    m.add(Linear(name, complex(x, -d / 2), complex(x, d / 2), ["left" if x < 0 else "right"], diameter(reference=True)))
