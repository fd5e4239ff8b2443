"""The parts list, as rows for the assembly sheet and as `bom.csv`."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from generator.assemblies.model import Item
from generator.export.spreadsheet import write_csv
from sizing.text import Text, Wording, decimal, render, significant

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
