"""The stress along a belt."""

import math

from generator.drawings.engine.marks import Box, Layer, Lettering, Mark
from generator.report.figures.chart import Chart
from sizing.belt.dimensions import BeltStresses
from sizing.text import Text

_STEPS = 16


def belt_stresses(s: BeltStresses, lang: str) -> list[Mark]:
    """From the middle of the tight span. On a pulley the pull changes by a constant factor with each degree."""
    pulls: list[tuple[float, float]] = [(0, s.tight)]
    totals, names, start = list(pulls), [], s.span / 2
    for arc, bending, ends, name in zip(
        s.arcs, s.bending, ((s.tight, s.slack), (s.slack, s.tight)), ("driver", "driven"), strict=True
    ):
        shares = [step / _STEPS for step in range(_STEPS + 1)]
        grips = min(ends) > 0
        run = [
            (start + arc * t, ends[0] * math.pow(ends[1] / ends[0], t) if grips else ends[0] + (ends[1] - ends[0]) * t)
            for t in shares
        ]
        pulls += run
        totals += [run[0], *((x, pull + bending) for x, pull in run), run[-1]]
        names.append((start + arc / 2, Text(f"figure.on_{name}").render(lang)))
        start += arc + s.span
    end = start - s.span / 2
    pulls, totals = (
        [(x, stress + s.centrifugal) for x, stress in (*points, (end, s.tight))] for points in (pulls, totals)
    )
    chart = Chart(Box(0, 0, 185, 60), (0, end), (0, 1.15 * max(stress for _, stress in totals)), lang)
    marks = [
        *chart.curve(totals),
        *chart.curve(pulls, Layer.THIN),
        *chart.curve([(0, s.centrifugal), (end, s.centrifugal)], Layer.THIN),
    ]
    marks += [Lettering(name, complex(chart.at(x, 0).real, chart.box.top - 3), 3, "centre") for x, name in names]
    return [*chart.axes(*(Text(f"figure.{name}_axis").render(lang) for name in ("stress", "belt"))), *marks]
