"""From the seats to a whole shaft: a collar between the bearings, and a stack of parts on each side of it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate, pairwise

from sizing.catalogue.bearings import seal_land
from sizing.core.rounding import round_up
from sizing.core.units import MM
from sizing.shaft.brief import BearingPlace, Brief, Load
from sizing.shaft.dimensions import Collar, Groove, Segment, Shaft, Support
from sizing.shaft.form import FITS, Form, chamfers, journal_fit, steps_between
from sizing.shaft.proportions import key_margins, overhang, shoulder_diameter
from sizing.shaft.retainers import Retainer, lock_nut_at, lock_thread
from sizing.shaft.seats import Seat
from sizing.shaft.stack import (
    Level,
    NoFit,
    Supply,
    abutment,
    gap_between,
    retainer_body,
    room_between,
    stack,
    surroundings,
    sweep,
)
from sizing.text import Amount, Text


def shape(brief: Brief, supply: Supply) -> Form:
    """With the collar in the gap that gives the lightest shaft."""
    seats = brief.seats
    first, last = (seats.index(place) for place in brief.bearings)
    forms, failures = [], []
    for gap in range(first, last):
        try:
            forms.append(_shaped(brief, stack(brief, seats[gap::-1], supply), stack(brief, seats[gap + 1 :], supply)))
        except NoFit as failure:
            failures.append(failure)
    if not forms:
        raise max(failures, key=lambda failure: failure.grow is not None)
    return min(forms, key=lambda form: (sum(not seat.holds for seat in form.seats.values()), form.shaft.plain_volume))


@dataclass
class _Draft:
    brief: Brief
    x: dict[str, float]
    segments: list[Segment] = field(default_factory=list)
    grooves: list[Groove] = field(default_factory=list)
    collars: list[Collar] = field(default_factory=list)
    clearances: dict[float, float] = field(default_factory=dict)  # for the fillet at a step
    key_rooms: dict[str, tuple[float, float]] = field(default_factory=dict)

    def add(self, one: float, other: float, like: Segment) -> None:
        start, end = sorted((round(one, 6), round(other, 6)))
        if end > start:
            self.segments.append(replace(like, start=start, end=end))

    def face(self, seat: Seat, side: int) -> float:
        return self.x[seat.name] + side * seat.width / 2


def _shaped(brief: Brief, left: list[Level], right: list[Level]) -> Form:
    draft = _Draft(brief, _positions(brief, left, right))
    _collar(draft, left[0].seat, right[0].seat)
    for levels, outward in ((left, -1), (right, 1)):
        _side(draft, levels, outward)
    segments = _reaching_bare_loads(sorted(draft.segments, key=lambda segment: segment.start), draft.x)
    supports = [_support(draft, segments, levels, outward) for levels, outward in ((left, -1), (right, 1))]
    seals = [
        seal for one in supports if one.housing for seal in (one.housing.inner_seal, one.housing.outer_seal) if seal
    ]
    for seal in seals:
        for index, segment in enumerate(segments):
            if segment.start <= seal.start < segment.end and segment.d == seal.bore:
                segments[index] = replace(segment, sealed=True, fit="h11")
    chamfer, end_chamfer = chamfers(segments)
    steps = steps_between(segments, chamfer, lambda x: draft.clearances.get(round(x, 6), 9.0))
    journals = tuple(support.x for support in supports)
    grooves = tuple(sorted(draft.grooves, key=lambda groove: groove.start))
    shaft = Shaft(tuple(segments), tuple(steps), grooves, chamfer, end_chamfer, brief.hollow, journals)
    seats = {level.seat.name: level.seat for level in (*left[::-1], *right)}
    return Form(shaft, seats, draft.x, draft.key_rooms, tuple(supports), tuple(draft.collars))


def _positions(brief: Brief, left: list[Level], right: list[Level]) -> dict[str, float]:
    """As given, where all fits; or from the first seat on, as close as the parts allow."""

    def rooms(levels: list[Level]) -> list[float]:
        return [
            room_between(brief, a.seat, b.seat, a.retainer.length if a.retainer else 0) for a, b in pairwise(levels)
        ]

    seats = [level.seat for level in (*left[::-1], *right)]
    needed = [*rooms(left)[::-1], _collar_room(brief, left[0].seat, right[0].seat), *rooms(right)]
    if seats[0].station.x is None:
        distances = (
            round_up(room) + (a.width + b.width) / 2 for room, (a, b) in zip(needed, pairwise(seats), strict=True)
        )
        return dict(zip((seat.name for seat in seats), accumulate(distances, initial=0.0), strict=True))
    for room, (one, other) in zip(needed, pairwise(seats), strict=True):
        if (short := room - gap_between(one, other)) > 1e-9:
            more = Amount(round_up(short), MM)
            cause = Text("error.no_room", one=_described(one), other=_described(other), more=more)
            # A bearing of a heavy series is wider than a light one with the next bore.
            heavy = next((seat for seat in (one, other) if seat.bearing and seat.rejected), None)
            raise NoFit(cause, heavy)
    return {station.name: station.x.raw for station in brief.stations if station.x}


def _described(seat: Seat) -> Text:
    if seat.bearing:
        return Text("seat.bearing", name=seat.station.calc.owner, designation=seat.bearing.designation)
    return Text("seat.hub", name=seat.station.calc.owner, d=seat.d)


def _collar_room(brief: Brief, left: Seat, right: Seat) -> float:
    land = max(3, round_up(0.08 * max(left.d, right.d)))
    return abutment(brief, left) + abutment(brief, right) + max(land, sweep(left), sweep(right))


def _collar(draft: _Draft, left: Seat, right: Seat) -> None:
    owner = max(left, right, key=lambda seat: shoulder_diameter(seat.d, seat.corner))
    d = shoulder_diameter(owner.d, owner.corner)
    d = seal_land(d, up=True) if draft.brief.sealed_inside and (left.bearing or right.bearing) else d
    start, end = (_abutted(draft, seat, side, d) for seat, side in ((left, 1), (right, -1)))
    draft.add(start, end, Segment(0, 0, d, owner.name))


def _abutted(draft: _Draft, seat: Seat, side: int, d: float) -> float:
    """Where a diameter of `d` may begin beside a seat. One too high for a bearing gets a lower step first."""
    face, around = draft.face(seat, side), surroundings(draft.brief, seat)
    draft.clearances[round(face, 6)] = seat.corner
    low = shoulder_diameter(seat.d, seat.corner)
    low = seal_land(low, up=True) if draft.brief.sealed_inside else low
    if not around or d <= max(around.widest_shoulder, low + 2):
        return face
    end = face + side * around.inner_room
    draft.add(face, end, Segment(0, 0, low, seat.name))
    draft.clearances[round(end, 6)] = around.clearance
    return end


def _side(draft: _Draft, levels: Sequence[Level], outward: int) -> None:
    begin = datum = draft.face(levels[0].seat, -outward)
    for level, outer in zip(levels, [*(level.seat for level in levels[1:]), None], strict=True):
        seat, face = level.seat, draft.face(level.seat, outward)
        fit = FITS[seat.station.fit] if isinstance(seat.station, Load) else journal_fit(seat.d)
        like = Segment(0, 0, seat.d, seat.name, fit, "ground")
        lead, tail = key_margins(seat.d, seat.corner)
        ends = (draft.face(seat, -outward) + outward * lead, face - outward * tail)
        draft.key_rooms[seat.name] = min(ends), max(ends)
        if level.retainer:
            reached = _retained(draft, seat, level.retainer, like, begin, datum, outward)
            if outer:
                body = retainer_body(seat, level.retainer)
                draft.add(reached, _abutted(draft, outer, -outward, body), Segment(0, 0, body, seat.name))
                begin = datum = draft.face(outer, -outward)
        elif outer:
            step = face - outward * overhang(seat.d)
            draft.add(begin, step, like)
            draft.clearances[round(step, 6)] = overhang(seat.d)
            _spacer(draft, seat, outer, face, draft.face(outer, -outward))
            begin = step


def _spacer(draft: _Draft, inner: Seat, outer: Seat, one: float, other: float) -> None:
    """It bears on both parts, and beside a bearing it has to stay off the outer ring."""
    around = surroundings(draft.brief, outer)
    outside = max(shoulder_diameter(seat.d, seat.corner) for seat in (inner, outer))
    if inner.bearing or (outer.bearing and draft.brief.sealed_inside):
        outside = seal_land(outside, up=True)
    if around and outside > around.widest_spacer:
        cause = Text("error.spacer", one=_described(inner), other=_described(outer))
        raise NoFit(cause, outer)
    if abs(one - other) > 1e-6:
        draft.collars.append(Collar("spacer", min(one, other), max(one, other), outer.d, outside))


def _retained(
    draft: _Draft, seat: Seat, retainer: Retainer, like: Segment, begin: float, datum: float, outward: int
) -> float:
    """The seat with its ring or nut. Returns where that ends."""
    face, row = draft.face(seat, outward), retainer.row
    end = face + outward * retainer.length
    if not retainer.is_nut:
        wall = face + outward * row["thickness_mm"]
        back = wall - outward * row["groove_width_mm"]
        draft.add(begin, end, like)
        draft.grooves.append(Groove(min(wall, back), max(wall, back), row["groove_mm"], wall, datum))
        outside = round_up(seat.d + 2 * max(1.5 + seat.d / 18, seat.corner + 1), 0.5)  # an estimate
        size = f"{seat.d:g} × {row['thickness_mm']:g} DIN 471"
        draft.collars.append(Collar("ring", min(face, wall), max(face, wall), row["groove_mm"], outside, size))
        return end
    step = face - outward * overhang(seat.d)
    relief, thread = lock_thread(row, step, end, seat.name)
    draft.add(begin, step, like)
    for segment in (relief, thread):
        draft.add(segment.start, segment.end, segment)
    draft.clearances |= dict.fromkeys((round(relief.start, 6), round(relief.end, 6)), thread.pitch / 2)
    draft.collars.append(lock_nut_at(row, face, outward))
    return end


def _reaching_bare_loads(segments: list[Segment], x: dict[str, float]) -> list[Segment]:
    """A bare load beyond the last seat gets a plain extension, over which that seat's part can pass."""
    first, last = segments[0], segments[-1]

    def extension(end: Segment, start: float, stop: float) -> Segment:
        return Segment(start, stop, (end.d - max(2, 2 * end.pitch)) // 1, end.owner)

    before = [extension(first, min(min(x.values()), first.start - 5), first.start)] * (min(x.values()) < first.start)
    after = [extension(last, last.end, max(max(x.values()), last.end + 5))] * (max(x.values()) > last.end)
    return [*before, *segments, *after]


def _support(draft: _Draft, segments: list[Segment], levels: Sequence[Level], outward: int) -> Support:
    level = next(level for level in levels if level.seat.bearing)
    seat, around = level.seat, surroundings(draft.brief, level.seat)
    assert around and seat.bearing and isinstance(seat.station, BearingPlace)
    x, reach = draft.x[seat.name], level.retainer.length if level.retainer else 0.0

    def running(at: float) -> float | None:
        """The diameter of what turns there."""
        spacers = (one.outside for one in draft.collars if one.kind == "spacer" and one.start <= at <= one.end)
        return next(spacers, next((segment.d for segment in segments if segment.start <= at <= segment.end), None))

    through = running(draft.face(seat, outward) + outward * (reach + 0.5))
    inside = running(draft.face(seat, -outward) - outward * 0.5)
    housing = around.housing(x, outward, reach, through, inside or seat.d)
    return Support(seat.name, x, seat.bearing, seat.station.locating, housing)
