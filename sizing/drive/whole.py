"""The kind `drive`: the twelve points of the assignment, for any tree of stages."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field

from sizing.actuator.lone import size_actuator
from sizing.bearing.rating import Service
from sizing.catalogue.gears import modules
from sizing.catalogue.steels import find_steel
from sizing.core.calc import Calc
from sizing.core.entries import Entry, Heading, Value
from sizing.core.errors import Halt
from sizing.core.units import HOUR, MM
from sizing.drive.balance import Balance, ScrewLoad, choose_motor, real_speeds, shaft_scope, stage_scope
from sizing.drive.dimensions import Drive, Link, Scheme
from sizing.drive.hands import choose_hands
from sizing.drive.layouts import name_of, places_on, read_layout
from sizing.drive.points import Points
from sizing.drive.stages import Flexible, size_flexible, size_gears
from sizing.drive.task import ROTATIONS, DriveTask, PlaceKeys
from sizing.drive.tree import Stage, Tree, read_tree
from sizing.gear.dimensions import Teeth
from sizing.gear.mesh import Pair
from sizing.key.seat import KeyedSeat
from sizing.screw import task as screws
from sizing.screw.choice import SizedScrew, size_screw
from sizing.shaft.carrying import Duty, GearedShaft, apex_direction, design_geared_shaft
from sizing.task.service import Conditions, write_conditions
from sizing.text import Text

TASK = DriveTask

_FEWEST_SOLVED_TEETH = 17
_ROUNDS = 12  # in which modules and seats may follow what the shafts need


def calculate(calc: Calc, task: DriveTask) -> Drive:
    tree, drive = read_tree(task), calc.scope("drive")
    layouts = {shaft: read_layout(tree, shaft) for shaft in (*task.shaft, *tree.task.detail)}
    calc.heading(Text("heading.given"), 0)
    links = tuple(Link(s.name, s.kind, s.keys.source, s.keys.to, tuple(s.gears)) for s in tree.stages)
    calc.figure("scheme", Scheme(task.motor.shaft, links, tree.consumers))
    conditions = write_conditions(calc, task)
    drive.word("rotation", task.rotation, task.origin("rotation"), ROTATIONS, translated=True, exact=True)
    drive.word("gear_material", task.gear_material, task.origin("gear_material"), exact=True)
    life = drive.given("bearing_life", task, "bearing_life", HOUR, symbol="L_h")

    actuator = screw = None
    if task.actuator:
        duty = screws.write_duty(calc, task.actuator)
        calc.heading(Text("heading.screw"))
        sized = size_screw(calc, duty, _starts(calc, tree, duty), task)
        actuator, screw = size_actuator(calc, sized, task.actuator), _screw_load(calc, sized)
    calc.record.entries.append(Heading(Text("heading.motor"), 1, 4))
    balance = choose_motor(calc, tree, screw)
    stages = _Stages(calc, tree, layouts, balance, conditions, life, screw)
    shafts = stages.settle()
    return Drive(actuator, shafts, {name: one.made for name, one in stages.sized.items() if isinstance(one, Flexible)})


def _screw_load(calc: Calc, sized: SizedScrew) -> ScrewLoad:
    s = calc.scope("screw")
    return ScrewLoad(sized.duty.F, sized.duty.v, s.written("n"), s.written("eta_actuator"))


def _starts(calc: Calc, tree: Tree, duty: screws.Duty) -> Value:
    """Two, where one would need fewer than 17 teeth or a ratio below 1."""
    keys, thread, unknown = tree.task.actuator, calc.scope("thread"), tree.unknown
    assert keys
    if "starts" in keys.model_fields_set or not unknown or tree.paced != "actuator":
        return thread.given("starts", keys, "starts", symbol="n_p")
    page, too_fast = calc.scratch(), False
    with suppress(Halt), calc.record.pins.suspended([thread.full("starts")]):
        sized = size_screw(page, duty, thread.on(page).state("starts", 1), tree.task)
        balance = choose_motor(page, tree, _screw_load(page, sized))
        solved_driven = unknown.gears[1:] == unknown.unknowns
        too_fast = (
            balance.z[unknown.gears[1]].raw < _FEWEST_SOLVED_TEETH if solved_driven else balance.i[unknown.name].raw < 1
        )
    rule = Text("rule.two_starts" if too_fast else "rule.one_start")
    return thread.state("starts", 1 + too_fast, symbol="n_p", source=rule)


@dataclass
class _Stages:
    """Points 5 to 12. They are written anew for as long as a shaft asks for another module or seat."""

    calc: Calc
    tree: Tree
    layouts: dict[str, list[PlaceKeys]]
    balance: Balance
    conditions: Conditions
    life: Value
    screw: ScrewLoad | None
    sized: dict[str, Pair | Flexible] = field(default_factory=dict)
    _modules: dict[str, float] = field(default_factory=dict)  # the least, by stage
    _seats: dict[tuple[str, str], KeyedSeat] = field(default_factory=dict)  # by stage and shaft

    def settle(self) -> dict[str, GearedShaft]:
        hands = choose_hands(self.tree, self.balance, dict(self._apexes()))
        entries = self.calc.record.entries
        start = len(entries)
        for _ in range(_ROUNDS):
            del entries[start:]
            points = Points()
            try:
                self._size_stages(points, hands)
                shafts = {name: self._design(points, name) for name in dict.fromkeys(self.tree.task.detail)}
            finally:
                unfinished, entries[start:] = entries[start:], list(points.in_order())
                entries += unfinished
            if not self._follow(shafts):
                break
        return shafts

    def _apexes(self) -> Iterator[tuple[str, int]]:
        for layout in self.layouts.values():
            for index, entry in enumerate(layout):
                if entry.gear:
                    yield entry.gear, apex_direction([(one.after or 0, bool(one.bearing)) for one in layout], index)

    @contextmanager
    def _taken(self) -> Iterator[list[Entry]]:
        """What is written meanwhile is moved into the list, unless the calculation stops."""
        entries, taken = self.calc.record.entries, list[Entry]()
        start = len(entries)
        yield taken
        taken += entries[start:]
        del entries[start:]

    def _size_stages(self, points: Points, hands: dict[str, int]) -> None:
        tree, ratios = self.tree, {}
        for stage in (stage for stage in tree.stages if not stage.gears):
            first, second = (self._seats.get((stage.name, shaft)) for shaft in (stage.keys.source, stage.keys.to))
            with self._taken() as entries:
                self.sized[stage.name] = made = size_flexible(
                    self.calc, tree, stage, self.balance, self.conditions, (first, second)
                )
            points.add_flexible(entries)
            ratios[stage.name] = made.ratio
        with self._taken() as entries:
            real_speeds(self.calc, tree, self.balance, ratios, self.screw)
        points.add_speeds(entries)
        for stage in (stage for stage in tree.stages if stage.gears and tree.train_of(stage)[0] is stage):
            for entries in self._size_train(tree.train_of(stage), hands):
                points.add_gears(entries)

    def _size_train(self, train: list[Stage], hands: dict[str, int]) -> list[list[Entry]]:
        """Stages that share gears get the largest module that any of them needs."""
        least = max(self._modules.get(stage.name, 0.0) for stage in train)
        while True:
            known: dict[str, Teeth] = {}
            written, found = [], []
            for stage in train:
                with self._taken() as entries:
                    pair = size_gears(
                        self.calc, self.tree, stage, self.balance, self.conditions.K_A, hands[stage.name], least, known
                    )
                self.sized[stage.name], known = pair, dict(zip(stage.gears, pair.teeth, strict=True)) | known
                written.append(entries)
                found.append(pair.module)
            if min(found) == max(found):
                return written
            values = [
                entry
                for entries in written
                for entry in entries
                if isinstance(entry, Value) and entry.name.endswith(".m")
            ]
            self.calc.require(
                least < max(found), Text("error.train_module", names=", ".join(stage.name for stage in train)), *values
            )
            least = max(found)

    def _design(self, points: Points, name: str) -> GearedShaft:
        task, service = self.tree.task, Service(self.balance.n[name], self.conditions.K_A, self.life)
        places = places_on(self.calc, self.tree, name, self.layouts[name], self.balance, self.sized)
        steels = find_steel(task.shaft_material), find_steel(task.gear_material)
        with self._taken() as entries:
            shaft = design_geared_shaft(
                Duty(shaft_scope(self.calc, name), places, service, *steels, task, task.rotation)
            )
        points.add_shaft(name, entries)
        return shaft

    def _follow(self, shafts: dict[str, GearedShaft]) -> bool:
        """Whether anything has to be sized again."""
        again = False
        for name, shaft in shafts.items():
            for stage in (self.tree.meshes_of(gear)[0] for gear in shaft.weak[:1]):
                pair = self.sized[stage.name]
                assert isinstance(pair, Pair)
                larger = [m for m in modules(stage.kind == "worm") if m > pair.module]
                if larger and not any(stage_scope(self.calc, one).pinned("m", MM) for one in self.tree.train_of(stage)):
                    self._modules[stage.name], again = larger[0], True
            for stage_name in (name_of(entry) for entry in self.layouts[name] if entry.stage):
                seat, known = shaft.seats[stage_name], self._seats.get((stage_name, name))
                again |= known is None or (known.key, known.L_g.raw) != (seat.key, seat.L_g.raw)
                self._seats[stage_name, name] = seat
        return again
