"""Ruled tables whose rows grow to hold their text, and the sheet's data table, fits, parts list and remarks."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from generator.drawings.engine.caption import deviation, size_text, symbol_lettering
from generator.drawings.engine.drawing import Fact, Remark
from generator.drawings.engine.font import text_width, wrapped
from generator.drawings.engine.marks import SMALL, TINY, Box, Layer, Lettering, Mark, lines, moved
from sizing.catalogue.fits import Tolerance
from sizing.text import Symbol, Text, render

WIDTH = 180.0  # of the title block, and of what stands on it
_PADDING, _LEADING = 1.5, 1.6
_PARTS_COLUMNS = (9.0, 10.0, 56.0, 59.0, 30.0, 16.0)


@dataclass(frozen=True)
class Cell:
    width: float
    texts: Sequence[tuple[str, float]] = ()  # paragraphs, each with its height
    caption: str = ""
    align: Literal["left", "centre", "right"] = "left"
    sign: Sequence[Mark] = ()  # drawn about the cell's middle
    sizes: tuple[str, ...] = ()

    def lines(self) -> list[tuple[str, float]]:
        """A paragraph that would take more than two lines is set smaller."""
        result = []
        for text, height in self.texts:
            for size in (size for size in (height, 3.5, SMALL, TINY) if size <= height):
                broken = wrapped(text, size, self.width - 2 * _PADDING)
                if len(broken) <= (1 if size > SMALL else 2):
                    break
            result += [(line, size) for line in broken if line]
        return result

    @property
    def headroom(self) -> float:
        return TINY + 1.2 if self.caption else 0


def table(rows: Sequence[Sequence[Cell]], least: Sequence[float] | float, layer: Layer = Layer.TABLE) -> list[Mark]:
    """Downwards from the origin, its top left corner. Rows are `least` high unless their text needs more."""
    marks: list[Mark] = []
    top, width = 0.0, sum(cell.width for cell in rows[0])
    ink = Layer.TEXT if layer is Layer.TABLE else layer
    for index, row in enumerate(rows):
        needed = max(cell.headroom + sum(size * _LEADING for _, size in cell.lines()) + 1.6 for cell in row)
        bottom = top - max(needed, least[index] if isinstance(least, Sequence) else least)
        marks += lines([1j * top, complex(width, top)], layer) if index else []
        left = 0.0
        for cell in row:
            marks += lines([complex(left, top), complex(left, bottom)], layer) if left else []
            marks += _filled(cell, Box(left, bottom, left + cell.width, top), ink)
            left += cell.width
        top = bottom
    return [*marks, *lines(Box(0, top, width, 0).corners, layer, close=True)]


def _filled(cell: Cell, box: Box, layer: Layer) -> list[Mark]:
    middle, broken = (box.top - cell.headroom + box.bottom) / 2, cell.lines()
    marks = moved(cell.sign, complex((box.left + box.right) / 2, middle))
    if cell.caption:
        marks.append(Lettering(cell.caption, complex(box.left + 1, box.top - 1 - TINY / 2), TINY, layer=layer))
    x = {"left": box.left + _PADDING, "centre": (box.left + box.right) / 2, "right": box.right - _PADDING}[cell.align]
    y = middle + sum(size * _LEADING for _, size in broken) / 2
    for line, size in broken:
        marks.append(
            Lettering(line, complex(x, y - size * _LEADING / 2), size, cell.align, layer=layer, sizes=cell.sizes)
        )
        y -= size * _LEADING
    return marks


def data_table(facts: Sequence[Fact], lang: str) -> list[Mark]:
    labels, values = [fact.label.render(lang) for fact in facts], [_stated(fact, lang) for fact in facts]
    first, last = (_fitting(texts, most=62) for texts in (labels, values))
    rows = [
        [
            Cell(first, [(label, SMALL)]),
            Cell(10, sign=_symbol(Symbol.of(fact.symbol))),
            Cell(last, [(value, SMALL)], align="centre", sizes=(fact.size,) if fact.size else ()),
        ]
        for fact, label, value in zip(facts, labels, values, strict=True)
    ]
    return table(rows, 6)


def _stated(fact: Fact, lang: str) -> str:
    value = fact.value
    text = size_text(value, lang) if isinstance(value, int | float) else render(value, lang)
    if fact.tolerance:
        text += f" ({deviation(fact.tolerance.upper, lang)} / {deviation(fact.tolerance.lower, lang)})"
    return text


def _symbol(symbol: Symbol) -> list[Mark]:
    marks, width = symbol_lettering(symbol, SMALL)
    return moved(marks, -width / 2)


def fits_table(fits: Sequence[tuple[str, Tolerance]], lang: str) -> list[Mark]:
    rows = [[Text(f"sheet.{name}").render(lang) for name in ("fit", "upper", "lower")]]
    rows += [[size, deviation(fit.upper, lang), deviation(fit.lower, lang)] for size, fit in dict.fromkeys(fits)]
    widths = [_fitting(column, most=60) for column in zip(*rows, strict=True)]
    cells = [
        [Cell(width, [(text, SMALL)], align="centre") for text, width in zip(row, widths, strict=True)] for row in rows
    ]
    return table(cells, 6)


def parts_table(rows: Sequence[Sequence[str]]) -> list[Mark]:
    """Filled from the bottom up, with the heading, which comes first in `rows`, at the foot."""
    aligns: list[Literal["left", "centre", "right"]] = ["centre", "centre", "left", "left", "left", "right"]
    cells = [
        [
            Cell(width, [(text, SMALL if index else TINY)], align=align)
            for text, width, align in zip(row, _PARTS_COLUMNS, aligns, strict=True)
        ]
        for index, row in enumerate(rows)
    ]
    return table(cells[::-1], 7)


def remark_lines(remarks: Sequence[Remark], lang: str, width: float) -> list[Mark]:
    marks: list[Mark] = []
    y = 0.0
    for number, remark in enumerate(remarks, 1):
        marks.append(Lettering(f"{number}.", complex(4, y), SMALL, "right"))
        for line in wrapped(remark.text.render(lang), SMALL, width - 6):
            marks.append(Lettering(line, complex(6, y), SMALL, sizes=remark.sizes))
            y -= SMALL * _LEADING
        y -= 0.8
    return marks


def _fitting(texts: Sequence[str], most: float) -> float:
    return min(max(text_width(text, SMALL) for text in texts) + 2 * _PADDING + 1, most)
