"""Figures of a shaft: its loads, and what they cause along it."""

from collections.abc import Sequence

import numpy as np

from generator.drawings.engine.caption import symbol_lettering
from generator.drawings.engine.marks import Box, Fill, Layer, Lettering, Mark, Stroke, arrowhead, lines, moved
from generator.profiles.curves import Arc
from generator.profiles.shaft import contour
from generator.report.figures.chart import Chart
from sizing.shaft.beam import moments, torques
from sizing.shaft.diagrams import Diagrams
from sizing.text import Symbol, Text, significant

_WIDTH, _HEIGHT, _GAP = 185.0, 30.0, 11.0
_LABEL = 2.8
_HIGHEST_SAFETY = 8.0  # that the chart shows


def shaft_loads(shaft: Diagrams, lang: str) -> list[Mark]:
    corners = [action.x + side for action in shaft.actions for side in (-1e-6, 1e-6)]
    along = np.sort([*np.linspace(shaft.shaft.start, shaft.shaft.end, 60), *corners])
    bending, twisting = moments(shaft.actions, along) / 1000, np.abs(torques(shaft.actions, along)) / 1000
    marks = _outline(shaft)
    top = -_thickness(shaft) / 2 - 8
    for part, axis in ((np.real, "y"), (np.imag, "z")):
        forces = [(action.x, float(part(action.force)), float(part(action.couple))) for action in shaft.actions]
        if any(abs(force) > 1e-6 or abs(couple) > 1e-6 for _, force, couple in forces):
            marks += moved(_scheme(shaft, forces, axis, lang), 1j * (top - 19))
            top -= 42
    curves = [("moment_axis", [np.abs(bending)], [np.real(bending), np.imag(bending)]), ("torque_axis", [twisting], [])]
    for index, (title, main, parts) in enumerate(curves):
        figures = np.concatenate([[0], *main, *parts])
        chart = _chart(shaft, top - 6 - index * (_HEIGHT + _GAP), figures.min(), figures.max(), lang)
        marks += chart.axes(Text(f"figure.{title}").render(lang), "x, mm" * index)
        for ys, layer in zip([*main, *parts], (Layer.OUTLINE, Layer.THIN, Layer.CENTRE), strict=False):
            # In one plane the moment is linear between the stations, and a chain line needs long pieces.
            points = [point for point in zip(along, ys, strict=True) if layer is Layer.OUTLINE or point[0] in corners]
            marks += chart.curve(points, layer)
    return marks


shaft_loads_reversed = shaft_loads


def shaft_safety(shaft: Diagrams, lang: str) -> list[Mark]:
    assert shaft.beam
    along = np.linspace(shaft.shaft.start, shaft.shaft.end, 120)
    deflections, top = np.abs(shaft.beam.deflection(shaft.actions, along)), -_thickness(shaft) / 2 - 12
    chart = _chart(shaft, top, 0, deflections.max(), lang)
    marks = [*_outline(shaft), *chart.axes(Text("figure.deflection_axis").render(lang))]
    marks += chart.curve(list(zip(along, deflections, strict=True)))
    chart = _chart(shaft, top - _HEIGHT - _GAP, 0, _HIGHEST_SAFETY, lang, 36)
    marks += chart.axes(Text("figure.safety_axis", most=_HIGHEST_SAFETY).render(lang), "x, mm")
    marks += chart.curve([(x, shaft.least_safety) for x in along[[0, -1]]], Layer.WARNING)
    for x, safety in shaft.safeties:
        head = chart.at(x, min(safety, _HIGHEST_SAFETY))
        marks += lines([chart.at(x, 0), head], Layer.THIN)
        marks.append(arrowhead(head, 1j) if safety > _HIGHEST_SAFETY else Fill(tuple(Arc(head, 0.9).points(0.5))))
    return marks


def _scale(shaft: Diagrams) -> float:
    return _WIDTH / (shaft.shaft.end - shaft.shaft.start)


def _thickness(shaft: Diagrams) -> float:
    return min(_scale(shaft) * max(segment.d for segment in shaft.shaft.segments), 34)


def _chart(shaft: Diagrams, top: float, low: float, high: float, lang: str, height: float = _HEIGHT) -> Chart:
    return Chart(
        Box(0, top - height, _WIDTH, top), (shaft.shaft.start, shaft.shaft.end), (float(low), float(high)), lang
    )


def _outline(shaft: Diagrams) -> list[Mark]:
    """As wide as the charts, and squeezed where it would be too tall; with the stations' indices above it."""
    form, scale, half = shaft.shaft, _scale(shaft), _thickness(shaft) / 2
    squeeze = 2 * half / max(segment.d for segment in form.segments)
    points = [complex((curve.start.real - form.start) * scale, curve.start.imag * squeeze) for curve in contour(form)]
    marks: list[Mark] = [*lines([*points, *(point.conjugate() for point in points[::-1])], Layer.OUTLINE)]
    marks += lines([-3, _WIDTH + 3], Layer.CENTRE)
    for name, x in shaft.positions.items():
        at = (x - form.start) * scale
        marks += [
            *lines([at - 1j * half, at + 1j * (half + 2)], Layer.GRID),
            Lettering(shaft.labels[name][0], at + 1j * (half + 5), align="centre"),
        ]
    return marks


def _scheme(shaft: Diagrams, forces: Sequence[tuple[float, float, float]], axis: str, lang: str) -> list[Mark]:
    """The beam in one plane, with each force drawn the way that it acts."""
    marks: list[Mark] = [*lines([0, _WIDTH], Layer.FRAME), Lettering(f"x{axis}", -8, _LABEL, "right")]
    ends = {1: -1e9, -1: -1e9}  # of the last label on each side, so that the next one can step aside
    for (name, (index, _)), (x, force, couple) in zip(shaft.labels.items(), forces, strict=True):
        at, is_load = (x - shaft.shaft.start) * _scale(shaft), name in shaft.loads
        if not is_load:
            marks += lines([at, at - 2 - 3.5j, at + 2 - 3.5j], Layer.THIN, close=True)
        if abs(couple) > 1e-6:
            turn = Arc(at, 4, 1.57 + 1.2 * np.sign(couple), -2.4 * np.sign(couple))
            marks += [Stroke(turn, Layer.THIN), arrowhead(turn.end, turn.end - turn.at(0.75), 2.4)]
        if abs(force) > 1e-6:
            side = 1 if force > 0 else -1
            symbol, width = symbol_lettering(Symbol("F", f"{axis}{index}" if is_load else f"{index}{axis}"), _LABEL)
            label: list[Mark] = [*symbol, Lettering(f" = {significant(force, lang, 4)} N", width, _LABEL)]
            reach = 11 if at - 16 > ends[side] else 15.5
            ends[side] = at + 16 if reach == 11 else ends[side]
            tip = at + 1j * side * reach
            marks += [*lines([at, tip], Layer.THIN), arrowhead(tip, 1j * side), *moved(label, tip + 2.6j * side - 14)]
    return marks
