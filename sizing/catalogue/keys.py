"""Parallel keys, and the shaft diameters that they sit in."""

from dataclasses import dataclass

from sizing.catalogue.table import Cell, Row, row_for, rows

KEY_STANDARDS = {"JUS": "JUS M.C2.060", "DIN": "DIN 6885-1"}
THINNEST, THICKEST = 6.0, 500.0  # a keyed seat is over the first and up to the second


@dataclass(frozen=True)
class KeySection:
    row: Row
    din: Row  # the lengths come from here in either standard

    @property
    def standard(self) -> str:
        return "DIN" if self.row is self.din else "JUS"

    @property
    def lengths(self) -> list[float]:
        listed = (row["length_mm"] for row in rows("key_lengths"))
        return [length for length in listed if self.din["shortest_mm"] <= length <= self.din["longest_mm"]]

    def longest(self, room: float) -> float | None:
        """A narrow hub may take a standard length below the section's usual range."""
        listed = (row["length_mm"] for row in rows("key_lengths"))
        most = min(room + 1e-9, self.din["longest_mm"])
        return max((length for length in listed if 1.2 * self.row["width_mm"] <= length <= most), default=None)

    @property
    def radius(self) -> Cell:
        return self.row.cell("radius_mm", "radius_basis" if self.row is self.din else "basis")


def key_section(diameter: float, standard: str) -> KeySection | None:
    """DIN serves where the JUS table ends."""
    din = row_for("keys_din", diameter)
    if din is None:
        return None
    return KeySection((row_for("keys_jus", diameter) if standard == "JUS" else None) or din, din)


def hub_pressures() -> dict[str, Cell]:
    return {row.words["material"]: row.cell("pressure_MPa") for row in rows("hub_pressures")}


def shaft_diameters() -> list[float]:
    return [row["diameter_mm"] for row in rows("shaft_diameters")]
