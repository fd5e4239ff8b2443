"""Spur and helical gears: the module check of point 6, and the centre distance of point 7."""

import math
from dataclasses import dataclass

from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import PI, Const, Expr, arccos, arcsin, arctan, cos, inv, least, sin, sqrt, tan
from sizing.core.rounding import round_nearest, round_up
from sizing.core.selection import select
from sizing.core.units import DEG, MM, MPA, ROOT_MPA, N
from sizing.gear.dimensions import Cylindrical
from sizing.gear.involute import Mesh, least_shift
from sizing.gear.mesh import (
    Allowed,
    Duty,
    Forces,
    Pair,
    allowed_stresses,
    check_module,
    choose_module,
    steel_material,
    steel_row,
)
from sizing.text import Amount, Text

ALPHA = Const(20, DEG, "alpha_n")
STEEPEST = 45.0  # degrees of helix
_USUAL_HELIX = (5, 35)


@dataclass(frozen=True)
class Layout:
    """`centre_distance` is a given one; else with `rounded` it goes to a multiple of 5 mm."""

    helix: float  # in degrees
    hand: int  # of the driving gear
    centre_distance: float | None = None
    rounded: bool = False


@dataclass(frozen=True)
class _Geometry:
    beta: Value
    alpha_t: Value
    alpha_w: Value
    d: tuple[Value, Value]
    x: tuple[Value, Value]
    epsilon: Value
    teeth: tuple[Cylindrical, Cylindrical]


def size_cylindrical(duty: Duty, layout: Layout) -> Pair:
    mesh = duty.mesh
    given = mesh.state("beta_0", layout.helix, DEG, "given", may_vanish=True)
    mesh.require(
        given.raw <= math.radians(STEEPEST), Text("error.above", value=given.shown, limit=Amount(STEEPEST, DEG)), given
    )
    u = mesh.derive("u", duty.z[1] / duty.z[0], exact=True)
    allowed, Z_E = allowed_stresses(duty, steel_row(duty)), mesh.default("Z_E", 189.8, ROOT_MPA)

    def trial(m: Value) -> Pair:
        usual = float(round_up(0.8 * m.raw * min(z.raw for z in duty.z) / math.cos(given.raw)))
        b = mesh.default(
            "b", duty.width or usual, MM, source=Text("rule.given_width" if duty.width else "rule.face_width")
        )
        mesh.require(
            m.raw <= b.raw <= 100 * m.raw, Text("error.face_width", name=b.name, width=b.shown, module=m.shown), b, m
        )
        _first_check(duty, allowed, Z_E, m, b, u, given)
        mesh.heading(Text("heading.centre_distance", name=mesh.owner), 2)
        geometry = _choose_distance(duty, layout, m, b, given)
        forces = _forces(duty, geometry)
        _final_check(duty, allowed, Z_E, m, b, u, geometry)
        return Pair(m.raw, geometry.teeth, forces)

    return choose_module(duty, trial, "m_n")


def form_factor(z_n: Expr, x: Expr) -> Expr:
    """Y_Fa·Y_Sa, by a recalled approximation."""
    plain = 3.47 + 13.2 / z_n
    return plain - 27.9 * x / z_n + 0.092 * x**2 if x.raw else plain


def tip_half_angle(z: Expr, x: Expr, alpha: Expr, alpha_a: Expr) -> Expr:
    """That a tooth takes on its tip circle, in radians."""
    return (PI + 4 * x * tan(ALPHA)) / (2 * z) + inv(alpha) - inv(alpha_a)


def _first_check(duty: Duty, allowed: Allowed, Z_E: Value, m: Value, b: Value, u: Value, beta: Value) -> None:
    """Without a shift. The width is known, so the module follows from a square root."""
    mesh, (z_1, z_2), T, K = duty.mesh, duty.z, duty.T, allowed.K
    epsilon = mesh.derive("epsilon_0", (1.88 - 3.2 * (1 / z_1 + 1 / z_2)) * cos(beta), basis="recalled")
    Z = mesh.derive("Z_0", Z_E * 2.5 * cos(beta) * sqrt((4 - epsilon) / 3), ROOT_MPA, basis="recalled")
    flank = cos(beta) / z_1 * sqrt(2 * K * T / b * ((u + 1) / u)) * (Z * allowed.S_H / allowed.flank)
    needed = [mesh.derive("m_H", flank, MM)]
    for number, (gear, z, limit) in enumerate(zip(duty.gears, duty.z, allowed.roots, strict=True), 1):
        Y = gear.derive(
            "Y_0", (3.47 + 13.2 * cos(beta) ** 3 / z) * (0.25 + 0.75 / epsilon), symbol=f"Y_0{number}", basis="recalled"
        )
        needed.append(
            gear.derive("m_F", sqrt(K * T * Y * cos(beta) * allowed.S_F / (b * z_1 * limit)), MM, symbol=f"m_F{number}")
        )
    check_module(mesh, m, *needed)


