"""What each kind of belt has to supply. The layout, the forces and the pulley's body are the same for all."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from sizing.belt.dimensions import Belt, Rim
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import EULER, Expr
from sizing.core.rounding import round_nearest
from sizing.core.units import MM, N
from sizing.key.seat import KeyedSeat
from sizing.text import Text


@dataclass(frozen=True)
class Duty:
    P: Value
    n: Value
    i: Value
    C_A: Value
    K_A: Value  # for the keys
    bores: tuple[float, float]
    centre_distance: float | None
    seats: tuple[KeyedSeat | None, KeyedSeat | None] = (None, None)  # on shafts that are designed in full

    @property
    def small(self) -> int:
        """Which pulley is meant to be the smaller one: 0 is the driver."""
        return int(self.i.raw < 1)


@dataclass(frozen=True)
class Scopes:
    belt: Calc
    pulleys: tuple[Calc, Calc]
    keys: tuple[Calc, Calc]


@dataclass(frozen=True)
class Wheels:
    """Pairs are of the driver and the driven pulley."""

    d_w: tuple[Value, Value]
    lines: tuple[Value, Value]  # on which the belt's length is measured
    slip: Value | None
    reach: float  # the two outer radii together, with belt or flanges

    @property
    def small(self) -> int:
        return int(self.d_w[1].raw < self.d_w[0].raw)


@dataclass(frozen=True)
class Running:
    wheels: Wheels
    speeds: tuple[Value, Value]
    v: Value
    F_t: Value
    L: Value
    beta: Value
    gamma: Value


class Rated(NamedTuple):
    belt: Belt
    area: Expr  # of all belts together
    height: Value
    mass: Expr  # of a metre of all belts together
    density: Value
    E_s: Value


class RimValues(NamedTuple):
    rim: Rim
    d_k: Expr  # the largest inside that leaves the rim its thickness


class Family(ABC):
    """An instance is one section under one duty, writing into `scopes`."""

    size_name = "d_w"  # of the value by which a pulley is chosen
    size_unit = MM
    least_distance = 0.7  # times the sum of the diameters
    friction = 0.3
    take_up = (0.015, 0.03)  # of the length, to put the belt on and to tighten it; recalled

    def __init__(self, scopes: Scopes, duty: Duty, kind: str, section: str) -> None:
        self.scopes, self.b, self.duty, self.kind, self.section = scopes, scopes.belt, duty, kind, section

    @staticmethod
    @abstractmethod
    def sections(kind: str) -> list[str]: ...

    @abstractmethod
    def sizes(self) -> Sequence[tuple[float, float]]:
        """The small pulley's sizes, each with about its root diameter."""

    @abstractmethod
    def usual_size(self) -> float:
        """Beyond this, the next section is tried before a larger pulley."""

    @abstractmethod
    def wheels(self, size: float) -> Wheels: ...

    @abstractmethod
    def limits(self) -> tuple[Value, Value]:
        """The highest speed and bending frequency."""

    @abstractmethod
    def lengths(self, wanted: float) -> Sequence[float]: ...

    @abstractmethod
    def write_length(self, length: float, rule: Text) -> Value: ...

    @abstractmethod
    def rate(self, run: Running) -> Rated: ...

    @abstractmethod
    def rim(self, index: int, run: Running) -> RimValues: ...

    def pretension(self, run: Running) -> Value:
        """Of one branch, for all belts together."""
        b = self.b
        mu = b.default("mu", self.friction, basis="" if self.kind.endswith("v") else "recalled")
        grip = b.derive("grip", EULER ** (mu * run.beta), symbol="m_e")
        pull = b.default("S_mu", 1.15) * self.duty.C_A * run.F_t / 2
        return b.derive("F_p", pull * ((grip + 1) / (grip - 1)), N, departure=Text("departure.pretension"))

    def name(self, size: float) -> str:
        return f"{self.section}, Ø{size:g}"


def paired_diameters(
    family: Family, size: float, listed: Sequence[float], slip: Value, offset: Value | None = None
) -> tuple[Value, Value]:
    """Of driver and driven pulley. `offset` is how far outside these diameters the belt runs."""
    name, i, small = family.size_name, family.duty.i, family.duty.small
    first, second = family.scopes.pulleys[small], family.scopes.pulleys[1 - small]
    d = first.state(name, size, MM, symbol=f"{name}{small + 1}", source=Text("rule.small_pulley"))
    running = d + 2 * offset if offset else d
    exact = running / (i * slip) if small else i * running * slip
    wanted = second.derive("d_req", exact - 2 * offset if offset else exact, MM, symbol=f"{name}{2 - small}r")
    rule = partial(_near_standard, listed, d.raw)
    other = second.rounded(name, wanted, rule, MM, symbol=f"{name}{2 - small}", source=Text("rule.large_pulley"))
    return (other, d) if small else (d, other)


def _near_standard(listed: Sequence[float], least: float, wanted: float) -> float:
    """A standard diameter within 10 mm and 3 %, or else a multiple of 5 mm; of 1 mm where even that is too far."""
    near = [d for d in listed if abs(d - wanted) <= min(10, 0.03 * wanted)]
    rounded = round_nearest(wanted, 5 if wanted > 80 else 1)
    return float(max(min(near, key=lambda d: abs(d - wanted), default=rounded), least))
