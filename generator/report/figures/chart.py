"""A line chart in the sheets' own marks. matplotlib would take longer to import than the report takes to set."""

import math
from collections.abc import Sequence

from generator.drawings.engine.marks import Box, Layer, Lettering, Mark, lines
from sizing.text import significant

_LETTERING = 3.0


class Chart:
    """Axes that fill `box`; the vertical one runs between round figures around `y_range`."""

    def __init__(self, box: Box, x_range: tuple[float, float], y_range: tuple[float, float], lang: str) -> None:
        self.box, self._x_range, self._lang = box, x_range, lang
        low, high = y_range if y_range[1] > y_range[0] else (y_range[0], y_range[0] + 1)
        step = _round_step(high - low, box.height / 9)
        self._y_ticks = [n * step for n in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]

    def at(self, x: float, y: float) -> complex:
        (left, right), low, high = self._x_range, self._y_ticks[0], self._y_ticks[-1]
        across, up = (x - left) / (right - left), (y - low) / (high - low)
        return complex(self.box.left + across * self.box.width, self.box.bottom + up * self.box.height)

    def curve(self, points: Sequence[tuple[float, float]], layer: Layer = Layer.OUTLINE) -> list[Mark]:
        return [*lines((self.at(x, y) for x, y in points), layer)]

    def axes(self, title: str, x_title: str = "") -> list[Mark]:
        """The horizontal axis is numbered only if it has a title."""
        box, (left, right) = self.box, self._x_range
        marks: list[Mark] = [*lines(box.corners, Layer.THIN, close=True)]
        marks.append(Lettering(title, complex(box.left, box.top + 3.5), _LETTERING))
        for y in self._y_ticks:
            marks += lines([self.at(left, y), self.at(right, y)], Layer.GRID if y else Layer.THIN)
            marks.append(Lettering(significant(y, self._lang), self.at(left, y) - 2, _LETTERING, "right"))
        step = _round_step(right - left, box.width / 20)
        for x in (n * step for n in range(math.ceil(left / step), math.floor(right / step) + 1)):
            foot = self.at(x, self._y_ticks[0])
            marks += lines([foot, foot + 1j * box.height], Layer.GRID)
            marks += [Lettering(significant(x, self._lang), foot - 3.5j, _LETTERING, "centre")] * bool(x_title)
        if x_title:
            marks.append(Lettering(x_title, complex(box.right, box.bottom - 9.5), _LETTERING, "right"))
        return marks


def _round_step(span: float, count: float) -> float:
    power = 10.0 ** math.floor(math.log10(span / count))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= span / count)
