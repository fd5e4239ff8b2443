"""A gear on a keyed hub."""

import cadquery as cq

from generator.parts.shapes import only_solid, revolved
from generator.parts.teeth import toothed
from generator.parts.thread import threaded
from generator.parts.turned import hub_keyways
from generator.parts.wheel import build_wheel
from generator.profiles.gear import gear_outline
from generator.profiles.teeth import root_line, tip_outline, worm_run
from sizing.gear.dimensions import Bevel, Gear, Worm


def build_gear(gear: Gear) -> cq.Solid:
    """The axis is Z, with z = 0 in the middle of the teeth and a bevel gear's apex above. The keyway is on +Y."""
    teeth, core, root = gear.teeth, gear.core, [root_line(gear.teeth)]
    if isinstance(teeth, Worm):
        return threaded(build_wheel(tip_outline(teeth), core), worm_run(teeth, 0))
    if not isinstance(teeth, Bevel):
        return toothed(build_wheel(root, core), teeth)
    tools = hub_keyways(core.key, gear.shift - core.b_g / 2, gear.shift + core.b_g / 2)
    return toothed(only_solid(revolved(gear_outline(gear, root)).cut(*tools)), teeth)
