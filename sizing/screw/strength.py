"""One thread under the load: the nut's length, and the final checks of point 1 of the assignment."""

from dataclasses import dataclass

from sizing.catalogue.bearings import Bearing, screw_bearing
from sizing.catalogue.steels import Steel
from sizing.catalogue.table import Row
from sizing.catalogue.threads import Trapezoid
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import PI, Const, arctan, cos, greatest, sqrt, tan
from sizing.core.rounding import round_down, round_up
from sizing.core.units import DEG, MM, MM2, MPA, NM, RPM, N
from sizing.screw.task import Duty
from sizing.shaft.fatigue import combined_safety
from sizing.text import Amount, Text


@dataclass(frozen=True)
class ThreadValues:
    thread: Trapezoid
    d: Value
    P: Value
    L: Value
    d_2: Value
    d_3: Value
    A_3: Value
    H_1: Value


@dataclass(frozen=True)
class Loaded:
    T: Value
    sigma_i: Value
    bearing: Bearing


def write_thread(t: Calc, row: Row, thread: Trapezoid, starts: Value) -> ThreadValues:
    t.word("designation", thread.designation, "computed", exact=True, source=Text("rule.first_choice"))
    d, P = t.table("d", row.cell("diameter_mm"), MM, exact=True), t.table("P", row.cell("pitch_mm"), MM, exact=True)
    a_c = t.table("a_c", row.cell("clearance_mm", "clearance_basis"), MM, exact=True)
    L = t.derive("L", starts * P, MM, exact=True)
    d_2, d_3 = t.derive("d_2", d - P / 2, MM, exact=True), t.derive("d_3", d - P - 2 * a_c, MM, exact=True)
    A_3, H_1 = t.derive("A_3", PI * d_3**2 / 4, MM2), t.derive("H_1", P / 2, MM, exact=True)
    return ThreadValues(thread, d, P, L, d_2, d_3, A_3, H_1)


def nut_length(nut: Calc, t: ThreadValues, duty: Duty) -> tuple[Value, Value]:
    """Its length, and the most pressure that it may have."""
    area, advice = t.d_2 * PI * t.H_1, Text("advice.thread")
    p_max = nut.default("p_max", 19.0, MPA, symbol="p_d")
    nut.check(nut.derive("z_min", duty.F / (p_max * area)), at_most=10, advice=advice, minor=True)
    z_n = nut.derive("z_n", greatest(duty.F / (nut.default("p_design", 15.0, MPA, symbol="p_doz") * area), 6))
    wanted = nut.derive("L_n_req", t.P * z_n, MM, symbol="L_nr")
    low, high = (1.3, 1.6) if t.thread.starts == 1 else (2, 2.5)
    shortest, longest = nut.derive("L_n_min", low * t.d, MM), nut.derive("L_n_max", high * t.d, MM)

    def within(length: float) -> float:
        return float(min(max(round_up(length), round_up(shortest.raw)), round_down(longest.raw)))

    L_n = nut.rounded("L_n", wanted, within, MM, source=Text("rule.nut_length"))
    nut.check(L_n, at_least=shortest, usual_up_to=longest, advice=Text("advice.nut_length"), minor=True)
    return L_n, p_max


