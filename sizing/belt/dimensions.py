"""Belts and pulleys, as solids and sheets take them. A pulley is centred on its middle plane; lengths are in mm."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from sizing.wheel.dimensions import Core

RIB_FLANK = math.radians(20)


@dataclass(frozen=True)
class Grooves:
    """For V-belts."""

    count: int
    datum_width: float
    c: float
    e: float
    f: float
    t: float
    angle: float  # in degrees

    @property
    def gauge(self) -> float:
        """The diameter of measuring rollers that touch near the datum line."""
        return round(1.05 * self.datum_width, 1)


@dataclass(frozen=True)
class Ribs:
    count: int
    pitch: float
    edge: float
    tip_radius: float
    root_radius: float
    gauge: float  # the diameter of the measuring balls

    @property
    def apex(self) -> float:
        """How far above the outside diameter the flanks would meet."""
        return self.tip_radius * (1 / math.sin(RIB_FLANK) - 1)

    @property
    def sharp_depth(self) -> float:
        return self.pitch / 2 / math.tan(RIB_FLANK)

    @property
    def depth(self) -> float:
        return self.sharp_depth - self.apex - self.root_radius * (1 / math.sin(RIB_FLANK) - 1)


@dataclass(frozen=True)
class Flanges:
    """Two rings that are pressed on seats beside the teeth and staked."""

    seat: float
    outside: float
    thickness: float

    @property
    def seat_width(self) -> float:
        return self.thickness + 1


@dataclass(frozen=True)
class Teeth:
    count: int
    gap: float  # at the outside diameter
    angle: float
    root_radius: float
    tip_radius: float
    flanges: Flanges | None


@dataclass(frozen=True)
class Crown:
    height: float


@dataclass(frozen=True)
class Rim:
    form: Grooves | Ribs | Teeth | Crown
    d_w: float
    outside: float
    root: float
    B: float

    @property
    def flanges(self) -> Flanges | None:
        return self.form.flanges if isinstance(self.form, Teeth) else None

    @property
    def over_gauges(self) -> float:
        """Across two rollers or balls in a groove."""
        form = self.form
        assert isinstance(form, Grooves | Ribs)
        if isinstance(form, Grooves):
            half = math.radians(form.angle) / 2
            vertex = self.d_w - form.datum_width / math.tan(half)
        else:
            half, vertex = RIB_FLANK, self.outside + 2 * (form.apex - form.sharp_depth)
        return round(vertex + form.gauge * (1 + 1 / math.sin(half)), 2)

    @property
    def width(self) -> float:
        """With the seats of its flanges."""
        return self.B + (2 * self.flanges.seat_width if self.flanges else 0)


@dataclass(frozen=True)
class Pulley:
    rim: Rim
    core: Core
    material: str
    is_cast: bool
    speed: float  # in 1/min
    belt: "Belt"


@dataclass(frozen=True)
class BeltTeeth:
    count: int
    root: float
    tip: float
    height: float


@dataclass(frozen=True)
class Belt:
    """Its line is that on which its length is measured. `section` is given across it and outwards from that line."""

    kind: str
    name: str  # of the section
    designation: str
    length: float
    count: int
    spacing: float
    section: tuple[complex, ...]
    q: float  # of one, in kg/m
    teeth: BeltTeeth | None = None  # which stand on the inner side of `section`


@dataclass(frozen=True)
class BeltDrive:
    belt: Belt
    driver: Pulley
    driven: Pulley
    lines: tuple[float, float]  # the diameters of the belt's line on them
    a: float  # at which the belt closes
    slacken: float
    tighten: float
    F_p: float
    F_R: float
    power: float

    @property
    def size(self) -> float:
        """Its overall length."""
        return self.a + (self.driver.rim.outside + self.driven.rim.outside) / 2

    @property
    def parts(self) -> Mapping[str, object]:
        return {"driver_pulley": self.driver, "driven_pulley": self.driven}


@dataclass(frozen=True)
class BeltStresses:
    """Along the belt from the driver on, with the lengths of its arcs and of each span."""

    arcs: tuple[float, float]
    span: float
    tight: float
    slack: float
    centrifugal: float
    bending: tuple[float, float]
