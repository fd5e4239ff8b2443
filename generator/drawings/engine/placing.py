"""Finding room for a view's annotations.

Each annotation offers placements, cheapest first. One is impossible if its lettering would touch any line or other
lettering; crossings and lettering on top of the part only cost. The cheapest possible one is taken.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

import numpy as np
import shapely

from generator.drawings.engine.figure import Figure
from generator.drawings.engine.marks import (
    Box,
    Layer,
    Lettering,
    Mark,
    Stroke,
    as_line,
    as_lines,
    bounds,
    flattened,
)
from generator.profiles.curves import Arc, Curve

_MARGIN = 0.6  # around lettering
_PATIENCE = 24.0  # placements that are still tried once one is possible
_CROSSING, _LEADERS_CROSSING, _OVER_OUTLINE, _ON_PART, _IN_THE_WAY = 12.0, 80.0, 3.0, 25.0, 60.0
_THROUGH_METAL = 9.0
_TIP_ON_LINE = 14.0
_MISREAD = 200.0  # a frame whose arrow is in line with a dimension would mean the axis, not the surface


class NoRoom(Exception):
    def __init__(self, annotation: Annotation) -> None:
        self.annotation = annotation


@dataclass(frozen=True)
class Stage:
    """What an annotation knows of its view."""

    scale: float
    lang: str
    extent: Box  # of the outlines, on the paper
    crowd: int  # how many annotations it has


class Lane(NamedTuple):
    """A dimension line: its direction, where it lies across that, and from where to where it runs."""

    direction: complex
    across: float
    first: float
    last: float
    width: float = 5.0  # the least distance from a parallel one


@dataclass(frozen=True)
class Placement:
    marks: Sequence[Mark]
    cost: float
    symbols: Sequence[Sequence[complex]] = ()  # the four corners of what is kept clear like lettering
    leaders: Sequence[Sequence[complex]] = ()
    lane: Lane | None = None
    on_part: bool = False  # whether its lettering belongs there
    is_frame: bool = False  # of a geometric tolerance
    in_the_open: Sequence[complex] = ()  # a line that may not meet the part


class Annotation:
    order: ClassVar[int]  # lower ones are placed first

    def placements(self, stage: Stage) -> Iterator[Placement]:
        raise NotImplementedError

    def precedence(self) -> float:
        return 0.0

    def claims(self, stage: Stage) -> list[Sequence[complex]]:
        """Lines that it will probably draw, which earlier lettering should keep off."""
        return []


def place(figure: Figure, annotations: Iterable[Annotation], scale: float, lang: str) -> list[Mark]:
    """The marks of all annotations around a figure that is already at paper size. None is ever dropped."""
    outlines = [stroke for stroke in figure.strokes if stroke.layer is not Layer.CENTRE]
    queue = sorted(annotations, key=lambda annotation: (annotation.order, annotation.precedence()))
    stage, paper = Stage(scale, lang, bounds(outlines), len(queue)), _Paper(figure)
    for _ in queue:
        try:
            return _place_in_order(paper, queue, stage)
        except NoRoom as failure:
            if failure.annotation is queue[0]:
                break
            queue.insert(0, queue.pop(queue.index(failure.annotation)))
    return _place_in_order(paper, queue, stage)


def _place_in_order(paper: _Paper, queue: list[Annotation], stage: Stage) -> list[Mark]:
    paper.clear()
    marks: list[Mark] = []
    for index, annotation in enumerate(queue):
        claimed = list(as_lines([line for later in queue[index + 1 :] for line in later.claims(stage)]))
        best, lowest, patience = None, np.inf, _PATIENCE
        for placement in annotation.placements(stage):
            patience -= 0 if lowest >= _MISREAD else 0.2 if placement.lane else 1  # a row has many places for its text
            if placement.cost >= lowest or patience < 0:
                break
            cost = placement.cost + paper.penalty(placement, claimed)
            if cost < lowest:
                best, lowest = placement, cost
        if best is None:
            raise NoRoom(annotation)
        paper.take(best)
        marks += best.marks
    return marks


class _Paper:
    def __init__(self, figure: Figure) -> None:
        ink = as_lines([stroke.curve.points(_step(stroke.curve)) for stroke in figure.strokes])
        self._ink = shapely.STRtree(ink)
        self._outlines = shapely.STRtree(ink[[stroke.layer is Layer.OUTLINE for stroke in figure.strokes]])
        self._hatched = [hatch.region for hatch in figure.hatches]
        self._silhouette = figure.silhouette
        shapely.prepare(self._silhouette)
        self.clear()

    def clear(self) -> None:
        self._boxes: list[Any] = []
        self._lines: list[Any] = []
        self._leaders: list[Any] = []
        self._lanes: list[Lane] = []
        self._taken = shapely.STRtree(self._hatched)
        self._taken_lines = shapely.STRtree([])

    def take(self, placement: Placement) -> None:
        self._boxes += _boxes(placement)
        self._lines += _lines(placement)
        self._leaders += map(as_line, placement.leaders)
        self._lanes += [placement.lane] if placement.lane else []
        self._taken = shapely.STRtree([*self._hatched, *self._boxes, *self._lines])
        self._taken_lines = shapely.STRtree(self._lines)

    def penalty(self, placement: Placement, claimed: list[Any]) -> float:
        if placement.lane and any(_clash(placement.lane, lane) for lane in self._lanes):
            return np.inf
        if placement.in_the_open and self._outlines.query(as_line(placement.in_the_open), "dwithin", 2.5).size:
            return np.inf
        boxes = _boxes(placement)
        own_lettering = boxes[len(placement.symbols) :]
        if boxes and (self._taken.query(boxes, "intersects").size or self._ink.query(boxes, "intersects").size):
            return np.inf
        lines, leaders = _lines(placement), list(as_lines(placement.leaders))
        if _count(shapely.intersects, lines, self._boxes) or _count(shapely.intersects, leaders, own_lettering):
            return np.inf
        return float(
            _CROSSING * _count(shapely.crosses, lines, self._lines)
            + _LEADERS_CROSSING * _count(shapely.crosses, leaders, self._leaders)
            + _OVER_OUTLINE * (self._outlines.query(leaders, "crosses").shape[1] if leaders else 0)
            + _THROUGH_METAL * bool(_count(shapely.intersects, leaders, self._hatched))
            + _ON_PART * (not placement.on_part) * _count(shapely.intersects, boxes[:1], [self._silhouette])
            + _IN_THE_WAY * _count(shapely.intersects, boxes, claimed)
            + (_MISREAD if placement.is_frame else _TIP_ON_LINE)
            * bool(leaders and self._taken_lines.query(shapely.get_point(leaders[0], 0), "dwithin", 2.2).size)
        )


def _step(curve: Curve) -> float:
    """The angle at which a chord of the curve is a tenth of a millimetre off it."""
    return math.sqrt(0.8 / curve.radius) if isinstance(curve, Arc) else 0


def _boxes(placement: Placement) -> list[Any]:
    lettering = (mark.points(_MARGIN) for mark in flattened(placement.marks) if isinstance(mark, Lettering))
    corners = np.array([*placement.symbols, *lettering], dtype=complex).view(float).reshape(-1, 4, 2)
    return list(shapely.polygons(corners)) if len(corners) else []


def _lines(placement: Placement) -> list[Any]:
    """A little short at both ends, so that lines which only meet do not count as crossing."""
    strokes = (mark for mark in flattened(placement.marks) if isinstance(mark, Stroke))
    return list(as_lines([stroke.curve.part(0.002, 0.998).points(0.2) for stroke in strokes]))


def _count(predicate: Any, these: Sequence[Any], those: Sequence[Any]) -> int:
    if not these or not those:
        return 0
    return int(predicate(np.array(these)[:, None], np.array(those)[None, :]).sum())


def _clash(one: Lane, other: Lane) -> bool:
    side_by_side = min(one.last, other.last) - max(one.first, other.first) > 0.1
    return (
        one.direction == other.direction
        and abs(one.across - other.across) < min(one.width, other.width)
        and side_by_side
    )
