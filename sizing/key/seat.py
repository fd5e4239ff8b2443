"""A keyed hub on a given diameter, which is raised only when no remedy of the key's own is enough."""

from dataclasses import dataclass

from sizing.catalogue.keys import THICKEST, shaft_diameters
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.selection import select
from sizing.core.units import MM
from sizing.key.dimensions import Key
from sizing.key.joint import KeyLoad, size_key
from sizing.key.ladder import Ladder, Rung
from sizing.key.task import KeyChoice
from sizing.text import Amount, Text


@dataclass(frozen=True)
class KeyedSeat:
    d: Value
    L_g: Value
    key: Key


def size_seat(seat: Calc, name: str, given: float, ladder: Ladder, T: Value | None, task: KeyChoice) -> KeyedSeat:
    """The diameter is written as `name` in `seat`. `T` includes the application factor."""
    pinned = seat.pinned(name, MM)
    first, *larger = [pinned] if pinned else [given, *(d for d in shaft_diameters() if given < d <= THICKEST)]
    rungs = ladder.rungs(first)
    rungs += [rung for d in larger for rung in ladder.rungs(d) if rung.hub_material == rungs[-1].hub_material]

    def write(rung: Rung) -> KeyedSeat:
        if rung.d == given:
            d = seat.state(name, given, MM, "given", symbol="d")
        else:
            d = seat.state(name, rung.d, MM, symbol="d", source=Text("rule.seat_diameter"))
        if d.origin == "computed":
            seat.note(Text("note.bore_raised", given=Amount(given, MM), name=d.name, value=d.shown))
        L_g = ladder.write_length(seat, d, rung)
        load = KeyLoad(T, ladder.write_material(seat, rung)) if T else None
        return KeyedSeat(d, L_g, size_key(ladder.key, task, d, L_g, rung.count, load))

    return select(
        seat,
        rungs if T else rungs[:1],
        write,
        name=lambda rung: rung.name,
        decides=lambda check: True,
        series=lambda rung: rung.series,
    )
