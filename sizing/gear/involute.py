"""Plain figures of involute teeth, for choosing a profile shift. Lengths are in normal modules."""

import math
from dataclasses import dataclass

from sizing.gear.dimensions import PRESSURE_ANGLE


def least_shift(z: float, beta: float = 0.0) -> float:
    """Below this a hob undercuts the tooth."""
    transverse = math.atan(math.tan(PRESSURE_ANGLE) / math.cos(beta))
    return 1 - z * math.sin(transverse) ** 2 / (2 * math.cos(beta))


@dataclass(frozen=True)
class Mesh:
    z: tuple[float, float]
    beta: float
    alpha_w: float
    x_sum: float
    shortening: float  # of each tip

    def slidings(self, x: float) -> tuple[float, float]:
        """The specific sliding at each root, with the first gear shifted by `x`."""
        transverse = math.atan(math.tan(PRESSURE_ANGLE) / math.cos(self.beta))
        radii = [z / math.cos(self.beta) / 2 for z in self.z]
        bases = [radius * math.cos(transverse) for radius in radii]
        line = sum(bases) * math.tan(self.alpha_w)
        tips = (radius + 1 + shift - self.shortening for radius, shift in zip(radii, (x, self.x_sum - x), strict=True))
        first, second = (math.sqrt(max(tip**2 - base**2, 0)) for tip, base in zip(tips, bases, strict=True))
        ratio = self.z[1] / self.z[0]
        return second / max(line - second, 1e-9) / ratio - 1, first / max(line - first, 1e-9) * ratio - 1

    def first_shift(self) -> float:
        """That which evens the sliding out, moved where it has to be to avoid undercut."""
        low, high = self.x_sum / 2 - 1.5, self.x_sum / 2 + 1.5
        for _ in range(30):
            middle = (low + high) / 2
            first, second = self.slidings(middle)
            low, high = (middle, high) if first > second else (low, middle)
        least, most = least_shift(self.z[0], self.beta), self.x_sum - least_shift(self.z[1], self.beta)
        return round(min(max(low, least + 0.001), most - 0.001) if least < most else (least + most) / 2, 3)
