"""Straight bevel gears at a right angle, checked as their virtual spur pair. The module given is the mean one."""

from sizing.core.entries import Value
from sizing.core.formula import PI, Const, arccos, arctan, cbrt, cos, sin, sqrt, tan
from sizing.core.rounding import round_down, round_up
from sizing.core.units import DEG, MM, NM, ROOT_MPA, N
from sizing.gear.cylindrical import ALPHA, form_factor, tip_half_angle
from sizing.gear.dimensions import Bevel
from sizing.gear.involute import least_shift
from sizing.gear.mesh import (
    Duty,
    Forces,
    Pair,
    allowed_stresses,
    check_module,
    choose_module,
    steel_material,
    steel_row,
)
from sizing.text import Text


def size_bevel(duty: Duty) -> Pair:
    mesh, (first, second), (z_1, z_2) = duty.mesh, duty.gears, duty.z
    u = mesh.derive("u", z_2 / z_1, exact=True)
    allowed, Z_E = allowed_stresses(duty, steel_row(duty)), mesh.default("Z_E", 189.8, ROOT_MPA)
    delta_1 = first.derive("delta", arctan(z_1 / z_2), DEG, symbol="delta_1", exact=True)
    deltas = delta_1, second.derive("delta", Const(90, DEG) - delta_1, DEG, symbol="delta_2", exact=True)
    numbered = list(enumerate(zip(duty.gears, duty.z, deltas, strict=True), 1))
    virtual = [gear.derive("z_v", z / cos(delta), symbol=f"z_v{n}", exact=True) for n, (gear, z, delta) in numbered]
    needed = [max(round_up(least_shift(z.raw), 0.01), 0) for z in virtual]
    x_1 = first.state("x", needed[0] - needed[1], symbol="x_1", signed=True, source=Text("rule.bevel_shift"))
    mesh.require(abs(x_1.raw) <= 0.8, Text("error.outside", value=x_1.shown, low=-0.8, high=0.8), x_1)
    shifts = x_1, second.derive("x", 0 - x_1, symbol="x_2", signed=True, exact=True)
    reaches = []
    for n, (gear, z_v, x) in enumerate(zip(duty.gears, virtual, shifts, strict=True), 1):
        spare = gear.derive("undercut", x - 1 + z_v * sin(ALPHA) ** 2 / 2, symbol=f"Δx_{n}", signed=True)
        gear.check(spare, at_least=0, advice=Text("advice.undercut"), minor=True)
        tip = z_v + 2 + 2 * x
        alpha_a = gear.derive("alpha_a", arccos(z_v * cos(ALPHA) / tip), DEG, symbol=f"alpha_a{n}", exact=True)
        half = gear.derive("psi_a", tip_half_angle(z_v, x, ALPHA, alpha_a), symbol=f"psi_a{n}", signed=True, exact=True)
        s_a = gear.derive("s_a_rel", tip * half, symbol=f"k_a{n}", signed=True)
        gear.check(
            s_a, at_least=0.25, advice=Text("advice.pointed"), basis="recalled", minor=True, vital=s_a.raw < 0.08
        )
        reaches.append(
            gear.derive("epsilon", z_v * (tan(alpha_a) - tan(ALPHA)) / (2 * PI), symbol=f"epsilon_{n}", signed=True)
        )
    epsilon = mesh.derive("epsilon_alpha", reaches[0] + reaches[1])
    mesh.check(epsilon, at_least=1.1, advice=Text("advice.contact_ratio"), basis="recalled")
    Z = mesh.derive("Z_0", Z_E * 2.5 * sqrt((4 - epsilon) / 3), ROOT_MPA, basis="recalled")

    def trial(m: Value) -> Pair:
        means = [gear.derive("d_m", m * z, MM, symbol=f"d_m{n}", exact=True) for n, (gear, z, _) in numbered]
        R_m = mesh.derive("R_m", means[0] / (2 * sin(delta_1)), MM, exact=True)
        usual = float(round_down(min(0.3 / 0.85 * R_m.raw, 11 * m.raw)))
        b = mesh.default(
            "b", duty.width or usual, MM, source=Text("rule.given_width" if duty.width else "rule.bevel_width")
        )
        mesh.require(
            m.raw <= b.raw <= 0.8 * R_m.raw, Text("error.face_width", name=b.name, width=b.shown, module=m.shown), b, m
        )
        R_e = mesh.derive("R_e", R_m + b / 2, MM, exact=True)
        psi = mesh.derive("psi_R", b / R_e)
        mesh.check(psi, at_most=0.3, advice=Text("advice.bevel_width"), minor=True)
        load = mesh.derive("T_K", 4 * allowed.K * duty.T * (1 - 0.5 * psi) / psi, NM)
        needs = [mesh.derive("m_H", cbrt(load / (u * z_1**3) * (Z * allowed.S_H / allowed.flank) ** 2), MM)]
        for (n, (gear, _, _)), z_v, x, limit in zip(numbered, virtual, shifts, allowed.roots, strict=True):
            Y = gear.derive("Y_0", form_factor(z_v, x) * (0.25 + 0.75 / epsilon), symbol=f"Y_0{n}", basis="recalled")
            needs.append(
                gear.derive(
                    "m_F",
                    cbrt(load * Y * allowed.S_F / (z_1**2 * sqrt(u**2 + 1) * 2 * limit)),
                    MM,
                    symbol=f"m_F{n}",
                )
            )
        check_module(mesh, m, *needs)

        m_e, F_t = mesh.derive("m_e", m * R_e / R_m, MM, exact=True), mesh.derive("F_t", 2 * duty.T / means[0], N)
        F_r, F_a = (
            mesh.derive(name, F_t * tan(ALPHA) * part(delta_1), N, symbol=f"{name}1")
            for name, part in (("F_r", cos), ("F_a", sin))
        )
        teeth = []
        for (n, (gear, z, delta)), x in zip(numbered, shifts, strict=True):
            d = gear.derive("d", m_e * z, MM, symbol=f"d_e{n}", exact=True)
            d_a = gear.derive("d_a", d + 2 * m_e * (1 + x) * cos(delta), MM, symbol=f"d_ae{n}", exact=True)
            d_f = gear.derive("d_f", d - 2 * m_e * (1.25 - x) * cos(delta), MM, symbol=f"d_fe{n}", exact=True)
            mate = int(duty.z[2 - n].raw)
            teeth.append(
                Bevel(int(z.raw), m_e.raw, d.raw, d_a.raw, d_f.raw, b.raw, mate, steel_material(duty), delta.raw, x.raw)
            )
        return Pair(m.raw, (teeth[0], teeth[1]), (Forces(F_t, F_r, F_a, means[0]), Forces(F_t, F_a, F_r, means[1])))

    return choose_module(duty, trial, "m_m")
