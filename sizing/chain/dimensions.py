"""Chains and sprockets, as solids and sheets take them. Lengths are in mm and angles in radians."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from sizing.chain.linkage import Linkage
from sizing.chain.tooth_gap import ToothGap
from sizing.key.dimensions import Key
from sizing.shaft.dimensions import ShaftAssembly


@dataclass(frozen=True)
class Chain:
    designation: str
    strands: int
    p: float
    d_roller: float
    b_1: float  # between the inner plates
    g_1: float  # height of the inner plates
    e: float  # from strand to strand
    d_pin: float
    l_pin: float
    d_bush: float
    s_inner: float
    s_outer: float
    play: float  # at each moving joint
    q: float  # kg/m

    @property
    def strand_planes(self) -> list[float]:
        return [(index - (self.strands - 1) / 2) * self.e for index in range(self.strands)]


@dataclass(frozen=True)
class ToothSide:
    b: float
    r_3: float
    c: float
    r_4: float

    @property
    def rounding_height(self) -> float:
        """How far below the tip the rounding of the side begins."""
        return math.sqrt(2 * self.r_3 * self.c - self.c**2)


@dataclass(frozen=True)
class Recess:
    """A web between hub and rim that is thinner than the rim."""

    d_k: float
    s: float
    r_5: float


@dataclass(frozen=True)
class Holes:
    """Lightening holes, the first of them in line with the keyway."""

    count: int
    d_0: float
    d_h: float


@dataclass(frozen=True)
class Sprocket:
    """The axis is Z, the middle plane is z = 0, and a tooth and the keyway point along +Y."""

    chain: Chain
    gap: ToothGap
    gap_limits: Mapping[str, tuple[float, float]]  # of r_1, r_2 and chi, the last in degrees
    side: ToothSide
    d_s: float
    d_g: float
    L_g: float
    chamfer: float
    key: Key
    recess: Recess | None
    holes: Holes | None
    M_R: float
    radial_runout: float
    axial_runout: float
    material: str
    hardening: str
    hardening_depth: float

    @property
    def bore(self) -> float:
        return self.key.d

    @property
    def B(self) -> float:
        """The width over all rows of teeth."""
        return (self.chain.strands - 1) * self.chain.e + self.side.b


@dataclass(frozen=True)
class LoneSprocket:
    sprocket: Sprocket

    @property
    def parts(self) -> Mapping[str, object]:
        return {"sprocket": self.sprocket, "sprocket_key": self.sprocket.key}


@dataclass(frozen=True)
class ChainDrive:
    chain: Chain
    driver: Sprocket
    driven: Sprocket
    driver_shaft: ShaftAssembly
    driven_shaft: ShaftAssembly
    linkage: Linkage  # at the mounting distance
    a: float  # the taut centre distance
    sag: tuple[float, float]  # the least and the most, in mm
    power: float  # kW
    speed: float  # of the driver, 1/min

    @property
    def size(self) -> float:
        """Its overall length."""
        return self.a + (self.driver.gap.d_a + self.driven.gap.d_a) / 2

    @property
    def parts(self) -> Mapping[str, object]:
        return {
            "driver_sprocket": self.driver,
            "driven_sprocket": self.driven,
            "driver_shaft": self.driver_shaft.shaft,
            "driven_shaft": self.driven_shaft.shaft,
            "driver_key": self.driver.key,
            "driven_key": self.driven.key,
        }
