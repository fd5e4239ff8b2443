"""A sprocket with its keys."""

import math
from dataclasses import dataclass, replace

from generator.assemblies.keyed import key_item, key_part, seated_keys
from generator.assemblies.model import Body, Colour, Item, Part, builder
from generator.assemblies.placement import placed
from generator.profiles.curves import Corner, joined, path, revolved_volume
from generator.profiles.sprocket import sprocket_volume, web_thickness
from sizing.chain.dimensions import Sprocket
from sizing.text import Text

BLUE: Colour = (0.25, 0.48, 0.75)
ORANGE: Colour = (0.86, 0.47, 0.20)


@dataclass(frozen=True)
class Wheel:
    part: Part
    body: Body
    items: list[Item]


def keyed_sprocket(stem: str, key_stem: str, sprocket: Sprocket, colour: Colour) -> Wheel:
    build, volume = builder("sprocket", "build_sprocket", sprocket), sprocket_volume(sprocket)
    part = Part(stem, Text(f"part.{stem}"), build, volume, colour, min(sprocket.chain.p, sprocket.bore) / 800)
    key = key_part(key_stem, sprocket.key)
    members = [(part, placed()), *seated_keys(key, sprocket.key)]
    covers = [(cover, placed()) for cover in _covers(part, sprocket)]
    body = Body(Text("part.with_keys", part=part.name), members, covers, spins=True)
    designation = Text("part.sprocket_size", chain=sprocket.chain.designation, z=sprocket.gap.z)
    item = Item(part.name, 1, designation, sprocket.material, part.mass, stem)
    return Wheel(part, body, [item, key_item(key, sprocket.key)])


def _covers(part: Part, sprocket: Sprocket) -> list[Part]:
    """Rings that fill the keyways and the holes: those do not come back to their place after two pitches."""
    key, skin = sprocket.key, 2 * part.tolerance
    groove = math.hypot(key.d / 2 + key.t_hub, key.b / 2)
    rings = [(key.d / 2 - key.t - sprocket.chamfer, groove + sprocket.chamfer / 2, sprocket.L_g)]
    if holes := sprocket.holes:
        margin = holes.d_0 / 2 + 2 * skin
        rings.append((holes.d_h / 2 - margin, holes.d_h / 2 + margin, web_thickness(sprocket)))
    covers = []
    for index, (inner, outer, width) in enumerate(rings):
        half = width / 2 + skin
        ring = joined(
            path([Corner(complex(x, y)) for x, y in ((half, inner), (half, outer), (-half, outer), (-half, inner))])
        )
        build = builder("shapes", "revolved", ring)
        covers.append(replace(part, stem=f"{part.stem}_cover_{index}", build=build, volume=revolved_volume(ring)))
    return covers
