"""Annotations at the end of a leader: radii, notes, roughness, tolerance frames, and the letters of details."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from generator.drawings.engine.caption import Caption, size_text
from generator.drawings.engine.marks import (
    LARGE,
    Box,
    Dimension,
    Layer,
    Lettering,
    Mark,
    Stroke,
    arrowhead,
    lines,
    moved,
)
from generator.drawings.engine.placing import Annotation, Placement, Stage
from generator.drawings.engine.symbols import CELL, Control, roughness_sign
from generator.profiles.curves import Arc, Curve, Line
from sizing.text import Wording, render

_LENGTHS = (8, 12, 16, 21, 27, 34, 42, 52, 64, 80, 100, 130, 170)
_SHARES = (0.5, 0.35, 0.65, 0.2, 0.8)
_SLANTS = [
    cmath.rect(1, math.radians(quarter + angle)) for angle in (45, 60, 30, 75, 15) for quarter in range(0, 360, 90)
]

Shot = tuple[float, complex, complex]  # a cost, where the arrow points, and where the leader bends


@dataclass(frozen=True)
class Surface:
    """An edge in a view, run so that the open air is on its left."""

    curve: Curve
    extendable: bool = False  # whether a symbol may stand on an extension line beyond its ends
    reachable: bool = True  # whether an arrow may go to the edge itself

    def spots(self, scale: float) -> Iterator[tuple[float, complex, complex, list[Stroke]]]:
        """A cost, a point on the paper, the outward normal there, and the extension line that it needs."""
        curve = self.curve.mapped(scale)
        for index, share in enumerate(_SHARES if self.reachable else ()):
            along = curve.at(share + 1e-4) - curve.at(share - 1e-4)
            yield index, curve.at(share), 1j * along / abs(along), []
        if self.extendable:
            along = (curve.end - curve.start) / abs(curve.end - curve.start)
            for end, outward in ((curve.end, along), (curve.start, -along)):
                for reach in (5, 9, 14, 20, 27, 35, 45):
                    yield 6 + reach / 3, end + reach * outward, 1j * along, lines([end, end + (reach + 2) * outward])


def _shots(tips: Iterable[tuple[float, complex, Iterable[complex]]]) -> list[Shot]:
    shots = [
        (cost + 0.5 * index + 0.6 * length, tip, tip + length * direction)
        for cost, tip, directions in tips
        for index, direction in enumerate(directions)
        for length in _LENGTHS
    ]
    return sorted(shots, key=lambda shot: shot[0])


def _shelved(shot: Shot, load: Sequence[Mark], width: float, clear: Box | None = None) -> Placement:
    """A leader with a horizontal shelf, on which `load` stands. `clear` is the room that a symbol in it needs."""
    cost, tip, bend = shot
    left = bend if bend.real >= tip.real - 1e-9 else bend - width - 4
    marks = [arrowhead(tip, tip - bend), *lines([tip, bend]), *lines([left, left + width + 4]), *moved(load, left + 2)]
    # A shelf on or beside another line would be read as part of that.
    boxes = [box.moved(left + 2).corners for box in (clear, Box(0, -1.5, width, 1)) if box]
    return Placement(marks, cost, boxes, [[tip + 0.3 * (bend - tip) / abs(bend - tip), bend]])


def _facing(normal: complex) -> list[complex]:
    return [slant for slant in _SLANTS if (slant / normal).real > 0.45]


@dataclass(frozen=True, eq=False)
class Radius(Annotation):
    """The radius of an arc, or with `whole` the diameter of its circle. `inside` puts the leader towards the centre."""

    name: str
    arc: Arc
    inside: bool = False
    caption: Caption = field(default_factory=Caption)
    whole: bool = False

    order = 3

    @property
    def length(self) -> float:
        return self.arc.radius * (2 if self.whole else 1)

    def placements(self, stage: Stage) -> Iterator[Placement]:
        arc = self.arc.mapped(stage.scale)
        sign = "" if self.caption.symbol else "Ø" if self.whole else "R"
        text, width = self.caption.lettering(sign + size_text(self.length, stage.lang), stage.lang)
        shares = [(2 * index + 1) / 24 for index in range(12)] if arc.closed else [*_SHARES, 0.08, 0.92]
        tips = []
        for index, share in enumerate(shares):
            outward = (arc.at(share) - arc.centre) / arc.radius
            level = 14 * (min(abs(outward.real), abs(outward.imag)) < 0.15)  # would pass for a dimension or centre line
            for cost, inside in ((0, self.inside), (15, not self.inside)):
                tips.append((cost + level + 0.5 * index, arc.at(share), [-outward if inside else outward]))
        for shot in _shots(tips):
            tip = shot[1]
            anchors = (2 * arc.centre - tip if self.whole else arc.centre, tip)
            placement = _shelved(shot, text, width)
            marks = tuple(placement.marks)
            template = self.caption.template(stage.lang)
            dimension = Dimension(
                "diameter" if self.whole else "radius", self.name, anchors, template, stage.scale, marks
            )
            yield replace(placement, marks=[dimension])


@dataclass(frozen=True, eq=False)
class Callout(Annotation):
    """A few words that point at a surface. `sizes` names the sizes of the design that they state."""

    text: Wording
    surfaces: Sequence[Surface]
    sizes: tuple[str, ...] = ()

    order = 4

    def placements(self, stage: Stage) -> Iterator[Placement]:
        text, width = Caption().lettering(render(self.text, stage.lang), stage.lang)
        tagged = [replace(line, sizes=self.sizes) for line in text]
        spots = (spot for surface in self.surfaces for spot in surface.spots(stage.scale))
        for shot in _shots((cost, tip, _facing(normal)) for cost, tip, normal, _ in spots):
            yield _shelved(shot, tagged, width)


@dataclass(frozen=True, eq=False)
class Roughness(Annotation):
    """On the surface itself where the sign can be read from below or from the right; else on a leader."""

    ra: float
    surfaces: Sequence[Surface]

    order = 5

    def placements(self, stage: Stage) -> Iterator[Placement]:
        sign, box = roughness_sign(self.ra, stage.lang)
        clear = box.grown(1)._replace(bottom=1.0)
        spots = [spot for surface in self.surfaces for spot in surface.spots(stage.scale)]
        upright = [spot for spot in spots if min(abs(spot[2] - 1j), abs(spot[2] + 1)) < 1e-6]
        for cost, tip, normal, extension in sorted(upright, key=lambda spot: spot[0]):
            outline = [tip + corner * normal / 1j for corner in clear.corners]
            yield Placement([*moved(sign, tip, normal / 1j), *extension], min(cost, 12), [outline])
        for shot in _shots((8 + cost, tip, _facing(normal)) for cost, tip, normal, extension in spots if not extension):
            yield _shelved(shot, moved(sign, 1 - box.left), 8, clear.moved(1 - box.left))


@dataclass(frozen=True, eq=False)
class Toleranced(Annotation):
    """A tolerance frame whose arrow stands square on a horizontal or vertical surface."""

    control: Control
    surfaces: Sequence[Surface]

    order = 4

    def placements(self, stage: Stage) -> Iterator[Placement]:
        frame, width = self.control.frame(stage.lang)
        options = [
            (cost + 0.6 * length + extra, tip, normal, extension, length, side, run)
            for surface in self.surfaces
            for cost, tip, normal, extension in surface.spots(stage.scale)
            for length in _LENGTHS
            for extra, side, run in (
                [(0, round(normal.real), 0)]
                if abs(normal.real) > 0.5
                else [(0, 0, 0), (2, 1, 4), (2, -1, 4), (8, 1, 14), (8, -1, 14)]
            )
        ]
        for cost, tip, normal, extension, length, side, run in sorted(options, key=lambda option: option[0]):
            bend = tip + length * normal
            joint = bend + side * run
            origin = joint - width * (side < 0) if side else joint - CELL / 2 + normal * CELL / 2
            marks = [arrowhead(tip, -normal), *lines([tip, bend, joint]), *extension, *moved(frame, origin)]
            outline = Box(0, -CELL / 2, width, CELL / 2).moved(origin).grown(1).corners
            yield Placement(marks, cost, [outline], [[tip + 0.3 * normal, bend, joint]], is_frame=True)


@dataclass(frozen=True, eq=False)
class DetailLetter(Annotation):
    """The letter beside the thin circle that marks what a detail enlarges."""

    letter: str
    window: Arc

    order = 6

    def placements(self, stage: Stage) -> Iterator[Placement]:
        circle = self.window.mapped(stage.scale)
        for reach in (5, 9, 14, 20, 28, 38, 50, 65, 85):
            for index, slant in enumerate(_SLANTS):
                rim = circle.centre + circle.radius * slant
                leader = [rim, rim + (reach - 4.5) * slant] if reach > 5 else []
                letter = Lettering(self.letter, rim + reach * slant, LARGE, "centre")
                yield Placement([letter, *lines(leader)], reach + 0.2 * index, leaders=[leader] if leader else [])


@dataclass(frozen=True, eq=False)
class CuttingPlane(Annotation):
    """The thick ends of a section's plane, with arrows in the direction of sight and the section's letter."""

    letter: str
    plane: Line
    sight: complex

    order = 0

    def placements(self, stage: Stage) -> Iterator[Placement]:
        plane = self.plane.mapped(stage.scale)
        along = (plane.end - plane.start) / abs(plane.end - plane.start)
        for gap in range(4, 80, 4):
            marks: list[Mark] = []
            for end, outward in ((plane.start, -along), (plane.end, along)):
                tip = end + (gap + 5) * outward
                marks += lines([end + gap * outward, end + (gap + 7) * outward], Layer.FRAME)
                marks += [*lines([tip - 9 * self.sight, tip]), arrowhead(tip, self.sight, 4.5)]
                marks.append(Lettering(self.letter, tip - 6 * self.sight + 4.5 * outward, LARGE, "centre"))
            yield Placement(marks, gap)
