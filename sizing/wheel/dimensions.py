"""A wheel's core, centred on its middle plane. Lengths are in mm."""

from dataclasses import dataclass

from sizing.key.dimensions import Key


@dataclass(frozen=True)
class Holes:
    count: int
    d: float
    circle: float


@dataclass(frozen=True)
class Web:
    d_k: float
    thickness: float
    fillet: float
    holes: Holes | None


@dataclass(frozen=True)
class Spokes:
    """Ellipses with their long axis in the plane of the wheel: a_0 × b_0 beside the hub, a_1 × b_1 beside the rim."""

    d_k: float
    count: int
    a_0: float
    b_0: float
    a_1: float
    b_1: float
    fillet: float


@dataclass(frozen=True)
class Core:
    body: Web | Spokes | None  # None where it is solid
    d_g: float
    b_g: float
    chamfer: float
    key: Key
