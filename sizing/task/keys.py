"""What each key of a task takes, read off its schema. Sample tasks, the web form and the reference are made from it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from sizing.core.units import ONE, Unit
from sizing.kinds import load_kind
from sizing.task.schema import Reader
from sizing.text import Text, Wording
from sizing.text.catalogue import templates

Shape = Literal["number", "choice", "text", "flag", "table", "list", "map"]

_APART = ("format", "kind", "adopt")


@dataclass(frozen=True)
class Key:
    shape: Shape
    name: str = ""
    label: Wording = ""
    help: Wording = ""
    required: bool = False
    default: object = None
    unit: Unit = ONE  # in which it is usually typed
    ends: tuple[float | None, float | None] = (None, None)
    options: tuple[str, ...] = ()  # of a choice, or words that a number takes too
    inner: tuple["Key", ...] = ()  # a table's keys, or the one form of a list's or a map's entries
    length: int | None = None  # of a list or map that has a fixed one


def keys_of(kind: str) -> tuple[Key, ...]:
    """But for `format`, `kind` and `adopt`."""
    return tuple(key for key in _table(load_kind(kind).schema, kind, kind) if key.name not in _APART)


def option_name(option: str) -> Wording:
    return Text(f"word.{option}") if f"word.{option}" in templates() else option


def _table(model: type[BaseModel], kind: str, parent: str) -> Iterator[Key]:
    for attribute, field in model.model_fields.items():
        name = field.alias or attribute
        stems = (f"{kind}_{parent}_{name}", f"{parent}_{name}", name)
        yield replace(
            _key(field.annotation, field.metadata, kind, name),
            name=name,
            label=_wording("label", stems) or name,
            help=_wording("help", stems),
            required=field.is_required(),
            default=None if field.is_required() or isinstance(field.default, Mapping | list) else field.default,
        )


def _wording(topic: str, stems: Sequence[str]) -> Wording:
    """A kind or a table may word a key in its own way."""
    return next((Text(f"{topic}.{stem}") for stem in stems if f"{topic}.{stem}" in templates()), "")


def _key(annotation: Any, marks: Sequence[Any], kind: str, name: str) -> Key:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _key(arguments[0], [*arguments[1:], *marks], kind, name)
    if origin in (Union, UnionType):
        key = _key(next(one for one in arguments if one is not NoneType), marks, kind, name)
        words = tuple(word for one in arguments if get_origin(one) is Literal for word in get_args(one))
        return replace(key, options=key.options + words)
    if origin in (list, dict):
        limits = [limit for mark in marks for limit in (mark.metadata if isinstance(mark, FieldInfo) else [mark])]
        low, high = (max((getattr(one, end, 0) for one in limits), default=0) for end in ("min_length", "max_length"))
        entry = _key(arguments[-1], (), kind, name)
        return Key("list" if origin is list else "map", inner=(entry,), length=low if low == high > 0 else None)
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return Key("table", inner=tuple(_table(annotation, kind, name)))
    reader = next((mark for mark in marks if isinstance(mark, Reader)), None)
    if reader and reader.options:
        return Key("choice", options=tuple(reader.options()))
    if reader:
        return Key("number", unit=reader.unit, ends=reader.ends)
    return Key("flag" if annotation is bool else "text")
