"""The actuator's turned parts, each where it lies when the actuator is retracted."""

import math
from dataclasses import replace

from generator.profiles.bearing import seal_pocket
from generator.profiles.curves import Arc, joined
from generator.profiles.cuts import Drilling, Flats, Pocket
from generator.profiles.nut import CHAMFER, pin_holes, spigot_corners, spigot_line
from generator.profiles.turned import Turned, outline_of
from sizing.actuator.dimensions import Actuator, GuideBush, HousingTube, InnerTube


def thread_depth(tube: InnerTube) -> float:
    return tube.spigot.length + 2


def inner_tube(tube: InnerTube, as_drawn: bool = False) -> Turned:
    """The model has its threads at their major diameter, and a drawing at their minor one."""
    thread, key, depth = tube.spigot.thread, tube.key, thread_depth(tube)
    mouth, left, right = thread.bore if as_drawn else thread.d, tube.start + depth, tube.end - depth
    inside = [
        (tube.end, mouth),
        (right, mouth),
        (right, thread.bore),
        (left, thread.bore),
        (left, mouth),
        (tube.start, mouth),
    ]
    corners = [
        *dict.fromkeys(inside),
        (tube.start, tube.outside, CHAMFER),
        (tube.end, tube.outside, CHAMFER),
        inside[0],
    ]
    groove = Pocket(
        (tube.groove_start + tube.groove_end) / 2, tube.groove_end - tube.groove_start, key.b, key.d / 2 - key.t
    )
    holes = (replace(pin_holes(tube.pins, x, side), floor=0) for x, side in ((tube.start, 1), (tube.end, -1)))
    return Turned(
        outline_of(corners),
        pockets=(groove, *holes),
        thread_lines=((tube.start, left, thread.d), (right, tube.end, thread.d)),
    )


def eye(whole: Actuator) -> Turned:
    e, shoulder = whole.eye, whole.tube.end
    centre = shoulder + e.centre
    shank = [(shoulder - e.spigot.length, 0), *spigot_corners(e.spigot, shoulder, -1)[::-1]]
    straight = outline_of([*shank, (shoulder, e.d, CHAMFER), (centre, e.d)])[:-1]
    return Turned(
        tuple(joined([*straight, Arc(centre, e.d / 2, math.pi / 2, -math.pi / 2)])),
        pockets=(pin_holes(e.pins, shoulder, -1),),
        flats=Flats(2, e.width, shoulder + e.neck, centre + e.d / 2, e.bore, centre),
        thread_lines=(spigot_line(e.spigot, shoulder, -1),),
    )


def guide_bush(b: GuideBush) -> Turned:
    corners = [(b.shoulder, b.outside), (b.shoulder, b.collar), (b.end, b.collar, CHAMFER), (b.end, b.bore, CHAMFER)]
    corners += [(b.start, b.bore, CHAMFER), (b.start, b.outside, CHAMFER), corners[0]]
    window = Pocket(b.key_x, b.key.l, b.key.b, 0)
    return Turned(outline_of(corners), pockets=(window, pin_holes(b.screws, b.shoulder, -1, tapped=True)))


def housing_tube(h: HousingTube) -> Turned:
    corners = [
        (h.start, h.outside),
        (h.end, h.outside),
        (h.end, h.bore, CHAMFER),
        (h.start, h.bore, CHAMFER),
        (h.start, h.outside),
    ]
    return Turned(outline_of(corners), pockets=(pin_holes(h.screws, h.end, -1, tapped=True),))


def _bolt_holes(whole: Actuator, start: float, end: float) -> Drilling:
    bolts = whole.bolts.bolts
    return Drilling(bolts.count, whole.flange.bolt_circle, bolts.hole, start, end)


def flange(whole: Actuator) -> Turned:
    f = whole.flange
    corners = [
        (f.stop, f.seat),
        (f.face, f.seat, CHAMFER),
        (f.face, f.outside, CHAMFER),
        (f.disc_end, f.outside, CHAMFER),
    ]
    corners += [
        (f.disc_end, f.hub, 0, 1),
        (f.shoulder, f.hub, CHAMFER),
        (f.shoulder, f.spigot),
        (f.end, f.spigot, CHAMFER),
    ]
    return Turned(outline_of([*corners, (f.end, f.throat), (f.stop, f.throat)]), _bolt_holes(whole, f.face, f.disc_end))


def cover(whole: Actuator) -> Turned:
    c, f, throat = whole.cover, whole.flange, whole.screw.surroundings.throat
    corners: list[tuple[float, ...]] = [
        (c.back, c.boss),
        (c.back, f.outside, CHAMFER),
        (f.face, f.outside, CHAMFER),
        (f.face, f.seat),
    ]
    corners += [
        (-f.stop, f.seat, CHAMFER),
        (-f.stop, throat),
        *seal_pocket(c.seal, c.start, 1, throat),
        (c.start, c.boss, CHAMFER),
    ]
    return Turned(outline_of([*corners, corners[0]]), _bolt_holes(whole, c.back, f.face))


def machine_wall(whole: Actuator) -> Turned:
    """A ring that stands in for it."""
    front, back, outside = whole.cover.back, whole.cover.back - whole.wall, whole.flange.outside + 12
    corners = [(back, whole.cover.boss), (back, outside), (front, outside), (front, whole.cover.boss)]
    return Turned(outline_of(corners), _bolt_holes(whole, back, front))
