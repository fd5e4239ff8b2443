"""Flat belts of rubber and fabric, on crowned pulleys. The course gives no figures for them; all are recalled."""

from sizing.belt.dimensions import Belt, Crown, Rim
from sizing.belt.family import Family, Rated, RimValues, Running, Wheels, paired_diameters
from sizing.core.entries import Value
from sizing.core.formula import Const
from sizing.core.rounding import round_down, round_nearest, round_up
from sizing.core.units import KG_M, KG_M3, M_S, MM, MM2, MPA, PER_S
from sizing.text import Text

_R20 = (100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900)
_DIAMETERS = [float(d) for d in (40, 45, 50, 56, 63, 71, 80, 90, *_R20, *(10 * d for d in _R20[:7]))]
_WIDTHS = [float(b) for b in (16, 20, 25, 32, 40, 50, 63, 71, 80, 90, *_R20[:18])]
_WIDEST_BELT, _THICKEST = 560.0, 12.0


class FlatBelt(Family):
    friction = 0.4

    @staticmethod
    def sections(kind: str) -> list[str]:
        return ["flat"]

    def name(self, size: float) -> str:
        return f"Ø{size:g}"

    def sizes(self) -> list[tuple[float, float]]:
        return [(d, d - 2) for d in _DIAMETERS]

    def usual_size(self) -> float:
        return _DIAMETERS[-1]

    def wheels(self, size: float) -> Wheels:
        slip = self.b.default("slip", 0.98, symbol="xi_p")
        d_w = paired_diameters(self, size, _DIAMETERS, slip)
        for pulley, d in zip(self.scopes.pulleys, d_w, strict=True):
            pulley.require(d.raw >= 20, Text("error.below", value=d.shown, limit=20), d)
        return Wheels(d_w, d_w, slip, (d_w[0].raw + d_w[1].raw) / 2 + min(d.raw for d in d_w) / 20)

    def limits(self) -> tuple[Value, Value]:
        b = self.b
        return b.default("v_max", 30.0, M_S, basis="recalled"), b.default(
            "f_s_max", 10.0, PER_S, symbol="f_sdoz", basis="recalled"
        )

    def lengths(self, wanted: float) -> list[float]:
        """It is made to length."""
        return [float(round_nearest(wanted, 10) + 10 * step * (1 + step // 10)) for step in range(200)]

    def write_length(self, length: float, rule: Text) -> Value:
        return self.b.state("L", length, MM, source=Text("rule.made_to_length"))

    def rate(self, run: Running) -> Rated:
        b, d, advice = self.b, run.wheels.d_w[run.wheels.small], Text("advice.flat_belt")
        thickest = b.derive("h_max", d / 40, MM, basis="recalled")
        h = b.rounded(
            "h",
            thickest,
            lambda most: min(round_down(most, 0.5), _THICKEST),
            MM,
            symbol="h_p",
            source=Text("rule.thickness"),
        )
        b.check(h, at_most=thickest, advice=advice, minor=True, vital=h.raw > 4 * thickest.raw)
        density, E_s = (
            b.default("density", 1200.0, KG_M3, symbol="rho", basis="recalled"),
            b.default("E_s", 50.0, MPA, basis="recalled"),
        )
        allowed = b.default("sigma_allow", 4.0, MPA, symbol="sigma_doz", basis="recalled")
        left = b.derive(
            "sigma_free", allowed - density * run.v**2 - E_s * h / d, MPA, symbol="sigma_1_doz", signed=True
        )
        b.check(left, at_least=Const(0.01, MPA), advice=Text("advice.belt_speed"), vital=True, minor=True)
        needed = b.derive("b_req", b.written("F_1") / (h * left), MM, symbol="b_r")
        width = b.rounded(
            "b",
            needed,
            lambda least: next((w for w in _WIDTHS if least <= w <= _WIDEST_BELT), _WIDEST_BELT),
            MM,
            source=Text("rule.belt_width"),
        )
        b.check(width, at_least=needed, at_most=d, advice=advice)
        b.require(
            5 <= width.raw <= _WIDEST_BELT, Text("error.outside", value=width.shown, low=5, high=_WIDEST_BELT), width
        )
        A = b.derive("A", width * h, MM2)
        q, half = b.derive("q", density * A, KG_M), width.raw / 2
        section = (-half + 0j, half + 0j, complex(half, h.raw), complex(-half, h.raw))
        belt = Belt(
            self.kind, "", f"{width.raw:g} × {h.raw:g} × {run.L.raw:g}", run.L.raw, 1, 0, section, q.raw / KG_M.scale
        )
        b.headline("b", "h")
        return Rated(belt, A, h, q, density, E_s)

    def rim(self, index: int, run: Running) -> RimValues:
        p, d = self.scopes.pulleys[index], run.wheels.d_w[index]
        wider = next(width for width in _WIDTHS if width >= 1.1 * self.b.written("b").raw)
        B = p.state("B", wider, MM, exact=True, basis="recalled", source=Text("rule.flat_rim"))
        height = min(max(round_nearest(0.003 * d.raw, 0.1), 0.3), max(round_nearest(wider / 100, 0.1), 0.3), 3)
        crown = p.state("crown", height, MM, symbol="y_k", exact=True, basis="recalled", source=Text("rule.crown"))
        k = p.default("k", float(round_up(0.005 * d.raw + 3)), MM, basis="recalled")
        p.headline("d_w", "B")
        return RimValues(Rim(Crown(crown.raw), d.raw, d.raw, d.raw - 2 * crown.raw, B.raw), d - 2 * crown - 2 * k)
