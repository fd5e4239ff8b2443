"""The keys that describe a pair of gears, alone or as a stage, and the sizing that they ask for."""

from typing import Annotated

from sizing.catalogue.gears import HARDENINGS, find_gear_steel, gear_steel_names, gear_steel_rows, wheel_materials
from sizing.core.entries import Value
from sizing.core.errors import TaskError, at_key
from sizing.core.units import DEG, MM, ONE
from sizing.gear.bevel import size_bevel
from sizing.gear.cylindrical import STEEPEST, Layout, size_cylindrical
from sizing.gear.mesh import FEWEST_TEETH, MOST_TEETH, Duty, Pair
from sizing.gear.worm import DIAMETER_FACTORS, FEWEST_WHEEL_TEETH, MOST_STARTS, size_worm
from sizing.task.schema import Length, Reader, Table, one_of, quantity, signed
from sizing.task.words import read_word
from sizing.text import Text

TYPES = ("cylindrical", "bevel", "worm")
_OWN_KEYS = {
    "cylindrical": {"module", "helix_angle", "centre_distance", "face_width"},
    "bevel": {"mean_module", "face_width"},
    "worm": {"module", "diameter_factor", "wheel_material"},
}

GearSteel = Annotated[str, Reader(lambda typed: find_gear_steel(read_word(typed, None)), options=gear_steel_names)]
Hardening = Annotated[str, one_of(lambda: HARDENINGS)]
Module = Annotated[float, quantity(MM, 0.5, 50)]


class GearKeys(Table):
    module: Module | None = None
    mean_module: Module | None = None
    helix_angle: Annotated[float, signed(DEG, STEEPEST, negative=False)] = 0.0
    centre_distance: Length | None = None
    face_width: Length | None = None
    diameter_factor: Annotated[float, quantity(ONE, *DIAMETER_FACTORS)] = 10.0
    wheel_material: Annotated[str, one_of(wheel_materials)] = "CuSn12"


def given_module(keys: GearKeys, kind: str, where: str = "") -> float:
    """Also refuses the keys of other types of gear."""
    if foreign := sorted(keys.model_fields_set.intersection(GearKeys.model_fields) - _OWN_KEYS[kind]):
        raise TaskError(
            at_key(where + foreign[0], Text("error.other_type", type=kind, keys=", ".join(sorted(_OWN_KEYS[kind]))))
        )
    if (module := keys.mean_module if kind == "bevel" else keys.module) is None:
        raise TaskError(at_key(where + ("mean_module" if kind == "bevel" else "module"), Text("error.missing")))
    return module


def teeth_fault(kind: str, first: float, second: float) -> Text | None:
    if kind == "worm":
        return None if first <= MOST_STARTS and FEWEST_WHEEL_TEETH <= second <= MOST_TEETH else Text("error.worm_teeth")
    sound = min(first, second) >= FEWEST_TEETH and max(first, second) <= MOST_TEETH
    return None if sound else Text("error.gear_teeth", first=first, second=second, low=FEWEST_TEETH, high=MOST_TEETH)


def require_hardening(steel: str, hardening: str | None, key: str) -> None:
    listed = [row.words["hardening"] for row in gear_steel_rows(steel)]
    if hardening and hardening not in listed:
        raise TaskError(at_key(key, Text("error.hardening", steel=steel, options=", ".join(listed))))


def size_pair(kind: str, duty: Duty, keys: GearKeys, hand: int, rounded: bool, efficiency: Value | None = None) -> Pair:
    fault = teeth_fault(kind, duty.z[0].raw, duty.z[1].raw)
    duty.mesh.require(fault is None, fault or Text("error.worm_teeth"), *duty.z)
    if kind == "bevel":
        return size_bevel(duty)
    if kind == "worm":
        return size_worm(duty, keys.diameter_factor, keys.wheel_material, hand, efficiency)
    return size_cylindrical(duty, Layout(keys.helix_angle, hand, keys.centre_distance, rounded))
