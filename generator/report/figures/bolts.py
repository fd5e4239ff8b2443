"""The joint diagram of a preloaded bolt."""

from generator.drawings.engine.caption import symbol_lettering
from generator.drawings.engine.marks import Box, Layer, Mark, arrowhead, lines, moved
from generator.report.figures.chart import Chart
from sizing.bolt.joint import JointDiagram
from sizing.text import Symbol, Text


def joint_diagram(joint: JointDiagram, lang: str) -> list[Mark]:
    F_p, F_z, F_b = joint.F_p, joint.F_z, joint.F_z - joint.F_r
    loaded, opened = 100 * F_z / F_p, 100 * (1 + 1 / joint.stiffness_ratio)
    right = 1.25 * max(loaded, opened)
    chart = Chart(Box(0, 0, 175, 75), (0, right), (min(F_b, 0), 1.05 * F_z), lang)
    marks = [*chart.curve([(0, 0), (loaded, F_z)]), *chart.curve([(100, F_p), (opened, 0)])]
    marks += chart.curve([(loaded, F_b), (loaded, F_z)], Layer.WARNING)
    for name, x, start, low, high in (
        ("F_p", 100, 100, 0, F_p),
        ("F_r", 0.86 * right, loaded, F_b, F_z),
        ("F_b", 0.86 * right, loaded, 0, F_b),
        ("F_z", 0.94 * right, loaded, 0, F_z),
    ):
        foot, top = chart.at(x, low), chart.at(x, high)
        marks += [*lines([foot, top, chart.at(start, high)]), arrowhead(foot, -1j), arrowhead(top, 1j)]
        marks += moved(symbol_lettering(Symbol.of(name), 3.5)[0], (foot + top) / 2 + (-7 if name == "F_p" else 1.5))
    return [*chart.axes(*(Text(f"figure.{name}_axis").render(lang) for name in ("force", "stretch"))), *marks]
