"""The kinematic scheme of a drive, laid out from its tree.

Each shaft is drawn along +X with all that it drives, and then turned and moved out until it clears its own driver.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from generator.drawings.engine.font import text_width
from generator.drawings.engine.marks import Box, Layer, Lettering, Mark, Stroke, bounds, lines
from generator.profiles.curves import Arc, Line
from sizing.drive.dimensions import Link, Scheme
from sizing.text import Text

_RADIUS, _HALF, _GAP, _LETTERING = 11.0, 2.5, 7.0, 3.5


@dataclass
class _Sketch:
    strokes: list[Stroke] = field(default_factory=list)
    labels: list[tuple[str, complex]] = field(default_factory=list)  # which stay upright

    def add(self, other: "_Sketch") -> None:
        self.strokes += other.strokes
        self.labels += other.labels

    def mapped(self, factor: complex = 1, shift: complex = 0, flip: bool = False) -> "_Sketch":
        strokes = [Stroke(one.curve.flipped(), one.layer) if flip else one for one in self.strokes]
        labels = [(text, (at.conjugate() if flip else at) * factor + shift) for text, at in self.labels]
        return _Sketch([stroke.mapped(factor, shift) for stroke in strokes], labels)

    @property
    def box(self) -> Box:
        reaches = (at + _reach(text) * corner for text, at in self.labels for corner in (1 + 1j, -1 - 1j))
        return Box.around([*bounds(self.strokes).corners, *reaches])


def _reach(text: str) -> float:
    """Of a label in any direction, since it may yet be turned."""
    return max(text_width(text, _LETTERING) / 2, _LETTERING / 2) + 1


def _outline(*points: complex) -> list[Stroke]:
    return lines(points, Layer.OUTLINE, close=True)


def _wheel(name: str, radius: float, taper: float = 0.0, side: int = 1) -> _Sketch:
    """On the X axis. A bevel gear's `taper` is by how much it grows towards +X."""
    corners = [complex(x * _HALF, y * (radius + x * taper)) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    cross = [*lines([-1.4 - 1.4j, 1.4 + 1.4j], Layer.THIN), *lines([-1.4 + 1.4j, 1.4 - 1.4j], Layer.THIN)]
    aside = math.copysign(_HALF + _reach(name), taper or 1)
    return _Sketch([*_outline(*corners), *cross], [(name, complex(aside, 0.62 * radius * side))] * bool(name))


def _bearing(x: float) -> list[Stroke]:
    return [
        s
        for y in (1j, -1j)
        for s in lines([x - 2 + 2.6 * y, x - 2 + 1.4 * y, x + 2 + 1.4 * y, x + 2 + 2.6 * y], Layer.OUTLINE)
    ]


def _machine(name: str, x: float, direction: int) -> _Sketch:
    """With its coupling, on the end of a shaft."""
    half = _reach(name) + 1.5
    halves = [s for at in (x, x + 1.6 * direction) for s in lines([at - 3j, at + 3j], Layer.OUTLINE)]
    middle = x + direction * (6 + half)
    body = _outline(*Box(-half, -half, half, half).moved(middle).corners)
    return _Sketch([*halves, *lines([x + 1.6 * direction, x + 6 * direction], Layer.OUTLINE), *body], [(name, middle)])


@dataclass(frozen=True)
class _Layout:
    scheme: Scheme
    lang: str

    def shaft(self, name: str, entry: Link | None) -> _Sketch:
        """Without the wheel by which it is driven, which is at the origin; the driver lies on -Y."""
        sketch, own = _Sketch(), [link for link in self.scheme.links if link.source == name]
        idling = next((link for link in own if entry and link.gears[:1] and link.gears[:1] == entry.gears[1:]), None)
        start = 0.0 if entry is None or entry.kind in ("bevel", "worm") else -11.0
        x = _RADIUS + 5 if entry else 8.0
        if idling:
            sketch.add(self._stage(idling, is_idler=True))
            x = max(x, sketch.box.right + 3)
        sketch.strokes += _bearing(start + 3 if start else x)
        sketch.labels.append((name, complex(x + 2 + _reach(name), 1 + _reach(name))))
        x += 2 + 2 * _reach(name)
        others = sorted((link for link in own if link is not idling), key=self._runs_on)
        for index, link in enumerate(others):
            branch = self._stage(link).mapped(flip=bool(index % 2) and not start)
            if self._runs_on(link):
                sketch.strokes += _bearing(x + 3)
            at = x + (_GAP + 10 if self._runs_on(link) else 2 - branch.box.left)
            at = max(at, sketch.box.right + 2 - branch.box.left) if index or idling else at
            sketch.add(branch.mapped(1, at))
            x = at if self._runs_on(link) else at + _HALF + 2 * _reach(link.gears[0] if link.gears else "") + 2
        if not (others and self._runs_on(others[-1])):
            sketch.strokes += _bearing(x + 3)
            x += 9
        consumers = [key for key, shaft in self.scheme.consumers.items() if shaft == name]
        if consumers:
            sketch.add(_machine(" + ".join(Text(f"figure.{key}").render(self.lang) for key in consumers), x, 1))
        sketch.strokes += lines([start, x], Layer.OUTLINE)
        return sketch

    def _runs_on(self, link: Link) -> bool:
        """Whether a bevel idler takes the drive on in line with this shaft, which therefore has to end here."""
        return link.kind == "bevel" and any(one.gears[:1] == link.gears[1:] for one in self.scheme.links)

    def _stage(self, link: Link, is_idler: bool = False) -> _Sketch:
        """Its driving wheel is at the origin, and all else on +Y."""
        (first, second), driven = link.gears or ("", ""), self.shaft(link.to, link)
        if link.kind == "bevel":
            # An idler's apex lies behind it; any other's ahead.
            apex = -_RADIUS if is_idler else _RADIUS
            driven.add(_wheel(second, _RADIUS, _HALF, -1))
            sketch = driven.mapped(1j, complex(apex, _RADIUS), flip=not is_idler)
            sketch.add(_Sketch() if is_idler else _wheel(first, _RADIUS, -_HALF, -1))
            return sketch
        if link.kind == "worm":
            driven.add(_Sketch([Stroke(Arc(0, _RADIUS))], [(second, -0.5 * _RADIUS)]))
            sketch = driven.mapped(1j, 1j * (_RADIUS + 3.5), flip=True)
            sketch.add(
                _Sketch([*_outline(*Box(-8, -3.5, 8, 3.5).corners), *_threads()], [(first, -1j * (4 + _reach(first)))])
            )
            return sketch
        below = max(-driven.box.bottom, _RADIUS)
        distance = max(2 * _RADIUS + (0 if link.gears else 16), below + 9)
        radius = distance - _RADIUS if link.gears else _RADIUS
        driven.add(_wheel(second, radius))
        sketch = driven.mapped(1, 1j * distance)
        sketch.add(_Sketch() if is_idler else _wheel(first, _RADIUS, side=-1))
        if not link.gears:
            layer = Layer.CENTRE if link.kind == "chain" else Layer.OUTLINE
            runs = (Line(complex(x, _RADIUS), complex(x, distance - _RADIUS)) for x in (-1.2, 1.2))
            sketch.add(
                _Sketch([Stroke(run, layer) for run in runs], [(link.name, 0.5j * distance - 3 - _reach(link.name))])
            )
        return sketch


def _threads() -> Iterator[Stroke]:
    return (Stroke(Line(x - 1 - 3.5j, x + 1 + 3.5j), Layer.THIN) for x in (-5, -1.7, 1.7, 5))


def scheme(drive: Scheme, lang: str) -> list[Mark]:
    sketch = _Layout(drive, lang).shaft(drive.motor, None)
    sketch.add(_machine(Text("figure.motor").render(lang), 0, -1))
    return [*sketch.strokes, *(Lettering(text, at, _LETTERING, "centre") for text, at in sketch.labels)]
