"""A power screw and its nut. X runs from the middle of the bearing towards the nut; lengths are in mm."""

from collections.abc import Mapping
from dataclasses import dataclass

from sizing.catalogue.bearings import Bearing
from sizing.catalogue.threads import FineThread, Trapezoid
from sizing.shaft.dimensions import Collar, Housing, Shaft

OVERTRAVEL = 4.0  # beyond each end of the stroke
BRONZE = "CuSn12"


@dataclass(frozen=True)
class Spigot:
    """A fine thread that is screwed into a tube up to a shoulder, from which its lengths run."""

    thread: FineThread
    length: float
    relief_width: float
    relief_d: float


@dataclass(frozen=True)
class CrossPins:
    """Two opposite ones, from the radius `floor` outwards. `offset` is from the shoulder beside them."""

    d: float
    length: float
    floor: float
    offset: float


@dataclass(frozen=True)
class Nut:
    """A flange with two flats, and then a spigot."""

    thread: Trapezoid
    start: float  # when retracted
    length: float
    spigot: Spigot
    flange_d: float
    flats: float
    pins: CrossPins | None = None

    @property
    def flange_width(self) -> float:
        return self.length - self.spigot.length


@dataclass(frozen=True)
class PowerScrew:
    shaft: Shaft
    nut: Nut
    stroke: float
    bearing: Bearing
    lock_nut: Collar
    surroundings: Housing  # of which the drive end leaves room for the cover and its seal

    @property
    def size(self) -> float:
        """Its largest diameter, since the stroke fixes its length."""
        return max(self.nut.flange_d, self.shaft.outside)

    @property
    def parts(self) -> Mapping[str, object]:
        return {"screw": self.shaft, "nut": self.nut}
