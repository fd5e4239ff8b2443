"""Toothed belts of the T profile."""

import math

from sizing.belt.dimensions import Belt, BeltTeeth, Flanges, Rim, Teeth
from sizing.belt.family import Family, Rated, RimValues, Running, Wheels
from sizing.catalogue.belts import between_rows, least_teeth, section_row, tooth_gap
from sizing.catalogue.table import Row, rows, rows_with
from sizing.core.calc import Marks, proportion
from sizing.core.entries import Value
from sizing.core.formula import PI, Const
from sizing.core.rounding import round_down, round_nearest, round_up
from sizing.core.units import DEG, KG_M, KG_M3, M_S, MM, MM2, MPA, N_CM, ONE, PER_S, RPM, W_CM, N
from sizing.text import Text

MOST_TEETH, _MOST_IN_MESH, _LONGEST = 400, 12, 2000
_SMALL_PULLEYS = (20, 22, 24, 26, 28, 30, 32, 36, 40, 44, 48, 54, 60, 66, 72, 84, 96, 112, 128)


class ToothedBelt(Family):
    size_name, size_unit = "z", ONE
    least_distance = 0.5
    take_up = (0.01, 0.005)

    @staticmethod
    def sections(kind: str) -> list[str]:
        return [row.words["section"] for row in rows("toothed_belts")]

    @property
    def _row(self) -> Row:
        return section_row("toothed_belts", self.section)

    def name(self, size: float) -> str:
        return f"{self.section}, z = {size:g}"

    def sizes(self) -> list[tuple[float, float]]:
        return [(z, (z - 3) * self._row["pitch_mm"] / math.pi) for z in _SMALL_PULLEYS]

    def usual_size(self) -> float:
        return 40

    def wheels(self, size: float) -> Wheels:
        b, i, small = self.b, self.duty.i, self.duty.small
        m = b.derive("m", b.table("p", self._row.cell("pitch_mm"), MM, exact=True) / PI, MM, exact=True)
        first, second = self.scopes.pulleys[small], self.scopes.pulleys[1 - small]
        z = first.state("z", int(size), symbol=f"z_{small + 1}", source=Text("rule.small_pulley"))
        wanted = second.derive("z_req", z / i if small else i * z, symbol=f"z_{2 - small}r")
        other = second.rounded(
            "z", wanted, lambda z: int(round_nearest(z)), symbol=f"z_{2 - small}", source=Text("rule.whole")
        )
        teeth, d_w = (other, z) if small else (z, other), []
        fewest = b.table("z_min", least_teeth(self.section, self.duty.n.raw / RPM.scale / min(i.raw, 1)))
        for number, (pulley, count) in enumerate(zip(self.scopes.pulleys, teeth, strict=True), 1):
            pulley.require(count.raw >= 10, Text("error.below", value=count.shown, limit=10), count)
            pulley.check(
                count,
                at_least=fewest,
                at_most=MOST_TEETH,
                advice=Text("advice.pulley_teeth"),
                minor=True,
                vital=count.raw > MOST_TEETH,
            )
            d_w.append(pulley.derive("d_w", m * count, MM, symbol=f"d_w{number}", exact=True))
        pair = d_w[0], d_w[1]
        return Wheels(pair, pair, None, (pair[0].raw + pair[1].raw) / 2 + 2 * self._row["height_mm"])

    def limits(self) -> tuple[Value, Value]:
        v_max = self.b.table("v_max", self._row.cell("most_speed_m_s", "speed_basis"), M_S)
        return v_max, self.b.default("f_s_max", 100.0, PER_S, symbol="f_sdoz", basis="recalled")

    def _listed(self) -> list[int]:
        return [int(row["teeth"]) for row in rows_with("toothed_lengths", section=self.section)]

    def lengths(self, wanted: float) -> list[float]:
        """The last section goes on beyond its table, in steps of five teeth."""
        listed = self._listed()
        beyond = self.section == self.sections("")[-1] or self.b.full("section") in self.b.record.pins
        return [
            count * self._row["pitch_mm"] for count in (*listed, *range(listed[-1] // 5 * 5 + 5, _LONGEST * beyond, 5))
        ]

    def write_length(self, length: float, rule: Text) -> Value:
        b, p = self.b, self.b.written("p")
        pinned = b.pinned("L", MM)
        marks: Marks = {"rests_on": "L"} if pinned else {}
        z_K = b.state("z_K", round((pinned or length) / p.raw), **marks | {"source": rule})
        b.require(z_K.raw <= _LONGEST, Text("error.above", value=z_K.shown, limit=_LONGEST), z_K)
        if z_K.raw not in self._listed():
            b.note(Text("note.unlisted_belt", count=z_K.raw))
        return b.derive("L", z_K * p, MM, exact=True)

    def rate(self, run: Running) -> Rated:
        b, row, small, advice = self.b, self._row, run.wheels.small, Text("advice.belt")
        share = b.derive(
            "z_wrapped", self.scopes.pulleys[small].written("z") * run.beta / Const(360, DEG), symbol="z_0r"
        )
        z_0 = b.rounded("z_0", share, lambda z: min(int(z), _MOST_IN_MESH), source=Text("rule.in_mesh"))
        forces = rows_with("toothed_forces", section=self.section)
        force = b.table("F_z", between_rows(forces, "speed_rpm", "force_N_cm", run.speeds[small].raw / RPM.scale), N_CM)
        P_N = b.derive("P_N", force * run.v, W_CM, basis=force.basis, departure=Text("departure.belt_rating"))
        needed = b.derive("b_req", self.duty.P * self.duty.C_A / (z_0 * P_N), MM, symbol="b_r")
        widths = [width["belt_mm"] for width in rows_with("toothed_widths", section=self.section)]
        width = b.rounded(
            "b",
            needed,
            lambda least: next((w for w in widths if w >= least), widths[-1]),
            MM,
            source=Text("rule.belt_width"),
        )
        b.require(
            width.raw in widths,
            Text("error.unknown_word", word=f"{width.raw:g}", options=", ".join(f"{w:g}" for w in widths)),
            width,
        )
        b.check(width, at_least=needed, at_most=run.wheels.d_w[small], advice=advice)
        back = b.state(
            "h",
            row["height_mm"] - row["tooth_height_mm"],
            MM,
            "table",
            symbol="h_p",
            exact=True,
            source=Text("rule.belt_back"),
        )
        A, density = (
            b.derive("A", width * back, MM2),
            b.default("density", 1250.0, KG_M3, symbol="rho", basis="estimated"),
        )
        q = b.derive("q", 1.8 * density * A, KG_M, basis="estimated", source=Text("rule.toothed_mass"))
        inner, half = -1j * row["offset_mm"], width.raw / 2
        section = (inner - half, inner + half, inner + half + 1j * back.raw, inner - half + 1j * back.raw)
        teeth = BeltTeeth(int(b.written("z_K").raw), row["tooth_root_mm"], row["tooth_tip_mm"], row["tooth_height_mm"])
        designation = f"{width.raw:g} {self.section}/{run.L.raw:g}"
        belt = Belt(self.kind, self.section, designation, run.L.raw, 1, 0, section, q.raw / KG_M.scale, teeth)
        b.headline("b")
        return Rated(belt, A, back, q, density, b.default("E_s", 45.0, MPA, basis="estimated"))

    def pretension(self, run: Running) -> Value:
        return self.b.derive("F_p", self.duty.C_A * run.F_t / 2, N, basis="recalled")

    def rim(self, index: int, run: Running) -> RimValues:
        p, row, d_w = self.scopes.pulleys[index], self._row, run.wheels.d_w[index]
        c, h = (
            p.table("c", row.cell("offset_mm"), MM, exact=True),
            p.table("h", row.cell("tooth_height_mm"), MM, exact=True),
        )
        d_a = p.derive("d_a", d_w - 2 * c, MM, exact=True)
        d_f = p.derive("d_f", d_a - 2 * h - 0.38 * self.b.written("m"), MM, exact=True)
        widths = rows_with("toothed_widths", section=self.section)
        B = p.table(
            "B",
            next(one for one in widths if one["belt_mm"] == self.b.written("b").raw).cell("pulley_mm"),
            MM,
            exact=True,
        )
        count, flanges = int(p.written("z").raw), None
        gap = tooth_gap(self.section, count)
        width = p.table("gap", gap.cell("width_mm"), MM, symbol="b_m", exact=True)
        if index == run.wheels.small:
            outside = p.default(
                "d_flange", float(round_up(d_a.raw + 2 * row["height_mm"])), MM, **proportion("pulley_flange", "d_b")
            )
            flanges = Flanges(
                float(round_down(d_f.raw - row["tooth_height_mm"])),
                outside.raw,
                1.0 if row["pitch_mm"] < 10 else row["pitch_mm"] / 10 + 0.5,
            )
        teeth = Teeth(count, width.raw, gap["angle_deg"], gap["root_radius_mm"], gap["tip_radius_mm"], flanges)
        p.headline("z", "d_w", "B")
        return RimValues(Rim(teeth, d_w.raw, d_a.raw, d_f.raw, B.raw), d_f - 2 * p.derive("k", 2.5 * h, MM))