def _choose_distance(duty: Duty, layout: Layout, m: Value, b: Value, given: Value) -> _Geometry:
    """The nearest multiple of 5, then the other neighbour, then either with another helix angle."""
    mesh, helix = duty.mesh, math.degrees(given.raw)
    fixed = next((teeth for teeth in duty.fixed if isinstance(teeth, Cylindrical)), None)
    if fixed:
        helix = math.degrees(fixed.beta)
    elif helix and mesh.full("beta") in mesh.record.pins:
        helix = mesh.pinned("beta", DEG) or helix
    plain = m.raw * (duty.z[0].raw + duty.z[1].raw) / 2
    natural = plain / math.cos(math.radians(min(helix, STEEPEST)))
    targets: list[float | None] = [mesh.pinned("a", MM) or layout.centre_distance]
    if targets == [None] and layout.rounded:
        nearest = round_nearest(natural, 5)
        targets = [float(nearest), float(nearest + math.copysign(5, natural - nearest))]
    options = [(a, helix) for a in targets]
    if helix and not fixed and mesh.full("beta") not in mesh.record.pins:
        turned = [(a, helix + math.copysign(step, a - natural)) for step in range(1, 25) for a in targets if a]
        options += [(a, angle) for a, angle in turned if _USUAL_HELIX[0] <= angle <= _USUAL_HELIX[1]]

    def name(option: tuple[float | None, float]) -> Text:
        return Text("candidate.distance", a=option[0] or natural, beta=Amount(option[1], DEG))

    return select(
        mesh,
        options,
        lambda option: _geometry(duty, layout, m, b, *option),
        name=name,
        decides=lambda _: True,
        series=lambda option: (option[0], option[1] == helix),
    )


