"""Gear teeth on a sheet, by ISO 2203, whether they stand on a hub or on a shaft: lines, sizes, table and remarks."""

import cmath
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from generator.drawings.engine.angle import Angle
from generator.drawings.engine.caption import Caption, diameter
from generator.drawings.engine.drawing import Fact, Remark
from generator.drawings.engine.figure import Figure, centre_line, drawn
from generator.drawings.engine.leaders import Radius, Surface, Toleranced
from generator.drawings.engine.linear import Linear, Side
from generator.drawings.engine.marks import Layer
from generator.drawings.engine.symbols import Control
from generator.drawings.marking import Marking
from generator.profiles.curves import Arc, Line
from generator.profiles.teeth import throat_end, tip_outline
from sizing.catalogue.fits import Tolerance, fit
from sizing.core.rounding import round_nearest, round_up
from sizing.core.units import DEG
from sizing.gear.dimensions import PRESSURE_ANGLE, Bevel, Cylindrical, Teeth, Worm, WormWheel
from sizing.text import Amount, Text, Wording

CROWN = Caption(tolerance=Tolerance(0, -0.05))  # of a bevel gear, from the face that it is mounted by


def pitch_lines(teeth: Teeth, scale: float) -> Figure:
    """On both sides of the axis."""
    if isinstance(teeth, WormWheel):
        worm = teeth.worm
        sweep = math.asin(min((teeth.b + 4 / scale) / worm.d, 0.95))
        upper = drawn([Arc(1j * worm.a, worm.d / 2, -math.pi / 2 - sweep, 2 * sweep)], Layer.CENTRE)
    elif isinstance(teeth, Bevel):
        upper = centre_line(teeth.point(0), teeth.point(0, inner=True), scale)
    else:
        upper = centre_line(complex(-teeth.b, teeth.d) / 2, complex(teeth.b, teeth.d) / 2, scale)
    return upper + upper.flipped()


def runout(d: float) -> float:
    """Of the surfaces by which a blank is set up."""
    return max(round_nearest(fit(d, "H7").upper, 0.01), 0.02)


