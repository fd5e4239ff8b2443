"""From the seats to a whole shaft: a collar between the bearings, and a stack of parts on each side of it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from sizing.catalogue.bearings import seal_land
from sizing.core.rounding import round_down, round_up
from sizing.gear.dimensions import Worm
from sizing.shaft.brief import BearingPlace, Brief, Load
from sizing.shaft.dimensions import Collar, Groove, Segment, Shaft, Support
from sizing.shaft.form import FITS, Form, chamfers, journal_fit, steps_between
from sizing.shaft.proportions import key_margins, overhang, shoulder_diameter
from sizing.shaft.retainers import Retainer, lock_nut_at, lock_thread
from sizing.shaft.seats import Seat
from sizing.shaft.spacing import described, land, neck_diameter, positions, teeth_reach, tool_room
from sizing.shaft.stack import (
    Level,
    NoFit,
    Supply,
    abutment,
    overhung_gears,
    retainer_body,
    stack,
    surroundings,
)
from sizing.text import Text

_STUB = 3.0  # beyond overhung teeth, for the centre hole


def shape(brief: Brief, supply: Supply) -> Form:
    """With the collar in the gap that gives the lightest shaft. Overhung teeth may be the collar themselves."""
    seats = brief.seats
    first, last = (seats.index(place) for place in brief.bearings)
    forms, failures = [], []
    ends = [gap for gap, seat in ((-1, first), (last, last)) if overhung_gears(brief, seats[seat])]
    for gap in filter(lambda gap: _holds_cut_gears(brief, gap), (*range(first, last), *ends)):
        try:
            sides = seats[: gap + 1][::-1], seats[gap + 1 :]
            forms.append(_shaped(brief, *(stack(brief, side, supply) for side in sides)))
        except NoFit as failure:
            failures.append(failure)
    if not (forms or failures):
        raise NoFit(Text("error.between_cut_gears", names=", ".join(load.name for load in brief.cut_gears)))
    if not forms:
        raise max(failures, key=lambda failure: failure.grow is not None)
    return min(
        forms,
        key=lambda form: (
            sum(not seat.holds for seat in form.seats.values()),
            _passes_teeth(brief, form),
            _stretch(brief, form),
            form.shaft.plain_volume,
        ),
    )


def _holds_cut_gears(brief: Brief, gap: int) -> bool:
    """No part can be slid over teeth, so these lie at the collar, or beyond the last seat."""
    places = [brief.stations.index(seat) for seat in brief.seats]
    gears, ends = map(brief.stations.index, brief.cut_gears), [-1, *places, len(brief.stations)]
    return all(ends[gap + 1] < place < ends[gap + 2] or not places[0] < place < places[-1] for place in gears)


def _passes_teeth(brief: Brief, form: Form) -> bool:
    """Whether a bearing has to be large enough to slide over overhung teeth."""
    return any(
        form.seats[seat.name].d > load.gear.teeth.d_a
        for seat in brief.seats
        for load in overhung_gears(brief, seat)
        if load.gear
    )


def _stretch(brief: Brief, form: Form) -> float:
    pairs = ((form.positions[b.name] - form.positions[a.name], b.after) for a, b in pairwise(brief.stations))
    return round(sum(made - given for made, given in pairs if given), 6)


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
        return self.x[seat.name] + side * seat.reach(side)


def _shaped(brief: Brief, left: list[Level], right: list[Level]) -> Form:
    draft = _Draft(brief, positions(brief, left, right))
    _collar(draft, *(levels[0].seat if levels else None for levels in (left, right)))
    sides = [(levels, outward) for levels, outward in ((left, -1), (right, 1)) if levels]
    for levels, outward in sides:
        _side(draft, levels, outward)
    segments = _reaching_bare_loads(sorted(draft.segments, key=lambda segment: segment.start), draft.x)
    supports = [
        _support(draft, segments, level, outward)
        for levels, outward in sides
        for level in levels[::outward]
        if level.seat.bearing
    ]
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


def _collar(draft: _Draft, left: Seat | None, right: Seat | None) -> None:
    low, high = draft.x[left.name] if left else -math.inf, draft.x[right.name] if right else math.inf
    gears = [load for load in draft.brief.cut_gears if low < draft.x[load.name] < high]
    if gears or not (left and right):
        _toothed_collar(draft, left, right, gears)
        return
    owner = max(left, right, key=lambda seat: shoulder_diameter(seat.d, seat.corner))
    d = shoulder_diameter(owner.d, owner.corner)
    d = seal_land(d, up=True) if draft.brief.sealed_inside and (left.bearing or right.bearing) else d
    start, end = (_abutted(draft, seat, side, d) for seat, side in ((left, 1), (right, -1)))
    draft.add(start, end, Segment(0, 0, d, owner.name))


def _toothed_collar(draft: _Draft, left: Seat | None, right: Seat | None, gears: list[Load]) -> None:
    """Each seat has a shoulder of its own, from which a neck leads to the teeth."""
    ends = []
    for seat, load, side in ((left, gears[0], 1), (right, gears[-1], -1)):
        assert load.gear
        if seat is None:
            ends.append(_tip(draft, load, -side))
            continue
        d, neck = shoulder_diameter(seat.d, seat.corner), neck_diameter(load.gear, -side)
        d = seal_land(d, up=True) if seat.bearing and draft.brief.sealed_inside else d
        face, teeth = draft.face(seat, side), draft.x[load.name] - side * teeth_reach(load.gear, -side)
        draft.clearances[round(face, 6)] = seat.corner
        shoulder = face + side * (abutment(draft.brief, seat) + land(seat.d))
        if d > neck:  # it then goes on as far as the tool and the mating gear allow, which stiffens the shaft
            wheel = load.gear.teeth.wheel_reach(d / 2 + 2) if isinstance(load.gear.teeth, Worm) else 0
            clear = max(abs(teeth - draft.x[load.name]) + tool_room(load.gear), wheel)
            shoulder = face + side * max(round_down(abs(draft.x[load.name] - face) - clear), abs(shoulder - face))
        if neck - 2 < d <= neck and not draft.brief.sealed_inside:
            shoulder = face
        draft.add(face, shoulder, Segment(0, 0, d, seat.name))
        ends.append(shoulder)
    _teeth(draft, gears, *ends)


def _tip(draft: _Draft, load: Load, outward: int) -> float:
    """The shaft's end beyond overhung teeth."""
    assert load.gear
    return draft.x[load.name] + outward * round_up(teeth_reach(load.gear, outward) + _STUB)


def _teeth(draft: _Draft, gears: list[Load], start: float, end: float) -> None:
    """From left to right, with their necks."""
    before = None
    for load in gears:
        assert load.gear
        gear, x = load.gear, draft.x[load.name]
        left, right = x - teeth_reach(gear, -1), x + teeth_reach(gear, 1)
        draft.add(start, left, Segment(0, 0, min(neck_diameter(gear, -1), before or math.inf), load.name))
        draft.add(left, right, Segment(0, 0, 2 * max(end.imag for end in gear.teeth.body), load.name, gear=gear))
        start, before = right, neck_diameter(gear, 1)
    assert before
    draft.add(start, end, Segment(0, 0, before, gears[-1].name))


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
            if gears := [] if outer else overhung_gears(draft.brief, seat.station):
                tip = _tip(draft, gears[-1 if outward > 0 else 0], outward)
                _teeth(draft, gears, *sorted((reached, tip)))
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
        cause = Text("error.spacer", one=described(inner), other=described(outer))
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


def _support(draft: _Draft, segments: list[Segment], level: Level, outward: int) -> Support:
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
