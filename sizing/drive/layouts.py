"""What lies where on a shaft that is designed in full."""

from collections.abc import Mapping
from dataclasses import replace

from sizing.core.calc import Calc
from sizing.core.errors import TaskError, at_key, not_one_of
from sizing.drive.balance import Balance, gear_scope
from sizing.drive.stages import Flexible
from sizing.drive.task import PlaceKeys
from sizing.drive.tree import Stage, Tree
from sizing.gear.mesh import Pair
from sizing.shaft.carrying import Contact, Place
from sizing.text import Text


def _stages_at(tree: Tree, shaft: str) -> dict[str, list[Stage]]:
    """By the name of the gear, or of the stage whose pulley or sprocket it is."""
    found: dict[str, list[Stage]] = {}
    for stage in tree.stages:
        if shaft in (ends := (stage.keys.source, stage.keys.to)):
            found.setdefault(stage.gears[ends.index(shaft)] if stage.gears else stage.name, []).append(stage)
    return found


def _couplings(tree: Tree, shaft: str) -> list[str]:
    return [name for name, own in ({"motor": tree.task.motor.shaft} | tree.consumers).items() if own == shaft]


def name_of(entry: PlaceKeys) -> str:
    return entry.bearing or entry.gear or entry.stage or entry.coupling or ""


def read_layout(tree: Tree, shaft: str) -> list[PlaceKeys]:
    """Without one, gears lie between the bearings and all else outside. Couplings that it leaves out go to its ends."""
    carried, couplings, where = _stages_at(tree, shaft), _couplings(tree, shaft), f"shaft.{shaft}.layout"
    if shaft in tree.task.shaft:
        layout = list(tree.task.shaft[shaft].layout)
    else:
        gears = [PlaceKeys(gear=name) for name, stages in carried.items() if stages[0].gears]
        outside = [PlaceKeys(stage=name) for name, stages in carried.items() if not stages[0].gears]
        second = PlaceKeys.model_construct(bearing="B", after=None if gears else 150.0)
        layout = [*outside[1:], PlaceKeys(bearing="A", locating=True), *gears, second, *outside[:1]]
    for coupling in (name for name in couplings if name not in map(name_of, layout)):
        layout.insert(0 if layout and layout[0].bearing else len(layout), PlaceKeys(coupling=coupling))
    options = {
        "gear": [name for name, stages in carried.items() if stages[0].gears],
        "stage": [name for name, stages in carried.items() if not stages[0].gears],
        "coupling": couplings,
    }
    names = [name_of(entry) for entry in layout]
    if layout and layout[0].after:
        raise TaskError(at_key(f"{where}.1.after", Text("error.first_after")))
    given = tree.task.shaft[shaft].layout if shaft in tree.task.shaft else []
    for entry, name in zip(layout, names, strict=True):
        at = next((f"{where}.{number}" for number, one in enumerate(given, 1) if one is entry), where)
        kinds = [kind for kind in ("bearing", *options) if getattr(entry, kind)]
        if len(kinds) != 1:
            raise TaskError(at_key(at, Text("error.one_kind")))
        if names.count(name) > 1 or (entry.bearing and name in carried):
            raise TaskError(at_key(at, Text("error.name_taken", name=name)))
        if not entry.bearing and name not in options[kinds[0]]:
            raise TaskError(at_key(at, Text("error.not_carried", name=name, shaft=shaft)))
        own = [stage.name for stage in carried.get(name, ())]
        if strange := [stage for stage in entry.meshes if stage not in own]:
            raise TaskError(at_key(f"{at}.meshes", not_one_of(strange[0], own)))
        if entry.locating and not entry.bearing:
            raise TaskError(at_key(at, Text("error.foreign_keys", name=name, keys="locating")))
    if missing := [name for name in carried if name not in names]:
        raise TaskError(at_key(where, Text("error.left_out", names=", ".join(missing))))
    bearings = [entry for entry in layout if entry.bearing]
    if len(bearings) != 2:
        raise TaskError(
            at_key(
                where, Text("error.two_bearings", count=len(bearings), names=", ".join(map(name_of, bearings)) or "–")
            )
        )
    if sum(entry.locating for entry in bearings) != 1:
        raise TaskError(at_key(where, Text("error.one_locating", one=name_of(bearings[0]), other=name_of(bearings[1]))))
    return layout


def places_on(
    calc: Calc, tree: Tree, shaft: str, layout: list[PlaceKeys], balance: Balance, sized: Mapping[str, Pair | Flexible]
) -> list[Place]:
    """A mate whose side is not given lies on +y if it drives this shaft, and else opposite."""
    carried, places = _stages_at(tree, shaft), list[Place]()
    for entry in layout:
        name = name_of(entry)
        place = Place(name, entry.after or 0.0, entry.locating)
        if entry.coupling:
            place = replace(
                place, contacts=[Contact(0, name != "motor", balance.T[shaft if name == "motor" else name])]
            )
        for stage in carried.get(name, ()):
            drives, made = stage.keys.source == shaft, sized[stage.name]
            contact = Contact(
                entry.meshes.get(stage.name, 180.0 * drives), drives, balance.T[stage.name if drives else shaft]
            )
            if isinstance(made, Pair):
                contact = replace(contact, forces=made.forces[not drives])
                place = replace(place, teeth=place.teeth or made.teeth[not drives], gear=gear_scope(calc, name))
            else:
                wheel, contact = made.wheels[not drives], replace(contact, pull=made.pull)
                place = replace(
                    place,
                    hub_material=wheel.hub_material,
                    least_bore=wheel.bore,
                    least_hub=wheel.least_hub,
                    width=wheel.width,
                    radius=wheel.radius,
                )
            place = replace(place, contacts=[*place.contacts, contact])
        places.append(place)
    return places
