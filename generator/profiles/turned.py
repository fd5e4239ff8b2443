"""A part that is turned from one outline, and may then be drilled along its axis or given keyways."""

import cmath
import math
from collections.abc import Iterable
from dataclasses import dataclass

from generator.profiles.curves import Corner, Curve, joined, path, revolved_volume
from generator.profiles.keys import hub_grooves_area
from sizing.key.dimensions import Key


@dataclass(frozen=True)
class Drilling:
    """Holes on a circle, the first on +Y."""

    count: int
    circle: float
    d: float
    start: float
    end: float

    @property
    def centres(self) -> list[complex]:
        return [cmath.rect(self.circle / 2, math.pi / 2 + math.tau * index / self.count) for index in range(self.count)]


@dataclass(frozen=True)
class Turned:
    outline: tuple[Curve, ...]  # X along the axis, Y the radius
    drilling: Drilling | None = None
    key: Key | None = None

    @property
    def span(self) -> tuple[float, float]:
        along = [point.real for curve in self.outline for point in curve.extremes()]
        return min(along), max(along)

    @property
    def radius(self) -> float:
        return max(point.imag for curve in self.outline for point in curve.extremes())

    @property
    def volume(self) -> float:
        holes = self.drilling
        drilled = holes.count * math.pi * holes.d**2 / 4 * (holes.end - holes.start) if holes else 0
        keyed = hub_grooves_area(self.key) * (self.span[1] - self.span[0]) if self.key else 0
        return revolved_volume(self.outline) - drilled - keyed


def outline_of(corners: Iterable[tuple[float, float]]) -> tuple[Curve, ...]:
    """From corners given as the position along the axis and the diameter."""
    return tuple(joined(path([complex(x, d / 2) for x, d in corners])))


def ring(length: float, bore: float, outside: float, chamfer: float = 0.0) -> tuple[Curve, ...]:
    """Centred on x = 0, with its bore chamfered."""
    top, foot = complex(length / 2, outside / 2), complex(length / 2, bore / 2)
    ends = [Corner(foot, chamfer=chamfer), Corner(-foot.conjugate(), chamfer=chamfer)]
    return tuple(joined(path([top, *ends, -top.conjugate()])))
