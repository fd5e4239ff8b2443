"""From a file or a mapping to a validated task."""

import codecs
import os
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from sizing.core.errors import TaskError, at_key, nearest
from sizing.text import Text

LARGEST_FILE = 1_000_000  # bytes

Model = TypeVar("Model", bound=BaseModel)


def read_file(path: str | os.PathLike[str]) -> dict[str, Any]:
    name = os.fspath(path)
    try:
        with Path(path).open("rb") as file:
            content = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise TaskError(Text("error.unreadable", path=name, cause=error.strerror or str(error))) from None
    if len(content) > LARGEST_FILE:
        raise TaskError(Text("error.file_too_large", path=name, limit=LARGEST_FILE))
    encoding = "utf-16" if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
    try:
        return tomllib.loads(content.decode(encoding))
    except UnicodeDecodeError as error:
        raise TaskError(Text("error.encoding", path=name, line=content.count(b"\n", 0, error.start) + 1)) from None
    except (ValueError, RecursionError) as error:
        raise TaskError(Text("error.toml", path=name, cause=str(error))) from None


def validate(model: type[Model], table: Mapping[str, Any]) -> Model:
    """The task, or one error that lists all its problems."""
    try:
        return model.model_validate(dict(table))
    except ValidationError as error:
        raise TaskError(*_problems(model, error)) from None


def _problems(model: type[BaseModel], error: ValidationError) -> Iterator[Text]:
    for problem in error.errors():
        where = [str(part + 1 if isinstance(part, int) else part) for part in problem["loc"]]  # people count from 1
        raised = problem.get("ctx", {}).get("error")
        if isinstance(raised, TaskError):
            cause = raised.problems[0]
        elif problem["type"] == "missing":
            cause = Text("error.missing")
        elif problem["type"] == "extra_forbidden":
            known = _keys_at(model, where[:-1])
            guess = nearest(where[-1], known)
            cause = (
                Text("error.unknown_key_guess", guess=guess)
                if guess
                else Text("error.unknown_key", known=", ".join(known))
            )
        elif problem["type"] in ("too_long", "too_short"):
            cause = Text("error.length")
        elif problem["type"] in ("dict_type", "model_type"):
            cause = Text("error.not_a_table")
        else:
            cause = Text("error.wrong_type")
        yield at_key(".".join(where), cause) if where else cause


def _keys_at(model: type[BaseModel], path: list[str]) -> list[str]:
    for key in path:
        if key in model.model_fields:
            model = next(_models_in(model.model_fields[key].annotation), model)
    return [field.alias or name for name, field in model.model_fields.items()]


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
