"""The geometry of a view, in the part's own millimetres, and the ways in which figures combine."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

import shapely

from generator.drawings.engine.marks import Box, Hatch, Layer, Stroke, as_line, as_polygon, mapped_region
from generator.profiles.curves import Arc, Curve, Line, joined, path, polygon


@dataclass(frozen=True)
class Figure:
    strokes: Sequence[Stroke] = ()
    hatches: Sequence[Hatch] = ()
    silhouette: Any = field(default_factory=shapely.Polygon)  # what it hides, and what lettering keeps off

    def __add__(self, other: Figure) -> Figure:
        return merged([self, other])

    def mapped(self, factor: complex, shift: complex = 0) -> Figure:
        return Figure(
            [stroke.mapped(factor, shift) for stroke in self.strokes],
            [hatch.mapped(factor, shift) for hatch in self.hatches],
            mapped_region(self.silhouette, factor, shift),
        )

    def flipped(self) -> Figure:
        """Mirrored in the X axis."""

        def flip(region: Any) -> Any:
            return shapely.transform(region, lambda xy: xy * (1, -1))

        return Figure(
            [Stroke(stroke.curve.flipped(), stroke.layer) for stroke in self.strokes],
            [replace(hatch, region=flip(hatch.region)) for hatch in self.hatches],
            flip(self.silhouette),
        )

    def over(self, behind: Figure) -> Figure:
        """With what remains visible of a figure behind it. Centre lines are never hidden."""
        if self.silhouette.is_empty:
            return self + behind
        centres = [stroke for stroke in behind.strokes if stroke.layer is Layer.CENTRE]
        edges = [stroke for stroke in behind.strokes if stroke.layer is not Layer.CENTRE]
        visible = clipped(edges, self.silhouette.buffer(1e-4, join_style="mitre"), inside=False)
        hatches = [replace(hatch, region=hatch.region - self.silhouette) for hatch in behind.hatches]
        return self + Figure([*centres, *visible], _not_empty(hatches), behind.silhouette)

    def within(self, window: Sequence[Curve]) -> Figure:
        """The part inside a window, with a thin line where the window breaks the material."""
        inside = region(window)
        breaks = clipped([Stroke(curve, Layer.THIN) for curve in window], self.silhouette)
        hatches = [replace(hatch, region=hatch.region & inside) for hatch in self.hatches]
        return Figure([*clipped(self.strokes, inside), *breaks], _not_empty(hatches), self.silhouette & inside)


def merged(figures: Iterable[Figure]) -> Figure:
    listed = list(figures)
    return Figure(
        [stroke for figure in listed for stroke in figure.strokes],
        [hatch for figure in listed for hatch in figure.hatches],
        shapely.union_all([figure.silhouette for figure in listed]),
    )


def drawn(curves: Iterable[Curve], layer: Layer = Layer.OUTLINE) -> Figure:
    """Lines that hide nothing."""
    return Figure([Stroke(curve, layer) for curve in curves])


def face(outline: Sequence[Curve]) -> Figure:
    """A closed outline that hides what is behind it."""
    return Figure(drawn(outline).strokes, (), region(outline))


def cut(outline: Sequence[Curve], angle: float = 45, spacing: float = 2.5) -> Figure:
    """A closed outline in section."""
    whole = face(outline)
    return replace(whole, hatches=[Hatch(whole.silhouette, angle, spacing)])


def rectangle(left: float, bottom: float, right: float, top: float) -> list[Curve]:
    return joined(path(Box(left, bottom, right, top).corners))


def torn(left: float, bottom: float, right: float, top: float) -> list[Curve]:
    """A window whose lower side is a freehand break."""
    wave = [
        complex(left + (right - left) * step / 40, bottom + (right - left) / 90 * math.sin(step * 0.55))
        for step in range(41)
    ]
    return joined(path([*wave, complex(right, top), complex(left, top)]))


def centre_line(start: complex, end: complex, scale: float) -> Figure:
    """It stands out 3 mm on the paper at both ends."""
    extra = (end - start) / abs(end - start) * 3 / scale
    return drawn([Line(start - extra, end + extra)], Layer.CENTRE)


def centre_cross(centre: complex, radius: float, scale: float) -> Figure:
    return merged(centre_line(centre - reach, centre + reach, scale) for reach in (radius, radius * 1j))


def region(outline: Sequence[Curve]) -> Any:
    return as_polygon(polygon(outline, 0.04))


def clipped(strokes: Iterable[Stroke], area: Any, inside: bool = True) -> list[Stroke]:
    """The pieces inside or outside an area; arcs stay arcs."""
    if area.is_empty:
        return [] if inside else list(strokes)
    shapely.prepare(area)
    boundary, kept = area.boundary, []
    shapely.prepare(boundary)
    for stroke in strokes:
        curve, shares = stroke.curve, [0.0, 1.0]
        line = as_line(curve.points(0.01 if isinstance(curve, Arc) and abs(curve.sweep) > 1 else 0.04))
        if boundary.intersects(line):
            near = shapely.clip_by_rect(boundary, *Box(*line.bounds).grown(1e-3).grown(line.length / 100))
            crossings = shapely.points(shapely.get_coordinates(line & near))
            shares = sorted({*shares, *shapely.line_locate_point(line, crossings, normalized=True)})
        spans: list[tuple[float, float]] = []
        for first, last in pairwise(shares):
            middle = curve.at((first + last) / 2)
            if shapely.contains_xy(area, middle.real, middle.imag) == inside:
                spans.append((spans.pop()[0] if spans and spans[-1][1] == first else first, last))
        kept += [Stroke(curve.part(a, b), stroke.layer) for a, b in spans if (b - a) * line.length > 1e-3]
    return kept


def _not_empty(hatches: Iterable[Hatch]) -> list[Hatch]:
    return [hatch for hatch in hatches if hatch.region.area > 1e-9]
