"""Plain figures of involute teeth, for choosing a profile shift. Lengths are in normal modules."""

import math
from dataclasses import dataclass

from sizing.gear.dimensions import PRESSURE_ANGLE


def _transverse(beta: float) -> float:
    return math.atan(math.tan(PRESSURE_ANGLE) / math.cos(beta))


def least_shift(z: float, beta: float = 0.0) -> float:
    """Below this a hob undercuts the tooth."""
    return 1 - z * math.sin(_transverse(beta)) ** 2 / (2 * math.cos(beta))


@dataclass(frozen=True)
class Mesh:
    z: tuple[float, float]
    beta: float
    alpha_w: float
    x_sum: float
    shortening: float  # of each tip

    def _contact(self, x: float) -> tuple[float, float, float]:
        """The line of action's length, and how far along it each tip reaches, with the first gear shifted by `x`."""
        radii = [z / math.cos(self.beta) / 2 for z in self.z]
        bases = [radius * math.cos(_transverse(self.beta)) for radius in radii]
        tips = (radius + 1 + shift - self.shortening for radius, shift in zip(radii, (x, self.x_sum - x), strict=True))
        first, second = (math.sqrt(max(tip**2 - base**2, 0)) for tip, base in zip(tips, bases, strict=True))
        return sum(bases) * math.tan(self.alpha_w), first, second

    def slidings(self, x: float) -> tuple[float, float]:
        """The specific sliding at each root."""
        (line, first, second), ratio = self._contact(x), self.z[1] / self.z[0]
        return second / max(line - second, 1e-9) / ratio - 1, first / max(line - first, 1e-9) * ratio - 1

    def clears_fillets(self, x: float) -> bool:
        """Whether each tip touches its mate on the involute."""
        line, *reaches = self._contact(x)
        return all(
            line - reach > (shift - least_shift(z, self.beta)) / math.sin(_transverse(self.beta))
            for z, shift, reach in zip(self.z, (x, self.x_sum - x), reaches[::-1], strict=True)
        )

    def first_shift(self) -> float:
        """That which evens the sliding out, moved where it has to be to avoid undercut and interference."""
        low, high = self.x_sum / 2 - 1.5, self.x_sum / 2 + 1.5
        for _ in range(30):
            middle = (low + high) / 2
            first, second = self.slidings(middle)
            low, high = (middle, high) if first > second else (low, middle)
        least, most = least_shift(self.z[0], self.beta), self.x_sum - least_shift(self.z[1], self.beta)
        even = round(min(max(low, least + 0.001), most - 0.001) if least < most else (least + most) / 2, 3)
        near = (round(even + way * step / 100, 3) for step in range(31) for way in (-1, 1))
        return next((x for x in near if least < x < most and self.clears_fillets(x)), even)