def check_screw(calc: Calc, t: ThreadValues, duty: Duty, L_n: Value, p_max: Value) -> Loaded:
    s, nut, advice = calc.scope("screw"), calc.scope("nut"), Text("advice.thread")
    calc.heading(Text("heading.screw_load"), 2)
    phi = s.derive("phi", arctan(t.L / (t.d_2 * PI)), DEG)
    rho = s.derive("rho", arctan(s.default("mu", 0.09) / cos(Const(15, DEG))), DEG, symbol="rho_n")
    T = s.derive("T", duty.F * t.d_2 / 2 * tan(phi + rho), NM, symbol="T_np")
    s.derive("n", duty.v / t.L, RPM)

    calc.heading(Text("heading.screw_strength"), 2)
    sigma = s.derive("sigma", duty.F / t.A_3, MPA)
    S_sigma = s.derive("S_sigma", duty.sigma_D / sigma)
    tau = s.derive("tau", T / (0.2 * t.d_3**3), MPA)
    S = s.derive("S", combined_safety(S_sigma, s.derive("S_tau", duty.tau_D / tau)))
    s.check(S, at_least=1.5, usual_up_to=2, advice=advice)

    calc.heading(Text("heading.buckling"), 2)
    bearing, B_L = _bearing(calc.scope("screw_bearing"), t, duty)
    L_k = s.derive("L_k", L_n / 2 + duty.h + Const(10, MM) + B_L / 2, MM)
    sigma_i = s.derive("sigma_i", sqrt(sigma**2 + 3 * tau**2), MPA)
    check_buckling(s, L_k, s.derive("i", t.d_3 / 4, MM), sigma_i, duty.steel, duty.E, advice)

    calc.heading(Text("heading.nut_pressure"), 2)
    nut.check(nut.derive("p", duty.F * t.P / (L_n * t.d_2 * PI * t.H_1), MPA), at_most=p_max, advice=advice)

    calc.heading(Text("heading.efficiency"), 2)
    eta = s.derive("eta", tan(phi) / tan(phi + rho), symbol="eta_np")
    total = s.derive("eta_actuator", 0.9 * eta, symbol="eta_NV")
    s.require(max(eta.raw, total.raw) <= 1, Text("error.efficiency"), eta, total)

    calc.heading(Text("heading.self_locking"), 2)
    locks = phi.raw < rho.raw
    s.flag(
        "self_locking", locks, source=Text("rule.locks" if locks else "rule.runs_back", phi=phi.shown, rho=rho.shown)
    )
    if not locks:
        T_back = s.derive("T_back", duty.F * t.d_2 / 2 * tan(phi - rho), NM, symbol="T_k", may_vanish=True)
        calc.note(Text("note.runs_back", torque=T_back.shown))
    return Loaded(T, sigma_i, bearing)


def check_buckling(
    s: Calc, L_k: Value, i: Value, sigma: Value, steel: Steel, E: Value, advice: Text, minor: bool = False
) -> None:
    """By Tetmajer or Euler. The course's line is for E295 and E335; it would overrate a milder steel."""
    slenderness = s.derive("lambda", L_k / i)
    mild = steel.row["yield_MPa"] < 295
    limit, start, fall = (105, 310, 1.14) if mild else (89, 335, 0.62)
    if slenderness.raw < limit:
        line = Const(start, MPA) - Const(fall, MPA) * slenderness
        source, departure = Text("rule.tetmajer", limit=limit), Text("departure.mild_steel") if mild else None
        sigma_K = s.derive("sigma_K", line, MPA, source=source, basis="recalled" * mild, departure=departure)
    else:
        sigma_K = s.derive("sigma_K", E * PI**2 / slenderness**2, MPA, source=Text("rule.euler", limit=limit))
    least = 2 if slenderness.raw < limit else 3
    usual = None if minor else 2 * least
    s.check(s.derive("S_i", sigma_K / sigma), at_least=least, usual_up_to=usual, advice=advice, minor=minor)


def _bearing(b: Calc, t: ThreadValues, duty: Duty) -> tuple[Bearing, Value]:
    bearing, row = screw_bearing(t.thread.d)
    beyond = None if row.table == "screw_bearings" else Text("departure.screw_bearing")
    b.word(
        "designation", bearing.designation, "computed", exact=True, source=Text("rule.screw_bearing"), departure=beyond
    )
    for name, column in (("d", "bore"), ("D", "outside")):
        b.table(name, row.cell(f"{column}_mm"), MM, symbol=f"{name}_L", exact=True)
    width = row.cell("width_mm" if beyond else "course_width_mm")
    misprint = Text("departure.bearing_width", width=Amount(bearing.B, MM)) if width.number != bearing.B else None
    B_L = b.table("B", width, MM, symbol="B_L", exact=True, departure=misprint)
    C_0 = b.derive("C_0_req", duty.F / 0.5, N, symbol="C_0_min", basis="recalled", source=Text("rule.axial_rating"))
    b.note(Text("note.bearing_unrated", bearing=bearing.designation, rating=C_0.shown))
    return bearing, B_L