def _geometry(duty: Duty, layout: Layout, m: Value, b: Value, target: float | None, helix: float) -> _Geometry:
    mesh, (z_1, z_2), advice = duty.mesh, duty.z, Text("advice.centre_distance")
    changed = abs(helix - math.degrees(mesh.written("beta_0").raw)) > 1e-9
    beta = mesh.state(
        "beta",
        helix,
        DEG,
        may_vanish=True,
        exact=not helix,
        source=Text("rule.helix_changed" if changed else "rule.as_given"),
    )
    mesh.require(
        beta.raw <= math.radians(STEEPEST), Text("error.above", value=beta.shown, limit=Amount(STEEPEST, DEG)), beta
    )
    if changed and beta.origin == "computed":
        mesh.note(Text("note.helix_changed", name=mesh.prefix, value=beta.shown))
    alpha_t = mesh.derive("alpha_t", arctan(tan(ALPHA) / cos(beta)), DEG, exact=True)
    d_1, d_2 = (
        gear.derive("d", m * z / cos(beta), MM, symbol=f"d_{n}", exact=True)
        for n, (gear, z) in enumerate(zip(duty.gears, duty.z, strict=True), 1)
    )
    a_0 = mesh.derive("a_0", (d_1 + d_2) / 2, MM, exact=True)
    if target:
        a = mesh.state(
            "a",
            target,
            MM,
            "given" if layout.centre_distance else "computed",
            source=Text("rule.as_given" if layout.centre_distance else "rule.multiple_of_5"),
        )
    else:
        a = mesh.derive("a", a_0, MM)
    closest, furthest = (
        Const(round(a_0.raw + shift, 3), MM)
        for shift in (-min(0.045 * a_0.raw, 2 * m.raw), min(0.1 * a_0.raw, 2.5 * m.raw))
    )
    mesh.check(a, at_least=closest, at_most=furthest, advice=advice, basis="estimated", vital=True, minor=True)
    alpha_w = mesh.derive("alpha_w", arccos(a_0 * cos(alpha_t) / a), DEG, exact=True)
    x_sum = mesh.derive(
        "x_sum", (z_1 + z_2) * (inv(alpha_w) - inv(alpha_t)) / (2 * tan(ALPHA)), symbol="Σx", signed=True, exact=True
    )
    k = mesh.derive("k", x_sum - (a - a_0) / m, signed=True, exact=True)
    shifts = _split(duty, Mesh((z_1.raw, z_2.raw), beta.raw, alpha_w.raw, x_sum.raw, k.raw), x_sum)

    smaller, teeth, reaches = int(z_2.raw < z_1.raw), [], []
    for index, (gear, d) in enumerate(zip(duty.gears, (d_1, d_2), strict=True)):
        n, z, x, fixed = index + 1, duty.z[index], shifts[index], duty.fixed[index]
        x_min = gear.derive("x_min", 1 - z * sin(alpha_t) ** 2 / (2 * cos(beta)), symbol=f"x_{n}_min", signed=True)
        gear.check(
            gear.derive("undercut", x - x_min, symbol=f"Δx_{n}", signed=True),
            at_least=0,
            advice=Text("advice.undercut"),
            minor=True,
        )
        tip = Const(fixed.d_a, MM) if fixed else d + 2 * m * (1 + x - k)
        d_a, d_f = (
            gear.derive("d_a", tip, MM, symbol=f"d_a{n}", exact=True),
            gear.derive("d_f", d - 2 * m * (1.25 - x), MM, symbol=f"d_f{n}", exact=True),
        )
        d_b = gear.derive("d_b", d * cos(alpha_t), MM, symbol=f"d_b{n}", exact=True)
        gear.check(d_a, at_least=d_b, advice=advice, vital=True, minor=True)
        alpha_a = gear.derive("alpha_a", arccos(d_b / d_a), DEG, symbol=f"alpha_a{n}", exact=True)
        half = gear.derive("psi_a", tip_half_angle(z, x, alpha_t, alpha_a), symbol=f"psi_a{n}", signed=True, exact=True)
        s_a = gear.derive("s_a", d_a * half * cos(arctan(d_a / d * tan(beta))), MM, symbol=f"s_a{n}", signed=True)
        gear.check(
            s_a,
            at_least=round(0.25 * m.raw, 6),
            advice=Text("advice.pointed"),
            basis="recalled",
            minor=True,
            vital=s_a.raw < 0.05 * m.raw,
        )
        reaches.append(
            gear.derive("epsilon", z * (tan(alpha_a) - tan(alpha_w)) / (2 * PI), symbol=f"epsilon_{n}", signed=True)
        )
        spanned, span = _span(gear, n, m, z, x, beta, alpha_t)
        width, hand = (
            fixed.b if fixed else b.raw + 3 * (index == smaller),
            layout.hand * (1 - 2 * index) * bool(beta.raw),
        )
        if hand:
            gear.word("hand", "right" if hand > 0 else "left", "computed", translated=True, exact=True)
        basic = int(z.raw), m.raw, d.raw, d_a.raw, d_f.raw, width, int(duty.z[1 - index].raw), steel_material(duty)
        teeth.append(Cylindrical(*basic, beta.raw, hand, x.raw, a.raw, spanned, span))
    for n, gear, mate, d, x in zip((1, 2), duty.gears, duty.gears[::-1], (d_1, d_2), shifts, strict=True):
        # Along the line of action: where the mate's tip touches, less where the hob's straight flank ends.
        touch = a * sin(alpha_w) - mate.written("d_a") * sin(mate.written("alpha_a")) / 2
        spare = touch - (d * sin(alpha_t) / 2 - (1 - x) * m / sin(alpha_t))
        margin = gear.derive("root_margin", spare, MM, symbol=f"Δρ_{n}", signed=True)
        gear.check(margin, at_least=0, advice=Text("advice.interference"), minor=True)
    epsilon = mesh.derive("epsilon_alpha", reaches[0] + reaches[1], signed=True)
    mesh.check(epsilon, at_least=1.1, advice=Text("advice.contact_ratio"), basis="recalled", vital=epsilon.raw < 0.3)
    return _Geometry(beta, alpha_t, alpha_w, (d_1, d_2), shifts, epsilon, (teeth[0], teeth[1]))


def _split(duty: Duty, figures: Mesh, x_sum: Value) -> tuple[Value, Value]:
    """Either shift may be pinned, or settled by an earlier mesh; the other takes the rest."""
    settled = [teeth.x if isinstance(teeth, Cylindrical) else None for teeth in duty.fixed]
    pinned = [gear.full("x") in gear.record.pins for gear in duty.gears]
    lead = int(settled[1] is not None or (pinned[1] and not pinned[0] and settled[0] is None))
    plain = abs(x_sum.raw) < 1e-9 and max(least_shift(z, figures.beta) for z in figures.z) <= 0
    usual = 0.0 if plain else figures.first_shift()
    own, rule = (
        (usual, "rule.no_shift" if plain else "rule.split") if settled[lead] is None else (settled[lead], "rule.idler")
    )
    first = duty.gears[lead].state("x", own, symbol=f"x_{lead + 1}", signed=True, source=Text(rule))
    duty.mesh.require(abs(first.raw) <= 3, Text("error.outside", value=first.shown, low=-3, high=3), first)
    second = duty.gears[1 - lead].derive("x", x_sum - first, symbol=f"x_{2 - lead}", signed=True, exact=True)
    return (second, first) if lead else (first, second)


