"""What a drive hands to the generator."""

from collections.abc import Mapping
from dataclasses import dataclass

from sizing.actuator.dimensions import Actuator
from sizing.belt.dimensions import BeltDrive
from sizing.chain.dimensions import Sprocket
from sizing.shaft.carrying import GearedShaft


@dataclass(frozen=True)
class Link:
    """A stage in the kinematic scheme. `gears` are the names of its two wheels, if they have any."""

    name: str
    kind: str
    source: str
    to: str
    gears: tuple[str, ...]


@dataclass(frozen=True)
class Scheme:
    motor: str
    links: tuple[Link, ...]
    consumers: Mapping[str, str]


@dataclass(frozen=True)
class Drive:
    actuator: Actuator | None
    shafts: Mapping[str, GearedShaft]
    stages: Mapping[str, BeltDrive | tuple[Sprocket, Sprocket]]

    @property
    def parts(self) -> Mapping[str, object]:
        """By folder and stem."""
        found = {f"actuator/{stem}": part for stem, part in self.actuator.parts.items()} if self.actuator else {}
        for name, shaft in self.shafts.items():
            found |= {f"{name}/shaft": shaft.assembly.shaft} | {
                f"{name}/{stem}": gear for stem, (gear, _, _) in shaft.gears.items()
            }
        for name, made in self.stages.items():
            if isinstance(made, BeltDrive):
                found |= {f"{name}/{stem}": part for stem, part in made.parts.items()}
            else:
                found |= {f"{name}_driver/sprocket": made[0], f"{name}_driven/sprocket": made[1]}
        return found
