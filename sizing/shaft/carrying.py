"""A shaft in a drive: from what it carries to its loads, and to which of its gears are cut on it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate, pairwise

from sizing.bearing.rating import Service
from sizing.catalogue.keys import key_section
from sizing.catalogue.steels import DENSITY, Steel
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import Const, Expr, cos, sin, total
from sizing.core.units import DEG, KG, MM, NM, N, Unit
from sizing.gear.body import bore_chamfer, gear_ladder, hub_shift, size_gear, takes_key, write_rim
from sizing.gear.dimensions import Bevel, Cylindrical, Gear, Teeth, Worm, WormWheel
from sizing.gear.mesh import Forces
from sizing.key.ladder import Ladder
from sizing.key.seat import KeyedSeat
from sizing.key.task import KeyChoice
from sizing.shaft.analysis import Analysis, analyse
from sizing.shaft.brief import BearingPlace, Brief, Load, Station
from sizing.shaft.dimensions import CutGear, ShaftAssembly
from sizing.shaft.material import write_material
from sizing.shaft.search import design_form
from sizing.text import Amount, Text

THINNEST = 15.0
_SEALED_ROOM = 45.0  # from a bearing's middle to a gear's face, that a cover with a seal needs


@dataclass(frozen=True)
class Contact:
    """A mesh, or the pull of a belt or chain. `angle` says on which side the mate lies, in degrees from +y."""

    angle: float
    drives: bool
    T: Value  # that it puts into this shaft or takes from it
    forces: Forces | None = None
    pull: Value | None = None


@dataclass(frozen=True)
class Place:
    """A bearing if it has no contacts. `after` is 0 where the task gives no distance."""

    name: str
    after: float = 0.0
    locating: bool = False
    contacts: Sequence[Contact] = ()
    teeth: Teeth | None = None
    gear: Calc | None = None  # the scope of the gear's own values
    hub_material: str = "steel"
    least_bore: float = 0.0
    least_hub: float = 0.0
    width: float = 0.0  # of a pulley or sprocket
    radius: float = 0.0


@dataclass(frozen=True)
class Duty:
    shaft: Calc
    places: Sequence[Place]
    service: Service
    steel: Steel
    gear_steel: Steel
    keys: KeyChoice
    rotation: str  # cw, ccw, either or reversing; seen along +x


@dataclass(frozen=True)
class GearedShaft:
    assembly: ShaftAssembly
    gears: Mapping[str, tuple[Gear, float, int]]  # each keyed one by its name, with its place and direction
    seats: Mapping[str, KeyedSeat] = field(compare=False, repr=False)
    weak: tuple[str, ...] = ()  # gears cut on the shaft that are too thin for it


def apex_direction(places: Sequence[tuple[float, bool]], index: int) -> int:
    """Away from the nearer bearing. Each place is its distance from the one before, and whether it is a bearing."""
    x = list(accumulate(after or 1 for after, _ in places))
    nearer = min(
        (one for one, (_, is_bearing) in enumerate(places) if is_bearing), key=lambda one: abs(x[one] - x[index])
    )
    return 1 if nearer < index else -1


def design_geared_shaft(duty: Duty) -> GearedShaft:
    """A gear that turns out too small for the seat that it gets is cut on the shaft, and the shaft designed anew."""
    shaft, entries = duty.shaft, duty.shaft.record.entries
    start, gears = len(entries), [place for place in duty.places if place.teeth]
    seats = {place.name: _smallest_seat(duty, place) for place in gears}
    while True:
        cut = {place.name for place in gears if place.teeth and not takes_key(place.teeth, *seats[place.name])}
        del entries[start:]
        shaft.heading(Text("heading.shaft_forces"), 2)
        brief = _brief(duty, cut)
        form, rejected = design_form(brief)
        for name in seats.keys() - cut:
            seats[name] = _seat(form.seats[name].d, duty.keys.key_standard)
        if all(place.teeth and takes_key(place.teeth, *seats[place.name]) for place in gears if place.name not in cut):
            break
    result = analyse(shaft, brief, form, rejected)
    _say_what_was_lengthened(duty, result)
    hubs = dict(zip((load.name for load in brief.loads if load.ladder), result.assembly.hubs, strict=True))
    keyed = {
        name: KeyedSeat(result.diameters[name], result.hub_lengths[name], hub.keyway.key)
        for name, hub in hubs.items()
        if hub.keyway
    }
    made = {}
    for place in gears:
        assert place.teeth and place.gear
        shaft.heading(Text("heading.gear_body", name=place.gear.owner), 2)
        write_rim(place.gear, place.teeth, *seats[place.name])
        if seat := keyed.get(place.name):
            direction = _direction(duty, place)
            gear = size_gear(place.gear, place.teeth, seat, hub_shift(place.teeth)(seat.d.raw, seat.L_g.raw))
            made[place.name] = gear, result.positions[place.name], direction
    weak = [owner for _, owners in result.failing for owner in owners if owner in cut]
    weak += [s.owner for s in result.assembly.shaft.segments[1:-1] if s.owner in cut and s.d < THINNEST]
    return GearedShaft(result.assembly, made, keyed, tuple(dict.fromkeys(weak)))


def _seat(d: float, standard: str) -> tuple[float, float]:
    """A diameter with the depth of its hub's groove."""
    section = key_section(d, standard)
    assert section
    row = section.row
    return d, row["hub_depth_mm"] if section.standard == "DIN" else round(
        row["height_mm"] - row["shaft_depth_mm"] + 0.3, 6
    )


