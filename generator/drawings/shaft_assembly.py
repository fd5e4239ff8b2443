"""The sheet of a shaft with its bearings, in section."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from generator.assemblies.shaft import ShaftSet, collar_shape, hub_shape
from generator.drawings.engine.balloons import Balloons
from generator.drawings.engine.caption import Caption, diameter
from generator.drawings.engine.drawing import Drawing, Remark, View
from generator.drawings.engine.figure import Figure, centre_line, cut, drawn, face, merged, rectangle, torn
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.marks import Layer, Stroke
from generator.drawings.engine.placing import Annotation
from generator.drawings.gear import gear_section
from generator.drawings.keyways import BORE_FIT
from generator.drawings.shaft import shaft_view
from generator.drawings.turned import turned_section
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
from sizing.gear.dimensions import Bevel, Gear, WormWheel
from sizing.shaft.dimensions import Collar, Hub, Shaft, ShaftAssembly, Support
from sizing.text import Text

Gears = Sequence[tuple[Gear, float, int]]  # each with its place and direction


def shaft_assembly_drawing(stem: str, made: ShaftSet, whole: ShaftAssembly, gears: Gears = ()) -> Drawing:
    notes = list(_dimensions(whole, gears))
    numbered = list(enumerate((entry.point for entry in made.listed), 1))
    rows = [[item for item in numbered if (item[1].imag < 0) == below] for below in (False, True)]
    balloons: list[Annotation] = [Balloons(row, below) for row, below in zip(rows, (False, True), strict=True) if row]
    left, right = extent(whole)
    outside = max([*map(_outside, whole.supports), *(gear.teeth.d_a for gear, _, _ in gears)])
    return Drawing(
        stem=stem,
        name=Text("part.shaft_assembly", shaft=made.name),
        views=lambda scale: [View(shaft_section(whole, scale, _gears(gears, scale)), [*balloons, *notes])],
        span=(right - left, outside),
        least_scale=max(200 / (right - left), 7 / min(support.bearing.B for support in whole.supports)),
        sizes={note.name: note.length for note in notes},
        mass=sum(item.quantity * item.mass for item in made.items),
        remarks=list(_remarks(whole, gears)),
        items=made.items,
    )


def _gears(gears: Gears, scale: float) -> Figure | None:
    sections = [(gear_section(gear, scale), x, direction) for gear, x, direction in gears]
    return merged((one if way > 0 else one.flipped()).mapped(way, x) for one, x, way in sections) if gears else None


def extent(whole: ShaftAssembly) -> tuple[float, float]:
    ends = [whole.shaft.start, whole.shaft.end, *(x for hub in whole.hubs for x in (hub.start, hub.end))]
    for support in whole.supports:
        if h := support.housing:
            ends.append(support.x + h.outward * (support.bearing.B / 2 + h.spigot + h.flange + h.screw * h.has_cover))
    return min(ends), max(ends)


def _outside(support: Support) -> float:
    return support.housing.outside if support.housing else support.bearing.D


def _dimensions(whole: ShaftAssembly, gears: Gears) -> Iterator[Linear]:
    """The overall size, where the parts lie from the first bearing, and the fits."""
    first, second = whole.supports
    left, right = extent(whole)

    def foot(support: Support) -> complex:
        return complex(support.x, -_outside(support) / 2)

    def across(name: str, size: float, tolerance: str, start: float, end: float, mate: str = "") -> Linear:
        caption = Caption("Ø", tolerance=fit(size, tolerance), mate=fit(size, mate) if mate else None)
        return Linear(name, -0.5j * size, 0.5j * size, ["left"], caption, across=(start, end))

    yield Linear("length", left, right, ["below"], Caption(reference=True))
    yield Linear("bearings", foot(first), foot(second), ["below"])
    places = [complex((hub.start + hub.end) / 2, -hub.outside / 2) for hub in whole.hubs if hub.stand_in or not gears]
    toothed = [(gear.teeth, x) for gear, x, _ in gears]
    toothed += [(s.gear.teeth, s.on_shaft(0).real) for s in whole.shaft.segments if s.gear]
    places += [complex(x, -teeth.d_m / 2) for teeth, x in toothed]
    for number, place in enumerate(places, 1):
        yield Linear(f"hub {number}", foot(second if place.real > second.x else first), place, ["below"])
    for number, hub in enumerate(whole.hubs, 1):
        middle = (hub.start + hub.end) / 2
        if seat := whole.shaft.segment_at(middle).fit:
            yield across(f"hub {number} fit", hub.d, BORE_FIT, *_beside_key(hub), seat)
    for letter, support in zip("AB", whole.supports, strict=True):
        b, x = support.bearing, support.x
        yield across(f"{letter} bore", b.d, whole.shaft.segment_at(x).fit, x - b.B / 2, x + b.B / 2)
        if support.housing:
            beyond = -1 if support is first else 1
            crossed = any((at - x) * beyond > 0 and teeth.d_a > b.D for teeth, at in toothed)  # by its extension lines
            ends = (complex(x, side * b.D / 2) for side in (-1, 1))
            outside = Linear(
                f"{letter} outside",
                next(ends),
                next(ends),
                ["left" if beyond < 0 else "right"],
                diameter(fit(b.D, "H7")),
            )
            yield across(outside.name, b.D, "H7", x - b.B / 2, x + b.B / 2) if crossed else outside


def _beside_key(hub: Hub) -> tuple[float, float]:
    """The longer end of the seat that the key leaves free."""
    if not (way := hub.keyway):
        return hub.start, hub.end
    ends = (hub.start, way.x - way.key.l / 2), (way.x + way.key.l / 2, hub.end)
    return max(ends, key=lambda end: end[1] - end[0])


def _remarks(whole: ShaftAssembly, gears: Gears) -> Iterator[Remark]:
    first, second = whole.supports
    yield Remark(Text("remark.locating_left" if first.locating else "remark.locating_right"))
    if housing := (second if first.locating else first).housing:
        yield Remark(Text("remark.floating", play=housing.play))
        yield Remark(Text("remark.housings"))
    if any(
        support.housing and (support.housing.inner_seal or support.housing.outer_seal) for support in whole.supports
    ):
        yield Remark(Text("remark.seals"))
    toothed = [gear.teeth for gear, _, _ in gears] + [s.gear.teeth for s in whole.shaft.segments if s.gear]
    if any(isinstance(teeth, Bevel | WormWheel) for teeth in toothed):
        yield Remark(Text("remark.shims"))
    if any(support.housing and support.housing.is_open for support in whole.supports):
        yield Remark(Text("remark.open_housing"))
    if any(collar.kind == "lock_nut" for collar in whole.collars):
        yield Remark(Text("remark.nuts"))
    if any(collar.kind == "spacer" for collar in whole.collars):
        yield Remark(Text("remark.spacers"))
    if any(hub.stand_in for hub in whole.hubs) or (whole.hubs and not gears):
        yield Remark(Text("remark.hubs"))


def shaft_section(whole: ShaftAssembly, scale: float, hubs: Figure | None = None) -> Figure:
    """Shaft, keys, balls and screws are not cut. `hubs` replaces the outlines of the hubs that are not stand-ins."""
    around = [collar_section(collar) for collar in whole.collars]
    around += [figure for support in whole.supports for figure in _support(support, scale)]
    around += [_adjacent(hub, scale) for hub in whole.hubs if hub.stand_in or hubs is None]
    shaft = keyed_shaft(whole.shaft, scale)
    return (shaft.over(hubs) if hubs else shaft) + merged(around)


def keyed_shaft(shaft: Shaft, scale: float) -> Figure:
    """Uncut, but broken open under each key."""
    keys, breaks = [], []
    for way in shaft.keyways:
        key, floor = way.key, way.key.d / 2 - way.key.t
        left, right = way.x - key.l / 2, way.x + key.l / 2
        one = face(rectangle(left, floor, right, floor + key.h))
        opened = cut(
            torn(left - 1.5, floor - min(0.5 * key.t + key.l / 60, floor / 2), right + 1.5, key.d / 2), 45, 1.5
        )
        opened = replace(opened, strokes=[Stroke(stroke.curve, Layer.THIN) for stroke in opened.strokes])
        keys.append(one if key.count == 1 else _both(one))
        breaks.append(opened if key.count == 1 else _both(opened))
    return merged(keys).over(merged(breaks) + shaft_view(shaft, scale))


def _both(upper: Figure) -> Figure:
    return upper + upper.flipped()


def _turned(shape: Turned, x: float, direction: int, angle: float, spacing: float) -> Figure:
    return turned_section(shape, angle, spacing, behind=False).mapped(direction, x)


def collar_section(collar: Collar) -> Figure:
    angle, spacing = {"spacer": (135, 1.2), "lock_nut": (135, 1.6)}.get(collar.kind, (45, 0.4))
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


def bearing_section(b: Bearing) -> Figure:
    pitch = 0.25j * (b.D + b.d)
    balls = _both(merged(face([Arc(plane + pitch, ball_diameter(b) / 2)]) for plane in ball_planes(b)))
    faces = _both(drawn(Line(complex(x, b.d / 2 + b.r), complex(x, b.D / 2 - b.r)) for x in (-b.B / 2, b.B / 2)))
    return merged([balls, faces, *(_turned(bearing_ring(b, outer), 0, 1, 45, 1.2) for outer in (False, True))])


def _support(support: Support, scale: float) -> Iterator[Figure]:
    b, h, x = support.bearing, support.housing, support.x
    yield bearing_section(b).mapped(1, x)
    if h is None:
        return
    if not h.has_cover:
        yield _turned(housing_body(b, h), x, h.outward, 135, 2.5)
        return
    screw = cap_screw(h)
    seat = complex(b.B / 2 + h.spigot + h.flange, h.screw_circle / 2)
    sides = [(-h.screw_length, 0, h.screw), (0, h.screw, 1.5 * h.screw)]
    one = merged(face(rectangle(start, -d / 2, end, d / 2)) for start, end, d in sides)
    one += drawn(
        (Line(complex(-h.screw_length, y), complex(-h.flange, y)) for y in (-0.4 * h.screw, 0.4 * h.screw)), Layer.THIN
    )
    screws = _both((one + centre_line(screw.span[0], screw.span[1], scale)).mapped(1, seat)).mapped(h.outward, x)
    bodies = ((housing_body(b, h), 135), (cover(b, h), 45))
    yield screws.over(merged(_turned(shape, x, h.outward, angle, 2.5) for shape, angle in bodies))
    for seal, away in ((h.inner_seal, -h.outward), (h.outer_seal, h.outward)):
        if seal:
            yield seal_section(seal, away)


def seal_section(seal: Collar, away: int) -> Figure:
    section = _turned(lip_seal(seal), (seal.start + seal.end) / 2, away, 45, 0.6)
    return replace(section, hatches=[replace(hatch, angle=angle) for hatch in section.hatches for angle in (45, 135)])
