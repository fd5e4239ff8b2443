"""What a seat of a given diameter gets: the first keys or the lightest bearing that holds."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from sizing.bearing.rating import candidates, rate
from sizing.catalogue.bearings import Bearing
from sizing.core.calc import Calc
from sizing.core.entries import Check, Rejected, Value
from sizing.core.errors import Conflict, Halt
from sizing.core.formula import magnitude
from sizing.core.units import MM, NM
from sizing.key.dimensions import Key
from sizing.key.joint import KeyLoad, size_key
from sizing.key.ladder import Rung
from sizing.shaft.brief import BearingPlace, Brief, Load, Station, diameter_scope
from sizing.text import Text

Option = TypeVar("Option")


@dataclass(frozen=True)
class Seat:
    station: Station
    d: float
    width: float
    corner: float  # the chamfer or radius at the ends of the part's bore
    bearing: Bearing | None = None
    rung: Rung | None = None
    spare: float = 0.0  # of the width, which the key cannot use
    holds: bool = True
    rejected: tuple[Rejected, ...] = field(default=(), compare=False)

    @property
    def name(self) -> str:
        return self.station.name

    def reach(self, side: int) -> float:
        """From its station to its face on that side."""
        shift = self.station.hub_shift(self.d, self.width) if isinstance(self.station, Load) else 0.0
        return self.width / 2 + side * shift


def hub_seat(brief: Brief, load: Load, d: float, spare: float, keyed: bool = True) -> Seat:
    assert load.ladder
    rungs = load.ladder.rungs(d, spare)
    if not (load.torque and keyed):
        return Seat(load, d, rungs[0].hub_length, load.chamfer(d))

    def seat(rung: Rung, holds: bool = True, rejected: Iterable[Rejected] = ()) -> Seat:
        return Seat(load, d, rung.hub_length, load.chamfer(d), None, rung, spare, holds, tuple(rejected))

    def trial(page: Calc, rung: Rung) -> None:
        write_key(page, brief, seat(rung), diameter_scope(load).on(page).state("d", d, MM))

    rung, holds, rejected = _first_holding(load.calc, rungs, trial, lambda rung: rung.name)
    return seat(rung, holds, {tried.series: entry for tried, entry in rejected}.values())


def write_key(page: Calc, brief: Brief, seat: Seat, d: Value) -> tuple[Key, Value]:
    """The keys, and the length of their hub."""
    load = seat.station
    assert isinstance(load, Load) and load.ladder and load.torque and seat.rung
    key, length = load.ladder.key.on(page), load.ladder.write_length(page, d, seat.rung)
    room = key.state("l_max", seat.width - seat.spare, MM, source=Text("rule.key_room"), exact=True, signed=True)
    T = key.derive("T", brief.service.K_A * magnitude(load.torque), NM)
    return size_key(
        key, brief.keys, d, room, seat.rung.count, KeyLoad(T, load.ladder.write_material(page, seat.rung))
    ), length


def bearing_seat(
    brief: Brief, place: BearingPlace, d: float, F_r: Value, F_a: Value, widest: float = 1e9
) -> Seat | None:
    """None if no bearing of this bore is narrow enough."""
    fitting = [bearing for bearing in candidates(place.calc, d) if widest >= bearing.B]
    if not fitting:
        return None
    bearing, holds, rejected = _first_holding(
        place.calc, fitting, lambda page, one: rate(page, one, F_r, F_a, brief.service), lambda one: one.designation
    )
    return Seat(place, d, bearing.B, bearing.r, bearing, holds=holds, rejected=tuple(entry for _, entry in rejected))


def _first_holding(
    scope: Calc,
    options: Sequence[Option],
    trial: Callable[[Calc, Option], object],
    name: Callable[[Option], Text | str],
) -> tuple[Option, bool, list[tuple[Option, Rejected]]]:
    """The first that holds or else the nearest, whether it holds, and the others that were tried.

    One that cannot be built does not hold; if it is kept all the same, writing it raises the error.
    """
    rejected: list[tuple[Option, Rejected]] = []
    for option in options:
        page = scope.scratch()
        try:
            trial(page, option)
        except (Halt, Conflict):
            continue
        checks = (entry for entry in page.record.entries if isinstance(entry, Check))
        worst = min(checks, key=lambda check: check.margin)
        if worst.status != "fails":
            return option, True, rejected
        rejected.append((option, Rejected(name(option), worst)))
    if not rejected:
        return options[0], False, []
    best = max(rejected, key=lambda tried: tried[1].check.margin)
    return best[0], False, [*(tried for tried in rejected if tried is not best), best]
