"""The actuator's parts, retracted. X is the screw's: from the middle of the bearing towards the eye, in mm."""

from collections.abc import Mapping
from dataclasses import dataclass

from sizing.bolt.lone import BoltSet
from sizing.key.dimensions import Key
from sizing.screw.dimensions import CrossPins, PowerScrew, Spigot
from sizing.shaft.dimensions import Collar

TUBE_STEEL, WELDING_STEEL = "E295", "S235JR"


@dataclass(frozen=True)
class InnerTube:
    """Both ends are alike. The guide key slides in the groove from `groove_start` to `groove_end`."""

    start: float
    end: float
    outside: float
    spigot: Spigot
    pins: CrossPins
    key: Key
    groove_start: float
    groove_end: float


@dataclass(frozen=True)
class Eye:
    """A bar with a ball end and two flats. Its lengths run from its shoulder."""

    spigot: Spigot
    pins: CrossPins
    d: float
    neck: float  # up to the flats
    centre: float
    bore: float
    width: float  # across the flats


@dataclass(frozen=True)
class GuideBush:
    """It lies in the housing from `start` to `shoulder`, and holds the key in a window."""

    start: float
    shoulder: float
    end: float
    bore: float
    outside: float
    collar: float
    key: Key
    key_x: float
    screws: CrossPins


@dataclass(frozen=True)
class HousingTube:
    start: float
    end: float
    bore: float
    outside: float
    screws: CrossPins
    weld: float  # the throat of the fillet that joins it to the flange


@dataclass(frozen=True)
class Flange:
    """A disc from `face`, a hub around the bearing up to `shoulder`, and a spigot for the tube up to `end`."""

    face: float
    disc_end: float
    stop: float  # of the bearing
    shoulder: float
    end: float
    outside: float
    hub: float
    spigot: float
    seat: float
    throat: float
    bolt_circle: float


@dataclass(frozen=True)
class Cover:
    """A disc from `back` to the flange's face. Its boss reaches through the machine's wall to `start`."""

    start: float
    back: float
    boss: float
    seal: Collar


@dataclass(frozen=True)
class Actuator:
    screw: PowerScrew
    tube: InnerTube
    eye: Eye
    bush: GuideBush
    housing: HousingTube
    flange: Flange
    cover: Cover
    bolts: BoltSet
    rating: float  # the static one that the bearing needs, in N
    force: float  # in N
    speed: float  # of the screw, in 1/min
    self_locking: bool

    @property
    def wall(self) -> float:
        """The thickness of the machine's wall, for which the bolts are long enough."""
        return self.bolts.grip - (self.flange.disc_end - self.cover.back)

    @property
    def size(self) -> float:
        """Its largest diameter, since the stroke fixes its length."""
        return self.flange.outside

    @property
    def parts(self) -> Mapping[str, object]:
        return self.screw.parts
