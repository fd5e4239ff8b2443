"""Designing a shaft: start from the first estimate, and raise the seat behind a failing check until all hold."""

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import accumulate

from sizing.bearing.rating import pinned_bearing
from sizing.catalogue.bearings import bearing_bores
from sizing.catalogue.keys import THICKEST, shaft_diameters
from sizing.core.entries import Rejected, Value
from sizing.core.errors import Conflict, Halt
from sizing.core.units import MM
from sizing.shaft.analysis import analyse
from sizing.shaft.brief import BearingPlace, Brief, Load, Station, diameter_scope
from sizing.shaft.estimate import estimate
from sizing.shaft.form import Form
from sizing.shaft.proportions import key_margins
from sizing.shaft.seats import Seat, bearing_seat, hub_seat
from sizing.shaft.shaping import shape
from sizing.shaft.stack import NoFit, Supply
from sizing.shaft.statics import Statics
from sizing.text import Amount, Text

_NEAR_BORE = 1.35
_SLIMMEST = 0.55  # a bearing's bore, of the largest hub's; the loads alone may allow a spindly end
_REMEDIES = 12  # larger diameters that are tried for parts that do not fit
_SETTLING = 8  # rounds in which the positions of a packed shaft and its reactions may follow each other


def design_form(brief: Brief) -> tuple[Form, list[Rejected]]:
    """The form, and the earlier ones with the check that each failed."""
    search, rejected = _Search(brief), list[Rejected]()
    form = search.settled()
    hopeless: set[str] = set()
    while True:
        failing = [
            (check, owners)
            for check, owners in analyse(brief.shaft.scratch(), brief, form).failing
            if check.name not in hopeless
        ]
        if not failing:
            return form, rejected
        check, owners = min(failing, key=lambda entry: entry[0].margin)
        if larger := next(filter(None, (search.grown(form, owner) for owner in owners if owner in form.seats)), None):
            diameters = " / ".join(f"{seat.d:g}" for seat in form.seats.values())
            rejected.append(Rejected(Text("candidate.shaft", diameters=diameters), check))
            form = larger
        else:
            hopeless.add(check.name)
            if not search.pinned and search.blocked:
                brief.shaft.note(Text("note.cannot_grow", name=check.name, cause=search.blocked))


