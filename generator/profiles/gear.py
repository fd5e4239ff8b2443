"""The body of a gear on a keyed hub. X runs along the axis, from the middle of the teeth."""

import math
from collections.abc import Sequence

from generator.profiles.curves import Corner, Curve, joined, path, revolved_volume
from generator.profiles.keys import hub_grooves_area
from generator.profiles.teeth import root_line, teeth_volume, tip_outline, worm_run
from generator.profiles.wheel import wheel_section_outline, wheel_volume
from sizing.gear.dimensions import Bevel, Gear, Worm


def gear_outline(gear: Gear, top: Sequence[Curve]) -> list[Curve]:
    """In the axial section, under a `top` that runs from one end of the teeth's body to the other."""
    teeth, core = gear.teeth, gear.core
    if not isinstance(teeth, Bevel):
        return wheel_section_outline(top, core)
    (heel, toe), (back, front), hub, bore = teeth.body, teeth.faces, core.d_g / 2, core.key.d / 2
    start, end = gear.shift - core.b_g / 2, gear.shift + core.b_g / 2
    slope = math.tan(teeth.delta)

    def edge(x: float, radius: float) -> Corner:
        return Corner(complex(x, radius), chamfer=core.chamfer)

    dish = max(toe.imag - (toe.real - front) / slope, (toe.imag + bore + core.key.t_hub + core.chamfer) / 2)
    corners: list[Corner | complex] = [toe, complex(front, min(dish, toe.imag))]
    corners += [complex(front, hub), edge(end, hub)] if end > front + 1e-9 else []
    rim = heel.imag - (heel.real - back) / slope
    behind = [complex(back, hub), complex(back, rim)] if rim > hub else [heel - (heel.imag - hub) * complex(slope, 1)]
    return joined([*top, *path([*corners, edge(end, bore), edge(start, bore), edge(start, hub), *behind, heel])])


def gear_volume(gear: Gear) -> float:
    teeth, core, root = gear.teeth, gear.core, [root_line(gear.teeth)]
    if isinstance(teeth, Worm):
        return wheel_volume(tip_outline(teeth), core) - worm_run(teeth, 0).removed
    if isinstance(teeth, Bevel):
        return revolved_volume(gear_outline(gear, root)) - hub_grooves_area(core.key) * core.b_g + teeth_volume(teeth)
    return wheel_volume(root, core) + teeth_volume(teeth)
