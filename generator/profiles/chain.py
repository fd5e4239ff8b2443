"""The parts of a roller chain. A link runs along X from a joint at the origin; Z is across the chain."""

import math
from dataclasses import dataclass
from typing import Literal

from generator.profiles.curves import Arc, Curve, area, joined, mapped, mirrored
from sizing.chain.dimensions import Chain

LinkKind = Literal["inner", "outer", "cranked"]
Piece = Literal["inner_plate", "outer_plate", "cranked_plate", "pin", "bush", "roller"]

PLATES: dict[LinkKind, Piece] = {"inner": "inner_plate", "outer": "outer_plate", "cranked": "cranked_plate"}

_WAIST = 0.74  # of a plate's height
_OUTER_HEIGHT = 0.88  # of the inner plates' height


def link_kind(index: int, links: int) -> LinkKind:
    """Of the link from pin `index` to the next."""
    if links % 2 and index == links - 1:
        return "cranked"
    return "outer" if index % 2 else "inner"


def plate_outline(chain: Chain, piece: Piece) -> list[Curve]:
    """Two round ends, joined by hollow arcs that are tangent to both."""
    end = chain.g_1 / 2 * (1 if piece == "inner_plate" else _OUTER_HEIGHT)
    waist, half = _WAIST * end, chain.p / 2
    radius = (half**2 + waist**2 - end**2) / (2 * (end - waist))
    centre = complex(0, waist + radius)
    angle = math.atan2(centre.imag, -half)
    right = Arc(half, end, -angle, 2 * angle)
    top = Arc.about(centre, right.end, mirrored([right])[0].start)
    return mapped(joined([right, top, *mapped([right, top], -1)]), 1, half)


def plate_holes(chain: Chain, piece: Piece) -> tuple[float, float]:
    """The diameters at the link's first and second joint."""
    first = chain.d_pin if piece == "outer_plate" else chain.d_bush
    return first, chain.d_bush if piece == "inner_plate" else chain.d_pin


def plate_thickness(chain: Chain, piece: Piece) -> float:
    if piece == "cranked_plate":
        return min(chain.s_inner, chain.s_outer)
    return chain.s_inner if piece == "inner_plate" else chain.s_outer


def crank_profile(chain: Chain) -> list[complex]:
    """The inner face of a cranked plate, as x + zj: it steps out between the ends of its neighbours' plates."""
    begin, end = _OUTER_HEIGHT * chain.g_1 / 2 + chain.play, chain.p - chain.g_1 / 2 - chain.play
    step = chain.s_inner + chain.play
    return [
        complex(-chain.p, 0),
        complex(begin, 0),
        complex(max(end, begin + chain.play), step),
        complex(2 * chain.p, step),
    ]


@dataclass(frozen=True)
class Tube:
    outside: float
    inside: float
    length: float


def round_piece(chain: Chain, piece: Piece) -> Tube:
    if piece == "pin":
        return Tube(chain.d_pin, 0, chain.l_pin)
    if piece == "bush":
        return Tube(chain.d_bush, chain.d_pin + chain.play, chain.b_1 + 2 * chain.s_inner)
    return Tube(chain.d_roller, chain.d_bush + chain.play, chain.b_1 - 2 * chain.play)


def piece_volume(chain: Chain, piece: Piece) -> float:
    if piece.endswith("plate"):
        holes = sum(math.pi * d**2 / 4 for d in plate_holes(chain, piece))
        return (area(plate_outline(chain, piece)) - holes) * plate_thickness(chain, piece)
    tube = round_piece(chain, piece)
    return math.pi * (tube.outside**2 - tube.inside**2) / 4 * tube.length


@dataclass(frozen=True)
class Member:
    """A piece in its link. Round pieces are centred on z; a plate's inner face lies there and it grows to `side`."""

    piece: Piece
    x: float
    z: float
    side: int = 1


def link_members(chain: Chain, kind: LinkKind) -> list[Member]:
    """A cranked link is an inner one at its first joint and an outer one at its second."""
    joints = {"inner": (0.0, chain.p), "outer": (), "cranked": (0.0,)}[kind]
    members = [Member("pin", x, 0) for x in (0.0, chain.p) if x not in joints]
    face = chain.b_1 / 2 + (chain.s_inner + chain.play if kind == "outer" else 0)
    for plane in chain.strand_planes:
        members += [Member(PLATES[kind], 0, plane + side * face, side) for side in (1, -1)]
        members += [Member("bush", x, plane) for x in joints] + [Member("roller", x, plane) for x in joints]
    return members
