"""Angular dimensions."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product

from generator.drawings.engine.caption import Caption, size_text
from generator.drawings.engine.marks import TEXT, Dimension, Layer, Mark, Stroke, arrowhead, lines, moved
from generator.drawings.engine.placing import Annotation, Placement, Stage
from generator.profiles.curves import Arc


@dataclass(frozen=True, eq=False)
class Angle(Annotation):
    """Anticlockwise from the leg through `first` to that through `second`. Its arc lies beyond both points."""

    name: str
    vertex: complex
    first: complex
    second: complex
    caption: Caption = field(default_factory=Caption)
    from_vertex: bool = True  # else its extension lines begin at the two points

    order = 1

    def placements(self, stage: Stage) -> Iterator[Placement]:
        vertex, first, second = (point * stage.scale for point in (self.vertex, self.first, self.second))
        sweep = cmath.phase((second - vertex) / (first - vertex)) % math.tau
        text, width = self.caption.lettering(size_text(math.degrees(sweep), stage.lang) + "°", stage.lang)
        nearest = max(abs(first - vertex), abs(second - vertex))
        options = product(range(9, 90, 3), enumerate((0.5, 0.68, 0.32, 0.78, 0.22, 2, -1)))
        for cost, beyond, share in sorted(
            (0.4 * beyond + 2 * index, beyond, share) for beyond, (index, share) in options
        ):
            arc = shown = Arc(vertex, nearest + beyond, cmath.phase(first - vertex), sweep)
            length = sweep * arc.radius
            if not 0 < share < 1:  # beside a small angle, on its arc drawn further
                share = 0.5 + (share - 0.5) / 1.5 * (0.5 + (width / 2 + 4.5) / length)
                shown = arc.part(
                    min(share - width / 2 / length, -5 / length), max(share + width / 2 / length, 1 + 5 / length)
                )
            elif min(share, 1 - share) * sweep * (arc.radius - TEXT) < width / 2 + 1:
                continue
            outward = (arc.at(share) - vertex) / arc.radius
            up = outward if outward.imag >= -1e-9 else -outward
            # On the inner side the arc curves towards the ends of the text.
            lift = 0 if up == outward else (width / 2) ** 2 / (2 * arc.radius)
            marks: list[Mark] = [
                Stroke(shown, Layer.DIMENSION),
                *moved(moved(text, 1j * lift - width / 2), arc.at(share), up / 1j),
            ]
            head = (3 if shown is arc else -3) / length
            for start, end, inward in ((first, arc.start, arc.at(head)), (second, arc.end, arc.at(1 - head))):
                marks += lines([vertex if self.from_vertex else start, vertex + (end - vertex) * (1 + 2 / arc.radius)])
                marks.append(arrowhead(end, end - inward))
            anchors = (vertex, first, vertex, second, arc.at(0.5))
            yield Placement(
                [Dimension("angle", self.name, anchors, self.caption.template(stage.lang), stage.scale, tuple(marks))],
                cost,
            )
