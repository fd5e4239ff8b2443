"""The text of a dimension: its measurement, with what stands before and after it."""

from dataclasses import dataclass

from generator.drawings.engine.font import text_width
from generator.drawings.engine.marks import SMALL, TEXT, Layer, Lettering
from sizing.catalogue.fits import Tolerance
from sizing.text import Symbol, decimal


def places(size: float) -> int:
    """A nominal size is printed whole, to the micrometre; one that has no last digit, to a hundredth."""
    return 3 if abs(size - round(size, 3)) < 1e-7 else 2


def size_text(size: float, lang: str) -> str:
    return decimal(size, lang, places(size))


def deviation(number: float, lang: str) -> str:
    return ("+" if number > 0 else "") + decimal(number, lang, 4)


def symbol_lettering(symbol: Symbol, height: float) -> tuple[list[Lettering], float]:
    """From the origin, and its width."""
    base, small = text_width(symbol.base, height), 0.72 * height
    pieces = [Lettering(symbol.base, 0, height), Lettering(symbol.index, complex(base + 0.1, -0.3 * height), small)]
    return [piece for piece in pieces if piece.text], base + text_width(symbol.index, small)


@dataclass(frozen=True)
class Caption:
    """A named tolerance is shown as its ISO class, and its deviations go to the sheet's table; others are stacked."""

    prefix: str = ""
    suffix: str = ""
    tolerance: Tolerance | None = None
    mate: Tolerance | None = None  # of the shaft in a fit
    reference: bool = False  # in brackets: it follows from other sizes
    pitch: float = 0.0  # of a thread
    symbol: str = ""  # named before the number, in the figures of a report

    def around(self, number: str, lang: str) -> str:
        tolerance, after = self.tolerance, f"×{decimal(self.pitch, lang)}" if self.pitch else ""
        if tolerance and tolerance.name:
            after = f" {tolerance.name}" + (f"/{self.mate.name}" if self.mate else "")
        elif tolerance and tolerance.upper == -tolerance.lower:
            after = f" ±{decimal(tolerance.upper, lang)}"
        text = f"{self.prefix}{number}{after}{self.suffix}"
        return f"({text})" if self.reference else text

    def template(self, lang: str) -> str:
        stack = self._stack(lang)
        return self.around("<>", lang) + (f"{{\\H0.7x;\\S{stack[0]}^ {stack[1]};}}" if stack else "")

    def lettering(self, number: str, lang: str) -> tuple[list[Lettering], float]:
        """Standing on a line along the X axis, from the origin; and its width."""
        text = self.around(number, lang)
        middle, text = 1j * (1.1 + TEXT / 2), f" = {text}" if self.symbol else text
        marks, width = symbol_lettering(Symbol.of(self.symbol), TEXT)
        marks = [mark.mapped(1, middle) for mark in marks] + [Lettering(text, middle + width, layer=Layer.DIMENSION)]
        width += text_width(text, TEXT)
        if stack := self._stack(lang):
            for line, height in zip(stack, (5.4, 2.2), strict=True):
                indent = text_width("+", SMALL) * (line == "0")
                marks.append(Lettering(line, complex(width + 0.6 + indent, height), SMALL, layer=Layer.DIMENSION))
            width += 0.6 + max(text_width(line, SMALL) for line in stack)
        return marks, width

    def _stack(self, lang: str) -> tuple[str, str] | None:
        tolerance = self.tolerance
        if not tolerance or tolerance.name or tolerance.upper == -tolerance.lower:
            return None
        return deviation(tolerance.upper, lang), deviation(tolerance.lower, lang)


def diameter(tolerance: Tolerance | None = None, reference: bool = False) -> Caption:
    return Caption("Ø", tolerance=tolerance, reference=reference)
