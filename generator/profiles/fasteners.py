"""Bolts, nuts and pins about their own axes. Threads are plain cylinders."""

from generator.profiles.cuts import Flats
from generator.profiles.turned import Turned, outline_of
from sizing.bolt.lone import BoltSet

_CORNERS = 1.12  # over the flats


def hexagon_bolt(bolts: BoltSet) -> Turned:
    """From under its head, which is towards +X."""
    b, over = bolts.bolts, _CORNERS * bolts.bolts.flats
    corners = [
        (-bolts.length, 0),
        (-bolts.length, b.d, 0.6 * b.pitch),
        (0, b.d),
        (0, over),
        (b.head, over, 0.05 * b.flats),
        (b.head, 0),
    ]
    return Turned(
        outline_of(corners),
        flats=Flats(6, b.flats, -b.pitch, b.head),
        thread_lines=((-bolts.length, 0, b.d - 1.2269 * b.pitch),),
    )


def hexagon_nut(bolts: BoltSet) -> Turned:
    """Where it sits on `hexagon_bolt`."""
    b, over, face = bolts.bolts, _CORNERS * bolts.bolts.flats, -bolts.grip
    back = face - bolts.nut_height
    corners = [(back, b.d), (back, over, 0.05 * b.flats), (face, over, 0.05 * b.flats), (face, b.d)]
    return Turned(outline_of(corners), flats=Flats(6, b.flats, back, face))


def pin(d: float, length: float) -> Turned:
    return Turned(outline_of([(0, 0), (0, d, d / 12), (length, d, d / 12), (length, 0)]))
