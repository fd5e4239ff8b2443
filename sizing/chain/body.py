"""What carries a sprocket's teeth: the hub, and a lightened web where there is room for one."""

import math

from sizing.catalogue.steels import find_steel, steel_names
from sizing.chain.dimensions import Holes, Recess, Sprocket
from sizing.chain.links import ChainValues
from sizing.chain.teeth import Teeth
from sizing.core.calc import Calc, proportion
from sizing.core.entries import Origin, Value
from sizing.core.errors import Conflict
from sizing.core.rounding import round_down, round_nearest, round_up
from sizing.core.units import MM
from sizing.key.seat import KeyedSeat
from sizing.text import Amount, Text

_CHAMFERS = (0.2, 0.3, 0.5, 1.0, 1.5, 2.0, 3.0)
_HARDENING = {"structural": "none", "quenched-tempered": "induction", "case-hardening": "case"}
_TOO_LITTLE_CARBON = ("Č.1330", "Č.1331")  # C22 does not take induction hardening


def shortest_hub(s: Calc, teeth: Teeth) -> Value:
    """The hub stands out on both sides, far enough for a fillet and a chamfer."""
    if (pin := s.pinned("L_g", MM)) and pin < teeth.B.raw - 1e-3:
        short = Text("error.hub_too_short", name=s.full("L_g"), value=Amount(pin, MM), B=teeth.B.shown)
        raise Conflict(short, teeth.B.pins | {s.full("L_g")})
    return s.rounded("L_g_min", teeth.B + 4 * teeth.r_4, round_up, MM, source=Text("rule.shortest_hub"))


def bore_chamfer(d: float, teeth: Teeth) -> float:
    limit = min(d / 40, 0.8 * teeth.r_4.raw)
    return max((size for size in _CHAMFERS if size <= limit), default=_CHAMFERS[0])


def size_body(s: Calc, chain: ChainValues, teeth: Teeth, seat: KeyedSeat, material: str, origin: Origin) -> Sprocket:
    d, d_s = seat.d, teeth.d_s
    d_g_min = s.derive("d_g_min", 1.6 * d, MM)
    s.check(d_s, at_least=d_g_min, advice=Text("advice.no_room_for_hub"))
    usual = min(round_nearest(1.7 * d.raw), max(round_down(d_s.raw), min(d_g_min.raw, d_s.raw)))
    d_g = s.state("d_g", float(usual), MM, "default", source=Text("rule.hub_diameter"))
    s.require(d_g.raw <= d_s.raw, Text("error.shroud_hits_plates", name=d_g.name, limit=d_s.raw), d_g)
    s.check(d_g, at_least=d_g_min, advice=Text("advice.thin_hub"), minor=True)
    chamfer = s.default(
        "chamfer", bore_chamfer(d.raw, teeth), MM, symbol="f", source=Text("proportion.chamfer"), basis="estimated"
    )
    key = seat.key
    wall = d_g.raw / 2 - math.hypot(d.raw / 2 + key.t_hub, key.b / 2)
    s.require(wall > chamfer.raw, Text("error.keyway_breaks_hub", d=d.shown, d_g=d_g.shown), d_g, d, chamfer)
    s.require(chamfer.raw < min(key.t_hub, seat.L_g.raw / 4), Text("error.chamfer_too_large"), chamfer)

    recess, holes = _lighten(s, chain, teeth, d_g)
    steel = find_steel(str(s.word("material", material, origin, steel_names()).value))
    usual_hardening = "none" if steel.jus in _TOO_LITTLE_CARBON else _HARDENING[steel.group]
    hardening = s.word("hardening", usual_hardening, "default", _HARDENING.values(), translated=True, basis="recalled")
    depth = 0.0
    if hardening.value != "none":
        usual_depth = max(round_nearest(chain.p.raw / (80 if hardening.value == "case" else 40), 0.1), 0.2)
        depth = s.default(
            "hardening_depth", usual_depth, MM, symbol="h_k", source=Text("proportion.hardening"), basis="estimated"
        ).raw
    return Sprocket(
        chain=chain.chain,
        gap=teeth.gap,
        gap_limits=teeth.gap_limits,
        side=teeth.side,
        d_s=d_s.raw,
        d_g=d_g.raw,
        L_g=max(seat.L_g.raw, teeth.B.raw),
        chamfer=chamfer.raw,
        key=key,
        recess=recess,
        holes=holes,
        M_R=teeth.M_R.raw,
        radial_runout=teeth.radial_runout.raw,
        axial_runout=teeth.axial_runout.raw,
        material=steel.both_names,
        hardening=str(hardening.value),
        hardening_depth=depth,
    )


def _lighten(s: Calc, chain: ChainValues, teeth: Teeth, d_g: Value) -> tuple[Recess | None, Holes | None]:
    p = chain.p.raw
    rim = round_down(teeth.d_s.raw - 2 * max(0.6 * p, 6), 5)
    usual = "lightened" if (rim - d_g.raw) / 2 >= max(1.5 * p, 50) else "solid"
    body = s.word("body", usual, "default", ("solid", "lightened"), translated=True, **proportion("body", fixed=False))
    if body.value == "solid":
        return None, None
    s.require(rim > d_g.raw + 10 or s.pinned("d_k", MM) is not None, Text("error.no_room_for_web"), body)
    d_k = s.default("d_k", float(rim), MM, **proportion("rim", fixed=False))
    s.require_less(d_g, d_k)
    s.require_less(d_k, teeth.d_s)
    span, fillet, recess = (d_k.raw - d_g.raw) / 2, teeth.r_4, None
    if chain.e:
        web = s.default("s", float(round_up(max(teeth.b.raw, 0.3 * teeth.B.raw))), MM, **proportion("web", fixed=False))
        depth = (teeth.B.raw - web.raw) / 2
        s.require_less(web, teeth.B)
        radius = max(round_down(min(web.raw / 5, span / 8, depth / 2), 0.5), 0.5)
        fillet = s.default("r_5", radius, MM, **proportion("web_fillet", fixed=False))
        s.require(fillet.raw < min(depth, span / 2), Text("error.web_fillet", r=fillet.shown), fillet, web, d_k, body)
        recess = Recess(d_k.raw, web.raw, fillet.raw)

    count = s.default("holes", 6, symbol="n_0", signed=True, basis="estimated")
    s.require(count.raw == 0 or 3 <= count.raw <= 24, Text("error.hole_count"), count)
    if count.raw == 0:
        return recess, None
    d_h = s.default("d_h", float(round_nearest((d_k.raw + d_g.raw) / 2)), MM, **proportion("hole_circle", fixed=False))
    widest = min(0.6 * span, 0.55 * math.pi * d_h.raw / count.raw)
    d_0 = s.default("d_0", float(round_down(widest, 5 if widest > 40 else 1)), MM, **proportion("hole", fixed=False))
    inside = d_g.raw + 2 * fillet.raw < d_h.raw - d_0.raw and d_h.raw + d_0.raw < d_k.raw - 2 * fillet.raw * bool(
        recess
    )
    apart = d_0.raw < d_h.raw * math.sin(math.pi / count.raw)
    s.require(inside and apart, Text("error.holes_do_not_fit"), d_0, d_h, count, d_k, d_g, fillet, body)
    return recess, Holes(int(count.raw), d_0.raw, d_h.raw)
