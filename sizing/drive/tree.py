"""The stages as a tree that grows from the motor. What makes no such tree is refused by name."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from sizing.chain.choice import ChainKeys
from sizing.core.errors import TaskError, at_key, not_one_of
from sizing.drive.task import SOLVE, DriveTask, StageKeys
from sizing.gear.task import TYPES, GearKeys, given_module, require_hardening, teeth_fault
from sizing.task.words import read_word
from sizing.text import Text
from sizing.text.spelling import DEVICE_NAMES

# Prefixes of other values, and names that a folder or a part cannot have.
_RESERVED = {
    *(
        "motor",
        "machine",
        "actuator",
        "service",
        "drive",
        "screw",
        "thread",
        "nut",
        "spindle",
        "bolts",
        "tube",
        "eye",
        "flange",
        "pins",
    ),
    *("screw_bearing", "screw_end", "screw_key", "guide_key", "set_screws", "shaft", "assembly", "previews"),
    *("models", "drawings", "motion", "profiles", "failed-verification"),
    *DEVICE_NAMES,
}


@dataclass(frozen=True, eq=False)
class Stage:
    name: str
    kind: str  # a type of gear, "belt" or "chain"
    keys: StageKeys

    @property
    def gears(self) -> list[str]:
        """The driving one first."""
        return list(self.keys.teeth or ())

    @property
    def unknowns(self) -> list[str]:
        keys = self.keys
        return [f"{self.name}.ratio"] * (keys.ratio == SOLVE) + [
            name for name, z in (keys.teeth or {}).items() if z == SOLVE
        ]


@dataclass(frozen=True)
class Tree:
    task: DriveTask
    stages: list[Stage]  # each after the one that drives it

    @property
    def shafts(self) -> list[str]:
        return [self.task.motor.shaft, *(stage.keys.to for stage in self.stages)]

    @property
    def consumers(self) -> dict[str, str]:
        """The shaft of the actuator and of the machine, as far as there are any."""
        return {
            name: one.shaft for name, one in (("actuator", self.task.actuator), ("machine", self.task.machine)) if one
        }

    @property
    def unknown(self) -> Stage | None:
        return next((stage for stage in self.stages if stage.unknowns), None)

    def driver_of(self, shaft: str) -> Stage | None:
        return next((stage for stage in self.stages if stage.keys.to == shaft), None)

    def driven_by(self, shaft: str) -> list[Stage]:
        return [stage for stage in self.stages if stage.keys.source == shaft]

    def path_to(self, shaft: str) -> list[Stage]:
        stage = self.driver_of(shaft)
        return [*self.path_to(stage.keys.source), stage] if stage else []

    def meshes_of(self, gear: str) -> list[Stage]:
        return [stage for stage in self.stages if gear in stage.gears]

    def train_of(self, stage: Stage) -> list[Stage]:
        """The stages that share gears with it, directly or not, and so have one module."""
        train = [stage]
        for known in train:
            train += [other for gear in known.gears for other in self.meshes_of(gear) if other not in train]
        return [one for one in self.stages if one in train]

    @property
    def paced(self) -> str | None:
        """The consumer whose speed settles the unknown."""
        wanting = {
            name: shaft
            for name, shaft in self.consumers.items()
            if name == "actuator" or (self.task.machine and self.task.machine.speed)
        }
        return next((name for name, shaft in wanting.items() if self.unknown in self.path_to(shaft)), None)


def _refuse(key: str, cause: Text) -> TaskError:
    return TaskError(at_key(key, cause))


def read_tree(task: DriveTask) -> Tree:
    require_hardening(task.gear_material, task.gear_hardening, "gear_hardening")
    stages = [_stage(name, keys) for name, keys in task.stage.items()]
    tree = Tree(task, list(_ordered(task, stages)))
    if not tree.consumers:
        raise _refuse("machine", Text("error.no_consumer"))
    for name, shaft in tree.consumers.items():
        if shaft not in tree.shafts:
            raise _refuse(f"{name}.shaft", Text("error.undriven", shaft=shaft))
    for stage in tree.stages:
        if not any(stage in tree.path_to(shaft) for shaft in tree.consumers.values()):
            raise _refuse(f"stage.{stage.name}", Text("error.drives_nothing", shaft=stage.keys.to))
    if len(unknowns := list(dict.fromkeys(name for stage in tree.stages for name in stage.unknowns))) > 1:
        raise _refuse("stage", Text("error.two_unknowns", names=", ".join(unknowns)))
    if tree.unknown and not tree.paced:
        raise _refuse(f"stage.{tree.unknown.name}", Text("error.nothing_to_solve", name=unknowns[0]))
    if strange := [name for name in task.shaft if name not in tree.shafts]:
        raise _refuse("shaft", not_one_of(strange[0], tree.shafts))
    gears = list(dict.fromkeys(gear for stage in tree.stages for gear in stage.gears))
    _require_distinct(tree, gears)
    for gear in gears:
        _require_one_gear(gear, tree.meshes_of(gear))
    try:
        detail = [read_word(name, tree.shafts) for name in task.detail]
    except TaskError as error:
        raise _refuse("detail", error.problems[0]) from None
    return Tree(task.model_copy(update={"detail": detail}), tree.stages)


def _stage(name: str, keys: StageKeys) -> Stage:
    where = f"stage.{name}"
    if bool(keys.belt) == bool(keys.type):
        raise _refuse(where, Text("error.belt_or_type"))
    kind = keys.type or "belt"
    own = {
        "belt": {"ratio", "bores", "fatigue", "centre_distance"},
        "chain": {"ratio", "bores", *ChainKeys.model_fields},
    }.get(kind, {"teeth", *GearKeys.model_fields})
    if foreign := sorted(keys.model_fields_set - own - {"source", "to", "type", "belt"}):
        raise _refuse(f"{where}.{foreign[0]}", Text("error.other_type", type=kind, keys=", ".join(sorted(own))))
    for key in ("teeth",) if kind in TYPES else ("ratio", "bores"):
        if getattr(keys, key) is None:
            raise _refuse(f"{where}.{key}", Text("error.missing"))
    if keys.teeth:
        given_module(keys, kind, f"{where}.")
        first, second = keys.teeth.values()
        if isinstance(first, int) and isinstance(second, int) and (fault := teeth_fault(kind, first, second)):
            raise _refuse(f"{where}.teeth", fault)
    return Stage(name, kind, keys)


def _ordered(task: DriveTask, stages: list[Stage]) -> Iterator[Stage]:
    drivers: dict[str, Stage] = {}
    for stage in stages:
        drivers.setdefault(stage.keys.to, stage)
    for stage in stages:
        walked = [stage]
        while (before := drivers.get(walked[-1].keys.source)) and before not in walked:
            walked.append(before)
        if before or any(one.keys.source == stage.keys.to for one in walked):
            loop = walked[walked.index(before) :] if before else walked
            raise _refuse("stage", Text("error.loop", names=", ".join(one.name for one in reversed(loop))))
    for stage in stages:
        if stage.keys.to == task.motor.shaft:
            raise _refuse(
                f"stage.{stage.name}.to", Text("error.driven_twice", shaft=stage.keys.to, one="motor", other=stage.name)
            )
        if (first := drivers[stage.keys.to]) is not stage:
            raise _refuse("stage", Text("error.driven_twice", shaft=stage.keys.to, one=first.name, other=stage.name))
        if stage.keys.source != task.motor.shaft and stage.keys.source not in drivers:
            raise _refuse(f"stage.{stage.name}.from", Text("error.undriven", shaft=stage.keys.source))
    reached, waiting = {task.motor.shaft}, list(stages)
    while ready := next((stage for stage in waiting if stage.keys.source in reached), None):
        waiting.remove(ready)
        reached.add(ready.keys.to)
        yield ready


def _require_distinct(tree: Tree, gears: list[str]) -> None:
    wheels = (
        f"{s.name}_{end}"
        for s in tree.stages
        if not s.gears
        for end in ("driver", "driven", "driver_key", "driven_key")
    )
    names = [*tree.shafts, *(stage.name for stage in tree.stages), *gears, *wheels]
    uses = Counter(name.lower() for name in names)
    if taken := [name for name in names if uses[name.lower()] > 1 or name.lower() in _RESERVED]:
        raise _refuse("stage", Text("error.name_taken", name=taken[0]))


def _require_one_gear(gear: str, meshes: list[Stage]) -> None:
    """An idler is the same gear, on the same shaft, in each of its meshes."""

    def seen(stage: Stage) -> tuple[object, ...]:
        keys, place = stage.keys, stage.gears.index(gear)
        counts = list((keys.teeth or {}).values())
        mate = counts[1 - place] if stage.kind == "bevel" else 0  # which fixes its cone
        return (
            (keys.source, keys.to)[place],
            stage.kind,
            counts[place],
            mate,
            keys.module,
            keys.mean_module,
            keys.helix_angle,
            keys.face_width,
        )

    first, *others = meshes
    if others and (first.kind == "worm" or SOLVE in seen(first) or any(seen(other) != seen(first) for other in others)):
        raise _refuse("stage", Text("error.idler", name=gear, stages=", ".join(stage.name for stage in meshes)))
