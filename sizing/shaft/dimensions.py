"""A shaft and what sits on it, as solids and sheets take them. X runs along the axis; lengths are in mm."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from sizing.catalogue.bearings import Bearing
from sizing.catalogue.threads import Trapezoid
from sizing.gear.dimensions import Teeth
from sizing.key.dimensions import Key
from sizing.text import Wording


@dataclass(frozen=True)
class Spline:
    """Straight-sided, over the whole of its segment."""

    count: int
    root: float
    width: float


@dataclass(frozen=True)
class CutGear:
    """Teeth that are cut on the shaft. `direction` is that of their own X along it."""

    name: str
    teeth: Teeth
    direction: int = 1


@dataclass(frozen=True)
class Segment:
    start: float
    end: float
    d: float
    owner: str  # the seat with which its diameter grows
    fit: str = ""  # its ISO 286 class
    finish: str = "fine turned"
    pitch: float = 0.0  # of its thread
    spline: Spline | None = None
    sealed: bool = False  # a seal runs on it
    trapezoid: Trapezoid | None = None  # the thread of a power screw
    gear: CutGear | None = None  # whose teeth stand on it

    def diameter_at(self, x: float) -> float:
        """At one of its ends, which differ under a bevel gear."""
        if self.gear is None:
            return self.d
        ends = self.gear.teeth.body[:: self.gear.direction]
        return 2 * ends[x > (self.start + self.end) / 2].imag

    def on_shaft(self, point: complex) -> complex:
        """A point of its gear's axial section."""
        assert self.gear
        sense = self.gear.direction
        return complex(self.start + sense * (point - self.gear.teeth.body[sense < 0]).real, point.imag)

    @property
    def root(self) -> float:
        """The diameter under its thread or spline, if it has one."""
        if self.trapezoid:
            return self.trapezoid.d_3
        return self.spline.root if self.spline else round(self.d - 1.2269 * self.pitch, 3) * bool(self.pitch)


@dataclass(frozen=True)
class Undercut:
    """Form A of SRPS M.A5.030, which is E of DIN 509."""

    R: float
    t: float
    f: float


@dataclass(frozen=True)
class Step:
    """Between two segments; its fillet or undercut lies in the thinner one."""

    left: Segment
    right: Segment
    radius: float
    undercut: Undercut | None = None

    @property
    def x(self) -> float:
        return self.left.end

    @property
    def thin(self) -> Segment:
        return min(self.left, self.right, key=lambda segment: segment.d)

    @property
    def thick(self) -> Segment:
        return max(self.left, self.right, key=lambda segment: segment.d)

    @property
    def side(self) -> int:
        """The direction in which the thinner segment lies."""
        return 1 if self.right.d < self.left.d else -1

    @property
    def height(self) -> float:
        return (self.thick.diameter_at(self.x) - self.thin.d) / 2


@dataclass(frozen=True)
class Groove:
    """For a retaining ring. Its `wall`, which carries the ring, is measured from the face at `datum`."""

    start: float
    end: float
    d: float
    wall: float
    datum: float


@dataclass(frozen=True)
class Keyway:
    x: float  # its middle
    key: Key


@dataclass(frozen=True)
class CrossHole:
    x: float
    d: float


@dataclass(frozen=True)
class CentreHole:
    """Form A of ISO 6411."""

    pilot: float
    mouth: float
    depth: float


@dataclass(frozen=True)
class Shaft:
    segments: tuple[Segment, ...]
    steps: tuple[Step, ...]
    grooves: tuple[Groove, ...]
    chamfer: float  # of the steps
    end_chamfer: float
    bore: float
    journals: tuple[float, ...]  # where its bearings are
    holes: tuple[CrossHole, ...] = ()
    keyways: tuple[Keyway, ...] = ()
    centre_hole: CentreHole | None = None
    material: str = ""
    R_m: float = 0.0  # that its endurance limits presume
    treatment: str = "none"

    @property
    def start(self) -> float:
        return self.segments[0].start

    @property
    def end(self) -> float:
        return self.segments[-1].end

    @property
    def outside(self) -> float:
        return max(s.gear.teeth.d_a if s.gear else s.d for s in self.segments)

    @property
    def plain_volume(self) -> float:
        """Of its segments, without notches."""
        return sum(math.pi / 4 * (s.d**2 - self.bore**2) * (s.end - s.start) for s in self.segments)

    def segment_at(self, x: float) -> Segment:
        return next((segment for segment in self.segments if x < segment.end), self.segments[-1])


@dataclass(frozen=True)
class Collar:
    """A plain ring: a spacer, a retaining ring, a lock nut or a seal."""

    kind: str
    start: float
    end: float
    bore: float
    outside: float
    designation: str = ""


@dataclass(frozen=True)
class Housing:
    """A plain sleeve for the bearing, which stands for the machine's frame, and its cover.

    Lengths run from the bearing's faces: `lip` inwards, and `spigot` and then `flange` outwards.
    """

    outward: int  # the direction of the cover
    outside: float
    throat: float  # the bore of the lip and of the spigot, which hold the outer ring
    play: float  # on each side of the outer ring; none for the locating bearing
    lip: float
    spigot: float
    flange: float
    screw: float  # the thread's diameter
    screws: int
    screw_circle: float
    screw_length: float
    outer_seal: Collar | None  # a closed cover has none
    inner_seal: Collar | None
    is_open: bool = False  # the shaft passes out of it to a gear inside the casing, so it has no seal there

    @property
    def has_cover(self) -> bool:
        """An open housing needs one only to hold a locating bearing."""
        return self.flange > 0


@dataclass(frozen=True)
class Support:
    name: str
    x: float
    bearing: Bearing
    locating: bool
    housing: Housing | None  # a shaft that is only checked has none


@dataclass(frozen=True)
class Hub:
    """Where a load sits. Unless the design has the real part, a plain ring stands in for it."""

    name: Wording
    start: float
    end: float
    d: float
    chamfer: float
    keyway: Keyway | None
    stand_in: bool = True

    @property
    def outside(self) -> float:
        return round(1.7 * self.d)


@dataclass(frozen=True)
class ShaftAssembly:
    shaft: Shaft
    supports: tuple[Support, ...]
    hubs: tuple[Hub, ...]
    collars: tuple[Collar, ...]

    @property
    def parts(self) -> Mapping[str, object]:
        return {"shaft": self.shaft}