@dataclass(frozen=True)
class TeethMarking:
    """`place` takes a point of the teeth's section into the view, and `prefix` keeps the sizes of two gears apart."""

    m: Marking
    teeth: Teeth
    datum: str
    place: Callable[[complex], complex] = complex
    prefix: str = ""

    def mark(self, on_shaft: bool = False) -> None:
        teeth, m = self.teeth, self.m
        if isinstance(teeth, Bevel):
            self._cones(teeth, on_shaft)
            return
        top = max(tip_outline(teeth), key=lambda curve: (round(curve.at(0.5).imag, 6), abs(curve.end - curve.start)))
        left, right = sorted((self.place(top.start), self.place(top.end)), key=lambda point: point.real)
        tip, start = 0.5j * teeth.d_a, self.place(0.5j * teeth.d - teeth.b / 2)
        if isinstance(teeth, WormWheel):
            self._throat(teeth)
        else:
            within = (left.real, right.real) if on_shaft else None
            ends = left.real - tip, left.real + tip
            m.add(Linear(f"{self.prefix}d_a", *ends, ["left"], diameter(fit(teeth.d_a, "h9")), across=within))
            start = complex(left.real, start.imag)
            pitch = Line(start, complex(right.real, start.imag))
            m.roughness(_flank_finish(teeth), [Surface(pitch, extendable=not on_shaft)])
        if not on_shaft:
            m.add(Linear(f"{self.prefix}d", start.conjugate(), start, ["left"], diameter(reference=True)))
        sides = [Surface(Line(right.conjugate(), left.conjugate()), extendable=True), Surface(Line(left, right))]
        m.notes.append(Toleranced(Control("runout", runout(teeth.d_a), self.datum), sides))

    def _throat(self, wheel: WormWheel) -> None:
        m, a, edge = self.m, wheel.worm.a, throat_end(wheel)
        throat = next(curve for curve in tip_outline(wheel) if isinstance(curve, Arc))
        m.diameter("d_a", wheel.d_a, 0, "right", "h10")
        if edge < wheel.b / 2:
            m.diameter("d_e", wheel.worm.wheel_outside, -wheel.b / 2, "left", "h11")
        m.add(Radius("throat", throat, inside=True))
        m.roughness(1.6, [Surface(Arc(1j * a, wheel.worm.d / 2, -math.pi / 2 - 0.3, 0.6))])

    def _cones(self, teeth: Bevel, on_shaft: bool) -> None:
        m, crown = self.m, self.place(teeth.point(teeth.addendum))
        forward = (self.place(1) - self.place(0)).real
        side: Side = "right" if (forward > 0) == on_shaft else "left"
        m.add(Linear(f"{self.prefix}d_a", crown.conjugate(), crown, [side], diameter(Tolerance(0, -0.1))))
        tip = crown - self.place(teeth.point(teeth.addendum, inner=True))
        back = crown - self.place(teeth.body[0])
        for name, legs in (("tip cone", (tip, -forward)), ("back cone", (back, 1j))):
            one, other = (leg / abs(leg) for leg in legs[:: round(forward)])
            m.sizes[self.prefix + name] = math.degrees(cmath.phase(other / one))
            m.notes.append(Angle(self.prefix + name, crown, crown + 2 * teeth.m * one, crown + 2 * teeth.m * other))
        ends = sorted(
            (self.place(teeth.point(0)), self.place(teeth.point(0, inner=True))), key=lambda point: point.real
        )
        m.roughness(1.6, [Surface(Line(*ends)), Surface(Line(ends[1].conjugate(), ends[0].conjugate()))])

    def facts(self) -> Iterator[Fact]:
        teeth = self.teeth
        kind = {Cylindrical: "normal", Bevel: "outer"}.get(type(teeth), "axial")
        yield self._size(f"fact.{kind}_module", {"normal": "m_n", "outer": "m_e"}.get(kind, "m"), round(teeth.m, 3))
        yield self._size("fact.starts" if isinstance(teeth, Worm) else "gear.z", "z", teeth.z)
        yield Fact(
            Text("fact.basic_profile"),
            "",
            Text({"normal": "fact.rack", "outer": "fact.straight"}.get(kind, "fact.worm_form")),
        )
        yield Fact(Text("gear.d"), "d", teeth.d)
        yield self._size("fact.tooth_depth", "h", _depth(teeth))
        if isinstance(teeth, Cylindrical):
            yield from self._cylindrical(teeth)
        elif isinstance(teeth, Bevel):
            yield from self._bevel(teeth)
        else:
            yield from self._worm(teeth.worm if isinstance(teeth, WormWheel) else teeth)
        yield Fact(Text("fact.mate_starts" if isinstance(teeth, WormWheel) else "fact.mate_teeth"), "", teeth.mate)

    def _cylindrical(self, teeth: Cylindrical) -> Iterator[Fact]:
        yield Fact(Text("mesh.beta"), "beta", _helix(teeth.beta, teeth.hand))
        yield Fact(Text("gear.x"), "x", round(teeth.x, 3) + 0.0)
        if shortening := round((teeth.d + 2 * teeth.m * (1 + teeth.x) - teeth.d_a) / 2, 3):
            yield Fact(Text("fact.shortening"), "km", shortening)
        if teeth.span * math.sin(teeth.beta) + 2 < teeth.b:
            factor = math.cos(PRESSURE_ANGLE)
            allowed = Tolerance(round(teeth.allowance.upper * factor, 3), round(teeth.allowance.lower * factor, 3))
            yield self._size(Text("fact.span", count=teeth.spanned), "W", round(teeth.span, 3), allowed)
        else:  # the anvils would not both reach the teeth
            yield from self._chord(*teeth.chord)
        yield Fact(Text("fact.accuracy"), "", f"{7 if _is_ground(teeth) else 8}, ISO 1328-1")
        yield _distance(teeth.a)

    def _bevel(self, teeth: Bevel) -> Iterator[Fact]:
        root = teeth.delta - math.atan(teeth.dedendum / teeth.R_e)
        yield Fact(Text("gear.delta"), "delta", Amount(math.degrees(teeth.delta), DEG, 4))
        yield Fact(Text("fact.root_cone"), "delta_f", Amount(math.degrees(root), DEG, 4))
        yield Fact(Text("mesh.R_e"), "R_e", teeth.R_e)
        yield Fact(Text("gear.b"), "b", teeth.b)
        yield Fact(Text("fact.apex"), "", teeth.apex - teeth.point(teeth.addendum).real)
        yield Fact(Text("gear.x"), "x", round(teeth.x, 3) + 0.0)
        yield from self._chord(*teeth.chord)
        yield Fact(Text("fact.accuracy"), "", "8, ISO 17485")
        yield Fact(Text("fact.shaft_angle"), "Σ", "90°")

    def _worm(self, worm: Worm) -> Iterator[Fact]:
        yield Fact(Text("mesh.gamma"), "gamma_m", _helix(worm.gamma, worm.hand))
        if self.teeth is worm:
            yield self._size("fact.lead", "p_z", round(math.pi * worm.m * worm.z, 3))
            yield from self._chord(math.pi * worm.m / 2 * math.cos(worm.gamma), worm.m)
        else:
            yield Fact(Text("fact.worm_diameter"), "d_m1", worm.d)
            least, most = (-round(one + other, 2) for one, other in _limits(worm, self.teeth))
            yield Fact(Text("fact.backlash"), "j", Text("fact.between", low=least, high=most))
        yield Fact(Text("fact.accuracy"), "", "8, DIN 3974")
        yield _distance(worm.a)

    def _chord(self, thickness: float, height: float) -> Iterator[Fact]:
        yield self._size("fact.chord", "s_n", round(thickness, 3), self.teeth.allowance)
        yield self._size("fact.chord_height", "h_c", round(height, 3))

    def _size(self, label: str | Text, symbol: str, size: float, tolerance: Tolerance | None = None) -> Fact:
        self.m.sizes[self.prefix + symbol] = size
        return Fact(Text(label) if isinstance(label, str) else label, symbol, size, self.prefix + symbol, tolerance)

    def remarks(self) -> Iterator[Remark]:
        teeth, material = self.teeth, self.teeth.material
        if material.hardening != "none":
            depth = round_up(max({"case": 0.15, "induction": 0.3}.get(material.hardening, 0.06) * teeth.m, 0.3), 0.1)
            yield Remark(Text(f"remark.teeth_{material.hardening}", hardness=material.hardness, depth=depth))
        elif material.hardness:
            yield Remark(Text("remark.teeth_soft", hardness=material.hardness))
        if isinstance(teeth, Bevel):
            yield Remark(Text("remark.bevel", runout=runout(teeth.d_a), axis=self.datum))
        elif isinstance(teeth, Worm):
            yield Remark(Text("remark.worm_ends"))
        elif isinstance(teeth, WormWheel):
            yield Remark(Text("remark.worm_wheel"))


def _limits(one: Teeth, other: Teeth) -> list[tuple[float, float]]:
    return [(one.allowance.upper, other.allowance.upper), (one.allowance.lower, other.allowance.lower)]


def _depth(teeth: Teeth) -> float:
    return round(teeth.addendum + teeth.dedendum if isinstance(teeth, Bevel) else (teeth.d_a - teeth.d_f) / 2, 3)


def _is_ground(teeth: Teeth) -> bool:
    return teeth.material.hardening in ("case", "induction")


def _flank_finish(teeth: Teeth) -> float:
    return 0.8 if _is_ground(teeth) or isinstance(teeth, Worm) else 1.6


def _helix(angle: float, hand: int) -> Wording:
    amount = Amount(math.degrees(angle), DEG, 6)
    return Text("fact.helix", angle=amount, hand=Text("word.right" if hand > 0 else "word.left")) if hand else "0°"


def _distance(a: float) -> Fact:
    return Fact(Text("mesh.a"), "a", a, tolerance=distance_tolerance(a))


def distance_tolerance(a: float) -> Tolerance:
    half = round(fit(a, "js7").upper, 3)
    return Tolerance(half, -half)
