"""The diameters on one side of a shaft's collar, and how each part there is held.

Parts are slid on from the end, so diameters fall from the collar outwards. Each part bears inwards on a shoulder or
on a spacer. Outwards it is held by the spacer to its neighbour or, across a long gap and at the end, by a retainer.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from sizing.catalogue.bearings import seal_land
from sizing.core.units import MM
from sizing.shaft.brief import BearingPlace, Brief, Load, Station
from sizing.shaft.housing import Surroundings
from sizing.shaft.proportions import least_step, shoulder_diameter
from sizing.shaft.retainers import Retainer, choose_retainer
from sizing.shaft.seats import Seat
from sizing.text import Amount, Text

_LONG_GAP = 0.75  # times the diameter: beyond this a shoulder is better than a spacer


class NoFit(Exception):
    """Something does not fit. A larger diameter for `grow` may help."""

    def __init__(self, cause: Text, grow: Seat | None = None) -> None:
        self.cause, self.grow = cause, grow


@dataclass(frozen=True)
class Supply:
    """The seats that the search offers."""

    pick: Callable[[Station, float, float], Seat | None]  # the best between two diameters
    pinned: Mapping[str, float]
    largest: Callable[[Station, float], float]  # the largest diameter that it can have within a limit, or 0


@dataclass(frozen=True)
class Level:
    seat: Seat
    retainer: Retainer | None  # None where a spacer leads to the next part


def stack(brief: Brief, stations: Sequence[Station], supply: Supply) -> list[Level]:
    """`stations` and the result run from the collar outwards."""
    caps, cap = [], float("inf")
    for station in stations:
        caps.append(min(cap, supply.pinned.get(station.name, cap)))
        # Only pins press the outer diameters down; the end of a table is met by the search, and named.
        cap = supply.largest(station, caps[-1]) - least_step(caps[-1]) if caps[-1] < float("inf") else cap
    levels: list[Level] = []
    for station, cap in reversed(list(zip(stations, caps, strict=True))):
        levels.insert(0, _level(brief, station, levels[0].seat if levels else None, cap, supply))
    return levels


def _level(brief: Brief, station: Station, outer: Seat | None, cap: float, supply: Supply) -> Level:
    thrust = brief.service.K_A.raw * sum(abs(load.F_x.raw) for load in brief.loads if load.F_x)
    if outer is None:
        passed = max((load.gear.teeth.d_a for load in overhung_gears(brief, station) if load.gear), default=0)
        seat = _picked(supply, station, passed + 0.5, cap, None)
        if not (retainer := choose_retainer(seat.d, thrust, brief.nuts)):
            raise NoFit(Text("error.no_retainer", name=station.calc.owner, d=Amount(seat.d, MM)), seat)
        return Level(seat, retainer)
    shoulder = shoulder_diameter(outer.d, outer.corner)
    if distance(brief, station, outer.station) and (held := supply.pick(station, shoulder + least_step(shoulder), cap)):
        retainer, gap = choose_retainer(held.d, thrust, brief.nuts), gap_between(brief, held, outer)
        if retainer and retainer_body(held, retainer) >= shoulder:
            needed = max(
                room_between(brief, held, outer, retainer.length), retainer.length + abutment(brief, outer) + 5
            )
            if gap >= max(needed, _LONG_GAP * outer.d):
                return Level(held, retainer)
    return Level(_picked(supply, station, outer.d + least_step(outer.d), cap, outer), None)


def _picked(supply: Supply, station: Station, least: float, cap: float, outer: Seat | None) -> Seat:
    if seat := supply.pick(station, least, cap):
        return seat
    if outer is None:
        raise NoFit(Text("error.no_diameter", name=station.calc.owner))
    cause = Text("error.cannot_slide", name=station.calc.owner, outer=outer.station.calc.owner, d=Amount(outer.d, MM))
    raise NoFit(cause)


def retainer_body(seat: Seat, retainer: Retainer) -> float:
    """The diameter that follows a retainer, over which the part and its nut can pass."""
    most = (
        retainer.row["thread_mm"] - 2 * retainer.row["pitch_mm"] if retainer.is_nut else seat.d - least_step(seat.d)
    ) // 1
    return seal_land(most, up=False) if seat.bearing else most


def surroundings(brief: Brief, seat: Seat) -> Surroundings | None:
    if seat.bearing and isinstance(seat.station, BearingPlace):
        return Surroundings(seat.bearing, seat.station.locating, brief.sealed_inside, seat.station.is_open)
    return None


def abutment(brief: Brief, seat: Seat) -> float:
    """How far from a bearing its shoulder has to stay low."""
    around = surroundings(brief, seat)
    return around.inner_room if around else 0.0


def room_between(brief: Brief, inner: Seat, outer: Seat, retainer: float = 0.0) -> float:
    """The least gap between neighbours on one side of the collar."""
    if around := surroundings(brief, inner):
        return around.outer_room(retainer) + sweep(outer) + abutment(brief, outer)
    return abutment(brief, outer) + sweep(inner) * bool(outer.bearing)


def sweep(seat: Seat) -> float:
    """How far a part reaches beyond its hub on each side."""
    return max(seat.station.envelope - seat.width, 0) / 2 if isinstance(seat.station, Load) else 0.0


def distance(brief: Brief, one: Station, other: Station) -> float:
    """As the task gives it; 0 where it gives none."""
    if one.x and other.x:
        return abs(one.x.raw - other.x.raw)
    first, last = sorted(map(brief.stations.index, (one, other)))
    return sum(station.after for station in brief.stations[first + 1 : last + 1])


def gap_between(brief: Brief, one: Seat, other: Seat) -> float:
    left, right = sorted((one, other), key=lambda seat: brief.stations.index(seat.station))
    return distance(brief, one.station, other.station) - left.reach(1) - right.reach(-1)


def overhung_gears(brief: Brief, seat: Station) -> list[Load]:
    """Those cut on the shaft beyond this outermost seat, whose part has to pass over them."""
    place, index = brief.stations.index(seat), brief.seats.index(seat)
    beyond = brief.stations[:place] if index == 0 else brief.stations[place:] if seat is brief.seats[-1] else ()
    return [load for load in brief.cut_gears if load in beyond]
