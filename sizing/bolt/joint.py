"""Preloaded bolts under a pulsating axial force: point 2 of the assignment."""

from dataclasses import dataclass
from typing import Annotated

from sizing.catalogue.table import Row
from sizing.catalogue.threads import metric_threads
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import PI, Bare, Const, arctan, cos, sqrt, tan
from sizing.core.selection import select
from sizing.core.units import DEG, MM, MM2, MPA, NM, N
from sizing.shaft.fatigue import combined_safety
from sizing.task.schema import Reader
from sizing.task.words import read_word
from sizing.text import Text

CLASSES = ("3.6", "4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "9.8", "10.9", "12.9")
_LEAST_SAFETY, _USUAL_SAFETY = 1.25, 2.5

BoltClass = Annotated[
    str, Reader(lambda t: read_word(str(t) if isinstance(t, float) else t, CLASSES), options=lambda: CLASSES)
]


@dataclass(frozen=True)
class Bolts:
    d: float
    pitch: float
    flats: float
    head: float
    hole: float
    count: int
    strength_class: str
    torque: float  # for tightening, in N·m


@dataclass(frozen=True)
class JointDiagram:
    """Forces on one bolt in N, and the stiffness of the clamped parts over that of the bolt."""

    F_p: float
    F_r: float
    F_z: float
    stiffness_ratio: float


def size_bolts(b: Calc, F: Value, z: Value, strength_class: Value) -> Bolts:
    b.heading(Text("heading.estimate"), 2)
    F_r = b.derive("F_r", F / z, N)
    F_p_req = b.derive("F_p_req", b.default("gamma", 3.0) * F_r, N, symbol="F_p_min")
    tensile, share = map(int, str(strength_class.value).split("."))
    R_eH = b.state("R_eH", 10.0 * tensile * share, MPA, "table", source=Text("rule.nominal_yield"))
    A_req = b.derive("A_s_req", F_p_req / (0.6 * R_eH), MM2, symbol="A_s_min")
    listed = metric_threads()
    pinned = b.pinned_word("designation", listed)
    names = [pinned] if pinned else [name for name, row in listed.items() if row["choice"] == 1]
    b.headline("designation", "count", "strength_class", "F_p", "T_p")

    def trial(name: str) -> Bolts:
        row = listed[name]
        b.word("designation", name, "computed", listed, exact=True, source=Text("rule.first_choice"))
        T_p = _check(b, row, F_r, A_req, R_eH, hardened=tensile >= 8)
        sizes = (row[f"{size}_mm"] for size in ("diameter", "pitch", "flats", "head", "hole"))
        d, pitch, flats, head, hole = sizes
        return Bolts(d, pitch, flats, head, hole, int(z.raw), str(strength_class.value), T_p.raw / NM.scale)

    return select(b, names, trial, name=str, decides=lambda _: True)


def _check(b: Calc, row: Row, F_r: Value, A_req: Value, R_eH: Value, hardened: bool) -> Value:
    """Returns the tightening torque."""
    advice = Text("advice.bolts")

    def safety(value: Value) -> None:
        b.check(value, at_least=_LEAST_SAFETY, usual_up_to=_USUAL_SAFETY, advice=advice)

    d, P = (
        b.table(name, row.cell(f"{column}_mm"), MM, exact=True) for name, column in (("d", "diameter"), ("P", "pitch"))
    )
    d_2, d_3 = b.derive("d_2", d - 0.649519 * P, MM), b.derive("d_3", d - 1.226869 * P, MM)
    d_s = b.derive("d_s", (d_2 + d_3) / 2, MM)
    A_s = b.derive("A_s", PI * d_s**2 / 4, MM2)
    b.check(A_s, at_least=A_req, advice=advice, minor=True)

    b.heading(Text("heading.tightening"), 2)
    F_p = b.derive("F_p", 0.6 * A_s * R_eH, N)
    sigma = b.derive("sigma_p", F_p / A_s, MPA)
    S_sigma = b.derive("S_sigma_p", R_eH / sigma)
    mu = b.default("mu", 0.15)
    phi, rho = (
        b.derive("phi", arctan(P / (d_2 * PI)), DEG),
        b.derive("rho", arctan(mu / cos(Const(30, DEG))), DEG, symbol="rho_n"),
    )
    T_t = b.derive("T_t", F_p * d_2 / 2 * tan(phi + rho), NM)
    tau = b.derive("tau", T_t / (0.2 * d_s**3), MPA)
    S_tau = b.derive("S_tau", b.derive("tau_T", R_eH / sqrt(3), MPA, departure=Text("departure.tau_T")) / tau)
    safety(b.derive("S", combined_safety(S_sigma, S_tau)))
    s, hole = (
        b.table("s", row.cell("flats_mm"), MM, exact=True),
        b.table("d_hole", row.cell("hole_mm"), MM, symbol="D_0", exact=True),
    )
    T_p = b.derive("T_p", T_t + F_p * mu * (s + hole) / 4, NM, basis="recalled", source=Text("rule.head_friction"))

    b.heading(Text("heading.bolt_static"), 2)
    ratio = b.default("stiffness_ratio", 5.0, symbol="k_c")
    F_z = b.derive("F_z", F_p + F_r / (1 + ratio), N)
    safety(b.derive("S_sigma", R_eH / b.derive("sigma", F_z / A_s, MPA)))
    b.check(b.derive("F_b", F_z - F_r, N, signed=True), at_least=0, advice=Text("advice.joint_opens"), minor=True)
    b.figure("joint_diagram", JointDiagram(F_p.raw, F_r.raw, F_z.raw, ratio.raw))

    b.heading(Text("heading.bolt_fatigue"), 2)
    sigma_a = b.derive("sigma_a", b.derive("F_a", (F_z - F_p) / 2, N) / A_s, MPA)
    if hardened:
        limit = Const(0.85, MPA) * (150 / Bare(d, MM) + 45)
        sigma_AM = b.derive("sigma_AM", limit, MPA, source=Text("rule.vdi"), departure=Text("departure.sigma_AM"))
    else:
        sigma_AM = b.default("sigma_AM", 50.0 if d.raw <= 8 else 40.0 if d.raw <= 16 else 35.0, MPA, basis="recalled")
    safety(b.derive("S_A", sigma_AM / sigma_a))
    return T_p