class _Search:
    def __init__(self, brief: Brief) -> None:
        self.brief = brief
        self.blocked: Text | None = None  # why the last attempt to grow failed
        self.pinned = {seat.name: d for seat in brief.seats if (d := _pinned_diameter(seat))}
        for seat in brief.seats:
            if not 7 <= self.pinned.get(seat.name, 7) <= THICKEST:
                value, low, high = (Amount(d, MM) for d in (self.pinned[seat.name], 7, THICKEST))
                raise Conflict(Text("error.outside", value=value, low=low, high=high), frozenset(_diameter_pins(seat)))
        hollow = max(brief.hollow / 0.6, brief.hollow + 12) if brief.hollow else 0
        self._floor = max(brief.thinnest, hollow)
        self._least = dict.fromkeys((seat.name for seat in brief.seats), 0.0)  # raised by failing checks
        self._seats: dict[tuple[str, float], Seat | None] = {}
        self._radial: dict[str, Value] = {}
        guesses = accumulate(station.after or 50.0 for station in brief.stations)
        self._load({one.name: one.x.raw if one.x else x for one, x in zip(brief.stations, guesses, strict=True)})

    def settled(self) -> Form:
        """A form whose bearings were chosen for its own reactions."""
        form = self._shape()
        for round_ in range(_SETTLING):
            if form.positions == self._positions:
                break
            self._load(form.positions, keep_larger=round_ > 1)
            form = self._shape()
        return form

    def grown(self, form: Form, owner: str) -> Form | None:
        before = dict(self._least)
        self._least[owner] = form.seats[owner].d + 0.5
        try:
            larger = self.settled()
            if larger.seats[owner].d > form.seats[owner].d and _failing(larger) <= _failing(form):
                return larger
            self.blocked = Text("error.no_diameter", name=form.seats[owner].station.calc.owner)
        except (Halt, Conflict) as error:
            self.blocked = error.cause
        self._least = before
        return None

    def _load(self, positions: Mapping[str, float], keep_larger: bool = False) -> None:
        """Two bearings of different widths may each lead to the other; `keep_larger` ends that on the safe side."""
        page = self.brief.shaft.scratch()
        self._positions, self._statics = positions, Statics(page, self.brief, positions)
        for name, radial in self._statics.radial.items():
            if not keep_larger or radial.raw > self._radial[name].raw:
                self._radial[name] = radial
        self._estimates = {name: d for name, (_, _, d) in estimate(page, self.brief, self._statics).items()}
        bearings = {place.name for place in self.brief.bearings}
        self._seats = {key: seat for key, seat in self._seats.items() if key[0] not in bearings}

    def _shape(self) -> Form:
        supply, causes = Supply(self._pick, self.pinned, self._largest), []
        for _ in range(_REMEDIES):
            try:
                return shape(self.brief, supply)
            except NoFit as failure:
                causes.append(failure.cause)
                if not failure.grow or failure.grow.name in self.pinned:
                    break
                self._least[failure.grow.name] = failure.grow.d + 0.5
        pins = frozenset(pin for seat in self.brief.seats for pin in _diameter_pins(seat))
        raise Conflict(causes[0], pins) if pins else Halt(causes[0])

    def _listed(self, station: Station) -> list[float]:
        if station.name in self.pinned:
            return [self.pinned[station.name]]
        return bearing_bores() if isinstance(station, BearingPlace) else [d for d in shaft_diameters() if d > 6]

    def _largest(self, station: Station, cap: float) -> float:
        return max((d for d in self._listed(station) if d <= cap), default=0)

    def _pick(self, station: Station, least: float, cap: float) -> Seat | None:
        """The smallest that holds. If none does, the nearest to what is wanted, whose checks will then fail."""
        possible = [d for d in self._listed(station) if least <= d <= cap and d >= 1.2 * self.brief.hollow]
        wanted = max(self._floor, self._least[station.name], self._estimates[station.name])
        if isinstance(station, BearingPlace):
            hubs = (self._pick(load, 0, math.inf) for load in self.brief.loads if load.ladder)
            wanted = max(wanted, min(_SLIMMEST * max((hub.d for hub in hubs if hub), default=0), bearing_bores()[-1]))
        enough = [d for d in possible if d >= wanted and (not isinstance(station, Load) or station.least_diameter(d))]
        tried: list[Seat] = []
        for seat in filter(None, (self._seat(station, d) for d in enough or possible[-1:])):
            if seat.holds:
                seat = self._single_row(station, seat, enough) or seat
                return replace(seat, rejected=(*(one.rejected[-1] for one in tried if one.rejected), *seat.rejected))
            tried.append(seat)
        if not tried:
            return None
        nearest = max(tried, key=lambda seat: seat.rejected[-1].check.margin if seat.rejected else -1)
        return nearest if cap < math.inf else tried[0]

    def _single_row(self, station: Station, seat: Seat, allowed: list[float]) -> Seat | None:
        """A somewhat larger deep-groove bearing is better than a double-row one."""
        if not seat.bearing or seat.bearing.rows == 1:
            return None
        larger = filter(None, (self._seat(station, d) for d in allowed if seat.d < d <= _NEAR_BORE * seat.d))
        return next((one for one in larger if one.holds and one.bearing and one.bearing.rows == 1), None)

    def _seat(self, station: Station, d: float) -> Seat | None:
        if (station.name, d) not in self._seats:
            if isinstance(station, BearingPlace):
                loads = self._radial[station.name], self._statics.axial[station.name]
                self._seats[station.name, d] = bearing_seat(self.brief, station, d, *loads)
            elif isinstance(station, Load):
                self._seats[station.name, d] = hub_seat(self.brief, station, d, sum(key_margins(d, station.chamfer(d))))
        return self._seats[station.name, d]


def _failing(form: Form) -> int:
    return sum(not seat.holds for seat in form.seats.values())


def _pinned_diameter(station: Station) -> float | None:
    bearing = pinned_bearing(station.calc) if isinstance(station, BearingPlace) else None
    return diameter_scope(station).pinned("d", MM) or (bearing.d if bearing else None)


def _diameter_pins(station: Station) -> list[str]:
    names = (diameter_scope(station).full("d"), station.calc.full("designation"))
    return [name for name in names if name in station.calc.record.pins]
