"""The kind `gear_pair`: two gears on keyed hubs, or on shafts of their own where they are too small for that."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Annotated

from pydantic import Field

from sizing.bearing.rating import Service
from sizing.catalogue.gears import modules
from sizing.catalogue.keys import shaft_diameters
from sizing.catalogue.steels import find_steel
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.errors import TaskError, at_key
from sizing.core.formula import PI, cbrt
from sizing.core.units import HOUR, KW, MM, MPA, NM, RPM
from sizing.gear import mesh as meshes
from sizing.gear.body import gear_ladder, size_gear, takes_key, write_rim
from sizing.gear.dimensions import Bevel, Gear, Teeth
from sizing.gear.task import (
    TYPES,
    GearKeys,
    GearSteel,
    Hardening,
    given_module,
    require_hardening,
    size_pair,
    teeth_fault,
)
from sizing.key.seat import size_seat
from sizing.key.task import KeyKeys, SeatDiameter
from sizing.screw.task import HANDS
from sizing.shaft.carrying import THINNEST, Contact, Duty, GearedShaft, Place, design_geared_shaft
from sizing.task.schema import Flag, Life, Power, Speed, count, one_of
from sizing.text import Text

_NAMES = ("pinion", "wheel")
_LARGER_MODULES = 8  # that are tried for a shaft that its gear leaves too thin


class GearPairTask(GearKeys, KeyKeys):
    type: Annotated[str, one_of(lambda: TYPES)]
    power: Power
    speed: Speed
    teeth: Annotated[list[Annotated[int, count(1, meshes.MOST_TEETH)]], Field(min_length=2, max_length=2)]
    material: GearSteel = "16MnCr5"
    hardening: Hardening | None = None
    hand: Annotated[str, one_of(lambda: HANDS)] = "right"
    round_centre_distance: Flag = False
    reversing: Flag = False
    bores: Annotated[list[SeatDiameter], Field(min_length=2, max_length=2)] | None = None
    bearing_life: Life = 10000.0


TASK = GearPairTask


@dataclass(frozen=True)
class GearPair:
    teeth: tuple[Teeth, Teeth]
    made: tuple[Gear | GearedShaft, Gear | GearedShaft]

    @property
    def parts(self) -> Mapping[str, object]:
        return {
            name: one if isinstance(one, Gear) else one.assembly.shaft
            for name, one in zip(_NAMES, self.made, strict=True)
        }


def calculate(calc: Calc, task: GearPairTask) -> GearPair:
    module, mesh = given_module(task, task.type), calc.scope("mesh")
    require_hardening(task.material, task.hardening, "hardening")
    if fault := teeth_fault(task.type, *task.teeth):
        raise TaskError(at_key("teeth", fault))
    pinion, wheel = (calc.scope(name, "gear") for name in _NAMES)
    calc.heading(Text("heading.given"))
    P, n = mesh.given("P", task, "power", KW), pinion.given("n", task, "speed", RPM, symbol="n_1")
    z_1, z_2 = (
        gear.state("z", z, origin="given", symbol=f"z_{number}")
        for number, (gear, z) in enumerate(zip((pinion, wheel), task.teeth, strict=True), 1)
    )
    K_A = mesh.given("K_A", task, "application_factor")
    mesh.word("material", task.material, task.origin("material"), exact=True)
    T = pinion.derive("T", P / (2 * PI * n), NM, symbol="T_1")
    speeds = n, wheel.derive("n", n * z_1 / z_2, RPM, symbol="n_2")
    both = task.reversing, task.reversing
    duty = meshes.Duty(
        mesh, (pinion, wheel), (z_1, z_2), T, n, K_A, module, task.material, task.hardening, both, task.face_width
    )

    start = len(calc.record.entries)
    for _ in range(_LARGER_MODULES):
        del calc.record.entries[start:]
        calc.heading(Text(f"heading.{task.type}_gears"))
        pair = size_pair(task.type, duty, task, 1 if task.hand == "right" else -1, task.round_centre_distance)
        calc.heading(Text("heading.gear_bodies"))
        torques = T, mesh.written("T_2") if task.type == "worm" else wheel.derive("T", T * z_2 / z_1, NM, symbol="T_2")
        first, second = (_carried(duty, task, pair, index, torques[index], speeds[index]) for index in (0, 1))
        larger = [m for m in modules(task.type == "worm") if m > pair.module]
        if not (larger and any(isinstance(one, GearedShaft) and one.weak for one in (first, second))) or mesh.pinned(
            "m", MM
        ):
            break
        duty = replace(duty, least_module=larger[0])
    for gear in duty.gears:
        gear.headline("z", "d", "d_a", "x")
    return GearPair(pair.teeth, (first, second))


def _carried(
    duty: meshes.Duty, task: GearPairTask, pair: meshes.Pair, index: int, T: Value, n: Value
) -> Gear | GearedShaft:
    gear, teeth, entries = duty.gears[index], pair.teeth[index], duty.mesh.record.entries
    assert isinstance(gear.owner, Text)
    gear.heading(gear.owner, 2)
    if task.bores:
        bore = task.bores[index]
    else:
        needed = gear.derive(
            "d_min", cbrt(16 * duty.K_A * T / (PI * gear.default("tau_allow", 30.0, MPA, basis="recalled"))), MM
        )
        bore = next((d for d in shaft_diameters() if d >= max(needed.raw, THINNEST)), shaft_diameters()[-1])
    start, key = len(entries), gear.scope(f"{gear.prefix}_key", "key", Text("part.key_of", name=gear.owner))
    ladder = gear_ladder(gear, key, teeth, task.key_standard)
    seat = size_seat(gear, "bore", bore, ladder, key.derive("T", duty.K_A * T, NM), task)
    if takes_key(teeth, seat.d.raw, seat.key.t_hub):
        write_rim(gear, teeth, seat.d.raw, seat.key.t_hub)
        # With no room in front, since that depends on the mate's hub.
        shift = teeth.faces[1] - seat.L_g.raw / 2 if isinstance(teeth, Bevel) else 0.0
        return size_gear(gear, teeth, seat, shift)

    del entries[start:]
    gear.state("bore", seat.d.raw, MM, symbol="d", source=Text("rule.seat_diameter"))
    shaft = gear.scope(f"{gear.prefix}_shaft", "shaft")
    service = Service(n, duty.K_A, shaft.given("bearing_life", task, "bearing_life", HOUR, symbol="L_h"))
    own = Place(
        "teeth", contacts=[Contact(0, not index, T, pair.forces[index])], teeth=teeth, gear=gear, least_bore=seat.d.raw
    )
    coupling, first = Place("coupling", contacts=[Contact(0, bool(index), T)]), Place("A", locating=True)
    # Behind an overhung gear the bearings stand well apart.
    places = (
        [coupling, first, Place("B", round(2 * teeth.d)), own]
        if isinstance(teeth, Bevel)
        else [coupling, first, own, Place("B")]
    )
    steel = find_steel(task.material)
    return design_geared_shaft(
        Duty(shaft, places, service, steel, steel, task, "reversing" if task.reversing else "either")
    )
