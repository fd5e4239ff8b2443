"""The sheet of a shaft with its bearings, in section."""

from collections.abc import Iterator
from dataclasses import replace

from generator.assemblies.shaft import ShaftSet, collar_shape, hub_shape
from generator.drawings.engine.balloons import Balloons
from generator.drawings.engine.caption import Caption, diameter
from generator.drawings.engine.drawing import Drawing, Remark, View
from generator.drawings.engine.figure import Figure, centre_line, cut, drawn, face, merged, rectangle
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.marks import Layer, Stroke
from generator.drawings.engine.placing import Annotation
from generator.drawings.keyways import BORE_FIT
from generator.drawings.shaft import shaft_view
from generator.profiles.bearing import (
    ball_diameter,
    ball_planes,
    bearing_ring,
    cap_screw,
    cover,
    housing_body,
    lip_seal,
)
from generator.profiles.curves import Arc, Line
from generator.profiles.turned import Turned
from sizing.catalogue.bearings import Bearing
from sizing.catalogue.fits import fit
from sizing.shaft.dimensions import Collar, Hub, ShaftAssembly, Support
from sizing.text import Text


def shaft_assembly_drawing(stem: str, made: ShaftSet, whole: ShaftAssembly) -> Drawing:
    notes = list(_dimensions(whole))
    numbered = list(enumerate((entry.point for entry in made.listed), 1))
    rows = [[item for item in numbered if (item[1].imag < 0) == below] for below in (False, True)]
    balloons: list[Annotation] = [Balloons(row, below) for row, below in zip(rows, (False, True), strict=True) if row]
    left, right = extent(whole)
    return Drawing(
        stem=stem,
        name=Text("part.shaft_assembly", shaft=made.name),
        views=lambda scale: [View(shaft_section(whole, scale), [*balloons, *notes])],
        span=(right - left, max(map(_outside, whole.supports))),
        least_scale=max(200 / (right - left), 7 / min(support.bearing.B for support in whole.supports)),
        sizes={note.name: note.length for note in notes},
        mass=sum(item.quantity * item.mass for item in made.items),
        remarks=list(_remarks(whole)),
        items=made.items,
    )


def extent(whole: ShaftAssembly) -> tuple[float, float]:
    ends = [whole.shaft.start, whole.shaft.end, *(x for hub in whole.hubs for x in (hub.start, hub.end))]
    for support in whole.supports:
        if h := support.housing:
            ends.append(support.x + h.outward * (support.bearing.B / 2 + h.spigot + h.flange + h.screw))
    return min(ends), max(ends)


def _outside(support: Support) -> float:
    return support.housing.outside if support.housing else support.bearing.D


def _dimensions(whole: ShaftAssembly) -> Iterator[Linear]:
    """The overall size, where the parts lie from the first bearing, and the fits."""
    first, second = whole.supports
    left, right = extent(whole)

    def foot(support: Support) -> complex:
        return complex(support.x, -_outside(support) / 2)

    def across(name: str, size: float, tolerance: str, start: float, end: float, mate: str = "") -> Linear:
        caption = diameter(fit(size, tolerance)) if not mate else Caption("Ø", f"/{mate}", fit(size, tolerance))
        return Linear(name, -0.5j * size, 0.5j * size, ["left"], caption, across=(start, end))

    yield Linear("length", left, right, ["below"], Caption(reference=True))
    yield Linear("bearings", foot(first), foot(second), ["below"])
    for number, hub in enumerate(whole.hubs, 1):
        middle = (hub.start + hub.end) / 2
        nearer = second if middle > second.x else first
        yield Linear(f"hub {number}", foot(nearer), complex(middle, -hub.outside / 2), ["below"])
        if seat := whole.shaft.segment_at(middle).fit:
            yield across(f"hub {number} fit", hub.d, BORE_FIT, hub.start, hub.end, seat)
    for letter, support in zip("AB", whole.supports, strict=True):
        b, x = support.bearing, support.x
        yield across(f"{letter} bore", b.d, whole.shaft.segment_at(x).fit, x - b.B / 2, x + b.B / 2)
        if support.housing:
            ends = (complex(x, side * b.D / 2) for side in (-1, 1))
            yield Linear(
                f"{letter} outside",
                next(ends),
                next(ends),
                ["left" if support is first else "right"],
                diameter(fit(b.D, "H7")),
            )


def _remarks(whole: ShaftAssembly) -> Iterator[Remark]:
    first, second = whole.supports
    yield Remark(Text("remark.locating_left" if first.locating else "remark.locating_right"))
    if housing := (second if first.locating else first).housing:
        yield Remark(Text("remark.floating", play=housing.play))
        yield Remark(Text("remark.housings"))
    if any(collar.kind == "nut" for collar in whole.collars):
        yield Remark(Text("remark.nuts"))
    if whole.hubs:
        yield Remark(Text("remark.hubs"))


