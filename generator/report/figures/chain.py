"""Figures of a chain drive."""

import cmath
import math
from itertools import pairwise

from generator.drawings.engine.angle import Angle
from generator.drawings.engine.caption import Caption
from generator.drawings.engine.figure import Figure, centre_cross, centre_line, drawn, merged
from generator.drawings.engine.leaders import Callout, Radius, Surface
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.marks import Box, Layer, Mark
from generator.drawings.engine.placing import Annotation, place
from generator.profiles.curves import Arc, mapped, mirrored, path
from generator.profiles.sprocket import gap_arcs, one_tooth, tooth_outline
from generator.report.figures.chart import Chart
from sizing.chain.dimensions import ChainDrive
from sizing.chain.tooth_gap import ToothGap
from sizing.text import Text

_STEPS = 96


def _annotated(figure: Figure, notes: list[Annotation], scale: float, lang: str) -> list[Mark]:
    paper = figure.mapped(scale)
    return [*paper.strokes, *place(paper, notes, scale, lang)]


def chain_layout(drive: ChainDrive, lang: str) -> list[Mark]:
    pose, a = drive.linkage.pose(0), drive.linkage.a
    first, second = drive.driver.gap, drive.driven.gap
    scale = min(140 / (a + (first.d + second.d) / 2), 90 / max(first.d, second.d))
    links = path([*pose.pins, pose.pins[0]])
    figures, notes = [drawn(links)], list[Annotation]()
    for index, (gap, x, angle) in enumerate(((first, 0, pose.driver_angle), (second, a, pose.driven_angle)), 1):
        figures.append(drawn(mapped(tooth_outline(gap), cmath.rect(1, angle), x), Layer.THIN))
        figures.append(centre_cross(x, gap.d / 2, scale))
        caption = Caption(symbol=f"d_{index}")
        notes.append(Radius("d", Arc(x, gap.d / 2, 0.35 + 2 * (not x), 0.45), caption=caption, whole=True))
    middle = sorted(links, key=lambda link: abs(link.start.real - a / 2))[:6]
    slack, *_, tight = sorted(middle, key=lambda link: link.start.imag)
    notes += [
        Linear("a", -0.5j * first.d, a - 0.5j * second.d, ["below"], Caption(symbol="a_m")),
        Callout(Text("figure.tight_span"), [Surface(tight.part(1, 0))]),
        Callout(Text("figure.slack_span"), [Surface(slack.part(1, 0))]),
    ]
    return _annotated(merged(figures), notes, scale, lang)


def tooth_gap(gap: ToothGap, lang: str) -> list[Mark]:
    step = math.tau / gap.z
    scale = 62 / (gap.d * math.sin(step / 2))
    seat, flank, _ = gap_arcs(gap)
    *tooth, last_seat = mapped(one_tooth(gap), cmath.rect(1, -step / 2))
    right = [*tooth, last_seat.part(0, 0.5)]
    d, d_f, d_a = (Arc(0, size / 2, math.pi / 2 - 1.1 * step, 2.2 * step) for size in (gap.d, gap.d_f, gap.d_a))
    figure = merged(
        [
            drawn([*mirrored(right), seat, *right]),
            drawn([d], Layer.CENTRE),
            drawn([d_f, d_a, Arc(0.5j * gap.d, (gap.d - gap.d_f) / 2)], Layer.GRID),
            centre_line(0.5j * gap.d_f, 0.5j * gap.d_a, scale),
        ]
    )
    notes: list[Annotation] = [
        Radius("r_1", seat, inside=True, caption=Caption(symbol="r_1")),
        Radius("r_2", flank, caption=Caption(symbol="r_2")),
        Angle("chi", gap.seat_centre, seat.start, seat.end, Caption(symbol="chi")),
        Radius("d_a", d_a.part(0.7, 0.8), caption=Caption(symbol="d_a"), whole=True),
        Radius("d", d.part(0.92, 1), caption=Caption(symbol="d"), whole=True),
        Radius("d_f", d_f.part(0, 0.15), inside=True, caption=Caption(symbol="d_f"), whole=True),
    ]
    return _annotated(figure, notes, scale, lang)


def chain_speed(drive: ChainDrive, lang: str) -> list[Mark]:
    """The speed along the tight span, from the positions of a pin in its middle."""
    linkage = drive.linkage
    turn = 2 * math.tau / linkage.z_1 / _STEPS
    poses = [linkage.pose(turn * index) for index in range(_STEPS + 1)]
    upper = (index for index, pin in enumerate(poses[0].pins) if pin.imag > 0)
    pin = min(upper, key=lambda index: abs(poses[0].pins[index].real - linkage.a / 2 - linkage.p))
    seconds = turn / (math.tau * drive.speed / 60)
    points = []
    for before, after in pairwise(poses):
        along = (before.pins[pin] - before.pins[pin - 1]) / linkage.p
        speed = ((after.pins[pin] - before.pins[pin]) / along).real / seconds / 1000
        points.append((math.degrees(before.driver_angle + turn / 2), speed))
    speeds = [speed for _, speed in points]
    chart = Chart(Box(0, 0, 185, 45), (0, math.degrees(turn * _STEPS)), (min(speeds), max(speeds)), lang)
    titles = (Text(f"figure.{name}").render(lang) for name in ("speed_axis", "angle_axis"))
    return [*chart.axes(*titles), *chart.curve(points)]
