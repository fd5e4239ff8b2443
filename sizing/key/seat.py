"""Strengthening a keyed seat until it holds: two keys, a longer hub, a steel hub, a larger diameter."""

from collections.abc import Iterator
from dataclasses import dataclass

from sizing.catalogue.keys import KEY_STANDARDS, THICKEST, THINNEST, hub_pressures, key_section, shaft_diameters
from sizing.core.calc import Calc
from sizing.core.entries import Origin, Value
from sizing.core.formula import greatest
from sizing.core.selection import select
from sizing.core.units import MM
from sizing.key.dimensions import Key
from sizing.key.joint import KeyLoad, size_key
from sizing.key.task import KeyKeys
from sizing.text import Amount, Text

_USUAL_HUB, _LONGEST_HUB = 1.5, 2.0  # times the diameter


@dataclass(frozen=True)
class Seat:
    """A seat to be keyed, and the names under which its values are written."""

    shaft: Calc
    diameter: str  # the name of the seat's diameter in `shaft`
    hub: Calc  # takes L_g
    key: Calc
    start: float | Value  # a given diameter, or the least that torsion asks for under the keyway
    T: Value | None  # with the application factor
    hub_material: str = "steel"
    hub_origin: Origin = "default"
    shortest_hub: Value | None = None


@dataclass(frozen=True)
class KeyedSeat:
    d: Value
    L_g: Value
    key: Key


@dataclass(frozen=True)
class _Option:
    d: float
    hub_material: str
    count: int
    long_hub: float | None  # None for the usual length


def size_seat(seat: Seat, task: KeyKeys) -> KeyedSeat:
    standard = seat.key.pinned_word("standard", KEY_STANDARDS) or task.key_standard
    options = list(_options(seat, standard))
    return select(
        seat.key,
        options if seat.T else options[:1],
        lambda option: _write(seat, task, option),
        name=lambda option: Text(
            "candidate.key",
            d=option.d,
            count=option.count,
            hub=Text(f"word.{option.hub_material}"),
            length=Amount(option.long_hub or _usual_hub(seat, option.d), MM),
        ),
        decides=lambda check: True,
        series=lambda option: (option.d, option.hub_material, option.count),
    )


def _options(seat: Seat, standard: str) -> Iterator[_Option]:
    pinned_material = seat.key.pinned_word("hub_material", hub_pressures())
    pinned_count = seat.key.pinned("count", whole=True)
    counts = [int(pinned_count)] if pinned_count else [1, 2]
    materials = [pinned_material] if pinned_material else list(dict.fromkeys([seat.hub_material, "steel"]))
    for d in _diameters(seat, standard):
        for material in materials:
            yield from (_Option(d, material, count, None) for count in counts)
            yield from (_Option(d, material, counts[-1], length) for length in _long_hubs(seat, d, standard))
        materials = materials[-1:]


def _diameters(seat: Seat, standard: str) -> list[float]:
    if pinned := seat.shaft.pinned(seat.diameter, MM):
        return [pinned]
    listed = [d for d in shaft_diameters() if THINNEST < d <= THICKEST]
    if not isinstance(seat.start, Value):
        return [seat.start, *(d for d in listed if d > seat.start)]
    sections = ((d, key_section(d, standard)) for d in listed)
    enough = [d for d, section in sections if section and d - section.row["shaft_depth_mm"] >= seat.start.raw]
    seat.shaft.require(bool(enough), Text("error.shaft_too_thick", value=seat.start.shown, limit=Amount(THICKEST, MM)))
    return enough


def _usual_hub(seat: Seat, d: float) -> float:
    shortest = seat.shortest_hub.raw if seat.shortest_hub else 0
    return seat.hub.pinned("L_g", MM) or max(_USUAL_HUB * d, shortest, seat.key.pinned("l", MM) or 0)


def _long_hubs(seat: Seat, d: float, standard: str) -> list[float]:
    section = key_section(d, standard)
    if not section or seat.hub.pinned("L_g", MM) or seat.key.pinned("l", MM):
        return []
    return [length for length in section.lengths if _usual_hub(seat, d) < length <= _LONGEST_HUB * d]


def _write(seat: Seat, task: KeyKeys, option: _Option) -> KeyedSeat:
    d = _write_diameter(seat, option.d)
    usual = greatest(_USUAL_HUB * d, seat.shortest_hub) if seat.shortest_hub else _USUAL_HUB * d
    length = option.long_hub or _usual_hub(seat, d.raw)
    if length > usual.raw:
        L_g = seat.hub.state("L_g", length, MM, source=Text("rule.long_hub"))
    else:
        L_g = seat.hub.derive("L_g", usual, MM)
    load = KeyLoad(seat.T, _write_hub_material(seat, option.hub_material)) if seat.T else None
    key = size_key(seat.key, task, d, L_g, option.count, load)
    if isinstance(seat.start, Value):
        t = seat.key.written("t")
        seat.shaft.check(d, at_least=seat.shaft.derive("d_req", seat.start + t, MM), advice=Text("advice.shaft"))
    return KeyedSeat(d, L_g, key)


def _write_diameter(seat: Seat, d: float) -> Value:
    if isinstance(seat.start, Value):
        return seat.shaft.state(seat.diameter, d, MM, symbol="d", source=Text("rule.seat_diameter"))
    if d == seat.start:
        return seat.shaft.state(seat.diameter, d, MM, "given", symbol="d")
    value = seat.shaft.state(seat.diameter, d, MM, symbol="d", source=Text("rule.seat_diameter"))
    if not value.pins:
        seat.shaft.note(Text("note.bore_raised", given=Amount(seat.start, MM), name=value.name, value=value.shown))
    return value


def _write_hub_material(seat: Seat, material: str) -> Value:
    origin = seat.hub_origin if material == seat.hub_material else "computed"
    value = seat.key.word("hub_material", material, origin, hub_pressures(), translated=True)
    if value.origin == "computed":
        seat.key.note(Text("note.steel_hub"))
    return value
