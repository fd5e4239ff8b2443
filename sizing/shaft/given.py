"""The form of a shaft that a task gives in `segments`. It is checked as it is, and nothing is added to hold parts."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from sizing.bearing.lone import no_such_bore
from sizing.catalogue.bearings import bearing_bores, retaining_ring
from sizing.core.errors import Halt
from sizing.core.units import MM
from sizing.shaft.brief import BearingPlace, Brief, Load, Station
from sizing.shaft.dimensions import CrossHole, Groove, Segment, Shaft, Spline, Step, Support
from sizing.shaft.form import FITS, Form, chamfers, journal_fit, steps_between
from sizing.shaft.layout import refuse
from sizing.shaft.proportions import key_margins
from sizing.shaft.seats import Seat, bearing_seat, hub_seat
from sizing.shaft.statics import Statics
from sizing.shaft.task import SegmentKeys, ShaftTask
from sizing.text import Amount, Text


def given_form(brief: Brief, task: ShaftTask) -> Form:
    assert task.segments
    x = {station.name: station.x.raw for station in brief.stations if station.x}
    keys = sorted(task.segments, key=lambda segment: segment.start)
    segments = _segments(brief, keys, x)
    journals = tuple(x[place.name] for place in brief.bearings)
    shaft = Shaft(tuple(segments), (), (), *chamfers(segments), brief.hollow, journals)
    statics, rooms = Statics(brief.shaft.scratch(), brief, x), {}
    seats: dict[str, Seat] = {}
    for station in sorted(brief.seats, key=lambda station: isinstance(station, BearingPlace)):
        segment = shaft.segment_at(at := x[station.name])
        if isinstance(station, Load):
            assert station.ladder and station.ladder.width
            half, (lead, _) = station.ladder.width.raw / 2, key_margins(segment.d, station.chamfer(segment.d))
            _require_seated(shaft, station, at - half, at + half)
            low, high = rooms[station.name] = max(at - half, segment.start + lead), min(at + half, segment.end - lead)
            seats[station.name] = hub_seat(brief, station, segment.d, 2 * half - (high - low), keyed=not segment.spline)
        elif isinstance(station, BearingPlace):
            if segment.d not in bearing_bores() or segment.spline or segment.pitch:
                raise refuse(Text("error.at_station", name=station.name, cause=no_such_bore(segment.d)), key="segments")
            free = [at - segment.start, segment.end - at, *(abs(at - x[s.name]) - s.width / 2 for s in seats.values())]
            loads = statics.radial[station.name], statics.axial[station.name]
            if not (seat := bearing_seat(brief, station, segment.d, *loads, widest=2 * min(free) + 1e-9)):
                raise Halt(Text("error.bearing_too_wide", name=station.name, room=Amount(2 * max(min(free), 0), MM)))
            seats[station.name] = seat
    seats = {station.name: seats[station.name] for station in brief.seats}
    spans = [(x[name] - seat.width / 2, x[name] + seat.width / 2, seat) for name, seat in seats.items()]
    shaft = replace(shaft, steps=tuple(_steps(shaft, keys, spans)))
    shaft = replace(shaft, grooves=_grooves(shaft, task.ring_grooves), holes=_holes(shaft, task))
    _require_clear(shaft, [rooms[name] for name, seat in seats.items() if seat.rung])
    _note_trapped(brief, shaft, x)
    supports = (Support(p.name, x[p.name], b, p.locating, None) for p in brief.bearings if (b := seats[p.name].bearing))
    return Form(shaft, seats, x, rooms, tuple(supports))


def _segments(brief: Brief, keys: Sequence[SegmentKeys], x: dict[str, float]) -> list[Segment]:
    for one, other in pairwise(keys):
        if abs(one.to - other.start) > 1e-9:
            raise refuse(
                Text("error.segments_apart", end=Amount(one.to, MM), start=Amount(other.start, MM)), key="segments"
            )
    for name, at in x.items():
        if not keys[0].start <= at <= keys[-1].to:
            raise refuse(Text("error.off_the_shaft", name=name), key="segments")
    segments = []
    for one in keys:
        spline = Spline(one.spline.count, one.spline.root, one.spline.width) if one.spline else None
        core = min(one.diameter - 1.3 * (one.thread or 0), spline.root if spline else one.diameter)
        teeth_fit = not spline or (spline.root < one.diameter and spline.count * spline.width < 2.6 * spline.root)
        if (
            one.to - one.start < 0.5
            or core < max(brief.hollow + 2, 0.6 * one.diameter)
            or not teeth_fit
            or (spline and one.thread)
        ):
            raise refuse(Text("error.bad_segment", start=Amount(one.start, MM)), key="segments")
        seated = [seat for seat in brief.seats if one.start <= x[seat.name] < one.to]
        bearing = any(isinstance(seat, BearingPlace) for seat in seated)
        hub = next((FITS[seat.fit] for seat in seated if isinstance(seat, Load)), "")
        fit = "6g" if one.thread else "" if spline else journal_fit(one.diameter) if bearing else hub
        finish = one.finish or ("ground" if seated and not (spline or one.thread) else "fine turned")
        segments.append(Segment(one.start, one.to, one.diameter, "", fit, finish, one.thread or 0, spline))
    return segments


def _require_seated(shaft: Shaft, station: Station, start: float, end: float) -> None:
    """A hub may stand out over a thinner segment or the end, but not run into a thicker one."""
    own = shaft.segment_at((start + end) / 2)
    if own.pitch or any(s.d > own.d and s.start < end - 1e-9 and s.end > start + 1e-9 for s in shaft.segments):
        raise refuse(Text("error.not_seated", name=station.name), key="segments")


def _steps(shaft: Shaft, keys: Sequence[SegmentKeys], spans: list[tuple[float, float, Seat]]) -> list[Step]:
    """A segment's `radius` is that of a plain fillet at its shoulders; without one they are shaped as in a design."""

    def clearance(x: float) -> float:
        beside = (
            seat.corner + min(abs(x - start), abs(x - end))
            for start, end, seat in spans
            if not start + 1e-9 < x < end - 1e-9
        )
        return min(beside, default=9.0)

    steps = steps_between(shaft.segments, shaft.chamfer, clearance)
    for index, step in enumerate(steps):
        if radius := keys[shaft.segments.index(step.thin)].radius:
            most = min(step.height - shaft.chamfer, clearance(step.x), (step.thin.end - step.thin.start) / 2.5)
            if radius > most + 1e-9:
                raise refuse(
                    Text("error.fillet_too_large", x=Amount(step.x, MM), most=Amount(most, MM)), key="segments"
                )
            steps[index] = replace(step, radius=radius, undercut=None)
    return steps


