"""The actuator about the Z axis: what turns, what travels and what stands."""

import cmath
from dataclasses import dataclass, replace

from generator.assemblies.bolts import bolted
from generator.assemblies.fittings import STEEL, Member, Store, along, turned_part
from generator.assemblies.keyed import key_item, key_part, seated_keys
from generator.assemblies.model import Assembly, Body, Item, Part
from generator.assemblies.placement import axes, placed
from generator.assemblies.screw import BRONZE_COLOUR, BRONZE_DENSITY, checked_travels, screw_set, stroke_places
from generator.assemblies.shaft import collar_shape, ring_size
from generator.profiles import actuator as shapes
from generator.profiles.bearing import lip_seal
from generator.profiles.fasteners import pin
from sizing.actuator.dimensions import TUBE_STEEL, WELDING_STEEL, Actuator
from sizing.screw.dimensions import BRONZE, CrossPins
from sizing.text import Text, Wording

_HOUSING, _COVER, _TUBE = (0.40, 0.56, 0.48), (0.50, 0.66, 0.57), (0.35, 0.55, 0.80)


@dataclass(frozen=True)
class ActuatorSet:
    """The lines of each parts list have names, by which its sheet points at them."""

    assembly: Assembly
    parts: dict[str, Part]  # that are made, by stem
    items: dict[str, Item]
    housing_items: dict[str, Item]
    tube_items: dict[str, Item]
    whole_parts: frozenset[Part]  # that a cutaway leaves uncut


def actuator_set(name: Wording, whole: Actuator) -> ActuatorSet:
    screw, store, made = screw_set(whole.screw), Store(""), _made_parts(whole)
    parts = {"screw": screw.screw, "nut": screw.nut} | {stem: part for stem, (part, _) in made.items()}
    lines = {stem: item for stem, (_, item) in made.items()}
    tube, bush, seal, lock = whole.tube, whole.bush, whole.cover.seal, whole.screw.lock_nut

    inner, others, bearing_item = store.bearing(whole.screw.bearing, 0, housed=False)
    lock_nut, lip = store.part("lock_nut", collar_shape(lock)), store.part("seal", lip_seal(seal))
    key = key_part("guide_key", bush.key, Text("part.guide_key"))
    pins = _crosswise(store, "dowel", tube.pins, [tube.start + tube.pins.offset, tube.end - tube.pins.offset])
    screws = _crosswise(store, "set_screw", bush.screws, [bush.shoulder - bush.screws.offset])
    holes = shapes.flange(whole).drilling
    assert holes
    heads = [placed(at.real, at.imag, holes.end, cmath.phase(at)) for at in holes.centres]
    bolts, bolt_item, nut_item = bolted(store, whole.bolts, heads)

    turning = [*screw.turning, inner, (lock_nut, along((lock.start + lock.end) / 2))]
    travelling = [*((parts[stem], placed()) for stem in ("nut", "tube", "eye")), *pins]
    standing = [(parts[stem], placed()) for stem in ("flange", "housing_tube", "guide_bush", "cover")]
    standing += [*others, (lip, along((seal.start + seal.end) / 2, -1)), *seated_keys(key, bush.key, bush.key_x)]
    standing += [*screws, *bolts, (store.part("wall", shapes.machine_wall(whole)), placed())]

    housing_items = {stem: lines[stem] for stem in ("flange", "housing_tube", "guide_bush")}
    housing_items["set_screw"] = _bought(screws, f"M{bush.screws.d:g} × {bush.screws.length:g} ISO 4026")
    tube_items = {"nut": screw.nut_item, "pin": _bought(pins, f"{tube.pins.d:g} m6 × {tube.pins.length:g}")}
    tube_items |= {stem: lines[stem] for stem in ("tube", "eye")}
    items = {
        "screw": screw.screw_item,
        "key": replace(screw.key_item, stem=""),
        "hex_nut": nut_item,
        "seal": Item(lip.name, 1, seal.designation, "NBR", lip.mass),
        "cover": lines["cover"],
        "lock_nut": Item(lock_nut.name, 1, lock.designation, "", lock_nut.mass),
        "bolt": bolt_item,
        "bearing": bearing_item,
        "housing_assembly": _gathered("housing_assembly", housing_items, f"Ø{whole.housing.bore:g}"),
        "guide_key": replace(key_item(key, bush.key), stem=""),
        "tube_assembly": _gathered("tube_assembly", tube_items, f"Ø{tube.outside:g}"),
    }
    groups = (("turning_parts", turning), ("tube_assembly", travelling), ("standing_parts", standing))
    first, *other_positions = (stroke_places(whole.screw, travel) for travel in checked_travels(whole.screw))
    bodies = [Body(Text(f"part.{group}"), members) for group, members in groups]
    uncut = {part for part, _ in (*turning, *pins, *screws, *bolts, *others[1:])} | {key, parts["eye"]}
    assembly = Assembly(name, bodies, first, list(items.values()), other_positions)
    return ActuatorSet(assembly, parts, items, housing_items, tube_items, frozenset(uncut))


def _made_parts(whole: Actuator) -> dict[str, tuple[Part, Item]]:
    made = {}
    for stem, shape, colour, material, bore in (
        ("flange", shapes.flange(whole), _HOUSING, WELDING_STEEL, whole.flange.seat),
        ("housing_tube", shapes.housing_tube(whole.housing), _HOUSING, WELDING_STEEL, whole.housing.bore),
        ("guide_bush", shapes.guide_bush(whole.bush), BRONZE_COLOUR, BRONZE, whole.bush.bore),
        ("cover", shapes.cover(whole), _COVER, WELDING_STEEL, whole.cover.seal.outside),
        ("tube", shapes.inner_tube(whole.tube), _TUBE, TUBE_STEEL, whole.tube.spigot.thread.bore),
        ("eye", shapes.eye(whole), STEEL, TUBE_STEEL, whole.eye.bore),
    ):
        part = turned_part(stem, shape, colour)
        part = replace(part, density=BRONZE_DENSITY) if material == BRONZE else part
        size = ring_size(bore, round(2 * shape.radius, 3), shape.span[1] - shape.span[0])
        made[stem] = part, Item(part.name, 1, size, material, part.mass, stem)
    return made


def _crosswise(store: Store, kind: str, pins: CrossPins, places: list[float]) -> list[Member]:
    part = store.part(kind, pin(pins.d, pins.length))
    return [
        (part, placed(y=side * pins.floor, z=z) @ axes(x=(1, 0, 0), z=(0, side, 0))) for z in places for side in (1, -1)
    ]


def _bought(members: list[Member], designation: str) -> Item:
    part = members[0][0]
    return Item(part.name, len(members), designation, "", part.mass)


def _gathered(stem: str, items: dict[str, Item], size: str) -> Item:
    return Item(Text(f"part.{stem}"), 1, size, "", sum(item.quantity * item.mass for item in items.values()), stem)
