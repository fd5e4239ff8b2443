"""The sections of a shaft that fatigue may start from."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from sizing.shaft.brief import Brief, Load
from sizing.shaft.dimensions import Segment, Shaft, Spline
from sizing.text import Text, Wording


@dataclass(frozen=True)
class Notch:
    name: str
    label: Wording
    x: float
    d: float  # the diameter that is left
    segment: Segment
    kind: str = "plain"  # shoulder, ring groove, cross hole, keyway, spline or thread
    fit: str = ""  # of the part that sits here
    finish: str = "fine turned"
    height: float = 0.0  # of a shoulder
    radius: float = 0.0
    hole: float = 0.0
    spline: Spline | None = None
    is_seat: bool = False


def find_notches(brief: Brief, shaft: Shaft, positions: Mapping[str, float]) -> list[Notch]:
    """From left to right. Seats keep their own names; the others are numbered by kind."""
    seats, found = {seat.name for seat in brief.seats}, []
    for station in brief.stations:
        segment, is_seat = shaft.segment_at(positions[station.name]), station.name in seats
        keyed = is_seat and isinstance(station, Load) and station.torque
        kind = (
            "spline"
            if segment.spline or segment.gear
            else "keyway"
            if keyed
            else "thread"
            if segment.pitch
            else "plain"
        )
        fit = "" if not is_seat or segment.spline else station.fit if isinstance(station, Load) else "press"
        place = (station.name, station.calc.owner, positions[station.name], _core(segment), segment)
        found.append(Notch(*place, kind, fit, segment.finish, spline=segment.spline, is_seat=is_seat))
    counts: Counter[str] = Counter()
    for notch in sorted(_features(shaft), key=lambda notch: notch.x):
        if min(positions.values()) < notch.x < max(positions.values()):  # beyond, nothing is carried
            counts[notch.name] += 1
            label = Text(f"notch.{notch.name}", number=counts[notch.name])
            found.append(replace(notch, name=f"{notch.name}_{counts[notch.name]}", label=label))
    return sorted(found, key=lambda notch: notch.x)


def _core(segment: Segment) -> float:
    """The diameter, or that under a thread or teeth."""
    if segment.gear:
        return round(sum(end.imag for end in segment.gear.teeth.body), 3)
    return segment.root if segment.pitch else segment.d


def _features(shaft: Shaft) -> Iterator[Notch]:
    for step in shaft.steps:
        depth, name = (step.undercut.t, "undercut") if step.undercut else (0, "shoulder")
        d = (step.thin.spline.root if step.thin.spline else _core(step.thin)) - 2 * depth
        finish = "fine turned" if step.thin.finish == "ground" else step.thin.finish
        yield Notch(
            name, "", step.x, d, step.thin, "shoulder", finish=finish, height=step.height + depth, radius=step.radius
        )
    for groove in shaft.grooves:
        x = (groove.start + groove.end) / 2
        yield Notch("groove", "", x, groove.d, shaft.segment_at(x), "ring groove")
    for hole in shaft.holes:
        segment = shaft.segment_at(hole.x)
        yield Notch("hole", "", hole.x, segment.d, segment, "cross hole", finish=segment.finish, hole=hole.d)
    for segment in shaft.segments:
        # The moment is linear between stations, so along a thread or spline it is greatest at an end or a station.
        for x in (segment.start + 1e-3, segment.end - 1e-3) if segment.pitch or segment.spline else ():
            if segment.spline:
                yield Notch("spline", "", x, segment.d, segment, "spline", spline=segment.spline)
            else:
                yield Notch("thread", "", x, _core(segment), segment, "thread")
