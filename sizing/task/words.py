"""The words of a task, in English or Serbian, read or refused with the cause."""

import tomllib
from collections.abc import Collection
from functools import cache
from importlib.resources import files

from sizing.core.errors import TaskError, not_one_of, quoted
from sizing.text import Text
from sizing.text.catalogue import templates
from sizing.text.spelling import folded, readings


def read_word(typed: object, options: Collection[str] | None) -> str:
    """One of `options`, however it is spelled; any text where there are none."""
    if not isinstance(typed, str):
        raise TaskError(Text("error.not_text", typed=quoted(typed)))
    if options is None or typed in options:
        return typed
    meant = readings(typed[:200])
    found = [option for option in options if folded(option) in meant]
    found = found or [option for option in options if meant & _synonyms(option)]
    if len({folded(option) for option in found}) > 1:
        raise TaskError(Text("error.ambiguous_word", word=typed, one=found[0], other=found[-1]))
    if not found:
        raise TaskError(not_one_of(typed[:60], options))
    return found[0]


def means(typed: object, word: str) -> bool:
    return isinstance(typed, str) and bool(readings(typed[:200]) & {folded(word), *_synonyms(word)})


def read_flag(typed: object) -> bool:
    return typed if isinstance(typed, bool) else read_word(str(typed), ("true", "false")) == "true"


@cache
def _synonyms(option: str) -> set[str]:
    return set(map(folded, [*_listed().get(option, ()), *templates().get(f"word.{option}", [])[1:]]))


@cache
def _listed() -> dict[str, list[str]]:
    return tomllib.loads(files("sizing.task").joinpath("words.toml").read_text(encoding="utf-8"))