def _span(gear: Calc, n: int, m: Value, z: Value, x: Value, beta: Value, alpha_t: Value) -> tuple[int, float]:
    """Over so many teeth that the anvils touch near the middle of the flanks."""
    virtual = z.raw * (math.tan(alpha_t.raw) - alpha_t.raw) / (math.tan(ALPHA.raw) - ALPHA.raw)
    angle = math.acos(min(virtual * math.cos(ALPHA.raw) / (virtual + 2 * x.raw), 1))
    count = max(int(round_nearest(virtual * angle / math.pi + 0.5)), 2)
    k = gear.state("spanned", count, symbol=f"z_W{n}", exact=True, source=Text("rule.spanned"))
    span = m * cos(ALPHA) * (PI * (k - 0.5) + z * inv(alpha_t)) + 2 * x * m * sin(ALPHA)
    return count, gear.derive("W", span, MM, symbol=f"W_{n}", exact=True).raw


def _forces(duty: Duty, g: _Geometry) -> tuple[Forces, Forces]:
    mesh, a, (z_1, z_2) = duty.mesh, duty.mesh.written("a"), duty.z
    first, second = (
        gear.derive("d_w", 2 * a * z / (z_1 + z_2), MM, symbol=f"d_w{n}", exact=True)
        for n, (gear, z) in enumerate(zip(duty.gears, duty.z, strict=True), 1)
    )
    F_t = mesh.derive("F_t", 2 * duty.T / first, N)
    F_r = mesh.derive("F_r", F_t * tan(g.alpha_w), N)
    F_a = mesh.derive("F_a", 2 * duty.T / g.d[0] * tan(g.beta), N, may_vanish=True)
    return Forces(F_t, F_r, F_a if F_a.raw else None, first), Forces(F_t, F_r, F_a if F_a.raw else None, second)


def _final_check(duty: Duty, allowed: Allowed, Z_E: Value, m: Value, b: Value, u: Value, g: _Geometry) -> None:
    """By ISO 6336, with the real shifts, which may weaken the teeth."""
    mesh, advice, beta, d_1 = duty.mesh, Text("advice.module"), g.beta, g.d[0]
    overlap = mesh.derive("epsilon_beta", least(b * sin(beta) / (PI * m), 1), may_vanish=True)
    beta_b = mesh.derive("beta_b", arcsin(sin(beta) * cos(ALPHA)), DEG, may_vanish=True)
    Z_H = mesh.derive("Z_H", sqrt(2 * cos(beta_b) / (cos(g.alpha_t) ** 2 * tan(g.alpha_w))))
    Z_e = mesh.derive("Z_epsilon", sqrt((4 - g.epsilon) / 3 * (1 - overlap) + overlap / g.epsilon))
    load = mesh.derive("F_K", allowed.K * 2 * duty.T / d_1, N)
    sigma_H = mesh.derive("sigma_H", Z_E * Z_H * Z_e * sqrt(cos(beta)) * sqrt(load / (b * d_1) * ((u + 1) / u)), MPA)
    mesh.check(mesh.derive("S_H", allowed.flank / sigma_H), at_least=allowed.S_H, advice=advice, minor=True)
    Y_e = mesh.derive("Y_epsilon", 0.25 + 0.75 * cos(beta_b) ** 2 / g.epsilon)
    Y_b = mesh.derive("Y_beta", 1 - overlap * least(beta, Const(30, DEG)) / Const(120, DEG))
    for n, (gear, z, x, limit) in enumerate(zip(duty.gears, duty.z, g.x, allowed.roots, strict=True), 1):
        z_n = gear.derive("z_n", z / cos(beta) ** 3, symbol=f"z_n{n}", exact=True)
        Y = gear.derive("Y_FS", form_factor(z_n, x), symbol=f"Y_FS{n}", basis="recalled")
        sigma_F = gear.derive("sigma_F", load / (b * m) * Y * Y_e * Y_b, MPA, symbol=f"sigma_F{n}")
        gear.check(
            gear.derive("S_F", 2 * limit / sigma_F, symbol=f"S_F{n}"), at_least=allowed.S_F, advice=advice, minor=True
        )
