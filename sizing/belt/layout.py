"""The open belt: its length, the centre distance and the wrap."""

import math
from dataclasses import dataclass

from sizing.belt.family import Family, Wheels
from sizing.core.calc import pins_of
from sizing.core.entries import Value
from sizing.core.formula import PI, Const, arcsin, cos, sqrt
from sizing.core.rounding import round_up
from sizing.core.units import DEG, MM, PER_S
from sizing.text import Amount, Text

_GAP = 2.0  # between the pulleys, when the belt is put on


@dataclass(frozen=True)
class Layout:
    L: Value
    beta: Value
    gamma: Value
    a_exact: Value
    slacken: Value
    tighten: Value


def open_length(a: float, small: float, large: float) -> float:
    slope = math.asin((large - small) / (2 * a))
    return 2 * a * math.cos(slope) + math.pi / 2 * (small + large) + slope * (large - small)


def closing_distance(length: float, small: float, large: float) -> float:
    """By Newton's method, which approaches from above since the length is convex in the distance."""
    a = length / 2
    for _ in range(40):
        a -= (open_length(a, small, large) - length) / (2 * math.sqrt(1 - ((large - small) / (2 * a)) ** 2))
    return a


def lay_out(family: Family, wheels: Wheels, v: Value, f_max: Value) -> Layout:
    b, given, too_short = family.b, family.duty.centre_distance, Text("advice.belt_too_short")
    d_1, d_2 = wheels.lines[wheels.small], wheels.lines[1 - wheels.small]
    loose, tight = family.take_up
    reach = b.state("a_touch", wheels.reach + _GAP, MM, symbol="a_d", exact=True, source=Text("rule.pulleys_touch"))
    if given:
        a_0 = b.state("a_0", given, MM, "given")
        b.check(a_0, at_least=reach, advice=too_short, vital=True, minor=True)
    else:
        a_0 = b.derive("a_0", family.least_distance * (d_1 + d_2), MM, source=Text("rule.least_distance"))
    slope = b.derive("gamma_0", arcsin((d_2 - d_1) / (2 * a_0)), DEG, may_vanish=True)
    wanted = b.derive("L_req", 2 * a_0 * cos(slope) + PI / 2 * (d_1 + d_2) + slope * (d_2 - d_1), MM, symbol="L_wr")

    def shortest(length: float) -> float:
        return open_length(reach.raw + round_up(loose * length), d_1.raw, d_2.raw)

    listed = family.lengths(wanted.raw)
    nearest = min(listed, key=lambda length: abs(length - wanted.raw))
    longer = (
        one for one in listed if one >= nearest and one >= shortest(one) and (given or 2 * v.raw / one <= f_max.raw)
    )
    length = next(longer, listed[-1])
    L = family.write_length(length, Text("rule.nearest_length" if length == nearest else "rule.longer_belt"))
    least = b.state("L_min", shortest(L.raw), MM, exact=True, source=Text("rule.shortest_belt"))
    least.pins |= pins_of(d_1, d_2)
    b.check(L, at_least=least, advice=too_short, vital=True, minor=True)
    if given:
        off = b.derive("L_ratio", L / wanted, symbol="k_L")
        b.check(off, at_least=0.85, at_most=1.15, advice=Text("advice.no_such_length"), minor=True)

    straight = b.derive("L_free", L - PI / 2 * (d_1 + d_2), MM, symbol="L_s", exact=True)
    a = b.derive("a", 0.25 * (straight + sqrt(straight**2 - 2 * (d_2 - d_1) ** 2)), MM, exact=True)
    if given and abs(a.raw - given) > 0.05:
        b.note(Text("note.belt_distance", given=Amount(given, MM), value=a.shown))
    b.check(a, usual_up_to=b.derive("a_max", 2 * (d_1 + d_2), MM), advice=too_short, minor=True)
    gamma = b.derive("gamma", arcsin((d_2 - d_1) / (2 * a)), DEG, may_vanish=True, exact=True)
    beta = b.derive("beta_1", Const(180, DEG) - 2 * gamma, DEG, exact=True)
    b.check(beta, at_least=90, advice=too_short, basis="recalled", minor=True)
    b.check(b.derive("f_s", v * 2 / L, PER_S), at_most=f_max, advice=Text("advice.bending_frequency"))
    exact = b.state(
        "a_mount",
        closing_distance(L.raw, d_1.raw, d_2.raw),
        MM,
        symbol="a_m",
        exact=True,
        source=Text("rule.belt_closes"),
    )
    slacken, tighten = (
        b.rounded(
            name,
            share * L,
            round_up,
            MM,
            symbol=symbol,
            basis="recalled",
            source=Text("rule.take_up", share=100 * share),
        )
        for name, share, symbol in (("slacken", loose, "y"), ("tighten", tight, "x_d"))
    )
    return Layout(L, beta, gamma, exact, slacken, tighten)
