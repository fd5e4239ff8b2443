"""Cast spokes of elliptical section, by point 5 of the assignment."""

import math

from sizing.core.calc import Calc, proportion
from sizing.core.entries import Value
from sizing.core.formula import cbrt
from sizing.core.rounding import round_down, round_up
from sizing.core.units import MM, MM3, MPA
from sizing.text import Text
from sizing.wheel.dimensions import Spokes

_BENDING = 50.0  # N/mm²: a quarter of the tensile strength of the course's grey iron


def spoke_width(F_t: float, d_w: float, d_g: float, count: int) -> float:
    return round_up(max(75 * F_t * max(d_w - d_g, 0) / 2 / (_BENDING * count), 16**3) ** (1 / 3))


def _hub_room(d_g: float, count: int) -> float:
    """How wide a spoke with its fillets may be on the hub."""
    return 0.96 * d_g * math.sin(math.pi / count)


def hub_for_spokes(usual: float, d_w: float, F_t: float, count: int) -> float:
    d_g = usual
    while _hub_room(d_g, count) < 1.12 * spoke_width(F_t, d_w, d_g, count) + 3:
        d_g += 1
    return d_g


def size_spokes(p: Calc, width: float, d_g: Value, d_k: Value, F_t: Value, count: int, body: Value) -> Spokes:
    z = p.state("spokes", count, symbol="z_p", source=Text("rule.even_spokes"))
    p.require(z.raw in range(4, 17, 2), Text("error.spoke_count"), z)
    y, allowed = (
        p.derive("y", 0.5 * (p.written("d_w") - d_g), MM),
        p.default("sigma_allow", _BENDING, MPA, symbol="sigma_sdoz", source=Text("rule.grey_iron")),
    )
    needed = p.derive("a_0_req", cbrt(75 * F_t * y / (allowed * z)), MM, symbol="a_0r")
    a_0 = p.rounded("a_0", needed, lambda a: float(max(round_up(a), 16)), MM, source=Text("rule.castable"))
    b_0 = p.rounded("b_0", 0.4 * a_0, round_up, MM, source=Text("rule.share_up", share=0.4, of="a_0"))
    a_1, b_1 = (
        p.rounded(name, 0.8 * of, round_up, MM, source=Text("rule.share_up", share=0.8, of=of.symbol))
        for name, of in (("a_1", a_0), ("b_1", b_0))
    )
    W = p.derive("W", 0.1 * a_0**2 * b_0, MM3)
    p.check(p.derive("sigma_s", 3 * F_t * y / (W * z), MPA), at_most=allowed, advice=Text("advice.spokes"))
    room = min(_hub_room(d_g.raw, int(z.raw)) - 1.04 * a_0.raw, width - b_1.raw - 1) / 2
    fits = (
        room >= 1
        and d_k.raw - d_g.raw >= 2.5 * a_0.raw
        and 2 <= b_1.raw <= b_0.raw <= a_0.raw
        and b_1.raw <= a_1.raw <= a_0.raw
    )
    p.require(fits, Text("error.spokes_do_not_fit"), a_0, b_0, a_1, b_1, d_g, d_k, z, body)
    r = p.default("r", round_down(min(room, b_0.raw / 3 + 0.5), 0.5), MM, **proportion("cast_fillet"))
    return Spokes(d_k.raw, int(z.raw), a_0.raw, b_0.raw, a_1.raw, b_1.raw, r.raw)
