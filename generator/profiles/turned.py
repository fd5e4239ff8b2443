"""A part that is turned from one outline, and may then be drilled, milled, keyed or given a helical thread."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from generator.profiles.curves import Corner, Curve, joined, path, polygon, revolved_volume
from generator.profiles.cuts import Drilling, Flats, Pocket
from generator.profiles.keys import hub_grooves_area
from generator.profiles.thread import ThreadRun
from sizing.key.dimensions import Key


@dataclass(frozen=True)
class Turned:
    outline: tuple[Curve, ...]  # X along the axis, Y the radius
    drilling: Drilling | None = None
    key: Key | None = None
    pockets: tuple[Pocket, ...] = ()
    flats: Flats | None = None
    thread: ThreadRun | None = None
    thread_lines: tuple[tuple[float, float, float], ...] = ()  # from, to and diameter of each thin line of ISO 6410

    @property
    def is_round(self) -> bool:
        return not (self.drilling or self.key or self.pockets or self.flats or self.thread)

    @property
    def span(self) -> tuple[float, float]:
        along = [point.real for curve in self.outline for point in curve.extremes()]
        return min(along), max(along)

    @property
    def radius(self) -> float:
        return max(point.imag for curve in self.outline for point in curve.extremes())

    @property
    def volume(self) -> float:
        cut = sum(one.volume(self._radii) for one in (self.drilling, self.flats, *self.pockets) if one)
        keyed = hub_grooves_area(self.key) * (self.span[1] - self.span[0]) if self.key else 0
        return revolved_volume(self.outline) - cut - keyed - (self.thread.removed if self.thread else 0)

    def outer_radius(self, x: float) -> float:
        return float(self._radii(np.array([x]))[1][0])

    def _radii(self, places: NDArray[np.float64]) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        starts = np.array(polygon(self.outline, 0.01))
        ends, x = np.roll(starts, -1), places[:, None]
        crossed = (starts.real <= x) != (ends.real <= x)
        shares = np.divide(x - starts.real, (ends - starts).real, out=np.zeros(crossed.shape), where=crossed)
        radii = starts.imag + shares * (ends - starts).imag
        return radii.min(axis=1, where=crossed, initial=np.inf), radii.max(axis=1, where=crossed, initial=0)


def outline_of(corners: Iterable[tuple[float, ...]]) -> tuple[Curve, ...]:
    """From corners given as the position along the axis, the diameter, and optionally a chamfer and a radius."""
    listed = [(*corner, 0, 0) for corner in corners]
    return tuple(joined(path([Corner(complex(x, d / 2), radius, chamfer) for x, d, chamfer, radius, *_ in listed])))


def ring(length: float, bore: float, outside: float, chamfer: float = 0.0) -> tuple[Curve, ...]:
    """Centred on x = 0, with its bore chamfered."""
    top, foot = complex(length / 2, outside / 2), complex(length / 2, bore / 2)
    ends = [Corner(foot, chamfer=chamfer), Corner(-foot.conjugate(), chamfer=chamfer)]
    return tuple(joined(path([top, *ends, -top.conjugate()])))
