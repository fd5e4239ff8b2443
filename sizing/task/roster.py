"""A roster, from CSV or xlsx. Its header is the first row that has the template's columns."""

import csv
import datetime
import io
import os
import re
import warnings
import zipfile
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from sizing.core.errors import TaskError, nearest, not_one_of
from sizing.task.files import decode, read_bytes
from sizing.task.quantities import as_decimal
from sizing.text import Text
from sizing.text.spelling import folded, readings, tidied

LARGEST_ROSTER, MOST_ROWS, MOST_COLUMNS = 10_000_000, 5000, 500
_UNPACKED, _ABOVE_HEADER = 100_000_000, 50  # the most bytes in a workbook, and rows before the header

Grid = list[tuple[int, list[str]]]  # rows that are not empty, each with its number


@dataclass(frozen=True)
class Row:
    number: int  # in the file
    name: str  # its first cell
    cells: Mapping[str, str]  # by the template's name of each column
    problem: Text | None = None


@dataclass(frozen=True)
class Roster:
    rows: list[Row]
    delimiter: str  # empty for a workbook


def read_roster(path: str | os.PathLike[str], columns: Collection[str], sheet: str | None = None) -> Roster:
    name, content = os.fspath(path), read_bytes(path, LARGEST_ROSTER)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise TaskError(Text("error.not_a_workbook", path=name))
    is_workbook = content.startswith(b"PK\x03\x04")
    grids = _sheets(content, name) if is_workbook else _delimited(decode(content, name), name)
    if is_workbook and sheet is not None:
        if sheet not in grids:
            raise TaskError(Text("error.at_key", name="--sheet", cause=not_one_of(sheet, grids)))
        grids = {sheet: grids[sheet]}
    headers = [
        (sum(bool(_places(column, cells)) for column in columns), -index, len(cells), key)
        for key, grid in grids.items()
        for index, (_, cells) in enumerate(grid[:_ABOVE_HEADER])
    ]
    if not headers:
        raise TaskError(Text("error.no_rows", path=name))
    _, index, _, key = max(headers)
    whole = list(dict.fromkeys(key for count, *_, key in headers if count == len(columns)))
    if is_workbook and len(whole) > 1:
        raise TaskError(Text("error.which_sheet", path=name, names=", ".join(whole)))
    (_, header), *body = grids[key][-index:]
    places = {column: _place(column, header, name) for column in columns}
    rows = [
        _row(number, cells, header, places, "" if is_workbook else key) for number, cells in body if cells != header
    ]
    if not 0 < len(rows) <= MOST_ROWS:
        raise TaskError(
            Text("error.too_many_rows", path=name, limit=MOST_ROWS) if rows else Text("error.no_rows", path=name)
        )
    return Roster(rows, "" if is_workbook else key)


def _places(column: str, header: Sequence[str]) -> list[int]:
    """Those spelled exactly so, or else those that only differ in spelling."""
    exact = [index for index, cell in enumerate(header) if cell == tidied(column)]
    return exact or [
        index for index, cell in enumerate(header) if folded(column) and readings(cell[:200]) & readings(column)
    ]


def _place(column: str, header: Sequence[str], name: str) -> int:
    found = _places(column, header)
    if len(found) > 1:
        raise TaskError(Text("error.column_twice", path=name, column=column))
    if not found:
        guess = nearest(column, header)
        raise TaskError(
            Text("error.no_column_guess" if guess else "error.no_column", path=name, column=column, guess=guess or "")
        )
    return found[0]


def _row(number: int, cells: list[str], header: list[str], places: Mapping[str, int], delimiter: str) -> Row:
    """Too many or too few cells mean that some have slipped into the next column."""
    titled = [index for index, title in enumerate(header) if title]
    longer = (len(cells) > len(header) and delimiter == ",") or any(cells[len(header) if delimiter else len(cells) :])
    slipped = longer or (bool(delimiter) and len(cells) <= titled[-1])
    cause = Text(
        "error.ragged_commas" if longer and delimiter == "," else "error.ragged", found=len(cells), wanted=len(header)
    )
    padded = cells + [""] * len(header)
    return Row(
        number, padded[titled[0]], {column: padded[at] for column, at in places.items()}, cause if slipped else None
    )


def _grid(rows: Iterable[Iterable[str]], name: str) -> Grid:
    grid: Grid = []
    for number, row in enumerate(rows, 1):
        if any(cells := [tidied(cell) for cell in islice(row, MOST_COLUMNS)]):
            grid.append((number, cells))
        if len(grid) > MOST_ROWS + _ABOVE_HEADER:
            raise TaskError(Text("error.too_many_rows", path=name, limit=MOST_ROWS))
    return grid


def _delimited(text: str, name: str) -> dict[str, Grid]:
    """By each delimiter that it may have. A quote that is left open would swallow the rows after it."""
    grids, failures = {}, []
    for delimiter in [one for one in ";\t,|" if one in text] or ";":
        padding = " *" + re.escape(delimiter)
        reader = csv.reader(
            io.StringIO(re.sub(f'" +(?={padding}|\n)', '"', text)),
            delimiter=delimiter,
            skipinitialspace=True,
            strict=True,
        )
        try:
            grids[delimiter] = _grid(reader, name)
        except csv.Error as error:
            failures.append(
                (text.count(delimiter), Text("error.csv", path=name, line=reader.line_num, cause=str(error)))
            )
    if failures and max(count for count, _ in failures) >= max(map(text.count, grids), default=0):
        raise TaskError(max(failures, key=lambda failure: failure[0])[1])
    return grids


def _sheets(content: bytes, name: str) -> dict[str, Grid]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > _UNPACKED:
                raise TaskError(Text("error.file_too_large", path=name, limit=_UNPACKED))
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            return {
                page.title: _grid(_shown_rows(page), name) for page in book.worksheets if page.sheet_state == "visible"
            }
    except TaskError:
        raise
    except Exception:  # a damaged workbook raises whatever its zip or XML reader does
        raise TaskError(Text("error.not_a_workbook", path=name)) from None


def _shown_rows(page: Any) -> Iterator[Iterator[str]]:
    page.reset_dimensions()  # some programs write wrong ones
    return (map(_shown, row) for row in page.iter_rows())


def _shown(cell: Any) -> str:
    value = cell.value
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    if "%" in cell.number_format:
        return f"{100 * value:.12g} %"
    if cell.number_format == "0.000" and value == int(value):  # typed as 20.000, where that meant thousands
        return f"{value:.3f}"
    return as_decimal(f"{value:.12g}")
