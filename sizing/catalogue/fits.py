"""Tolerances of ISO 286."""

import math
import re
from dataclasses import dataclass

from sizing.catalogue.table import row_for

# ISO 286-1 above 500 mm, recalled: a grade is this many tolerance units of 0.004·D + 2.1 µm.
_UNITS = {6: 10, 7: 16, 8: 25, 9: 40, 10: 64, 11: 100, 12: 160, 13: 250, 14: 400}


@dataclass(frozen=True)
class Tolerance:
    """Deviations in mm, and the ISO class that gives them, if one does."""

    upper: float
    lower: float
    name: str = ""


def fit(size: float, name: str) -> Tolerance:
    """The deviations of a class such as H7. Beyond 3150 mm, where the standard ends, they have no name."""
    match = re.fullmatch(r"([A-Za-z]+)(\d+)", name)
    assert match, name
    letter, grade = match[1], int(match[2])
    row = row_for("tolerance_grades", size)
    width = row[f"IT{grade}_um"] if row else math.floor(_UNITS[grade] * (0.004 * size + 2.1) / 100) * 100
    if letter.lower() == "js":
        upper = width / 2
    elif letter.lower() == "h":
        upper = width if letter == "H" else 0
    else:
        upper = _upper_deviation(size, letter, grade, width)
    return Tolerance(upper / 1000, (upper - width) / 1000, name if row else "")


def _upper_deviation(size: float, letter: str, grade: int, width: float) -> float:
    row = row_for("fundamental_deviations", size)
    assert row is not None, size
    shaft = row[f"{letter.lower()}_um"]
    if letter.lower() in "defg":
        return shaft if letter.islower() else width - shaft
    if letter.islower():
        return width + (0 if letter == "k" and grade > 7 else shaft)
    assert letter in "PR" and grade > 7, f"{letter}{grade} needs the correction Δ"
    return -shaft
