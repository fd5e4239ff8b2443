"""What ends up on the paper. The DXF and the PDF are written from the same marks."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import Any, Literal, NamedTuple

import numpy as np
import shapely

from generator.drawings.engine.font import text_width
from generator.profiles.curves import Arc, Curve, Line

TEXT, SMALL, TINY, LARGE = 3.5, 2.5, 1.8, 5.0  # heights of lettering


class _Pen(NamedTuple):
    width: float
    colour: int  # of AutoCAD's index
    dashes: tuple[float, ...] = ()  # drawn and left out in turn
    name: str = ""  # keeps equal pens apart


class Layer(Enum):
    OUTLINE = _Pen(0.5, 7)
    THIN = _Pen(0.25, 7)
    CENTRE = _Pen(0.25, 1, (10, 1.2, 0.6, 1.2))
    HATCH = _Pen(0.18, 8)
    DIMENSION = _Pen(0.25, 5)
    TEXT = _Pen(0.25, 7, name="text")
    TABLE = _Pen(0.35, 7)
    FRAME = _Pen(0.7, 7)
    BORDER = _Pen(0.35, 7, name="border")  # the grid around the frame
    TITLE = _Pen(0.35, 7, name="title")
    GRID = _Pen(0.18, 9)  # faint lines in the report's figures
    WARNING = _Pen(0.7, 1)


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[complex]) -> Box:
        listed = list(points)
        xs, ys = [point.real for point in listed], [point.imag for point in listed]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def corners(self) -> list[complex]:
        ends = ((self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top))
        return [complex(x, y) for x, y in ends]

    def moved(self, shift: complex) -> Box:
        return Box(self.left + shift.real, self.bottom + shift.imag, self.right + shift.real, self.top + shift.imag)

    def grown(self, by: float) -> Box:
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)


@dataclass(frozen=True)
class Stroke:
    curve: Curve
    layer: Layer = Layer.OUTLINE

    def mapped(self, factor: complex, shift: complex = 0) -> Stroke:
        return Stroke(self.curve.mapped(factor, shift), self.layer)

    def points(self) -> list[complex]:
        return self.curve.points()


@dataclass(frozen=True)
class Fill:
    """A filled triangle or disc-like polygon, such as an arrowhead."""

    corners: tuple[complex, ...]
    layer: Layer = Layer.DIMENSION

    def mapped(self, factor: complex, shift: complex = 0) -> Fill:
        return Fill(tuple(corner * factor + shift for corner in self.corners), self.layer)

    def points(self) -> list[complex]:
        return list(self.corners)


@dataclass(frozen=True)
class Hatch:
    """Its lines keep their angle and spacing on the paper, however the region is turned or scaled."""

    region: Any  # of shapely
    angle: float = 45
    spacing: float = 2.5

    def mapped(self, factor: complex, shift: complex = 0) -> Hatch:
        return replace(self, region=mapped_region(self.region, factor, shift))

    def points(self) -> list[complex]:
        return Box(*self.region.bounds).corners


@dataclass(frozen=True)
class Lettering:
    """One line of text; `at` is halfway up its capitals."""

    text: str
    at: complex
    height: float = TEXT
    align: Literal["left", "centre", "right"] = "left"
    rotation: float = 0.0
    layer: Layer = Layer.TEXT
    sizes: tuple[str, ...] = ()  # the sizes of the design that it states

    def mapped(self, factor: complex, shift: complex = 0) -> Lettering:
        at, height, turned = self.at * factor + shift, self.height * abs(factor), self.rotation + cmath.phase(factor)
        return Lettering(self.text, at, height, self.align, turned, self.layer, self.sizes)

    def points(self, margin: float = 0.0) -> list[complex]:
        width = text_width(self.text, self.height)
        left = {"left": 0, "centre": -width / 2, "right": -width}[self.align]
        # More room at the ends, or two texts in a line would read as one.
        along, up = cmath.rect(1, self.rotation), cmath.rect(self.height / 2 + margin, self.rotation + math.pi / 2)
        start, end = self.at + along * (left - 2 * margin), self.at + along * (left + width + 2 * margin)
        return [start - up, end - up, end + up, start + up]


@dataclass(frozen=True)
class Dimension:
    """A native dimension, with the marks that picture it.

    `anchors` are: linear, both measured points and one on the dimension line; radius, the centre and the point on the
    arc; diameter, two opposite points; angle, both ends of each leg (anticlockwise) and a point on the arc.
    """

    kind: Literal["linear", "radius", "diameter", "angle"]
    name: str
    anchors: tuple[complex, ...]
    template: str  # the text around <>, in the notation of DXF
    view_scale: float
    marks: tuple[Mark, ...]
    angle: float = 0.0

    def mapped(self, factor: complex, shift: complex = 0) -> Dimension:
        anchors = tuple(anchor * factor + shift for anchor in self.anchors)
        marks = tuple(moved(self.marks, shift, factor))
        return Dimension(self.kind, self.name, anchors, self.template, self.view_scale, marks, self.angle)

    def points(self) -> list[complex]:
        return [point for mark in self.marks for point in mark.points()]


Mark = Stroke | Fill | Hatch | Lettering | Dimension


def moved(marks: Iterable[Mark], shift: complex, factor: complex = 1) -> list[Mark]:
    return list(marks) if factor == 1 and not shift else [mark.mapped(factor, shift) for mark in marks]


def flattened(marks: Iterable[Mark]) -> Iterator[Stroke | Fill | Hatch | Lettering]:
    for mark in marks:
        if isinstance(mark, Dimension):
            yield from flattened(mark.marks)
        else:
            yield mark


def bounds(marks: Iterable[Mark]) -> Box:
    return Box.around(
        point for mark in marks for point in (mark.curve.extremes() if isinstance(mark, Stroke) else mark.points())
    )


def lines(points: Iterable[complex], layer: Layer = Layer.DIMENSION, close: bool = False) -> list[Stroke]:
    listed = list(points)
    ends = zip(listed, listed[1:] + listed[:1] * close, strict=False)
    return [Stroke(Line(start, end), layer) for start, end in ends if abs(end - start) > 1e-9]


def arrowhead(tip: complex, direction: complex, length: float = 3.0, layer: Layer = Layer.DIMENSION) -> Fill:
    back = direction / abs(direction) * length
    return Fill((tip, tip - back * (1 + 0.15j), tip - back * (1 - 0.15j)), layer)


def dot(centre: complex) -> Fill:
    return Fill(tuple(Arc(centre, 0.6).points(math.pi / 6)[:-1]))


def as_polygon(points: Iterable[complex]) -> Any:
    return shapely.polygons([(point.real, point.imag) for point in points])


def as_line(points: Iterable[complex]) -> Any:
    return shapely.linestrings([(point.real, point.imag) for point in points])


def as_lines(runs: Sequence[Sequence[complex]]) -> Any:
    """An array of lines, made in one call."""
    points = np.array([point for run in runs for point in run], dtype=complex).view(float).reshape(-1, 2)
    owners = np.repeat(np.arange(len(runs)), [len(run) for run in runs])
    return shapely.linestrings(points, indices=owners) if runs else np.array([], dtype=object)


def mapped_region(region: Any, factor: complex, shift: complex = 0) -> Any:
    a, b = complex(factor).real, complex(factor).imag
    return shapely.transform(region, lambda xy: xy @ [[a, b], [-b, a]] + (shift.real, shift.imag))
