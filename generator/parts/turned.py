"""Turned parts: rings, spacers, housings, covers and the like."""

import cmath
import math

import cadquery as cq

from generator.parts.shapes import only_solid, prism, radial, revolved
from generator.parts.thread import threaded
from generator.profiles.curves import Arc, joined, mapped, path
from generator.profiles.keys import hub_groove, key_turns
from generator.profiles.turned import Turned
from sizing.key.dimensions import Key


def build_turned(part: Turned) -> cq.Solid:
    tools = hub_keyways(part.key, *part.span) if part.key else []
    if holes := part.drilling:
        tools += [prism([Arc(centre, holes.d / 2)], holes.start, holes.end) for centre in holes.centres]
    reach = part.radius + 1
    for pocket in part.pockets:
        tools += [radial(pocket.plan, pocket.floor, reach, 1j * side) for side in (1, -1)[: pocket.count]]
    if flats := part.flats:
        # It stands out where the flats run off the part, so that no two faces of the boolean coincide.
        start, end = (
            x + side * (x == own) for x, own, side in zip((flats.start, flats.end), part.span, (-1, 1), strict=True)
        )
        plan = joined(path([complex(x, y * reach) for x, y in ((start, -1), (end, -1), (end, 1), (start, 1))]))
        tools += [
            radial(plan, flats.across / 2, reach, cmath.rect(1, math.tau * n / flats.count)) for n in range(flats.count)
        ]
        tools += [radial([Arc(flats.bore_x, flats.bore / 2)], -reach, reach, 1)] if flats.bore else []
    blank = revolved(part.outline)
    solid = only_solid(blank.cut(*tools)) if tools else blank
    return threaded(solid, part.thread) if part.thread else solid


def hub_keyways(key: Key, start: float, end: float) -> list[cq.Solid]:
    """The tools that cut them through a hub."""
    groove = joined(hub_groove(key, start=key.d / 8))
    return [prism(mapped(groove, turn), start - 1, end + 1) for turn in key_turns(key)]
