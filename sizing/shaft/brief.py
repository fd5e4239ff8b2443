"""What a shaft has to carry, whoever asks for it: the kind `shaft`, or a drive."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from sizing.bearing.rating import Service
from sizing.catalogue.steels import Steel
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.key.ladder import Ladder
from sizing.key.task import KeyChoice
from sizing.shaft.dimensions import CutGear
from sizing.shaft.proportions import edge_chamfer


@dataclass(frozen=True, eq=False)
class Station:
    name: str
    calc: Calc  # the scope of its values
    x: Value | None  # None in a shaft whose parts lie as close as they can
    after: float = field(default=0.0, kw_only=True)  # in such a shaft, the least distance from the station before


@dataclass(frozen=True, eq=False)
class BearingPlace(Station):
    locating: bool = False
    is_open: bool = False  # see `Housing`


@dataclass(frozen=True, eq=False)
class Load(Station):
    """A force acts at the point (y, z) from the axis. Without a `ladder` it is a bare point load with no seat."""

    F_x: Value | None = None
    F_y: Value | None = None
    F_z: Value | None = None
    y: Value | None = None
    z: Value | None = None
    torque: Value | None = None  # all that it puts in about +X, that of its force included
    mass: Value | None = None
    inertia: Value | None = None
    ladder: Ladder | None = None
    fit: str = "transition"
    is_gear: bool = False
    chamfer: Callable[[float], float] = edge_chamfer  # of its bore, by diameter
    envelope: float = 0.0  # the width that it sweeps, where that is more than its hub's
    least_diameter: Callable[[float], bool] = lambda d: True  # whether a diameter is enough by the drive's own rule
    diameter_scope: Calc | None = None  # where its diameter is written, if not in `calc`
    stand_in: bool = True
    couples: tuple[Value | None, Value | None] = (None, None)  # in the planes xy and xz, in place of those of y and z
    reversed: "Load | None" = None  # the forces when the shaft turns the other way, if that is to be checked
    radius: float = 0.0  # of the part
    hub_shift: Callable[[float, float], float] = lambda d, width: 0.0  # of its hub's middle from the load
    gear: CutGear | None = None  # cut on the shaft, so it has no `ladder`


@dataclass(frozen=True)
class Material:
    steel: Steel
    R_m: Value
    R_e: Value
    sigma_D: Value  # in reversed bending
    tau_D: Value  # in pulsating torsion, or in reversed torsion if the drive reverses
    E: Value
    G: Value
    density: Value
    treatment: str


@dataclass(frozen=True)
class Brief:
    shaft: Calc
    prefix: str  # of the names of its notches, which stand beside those of its stations
    stations: Sequence[Station]  # from left to right
    service: Service
    material: Material
    keys: KeyChoice
    bore: Value | None = None
    thinnest: float = 15.0
    nuts: bool = False  # lock nuts in place of retaining rings, whatever the axial load
    sealed_inside: bool = False  # as in an open drive, which has no casing between the bearings
    gear_slopes_bind: bool = False
    limits: Mapping[str, Value] = field(default_factory=dict)  # on "deflection" and "twist"

    @property
    def loads(self) -> list[Load]:
        return [station for station in self.stations if isinstance(station, Load)]

    @property
    def bearings(self) -> list[BearingPlace]:
        return [station for station in self.stations if isinstance(station, BearingPlace)]

    @property
    def seats(self) -> list[Station]:
        return [station for station in self.stations if not isinstance(station, Load) or station.ladder]

    @property
    def cut_gears(self) -> list[Load]:
        return [load for load in self.loads if load.gear]

    @property
    def hollow(self) -> float:
        return self.bore.raw if self.bore else 0.0


def diameter_scope(station: Station) -> Calc:
    return station.diameter_scope if isinstance(station, Load) and station.diameter_scope else station.calc
