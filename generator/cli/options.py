"""Ranked options as text for the terminal."""

import json
from collections.abc import Sequence

import typer

from generator.options import HEADS, Option


def print_options(options: Sequence[Option], lang: str) -> None:
    """Under each stand the lines that select it, ready to paste."""
    heads = ["#", *(head.render(lang) for head in HEADS)]
    rows = [[str(rank), *one.cells(lang)] for rank, one in enumerate(options, 1)]
    widths = [max(map(len, column)) for column in zip(heads, *rows, strict=True)]

    def line(cells: Sequence[str]) -> str:
        return "  ".join(cell.ljust(width) for cell, width in zip(cells, widths, strict=True)).rstrip()

    typer.secho(line(heads), underline=True)
    for row, option in zip(rows, options, strict=True):
        typer.secho(line(row), bold=True)
        for pin in (
            "[adopt]",
            *(f"{name} = {json.dumps(pin, ensure_ascii=False)}" for name, pin in option.adopt.items()),
        ):
            typer.secho(" " * (widths[0] + 2) + pin, dim=True)
