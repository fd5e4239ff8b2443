"""Turned parts: rings, spacers, housings, covers and the like."""

import cadquery as cq

from generator.parts.shapes import only_solid, prism, revolved
from generator.profiles.curves import Arc, joined, mapped
from generator.profiles.keys import hub_groove, key_turns
from generator.profiles.turned import Turned
from sizing.key.dimensions import Key


def build_turned(part: Turned) -> cq.Solid:
    tools = hub_keyways(part.key, *part.span) if part.key else []
    if holes := part.drilling:
        tools += [prism([Arc(centre, holes.d / 2)], holes.start, holes.end) for centre in holes.centres]
    blank = revolved(part.outline)
    return only_solid(blank.cut(*tools)) if tools else blank


def hub_keyways(key: Key, start: float, end: float) -> list[cq.Solid]:
    """The tools that cut them through a hub."""
    groove = joined(hub_groove(key, start=key.d / 8))
    return [prism(mapped(groove, turn), start - 1, end + 1) for turn in key_turns(key)]
