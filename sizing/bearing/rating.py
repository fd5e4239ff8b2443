"""A ball bearing under its load: life by ISO 281, static safety by ISO 76, and speed."""

from dataclasses import dataclass

from sizing.catalogue.bearings import Bearing, bearings, load_factor
from sizing.catalogue.table import Cell
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.errors import Conflict
from sizing.core.formula import greatest
from sizing.core.units import HOUR, MM, RPM, N
from sizing.text import Amount, Text


@dataclass(frozen=True)
class Service:
    """What all bearings of a shaft share."""

    n: Value
    K_A: Value
    life: Value


def pinned_bearing(bearing: Calc) -> Bearing | None:
    designation = bearing.pinned_word("designation", bearings())
    return bearings()[designation] if designation else None


def candidates(bearing: Calc, bore: float) -> list[Bearing]:
    if pinned := pinned_bearing(bearing):
        if pinned.d != bore:
            cause = Text("error.other_bore", name=pinned.designation, own=Amount(pinned.d, MM), bore=Amount(bore, MM))
            raise Conflict(cause, frozenset([bearing.full("designation")]))
        return [pinned]
    return [listed for listed in bearings().values() if listed.d == bore]


def rate(b: Calc, bearing: Bearing, F_r: Value, F_a: Value, service: Service) -> None:
    row, K_A, advice = bearing.row, service.K_A, Text("advice.bearing")
    kind = Text(f"rule.bearing_{bearing.rows}")
    b.word("designation", bearing.designation, "computed", bearings(), exact=True, source=kind)
    b.table("D", row.cell("outside_mm"), MM, exact=True)
    b.table("B", row.cell("width_mm"), MM, exact=True)
    C, C_0 = (
        b.table(name, Cell(1000 * row[column], row.table, row.words["basis"]), N)
        for name, column in (("C", "dynamic_kN"), ("C_0", "static_kN"))
    )
    relative, side = 0.0, "low"
    if F_a.raw:
        if bearing.rows == 1:
            b.check(F_a, at_most=b.derive("F_a_max", 0.5 * C_0 / K_A, N, basis="recalled"), advice=advice, minor=True)
            f_0 = b.table("f_0", row.cell("f0"))
            relative = b.derive("axial_ratio", f_0 * K_A * F_a / C_0, symbol="k_a").raw
        e = b.table("e", load_factor(bearing, "e", relative))
        side = "high" if F_a.raw > e.raw * F_r.raw else "low"
    source = Text(f"rule.axial_{side}")
    X, Y = (
        b.table(name, load_factor(bearing, f"{name}_{side}", relative), may_vanish=True, source=source) for name in "XY"
    )
    P = b.derive("P", K_A * (X * F_r + Y * F_a), N, may_vanish=True)
    X_0, Y_0 = (b.table(f"{name}_0", load_factor(bearing, f"{name}0", relative)) for name in "XY")
    P_0 = b.derive("P_0", K_A * greatest(F_r, X_0 * F_r + Y_0 * F_a), N, may_vanish=True)
    if min(P.raw, P_0.raw) > 1e-6:
        life = b.derive("L_10h", 1_000_000 * (C / P) ** 3 / service.n, HOUR)
        b.check(life, at_least=service.life, advice=advice)
        b.check(b.derive("S_0", C_0 / P_0), at_least=1, advice=advice, basis="recalled", minor=True)
    else:
        b.state("L_10h", None, HOUR, source=Text("rule.unloaded"), exact=True)
    n_limit = b.table("n_limit", row.cell("speed_limit_rpm"), RPM, symbol="n_g")
    b.check(n_limit, at_least=service.n, advice=Text("advice.bearing_speed"), minor=True)
