"""A ball bearing and its surroundings, about the bearing's middle plane. The cover lies towards +X.

Catalogues give a bearing's outside only. Its balls and raceways are in usual proportions, and it has no cage.
"""

import cmath
import math

from generator.profiles.curves import Arc, Corner, Curve, joined, path
from generator.profiles.cuts import Drilling
from generator.profiles.turned import Turned, outline_of
from sizing.catalogue.bearings import Bearing
from sizing.shaft.dimensions import Collar, Housing


def ball_diameter(b: Bearing) -> float:
    return min(0.3 * (b.D - b.d), 0.62 * b.B) if b.rows == 1 else min(0.25 * (b.D - b.d), 0.36 * b.B)


def ball_planes(b: Bearing) -> list[float]:
    return [0.0] if b.rows == 1 else [-0.23 * b.B, 0.23 * b.B]


def ball_centres(b: Bearing) -> list[complex]:
    """Seen along the axis; an even number, so that a section meets two."""
    radius = (b.D + b.d) / 4
    count = 2 * int(math.pi * radius / (1.5 * ball_diameter(b)))
    return [cmath.rect(radius, math.pi / 2 + math.tau * index / count) for index in range(count)]


def ball(b: Bearing) -> Turned:
    return Turned(tuple(joined([Arc(0, ball_diameter(b) / 2, 0, math.pi)])))


def bearing_ring(b: Bearing, outer: bool) -> Turned:
    side, pitch, groove = (1 if outer else -1), (b.D + b.d) / 4, 0.515 * ball_diameter(b)
    land, seat = pitch + side * 0.6 * groove, (b.D if outer else b.d) / 2
    ends: list[Corner | complex] = [
        complex(b.B / 2, land),
        Corner(complex(b.B / 2, seat), b.r),
        Corner(complex(-b.B / 2, seat), b.r),
    ]
    curves: list[Curve] = path([*ends, complex(-b.B / 2, land)])
    for plane in ball_planes(b):
        curves.append(
            Arc.about(complex(plane, pitch), complex(plane - 0.8 * groove, land), complex(plane + 0.8 * groove, land))
        )
    return Turned(tuple(joined(curves)))


def housing_body(b: Bearing, h: Housing) -> Turned:
    back, front, stop = -b.B / 2 - h.lip, b.B / 2 + h.spigot, -b.B / 2 - h.play
    corners = [(back, h.outside), (front, h.outside), (front, b.D), (stop, b.D), (stop, h.throat)]
    corners += seal_pocket(h.inner_seal, back, 1, h.throat) if h.inner_seal else [(back, h.throat)]
    if not h.has_cover:
        return Turned(outline_of(corners))
    depth = h.screw_length - h.flange + 0.25 * h.screw
    return Turned(outline_of(corners), Drilling(h.screws, h.screw_circle, h.screw, front - depth, front, tapped=True))


def cover(b: Bearing, h: Housing) -> Turned:
    tip, joint = b.B / 2 + h.play, b.B / 2 + h.spigot
    face = joint + h.flange
    corners = [(face, h.outside), (joint, h.outside), (joint, b.D), (tip, b.D), (tip, h.throat)]
    closed = [(face, h.throat)] if h.is_open else [(joint, h.throat), (joint, 0), (face, 0)]
    corners += seal_pocket(h.outer_seal, face, -1, h.throat) if h.outer_seal else closed
    return Turned(outline_of(corners), Drilling(h.screws, h.screw_circle, 1.1 * h.screw, joint, face))


def seal_pocket(seal: Collar, face: float, inward: int, throat: float) -> list[tuple[float, float]]:
    """From the throat, round a wall that clears the shaft by 1 mm, to the mouth of the seal's pocket."""
    floor = face + inward * (seal.end - seal.start)
    wall = floor + 2 * inward
    return [(wall, throat), (wall, seal.bore + 2), (floor, seal.bore + 2), (floor, seal.outside), (face, seal.outside)]


def cap_screw(h: Housing) -> Turned:
    """About its own axis, from under its head; thread and socket are plain cylinders."""
    d, length = h.screw, h.screw_length
    corners = [(-length, 0), (-length, d), (0, d), (0, 1.5 * d), (d, 1.5 * d), (d, 0.85 * d), (0.45 * d, 0.85 * d)]
    return Turned(outline_of([*corners, (0.45 * d, 0)]))


def lip_seal(seal: Collar) -> Turned:
    """Centred on x = 0, with its lip towards -X."""
    half, height = (seal.end - seal.start) / 2, seal.outside - seal.bore
    shape = [(-1, 1), (1, 1), (1, 0.2), (-0.5, 0), (-0.7, 0), (-0.9, 0.3), (0.5, 0.42), (0.5, 0.72), (-1, 0.72)]
    return Turned(outline_of((half * x, seal.bore + height * y) for x, y in shape))
