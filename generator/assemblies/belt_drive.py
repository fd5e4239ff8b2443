"""Two pulleys and the belts around them."""

from dataclasses import dataclass, replace

from generator.assemblies.fittings import STEEL, along, turned_part
from generator.assemblies.keyed import key_item, key_part, seated_keys
from generator.assemblies.model import Assembly, Body, Colour, Item, Part, builder
from generator.assemblies.placement import placed
from generator.assemblies.sprocket import BLUE, ORANGE
from generator.profiles.belt import belt_volume, pulley_turns
from generator.profiles.pulley import flange_ring, groove_places, pulley_volume
from sizing.belt.dimensions import BeltDrive, Crown, Pulley
from sizing.catalogue.steels import DENSITY
from sizing.text import Text, Wording
from sizing.wheel.dimensions import Spokes

IRON_DENSITY = 7.2e-6  # kg/mm³
FLANGE_STEEL = "DC01"
_RUBBER: Colour = (0.20, 0.20, 0.22)


@dataclass(frozen=True)
class Side:
    pulley: Pulley
    part: Part
    flange: Part | None
    body: Body
    items: list[Item]  # the pulley, its key, and its flanges if it has any


def pulley_side(stem: str, pulley: Pulley, colour: Colour) -> Side:
    rim, key = pulley.rim, pulley.core.key
    density = IRON_DENSITY if pulley.material.startswith("EN-GJL") else DENSITY
    build, tolerance = builder("pulley", "build_pulley", pulley), min(key.d / 700, rim.outside / 2500)
    tolerance /= 3 if isinstance(rim.form, Crown) else 1  # its rim is thin, and doubly curved all over
    freeform = isinstance(rim.form, Crown) or isinstance(pulley.core.body, Spokes)
    part = Part(stem, Text(f"part.{stem}"), build, pulley_volume(pulley), colour, tolerance, density, freeform=freeform)
    keys = key_part(stem.replace("pulley", "key"), key, Text("part.key"))
    size = Text("part.pulley_size", d=round(rim.outside, 2), width=round(max(rim.width, pulley.core.b_g), 2))
    members = [(part, placed()), *seated_keys(keys, key)]
    items, flange = (
        [Item(part.name, 1, size, pulley.material, part.mass, stem), replace(key_item(keys, key), stem="")],
        None,
    )
    if flanges := rim.flanges:
        flange = replace(turned_part("pulley_flange", flange_ring(flanges), STEEL), tolerance=flanges.seat / 5000)
        members += [(flange, along(side * rim.B / 2, side)) for side in (1, -1)]
        size = Text("part.ring_size", bore=flanges.seat, outside=flanges.outside, length=flanges.thickness)
        items.append(Item(flange.name, 2, size, FLANGE_STEEL, flange.mass, flange.stem))
    return Side(pulley, part, flange, Body(part.name, members), items)


def belt_assembly(name: Wording, drive: BeltDrive) -> tuple[Assembly, list[Side]]:
    belt = drive.belt
    sides = [pulley_side("driver_pulley", drive.driver, BLUE), pulley_side("driven_pulley", drive.driven, ORANGE)]
    volume, mass = belt_volume(drive), belt.q * belt.length / 1000
    tolerance = min(side.part.tolerance for side in sides)
    part = Part(
        "belt", Text("part.belt"), builder("pulley", "build_belt", drive), volume, _RUBBER, tolerance, mass / volume
    )
    belts = Body(part.name, [(part, placed(z=z)) for z in groove_places(belt.count, belt.spacing)])
    places = [placed(x=x, turn=turn) for x, turn in zip((0, drive.a), pulley_turns(drive), strict=True)]
    items = [*sides[0].items, Item(part.name, belt.count, belt.designation, "", mass), *sides[1].items]
    return Assembly(name, [sides[0].body, sides[1].body, belts], [*places, placed()], items), sides
