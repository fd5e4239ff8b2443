"""Symbols of ISO 1101, ISO 1302 and ISO 5456, drawn as geometry about the origin."""

from dataclasses import dataclass
from typing import Literal

from generator.drawings.engine.font import text_width
from generator.drawings.engine.marks import (
    SMALL,
    TEXT,
    Box,
    Fill,
    Layer,
    Lettering,
    Mark,
    Stroke,
    arrowhead,
    lines,
    moved,
)
from generator.profiles.curves import Arc
from sizing.text import decimal

CELL = 7.0  # the height of a tolerance frame
_SLANT = complex(0.577, 1)  # the 60° of the roughness symbol, per unit of height


@dataclass(frozen=True)
class Control:
    """A geometrical tolerance."""

    characteristic: Literal["runout", "symmetry", "perpendicularity"]
    tolerance: float
    datum: str

    def frame(self, lang: str) -> tuple[list[Mark], float]:
        """From the middle of its left side, and its width."""
        marks, left = moved(self._sign(), CELL / 2), CELL
        for text in (decimal(self.tolerance, lang), self.datum):
            width = max(text_width(text, TEXT) + 3, CELL)
            marks += lines([complex(left, -CELL / 2), complex(left, CELL / 2)])
            marks.append(Lettering(text, left + width / 2, align="centre", layer=Layer.DIMENSION))
            left += width
        return [*marks, *lines(Box(0, -CELL / 2, left, CELL / 2).corners, close=True)], left

    def _sign(self) -> list[Mark]:
        if self.characteristic == "runout":
            return [*lines([-1.6 - 2.3j, 1.6 + 2.3j]), arrowhead(1.6 + 2.3j, 1.6 + 2.3j, 2.6)]
        if self.characteristic == "symmetry":
            bars = ((1.4, 1.2j), (2.4, 0), (1.4, -1.2j))
            return [stroke for half, height in bars for stroke in lines([height - half, height + half])]
        return [*lines([-2.2 - 2j, 2.2 - 2j]), *lines([-2j, 2.2j])]


@dataclass(frozen=True)
class Datum:
    letter: str

    def frame(self, lang: str) -> tuple[list[Mark], float]:
        width = max(text_width(self.letter, TEXT) + 3, CELL)
        square = lines(Box(0, -CELL / 2, width, CELL / 2).corners, close=True)
        return [*square, Lettering(self.letter, width / 2, align="centre", layer=Layer.DIMENSION)], width


def datum_triangle(base: complex, outward: complex) -> Fill:
    return Fill((base + 1.75j * outward, base - 1.75j * outward, base + 3 * outward))


def roughness_sign(ra: float | None, lang: str, height: float = SMALL) -> tuple[list[Mark], Box]:
    """Its tip is the origin. With a value it is that of a machined surface; without, the bare tick."""
    short, long = 1.4 * height * -_SLANT.conjugate(), 3 * height * _SLANT
    marks: list[Mark] = [*lines([short, 0, long])]
    right = long.real
    if ra is not None:
        text = f"Ra {decimal(ra, lang)}"
        right += text_width(text, height) + 1
        marks += [*lines([short, -short.conjugate()]), *lines([long, complex(right, long.imag)])]
        marks.append(Lettering(text, long + complex(0.4, -0.9 * height), height, layer=Layer.DIMENSION))
    return marks, Box(short.real, 0, right, long.imag)


def general_roughness(ra: float, lang: str) -> list[Mark]:
    """The value for all unmarked surfaces, and the tick in brackets that says that some are marked."""
    marks, box = roughness_sign(ra, lang, TEXT)
    tick, inner = roughness_sign(None, lang, TEXT)
    start = box.right + 6 - inner.left
    middle = start + (inner.left + inner.right) / 2 + 0.5j * inner.top
    brackets = [Arc(-5, 12, -0.48, 0.96).mapped(side, middle) for side in (1, -1)]
    return [*marks, *moved(tick, start), *(Stroke(arc, Layer.DIMENSION) for arc in brackets)]


def first_angle_sign() -> list[Mark]:
    """Centred on the origin: a cone's frustum, and to its right its view from the left."""
    cone = lines([-8 - 1.3j, -8 + 1.3j, -2 + 2.6j, -2 - 2.6j], Layer.TITLE, close=True)
    circles = [Stroke(Arc(4.5, radius), Layer.TITLE) for radius in (1.3, 2.6)]
    return [*cone, *circles, *lines([-9, 8.2], Layer.TITLE), *lines([4.5 - 3.3j, 4.5 + 3.3j], Layer.TITLE)]
