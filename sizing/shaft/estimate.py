"""The first estimate of a seat's diameter: by the equivalent moment, by torsion alone, or by bending alone."""

from sizing.catalogue.notches import form_factor
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import cbrt, sqrt
from sizing.core.units import MM, MPA, NM
from sizing.shaft.brief import Brief, Load, Station
from sizing.shaft.statics import Statics
from sizing.text import Text


def estimate(page: Calc, brief: Brief, statics: Statics) -> dict[str, tuple[Value, Value, float]]:
    """The moment, the torque and the least diameter at each seat."""
    S = brief.shaft.on(page).default("S_estimate", 2.0, symbol="S", source=Text("rule.estimate_safety"))
    return {seat.name: _at_seat(seat.calc.on(page), brief, statics, seat, S) for seat in brief.seats}


def _at_seat(s: Calc, brief: Brief, statics: Statics, seat: Station, S: Value) -> tuple[Value, Value, float]:
    s.heading(Text("heading.section", name=s.owner), 3)
    x, material, K_A = statics.x[seat.name], brief.material, brief.service.K_A
    M, T = statics.moment_at(s, x), statics.torque_at(s, x)
    if not (M.raw or T.raw):
        return M, T, 0.0
    notch = "press" if not isinstance(seat, Load) else "keyway" if seat.torque else seat.fit
    K = s.table("K", form_factor(notch, material.R_m.raw))
    if not M.raw:
        tau_allow = s.derive("tau_allow", material.tau_D / (S * K), MPA, symbol="tau_d")
        return M, T, s.derive("d_min", cbrt(5 * K_A * T / tau_allow), MM).raw
    sigma_allow = s.derive("sigma_allow", material.sigma_D / (S * K), MPA, symbol="sigma_d")
    M_i = s.derive("M_i", sqrt(M**2 + (material.sigma_D / (2 * material.tau_D) * T) ** 2), NM) if T.raw else M
    return M, T, s.derive("d_min", cbrt(10 * K_A * M_i / sigma_allow), MM).raw
