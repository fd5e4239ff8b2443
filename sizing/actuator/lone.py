"""The kind `actuator`: a power screw in its housing, and the bolts that hold it. A drive sizes its own the same way."""

from typing import Annotated

from sizing.actuator.dimensions import Actuator
from sizing.actuator.guide import size_guide
from sizing.actuator.housing import size_housing
from sizing.bolt.joint import CLASSES, BoltClass, size_bolts
from sizing.core.calc import Calc, proportion
from sizing.core.units import MM, RPM
from sizing.key.task import KeyChoice
from sizing.screw.choice import SizedScrew, size_screw
from sizing.screw.task import ScrewKeys, write_duty
from sizing.task.schema import count
from sizing.text import Text

_FEWEST_BOLTS, _MOST_BOLTS = 3, 24


class ActuatorKeys(ScrewKeys):
    bolt_class: BoltClass = "8.8"
    bolt_count: Annotated[int, count(_FEWEST_BOLTS, _MOST_BOLTS)] = 4


class ActuatorTask(ActuatorKeys, KeyChoice):
    pass


TASK = ActuatorTask


def calculate(calc: Calc, task: ActuatorTask) -> Actuator:
    calc.heading(Text("heading.given"))
    duty, starts = write_duty(calc, task), calc.scope("thread").given("starts", task, "starts", symbol="n_p")
    calc.heading(Text("heading.screw"))
    return size_actuator(calc, size_screw(calc, duty, starts, task), task)


def size_actuator(calc: Calc, sized: SizedScrew, keys: ActuatorKeys) -> Actuator:
    """Points 2 and 3 of the assignment."""
    b, s = calc.scope("bolts"), calc.scope("screw")
    calc.heading(Text("heading.bolts"))
    z = b.given("count", keys, "bolt_count", symbol="z")
    b.require(
        _FEWEST_BOLTS <= z.raw <= _MOST_BOLTS,
        Text("error.outside", value=z.raw, low=_FEWEST_BOLTS, high=_MOST_BOLTS),
        z,
    )
    bolts = size_bolts(
        b, sized.duty.F, z, b.word("strength_class", keys.bolt_class, keys.origin("bolt_class"), CLASSES)
    )

    calc.heading(Text("heading.actuator"))
    calc.heading(Text("heading.guide"), 2)
    guide = size_guide(calc, sized)
    piston = calc.scope("nut").state("D_flange", guide.bush.outside, MM, **proportion("piston", "D_v"))
    screw = sized.with_flange(piston.raw, guide.tube.pins)
    calc.heading(Text("heading.housing"), 2)
    standing = size_housing(calc, screw, guide.bush, bolts, sized.duty.F)
    speed, locks = s.written("n").raw / RPM.scale, bool(s.written("self_locking").value)
    rating = calc.scope("screw_bearing").written("C_0_req").raw
    return Actuator(screw, guide.tube, guide.eye, guide.bush, *standing, rating, sized.duty.F.raw, speed, locks)
