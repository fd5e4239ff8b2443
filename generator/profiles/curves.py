"""Lines and arcs in a plane whose points are complex numbers."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from sizing.core.plane import turn


@dataclass(frozen=True)
class Line:
    start: complex
    end: complex

    def at(self, share: float) -> complex:
        return self.start + (self.end - self.start) * share

    def part(self, first: float, last: float) -> Line:
        return Line(self.at(first), self.at(last))

    def mapped(self, factor: complex, shift: complex = 0) -> Line:
        """Turned and scaled about the origin by `factor`, then shifted."""
        return Line(self.start * factor + shift, self.end * factor + shift)

    def flipped(self) -> Line:
        """Mirrored in the X axis."""
        return Line(self.start.conjugate(), self.end.conjugate())

    def points(self, step: float = 0) -> list[complex]:
        return [self.start, self.end]

    def extremes(self) -> list[complex]:
        return [self.start, self.end]


@dataclass(frozen=True)
class Arc:
    centre: complex
    radius: float
    first: float = 0.0
    sweep: float = math.tau  # anticlockwise positive

    @classmethod
    def about(cls, centre: complex, start: complex, end: complex) -> Arc:
        """The shorter way from `start` to `end`."""
        first = cmath.phase(start - centre)
        return cls(centre, abs(start - centre), first, turn(first, cmath.phase(end - centre)))

    @classmethod
    def through(cls, start: complex, middle: complex, end: complex) -> Arc:
        """Of less than half a turn."""
        ratio = (middle - start) / (end - start)
        return cls.about(start + (end - start) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag), start, end)

    @property
    def start(self) -> complex:
        return self.at(0)

    @property
    def end(self) -> complex:
        return self.at(1)

    @property
    def closed(self) -> bool:
        return abs(self.sweep) > math.tau - 1e-9

    def at(self, share: float) -> complex:
        return self.centre + cmath.rect(self.radius, self.first + self.sweep * share)

    def part(self, first: float, last: float) -> Arc:
        return Arc(self.centre, self.radius, self.first + self.sweep * first, self.sweep * (last - first))

    def mapped(self, factor: complex, shift: complex = 0) -> Arc:
        return Arc(
            self.centre * factor + shift, self.radius * abs(factor), self.first + cmath.phase(factor), self.sweep
        )

    def flipped(self) -> Arc:
        return Arc(self.centre.conjugate(), self.radius, -self.first, -self.sweep)

    def points(self, step: float = 0.05) -> list[complex]:
        """Points at most `step` radians apart."""
        count = max(2, math.ceil(abs(self.sweep) / step))
        return [self.at(index / count) for index in range(count + 1)]

    def extremes(self) -> list[complex]:
        """Points that span the arc's bounding box."""
        low, high = sorted((self.first / (math.pi / 2), (self.first + self.sweep) / (math.pi / 2)))
        quarters = range(math.ceil(low), math.floor(high) + 1)
        return [self.start, self.end, *(self.centre + self.radius * 1j**quarter for quarter in quarters)]


Curve = Line | Arc


class Corner(NamedTuple):
    point: complex
    radius: float = 0.0
    chamfer: float = 0.0


def path(corners: Sequence[Corner | complex]) -> list[Curve]:
    """Lines from corner to corner; those between the ends may be rounded or chamfered."""
    points = [corner if isinstance(corner, Corner) else Corner(corner) for corner in corners]
    curves: list[Curve] = []
    reached = points[0].point
    for before, (point, radius, chamfer), after in zip(points, points[1:], points[2:], strict=False):
        if not (radius or chamfer):
            curves.append(Line(reached, point))
            reached = point
            continue
        back, ahead = _unit(before.point - point), _unit(after.point - point)
        half = abs(cmath.phase(ahead / back)) / 2
        reach = chamfer or radius / math.tan(half)
        start, end = point + back * reach, point + ahead * reach
        centre = point + _unit(back + ahead) * radius / math.sin(half)
        curves += [Line(reached, start), Line(start, end) if chamfer else Arc.about(centre, start, end)]
        reached = end
    curves.append(Line(reached, points[-1].point))
    return [curve for curve in curves if abs(curve.end - curve.start) > 1e-9]


def backwards(curves: Sequence[Curve]) -> list[Curve]:
    return [curve.part(1, 0) for curve in reversed(curves)]


def mapped(curves: Iterable[Curve], factor: complex, shift: complex = 0) -> list[Curve]:
    return [curve.mapped(factor, shift) for curve in curves]


def mirrored(curves: Sequence[Curve]) -> list[Curve]:
    """The mirror image in the Y axis, run backwards so that it continues the original."""
    return backwards([curve.flipped().mapped(-1) for curve in curves])


def joined(curves: Iterable[Curve], close: bool = True) -> list[Curve]:
    """The curves with a line across each gap between them, and with lines that continue each other merged."""
    listed = list(curves)
    result: list[Curve] = listed[:1]
    for curve in [*listed[1:], *([Line(listed[0].start, listed[0].start)] if close else [])]:
        for piece in (Line(result[-1].end, curve.start), curve):
            last = result[-1]
            if isinstance(piece, Line) and abs(piece.end - piece.start) < 1e-9:
                continue
            if isinstance(piece, Line) and isinstance(last, Line) and _continues(last, piece):
                result[-1] = Line(last.start, piece.end)
            else:
                result.append(piece)
    return result


def polygon(curves: Iterable[Curve], step: float = 0.05) -> list[complex]:
    """The corners of a closed outline."""
    return [point for curve in curves for point in curve.points(step)[:-1]]


def signed_area(curves: Sequence[Curve]) -> float:
    """Above zero if they run anticlockwise."""
    inside = sum((a.conjugate() * b).imag for a, b in _chords(curves)) / 2
    return inside + sum(_segment(curve)[0] for curve in curves if isinstance(curve, Arc))


def area(curves: Sequence[Curve]) -> float:
    return abs(signed_area(curves))


def revolved_volume(curves: Sequence[Curve]) -> float:
    """Of a closed outline turned about the X axis, by Pappus's rule."""
    inside = sum((a.real - b.real) * (a.imag**2 + a.imag * b.imag + b.imag**2) for a, b in _chords(curves)) / 6
    return math.tau * abs(inside + sum(_segment(curve)[1] for curve in curves if isinstance(curve, Arc)))


def _chords(curves: Sequence[Curve]) -> Iterable[tuple[complex, complex]]:
    return pairwise(curve.start for curve in (*curves, curves[0]))


def _segment(arc: Arc) -> tuple[float, float]:
    """The signed area between an arc and its chord, and the moment of that area about the X axis."""
    size = arc.radius**2 * (arc.sweep - math.sin(arc.sweep)) / 2
    about_centre = 2 / 3 * (arc.radius * math.sin(arc.sweep / 2)) ** 3 * math.sin(arc.first + arc.sweep / 2)
    return size, size * arc.centre.imag + about_centre


def _unit(vector: complex) -> complex:
    return vector / abs(vector)


def _continues(first: Line, second: Line) -> bool:
    return abs(_unit(first.end - first.start) - _unit(second.end - second.start)) < 1e-9
