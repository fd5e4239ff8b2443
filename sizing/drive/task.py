"""The keys of the kind `drive`."""

import re
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from sizing.actuator.lone import ActuatorKeys
from sizing.belt.lone import BeltKind, Bores
from sizing.belt.stresses import FatigueKeys
from sizing.chain.choice import ChainKeys
from sizing.core.errors import TaskError
from sizing.core.units import DEG, MM, ONE
from sizing.gear.mesh import MOST_TEETH
from sizing.gear.task import TYPES, GearKeys, GearSteel, Hardening
from sizing.key.task import KeyChoice
from sizing.shaft.task import LONGEST, MOST_STATIONS
from sizing.task.schema import (
    Flag,
    Life,
    Line,
    Reader,
    Speed,
    SteelName,
    Table,
    Torque,
    count,
    one_of,
    quantity,
    signed,
)
from sizing.task.service import ServiceKeys
from sizing.task.words import means, read_word
from sizing.text import Text
from sizing.text.spelling import plain

MOST_STAGES = 16
ROTATIONS = ("cw", "ccw", "either", "reversing")
SOLVE = "solve"


def _name(typed: object) -> str:
    """Names become those of values and of files."""
    name = plain(read_word(typed, None)).strip()
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_-]{0,19}", name):
        raise TaskError(Text("error.drive_name", name=name[:40]))
    return name


def _listed(typed: object) -> object:
    return [typed] if isinstance(typed, str) else typed


def _or_solve(figure: Reader) -> Reader:
    return replace(figure, func=lambda t: SOLVE if means(t, SOLVE) else figure.func(t))  # type: ignore[call-arg]


Name = Annotated[str, BeforeValidator(_name)]
ToothCount = Annotated[int | Literal["solve"], _or_solve(count(1, MOST_TEETH))]


class MotorKeys(Table):
    shaft: Name
    speed: Speed


class DrivenActuatorKeys(ActuatorKeys):
    shaft: Name


class MachineKeys(Table):
    shaft: Name
    torque: Torque
    speed: Speed | None = None


class StageKeys(GearKeys, ChainKeys):
    source: Name = Field(alias="from")
    to: Name
    type: Annotated[str, one_of(lambda: (*TYPES, "chain"))] | None = None
    belt: BeltKind | None = None
    teeth: Annotated[dict[Name, ToothCount], Field(min_length=2, max_length=2)] | None = None
    ratio: Annotated[float | Literal["solve"] | None, _or_solve(quantity(ONE, 0.05, 20))] = None
    bores: Bores | None = None
    fatigue: FatigueKeys | None = None


class PlaceKeys(Table):
    bearing: Name | None = None
    gear: Name | None = None
    stage: Name | None = None
    coupling: Annotated[str, one_of(lambda: ("motor", "actuator", "machine"))] | None = None
    after: Annotated[float, quantity(MM, high=LONGEST)] | None = None
    locating: Flag = False
    meshes: dict[Name, Annotated[float, signed(DEG, 360)]] = {}


class ShaftKeys(Table):
    layout: Annotated[list[PlaceKeys], Field(max_length=MOST_STATIONS)]


class DriveTask(ServiceKeys, KeyChoice):
    rotation: Annotated[str, one_of(lambda: ROTATIONS)] = "either"
    gear_material: GearSteel = "16MnCr5"
    gear_hardening: Hardening | None = None
    shaft_material: SteelName = "C45"
    bearing_life: Life = 10000.0
    detail: Annotated[list[Line], Field(max_length=MOST_STAGES + 1), BeforeValidator(_listed)] = []
    motor: MotorKeys
    actuator: DrivenActuatorKeys | None = None
    machine: MachineKeys | None = None
    stage: Annotated[dict[Name, StageKeys], Field(max_length=MOST_STAGES)] = {}
    shaft: dict[Name, ShaftKeys] = {}
