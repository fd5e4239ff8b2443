"""Numbers that remember their arithmetic, so that the formula that computes is the one that is typeset."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from sizing.core.units import ONE, Unit


class Expr:
    """A node of a formula. `raw` is its size in the inner system, or NaN where it has none."""

    raw: float

    def leaves(self) -> Iterator[Expr]:
        yield self

    def __add__(self, other: Operand) -> Expr:
        return _arithmetic("+", self, other)

    def __radd__(self, other: Operand) -> Expr:
        return _arithmetic("+", other, self)

    def __sub__(self, other: Operand) -> Expr:
        return _arithmetic("-", self, other)

    def __rsub__(self, other: Operand) -> Expr:
        return _arithmetic("-", other, self)

    def __mul__(self, other: Operand) -> Expr:
        return _arithmetic("*", self, other)

    def __rmul__(self, other: Operand) -> Expr:
        return _arithmetic("*", other, self)

    def __truediv__(self, other: Operand) -> Expr:
        return _arithmetic("/", self, other)

    def __rtruediv__(self, other: Operand) -> Expr:
        return _arithmetic("/", other, self)

    def __pow__(self, other: Operand) -> Expr:
        return _apply("^", self, other)

    def __rpow__(self, other: Operand) -> Expr:
        return _apply("^", other, self)


Operand = Expr | float


class Const(Expr):
    """A figure written into a formula, such as `Const(180, DEG)`."""

    def __init__(self, number: float, unit: Unit = ONE, symbol: str = "") -> None:
        self.number, self.unit, self.symbol = number, unit, symbol
        self.raw = number * unit.scale


@dataclass(eq=False)
class Op(Expr):
    name: str
    args: tuple[Expr, ...]
    raw: float

    def leaves(self) -> Iterator[Expr]:
        for arg in self.args:
            yield from arg.leaves()


class Bare(Expr):
    """The number of a value in a stated unit, as empirical formulas take it."""

    def __init__(self, of: Expr, unit: Unit) -> None:
        self.of, self.unit = of, unit
        self.raw = of.raw / unit.scale

    def leaves(self) -> Iterator[Expr]:
        return self.of.leaves()


PI, EULER = Const(math.pi, symbol="pi"), Const(math.e, symbol="e")

_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "cot": lambda angle: 1 / math.tan(angle),
    "arcsin": math.asin,
    "arccos": math.acos,
    "arctan": math.atan,
    "log": math.log10,
    "inv": lambda angle: math.tan(angle) - angle,
    "neg": operator.neg,
    "abs": abs,
    "min": min,
    "max": max,
}


def as_expr(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Const(operand)


def _apply(name: str, *operands: Operand) -> Expr:
    args = tuple(map(as_expr, operands))
    numbers = [arg.raw for arg in args]
    try:
        raw = math.nan if any(map(math.isnan, numbers)) else _OPERATIONS[name](*numbers)
    except (ArithmeticError, ValueError):
        raw = math.nan  # reported, with the pins behind it, when the result is given a name
    return Op(name, args, raw)


def _arithmetic(name: str, first: Operand, second: Operand) -> Expr:
    """A short way for what carries a NaN by itself, and is most of a calculation's work."""
    a = first if isinstance(first, Expr) else Const(first)
    b = second if isinstance(second, Expr) else Const(second)
    return Op(name, (a, b), _OPERATIONS[name](a.raw, b.raw) if b.raw or name != "/" else math.nan)


def _function(name: str) -> Callable[..., Expr]:
    return lambda *operands: _apply(name, *operands)


sqrt, cbrt = _function("sqrt"), _function("cbrt")
sin, cos, tan, cot = map(_function, ("sin", "cos", "tan", "cot"))
arcsin, arccos, arctan = map(_function, ("arcsin", "arccos", "arctan"))
magnitude, log, inv = map(_function, ("abs", "log", "inv"))
least, greatest = _function("min"), _function("max")


def total(terms: Iterable[Expr], minus: Iterable[Expr] = ()) -> Expr | None:
    """The sum of `terms` less that of `minus`, or None if there are neither."""
    result: Expr | None = None
    for term in terms:
        result = term if result is None else result + term
    for term in minus:
        result = _apply("neg", term) if result is None else result - term
    return result
