"""The ways in which a calculation stops."""

from collections.abc import Iterable
from difflib import get_close_matches

from sizing.text import Text


class WordedError(Exception):
    """An error that users read, in any of the languages."""

    def __init__(self, *problems: Text) -> None:
        super().__init__(*problems)
        self.problems = problems

    def message(self, lang: str = "en") -> str:
        return "\n".join(problem.render(lang) for problem in self.problems)

    def __str__(self) -> str:
        return self.message()


class TaskError(WordedError, ValueError):
    """Bad input. Each problem names its key and the cause."""


class Conflict(TaskError):
    """Pins that make the geometry impossible."""

    def __init__(self, cause: Text, pins: frozenset[str]) -> None:
        super().__init__(Text("error.conflict", pins=", ".join(sorted(pins)), cause=cause))
        self.cause, self.pins = cause, pins

    def __reduce__(self) -> tuple[type, tuple[Text, frozenset[str]]]:
        return Conflict, (self.cause, self.pins)


class Halt(Exception):
    """No design exists, and nothing further can be computed."""

    def __init__(self, cause: Text) -> None:
        self.cause = cause


def at_key(key: str, cause: Text) -> Text:
    return Text("error.at_key", name=key, cause=cause)


def quoted(typed: object) -> str:
    text = f'"{typed}"' if isinstance(typed, str) else str(typed)
    return text if len(text) <= 60 else text[:59] + "…"


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that a mistyped one most likely means."""
    names = list(known)
    lowered = {candidate.lower(): candidate for candidate in reversed(names)}
    if name.lower() in lowered:
        return lowered[name.lower()]
    return next(iter(get_close_matches(name, names, n=1, cutoff=0.5)), None)


def not_one_of(word: str, options: Iterable[str]) -> Text:
    """A refusal that lists a few options, or of many names the nearest."""
    known = list(options)
    guess = nearest(word, known)
    if guess and len(known) > 12:
        return Text("error.unknown_word_guess", word=word, guess=guess)
    return Text("error.unknown_word", word=word, options=", ".join(known))
