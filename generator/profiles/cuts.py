"""What is milled or drilled out of a turned part. Each knows its volume, given the part's radii along the axis."""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from generator.profiles.curves import Arc, Curve, joined

Radii = Callable[[NDArray[np.float64]], tuple[NDArray[np.float64], NDArray[np.float64]]]  # inner and outer, at each x

_SHARES = (np.arange(240) + 0.5) / 240


@dataclass(frozen=True)
class Drilling:
    """Holes along the axis on a circle, the first on +Y. A `tapped` one is modelled at its thread's diameter."""

    count: int
    circle: float
    d: float
    start: float
    end: float
    tapped: bool = False

    @property
    def centres(self) -> list[complex]:
        return [cmath.rect(self.circle / 2, math.pi / 2 + math.tau * index / self.count) for index in range(self.count)]

    def volume(self, radii: Radii) -> float:
        return self.count * math.pi * self.d**2 / 4 * (self.end - self.start)


@dataclass(frozen=True)
class Pocket:
    """A round-ended slot along the axis, or a round hole, from outside down to `floor` from the axis.

    There is one on +Y, and with `count` = 2 another opposite.
    """

    x: float
    length: float
    width: float
    floor: float
    count: int = 1
    tapped: bool = False

    @property
    def plan(self) -> list[Curve]:
        straight, radius = (self.length - self.width) / 2, self.width / 2
        if not straight:
            return [Arc(self.x, radius)]
        ends = (self.x + straight, -math.pi / 2), (self.x - straight, math.pi / 2)
        return joined(Arc(centre, radius, first, math.pi) for centre, first in ends)

    def volume(self, radii: Radii) -> float:
        across = (_SHARES - 0.5) * self.width
        lengths = self.length - self.width + 2 * np.sqrt(self.width**2 / 4 - across**2)
        inner, outer = (np.sqrt(np.maximum(r**2 - across**2, 0)) for r in radii(np.array([self.x])))
        return self.count * self.width * float(np.mean(lengths * (outer - np.maximum(inner, self.floor))))


@dataclass(frozen=True)
class Flats:
    """Evenly spaced, the first facing +X, `across` apart. A `bore` at `bore_x` goes through a pair of them."""

    count: int
    across: float
    start: float
    end: float
    bore: float = 0.0
    bore_x: float = 0.0

    def volume(self, radii: Radii) -> float:
        half = self.across / 2
        outer = np.maximum(radii(self.start + _SHARES * (self.end - self.start))[1], half)
        segments = outer**2 * np.arccos(half / outer) - half * np.sqrt(outer**2 - half**2)
        return (
            self.count * float(np.mean(segments)) * (self.end - self.start) + math.pi * self.bore**2 / 4 * self.across
        )
