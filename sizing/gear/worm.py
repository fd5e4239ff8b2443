"""A steel worm of form ZA, which drives its wheel. The module is the axial one."""

from sizing.catalogue.gears import wheel_materials
from sizing.core.entries import Value
from sizing.core.formula import PI, Bare, arctan, cbrt, cos, sqrt, tan
from sizing.core.rounding import round_down, round_up
from sizing.core.units import DEG, M_S, MM, NM, ROOT_MPA, N
from sizing.gear.cylindrical import ALPHA
from sizing.gear.dimensions import Material, Worm, WormWheel
from sizing.gear.mesh import Duty, Forces, Pair, allowed_stresses, check_module, choose_module, steel_material
from sizing.text import Text

MOST_STARTS, FEWEST_WHEEL_TEETH = 4, 24
DIAMETER_FACTORS = (7.0, 25.0)


def size_worm(
    duty: Duty, diameter_factor: float, wheel_material: str, hand: int, efficiency: Value | None = None
) -> Pair:
    """Without an `efficiency` it follows from the friction."""
    mesh, (worm, wheel), (z_1, z_2) = duty.mesh, duty.gears, duty.z
    mesh.require(z_1.raw <= MOST_STARTS and z_2.raw >= FEWEST_WHEEL_TEETH, Text("error.worm_teeth"), z_1, z_2)
    q, (low, high) = mesh.state("q", diameter_factor, origin="given"), DIAMETER_FACTORS
    mesh.require(low <= q.raw <= high, Text("error.outside", value=q.shown, low=low, high=high), q)
    u, gamma = (
        mesh.derive("u", z_2 / z_1, exact=True),
        mesh.derive("gamma", arctan(z_1 / q), DEG, symbol="gamma_m", exact=True),
    )
    row = wheel_materials()[wheel_material]
    stand_in = Text("departure.wheel_material", name=wheel_material, rated=row.words["material"])
    wheel.word(
        "material",
        wheel_material,
        "given",
        exact=True,
        departure=stand_in if wheel_material != row.words["material"] else None,
    )
    worm.word("hand", "right" if hand > 0 else "left", "computed", translated=True, exact=True)
    allowed, Z_E = allowed_stresses(duty, row, "shear"), mesh.table("Z_E", row.cell("elasticity"), ROOT_MPA)

    def trial(m: Value) -> Pair:
        d_1, d_2 = (
            worm.derive("d", q * m, MM, symbol="d_m1", exact=True),
            wheel.derive("d", m * z_2, MM, symbol="d_2", exact=True),
        )
        a = mesh.derive("a", (d_1 + d_2) / 2, MM, exact=True)
        sliding = mesh.derive("v_s", PI * d_1 * duty.n / cos(gamma), M_S, symbol="v_k")
        if row.words["most_sliding_m_s"]:
            mesh.check(sliding, at_most=row["most_sliding_m_s"], advice=Text("advice.tin_bronze"))
        eta = efficiency or _efficiency(duty, gamma, sliding)
        T_2 = mesh.derive("T_2", duty.T * u * eta, NM)
        b_2 = wheel.rounded(
            "b",
            2 * m * (0.5 + sqrt(q + 1)),
            lambda b: float(round_down(min(b, 0.8 * d_1.raw))),
            MM,
            symbol="b_2",
            exact=True,
            basis="recalled",
            source=Text("rule.worm_wheel_width"),
        )
        Z_rho = mesh.derive("Z_rho", 2.05 * (a / d_1) ** 0.34, basis="recalled")
        a_min = mesh.derive("a_min", cbrt(allowed.K * T_2 * (Z_E * Z_rho * allowed.S_H / allowed.flank) ** 2), MM)
        root = cbrt(2 * allowed.K * T_2 * 0.6 * allowed.S_F / (z_2 * (b_2 / m) * cos(gamma) * allowed.roots[1]))
        check_module(
            mesh, m, mesh.derive("m_H", 2 * a_min / (z_2 + q), MM), wheel.derive("m_F", root, MM, basis="recalled")
        )

        b_1 = worm.rounded(
            "b",
            2 * m * sqrt(z_2 + 1),
            lambda b: float(round_up(b)),
            MM,
            symbol="b_1",
            exact=True,
            source=Text("rule.worm_length"),
        )
        (d_a1, d_f1), (d_a2, d_f2) = (
            [
                gear.derive(name, size, MM, symbol=f"{name}{n}", exact=True).raw
                for name, size in (("d_a", d + 2 * m), ("d_f", d - 2.4 * m))
            ]
            for n, (gear, d) in enumerate(((worm, d_1), (wheel, d_2)), 1)
        )
        outside = wheel.derive("d_e", d_2 + 3 * m, MM, symbol="d_e2", exact=True)
        F_t, F_a = (
            mesh.derive("F_t", 2 * duty.T / d_1, N, symbol="F_t1"),
            mesh.derive("F_a", 2 * T_2 / d_2, N, symbol="F_a1"),
        )
        F_r = mesh.derive("F_r", F_a * tan(ALPHA), N)
        starts, teeth = int(z_1.raw), int(z_2.raw)
        screw = Worm(starts, m.raw, d_1.raw, d_a1, d_f1, b_1.raw, teeth, steel_material(duty), hand, a.raw, outside.raw)
        bronze = Material(
            wheel_material, density=8.7e-6 if "Sn" in wheel_material else 7.6e-6 if "Al" in wheel_material else 7.2e-6
        )
        gear = WormWheel(teeth, m.raw, d_2.raw, d_a2, d_f2, b_2.raw, starts, bronze, screw)
        return Pair(m.raw, (screw, gear), (Forces(F_t, F_r, F_a, d_1), Forces(F_a, F_r, F_t, d_2)))

    return choose_module(duty, trial, "m", worm=True)


def _efficiency(duty: Duty, gamma: Value, sliding: Value) -> Value:
    mesh = duty.mesh
    mu = mesh.derive("mu", 0.02 + 0.03 / (Bare(sliding, M_S) + 0.35), basis="recalled")
    rho = mesh.derive("rho", arctan(mu / cos(ALPHA)), DEG)
    eta = mesh.derive("eta", tan(gamma) / tan(gamma + rho))
    mesh.require(eta.raw <= 1, Text("error.efficiency"), eta)
    mesh.headline("eta")
    return eta
