"""Horizontal and vertical dimensions."""

import cmath
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from generator.drawings.engine.caption import Caption, size_text
from generator.drawings.engine.marks import Box, Dimension, Mark, arrowhead, lines, moved
from generator.drawings.engine.placing import Annotation, Lane, Placement, Stage
from generator.drawings.engine.symbols import CELL, Control, Datum, datum_triangle

Side = Literal["above", "below", "left", "right"]

_FIRST_ROW, _ROW = 10.0, 8.0
_OVERSHOOT, _TAIL = 2.0, 6.0
_ARROWS_FIT = 8.0


@dataclass(frozen=True, eq=False)
class Linear(Annotation):
    """The distance between two points, along the direction that the first of `sides` implies.

    With `near` its line may lie in a hollow of the view. With `across` it runs through the part, without extension
    lines, somewhere in that range of the other coordinate. A `tag` stands in line with it, and so means the axis or
    middle plane of the feature.
    """

    name: str
    start: complex
    end: complex
    sides: Sequence[Side]
    caption: Caption = field(default_factory=Caption)
    near: bool = False
    across: tuple[float, float] | None = None
    tag: Control | Datum | None = None

    order = 2

    @property
    def direction(self) -> complex:
        return 1 if self.sides[0] in ("above", "below") else 1j

    @property
    def length(self) -> float:
        return abs(((self.end - self.start) / self.direction).real)

    def precedence(self) -> float:
        return 0 if self.across else self.length

    def claims(self, stage: Stage) -> list[Sequence[complex]]:
        if self.across:
            return []
        reach = 1j * self.direction * _sign(self.sides[0]) * (25 if self.near else 1000)
        return [[point * stage.scale, point * stage.scale + reach] for point in (self.start, self.end)]

    def placements(self, stage: Stage) -> Iterator[Placement]:
        """Worked out in a frame whose X runs along the dimension, and in which its text is upright."""
        first, last = sorted((p * stage.scale / self.direction for p in (self.start, self.end)), key=lambda p: p.real)
        text, width = self.caption.lettering(size_text(self.length, stage.lang), stage.lang)
        options = [
            (row_cost + text_cost, row, left, in_the_open)
            for row_cost, row, in_the_open in self._rows(stage, first, last)
            for text_cost, left in _text_places(first.real, last.real, width)
        ]
        stems = (7, 24, 45) if self.across else (7,)  # between narrow steps a tag has to stand further out
        tags = [(side, stem) for stem in stems for side in (1, -1)] if self.tag else [(0, 0)]
        for cost, row, left, in_the_open in sorted(options):
            for tag_side, stem in tags:
                if not (tag_side > 0 and left > last.real) and not (tag_side < 0 and left < first.real):
                    lettering, span = moved(text, complex(left, row)), (left, left + width)
                    marks, symbols, lane = self._drawn(stage, first, last, row, lettering, span, (tag_side, stem))
                    line = [complex(end, row) * self.direction for end in (lane.first, lane.last) if in_the_open]
                    yield Placement(marks, cost, symbols, lane=lane, on_part=bool(self.across), in_the_open=line)

    def _rows(self, stage: Stage, first: complex, last: complex) -> Iterator[tuple[float, float, bool]]:
        if self.across:
            low, high = sorted(
                (1j * (1 if self.direction == 1 else -1) * end * stage.scale).imag for end in self.across
            )
            for index, share in enumerate((0.5, 0.62, 0.38, 0.74, 0.26, 0.86, 0.14)):
                yield index, low + (high - low) * share, False
            return
        extent = Box.around(corner / self.direction for corner in stage.extent.corners)
        for preference, side in enumerate(self.sides):
            sign = _sign(side)
            edge, feature = (extent.top if sign > 0 else -extent.bottom), max(sign * first.imag, sign * last.imag)
            rows = [edge + _FIRST_ROW + _ROW * index for index in range(stage.crowd + 3)]
            hollow = range(8, int(rows[0] - feature - 3), 4) if self.near else ()
            for row in [*(feature + step for step in hollow), *rows]:
                yield 20 * preference + 0.5 * (row - (feature if self.near else edge)), sign * row, row < rows[0]

    def _drawn(
        self,
        stage: Stage,
        first: complex,
        last: complex,
        row: float,
        text: list[Mark],
        text_span: tuple[float, float],
        tag: tuple[int, float],
    ) -> tuple[list[Mark], list[list[complex]], Lane]:
        """Its marks, the corners of its tag, and its line."""
        tag_side, stem = tag
        a, b = complex(first.real, row), complex(last.real, row)
        inward = 1 if b.real - a.real >= _ARROWS_FIT else -1
        tail = _TAIL if inward < 0 else 0
        left, right = min(a.real - tail, text_span[0]), max(b.real + tail, text_span[1])
        marks = [*text, *lines([complex(left, row), complex(right, row)])]
        for side, point, end in ((-1, first, a), (1, last, b)):
            if not (side == tag_side and inward < 0 and isinstance(self.tag, Datum)):
                marks.append(arrowhead(end, side * inward))
            if not self.across:
                marks += lines([point, end + 1j * _OVERSHOOT * (1 if row > point.imag else -1)])
        anchors = (first, last, a) if not self.across else (a, b, a)
        template, angle = self.caption.template(stage.lang), cmath.phase(self.direction)
        dimension = Dimension("linear", self.name, anchors, template, stage.scale, tuple(marks), angle)
        result = moved([dimension], 0, self.direction)
        symbols = []
        if self.tag:
            start = (b if tag_side > 0 else a) * self.direction
            outward = tag_side * self.direction
            frame, width = self.tag.frame(stage.lang)
            joint = start + outward * stem
            origin = joint + outward * (width if self.direction == 1 else CELL) / 2 - width / 2
            result += [*moved(frame, origin), *lines([start, joint])]
            result += [datum_triangle(start, outward)] if isinstance(self.tag, Datum) else []
            symbols.append(Box(0, -CELL / 2, width, CELL / 2).moved(origin).grown(0.6).corners)
            left, right = min(left, a.real - _TAIL * (tag_side < 0)), max(right, b.real + _TAIL * (tag_side > 0))
        lane = Lane(self.direction, row, left, right)
        lane = lane._replace(width=1.0) if self.across else lane  # narrow steps leave no choice
        return result, symbols, lane


def _sign(side: Side) -> int:
    return 1 if side in ("above", "left") else -1


def _text_places(first: float, last: float, width: float) -> Iterator[tuple[float, float]]:
    """Where the text may begin: in the middle, off the middle where a centre line is in the way, or outside."""
    middle, spare = (first + last - width) / 2, (last - first - width) / 2 - 1.9
    for index, shift in enumerate((0, width / 2 + 2.5, width + 6, 1.5 * width + 12, spare - 0.1)):
        if 0 <= shift <= spare:
            yield index, middle + shift
            if shift:
                yield index + 0.5, middle - shift
    for index, gap in enumerate((4.5, 10, 18, 30, 45, 62, 80, 105, 135)):
        yield 6 + 4 * index, last + gap
        yield 6.5 + 4 * index, first - gap - width
