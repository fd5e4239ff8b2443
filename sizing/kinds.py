"""The kinds of task. A kind is a module with `TASK`, its schema, and `calculate`, beside a sample task."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from importlib.resources import files
from typing import Any

from sizing.core.calc import Calc
from sizing.core.design import Geometry
from sizing.task.schema import Task

KINDS = {
    "chain_drive": "sizing.chain.drive",
    "sprocket": "sizing.chain.sprocket",
    "key": "sizing.key.lone",
    "shaft": "sizing.shaft.lone",
    "bearing": "sizing.bearing.lone",
    "power_screw": "sizing.screw.lone",
    "bolted_joint": "sizing.bolt.lone",
    "actuator": "sizing.actuator.lone",
    "belt_drive": "sizing.belt.lone",
    "gear_pair": "sizing.gear.lone",
    "drive": "sizing.drive.whole",
}


@dataclass(frozen=True)
class Kind:
    schema: type[Task]
    calculate: Callable[[Calc, Any], Geometry]


def load_kind(name: str) -> Kind:
    module = import_module(KINDS[name])
    return Kind(module.TASK, module.calculate)


def sample_file(name: str) -> str:
    return files(KINDS[name].rpartition(".")[0]).joinpath(f"{name}.toml").read_text(encoding="utf-8")
