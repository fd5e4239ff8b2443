"""A web between hub and rim, with holes where there is room. The proportions are the project's own."""

from sizing.core.calc import Calc, proportion
from sizing.core.entries import Value
from sizing.core.rounding import round_down, round_nearest, round_up
from sizing.core.units import MM
from sizing.text import Text
from sizing.wheel.dimensions import Holes, Web


def size_web(p: Calc, width: float, d_g: Value, d_k: Value, hub: float, body: Value) -> Web:
    span, room = (d_k.raw - d_g.raw) / 2, min(width, hub - 6)
    usual = float(
        min(round_up(max(6, 0.25 * width, d_k.raw / 40)), max(round_down(room - 12), 6), round_down(room - 3))
    )
    s = p.default("s", usual, MM, **proportion("wheel_web", fixed=False))
    p.require(2 <= s.raw <= room - 3, Text("error.outside", value=s.shown, low=2, high=room - 3), s, body)
    fillet = max(round_down(min(s.raw / 2, span / 5, (room - s.raw) / 4), 0.5), 0.5)
    r = p.default("r", fillet, MM, **proportion("cast_fillet"))
    circle = float(round_nearest((d_k.raw + d_g.raw) / 2))
    widest = min(0.6 * span, span - 2 * r.raw - 3, 0.28 * circle)
    if widest < 12:
        return Web(d_k.raw, s.raw, r.raw, None)
    d_h = p.default("d_h", circle, MM, **proportion("hole_circle"))
    d_0 = p.default("d_0", float(round_down(widest, 5 if widest > 30 else 1)), MM, **proportion("hole"))
    return Web(d_k.raw, s.raw, r.raw, Holes(6, d_0.raw, d_h.raw))
