"""A sprocket as a part."""

import math
from dataclasses import dataclass, replace

from generator.assemblies.model import Body, Colour, Item, Part, builder
from generator.assemblies.placement import placed
from generator.profiles.sprocket import sprocket_volume, web_thickness
from generator.profiles.turned import Turned, ring
from sizing.chain.dimensions import Sprocket
from sizing.text import Text

BLUE: Colour = (0.25, 0.48, 0.75)
ORANGE: Colour = (0.86, 0.47, 0.20)


@dataclass(frozen=True)
class Wheel:
    part: Part
    body: Body
    item: Item


def sprocket_wheel(stem: str, sprocket: Sprocket, colour: Colour) -> Wheel:
    build, volume = builder("sprocket", "build_sprocket", sprocket), sprocket_volume(sprocket)
    part = Part(stem, Text(f"part.{stem}"), build, volume, colour, min(sprocket.chain.p, sprocket.bore) / 800)
    covers = [(cover, placed()) for cover in _covers(part, sprocket)]
    designation = Text("part.sprocket_size", chain=sprocket.chain.designation, z=sprocket.gap.z)
    item = Item(part.name, 1, designation, sprocket.material, part.mass, stem)
    return Wheel(part, Body(part.name, [(part, placed())], covers, spins=True), item)


def _covers(part: Part, sprocket: Sprocket) -> list[Part]:
    """Rings that fill the keyways and the holes: those do not come back to their place after two pitches."""
    key, skin = sprocket.key, 2 * part.tolerance
    groove = math.hypot(key.d / 2 + key.t_hub, key.b / 2)
    rings = [(key.d / 2, groove + sprocket.chamfer / 2, sprocket.L_g)]
    if holes := sprocket.holes:
        margin = holes.d_0 / 2 + 2 * skin
        rings.append((holes.d_h / 2 - margin, holes.d_h / 2 + margin, web_thickness(sprocket)))
    shapes = (Turned(ring(width + 2 * skin, 2 * inner, 2 * outer)) for inner, outer, width in rings)
    return [replace(part, build=builder("turned", "build_turned", shape)) for shape in shapes]
