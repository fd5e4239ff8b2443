"""Gears as parts: on their shaft, and in mesh."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from generator.assemblies.fittings import along
from generator.assemblies.keyed import key_item, key_part, seated_keys
from generator.assemblies.model import Assembly, Body, Colour, Item, Part, builder
from generator.assemblies.placement import Matrix, axes, placed
from generator.assemblies.shaft import Entry, ShaftSet, shaft_set
from generator.assemblies.sprocket import BLUE, ORANGE
from generator.profiles.gear import gear_volume
from generator.profiles.teeth import is_twisted
from sizing.gear.dimensions import Bevel, Cylindrical, Gear, Teeth, Worm, WormWheel
from sizing.gear.lone import GearPair
from sizing.shaft.carrying import GearedShaft
from sizing.shaft.dimensions import Segment, Shaft
from sizing.text import Text, Wording

_POSITIONS = 5  # within one tooth, in which a pair is checked for overlap


def gear_part(stem: str, name: Text, gear: Gear, colour: Colour) -> tuple[Part, Item]:
    teeth, build = gear.teeth, builder("gear", "build_gear", gear)
    tolerance = min(gear.core.key.d / 1000, teeth.m / 120)
    part = Part(
        stem, name, build, gear_volume(gear), colour, tolerance, teeth.material.density, freeform=is_twisted(teeth)
    )
    size = Text("part.gear_size", m=round(teeth.m, 3), z=teeth.z)
    return part, Item(name, 1, size, teeth.material.name, part.mass, stem)


def inside_hub(gear: Gear) -> complex:
    """A point of the axial section, above the keyway."""
    key = gear.core.key
    return complex(0, (key.d / 2 + key.t_hub + gear.core.d_g / 2) / 2) + gear.shift


def geared_shaft_set(name: str, whole: GearedShaft) -> tuple[ShaftSet, dict[str, Part]]:
    """With its keyed gears, which are also returned by name."""
    made, parts = shaft_set("shaft", whole.assembly, name=Text("part.named_shaft", name=name)), {}
    for index, (stem, (gear, x, direction)) in enumerate(whole.gears.items()):
        parts[stem], item = gear_part(stem, Text("part.named_gear", name=stem), gear, (BLUE, ORANGE)[index % 2])
        made.turning.append((parts[stem], along(x, direction)))
        point = inside_hub(gear)
        made.entries.append(Entry(item, complex(x + direction * (point.real + 0.3 * gear.core.b_g), point.imag)))
    return made, parts


@dataclass(frozen=True)
class Side:
    """One gear of a pair with its keys, in the frame of its teeth."""

    part: Part
    body: Body
    items: Sequence[Item]


def toothed_segment(shaft: Shaft) -> Segment:
    return next(segment for segment in shaft.segments if segment.gear)


def _side(stem: str, teeth: Teeth, made: Gear | GearedShaft, colour: Colour) -> Side:
    name = Text("part." + {Worm: "worm", WormWheel: "worm_wheel"}.get(type(teeth), stem))
    if isinstance(made, Gear):
        (part, item), frame, ways = gear_part(stem, name, made, colour), placed(), [(made.core.key, made.shift)]
    else:
        shaft, own = made.assembly.shaft, shaft_set(stem, made.assembly, name=name)
        part, item, segment = own.part, own.entries[0].item, toothed_segment(shaft)
        assert segment.gear
        part.colour, ways = colour, [(way.key, way.x) for way in shaft.keyways]
        frame = along(0, segment.gear.direction) @ placed(z=-segment.on_shaft(0).real)
    members, items = [(part, placed())], [item]
    for key, x in ways:
        keys = key_part(f"{stem}_key", key, Text("part.key"))
        members += seated_keys(keys, key, x)
        items.append(replace(key_item(keys, key), stem=""))
    return Side(part, Body(name, [(member, frame @ place) for member, place in members]), items)


def in_mesh(first: Teeth, second: Teeth, turn: float) -> list[Matrix]:
    """The places of both, with the first about Z and its mate on +X. At no `turn` a tooth points at the mate."""
    gap, driven = math.pi / 2 + math.pi / second.z, turn * first.z / second.z
    if isinstance(first, Worm) and isinstance(second, WormWheel):
        return [
            placed(turn=turn),
            placed(first.a) @ axes((1, 0, 0), (0, -1, 0)) @ placed(turn=gap + first.hand * driven),
        ]
    if isinstance(first, Bevel) and isinstance(second, Bevel):
        frame = placed(second.apex, z=first.apex) @ axes((0, 0, 1), (-1, 0, 0))
    else:
        assert isinstance(first, Cylindrical)
        frame = placed(first.a)
    return [placed(turn=turn - math.pi / 2), frame @ placed(turn=gap - driven)]


def pair_assembly(name: Wording, pair: GearPair) -> tuple[Assembly, list[Side]]:
    sides = [_side("pinion", pair.teeth[0], pair.made[0], BLUE), _side("wheel", pair.teeth[1], pair.made[1], ORANGE)]
    first, *others = (in_mesh(*pair.teeth, math.tau / pair.teeth[0].z * n / _POSITIONS) for n in range(_POSITIONS))
    items = [item for side in sides for item in side.items]
    return Assembly(name, [side.body for side in sides], first, items, others), sides
