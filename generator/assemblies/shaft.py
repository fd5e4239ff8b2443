"""A shaft with all that sits on it, about the Z axis, where z is the task's x."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from generator.assemblies.fittings import STEEL, Member, Store, along
from generator.assemblies.keyed import key_item, key_part, seated_keys
from generator.assemblies.model import Body, Item, Part, builder
from generator.assemblies.placement import Matrix, placed
from generator.profiles.bearing import ball_diameter, ball_planes, cap_screw, cover, housing_body, lip_seal
from generator.profiles.shaft import shaft_volume
from generator.profiles.teeth import is_twisted
from generator.profiles.turned import Turned, ring
from sizing.shaft.dimensions import Collar, Hub, ShaftAssembly, Support
from sizing.text import Text, Wording

_SPACER_STEEL, _CAST_IRON = "E295", "EN-GJL-200"


@dataclass(frozen=True)
class Entry:
    """One use of a line of the parts list, with a point inside it in the axial section: x + radius·j."""

    item: Item
    point: complex


@dataclass
class ShaftSet:
    stem: str
    name: Text
    part: Part
    turning: list[Member] = field(default_factory=list)
    standing: list[Member] = field(default_factory=list)
    covers: list[Member] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)  # above the axis what turns, and below it what stands

    @property
    def listed(self) -> list[Entry]:
        """Equal parts in one line; those above the axis from left to right, then those below."""
        first: dict[Item, Entry] = {}
        for entry in sorted(self.entries, key=lambda entry: (entry.point.imag < 0, entry.point.real)):
            known = first.setdefault(entry.item, replace(entry, item=replace(entry.item, quantity=0)))
            first[entry.item] = replace(
                known, item=replace(known.item, quantity=known.item.quantity + entry.item.quantity)
            )
        return list(first.values())

    @property
    def items(self) -> list[Item]:
        return [entry.item for entry in self.listed]

    def bodies(self, place: Matrix, carried: Body | None = None) -> tuple[Body, Body]:
        """What turns, with the part that it `carried`, and what stands."""
        turning, standing, covers = (
            [(part, place @ at) for part, at in group] for group in (self.turning, self.standing, self.covers)
        )
        if carried:
            turning, covers = [*carried.members, *turning], [*carried.covers, *covers]
        return Body(Text("part.turning", shaft=self.name), turning, covers, spins=True), Body(
            Text("part.standing", shaft=self.name), standing
        )


def shaft_set(
    stem: str, assembly: ShaftAssembly, key_stems: tuple[str, ...] = (), name: Text | None = None
) -> ShaftSet:
    """`key_stems` name the keys of the first hubs; the others are numbered."""
    shaft, name = assembly.shaft, name or Text(f"part.{stem}")
    thinnest = min(segment.d for segment in shaft.segments)
    part = Part(stem, name, builder("shaft", "build_shaft", shaft), shaft_volume(shaft), STEEL, thinnest / 1000)
    part.freeform = any(is_twisted(s.gear.teeth) for s in shaft.segments if s.gear)
    made, store = ShaftSet(stem, name, part, [(part, placed())]), Store(f"{stem}_")
    size = Text("part.shaft_size", d=round(shaft.outside, 2), length=round(shaft.end - shaft.start, 2))
    first = shaft.segments[0].d
    point = complex(shaft.start + min(2.5, first / 8), (first + shaft.bore) / 4 if shaft.bore else 0.3 * first)
    made.entries.append(Entry(Item(name, 1, size, shaft.material, part.mass, stem), point))
    for index, hub in enumerate(assembly.hubs):
        _add_hub(made, store, hub, key_stems[index] if index < len(key_stems) else f"{stem}_key_{index + 1}")
    for collar in assembly.collars:
        _add_collar(made, store, collar)
    for support in assembly.supports:
        inner, others, item = store.bearing(support.bearing, support.x, support.housing is not None)
        made.turning.append(inner)
        made.standing += others
        bearing = support.bearing
        made.entries.append(
            Entry(
                item, complex(support.x + ball_planes(bearing)[0], (bearing.D + bearing.d + ball_diameter(bearing)) / 4)
            )
        )
        for part, places, item, point in _housing(store, support):
            made.standing += [(part, place) for place in places]
            made.entries.append(Entry(item, point.conjugate()))
    return made


def hub_shape(hub: Hub) -> Turned:
    return Turned(
        ring(hub.end - hub.start, hub.d, hub.outside, hub.chamfer), key=hub.keyway.key if hub.keyway else None
    )


def collar_shape(collar: Collar) -> Turned:
    return Turned(ring(round(collar.end - collar.start, 6), collar.bore, collar.outside))


def _add_hub(made: ShaftSet, store: Store, hub: Hub, key_stem: str) -> None:
    middle = along((hub.start + hub.end) / 2)
    if hub.stand_in:
        body = store.part("hub", hub_shape(hub), Text("part.hub", name=hub.name))
        made.turning.append((body, middle))
    if not hub.keyway:
        return
    key = hub.keyway.key
    part = key_part(key_stem, key, Text("part.key"))
    made.turning += seated_keys(part, key, hub.keyway.x)
    made.entries.append(
        Entry(replace(key_item(part, key), stem=""), complex(hub.keyway.x, key.d / 2 - key.t + key.h / 2))
    )
    if hub.stand_in:
        reach = 2 * math.hypot(key.d / 2 + key.t_hub, key.b / 2) + hub.chamfer
        filling = Turned(ring(hub.end - hub.start + 4 * body.tolerance, key.d, reach))
        made.covers.append((replace(body, build=builder("turned", "build_turned", filling)), middle))


def ring_size(bore: float, outside: float, length: float) -> Text:
    return Text("part.ring_size", bore=bore, outside=outside, length=round(length, 3))


def _add_collar(made: ShaftSet, store: Store, collar: Collar) -> None:
    part, middle = store.part(collar.kind, collar_shape(collar)), (collar.start + collar.end) / 2
    made.turning.append((part, along(middle)))
    size: Wording = collar.designation or ring_size(collar.bore, collar.outside, collar.end - collar.start)
    item = Item(part.name, 1, size, "" if collar.designation else _SPACER_STEEL, part.mass, part.stem)
    made.entries.append(Entry(item, complex(middle, (collar.bore + 3 * collar.outside) / 8)))


def _housing(store: Store, support: Support) -> Iterator[tuple[Part, list[Matrix], Item, complex]]:
    b, h = support.bearing, support.housing
    if h is None:
        return
    place, face = along(support.x, h.outward), b.B / 2 + h.spigot + h.flange

    def at(outwards: float, diameter: float) -> complex:
        return complex(support.x + h.outward * outwards, diameter / 2)

    rim = h.outside - 0.55 * h.screw
    cast = [("housing", housing_body(b, h), at(-b.B / 4, rim))]
    cast += [("cover", cover(b, h), at(face - 0.75 * h.flange, rim))] if h.has_cover else []
    for kind, shape, point in cast:
        part, (start, end) = store.part(kind, shape), shape.span
        yield (
            part,
            [place],
            Item(part.name, 1, ring_size(b.D, h.outside, end - start), _CAST_IRON, part.mass, part.stem),
            point,
        )
    if not h.has_cover:
        return
    screw, holes = store.part("cap_screw", cap_screw(h)), cover(b, h).drilling
    assert holes
    places = [place @ placed(centre.real, centre.imag, face) for centre in holes.centres]
    size = f"M{h.screw:g} × {h.screw_length:g} ISO 4762"
    yield (
        screw,
        places,
        Item(screw.name, h.screws, size, "8.8", screw.mass, screw.stem),
        at(face + 0.7 * h.screw, h.screw_circle + h.screw),
    )
    for seal, away in ((h.inner_seal, -h.outward), (h.outer_seal, h.outward)):
        if seal:
            part, middle = store.part("seal", lip_seal(seal)), (seal.start + seal.end) / 2
            point = complex(middle + away * 0.1 * (seal.end - seal.start), (0.14 * seal.bore + 0.86 * seal.outside) / 2)
            yield part, [along(middle, away)], Item(part.name, 1, seal.designation, "NBR", part.mass, part.stem), point
