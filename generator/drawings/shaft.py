"""The sheet of a shaft."""

from collections.abc import Iterator
from itertools import pairwise

from generator.assemblies.model import Part
from generator.drawings.engine.drawing import Detail, Drawing, Remark, View
from generator.drawings.engine.figure import Figure, centre_cross, centre_line, drawn, face, merged, rectangle
from generator.drawings.engine.marks import Layer
from generator.drawings.engine.placing import Annotation
from generator.drawings.shaft_marking import (
    LONG,
    ShaftMarking,
    datum_axis,
    seat_runout,
    usual_radius,
)
from generator.drawings.teeth import pitch_lines
from generator.profiles.curves import Arc, Line, backwards, joined, mapped, path
from generator.profiles.keys import key_plan
from generator.profiles.shaft import contour
from sizing.gear.dimensions import Bevel, Worm
from sizing.shaft.dimensions import Segment, Shaft
from sizing.text import Text


def shaft_drawing(part: Part, shaft: Shaft) -> Drawing:
    marked = ShaftMarking(shaft)
    thinnest = min(segment.d for segment in shaft.segments)
    length = shaft.end - shaft.start
    least_scale = max(170 / length, 12 / thinnest)
    windows, notes, details = marked.windows, marked.notes, marked.details
    if shaft.segments[-1].trapezoid and length >= LONG:
        windows, notes, end = _end_apart(shaft, marked, thinnest)
        details, least_scale = [end, *details], 1 / 5

    def views(scale: float) -> list[View | Detail]:
        return [View(_with_cuts(shaft, scale, windows), notes), *details]

    return Drawing(
        stem=part.stem,
        name=part.name,
        views=views,
        span=(length, shaft.outside),
        least_scale=least_scale,
        sizes=marked.sizes,
        mass=part.mass,
        material=shaft.material,
        roughness=3.2,
        data=marked.facts,
        remarks=[*marked.remarks, *_remarks(shaft)],
        beside=60,  # for the centre holes' callouts; a scale that cannot hold them is not worth laying out
    )


def _end_apart(shaft: Shaft, marked: ShaftMarking, thinnest: float) -> tuple[list[Arc], list[Annotation], Detail]:
    """A long screw is drawn so small that its machined end needs a detail. Returns the main view's share first."""
    thread, (*near, far) = shaft.segments[-1], marked.windows
    half = (thread.start + thread.d / 2 - shaft.start) / 2
    window = Arc(shaft.start + half, half + 0.2 * thinnest)
    letter, going, staying = marked.enlarged_end(window)
    piece = rectangle(shaft.start - half, -shaft.outside, shaft.start + 2 * half, shaft.outside)

    def view(scale: float) -> View:
        return View(_with_cuts(shaft, scale, near).within(piece), going, letter)

    return [window, far], staying, Detail(view, thinnest, 14, is_enlarged=True)


def _with_cuts(shaft: Shaft, scale: float, windows: list[Arc]) -> Figure:
    return shaft_view(shaft, scale) + _facing_cuts(shaft, scale) + drawn(windows, Layer.THIN)


def shaft_view(shaft: Shaft, scale: float) -> Figure:
    """From outside, with an edge across it at each sharp corner that the scale can tell from its neighbour."""
    upper = contour(shaft)
    outline = joined([*upper, *backwards([curve.flipped() for curve in upper])])
    faces = [step.x for step in shaft.steps if not step.thick.trapezoid]
    faces += [x for groove in shaft.grooves for x in (groove.start, groove.end)]
    edges = {x: min(p.imag for c in upper for p in (c.start, c.end) if abs(p.real - x) < 1e-9) for x in faces}
    edges |= {step.x: step.thin.d / 2 + step.radius / 6 for step in shaft.steps if step.thick.trapezoid}
    for one, other in pairwise(upper):
        x = one.end.real
        apart = all(abs(x - known) * scale > 0.7 for known in (*edges, shaft.start, shaft.end))
        if isinstance(one, Line) and isinstance(other, Line) and apart:
            edges[x] = one.end.imag
    figures = [face(outline), drawn(Line(complex(x, -y), complex(x, y)) for x, y in edges.items())]
    for segment in shaft.segments:
        if root := segment.root:
            lines = (Line(complex(segment.start, y), complex(segment.end, y)) for y in (-root / 2, root / 2))
            figures.append(drawn(lines, Layer.THIN))
    view = merged([*figures, centre_line(shaft.start, shaft.end, scale)])
    for segment in shaft.segments:
        view = _teeth_view(segment, scale).over(view) if segment.gear else view
    return view


def _teeth_view(segment: Segment, scale: float) -> Figure:
    assert segment.gear
    teeth = segment.gear.teeth
    figure, (start, end) = pitch_lines(teeth, scale), teeth.body
    if isinstance(teeth, Bevel):
        crown, tip = (teeth.point(teeth.addendum, inner) for inner in (False, True))
        figure += face(joined(path([crown, tip, tip.conjugate(), crown.conjugate()])))
    elif isinstance(teeth, Worm):
        figure += drawn(
            (Line(complex(start.real, y), complex(end.real, y)) for y in (teeth.d_f / 2, -teeth.d_f / 2)), Layer.THIN
        )
    return figure.mapped(segment.gear.direction, segment.on_shaft(0))


def _facing_cuts(shaft: Shaft, scale: float) -> Figure:
    figures = [drawn(mapped(key_plan(keyway.key), 1, keyway.x)) for keyway in shaft.keyways]
    figures += [drawn([Arc(hole.x, hole.d / 2)]) + centre_cross(hole.x, hole.d / 2, scale) for hole in shaft.holes]
    return merged(figures)


def _remarks(shaft: Shaft) -> Iterator[Remark]:
    yield Remark(Text("remark.strength", R_m=shaft.R_m))
    is_screw = shaft.segments[-1].trapezoid is not None
    ends = Text("remark.screw_chamfers" if is_screw else "remark.end_chamfers", size=shaft.end_chamfer)
    yield Remark(ends, ("end chamfer",))
    if shaft.chamfer and shaft.steps:
        yield Remark(Text("remark.chamfers", size=shaft.chamfer), ("chamfer",))
    if radius := usual_radius(shaft):
        yield Remark(Text("remark.radii", size=radius), ("radius",))
    yield Remark(Text("remark.edges"))
    if any(segment.sealed for segment in shaft.segments):
        yield Remark(Text("remark.seal_lands"))
    journal = max(shaft.segment_at(x).d for x in shaft.journals)
    if any(step.thin.fit for step in shaft.steps):
        yield Remark(Text("remark.shoulders", runout=seat_runout(journal, "H6"), axis=datum_axis(shaft)))
    if any(segment.pitch for segment in shaft.segments):
        yield Remark(Text("remark.thread_ends"))
    if any(segment.spline for segment in shaft.segments):
        yield Remark(Text("remark.spline"))
    if shaft.holes:
        yield Remark(Text("remark.cross_holes"))
    if shaft.bore:
        yield Remark(Text("remark.hollow_centres"))
    if shaft.treatment != "none":
        yield Remark(Text("remark.treatment", treatment=Text(f"word.{shaft.treatment}")))
