"""What carries a pulley's rim: its hub, and a solid body, a web or spokes."""

import math

from sizing.belt.dimensions import Belt, Pulley
from sizing.belt.family import RimValues
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import Bare, sqrt
from sizing.core.rounding import round_down, round_nearest, round_up
from sizing.core.units import MM, RPM
from sizing.key.seat import KeyedSeat
from sizing.shaft.proportions import edge_chamfer
from sizing.text import Text
from sizing.wheel.dimensions import Core, Spokes, Web
from sizing.wheel.spokes import hub_for_spokes, size_spokes, spoke_width
from sizing.wheel.web import size_web

_BODIES = ("solid", "web", "spokes")
_IRON_SPEED = 30e3  # mm/s at the rim, up to which grey iron is used; recalled


def least_wall(bore: float) -> float:
    return float(round_up(max(2.5, 0.12 * bore), 0.5))


def size_body(p: Calc, values: RimValues, seat: KeyedSeat, F_t: Value, n: Value, belt: Belt) -> Pulley:
    rim, key, d = values.rim, seat.key, seat.d
    core = rim.flanges.seat if rim.flanges else rim.root
    corner = math.hypot(d.raw / 2 + key.t_hub, key.b / 2)
    wall = p.state(
        "wall", core / 2 - corner, MM, symbol="s_k", exact=True, signed=True, source=Text("rule.pulley_wall")
    )
    wall.pins |= d.pins | p.written("d_w").pins
    p.check(
        wall,
        at_least=least_wall(d.raw),
        advice=Text("advice.bore_too_large"),
        basis="estimated",
        vital=True,
        minor=True,
    )

    most = p.derive("d_k_max", values.d_k, MM, signed=True, exact=True)
    d_w, inside = p.written("d_w"), float(round_down(most.raw))
    usual_hub = float(max(round_nearest(1.7 * d.raw), round_up(2 * (corner + least_wall(d.raw)))))
    wanted = p.derive("spokes_req", 0.15 * sqrt(Bare(d_w, MM)), symbol="z_pr", exact=True)
    count = max(4, int(round_up(wanted.raw, 2)))
    roomy = hub_for_spokes(usual_hub, d_w.raw, F_t.raw, count)
    ring = (inside - (p.pinned("d_g", MM) or usual_hub)) / 2
    a_0 = spoke_width(F_t.raw, d_w.raw, roomy, count)
    spoked = wanted.raw > 3 and inside - roomy >= 3 * a_0 and rim.width >= 0.32 * a_0 + 6
    usual = "spokes" if spoked else "web" if ring >= 10 and rim.width >= 12 else "solid"
    body = p.word("body", usual, "computed", _BODIES, translated=True, source=Text("rule.pulley_body"))

    hub = roomy if body.value == "spokes" else min(usual_hub, float(round_down(core - 0.2)))
    d_g = p.default("d_g", hub, MM, source=Text("rule.spoked_hub" if hub > usual_hub else "rule.pulley_hub"))
    chamfer = min(edge_chamfer(d.raw), round_down(key.t_hub / 2, 0.1))
    p.require(
        d_g.raw / 2 - corner >= 1.5 * chamfer + 0.5, Text("error.keyway_breaks_hub", d=d.shown, d_g=d_g.shown), d_g, d
    )
    p.require(d_g.raw < core, Text("error.hub_in_rim", root=core), d_g)
    form: Web | Spokes | None = None
    length = max(seat.L_g.raw, rim.width) if body.value == "solid" else seat.L_g.raw
    if body.value != "solid":
        d_k = p.rounded("d_k", most, lambda d: float(round_down(d)), MM, source=Text("rule.down"))
        p.check(d_k, at_most=most, advice=Text("advice.thin_rim"), minor=True)
        p.require(d_g.raw + 16 <= d_k.raw <= core - 2, Text("error.no_room_for_web"), d_k, d_g, body, most)
        form = (
            size_web(p, rim.width, d_g, d_k, length, body)
            if body.value == "web"
            else size_spokes(p, rim.width, d_g, d_k, F_t, count, body)
        )
    if isinstance(form, Spokes):
        length = max(length, form.b_0 + 2 * (form.fillet + chamfer) + 4)
    else:
        p.state("spokes", 0, symbol="z_p", may_vanish=True, exact=True)
    # A hub that stands out by less than its chamfer could not be turned.
    if not form and 0 < length - rim.width < 4 * chamfer:
        length = rim.width + 4 * chamfer
    length = rim.width if 0 < rim.width - length < 3 else length
    b_g = p.state(
        "b_g", length if length == rim.width else float(round_up(length)), MM, exact=True, source=Text("rule.hub_width")
    )
    steel = seat.key.hub_material == "steel" or math.pi * rim.outside * n.raw > _IRON_SPEED
    is_cast = isinstance(form, Spokes) or not steel
    material = "GE240" if steel and is_cast else "C45" if steel else "EN-GJL-200"
    p.word("material", material, "computed", exact=True, source=Text("rule.pulley_material"))
    return Pulley(rim, Core(form, d_g.raw, b_g.raw, chamfer, key), material, is_cast, n.raw / RPM.scale, belt)