def shaft_section(whole: ShaftAssembly, scale: float, hubs: Figure | None = None) -> Figure:
    """Shaft, keys, balls and screws are not cut. `hubs` replaces the outlines of the hubs that are not stand-ins."""
    keys = [
        face(
            rectangle(
                way.x - way.key.l / 2,
                way.key.d / 2 - way.key.t,
                way.x + way.key.l / 2,
                way.key.d / 2 - way.key.t + way.key.h,
            )
        )
        for way in whole.shaft.keyways
    ]
    keys += [key.flipped() for key, way in zip(keys, whole.shaft.keyways, strict=True) if way.key.count == 2]
    around = [_collar(collar) for collar in whole.collars]
    around += [figure for support in whole.supports for figure in _support(support, scale)]
    around += [_adjacent(hub, scale) for hub in whole.hubs if hub.stand_in or hubs is None]
    return merged(keys).over(
        shaft_view(whole.shaft, scale).over(hubs) if hubs else shaft_view(whole.shaft, scale)
    ) + merged(around)


def _both(upper: Figure) -> Figure:
    return upper + upper.flipped()


def _turned(shape: Turned, x: float, direction: int, angle: float, spacing: float) -> Figure:
    """Both halves, without the line where they meet on the axis."""
    upper = cut(shape.outline, angle, spacing)
    strokes = [stroke for stroke in upper.strokes if stroke.curve.start.imag or stroke.curve.end.imag]
    return _both(replace(upper, strokes=strokes)).mapped(direction, x)


def _collar(collar: Collar) -> Figure:
    angle, spacing = {"spacer": (135, 1.2), "nut": (135, 1.6)}.get(collar.kind, (45, 0.4))
    return _turned(collar_shape(collar), (collar.start + collar.end) / 2, 1, angle, spacing)


def _adjacent(hub: Hub, scale: float) -> Figure:
    """In thin lines, as ISO 128 has it for a part that does not belong to the assembly."""
    middle = (hub.start + hub.end) / 2
    upper = Figure(
        [
            Stroke(curve.mapped(1, middle), Layer.THIN)
            for curve in hub_shape(hub).outline
            if curve.start.imag > hub.d / 2 or curve.end.imag > hub.d / 2
        ]
    )
    return _both(upper + centre_line(complex(middle, 0.47 * hub.outside), complex(middle, hub.outside / 2), scale))


def _bearing(b: Bearing) -> Figure:
    pitch = 0.25j * (b.D + b.d)
    balls = _both(merged(face([Arc(plane + pitch, ball_diameter(b) / 2)]) for plane in ball_planes(b)))
    faces = _both(drawn(Line(complex(x, b.d / 2 + b.r), complex(x, b.D / 2 - b.r)) for x in (-b.B / 2, b.B / 2)))
    return merged([balls, faces, *(_turned(bearing_ring(b, outer), 0, 1, 45, 1.2) for outer in (False, True))])


def _support(support: Support, scale: float) -> Iterator[Figure]:
    b, h, x = support.bearing, support.housing, support.x
    yield _bearing(b).mapped(1, x)
    if h is None:
        return
    screw = cap_screw(h)
    seat = complex(b.B / 2 + h.spigot + h.flange, h.screw_circle / 2)
    sides = [(-h.screw_length, 0, h.screw), (0, h.screw, 1.5 * h.screw)]
    one = merged(face(rectangle(start, -d / 2, end, d / 2)) for start, end, d in sides)
    one += drawn(
        (Line(complex(-h.screw_length, y), complex(-h.flange, y)) for y in (-0.4 * h.screw, 0.4 * h.screw)), Layer.THIN
    )
    screws = _both((one + centre_line(screw.span[0], screw.span[1], scale)).mapped(1, seat)).mapped(h.outward, x)
    parts = []
    for shape, angle in ((housing_body(b, h), 135), (cover(b, h), 45)):
        holes = shape.drilling
        assert holes
        hole = _both(
            face(rectangle(holes.start, (holes.circle - holes.d) / 2, holes.end, (holes.circle + holes.d) / 2))
        )
        parts.append(hole.mapped(h.outward, x).over(_turned(shape, x, h.outward, angle, 2.5)))
    yield screws.over(merged(parts))
    for seal, away in ((h.inner_seal, -h.outward), (h.outer_seal, h.outward)):
        if seal:
            section = _turned(lip_seal(seal), (seal.start + seal.end) / 2, away, 45, 0.6)
            yield replace(
                section, hatches=[replace(hatch, angle=angle) for hatch in section.hatches for angle in (45, 135)]
            )
