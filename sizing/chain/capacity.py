"""What a chain carries: safety against fatigue, power at the required life, and life from the joint pressure."""

from dataclasses import dataclass

from sizing.catalogue import chains
from sizing.catalogue.chains import RollerChain
from sizing.catalogue.table import Cell
from sizing.chain.layout import Layout, Wheels
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import PI, Bare, Const, Expr, cbrt, least
from sizing.core.units import HOUR, KG_M, KW, M_S, MM, MM2, MPA, RPM, N
from sizing.text import Text

_CHART_TEETH = 19
_CHART_LIFE = Const(15000, HOUR)
_HORSEPOWER = Const(0.7457, KW)


@dataclass(frozen=True)
class Duty:
    P: Value
    n_1: Value
    n_2: Value
    i: Value  # as the teeth give it
    K_A: Value
    lubrication: Value
    life: Value


@dataclass(frozen=True)
class Forces:
    v: Value
    q: Value
    F_t: Value
    F: Expr  # in the tight span, with the application factor


def check_strength(chain: Calc, listed: RollerChain, wheels: Wheels, duty: Duty) -> Forces:
    v = chain.derive("v", wheels.d_1 * PI * duty.n_1, M_S)
    q = chain.table("q", listed.strength.cell("mass_kg_m"), KG_M)
    F_c = chain.derive("F_c", q * v**2, N)
    F_t = chain.derive("F_t", duty.P / v, N)
    breaking = listed.strength.cell("breaking_load_kN")
    F_M = chain.table(
        "F_M",
        Cell(1000 * breaking.number, breaking.table, breaking.basis),
        N,
        departure=Text("departure.breaking_load"),
    )
    xi_D, xi_d = chain.default("xi_D", 0.17), chain.default("xi_d", 1.16)
    F = duty.K_A * F_t + F_c
    S = chain.derive("S", xi_D * F_M / (xi_d * F))
    chain.check(S, at_least=1.5, usual_up_to=2.5, advice=Text("advice.stronger_chain"))
    v_max = chain.table("v_max", chains.top_speed(wheels.z_small.raw), M_S)
    chain.check(v, at_most=v_max, advice=Text("advice.too_fast"))
    return Forces(v, q, F_t, F)


def check_wear(
    chain: Calc, listed: RollerChain, wheels: Wheels, layout: Layout, duty: Duty, forces: Forces, P_0: Value
) -> None:
    chain.heading(Text("heading.chain_power"), 2)
    cranked = layout.links.raw % 2 == 1
    xi_L = chain.default("xi_L", 0.8 if cranked else 1.0, basis="recalled" if cranked else "")
    xi_a = chain.table("xi_a", chains.distance_factor(layout.a_p.raw))
    load = chains.ratio_load_factor(max(duty.i.raw, 1 / duty.i.raw))
    xi_i = chain.table("xi_i", Cell(1 / load.number, load.table, load.basis), departure=Text("departure.xi_i"))
    xi_p = chain.table("xi_p", chains.lubrication_factors()[str(duty.lubrication.value)])
    x = chain.default("x", 2, exact=True)
    xi_x = chain.derive("xi_x", 0.9 ** (x - 2))
    xi_z = chain.derive("xi_z", (_CHART_TEETH / wheels.z_small) ** 1.085)

    def power(xi_t: Value) -> Expr:
        return P_0 * xi_L * xi_a * xi_i * xi_t * xi_p * xi_x / (duty.K_A * xi_z)

    xi_t_req = chain.derive("xi_t_req", cbrt(_CHART_LIFE / duty.life), symbol="xi_t0")
    P_allow = chain.derive("P_allow", power(xi_t_req), KW, symbol="P_d")
    chain.check(P_allow, at_least=duty.P, advice=Text("advice.stronger_chain"))

    chain.heading(Text("heading.chain_life"), 2)
    A = chain.table("A", listed.strength.cell("joint_area_mm2", "area_basis"), MM2)
    pressure = chains.joint_pressure(wheels.z_small.raw, forces.v.raw / M_S.scale)
    p_N = chain.table("p_N", pressure, MPA, departure=Text("departure.p_N"))
    p_joint = chain.derive("p_joint", forces.F / A, MPA, symbol="p_z")
    p_allow = chain.derive("p_allow", p_N * xi_a * xi_x * xi_i * xi_t_req * xi_p, MPA, symbol="p_d")
    chain.check(p_joint, at_most=p_allow, advice=Text("advice.chain_life"), minor=True)
    xi_t = chain.derive("xi_t", p_joint / (p_N * xi_a * xi_x * xi_i * xi_p))
    life = chain.derive("life", _CHART_LIFE / xi_t**3, HOUR, symbol="t")
    chain.check(life, at_least=duty.life, advice=Text("advice.chain_life"))
    chain.derive("P_life", power(xi_t), KW, symbol="P_t")


def rated_power(chain: Calc, listed: RollerChain, wheels: Wheels, duty: Duty) -> Value:
    """The rating chart's curves: fatigue of the plates at low speed, impact of the rollers at high speed."""
    n = duty.n_1 if wheels.z_small is wheels.z_1 else duty.n_2
    inches = chain.derive("p_inch", wheels.p / Const(25.4, MM), symbol="k_p", exact=True)
    z, speed = Const(_CHART_TEETH), Bare(n, RPM)
    if listed.rating:
        k_plate = chain.table("k_plate", listed.rating.cell("k_plate", "plate_basis"), symbol="k_1")
        k_roller = chain.table("k_roller", listed.rating.cell("k_roller"), symbol="k_2")
        plate = _HORSEPOWER * k_plate * z**1.06 * speed**0.9 * inches ** (3.25 - 0.11 * inches)
        roller = _HORSEPOWER * 1000 * k_roller * (z / speed) ** 1.6 * inches**0.38
        basis = ""
    else:
        plate = _HORSEPOWER * 0.004 * z**1.08 * speed**0.9 * inches ** (3 - 0.07 * inches)
        roller = _HORSEPOWER * 17000 * (z / speed) ** 1.5 * inches**0.8
        basis = "recalled"
    P_plate = chain.derive("P_plate", plate, KW, symbol="P_01", basis=basis)
    P_roller = chain.derive("P_roller", roller, KW, symbol="P_02", basis=basis)
    k = chain.table("k_strands", listed.strand_factor, symbol="k_r")
    return chain.derive("P_0", k * least(P_plate, P_roller), KW, departure=Text("departure.P_0"))
