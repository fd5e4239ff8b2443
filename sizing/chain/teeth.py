"""A sprocket's teeth by ISO 606: the gap, the side, and what the workshop measures."""

from dataclasses import dataclass

from sizing.chain.dimensions import ToothSide
from sizing.chain.links import ChainValues
from sizing.chain.tooth_gap import ToothGap
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import Bare, Const, cbrt, cos, cot, greatest, least, sin
from sizing.core.rounding import round_down
from sizing.core.units import DEG, MM
from sizing.text import Text

FEWEST_TEETH, MOST_TEETH = 9, 150  # the range of ISO 606


@dataclass(frozen=True)
class Teeth:
    gap: ToothGap
    gap_limits: dict[str, tuple[float, float]]
    side: ToothSide
    B: Value
    b: Value
    r_4: Value
    d_s: Value
    d_f: Value
    M_R: Value
    radial_runout: Value
    axial_runout: Value


def pitch_diameter(sprocket: Calc, p: Value, z: Value, symbol: str = "d") -> Value:
    return sprocket.derive("d", p / sin(Const(180, DEG) / z), MM, symbol=symbol, exact=True)


def require_teeth(sprocket: Calc, z: Value) -> None:
    cause = Text("error.teeth_range", name=z.name, value=z.shown, low=FEWEST_TEETH, high=MOST_TEETH)
    sprocket.require(FEWEST_TEETH <= z.raw <= MOST_TEETH, cause, z)


def size_teeth(s: Calc, chain: ChainValues, z: Value, d: Value) -> Teeth:
    s.heading(Text("heading.tooth_gap"), 2)
    tau = s.derive("tau", Const(360, DEG) / z, DEG, exact=True)
    gap, d_f, d_a = _size_gap(s, chain, z, d)
    s.figure("tooth_gap", gap)

    s.heading(Text("heading.tooth_side"), 2)
    p, listed = chain.p, chain.listed.tooth_side
    share = listed["width_multiple" if chain.e else "width_single"]
    several = Text("departure.tooth_width") if chain.e and share == 0.93 else None
    b = s.derive("b", share * chain.b_1, MM, basis="recalled" if p.raw <= 12.7 else "", departure=several)
    s.require_less(b, chain.b_1)
    B = s.derive("B", (chain.strands - 1) * chain.e + b if chain.e else b, MM, exact=True)
    r_3 = s.derive("r_3", p, MM)
    s.check(r_3, at_least=p, advice=Text("advice.iso_606"), minor=True)
    c = _within(s, "c", s.derive("c_min", 0.1 * p, MM), s.derive("c_max", 0.15 * p, MM))
    r_4_min = s.table("r_4_min", listed.cell("fillet_min_mm"), MM)
    r_4 = _within(s, "r_4", r_4_min, s.table("r_4_max", listed.cell("fillet_max_mm"), MM))
    s.require(2 * c.raw < b.raw, Text("error.knife_edge", c=c.shown, b=b.shown), c, b)
    s.require_less(c, r_3)
    if chain.e:
        s.require(2 * r_4.raw < chain.e.raw - b.raw, Text("error.fillets_meet", r=r_4.shown), r_4, b, chain.e)
    clear = p * cot(tau / 2) - 1.05 * chain.g_1 - 2 * r_4 - Const(1, MM)
    d_s = s.derive("d_s", clear, MM)
    s.require(d_s.raw <= clear.raw + 1, Text("error.shroud_hits_plates", name=d_s.name, limit=clear.raw), d_s)
    side = ToothSide(b.raw, r_3.raw, c.raw, r_4.raw)
    below = d_a.raw / 2 - side.rounding_height > d_s.raw / 2 + r_4.raw
    s.require(below and d_s.raw / 2 + r_4.raw < d_f.raw / 2, Text("error.rounding_too_deep"), r_3, c, d_a, d_s, r_4)

    s.heading(Text("heading.inspection"), 2)
    across = d * cos(Const(90, DEG) / z) if z.raw % 2 else d
    M_R = s.derive("M_R", across + chain.d_roller, MM, exact=True)
    radial = least(greatest(0.0008 * d_f + Const(0.08, MM), Const(0.15, MM)), Const(0.76, MM))
    axial = least(0.0009 * d_f + Const(0.08, MM), Const(1.14, MM))
    runouts = [
        s.derive(name, formula, MM, symbol=symbol, basis="recalled", source=Text("source.iso_606"))
        for name, symbol, formula in (("runout_radial", "t_r", radial), ("runout_axial", "t_a", axial))
    ]
    ends = {name: (s.written(f"{name}_min"), s.written(f"{name}_max")) for name in ("r_1", "r_2", "chi")}
    limits = {name: (low.raw / low.unit.scale, high.raw / high.unit.scale) for name, (low, high) in ends.items()}
    return Teeth(gap, limits, side, B, b, r_4, d_s, d_f, M_R, *runouts)


def _size_gap(s: Calc, chain: ChainValues, z: Value, d: Value) -> tuple[ToothGap, Value, Value]:
    p, d_r = chain.p, chain.d_roller
    s.derive("k_min", 0.5 * (p - d_r), MM)
    s.derive("k_max", 0.625 * p - 0.5 * d_r + 0.8 / z * p, MM)
    r_1_min = s.derive("r_1_min", 0.505 * d_r, MM)
    widest = 0.505 * d_r + Const(0.069, MM) * cbrt(Bare(d_r, MM))
    r_1 = _within(s, "r_1", r_1_min, s.derive("r_1_max", widest, MM, departure=Text("departure.cube_root")))
    s.require(2 * r_1.raw >= d_r.raw, Text("error.seat_too_small", r=r_1.shown, d=d_r.shown), r_1, d_r)
    r_2_min = s.derive("r_2_min", 0.12 * d_r * (z + 2), MM)
    r_2 = _within(s, "r_2", r_2_min, s.derive("r_2_max", 0.008 * d_r * (z**2 + 180), MM))
    chi_min = s.derive("chi_min", Const(120, DEG) - Const(90, DEG) / z, DEG, departure=Text("departure.chi"))
    chi = _within(s, "chi", chi_min, s.derive("chi_max", Const(140, DEG) - Const(90, DEG) / z, DEG))
    d_f = s.derive("d_f", d - d_r, MM, exact=True)
    d_a_min = s.derive("d_a_min", d + (1 - 1.6 / z) * p - d_r, MM)
    d_a = _within(s, "d_a", d_a_min, s.derive("d_a_max", d + 1.25 * p - d_r, MM))

    gap = ToothGap(int(z.raw), d.raw, d_f.raw, d_a.raw, r_1.raw, r_2.raw, chi.raw)
    shape = (r_1, r_2, chi, d_a)
    s.require_less(d_f, d_a)
    s.require(chi.raw < 180 * DEG.scale, Text("error.roller_blocked"), chi)
    lowest = round_down(2 * abs(gap.junction), 0.1)
    s.require(d_a.raw > 2 * abs(gap.junction), Text("error.tip_too_low", d_a=d_a.shown, limit=lowest), *shape)
    s.require(gap.tip_land > 0.005 * p.raw, Text("error.pointed", d_a=d_a.shown), *shape)
    s.require(gap.lets_roller_pass(), Text("error.roller_blocked"), *shape)
    return gap, d_f, d_a


def _within(s: Calc, name: str, low: Value, high: Value) -> Value:
    value = s.choose(name, between=(low, high))
    s.check(value, at_least=low, at_most=high, advice=Text("advice.iso_606"), minor=True)
    return value
