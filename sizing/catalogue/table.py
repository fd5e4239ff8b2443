"""Rows of a CSV table, and figures that carry their source."""

import csv
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files

from sizing.text import Text


@dataclass(frozen=True)
class Cell:
    number: float
    table: str
    basis: str

    @property
    def source(self) -> Text:
        return Text(f"source.{self.table}")


@dataclass(frozen=True, eq=False)
class Row:
    table: str
    words: Mapping[str, str]

    def __getitem__(self, column: str) -> float:
        return float(self.words[column])

    def cell(self, column: str, basis: str = "basis") -> Cell:
        return Cell(self[column], self.table, self.words[basis])


@cache
def rows(table: str) -> tuple[Row, ...]:
    lines = files("sizing.tables").joinpath(f"{table}.csv").read_text(encoding="utf-8").splitlines()
    return tuple(Row(table, words) for words in csv.DictReader(lines))


@cache
def rows_with(table: str, **words: str) -> tuple[Row, ...]:
    return tuple(row for row in rows(table) if all(row.words[column] == word for column, word in words.items()))


@lru_cache(maxsize=4096)
def row_for(table: str, size: float) -> Row | None:
    """The row with over_mm < size ≤ to_mm."""
    return next((row for row in rows(table) if row["over_mm"] < size <= row["to_mm"]), None)


def interpolate(points: Sequence[tuple[float, float]], x: float) -> float:
    """Linear between the points, and along the end segments beyond them."""
    after = min(max(bisect_right(points, x, key=lambda point: point[0]), 1), len(points) - 1)
    (x_0, y_0), (x_1, y_1) = points[after - 1], points[after]
    return y_0 + (y_1 - y_0) * (x - x_0) / (x_1 - x_0)
