"""A stepped shaft."""

import cadquery as cq

from generator.parts.shapes import only_solid, prism, revolved
from generator.parts.teeth import toothed
from generator.parts.thread import threaded
from generator.profiles.keys import key_plan
from generator.profiles.shaft import shaft_outline, spline_slots, thread_runs
from sizing.gear.dimensions import Worm
from sizing.shaft.dimensions import Keyway, Shaft


def build_shaft(shaft: Shaft) -> cq.Solid:
    """The axis is Z, where z is the task's x. The first keyway of each seat and the cross holes lie along Y.

    Metric threads are plain cylinders of their major diameter.
    """
    tools = [tool for keyway in shaft.keyways for tool in _pockets(keyway)]
    reach = max(segment.d for segment in shaft.segments)
    tools += [cq.Solid.makeCylinder(hole.d / 2, 2 * reach, (0, -reach, hole.x), (0, 1, 0)) for hole in shaft.holes]
    for segment in (segment for segment in shaft.segments if segment.spline):
        tools += [prism(slot, segment.start, segment.end) for slot in spline_slots(segment, 2 * reach)]
    blank = revolved(shaft_outline(shaft))
    solid = only_solid(blank.cut(*tools)) if tools else blank
    for run in thread_runs(shaft):
        solid = threaded(solid, run)
    for s in shaft.segments:
        if s.gear and not isinstance(s.gear.teeth, Worm):
            solid = toothed(solid, s.gear.teeth, s.on_shaft(0).real, s.gear.direction)
    return solid


def _pockets(keyway: Keyway) -> list[cq.Solid]:
    key = keyway.key
    cutter = cq.Workplane(obj=prism(key_plan(key), 0, key.t + 1)).faces("<Z").edges().fillet(key.r).val()
    planes = (cq.Plane((0, side * (key.d / 2 - key.t), keyway.x), (0, 0, 1), (0, side, 0)) for side in (1, -1))
    return [cutter.moved(cq.Location(plane)) for plane in planes][: key.count]
