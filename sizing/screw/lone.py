"""The kind `power_screw`: a screw with its nut."""

from sizing.core.calc import Calc, proportion
from sizing.core.units import MM
from sizing.key.task import KeyChoice
from sizing.screw.choice import size_screw
from sizing.screw.dimensions import PowerScrew
from sizing.screw.nut import lone_flange
from sizing.screw.task import ScrewKeys, write_duty
from sizing.text import Text


class PowerScrewTask(ScrewKeys, KeyChoice):
    pass


TASK = PowerScrewTask


def calculate(calc: Calc, task: PowerScrewTask) -> PowerScrew:
    calc.heading(Text("heading.given"))
    duty, starts = write_duty(calc, task), calc.scope("thread").given("starts", task, "starts", symbol="n_p")
    calc.heading(Text("heading.screw"))
    sized = size_screw(calc, duty, starts, task)
    flange = calc.scope("nut").default("D_flange", lone_flange(sized.spigot), MM, **proportion("nut_flange", "D_v"))
    return sized.with_flange(flange.raw)
