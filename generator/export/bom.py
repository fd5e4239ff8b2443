"""The parts list, as rows for the assembly sheet and as `bom.csv`."""

import csv
from collections.abc import Mapping, Sequence
from pathlib import Path

from generator.assemblies.model import Assembly, Item
from sizing.text import Text, decimal, render, significant

COLUMNS = ("position", "quantity", "name", "designation", "material", "mass")


def mass_text(kilograms: float, lang: str) -> str:
    return (
        significant(kilograms, lang, 3)
        if kilograms >= 0.1
        else decimal(kilograms, lang, 3 if kilograms >= 0.001 else 5)
    )


def parts_list(items: Sequence[Item], numbers: Mapping[str, str], lang: str) -> list[list[str]]:
    """The heading first. `numbers` are those of the parts' own drawings, by stem."""
    rows = [[Text(f"bom.{column}").render(lang) for column in COLUMNS]]
    for position, item in enumerate(items, 1):
        designation = item.designation
        if item.stem in numbers:
            designation = Text("bom.drawn", designation=designation, number=numbers[item.stem])
        words = [render(wording, lang) for wording in (item.name, designation, item.material)]
        rows.append([str(position), str(item.quantity), *words, mass_text(item.mass, lang)])
    return rows


def write_bom(assembly: Assembly, numbers: Mapping[str, str], path: Path, lang: str) -> None:
    """The parts list, with a last column that tells its rows from those of other lists that they are merged with."""
    heading, *rows = parts_list(assembly.items, numbers, lang)
    name = render(assembly.name, lang)
    write_csv([[*heading, Text("bom.assembly").render(lang)], *([*row, name] for row in rows)], path, lang)


def write_csv(rows: Sequence[Sequence[str]], path: Path, lang: str) -> None:
    """For spreadsheets: marked as UTF-8, with semicolons where the comma is decimal, and with no cell a formula."""
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter="," if lang == "en" else ";")
        writer.writerows(
            [f"'{cell}" if cell.lstrip().startswith(tuple("=+-@")) else cell for cell in row] for row in rows
        )
