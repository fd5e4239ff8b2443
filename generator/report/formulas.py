"""Recorded formulas in typst's notation for mathematics. Only symbols and numbers get here, never users' text."""

from collections.abc import Iterator
from dataclasses import dataclass

from sizing.core.entries import Value
from sizing.core.formula import Bare, Const, Expr, Op
from sizing.core.units import ONE, Unit
from sizing.text import Symbol, Text, significant

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_SIGNS = {"+": "+", "-": "-", "*": "dot"}


def symbol(spelling: str) -> str:
    parts = Symbol.of(spelling)
    base = parts.base if len(parts.base) == 1 else f'italic("{parts.base}")'
    return f'attach({base}, br: "{parts.index}")' if parts.index else base


def amount(number: float, unit: Unit, lang: str) -> str:
    """`qty` is defined in the template. As a string, a decimal comma gets no space after it."""
    return f'qty("{significant(number, lang).replace("-", "−")}", "{unit.pretty}")'


@dataclass(frozen=True)
class Setter:
    """Sets a formula in symbols, or with `numbers` in their place. `flat` has no fraction bars, so it can break."""

    lang: str
    numbers: bool
    flat: bool = False

    def terms(self, formula: Expr) -> list[tuple[str, str]]:
        """The formula in the pieces between which a line may break, each also in its flat form."""
        flat = Setter(self.lang, self.numbers, flat=True)
        return [
            (f"{sign} {self._at(term, level)}", f"{sign} {flat._at(term, level)}")
            for sign, term, level in _split(formula)
        ]

    def _at(self, node: Expr, level: int) -> str:
        """Bracketed if it binds less tightly than its place asks for."""
        text, own = self._set(node)
        return self._bracketed(text) if own < level else text

    def _bracketed(self, text: str) -> str:
        return f"paren.l {text} paren.r" if self.flat else f"({text})"

    def _set(self, node: Expr) -> tuple[str, int]:
        if isinstance(node, Value):
            return self._amount(node.raw / node.unit.scale, node.unit) if self.numbers else (symbol(node.symbol), _ATOM)
        if isinstance(node, Const):
            named = node.symbol and (node.unit is ONE or not self.numbers)  # π stays π
            return (symbol(node.symbol), _ATOM) if named else self._amount(node.number, node.unit)
        if isinstance(node, Bare):
            if self.numbers:
                return self._amount(node.raw, ONE)
            return f'frac({self._at(node.of, _SUM)}, qty("", "{node.unit.pretty}"))', _POWER
        assert isinstance(node, Op)
        return self._operation(node)

    def _amount(self, number: float, unit: Unit) -> tuple[str, int]:
        return amount(number, unit, self.lang), _SUM if number < 0 else _ATOM if unit == ONE else _POWER

    def _operation(self, node: Op) -> tuple[str, int]:
        first, last = node.args[0], node.args[-1]
        if node.name in _SIGNS:
            level = _PRODUCT if node.name == "*" else _SUM
            return f"{self._at(first, level)} {_SIGNS[node.name]} {self._at(last, _PRODUCT)}", level
        if node.name == "/" and self.flat:
            return f"{self._at(first, _PRODUCT)} slash {self._at(last, _ATOM)}", _SUM
        if node.name == "/":
            return f"frac({self._at(first, _SUM)}, {self._at(last, _SUM)})", _POWER
        if node.name == "^":
            if self.flat and isinstance(first, Op):
                return self._raised(first, self._at(last, _SUM)), _POWER
            return f"attach({self._at(first, _ATOM)}, tr: {self._at(last, _SUM)})", _POWER
        if node.name == "neg":
            return f"- {self._at(first, _PRODUCT)}", _SUM
        if node.name == "abs":
            return f"abs({self._at(first, _SUM)})", _ATOM
        if node.name in ("sqrt", "cbrt"):
            degree = 2 if node.name == "sqrt" else 3
            if self.flat:
                return self._raised(first, f"1 slash {degree}"), _POWER
            return f"root({'3' if degree == 3 else '#none'}, {self._at(first, _SUM)})", _POWER
        # A semicolon, since the comma may be decimal.
        arguments = " semi ".join(self._at(argument, _SUM) for argument in node.args)
        return f'op("{Text(f"function.{node.name}").render(self.lang)}") {self._bracketed(arguments)}', _POWER

    def _raised(self, base: Expr, exponent: str) -> str:
        """On the closing bracket alone, so that the base can still break."""
        return f"paren.l {self._at(base, _SUM)} attach(paren.r, tr: {exponent})"


def _split(node: Expr) -> Iterator[tuple[str, Expr, int]]:
    """The terms of a sum, or else the factors of a product, each with its sign and the level that it is set at."""
    if not isinstance(node, Op) or node.name not in _SIGNS:
        yield "", node, _SUM
        return
    first, last = node.args
    if isinstance(first, Op) and first.name in _SIGNS and (first.name == "*") == (node.name == "*"):
        yield from _split(first)
    else:
        yield "", first, _PRODUCT if node.name == "*" else _SUM
    yield _SIGNS[node.name], last, _PRODUCT
