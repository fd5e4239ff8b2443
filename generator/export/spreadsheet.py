"""CSV that a spreadsheet opens as it is meant."""

import csv
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

_FORMULA = re.compile(r"(?!-\d+(?:[.,]\d+)?$)\s*[-+=@]")  # a negative number is none


def write_csv(rows: Iterable[Sequence[str]], path: Path, lang: str) -> None:
    """For spreadsheets: marked as UTF-8, with semicolons where the comma is decimal, and with no cell a formula."""
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        writer = csv.writer(file, delimiter="," if lang == "en" else ";")
        writer.writerows([f"'{cell}" if _FORMULA.match(cell) else cell for cell in row] for row in rows)
