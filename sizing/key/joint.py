"""The keys of one hub on one seat: their size, and the pressure on the hub."""

from dataclasses import dataclass

from sizing.catalogue.keys import KEY_STANDARDS, THICKEST, THINNEST, KeySection, hub_pressures, key_section
from sizing.catalogue.steels import find_steel, steel_names
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import Const
from sizing.core.units import MM, MPA, N
from sizing.key.dimensions import Key, key_size
from sizing.key.task import KeyChoice
from sizing.text import Amount, Text

_TWO_KEYS = 1.5  # times the capacity of one, as they never share the load evenly
_HEAD_ROOM = 0.3  # mm between the key and the bottom of the hub's groove


@dataclass(frozen=True)
class KeyLoad:
    T: Value  # with the application factor
    hub_material: Value


def size_key(key: Calc, task: KeyChoice, d: Value, room: Value, count: int, load: KeyLoad | None) -> Key:
    """The longest standard key within `room`, checked against `load` if there is one."""
    standard = key.pinned_word("standard", KEY_STANDARDS) or task.key_standard
    section = key_section(d.raw, standard)
    span = Text("error.no_key", name=d.name, value=d.shown, low=Amount(THINNEST, MM), high=Amount(THICKEST, MM))
    key.require(section is not None, span, d)
    assert section is not None
    beyond = Text("rule.beyond_jus") if section.standard != standard else Text(f"source.{section.row.table}")
    key.word("standard", section.standard, task.origin("key_standard"), KEY_STANDARDS, source=beyond, exact=True)
    b = key.table("b", section.row.cell("width_mm"), MM)
    h = key.table("h", section.row.cell("height_mm"), MM)
    t = key.table("t", section.row.cell("shaft_depth_mm"), MM)
    r = key.table("r", section.radius, MM)
    key.require_less(t, h)
    if section.standard == "DIN" and not (h.pins or t.pins):
        t_hub = key.table("t_hub", section.row.cell("hub_depth_mm"), MM, symbol="t_1")
    else:
        clear = h - t + Const(_HEAD_ROOM, MM)
        t_hub = key.derive("t_hub", clear, MM, symbol="t_1", departure=Text("departure.hub_depth"))
    _require_shape(key, d, b, h, t, t_hub, r)

    longest = section.longest(room.raw)
    short = Text("error.no_key_length", name=room.name, value=room.shown, b=b.shown)
    key.require(longest is not None or key.pinned("l", MM) is not None, short, room, d)
    l = key.state("l", longest, MM, source=Text("rule.longest_key", room=room.shown))
    key.require_less(b, l)
    key.require(
        l.raw <= room.raw + 1e-9, Text("error.key_outside", l=l.shown, name=room.name, room=room.shown), l, room
    )
    n = key.state("count", count, source=Text("rule.key_count"), symbol="n_k")
    key.require(n.raw in (1, 2), Text("error.key_count"), n)
    if load:
        _check_pressure(key, section, load, d, b, h, t, l, n)

    steel = key.word("material", task.key_material, task.origin("key_material"), steel_names())
    name = KEY_STANDARDS[section.standard]
    key.word("designation", f"{key_size(b.raw, h.raw, l.raw)} – {steel.value} – {name}", "computed", exact=True)
    hub = str(load.hub_material.value) if load else "steel"
    material = find_steel(str(steel.value)).both_names
    return Key(d.raw, b.raw, h.raw, l.raw, t.raw, t_hub.raw, r.raw, int(n.raw), name, material, hub)


def _require_shape(key: Calc, d: Value, b: Value, h: Value, t: Value, t_hub: Value, r: Value) -> None:
    key.require(b.raw < 0.6 * d.raw and t.raw < 0.4 * d.raw, Text("error.key_too_large", d=d.shown), b, t, d)
    side_wall = t.raw - d.raw / 2 + ((d.raw / 2) ** 2 - (b.raw / 2) ** 2) ** 0.5
    key.require(side_wall > r.raw, Text("error.groove_too_shallow"), t, b, r, d)
    key.require(2 * r.raw < min(b.raw, h.raw) and r.raw < t_hub.raw, Text("error.key_radius"), r, b, h, t_hub)
    key.require(t.raw + t_hub.raw >= h.raw, Text("error.key_too_high", h=h.shown), t, t_hub, h)


def _check_pressure(
    key: Calc, section: KeySection, load: KeyLoad, d: Value, b: Value, h: Value, t: Value, l: Value, n: Value
) -> None:
    F_t = key.derive("F_t", 2 * load.T / d, N)
    l_k = key.derive("l_k", l - b, MM)
    t_2 = key.derive("t_2", h - t, MM)
    p_allow = key.table("p_allow", hub_pressures()[str(load.hub_material.value)], MPA, symbol="p_2d")
    height = t_2 if n.raw == 1 else key.default("k", _TWO_KEYS, basis="recalled") * t_2
    p = key.derive("p", F_t / (height * l_k), MPA, symbol="p_2")
    key.check(p, at_most=p_allow, advice=Text("advice.key"))
    l_req = key.derive("l_req", F_t / (height * p_allow) + b, MM)
    shortest = min((length for length in (*section.lengths, l.raw) if length >= l_req.raw), default=None)
    key.state("l_min", shortest, MM, source=Text("rule.shortest_key"))
