"""A gear on a keyed hub, if its teeth leave room for one."""

import math
from collections.abc import Callable

from sizing.core.calc import Calc, proportion
from sizing.core.formula import Const, cos
from sizing.core.rounding import round_down, round_nearest, round_up
from sizing.core.units import DEG, MM
from sizing.gear.dimensions import Bevel, Cylindrical, Gear, Teeth, Worm, WormWheel
from sizing.key.dimensions import Key
from sizing.key.ladder import Ladder
from sizing.key.seat import KeyedSeat
from sizing.shaft.proportions import edge_chamfer
from sizing.text import Text
from sizing.wheel.dimensions import Core
from sizing.wheel.web import size_web


def _smallest_end(teeth: Teeth) -> tuple[float, float, float]:
    """The tip diameter, the normal module and the helix angle where the gear is smallest."""
    if isinstance(teeth, Bevel):
        return 2 * teeth.point(teeth.addendum, inner=True).imag, teeth.m * (1 - teeth.b / teeth.R_e), 0.0
    return teeth.d_a, teeth.m, teeth.beta if isinstance(teeth, Cylindrical) else 0.0


def takes_key(teeth: Teeth, d: float, t_hub: float) -> bool:
    tip, m, beta = _smallest_end(teeth)
    return tip / 2 - (d / 2 + t_hub) >= 4 * m / math.cos(beta) - 1e-9


def write_rim(gear: Calc, teeth: Teeth, d: float, t_hub: float) -> None:
    """Point 9 of the assignment, for a seat of diameter `d` with a groove `t_hub` deep."""
    tip, m, beta = _smallest_end(teeth)
    rim = gear.derive(
        "rim",
        Const(tip, MM, "d_a") / 2 - (Const(d, MM, "d_v") / 2 + Const(t_hub, MM, "t_1")),
        MM,
        symbol="s_v",
        signed=True,
        exact=True,
    )
    least = gear.derive(
        "rim_min",
        4 * Const(m, MM, "m_n") / cos(Const(math.degrees(beta), DEG, "beta")),
        MM,
        symbol="s_v_min",
        exact=True,
    )
    keyed = takes_key(teeth, d, t_hub)
    gear.flag(
        "cut_on_shaft", not keyed, source=Text("rule.keyed" if keyed else "rule.cut", rim=rim.shown, least=least.shown)
    )
    if not keyed:
        gear.note(Text("note.cut_on_shaft", name=gear.prefix))


def body_length(teeth: Teeth) -> float:
    """That a hub has to have at least."""
    if isinstance(teeth, Bevel):
        return round_up(teeth.faces[1] - teeth.faces[0] + 2)
    return teeth.b


def gear_ladder(gear: Calc, key: Calc, teeth: Teeth, standard: str) -> Ladder:
    shortest = gear.state("L_g_min", float(body_length(teeth)), MM, exact=True, source=Text("rule.gear_body"))
    soft = isinstance(teeth, WormWheel)
    return Ladder(
        gear,
        key,
        standard,
        "cast iron" if soft else "steel",
        shortest_hub=shortest,
        usual_hub=1.0,
        may_be_steel=not soft,
    )


def hub_shift(teeth: Teeth) -> Callable[[float, float], float]:
    """Of the hub's middle, by bore and length. A bevel gear's lies behind it, unless its mate leaves room in front."""

    def shift(d: float, length: float) -> float:
        if not isinstance(teeth, Bevel):
            return 0.0
        toe, front = teeth.body[1], teeth.faces[1]
        behind, central = front - length / 2, min(front - body_length(teeth) + length / 2, 0)
        roomy = teeth.z > teeth.mate and 0.85 * d + 10 <= toe.imag
        return central if roomy and central > behind + 3 else behind

    return shift


def bore_chamfer(d: float) -> float:
    return min(edge_chamfer(d), 1.0)


def size_gear(g: Calc, teeth: Teeth, seat: KeyedSeat, shift: float) -> Gear:
    key, d, length = seat.key, seat.d, max(seat.L_g.raw, body_length(teeth))
    g.require(seat.L_g.raw >= body_length(teeth) - 1e-9, Text("error.gear_hub", least=body_length(teeth)), seat.L_g)
    root, chamfer = teeth.d_f, bore_chamfer(d.raw)
    d_g = g.default(
        "d_g",
        float(min(max(round_nearest(1.7 * d.raw), _least_hub(key)), round_down(root - 1))),
        MM,
        **proportion("gear_hub"),
    )
    body = None
    if (
        not isinstance(teeth, Bevel | Worm)
        and (inside := round_down(root - 2 * max(3 * teeth.m, 8), 5)) >= d_g.raw + 50
        and teeth.b >= 16
    ):
        d_k = g.default("d_k", float(inside), MM, **proportion("gear_rim"))
        body = size_web(g, teeth.b, d_g, d_k, length, d_k)
    # A hub that hardly stands out has no room for a chamfer outside.
    chamfer = (
        min(chamfer, round_down((length - teeth.b) / 2, 0.1) or chamfer) if not isinstance(teeth, Bevel) else chamfer
    )
    return Gear(teeth, Core(body, d_g.raw, length, chamfer, key), shift)


def _least_hub(key: Key) -> float:
    return round_up(2 * math.hypot(key.d / 2 + key.t_hub, key.b / 2) + 6)
