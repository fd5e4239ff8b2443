"""The task keys of everything that has a keyed hub."""

from typing import Annotated, Self

from pydantic import model_validator

from sizing.catalogue.keys import KEY_STANDARDS, THICKEST
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.errors import TaskError, at_key
from sizing.core.formula import PI
from sizing.core.units import KW, MM, NM, PER_S, RPM
from sizing.task.schema import ApplicationFactor, Power, Speed, SteelName, Task, Torque, one_of, quantity
from sizing.text import Text

SeatDiameter = Annotated[float, quantity(MM, 7, THICKEST)]


class KeyChoice(Task):
    key_standard: Annotated[str, one_of(lambda: KEY_STANDARDS)] = "JUS"
    key_material: SteelName = "E335"


class KeyKeys(KeyChoice):
    application_factor: ApplicationFactor = 1.0


class LoadedKeyKeys(KeyKeys):
    """The load is a torque, or a power with its speed."""

    power: Power | None = None
    speed: Speed | None = None
    torque: Torque | None = None

    @model_validator(mode="after")
    def _one_load(self) -> Self:
        if self.torque and (self.power or self.speed):
            raise TaskError(at_key("torque", Text("error.torque_and_power")))
        if bool(self.power) != bool(self.speed):
            raise TaskError(at_key("speed" if self.power else "power", Text("error.power_with_speed")))
        return self


def given_load(key: Calc, task: LoadedKeyKeys) -> list[Value]:
    """Write the task's load among the given data."""
    if task.torque:
        load = [key.given("T_nominal", task, "torque", NM, symbol="T_n")]
    elif task.power:
        load = [key.given("P", task, "power", KW), key.given("n", task, "speed", RPM)]
    else:
        return []
    return [*load, key.given("K_A", task, "application_factor")]


def key_torque(key: Calc, load: list[Value]) -> Value | None:
    """The torque on the key, which includes the application factor."""
    match load:
        case [T, K_A]:
            return key.derive("T", T * K_A, NM)
        case [P, n, K_A]:
            omega = key.derive("omega", 2 * PI * n, PER_S)
            return key.derive("T", P / omega * K_A, NM)
    return None
