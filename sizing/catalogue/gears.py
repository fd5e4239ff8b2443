"""Modules, and the materials of gears."""

from sizing.catalogue.fits import Tolerance
from sizing.catalogue.steels import find_steel, steel_names
from sizing.catalogue.table import Row, row_for, rows, rows_with
from sizing.core.errors import TaskError
from sizing.text import Text

HARDENINGS = ("none", "induction", "nitrided", "case")
_RATED_AS = {"Č.1530": "Č.1531"}


def modules(worm: bool) -> list[float]:
    return [row["module_mm"] for row in rows_with("gear_modules", kind="worm" if worm else "gear")]


def tooth_allowance(d: float, m: float) -> Tolerance:
    """Of the thickness of teeth. Fine teeth get less than the table's."""
    row = row_for("tooth_allowances", d) or rows("tooth_allowances")[-1]
    upper = max(row["upper_um"] / 1000, round(-0.06 * m, 3))
    return Tolerance(upper, round(upper - min(row["tolerance_um"] / 1000, 0.04 * m), 3))


def gear_steel_rows(name: str) -> tuple[Row, ...]:
    """One for each way of hardening it, the usual one first."""
    jus = find_steel(name).jus
    return rows_with("gear_steels", jus=_RATED_AS.get(jus, jus))


def gear_steel_names() -> list[str]:
    return [name for name in steel_names() if gear_steel_rows(name)]


def find_gear_steel(typed: str) -> str:
    name = find_steel(typed).name
    if not gear_steel_rows(name):
        english = (
            other
            for other in gear_steel_names()
            if not other.startswith("Č") and other == find_steel(other).row.words["en"]
        )
        raise TaskError(Text("error.no_gear_steel", name=name, options=", ".join(english)))
    return name


def wheel_materials() -> dict[str, Row]:
    """The course's tin bronzes are rated as CuSn12."""
    listed = {row.words["material"]: row for row in rows("worm_wheel_materials")}
    return listed | dict.fromkeys(("C.CuSn14", "P.CuSn14"), listed["CuSn12"])
