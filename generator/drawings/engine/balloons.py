"""Item numbers in a row, in order, with leaders that do not cross."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, product

from generator.drawings.engine.marks import LARGE, Box, Layer, Lettering, Mark, Stroke, as_line, dot, lines
from generator.drawings.engine.placing import Annotation, Placement, Stage
from generator.profiles.curves import Arc

_RADIUS, _SPACING = 5.0, 12.5


@dataclass(frozen=True, eq=False)
class Balloons(Annotation):
    """`items` are each item's number and a point inside it, from left to right."""

    items: Sequence[tuple[int, complex]]
    below: bool = False

    order = 0

    def placements(self, stage: Stage) -> Iterator[Placement]:
        points = [point * stage.scale for _, point in self.items]
        # Leaders that first run square to the row cannot cross, so those are the last resort.
        options = [
            (gap + 0.5 * abs(lean), gap, lean) for gap, lean in product(range(14, 70, 6), (7, -7, 14, -14, 25, -25))
        ]
        for cost, gap, lean in sorted([*options, *((gap + 22, gap, 0) for gap in range(20, 90, 6))]):
            edge, outward = (stage.extent.bottom, -1) if self.below else (stage.extent.top, 1)
            centres = [complex(x, edge + outward * gap) for x in _spread([point.real + lean for point in points])]
            starts = [[point] if lean else [point, complex(point.real, edge + 3 * outward)] for point in points]
            ends = (
                c + _RADIUS * ((s[-1] - c) / abs(s[-1] - c) if lean else -1j * outward)
                for s, c in zip(starts, centres, strict=True)
            )
            leaders = [[*start, end] for start, end in zip(starts, ends, strict=True)]
            if lean and any(one.distance(other) < 0.8 for one, other in combinations(map(as_line, leaders), 2)):
                continue
            marks: list[Mark] = []
            for (number, _), centre, leader in zip(self.items, centres, leaders, strict=True):
                marks += [dot(leader[0]), *lines(leader), Stroke(Arc(centre, _RADIUS), Layer.DIMENSION)]
                marks.append(
                    Lettering(str(number), centre, LARGE if number < 10 else 4.2, "centre", sizes=(f"item {number}",))
                )
            yield Placement(
                marks, cost, [Box(0, 0, 0, 0).grown(_RADIUS + 0.5).moved(centre).corners for centre in centres], leaders
            )


def _spread(wanted: list[float]) -> list[float]:
    """The places nearest to those wanted that keep their order and their spacing: crowded runs move as one."""
    runs: list[list[float]] = []
    for index, x in enumerate(wanted):
        runs.append([x - index * _SPACING])
        while len(runs) > 1 and sum(runs[-2]) / len(runs[-2]) > sum(runs[-1]) / len(runs[-1]):
            last = runs.pop()
            runs[-1] += last
    starts = [sum(run) / len(run) for run in runs for _ in run]
    return [start + index * _SPACING for index, start in enumerate(starts)]
