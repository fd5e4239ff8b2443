"""The outcome of a calculation."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Protocol

from sizing.core.entries import Check, Entry, Headline, Note, Rejected, Value
from sizing.text import Text, render

FORMAT = 1


class Geometry(Protocol):
    """The dimensions that a kind of task hands to the generator."""

    @property
    def parts(self) -> Mapping[str, object]: ...


@dataclass(frozen=True)
class TitleBlock:
    author: str = ""
    institution: str = ""
    date: str = ""
    drawing_number: str = ""


@dataclass(frozen=True)
class Design:
    """A sized and checked task. Its public face is `kind`, `title`, `ok`, `values`, `checks`, `parts`, `to_dict`."""

    kind: str
    title: str
    title_block: TitleBlock
    entries: tuple[Entry, ...] = field(repr=False)
    geometry: Geometry | None = field(repr=False)  # None when the calculation could not finish
    choices: Sequence[Mapping[str, str | int]] = field(default=(), repr=False)  # see `Calc.offer`

    @cached_property
    def values(self) -> Mapping[str, Value]:
        return {entry.name: entry for entry in self.entries if isinstance(entry, Value)}

    @cached_property
    def checks(self) -> Mapping[str, Check]:
        return {entry.name: entry for entry in self.entries if isinstance(entry, Check)}

    @property
    def parts(self) -> Mapping[str, object]:
        """Each part's dimensions by its file stem, as the part builders take them."""
        return self.geometry.parts if self.geometry else {}

    @property
    def failing(self) -> list[Check]:
        return [check for check in self.checks.values() if check.status == "fails"]

    @property
    def ok(self) -> bool:
        return self.geometry is not None and not self.failing

    @property
    def headlines(self) -> list[Value]:
        names = (name for entry in self.entries if isinstance(entry, Headline) for name in entry.names)
        return [self.values[name] for name in names if name in self.values]

    @property
    def main_checks(self) -> list[Check]:
        """The failing ones first, then the others part by part."""
        holding = [check for check in self.checks.values() if not check.minor and check.status != "fails"]
        owners = [check.subject.owner for check in holding]
        return [*self.failing, *sorted(holding, key=lambda check: owners.index(check.subject.owner))]

    @property
    def verdict(self) -> Text:
        return Text("verdict.ok" if self.ok else "verdict.fails" if self.geometry else "verdict.unfinished")

    @property
    def rejected(self) -> list[Rejected]:
        return [entry for entry in self.entries if isinstance(entry, Rejected)]

    @property
    def notes(self) -> list[Text]:
        return [entry.text for entry in self.entries if isinstance(entry, Note)]

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        """The content of `result.json`. Only its notes and the names of rejected candidates follow `lang`."""
        return {
            "format": FORMAT,
            "kind": self.kind,
            "title": self.title,
            "ok": self.ok,
            "values": {name: _value(value) for name, value in self.values.items()},
            "checks": {name: _check(check) for name, check in self.checks.items()},
            "rejected": [
                {"candidate": render(tried.candidate, lang), "check": tried.check.name, "value": tried.check.value}
                for tried in self.rejected
            ],
            "notes": [note.render(lang) for note in self.notes],
        }


def _value(value: Value) -> dict[str, Any]:
    entry = {"value": value.value, "unit": value.unit.name, "origin": value.origin}
    return entry | {"basis": value.basis} if value.basis else entry


def _check(check: Check) -> dict[str, Any]:
    entry = {"value": check.value, "min": check.min, "max": check.max, "status": check.status}
    return entry if check.usual is None else entry | {"usual_max": check.usual_max}
