"""Ribbed belts."""

import math

from sizing.belt.dimensions import RIB_FLANK, Belt, Ribs, Rim
from sizing.belt.family import Rated, RimValues, Running, Wheels, paired_diameters
from sizing.belt.rating import RatedByTable
from sizing.catalogue.belts import section_row
from sizing.catalogue.table import Row, rows
from sizing.core.entries import Value
from sizing.core.formula import Const, tan
from sizing.core.units import DEG, KG_M, KG_M3, M_S, MM, MM2, MPA, PER_S
from sizing.text import Text


class RibbedBelt(RatedByTable):
    size_name = "d_e"

    @staticmethod
    def sections(kind: str) -> list[str]:
        return [row.words["section"] for row in rows("ribbed_belts")]

    @property
    def _row(self) -> Row:
        return section_row("ribbed_belts", self.section)

    def _ribs(self, count: int) -> Ribs:
        row = self._row
        return Ribs(count, row["pitch_mm"], row["edge_mm"], row["tip_radius_mm"], row["root_radius_mm"], row["ball_mm"])

    def sizes(self) -> list[tuple[float, float]]:
        return [(d, d - 2 * self._ribs(1).depth) for d in self.diameters()]

    def wheels(self, size: float) -> Wheels:
        slip, h = (
            self.b.default("slip", 0.99, symbol="xi_p"),
            self.b.table("offset", self._row.cell("offset_mm"), MM, symbol="h"),
        )
        d_e, d_w = paired_diameters(self, size, self.diameters(), slip, h), []
        for number, (pulley, d) in enumerate(zip(self.scopes.pulleys, d_e, strict=True), 1):
            pulley.check(d, at_least=self.diameters()[0], advice=Text("advice.small_pulley"), minor=True)
            d_w.append(pulley.derive("d_w", d + 2 * h, MM, symbol=f"d_w{number}", exact=True))
        return Wheels((d_w[0], d_w[1]), d_e, slip, (d_e[0].raw + d_e[1].raw) / 2 + self._row["height_mm"])

    def limits(self) -> tuple[Value, Value]:
        v_max = self.b.table("v_max", self._row.cell("most_speed_m_s", "speed_basis"), M_S)
        return v_max, self.b.default("f_s_max", 60.0, PER_S, symbol="f_sdoz", basis="recalled")

    def rate(self, run: Running) -> Rated:
        b, row = self.b, self._row
        z = self.count(run, self.basic_power("P_N", run) + self.added_power(run), "ribbed", 3, b.default("z_max", 20))
        ribs, h = self._ribs(int(z.raw)), b.table("h", row.cell("height_mm"), MM, symbol="h_p", exact=True)
        cut = 2.6 * ribs.root_radius + 0.1  # off the ribs' tips, which so clear the radius in the groove
        tip = complex(cut * math.tan(RIB_FLANK), ribs.apex - ribs.sharp_depth + cut)
        middles = [(index - (ribs.count - 1) / 2) * ribs.pitch for index in range(ribs.count)]
        valley, back = complex(ribs.pitch / 2, ribs.apex), complex(ribs.count * ribs.pitch / 2, tip.imag + h.raw)
        section = [
            middles[0] - valley.conjugate(),
            *(x + point for x in middles for point in (-tip.conjugate(), tip, valley)),
        ]
        area = ribs.pitch * (back.imag - ribs.apex) + (ribs.pitch / 2 + tip.real) * (ribs.apex - tip.imag)
        A = b.state("A", area, MM2, basis="estimated", source=Text("rule.rib_area"))
        density = b.default("density", 1250.0, KG_M3, symbol="rho", basis="estimated")
        q = (
            b.table("q", row.cell("mass_kg_m"), KG_M)
            if row.words["mass_kg_m"]
            else b.derive("q", density * A, KG_M, basis="estimated")
        )
        designation, mass = f"{ribs.count} {self.section} {run.L.raw:g}", ribs.count * q.raw / KG_M.scale
        belt = Belt(self.kind, self.section, designation, run.L.raw, 1, 0, (*section, back, -back.conjugate()), mass)
        b.headline("z")
        return Rated(belt, z * A, h, z * q, density, b.default("E_s", 45.0, MPA, basis="estimated"))

    def rim(self, index: int, run: Running) -> RimValues:
        p, row, z = self.scopes.pulleys[index], self._row, self.b.written("z")
        d_w, d_e, ribs = run.wheels.d_w[index], run.wheels.lines[index], self._ribs(int(z.raw))
        P, s = (
            p.table("P", row.cell("pitch_mm"), MM, exact=True),
            p.table("s_edge", row.cell("edge_mm"), MM, symbol="s", exact=True),
        )
        d_i = p.derive("d_i", d_w - P / tan(Const(20, DEG)), MM, exact=True, departure=Text("departure.rib_root"))
        root = p.state("d_root", d_e.raw - 2 * ribs.depth, MM, symbol="d_f", exact=True, source=Text("rule.rib_root"))
        B = p.derive("B", (z - 1) * P + 2 * s, MM, exact=True)
        p.headline("d_e", "B")
        return RimValues(Rim(ribs, d_w.raw, d_e.raw, root.raw, B.raw), d_i - 2 * p.table("k", row.cell("rim_mm"), MM))
