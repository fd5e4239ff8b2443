"""Safety against fatigue at each notch, and against yielding at the most stressed one."""

from collections.abc import Mapping
from dataclasses import dataclass

from sizing.catalogue import notches as tables
from sizing.catalogue.table import Cell
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import PI, Expr, greatest, sqrt
from sizing.core.units import MM, MM3, MPA
from sizing.shaft.brief import Brief
from sizing.shaft.notches import Notch
from sizing.shaft.statics import Statics
from sizing.text import Text

LEAST_SAFETY, USUAL_SAFETY = 1.5, 2.5


@dataclass(frozen=True)
class Known:
    """What earlier steps have written about a seat."""

    d: Value
    M: Value
    T: Value
    t: Value | None = None  # depth of its keyways
    keys: int = 0


@dataclass(frozen=True)
class Section:
    notch: Notch
    sigma: Value
    tau: Value
    S: Value


def check_section(
    s: Calc, brief: Brief, statics: Statics, notch: Notch, known: Known | None, S_min: Value
) -> Section | None:
    """None where the section carries nothing."""
    if known is None:
        x = statics.x.get(notch.name) or s.state("x", round(notch.x, 6), MM, signed=True, exact=True)
        known = Known(s.state("d", notch.d, MM, exact=True), statics.moment_at(s, x), statics.torque_at(s, x))
    if not (known.M.raw or known.T.raw):
        return None
    if notch.kind == "shoulder":
        s.state("h", round(notch.height, 6), MM, exact=True)
        s.state("rho", notch.radius, MM, exact=True)
    moduli = _section_moduli(s, brief, notch, known)
    W, W_p = (s.derive(name, formula, MM3) for name, formula in zip(("W", "W_p"), moduli, strict=True))
    K_A, material = brief.service.K_A, brief.material
    sigma = s.derive("sigma", K_A * known.M / W, MPA, may_vanish=True)
    tau = s.derive("tau", K_A * known.T / W_p, MPA, may_vanish=True)
    safeties = []
    for name, stress, acting, limit in (
        ("sigma", "bending", sigma, material.sigma_D),
        ("tau", "torsion", tau, material.tau_D),
    ):
        if acting.raw:
            endurance = s.derive(f"{name}_DM", _endurance(s, brief, notch, name, stress, limit), MPA)
            safeties.append(s.derive(f"S_{name}", endurance / acting))
    s.require(bool(safeties), Text("error.no_stress"), sigma, tau)
    first, last = safeties[0], safeties[-1]
    S = s.derive("S", first if first is last else combined_safety(first, last))
    s.check(S, at_least=S_min, advice=Text("advice.shaft"), minor=True)
    return Section(notch, sigma, tau, S)


def combined_safety(normal: Expr, shear: Expr) -> Expr:
    return normal * shear / sqrt(normal**2 + shear**2)


def _section_moduli(s: Calc, brief: Brief, notch: Notch, known: Known) -> tuple[Expr, Expr]:
    d: Expr = known.d
    if notch.spline:
        root = s.state("d_root", notch.spline.root, MM, "given", symbol="d_0", exact=True)
        W, W_p, d = 0.012 * (d + root) ** 3, 0.024 * (d + root) ** 3, root
    elif notch.hole:
        hole = s.state("d_hole", notch.hole, MM, "given", symbol="d_0", exact=True)
        W, W_p = 0.1 * d**2 * (d - 1.7 * hole), 0.2 * d**2 * (d - 1.7 * hole)
    elif known.t and known.keys == 1:
        W, W_p, d = 0.012 * (2 * d - known.t) ** 3, 0.2 * (d - known.t) ** 3, d - known.t
    elif known.t:
        W, W_p, d = 0.096 * (d - known.t) ** 3, 0.192 * (d - known.t) ** 3, d - known.t
    else:
        W, W_p = PI * d**3 / 32, PI * d**3 / 16
    if brief.bore is None:
        return W, W_p
    # The lecture has no row for a hollow shaft with a groove; its factor is taken at the diameter under the groove.
    return W * (1 - (brief.bore / d) ** 4), W_p * (1 - (brief.bore / d) ** 4)


def _endurance(s: Calc, brief: Brief, notch: Notch, name: str, stress: str, limit: Value) -> Expr:
    """Where a fit and a groove coincide, the worse of the two governs."""
    material, R_m = brief.material, brief.material.R_m.raw
    size = tables.size_factor(notch.d, stress, material.steel.alloyed)
    beta = xi_1 = fit = None
    if notch.kind != "plain" or not notch.fit:
        beta = s.table(f"beta_{name}", _notch_factor(notch, stress, R_m), symbol=f"beta_k_{name}")
        xi_1 = s.table(f"xi_1_{name}", size)
    if notch.fit:
        fit = s.table(f"fit_{name}", tables.fit_factor(notch.fit, stress, R_m, notch.d), symbol=f"k_{name}")
    groove = beta / xi_1 if beta and xi_1 else None
    worst = greatest(groove, fit) if groove and fit else groove or fit
    assert worst
    sharpness = max(worst.raw * size.number, 1)
    surface: Expr = s.table(
        f"xi_2_{name}",
        tables.finish_factor(notch.finish, R_m, sharpness),
        source=Text("rule.finish", finish=Text(f"word.{notch.finish}")),
    )
    if material.treatment != "none":
        surface *= s.table(f"xi_3_{name}", tables.treatment_factor(material.treatment, sharpness))
    return limit * xi_1 * surface / beta if beta and xi_1 and not fit else limit * surface / worst


def _notch_factor(notch: Notch, stress: str, R_m: float) -> Cell:
    if notch.kind == "shoulder":
        return tables.shoulder_factor(stress, R_m, notch.height, notch.radius, notch.d)
    if notch.kind == "plain":
        return Cell(1.0, "shoulder_factors", "")
    return tables.groove_factor(notch.kind, stress, R_m)


def check_whole(shaft: Calc, brief: Brief, sections: Mapping[str, Section], S_min: Value) -> Section | None:
    """The least safety of all, and the static check. Returns the section that the latter is made at."""
    if not sections:
        return None
    weakest = min(sections.values(), key=lambda section: section.S.raw)
    source = Text("rule.weakest", name=weakest.notch.label)
    S = shaft.state("S", weakest.S.raw, source=source, exact=True)
    shaft.check(S, at_least=S_min, usual_up_to=max(USUAL_SAFETY, S_min.raw), advice=Text("advice.shaft"))
    worst = max(sections.values(), key=lambda section: section.sigma.raw**2 + 3 * section.tau.raw**2)
    overload = shaft.default("overload", 2.0, symbol="k_p", basis="recalled")
    stress = overload * sqrt(worst.sigma**2 + 3 * worst.tau**2)
    peak = shaft.derive(
        "sigma_peak", stress, MPA, symbol="sigma_i", source=Text("rule.weakest", name=worst.notch.label)
    )
    static = shaft.derive("S_static", brief.material.R_e / peak, symbol="S_T")
    shaft.check(static, at_least=1.2, advice=Text("advice.shaft"), basis="recalled")
    return worst
