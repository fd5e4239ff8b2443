"""Every formula is replayed through pint's own registry, which proves its dimensions and the inner system."""

import operator
import re

import numpy as np
import pint
import pytest

import sizing
from sizing.core.entries import Value
from sizing.core.formula import Bare, Const
from sizing.core.units import MM, ROOT_MPA, N
from tasks import (
    ACTUATOR,
    BELT,
    BELT_KINDS,
    COURSE_CHAIN,
    COURSE_KEY,
    GEAR_SHAFT,
    NOTCHED_SHAFT,
    PAIRS,
    SMALL_CHAIN,
    SPROCKET,
    pinned,
    random_shaft,
    variant,
)

UNITS = pint.UnitRegistry()
OPERATIONS = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "min": min, "max": max,
    "^": lambda base, power: base ** power.m_as(""), "sqrt": np.sqrt, "cbrt": np.cbrt, "sin": np.sin, "cos": np.cos,
    "cot": lambda angle: 1 / np.tan(angle), "arcsin": np.arcsin, "abs": abs, "neg": operator.neg,
    "inv": lambda angle: np.tan(angle) - angle.to(""),
    "log": np.log10, "tan": np.tan, "arctan": np.arctan, "arccos": np.arccos,
}  # fmt: skip
TASKS = [
    *PAIRS.values(),
    variant("a", "V3"),
    variant("b", "V5"),
    *(BELT | {"belt": kind, "ratio": ratio} for kind in BELT_KINDS for ratio in (0.5, 5)),
    BELT | {"fatigue": {"stress": "9 MPa", "cycles": 1e7, "exponent": 8}},
    ACTUATOR | {"starts": 2, "bolt_class": "10.9"},
    ACTUATOR | {"stroke": "900 mm", "force": "5 kN"},
    COURSE_CHAIN,
    COURSE_KEY,
    GEAR_SHAFT,
    NOTCHED_SHAFT,
    random_shaft(1),
    SPROCKET | {"torque": "300 Nm"},
    pinned(SMALL_CHAIN | {"series": "A"}, chain__links=51),
    pinned(SMALL_CHAIN, chain__a="310 mm"),
]


def unit_of(unit):
    if unit is ROOT_MPA:
        return UNITS.Unit("MPa**0.5")
    return UNITS.Unit(re.sub(r"(?<=[a-z])(\d)", r"**\1", unit.name))


def replayed(node):
    if isinstance(node, Value | Const):
        return UNITS.Quantity(float(node.value if isinstance(node, Value) else node.number), unit_of(node.unit))
    if isinstance(node, Bare):
        return UNITS.Quantity(replayed(node.of).m_as(unit_of(node.unit)))
    return OPERATIONS[node.name](*map(replayed, node.args))


@pytest.mark.parametrize("task", TASKS)
def test_formulas_have_the_dimension_and_the_size_of_their_results(task):
    computed = [value for value in sizing.solve(task).values.values() if value.formula and value.origin == "computed"]
    assert len(computed) > 5
    for value in computed:
        assert replayed(value.formula).m_as(unit_of(value.unit)) == pytest.approx(value.value, rel=1e-9), value.name


def test_the_replay_refuses_a_wrong_dimension():
    with pytest.raises(pint.DimensionalityError):
        replayed(Const(1, MM) + Const(1, N))