def _smallest_seat(duty: Duty, place: Place) -> tuple[float, float]:
    pinned = _station_scope(duty.shaft, place.name).pinned("d", MM)
    between = 0 < duty.places.index(place) < len(duty.places) - 1
    return _seat(min(max(pinned or max(THINNEST + 2 * between, place.least_bore), 7), 500), duty.keys.key_standard)


def _direction(duty: Duty, place: Place) -> int:
    places = [(one.after, not one.contacts) for one in duty.places]
    return apex_direction(places, duty.places.index(place)) if isinstance(place.teeth, Bevel) else 1


def _station_scope(shaft: Calc, name: str) -> Calc:
    return shaft.scope(shaft.full(name), "station", f"{shaft.prefix}.{name}")


def _brief(duty: Duty, cut: set[str]) -> Brief:
    shaft, steel = duty.shaft, duty.gear_steel if cut else duty.steel
    shaft.word("material", steel.name, "computed" if cut else "given", exact=True)
    if steel.jus != duty.steel.jus:
        shaft.note(Text("note.gear_steel", name=shaft.prefix, steel=steel.name))
    material = write_material(shaft, steel, duty.rotation == "reversing")
    loads = [place for place in duty.places if place.contacts]
    stations: list[Station] = []
    for index, place in enumerate(duty.places):
        s = _station_scope(shaft, place.name)
        if place.contacts:
            stations.append(_load(duty, place, s, loads.index(place) + 1, place.name in cut))
        else:
            stations.append(
                BearingPlace(place.name, s, None, place.locating, _is_open(duty.places, index, cut), after=place.after)
            )
    return Brief(shaft, f"{shaft.prefix}.", stations, duty.service, material, duty.keys, thinnest=THINNEST)


def _is_open(places: Sequence[Place], index: int, cut: set[str]) -> bool:
    """Whether all beyond this bearing are gears, and the first is too near for a seal or too large to pass one."""
    is_first = all(place.contacts for place in places[:index])
    beyond = places[:index][::-1] if is_first else places[index + 1 :]
    if not beyond or not all(place.teeth for place in beyond):
        return False
    assert beyond[0].teeth
    distance = places[index].after if is_first else beyond[0].after
    return any(place.name in cut for place in beyond) or distance - beyond[0].teeth.b / 2 < _SEALED_ROOM


