"""Steels by their EN, JUS or old DIN name."""

from dataclasses import dataclass
from functools import cache

from sizing.catalogue.table import Cell, Row, rows
from sizing.task.words import read_word

DENSITY = 7.85e-6  # kg/mm³


@dataclass(frozen=True)
class Steel:
    name: str  # as the user knows it: the EN or the JUS name
    row: Row

    @property
    def jus(self) -> str:
        return self.row.words["jus"]

    @property
    def group(self) -> str:
        return self.row.words["group"]

    @property
    def alloyed(self) -> bool:
        """The first digit of a JUS name is 0 or 1 for plain carbon steels."""
        return self.jus[2] not in "01"

    @property
    def tensile_strength(self) -> Cell:
        """The middle of the course's range, which goes with its endurance table; else the standard's least."""
        if not self.row.words["course_tensile_min_MPa"]:
            return self.row.cell("tensile_MPa")
        middle = (self.row["course_tensile_min_MPa"] + self.row["course_tensile_max_MPa"]) / 2
        return Cell(middle, "steels", "one-source")

    @property
    def both_names(self) -> str:
        return f"{self.row.words['en'] or self.row.words['din']} ({self.jus})"

    @property
    def endurance_row(self) -> str:
        """The steel whose endurance limits stand for this one's."""
        return self.row.words["endurance_row"]

    def endurance(self, stress: str, cycle: str) -> tuple[Cell, Cell]:
        """The range of the limit in `tension`, `bending` or `torsion`, `pulsating` or `reversed`."""
        row = next(row for row in rows("steel_endurance") if row.words["jus"] == self.endurance_row)
        return row.cell(f"{stress}_{cycle}_min_MPa"), row.cell(f"{stress}_{cycle}_max_MPa")


@cache
def steel_names() -> dict[str, Row]:
    names: dict[str, Row] = {}
    for column in ("en", "jus", "din"):
        for row in rows("steels"):
            if row.words[column]:
                names.setdefault(row.words[column], row)
    return names


def find_steel(typed: str) -> Steel:
    name = read_word(typed, steel_names())
    return Steel(name, steel_names()[name])
