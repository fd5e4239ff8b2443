"""The kind `bolted_joint`: bolts that share an axial force."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

from sizing.bolt.joint import CLASSES, BoltClass, Bolts, size_bolts
from sizing.catalogue.threads import FASTENER_LENGTHS
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.units import MM, N
from sizing.task import schema
from sizing.task.schema import Force, Task, quantity
from sizing.text import Text


class BoltedJointTask(Task):
    force: Force
    count: Annotated[int, schema.count(1, 200)]
    strength_class: BoltClass = "8.8"
    grip: Annotated[float, quantity(MM, 1, 500)] | None = None


TASK = BoltedJointTask


@dataclass(frozen=True)
class BoltSet:
    """Hexagon bolts with nuts, which clamp `grip` between them."""

    bolts: Bolts
    grip: float
    length: float

    @property
    def nut_height(self) -> float:
        """An estimate of that of ISO 4032."""
        return round(0.85 * self.bolts.d, 1)

    @property
    def parts(self) -> Mapping[str, object]:
        return {"bolt": self}


def calculate(calc: Calc, task: BoltedJointTask) -> BoltSet:
    b = calc.scope("bolts")
    calc.heading(Text("heading.given"))
    F, z = b.given("F", task, "force", N), b.given("count", task, "count", symbol="z")
    strength_class = b.word("strength_class", task.strength_class, task.origin("strength_class"), CLASSES)
    calc.heading(Text("heading.bolts"))
    bolts = size_bolts(b, F, z, strength_class)
    calc.heading(Text("heading.bolt_length"), 2)
    return bolt_set(b, bolts, b.state("grip", task.grip or 3 * bolts.d, MM, task.origin("grip"), symbol="l_b"))


def bolt_set(b: Calc, bolts: Bolts, grip: Value) -> BoltSet:
    needed = b.derive("l_req", grip + 0.85 * b.written("d") + 2 * b.written("P"), MM, symbol="l_min")
    listed = next((float(length) for length in FASTENER_LENGTHS if length >= needed.raw), None)
    b.require(listed is not None, Text("error.no_bolt_length", length=needed.shown), needed)
    length = b.state("l", listed, MM, source=Text("rule.shortest_key"))
    b.check(length, at_least=needed, advice=Text("advice.bolt_length"), minor=True)
    return BoltSet(bolts, grip.raw, length.raw)
