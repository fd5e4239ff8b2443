"""The task's `[adopt]` table: values that the user fixes by their name in the result."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager

from sizing.core.errors import TaskError, at_key, nearest
from sizing.core.units import Unit
from sizing.task.quantities import read_quantity, require_positive, require_whole
from sizing.task.words import read_flag, read_word
from sizing.text import Text


class Pins:
    """A pin is read when its value comes up, since only then is its unit known."""

    def __init__(self, table: Mapping[str, object]) -> None:
        self._typed: dict[str, object] = {}
        for name, typed in flatten(table):
            if name in self._typed:
                raise TaskError(at_key(f"adopt.{name}", Text("error.pinned_twice")))
            self._typed[name] = typed
        self.exist = bool(self._typed)

    def __contains__(self, name: str) -> bool:
        return name in self._typed

    def number(
        self, name: str, unit: Unit, *, whole: bool = False, signed: bool = False, zero: bool = False
    ) -> float | None:
        if name not in self._typed:
            return None
        with _blaming(name):
            number = read_quantity(self._typed[name], unit)
            if not signed and not (zero and number == 0):
                require_positive(number)
            return require_whole(number) if whole else number

    def word(self, name: str, options: Collection[str] | None) -> str | None:
        if name not in self._typed:
            return None
        with _blaming(name):
            return read_word(self._typed[name], options)

    def truth(self, name: str) -> bool | None:
        if name not in self._typed:
            return None
        with _blaming(name):
            return read_flag(self._typed[name])

    @contextmanager
    def suspended(self, names: Collection[str]) -> Iterator[bool]:
        """Go on as if these were not pinned. Yields whether any of them was."""
        whole = self._typed
        self._typed = {name: typed for name, typed in whole.items() if name not in names}
        try:
            yield len(self._typed) < len(whole)
        finally:
            self._typed = whole

    def unused(self, names: Collection[str]) -> list[str]:
        return [name for name in self._typed if name not in names]

    def refuse_unused(self, names: Collection[str]) -> None:
        problems = []
        for name in self.unused(names):
            guess = nearest(name, names)
            cause = Text("error.unknown_pin_guess", guess=guess) if guess else Text("error.unknown_pin")
            problems.append(at_key(f"adopt.{name}", cause))
        if problems:
            raise TaskError(*problems)


def flatten(table: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, object]]:
    """With dotted names."""
    for key, entry in table.items():
        if isinstance(entry, Mapping):
            yield from flatten(entry, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", entry


@contextmanager
def _blaming(name: str) -> Iterator[None]:
    try:
        yield
    except TaskError as error:
        raise TaskError(at_key(f"adopt.{name}", error.problems[0])) from None