def _grooves(shaft: Shaft, places: Sequence[float]) -> tuple[Groove, ...]:
    grooves = []
    for at in sorted(places):
        ring = retaining_ring(shaft.segment_at(at).d)
        if not ring or ring["groove_mm"] < shaft.bore + 2:
            raise refuse(Text("error.no_ring", x=Amount(at, MM)), key="ring_grooves")
        start = at - ring["groove_width_mm"] / 2
        grooves.append(Groove(start, start + ring["groove_width_mm"], ring["groove_mm"], start, shaft.start))
    return tuple(grooves)


def _holes(shaft: Shaft, task: ShaftTask) -> tuple[CrossHole, ...]:
    for hole in task.cross_holes:
        if hole.diameter > 0.4 * shaft.segment_at(hole.at).d:
            raise refuse(Text("error.hole_too_large", x=Amount(hole.at, MM)), key="cross_holes")
    return tuple(sorted((CrossHole(hole.at, hole.diameter) for hole in task.cross_holes), key=lambda hole: hole.x))


def _require_clear(shaft: Shaft, key_rooms: list[tuple[float, float]]) -> None:
    """Grooves and holes lie on plain lengths of the shaft, clear of each other."""
    cuts = [(g.start, g.end, "ring_grooves") for g in shaft.grooves]
    cuts += [(h.x - h.d / 2, h.x + h.d / 2, "cross_holes") for h in shaft.holes]
    taken = [*key_rooms, *((s.start, s.end) for s in shaft.segments if s.spline or s.pitch)]
    taken += [(shaft.start - 1e9, shaft.start + shaft.end_chamfer), (shaft.end - shaft.end_chamfer, shaft.end + 1e9)]
    for step in shaft.steps:
        ends = (
            step.x - step.side * shaft.chamfer,
            step.x + step.side * (step.undercut.f if step.undercut else step.radius),
        )
        taken.append((min(ends), max(ends)))
    for start, end, key in cuts:
        if any(start < high + 0.1 and end > low - 0.1 for low, high in taken):
            raise refuse(Text("error.cut_in_the_way", x=Amount((start + end) / 2, MM)), key=key)
        taken.append((start, end))


def _note_trapped(brief: Brief, shaft: Shaft, x: dict[str, float]) -> None:
    for station in brief.seats:
        thicker = [s for s in shaft.segments if s.d > shaft.segment_at(x[station.name]).d]
        if thicker and thicker[0].start < x[station.name] < thicker[-1].start:
            brief.shaft.note(Text("note.trapped", name=station.name))
