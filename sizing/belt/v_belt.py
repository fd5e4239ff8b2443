"""Classical and narrow V-belts."""

import math

from sizing.belt.dimensions import Belt, Grooves, Rim
from sizing.belt.family import Rated, RimValues, Running, Wheels, paired_diameters
from sizing.belt.rating import RatedByTable
from sizing.catalogue.belts import between_rows, section_row
from sizing.catalogue.table import rows_with
from sizing.core.entries import Value
from sizing.core.units import DEG, KG_M, KG_M3, KW, M_S, MM, MM2, MPA, PER_S, RPM
from sizing.text import Text


class VBelt(RatedByTable):
    @staticmethod
    def sections(kind: str) -> list[str]:
        return [row.words["section"] for row in rows_with("v_belts", kind=kind)]

    def sizes(self) -> list[tuple[float, float]]:
        groove = section_row("v_grooves", self.section)
        return [(d, d + 2 * (groove["c_mm"] - groove["t_mm"])) for d in self.diameters()]

    def wheels(self, size: float) -> Wheels:
        b, duty = self.b, self.duty
        if (chart := rows_with("v_belt_chart", section=self.section)) and b.full("section") not in b.record.pins:
            speed = duty.n.raw / RPM.scale / min(duty.i.raw, 1)
            cell = between_rows(chart, "speed_rpm", "power_kW", speed)
            if cell.number > 0:
                design = b.derive("P_design", duty.C_A * duty.P, KW, symbol="P_r")
                b.check(
                    design, at_most=b.table("P_chart", cell, KW, symbol="P_max"), advice=Text("advice.belt"), minor=True
                )
        slip = b.default("slip", 0.985, symbol="xi_p")
        d_w = paired_diameters(self, size, self.diameters(), slip)
        for pulley, d in zip(self.scopes.pulleys, d_w, strict=True):
            pulley.check(d, at_least=self.diameters()[0], advice=Text("advice.small_pulley"), minor=True)
        return Wheels(
            d_w, d_w, slip, (d_w[0].raw + d_w[1].raw) / 2 + 2 * section_row("v_grooves", self.section)["c_mm"]
        )

    def limits(self) -> tuple[Value, Value]:
        return self.b.default("v_max", 30.0 if self.kind == "v" else 42.0, M_S), self.b.default(
            "f_s_max", 30.0, PER_S, symbol="f_sdoz"
        )

    def rate(self, run: Running) -> Rated:
        b, row, groove = self.b, section_row("v_belts", self.section), section_row("v_grooves", self.section)
        ordered = run.L
        if self.kind == "v":
            shorter = b.table("L_offset", row.cell("inner_shorter_mm", "inner_basis"), MM, symbol="Delta_L")
            ordered = b.derive("L_i", run.L - shorter, MM)
        P_N = b.derive("P_N", self.basic_power("P_1", run) + self.added_power(run), KW)
        z = self.count(run, P_N, "v", 1, b.table("z_max", row.cell("most_belts")))
        A, h = (
            b.table("A", row.cell("area_mm2"), MM2),
            b.table("h", row.cell("height_mm"), MM, symbol="h_p", exact=True),
        )
        q = b.table("q", row.cell("mass_kg_m"), KG_M)
        # Bent, a belt takes the angle of its groove; this section lies within both angles.
        above = (row["top_mm"] - row["datum_mm"]) / 2 / math.tan(math.radians(20))
        top, bottom = (
            complex(row["datum_mm"] / 2 + y * math.tan(math.radians(groove[f"{size}_angle_deg"]) / 2), y)
            for y, size in ((above, "small"), (above - h.raw, "large"))
        )
        designation = f"{self.section} {ordered.raw:g} {'Li' if self.kind == 'v' else 'Lw'}"
        section = (bottom, top, -top.conjugate(), -bottom.conjugate())
        belt = Belt(
            self.kind, self.section, designation, run.L.raw, int(z.raw), groove["e_mm"], section, q.raw / KG_M.scale
        )
        b.headline("z")
        return Rated(
            belt,
            z * A,
            h,
            z * q,
            b.default("density", 1250.0, KG_M3, symbol="rho"),
            b.default("E_s", 50.0 if self.kind == "v" else 45.0, MPA),
        )

    def rim(self, index: int, run: Running) -> RimValues:
        p, row, d_w, z = (
            self.scopes.pulleys[index],
            section_row("v_grooves", self.section),
            run.wheels.d_w[index],
            self.b.written("z"),
        )
        c, e, f, t = (p.table(name, row.cell(f"{name}_mm"), MM, exact=True) for name in "ceft")
        size = "small" if d_w.raw <= row["angle_changes_mm"] else "large"
        angle = p.table("alpha", row.cell(f"{size}_angle_deg"), DEG, exact=True)
        d_e = p.derive("d_e", d_w + 2 * c, MM, exact=True)
        d_i, B = p.derive("d_i", d_e - 2 * t, MM, exact=True), p.derive("B", (z - 1) * e + 2 * f, MM, exact=True)
        datum = section_row("v_belts", self.section)["datum_mm"]
        grooves = Grooves(int(z.raw), datum, c.raw, e.raw, f.raw, t.raw, math.degrees(angle.raw))
        p.headline("d_w", "B")
        return RimValues(Rim(grooves, d_w.raw, d_e.raw, d_i.raw, B.raw), d_i - 2 * p.table("k", row.cell("rim_mm"), MM))
