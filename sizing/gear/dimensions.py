"""Gears, as solids and sheets take them. X runs along the axis from the middle of the teeth; angles are in radians."""

import cmath
import math
from dataclasses import dataclass

from sizing.catalogue.fits import Tolerance
from sizing.catalogue.gears import tooth_allowance
from sizing.core.rounding import round_down
from sizing.wheel.dimensions import Core

PRESSURE_ANGLE = math.radians(20)


@dataclass(frozen=True)
class Material:
    name: str
    hardening: str = "none"
    hardness: str = ""
    density: float = 7.85e-6  # kg/mm³


@dataclass(frozen=True)
class _Teeth:
    z: int
    m: float  # normal; of a bevel gear the outer one, and of a worm pair the axial one
    d: float
    d_a: float
    d_f: float
    b: float
    mate: int  # its teeth
    material: Material

    @property
    def d_m(self) -> float:
        """In the middle of the face."""
        return self.d

    @property
    def allowance(self) -> Tolerance:
        """Of the teeth's thickness."""
        return tooth_allowance(self.d, self.m)

    @property
    def thinning(self) -> float:
        """In the middle of that."""
        return -(self.allowance.upper + self.allowance.lower) / 2

    @property
    def body(self) -> tuple[complex, complex]:
        """The ends of the surface on which the teeth stand, each as x + radius·j."""
        return complex(-self.b / 2, self.d_f / 2), complex(self.b / 2, self.d_f / 2)


def _chord(d: float, m: float, x: float, addendum: float) -> tuple[float, float]:
    """A tooth's chordal thickness on a virtual spur gear of diameter `d`, and how far under the tip it is taken."""
    half = m * (math.pi / 2 + 2 * x * math.tan(PRESSURE_ANGLE)) / d
    return d * math.sin(half), addendum + d / 2 * (1 - math.cos(half))


@dataclass(frozen=True)
class Cylindrical(_Teeth):
    beta: float
    hand: int  # 1 is right, -1 left and 0 spur
    x: float
    a: float
    spanned: int
    span: float

    @property
    def chord(self) -> tuple[float, float]:
        return _chord(self.d / math.cos(self.beta) ** 2, self.m, self.x, (self.d_a - self.d) / 2)


@dataclass(frozen=True)
class Bevel(_Teeth):
    """Its diameters are the outer ones, and its apex lies towards +X."""

    delta: float
    x: float

    @property
    def R_e(self) -> float:
        return self.d / (2 * math.sin(self.delta))

    @property
    def d_m(self) -> float:
        return self.d - self.b * math.sin(self.delta)

    @property
    def apex(self) -> float:
        return (self.R_e - self.b / 2) * math.cos(self.delta)

    def point(self, height: float, inner: bool = False) -> complex:
        """On the back cone, so far above the pitch cone; or the same point at the inner end."""
        from_apex = complex(-self.R_e, height) * cmath.rect(1, -self.delta)
        return self.apex + from_apex * (1 - inner * self.b / self.R_e)

    @property
    def addendum(self) -> float:
        return (self.d_a - self.d) / (2 * math.cos(self.delta))

    @property
    def dedendum(self) -> float:
        return (self.d - self.d_f) / (2 * math.cos(self.delta))

    @property
    def body(self) -> tuple[complex, complex]:
        return self.point(-self.dedendum), self.point(-self.dedendum, inner=True)

    @property
    def chord(self) -> tuple[float, float]:
        return _chord(self.d / math.cos(self.delta), self.m, self.x, self.addendum)

    @property
    def faces(self) -> tuple[float, float]:
        """The flat back and front of a gear on a hub: two modules under the outer root, and just under the inner."""
        return round_down(self.point(-self.dedendum - 2 * self.m).real, 0.5), round_down(self.body[1].real - 0.1, 0.5)


@dataclass(frozen=True)
class Worm(_Teeth):
    """Of form ZA: its flanks are straight in the axial section. `z` is the number of its starts."""

    hand: int
    a: float
    wheel_outside: float

    @property
    def gamma(self) -> float:
        return math.atan(self.z * self.m / self.d)

    @property
    def body(self) -> tuple[complex, complex]:
        """A little under the root, so that the chamfers of its ends run out."""
        return complex(-self.b / 2, self.d_f / 2 - 0.1), complex(self.b / 2, self.d_f / 2 - 0.1)

    def wheel_reach(self, radius: float) -> float:
        """How far along the worm the wheel comes within that radius of its axis."""
        return math.sqrt(max((self.wheel_outside / 2) ** 2 - max(self.a - radius, 0) ** 2, 0))


@dataclass(frozen=True)
class WormWheel(_Teeth):
    """`d_a` and `d_f` are in its middle plane."""

    worm: Worm

    @property
    def body(self) -> tuple[complex, complex]:
        radius = self.worm.a - math.sqrt((self.worm.a - self.d_f / 2) ** 2 - self.b**2 / 4)
        return complex(-self.b / 2, radius), complex(self.b / 2, radius)


Teeth = Cylindrical | Bevel | Worm | WormWheel


@dataclass(frozen=True)
class Gear:
    """Teeth on a keyed hub, whose middle lies at `shift`."""

    teeth: Teeth
    core: Core
    shift: float = 0.0
