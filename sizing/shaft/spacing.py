"""Where the stations of a designed shaft lie: as given, or as near to that as the parts allow."""

import math
from itertools import accumulate, pairwise

from sizing.core.rounding import round_down, round_up
from sizing.core.units import MM
from sizing.gear.dimensions import Bevel, Worm
from sizing.shaft.brief import Brief, Load, Station
from sizing.shaft.dimensions import CutGear
from sizing.shaft.seats import Seat
from sizing.shaft.stack import Level, NoFit, abutment, gap_between, room_between, surroundings, sweep
from sizing.text import Amount, Text


def positions(brief: Brief, left: list[Level], right: list[Level]) -> dict[str, float]:
    def rooms(levels: list[Level]) -> list[float]:
        return [
            room_between(brief, a.seat, b.seat, a.retainer.length if a.retainer else 0) for a, b in pairwise(levels)
        ]

    levels = [*left[::-1], *right]
    seats = [level.seat for level in levels]
    collar = [_collar_room(brief, left[0].seat, right[0].seat)] if left and right else []
    needed = [*rooms(left)[::-1], *collar, *rooms(right)]
    if seats[0].station.x is None:
        return _stretched(brief, levels, needed, {-1: left[-1:], 1: right[-1:]})
    for room, (one, other) in zip(needed, pairwise(seats), strict=True):
        if (short := room - gap_between(brief, one, other)) > 1e-9:
            cause = Text("error.no_room", one=described(one), other=described(other), more=Amount(round_up(short), MM))
            # A bearing of a heavy series is wider than a light one with the next bore.
            raise NoFit(cause, next((seat for seat in (one, other) if seat.bearing and seat.rejected), None))
    return {station.name: station.x.raw for station in brief.stations if station.x}


def _stretched(
    brief: Brief, levels: list[Level], needed: list[float], outermost: dict[int, list[Level]]
) -> dict[str, float]:
    by_station = {level.seat.station: level for level in levels}
    rooms = {level.seat.station: room for level, room in zip(levels[1:], needed, strict=True)}

    def least(one: Station, other: Station) -> float:
        if one in by_station and other in by_station:
            return round_up(rooms[other]) + by_station[one].seat.reach(1) + by_station[other].seat.reach(-1)
        if one in by_station or other in by_station:
            level, load, side = (by_station[one], other, 1) if one in by_station else (by_station[other], one, -1)
            overhung = level in outermost[side]
            return round_up(level.seat.reach(side) + _beside_teeth(brief, level, _gear(load), side, overhung))
        first, second = _gear(one), _gear(other)
        clear = max(
            _clear(first, 1, second.teeth.d_a / 2) + teeth_reach(second, -1),
            _clear(second, -1, first.teeth.d_a / 2) + teeth_reach(first, 1),
        )
        return round_up(clear)

    distances = [least(one, other) for one, other in pairwise(brief.stations)]
    distances = [
        max(round_up(d) if s.after else d, s.after) for d, s in zip(distances, brief.stations[1:], strict=True)
    ]
    return dict(zip((station.name for station in brief.stations), accumulate(distances, initial=0.0), strict=True))


def _gear(station: Station) -> CutGear:
    assert isinstance(station, Load) and station.gear
    return station.gear


def teeth_reach(gear: CutGear, side: int) -> float:
    """From its station to the end of the body under its teeth."""
    return abs(gear.teeth.body[side * gear.direction > 0].real)


def tool_room(gear: CutGear) -> float:
    """The neck beside the teeth, into which the tool runs out."""
    return float(round_up(4 + 1.5 * gear.teeth.m))


def neck_diameter(gear: CutGear, side: int) -> float:
    """In front of a bevel gear it stays within the root cone for 4 mm, clear of the tool and of the mate."""
    teeth, is_ahead = gear.teeth, side * gear.direction > 0
    root = 2 * teeth.body[is_ahead].imag
    taper = min(8 * math.tan(teeth.delta), root / 2) if isinstance(teeth, Bevel) and is_ahead else 0
    return float(round_down(root - max(2, taper), 0.5))


def _clear(gear: CutGear, side: int, radius: float) -> float:
    """How far from its station anything of that radius has to stay: for the tool, and for a worm's wheel."""
    wheel = gear.teeth.wheel_reach(radius + 2) if isinstance(gear.teeth, Worm) else 0
    return max(teeth_reach(gear, side) + tool_room(gear), wheel)


def _beside_teeth(brief: Brief, level: Level, gear: CutGear, side: int, overhung: bool) -> float:
    """From a seat's face to the station of a gear on that side of it."""
    seat, around = level.seat, surroundings(brief, level.seat)
    held = level.retainer.length if overhung and level.retainer else abutment(brief, seat) + land(seat.d)
    radius = seat.station.radius if isinstance(seat.station, Load) else 0.65 * seat.bearing.D if seat.bearing else 0
    part = (around.outer_room(held) if overhung else around.inner_room) if around else sweep(seat)
    return max(held + _clear(gear, -side, 0.7 * seat.d), part + _clear(gear, -side, radius) - tool_room(gear) / 2)


def described(seat: Seat) -> Text:
    if seat.bearing:
        return Text("seat.bearing", name=seat.station.calc.owner, designation=seat.bearing.designation)
    return Text("seat.hub", name=seat.station.calc.owner, d=seat.d)


def land(d: float) -> float:
    """The least length of a collar."""
    return max(3, round_up(0.08 * d))


def _collar_room(brief: Brief, left: Seat, right: Seat) -> float:
    return abutment(brief, left) + abutment(brief, right) + max(land(max(left.d, right.d)), sweep(left), sweep(right))
