"""The parts list, as rows for the assembly sheet and as `bom.csv`."""

import csv
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from generator.assemblies.model import Item
from sizing.text import Text, Wording, decimal, render, significant

_FORMULA = re.compile(r"(?!-\d+(?:[.,]\d+)?$)\s*[-+=@]")  # a negative number is none
COLUMNS = ("position", "quantity", "name", "designation", "material", "mass")


def mass_text(kilograms: float, lang: str) -> str:
    return (
        significant(kilograms, lang, 3)
        if kilograms >= 0.1
        else decimal(kilograms, lang, 3 if kilograms >= 0.0005 else 5)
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


def bom_rows(lists: Sequence[tuple[Wording, Sequence[Item]]], numbers: Mapping[str, str], lang: str) -> list[list[str]]:
    """The parts list of each assembly as its sheet has it, with the assembly's name in a last column."""
    return [[*row, render(name, lang)] for name, items in lists for row in parts_list(items, numbers, lang)[1:]]


def write_bom(rows: Sequence[Sequence[str]], path: Path, lang: str) -> None:
    write_csv([[*parts_list([], {}, lang)[0], Text("bom.assembly").render(lang)], *rows], path, lang)


def write_csv(rows: Iterable[Sequence[str]], path: Path, lang: str) -> None:
    """For spreadsheets: marked as UTF-8, with semicolons where the comma is decimal, and with no cell a formula."""
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        writer = csv.writer(file, delimiter="," if lang == "en" else ";")
        writer.writerows([f"'{cell}" if _FORMULA.match(cell) else cell for cell in row] for row in rows)