def _load(duty: Duty, place: Place, s: Calc, number: int, is_cut: bool) -> Load:
    s.heading(Text("heading.of_load", name=place.name), 3)
    sense, teeth, direction = -1 if duty.rotation == "ccw" else 1, place.teeth, _direction(duty, place)
    net = total((c.T for c in place.contacts if not c.drives), (c.T for c in place.contacts if c.drives))
    assert net
    torque = s.derive("torque", net, NM, symbol=f"T_{number}", signed=True, exact=True) if abs(net.raw) > 1e-6 else None
    load = Load(place.name, s, None, torque=torque, after=place.after, is_gear=teeth is not None, radius=place.radius)
    both = duty.rotation in ("either", "reversing") and teeth is not None
    load = _with_forces(load, place, number, sense, direction, "_1" * both)
    if both:
        load = replace(load, reversed=_with_forces(load, place, number, -sense, direction, "_2"))
    key = s.scope(f"{s.prefix}_key", "key", Text("part.key_of", name=s.owner))
    if teeth is None:
        shortest = (
            s.state("L_g_min", place.least_hub, MM, exact=True, source=Text("rule.gear_body"))
            if place.least_hub
            else None
        )
        ladder = Ladder(s, key, duty.keys.key_standard, place.hub_material, shortest_hub=shortest)
        return replace(load, ladder=ladder, envelope=place.width, least_diameter=lambda d: d >= place.least_bore)
    if is_cut:
        return replace(load, gear=CutGear(place.name, teeth, direction))
    mass = s.state(
        "mass",
        DENSITY * math.pi * teeth.d**2 / 4 * teeth.b,
        KG,
        symbol=f"m_{number}",
        basis="estimated",
        source=Text("rule.disc"),
    )
    shift = hub_shift(teeth)
    return replace(
        load,
        ladder=gear_ladder(s, key, teeth, duty.keys.key_standard),
        mass=mass,
        chamfer=bore_chamfer,
        stand_in=False,
        radius=teeth.d_a / 2,
        hub_shift=lambda d, width: direction * shift(d, width),
    )


def _with_forces(load: Load, place: Place, number: int, sense: int, apex: int, mark: str) -> Load:
    terms: dict[str, list[tuple[int, Expr]]] = {name: [] for name in ("F_x", "F_y", "F_z", "C_y", "C_z")}
    for contact in place.contacts:
        for name, sign, term in _terms(contact, place.teeth, sense, apex):
            if abs(term.raw) > 1e-9:
                terms[name].append((sign, term))

    def write(name: str, unit: Unit) -> Value | None:
        formula = total(
            (term for sign, term in terms[name] if sign > 0), (term for sign, term in terms[name] if sign < 0)
        )
        if formula is None or abs(formula.raw) < 1e-6:
            return None
        return load.calc.derive(name + mark, formula, unit, symbol=f"{name}{number}{mark}", label=name, signed=True)

    forces = {name: write(name, N) for name in ("F_x", "F_y", "F_z")}
    return replace(
        load, F_x=forces["F_x"], F_y=forces["F_y"], F_z=forces["F_z"], couples=(write("C_y", NM), write("C_z", NM))
    )


def _terms(contact: Contact, teeth: Teeth | None, sense: int, apex: int) -> Iterator[tuple[str, int, Expr]]:
    """A driving gear is held back at its mesh, and a driven one pushed on. A belt pulls towards the other pulley."""
    angle = Const(contact.angle, DEG)
    if contact.pull:
        yield from (("F_y", 1, contact.pull * cos(angle)), ("F_z", 1, contact.pull * sin(angle)))
    if not (f := contact.forces):
        return
    along = -sense if contact.drives else sense
    yield from (("F_y", -1, f.F_r * cos(angle)), ("F_y", -along, f.F_t * sin(angle)))
    yield from (("F_z", -1, f.F_r * sin(angle)), ("F_z", along, f.F_t * cos(angle)))
    if f.F_a:
        axial = -apex if isinstance(teeth, Bevel) else -along * helix_hand(teeth)
        yield "F_x", axial, f.F_a
        yield from (("C_y", axial, f.F_a * f.d / 2 * cos(angle)), ("C_z", axial, f.F_a * f.d / 2 * sin(angle)))


def helix_hand(teeth: Teeth | None) -> int:
    return (
        teeth.worm.hand if isinstance(teeth, WormWheel) else teeth.hand if isinstance(teeth, Cylindrical | Worm) else 0
    )


def _say_what_was_lengthened(duty: Duty, result: Analysis) -> None:
    for before, place in pairwise(duty.places):
        made = result.positions[place.name] - result.positions[before.name]
        if place.after and made > place.after + 1e-6:
            given, value = Amount(place.after, MM), Amount(made, MM)
            duty.shaft.note(
                Text(
                    "note.lengthened",
                    shaft=duty.shaft.prefix,
                    one=before.name,
                    other=place.name,
                    given=given,
                    value=value,
                )
            )
