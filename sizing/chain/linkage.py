"""Where every pin of a chain of rigid links lies.

The driver's axis is the origin and the driven one's lies on +X. Both turn anticlockwise, so the upper span is the
tight one. Pins are numbered in the direction of travel, and a sprocket at angle 0 has a tooth on +Y.
"""

import cmath
import math
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, product

from sizing.core.plane import crossing, turn


class DoesNotClose(Exception):
    """The chain is too short to go round, or so long that it no longer hangs as a span."""


@dataclass(frozen=True)
class Pose:
    driver_angle: float
    driven_angle: float
    pins: tuple[complex, ...]
    sag: float  # of the slack span, square to the line between its ends


@dataclass(frozen=True)
class _Wheel:
    centre: complex
    radius: float
    step: float  # angle from seat to seat
    angle: float = 0.0  # of the seat of pin 0

    def bearing(self, pin: int) -> float:
        return self.angle + pin * self.step

    def seat(self, pin: int) -> complex:
        return self.centre + cmath.rect(self.radius, self.bearing(pin))

    def nearest(self, bearing: float) -> int:
        return round((bearing - self.angle) / self.step)

    def turned(self, angle: float) -> "_Wheel":
        return _Wheel(self.centre, self.radius, self.step, angle)


@dataclass(frozen=True)
class Linkage:
    p: float
    z_1: int
    z_2: int
    links: int
    a: float

    def pose(self, driver_angle: float) -> Pose:
        driver, driven, entering, leaving = self._tight_span(driver_angle)
        # The driven wheel is met again, one lap of the chain later, at the end of the slack span.
        lapped = driven.turned(driven.angle - self.links * driven.step + 2 * math.pi)
        last, first, slack = self._slack_span(driver, lapped)
        start, end = driven.seat(leaving), driver.seat(entering)
        pins = [start + (end - start) * step / (entering - leaving) for step in range(entering - leaving)]
        pins += [driver.seat(pin) for pin in range(entering, last)]
        pins += slack[:-1]
        pins += [lapped.seat(pin) for pin in range(first, leaving + self.links)]
        along = (slack[-1] - slack[0]) / abs(slack[-1] - slack[0])
        sag = max(-((pin - slack[0]) / along).imag for pin in slack)
        zero = -leaving % self.links
        return Pose(driver_angle, driven.angle - self._driven_zero, (*pins[zero:], *pins[:zero]), sag)

    def poses(self, count: int, pitches: int = 1) -> list[Pose]:
        """Evenly spaced in time, while the driver turns by `pitches` teeth."""
        return [self.pose(2 * math.pi / self.z_1 * pitches * index / count) for index in range(count)]

    @cached_property
    def _wheels(self) -> tuple[_Wheel, _Wheel]:
        driver, driven = (
            _Wheel(complex(x), self.p / 2 / math.sin(math.pi / z), 2 * math.pi / z)
            for x, z in ((0, self.z_1), (self.a, self.z_2))
        )
        return driver, driven

    @cached_property
    def _slope(self) -> float:
        return math.asin((self._wheels[1].radius - self._wheels[0].radius) / self.a)

    @cached_property
    def _driven_zero(self) -> float:
        """The bearing of pin 0's seat on the driven wheel at angle 0, chosen so that the motion starts near there."""
        driven = self._tight_span(0.0)[1]
        beside_tooth = math.pi / 2 + driven.step / 2
        return beside_tooth + driven.step * round((driven.angle - beside_tooth) / driven.step)

    def _tight_span(self, driver_angle: float) -> tuple[_Wheel, _Wheel, int, int]:
        """A straight run of whole links between a seated roller on each wheel, which fixes the driven angle."""
        driver, driven = self._wheels
        driver = driver.turned(driver_angle + math.pi / 2 + driver.step / 2)
        nearest = driver.nearest(math.pi / 2 + self._slope)
        usual = round(self.a * math.cos(self._slope) / self.p)
        runs = []
        for entering, links in product(range(nearest - 1, nearest + 2), range(max(usual - 2, 1), usual + 3)):
            end = driver.seat(entering)
            start = crossing(end, links * self.p, driven.centre, driven.radius)
            if start is not None:
                normal, bearing = cmath.phase(start - end) + math.pi / 2, cmath.phase(start - driven.centre)
                # The run has to touch both polygons without cutting into either.
                cut = max(
                    abs(turn(normal, driver.bearing(entering))) - driver.step / 2,
                    abs(turn(normal, bearing)) - driven.step / 2,
                )
                runs.append((cut, entering, entering - links, normal + turn(normal, bearing)))
        _, entering, leaving, bearing = min(runs)
        return driver, driven.turned(bearing - leaving * driven.step), entering, leaving

    def _slack_span(self, driver: _Wheel, driven: _Wheel) -> tuple[int, int, list[complex]]:
        """The last seated pin on the driver, the first on the driven wheel, and all pins from one to the other."""
        underside = 1.5 * math.pi - self._slope
        last, first = driver.nearest(underside) - 1, driven.nearest(underside) + 1
        for _ in range(self.z_1 + self.z_2):
            span = _hang(driver.seat(last), driven.seat(first), first - last, self.p)
            leaves = turn(driver.bearing(last) + math.pi / 2, cmath.phase(span[1] - span[0])) / driver.step
            arrives = turn(cmath.phase(span[-1] - span[-2]), driven.bearing(first) + math.pi / 2) / driven.step
            # Beyond +1/2 the next roller would sink into its seat; beyond -1/2 this one would be lifted out.
            if max(abs(leaves), abs(arrives)) <= 0.5 + 1e-9:
                return last, first, span
            if abs(leaves) > abs(arrives):
                last += 1 if leaves > 0 else -1
            else:
                first -= 1 if arrives > 0 else -1
        raise DoesNotClose


def _hang(start: complex, end: complex, links: int, p: float) -> list[complex]:
    """Equal weights on rigid links: the slope grows by the same step at each pin. Newton's method finds the step."""
    chord = (end - start) / p
    if links < 2 or abs(chord) >= links or chord.real <= 0:
        raise DoesNotClose
    places = [index - (links - 1) / 2 for index in range(links)]
    middle = chord.imag / chord.real
    step = math.sqrt(2 * (links - abs(chord)) / sum(place**2 for place in places)) * (1 + middle**2)
    for _ in range(60):
        slopes = [middle + step * place for place in places]
        directions = [complex(1, slope) / math.hypot(1, slope) for slope in slopes]
        miss = sum(directions) - chord
        if abs(miss) < 1e-10:
            return list(accumulate((p * direction for direction in directions), initial=start))
        rates = [1j * direction / (1 + slope**2) for direction, slope in zip(directions, slopes, strict=True)]
        by_middle, by_step = sum(rates), sum(rate * place for rate, place in zip(rates, places, strict=True))
        determinant = (by_middle.conjugate() * by_step).imag
        if not determinant or step > 1e3:
            break
        middle -= (miss.conjugate() * by_step).imag / determinant
        step = max(step - (by_middle.conjugate() * miss).imag / determinant, step / 4)
    raise DoesNotClose
