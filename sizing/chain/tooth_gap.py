"""The tooth gap of ISO 606: a seating arc, and a convex flank that leaves it tangentially on each side."""

import cmath
import math
from dataclasses import dataclass

from sizing.core.plane import crossing, turn


@dataclass(frozen=True)
class ToothGap:
    """The points are those of the right half of a gap that is centred on +Y, with the axis at the origin."""

    z: int
    d: float
    d_f: float
    d_a: float
    r_1: float
    r_2: float
    chi: float

    @property
    def seat_centre(self) -> complex:
        """Slightly outside the pitch circle, since the seat is wider than the roller that touches its bottom."""
        return complex(0, self.d_f / 2 + self.r_1)

    @property
    def junction(self) -> complex:
        return self.seat_centre + self.r_1 * self._towards_junction

    @property
    def flank_centre(self) -> complex:
        return self.seat_centre + (self.r_1 + self.r_2) * self._towards_junction

    @property
    def tip_corner(self) -> complex | None:
        """Where the flank meets the tip circle, if it does."""
        if self.d_a / 2 <= abs(self.junction):
            return None
        return crossing(0j, self.d_a / 2, self.flank_centre, self.r_2)

    @property
    def tip_land(self) -> float:
        """The thickness of the tooth at its tip; not positive where the flanks meet below the tip circle."""
        corner = self.tip_corner
        if corner is None:
            return -math.inf
        return self.d_a * (math.pi / self.z - math.atan2(corner.real, corner.imag))

    def lets_roller_pass(self) -> bool:
        """Whether the flank clears a roller that swings in about its seated neighbour."""
        corner = self.tip_corner
        assert corner is not None
        seated = complex(0, self.d / 2)
        neighbour = seated * cmath.rect(1, -2 * math.pi / self.z)
        free = abs(seated - neighbour) - (self.d - self.d_f) / 2
        start = cmath.phase(self.junction - self.flank_centre)
        sweep = turn(start, cmath.phase(corner - self.flank_centre))
        flank = (self.flank_centre + cmath.rect(self.r_2, start + sweep * step / 20) for step in range(21))
        outside_polygon = (point for point in flank if ((point - seated) / (neighbour - seated)).imag > 0)
        return all(abs(point - neighbour) <= free + 1e-9 for point in outside_polygon)

    @property
    def _towards_junction(self) -> complex:
        return cmath.rect(1, self.chi / 2 - math.pi / 2)
