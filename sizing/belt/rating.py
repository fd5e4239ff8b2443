"""The power that one V-belt or one rib carries, and how many are needed."""

import math

from sizing.belt.family import Family, Running
from sizing.catalogue.belts import between_rows, pulley_diameters, ratio_increment, section_row
from sizing.catalogue.table import rows_with
from sizing.core.entries import Value
from sizing.core.formula import Bare, Const, Expr, log
from sizing.core.units import KW, MM, RPM
from sizing.text import Text


class RatedByTable(Family):
    def usual_size(self) -> float:
        return section_row("belt_ratings", self.section)["to_mm"]

    def diameters(self) -> list[float]:
        return pulley_diameters(self.section)

    def lengths(self, wanted: float) -> list[float]:
        return [row["length_mm"] for row in rows_with("belt_lengths", section=self.section)]

    def write_length(self, length: float, rule: Text) -> Value:
        return self.b.state("L", length, MM, source=rule, departure=Text("departure.belt_line"))

    def basic_power(self, name: str, run: Running) -> Value:
        """At a ratio of 1, in the form of ISO 5292."""
        b, row, small = self.b, section_row("belt_ratings", self.section), run.wheels.small
        d, n = Bare(run.wheels.lines[small], MM), Bare(run.speeds[small], RPM)
        inside = row["from_mm"] <= d.raw <= row["to_mm"] and row["from_rpm"] <= n.raw * (1 + 1e-9) <= row["to_rpm"] + 1
        x = b.derive("x", d * n / 1000)
        formula = (
            Const(1, KW) * x * (row["c1"] - row["c2"] / d - row["c3"] * 1e6 * (x / 1000) ** 2 - row["c4"] * log(x))
        )
        basis = row.words["basis"] if inside else "extrapolated"
        source, departure = Text("source.belt_ratings"), Text("departure.belt_rating")
        power = b.derive(name, formula, KW, basis=basis, source=source, departure=departure, signed=True)
        b.check(power, at_least=1e-4, advice=Text("advice.belt_speed"), vital=True, minor=True)
        return power

    def added_power(self, run: Running) -> Value:
        lines, small = run.wheels.lines, run.wheels.small
        k = self.b.table(
            "k_add",
            ratio_increment(self.section, lines[1 - small].raw / lines[small].raw),
            may_vanish=True,
            symbol="k_i",
        )
        return self.b.derive(
            "P_add", Const(1, KW) * k * Bare(run.speeds[small], RPM) / 1000, KW, symbol="P_i", may_vanish=True
        )

    def count(self, run: Running, power: Expr, family: str, fewest: int, most: Value) -> Value:
        b, advice = self.b, Text("advice.belt")
        wraps, lengths = rows_with("belt_wrap_factors", family=family), rows_with("belt_lengths", section=self.section)
        departure = Text("departure.wrap_factor") if family == "v" else None
        C_beta = b.table(
            "C_beta", between_rows(wraps, "wrap_deg", "factor", math.degrees(run.beta.raw)), departure=departure
        )
        C_L = b.table("C_L", between_rows(lengths, "length_mm", "factor", run.L.raw))
        needed = b.derive("z_req", self.duty.P * self.duty.C_A / (power * C_beta * C_L), symbol="z_r")
        z = b.rounded("z", needed, lambda z: max(math.floor(z + 0.9), fewest), source=Text("rule.belt_count"))
        b.check(z, at_most=most, advice=advice)
        b.require(z.raw <= 200, Text("error.above", value=z.shown, limit=200), z)
        b.check(needed, at_most=b.derive("z_allow", z + 0.1, symbol="z_d"), advice=advice, minor=True)
        return z
