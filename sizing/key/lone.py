"""The kind `key`: one hub on a given shaft."""

from typing import Annotated

from sizing.catalogue.keys import hub_pressures
from sizing.core.calc import Calc
from sizing.core.errors import TaskError, at_key
from sizing.key.dimensions import LoneKey
from sizing.key.ladder import Ladder
from sizing.key.seat import size_seat
from sizing.key.task import LoadedKeyKeys, SeatDiameter, given_load, key_torque
from sizing.task.schema import one_of
from sizing.text import Text


class KeyTask(LoadedKeyKeys):
    shaft_diameter: SeatDiameter
    hub_material: Annotated[str, one_of(hub_pressures)] = "cast iron"


TASK = KeyTask


def calculate(calc: Calc, task: KeyTask) -> LoneKey:
    key = calc.scope("key")
    calc.heading(Text("heading.given"))
    load = given_load(key, task)
    if not load:
        raise TaskError(at_key("torque", Text("error.no_load")))
    calc.heading(Text("heading.key"))
    T = key_torque(key, load)
    key.headline("designation", "count", "d", "hub_material", "l_min")
    ladder = Ladder(key, key, task.key_standard, task.hub_material, task.origin("hub_material"))
    return LoneKey(size_seat(key, "d", task.shaft_diameter, ladder, T, task).key)
