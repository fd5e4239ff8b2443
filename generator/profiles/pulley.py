"""The rims of pulleys."""

import cmath
import math

from generator.profiles.curves import Arc, Corner, Curve, Line, area, mapped, mirrored, path
from generator.profiles.turned import Turned, outline_of
from generator.profiles.wheel import wheel_volume
from sizing.belt.dimensions import RIB_FLANK, Crown, Flanges, Grooves, Pulley, Ribs, Rim, Teeth


def groove_places(count: int, spacing: float) -> list[float]:
    return [(index - (count - 1) / 2) * spacing for index in range(count)]


def rim_top(rim: Rim) -> list[Curve]:
    """In the axial section, from left to right. Teeth are shown as their tip cylinder."""
    form, top = rim.form, 0.5j * rim.outside
    left, right = top - rim.B / 2, top + rim.B / 2
    if isinstance(form, Crown):
        return [Arc.through(left - 1j * form.height, top, right - 1j * form.height)]
    corners: list[Corner | complex] = []
    if isinstance(form, Grooves):
        slope = math.tan(math.radians(form.angle) / 2)
        mouth, floor = form.datum_width / 2 + form.c * slope, form.datum_width / 2 - (form.t - form.c) * slope
        one = (-mouth, complex(-floor, -form.t), complex(floor, -form.t), mouth)
        corners = [top + x + point for x in groove_places(form.count, form.e) for point in one]
    elif isinstance(form, Ribs):
        places, edge = groove_places(form.count, form.pitch), form.pitch / 2 - form.apex * math.tan(RIB_FLANK)
        for x in places:
            corners += [Corner(top + complex(x, form.apex - form.sharp_depth), form.root_radius)]
            corners += [Corner(top + complex(x + form.pitch / 2, form.apex), form.tip_radius)]
        corners = [
            Corner(top + places[0] - edge, form.tip_radius),
            *corners[:-1],
            Corner(top + places[-1] + edge, form.tip_radius),
        ]
    elif form.flanges:
        seat = 0.5j * form.flanges.seat
        return path([seat - rim.width / 2, seat - rim.B / 2, left, right, seat + rim.B / 2, seat + rim.width / 2])
    return path([left, *corners, right])


def gap_side(rim: Rim, teeth: Teeth) -> tuple[list[Curve], complex]:
    """The right half of a gap on +Y, from the middle of its floor to the tip circle; and its unrounded edge."""
    radius, half, r = rim.outside / 2, math.radians(teeth.angle) / 2, teeth.tip_radius
    edge, up = complex(teeth.gap / 2, math.sqrt(radius**2 - teeth.gap**2 / 4)), cmath.rect(1, math.pi / 2 - half)
    foot = edge - up * (edge.imag - rim.root / 2) / up.imag
    beside = (edge - 1j * up * r) / up  # on the line of the fillet's centres, in a frame along the flank
    centre = complex(math.sqrt((radius - r) ** 2 - beside.imag**2), beside.imag) * up
    fillet = Arc.about(centre, centre + 1j * up * r, centre * radius / (radius - r))
    return [*path([0.5j * rim.root, Corner(foot, teeth.root_radius), fillet.start]), fillet], edge


def teeth_outline(rim: Rim, teeth: Teeth) -> list[Curve]:
    """Clockwise, with a tooth on +Y."""
    side, step = gap_side(rim, teeth)[0], cmath.rect(1, -math.tau / teeth.count)
    left = mirrored(side)
    gap: list[Curve] = [*left[:-1], Line(left[-1].start, side[0].end), *side[1:]]
    gap.append(Arc.about(0, side[-1].end, left[0].start * step))
    return [curve for index in range(teeth.count) for curve in mapped(gap, step ** (index + 0.5))]


def pulley_volume(pulley: Pulley) -> float:
    rim = pulley.rim
    gaps = math.pi * rim.outside**2 / 4 - area(teeth_outline(rim, rim.form)) if isinstance(rim.form, Teeth) else 0
    return wheel_volume(rim_top(rim), pulley.core) - gaps * rim.B


def flange_ring(flanges: Flanges) -> Turned:
    """With the belt on its left."""
    t = flanges.thickness
    return Turned(
        outline_of([(0, flanges.seat), (0, flanges.outside, 0, t / 2), (t, flanges.outside), (t, flanges.seat)])
    )
