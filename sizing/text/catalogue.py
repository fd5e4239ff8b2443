"""The one catalogue of labels and messages.

`messages/*.toml` hold `key = ["English", "Serbian in Latin script"]`. In a template, `{name}` is an argument,
`$d_a$` a symbol, and text between backticks is kept from transliteration. Arguments are never transliterated,
so designations and users' own text stay as they are.
"""

from __future__ import annotations

import re
import tomllib
from dataclasses import dataclass
from functools import cache, reduce
from importlib.resources import files
from typing import NamedTuple

from sizing.core.units import DEG, ONE, Unit
from sizing.text.cyrillic import to_cyrillic
from sizing.text.numbers import DIGITS, significant

LANGUAGES = ("en", "sr", "sr-cyrl")

_MARKUP = re.compile(r"(\{\w+\}|`[^`]*`|\$[^$]+\$)")
_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "eta": "η", "lambda": "λ", "mu": "μ",
    "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω",
    "epsilon": "ε",
}  # fmt: skip


@dataclass(frozen=True)
class Symbol:
    """A letter with its index, such as ξ and D."""

    base: str
    index: str = ""

    @classmethod
    def of(cls, spelling: str) -> Symbol:
        base, *index = (_GREEK.get(part, part) for part in spelling.split("_"))
        return cls(base, " ".join(index))

    def __str__(self) -> str:
        return f"{self.base}_{self.index.replace(' ', '')}" if self.index else self.base


@dataclass(frozen=True)
class Amount:
    number: float
    unit: Unit = ONE
    digits: int = DIGITS

    def render(self, lang: str) -> str:
        space = "" if self.unit in (ONE, DEG) else " "
        return f"{significant(self.number, lang, self.digits)}{space}{self.unit.pretty}"


Run = str | Symbol


class Text:
    """A message by its key, to be worded when the language is known."""

    def __init__(self, key: str, /, **args: Wording) -> None:
        self.key, self.args = key, args

    def render(self, lang: str = "en") -> str:
        return render(self, lang)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and (self.key, self.args) == (other.key, other.args)

    def __hash__(self) -> int:
        return hash(self.key)

    def __repr__(self) -> str:
        return f"Text({self.key!r})"


Wording = Text | Amount | Symbol | str | float


def listing(texts: list[Text]) -> Text:
    """One or more texts with commas between them."""
    return reduce(lambda first, second: Text("text.and", first=first, second=second), texts)


def runs(wording: Wording, lang: str) -> list[Run]:
    """Plain text and symbols in turn, for media that can set an index."""
    if isinstance(wording, str | Symbol):
        return [wording]
    if isinstance(wording, Amount):
        return [wording.render(lang)]
    if not isinstance(wording, Text):
        return [significant(wording, lang)]
    merged: list[Run] = []
    for piece in _pieces(wording.key, lang):
        for run in runs(wording.args[piece.name], lang) if isinstance(piece, _Argument) else [piece]:
            if isinstance(run, str) and merged and isinstance(merged[-1], str):
                merged[-1] += run
            else:
                merged.append(run)
    return merged


def render(wording: Wording, lang: str) -> str:
    return "".join(map(str, runs(wording, lang)))


class _Argument(NamedTuple):
    name: str


@cache
def _pieces(key: str, lang: str) -> tuple[Run | _Argument, ...]:
    if lang not in LANGUAGES:
        raise ValueError(Text("error.unknown_word", word=lang, options=", ".join(LANGUAGES)).render())
    pieces: list[Run | _Argument] = []
    for position, piece in enumerate(_MARKUP.split(templates()[key][lang != "en"])):
        if position % 2 == 0:
            pieces.append(to_cyrillic(piece) if lang == "sr-cyrl" else piece)
        elif piece[0] == "{":
            pieces.append(_Argument(piece[1:-1]))
        else:
            pieces.append(Symbol.of(piece[1:-1]) if piece[0] == "$" else piece[1:-1])
    return tuple(piece for piece in pieces if piece)


@cache
def templates() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for file in files("sizing.text").joinpath("messages").iterdir():
        for topic, entries in tomllib.loads(file.read_text(encoding="utf-8")).items():
            found |= {f"{topic}.{name}": pair for name, pair in entries.items()}
    return found
