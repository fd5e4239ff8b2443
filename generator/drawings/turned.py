"""The section of any turned part, and a short way to say what its sheet has to show."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

import shapely

from generator.assemblies.model import Part
from generator.drawings.engine.caption import Caption
from generator.drawings.engine.drawing import Detail, Drawing, Fact, Remark, View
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
from generator.drawings.engine.marks import Hatch, Layer, as_line
from generator.drawings.marking import Marking
from generator.profiles.curves import Arc, Line
from generator.profiles.cuts import Drilling, Pocket
from generator.profiles.turned import Turned
from sizing.text import Text

_TAP_DRILL = 0.8  # of a thread's diameter, as it is drawn


def turned_section(shape: Turned, angle: float = 45, spacing: float = 2.5, behind: bool = True) -> Figure:
    """With axial holes turned into the plane. With `behind` it shows the edges of its bore, and hides what is there."""
    upper, lower = (_half(shape, side, angle, spacing, behind) for side in (1, 2))
    return upper + lower.flipped()


def _half(shape: Turned, side: int, angle: float, spacing: float, behind: bool) -> Figure:
    whole, reach = region(shape.outline), shape.radius + 1
    strokes = [stroke for stroke in drawn(shape.outline).strokes if stroke.curve.start.imag or stroke.curve.end.imag]
    material, thin = whole, []
    for start, end, d in shape.thread_lines:
        thin.append(Line(complex(start, d / 2), complex(end, d / 2)))
        blind = (x for x in (start, end) if x not in shape.span and not shape.flats)
        strokes += drawn(Line(x, complex(x, d / 2)) for x in blind).strokes
    if holes := shape.drilling:
        half = holes.d / 2 * (_TAP_DRILL if holes.tapped else 1)
        box = rectangle(holes.start, holes.circle / 2 - half, holes.end, holes.circle / 2 + half)
        material, strokes = material - region(box), [*strokes, *drawn(box).strokes]
        levels = ((holes.circle + sign * holes.d) / 2 for sign in (-1, 1) if holes.tapped)
        thin += [Line(complex(holes.start, y), complex(holes.end, y)) for y in levels]
    for pocket in (pocket for pocket in shape.pockets if side <= pocket.count):
        half = pocket.length / 2 * (_TAP_DRILL if pocket.tapped else 1)
        box = rectangle(pocket.x - half, pocket.floor, pocket.x + half, reach)
        material, strokes = material - region(box), [*strokes, *clipped(drawn(box).strokes, whole)]
        places = (pocket.x + sign * pocket.length / 2 for sign in (-1, 1) if pocket.tapped)
        thin += [Line(x, complex(x, reach)) for x in places]
    if shape.flats and shape.flats.bore:
        bore = Arc(shape.flats.bore_x, shape.flats.bore / 2)
        material, strokes = material - region([bore]), [*strokes, *drawn([bore.part(0, 0.5)]).strokes]
    strokes += clipped(drawn(thin, Layer.THIN).strokes, material)
    if not behind:
        return Figure(strokes, [Hatch(material, angle, spacing)], whole)
    strokes += drawn(_bore_edges(shape)).strokes
    return Figure(strokes, [Hatch(material, angle, spacing)], _silhouette(shape))


def _bore_edges(shape: Turned) -> Iterator[Line]:
    """From the axis to each corner that can be seen from there."""
    material = region(shape.outline).buffer(1e-6)
    for corner in (curve.start for curve in shape.outline if curve.start.imag):
        if not material.intersects(as_line([corner.real, corner - 1e-4j])):
            yield Line(corner.real, corner)


def outside_view(shape: Turned, scale: float, up_to: float = math.inf) -> Figure:
    """Uncut, with an edge across it at each corner before `up_to`. A hexagon is seen across its corners."""
    whole = _silhouette(shape)
    core = whole.buffer(-0.02)
    rim = [stroke for stroke in drawn(shape.outline).strokes if not core.intersects(as_line(stroke.curve.points()))]
    rim = [stroke for stroke in rim if stroke.curve.start.imag or stroke.curve.end.imag]
    corners = (
        a.end for a, b in pairwise([*shape.outline, shape.outline[0]]) if isinstance(a, Line) and isinstance(b, Line)
    )
    seen = (
        end for end in corners if end.imag and end.real < up_to and not shapely.contains_xy(core, end.real, end.imag)
    )
    lines = [Line(end.real, end) for end in seen]
    if (flats := shape.flats) and flats.count == 6:
        level = 0.5j * shape.radius
        lines.append(Line(max(flats.start, 0 if flats.end > 0 else flats.start) + level, flats.end + level))
    thin = drawn((Line(complex(a, d / 2), complex(b, d / 2)) for a, b, d in shape.thread_lines), Layer.THIN)
    upper = Figure([*rim, *drawn(lines).strokes, *thin.strokes], (), whole)
    return upper + upper.flipped() + centre_line(*shape.span, scale)


def _silhouette(shape: Turned) -> shapely.Polygon:
    """Of its upper half, with its bore filled."""
    edges = ((curve.start, curve.end) for curve in shape.outline)
    under = (
        shapely.Polygon([(a.real, 0), (a.real, a.imag), (b.real, b.imag), (b.real, 0)])
        for a, b in edges
        if abs(a.real - b.real) > 1e-9 and a.imag and b.imag and shape.outline[0].start.imag
    )
    return shapely.union_all([region(shape.outline), *under])


def tapped_hole(hole: Pocket, scale: float) -> Figure:
    """Seen along it, by ISO 6410."""
    crest = drawn([Arc(hole.x, hole.width / 2, 1.7, 4.6)], Layer.THIN)
    return drawn([Arc(hole.x, _TAP_DRILL * hole.width / 2)]) + crest + centre_cross(hole.x, hole.width / 2, scale)


def axes_of(shape: Turned, scale: float, own: bool = True) -> Figure:
    """The centre lines of its holes in a section, and its `own`."""
    lines = [centre_line(*shape.span, scale)] * own
    if holes := shape.drilling:
        lines += [
            centre_line(holes.start + y, holes.end + y, scale) for y in (0.5j * holes.circle, -0.5j * holes.circle)
        ]
    for pocket in (pocket for pocket in shape.pockets if pocket.length == pocket.width):
        lines.append(
            centre_line(
                complex(pocket.x, -shape.outer_radius(pocket.x)), complex(pocket.x, shape.outer_radius(pocket.x)), scale
            )
        )
    if shape.flats and shape.flats.bore:
        lines.append(centre_line(shape.flats.bore_x - 1j * shape.radius, shape.flats.bore_x + 1j * shape.radius, scale))
    return merged(lines)


def hole_pattern(marking: Marking, holes: Drilling, circles: Sequence[float]) -> Callable[[float], View]:
    """The view from the left, in which `circles` are seen."""
    step = math.tau / holes.count
    marking.add(Radius("holes", Arc(holes.centres[-1], holes.d / 2), caption=Caption(f"{holes.count}× "), whole=True))
    marking.add(Radius("hole circle", Arc(0, holes.circle / 2, math.pi / 2 + 0.4 * step, 0.2 * step), whole=True))

    def view(scale: float) -> View:
        figures = [Figure(silhouette=region([Arc(0, max(circles) / 2)])), drawn(Arc(0, d / 2) for d in circles)]
        figures += [drawn([Arc(0, holes.circle / 2)], Layer.CENTRE), centre_cross(0, max(circles) / 2, scale)]
        for centre in holes.centres:
            reach = centre * holes.d / holes.circle
            figures += [drawn([Arc(centre, holes.d / 2)]), centre_line(centre - reach, centre + reach, scale)]
        return View(merged(figures), marking.notes, projection="right")

    return view


def turned_drawing(
    part: Part,
    shape: Turned,
    material: str,
    marking: Marking,
    remarks: Sequence[Remark],
    *,
    thinnest: float,
    others: Sequence[Callable[[float], View] | Detail] = (),
    data: Sequence[Fact] = (),
    overlay: Figure | None = None,
) -> Drawing:
    """Its section, then `others`. `thinnest` is the wall that has to stay legible."""
    section, length = turned_section(shape) + (overlay or Figure()), shape.span[1] - shape.span[0]

    def views(scale: float) -> list[View | Detail]:
        return [
            View(section + axes_of(shape, scale), marking.notes),
            *(o if isinstance(o, Detail) else o(scale) for o in others),
        ]

    return Drawing(
        stem=part.stem,
        name=part.name,
        views=views,
        span=(length, 2 * shape.radius),
        least_scale=max(2.4 / thinnest, 70 / max(length, 2 * shape.radius)),
        sizes=marking.sizes,
        mass=part.mass,
        material=material,
        roughness=3.2,
        data=data,
        remarks=[*remarks, Remark(Text("remark.edges"))],
    )
