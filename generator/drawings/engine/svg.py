"""Marks as SVG, in millimetres and with real text."""

import cmath
import math
from collections.abc import Iterable
from xml.sax.saxutils import escape

import shapely

from generator.drawings.engine import font
from generator.drawings.engine.marks import Box, Fill, Hatch, Layer, Lettering, Mark, Stroke, as_line, flattened
from generator.profiles.curves import Arc, Curve

_ANCHORS = {"left": "start", "centre": "middle", "right": "end"}


def as_svg(marks: Iterable[Mark], page: Box, title: str = "") -> str:
    paths: dict[Layer, list[str]] = {layer: [] for layer in (Layer.GRID, *Layer)}  # the faint one underneath
    elements = []
    for mark in flattened(marks):
        if isinstance(mark, Stroke) and mark.layer.value.dashes:
            elements.append(_chain_line(mark))
        elif isinstance(mark, Stroke):
            paths[mark.layer].append(_path(mark.curve))
        elif isinstance(mark, Hatch):
            paths[Layer.HATCH] += _hatching(mark)
        elif isinstance(mark, Fill):
            elements.append(f'<polygon points="{" ".join(map(_xy, mark.corners))}" fill="{_ink(mark.layer)}"/>')
        else:
            elements.append(_text(mark))
    strokes = [_stroke("".join(parts), layer) for layer, parts in paths.items() if parts]
    size = f'width="{page.width:.3f}mm" height="{page.height:.3f}mm"'
    window = f"{page.left:.3f} {-page.top:.3f} {page.width:.3f} {page.height:.3f}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="{window}" '
        f'font-family="{font.FAMILY}, Verdana, sans-serif" '
        f'xml:space="preserve"><title>{escape(title)}</title>{"".join(strokes + elements)}</svg>'
    )


def _stroke(path: str, layer: Layer, extra: str = 'stroke-linecap="round"') -> str:
    return f'<path d="{path}" fill="none" stroke="{_ink(layer)}" stroke-width="{layer.value.width}" {extra}/>'


def _chain_line(mark: Stroke) -> str:
    """The pattern is stretched so that the line begins and ends with a long dash."""
    curve, dashes = mark.curve, mark.layer.value.dashes
    length = curve.radius * abs(curve.sweep) if isinstance(curve, Arc) else abs(curve.end - curve.start)
    periods = max(round((length - dashes[0]) / sum(dashes)), 1)
    dash = (length - periods * sum(dashes[1:])) / (periods + 1)
    pattern = f'stroke-dasharray="{dash:.3f} {" ".join(map(str, dashes[1:]))}"' if dash > 2.5 else ""
    return _stroke(_path(curve), mark.layer, pattern)


def _path(curve: Curve) -> str:
    if not isinstance(curve, Arc):
        return f"M{_xy(curve.start)}L{_xy(curve.end)}"
    half = f"A{curve.radius:.4f} {curve.radius:.4f} 0 0 {int(curve.sweep < 0)} "
    steps = math.ceil(abs(curve.sweep) / 2)
    return f"M{_xy(curve.start)}" + "".join(half + _xy(curve.at(step / steps)) for step in range(1, steps + 1))


def _hatching(hatch: Hatch) -> list[str]:
    along = cmath.rect(1, math.radians(hatch.angle))
    box = Box.around(corner / along for corner in hatch.points())
    rows = range(math.ceil(box.bottom / hatch.spacing), math.floor(box.top / hatch.spacing) + 1)
    rulings = [as_line(complex(x, row * hatch.spacing) * along for x in (box.left, box.right)) for row in rows]
    pieces = shapely.get_parts(shapely.intersection(rulings, hatch.region)) if rulings else []
    ends = (shapely.get_coordinates(piece) for piece in pieces if piece.length)
    return [f"M{_xy(complex(*points[0]))}L{_xy(complex(*points[-1]))}" for points in ends]


def _text(mark: Lettering) -> str:
    place = f"translate({_xy(mark.at)}) rotate({-math.degrees(mark.rotation):.3f})"
    return (
        f'<text transform="{place}" y="{mark.height / 2:.3f}" font-size="{mark.height / font.CAP_HEIGHT:.3f}" '
        f'text-anchor="{_ANCHORS[mark.align]}" fill="{_ink(mark.layer)}">{escape(mark.text)}</text>'
    )


def _ink(layer: Layer) -> str:
    return {Layer.WARNING: "#c40000", Layer.GRID: "#aaa"}.get(layer, "#000")


def _xy(point: complex) -> str:
    return f"{point.real:.3f},{-point.imag:.3f}"
